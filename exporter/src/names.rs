//! Spelling names and comments so that Isabelle reads them as names and comments.

use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::LazyLock;

/// Far beyond real names, and short enough for a file name.
const MAX_CHARACTERS: usize = 100;

/// Variants of a name that are tried each time, so that a number that is free again is used.
const FEW_VARIANTS: usize = 100;

const LETTERS: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa μmu νnu \
    ξxi πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi \
    ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";
const SIGNS: &str = "λlambda ∧and ∨or ¬not ⇒Rightarrow ⇔Leftrightarrow ∀forall ∃exists ≠noteq ≤le \
    ≥ge ∈in ∉notin ⊆subseteq ⊂subset ⊇supseteq ⊃supset ∪union ∩inter ↦mapsto ≽succeq ⊑sqsubseteq \
    ⋒iinter ∥parallel ⟨langle ⟩rangle ⌈lceil ⌉rceil ⟦lbrakk ⟧rbrakk ◁lhd ▷rhd ⨾Zsemi ⋁Or ⋀And \
    ∞infinity ≡equiv ∑Sum";

fn symbol(table: &str, character: char) -> Option<String> {
    let name = table.split(' ').find_map(|entry| entry.strip_prefix(character))?;
    Some(format!("\\<{name}>"))
}

/// The words of one section of `reserved.txt`.
pub fn reserved(section: &str) -> &'static FxHashSet<&'static str> {
    static SECTIONS: LazyLock<FxHashMap<&str, FxHashSet<&str>>> = LazyLock::new(|| {
        let sections = include_str!("../reserved.txt").split("\n[").skip(1);
        let words = |text: &'static str| {
            text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace)
        };
        sections
            .filter_map(|section| section.split_once(']'))
            .map(|(title, text)| (title, words(text).collect()))
            .collect()
    });
    &SECTIONS[section]
}

/// The identifier that is closest to `name`.
pub fn identifier(name: &str) -> String {
    spell(name, |character| match character {
        '₀'..='₉' => Some(format!("\\<^sub>{}", character as u32 - '₀' as u32)),
        _ => symbol(LETTERS, character),
    })
}

/// An identifier in plain ASCII, which can also name a file.
pub fn ascii_identifier(name: &str) -> String {
    spell(name, |_| None)
}

fn spell(name: &str, special: impl Fn(char) -> Option<String>) -> String {
    let mut spelt = String::new();
    for character in name.chars().take(MAX_CHARACTERS) {
        let symbol = if character.is_ascii() { None } else { special(character) };
        let plain = || {
            let plain = deunicode::deunicode_char(character).unwrap_or("x").trim().chars();
            plain.map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '_' }).collect()
        };
        spelt += &symbol.unwrap_or_else(plain);
        if spelt.len() >= MAX_CHARACTERS {
            break;
        }
    }
    let starts_with_letter = spelt.starts_with(|first: char| first.is_ascii_alphabetic())
        || (spelt.starts_with("\\<") && !spelt.starts_with("\\<^"));
    if !starts_with_letter {
        spelt.insert(0, 'x');
    }
    // A final underscore marks a name as internal.
    if spelt.ends_with('_') {
        spelt.push('0');
    }
    spelt
}

/// An identifier as it must be written outside a formula.
pub fn quoted(name: &str) -> String {
    if reserved("keywords").contains(name) { format!("\"{name}\"") } else { name.into() }
}

/// One line of text that can stand between `(*` and `*)`.
pub fn comment(text: &str) -> String {
    let mut safe = String::new();
    for character in text.split_whitespace().flat_map(|word| word.chars().chain([' '])).take(1000) {
        match symbol(LETTERS, character).or_else(|| symbol(SIGNS, character)) {
            Some(symbol) => safe += &symbol,
            None => {
                let plain = deunicode::deunicode_char(character).unwrap_or("?");
                for next in plain.chars().filter(|next| !next.is_control()) {
                    let pair = (safe.chars().next_back().unwrap_or(' '), next);
                    if matches!(pair, ('(', '*') | ('*', ')') | ('\\', '<')) {
                        safe.push(' ');
                    }
                    safe.push(next);
                }
            }
        }
    }
    safe.trim().into()
}

/// Hands out distinct names in one of Isabelle's name spaces.
#[derive(Default)]
pub struct Names {
    taken: FxHashSet<String>,
    /// In the order in which they were taken.
    history: Vec<String>,
    /// Names that the source spells as they are. A name that has to change keeps clear of them.
    promised: FxHashSet<String>,
    /// For a name with very many variants, the number of the last. Gaps below it stay unused.
    crowded: FxHashMap<String, usize>,
}

impl Names {
    pub fn avoiding<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        Self { taken: names.into_iter().map(String::from).collect(), ..Self::default() }
    }

    pub fn promise(&mut self, name: &str) {
        self.promised.insert(name.into());
    }

    pub fn is_free(&self, name: &str) -> bool {
        !self.taken.contains(name)
    }

    pub fn take(&mut self, name: String) {
        if self.taken.insert(name.clone()) {
            self.history.push(name);
        }
    }

    pub fn fresh(&mut self, wish: &str) -> String {
        self.fresh_if(wish, identifier(wish), |_, _| true)
    }

    /// The first of `spelt` and its numbered variants that is free and `suits`.
    pub fn fresh_if(
        &mut self,
        wish: &str,
        spelt: String,
        suits: impl Fn(&Self, &str) -> bool,
    ) -> String {
        let separator = if spelt.ends_with(|last: char| last.is_ascii_digit()) { "_" } else { "" };
        let numbers = (1..FEW_VARIANTS).chain(*self.crowded.get(&spelt).unwrap_or(&FEW_VARIANTS)..);
        let variants = numbers.map(|number| (number, format!("{spelt}{separator}{number}")));
        let (number, name) = std::iter::once((0, spelt.clone()))
            .chain(variants)
            .find(|(_, name)| {
                self.is_free(name)
                    && (name == wish || !self.promised.contains(name))
                    && suits(self, name)
            })
            .expect("only finitely many names are taken");
        if number > FEW_VARIANTS {
            self.crowded.insert(spelt, number);
        }
        self.take(name.clone());
        name
    }

    /// A point that [`Names::release`] can return to.
    pub fn mark(&self) -> usize {
        self.history.len()
    }

    pub fn release(&mut self, mark: usize) {
        for name in self.history.drain(mark..) {
            self.taken.remove(&name);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_identifiers() {
        for (name, spelt) in [
            ("frame-reduce.left", "frame_reduce_left"),
            ("σ₁", "\\<sigma>\\<^sub>1"),
            ("größe", "grosse"),
            ("_x_", "x_x_0"),
            ("1", "x1"),
            ("₁", "x\\<^sub>1"),
            ("", "x"),
            ("../\"a\" ML", "x____a_ML"),
        ] {
            assert_eq!(identifier(name), spelt);
        }
        assert_eq!(ascii_identifier("σ₁"), "s1");
    }

    #[test]
    fn a_changed_name_leaves_the_others_alone() {
        let mut names = Names::avoiding(["o"]);
        for promised in ["o", "o1", "é", "e"] {
            names.promise(promised);
        }
        assert_eq!(["o", "o1", "é", "e"].map(|wish| names.fresh(wish)), ["o2", "o1", "e1", "e"]);
    }

    #[test]
    fn one_wish_gives_any_number_of_names() {
        let mut names = Names::default();
        let given: FxHashSet<_> = (0..1_000).map(|_| names.fresh("h")).collect();
        assert!(given.len() == 1_000 && given.contains("h999"));
        names.release(0);
        assert_eq!(["h"; 2].map(|wish| names.fresh(wish)), ["h", "h1"]);
    }

    #[test]
    fn a_comment_cannot_open_or_close_anything() {
        assert_eq!(comment("a *) ML\n(* \\<open> ⊇"), "a * ) ML ( * \\ <open> \\<supseteq>");
        assert_eq!(comment("*\u{202e}) （＊ *\u{7})"), "* ) ( * * )");
    }
}
