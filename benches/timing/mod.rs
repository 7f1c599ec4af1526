//! Timing other programs.

use std::io::{Read, Seek};
use std::process::Command;
use std::time::Instant;
use wait4::Wait4;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// In seconds.
#[derive(Clone, Copy)]
pub struct Timing {
    pub elapsed: f64,
    pub cpu: f64,
}

pub fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

/// What a command and its children took to succeed, and what they printed.
pub fn run(command: &mut Command) -> Result<(Timing, String)> {
    let (mut log, mut text) = (tempfile::tempfile()?, String::new());
    command.stdout(log.try_clone()?).stderr(log.try_clone()?);
    let start = Instant::now();
    let ended = command.spawn()?.wait4()?;
    let elapsed = start.elapsed().as_secs_f64();
    log.rewind()?;
    log.read_to_string(&mut text)?;
    if !ended.status.success() {
        eprint!("{text}");
        return Err(format!("{command:?} failed").into());
    }
    Ok((Timing { elapsed, cpu: (ended.rusage.utime + ended.rusage.stime).as_secs_f64() }, text))
}

pub fn median(runs: &[Timing]) -> Timing {
    let middle = |of: fn(&Timing) -> f64| {
        let mut times = Vec::from_iter(runs.iter().map(of));
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    };
    Timing { elapsed: middle(|it| it.elapsed), cpu: middle(|it| it.cpu) }
}
