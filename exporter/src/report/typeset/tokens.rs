//! The kernel's text of a formula, cut into tokens. Any other text can be cut too.

use crate::report::printer::ELIDED;
use rgcert_checker::names::is_name_character;

const KEYWORDS: [&str; 12] =
    ["rely", "guar", "opt", "if", "then", "else", "fi", "while", "do", "od", "div", "mod"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Name,
    Keyword,
    Number,
    Sign,
    /// A caret and the character that it raises.
    Raised,
    Elision,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub text: &'a str,
    pub class: Class,
    pub follows_space: bool,
}

pub fn tokens(formula: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest) = (Vec::new(), formula.trim());
    while !rest.is_empty() {
        let follows_space = rest.starts_with(char::is_whitespace);
        rest = rest.trim_start();
        let (length, class) = first_token(rest);
        tokens.push(Token { text: &rest[..length], class, follows_space });
        rest = &rest[length..];
    }
    tokens
}

fn first_token(text: &str) -> (usize, Class) {
    let starting =
        |texts: &[&str]| texts.iter().find(|it| text.starts_with(*it)).map(|it| it.len());
    let word = &text[..text.find(|it| !is_name_character(it)).unwrap_or(text.len())];
    if let Some(length) = starting(&[ELIDED]) {
        (length, Class::Elision)
    } else if let Some(length) = starting(&["^*", "^ω", "^∞"]) {
        (length, Class::Raised)
    } else if word.is_empty() {
        let character = text.chars().next().map_or(0, char::len_utf8);
        (starting(&[":=", "->", ".."]).unwrap_or(character), Class::Sign)
    } else if KEYWORDS.contains(&word) {
        (word.len(), Class::Keyword)
    } else if word.bytes().all(|byte| byte.is_ascii_digit()) {
        (word.len(), Class::Number)
    } else {
        (word.len(), Class::Name)
    }
}
