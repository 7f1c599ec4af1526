//! Bundles that carry their author's templates.

use crate::bag::{Bag, files};
use crate::run::{DOUBLE, Folder};

const README: &str = "data/README.md";

fn with_templates(templates: &[(&str, &str)]) -> Bag {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    for (path, text) in templates {
        let path = format!("own/{path}");
        std::fs::create_dir_all(folder.path(&path).parent().unwrap()).unwrap();
        folder.write(&path, text);
    }
    Bag::of(&folder, &["a.rg", "--templates", "own"])
}

pub fn overrides_are_carried_and_their_effect_is_named() {
    let footer = format!("(* Ours *)\n{}", include_str!("../../templates/isabelle/footer.hbs"));
    let bag = with_templates(&[
        ("bundle/readme.hbs", "{{> greeting}} {{title.plain}}"),
        ("greeting.hbs", "Welcome to"),
        ("isabelle/footer.hbs", &footer),
    ]);
    assert_eq!(bag.text(README), "Welcome to Double");
    let report = bag.verify(&["--json"]).shows(0, &["not confirmed"]).json();
    assert_eq!(files(&report["warnings"]), [README, "data/isabelle/Double.thy"]);

    bag.clone().appending(README, "!").resummed().names(&[README]);
    let template = "data/templates/greeting.hbs";
    bag.clone().appending(template, "!").rebagged().names(&[template]);
    bag.appending(template, "!").resummed().names(&[README]);
}

pub fn an_unchanged_copy_is_no_override() {
    let folder = Folder::with(&[("a.rg", DOUBLE)]);
    folder.run(&["templates", "-o", "own"]).shows(0, &[]);
    assert!(Bag::of(&folder, &["a.rg", "--templates", "own"]).0 == Bag::of(&folder, &["a.rg"]).0);
}

pub fn endless_templates_confirm_nothing() {
    let bag = with_templates(&[("bundle/readme.hbs", "Ours"), ("bundle/citation.hbs", "Ours")]);
    let inline = r#"{{#*inline "a"}}{{> b}}{{/inline}}{{#*inline "b"}}{{> a}}{{/inline}}{{> a}}"#;
    for template in [inline, "{{> bundle/readme}}", "{{no_such_field}}"] {
        let bag = bag.clone().with("data/templates/bundle/readme.hbs", template).resummed();
        bag.verify(&[]).shows(2, &["theories and reports are not confirmed"]);
    }
}
