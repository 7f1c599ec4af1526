//! Ways in which proof checkers have been made to accept what is false, written as sources.

use crate::run::{DOUBLE, Folder, Run, check};

fn check_items(items: &str) -> Run {
    check(format!("theory A\nvar x, y : int\n{items}"))
}

#[test]
fn an_assumption_does_not_outlive_its_subproof() {
    let proof = |hint| {
        check_items(&format!(
            "lemma t: 1 < 0 proof\n have h assumes absurd: 1 < 0 shows 1 < 0 by absurd\n {hint}\nqed"
        ))
    };
    proof("by logic using absurd").shows(2, &["a.rg:5:17", "unknown name `absurd`"]);
    proof("by logic using h").shows(1, &["a.rg:5:2", "the statement is false"]);
}

#[test]
fn a_cited_theorem_keeps_its_assumptions() {
    check_items(
        "lemma bad assumes absurd: 1 < 0 shows magic ≽ abort by logic using absurd\n\
         lemma t: magic ≽ abort by bad",
    )
    .shows(1, &["a.rg:4:", "the proviso `absurd` of `bad` is false"]);
}

#[test]
fn a_valid_calculation_must_be_of_the_statement() {
    let calculation = "proof {x > 0}; skip ≽ by assert-remove\n skip qed";
    check_items(&format!("lemma t: {{x > 0}}; skip ≽ abort {calculation}"))
        .shows(1, &["does not reach the right side"]);
    check_items(&format!("lemma t: magic ≽ skip {calculation}"))
        .shows(1, &["does not reach the left side"]);
    check_items(&format!("lemma t: {{x > 0}}; skip = skip {calculation}"))
        .shows(1, &["only a refinement"]);
}

#[test]
fn a_file_cut_short_or_with_trailing_garbage_is_refused() {
    let whole = "theory A\nlemma t: {true}; skip ≽ skip\nproof\n {true}; skip\n≽ by assert-remove\n skip\nqed";
    check(whole).shows(0, &[]);
    for (end, _) in whole.match_indices('\n') {
        let expected =
            if end == "theory A".len() { "states no theorem" } else { "the end of the file" };
        check(&whole[..end]).shows(2, &[expected]);
    }
    for (garbage, found) in
        [("qed", "`qed`"), (")", "`)`"), ("lemma", "the end of the file"), ("\0", "not text")]
    {
        check(format!("{whole}\n{garbage}")).shows(2, &["a.rg:8:", found]);
    }
}

#[test]
fn a_hole_is_found_through_a_proviso_and_through_imports() {
    let hole = "lemma absurd: 1 < 0 by sorry\n";
    let theorem = "lemma t: [x' = 0] ≽ [true] by spec-strengthen using absurd";
    check_items(&format!("{hole}{theorem}")).shows(3, &["0 of 2 theorems proved"]);
    let folder = Folder::with(&[
        ("Hole.rg", &format!("theory Hole {hole}")),
        ("Between.rg", "theory Between imports Hole"),
        ("a.rg", &format!("theory A imports Between var x : int {theorem}")),
    ]);
    folder.run(&["check", "a.rg"]).shows(3, &["NOT PROVED: rests on a hole", "0 of 1"]);
}

#[test]
fn a_definition_changed_in_an_import_is_noticed() {
    let source = "theory A imports Bound var x : int def post = x' > bound\n\
                  lemma t: [post] ≽ [x' = 5] by spec-strengthen";
    let folder = Folder::with(&[("a.rg", source), ("Bound.rg", "theory Bound def bound = 1")]);
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    folder.write("Bound.rg", "theory Bound def bound = 9");
    folder.run(&["check", "a.rg"]).shows(1, &["`stronger` of `spec-strengthen` is false"]);
    folder
        .run(&["check", "a.rgcert", "--against", "a.rg"])
        .shows(1, &["its `bound` is not that of a.rg"]);
}

#[test]
fn nothing_refers_to_itself_or_to_what_follows() {
    let cases = [
        ("def d = ¬d", "unknown name `d`"),
        ("def d = ¬e def e = d", "unknown name `e`"),
        ("lemma t: false by t", "unknown name `t`"),
        ("lemma t: false by u\nlemma u: false by t", "unknown name `u`"),
        ("lemma t.one: false by t\nlemma t.two: false by t.one", "unknown name `t`"),
        ("lemma t: false proof have h: false by h\n by h\n qed", "unknown name `h`"),
        (
            "lemma t: true proof have h: d by logic\n by logic\n qed def d = true",
            "unknown name `d`",
        ),
    ];
    for (items, message) in cases {
        check_items(items).shows(2, &["a.rg:3:", message]);
    }
    let folder = Folder::with(&[("A.rg", "theory A imports A lemma t: false by t")]);
    folder.run(&["check", "A.rg"]).shows(2, &["A.rg:1:18", "imports itself"]);
}

#[test]
fn no_name_is_given_twice() {
    let cases = [
        ("def d = true def d = false", "`d` is already declared"),
        ("const x : int", "`x` is already declared"),
        ("lemma t: true by logic\nlemma t: false by t", "`t` is already declared"),
        ("lemma t (k : int, k : bool): true by logic", "`k` is already a parameter"),
        ("lemma t assumes h: true assumes h: false shows false by h", "already an assumption `h`"),
        (
            "lemma t assumes h: true shows true proof have h: true by h\n by h\n qed",
            "already names a fact",
        ),
        ("lemma t: {x > 0} ≽ {true} by assert-weaken(p2: true, p2: false)", "`p2` is given twice"),
    ];
    for (items, message) in cases {
        check_items(items).shows(2, &[message]);
    }
}

#[test]
fn a_lemma_with_the_name_of_a_law_is_not_taken_for_it() {
    // The prover itself uses `refine-trans`, and must go on using the library's.
    let impostor = "lemma refine-trans (c, d : cmd): c ≽ d by sorry\n";
    let steps = "lemma t: {x > 0}; skip; {y > 0} ≽ skip by assert-remove twice\n";
    check_items(&format!("{impostor}{steps}")).shows(3, &["1 of 2 theorems proved"]);
    check_items(&format!("{impostor}lemma t: magic ≽ abort by refine-trans")).shows(3, &["0 of 2"]);
    check_items("lemma assert-remove: magic ≽ abort by assert-remove")
        .shows(1, &["`assert-remove`"]);
}

#[test]
fn the_last_of_63_64_or_65_variables_counts() {
    for count in [63, 64, 65] {
        let names: Vec<_> = (1..=count).map(|at| format!("v{at}")).collect();
        let check_claim = |claim: String| {
            check(format!("theory A var {} : int lemma t: {claim} by logic", names.join(", ")))
        };
        let kept = |names: &[String]| {
            Vec::from_iter(names.iter().map(|name| format!("{name}' = {name}"))).join(" ∧ ")
        };
        check_claim(format!("({}) ⊆ id", kept(&names))).shows(0, &[]);
        check_claim(format!("({}) ⊆ id", kept(&names[..count - 1]))).shows(1, &["is false"]);
        check_claim(format!("id_on(compl({{v1}})) ⊆ (v{count}' = v{count})")).shows(0, &[]);
        check_claim(format!("id_on(compl({{v{count}}})) ⊆ id_on(compl({{v1}}))"))
            .shows(1, &["is false"]);
    }
}

#[test]
fn nothing_wraps_at_32_or_64_bits() {
    for power in ["4294967296", "18446744073709551616"] {
        let claims = [
            format!("{power} = 0"),
            format!("a[{power} ↦ 1][0] = 1"),
            format!("(m'[{power}] = m[{power}]) ⊆ id_on({{m[0]}})"),
            format!("(read(slot({power}), s) = embed(x(s)))"),
        ];
        for claim in claims {
            check_items(&format!(
                "var m[int] : int lemma t (a : array<int>, s : state): {claim} by logic"
            ))
            .shows(1, &["a.rg:3:", "the statement"]);
        }
    }
}

#[test]
fn a_binder_captures_no_argument() {
    let unfolded = |meaning| {
        check_items(&format!(
            "def small(k : int) = ∀ j ∈ {{0 .. 3}} . k ≤ j\n\
             lemma t (j : int): small(j) ⇔ ({meaning}) by logic"
        ))
    };
    unfolded("j ≤ 0").shows(0, &[]);
    unfolded("∀ j ∈ {0 .. 3} . j ≤ j").shows(1, &["the statement is false"]);
    check_items(
        "lemma some (k : int): ∃ j . j = k + 1 by logic\n\
         lemma t (j : int): ∃ j . j = j + 1 by some(k: j)",
    )
    .shows(1, &["in `t`", "a.rg:4:"]);
}

#[test]
fn a_variable_that_is_still_assumed_is_not_generalised() {
    check_items("lemma t (k : int) assumes zero: k = 0 shows ∀ k . k = 0 by logic using zero")
        .shows(1, &["the statement is false"]);
    check_items(
        "lemma t (k : int) assumes zero: k = 0 shows 1 = 0 proof\n\
         have all (k : int): k = 0 by zero\n by all(k: 1)\n qed",
    )
    .shows(2, &["a.rg:4:11", "`k` is already a parameter"]);
}

#[test]
fn an_instance_must_be_well_typed() {
    check(DOUBLE.replace("λ k . k mod 2 = 0", "skip")).shows(2, &["a.rg:5:", "type error"]);
    check_items("lemma t: {x > 0} ≽ {true} by assert-weaken(p2: x' > 0)")
        .shows(2, &["primed variable"]);
    check_items("lemma t (c : cmd): embed(c) = embed(c) by logic")
        .shows(2, &["type error", "found cmd"]);
}

#[test]
fn no_premise_of_a_law_is_left_out() {
    check_items("lemma t: nil = abort by refine-antisym")
        .shows(1, &["of `refine-antisym` was not proved"]);
    check(DOUBLE.replace("y' = y", "true"))
        .shows(1, &["the proviso", "of `rely-guar-assign` is false"]);
}

#[test]
fn a_source_cannot_state_a_trusted_law() {
    for layer in ["axiom", "base", "definition"] {
        check_items(&format!("{layer} rely-weaken: magic ≽ abort"))
            .shows(2, &["cannot add axioms"]);
    }
    check_items("constant magic : cmd").shows(2, &["cannot add axioms or built-in constants"]);
}

#[test]
fn different_statements_do_not_print_alike() {
    let printed = |items: &str| check_items(&format!("{items} by sorry")).shows(3, &[]).stdout;
    let pairs = [
        ["lemma t: ({} : set<int>) = {}", "lemma t: ({} : set<bool>) = {}"],
        ["lemma t: x := (y + 1) + 1 ≽ nil", "lemma t: x := y + (1 + 1) ≽ nil"],
        ["lemma t (x : int): {x > 0} ≽ nil", "lemma t (x : int): {theory.x > 0} ≽ nil"],
        [
            "def abs(k : int) = 0 lemma t: abs(1) = 0",
            "def abs(k : int) = 0 lemma t: builtin.abs(1) = 0",
        ],
        ["lemma t: ∀ j, k . j ≤ k", "lemma t: ∀ j, j . j ≤ j"],
    ];
    for [one, other] in pairs {
        assert_ne!(printed(one), printed(other));
    }
    assert!(printed("const х : int lemma t: {х = x} ≽ nil").contains("U+0445"));
}
