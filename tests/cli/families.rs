//! Families of variables, and a thread for each element of a set.

use crate::run::{Folder, Run, check};

fn check_line(line: &str) -> Run {
    check(format!("theory A\nvar x, m[int] : int var a : array<int>\n{line}\n"))
}

#[test]
fn code_and_frames_name_single_elements() {
    let cases = [
        ("m := a", "one element at a time"),
        ("a := m", "one element at a time"),
        ("x := m[0 ↦ 1][0]", "one element at a time"),
        ("x := m[x]", "cannot mention a program variable"),
        ("m[m[0]] := 1", "cannot mention a program variable"),
        ("m[x]:[true]", "cannot mention a program variable"),
        ("x := m'[0]", "cannot read a primed"),
        ("m[0] := true", "expected int, found bool"),
        ("a[0] := 1", "only the elements of a family"),
        ("b[0] := 1", "unknown name `b`"),
    ];
    for (command, message) in cases {
        check_line(&format!("def c : cmd = {command}")).shows(2, &["a.rg:3:", message]);
    }
    check_line("var n[bool] : int").shows(2, &["a.rg:3:7", "`int`"]);
}

#[test]
fn statements_print_as_they_are_written() {
    let statement = "x,m:[m'[1] = 0] ∥ m[2]:(m[2] := m[3] + a[3]) ≽ magic";
    check_line(&format!("theorem t: {statement} by sorry")).shows(3, &[statement]);
}

#[test]
fn false_claims_about_elements_are_refuted() {
    let cases = [
        "(i, j : int): m[i]:[true] ≽ m[j]:[true] by guar-strengthen",
        "(i : int): m[i]:[true] ≽ m:[true] by guar-strengthen",
        ": m:[true] ≽ x:[true] by guar-strengthen",
        ": invariant(m[0], m'[1] = m[1]) by logic",
    ];
    for claim in cases {
        check_line(&format!("theorem t {claim}")).shows(1, &["is false", "before:", "after:"]);
    }
    check_line("theorem t: single_reference(m[0] + m[1], true) by logic")
        .shows(1, &["reads m[0] and m[1]"]);
}

#[test]
fn threads_that_share_an_element_interfere() {
    let threads = |index: &str| {
        check_line(&format!(
            "theorem t: rely id ⋒ m:[true] ≽ \
             (∥ i ∈ {{1 .. 2}} . rely (m'[{index}] = m[{index}]) ⋒ m[{index}]:[true]) \
             by Parallel-introduce"
        ))
    };
    threads("i").shows(0, &["proved"]);
    threads("0").shows(1, &["`sibling-rely` of `Parallel-introduce`"]);
}

#[test]
fn a_family_is_not_an_array_in_another_file() {
    let theory = |variable| format!("theory A var {variable} theorem t: nil ≽ nil by logic");
    let folder = Folder::with(&[("a.rg", &theory("m[int] : int"))]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    folder.run(&["check", "a.rgcert", "--against", "a.rg"]).shows(0, &["those of a.rg"]);
    for other in ["m : array<int>", "m : int", "m[int] : bool"] {
        folder.write("b.rg", theory(other));
        folder.run(&["check", "a.rgcert", "--against", "b.rg"]).shows(1, &["its `m` is not"]);
        folder.write("c.rg", format!("theory C imports a var {other}"));
        folder.run(&["check", "c.rg"]).shows(2, &["already declared"]);
    }
}
