//! From the bytes that editors and shells save to the text that was meant.

use std::borrow::Cow;
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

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

/// The text as an editor shows it: with `\n` line ends, and without the marks around it.
pub fn as_shown(text: &str) -> String {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let text = text.strip_suffix('\u{1a}').unwrap_or(text).replace("\r\n", "\n");
    text.replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
}

/// A text with plain spaces, composed accents, and look-alike characters replaced.
#[derive(Default)]
pub struct Normalised {
    pub text: String,
    /// An offset in `text` and the same place in the original, wherever their distance changes.
    pub anchors: Vec<[usize; 2]>,
}

/// `shown` is a result of [`as_shown`].
pub fn normalise(shown: &str) -> Normalised {
    let (mut normalised, mut cluster) = (Normalised::default(), Vec::new());
    for (at, character) in shown.char_indices() {
        let mut add = |plain: char| {
            if starts_cluster(plain) {
                normalised.compose(&mut cluster);
            }
            cluster.push((plain, at));
        };
        match character {
            // Byte-order marks, and hints for breaking lines.
            '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{ad}' => {}
            '≔' => ":=".chars().for_each(add),
            // Ligatures, full-width forms, and the italic letters of typeset formulas.
            'ﬀ'..='ﬆ'
            | '！'..='～'
            | 'ℎ'
            | '\u{1d434}'..='\u{1d467}'
            | '\u{1d6fc}'..='\u{1d71b}' => character.nfkc().for_each(add),
            _ => add(look_alike(character)),
        }
    }
    normalised.compose(&mut cluster);
    normalised.anchor(shown.len());
    normalised
}

/// Whether composition never joins the character to those before it, or moves it among them.
fn starts_cluster(character: char) -> bool {
    character.is_ascii()
        || (canonical_combining_class(character) == 0
            && is_nfc_quick([character].into_iter()) == IsNormalized::Yes)
}

impl Normalised {
    /// Moves a letter and its accents, each with its offset in the original, to the text.
    fn compose(&mut self, cluster: &mut Vec<(char, usize)>) {
        let characters = || cluster.iter().map(|it| it.0);
        if characters().all(|it| it.is_ascii()) || characters().nfc().eq(characters()) {
            cluster.iter().for_each(|&(character, at)| self.push(character, at));
        } else {
            characters().nfc().for_each(|character| self.push(character, cluster[0].1));
        }
        cluster.clear();
    }

    fn push(&mut self, character: char, origin: usize) {
        // TeX sets the stroke before the symbol that it crosses.
        if matches!(character, '=' | '∈') && self.text.ends_with('\u{338}') {
            self.text.pop();
            self.text.push(if character == '=' { '≠' } else { '∉' });
        } else {
            self.anchor(origin);
            self.text.push(character);
        }
    }

    fn anchor(&mut self, origin: usize) {
        let [own, original] = self.anchors.last().copied().unwrap_or_default();
        if original + (self.text.len() - own) != origin {
            self.anchors.push([self.text.len(), origin]);
        }
    }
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
        '\n' => '\n',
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
