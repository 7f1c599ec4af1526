//! Procedures: right ones go all the way, and a wrong one is refused in the words of the program.

use crate::run::{Folder, Run, check, rgcert, sampled, sources};
use std::fs::read_to_string;

const VARIABLES: &str = "theory T var x, y, n : int var a : array<int> ghost var g : int\n";

/// The procedures in `tests/procedures` that are to be proved.
pub fn right_ones() -> Vec<String> {
    let mut all = sources("tests/procedures");
    all.retain(|path| read_to_string(path).unwrap().starts_with("# expect: 0"));
    all
}

/// Those, and the examples that have a procedure.
pub fn all_right_ones() -> Vec<String> {
    let mut examples = sources("examples");
    examples.retain(|path| read_to_string(path).unwrap().contains("\nbegin"));
    assert_eq!(examples.len(), 20);
    [examples, right_ones()].concat()
}

pub fn check_procedure(text: &str) -> Run {
    check(format!("{VARIABLES}{text}"))
}

/// Each error as its line and its message.
fn errors(text: &str) -> Vec<String> {
    let report = Folder::with(&[("a.rg", text)]).run(&["check", "--json", "a.rg"]).json();
    let errors = report["errors"].as_array().unwrap().iter();
    errors.map(|it| format!("{}: {}", it["line"], it["message"].as_str().unwrap())).collect()
}

#[test]
fn right_ones_are_certified_reported_and_bundled() {
    for source in sampled(all_right_ones()) {
        let folder = Folder::with(&[("a.rg", &read_to_string(&source).unwrap())]);
        folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
        folder.run(&["check", "a.rgcert", "--against", "a.rg"]).shows(0, &["those of a.rg"]);
        folder.run(&["report", "a.rgcert", "-o", "a.html"]).shows(0, &[]);
        let page = folder.read("a.html");
        assert!(page.find("<h2>Program").unwrap() < page.find("<h2>Statement").unwrap());
        let exported = folder.run(&["export", "--json", "a.rgcert", "-o", "a"]).json();
        let last = exported["theorems"].as_array().unwrap().last().unwrap();
        assert!(last["satisfies"].is_string(), "{source}");
        assert!(!folder.read(exported["theory"].as_str().unwrap()).contains("op2"), "{source}");
    }
    let folder = Folder::with(&[]);
    let bundle = folder.path("all.tar.gz").to_str().unwrap().to_string();
    let all = sampled(all_right_ones());
    let arguments = ["bundle", "-o", &bundle].into_iter().chain(all.iter().map(String::as_str));
    rgcert(&Vec::from_iter(arguments)).shows(0, &[]);
    rgcert(&["verify", &bundle]).shows(0, &[]);
}

#[test]
fn a_failure_shows_the_states_in_order() {
    let run = rgcert(&["check", "tests/procedures/remove_blind.rg"]).shows(1, &[]);
    let labels =
        run.stderr.lines().filter_map(|it| it.trim().strip_prefix("= ")?.split(':').next());
    let expected = [
        "at the start",
        "line 13 has read its variables",
        "the environment",
        "line 13",
        "line 14",
        "line 15",
        "the program is wrong",
    ];
    assert_eq!(Vec::from_iter(labels.skip(1)), expected);
}

#[test]
fn one_run_reports_every_failure() {
    let text = "procedure p
        requires y ≥ 0 always y ≥ 0 ensures x' = n
        begin
          y := -1;
          x := 0;
          assert x = 1;
          while x < n
            invariant x ≥ 1
            invariant x ≤ 5
            decreases x
          do x := x + 1 od
        end";
    let expected = [
        "3: the `ensures` `x' = n` does not follow",
        "5: this statement can break the `always` `y ≥ 0`",
        "7: the assertion `x = 1` can fail",
        "9: the invariant `x ≥ 1` can fail on entry to the loop",
        "10: the invariant `x ≤ 5` is not kept by a round of the loop",
        "11: the variant `x` does not fall in each round",
    ];
    assert_eq!(errors(&format!("{VARIABLES}{text}")), expected);
}

#[test]
fn a_failure_names_the_conjunct_inside_a_definition() {
    check_procedure("def both = x ≥ 0 ∧ y ≥ 0 procedure p ensures both' begin x := 1 end")
        .shows(1, &["the conjunct that fails: y' ≥ 0"]);
}

#[test]
fn likely_mistakes_are_explained() {
    #[rustfmt::skip]
    let cases = [
        (2, "procedure p begin while x > 0 do x := x - 1 od end", "add `decreases v`"),
        (1, "procedure p guar x' > x begin x := x + 1 end", "forbids a step that changes nothing"),
        (1, "procedure p ensures x = 1 begin x := 1 end", "it has no primed variable"),
        (0, "procedure p requires x = 1 ensures x = 1 begin x := 2 end", "has no primed variable"),
        (0, "procedure p requires x < x begin nil end", "no state meets its precondition"),
        (1, "procedure p rely true ensures x' = 1 begin x := 1 end", "no code can meet"),
        (1, "procedure p guar x' ≥ x ensures x' < x begin x := x - 1 end", "no code can meet"),
        (1, "procedure q begin y := x end procedure p begin q ∥ x := 5 end", "`q` has no `rely`"),
        (1, "procedure p rely x' ≤ x + 1 ∧ y' = y ensures y' ≤ x + 1 begin y := x end", "is not transitive"),
    ];
    for (status, text, explanation) in cases {
        check_procedure(text).shows(status, &[explanation]);
    }
}

#[test]
fn misuse_is_an_error_of_the_input() {
    #[rustfmt::skip]
    let cases = [
        ("procedure p begin x := g end", "the ghost `g` would influence real code"),
        ("procedure p begin a[g] := 0 end", "the ghost `g` would influence real code"),
        ("procedure p begin if g > 0 then x := 1 fi end", "the ghost `g` would influence real code"),
        ("procedure q(var u : int) begin u := 1 end procedure p begin q(g) end", "the ghost `g`"),
        ("procedure q(var u, v : int) begin u := v end procedure p begin q(x, x) end", "passed by name twice"),
        ("procedure q(var u : int) begin u := x end procedure p begin q(x) end", "also names it itself"),
        ("procedure q(k : int) begin nil end procedure p begin q end", "takes 1 argument, not 0"),
        ("procedure p(k : int) begin k := 1 end", "this is a value"),
        ("procedure p begin p end", "cannot call itself"),
        ("procedure p begin x, x := 1, 2 end", "assigned twice"),
        ("procedure p begin for i in 1 .. 2 do i := 0 od end", "the counter of a `for`"),
        ("procedure p begin atomic assert x > 0 end end", "only assignments, conditionals and calls"),
    ];
    for (text, message) in cases {
        check_procedure(text).shows(2, &[message]);
    }
}

#[test]
fn each_running_call_has_its_own_locals() {
    let text = "procedure copy(k : int, var to : int) ensures to' = k
        begin local t : int t := k; to := t end
        procedure p ensures x' = 1 ∧ y' = 2 begin copy(1, x) ∥ copy(2, y) end";
    check_procedure(text).shows(0, &["t := k; x := t", "t_2 := k; y := t_2"]);
    check_procedure("procedure p ensures x' = 0 begin local t : int x := t end").shows(1, &[]);
}

#[test]
fn threads_keep_together_what_no_guarantee_says() {
    let text = "procedure move(var from, to : int) rely true guar from' + to' = from + to
        begin atomic from := from - 1; to := to + 1 end end
        procedure p ensures x' + y' + n' = x + y + n begin move(x, y) ∥ move(y, n) end";
    check_procedure(text).shows(0, &[]);
    check_procedure(&text.replace("x' + y' + n' = x + y + n", "x' + y' = x + y")).shows(1, &[]);
}

#[test]
fn the_argument_of_a_thread_may_change_while_it_is_read() {
    let text = "procedure set(k : int, var to : int) ensures to' = k begin to := k end
        procedure p rely x' ≥ x ∧ y' = y ∧ n' = n ensures y' ≥ x begin set(x, y) ∥ set(1, n) end";
    check_procedure(text).shows(0, &[]);
    check_procedure(&text.replace("y' ≥ x", "y' = x")).shows(1, &["does not follow"]);
}

#[test]
fn a_call_keeps_the_one_element_that_its_caller_mentions() {
    let text = "procedure q begin x := 1 end procedure p ensures a'[0] = 5 begin a[0] := 5; q end";
    check_procedure(text).shows(0, &[]);
    check_procedure(&text.replace("x := 1", "a[0] := 1")).shows(1, &[]);
}

#[test]
fn an_imported_procedure_can_be_called() {
    let library = "theory Library procedure zero(var v : int) ensures v' = 0 begin v := 0 end";
    let user =
        "theory User imports Library var x : int procedure p ensures x' = 0 begin zero(x) end";
    let folder = Folder::with(&[("Library.rg", library), ("User.rg", user)]);
    folder.run(&["check", "User.rg"]).shows(0, &["1 theorem proved"]);
    check(folder.run(&["expand", "User.rg"]).shows(0, &[]).stdout).shows(0, &["theorem p:"]);
}

#[test]
fn the_new_keywords_are_still_names() {
    let text = "theory T var begin, end, local, old, assert, procedure, let : int
        lemma same: {old < local}; end := begin + assert ≽ end := begin + assert by assert-remove
        procedure p ensures end' = procedure + let begin end := procedure + let end";
    check(text).shows(0, &["2 theorems proved"]);
}

#[test]
fn many_conditionals_and_threads_are_proved() {
    let branches = ["if y > x then x := x + 1 else x := x + 2 fi"; 50].join("; ");
    check_procedure(&format!("procedure p rely x' = x ensures x' ≥ x + 50 begin {branches} end"))
        .shows(0, &[]);
    let branch = |at| format!("if a[{at}] > 0 then x := x + 1 else y := y + 1 fi");
    let branches = Vec::from_iter((0..50).map(branch)).join("; ");
    check_procedure(&format!("procedure p ensures x' + y' = x + y + 50 begin {branches} end"))
        .shows(0, &[]);
    let threads = Vec::from_iter((0..16).map(|at| format!("a[{at}] := {at}"))).join(" ∥ ");
    check_procedure(&format!("procedure p ensures a'[0] + a'[15] = 15 begin {threads} end"))
        .shows(0, &[]);
}

#[test]
fn the_output_says_that_ghosts_are_part_of_the_code() {
    rgcert(&["check", "examples/counter.rg"])
        .shows(0, &["`add_two` is about the code with its ghosts u, v"]);
    rgcert(&["check", "--brief", "examples/counter.rg"]).shows(0, &["with its ghosts u, v"]);
    let report = rgcert(&["check", "--json", "examples/counter.rg"]).json();
    assert_eq!(report["files"][0]["theorems"][1]["ghosts"], serde_json::json!(["u", "v"]));
}

#[test]
fn the_brief_form_has_contracts_and_the_definitions_that_they_need() {
    let text = "def big = x > 9 def unused = y > 0\nprocedure p\n  ensures big'\nbegin x := 10 end";
    let folder = Folder::with(&[("a.rg", &format!("{VARIABLES}{text}"))]);
    let expected = "theory T\ndef big : pred = x > 9\n\nprocedure p\n  ensures big'\n  proved\n\na.rg: 1 theorem proved\n";
    assert_eq!(folder.run(&["check", "--brief", "a.rg"]).stdout, expected);
    // The text in a certificate is unchecked, so its statement is shown instead.
    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    let brief = folder.run(&["check", "--brief", "a.rgcert"]).shows(0, &["x:[big'] ≽ x := 10"]);
    assert!(!brief.stdout.contains("procedure") && !brief.stdout.contains("unused"));
}

#[test]
fn the_report_has_each_condition_with_what_proved_it() {
    let folder = Folder::with(&[("a.rg", include_str!("../procedures/calls.rg"))]);
    folder.run(&["report", "a.rg", "-o", "a.html"]).shows(0, &[]);
    let page = folder.read("a.html");
    let condition = page.lines().find(|it| it.contains("≤ y * y") && it.contains("follows"));
    assert!(condition.unwrap().contains(", square-mono</span>"), "{condition:?}");
}
