//! A source file and the files that it imports.

use crate::encoding::read_more;
use crate::limits::{FILES, SOURCE_BYTES};
use crate::problem;
use crate::source::{Diagnostic, Source};
use rgcert_syntax::procedure::Procedure;
use rgcert_syntax::{Span, ast, encoding};
use rustc_hash::FxHashMap;
use std::io;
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

/// Each file once, after those that it imports; so `source` comes last.
pub fn load(source: &Arc<Source>) -> Result<Vec<Module>, Diagnostic> {
    let mut loader = Loader { bytes: source.text.len(), ..Loader::default() };
    loader.visit(source)?;
    Ok(loader.modules)
}

#[derive(Default)]
struct Loader {
    modules: Vec<Module>,
    /// For each file that has been met, its position, unless it is still waiting for an import.
    positions: FxHashMap<PathBuf, Option<usize>>,
    bytes: usize,
}

impl Loader {
    /// Returns the position of the source.
    fn visit(&mut self, source: &Arc<Source>) -> Result<usize, Diagnostic> {
        let mut module = Module::parse(source)?;
        self.positions.insert(source.path.clone(), None);
        for import in &module.file.imports {
            let path = locate(&source.path, &import.text);
            let problem = |message| problem::unusable(import.span, message).in_source(source);
            let position = match self.positions.get(&path) {
                Some(None) => {
                    return Err(problem(format!(
                        "`{}` imports itself, directly or through other files",
                        import.text
                    )));
                }
                Some(&Some(position)) => position,
                None => {
                    let bytes = read(&path)
                        .map_err(|why| problem(format!("cannot read {}: {why}", path.display())))?;
                    self.bytes += bytes.len();
                    (FILES.allows(self.positions.len() + 1).and(SOURCE_BYTES.allows(self.bytes)))
                        .map_err(|fault| problem(fault.to_string()))?;
                    self.visit(&Source::decode(&path, &bytes)?)?
                }
            };
            module.imported.push(position);
        }
        self.positions.insert(source.path.clone(), Some(self.modules.len()));
        self.modules.push(module);
        Ok(self.modules.len() - 1)
    }
}

/// The file of an import. Its name is read as a source is, so an accent in it may be decomposed.
fn locate(importer: &Path, import: &str) -> PathBuf {
    let name = format!("{import}.rg");
    let exact = importer.with_file_name(&name);
    if exact.exists() {
        return exact;
    }
    let entries = std::fs::read_dir(importer.with_file_name(".")).into_iter().flatten().flatten();
    let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
    let alike = names.filter(|other| encoding::normalise(other).text == name).min();
    alike.map_or(exact, |other| importer.with_file_name(other))
}

/// The text that stands in for a file that does not exist, if there is one.
pub fn shipped(path: &Path) -> Option<&'static str> {
    let (_, text) = SHIPPED.iter().find(|it| path.file_name() == Some(it.0.as_ref()))?;
    path.symlink_metadata().is_err().then_some(text)
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    if let Some(text) = shipped(path) {
        return Ok(text.into());
    }
    // Opening a pipe could wait for ever.
    if !std::fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a plain file"));
    }
    let mut bytes = Vec::new();
    read_more(&mut std::fs::File::open(path)?, SOURCE_BYTES.most + 1, &mut bytes)?;
    Ok(bytes)
}
