//! What was stored with a release keeps working. `fixtures/README.md` lists the samples.

#[allow(dead_code)]
#[path = "../bundle/bag.rs"]
mod bag;
mod bundles;
mod laws;
#[allow(dead_code)]
#[path = "../cli/run.rs"]
mod run;
mod templates;

fn fixture(name: &str) -> String {
    format!("{}/tests/released/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}
