//! Only Isabelle shows that the trusted laws are true. This test needs no Isabelle, and fails until
//! the tests that do have passed on the present laws and theories.

#[path = "isabelle/record.rs"]
mod record;

#[test]
fn isabelle_has_checked_these_laws_and_theories() {
    assert!(
        std::fs::read_to_string(record::PATH).is_ok_and(|text| text == record::current()),
        "Isabelle has not checked the present checker/trusted.json and isabelle/.\n\
         With Isabelle on PATH, run `cargo test --test isabelle`. If every test passes, that \
         rewrites isabelle/checked.sha256; commit it. Never edit that file."
    );
}
