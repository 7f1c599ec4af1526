//! Words and symbols.

use super::{Parsed, Parser};
use crate::ast::Name;
use crate::limits::{DIGITS, NAME_LENGTH};
use crate::{Span, SyntaxError, is_name_character};
use nom::Offset;
use nom::bytes::complete::{take_till, take_while1};
use nom::character::complete::{char, multispace1, one_of};
use nom::combinator::recognize;
use nom::multi::{many0_count, separated_list1};
use nom::sequence::preceded;
use nom::{Parser as _, branch::alt};

const KEYWORDS: &[&str] = &[
    "const", "var", "def", "theorem", "law", "lemma", "assumes", "shows", "proof", "qed", "by",
    "rely", "guar", "opt", "test", "pgm", "env", "nil", "magic", "abort", "skip", "chaos", "term",
    "idle", "if", "then", "else", "fi", "while", "do", "od", "true", "false", "not", "and", "or",
    "forall", "exists", "fun", "in", "notin", "subseteq", "subset", "supseteq", "supset", "union",
    "inter", "div", "mod", "τ", "π", "ε", "λ",
];

/// Symbols of several characters, longest first: `=` is not to be found at the start of `==>`.
const COMPOUNDS: &[&str] = &[
    "==>", "<=>", "|->", "<*>", "<=", ">=", "!=", "<<", ">>", "[|", "|]", "||", "&&", "\\/", "/\\",
    ":=", "..", "->", "<|", "|>", ";;", "==",
];

const LONG_BLANK: usize = 200;

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.contains(&word)
}

/// Skips white space and comments.
pub(super) fn skip(input: &str) -> &str {
    let comment = preceded(char::<_, ()>('#'), take_till(|next| next == '\n'));
    many0_count(alt((multispace1, comment))).parse(input).map_or(input, |(rest, _)| rest)
}

fn word(input: &str) -> Parsed<'_, &str> {
    take_while1(is_name_character).parse(input)
}

/// Words are read again for each rule that is tried, so their length is settled beforehand.
pub(super) fn require_short_words(text: &str) -> Result<(), SyntaxError> {
    let code = text.lines().flat_map(|line| line.split('#').next());
    let words = code.flat_map(|code| code.split(|it| !is_name_character(it)));
    for word in words.filter(|word| word.len() > NAME_LENGTH.most) {
        let limit = if word.bytes().all(|it| it.is_ascii_digit()) { DIGITS } else { NAME_LENGTH };
        let span = Span { start: text.offset(word), end: text.offset(word) + word.len() };
        limit.allows(word.chars().count(), span)?;
    }
    Ok(())
}

/// The token that `input` starts with.
pub(super) fn first(input: &str) -> &str {
    if let Ok((_, word)) = word(input) {
        return word;
    }
    let compound = COMPOUNDS.iter().find(|symbol| input.starts_with(**symbol));
    &input[..compound.map_or(input.chars().next().map_or(0, char::len_utf8), |symbol| symbol.len())]
}

/// A description such as "a name" stays as it is, and a token gets quotes.
pub(super) fn quoted(expected: &str) -> String {
    if expected.contains(' ') { expected.into() } else { format!("`{expected}`") }
}

impl<'a> Parser<'a> {
    pub(super) fn skip(&self, input: &'a str) -> &'a str {
        self.next(input).0
    }

    /// The input from its first token on, and that token. Dozens of rules ask in turn at one place.
    fn next(&self, input: &'a str) -> (&'a str, &'a str) {
        let (asked, answer) = self.latest_token.get();
        if std::ptr::eq(asked, input) {
            return answer;
        }
        let rest = self.skip_blank(input);
        let answer = (rest, first(rest));
        self.latest_token.set((input, answer));
        answer
    }

    fn skip_blank(&self, input: &'a str) -> &'a str {
        if !input.starts_with([' ', '\n', '#']) {
            return input;
        }
        let key = [self.offset(input), input.len()];
        if let Some(&length) = self.skipped.borrow().get(&key) {
            return &input[length..];
        }
        let rest = skip(input);
        if input.offset(rest) > LONG_BLANK {
            self.skipped.borrow_mut().insert(key, input.offset(rest));
        }
        rest
    }

    /// A name that the kernel prints and that no declaration can have: `builtin.abs` or `theory.x`
    /// for one that is hidden, or an operator's word where it has too few operands.
    pub(super) fn printed_name(&self, input: &'a str) -> Parsed<'a, &'a str> {
        let input = self.skip(input);
        let (rest, text) = word(input)?;
        if let ("builtin" | "theory", Some(member)) = (text, rest.strip_prefix('.')) {
            return word(member).map(|(rest, _)| (rest, &input[..input.offset(rest)]));
        }
        let stands_alone = || matches!(first(self.skip(rest)), ")" | "," | "≡");
        match text {
            "and" | "or" | "div" | "mod" | "union" | "inter" | "while" if rest.starts_with('(') => {
            }
            "and" | "or" | "div" | "mod" | "union" | "inter" | "while" | "not" | "rely"
            | "guar" | "opt" | "test" | "pgm" | "env"
                if stands_alone() => {}
            _ => return Err(nom::Err::Error(())),
        }
        Ok((rest, text))
    }

    /// Any of the spellings. A syntax error does not list it as expected.
    pub(super) fn maybe(
        &self,
        spellings: &'static [&'static str],
    ) -> impl Fn(&'a str) -> Parsed<'a, &'a str> {
        move |input| {
            let (input, token) = self.next(input);
            if spellings.contains(&token) {
                Ok((&input[token.len()..], token))
            } else {
                Err(nom::Err::Error(()))
            }
        }
    }

    /// Any of the spellings. An error mentions the first.
    pub(super) fn token(
        &self,
        spellings: &'static [&'static str],
    ) -> impl Fn(&'a str) -> Parsed<'a, &'a str> {
        move |input| self.maybe(spellings)(input).or_else(|_| self.expect(input, spellings[0]))
    }

    /// The meaning of the next token, if the table has it.
    pub(super) fn lookup<T: Copy>(&self, input: &'a str, table: &[(&[&str], T)]) -> Parsed<'a, T> {
        let (input, token) = self.next(input);
        let entry = table.iter().find(|(spellings, _)| spellings.contains(&token));
        entry.map(|entry| (&input[token.len()..], entry.1)).ok_or(nom::Err::Error(()))
    }

    fn named(
        &self,
        input: &'a str,
        read: Parsed<'a, &'a str>,
        what: &'static str,
    ) -> Parsed<'a, Name> {
        match read {
            Ok((rest, text)) if !text.starts_with(char::is_numeric) => {
                Ok((rest, Name { text: text.into(), span: self.span(input, rest) }))
            }
            _ => self.expect(input, what),
        }
    }

    /// A name, or a reserved word.
    pub(super) fn any_word(&self, input: &'a str) -> Parsed<'a, Name> {
        self.named(input, word(self.skip(input)), "a name")
    }

    pub(super) fn name(&self, input: &'a str) -> Parsed<'a, Name> {
        match self.any_word(input)? {
            (_, name) if is_keyword(&name.text) => self.expect(input, "a name"),
            found => Ok(found),
        }
    }

    /// A name that a syntax error does not list as expected.
    pub(super) fn maybe_name(&self, input: &'a str) -> Parsed<'a, Name> {
        match word(self.skip(input))? {
            (_, text) if is_keyword(text) || text.starts_with(char::is_numeric) => {
                Err(nom::Err::Error(()))
            }
            _ => self.name(input),
        }
    }

    /// The name of a theorem, a law or an assumption: words joined by `-` or `.`.
    pub(super) fn fact_name(&self, input: &'a str) -> Parsed<'a, Name> {
        let read = recognize(separated_list1(one_of("-."), word)).parse(self.skip(input));
        let (rest, name) = self.named(input, read, "a name")?;
        self.within(NAME_LENGTH, name.text.chars().count(), name.span)?;
        Ok((rest, name))
    }

    pub(super) fn number(&self, input: &'a str) -> Parsed<'a, &'a str> {
        let (rest, digits) = word(self.skip(input))?;
        if digits.bytes().all(|byte| byte.is_ascii_digit()) {
            Ok((rest, digits))
        } else {
            Err(nom::Err::Error(()))
        }
    }
}
