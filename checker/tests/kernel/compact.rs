//! The quick decoder gives what serde_json gives, or nothing.

use fastrand::Rng;
use rgcert_checker::rules::Nodes;
use rgcert_checker::{Certificate, Fault, Location};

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

/// Whether the quick decoder took the text.
#[track_caller]
fn agrees(text: &str) -> bool {
    let (quick, full) =
        (Certificate::from_compact_json(text.as_bytes()), serde_json::from_str(text));
    assert!(quick.is_none() || quick.as_ref() == full.as_ref().ok(), "{text}");
    let full = full.map_err(|why| Fault::Format(why.to_string()).at(Location::File));
    assert_eq!(Certificate::from_json(text.as_bytes()), full, "{text}");
    quick.is_some()
}

#[test]
fn it_takes_what_rgcert_writes() {
    assert!(agrees(EVERY_ROW) && agrees(EVERY_ROW.trim_end()));
    assert!(agrees(include_str!("../../../conformance/frozen/double.rgcert")));
    let mut certificate = Certificate::from_json(EVERY_ROW.as_bytes()).unwrap();
    assert_eq!(certificate.to_json(), EVERY_ROW);
    certificate.facts[0].notes = Default::default();
    assert!(agrees(&certificate.to_json()) && !certificate.to_json().contains("notes"));
}

#[test]
fn the_nodes_are_a_list_that_may_be_empty() {
    let nodes = |text| serde_json::from_str::<Nodes>(text);
    assert!(nodes("[]").unwrap().is_empty() && !nodes(r#"[{"hole":0}]"#).unwrap().is_empty());
    assert!(nodes("{}").unwrap_err().to_string().contains("expected a sequence"));
}

#[test]
fn an_escape_does_not_make_it_give_up() {
    for name in [r#""Té""#, r#""t""#, r#""1""#, r#""""#, r#""[{""#] {
        assert!(agrees(&EVERY_ROW.replacen(name, r#""a\"\u00e9""#, 1)), "{name}");
    }
}

#[test]
fn it_leaves_every_other_text_to_serde_json() {
    let changes = [
        (r#""Té""#, "\"T\t\""),
        (r#""version":1"#, r#""version": 1"#),
        (r#""version":1"#, r#""version":01"#),
        (r#""version":1"#, r#""version":1.0"#),
        (r#""version":1"#, r#""version":4294967297"#),
        (r#""version":1"#, r#""version":18446744073709551617"#),
        (r#""version":1"#, r#""version":1,"version":1"#),
        (r#""version":1"#, r#""version":1,"axioms":[]"#),
        (r#""version":1"#, "1:1"),
        (r#""t""#, "\"t\t\""),
        (r#""format":"rgcert","version":1"#, r#""version":1,"format":"rgcert""#),
        (r#"{"set":10}"#, r#""set""#),
        (r#"{"set":10}"#, r#"{"set":10,"set":10}"#),
        (r#"{"fun":[0,0]}"#, r#"{"fun":[0,0,0]}"#),
        (r#"["1",0]"#, r#"["1",0,0]"#),
        ("[2,2]", "[2,2,]"),
        ("[2,2]", "[,2,2]"),
        ("\n", "\n\n"),
        ("\n", "{}"),
    ];
    for (from, to) in changes {
        assert!(!agrees(&EVERY_ROW.replacen(from, to, 1)), "{to}");
    }
    for broken in ["é", "theory", r#"t","statement"#].map(|it| EVERY_ROW.find(it).unwrap()) {
        let mut bytes = EVERY_ROW.as_bytes().to_vec();
        bytes[broken] = 0xff;
        assert!(Certificate::from_json(&bytes).is_err());
    }
    for (end, _) in EVERY_ROW.trim_end().char_indices() {
        assert!(!agrees(&EVERY_ROW[..end]), "{end}");
    }
}

#[test]
fn it_agrees_after_random_changes() {
    let (rng, mut verdicts) = (&mut Rng::with_seed(8), [0, 0]);
    let alphabet = Vec::from_iter("[]{}\",:\\0123456789-.e \t\u{1f}é".chars());
    for _ in 0..20_000 {
        let mut text = Vec::from_iter(EVERY_ROW.chars());
        for _ in 0..rng.u32(1..=2) {
            let (at, other) = (rng.usize(..text.len()), *rng.choice(&alphabet).unwrap());
            match rng.u32(..3) {
                0 => text.insert(at, other),
                1 => text[at] = other,
                _ => drop(text.remove(at)),
            }
        }
        verdicts[usize::from(agrees(&String::from_iter(text)))] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}
