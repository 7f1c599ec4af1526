//! What git, file managers and file systems do to a bundle.

use crate::bag::Bag;
use crate::run::{DOUBLE, Folder};
use serde_json::json;
use std::fs;
use std::process::Command;

const README: &str = "data/README.md";

pub fn litter_is_ignored_and_named() {
    let litter = [
        ".DS_Store",
        ".git",
        ".gitattributes",
        "Desktop.ini",
        "data/isabelle/._ROOT",
        "data/reports/Thumbs.db",
        "data/sources/._double.rg",
        "data/templates/.DS_Store",
    ];
    let bag = litter.iter().fold(Bag::sample(), |bag, path| bag.with(path, "{{"));
    let report = bag.verify(&["--json"]).shows(0, &[]).json();
    assert_eq!((&report["ignored"], &report["warnings"]), (&json!(litter), &json!([])));
    bag.verify(&[]).shows(0, &["ignored       .DS_Store, .git, "]);
    bag.appending(README, " ").names(&[README]);

    let hidden = ["__MACOSX/run.sh", "data/.DS_Store/x", "data/._x/y", "data/isabelle/.git/ROOT"];
    hidden.iter().fold(Bag::sample(), |bag, path| bag.with(path, "")).names(&hidden);
}

pub fn a_recorded_file_is_never_litter() {
    let bag = Bag::of(&Folder::with(&[("._a.rg", DOUBLE)]), &["._a.rg"]);
    assert_eq!(bag.verify(&["--json"]).shows(0, &[]).json()["ignored"], json!([]));
    bag.appending("data/sources/._a.rg", " ").names(&["data/sources/._a.rg"]);
    Bag::sample().with("data/.DS_Store", "").rebagged().names(&["data/.DS_Store"]);
}

pub fn accents_may_be_composed_or_decomposed() {
    let (composed, decomposed) = ("Z\u{e4}hler.rg", "Za\u{308}hler.rg");
    for (written, found) in [(composed, decomposed), (decomposed, composed)] {
        let bag = Bag::of(&Folder::with(&[(written, DOUBLE)]), &[written]);
        let (written, found) = (format!("data/sources/{written}"), format!("data/sources/{found}"));
        let verify = |bag: Bag| {
            crate::archives::verify(&rgcert_exporter::bundle::pack(&bag.0, "b").unwrap())
        };
        let moved = bag.clone().without(&written).with(&found, DOUBLE);
        verify(moved.clone()).shows(0, &[&format!("another Unicode form in {written}")]);
        verify(moved.appending(&found, " "))
            .shows(1, &[&format!("{written}: it has been changed")]);
        if cfg!(target_os = "linux") {
            verify(bag.with(&found, DOUBLE)).shows(1, &[&format!("{found}: it is extra")]);
        }
    }
}

pub fn changed_line_ends_get_one_error() {
    let mut bag = Bag::sample();
    for bytes in bag.0.values_mut() {
        *bytes = str::from_utf8(bytes).unwrap().replace('\n', "\r\n").into();
    }
    let texts = ["line ends, and those of", "CRLF", "core.autocrlf", "nothing else is wrong"];
    bag.names(&["bag-info.txt"]).shows(1, &texts);
    let run = bag.appending(README, "More").names(&["bag-info.txt", README]);
    assert!(!run.stdout.contains("nothing else"));

    let windows = Bag::of(&Folder::with(&[("a.rg", &DOUBLE.replace('\n', "\r\n"))]), &["a.rg"]);
    windows.verify(&[]).shows(0, &[]);
    let source = "data/sources/a.rg";
    windows.with(source, DOUBLE).names(&[source]).shows(1, &["its line ends have been"]);
}

pub fn git_leaves_bundles_and_exports_intact() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let git = |arguments: &str| {
        let mut git = Command::new("git");
        git.args([
            "-c",
            "core.autocrlf=true",
            "-c",
            "user.name=a",
            "-c",
            "user.email=a@example.org",
        ]);
        git.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
        let output = git.args(arguments.split(' ')).current_dir(folder.path("")).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    };
    folder.run(&["bundle", "a.rg", "-o", "b.tar"]).shows(0, &[]);
    let archive = fs::File::open(folder.path("b.tar")).unwrap();
    tar::Archive::new(archive).unpack(folder.path("repo")).unwrap();
    folder.run(&["export", "a.rg", "-o", "repo/out"]).shows(0, &[]);
    folder.write("repo/out/notes.txt", "Mine\n");
    for step in
        ["init", "add .", "commit -m a", "archive -o ../a.zip HEAD", "archive -o ../a.tgz HEAD"]
    {
        git(&format!("-C repo {step}"));
    }
    git("-C repo/Double-bundle archive --prefix=main/ -o ../../inner.zip HEAD");
    git("clone repo clone");

    assert_eq!(folder.read("clone/out/notes.txt"), "Mine\r\n");
    folder.run(&["export", "a.rg", "-o", "clone/out"]).shows(0, &[]);
    for whole in ["clone", "a.zip", "a.tgz"] {
        folder.run(&["verify", whole]).shows(0, &["verified", "not checked: out/"]);
    }
    for alone in ["clone/Double-bundle", "inner.zip"] {
        let run = folder.run(&["verify", alone]).shows(0, &["verified"]);
        assert!(!run.stdout.contains("ignored") && run.stderr.is_empty(), "{run:?}");
    }
    git("init clone/Double-bundle");
    folder.run(&["verify", "clone/Double-bundle"]).shows(0, &["ignored       .git/\n"]);
}

pub fn an_export_keeps_the_users_attributes() {
    let folder = Folder::with(&[("a.rg", DOUBLE), (".gitattributes", "*.png binary\n")]);
    for _ in 0..2 {
        folder.run(&["export", "a.rg", "-o", "."]).shows(0, &["kept your .gitattributes"]);
        assert_eq!(folder.read(".gitattributes"), "*.png binary\n");
    }
}
