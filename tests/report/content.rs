//! What a report says, whatever its format.

use crate::certificates::{EXAMPLES, checked, hostile, oversized, refines, report, source};
use crate::draft::{Draft, note};
use crate::run::sources;
use crate::templates::overriding;
use rgcert_checker::certificate::Kind;
use rgcert_checker::rules::{List, Rule};
use rgcert_checker::{Theory, TypeId};
use rgcert_exporter::report::{Format, render};
use rgcert_exporter::{Error, Templates, export};
use serde_json::{Value, json};
use std::collections::HashSet;

const ELIDED: &str = "‹too large to show›";

/// What the template of the web page receives.
fn data(theory: &Theory) -> Value {
    let templates = overriding("report/page.html.hbs", "{{{json this}}}").unwrap();
    let text = render(theory, Format::Html, &templates).unwrap();
    serde_json::from_str(text.lines().next().unwrap()).unwrap()
}

fn each(list: &Value, pointer: &str) -> Value {
    list.as_array().unwrap().iter().map(|it| it.pointer(pointer).cloned()).collect()
}

pub fn statements_are_those_of_the_kernel() {
    let mut theory = source("tests/cases/sieve_calculation.rg");
    let (data, printed) = (data(&theory), theory.show().unwrap());
    for (index, theorem) in theory.theorems().into_iter().zip(data["theorems"].as_array().unwrap())
    {
        let (statement, claim) = (theory.show_fact(index).unwrap(), &theorem["claim"]);
        assert!(statement.ends_with(&format!(" {}", claim["formula"].as_str().unwrap())));
        for premise in claim["assumes"].as_array().unwrap() {
            let premise = premise["formula"].as_str().unwrap();
            assert!(statement.contains(&format!("assumes {premise}\n")));
        }
        let [a, d, b] = ["axioms", "definitions", "base"].map(|it| &theorem["rests_on"][it]);
        let verdict = format!("proved; rests on axioms: {a}, definitions: {d}, base laws: {b}\n");
        assert!(printed.contains(&format!("{statement}\n  {verdict}")), "{statement}");
    }
    for definition in data["definitions"].as_array().unwrap() {
        let [head, ty, body] = ["head", "type", "body"].map(|it| definition[it].as_str().unwrap());
        assert!(printed.contains(&format!("def {head} : {ty} = {body}\n")), "{head}");
    }
    let kinds = each(&data["theorems"], "/fact/kind");
    let (last, others) = kinds.as_array().unwrap().split_last().unwrap();
    assert!(last == "theorem" && others.iter().all(|kind| kind == "lemma"), "{kinds}");
}

pub fn a_calculation_has_its_steps_provisos_and_laws() {
    let data = data(&EXAMPLES[0]);
    let compute = &data["theorems"][1];
    assert_eq!(
        [&compute["fact"]["name"], &compute["concludes"]],
        [&json!("compute"), &json!(true)]
    );
    let calculation = &compute["parts"][0]["calculation"];
    assert_eq!(calculation["first"], "guar g ⋒ rely r ⋒ {pw ⊇ w}; nw,pw,w:[updated]");
    let lines = ["guar g ⋒ rely r ⋒ {pw ⊇ w}; nw:[nw' = pw - {i} ∧ pw' ⊇ w']", "nw := pw - {i}"];
    assert_eq!(each(&calculation["steps"], "/formula"), json!(lines));
    let reason = &calculation["steps"][0]["reason"];
    assert_eq!(each(&reason["hint"], "/text"), json!(["by ", "frame-restrict", "(Y: {pw, i})"]));
    assert_eq!(each(&reason["hint"], "/fact/anchor"), json!([null, "law-frame-restrict", null]));
    let proviso = reason["provisos"].as_array().unwrap().last().unwrap();
    assert_eq!(proviso["label"], "frame-restrict: Y-unchanged");
    assert_eq!(proviso["claim"]["formula"], "r ⊆ id_on({pw, i})");

    let name = |end: &Value| &data["graph"]["nodes"][end.as_u64().unwrap() as usize]["name"];
    let edges = data["graph"]["edges"].as_array().unwrap().iter();
    let used = edges.filter(|edge| name(&edge["from"]) == "remove").map(|edge| name(&edge["to"]));
    let used: HashSet<_> = used.map(|name| name.as_str().unwrap()).collect();
    assert_eq!(used, ["body", "rely-loop-early", "spec-strengthen.total"].into());
}

pub fn every_example_renders_with_no_dead_link() {
    let theories = sources("examples").into_iter().map(|path| source(&path));
    for theory in theories.chain([hostile(), checked(&Draft::new())]) {
        let page = report(&theory, Format::Html);
        let values =
            |attribute| page.split(attribute).skip(1).filter_map(|it| it.split('"').next());
        let ids: HashSet<_> = values(" id=\"").collect();
        assert_eq!(ids.len(), values(" id=\"").count(), "{}", theory.name());
        for link in values(" href=\"") {
            assert!(link.strip_prefix('#').is_some_and(|id| ids.contains(id)), "{link}");
        }
        assert!(!page.contains(ELIDED), "{}", theory.name());
        assert!(page == report(&theory, Format::Html), "{} varies", theory.name());
    }
}

pub fn notes_cannot_make_up_a_step() {
    let mut draft = Draft::new();
    let [a, b] = ["a", "b"].map(|name| draft.declare(name, TypeId::CMD, Kind::Constant));
    let unproved = refines(&mut draft, a, b);
    let (unused, assumed) =
        (draft.law("refine-refl", &[b], &[]), draft.node(Rule::Assume(unproved)));
    let root = draft.node(Rule::Discharge(unproved, assumed));
    let steps = [(unused, "by unused"), (u32::MAX, "by absent"), (assumed, "by refine-refl")];
    draft.theorem("circular", &[], root).steps = steps.map(|(node, it)| note(node, it)).into();

    let theorem = &data(&checked(&draft))["theorems"][0];
    assert_eq!(each(&theorem["parts"], "/calculation"), json!([null]));
    let step = &theorem["parts"][0]["assertion"];
    assert_eq!(each(&step["claim"]["assumes"], "/formula"), json!(["a ≽ b"]));
    assert_eq!(each(&step["reason"]["hint"], "/fact"), json!([null]));
    assert_eq!(theorem["concludes"], false);
}

pub fn variables_cannot_pass_for_formulas() {
    let mut draft = Draft::new();
    let declared = draft.declare("c", TypeId::CMD, Kind::Constant);
    let [param, liar, twin] = ["c", "x := 1", "c.1"].map(|name| draft.free(name, TypeId::CMD));
    let middle = draft.call("seq", &[liar, twin], TypeId::CMD);
    let holes = [[param, middle], [middle, declared]].map(|[left, right]| {
        let formula = refines(&mut draft, left, right);
        draft.node(Rule::Hole(formula))
    });
    let root = draft.law("refine-trans", &[param, middle, declared], &holes);
    draft.theorem("hidden", &[], root).steps = holes.map(|node| note(node, "")).into();

    let parts = &data(&checked(&draft))["theorems"][0]["parts"];
    assert_eq!(each(parts, "/assertion/claim/formula"), json!(["c ≽ v; c2", "v; c2 ≽ theory.c"]));
    assert_eq!(each(&parts[0]["assertion"]["claim"]["params"], "/name"), json!(["v", "c2"]));
    assert_eq!(each(parts, "/assertion/reason/proved"), json!([false, false]));
}

pub fn huge_and_deep_formulas_are_elided() {
    let theory = oversized();
    let data = data(&theory);
    for (list, formula) in [("theorems", "/claim/sides/left"), ("definitions", "/body")] {
        let formulas = each(&data[list], formula);
        assert_eq!([&formulas[0], &formulas[1]], [ELIDED; 2]);
        assert_eq!(formulas[2].as_str().unwrap().matches("^*").count(), 450);
    }
    assert!(report(&theory, Format::Html).contains(&format!("<mark>{ELIDED}</mark>")));
    assert!(report(&theory, Format::Tex).contains("\\rgelided{}"));
}

/// Each theorem uses the two before it.
fn ladder(theorems: u32) -> Theory {
    let mut draft = Draft::new();
    let c = draft.declare("c", TypeId::CMD, Kind::Constant);
    let (first, mut root) = (draft.facts.len() as u32, draft.law("refine-refl", &[c], &[]));
    for number in 0..theorems {
        draft.theorem(&format!("t{number}"), &[], root);
        let cite =
            |earlier| draft.node(Rule::Law(first + earlier, List::new(), List::new(), List::new()));
        let earlier = [number, number.saturating_sub(1)].map(cite);
        root = draft.law("refine-trans", &[c; 3], &earlier);
    }
    checked(&draft)
}

pub fn a_large_theory_gets_a_small_picture() {
    let theory = ladder(3_000);
    let picture = report(&theory, Format::Svg);
    assert!(picture.contains(">t2999<") && picture.contains("2920 more are left out"));
    assert_eq!(report(&theory, Format::Dot).matches(" -> ").count(), 2 * 3_000 - 3);
    assert_eq!(report(&theory, Format::Html).matches("<article id=\"theorem-").count(), 3_000);
}

pub fn what_would_take_too_long_is_refused() {
    let refusal = |draft: &Draft| match render(&checked(draft), Format::Tex, &Templates::default())
    {
        Err(Error::ReportTooLarge(why)) => why,
        other => panic!("{:?}", other.map(|text| text.len())),
    };
    // Each step holds the proof of all before it.
    let mut draft = Draft::new();
    let c = draft.declare("c", TypeId::CMD, Kind::Constant);
    let mut nodes = vec![draft.law("refine-refl", &[c], &[])];
    for at in 0..5_000 {
        nodes.push(draft.law("refine-trans", &[c; 3], &[nodes[at], nodes[0]]));
    }
    let steps = nodes.iter().map(|&node| note(node, "")).collect();
    draft.theorem("nested", &[], nodes[5_000]).steps = steps;
    assert!(refusal(&draft).contains("share large parts"));

    // Each step repeats a long formula.
    let mut draft = Draft::new();
    let c = draft.declare(&"c".repeat(1_000), TypeId::CMD, Kind::Constant);
    let long = (0..7).fold(c, |half, _| draft.call("seq", &[half, half], TypeId::CMD));
    let node = draft.law("refine-refl", &[long], &[]);
    draft.theorem("wordy", &[], node).steps = vec![note(node, ""); 5_000];
    assert!(refusal(&draft).contains("32 MB"));

    // Each theorem is short, and there are very many.
    let mut draft = Draft::new();
    let c = draft.declare("c", TypeId::CMD, Kind::Constant);
    let node = draft.law("refine-refl", &[c], &[]);
    for number in 0..50_000 {
        draft.theorem(&format!("t{number}"), &[], node);
    }
    assert!(refusal(&draft).contains("entries"));
}

pub fn hostile_labels_stay_comments_in_isabelle() {
    let text = export(&hostile()).unwrap().text;
    assert!(text.is_ascii() && !text.contains(|it: char| it.is_control() && it != '\n'));
    let (mut code, mut comments) = (String::new(), String::new());
    for (at, piece) in text.split("(*").enumerate() {
        let (comment, rest) = if at == 0 { ("", piece) } else { piece.split_once("*)").unwrap() };
        comments += comment;
        code += rest;
    }
    assert!(comments.contains("* ) ML \\ <open>error \"broken\""), "{comments}");
    for fragment in ["*)", " ML ", "error \"", "<script", "\\errmessage", "../"] {
        assert!(!code.contains(fragment), "{fragment} is in:\n{code}");
    }
}
