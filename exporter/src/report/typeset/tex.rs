//! Text and formulas in LaTeX, as ASCII that needs no package and no particular font encoding.

use super::layout::{Item, Line};
use super::tokens::{Class, Token};
use unicode_normalization::UnicodeNormalization;

/// Characters in a row without a place to break.
const MAX_RUN: usize = 24;

/// Each character with the name of its command in mathematics.
const COMMANDS: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma \
    ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ∧wedge ∨vee ¬neg ⇒Rightarrow \
    ⇔Leftrightarrow ∀forall ∃exists ≠neq ≤leq ≥geq ∈in ∉notin ⊆subseteq ⊂subset ⊇supseteq ⊃supset \
    ∪cup ∩cap ↦mapsto ⊑sqsubseteq ∥parallel ⟨langle ⟩rangle ⌈lceil ⌉rceil ◁triangleleft \
    ▷triangleright ⋁bigvee ⋀bigwedge ∑sum ∞infty ≡equiv ⊗otimes ∅emptyset …ldots {lbrace }rbrace \
    |vert \\backslash ~sim ≽rgrefines ⋒rgconj ⨾rgcompose ⟦rgopen ⟧rgclose";
/// Each combining mark with its command.
const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \
    \u{30a}r \u{30b}H \u{30c}v \u{327}c";
const LETTERS: &str = "ßss æae ÆAE øo ØO œoe ŒOE łl ŁL";

fn find(table: &'static str, character: char) -> Option<&'static str> {
    table.split(' ').find_map(|entry| entry.strip_prefix(character))
}

pub fn escape(text: &str) -> String {
    let (mut tex, mut run) = (String::new(), 0);
    for character in text.chars() {
        run = if matches!(character, ' ' | '-') { 0 } else { run + width(character) };
        if run > MAX_RUN {
            tex += "\\allowbreak{}";
            run = width(character);
        }
        tex += &spell(character);
    }
    tex
}

/// Roughly, in letters.
fn width(character: char) -> usize {
    if character.is_ascii() || !spell(character).starts_with("\\rgunicode") { 1 } else { 6 }
}

/// For text mode. A character that TeX has no glyph for is shown by its number.
fn spell(character: char) -> String {
    match character {
        _ if character.is_ascii_alphanumeric() => character.into(),
        ' ' | '(' | ')' | '.' | '+' | '=' | '/' | '*' | '@' | '[' | ']' => character.into(),
        // Braces keep these from forming ligatures.
        '-' | ',' | ':' | ';' | '!' | '?' | '\'' | '`' => format!("{character}{{}}"),
        '#' | '%' | '&' | '_' => format!("\\{character}"),
        '<' | '>' => format!("\\ensuremath{{{character}}}"),
        '"' | '$' | '^' => format!("\\texttt{{\\upshape\\char{}}}", character as u32),
        '₀'..='₉' => format!("\\ensuremath{{{{}}_{}}}", character as u32 - '₀' as u32),
        _ => (find(COMMANDS, character).map(|command| format!("\\ensuremath{{\\{command}}}")))
            .or_else(|| find(LETTERS, character).map(|command| format!("\\{command}{{}}")))
            .or_else(|| accented(character))
            .unwrap_or_else(|| format!("\\rgunicode{{{:04X}}}", character as u32)),
    }
}

fn accented(character: char) -> Option<String> {
    let [letter, mark] = character.nfd().collect::<Vec<_>>()[..] else { return None };
    let accent = find(ACCENTS, mark).filter(|_| letter.is_ascii_alphabetic())?;
    Some(format!("\\{accent}{{{letter}}}"))
}

/// For math mode. `\rgnewline` takes the indent of the next line, and `\rgspace` the depth of a
/// place where TeX may break.
pub fn formula(lines: &[Line]) -> String {
    let mut writer = Writer { tex: String::new(), line_start: 0, run: 0 };
    for (at, line) in lines.iter().enumerate() {
        if at > 0 {
            writer.gap(&format!("\\rgnewline{{{}}}", line.indent));
        }
        writer.items(&line.items, 1);
    }
    writer.tex
}

struct Writer {
    tex: String,
    line_start: usize,
    /// The width since the last place to break.
    run: usize,
}

impl Writer {
    fn gap(&mut self, command: &str) {
        self.tex += command;
        self.run = 0;
        // TeX cannot read a line of any length, and nobody wants to edit one.
        if self.tex.len() - self.line_start > 72 {
            self.tex += "%\n  ";
            self.line_start = self.tex.len();
        }
    }

    fn items(&mut self, items: &[Item], depth: usize) {
        for (at, item) in items.iter().enumerate() {
            if at > 0 && item.follows_space() {
                let depth = if matches!(item, Item::Token(_)) { 9 } else { depth.min(8) };
                self.gap(&format!("\\rgspace{depth}"));
            }
            match item {
                Item::Token(token) => self.token(token),
                Item::Group(items) => self.items(items, depth + 1),
            }
        }
    }

    fn token(&mut self, Token { text, class, .. }: &Token) {
        match class {
            Class::Name => self.word("\\rgname", text),
            Class::Number => self.word("\\textrm", text),
            Class::Keyword => self.add(&format!("\\rgkeyword{{{text}}}"), text.len()),
            Class::Elision => self.add("\\rgelided{}", MAX_RUN),
            Class::Raised => self.add(&format!("{{}}^{}", sign(&text[1..])), 1),
            Class::Sign => self.add(&sign(text), text.chars().map(width).sum()),
        }
    }

    /// A box cannot be broken, so a long word is set as several.
    fn word(&mut self, command: &str, text: &str) {
        let (mut part, mut length) = (String::new(), 0);
        let mut characters = text.chars().peekable();
        while let Some(character) = characters.next() {
            part += &spell(character);
            length += width(character);
            if length >= MAX_RUN || characters.peek().is_none() {
                self.add(&format!("{command}{{{part}}}"), length);
                (part, length) = (String::new(), 0);
            }
        }
    }

    fn add(&mut self, tex: &str, width: usize) {
        if self.run > MAX_RUN || self.run + width > MAX_RUN * 3 / 2 {
            self.gap("\\rgsplit{}");
        }
        self.tex += tex;
        self.run += width;
    }
}

/// In braces, because the spaces are those of the text and not those that TeX would choose.
fn sign(text: &str) -> String {
    let first = text.chars().next().unwrap_or(' ');
    match (text, find(COMMANDS, first)) {
        ("'", _) => "{}^\\prime{}".into(),
        ("->", _) => "{\\rightarrow}".into(),
        (":=", _) => "{:}{=}".into(),
        ("(" | ")" | "[" | "]", _) => text.into(),
        ("+" | "-" | "*" | "=" | "<" | ">" | "," | ";" | ":" | "." | "..", _) => {
            format!("{{{text}}}")
        }
        (_, Some(command)) => format!("{{\\{command}}}"),
        (_, None) => format!("\\textrm{{{}}}", spell(first)),
    }
}
