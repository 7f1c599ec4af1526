//! `--watch` with links, and with folders that are replaced.

use crate::run::Folder;
use serde_json::Value;
use std::fs;
use std::io::BufReader;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

/// Only so that a watcher that misses a change fails the test instead of hanging it.
const PATIENCE: Duration = Duration::from_secs(120);

struct Watcher {
    child: Child,
    reports: Receiver<Value>,
}

impl Watcher {
    fn start(folder: &Folder, inside: &str, file: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rgcert"));
        command.args(["check", "--watch", "--json", file]).current_dir(folder.path(inside));
        let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
        let output =
            serde_json::Deserializer::from_reader(BufReader::new(child.stdout.take().unwrap()));
        let (sender, reports) = mpsc::channel();
        std::thread::spawn(move || {
            output.into_iter().map_while(Result::ok).try_for_each(|it| sender.send(it))
        });
        Self { child, reports }
    }

    /// Waits for a report with this text.
    #[track_caller]
    fn reports(&self, text: &str) {
        while !self.reports.recv_timeout(PATIENCE).unwrap().to_string().contains(text) {}
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

/// Saves by renaming, as many editors do.
fn save(folder: &Folder, path: &str, text: &str) {
    fs::create_dir_all(folder.path(path).parent().unwrap()).unwrap();
    folder.write("saved", text);
    fs::rename(folder.path("saved"), folder.path(path)).unwrap();
}

fn link(folder: &Folder, path: &str, target: &str) {
    fs::create_dir_all(folder.path(path).parent().unwrap()).unwrap();
    std::os::unix::fs::symlink(target, folder.path("link")).unwrap();
    fs::rename(folder.path("link"), folder.path(path)).unwrap();
}

fn stating(name: &str) -> String {
    format!("theory A lemma {name}: true by logic")
}

#[test]
fn links_to_files_and_folders_are_followed() {
    let folder = Folder::with(&[]);
    save(&folder, "one/a.rg", &stating("first"));
    save(&folder, "two/a.rg", &stating("fourth"));
    link(&folder, "current", "one");
    link(&folder, "work/a.rg", "../current/a.rg");
    let watcher = Watcher::start(&folder, "", "work/a.rg");
    watcher.reports("first");
    folder.write("one/a.rg", stating("second"));
    watcher.reports("second");
    save(&folder, "one/a.rg", &stating("third"));
    watcher.reports("third");
    link(&folder, "current", "two");
    watcher.reports("fourth");
    folder.write("two/a.rg", stating("fifth"));
    watcher.reports("fifth");
}

#[test]
fn an_import_may_be_a_link_whose_target_comes_later() {
    let folder = Folder::with(&[]);
    save(&folder, "work/a.rg", "theory A imports B lemma t: N = N by logic");
    link(&folder, "work/B.rg", "../library/B.rg");
    let watcher = Watcher::start(&folder, "", "work/a.rg");
    watcher.reports("cannot read");
    save(&folder, "library/B.rg", "theory B const N : int");
    watcher.reports("\"exit_status\":0");
    folder.write("library/B.rg", "theory B");
    watcher.reports("\"exit_status\":2");
}

#[test]
fn the_folder_may_be_replaced_even_if_it_is_the_working_one() {
    for (inside, file) in [("", "top/work/a.rg"), ("top/work", "a.rg")] {
        let folder = Folder::with(&[]);
        save(&folder, "top/work/a.rg", &stating("first"));
        let watcher = Watcher::start(&folder, inside, file);
        watcher.reports("first");
        fs::remove_dir_all(folder.path("top")).unwrap();
        watcher.reports("cannot read");
        save(&folder, "top/work/a.rg", &stating("second"));
        watcher.reports("second");
        fs::rename(folder.path("top"), folder.path("old")).unwrap();
        save(&folder, "top/work/a.rg", &stating("third"));
        watcher.reports("third");
    }
}
