//! How long Isabelle takes: for the library, for each example or generated source, and
//! as a theory grows.
//!
//! `cargo bench --bench isabelle [-- FILTER...]`. A filter is `library`, `examples`, `generated` or
//! `growth`, or one entry such as `examples/remove.rg` or `growth/steps`. Run
//! `cargo build --release` first, so that `rgcert-kernel` stands beside `rgcert`.

mod timing;
#[expect(dead_code, reason = "the other benchmark uses the rest")]
mod workloads;

use rgcert_exporter::recheck::Isabelle;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};
use timing::{Result, Timing, heading, median, run};
use workloads::{Workload, net_growth, steps, theorems, whole_state};

const RGCERT: &str = env!("CARGO_BIN_EXE_rgcert");
const LIBRARY: [&str; 3] = ["RG_Algebra", "RG_Model", "RG_Library"];
/// Of the quick programs, before each of Isabelle's builds and after the last. The median counts.
const RUNS: usize = 10;
/// Of each source, and of each growing theory. A round builds every size, so a slow spell of the
/// machine hits them all.
const ROUNDS: usize = 3;
/// Of each size in a round. The ratio divides by the difference of the two short, noisy times.
const REPEATS: [usize; 3] = [3, 3, 1];

const WORKLOADS: [Workload; 3] = [
    Workload { name: "theorems", source: theorems, sizes: [1, 20, 200] },
    Workload { name: "steps", source: steps, sizes: [1, 50, 500] },
    Workload { name: "variables", source: whole_state, sizes: [1, 50, 500] },
];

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
    examples.sort();
    let mut examples: Vec<_> = examples.into_iter().map(|it| (PathBuf::from(&it), it)).collect();
    let folder = tempfile::tempdir()?;
    for Workload { name, source, sizes } in WORKLOADS {
        for &size in &sizes[1..] {
            let path = folder.path().join(format!("{name}{size}.rg"));
            fs::write(&path, source(size))?;
            examples.push((path, format!("generated/{name}-{size}.rg")));
        }
    }
    examples.retain(|(_, name)| name.ends_with(".rg") && is_chosen(name));
    let workloads = WORKLOADS.iter().filter(|it| is_chosen(&format!("growth/{}", it.name)));
    let workloads: Vec<_> = workloads.collect();
    if !is_chosen("library") && examples.is_empty() && workloads.is_empty() {
        return Err("the filter matches nothing; try library, examples, generated or growth".into());
    }

    let isabelle = Isabelle::find(None).map_err(|why| why.to_string())?;
    #[expect(deprecated, reason = "it is kept for this benchmark")]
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

    /// The whole `isabelle build` for the export of a source, and its session by Isabelle's own
    /// account, which leaves out starting the JVM.
    fn export(&self, source: &Path) -> Result<(Timing, Timing)> {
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
        println!(
            "| the whole build, with saving heaps | {:.1} s | {:.1} s |",
            whole.elapsed, whole.cpu
        );
        Ok(())
    }

    /// Each source comes with its name.
    fn examples(&self, sources: &[(PathBuf, String)]) -> Result<()> {
        let program = format!("rgcert-kernel{}", env::consts::EXE_SUFFIX);
        let kernel = Path::new(RGCERT).with_file_name(program);
        if !kernel.exists() {
            return Err("run `cargo build --release` first".into());
        }
        heading(&[
            "Source",
            "Certificate, kB",
            "`check`, ms",
            "Kernel, ms",
            "Build, s",
            "Session, s",
            "Build ÷ `check`",
            "Build ÷ kernel",
            "The same in processor time",
        ]);
        let folder = tempfile::tempdir()?;
        let certificate = folder.path().join("example.rgcert");
        for (source, name) in sources {
            run(Command::new(RGCERT).arg("certify").arg(source).arg("-o").arg(&certificate))?;
            let (mut checks, mut kernels) = (Vec::new(), Vec::new());
            let mut measure = || -> Result<()> {
                for _ in 0..RUNS {
                    checks.push(run(Command::new(RGCERT).arg("check").arg(source))?.0);
                    kernels.push(run(Command::new(&kernel).arg(&certificate))?.0);
                }
                Ok(())
            };
            let rounds = (0..ROUNDS).map(|_| measure().and_then(|()| self.export(source)));
            let (builds, sessions) = rounds.collect::<Result<_>>()?;
            measure()?;
            let [check, kernel, build, session] =
                [checks, kernels, builds, sessions].map(|runs| median(&runs));
            println!(
                "| {name} | {} | {:.0} | {:.1} | {:.1} | {:.1} | {:.0} | {:.0} | {:.0} |",
                fs::metadata(&certificate)?.len() / 1000,
                check.elapsed * 1e3,
                kernel.elapsed * 1e3,
                build.elapsed,
                session.elapsed,
                build.elapsed / check.elapsed,
                build.elapsed / kernel.elapsed,
                build.cpu / kernel.cpu,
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

/// From a line such as `Timing NAME (2 threads, 1.5s elapsed time, 2.5s cpu time, …)`.
fn timing(output: &str, session: &str) -> Result<Timing> {
    let line = output.lines().find(|line| line.starts_with(&format!("Timing {session} (")));
    let seconds = |unit| line?.split(", ").find_map(|part| part.strip_suffix(unit)?.parse().ok());
    let both = seconds("s elapsed time").zip(seconds("s cpu time"));
    let (elapsed, cpu) = both.ok_or(format!("Isabelle gave no timing for {session}"))?;
    Ok(Timing { elapsed, cpu })
}
