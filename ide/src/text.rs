//! A text as the editor has it, and the way between its positions and the prover's spans.
//!
//! There are three texts. The editor's has any line ends, and its columns count UTF-16 units.
//! [`Source::saved`] has `\n` for each line end, and [`Source::text`] is normalised as well.

use lsp_types::{Position, Range};
use rgcert_prover::{Source, Span};

pub struct Text {
    pub raw: String,
    line_starts: Vec<usize>,
    /// An offset in the saved text and the same place in `raw`, wherever their distance changes.
    anchors: Vec<[usize; 2]>,
}

impl Text {
    pub fn new(raw: String) -> Self {
        let (mut line_starts, mut anchors, mut lost) = (vec![0], vec![[0, 0]], 0);
        for (at, character) in raw.char_indices() {
            let end = at + character.len_utf8();
            let is_half_a_break = character == '\r' && raw[end..].starts_with('\n');
            if matches!(character, '\n' | '\r') && !is_half_a_break {
                line_starts.push(end);
            }
            let shortening = match character {
                '\u{feff}' if at == 0 => character.len_utf8(),
                '\n' if raw[..at].ends_with('\r') => 1,
                // These end a line of a source, but not one of the protocol.
                '\u{85}' | '\u{2028}' | '\u{2029}' => character.len_utf8() - 1,
                _ => continue,
            };
            lost += shortening;
            anchors.push([end - lost, end]);
        }
        Self { raw, line_starts, anchors }
    }

    /// A position beyond the end of its line, or of the text, means that end.
    pub fn raw_offset(&self, Position { line, character }: Position) -> usize {
        let Some(&start) = self.line_starts.get(line as usize) else { return self.raw.len() };
        let mut units = 0;
        let mut is_reached = |it: char| {
            units += it.len_utf16();
            units > character as usize || matches!(it, '\n' | '\r')
        };
        let reached = self.raw[start..].char_indices().find(|it| is_reached(it.1));
        reached.map_or(self.raw.len(), |it| start + it.0)
    }

    fn position(&self, offset: usize) -> Position {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let before = &self.raw[self.line_starts[line]..offset];
        Position::new(line as u32, before.encode_utf16().count() as u32)
    }

    /// The place in `raw` of an offset in [`Source::text`].
    fn origin(&self, source: &Source, offset: usize) -> usize {
        let saved = source.saved_span(Span { start: offset, end: offset }).start;
        let [own, raw] = self.anchors[self.anchors.partition_point(|it| it[0] <= saved) - 1];
        self.raw.floor_char_boundary(raw + (saved - own))
    }

    pub fn raw_range(&self, source: &Source, span: Span) -> std::ops::Range<usize> {
        let start = self.origin(source, span.start);
        start..self.origin(source, span.end).max(start)
    }

    pub fn range(&self, source: &Source, span: Span) -> Range {
        let range = self.raw_range(source, span);
        Range::new(self.position(range.start), self.position(range.end))
    }

    /// The offset in [`Source::text`] of a position.
    pub fn offset(&self, source: &Source, position: Position) -> usize {
        let (wanted, mut low, mut high) = (self.raw_offset(position), 0, source.text.len());
        while low < high {
            let middle = low.midpoint(high);
            match self.origin(source, source.text.floor_char_boundary(middle)) < wanted {
                true => low = middle + 1,
                false => high = middle,
            }
        }
        source.text.floor_char_boundary(low)
    }
}

#[test]
fn each_word_is_found_in_both_directions() {
    let raw = "\u{feff}a 𝑥 b\r\ne\u{301} c\r≔ d\u{2028}f ’ g\n\u{200b}😀h";
    let (text, source) = (Text::new(raw.into()), Source::new("a.rg".as_ref(), raw));
    let expected = [
        ("a", 0, 1, 2),
        ("x", 0, 3, 5),
        ("b", 0, 6, 7),
        ("é", 1, 0, 2),
        ("c", 1, 3, 4),
        (":=", 2, 0, 1),
        ("d", 2, 2, 3),
        ("f", 2, 4, 5),
        ("g", 2, 8, 9),
        ("h", 3, 3, 4),
    ];
    for (word, line, from, to) in expected {
        let start = source.text.find(word).unwrap();
        let span = Span { start, end: start + word.len() };
        let range = Range::new(Position::new(line, from), Position::new(line, to));
        assert_eq!(text.range(&source, span), range, "{word}");
        assert_eq!([range.start, range.end].map(|it| text.offset(&source, it)), [start, span.end]);
    }
    assert_eq!(text.offset(&source, Position::new(0, 99)), source.text.find('\n').unwrap());
    assert_eq!(text.offset(&source, Position::new(99, 0)), source.text.len());
}
