//! A source file and the files that it imports.

use crate::encoding::read_more;
use crate::limits::{FILES, SOURCE_BYTES};
use crate::problem;
use crate::source::{Diagnostic, Source};
use rgcert_syntax::ast;
use rustc_hash::FxHashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Module {
    pub source: Arc<Source>,
    pub file: ast::File,
}

impl Module {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let file = rgcert_syntax::parse(&source.text)
            .map_err(|error| problem::unparsed(error).in_source(source))?;
        Ok(Self { source: source.clone(), file })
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
    /// For each file that has been met, whether it is still waiting for an import.
    is_waiting: FxHashMap<PathBuf, bool>,
    bytes: usize,
}

impl Loader {
    fn visit(&mut self, source: &Arc<Source>) -> Result<(), Diagnostic> {
        let module = Module::parse(source)?;
        self.is_waiting.insert(source.path.clone(), true);
        for import in &module.file.imports {
            let path = source.path.with_file_name(format!("{}.rg", import.text));
            let problem = |message| problem::unusable(import.span, message).in_source(source);
            match self.is_waiting.get(&path) {
                Some(true) => {
                    return Err(problem(format!(
                        "`{}` imports itself, directly or through other files",
                        import.text
                    )));
                }
                Some(false) => {}
                None => {
                    let bytes = read(&path)
                        .map_err(|why| problem(format!("cannot read {}: {why}", path.display())))?;
                    self.bytes += bytes.len();
                    (FILES.allows(self.is_waiting.len() + 1).and(SOURCE_BYTES.allows(self.bytes)))
                        .map_err(|fault| problem(fault.to_string()))?;
                    self.visit(&Source::decode(&path, &bytes)?)?;
                }
            }
        }
        self.is_waiting.insert(source.path.clone(), false);
        self.modules.push(module);
        Ok(())
    }
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe could wait for ever.
    if !std::fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a plain file"));
    }
    let mut bytes = Vec::new();
    read_more(&mut std::fs::File::open(path)?, SOURCE_BYTES.most + 1, &mut bytes)?;
    Ok(bytes)
}
