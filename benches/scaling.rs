//! How CPU time and peak memory grow when the input is ten times as large.
//!
//! `cargo bench --bench scaling [-- WORKLOAD... COMMAND...]`

#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod workloads;

use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use wait4::Wait4;
use workloads::{Workload, framed, net_growth, statements, steps, theorems, variables};

const GROWTH: f64 = 10.0;
const ALLOWED: f64 = 12.0;
/// The least of so many measurements counts, since noise only ever adds.
const RUNS: usize = 5;
/// Runs in one measurement of each size. A single short run would slip between the disturbances
/// that a long one cannot avoid.
const REPEATS: [usize; 3] = [3, 8, 1];
const COMMANDS: [&str; 3] = ["check", "certify", "export"];

const WORKLOADS: &[Workload] = &[
    Workload { name: "theorems", source: theorems, sizes: [1, 100, 1_000] },
    Workload { name: "steps", source: steps, sizes: [1, 500, 5_000] },
    // Each step repeats the whole program, so the source grows with the square of this size.
    Workload { name: "statements", source: statements, sizes: [1, 60, 190] },
    Workload { name: "variables", source: variables, sizes: [1, 900, 9_000] },
    Workload { name: "framed", source: framed, sizes: [1, 600, 6_000] },
];

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

fn run_once(command: &str, source: &Path) -> io::Result<Cost> {
    let folder = tempfile::tempdir()?;
    let mut program = Command::new(env!("CARGO_BIN_EXE_rgcert"));
    program.arg(command).arg(source).stdout(Stdio::null());
    if command != "check" {
        program.arg("-o").arg(folder.path().join("output"));
    }
    let ended = program.spawn()?.wait4()?;
    if !ended.status.success() {
        return Err(io::Error::other(format!("`rgcert {command}` failed: {}", ended.status)));
    }
    let seconds = (ended.rusage.utime + ended.rusage.stime).as_secs_f64();
    Ok(Cost { seconds, megabytes: ended.rusage.maxrss as f64 / 1e6 })
}

/// The mean time of several runs, and their least memory.
fn run_repeatedly(command: &str, source: &Path, repeats: usize) -> io::Result<Cost> {
    let mut total = Cost { seconds: 0.0, megabytes: f64::INFINITY };
    for _ in 0..repeats {
        let cost = run_once(command, source)?;
        total.seconds += cost.seconds / repeats as f64;
        total.megabytes = total.megabytes.min(cost.megabytes);
    }
    Ok(total)
}

/// The sizes take turns, so that a busy spell of the machine does not fall on one alone.
fn measure(workload: &Workload, command: &str) -> io::Result<[Cost; 3]> {
    let folder = tempfile::tempdir()?;
    let source = folder.path().join("workload.rg");
    let mut costs = [Cost { seconds: f64::INFINITY, megabytes: f64::INFINITY }; 3];
    for _ in 0..RUNS {
        for ((least, size), repeats) in costs.iter_mut().zip(workload.sizes).zip(REPEATS) {
            std::fs::write(&source, (workload.source)(size))?;
            let cost = run_repeatedly(command, &source, repeats)?;
            least.seconds = least.seconds.min(cost.seconds);
            least.megabytes = least.megabytes.min(cost.megabytes);
        }
    }
    Ok(costs)
}

/// Prints one line, and tells whether the growth is within bounds.
fn compare(workload: &Workload, command: &str) -> io::Result<bool> {
    let costs = measure(workload, command)?;
    let mut line = format!("{:10}  {command:7}", workload.name);
    let mut is_within = true;
    for measured @ [_, small, large] in [costs.map(|it| it.seconds), costs.map(|it| it.megabytes)] {
        let (ratio, net) = (large / small, net_growth(workload.sizes, measured));
        line += &format!("  {small:7.2} {large:7.2} {ratio:5.1} {net:5.1}");
        is_within &= ratio <= ALLOWED;
    }
    writeln!(io::stdout(), "{line}{}", if is_within { "" } else { "  OVER" })?;
    Ok(is_within)
}

fn main() -> io::Result<ExitCode> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let is_named = |name: &str| arguments.iter().any(|argument| argument == name);
    let all_workloads = !WORKLOADS.iter().any(|workload| is_named(workload.name));
    let all_commands = !COMMANDS.into_iter().any(is_named);
    writeln!(
        io::stdout(),
        "{GROWTH} times the input may cost {ALLOWED} times as much. `net` leaves out start-up.\n\n\
         {:21}{:29}peak MB\n{:19}{columns}{columns}",
        "",
        "CPU seconds",
        "",
        columns = "    small   large ratio   net"
    )?;
    let mut is_within = true;
    for workload in WORKLOADS.iter().filter(|it| all_workloads || is_named(it.name)) {
        for command in COMMANDS.into_iter().filter(|it| all_commands || is_named(it)) {
            is_within &= compare(workload, command)?;
        }
    }
    Ok(if is_within { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
