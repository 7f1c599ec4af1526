//! What errors say, and where they point.

use crate::run::{Folder, check, rgcert};

fn check_line(line: &str) -> crate::run::Run {
    check(format!("theory A\nvar x, y : int var s : set<int>\n{line}\n"))
}

#[test]
fn unusable_sources() {
    let cases = [
        ("theorem t: nil ≽ by logic", "3:18", "expected a command"),
        ("theorem t: skip ∥ skip ⋒ skip ≽ nil by logic", "3:12", "needs parentheses"),
        ("theorem t: x := y > 0 ≽ nil by logic", "3:19", "syntax error"),
        ("theorem t: nil ≽ nil by logic qed", "3:31", "the end of the line"),
        ("theorem t: nil ≽ nil proof nil ≽ by logic\nnil", "4:4", "the end of the file"),
        ("var term : int", "3:5", "reserved word `term`"),
        ("var x : bool", "3:5", "`x` is already declared"),
        ("var c : cmd", "3:5", "must be bool, int"),
        ("const n : nat", "3:11", "unknown type `nat`"),
        ("def d = d + 1", "3:9", "unknown name `d`"),
        ("def d = {}", "3:9", "cannot be told"),
        ("theorem t: [x = s] ≽ nil by logic", "3:17", "expected int, found set<int>"),
        ("theorem t: {x' > 0} ≽ nil by logic", "3:13", "primed variable"),
        ("theorem t: [x'' > 0] ≽ nil by logic", "3:13", "cannot be primed"),
        ("theorem t: x := x' ≽ nil by logic", "3:17", "cannot read a primed"),
        ("theorem t: x := s ≽ nil by logic", "3:17", "expected int, found set<int>"),
        ("theorem t: while x do nil od ≽ nil by logic", "3:18", "expected bool, found int"),
        ("const n : int theorem t: n := 1 ≽ nil by logic", "3:26", "only a program variable"),
        ("theorem t assumes h: x > 0 shows nil ≽ nil by logic", "3:22", "only in a state"),
        ("theorem t: nil ≽ nil by rely-waeken", "3:25", "did you mean `rely-weaken`"),
        ("theorem t: nil ≽ nil by t", "3:25", "unknown name `t`"),
        ("theorem t: nil ≽ nil by rely-weaken(q: true)", "3:37", "its variables are r1, r2"),
        ("lemma a-b: nil ≽ nil by logic\nlemma a_b: nil ≽ nil by logic", "4:7", "already declared"),
        ("axiom mine: magic ≽ abort", "3:7", "cannot add axioms"),
    ];
    for (line, place, message) in cases {
        check_line(line).shows(2, &[&format!("a.rg:{place}\n"), message]);
    }
}

#[test]
fn refused_steps_name_the_law_and_the_reason() {
    let cases: [(_, &[_]); 5] = [
        (
            "[x' > 0] ≽ [x' ≥ 0] by spec-strengthen",
            &["`stronger` of `spec-strengthen` is false", "x = 0"],
        ),
        ("skip ≽ nil by par-term-term", &["`par-term-term` does not apply"]),
        ("[x' > 0] ≽ π (x' > 1) by spec-to-pgm", &["not equivalent", "the law has  x' > 0"]),
        ("{x > 0} = nil by assert-remove", &["gives only a refinement"]),
        ("rely (y' = y) ⋒ y:[true] ≽ y := x by rely-guar-assign", &["nothing fixes `p1`"]),
    ];
    for (statement, texts) in cases {
        check_line(&format!("theorem t: {statement}")).shows(1, texts).shows(1, &["a.rg:3:"]);
    }
}

#[test]
fn a_second_read_is_shown_with_a_change_that_the_rely_allows() {
    let texts =
        ["`e-single-reference` of `rely-guar-assign`", "reads x twice", "before:", "after:"];
    rgcert(&["check", "tests/cases/double_read_twice.rg"]).shows(1, &texts);
}

#[test]
fn a_counterexample_says_what_each_value_is() {
    check_line("var a : array<int> lemma t: {a[0] > 0} ≽ {∀ i . a[i] > 0} by assert-weaken")
        .shows(1, &["with i = "]);
    check_line("const f, g : int -> int lemma t: f = g by logic").shows(1, &["the argument = "]);
}

#[test]
fn json_gives_the_place() {
    let run = rgcert(&["--json", "check", "tests/cases/wider_frame.rg"]).shows(1, &[]);
    let error = &run.json()["errors"][0];
    assert_eq!(
        (&error["line"], &error["column"], &error["theorem"]),
        (&9.into(), &3.into(), &"widen".into())
    );
    assert_eq!(run.stderr, "");
}

#[test]
fn imports_must_exist_agree_and_end() {
    let folder = Folder::with(&[
        ("A.rg", "theory A imports B"),
        ("B.rg", "theory B imports A"),
        ("C.rg", "theory C imports Missing"),
        ("D.rg", "theory D var x : int"),
        ("E.rg", "theory E imports D var x : bool"),
        ("F.rg", "theory F theorem t: magic ≽ abort by logic"),
        ("G.rg", "theory G imports F"),
    ]);
    folder.run(&["check", "A.rg"]).shows(2, &["B.rg:1:18", "imports itself"]);
    folder.run(&["check", "C.rg"]).shows(2, &["C.rg:1:18", "cannot read Missing.rg"]);
    folder.run(&["check", "E.rg"]).shows(2, &["E.rg:1:24", "already declared"]);
    folder.run(&["check", "G.rg"]).shows(1, &["F.rg:1:"]);
}
