//! Reading JSON.

use rgcert_checker::{Certificate, Fault, Location, check};

pub const SMALL: &str = r#"{"format":"rgcert","version":1,"theory":"T","types":["bool"],
"terms":[{"free":["a",0]}],"declarations":[],"nodes":[{"assume":0},{"discharge":[0,0]}],
"facts":[{"name":"same","proof":{"theorem":1},
"statement":{"type_params":[],"params":[0],"premises":[0],"conclusion":0}}]}"#;

#[test]
fn a_certificate_survives_writing_and_reading() {
    let certificate = Certificate::from_json(SMALL.as_bytes()).unwrap();
    let again = Certificate::from_json(format!("\u{feff}{}", certificate.to_json()).as_bytes());
    assert_eq!(again.unwrap(), certificate);
}

#[test]
fn damaged_files_are_unusable() {
    let changed = |from, to| SMALL.replacen(from, to, 1);
    let cases = [
        (String::new(), "EOF"),
        (SMALL[..SMALL.len() - 1].into(), "EOF"),
        (format!("{SMALL} x"), "trailing characters"),
        (changed(r#""version":1"#, r#""version":1,"version":1"#), "duplicate field"),
        (changed(r#""version":1"#, r#""version":1,"axioms":[]"#), "unknown field"),
        (changed(r#""version":1"#, r#""version":2"#), "version 2"),
        (changed("rgcert", "other"), "format \"other\""),
        (changed(r#""theorem":1"#, r#""theorem":4294967297"#), "expected u32"),
        (changed("assume", "trust"), "unknown variant"),
    ];
    for (text, expected) in cases {
        let error = Certificate::from_json(text.as_bytes()).and_then(check).map(drop).unwrap_err();
        assert!(matches!(&error.fault, Fault::Format(why) if why.contains(expected)), "{error}");
        assert_eq!((error.exit_status(), error.location), (2, Location::File));
    }
}

#[test]
fn layout_and_the_order_of_keys_do_not_matter() {
    // `Value` sorts the keys.
    let value: serde_json::Value = serde_json::from_str(SMALL).unwrap();
    let text = format!("{value:#}").replace("  ", "\t").replace('\n', "\r\n");
    assert_eq!(Certificate::from_json(text.as_bytes()), Certificate::from_json(SMALL.as_bytes()));
}

#[test]
fn a_message_names_the_cause_and_cannot_drive_a_terminal() {
    let message = |bytes: &[u8]| Certificate::from_json(bytes).unwrap_err().to_string();
    assert!(message(b"\xff\xfe{\0").ends_with("it is UTF-16; save it as UTF-8"));
    assert!(message(b"\xfe\xff\0{").ends_with("it is UTF-16; save it as UTF-8"));
    assert!(message(br#"{"\u001b[2J": 0}"#).contains("unknown field `?[2J`"));
}

/// It has every kind of row, though it proves nothing.
const EVERY_ROW: &str = concat!(
    r#"{"format":"rgcert","version":1,"theory":"Té","types":["bool",{"fun":[0,0]},{"set":10}],"#,
    r#""terms":[{"builtin":["not",1]},{"declared":0},{"free":["a",0]},{"bound":[0,0]},"#,
    r#"{"number":"7"},{"app":[0,4294967295]},{"lam":["",0,3]}],"declarations":["#,
    r#"{"name":"x","type":0,"kind":"variable"},{"name":"d","type":0,"kind":{"definition":2}}],"#,
    r#""facts":[{"name":"t","statement":{"type_params":[],"params":[2],"premises":[2,2],"#,
    r#""conclusion":2},"proof":{"theorem":1},"notes":{"place":{"file":"[{","line":1,"column":2},"#,
    r#""assumptions":["a"]}}],"nodes":[{"law":[0,[],[1,2,3,4,5],[0]]},{"assume":0},{"hole":0},"#,
    r#"{"discharge":[0,0]},{"generalise":[0,0]},{"rewrite":[[3],[0,1]]},{"linear":[["1",0]]},"#,
    r#"{"linear":[]},{"linear":[["2",1],["30",4]]}]}"#,
    "\n",
);

#[test]
fn every_kind_of_row_is_written_as_it_was_read() {
    let mut certificate = Certificate::from_json(EVERY_ROW.as_bytes()).unwrap();
    assert_eq!(certificate.to_json(), EVERY_ROW);
    let original = certificate.clone();
    certificate.nodes.push(rgcert_checker::rules::Rule::Hole(0));
    assert_ne!(certificate, original);
    certificate.facts[0].notes = Default::default();
    assert!(!certificate.to_json().contains("notes"));
}

#[test]
fn the_nodes_are_a_list_that_may_be_empty() {
    let nodes = |text| serde_json::from_str::<rgcert_checker::rules::Nodes>(text);
    assert!(nodes("[]").unwrap().is_empty() && !nodes(r#"[{"hole":0}]"#).unwrap().is_empty());
    assert!(nodes("{}").unwrap_err().to_string().contains("expected a sequence"));
}
