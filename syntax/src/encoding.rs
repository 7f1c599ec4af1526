//! From the bytes that editors and shells save to the text that was meant.

use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// The text up to the first error, and whether that is all of it. Sources and certificates start
/// with an ASCII character, so UTF-16 is recognised even without a byte-order mark.
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, bool) {
    match bytes {
        [0xff, 0xfe, rest @ ..] | rest @ [1..0x80, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] | rest @ [0, 1..0x80, ..] => utf16(rest, u16::from_be_bytes),
        _ => {
            let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
            (valid.into(), valid.len() == bytes.len())
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (Cow<'static, str>, bool) {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let units = pairs.iter().copied().map(unit);
    let text: String = char::decode_utf16(units).map_while(Result::ok).collect();
    let whole = odd.is_empty() && text.encode_utf16().count() == pairs.len();
    (text.into(), whole)
}

/// With `\n` line ends, plain spaces, composed accents, and look-alike characters replaced.
pub fn normalise(text: &str) -> String {
    let text = text.strip_suffix('\u{1a}').unwrap_or(text).replace("\r\n", "\n");
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            // Byte-order marks, and hints for breaking lines.
            '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{ad}' => {}
            '≔' => plain.push_str(":="),
            // Ligatures, full-width forms, and the italic letters of typeset formulas.
            'ﬀ'..='ﬆ'
            | '！'..='～'
            | 'ℎ'
            | '\u{1d434}'..='\u{1d467}'
            | '\u{1d6fc}'..='\u{1d71b}' => plain.extend(character.nfkc()),
            _ => plain.push(look_alike(character)),
        }
    }
    let composed: String = plain.nfc().collect();
    // TeX sets the stroke before the symbol that it crosses.
    composed.replace("\u{338}=", "≠").replace("\u{338}∈", "∉")
}

/// Undoes what word processors and PDF viewers do to pasted text.
fn look_alike(character: char) -> char {
    match character {
        '’' | '‘' | '′' | 'ʹ' | 'ʼ' | '´' => '\'',
        '−' | '–' | '‐' | '‑' | '‒' => '-',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        '∗' | '⋆' => '*',
        '⪰' => '≽',
        '⪯' => '≼',
        '\u{3008}' | '\u{2329}' => '⟨',
        '\u{3009}' | '\u{232a}' => '⟩',
        '⟹' => '⇒',
        '⟺' => '⇔',
        '‖' => '∥',
        '∣' => '|',
        '∶' => ':',
        '⋅' | '∙' => '·',
        'ϵ' => 'ε',
        'µ' => 'μ',
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

/// Control characters, and those that make text appear in another order than it is read in.
pub fn is_forbidden(character: char) -> bool {
    let bidirectional = matches!(
        character,
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
    );
    bidirectional || (character.is_control() && character != '\n')
}
