//! `rgcert export`

use crate::run::{DOUBLE, Folder};
use serde_json::json;
use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use walkdir::WalkDir;

const EXPORT: &[&str] = &["export", "a.rg", "-o", "out"];

/// Every path under a folder, with the bytes of each file.
fn contents(root: PathBuf) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
    let paths = WalkDir::new(&root).into_iter().map(|entry| entry.unwrap().into_path());
    paths.map(|path| (path.strip_prefix(&root).unwrap().into(), fs::read(&path).ok())).collect()
}

#[track_caller]
fn assert_refused_untouched(folder: &Folder, status: i32, texts: &[&str]) {
    let before = contents(folder.path(""));
    folder.run(EXPORT).shows(status, texts);
    assert!(before == contents(folder.path("")));
}

#[test]
fn a_source_and_its_certificate_give_the_same_session() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(EXPORT).shows(0, &["Double.thy", "`isabelle build -D out`"]);
    assert!(folder.read("out/ROOT").starts_with("session RG_Export_Double = RG_Library"));
    assert!(folder.read("out/rgcert/ROOT").contains("session RG_Library"));
    assert!(folder.read("out/Double.thy").contains("theorem even:"));

    folder.run(&["certify", "a.rg", "-o", "a.rgcert"]).shows(0, &[]);
    folder.run(&["export", "a.rgcert", "-o", "new/folder"]).shows(0, &[]);
    assert!(contents(folder.path("out")) == contents(folder.path("new/folder")));
}

#[test]
fn a_second_export_replaces_the_first_and_nothing_else() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(EXPORT).shows(0, &[]);
    folder.write("out/notes.txt", "mine");
    folder.write("a.rg", DOUBLE.replace("even", "doubled"));
    folder.run(EXPORT).shows(0, &[]);
    assert!(folder.read("out/Double.thy").contains("theorem doubled:"));

    // Of the files that the new export has no use for, the edited one stays.
    folder.write("out/Double.thy", "edited");
    folder.write("a.rg", DOUBLE.replace("Double", "Twice"));
    folder.run(EXPORT).shows(0, &["Twice.thy"]);
    assert!(!folder.path("out/Double.evidence").exists());
    assert_eq!(["out/notes.txt", "out/Double.thy"].map(|it| folder.read(it)), ["mine", "edited"]);
}

#[test]
fn an_edited_file_is_not_overwritten() {
    for file in ["out/Double.thy", "out/rgcert/Algebra.thy"] {
        let folder = Folder::with(&[("a.rg", DOUBLE)]);
        folder.run(EXPORT).shows(0, &[]);
        folder.write(file, folder.read(file) + "(* mine *)");
        assert_refused_untouched(&folder, 2, &[file, "is in the way"]);
    }
}

#[test]
fn a_file_of_the_user_is_not_overwritten() {
    for file in ["out", "out/ROOT", "out/rgcert", "out/Double.thy/inner", "out/.rgcert-export"] {
        let folder = Folder::with(&[("a.rg", DOUBLE)]);
        fs::create_dir_all(folder.path(file).parent().unwrap()).unwrap();
        folder.write(file, "mine");
        assert_refused_untouched(&folder, 2, &["is in the way"]);
    }
}

#[cfg(unix)]
#[test]
fn nothing_is_written_through_a_link() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(EXPORT).shows(0, &[]);
    fs::rename(folder.path("out/rgcert"), folder.path("moved")).unwrap();
    std::os::unix::fs::symlink("../moved", folder.path("out/rgcert")).unwrap();
    assert_refused_untouched(&folder, 2, &["out/rgcert is in the way"]);
}

#[test]
fn a_refused_source_leaves_the_last_export() {
    let wrong = DOUBLE.replace("2 * x", "x + x");
    let folder = Folder::with(&[("a.rg", &wrong)]);
    assert_refused_untouched(&folder, 1, &["e-single-reference"]);
    folder.write("a.rg", DOUBLE);
    folder.run(EXPORT).shows(0, &[]);
    folder.write("a.rg", wrong);
    assert_refused_untouched(&folder, 1, &["e-single-reference"]);
}

#[test]
fn what_rests_on_a_hole_is_left_out() {
    let holes = "lemma open: x := 0 ≽ x := 1 by sorry\n\
        theorem tainted: x := 0; y := 0 ≽ x := 1; y := 0 by open\n";
    let folder = Folder::with(&[("a.rg", &format!("{DOUBLE}{holes}"))]);
    folder.run(EXPORT).shows(3, &["left out open", "left out tainted"]);
    let theory = folder.read("out/Double.thy");
    assert!(theory.contains("theorem even:") && theory.contains("(* tainted is left out"));
    assert!(!theory.contains("theorem tainted") && !theory.contains("sorry"));

    let report = folder.run(&[EXPORT, &["--json"]].concat()).json();
    assert_eq!(report["status"], "hole");
    assert_eq!(report["theorems"][2]["name"], "tainted");
    assert_eq!(report["theorems"][2].get("lemma"), Some(&json!(null)));
}

#[test]
fn json_tells_the_names_in_isabelle() {
    let folder = Folder::with(&[("a.rg", &DOUBLE.replace("even", "is-even"))]);
    let report = folder.run(&[EXPORT, &["--json"]].concat()).shows(0, &[]).json();
    assert_eq!(report["session"], "out");
    assert_eq!(report["theory"], json!(PathBuf::from("out").join("Double.thy")));
    assert_eq!(
        report["theorems"],
        json!([{
            "name": "is-even", "lemma": "is_even", "satisfies": "is_even_satisfies",
            "place": { "file": "a.rg", "line": 4, "column": 9 },
        }])
    );
}

#[test]
fn a_partial_theorem_has_a_meaning_that_allows_endless_runs() {
    let source = "theory A var x : int theorem t: x:⌈x' > x⌉ ≽ magic by magic-least";
    let folder = Folder::with(&[("a.rg", source)]);
    let report = folder.run(&[EXPORT, &["--json"]].concat()).shows(0, &[]).json();
    assert_eq!(report["theorems"][0]["satisfies"], "t_partially_satisfies");
    let theory = folder.read("out/A.thy");
    assert!(theory.contains("theorem t_partially_satisfies:\n  \"partially_satisfies"), "{theory}");
    assert!(theory.contains("no_oracles t t_partially_satisfies\n"), "{theory}");
    assert!(!theory.contains("terminat") && !theory.contains("finitely many"), "{theory}");
}

#[test]
fn an_invariant_is_stated_if_it_is_required_relied_on_and_guaranteed() {
    let folder = Folder::with(&[("a.rg", include_str!("../cases/partial_traces.rg"))]);
    folder.run(EXPORT).shows(0, &[]);
    let theory = folder.read("out/Partial_Traces.thy");
    let stated = |line| str::strip_prefix(line, "theorem ")?.strip_suffix("_always:");
    assert_eq!(Vec::from_iter(theory.lines().filter_map(stated)), ["general", "scattered", "flag"]);
    let all = r"small s \<and> (on s \<and> y s > 0) \<and> (\<forall>i. select (a s) i \<ge> 0))";
    assert!(theory.contains(all), "{theory}");
    assert!(theory.split_once("no_oracles").unwrap().1.contains("scattered_always"));
}

#[test]
fn names_avoid_the_words_of_other_isabelle_versions() {
    for theory in ["Divides", "Try0", "Try0_HOL"] {
        let folder = Folder::with(&[("a.rg", &DOUBLE.replace("Double", theory))]);
        let report = folder.run(&[EXPORT, &["--json"]].concat()).shows(0, &[]).json();
        assert_ne!(report["theory"], json!(PathBuf::from("out").join(format!("{theory}.thy"))));
    }
    for keyword in ["adhoc_overloading", "no_adhoc_overloading", "open_bundle", "options"] {
        let folder = Folder::with(&[("a.rg", &DOUBLE.replace("even", keyword))]);
        folder.run(EXPORT).shows(0, &[]);
        assert!(folder.read("out/Double.thy").contains(&format!("theorem \"{keyword}\":")));
    }
}

#[test]
fn a_long_formula_in_many_theorems_meets_a_limit() {
    // Code is unfolded, so each statement has the numeral 2,048 times.
    let double = |at| format!("def d{} = d{at} + d{at}\n", at + 1);
    let theorem = |at| format!("theorem t{at}: x := d10 ≽ x := d10 by logic\n");
    let source = format!(
        "theory A var x : int\ndef d0 = x + {}\n{}{}",
        "9".repeat(5_000),
        (0..10).map(double).collect::<String>(),
        (0..10).map(theorem).collect::<String>()
    );
    let folder = Folder::with(&[("a.rg", &source)]);
    folder.run(EXPORT).shows(2, &["too large to export", "32 MB"]);
    assert!(!folder.path("out").exists());
}
