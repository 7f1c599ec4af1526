//! Which files a source needs.

use crate::{Diagnostic, Source, modules};
use rgcert_checker::limits::with_large_stack;
use std::path::PathBuf;
use std::sync::Arc;

/// The path of each file that `source` imports, directly or through others. All lie beside it.
pub fn imports(source: &Arc<Source>) -> Result<Vec<PathBuf>, Diagnostic> {
    with_large_stack(|| {
        let sources = modules::load(source)?.into_iter().map(|module| module.source);
        Ok(sources.filter(|it| !Arc::ptr_eq(it, source)).map(|it| it.path.clone()).collect())
    })
}
