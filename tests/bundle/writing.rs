//! What `rgcert bundle` writes.

use crate::bag::{Bag, SHARED, USER, sum};
use crate::run::{DOUBLE, Folder};
use rgcert_exporter::bundle::{self, MANIFEST};
use std::fs;

pub fn a_bundle_is_complete_and_verifies() {
    let folder = Folder::with(&[("user.rg", USER), ("Shared.rg", SHARED), ("unused.rg", DOUBLE)]);
    let written = folder.run(&["bundle", "--json", "user.rg", "-o", "b.tar.gz"]).shows(0, &[]);
    let bag = Bag::read(&folder, "b.tar.gz");
    let digest = sum(&bag.0["tagmanifest-sha256.txt"]);
    assert_eq!(written.json()["digest"], digest);
    folder.run(&["verify", "b.tar.gz"]).shows(0, &["theorem one", "verified", "not run", &digest]);
    let report = bag.verify(&["--json"]).shows(0, &[&digest]).json();
    assert_eq!(report["theories"][0]["theorems"][0]["status"], "proved");

    let sources = bag.0.keys().filter_map(|path| path.strip_prefix("data/sources/"));
    assert_eq!(Vec::from_iter(sources), ["Shared.rg", "user.rg"]);
    folder.run(&["certify", "user.rg", "-o", "user.rgcert"]).shows(0, &[]);
    assert_eq!(bag.text("data/certificates/user.rgcert"), folder.read("user.rgcert"));
    folder.run(&["export", "user.rg", "-o", "out"]).shows(0, &[]);
    for file in ["User.thy", "User.evidence", "ROOTS", "rgcert/ROOT", "rgcert/replay/replay.ML"] {
        assert_eq!(bag.text(&format!("data/isabelle/{file}")), folder.read(&format!("out/{file}")));
    }
    for file in ["user.html", "user.tex", "user.svg", "user.dot"] {
        folder.run(&["report", "user.rgcert", "-o", file]).shows(0, &[]);
        assert_eq!(bag.text(&format!("data/reports/{file}")), folder.read(file));
    }
    let specification = include_str!("../../docs/certificate.md");
    assert_eq!(bag.text("data/specification/certificate.md"), specification);
    assert!(bag.text("data/README.md").contains("\ntheorem one"));
}

pub fn equal_names_and_shared_imports_keep_apart() {
    let folder = Folder::with(&[]);
    let other = SHARED.replace("x' = x", "x' = x ∧ x ≤ x'");
    for (name, shared) in [("a", SHARED), ("b", &other), ("copy", SHARED)] {
        fs::create_dir(folder.path(name)).unwrap();
        folder.write(&format!("{name}/user.rg"), USER);
        folder.write(&format!("{name}/Shared.rg"), shared);
    }
    folder.write("a/second.rg", USER.replace("User", "Second"));
    let bag = Bag::of(&folder, &["a/user.rg", "b/user.rg", "copy/user.rg", "a/second.rg"]);
    folder.run(&["verify", "b.tar.gz"]).shows(0, &["x ≤ x'"]);

    let under = |start: &'static str| bag.0.keys().filter_map(move |path| path.strip_prefix(start));
    let sources = ["-2/Shared.rg", "-2/user.rg", "/Shared.rg", "/second.rg", "/user.rg"];
    assert_eq!(Vec::from_iter(under("data/sources")), sources);
    assert_eq!(bag.text("data/sources-2/Shared.rg"), other);
    let certificates = ["second.rgcert", "user-2.rgcert", "user.rgcert"];
    assert_eq!(Vec::from_iter(under("data/certificates/")), certificates);
    for theory in ["Second", "User", "T3_User"] {
        assert!(bag.text("data/isabelle/ROOT").contains(&format!("\"{theory}\"")));
        assert!(bag.text(&format!("data/isabelle/{theory}.thy")).contains("theorem one"));
    }
}

#[cfg(unix)]
pub fn the_bytes_depend_on_the_inputs_alone() {
    let mut sources = [("double.rg", DOUBLE), ("user.rg", USER), ("Shared.rg", SHARED)];
    let here = Folder::with(&sources);
    Bag::of(&here, &["double.rg", "user.rg"]);

    sources.reverse();
    let there = Folder::with(&sources);
    let script = r#"umask 077; touch -t 199901010000 *.rg; chmod 700 *.rg; mkdir inner; cd inner
        exec "$0" bundle ../user.rg "$PWD/../double.rg" ../inner/../user.rg -o ../other.tgz"#;
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_rgcert")]).current_dir(there.path(""));
    shell.envs([("TZ", "UTC-14"), ("USER", "other"), ("LC_ALL", "C"), ("SOURCE_DATE_EPOCH", "5")]);
    assert!(shell.output().unwrap().status.success());
    let archive = fs::read(here.path("b.tar.gz")).unwrap();
    assert!(archive == fs::read(there.path("other.tgz")).unwrap());

    // Two runs may share their second and their user, so look at where those would be.
    assert_eq!(archive[3..8], [0; 5]);
    for entry in tar::Archive::new(flate2::read::GzDecoder::new(&archive[..])).entries().unwrap() {
        let header = entry.unwrap().header().clone();
        let stamp = (header.mtime().unwrap(), header.uid().unwrap(), header.username().unwrap());
        assert_eq!(stamp, (946_684_800, 0, Some("")));
    }
}

pub fn a_hole_is_status_3() {
    let hole = USER.replace("local-expr-assign", "sorry");
    let folder = Folder::with(&[("a.rg", DOUBLE), ("hole.rg", &hole), ("Shared.rg", SHARED)]);
    folder.run(&["bundle", "a.rg", "hole.rg", "-o", "b.tar.gz"]).shows(3, &["has a hole"]);
    let run = folder.run(&["verify", "b.tar.gz"]).shows(3, &["NOT PROVED", "has a hole"]);
    assert!(!run.stdout.contains("verified"));
    assert!(Bag::read(&folder, "b.tar.gz").text("data/README.md").contains("Not everything"));
}

pub fn a_failure_writes_nothing() {
    let wrong = DOUBLE.replace("2 * x", "x + x");
    let sources = [("a.rg", DOUBLE), ("wrong.rg", &wrong), ("none.rg", SHARED), ("1%.rg", DOUBLE)];
    let folder = Folder::with(&sources);
    folder.write("user.rg", USER);
    folder.write("a.rgcert", "{}");
    let cases: [(&[&str], _, _); 9] = [
        (&["a.rg", "wrong.rg"], 1, "wrong.rg:"),
        (&["wrong.rg", "absent.rg"], 2, "absent.rg: cannot read"),
        (&["user.rg"], 2, "cannot read Shared.rg"),
        (&["none.rg"], 2, "no theorem"),
        (&["a.rgcert"], 2, "a.rgcert"),
        (&["1%.rg"], 2, "rename it"),
        (&["a.rg", "--license", "Ours"], 2, "no SPDX identifier"),
        (&["a.rg", "--title", "a\nPayload-Oxum: 1.1"], 2, "one line"),
        (&["a.rg", "--templates", "absent"], 2, "absent"),
    ];
    for (arguments, status, text) in cases {
        folder.run(&[&["bundle", "-o", "b.tar.gz"], arguments].concat()).shows(status, &[text]);
    }
    folder.run(&["bundle", "a.rg", "-o", "absent/b.tar.gz"]).shows(2, &["cannot write"]);
    assert_eq!(folder.file_count(), 6);
}

pub fn only_an_unchanged_bundle_is_replaced() {
    let folder = Folder::with(&[("a.rg", DOUBLE), ("wrong.rg", "theory")]);
    let annotated = Bag::of(&folder, &["a.rg"]).with("data/notes.txt", "Mine").rebagged();
    let bag = Bag::of(&folder, &["a.rg", "--title", "Second"]);
    assert!(bag.text(MANIFEST).contains("Second"));
    folder.write("mine.tar.gz", bundle::pack(&annotated.0, "b").unwrap());
    for (source, output) in [("a.rg", "a.rg"), ("a.rg", "mine.tar.gz"), ("wrong.rg", "b.tar.gz")] {
        let before = fs::read(folder.path(output)).unwrap();
        folder.run(&["bundle", source, "-o", output]).shows(2, &[]);
        assert!(before == fs::read(folder.path(output)).unwrap());
    }
    folder.run(&["bundle", "a.rg", "-o", "."]).shows(2, &["left as it is"]);
}

pub fn citation_options_stay_text() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let cited = |options: &[&str]| Bag::of(&folder, &[&["a.rg"], options].concat());
    let bag = cited(&[
        "--title=no: \"<b>\" \\ {{x}}",
        "--author=Family,Given",
        "--author=The rgcert project",
        "--author=Family, Given",
        "--licence=MIT OR Apache-2.0",
    ]);
    let expected = r#"title: "no: \"<b>\" \\ {{x}}"
authors:
  - family-names: "Family"
    given-names: "Given"
  - name: "The rgcert project"
license:
  - "MIT"
  - "Apache-2.0"
"#;
    assert!(bag.text("data/CITATION.cff").ends_with(expected), "{}", bag.text("data/CITATION.cff"));
    let start = "# no: \"\\<b\\>\" \\\\ {{x}}\n\nBy Given Family, The rgcert project.\n";
    assert!(bag.text("data/README.md").starts_with(start), "{}", bag.text("data/README.md"));
    bag.verify(&[]).shows(0, &[]);

    let expected = "  - name: \"anonymous\"\nlicense-url: \"https://example.org/terms\"\n";
    let bag = cited(&["--license=https://example.org/terms"]);
    assert!(bag.text("data/CITATION.cff").ends_with(expected));
}

pub fn the_citation_names_only_licences_that_its_format_knows() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    let cited = |license: &str, more: &[&str]| {
        let bag = Bag::of(&folder, &[&["a.rg", "--license", license], more].concat());
        let fields =
            bag.text("data/CITATION.cff").lines().skip_while(|it| !it.starts_with("license"));
        (Vec::from_iter(fields.filter(|it| !it.starts_with('#'))).join("\n"), bag)
    };
    let url = "license-url: \"https://spdx.org/licenses/Unicode-3.0.html\"";
    assert_eq!(cited("Unicode-3.0", &[]).0, url);
    let released =
        concat!("--templates=", env!("CARGO_MANIFEST_DIR"), "/tests/released/fixtures/templates");
    for options in [&[][..], &[released]] {
        let (fields, bag) = cited("Unicode-3.0 OR MIT OR Elastic-2.0", options);
        assert_eq!(fields, format!("license:\n  - \"MIT\"\n{url}"));
        assert!(bag.text("data/README.md").contains("under Unicode-3.0 or MIT or Elastic-2.0."));
    }
    let escaped = "license-url: \"https://example.org/%7Ba%7D%20%25#b%23\"";
    assert_eq!(cited("https://example.org/{a}%20%#b#", &[]).0, escaped);
}

pub fn a_bundle_names_its_isabelle() {
    let (bag, isabelle) = (Bag::sample(), "a development snapshot of Isabelle from August 2024");
    assert!(bag.text(MANIFEST).contains(isabelle) && bag.text("data/README.md").contains(isabelle));
    bag.verify(&[]).shows(0, &[&format!("made for      {isabelle}")]);

    let earlier = bag.replacing(MANIFEST, "\"isabelle\":", "\"other\":");
    let earlier = earlier.replacing(MANIFEST, "\"renderer\": \"", "\"renderer\": \"0").rebagged();
    earlier.verify(&[]).shows(0, &["an Isabelle that it does not name"]);
}

#[cfg(unix)]
pub fn isabelle_runs_only_when_asked() {
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::with(&[("isabelle", "#!/bin/sh\n: > ran\n")]);
    fs::set_permissions(folder.path("isabelle"), fs::Permissions::from_mode(0o755)).unwrap();
    fs::create_dir(folder.path("temporary")).unwrap();
    let status = |bag: Bag, options: &[&str]| {
        folder.write("b.tar.gz", bundle::pack(&bag.0, "b").unwrap());
        let mut verify = std::process::Command::new(env!("CARGO_BIN_EXE_rgcert"));
        verify.arg("verify").args(options).arg("b.tar.gz").current_dir(folder.path(""));
        verify
            .env("ISABELLE_TOOL", folder.path("isabelle"))
            .env("TMPDIR", folder.path("temporary"));
        verify.output().unwrap().status.code().unwrap()
    };
    assert_eq!(status(Bag::sample(), &[]), 0);
    let altered = Bag::sample().appending("data/isabelle/Double.thy", " ").resummed();
    assert_eq!(status(altered, &["--isabelle"]), 1);
    assert_eq!(status(Bag::sample(), &["--isabelle=./absent"]), 2);
    assert_eq!(folder.file_count(), 3);
    assert_eq!(fs::read_dir(folder.path("temporary")).unwrap().count(), 0);

    // This one gives no answer, which must not count as acceptance.
    assert_eq!(status(Bag::sample(), &["--isabelle"]), 2);
    assert!(folder.path("ran").exists());
}
