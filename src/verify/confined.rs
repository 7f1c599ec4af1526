//! Rendering with a stranger's templates, in a second process.
//!
//! A template can neither read nor write anything, but it can recurse and loop without end.

use rgcert_exporter::bundle::{self, Contents};
use std::error::Error;
use std::io::{self, Write};
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;
use std::{env, fs};

/// The first argument of the second process. The other is its time limit in seconds.
const REQUEST: &str = "--render-confined";
const LEAST_SECONDS: u64 = 20;
/// How many times slower than the built-in templates the author's may be, beyond that.
const SLOWER: u32 = 20;
const MEMORY_GIB: u64 = 4;

/// `standard` is how long the built-in templates took.
pub fn render(inputs: &Contents, standard: Duration) -> Result<Contents, String> {
    let seconds = LEAST_SECONDS + (standard * SLOWER).as_secs();
    let run = || -> Result<Contents, Box<dyn Error>> {
        // Ours to remove, since the other process may be killed.
        let folder = tempfile::tempdir()?;
        let request = folder.path().join("request");
        fs::write(&request, bundle::pack(inputs, "bundle")?)?;
        let answer = Command::new(env::current_exe()?)
            .args([REQUEST, &seconds.to_string()])
            .env("TMPDIR", folder.path())
            .stdin(Stdio::from(fs::File::open(request)?))
            .output()?;
        match answer.status.code() {
            Some(0) => Ok(bundle::unpack(&answer.stdout[..])?),
            Some(2) => Err(String::from_utf8_lossy(&answer.stderr).into()),
            _ => Err(format!(
                "the templates in data/templates did not finish within {seconds} seconds and \
                 {MEMORY_GIB} GiB"
            )
            .into()),
        }
    };
    run().map_err(|why| why.to_string())
}

/// If this is the second process, does its work. It is no command, so it is kept out of the help.
pub fn serve_if_asked() -> Option<ExitCode> {
    let mut arguments = env::args_os().skip(1);
    arguments.next().filter(|first| first == REQUEST)?;
    let seconds = arguments.next()?.to_str()?.parse().ok()?;
    let serve = || -> Result<(), Box<dyn Error>> {
        limit(seconds)?;
        let inputs = bundle::unpack(io::stdin())?;
        let rendered = rgcert_checker::limits::with_large_stack(|| bundle::render(&inputs, true))?;
        io::stdout().write_all(&bundle::pack(&rendered, "bundle")?)?;
        Ok(io::stdout().flush()?)
    };
    Some(serve().map_or_else(
        |why| {
            eprint!("{why}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    ))
}

#[cfg(unix)]
fn limit(seconds: u64) -> io::Result<()> {
    use rlimit::Resource;
    let lower = |resource: Resource, most: u64| {
        let most = most.min(resource.get()?.0);
        resource.set(most, most)
    };
    lower(Resource::CORE, 0)?;
    lower(Resource::CPU, seconds)?;
    if cfg!(target_os = "linux") {
        lower(Resource::DATA, MEMORY_GIB << 30)?;
    }
    Ok(())
}

#[cfg(not(unix))]
fn limit(seconds: u64) -> io::Result<()> {
    let watch = move || {
        std::thread::sleep(Duration::from_secs(seconds));
        std::process::exit(1)
    };
    std::thread::Builder::new().spawn::<_, ()>(watch).map(drop)
}
