//! `--templates`, `rgcert templates`, and the manual of the templates.

use crate::certificates::{EXAMPLES, hostile};
use crate::run::{DOUBLE, Folder};
use rgcert_checker::Theory;
use rgcert_exporter::report::{Format, render};
use rgcert_exporter::{Templates, export_with};
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

/// These also see the data of the template that includes them, which varies.
const PARTIALS_WITH_ARGUMENTS: [&str; 4] =
    ["isabelle/parameters", "report/typed.html", "report/typed.tex", "report/laws.html"];

/// A folder with `a.rg`, and these templates under `own/`.
fn with_templates(templates: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    for (path, text) in templates {
        let file = folder.path(&format!("own/{path}"));
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, text).unwrap();
    }
    folder
}

pub fn overriding(path: &str, text: &str) -> rgcert_exporter::Result<Templates> {
    Templates::with_overrides(with_templates(&[(path, text)]).path("own"))
}

pub fn a_copy_of_the_templates_changes_nothing_and_keeps_edits() {
    let folder = with_templates(&[]);
    folder.run(&["templates"]).shows(0, &["isabelle/header.hbs\n", "report/page.html.hbs\n"]);
    folder.run(&["templates", "-o", "own"]).shows(0, &["wrote"]);
    for (command, output, file) in [("export", "", "/Double.thy"), ("report", ".html", "")] {
        let [plain, copied] = ["plain", "copied"].map(|name| format!("{name}{output}"));
        folder.run(&[command, "a.rg", "-o", &plain]).shows(0, &[]);
        folder.run(&[command, "a.rg", "-o", &copied, "--templates", "own"]).shows(0, &[]);
        assert!(folder.read(&(plain + file)) == folder.read(&(copied + file)));
    }

    folder.write("own/isabelle/hole.hbs", "mine");
    fs::remove_file(folder.path("own/isabelle/root.hbs")).unwrap();
    folder
        .run(&["templates", "-o", "own"])
        .shows(0, &["kept your isabelle/hole.hbs", "wrote 1 of"]);
    assert_eq!(folder.read("own/isabelle/hole.hbs"), "mine");

    // The last of the folders cannot be made, so the first are taken back.
    let blocked = with_templates(&[("report", "a file")]);
    blocked.run(&["templates", "-o", "own"]).shows(2, &["cannot write it"]);
    assert_eq!(fs::read_dir(blocked.path("own")).unwrap().count(), 1);
}

pub fn an_override_may_bring_partials() {
    let folder = with_templates(&[
        ("isabelle/footer.hbs", "{{#each checked}}{{> parts/remark}}{{/each}}"),
        ("parts/remark.hbs", "(* done: {{comment this}} *)"),
        ("report/paper.tex.hbs", "{{#each theorems}}{{claim.sides.right}}{{/each}}"),
        (".hidden/notes.txt", ""),
    ]);
    folder.run(&["export", "a.rg", "-o", "out", "--templates", "own"]).shows(0, &[]);
    assert!(folder.read("out/Double.thy").contains("(* done: even *)"));
    folder.run(&["report", "a.rg", "-o", "a.tex", "--templates", "own"]).shows(0, &[]);
    assert!(folder.read("a.tex").starts_with("y :{}= 2 * x\n% rgcert report"));
}

pub fn a_missing_field_is_an_error_anywhere() {
    for text in [
        "{{absent}}",
        "{{#if absent}}{{/if}}",
        "{{#unless absent}}{{/unless}}",
        "{{#each absent}}{{else}}{{/each}}",
        "{{#with absent}}{{else}}{{/with}}",
        "{{#if false}}{{else if (or shows (not absent))}}{{/if}}",
        "{{comment absent}}",
        "{{> isabelle/parameters state=absent}}",
    ] {
        let folder = with_templates(&[("isabelle/claim.hbs", &format!("first\n{text}"))]);
        let run = folder.run(&["export", "a.rg", "-o", "out", "--templates", "own"]);
        run.shows(2, &["the template isabelle/claim.hbs, line 2: there is no field `absent`"]);
        assert!(!folder.path("out").exists());
    }
    let folder = with_templates(&[("report/link.html.hbs", "{{nmae}}")]);
    let run = folder.run(&["report", "a.rg", "-o", "a.html", "--templates", "own"]);
    run.shows(2, &["report/link.html.hbs, line 1: there is no field `nmae`"]);
    assert!(!folder.path("a.html").exists());
}

pub fn a_file_without_effect_is_an_error() {
    for (path, text, message) in [
        ("isabelle/lema.hbs", "", "did you mean `isabelle/lemma.hbs`?"),
        ("header.hbs", "", "did you mean `isabelle/header.hbs`?"),
        ("report/style.css", "", "did you mean `report/style.css.hbs`?"),
        ("parts/unused.hbs", "", "overrides no template"),
        ("isabelle/trusted.hbs", "", "the Isabelle library"),
        ("isabelle/hole.hbs", "\n{{#if name}}{{/each}}", "isabelle/hole.hbs, line 2"),
        ("isabelle/claim.hbs", "{{> isabelle/lemma}}", "it includes itself"),
    ] {
        let folder = with_templates(&[(path, text)]);
        folder.run(&["recheck", "a.rg", "--templates", "own"]).shows(2, &[message]);
    }
}

/// For each row of the manual's tables: its fields, each with the shape of its value if it has one.
type Manual<'a> = BTreeMap<&'a str, BTreeMap<&'a str, Option<&'a str>>>;

fn manual() -> Manual<'static> {
    let lines = include_str!("../../docs/templates.md").lines();
    let data = lines.skip_while(|line| !line.starts_with("## The data"));
    let rows = data.filter_map(|line| line.strip_prefix("| ")?.split_once(" | "));
    let field = |entry: &'static str| {
        let shape = entry.split('*').nth(1);
        Some((entry.split('`').nth(1).or(shape.map(|_| ""))?, shape))
    };
    let row = |(name, rest): (&'static str, &'static str)| {
        let fields = rest.split(" |").next().unwrap().split(", ").filter_map(field);
        (name.trim_matches(['`', '*']), fields.collect())
    };
    rows.filter(|row| row.0.starts_with(['`', '*'])).map(row).collect()
}

/// Requires exactly the fields of the row, and adds each row that a value matched to `seen`.
fn compare<'a>(manual: &Manual<'a>, row: &'a str, value: &Value, seen: &mut BTreeSet<&'a str>) {
    let fields = manual.get(row).unwrap_or_else(|| panic!("the manual has no row for {row}"));
    let object = match value {
        Value::Object(object) => object,
        Value::Array(items) => return items.iter().for_each(|it| compare(manual, row, it, seen)),
        other => return assert!(other.is_null(), "{row} is {other}"),
    };
    seen.insert(row);
    // A shape by itself stands for all its fields.
    let mut others = object.clone();
    for (&field, shape) in fields.iter().filter(|field| !field.0.is_empty()) {
        let value = others.remove(field).unwrap_or_else(|| panic!("{row} has no `{field}`"));
        match shape {
            Some(shape) => compare(manual, shape, &value, seen),
            None => assert!(field == "links" || !value.is_object() && !value[0].is_object()),
        }
    }
    match fields.get("") {
        Some(&Some(shape)) => compare(manual, shape, &others.into(), seen),
        _ => assert!(others.is_empty(), "{row} also has {:?}", Vec::from_iter(others.keys())),
    }
}

/// The data of each use of the template.
fn received(path: &str, theory: &Theory) -> Vec<Value> {
    let original = &Templates::built_in_files()[path];
    let templates = overriding(path, &format!("☞{{{{{{json this}}}}}}\n{original}")).unwrap();
    let output = match Format::of(path.trim_end_matches(".hbs").as_ref()) {
        _ if path.starts_with("isabelle/") => {
            let session = export_with(theory, &templates).unwrap();
            session.text + &session.evidence + &session.root
        }
        format => render(theory, format.unwrap_or(Format::Html), &templates).unwrap(),
    };
    let first_value = |text| serde_json::Deserializer::from_str(text).into_iter().next().unwrap();
    // A proof may hold the text of other proofs.
    let uses = output.lines().filter_map(|line| line.split_once('☞'));
    uses.map(|(_, text)| first_value(text).unwrap()).collect()
}

pub fn the_manual_gives_the_data_of_each_template() {
    let (manual, hostile, mut seen) = (manual(), hostile(), BTreeSet::new());
    let files = Templates::built_in_files();
    // The manuals of bundles and of exploring have the others.
    for path in
        files.keys().filter(|path| !path.starts_with("bundle/") && !path.starts_with("run/"))
    {
        let name = path.trim_end_matches(".hbs");
        let (row, fields) = manual.get_key_value(name).unwrap_or_else(|| panic!("no row: {name}"));
        if fields.is_empty() {
            assert!(!files[path].contains("{{"), "{name} uses data");
            seen.insert(*row);
            continue;
        }
        for mut data in
            [&EXAMPLES[2], &EXAMPLES[3], &hostile].into_iter().flat_map(|it| received(path, it))
        {
            if PARTIALS_WITH_ARGUMENTS.contains(&name) {
                data.as_object_mut().unwrap().retain(|key, _| fields.contains_key(key.as_str()));
            }
            compare(&manual, row, &data, &mut seen);
        }
    }
    assert_eq!(seen, manual.keys().copied().collect());
}
