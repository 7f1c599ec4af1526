//! `rgcert explore` beside SPIN, on the same wrong programs and the same right ones.
//!
//! `cargo bench --bench spin`, with `spin` and `gcc` on the path.

use std::error::Error;
use std::io::{Read, Seek};
use std::path::Path;
use std::process::Command;
use wait4::Wait4;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The least of so many measurements counts, since noise only ever adds.
const RUNS: usize = 3;

struct Model {
    name: &'static str,
    /// `N` in the wrong program, and in the right one.
    sizes: [usize; 2],
    /// A text and what makes it wrong, for rgcert and for SPIN.
    faults: [[&'static str; 2]; 2],
}

#[rustfmt::skip]
const MODELS: [Model; 3] = [
    Model { name: "peterson", sizes: [1, 60], faults: [
        ["flag[me] := true; turn := 1 - me", "turn := 1 - me; flag[me] := true"],
        ["flag[me] = true; turn = 1 - me", "turn = 1 - me; flag[me] = true"],
    ] },
    Model { name: "ticket", sizes: [2, 7], faults: [
        ["atomic ticket := next; next := ticket + 1 end", "ticket := next; next := ticket + 1"],
        ["atomic { ticket = next; next = ticket + 1 }", "ticket = next; next = ticket + 1"],
    ] },
    Model { name: "buffer", sizes: [20, 2000], faults: [["taken < 16", "taken ≤ 16"], ["taken < 16", "taken <= 16"]] },
];

/// Processor seconds and peak megabytes of a shell command, which must print `expected`.
fn cost(folder: &Path, script: &str, expected: &str) -> Result<([f64; 2], String)> {
    let (mut least, mut text) = ([f64::INFINITY; 2], String::new());
    for _ in 0..RUNS {
        let (mut log, mut shell) = (tempfile::tempfile()?, Command::new("sh"));
        shell.args(["-c", script]).current_dir(folder).env("RGCERT", env!("CARGO_BIN_EXE_rgcert"));
        let used = shell.stdout(log.try_clone()?).stderr(log.try_clone()?).spawn()?.wait4()?.rusage;
        text.clear();
        log.rewind()?;
        log.read_to_string(&mut text)?;
        if !text.contains(expected) || text.contains("too small") {
            return Err(format!("`{script}` did not print `{expected}`:\n{text}").into());
        }
        least[0] = least[0].min((used.utime + used.stime).as_secs_f64());
        least[1] = least[1].min(used.maxrss as f64 / 1e6);
    }
    Ok((least, text))
}

fn word_before<'a>(text: &'a str, marker: &str) -> &'a str {
    let before = text.split(marker).next().unwrap_or_default();
    before.rsplit([' ', '(']).next().unwrap_or_default()
}

fn main() -> Result<()> {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    for Model { name, sizes: [small, large], faults } in MODELS {
        for (extension, [right, wrong]) in ["rg", "pml"].into_iter().zip(faults) {
            let text = std::fs::read_to_string(format!("benches/spin/{name}.{extension}"))?;
            std::fs::write(folder.join(format!("wrong.{extension}")), text.replace(right, wrong))?;
            std::fs::write(folder.join(format!("right.{extension}")), text)?;
        }
        let explore = |file, size| {
            format!(
                "\"$RGCERT\" explore {file}.rg all --const N={size} --range 0..1 --budget 10000"
            )
        };
        // Without optimisation, SPIN comes to the run soonest.
        let show = format!(
            "spin -DN={small} -a wrong.pml && gcc -DSAFETY -o pan pan.c && ./pan -E -w16; \
             spin -DN={small} -t -p wrong.pml"
        );
        let ([ours, _], _) = cost(folder, &explore("wrong", small), "the program is wrong")?;
        let ([theirs, _], _) = cost(folder, &show, "assertion violated")?;
        println!(
            "wrong {name}, N = {small}: rgcert {ours:.3} s; SPIN {theirs:.3} s from its source"
        );

        let build = format!("spin -DN={large} -a right.pml && gcc -O2 -DSAFETY -o pan pan.c");
        if !Command::new("sh").args(["-c", &build]).current_dir(folder).status()?.success() {
            return Err(format!("`{build}` failed").into());
        }
        let searches = [
            ("rgcert", explore("right", large), "every run", " states)"),
            ("SPIN", "./pan -w20 -m100000".into(), "errors: 0", " states, stored"),
        ];
        for (tool, script, expected, marker) in searches {
            let ([seconds, megabytes], text) = cost(folder, &script, expected)?;
            let states = word_before(&text, marker);
            println!(
                "right {name}, N = {large}: {tool} {seconds:.3} s, {megabytes:.0} MB, {states} states"
            );
        }
    }
    Ok(())
}
