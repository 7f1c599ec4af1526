//! The examples of Isabelle's `HOL/Hoare_Parallel`, beside the same algorithms as procedures.
//!
//! `cargo bench --bench hoare_parallel`. It reads the theories from the Isabelle installation. Both
//! sides start from a saved heap of their library, and both times include starting Isabelle.

mod timing;

use rgcert_exporter::recheck::Isabelle;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use timing::{Result, Timing, heading, median, run};

const RGCERT: &str = env!("CARGO_BIN_EXE_rgcert");
/// The prefix of the peer's theories, and our source.
const PAIRS: [(&str, &str); 2] = [("OG", "OwickiGries"), ("RG", "RelyGuarantee")];
const CHECKS: usize = 9;
const BUILDS: usize = 3;

fn main() -> Result<()> {
    // `cargo test --all-targets` runs this too, without the flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let isabelle = Isabelle::find(None).map_err(|why| why.to_string())?;
    let (_, home) = run(Command::new(isabelle.tool()).args(["getenv", "-b", "ISABELLE_HOME"]))?;
    let (theirs, folder) =
        (Path::new(home.trim()).join("src/HOL/Hoare_Parallel"), tempfile::tempdir()?);
    write_sessions(&theirs, folder.path())?;
    let build = |arguments: &[&str]| {
        run(Command::new(isabelle.tool()).args(["build", "-d"]).arg(folder.path()).args(arguments))
    };
    build(&["-b", "Peer_Logic"])?;

    heading(&[
        "Theory",
        "Lines",
        "Ours",
        "Build, s",
        "`check`, s",
        "`recheck`, s",
        "Build ÷ `check`",
        "Build ÷ `recheck`",
    ]);
    for (prefix, name) in PAIRS {
        let source = PathBuf::from(format!("benches/hoare_parallel/{name}.rg"));
        let ours = |command| run(Command::new(RGCERT).arg(command).arg(&source)).map(|it| it.0);
        // The first one may have to build the library.
        ours("recheck")?;
        let (mut builds, mut rechecks) = (Vec::new(), Vec::new());
        for _ in 0..BUILDS {
            builds.push(build(&["-c", &format!("Peer_{prefix}")])?.0);
            rechecks.push(ours("recheck")?);
        }
        let checks = (0..CHECKS).map(|_| ours("check")).collect::<Result<Vec<Timing>>>()?;
        let [build, check, recheck] = [builds, checks, rechecks].map(|runs| median(&runs).elapsed);
        println!(
            "| {prefix}_Examples | {} | {} | {build:.1} | {check:.2} | {recheck:.1} | {:.0} | {:.2} |",
            lines(&theirs.join(format!("{prefix}_Examples.thy")))?,
            lines(&source)?,
            build / check,
            build / recheck,
        );
    }
    Ok(())
}

/// A session for the peer's logic, and one on top of it for each theory of examples.
fn write_sessions(theirs: &Path, folder: &Path) -> Result<()> {
    let mut root = String::from("session Peer_Logic = HOL + theories OG_Syntax RG_Syntax\n");
    for entry in fs::read_dir(theirs)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if let Some(prefix) = name.strip_suffix("_Examples.thy") {
            let text = fs::read_to_string(theirs.join(&name))?;
            let import = format!("{prefix}_Syntax");
            fs::create_dir(folder.join(prefix))?;
            fs::write(
                folder.join(prefix).join(&name),
                text.replacen(&import, &format!("Peer_Logic.{import}"), 1),
            )?;
            root += &format!(
                "session Peer_{prefix} in {prefix} = Peer_Logic + theories {prefix}_Examples\n"
            );
        } else if name.ends_with(".thy") {
            fs::copy(theirs.join(&name), folder.join(&name))?;
        }
    }
    Ok(fs::write(folder.join("ROOT"), root)?)
}

/// Those that are not blank.
fn lines(path: &Path) -> Result<usize> {
    Ok(fs::read_to_string(path)?.lines().filter(|line| !line.trim().is_empty()).count())
}
