//! The session `RG_Code`, and that what it calls code covers what procedures become.

use crate::example;
use rgcert_checker::check;
use rgcert_exporter::recheck::Isabelle;
use rgcert_exporter::{Templates, export};
use std::fs;

const THEOREMS: &str = "code_can_run code_reaches_postcondition blocked_cannot_run \
    increments_are_code increments_do_not_refine";

pub fn procedures_have_runs() {
    let theory = check(example("tests/isabelle/code.rg")).unwrap();
    let mut forms = export(&theory).unwrap();
    let defined = forms.text.lines().filter_map(|line| line.strip_prefix("definition "));
    let callees = defined.filter_map(|line| line.split(' ').next()).filter(|it| *it != "rg_read");
    let callees: String = callees.map(|name| format!(" {name}_def")).collect();

    let fields: String =
        (0..theory.terms().variables().len()).map(|at| format!(" v{at}")).collect();
    let mut proofs = format!(
        "lemma some_fields: \"(\\<exists>t. P t) = (\\<exists>{fields}. P (state.make{fields}))\"
          by (metis state.cases state.make_def)\n{}",
        include_str!("code.isar")
    );
    let mut checked = format!("no_oracles {THEOREMS}");
    for name in ["statements", "threads", "loops"] {
        proofs += &format!(
            "schematic_goal {name}_is_code: \"?specification \\<succeq> ?c \\<and> is_code ?c\"
              by (rule conjI [OF {name}]) ((simp only: forms{callees})?, code)
            lemmas {name}_can_run = code_can_run [OF {name}_is_code [THEN conjunct2, THEN spec]]\n"
        );
        checked += &format!(" {name}_can_run");
    }
    forms.text = forms
        .text
        .replacen("RG_Library.RG_Laws", "RG_Code.Trace_Lost_Update", 1)
        .replacen("no_oracles", &(proofs + &checked), 1);

    let folder = tempfile::tempdir().unwrap();
    let root = Templates::built_in_files()["isabelle/root.hbs"].replace("RG_Library", "RG_Code");
    fs::create_dir(folder.path().join("isabelle")).unwrap();
    fs::write(folder.path().join("isabelle/root.hbs"), root).unwrap();
    let templates = Templates::with_overrides(folder.path()).unwrap();
    let rejections = Isabelle::find(None).unwrap().recheck_with(&[forms], &templates, |_| {});
    let rejections = rejections.unwrap_or_else(|why| panic!("{why}"));
    assert!(rejections.is_empty(), "{rejections:#?}");
}
