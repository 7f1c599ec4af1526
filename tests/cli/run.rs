//! Running the program.

use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

pub const DOUBLE: &str = "theory Double
var x, y : int
def r = y' = y
theorem even: rely r ⋒ y:[y' mod 2 = 0] ≽ y := 2 * x
  by rely-guar-assign(p1: λ k . k mod 2 = 0)
";

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    /// Requires the status, and each text on one of the two streams.
    #[track_caller]
    pub fn shows(self, status: i32, texts: &[&str]) -> Self {
        let output = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.status, status, "{output}");
        for text in texts {
            assert!(output.contains(text), "`{text}` is missing from:\n{output}");
        }
        self
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

fn run_in(folder: &Path, arguments: &[&str]) -> Run {
    finish(Command::new(env!("CARGO_BIN_EXE_rgcert")).args(arguments).current_dir(folder))
}

pub fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

/// Runs in the repository.
pub fn rgcert(arguments: &[&str]) -> Run {
    run_in(Path::new(env!("CARGO_MANIFEST_DIR")), arguments)
}

/// The `.rg` files of a folder of the repository.
pub fn sources(folder: &str) -> Vec<String> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path().to_str().unwrap().to_string());
    let mut sources: Vec<_> = paths.filter(|path| path.ends_with(".rg")).collect();
    sources.sort();
    assert!(!sources.is_empty());
    sources
}

/// Every third source, for a test that is too slow for all; or all, if `WHOLE_GALLERY` is set.
pub fn sampled(sources: Vec<String>) -> Vec<String> {
    let step = if std::env::var_os("WHOLE_GALLERY").is_some() { 1 } else { 3 };
    sources.into_iter().step_by(step).collect()
}

/// A temporary folder to run in.
pub struct Folder(TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn file_count(&self) -> usize {
        std::fs::read_dir(self.0.path()).unwrap().count()
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        run_in(self.0.path(), arguments)
    }
}

/// Checks one source, as `a.rg`.
pub fn check(source: impl AsRef<[u8]>) -> Run {
    let folder = Folder::with(&[]);
    folder.write("a.rg", source);
    folder.run(&["check", "a.rg"])
}
