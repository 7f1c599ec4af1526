//! The record of what the last passing run of the Isabelle tests proved.

use sha2::{Digest, Sha256};

pub const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/isabelle/checked.sha256");

/// The record for the trusted laws and `isabelle/` as they are built into this test. Isabelle is
/// given those very bytes, so an edit made during a run is not recorded as checked.
pub fn current() -> String {
    let mut files = rgcert_exporter::library::files();
    files.insert("../checker/trusted.json".into(), rgcert_checker::trusted::JSON.into());
    let lines = files.iter().map(|(path, text)| format!("{:x}  {path}\n", Sha256::digest(text)));
    format!("{:x}\n", Sha256::digest(String::from_iter(lines)))
}
