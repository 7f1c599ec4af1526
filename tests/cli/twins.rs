//! Wrong twins: right procedures with one change each.

use crate::run::check;

/// A source, a text in it, what replaces that text, and a part of the error.
type Twin = (&'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
const SMALL: &[Twin] = &[
    ("examples/remove", "decreases w", "decreases pw", "the variant `pw` does not fall"),
    ("examples/counter", "atomic x := x + 1; mine := mine + 1 end", "x := x + 1; mine := mine + 1", "can break the `always`"),
    ("examples/maximum", "if m = seen then m := a[i] fi", "m := a[i]", "can break the guarantee `m' ≥ m`"),
    ("examples/search", "guar mine' ≤ mine", "", "this thread can break the rely `theirs' ≤ theirs` of `scan`"),
    ("examples/search", "scan(1, ot, et)", "scan(2, ot, et)", "the `requires` `parity ≤ 1` of `scan` can fail"),
    ("examples/sieve", "k := i;", "k := 1;", "the invariant `k ≥ i` can fail on entry"),
    ("examples/parallel_sum", "add_up(N div 2, N, right)", "add_up(N div 2, N - 1, right)", "can fail"),
    ("examples/add_all", "atomic x := x + 1; done := done ∪ {me} end", "x := x + 1; done := done ∪ {me}", "can break the `always`"),
    ("examples/euclid", "m, n := n, m mod n", "m := n; n := m mod n", "is not kept by a round"),
    ("examples/power", "result * b, n - 1", "result * b, n - 2", "is not kept by a round"),
    ("tests/procedures/counting", "if b[i] = 0 then", "if b[i] ≤ 0 then", "is not kept by a round"),
    ("tests/procedures/binary_search", "lo := mid + 1", "lo := mid", "the variant `hi - lo` does not fall"),
    ("tests/procedures/binary_search", "a[mid] < key", "a[mid] ≤ key", "is not kept by a round"),
    ("tests/procedures/partition", "a[i], a[split] := a[split], a[i]", "a[i] := a[split]; a[split] := a[i]", "is not kept by a round"),
    ("tests/procedures/insertion_sort", "j > 0 ∧", "j > 1 ∧", "the invariant `sorted(i)` is not kept"),
    ("tests/procedures/fill", "a[i] := square", "a := a[i ↦ square]", "this statement can break the guarantee"),
    ("tests/procedures/fill", "a[i] := a[i] + 1", "a[i] := a[i + 1]", "another of these threads can break the rely"),
    ("tests/procedures/transfers", "from ≥ amount", "from ≥ 0", "can break the `always` `from ≥ 0`"),
    ("tests/procedures/reads", "z' ≥ 2 * x", "z' mod 2 = 0", "the `ensures` `z' mod 2 = 0` does not follow"),
    ("tests/procedures/calls", "t := p; p := q; q := t", "p := q; q := p", "the `ensures` `q' = p` does not follow"),
    ("tests/procedures/root", "≤ n invariant", "< n invariant", "does not follow"),
    ("tests/procedures/loops", "then break fi", "then at := at + 1; break fi", "does not follow"),
    ("tests/procedures/loops", "x := x - 2 until", "x := x - 0 until", "the variant `x` does not fall"),
    ("tests/procedures/loops", "decreases N - i", "decreases -i", "can become negative"),
    ("tests/procedures/loops", "or else raised[1]", "∨ raised[1]", "the `ensures` `x' = 1` does not follow"),
    ("tests/procedures/results", "ok := cas(x, seen, seen + 1)", "x, ok := seen + 1, true", "can break the guarantee"),
    ("tests/procedures/results", "ticket := fetch_add(x, 1)", "ticket := x; x := ticket + 1", "can break the guarantee"),
];

/// The replacements of [`SMALL`] that leave the program right.
const ONLY_MISANNOTATED: [&str; 3] = ["decreases pw", "", "decreases -i"];

/// Each has a run that breaks its contract.
#[rustfmt::skip]
const GALLERY: &[Twin] = &[
    ("examples/peterson", "turn := 1 - me", "turn := me", "this statement can break"),
    ("examples/dekker", "while theirs invariant", "while theirs ∧ turn ≠ me invariant", "can break the `always`"),
    ("examples/spin_lock", "atomic busy := test_and_set(locked); if ¬busy then owner := me fi end", "busy := locked; if ¬busy then locked, owner := true, me fi", "can break the guarantee"),
    ("examples/ticket_lock", "atomic ticket := fetch_add(next, 1); drawer[ticket] := me end", "ticket := next; next, drawer[ticket] := ticket + 1, me", "this statement can break"),
    ("examples/bank", "acquire(me, locked, owner);\n  saved := current ≥ sum;", "saved := current ≥ sum;\n  acquire(me, locked, owner);", "can break the guarantee `current ≥ 0 ⇒ current' ≥ 0`"),
    ("examples/semaphore", "until seen > 0", "until seen ≥ 0", "can break the `always`"),
    ("examples/readers_writers", "await ¬writing ∧ readers = {}", "await ¬writing", "can break the `always` `consistent`"),
    ("examples/barrier", "for other in 1 .. N ", "for other in 1 .. N - 1 ", "does not follow"),
    ("examples/ring_buffer", "sent - taken = size do", "sent - taken = size + 1 do", "can break the `always` `filled`"),
    ("examples/sequence_lock", "before mod 2 = 0 and then ", "", "the `ensures` `d' = 0` does not follow"),
    ("examples/treiber", "done := cas(top, seen, below)", "done, top := true, below", "`always` `linked`"),
];

fn wrong_text(&(path, right, wrong, _): &Twin) -> String {
    let text =
        std::fs::read_to_string(format!("{}/{path}.rg", env!("CARGO_MANIFEST_DIR"))).unwrap();
    assert!(text.contains(right), "{path}");
    text.replace(right, wrong)
}

#[test]
fn each_wrong_twin_is_refused_in_the_words_of_the_program() {
    for twin in SMALL {
        let run = check(wrong_text(twin)).shows(1, &[twin.3, "at the start: "]);
        let verdict = if ONLY_MISANNOTATED.contains(&twin.2) { "no wrong run" } else { "is wrong" };
        assert!(run.stderr.contains(verdict), "{}", run.stderr);
        assert!(!run.stderr.contains("proviso") && !run.stderr.contains("code-"), "{}", run.stderr);
    }
}

#[test]
fn each_algorithm_of_the_gallery_has_a_twin_that_is_refused_with_a_run() {
    for twin in GALLERY {
        check(wrong_text(twin)).shows(1, &[twin.3, "= the program is wrong: ", "  step | "]);
    }
}
