//! Certificates quote built-ins and trusted laws, and sources cite laws, so none may change or go.

use crate::run::rgcert;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

const RELEASED: &str = include_str!("fixtures/trusted.json");

/// A `trusted.json`, read without the kernel. Its rows are expanded into trees, so that neither
/// their numbers nor the names of bound variables matter.
struct Trusted(Value);

impl Trusted {
    fn read(text: &str) -> Self {
        Self(serde_json::from_str(text).unwrap())
    }

    fn row(&self, table: &str, index: &Value) -> &Value {
        &self.0[table].as_array().unwrap()[index.as_u64().unwrap() as usize]
    }

    fn ty(&self, index: &Value) -> Value {
        let row = self.row("types", index);
        match tagged(row) {
            Some(("fun", parts)) => json!({ "fun": [self.ty(&parts[0]), self.ty(&parts[1])] }),
            Some((tag @ ("set" | "array"), element)) => json!({ tag: self.ty(element) }),
            Some(("param" | "value_param", _)) | None => row.clone(),
            Some(_) => panic!("an unknown kind of type: {row}"),
        }
    }

    fn term(&self, index: &Value) -> Value {
        let row = self.row("terms", index);
        match tagged(row) {
            Some(("app", parts)) => json!({ "app": [self.term(&parts[0]), self.term(&parts[1])] }),
            Some(("lam", parts)) => json!({ "lam": [self.ty(&parts[1]), self.term(&parts[2])] }),
            Some((tag @ ("builtin" | "free" | "bound"), parts)) => {
                json!({ tag: [parts[0], self.ty(&parts[1])] })
            }
            Some(("number", _)) => row.clone(),
            _ => panic!("an unknown kind of term: {row}"),
        }
    }

    fn builtins(&self) -> BTreeMap<String, Value> {
        items(&self.0["builtins"]).map(|it| (text(&it[0]), self.ty(&it[1]))).collect()
    }

    fn laws(&self) -> BTreeMap<String, Value> {
        let terms = |rows| Value::from_iter(items(rows).map(|row| self.term(row)));
        let laws = items(&self.0["laws"]).map(|law| {
            let statement = &law["statement"];
            let expanded = json!({
                "layer": law["layer"],
                "type_params": Value::from_iter(items(&statement["type_params"]).map(|it| self.ty(it))),
                "params": terms(&statement["params"]),
                "premises": terms(&statement["premises"]),
                "conclusion": self.term(&statement["conclusion"]),
            });
            (text(&law["name"]), expanded)
        });
        laws.collect()
    }
}

fn tagged(row: &Value) -> Option<(&str, &Value)> {
    row.as_object()?.iter().next().map(|(tag, value)| (tag.as_str(), value))
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().unwrap().iter()
}

fn text(value: &Value) -> String {
    value.as_str().unwrap().into()
}

/// The names of the released built-ins and trusted laws that `current` lacks or states otherwise.
fn changes(current: &Trusted) -> Vec<String> {
    let released = Trusted::read(RELEASED);
    let pairs = [(released.builtins(), current.builtins()), (released.laws(), current.laws())];
    let changed = pairs.into_iter().flat_map(|(then, now)| {
        then.into_iter().filter(move |(name, value)| now.get(name) != Some(value))
    });
    changed.map(|(name, _)| name).collect()
}

#[test]
fn every_built_in_and_trusted_law_is_unchanged() {
    let changed = changes(&Trusted::read(rgcert_checker::trusted::JSON));
    assert!(changed.is_empty(), "these were released, so add new ones instead: {changed:?}");
}

#[test]
fn the_comparison_sees_all_but_the_names_of_bound_variables() {
    let after = |edit: fn(&mut Value)| {
        let mut edited = Trusted::read(RELEASED);
        edit(&mut edited.0);
        changes(&edited)
    };
    let renamed = after(|it| {
        let rows = it["terms"].as_array_mut().unwrap().iter_mut();
        rows.filter_map(|row| row.get_mut("lam")).for_each(|lam| lam[0] = json!("other"));
    });
    assert_eq!(renamed, [""; 0]);
    assert_eq!(after(|it| it["builtins"][2][1] = json!(0)), ["not"]);
    assert_eq!(after(|it| it["laws"][20]["statement"]["premises"] = json!([])), ["not-intro"]);
    assert_eq!(after(|it| it["laws"][20]["statement"]["conclusion"] = json!(82)), ["not-intro"]);
    assert_eq!(after(|it| it["laws"][20]["name"] = json!("other")), ["not-intro"]);
}

/// A hint names a law, and may name its variables and provisos.
#[test]
fn every_law_keeps_its_names() {
    let names = |list| Vec::from_iter(items(list).map(|it| text(&it["name"]))).join(" ");
    let report = rgcert(&["laws", "--json"]).shows(0, &[]).json();
    let current = BTreeSet::from_iter(items(&report["laws"]).map(|law| {
        [text(&law["name"]), names(&law["variables"]), names(&law["provisos"])].join("\t")
    }));
    let released = include_str!("fixtures/laws.tsv").lines();
    assert_eq!(released.clone().count(), 581);
    let lost = Vec::from_iter(released.filter(|line| !current.contains(*line)));
    assert!(lost.is_empty(), "these were released, so add new ones instead: {lost:#?}");
}
