//! The analysis for editors: what it tells, what it proves again, and that it agrees with `certify`.

use rgcert_prover::analysis::{self, Analyser, Analysis, Cancellation, Cancelled, Verdict};
use rgcert_prover::{Diagnostic, Options, Source, Span, certify_from};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

type Files = BTreeMap<PathBuf, String>;

const PROGRAM: &str = "theory Main imports Shared
var x, y : int
def limit = 10
def grows = x' ≥ x

lemma small: limit < 11 by logic
lemma smaller: limit < 12 by logic using small
lemma doubled (n : int): double(n) = n + n by logic

procedure raise
  rely grows
  guar grows
  ensures x' > x
begin
  atomic x := x + 1 end
end

procedure both
  ensures x' > x
begin
  raise() ∥ raise()
end
";

fn shared() -> Files {
    Files::from([("Shared.rg".into(), "theory Shared def double(n : int) = 2 * n".into())])
}

fn source(text: &str) -> Arc<Source> {
    Source::new("main.rg".as_ref(), text).into()
}

fn analyse_with(analyser: &Analyser, text: &str, files: &Files) -> Analysis {
    analyser.analyse(&source(text), files, &Cancellation::default(), &|_| {}).unwrap()
}

fn analyse(text: &str) -> Analysis {
    analyse_with(&Analyser::default(), text, &shared())
}

fn text_of(source: &Source, span: Span) -> &str {
    &source.text[span.start..span.end]
}

fn verdicts(analysis: &Analysis) -> Vec<(&str, Verdict)> {
    analysis.theorems.iter().map(|it| (it.name.as_str(), it.verdict)).collect()
}

/// All that it says, apart from how much work it was.
fn contents(analysis: &Analysis) -> String {
    let findings = analysis.findings.iter().map(|it| {
        format!("{:?} {:?} {:?} {:?}\n", it.diagnostic.problem, it.counterexample, it.hints, it.run)
    });
    let theorems = analysis.theorems.iter();
    let theorems =
        theorems.map(|it| format!("{:?}\n", (&it.name, it.span, it.verdict, &it.checks)));
    let types = analysis.types.iter().map(|it| format!("{:?} {}\n", it.span, it.ty));
    findings.chain(theorems).chain(types).collect()
}

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

#[test]
fn an_edit_costs_only_the_proofs_that_it_affects() {
    let analyser = Analyser::default();
    let first = analyse_with(&analyser, PROGRAM, &shared());
    assert!(
        first.theorems.iter().all(|it| it.verdict == Verdict::Proved) && first.proved == 5,
        "{}",
        contents(&first)
    );
    for (old, new, proofs) in [
        ("theory Main", "# A comment moves everything.\n\ntheory Main", 0),
        ("lemma small", "def unused = 1 const C : int lemma small", 0),
        ("limit < 11 by logic", "limit < 11 by  logic", 1),
        ("limit < 11", "limit ≤ 10", 2),
        ("def limit = 10", "def limit = 9", 2),
        ("def grows = x' ≥ x", "def grows = x ≤ x'", 2),
        ("x + 1 end", "x + 1 end; assert true", 1),
        ("raise() ∥ raise()", "raise(); raise()", 1),
        ("def limit = 10", "def limit = ", 0),
        ("var x, y", "var x, y, z", 5),
    ] {
        let text = PROGRAM.replacen(old, new, 1);
        let edited = analyse_with(&analyser, &text, &shared());
        assert_eq!(edited.proved, proofs, "for `{new}`");
        assert_eq!(contents(&edited), contents(&analyse(&text)), "for `{new}`");
        assert_eq!(analyse_with(&analyser, PROGRAM, &shared()).proved, 0);
    }
    let tripled =
        Files::from([("Shared.rg".into(), "theory Shared def double(n : int) = 3 * n".into())]);
    let edited = analyse_with(&analyser, PROGRAM, &tripled);
    assert_eq!((edited.proved, verdicts(&edited)[2]), (1, ("doubled", Verdict::Refused)));
}

#[test]
fn half_a_statement_in_one_procedure_costs_the_others_nothing() {
    let copy = |name: &str| {
        format!("procedure {name} ensures y' = x begin local t : int; t := x; y := t end\n")
    };
    let (analyser, text) =
        (Analyser::default(), format!("{PROGRAM}{}{}", copy("one"), copy("two")));
    assert_eq!(analyse_with(&analyser, &text, &shared()).proved, 7);
    for typed in ["t := x; if", "t := x; if t >", "t := x; if t > 0 then"] {
        let edited = analyse_with(&analyser, &text.replacen("t := x;", typed, 1), &shared());
        let expected = [("one", Verdict::Unusable), ("two", Verdict::Proved)];
        assert_eq!((edited.proved, &verdicts(&edited)[5..]), (0, &expected[..]));
    }
}

#[test]
fn a_caller_is_proved_again_when_only_the_contract_of_its_callee_changes() {
    let text = "theory T var x : int
        procedure set ensures x' = 1 begin x := 1 end
        procedure caller ensures x' = 1 begin local set : int; set() end";
    let analyser = Analyser::default();
    assert_eq!(verdicts(&analyse_with(&analyser, text, &shared()))[1].1, Verdict::Proved);
    let weaker = analyse_with(&analyser, &text.replacen("x' = 1", "x' ≥ 1", 1), &shared());
    assert_eq!(verdicts(&weaker), [("set", Verdict::Proved), ("caller", Verdict::Refused)]);
}

#[test]
fn a_refusal_is_kept_too() {
    let (analyser, wrong) = (Analyser::default(), PROGRAM.replace("x + 1 end", "x - 1 end"));
    assert!(analyse_with(&analyser, &wrong, &shared()).findings[0].run.is_some());
    let edited = wrong.replace("limit < 12", "limit < 1200");
    let again = analyse_with(&analyser, &edited, &shared());
    assert_eq!((again.proved, contents(&again)), (1, contents(&analyse(&edited))));
}

/// Each edit stays for the next few, so that errors pile up and are mended.
#[test]
fn after_any_edits_it_says_what_a_new_analyser_says() {
    let extra = "
def total(n : int) : int decreases n = if n ≤ 0 then 0 else n + total(n - 1) fi
lemma first: total(1) = 1 by logic
lemma weaker: {x > 1}; term ≽ {x > 0}; term by assert-weaken
lemma again: {x > 1}; term ≽ {x > 0}; term by ?
lemma unsure: y' ≥ y ≡ grows by sorry
lemma trusting: grows ≡ y' ≥ y by logic using unsure, small
procedure inline ensures x' = 1 ∧ y' = 1 begin
  x := 1
  ∥ y := 1
end
";
    let (whole, analyser) = (format!("{PROGRAM}{extra}"), Analyser::default());
    let lines = Vec::from_iter(whole.lines());
    let edits: [fn(&str) -> String; 5] = [
        |_| String::new(),
        |line| format!("\n{line}"),
        |line| line.replace('1', "0").replace('≥', "≤"),
        |line| line[..line.floor_char_boundary(line.len() * 2 / 3)].into(),
        |line| format!("{line}\n{line}"),
    ];
    let (mut random, mut latest, mut saved) = (fastrand::Rng::with_seed(1), Vec::new(), 0);
    for _ in 0..40 {
        latest.insert(0, (random.usize(1..lines.len()), edits[random.usize(..edits.len())]));
        latest.truncate(3);
        let mut edited = Vec::from_iter(lines.iter().map(|it| it.to_string()));
        latest.iter().for_each(|&(at, edit)| edited[at] = edit(lines[at]));
        let text = edited.join("\n");
        let (old, new) = (analyse_with(&analyser, &text, &shared()), analyse(&text));
        assert_eq!(contents(&old), contents(&new), "{text}");
        saved += new.proved - old.proved;
    }
    assert!(saved > 60);
}

#[test]
fn its_findings_are_those_of_certify() {
    let paths = repository("tests/diagnostics").read_dir().unwrap().map(|it| it.unwrap().path());
    let paths = Vec::from_iter(paths.filter(|it| it.extension().is_some_and(|it| it == "rg")));
    assert!(paths.len() > 15);
    for path in paths {
        let text = std::fs::read_to_string(&path).unwrap();
        let options = Options { warnings: true, progress: &drop };
        let certified = certify_from(&source(&text), &Files::new(), &options);
        let (is_proved, expected) =
            (certified.is_ok(), certified.map_or_else(|it| it, |it| it.warnings));
        let found = Vec::from_iter(analyse(&text).findings.into_iter().map(|it| it.diagnostic));
        // Beside errors it has more warnings, and a run adds to the details.
        let headline = |it: &Diagnostic| format!("{:?} {}", it.problem.span, it.problem.message);
        let found = Vec::from_iter(found.iter().map(headline));
        let compared = if is_proved { found.len() } else { expected.len() };
        assert_eq!(found[..compared], Vec::from_iter(expected.iter().map(headline)), "{path:?}");
    }
}

#[test]
fn a_theorem_is_no_better_than_what_it_rests_on() {
    let analysis = analyse(
        "theory T  const a, b : bool
        lemma wrong: a by logic
        lemma assumed: b by sorry
        lemma of_wrong: a ∨ b by logic using wrong
        lemma of_assumed: a ∨ b by logic using assumed
        lemma twice_removed: b ∨ a by logic using of_assumed
        lemma mistyped: a + 1 by logic
        lemma of_mistyped: true by mistyped
        lemma unfinished: (
        lemma right: a ∨ ¬a by logic",
    );
    use Verdict::*;
    let found = Vec::from_iter(analysis.theorems.iter().map(|it| it.verdict));
    assert_eq!(found, [Refused, Hole, Hole, Hole, Hole, Unusable, Unusable, Unusable, Proved]);
    let caller = analyse(&PROGRAM.replace("x + 1 end", "x - 1 end"));
    assert_eq!(verdicts(&caller)[3..], [("raise", Refused), ("both", Hole)]);
}

#[test]
fn each_step_has_a_verdict_and_an_open_one_has_hints() {
    let text = "theory T var x : int
        theorem t: {x > 2}; term ≽ term proof
            {x > 2}; term
          ≽ by assert-weaken
            {x > 1}; term
          ≽ by assert-weaken
            {x > 3}; term
          ≽ by sorry
            {x > 0}; term
          ≽ by ?
            term
        qed";
    let analysis = analyse(text);
    let checks = analysis.theorems[0].checks.iter();
    let checks = Vec::from_iter(checks.map(|it| (&text[it.span.start..it.span.end], it.verdict)));
    use Verdict::*;
    let weaken = "by assert-weaken";
    assert_eq!(
        checks,
        [(weaken, Proved), (weaken, Refused), ("by sorry", Hole), ("by ?", Refused)]
    );
    let [value] = &analysis.findings[0].counterexample[..] else {
        panic!("{}", contents(&analysis))
    };
    assert!(value.name == "x" && ["2", "3"].contains(&&*value.value) && value.state.is_some());
    let filled = text.replace("by ?", &analysis.findings[1].hints[0]);
    assert_eq!(analyse(&filled).theorems[0].checks[3].verdict, Proved);
}

#[test]
fn each_condition_has_a_verdict_and_a_wrong_program_a_run() {
    let analysis = analyse(
        "theory T var x : int
        procedure p(n : int)
          requires n = 5 ∧ x = 0
          guar x' ≥ x
          ensures x' = n + 1
        begin
          atomic x := n end
        end",
    );
    let verdict = |claim: &str| {
        analysis.theorems[0].checks.iter().find(|it| it.claim == claim).map(|it| it.verdict)
    };
    assert_eq!(verdict("this statement keeps the guarantee `x' ≥ x`"), Some(Verdict::Proved));
    assert_eq!(verdict("the `ensures` `x' = n + 1` follows"), Some(Verdict::Refused));
    let finding = &analysis.findings[0];
    let values =
        finding.counterexample.iter().map(|it| (it.state.as_deref(), &*it.name, &*it.value));
    let expected = [(None, "n", "5"), (Some("at the start"), "x", "0"), (Some("line 7"), "x", "5")];
    assert_eq!(Vec::from_iter(values), expected);
    let step = &finding.run.as_ref().unwrap().steps[0];
    assert_eq!((step.line, &step.state[0].data), (Some(7), &5.into()));
}

#[test]
fn names_have_types() {
    let analysis = analyse(
        "theory T var s : set<int>, m[int] : bool
        def has(k : int) = ∃ j ∈ s . j = k
        lemma l: true proof let both = s' ⊆ s by logic
        qed
        procedure p begin local t : array<int>; nil end",
    );
    let types =
        analysis.types.iter().map(|it| format!("{}: {}", text_of(&it.source, it.span), it.ty));
    let expected = "s: set<int>, m: family of bool, has: int -> pred, k: int, j: int, both: rel, t: array<int>";
    assert_eq!(Vec::from_iter(types).join(", "), expected);
}

#[test]
fn the_outline_proves_nothing() {
    let outline =
        analysis::outline(&source(&PROGRAM.replace("limit < 11", "limit + true")), &shared());
    assert_eq!(
        verdicts(&outline)[..2],
        [("small", Verdict::Unusable), ("smaller", Verdict::Pending)]
    );
    assert_eq!((outline.proved, outline.findings.len(), outline.sources.len()), (0, 1, 2));
}

#[test]
fn it_tells_what_is_known_before_slow_work() {
    let (told, text) = (Mutex::new(Vec::new()), PROGRAM.replace("x + 1 end", "x - 1 end") + "def");
    let note = |it: &Analysis| {
        let has_run = it.findings.iter().any(|it| it.run.is_some());
        told.lock().unwrap().push((verdicts(it)[3].1, it.findings.len() > 1, has_run));
    };
    let last =
        Analyser::default().analyse(&source(&text), &shared(), &Cancellation::default(), &note);
    note(&last.unwrap());
    use Verdict::*;
    let expected = [(Pending, false, false), (Refused, true, false), (Refused, true, true)];
    assert_eq!(told.into_inner().unwrap(), expected);
}

#[test]
fn cancelled_work_leaves_nothing_wrong_behind() {
    let wrong = PROGRAM.replace("x + 1 end", "x - 1 end");
    // Before the proofs, before the search for a run, and while the proofs are under way.
    for (stage, is_racing) in
        [(Verdict::Pending, false), (Verdict::Refused, false), (Verdict::Pending, true)]
    {
        let (analyser, cancellation) = (Analyser::default(), Cancellation::default());
        let cancel = |it: &Analysis| {
            let cancellation = cancellation.clone();
            if verdicts(it)[3].1 == stage && is_racing {
                std::thread::spawn(move || {
                    std::thread::sleep(std::time::Duration::from_millis(5));
                    cancellation.cancel();
                });
            } else if verdicts(it)[3].1 == stage {
                cancellation.cancel();
            }
        };
        let first = analyser.analyse(&source(&wrong), &shared(), &cancellation, &cancel);
        assert!(is_racing || first.err() == Some(Cancelled));
        let second = analyse_with(&analyser, &wrong, &shared());
        assert_eq!(contents(&second), contents(&analyse(&wrong)));
        assert!(stage == Verdict::Pending || second.proved == 0);
    }
}

fn known(text: &str, at: &str) -> Option<Vec<String>> {
    let offset = text.rfind(at).unwrap();
    analysis::known_at(&source(text), &shared(), offset, &Cancellation::default())
        .map(|it| it.facts)
}

#[test]
fn what_is_known_at_a_statement_has_survived_the_environment() {
    let text = std::fs::read_to_string(repository("examples/remove.rg")).unwrap();
    let facts = known(&text, "atomic").unwrap();
    for fact in ["w ⊆ pw", "nw = pw - {i}", "w ⊆ old(w)"] {
        assert!(facts.contains(&fact.into()), "{facts:?}");
    }
    // Another thread may have taken `i` out since the guard was read, or changed `w` since `pw` was.
    assert!(!facts.iter().any(|it| ["i ∈ w", "pw = w", "w = pw"].contains(&&**it)), "{facts:?}");
    assert_eq!(known(&text, "rely"), None);
}

#[test]
fn what_is_known_includes_guards_invariants_and_calls() {
    let text = format!(
        "{PROGRAM}
        procedure count(n : int) requires n ≥ 0 begin
          local i : int
          i := 0;
          while i < n invariant i ≤ n decreases n - i do i := i + 1 od;
          raise();
          y := 7
        end"
    );
    let has = |at: &str, fact: &str| {
        let facts = known(&text, at).unwrap();
        assert!(facts.contains(&fact.into()), "{fact} is not in {facts:?}");
    };
    has("while", "i = 0");
    has("i := i + 1", "i < n");
    has("raise", "i ≤ n");
    has("y := 7", "x > old(x)");
}

#[test]
fn what_is_known_is_said_once_and_in_the_authors_words() {
    let text = std::fs::read_to_string(repository("examples/bank.rg")).unwrap();
    assert_eq!(
        known(&text, "saved := current").unwrap(),
        ["holds(me)", "current + savings = total"]
    );
    assert_eq!(known(&text, "acquire").unwrap()[..2], ["¬holds(me)", "balanced"]);
}
