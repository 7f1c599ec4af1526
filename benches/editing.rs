//! An edit to one of 200 theorems, answered by the language server, against a full check.

// Each of these two has parts that only its other users need.
#[allow(dead_code)]
#[path = "../tests/lsp/client.rs"]
mod client;
#[allow(dead_code)]
mod timing;

use client::Client;
use std::process::Command;
use std::time::Instant;
use timing::Result;

const THEOREMS: usize = 200;
const RUNS: usize = 5;
const EDITS: usize = 20;
const LEAST_RATIO: f64 = 20.0;

/// One of five kinds of theorem, which the gallery has too. No two have the same `k`.
fn theorem(at: usize, k: usize) -> String {
    match at % 5 {
        0 => format!(
            "theorem t{at}: rely (x' ≥ x ∧ y' = y) ⋒ y:[y' mod 2 = 0] ≽ y := 2 * x + 2 * {k}
  by rely-guar-assign(p1: λ k . k mod 2 = 0)"
        ),
        1 => format!(
            "theorem t{at}: rely quiet ⋒ x,y:[x' = {k} ∧ y' = {k} + 1] ≽ x := {k}; y := x + 1
proof
    rely quiet ⋒ x,y:[x' = {k} ∧ y' = {k} + 1]
  ≽ by spec-seq-introduce(q1: x' = {k})
    rely quiet ⋒ x,y:[x' = {k}]; {{x = {k}}}; x,y:[x' = x ∧ y' = {k} + 1]
  ≽ by frame-reduce, frame-restrict(Y: {{x}})
    rely quiet ⋒ x:[x' = {k}]; {{x = {k}}}; y:[y' = {k} + 1]
  ≽ by local-expr-assign
    rely quiet ⋒ x := {k}; {{x = {k}}}; y:[y' = {k} + 1]
  ≽ by local-expr-assign, rely-remove
    x := {k}; y := x + 1
qed"
        ),
        2 => format!(
            "lemma t{at} (n : int): n ≥ 0 ⇒ 2 * (∑ j ∈ {{1 .. n}} . j + {k}) = n * (n + 1 + 2 * {k})
  by induction(n)"
        ),
        3 => format!(
            "procedure t{at}
  requires 0 ≤ x ≤ {k}
  ensures y' = y + 2 * ({k} - x)
begin
  while x < {k}
    invariant x ≤ {k} ∧ y - 2 * x = old(y) - 2 * old(x)
    decreases {k} - x
  do
    x := x + 1;
    y := y + 2
  od
end"
        ),
        _ => format!(
            "procedure t{at}
  rely x' ≥ x ∧ y' = y
  guar x' ≥ x
  ensures x' ≥ {k} ∧ y' ≤ x'
begin
  atomic if x < {k} then x := {k} fi end;
  y := x
end"
        ),
    }
}

fn main() -> Result<()> {
    let mut theorems = Vec::from_iter((0..THEOREMS).map(|at| theorem(at, at + 1)));
    let source = |theorems: &[String]| {
        format!(
            "theory Many\nvar x, y : int\ndef quiet = x' = x ∧ y' = y\n\n{}\n",
            theorems.join("\n\n")
        )
    };
    let mut client = Client::start(&[("many.rg", &source(&theorems))]);
    let mut check = Command::new(env!("CARGO_BIN_EXE_rgcert"));
    check.arg("check").arg(client.path("many.rg"));
    let runs = (0..RUNS).map(|_| Ok(timing::run(&mut check)?.0)).collect::<Result<Vec<_>>>()?;
    let full = timing::median(&runs).elapsed;

    // From sending the text to its last diagnostics.
    let mut answer = |theorems: &[String], attempts: usize| -> Result<f64> {
        let (text, start) = (source(theorems), Instant::now());
        client.write("many.rg", &text);
        let status = client.status("many.rg");
        if status["verdict"] != "proved" || status["attempted"] != attempts {
            return Err(format!("the server answered {status}").into());
        }
        Ok(start.elapsed().as_secs_f64())
    };
    let opening = answer(&theorems, THEOREMS)?;
    let mut edits = Vec::new();
    for edit in 0..EDITS {
        // The stride meets each kind equally often.
        let at = edit * 11 % THEOREMS;
        theorems[at] = theorem(at, 1_000 + edit);
        edits.push(answer(&theorems, 1)?);
    }
    edits.sort_by(f64::total_cmp);
    let median = edits[EDITS / 2];
    let mut blanks = Vec::new();
    for _ in 0..EDITS {
        theorems[0].insert(0, '\n');
        blanks.push(answer(&theorems, 0)?);
    }
    blanks.sort_by(f64::total_cmp);

    timing::heading(&["200 theorems", "ms", "times faster than `rgcert check`"]);
    let rows = [
        ("`rgcert check`", full),
        ("opening the file", opening),
        ("the median edit", median),
        ("the slowest edit", edits[EDITS - 1]),
        ("a blank line, which affects no proof", blanks[EDITS / 2]),
    ];
    for (what, seconds) in rows {
        println!("| {what} | {:.0} | {:.1} |", 1e3 * seconds, full / seconds);
    }
    if full / median < LEAST_RATIO {
        return Err(format!("an edit should be at least {LEAST_RATIO} times faster").into());
    }
    Ok(())
}
