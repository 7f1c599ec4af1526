//! How long Isabelle takes: for the library, for each example, and as a theory grows.
//!
//! `cargo bench --bench isabelle [-- FILTER...]`. A filter is `library`, `examples` or `growth`, or
//! one entry such as `examples/remove.rg` or `growth/steps`. Run `cargo build --release` first, so
//! that `rgcert-kernel` stands beside `rgcert`.

#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod workloads;

use rgcert_checker::{Certificate, check};
use rgcert_exporter::recheck::Isabelle;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};
use workloads::{Workload, steps, theorems, whole_state};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const RGCERT: &str = env!("CARGO_BIN_EXE_rgcert");
const LIBRARY: [&str; 3] = ["RG_Algebra", "RG_Model", "RG_Library"];
/// Of the quick programs. The median counts.
const RUNS: usize = 9;
/// Of each growing theory. A round builds every size, so a slow spell of the machine hits them all.
const ROUNDS: usize = 3;
/// Of each size in a round. The ratio divides by the difference of the two short, noisy times.
const REPEATS: [usize; 3] = [3, 3, 1];

const WORKLOADS: [Workload; 3] = [
    Workload { name: "theorems", source: theorems, sizes: [1, 20, 200] },
    Workload { name: "steps", source: steps, sizes: [1, 50, 500] },
    Workload { name: "variables", source: whole_state, sizes: [1, 50, 500] },
];

/// Seconds that one session took by Isabelle's own account, which leaves out starting the JVM.
#[derive(Clone, Copy)]
struct Timing {
    elapsed: f64,
    cpu: f64,
}

/// Isabelle, with the library in the place where `recheck` keeps it.
struct Bench {
    isabelle: Isabelle,
    library: PathBuf,
}

fn main() -> Result<()> {
    let filters: Vec<_> = env::args().skip(1).filter(|it| !it.starts_with("--")).collect();
    let is_chosen = |name: &str| filters.is_empty() || filters.iter().any(|it| name.contains(it));
    let mut examples = Vec::new();
    for entry in fs::read_dir("examples")? {
        examples.push(format!("examples/{}", entry?.file_name().display()));
    }
    examples.retain(|path| path.ends_with(".rg") && is_chosen(path));
    examples.sort();
    let workloads = WORKLOADS.iter().filter(|it| is_chosen(&format!("growth/{}", it.name)));
    let workloads: Vec<_> = workloads.collect();
    if !is_chosen("library") && examples.is_empty() && workloads.is_empty() {
        return Err("the filter matches nothing; try library, examples or growth".into());
    }

    let isabelle = Isabelle::find(None).map_err(|why| why.to_string())?;
    let (library, _lock) = isabelle.install_library(|line| eprintln!("{line}"))?;
    let bench = Bench { isabelle, library };
    if is_chosen("library") {
        bench.library()?;
    } else {
        run(bench.build().arg("-b").args(LIBRARY))?;
    }
    if !examples.is_empty() {
        bench.examples(&examples)?;
    }
    if !workloads.is_empty() {
        bench.growth(&workloads)?;
    }
    Ok(())
}

impl Bench {
    fn build(&self) -> Command {
        let mut command = Command::new(self.isabelle.tool());
        command.args(["build", "-v", "-d"]).arg(&self.library);
        command
    }

    /// The seconds of the whole `isabelle build` for the export of a source, and its session's own.
    fn export(&self, source: &Path) -> Result<(f64, Timing)> {
        let folder = tempfile::tempdir()?;
        let session = "RG_Example";
        export_as(session, source, folder.path())?;
        let (whole, output) = run(self.build().args(["-c", "-D"]).arg(folder.path()))?;
        Ok((whole, timing(&output, session)?))
    }

    fn library(&self) -> Result<()> {
        let (whole, output) = run(self.build().args(["-c", "-b"]).args(LIBRARY))?;
        heading(&["Library session", "Elapsed", "CPU"]);
        for session in LIBRARY {
            let Timing { elapsed, cpu } = timing(&output, session)?;
            println!("| {session} | {elapsed:.1} s | {cpu:.1} s |");
        }
        println!("| the whole build, with saving heaps | {whole:.1} s | |");
        Ok(())
    }

    fn examples(&self, examples: &[String]) -> Result<()> {
        let program = format!("rgcert-kernel{}", env::consts::EXE_SUFFIX);
        let program = Some(Path::new(RGCERT).with_file_name(program)).filter(|it| it.exists());
        let kernel = if program.is_some() { "Kernel process" } else { "Kernel, in process" };
        heading(&[
            "Example",
            "Check",
            kernel,
            "Whole build",
            "Session (CPU)",
            "Build, session ÷ check",
            "Build, session ÷ kernel",
        ]);
        let folder = tempfile::tempdir()?;
        let certificate = folder.path().join("example.rgcert");
        for example in examples {
            run(Command::new(RGCERT).args(["certify", example, "-o"]).arg(&certificate))?;
            let checking = median(|| Ok(run(Command::new(RGCERT).args(["check", example]))?.0))?;
            let kernel = median(|| kernel_seconds(program.as_deref(), &certificate))?;
            let (whole, Timing { elapsed, cpu }) = self.export(example.as_ref())?;
            let [ours, ratios] = [
                [checking, kernel].map(|it| format!("{:.1} ms", it * 1e3)),
                [checking, kernel].map(|it| format!("{:.0}, {:.0}", whole / it, elapsed / it)),
            ]
            .map(|cells| cells.join(" | "));
            println!(
                "| {example} | {ours} | {whole:.1} s | {elapsed:.1} s ({cpu:.1} s) | {ratios} |"
            );
        }
        Ok(())
    }

    fn growth(&self, workloads: &[&Workload]) -> Result<()> {
        heading(&["Growing", "Sizes", "Mean session CPU", "Growth without start-up", "By round"]);
        for &&Workload { name, source, sizes } in workloads {
            let rounds = (0..ROUNDS).map(|_| self.round(source, sizes));
            let rounds = rounds.collect::<Result<Vec<_>>>()?;
            let mean = |at: usize| rounds.iter().map(|it| it[at]).sum::<f64>() / ROUNDS as f64;
            let means = [0, 1, 2].map(mean);
            let growth = |&seconds: &[f64; 3]| format!("{:.1}", net_growth(sizes, seconds));
            println!(
                "| {name} | {} | {} | {} | {} |",
                sizes.map(|size| size.to_string()).join(", "),
                means.map(|seconds| format!("{seconds:.1} s")).join(", "),
                growth(&means),
                Vec::from_iter(rounds.iter().map(growth)).join(", "),
            );
        }
        Ok(())
    }

    /// The mean CPU seconds for each size, from one `isabelle build` with a session for each repeat.
    fn round(&self, source: fn(usize) -> String, sizes: [usize; 3]) -> Result<[f64; 3]> {
        let (folder, mut build, mut sessions) = (tempfile::tempdir()?, self.build(), Vec::new());
        let path = folder.path().join("workload.rg");
        for (at, size) in sizes.into_iter().enumerate() {
            fs::write(&path, source(size))?;
            for repeat in 0..REPEATS[at] {
                let session = format!("RG_Growth_{repeat}_{at}");
                export_as(&session, &path, &folder.path().join(&session))?;
                build.arg("-D").arg(folder.path().join(&session));
                sessions.push((at, session));
            }
        }
        let (_, output) = run(build.arg("-c"))?;
        let mut means = [0.0; 3];
        for (at, session) in sessions {
            means[at] += timing(&output, &session)?.cpu / REPEATS[at] as f64;
        }
        Ok(means)
    }
}

/// Exports a source as a session of this name, on top of the installed library.
fn export_as(session: &str, source: &Path, folder: &Path) -> Result<()> {
    run(Command::new(RGCERT).arg("export").arg(source).arg("-o").arg(folder))?;
    fs::remove_file(folder.join("ROOTS"))?;
    let root = fs::read_to_string(folder.join("ROOT"))?;
    let (_, parent_and_theories) = root.split_once('=').ok_or("ROOT names no session")?;
    Ok(fs::write(folder.join("ROOT"), format!("session {session} ={parent_and_theories}"))?)
}

/// How much more the large size costs than the small one, without start-up. The least size is not
/// start-up alone, so start-up is where the line through the first two measurements meets size 0.
fn net_growth(sizes: [usize; 3], [least, small, large]: [f64; 3]) -> f64 {
    let each = (small - least) / (sizes[1] - sizes[0]) as f64;
    let start_up = least - each * sizes[0] as f64;
    (large - start_up) / (small - start_up)
}

fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

/// The seconds that a command took to succeed, and what it printed.
fn run(command: &mut Command) -> Result<(f64, String)> {
    let start = Instant::now();
    let output = command.output()?;
    let seconds = start.elapsed().as_secs_f64();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if !output.status.success() {
        eprint!("{text}");
        return Err(format!("{command:?} failed").into());
    }
    Ok((seconds, text))
}

fn median(mut measure: impl FnMut() -> Result<f64>) -> Result<f64> {
    let mut times = (0..RUNS).map(|_| measure()).collect::<Result<Vec<_>>>()?;
    times.sort_by(f64::total_cmp);
    Ok(times[RUNS / 2])
}

fn kernel_seconds(program: Option<&Path>, certificate: &Path) -> Result<f64> {
    if let Some(program) = program {
        return Ok(run(Command::new(program).arg(certificate))?.0);
    }
    let start = Instant::now();
    check(Certificate::from_json(&fs::read(certificate)?)?)?;
    Ok(start.elapsed().as_secs_f64())
}

/// From a line such as `Timing NAME (2 threads, 1.5s elapsed time, 2.5s cpu time, …)`.
fn timing(output: &str, session: &str) -> Result<Timing> {
    let line = output.lines().find(|line| line.starts_with(&format!("Timing {session} (")));
    let seconds = |unit| line?.split(", ").find_map(|part| part.strip_suffix(unit)?.parse().ok());
    let both = seconds("s elapsed time").zip(seconds("s cpu time"));
    let (elapsed, cpu) = both.ok_or(format!("Isabelle gave no timing for {session}"))?;
    Ok(Timing { elapsed, cpu })
}
