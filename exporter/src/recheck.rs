//! Running Isabelle on a session, and reading its verdict.

use crate::output::write_plainly;
use crate::{Error, Files, Result, Session, Templates, at, library};
use serde_json::json;
use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

const SHOWN_LINES: usize = 20;

/// An installation that answers.
///
/// ```
/// use rgcert_exporter::recheck::Isabelle;
/// use rgcert_exporter::{Error, Result, export};
///
/// fn is_accepted(theory: &rgcert_checker::Theory) -> Result<bool> {
///     let isabelle = Isabelle::find(None)?;
///     Ok(isabelle.recheck(&[export(theory)?], |line| eprintln!("{line}"))?.is_empty())
/// }
///
/// let missing = Isabelle::find(Some("no/such/isabelle".as_ref()));
/// assert!(matches!(missing, Err(Error::BrokenIsabelle { .. })));
/// ```
#[derive(Clone, Debug)]
pub struct Isabelle {
    tool: PathBuf,
    /// Where this installation keeps a user's files.
    home: PathBuf,
    /// Where it keeps the logs of the sessions it builds.
    logs: PathBuf,
}

/// An error that Isabelle reported in the user's theory.
#[derive(Clone, Debug)]
pub struct Rejection {
    /// Which of the sessions it is in.
    pub session: usize,
    /// An index into [`Session::theorems`], if the error is in a theorem or one of its provisos.
    pub theorem: Option<usize>,
    /// In [`Session::text`].
    pub line: usize,
    pub message: String,
}

impl Isabelle {
    /// The program named by `given`, or else by `ISABELLE_TOOL`, or else `isabelle` on `PATH`.
    pub fn find(given: Option<&Path>) -> Result<Self> {
        let variable = env::var_os("ISABELLE_TOOL").filter(|tool| !tool.is_empty());
        let named = given.map(PathBuf::from).or(variable.map(PathBuf::from));
        let tool = named.clone().unwrap_or_else(|| "isabelle".into());
        let settings = ["ISABELLE_HOME_USER", "ISABELLE_HEAPS"];
        let answer = Command::new(&tool).args(["getenv", "-b"]).args(settings).output();
        let broken = |problem: String| Error::BrokenIsabelle { tool: tool.clone(), problem };
        let answer = match answer {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {
                return Err(match named {
                    Some(_) => broken(format!("{error}. {}", Error::NoIsabelle)),
                    None => Error::NoIsabelle,
                });
            }
            answer => answer.map_err(|error| broken(error.to_string()))?,
        };
        let text = String::from_utf8_lossy(&answer.stdout);
        let folders: Vec<_> = text.lines().map(PathBuf::from).collect();
        match &folders[..] {
            [.., home, logs] if answer.status.success() && home.is_absolute() => {
                Ok(Self { home: home.clone(), logs: logs.clone(), tool })
            }
            _ => {
                let said = String::from_utf8_lossy(&answer.stderr);
                Err(broken(format!("it does not tell its settings\n{said}").trim_end().into()))
            }
        }
    }

    /// The `isabelle` program.
    pub fn tool(&self) -> &Path {
        &self.tool
    }

    /// Has Isabelle check the theories, whose names must differ, and tells `progress` what it is
    /// doing. An empty list means that Isabelle accepted every theorem that they state.
    pub fn recheck(
        &self,
        sessions: &[Session],
        progress: impl FnMut(&str),
    ) -> Result<Vec<Rejection>> {
        self.recheck_with(sessions, &Templates::default(), progress)
    }

    /// Like [`Isabelle::recheck`], with the `ROOT` file from these templates.
    pub fn recheck_with(
        &self,
        sessions: &[Session],
        templates: &Templates,
        mut progress: impl FnMut(&str),
    ) -> Result<Vec<Rejection>> {
        let (library, _lock) = self.lock_library(&mut progress)?;
        let folder = tempfile::Builder::new().prefix("rgcert").rand_bytes(12).tempdir();
        let folder = folder.map_err(at(&env::temp_dir()))?;
        // A session that Isabelle has never seen cannot be up to date.
        let name = folder.path().file_name().unwrap_or_default().to_string_lossy();
        let theories: Vec<_> = sessions.iter().map(|session| session.name.as_str()).collect();
        let mut files: Files = sessions.iter().flat_map(Session::theory_files).collect();
        let data = json!({ "session": name, "theories": theories, "receipts": true });
        files.insert("ROOT".into(), templates.render("isabelle/root", &data)?);
        write_plainly(&files, folder.path())?;

        let built = self.build(&library, folder.path(), |line| {
            progress(&line.replace(&format!("{name}."), "").replace(&*name, "the export"));
        });
        self.remove_logs(&name);
        let (succeeded, output) = built?;

        // `no_oracles` leaves a receipt when Isabelle reaches the end of a theory.
        let has_receipt = |session: &Session| {
            let path =
                folder.path().join(format!("receipts/{name}.{}/rgcert/checked", session.name));
            let lemmas = session.theorems.iter().filter_map(|theorem| theorem.lemma.as_ref());
            fs::read_to_string(path).is_ok_and(|receipt| receipt.lines().count() > lemmas.count())
        };
        if succeeded && sessions.iter().all(has_receipt) {
            return Ok(Vec::new());
        }
        let rejections = rejections(sessions, &output);
        if !succeeded && !rejections.is_empty() {
            return Ok(rejections);
        }
        let problem = match succeeded {
            true => "it reported success without checking the theory",
            false => "the build failed, and not at a place in the exported theory",
        };
        let tail = output[output.len().saturating_sub(SHOWN_LINES)..].join("\n");
        Err(self.broken(format!("{problem}\n{tail}").trim_end().into()))
    }

    fn broken(&self, problem: String) -> Error {
        Error::BrokenIsabelle { tool: self.tool.clone(), problem }
    }

    #[doc(hidden)]
    #[deprecated(note = "only rgcert's own benchmark needs it")]
    pub fn install_library(&self, progress: impl FnMut(&str)) -> Result<(PathBuf, fs::File)> {
        self.lock_library(progress)
    }

    /// Writes the library's sessions where `recheck` keeps them, and returns that folder and a lock.
    ///
    /// Isabelle reuses a heap only for sources at the same path, so the library has a fixed place.
    /// The lock keeps another run from changing it, or its heaps, while they are in use.
    fn lock_library(&self, mut progress: impl FnMut(&str)) -> Result<(PathBuf, fs::File)> {
        let (folder, library) = (self.home.join("rgcert"), self.home.join("rgcert/library"));
        fs::create_dir_all(&folder).map_err(at(&folder))?;
        let lock = fs::File::create(folder.join("lock")).map_err(at(&folder))?;
        if lock.try_lock().is_err() {
            progress("Waiting for another recheck ...");
            lock.lock().map_err(at(&folder))?;
        }
        let mut stale = library::files();
        stale.retain(|path, text| {
            fs::read_to_string(library.join(path)).ok().as_ref() != Some(text)
        });
        write_plainly(&stale, &library)?;
        Ok((library, lock))
    }

    /// Whether the build succeeded, and the lines that it printed.
    fn build(
        &self,
        library: &Path,
        folder: &Path,
        mut progress: impl FnMut(&str),
    ) -> Result<(bool, Vec<String>)> {
        let broken = |error: std::io::Error| self.broken(error.to_string());
        let (reader, writer) = std::io::pipe().map_err(broken)?;
        let mut child = Command::new(&self.tool)
            .args(["build", "-v", "-e", "-o", "process_output_tail=0", "-d"])
            .args([library, Path::new("-D"), folder])
            .stdin(Stdio::null())
            .stdout(writer.try_clone().map_err(broken)?)
            .stderr(writer)
            .spawn()
            .map_err(broken)?;
        let mut output = Vec::new();
        for line in BufReader::new(reader).split(b'\n').map_while(|line| line.ok()) {
            let line = String::from_utf8_lossy(&line).trim_end().to_string();
            if is_progress(&line) {
                progress(&line);
            }
            output.push(line);
        }
        Ok((child.wait().map_err(broken)?.success(), output))
    }

    fn remove_logs(&self, session: &str) {
        for platform in fs::read_dir(&self.logs).into_iter().flatten().flatten() {
            for extension in ["", ".db", ".gz"] {
                // Which of them exist depends on the outcome.
                let _ = fs::remove_file(platform.path().join(format!("log/{session}{extension}")));
            }
        }
    }
}

/// Whether the line names a session or a theory that is being checked. From Isabelle2025-1 on, a
/// percentage and a time follow the theory.
fn is_progress(line: &str) -> bool {
    match Vec::from_iter(line.split_whitespace())[..] {
        ["Building" | "Running", _, .., "..."] => true,
        [session, "theory", _, ..] => session.ends_with(':'),
        _ => false,
    }
}

/// Isabelle marks each line of an error with `***`, and ends it with the command and its place.
fn rejections(sessions: &[Session], output: &[String]) -> Vec<Rejection> {
    let locate = |command: &str| {
        let (line, file) = command.split_once("(line ")?.1.split_once(' ')?;
        let is_it = |session: &Session| file.ends_with(&format!("/{}.thy\")", session.name));
        Some((sessions.iter().position(is_it)?, line.parse().ok()?))
    };
    let (mut found, mut message) = (BTreeMap::new(), Vec::new());
    for text in output.iter().filter_map(|line| line.strip_prefix("***")) {
        let text = text.strip_prefix(' ').unwrap_or(text);
        if !text.starts_with("At command ") {
            message.push(text);
            continue;
        }
        // A command that waits for a failed proof adds its own place to that proof's error.
        if let Some(place) = locate(text).filter(|_| !message.is_empty()) {
            found.entry(place).or_insert_with(|| message.join("\n").trim().to_string());
        }
        message.clear();
    }
    let rejection = |((session, line), message): ((usize, usize), String)| {
        let mut theorems = sessions[session].theorems.iter();
        let theorem = theorems.position(|it| it.lines.iter().any(|lines| lines.contains(&line)));
        Rejection { session, theorem, line, message }
    };
    found.into_iter().map(rejection).collect()
}
