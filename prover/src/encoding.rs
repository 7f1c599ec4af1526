//! Reading the bytes that editors and shells save.

use std::borrow::Cow;
use std::io::Read;

/// Appends at most `most` bytes, so that an endless file cannot exhaust the memory.
pub fn read_more(file: &mut impl Read, most: usize, bytes: &mut Vec<u8>) -> std::io::Result<()> {
    file.take(most as u64).read_to_end(bytes).map(drop)
}

/// The text, in UTF-8 or UTF-16, up to the first error; and whether that is all of it.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, bool) {
    rgcert_syntax::encoding::decode(bytes)
}
