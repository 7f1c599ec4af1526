//! `rgcert check --against`

use crate::run::{DOUBLE, Folder};

#[test]
fn only_the_same_statements_pass() {
    let further =
        format!("{DOUBLE}def c = skip\nlemma extra (k : int): {{x > k}}; c ≽ c by assert-remove\n");
    let folder = Folder::with(&[("a.rg", &further)]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    let stated = DOUBLE.replace("rely-guar-assign(p1: λ k . k mod 2 = 0)", "sorry");
    let cases = [
        (stated.clone(), 0, "the statements are those of b.rg"),
        (further.replace("(k :", "(n :").replace("> k", "> n"), 0, "those of b.rg"),
        (stated.replace("2 * x", "x + x"), 1, "b.rg:4:9"),
        (stated.replace("y' = y", "true"), 1, "its `r` is not that of b.rg"),
        (stated.replace("x, y", "x, y, z"), 1, "its variables"),
        (stated.replace("x, y", "y, x"), 1, "its variables"),
        (stated.replace("even", "odd"), 1, "has no theorem of this name"),
        (further.replace("(k : int):", "(k : int) assumes h: k > 0 shows"), 1, "another statement"),
        ("theory Nothing".into(), 2, "states no theorem"),
    ];
    for (source, status, message) in cases {
        folder.write("b.rg", source);
        folder.run(&["check", "a.rgcert", "--against", "b.rg"]).shows(status, &[message]);
    }
}

#[test]
fn a_hole_in_the_certificate_is_no_proof() {
    let folder = Folder::with(&[("a.rg", "theory A theorem t: magic ≽ abort by sorry")]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(3, &[]);
    folder.run(&["check", "a.rgcert", "--against", "a.rg"]).shows(3, &["NOT PROVED"]);
}
