//! The index of names, against the prover's own reading.

use rgcert_prover::analysis::{Analysis, Meaning, outline};
use rgcert_prover::{Disk, Source, Span};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub fn every_name_in_an_accepted_source_is_resolved() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut count = 0;
    for folder in ["examples", "tests/cases", "tests/procedures"] {
        for path in root.join(folder).read_dir().unwrap().map(|it| it.unwrap().path()) {
            let text = std::fs::read_to_string(&path).unwrap_or_default();
            let is_accepted = folder == "examples" || text.starts_with("# expect: 0");
            if !is_accepted || path.extension() != Some("rg".as_ref()) {
                continue;
            }
            let Analysis { sources, names, types, .. } =
                outline(&Source::new(&path, &text).into(), &Disk);
            let (file, source) = (sources.len() - 1, &sources[sources.len() - 1]);
            let place = |span: Span| format!("{}: {:?}", path.display(), source.place(span));
            let unknown = names.occurrences(file).iter().find(|it| it.meaning == Meaning::Unknown);
            assert_eq!(unknown.map(|it| place(it.span)), None);
            for typed in types.iter().filter(|it| it.source.path == path) {
                let is_written = source.text[typed.span.start..typed.span.end]
                    .chars()
                    .all(char::is_alphanumeric);
                assert!(
                    !is_written || !names.at(file, typed.span.start).is_empty(),
                    "{}",
                    place(typed.span)
                );
            }
            count += usize::from(folder != "examples");
        }
    }
    assert!(count > 10, "{count}");
}

/// `‸` marks a use, and `°` each declaration that it should mean.
pub fn a_name_means_what_the_prover_takes_it_for() {
    let cases = [
        ("var x : int def d(°x : int) = ‸x'", ""),
        ("var °x : int def d(x : int) = theory.‸x", ""),
        ("const °s : set<int> def d = ∀ s ∈ ‸s . true", ""),
        ("def d = {°j ∈ {1} | ‸j > 0}", ""),
        ("var °b : bool lemma l: {‸b} = {b} by logic", ""),
        ("def d = ‸abs(1) def abs = 1", "Builtin(\"abs\")"),
        ("def abs = 1 def d = builtin.‸abs(1)", "Builtin(\"abs\")"),
        ("def d = ‸d", "Unknown"),
        ("def °f(n : int) : int decreases n = 0 lemma l: true by logic using f.‸equation", ""),
        ("lemma °a.b: true by logic\nlemma °a.c: true by logic\nlemma l: true by ‸a", ""),
        ("lemma °a (c : cmd) for ⊗ in ∥, ⋒: c ⊗ c = c ⊗ c by logic\nlemma l: true by ‸a.par", ""),
        ("lemma °rely_weaken: true by logic\nlemma l: true by ‸rely-weaken", ""),
        ("lemma rely_weaken: true by ‸rely-weaken", "Law(\"rely-weaken\")"),
        (
            "lemma °rely-weaken.mine: true by logic\nlemma l: true by ‸rely-weaken",
            "Law(\"rely-weaken\")",
        ),
        ("lemma h: true by logic\nlemma l assumes °h: true shows true by ‸h", ""),
        ("lemma a (°n : int): true by logic\nlemma l (n : int): true by a(‸n: n)", ""),
        ("lemma l (c : cmd) assumes h: ∀ °j . j > 0 ⇒ (c ≽ c) shows c ≽ c by h(‸j: 1)", ""),
        ("const °s : set<int> def d = ∀ °s, t ∈ ‸s . true", ""),
        ("lemma l: ∀ m, °n . n = n by induction(‸n)", ""),
        ("lemma l (°n : int): true proof let n = ‸n + 1 by logic\nqed", ""),
        ("procedure °p begin nil end lemma l: ‸p = p by p", ""),
        ("procedure p begin local °t : int t := 1 end def d = ‸t", ""),
        ("var t : int procedure p begin local °t : int t := 1 end def d = ‸p_t", ""),
        ("procedure p begin local t : int t := 1 end procedure q begin ‸t := 1 end", "Unknown"),
        (
            "var x : int procedure °abs returns r : int begin r := 1 end procedure q begin x := ‸abs end",
            "",
        ),
        (
            "var x : int procedure abs begin nil end procedure q begin x := ‸abs(1) end",
            "Builtin(\"abs\")",
        ),
        ("var °i : int procedure p begin for i in 0 .. ‸i do nil od end", ""),
        ("var °b : bool partial procedure p begin while ‸b do break od end", ""),
        ("def °d = 1 +\nlemma l: ‸d = 1 by logic", ""),
        ("lemma l (°n : int): ‸n +", ""),
    ];
    for (marked, others) in cases {
        let marked = format!("theory A {marked}");
        let plain = |text: &str| text.replace(['‸', '°'], "");
        let offsets = |mark| {
            Vec::from_iter(marked.match_indices(mark).map(|it| plain(&marked[..it.0]).len()))
        };
        let source = Source::new("a.rg".as_ref(), &plain(&marked)).into();
        let names = outline(&source, &BTreeMap::<PathBuf, String>::new()).names;
        let (mut declared, mut rest) = (Vec::new(), String::new());
        for occurrence in names.at(0, offsets('‸')[0]) {
            match occurrence.meaning {
                Meaning::Declared(at) => declared.push(names.declarations()[at].span.start),
                other => rest += &format!("{other:?}"),
            }
        }
        assert_eq!((declared, rest.as_str()), (offsets('°'), others), "{marked}");
    }
}
