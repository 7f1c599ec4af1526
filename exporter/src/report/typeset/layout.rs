//! Where a formula is broken. The width of the page is not known here, so only a long loop or
//! conditional gets lines of its own; the rest is nested in groups, and the browser or TeX breaks
//! the outermost first. No token is added, dropped or moved.

use super::tokens::{Token, tokens};
use std::ops::Range;

/// A loop or conditional with more characters than this is set on several lines.
const MAX_INLINE_BLOCK: usize = 52;
/// A group with no more characters than this is not divided.
const MAX_UNDIVIDED: usize = 14;
const MAX_NESTING: usize = 12;
/// In half ems.
const BODY_INDENT: usize = 3;

const BRACKETS: [(&str, &str); 8] = [
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    ("⟨", "⟩"),
    ("⌈", "⌉"),
    ("⟦", "⟧"),
    ("if", "fi"),
    ("while", "od"),
];
/// The operators after which a formula may be broken, loosest first.
const OPERATORS: [&[&str]; 13] = [
    &[","],
    &[".", "|"],
    &["≽"],
    &["⇔"],
    &["⇒"],
    &["∨"],
    &["∧"],
    &["=", "≡", "≠", "<", "≤", ">", "≥", "∈", "∉", "⊆", "⊂", "⊇", "⊃", "↦", ".."],
    &["⋒", "∥"],
    &[";"],
    &[":="],
    &["+", "-", "∪"],
    &["*", "div", "mod", "∩", "◁", "▷", "⨾"],
];

pub enum Item<'a> {
    Token(Token<'a>),
    Group(Vec<Item<'a>>),
}

pub struct Line<'a> {
    /// In half ems.
    pub indent: usize,
    pub items: Vec<Item<'a>>,
}

/// One line only, unless the formula is displayed.
pub fn lines(formula: &str, is_display: bool) -> Vec<Line<'_>> {
    let formula = Formula::new(tokens(formula), is_display);
    let (all, mut lines) = (0..formula.tokens.len(), Vec::new());
    formula.add_lines(Piece { whole: all.clone(), core: all }, 0, 0, &mut lines);
    lines
}

/// Some tokens. Those around the core, such as brackets, stay with its first and last part.
#[derive(Clone)]
struct Piece {
    whole: Range<usize>,
    core: Range<usize>,
}

enum Division {
    Operands(Vec<Piece>),
    /// The head of a loop or conditional, and its bodies. Each ends with a keyword.
    Block(Vec<Piece>),
    Inside(Piece),
    None,
}

struct Formula<'a> {
    tokens: Vec<Token<'a>>,
    /// For an opening bracket, the index of its partner; for any other token, its own.
    ends: Vec<usize>,
    /// The characters before each token.
    offsets: Vec<usize>,
    /// The number of long blocks that start before each token.
    long_blocks: Vec<usize>,
}

impl<'a> Formula<'a> {
    fn new(tokens: Vec<Token<'a>>, is_display: bool) -> Self {
        let (mut ends, mut open) = (Vec::from_iter(0..tokens.len()), Vec::new());
        let (mut offsets, mut long_blocks) = (vec![0], vec![0]);
        for (at, token) in tokens.iter().enumerate() {
            offsets
                .push(offsets[at] + token.text.chars().count() + usize::from(token.follows_space));
            if let Some(&(_, closer)) = BRACKETS.iter().find(|pair| pair.0 == token.text) {
                open.push((at, closer));
            } else if let Some((start, _)) = open.pop_if(|(_, closer)| *closer == token.text) {
                ends[start] = at;
            }
        }
        for (at, token) in tokens.iter().enumerate() {
            let is_long = offsets[ends[at] + 1] - offsets[at] > MAX_INLINE_BLOCK;
            let is_block = is_display && matches!(token.text, "if" | "while");
            long_blocks.push(long_blocks[at] + usize::from(is_block && is_long));
        }
        Self { tokens, ends, offsets, long_blocks }
    }

    fn width(&self, range: &Range<usize>) -> usize {
        self.offsets[range.end] - self.offsets[range.start]
    }

    fn is_tall(&self, piece: &Piece) -> bool {
        self.long_blocks[piece.core.end] > self.long_blocks[piece.core.start]
    }

    /// The tokens of the range that no bracket in it encloses.
    fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| self.ends.get(at).map(|end| end + 1);
        std::iter::successors(Some(range.start), next).take_while(move |&at| at < range.end)
    }

    /// The rank of a token between two operands. A sign that hugs its operand has none.
    fn looseness(&self, at: usize, core: &Range<usize>) -> Option<usize> {
        let is_infix = core.start < at && at + 1 < core.end && self.tokens[at + 1].follows_space;
        OPERATORS.iter().position(|level| is_infix && level.contains(&self.tokens[at].text))
    }

    fn divide(&self, Piece { whole, core }: &Piece) -> Division {
        let outermost = || self.outermost(core.clone());
        if let Some(loosest) = outermost().filter_map(|at| self.looseness(at, core)).min() {
            let cuts = outermost().filter(|&at| self.looseness(at, core) == Some(loosest));
            return Division::Operands(cut(whole, core, cuts));
        }
        let brackets = outermost().filter(|&at| self.ends[at] > at);
        let Some(start) = brackets.max_by_key(|&at| self.width(&(at..self.ends[at]))) else {
            return Division::None;
        };
        let inside = start + 1..self.ends[start];
        if !matches!(self.tokens[start].text, "if" | "while") {
            return Division::Inside(Piece { whole: whole.clone(), core: inside });
        }
        let is_keyword = |&at: &usize| matches!(self.tokens[at].text, "then" | "else" | "do");
        Division::Block(cut(whole, &inside, self.outermost(inside.clone()).filter(is_keyword)))
    }

    fn items(&self, piece: &Piece, depth: usize) -> Vec<Item<'a>> {
        let divisible = depth < MAX_NESTING && self.width(&piece.whole) > MAX_UNDIVIDED;
        match if divisible { self.divide(piece) } else { Division::None } {
            Division::Operands(mut parts) | Division::Block(mut parts) => {
                for at in 1..parts.len() {
                    // It reads better at the start of a line than at the end.
                    if self.tokens[parts[at - 1].core.end].text == "else" {
                        parts[at - 1].whole.end -= 1;
                        parts[at].whole.start -= 1;
                    }
                }
                parts.iter().map(|part| Item::Group(self.items(part, depth + 1))).collect()
            }
            Division::Inside(inner) => self.items(&inner, depth + 1),
            Division::None => self.undivided(piece.whole.clone()),
        }
    }

    fn undivided(&self, range: Range<usize>) -> Vec<Item<'a>> {
        self.tokens[range].iter().copied().map(Item::Token).collect()
    }

    fn add_lines(&self, piece: Piece, indent: usize, depth: usize, lines: &mut Vec<Line<'a>>) {
        let is_tall = depth < MAX_NESTING && self.is_tall(&piece);
        match if is_tall { self.divide(&piece) } else { Division::None } {
            Division::None => lines.push(Line { indent, items: self.items(&piece, 0) }),
            Division::Inside(inner) => {
                let first = lines.len();
                self.add_lines(inner, indent + 1, depth + 1, lines);
                // The bracket takes the room that the other lines leave.
                lines[first].indent -= 1;
            }
            Division::Block(parts) => {
                for (at, mut part) in parts.into_iter().enumerate() {
                    let keyword = part.core.end..part.whole.end;
                    if at == 0 {
                        lines.push(Line { indent, items: self.items(&part, 0) });
                        continue;
                    }
                    part.whole.end = keyword.start;
                    self.add_lines(part, indent + BODY_INDENT, depth + 1, lines);
                    lines.push(Line { indent, items: self.undivided(keyword) });
                }
            }
            Division::Operands(parts) => self.add_operands(parts, indent, depth + 1, lines),
        }
    }

    /// Short statements in sequence share a line. Threads are set one below the other.
    fn add_operands(&self, parts: Vec<Piece>, indent: usize, depth: usize, to: &mut Vec<Line<'a>>) {
        let operator = self.tokens[parts[0].core.end].text;
        let (count, mut has_room) = (parts.len(), false);
        for (at, mut part) in parts.into_iter().enumerate() {
            if operator == ";" && !self.is_tall(&part) {
                let group = Item::Group(self.items(&part, 0));
                match to.last_mut().filter(|_| has_room) {
                    Some(line) => line.items.push(group),
                    None => to.push(Line { indent, items: vec![group] }),
                }
                has_room = true;
                continue;
            }
            has_room = false;
            let between = (operator == "∥" && at + 1 < count).then_some(part.core.end);
            part.whole.end = between.unwrap_or(part.whole.end);
            let is_body = at > 0 && matches!(operator, "." | "|");
            self.add_lines(part, indent + if is_body { BODY_INDENT } else { 0 }, depth, to);
            to.extend(between.map(|at| Line { indent, items: self.undivided(at..at + 1) }));
        }
    }
}

/// The parts between the cuts. Each cut stays with the part before it.
fn cut(whole: &Range<usize>, core: &Range<usize>, cuts: impl Iterator<Item = usize>) -> Vec<Piece> {
    let (mut parts, mut rest) = (Vec::new(), Piece { whole: whole.clone(), core: core.clone() });
    for at in cuts {
        parts.push(Piece { whole: rest.whole.start..at + 1, core: rest.core.start..at });
        (rest.whole.start, rest.core.start) = (at + 1, at + 1);
    }
    parts.push(rest);
    parts
}

impl Item<'_> {
    pub fn follows_space(&self) -> bool {
        match self {
            Self::Token(token) => token.follows_space,
            Self::Group(items) => items.first().is_some_and(Self::follows_space),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn show(items: &[Item], [open, close]: [&str; 2]) -> String {
        let show = |(at, item): (usize, &Item)| {
            let space = if at > 0 && item.follows_space() { " " } else { "" };
            match item {
                Item::Token(token) => format!("{space}{}", token.text),
                Item::Group(items) => format!("{space}{open}{}{close}", show(items, [open, close])),
            }
        };
        items.iter().enumerate().map(show).collect()
    }

    fn text(formula: &str) -> String {
        let line = |line: &Line| " ".repeat(line.indent) + &show(&line.items, ["", ""]) + "\n";
        lines(formula, true).iter().map(line).collect()
    }

    #[test]
    fn groups_follow_precedence_and_keep_their_brackets() {
        let lines = lines("rely r ⋒ {p}; x,y:[x' = x + 1 ∧ y' = -y]", true);
        let expected = "«rely r ⋒» ««{p};» «««x,y:[x' =» «x + 1 ∧»» «y' = -y]»»»";
        assert_eq!(show(&lines[0].items, ["«", "»"]), expected);
    }

    #[test]
    fn a_long_loop_gets_lines_of_its_own() {
        let looped = "while i < n ∧ i < m do if P(i) then m := i else i := i + 2 fi od";
        let lines = "while i < n ∧ i < m do\n    if P(i) then m := i else i := i + 2 fi\n od";
        assert_eq!(
            text(&format!("a := 0; b := 0; ({looped} ∥ {looped}); t := m")),
            format!("a := 0; b := 0;\n({lines}\n ∥\n {lines});\nt := m\n")
        );
    }

    #[test]
    fn no_text_is_lost_whatever_it_is() {
        let words = ["(", ")", "[", "while", "do", "od", "if", "then", "else", "fi", ";", "∥", "."];
        let long = "a_name_that_is_so_long_that_any_block_around_it_needs_several_lines";
        let without_spaces = |text: &str| text.split_whitespace().collect::<String>();
        for number in 0..words.len().pow(4) {
            let word = |place| words[number / words.len().pow(place) % words.len()];
            let [a, b, c, d] = [0, 1, 2, 3].map(word);
            let formula = format!("{a} while {b} {long} {c} od {d}");
            assert_eq!(without_spaces(&text(&formula)), without_spaces(&formula));
        }
    }
}
