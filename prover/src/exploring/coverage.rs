//! How far a search came, in words and as data.

use rgcert_explorer::{Coverage, End, Outcome};
use serde_json::{Value, json};

/// Such as "values 0..2, every run (57 states)".
pub fn bounds_covered(outcome: &Outcome) -> String {
    // A search that tried every run covers all that a narrower one did.
    let widest_whole = outcome.coverage.iter().rposition(|it| it.end == End::Exhausted);
    let searches = &outcome.coverage[widest_whole.unwrap_or(0)..];
    let mut parts = Vec::from_iter(searches.iter().map(covered));
    if outcome.coverage.iter().any(|it| it.is_undecided || it.is_unconfirmed) {
        parts.push("runs on which a formula could not be evaluated were left out".into());
    }
    parts.join("; ")
}

fn covered(Coverage { values, states, depth, end, .. }: &Coverage) -> String {
    let range = |run: &[i64]| match run {
        [first, .., last] => format!("{first}..{last}"),
        _ => run[0].to_string(),
    };
    let values = Vec::from_iter(values.chunk_by(|a, b| a + 1 == *b).map(range)).join(", ");
    let plural =
        |count: usize, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let (runs, count) =
        (format!("runs of up to {}", plural(*depth, "step")), plural(*states, "state"));
    match end {
        _ if *states == 0 => {
            format!("values {values}, no start that is known to meet the assumptions")
        }
        End::Exhausted => format!("values {values}, every run ({count})"),
        End::Memory => format!("values {values}, {runs} ({count}, stopped at the memory limit)"),
        End::Depth | End::Steps | End::Found => format!("values {values}, {runs} ({count})"),
    }
}

pub fn coverage_json(coverage: &Coverage) -> Value {
    let end = match coverage.end {
        End::Exhausted => "exhausted",
        End::Found => "found",
        End::Depth => "depth",
        End::Steps => "steps",
        End::Memory => "memory",
    };
    json!({
        "values": coverage.values,
        "states": coverage.states,
        "depth": coverage.depth,
        "end": end,
        "undecided": coverage.is_undecided,
        "unconfirmed": coverage.is_unconfirmed,
    })
}
