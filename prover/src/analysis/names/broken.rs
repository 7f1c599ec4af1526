//! Guessing at the names in an item with a syntax error. It is most often the one being typed, so
//! completion needs its parameters and assumptions.

use super::resolver::Resolver;
use super::{Meaning, NameKind};
use rgcert_syntax::ast::{Broken, BrokenKind, Name};
use rgcert_syntax::{Span, is_name_character};

const TYPES: [&str; 12] =
    ["bool", "int", "set", "array", "cmd", "pred", "rel", "state", "val", "var", "expr", "'"];

/// How far the type may stand from a name in a list.
const LONGEST_LIST: usize = 100;

impl Resolver<'_> {
    pub fn broken(&mut self, Broken { span, kind, names, .. }: &Broken) {
        self.is_guess = true;
        match (kind, &names[..]) {
            (BrokenKind::Variables, _) => {
                names.iter().for_each(|name| self.variable(name, NameKind::Variable))
            }
            (BrokenKind::Constants, _) => names.iter().for_each(|name| self.constant(name)),
            (BrokenKind::Definition, [name]) => self.broken_body(name, NameKind::Definition, *span),
            (BrokenKind::Theorem, [name]) => self.broken_body(name, NameKind::Theorem, *span),
            (BrokenKind::Procedure, [name]) => self.broken_body(name, NameKind::Procedure, *span),
            _ => self.guess_words(*span),
        }
        self.is_guess = false;
    }

    fn broken_body(&mut self, name: &Name, kind: NameKind, span: Span) {
        let declaration = self.declare(name, kind);
        let rest = &self.text[name.span.end..];
        self.extend(declaration, span, name.span.end + rest.find('\n').unwrap_or(rest.len()));
        // It goes on in the blank lines after it.
        let end = self.text.len() - self.text[span.end..].trim_start().len();
        self.names.declarations[declaration].scope.start = end + 1;
        (self.parent, self.is_in_procedure) = (Some(declaration), kind == NameKind::Procedure);
        self.scoped(end, |this| this.guess_words(Span { start: name.span.end, ..span }));
        (self.parent, self.is_in_procedure) = (None, false);
        match kind {
            NameKind::Procedure => self.add_procedure(declaration),
            NameKind::Definition => {
                self.add_term(declaration);
                self.add_theorem(&format!("{}.equation", name.text), declaration);
            }
            _ => self.add_theorem(&name.text, declaration),
        }
    }

    fn guess_words(&mut self, span: Span) {
        let tokens = self.tokens(span);
        let words = Vec::from_iter(tokens.iter().map(|&it| self.written(it)));
        let mut done = span.start;
        for (at, &token) in tokens.iter().enumerate() {
            let is_name =
                words[at].starts_with(|it: char| is_name_character(it) && !it.is_numeric());
            if token.start < done || !is_name {
                continue;
            }
            let before = at.checked_sub(1).map_or("", |it| words[it]);
            let name = Name { text: words[at].into(), span: token };
            let fact = self.fact_name_at(token);
            let declared = match before {
                "assumes" => Some((&fact, NameKind::Assumption)),
                "have" => Some((&fact, NameKind::Subproof)),
                "let" => Some((&name, NameKind::Abbreviation)),
                "for" | "∥" | "∀" | "∃" | "λ" | "∑" | "forall" | "exists" | "fun" => {
                    matches!(words.get(at + 1), Some(&("∈" | "in" | "." | ":" | ",")))
                        .then_some((&name, NameKind::Bound))
                }
                _ => has_type(&words[at + 1..]).then_some((&name, NameKind::Parameter)),
            };
            if let Some((name, kind)) = declared.filter(|_| self.parent.is_some()) {
                self.bind(name, kind);
                done = name.span.end;
                continue;
            }
            let term = self.meaning_of_term(&name.text);
            let may_be_cited = matches!(before, "by" | "using")
                || (before == "," && (term == Meaning::Unknown || fact.span != name.span));
            let facts = if may_be_cited { self.meanings_of_fact(&fact.text) } else { Vec::new() };
            if !facts.is_empty() {
                facts.into_iter().for_each(|meaning| self.record_name(&fact, meaning));
                done = fact.span.end;
            } else if term != Meaning::Unknown {
                self.record_name(&name, term);
            }
        }
    }

    /// The word with those that `-` or `.` joins to it.
    fn fact_name_at(&self, word: Span) -> Name {
        let is_part = |it: &char| is_name_character(*it) || matches!(it, '-' | '.');
        let text = self.text[word.start..].chars().take(crate::limits::NAME_LENGTH.most);
        let text =
            String::from_iter(text.take_while(is_part)).trim_end_matches(['-', '.']).to_owned();
        Name { span: Span { end: word.start + text.len(), ..word }, text }
    }
}

/// Whether the tokens are the rest of a list of names, and then `:` and a type.
fn has_type(after: &[&str]) -> bool {
    let names = after.chunks(2).take(LONGEST_LIST).take_while(|pair| pair[0] == ",").count();
    matches!(after.get(2 * names..), Some([":", ty, ..] ) if TYPES.contains(ty))
}
