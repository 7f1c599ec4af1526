//! A source file and the files that it imports.

use crate::source::{Diagnostic, Problem, Source};
use crate::syntax::{self, ast};
use std::path::PathBuf;
use std::sync::Arc;

pub struct Module {
    pub source: Arc<Source>,
    pub file: ast::File,
}

impl Module {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let file = syntax::parse(&source.text).map_err(|problem| problem.in_source(source))?;
        Ok(Self { source: source.clone(), file })
    }

    pub fn items(&self) -> impl Iterator<Item = (&Self, &ast::Item)> {
        self.file.items.iter().map(move |item| (self, item))
    }
}

/// Each file once, after those that it imports; so `source` comes last.
pub fn load(source: &Arc<Source>) -> Result<Vec<Module>, Diagnostic> {
    let mut loader = Loader::default();
    loader.visit(source)?;
    Ok(loader.modules)
}

#[derive(Default)]
struct Loader {
    modules: Vec<Module>,
    /// The chain of files that are waiting for an import.
    waiting: Vec<PathBuf>,
}

impl Loader {
    fn visit(&mut self, source: &Arc<Source>) -> Result<(), Diagnostic> {
        let module = Module::parse(source)?;
        self.waiting.push(source.path.clone());
        for import in &module.file.imports {
            let path = source.path.with_file_name(format!("{}.rg", import.text));
            let problem = |message| Problem::unusable(import.span, message).in_source(source);
            if self.waiting.contains(&path) {
                return Err(problem(format!(
                    "`{}` imports itself, directly or through other files",
                    import.text
                )));
            }
            if !self.modules.iter().any(|module| module.source.path == path) {
                let bytes = std::fs::read(&path)
                    .map_err(|why| problem(format!("cannot read {}: {why}", path.display())))?;
                self.visit(&Source::decode(&path, &bytes)?)?;
            }
        }
        self.waiting.pop();
        self.modules.push(module);
        Ok(())
    }
}
