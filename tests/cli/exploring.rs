//! Wrong runs, from `check` and from `explore`.

use crate::run::{Folder, Run, check, rgcert, sources};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const WRONG: &str = "the program is wrong: ";
const NONE: &str = "no wrong run within these bounds: ";
const DECLARATIONS: &str = "theory T const N : int var x, y : int var b, c : bool var a : array<int> \
                            var m[int] : int var s : set<int>\n";

fn explore(text: &str, flags: &[&str]) -> Run {
    let folder = Folder::with(&[("a.rg", &format!("{DECLARATIONS}{text}"))]);
    folder.run(&[&["explore", "a.rg", "--budget", "2"], flags].concat())
}

fn errors_with_runs(path: &str) -> Vec<Value> {
    let result = rgcert(&["check", path, "--json"]).shows(1, &[]).json();
    result["errors"].as_array().unwrap().iter().filter(|it| it["run"].is_array()).cloned().collect()
}

fn threads(error: &Value) -> BTreeSet<&str> {
    error["run"].as_array().unwrap().iter().map(|it| it["thread"].as_str().unwrap()).collect()
}

#[test]
fn a_lost_update_is_shown_by_a_shortest_run() {
    let errors = errors_with_runs("tests/procedures/lost_update.rg");
    let step = |it: &Value| json!([it["thread"], it["line"], it["action"], it["state"]]);
    let steps = json!([
        ["thread 1", 10, "reads x = 0", { "x": 0 }],
        ["thread 2", 10, "reads x = 0", { "x": 0 }],
        ["thread 1", 10, "writes x = 1", { "x": 1 }],
        ["thread 2", 10, "writes x = 1", { "x": 1 }],
    ]);
    assert_eq!(Value::from_iter(errors[0]["run"].as_array().unwrap().iter().map(step)), steps);
    assert_eq!(errors[0]["start"], json!({ "x": 0 }));

    let theorem = "theorem t: rely (x' = x) ⋒ x:[x' = x + 2] ≽ x := x + 1 ∥ x := x + 1 by ?";
    let run = check(format!("{DECLARATIONS}{theorem}")).shows(1, &[WRONG, "thread 2"]);
    assert!(!run.stderr.contains("smaller steps"), "{}", run.stderr);
}

#[test]
fn check_shows_the_environment_and_then_the_real_threads() {
    for path in ["tests/procedures/remove_blind.rg", "tests/cases/double_read_twice.rg"] {
        assert_eq!(threads(&errors_with_runs(path)[0]), ["environment", "main"].into());
    }
    for path in ["tests/procedures/peterson_swapped.rg", "tests/procedures/spin_lock_split.rg"] {
        let [own, caller] = &errors_with_runs(path)[..] else { panic!("{path}") };
        assert!(threads(own).contains("environment"));
        assert!(threads(caller).iter().filter(|it| it.starts_with("thread")).count() >= 2);
    }
    assert_eq!(errors_with_runs("tests/procedures/endless.rg")[0]["repeats_from"], 1);
}

#[test]
fn a_weak_invariant_gets_no_run() {
    let path = "tests/procedures/weak_invariant.rg";
    rgcert(&["check", path]).shows(1, &[NONE, "the annotations are the likely fault"]);
    assert!(errors_with_runs(path).is_empty());
    let result = rgcert(&["explore", path, "--json"]).shows(0, &[]);
    assert_eq!(result.json()["status"], "no_wrong_run");
    assert!(!result.stdout.contains("proved"));
}

#[test]
fn nothing_that_is_proved_gets_a_run() {
    let mut explored = 0;
    for path in [sources("examples"), sources("tests/procedures"), sources("tests/cases")].concat()
    {
        let text = std::fs::read_to_string(&path).unwrap();
        if path.contains("examples") || text.starts_with("# expect: 0") {
            let run = rgcert(&["explore", &path, "--budget", "1", "--json"]);
            if !run.stdout.contains("it has no procedure") {
                let run = run.shows(0, &[]);
                assert!(!run.stdout.contains("\"unconfirmed\": true"), "{path}");
                explored += run.json()["explored"].as_array().unwrap().len();
            }
        }
    }
    assert!(explored > 80, "{explored}");
}

/// A wrong program, a part of what is said of it, and a replacement that makes it right.
#[rustfmt::skip]
const FAULTS: &[(&str, &str, [&str; 2])] = &[
    ("procedure p rely x' ≥ x begin x := 1; assert x = 1 end", "the assertion `x = 1`", ["x = 1", "x ≥ 1"]),
    ("procedure p always x ≥ 0 begin x := x - 1 end", "the `always` `x ≥ 0`", ["x - 1", "x + 1"]),
    ("procedure p guar x' > x begin x := x + 1 end", "a step that changes nothing", [">", "≥"]),
    ("procedure p rely x' ≥ x ensures x' = 9 begin x := 9 end", "writes x = 10", ["x' = 9", "x' ≥ 9"]),
    ("procedure p requires x > 40 ensures y' = 0 begin y := 1 end", "from x = 41", ["y := 1", "y := 0"]),
    ("procedure q requires x > 0 begin nil end procedure p rely x' ≤ x begin x := 1; q end", "the `requires` `x > 0` of `q`", ["≤", "≥"]),
    ("procedure q begin x := x + 1; assert x = old(x) + 2 end procedure p begin x := 5; q end", "from", ["+ 2", "+ 1"]),
    ("procedure p requires x ≥ 0 begin while x ≠ 0 do x := x mod 2 od end", "for ever", ["mod", "div"]),
    ("procedure p begin while true do nil od end", "goes round the loop", ["true", "false"]),
    ("procedure p requires x = 0 ∧ y = 0 rely x' ≥ x ∧ y' ≥ y ∧ y' ≤ x' ∧ b' = b ensures b' begin b := y ≤ x end", "reads x", ["b := y ≤ x", "atomic b := y ≤ x end"]),
    ("procedure p rely a'[0] = a'[1] ∧ y' = y requires a[0] = a[1] ensures y' = 0 begin y := a[0] - a[1] end", "reads a = [", ["y := a[0] - a[1]", "atomic y := a[0] - a[1] end"]),
    ("procedure p rely m'[1] = m[1] ∧ y' = y ensures y' = 0 begin y := m[0] - m[0] end", "reads m[0]", ["m[0]", "m[1]"]),
    ("procedure p guar ∀ k . k ≠ 7 ⇒ a'[k] = a[k] begin a[8] := 1 end", "writes a[8] = 1", ["a[8]", "a[7]"]),
    ("procedure p rely ∀ k . k ≠ 50 ⇒ x' ≠ k ∨ x' = x ensures x' ≥ 50 begin x := 49 end", "writes x = 49", ["49", "51"]),
    ("procedure p ensures card(s') = card(s) + 1 begin s := s ∪ {1} end", "from s = {1}", ["= card(s) + 1", "≥ card(s)"]),
    ("def sum(n : int) : int decreases n = if n ≤ 0 then 0 else n + sum(n - 1) fi
      procedure p ensures x' = sum(N) begin x := 0; for i in 1 .. N do x := x + 1 od end", "with N = 2", ["x + 1", "x + i"]),
    ("procedure p ensures x' = set_sum(λ k . k, s) begin x := card(set_filter(λ k . k > 0, s)) end", "s = {2}", ["card(set_filter(λ k . k > 0, s))", "set_sum(λ k . k, s)"]),
    ("const f : int -> int procedure p ensures x' = f(0) begin x := f(1) end", "with f = [", ["f(1)", "f(0)"]),
    ("theorem t: x:[true] ≽ y := 1 by sorry", "the frame", ["y :=", "x :="]),
    ("theorem t: m[1]:[true] ≽ m[2] := 1 by sorry", "the frame", ["m[2]", "m[1]"]),
    ("theorem t: guar (x' ≥ x) ≽ x := x + 1 by sorry", "environment", ["guar", "rely (x' = x) ⋒ guar"]),
    ("def goal = rely id ⋒ {x > 0}; ⌈x' > 1⌉ def code = x := x * x theorem t: goal ≽ code by sorry", "from x = 1", ["x * x", "x + x"]),
    ("theorem t: rely id ⋒ term ≽ while b do x := 1 od by sorry", "for ever", ["x := 1", "b := false"]),
    ("theorem t (k : int) assumes big: k > 0 shows rely id ⋒ [x' > 1] ≽ x := k by sorry", "with k = 1", ["k > 0", "k > 1"]),
    ("theorem t: rely id ⋒ [x' > x] ≽ x:⟨x' ≥ x⟩ by sorry", "changes nothing", ["x' ≥ x", "x' = x + 1"]),
    ("theorem t: rely id ⋒ [x' = 1] ≽ x := 1 ∨ x := 2 by sorry", "writes x = 2", ["x' = 1", "x' > 0"]),
    ("theorem t: rely id ⋒ {N > 0}; [x' = 1] ≽ (∥ i ∈ {1 .. N} . x := i) by sorry", "thread i=2", ["x' = 1", "x' > 0"]),
];

#[test]
fn each_kind_of_fault_is_found_and_goes_when_it_is_mended() {
    for (wrong, said, [old, new]) in FAULTS {
        explore(wrong, &[]).shows(1, &[WRONG, said]);
        let run = explore(&wrong.replace(old, new), &[]).shows(0, &[NONE]);
        assert!(!run.stdout.contains("left out"), "{wrong}: {}", run.stdout);
    }
}

#[test]
fn what_cannot_be_evaluated_gives_no_run() {
    let texts = [
        "procedure p requires ∀ t : set<int> . card(t) < 9 ensures false begin x := 1 end",
        "const r : rel procedure p rely r ensures x' = 1 begin x := 1 end",
        "const q : rel procedure p ensures q begin x := 1 end",
    ];
    for text in texts {
        explore(text, &[]).shows(0, &["could not be evaluated"]);
    }
    // Each is true of all small numbers.
    explore("procedure p requires ∀ k . k < 1000 ensures false begin nil end", &[])
        .shows(0, &["no start"]);
    explore("procedure p ensures ∃ k . k > x' + 1000 begin nil end", &[]).shows(0, &[NONE]);
}

#[test]
fn a_deadlock_is_a_warning() {
    let program = |first: &str, second: &str| {
        format!(
            "partial procedure p begin b, c := false, false; (b := true; {first}; b := false ∥ c := true; {second}; c := false) end"
        )
    };
    for text in [program("await ¬c", "await ¬b"), program("while c do nil od", "while b do nil od")]
    {
        explore(&text, &[]).shows(0, &["warning", "can deadlock", "thread 1 at line 2, thread 2"]);
    }
    explore("partial procedure p begin await b end", &[]).shows(0, &["can deadlock", "b = false"]);
    let alive = [
        program("while c do nil od", "nil"),
        "partial procedure p rely true begin await b end".into(),
        "partial procedure p begin while true do b := ¬b od end".into(),
    ];
    for text in alive {
        assert_eq!(explore(&text, &[]).shows(0, &[]).stderr, "");
    }
}

#[test]
fn flags_set_the_bounds() {
    let text = "procedure p ensures x' < 4 * 5 begin x := 0; for i in 1 .. N do x := x + 1 od end";
    explore(text, &[]).shows(0, &[NONE]);
    explore(text, &["p", "--const", "N=18..22"]).shows(1, &["with N = 20"]);
    explore(text, &["--range", "-1..30"]).shows(1, &["with N = 20"]);
    explore(text, &["--const", "N=20", "--depth", "41"]).shows(0, &["N = 20, ", "up to 41 steps"]);
    explore(text, &["--const", "N=20", "--depth", "42"]).shows(1, &[]);
    explore(text, &["--const", "N=999999", "--memory", "1"]).shows(0, &["the memory limit"]);

    explore(text, &["q"]).shows(2, &["no procedure or theorem `q`; it has: p"]);
    explore(text, &["--const", "M=1"]).shows(2, &["`M`"]);
    explore(text, &["--range", "3..1"]).shows(2, &["a range holds"]);
    explore("theorem t: term ≽ x:[true] by sorry", &["t"]).shows(2, &["is not code"]);
    explore("procedure p begin x := z end", &[]).shows(2, &["`z`"]);
}

#[test]
fn a_page_replaces_only_an_unedited_page() {
    let wrong = format!(
        "{DECLARATIONS}procedure p ensures false begin x := 1 end procedure q begin nil end"
    );
    let folder = Folder::with(&[("a.rg", &wrong)]);
    folder.run(&["explore", "a.rg", "q", "-o", "run.html"]).shows(0, &["no page was written"]);
    assert_eq!(folder.file_count(), 1);
    for _ in 0..2 {
        folder.run(&["explore", "a.rg", "-o", "run.html"]).shows(1, &["wrote run.html"]);
    }
    assert_eq!(folder.run(&["explore", "a.rg", "-o", "-"]).stdout, folder.read("run.html"));
    folder.run(&["explore", "a.rg", "-o", "a.rg"]).shows(2, &["left as it is"]);
    assert_eq!(folder.read("a.rg"), wrong);
}
