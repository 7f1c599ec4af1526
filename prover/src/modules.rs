//! A source file and the files that it imports.

use crate::limits::{FAILURES, FILES, SOURCE_BYTES};
use crate::source::{Diagnostic, Source};
use crate::{Loader, problem};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{self, Name};
use rgcert_syntax::limits::ERRORS;
use rgcert_syntax::procedure::Procedure;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The files that any source can import, unless one of the same name lies beside it.
const SHIPPED: [(&str, &str); 2] = [
    ("Atomics.rg", include_str!("../standard/Atomics.rg")),
    ("Lock.rg", include_str!("../standard/Lock.rg")),
];

pub struct Module {
    pub source: Arc<Source>,
    pub file: ast::File,
    /// The positions of those that it imports directly, in what [`load`] gives.
    pub imported: Vec<usize>,
}

impl Module {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let file = rgcert_syntax::parse(&source.text)
            .map_err(|error| problem::unparsed(error).in_source(source))?;
        Ok(Self { source: source.clone(), file, imported: Vec::new() })
    }

    pub fn procedure_at(&self, span: Span) -> Option<&Procedure> {
        self.file.items.iter().find_map(|item| match item {
            ast::Item::Procedure(procedure) if procedure.span == span => Some(procedure),
            _ => None,
        })
    }

    pub fn items(&self) -> impl Iterator<Item = (&Self, &ast::Item)> {
        self.file.items.iter().map(move |item| (self, item))
    }
}

/// What could be read of a source and its imports.
#[derive(Default)]
pub struct Loaded {
    /// Each file once, after those that it imports; so the source comes last.
    pub modules: Vec<Module>,
    pub errors: Vec<Diagnostic>,
    /// Whether a whole file, or the rest of one, is missing. Then any name may be declared there.
    pub has_gap: bool,
}

pub fn load(source: &Arc<Source>, loader: &dyn Loader) -> Loaded {
    let (loaded, positions) = Default::default();
    let mut visitor = Visitor { loader, loaded, positions, bytes: source.text.len() };
    visitor.visit(source);
    visitor.loaded
}

struct Visitor<'a> {
    loader: &'a dyn Loader,
    loaded: Loaded,
    positions: FxHashMap<PathBuf, Progress>,
    bytes: usize,
}

/// How far a file has come since it was first imported.
#[derive(Clone, Copy)]
enum Progress {
    WaitingForImport,
    Unreadable,
    At(usize),
}

impl Visitor<'_> {
    /// Returns the position of the source.
    fn visit(&mut self, source: &Arc<Source>) -> usize {
        let (file, errors) = rgcert_syntax::parse_recovering(&source.text);
        self.loaded.has_gap |= errors.len() > ERRORS || !errors.is_empty() && file.items.is_empty();
        let errors = errors.into_iter().map(|error| problem::unparsed(error).in_source(source));
        self.loaded.errors.extend(errors);
        self.positions.insert(source.path.clone(), Progress::WaitingForImport);
        let mut imported = Vec::new();
        for import in &file.imports {
            if self.loaded.errors.len() > FAILURES {
                self.loaded.has_gap = true;
                break;
            }
            match self.import(source, import) {
                Ok(position) => imported.push(position),
                Err(error) => {
                    self.loaded.errors.extend(error);
                    self.loaded.has_gap = true;
                }
            }
        }
        let position = self.loaded.modules.len();
        self.positions.insert(source.path.clone(), Progress::At(position));
        self.loaded.modules.push(Module { source: source.clone(), file, imported });
        position
    }

    /// The position of the file. The error is `None` if it has been reported.
    fn import(&mut self, importer: &Arc<Source>, name: &Name) -> Result<usize, Option<Diagnostic>> {
        let path = self.loader.locate(&importer.path, &name.text);
        let problem = |message| problem::unusable(name.span, message).in_source(importer);
        match self.positions.get(&path) {
            Some(Progress::At(position)) => return Ok(*position),
            Some(Progress::Unreadable) => return Err(None),
            Some(Progress::WaitingForImport) => {
                let how = "directly or through other files";
                return Err(Some(problem(format!("`{}` imports itself, {how}", name.text))));
            }
            None => self.positions.insert(path.clone(), Progress::Unreadable),
        };
        let unreadable = |why: String| problem(format!("cannot read {}: {why}", path.display()));
        let bytes = self.loader.read(&path).map_err(|why| unreadable(why.to_string()))?;
        let bytes = bytes.or_else(|| shipped(&path).map(Vec::from));
        let bytes = bytes.ok_or_else(|| unreadable("there is no such file".into()))?;
        self.bytes += bytes.len();
        let room = FILES.allows(self.positions.len()).and(SOURCE_BYTES.allows(self.bytes));
        room.map_err(|fault| problem(fault.to_string()))?;
        Ok(self.visit(&Source::decode(&path, &bytes)?))
    }
}

/// The text that stands in for the file if it does not exist.
pub fn shipped(path: &Path) -> Option<&'static str> {
    SHIPPED.iter().find(|it| path.file_name() == Some(it.0.as_ref())).map(|it| it.1)
}
