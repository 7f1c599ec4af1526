//! The syntax of the `.rg` language: from the bytes of a file to a tree.
//!
//! This crate is a part of `rgcert` with no stable interface. Programs should use `rgcert-prover`.
//!
//! ```
//! let file = rgcert_syntax::parse("theory Example  var x : int")?;
//! assert_eq!((file.theory.text.as_str(), file.items.len()), ("Example", 1));
//! # Ok::<(), rgcert_syntax::SyntaxError>(())
//! ```

pub mod ast;
pub mod encoding;
pub mod limits;
mod parser;
pub mod procedure;

pub use parser::{parse, parse_hint, parse_recovering};

/// A range of bytes in the text that was parsed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From the start of this span to the end of `other`.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start, end: other.end }
    }
}

/// Why a text cannot be parsed.
#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub span: Span,
    pub message: String,
}

/// Letters, digits and `_`. These are the characters that the kernel allows in a name.
pub fn is_name_character(character: char) -> bool {
    character == '_'
        || (character.is_alphanumeric() && !('\u{2b0}'..='\u{2ff}').contains(&character))
}
