//! Sources and certificates as editors and shells save them.

use crate::run::{DOUBLE, Folder, check};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn the_way_a_source_is_saved_does_not_matter() {
    let marked = format!("\u{feff}{DOUBLE}");
    let variants: [Vec<u8>; _] = [
        DOUBLE.replace('\n', "\r").into(),
        format!("\u{feff}{DOUBLE}").into(),
        DOUBLE.replace('\n', "\r\n").into(),
        DOUBLE.trim_end().replace(' ', "\t").into(),
        DOUBLE.replace(' ', "\u{a0}").into(),
        DOUBLE.replace('\'', "′").replace('-', "−").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(DOUBLE, u16::to_le_bytes),
        utf16(DOUBLE, u16::to_be_bytes),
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
    check("theory A def d = 1 ± 2").shows(2, &["a.rg:1:20", "`±` (U+00B1)"]);
    check(b"\xff\xfe\0\0t\0\0\0").shows(2, &["a.rg:1:1", "not text in UTF-8 or UTF-16"]);
    check(b"theory A\n# gr\xf6\xdfe\n").shows(2, &["a.rg:2:5", "save it as UTF-8"]);
    for control in ['\u{202e}', '\u{202a}', '\u{2066}', '\u{200f}', '\u{61c}', '\u{1b}'] {
        let code = format!("U+{:04X}", u32::from(control));
        check(format!("theory A # {control}")).shows(2, &["a.rg:1:12", &code]);
    }
}

#[test]
fn text_from_a_pdf_is_read_as_it_looks() {
    let typed = "theory A var x : int lemma t: {x ≤ 0 ∧ x ≠ -1}; if x ≥ 2 then x := 1 else skip fi ≽ \
                 if x ≥ 2 then x := 1 else skip fi by assert-remove";
    let pasted =
        [("≤", "⩽"), ("≥", "⩾"), ("≠", "\u{338}="), (" fi", " ﬁ"), (":=", "≔"), ("{x", "{𝑥")]
            .into_iter()
            .chain([("≽", "⪰"), ("-", "–"), ("skip", "sk\u{ad}ip\u{200b}")])
            .fold(typed.to_string(), |text, (plain, alike)| text.replace(plain, alike));
    assert_eq!(check(pasted).shows(0, &[]).stdout, check(typed).shows(0, &[]).stdout);
}

#[test]
fn a_hint_goes_on_around_using_whatever_the_white_space() {
    let source = "theory A\nlemma t (k : int) assumes h: k > 1 shows k > 0\n by logic\n using h\n";
    for variant in [source.replace(' ', "\t"), source.replace("using h", "using\nh")] {
        check(variant).shows(0, &["1 theorem proved"]);
    }
}

#[test]
fn a_file_without_a_theorem_is_no_success() {
    for blank in ["", "\u{feff}", " \n", "# theory A\n"] {
        check(blank).shows(2, &["a.rg:1:", "expected `theory`"]);
    }
    let folder =
        Folder::with(&[("a.rg", "theory A imports Double def d = 1"), ("Double.rg", DOUBLE)]);
    for command in
        [&["check", "a.rg"][..], &["certify", "a.rg", "-o", "b"], &["export", "a.rg", "-o", "b"]]
    {
        folder.run(command).shows(2, &["a.rg:1:8", "states no theorem"]);
    }
    assert_eq!(folder.file_count(), 2);
    let empty = r#"{"format": "rgcert", "version": 1, "theory": "A",
        "types": [], "terms": [], "declarations": [], "facts": [], "nodes": []}"#;
    folder.write("a.rgcert", empty);
    folder.run(&["check", "a.rgcert"]).shows(2, &["a.rgcert: it states no theorem"]);
    folder.write("a.rgcert", "");
    folder.run(&["check", "a.rgcert"]).shows(2, &["a.rgcert: not a certificate"]);
}

#[test]
fn the_way_a_certificate_is_saved_does_not_matter() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(&["certify", "a.rg", "-o", "saved"]).shows(0, &[]);
    let (text, clean) =
        (folder.read("saved"), folder.run(&["check", "saved"]).shows(0, &[]).stdout);
    let sorted = format!("{:#}", serde_json::from_str::<serde_json::Value>(&text).unwrap());
    assert!(sorted.find("\"facts\"") < sorted.find("\"format\""));
    let windows = format!("\u{feff}{}", sorted.replace('\n', "\r\n"));
    for variant in [utf16(&windows, u16::to_le_bytes), sorted.into(), windows.into()] {
        folder.write("saved", variant);
        assert_eq!(folder.run(&["check", "saved"]).shows(0, &[]).stdout, clean);
    }
    folder.write("saved", b"{\n \"theory\": \"gr\xf6\xdfe\"}");
    folder.run(&["check", "saved"]).shows(2, &["neither UTF-8 nor UTF-16 at line 2 column 15"]);
}

#[test]
fn a_column_counts_the_characters_that_were_saved() {
    let starts =
        ["x ≔ 1;", "\tx := 𝑥;\t", "x := e\u{301};", "sk\u{ad}ip\u{200b};", "{x \u{338}= 1};"];
    for start in starts.into_iter().chain(["if true then nil else nil ﬁ;", "x ≔ 𝑥；x ≔"])
    {
        let before = format!("theory A var x, é : int theorem t: {start} ");
        let column = before.chars().count() + 1;
        let source = format!("{before}unknown ≽ nil by logic\n");
        let windows = format!("\u{feff}# ≔\r\n{}", source.replace('\n', "\r\n"));
        let variants: [(Vec<u8>, _); _] = [
            (format!("\u{feff}{source}").into(), 1),
            (utf16(&windows, u16::to_le_bytes), 2),
            (windows.into(), 2),
        ];
        for (bytes, line) in variants {
            let folder = Folder::with(&[]);
            folder.write("a.rg", bytes);
            folder.run(&["check", "a.rg"]).shows(2, &[&format!("a.rg:{line}:{column}\n")]);
            let report = folder.run(&["check", "--json", "a.rg"]).json();
            assert_eq!(report["errors"][0]["line"], line);
            assert_eq!(report["errors"][0]["column"], column);
        }
    }
}

#[test]
fn a_place_leads_back_to_its_word() {
    let source =
        rgcert_prover::Source::new("a.rg".as_ref(), "≔\r\n\u{200b}𝑥 ≔ ﬁ e\u{301} word rest");
    let start = source.text.find("word").unwrap();
    let span = rgcert_prover::Span { start, end: start + 4 };
    assert_eq!((source.place(span).line, source.place(span).column), (2, 11));
    assert_eq!(source.span_at(&source.place(span)), span);
}
