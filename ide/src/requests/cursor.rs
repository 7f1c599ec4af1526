//! What is being typed, judged from the text before the cursor. That text seldom parses.

use crate::symbols::SYMBOLS;
use rgcert_syntax::is_name_character;

/// How far back the start of a hint is looked for.
const LINES: usize = 50;

#[derive(Debug, PartialEq)]
pub enum Expected<'a> {
    Nothing,
    /// After `\`.
    NamedSymbol,
    /// After the ASCII spelling of an operator.
    SpelledSymbol,
    Import,
    /// After `by`.
    Law,
    /// After `using`.
    Fact,
    /// After a law or a fact.
    Modifier,
    /// The name of an argument of a law, with those that are given already.
    Argument(&'a str, Vec<&'a str>),
    Term,
}

fn suffix(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[text.trim_end_matches(belongs).len()..]
}

fn is_in_fact_name(character: char) -> bool {
    is_name_character(character) || matches!(character, '-' | '.')
}

/// With the part of it that has been typed.
pub fn expected(before: &str) -> (Expected<'_>, &str) {
    let (word, line) = (suffix(before, is_name_character), suffix(before, |it| it != '\n'));
    let rest = &before[..before.len() - word.len()];
    if rest.ends_with('\\') && !rest.ends_with("/\\") {
        return (Expected::NamedSymbol, &before[rest.len() - 1..]);
    } else if line.contains('#') {
        return (Expected::Nothing, "");
    }
    let ends =
        [3, 2].into_iter().filter_map(|length| before.get(before.len().checked_sub(length)?..));
    let spellings = || SYMBOLS.iter().flat_map(|it| it.ascii);
    if let Some(spelling) =
        ends.filter(|_| word.is_empty()).find(|end| spellings().any(|it| it == end))
    {
        return (Expected::SpelledSymbol, spelling);
    }
    if line[..line.len() - word.len()].split_whitespace().any(|it| it == "imports") {
        return (Expected::Import, word);
    }
    let fact = suffix(before, is_in_fact_name);
    match in_hint(&before[..before.len() - fact.len()]) {
        Some(cited @ (Expected::Law | Expected::Fact)) => (cited, fact),
        Some(other) if fact == word => (other, word),
        _ => (Expected::Term, word),
    }
}

/// The names, line ends and other characters of the last lines, without comments.
fn tokens(text: &str) -> Vec<&str> {
    let start = text.rmatch_indices('\n').nth(LINES).map_or(0, |it| it.0);
    let (mut rest, mut tokens) = (&text[start..], Vec::new());
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '#' => rest.find('\n'),
            _ if is_name_character(first) => rest.find(|it| !is_in_fact_name(it)),
            _ => Some(first.len_utf8()),
        };
        let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
        tokens.extend((!matches!(first, '#' | ' ')).then_some(token));
        rest = after;
    }
    tokens
}

/// `None` if the text does not end inside a hint or after a `using`.
fn in_hint(text: &str) -> Option<Expected<'_>> {
    let tokens = tokens(text);
    let start = tokens.iter().rposition(|it| matches!(*it, "by" | "using"))?;
    let (mut cited, mut given, mut depth, mut last) = ("", Vec::new(), 0_usize, ",");
    for &token in &tokens[start + 1..] {
        match (token, depth) {
            ("\n", _) if depth > 0 || last == "," => continue,
            ("(", _) | ("[" | "{", 1..) => depth += 1,
            (")" | "]" | "}", 1..) => depth -= 1,
            (":", 1) => given.push(last),
            (_, 1..) | ("," | "twice" | "thrice", 0) => {}
            _ if last == "," && token.starts_with(is_name_character) => {
                (cited, given) = (token, Vec::new())
            }
            _ => return None,
        }
        last = token;
    }
    match (depth, last) {
        (0, ",") if tokens[start] == "by" => Some(Expected::Law),
        (0, ",") => Some(Expected::Fact),
        (0, _) if tokens[start] == "by" => Some(Expected::Modifier),
        (1, "(" | ",") if cited != "induction" => Some(Expected::Argument(cited, given)),
        _ => None,
    }
}

#[test]
fn the_text_before_the_cursor_tells_what_may_follow() {
    use Expected::*;
    let cases = [
        ("≽ by ", Law, ""),
        ("by a(x: {1, 2}) twice, # why\n  rely-we", Law, "rely-we"),
        ("by a using\n h, ", Fact, ""),
        ("by a us", Modifier, "us"),
        ("by a, b-c(x: f(1, 2), y", Argument("b-c", vec!["x"]), "y"),
        ("by a(x: f(1, y", Term, "y"),
        ("by a(x: n-", Term, ""),
        ("by induction(", Term, ""),
        ("by a\n  x", Term, "x"),
        ("assert p using a; x, ", Term, ""),
        ("nearby ", Term, ""),
        ("# by ", Nothing, ""),
        ("theory T imports A, Lo", Import, "Lo"),
        ("s \\ca", NamedSymbol, "\\ca"),
        ("p /\\", SpelledSymbol, "/\\"),
        ("p ==>", SpelledSymbol, "==>"),
        ("é<=", SpelledSymbol, "<="),
    ];
    for (before, what, typed) in cases {
        assert_eq!(expected(before), (what, typed), "{before}");
    }
}
