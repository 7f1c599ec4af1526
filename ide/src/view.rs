//! An analysis with the texts that it is about, which turn its spans into places in the editor.

use crate::text::Text;
use crate::workspace::Snapshot;
use crate::{library, uris};
use lsp_types::{Location, Position, Range};
use rgcert_prover::analysis::{self, Analysis, Declaration};
use rgcert_prover::limits::SOURCE_BYTES;
use rgcert_prover::{Source, Span};
use std::path::Path;
use std::sync::Arc;

pub struct View {
    pub analysis: Analysis,
    pub snapshot: Arc<Snapshot>,
}

impl View {
    /// Reads and types a file, and proves nothing.
    pub fn outline(snapshot: &Arc<Snapshot>, path: &Path) -> Self {
        let text = snapshot.text(path).filter(|it| it.raw.len() <= SOURCE_BYTES.most);
        let source = Source::new(path, text.as_ref().map_or("", |it| &it.raw));
        Self {
            analysis: analysis::outline(&source.into(), &**snapshot),
            snapshot: snapshot.clone(),
        }
    }

    /// The position of the document among the sources.
    pub fn file(&self) -> usize {
        self.analysis.sources.len() - 1
    }

    pub fn source(&self) -> &Arc<Source> {
        &self.analysis.sources[self.file()]
    }

    pub fn declaration(&self, position: usize) -> &Declaration {
        &self.analysis.names.declarations()[position]
    }

    /// The declarations that are direct parts of one.
    pub fn parts(&self, parent: usize) -> impl Iterator<Item = (usize, &Declaration)> {
        let later = self.analysis.names.declarations().iter().enumerate().skip(parent + 1);
        let inside = later.take_while(move |it| it.1.parent.is_some_and(|it| it >= parent));
        inside.filter(move |it| it.1.parent == Some(parent))
    }

    pub fn text(&self, source: &Source) -> Arc<Text> {
        self.snapshot.text(&source.path).unwrap_or_else(|| Text::new(source.saved().into()).into())
    }

    pub fn offset(&self, position: Position) -> usize {
        self.text(self.source()).offset(self.source(), position)
    }

    /// Of a span in the document itself.
    pub fn range(&self, span: Span) -> Range {
        self.text(self.source()).range(self.source(), span)
    }

    /// Whether the source comes with `rgcert`, and stands in for a file that does not exist.
    pub fn is_shipped(&self, source: &Source) -> bool {
        self.snapshot.text(&source.path).is_none()
    }

    /// `None` if the source is shipped, and no copy of it can be written.
    pub fn location(&self, source: &Source, span: Span) -> Option<Location> {
        let uri = match self.snapshot.documents.get(&source.path) {
            Some(document) => document.uri.clone(),
            None if self.is_shipped(source) => {
                library::copy(source.path.file_name()?.as_ref(), source.saved()).ok()?
            }
            None => uris::from_path(&source.path),
        };
        Some(Location::new(uri, self.text(source).range(source, span)))
    }
}

pub fn contains(span: Span, offset: usize) -> bool {
    (span.start..=span.end).contains(&offset)
}

pub fn written(source: &Source, span: Span) -> &str {
    source.text.get(span.start..span.end).unwrap_or_default()
}
