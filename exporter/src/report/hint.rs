//! The author's hint for a step. It is unchecked text, so a word in it becomes a link only if the
//! step's nodes do use a fact of that name.

use super::data::{Fact, Phrase};
use super::printer::{MAX_NOTE, plain};
use rgcert_checker::names::is_name_character;
use rustc_hash::FxHashMap;

/// A hint may write `_` for `-`.
pub fn spelling(name: &str) -> String {
    name.replace('_', "-")
}

/// The [`spelling`] of each word that is not in parentheses.
pub fn words(hint: &str) -> Vec<String> {
    split(&plain(hint, MAX_NOTE)).map(spelling).collect()
}

/// The phrases of the hint, and the indices of the facts in `used` that it names.
pub fn read(hint: &str, used: &[usize], facts: &[Fact]) -> (Vec<Phrase>, Vec<usize>) {
    // A hint may leave out what follows a dot.
    let mut by_name = FxHashMap::default();
    for &fact in used {
        let name = spelling(&facts[fact].name);
        by_name.extend(name.match_indices('.').map(|(at, _)| (name[..at].to_string(), fact)));
    }
    by_name.extend(used.iter().map(|&fact| (spelling(&facts[fact].name), fact)));

    let (hint, mut phrases, mut named) = (plain(hint, MAX_NOTE), Vec::<Phrase>::new(), Vec::new());
    for text in split(&hint) {
        let (is_formula, fact) = (text.starts_with('('), by_name.get(&spelling(text)));
        named.extend(fact);
        match phrases.last_mut() {
            Some(last)
                if !last.is_formula && !is_formula && last.fact.is_none() && fact.is_none() =>
            {
                last.text += text;
            }
            _ => {
                let fact = fact.map(|&fact| facts[fact].clone());
                phrases.push(Phrase { text: text.into(), is_formula, fact });
            }
        }
    }
    (phrases, named)
}

fn split(mut hint: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let phrase;
        (phrase, hint) = hint.split_at(first_phrase(hint));
        Some(phrase).filter(|phrase| !phrase.is_empty())
    })
}

/// The length of a word, of arguments in parentheses with a comma after them, or of a character.
fn first_phrase(text: &str) -> usize {
    if text.starts_with('(') {
        let mut depth = 0;
        let end = text.find(|character| {
            depth += i32::from(character == '(') - i32::from(character == ')');
            depth == 0
        });
        return end.map_or(text.len(), |at| at + 1 + usize::from(text[at + 1..].starts_with(',')));
    }
    let in_word = |character| is_name_character(character) || matches!(character, '-' | '.');
    match text.find(|character| !in_word(character)) {
        Some(0) => text.chars().next().map_or(0, char::len_utf8),
        end => end.unwrap_or(text.len()),
    }
}
