//! The untrusted prover of `rgcert`: it turns a `.rg` source into a certificate for the kernel.
//!
//! ```
//! use rgcert_prover::{Source, certify};
//!
//! let text = "theory Example  var x : int  lemma drop: {x > 0}; term ≽ term by assert-remove";
//! let source = Source::new("example.rg".as_ref(), text).into();
//! let certificate = certify(&source).expect("the step is an instance of the law");
//! let theory = rgcert_checker::check(certificate).expect("the kernel agrees");
//! assert!(!theory.has_hole());
//! ```

pub mod against;
pub mod analysis;
mod catalogue;
mod certifying;
mod elaborate;
mod emit;
pub mod encoding;
mod expand;
#[doc(hidden)]
pub mod exploring;
mod files;
mod imports;
mod journal;
pub mod library;
pub mod limits;
mod loader;
mod modules;
pub mod parallel;
mod problem;
mod procedures;
mod proving;
mod reasoning;
mod recursion;
mod review;
mod shorten;
mod source;
mod suggest;
mod typing;
mod variants;

pub use imports::{imports, shipped_import};
pub use loader::{Disk, Loader};
pub use source::{Diagnostic, Problem, Severity, Source, Span};

use rgcert_checker::Certificate;
use rgcert_checker::limits::with_large_stack;
use std::sync::Arc;

/// What [`certify_with`] gives.
pub struct Certified {
    /// It proves nothing until [`rgcert_checker::check`] has accepted it.
    pub certificate: Certificate,
    /// About what is accepted, but is probably not what was meant.
    pub warnings: Vec<Diagnostic>,
}

/// News of a long run, from any thread.
#[derive(Clone, Copy, Debug)]
pub enum Progress {
    /// There are this many more hints to go through.
    Planned(usize),
    /// One of them is done.
    Advanced,
}

pub struct Options<'a> {
    /// Whether to look for what is probably not meant, such as a theorem that says nothing. If there
    /// are errors, they are followed by the warnings about how the text was read.
    pub warnings: bool,
    pub progress: &'a (dyn Fn(Progress) + Sync),
}

/// Proves the theorems of a source, whose imports are read from beside its path.
/// The errors cover every theorem that fails.
///
/// ```
/// use rgcert_prover::{Severity, Source, certify};
///
/// let text = "theory Wrong\nlemma positive (n : int): n > 0 by logic";
/// let errors = certify(&Source::new("wrong.rg".as_ref(), text).into()).unwrap_err();
/// assert_eq!(errors[0].problem.severity, Severity::Refused);
/// assert_eq!(errors[0].theorem.as_deref(), Some("positive"));
/// assert!(errors[0].location().starts_with("wrong.rg:2:"));
/// ```
pub fn certify(source: &Arc<Source>) -> Result<Certificate, Vec<Diagnostic>> {
    let options = Options { warnings: false, progress: &drop };
    certify_with(source, &options).map(|certified| certified.certificate)
}

/// Like [`certify`], and can also tell of its progress and give warnings.
pub fn certify_with(source: &Arc<Source>, options: &Options) -> Result<Certified, Vec<Diagnostic>> {
    certify_from(source, &Disk, options)
}

/// Like [`certify_with`], with the imports that `loader` gives.
pub fn certify_from(
    source: &Arc<Source>,
    loader: &dyn Loader,
    options: &Options,
) -> Result<Certified, Vec<Diagnostic>> {
    with_large_stack(|| certifying::certify(source, loader, options))
}

/// The declarations and statements of a source, with a hole for every proof.
/// [`against::differences`] compares them with a certificate.
pub fn statements(source: &Arc<Source>) -> Result<Certificate, Vec<Diagnostic>> {
    with_large_stack(|| certifying::statements(source))
}

/// The text of one source that has the theorems of this one and of its imports, with each procedure
/// written as a theorem and its derivation. [`certify`] has accepted that text.
pub fn expand(source: &Arc<Source>) -> Result<String, Vec<Diagnostic>> {
    with_large_stack(|| expand::expand(source))
}
