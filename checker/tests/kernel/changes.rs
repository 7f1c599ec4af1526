//! Any single change to a certificate is refused, or leaves what it proves as it was.

use fastrand::Rng;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Certificate, Term, TermId, Terms, Theory, check};
use serde_json::{Value, json};

/// The declarations and the proved theorems, without their names: a certificate chooses those.
fn claims(theory: &Theory) -> Vec<String> {
    let (terms, mut claims) = (theory.terms(), Vec::new());
    for declaration in theory.declarations() {
        let kind = match declaration.kind {
            Kind::Definition(body) => tree(terms, body, &[]),
            other => format!("{other:?}"),
        };
        claims.push(format!("{kind} : {}", terms.types.show(declaration.ty)));
    }
    for index in theory.theorems() {
        let statement = &theory.facts()[index].statement;
        let formulas = [&statement.premises[..], &[statement.conclusion]].concat();
        let variables = terms.free_variables(&formulas);
        claims.push(formulas.iter().map(|&it| tree(terms, it, &variables) + "\n").collect());
    }
    claims
}

fn tree(terms: &Terms, id: TermId, variables: &[TermId]) -> String {
    let ty = terms.types.show(terms.type_of(id));
    match terms.get(id) {
        Term::App(f, x) => format!("({} {})", tree(terms, f, variables), tree(terms, x, variables)),
        Term::Lam(_, body) => format!("(λ {ty} {})", tree(terms, body, variables)),
        Term::Free(..) => format!("{:?}:{ty}", variables.iter().position(|&it| it == id)),
        Term::Builtin(..) => format!("{}:{ty}", terms.name(id).unwrap()),
        Term::Number(_) => terms.as_number(id).unwrap().to_string(),
        Term::Declared(index) => format!("#{index}"),
        Term::Bound(index, _) => format!("${index}"),
    }
}

/// The pointer of every value in the document.
fn pointers(value: &Value, here: String, all: &mut Vec<String>) {
    match value {
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(at, it)| pointers(it, format!("{here}/{at}"), all));
        }
        Value::Object(members) => {
            members.iter().for_each(|(key, it)| pointers(it, format!("{here}/{key}"), all));
        }
        _ => {}
    }
    all.push(here);
}

/// `other` is another value of the document, of the same kind.
fn change(rng: &mut Rng, value: &mut Value, other: &Value) {
    match value {
        Value::Number(number) if rng.bool() => {
            *value = json!(number.as_i64().unwrap() + [-1, 1][rng.usize(..2)]);
        }
        Value::Array(items) if !items.is_empty() => {
            let (at, to) = (rng.usize(..items.len()), rng.usize(..items.len()));
            match rng.u32(..3) {
                0 => drop(items.remove(at)),
                1 => items.insert(to, items[at].clone()),
                _ => items.swap(at, to),
            }
        }
        Value::Object(members) if members.len() == 1 && rng.bool() => {
            let key =
                other.as_object().and_then(|it| it.keys().next()).cloned().unwrap_or_default();
            *value = json!({ key: members.values().next() });
        }
        _ => *value = other.clone(),
    }
}

#[test]
fn slow_a_single_change_is_refused_or_harmless() {
    let (rng, mut verdicts) = (&mut Rng::with_seed(4), [0, 0]);
    for (name, rounds) in [("new_law", 600), ("double", 150)] {
        let path = format!("{}/../conformance/frozen/{name}.rgcert", env!("CARGO_MANIFEST_DIR"));
        let mut document: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
        let verdict = |document: &Value| {
            let theory = Certificate::from_json(document.to_string().as_bytes()).and_then(check);
            theory.ok().filter(|theory| !theory.has_hole()).map(|theory| claims(&theory))
        };
        let (original, mut all) = (verdict(&document).unwrap(), Vec::new());
        pointers(&document, String::new(), &mut all);
        for _ in 0..rounds {
            let pointer = rng.choice(&all).unwrap();
            let before = document.pointer(pointer).unwrap().clone();
            let others = std::iter::repeat_with(|| document.pointer(rng.choice(&all).unwrap()));
            let kind = std::mem::discriminant::<Value>;
            let other = others.flatten().find(|it| kind(it) == kind(&before)).unwrap().clone();
            change(rng, document.pointer_mut(pointer).unwrap(), &other);
            let found = verdict(&document);
            verdicts[usize::from(found.is_some())] += 1;
            assert!(found.is_none_or(|found| found == original), "{name}: {pointer} was {before}");
            *document.pointer_mut(pointer).unwrap() = before;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}
