//! Which names a certificate may use, so that no name can pass for notation when printed.

use crate::Fault;
use crate::limits::{NAME_BYTES, within};

const NOTATION: &[&str] = &[
    "assumes", "shows", "if", "then", "else", "fi", "while", "do", "od", "div", "mod", "rely",
    "guar", "opt", "true", "false", "τ", "π", "ε", "λ",
];

/// Letters, digits and `_`. Modifier letters are left out because some look like a prime.
pub fn is_name_character(character: char) -> bool {
    character == '_'
        || (character.is_alphanumeric() && !('\u{2b0}'..='\u{2ff}').contains(&character))
}

/// Whether a declaration, a parameter or a theory may have this name.
pub fn is_name(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_numeric())
        && name.chars().all(is_name_character)
        && !NOTATION.contains(&name)
}

/// Whether a fact may have this name: words joined by `-` or `.`.
pub fn is_fact_name(name: &str) -> bool {
    name.split(['-', '.']).all(|word| !word.is_empty() && word.chars().all(is_name_character))
}

pub(crate) fn require(valid: fn(&str) -> bool, name: &str) -> Result<(), Fault> {
    within(name.len(), NAME_BYTES, "bytes in a name")?;
    valid(name).then_some(()).ok_or_else(|| Fault::BadName(name.into()))
}
