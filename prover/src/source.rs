//! Source text, read from the bytes that editors save, and the problems found in it.

use crate::limits::SOURCE_BYTES;
use rgcert_checker::Fault;
use rgcert_checker::certificate::Place;
use rgcert_syntax::encoding;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A range of bytes in [`Source::text`].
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

/// The text of a `.rg` file.
#[derive(Debug, Default)]
pub struct Source {
    /// Named in messages. Imports are read from beside it.
    pub path: PathBuf,
    /// With `\n` line ends, composed accents, and look-alike characters replaced.
    pub text: String,
    line_starts: Vec<usize>,
    saved: String,
    /// An offset in `text` and the same place in `saved`, wherever their distance changes.
    anchors: Vec<[usize; 2]>,
}

/// What a [`Problem`] means for the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The theorem is proved, but is probably not what was meant.
    Warning,
    /// A proof is refused.
    Refused,
    /// The input cannot be used.
    Unusable,
}

/// A problem whose file is known from the context.
#[derive(Clone, Debug)]
pub struct Problem {
    pub severity: Severity,
    pub span: Span,
    pub message: String,
    /// Lines that explain the message.
    pub details: Vec<String>,
}

/// A [`Problem`] with its file. It displays as `FILE:LINE:COLUMN: message`.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub source: Arc<Source>,
    pub problem: Problem,
    /// The theorem that the problem is in.
    pub theorem: Option<String>,
}

impl Problem {
    pub fn unusable(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Unusable, span, message: message.into(), details: Vec::new() }
    }

    pub fn fault(span: Span, fault: Fault) -> Self {
        Self::unusable(span, fault.to_string())
    }

    pub fn refused(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Refused, ..Self::unusable(span, message) }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::unusable(span, message) }
    }

    pub fn with(mut self, details: impl IntoIterator<Item = String>) -> Self {
        self.details.extend(details);
        self
    }

    pub fn in_source(self, source: &Arc<Source>) -> Diagnostic {
        Diagnostic { source: source.clone(), problem: self, theorem: None }
    }
}

impl Diagnostic {
    /// `FILE:LINE:COLUMN`
    pub fn location(&self) -> String {
        let place = self.source.place(self.problem.span);
        format!("{}:{}:{}", self.source.path.display(), place.line, place.column)
    }
}

impl std::fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}: {}", self.location(), self.problem.message)?;
        self.problem.details.iter().try_for_each(|line| write!(out, "\n  {line}"))
    }
}

impl Source {
    /// A source that need not be on the disk. For bytes from a file, see [`Source::decode`].
    pub fn new(path: &Path, text: &str) -> Self {
        let saved = encoding::as_shown(text);
        let encoding::Normalised { text, anchors } = encoding::normalise(&saved);
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = [0].into_iter().chain(breaks).collect();
        Self { path: path.into(), text, line_starts, saved, anchors }
    }

    /// The text with the characters that the file has, and `\n` line ends.
    pub fn saved(&self) -> &str {
        &self.saved
    }

    /// The range of bytes in [`Source::saved`] that a span of [`Source::text`] comes from.
    pub fn saved_span(&self, span: Span) -> Span {
        let [start, end] = [span.start, span.end].map(|offset| {
            let before = &self.anchors[..self.anchors.partition_point(|it| it[0] <= offset)];
            let [own, saved] = before.last().copied().unwrap_or_default();
            self.saved.floor_char_boundary(saved + (offset - own))
        });
        Span { start, end }
    }

    /// Reads UTF-8 or UTF-16.
    pub fn decode(path: &Path, bytes: &[u8]) -> Result<Arc<Self>, Diagnostic> {
        if let Err(fault) = SOURCE_BYTES.allows(bytes.len()) {
            let unread = Arc::new(Self::new(path, ""));
            return Err(Problem::fault(Span::default(), fault).in_source(&unread));
        }
        let (text, whole) = encoding::decode(bytes);
        let source = Arc::new(Self::new(path, &text));
        let problem = |start: usize, length: usize, message: &str| {
            Err(Problem::unusable(Span { start, end: start + length }, message).in_source(&source))
        };
        if let Some((at, found)) =
            source.text.char_indices().find(|&(_, found)| encoding::is_forbidden(found))
        {
            let code = format!("U+{:04X}", u32::from(found));
            let message = match found {
                '\0' => "this is not text in UTF-8 or UTF-16; save it as UTF-8".into(),
                _ => format!("the control character {code} could hide what the file says"),
            };
            return problem(at, found.len_utf8(), &message);
        }
        if !whole {
            return problem(
                source.text.len(),
                0,
                "the text cannot be decoded from here on; save it as UTF-8",
            );
        }
        Ok(source)
    }

    /// The word that starts at a place.
    pub fn span_at(&self, place: &Place) -> Span {
        let line = self
            .line_starts
            .get((place.line as usize).saturating_sub(1))
            .map_or(self.text.len(), |&start| start);
        let saved = |start| self.saved_span(Span { start, end: start }).start;
        let first = self.saved_line_start(saved(line));
        let before = self.saved[first..].chars().take((place.column as usize).saturating_sub(1));
        let wanted = first + before.map(char::len_utf8).sum::<usize>();
        let mut offsets = self.text[line..].char_indices().map(|(at, _)| line + at);
        let start = offsets.find(|&at| saved(at) >= wanted).unwrap_or(self.text.len());
        let length =
            self.text[start..].find([' ', '\n', ':', '(']).unwrap_or(self.text.len() - start);
        Span { start, end: start + length }
    }

    /// The lines that a span touches, and the number of the first.
    pub fn lines_around(&self, span: Span) -> (Span, usize) {
        let line = |offset| self.line_starts.partition_point(|&start| start <= offset).max(1);
        let start = self.line_starts.get(line(span.start) - 1).copied().unwrap_or(0);
        let end = self.line_starts.get(line(span.end)).copied().unwrap_or(self.text.len());
        (Span { start, end }, line(span.start))
    }

    /// The line and column at which a span starts, both counted from 1. A column counts the
    /// characters of the file as it is saved.
    pub fn place(&self, span: Span) -> Place {
        let line = self.line_starts.partition_point(|&start| start <= span.start).max(1);
        let start = self.saved_span(span).start;
        let column = self.saved[self.saved_line_start(start)..start].chars().count();
        let file = self.path.file_name().unwrap_or_default().to_string_lossy().into();
        Place { file, line: line as u32, column: column as u32 + 1 }
    }

    fn saved_line_start(&self, offset: usize) -> usize {
        self.saved[..offset].rfind('\n').map_or(0, |at| at + 1)
    }
}
