//! Recognising files in which nothing but the line ends was changed.

use super::Contents;
use super::bagit::{self, TAG_SUMS};
use crate::sha256;

/// Gives files their line ends back where that gives them their recorded sums, and returns their
/// paths. Such a bundle is not intact, but this tells the cause apart from any other change.
pub fn restore_line_ends(contents: &mut Contents) -> Vec<String> {
    let (recorded, mut restored) = (bagit::recorded(contents), Vec::new());
    for (path, bytes) in contents {
        let original = match recorded.get(path) {
            // No sum covers this one, and it is written with LF.
            _ if path == TAG_SUMS => Some(with_lf(bytes)).filter(|original| original != bytes),
            Some(sum) if sha256(bytes) != *sum => {
                let mut originals = [with_lf, with_crlf].into_iter().map(|convert| convert(bytes));
                originals.find(|original| sha256(original) == *sum)
            }
            _ => None,
        };
        if let Some(original) = original {
            *bytes = original;
            restored.push(path.clone());
        }
    }
    restored
}

fn with_lf(bytes: &[u8]) -> Vec<u8> {
    let ends_line = |at: usize| bytes.get(at + 1).is_none_or(|&next| next == b'\n');
    let kept = bytes.iter().enumerate().filter(|&(at, &byte)| byte != b'\r' || !ends_line(at));
    kept.map(|(_, &byte)| byte).collect()
}

fn with_crlf(bytes: &[u8]) -> Vec<u8> {
    let mut converted = Vec::new();
    for &byte in bytes {
        if byte == b'\n' && converted.last() != Some(&b'\r') {
            converted.push(b'\r');
        }
        converted.push(byte);
    }
    converted
}
