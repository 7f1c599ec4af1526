//! Noticing that the formula after `rely`, `guar` or another prefix lacks its parentheses.
//!
//! `rely x' = x ⋒ c` starts like an equation between commands, so the error shows only later. The
//! item is then read again as if the parentheses were there, to see whether that gets further.

use super::Parser;
use crate::{Span, SyntaxError};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

/// How many of the prefixes before an error are tried.
const SUSPECTS: usize = 4;

#[derive(Default)]
pub(super) struct Prefixes {
    /// Where the item being read starts.
    item: Cell<usize>,
    /// By its start: each prefix that was met, and the start of its item.
    met: RefCell<BTreeMap<usize, (Span, usize)>>,
    /// The one that takes a whole formula.
    widened: Option<Span>,
}

impl Prefixes {
    pub fn begin_item(&self, offset: usize) {
        self.item.set(offset);
    }

    pub fn forget(&self) {
        self.met.take();
    }

    /// Records the prefix, and tells whether it is the one that is being tried.
    pub fn takes_formula(&self, prefix: Span) -> bool {
        self.met.borrow_mut().insert(prefix.start, (prefix, self.item.get()));
        self.widened == Some(prefix)
    }
}

impl Parser<'_> {
    /// The better error, if missing parentheses explain the one at the offset `failure`.
    pub(super) fn missing_parentheses(&self, failure: usize) -> Option<SyntaxError> {
        let met = self.prefixes.met.take();
        let suspects = Vec::from_iter(met.range(..failure).rev().take(SUSPECTS).map(|it| *it.1));
        suspects.into_iter().rev().find_map(|(prefix, item)| {
            let mut parser = Parser::new(self.text);
            parser.prefixes.widened = Some(prefix);
            let end = parser.item(&self.text[item..]).map_or(0, |it| self.offset(self.skip(it.0)));
            let reached = end.max(parser.expected.borrow().0);
            let operand = &self.text[prefix.end..];
            let (rest, _) = parser.formula(operand).ok()?;
            let (span, word) = (self.span(operand, rest), &self.text[prefix.start..prefix.end]);
            let is_half_open = !self.skip(operand).starts_with('(')
                && self.skip(rest).starts_with(')')
                && reached == self.offset(self.skip(rest));
            let message = format!(
                "syntax error: the formula after `{word}` needs parentheses, as in `{word} (…)`"
            );
            (reached > failure || is_half_open).then_some(SyntaxError { span, message })
        })
    }
}
