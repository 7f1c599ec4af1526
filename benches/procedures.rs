//! The time and memory of `rgcert check` on procedures: the examples, and generated ones of two sizes.
//!
//! `cargo bench --bench procedures`

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use wait4::Wait4;

/// The least of so many measurements counts, since noise only ever adds.
const RUNS: usize = 3;

struct Workload {
    name: &'static str,
    source: fn(usize) -> String,
    sizes: [usize; 2],
}

const WORKLOADS: [Workload; 4] = [
    Workload { name: "assignments", source: assignments, sizes: [50, 500] },
    Workload { name: "conditionals", source: conditionals, sizes: [5, 50] },
    Workload { name: "threads", source: threads, sizes: [4, 16] },
    Workload { name: "calls as threads", source: calls, sizes: [4, 16] },
];

fn joined(count: usize, separator: &str, part: impl Fn(usize) -> String) -> String {
    Vec::from_iter((0..count).map(part)).join(separator)
}

fn assignments(count: usize) -> String {
    let body = joined(count, ";\n", |_| "x := x + 1".into());
    format!(
        "theory T var x, y : int procedure p rely x' = x ∧ y' ≥ y guar x' ≥ x ensures x' = x + {count}
         begin {body} end"
    )
}

fn conditionals(count: usize) -> String {
    let body = joined(count, ";\n", |at| format!("if y > {at} then x := x + 1 else x := x + 2 fi"));
    format!(
        "theory T var x, y : int procedure p rely x' = x ∧ y' ≥ y guar x' ≥ x
         ensures x + {count} ≤ x' ≤ x + 2 * {count} begin {body} end"
    )
}

fn threads(count: usize) -> String {
    let variables = joined(count, ", ", |at| format!("x{at}"));
    let ensured = joined(count, " ∧ ", |at| format!("x{at}' = x{at} + 1"));
    let body = joined(count, " ∥ ", |at| format!("x{at} := x{at} + 1"));
    format!("theory T var {variables} : int procedure p ensures {ensured} begin {body} end")
}

fn calls(count: usize) -> String {
    let body = joined(count, " ∥ ", |at| format!("raise({at})"));
    format!(
        "theory T var m : int
         procedure raise(k : int) rely m' ≥ m guar m' ≥ m ensures m' ≥ k
         begin local seen : int seen := k; atomic m := max(m, seen) end end
         procedure p ensures m' ≥ max(m, {count} - 1) begin {body} end"
    )
}

/// Processor seconds, and peak megabytes.
fn cost(source: &Path) -> io::Result<[f64; 2]> {
    let mut least = [f64::INFINITY; 2];
    for _ in 0..RUNS {
        let mut program = Command::new(env!("CARGO_BIN_EXE_rgcert"));
        let ended = program.arg("check").arg(source).stdout(Stdio::null()).spawn()?.wait4()?;
        if !ended.status.success() {
            return Err(io::Error::other(format!("`rgcert check` failed: {}", ended.status)));
        }
        least[0] = least[0].min((ended.rusage.utime + ended.rusage.stime).as_secs_f64());
        least[1] = least[1].min(ended.rusage.maxrss as f64 / 1e6);
    }
    Ok(least)
}

fn main() -> io::Result<()> {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let examples = std::fs::read_dir("examples")?.map(|entry| Ok(entry?.path()));
    for path in examples.collect::<io::Result<BTreeSet<_>>>()? {
        if std::fs::read_to_string(&path)?.contains("\nbegin")
            && path.extension() == Some("rg".as_ref())
        {
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            let [seconds, megabytes] = cost(&path)?;
            writeln!(io::stdout(), "{name:18}{seconds:6.2} s {megabytes:5.0} MB")?;
        }
    }
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("workload.rg");
    for Workload { name, source, sizes } in WORKLOADS {
        let [small, large] =
            sizes.map(|size| std::fs::write(&path, source(size)).and_then(|()| cost(&path)));
        let ([small, _], [seconds, megabytes]) = (small?, large?);
        let growth = format!("{:.1} times the time of {}", seconds / small, sizes[0]);
        writeln!(
            io::stdout(),
            "{name:18}{seconds:6.2} s {megabytes:5.0} MB for {}; {growth}",
            sizes[1]
        )?;
    }
    Ok(())
}
