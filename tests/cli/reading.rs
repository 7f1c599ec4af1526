//! Sources as editors save them, and sources that are too much.

use crate::run::{DOUBLE, check};

#[test]
fn the_way_a_source_is_saved_does_not_matter() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{DOUBLE}").encode_utf16().flat_map(bytes).collect()
    };
    let variants: [Vec<u8>; 7] = [
        format!("\u{feff}{DOUBLE}").into(),
        DOUBLE.replace('\n', "\r\n").into(),
        DOUBLE.trim_end().replace(' ', "\t").into(),
        DOUBLE.replace(' ', "\u{a0}").into(),
        DOUBLE.replace('\'', "′").replace('-', "−").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    let clean = check(DOUBLE).shows(0, &[]).stdout;
    for variant in variants {
        assert_eq!(check(variant).shows(0, &[]).stdout, clean);
    }
    check("theory A var é : int def d = e\u{301} > 0 lemma t: true by logic")
        .shows(0, &["def d : pred = é > 0"]);
}

#[test]
fn unreadable_text_is_named_with_its_place() {
    check("").shows(2, &["a.rg:1:1", "expected `theory`"]);
    check(b"theory A\n# gr\xf6\xdfe\n").shows(2, &["a.rg:2:5", "save it as UTF-8"]);
    check("theory A # \u{202e}").shows(2, &["a.rg:1:12", "U+202E"]);
}

#[test]
fn excess_meets_a_limit() {
    let nested = format!("theory A def d = {}1{}", "(".repeat(100_000), ")".repeat(100_000));
    check(nested).shows(2, &["levels of nesting"]);
    check(format!("theory A def d = {}skip", "skip; ".repeat(100_000)))
        .shows(2, &["levels in a term"]);
    check(format!("theory A def d = {}", "9".repeat(20_000))).shows(2, &["digits"]);
}

#[test]
fn definitions_that_double_are_not_unfolded_without_need() {
    let doubling: String = (0..60).map(|at| format!("def c{} = c{at}; c{at}\n", at + 1)).collect();
    let with = |theorem: &str| check(format!("theory A def c0 = skip\n{doubling}{theorem}"));
    with("theorem t: c60 ≽ c60 by logic").shows(0, &[]);
    with("theorem t: c60 ≽ c59 by skip").shows(2, &["over the limit"]);
}
