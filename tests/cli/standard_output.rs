//! `-o -`, and the commands that are printed for pasting.

use crate::run::{DOUBLE, Folder, finish};
use std::process::Command;

fn command(folder: &Folder, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rgcert"));
    command.args(arguments.split(' ')).current_dir(folder.path(""));
    command
}

#[test]
fn it_gets_the_bytes_of_the_file_and_nothing_else() {
    let folder = Folder::with(&[("a.rg", DOUBLE), ("-", "mine")]);
    for (name, options, file, summary) in [
        ("certify", "", "a.rgcert", "wrote to standard output"),
        ("report", "", "a.html", "wrote to standard output"),
        ("report", " --format dot", "a.dot", "wrote to standard output"),
        ("bundle", "", "a.tar.gz", "digest sha256:"),
        ("bundle", " --format zip", "a.zip", "digest sha256:"),
    ] {
        folder.run(&[name, "a.rg", "-o", file]).shows(0, &[]);
        let piped = command(&folder, &format!("{name} a.rg -o -{options}")).output().unwrap();
        assert!(piped.status.success());
        assert!(piped.stdout == std::fs::read(folder.path(file)).unwrap(), "{file}");
        assert!(String::from_utf8(piped.stderr).unwrap().contains(summary));
    }
    assert_eq!(folder.read("-"), "mine");
}

#[test]
fn it_takes_no_folder_and_is_not_shared_with_json() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(&["export", "a.rg", "-o", "-"]).shows(2, &["writes a folder"]);
    folder.run(&["templates", "-o", "-"]).shows(2, &["writes a folder"]);
    let run = folder.run(&["certify", "a.rg", "-o", "-", "--json"]).shows(2, &["cannot both"]);
    assert_eq!(run.json()["status"], "unusable");
    assert_eq!(folder.file_count(), 1);
    folder.run(&["export", "a.rg", "-o", "./-"]).shows(0, &[]);
    assert!(folder.path("-/ROOT").exists());
}

#[test]
fn a_reader_that_has_left_gets_no_message() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    // Another test's child may hold the reading end for a moment, between its fork and exec.
    while std::io::Write::write_all(&mut &writer, b".").is_ok() {}
    let run = finish(command(&folder, "certify a.rg -o -").stdout(writer));
    assert_eq!((run.status, run.stderr.as_str()), (2, ""));
}

#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_no_archive() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let terminal = std::fs::File::options().write(true).open("/dev/ptmx").unwrap();
    // The source is not even read, so a failure here cannot fill the terminal and block.
    finish(command(&folder, "bundle absent.rg -o -").stdout(terminal)).shows(2, &["to a terminal"]);
}

#[cfg(unix)]
#[test]
fn a_shell_reads_a_printed_path_as_it_was_given() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    for name in ["my proofs", "it's $HOME; (é) *"] {
        let printed = folder.run(&["export", "a.rg", "-o", name]).shows(0, &[]).stdout;
        let script = format!(
            "isabelle() {{ printf '%s|' \"$@\"; }}; {}",
            printed.split('`').nth(1).unwrap()
        );
        let run = finish(Command::new("sh").args(["-c", &script]));
        assert_eq!(run.stdout, format!("build|-D|{name}|"));
    }
}
