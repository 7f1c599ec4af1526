//! No source makes the prover panic, and the kernel accepts whatever the prover certifies.

#![no_main]

use rgcert_checker::{Certificate, Fault, check};
use rgcert_prover::{Diagnostic, Source, certify, statements};

/// Searching for proofs is slow, so longer sources are only parsed and typed.
const PROVED_BYTES: usize = 400;

fn require_place(error: &Diagnostic) {
    let span = error.problem.span;
    assert!(error.source.text.get(span.start..span.end).is_some(), "{error}");
}

fn require_accepted(certificate: Certificate) {
    if let Err(error) = check(certificate).and_then(|mut theory| theory.show()) {
        assert!(matches!(error.fault, Fault::Limit { .. }), "{error}");
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The folder does not exist, so no import is read.
    let source = match Source::decode("no-such-folder/fuzzed.rg".as_ref(), bytes) {
        Ok(source) => source,
        Err(error) => return require_place(&error),
    };
    let elaborate = if bytes.len() <= PROVED_BYTES { certify } else { statements };
    match elaborate(&source) {
        Ok(certificate) => require_accepted(certificate),
        Err(errors) => {
            assert!(!errors.is_empty());
            errors.iter().for_each(require_place);
        }
    }
});
