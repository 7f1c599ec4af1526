//! Which files a source needs.

use crate::modules::{self, Loaded};
use crate::{Diagnostic, Disk, Source};
use rgcert_checker::limits::with_large_stack;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The path of each file that `source` imports, directly or through others. All lie beside it,
/// unless [`shipped_import`] has their text.
///
/// ```
/// use rgcert_prover::{Source, imports};
///
/// let folder = tempfile::tempdir()?;
/// std::fs::write(folder.path().join("Shared.rg"), "theory Shared")?;
/// let source = Source::new(&folder.path().join("main.rg"), "theory Main imports Shared");
/// assert_eq!(imports(&source.into()).unwrap(), [folder.path().join("Shared.rg")]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn imports(source: &Arc<Source>) -> Result<Vec<PathBuf>, Diagnostic> {
    with_large_stack(|| {
        let Loaded { modules, errors, .. } = modules::load(source, &Disk);
        if let Some(first) = errors.into_iter().next() {
            return Err(first);
        }
        let sources = modules.into_iter().map(|module| module.source);
        Ok(sources.filter(|it| !Arc::ptr_eq(it, source)).map(|it| it.path.clone()).collect())
    })
}

/// The text that is imported for `path`, if there is no such file and `rgcert` has one of its name.
///
/// ```
/// let folder = tempfile::tempdir()?;
/// assert!(rgcert_prover::shipped_import(&folder.path().join("Lock.rg")).is_some());
/// assert!(rgcert_prover::shipped_import(&folder.path().join("Other.rg")).is_none());
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn shipped_import(path: &Path) -> Option<&'static str> {
    modules::shipped(path).filter(|_| path.symlink_metadata().is_err())
}
