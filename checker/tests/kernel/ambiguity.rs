//! A search for two different statements that print alike.

use fastrand::Rng;
use rgcert_checker::{TermId, Terms, Type, TypeId, declared, trusted};
use std::collections::{BTreeMap, HashMap};

#[derive(Default)]
struct Search {
    terms: Terms,
    /// Every constant, at several types.
    heads: Vec<TermId>,
    /// Terms that look the same in some context, but differ in type.
    lookalikes: BTreeMap<String, Vec<TermId>>,
    printed: HashMap<(TypeId, String), TermId>,
    collisions: BTreeMap<String, [TermId; 2]>,
}

impl Search {
    fn new() -> Self {
        let mut terms = trusted::load().0;
        let (set, array) = (Type::Set(TypeId::INT), Type::Array(TypeId::INT));
        let [set, array] = [set, array].map(|shape| terms.types.make(shape).unwrap());
        let mut heads = vec![terms.number(1_u8.into()).unwrap()];
        let variables = [("x", TypeId::INT), ("b", TypeId::BOOL), ("w", set), ("a", array)];
        for (index, (name, ty)) in variables.into_iter().enumerate() {
            heads.push(terms.declare_variable(name, ty).unwrap());
            heads.push(declared::slot(&mut terms, index).unwrap());
        }
        heads.push(terms.declare_family("m", TypeId::INT).unwrap());
        heads.push(declared::slot(&mut terms, variables.len()).unwrap());
        for (name, ty) in [("p", TypeId::PRED), ("r", TypeId::REL), ("c", TypeId::CMD)] {
            heads.push(terms.declare(name, ty).unwrap());
        }

        let choices = [TypeId::BOOL, TypeId::INT, TypeId::STATE, TypeId::VAR, TypeId::CMD];
        let more = [TypeId::PRED, TypeId::REL, TypeId::EXPR, TypeId::VARS, set];
        for name in terms.builtin_names().to_vec() {
            for (first, second) in
                choices.into_iter().chain(more).flat_map(|it| [(it, it), (it, TypeId::BOOL)])
            {
                let params = [Type::Param(0), Type::ValueParam(0), Type::ValueParam(1)];
                let params = params.into_iter().chain([Type::ValueParam(2), Type::ValueParam(3)]);
                let params: Vec<_> = params.map(|it| terms.types.make(it).unwrap()).collect();
                let chosen: Vec<_> =
                    params.into_iter().zip([first, first, first, second, second]).collect();
                let ty = terms.types.substitute(terms.scheme(name).unwrap(), &chosen).unwrap();
                heads.extend(terms.builtin(name, ty));
            }
        }
        heads.sort();
        heads.dedup();
        Self { terms, heads, ..Self::default() }
    }

    /// Also as a set of states and as a relation, in each way that it can use the states.
    fn note(&mut self, id: TermId, keep: bool) {
        let mut forms = vec![id];
        let [s, t] = ["s", "t"].map(|name| self.terms.free(name, TypeId::STATE).unwrap());
        let values = [Ok(id), self.terms.apply(id, s), self.terms.apply(id, t)];
        for value in values.into_iter().flatten().filter(|_| keep) {
            let inner = self.terms.bind(t, value).unwrap();
            forms.extend([inner, self.terms.bind(s, inner).unwrap()]);
        }
        forms.retain(|&form| self.terms.free_variables(&[form]).is_empty());
        for form in forms {
            let text = self.terms.show(form).unwrap();
            let key = (self.terms.type_of(form), text.clone());
            match self.printed.insert(key, form) {
                Some(other) if other != form => drop(self.collisions.insert(text, [other, form])),
                None if keep => self.lookalikes.entry(text).or_default().push(form),
                _ => {}
            }
        }
    }

    /// Applies every constant to every choice of one term from each group.
    fn combine(&mut self, groups: &[Vec<TermId>], keep: bool) {
        let mut applied = self.heads.clone();
        for group in groups {
            let pairs = applied.iter().flat_map(|&f| group.iter().map(move |&x| (f, x)));
            applied = pairs.filter_map(|(f, x)| self.terms.apply(f, x).ok()).collect();
        }
        applied.into_iter().for_each(|id| self.note(id, keep));
    }
}

#[test]
fn slow_different_statements_print_differently() {
    let (mut search, mut rng) = (Search::new(), Rng::with_seed(3));
    search.combine(&[], true);
    let simple = ["1", "true", "{}", "x", "b'", "b", "w", "p", "r", "slot(0)", "a", "m", "nil"];
    let mut groups: Vec<_> = simple.iter().map(|text| search.lookalikes[*text].clone()).collect();
    for first in groups.clone() {
        search.combine(std::slice::from_ref(&first), true);
        groups
            .clone()
            .into_iter()
            .for_each(|second| search.combine(&[first.clone(), second], true));
    }
    let braces = ["{1}", "{true}", "{b}", "{{}}", "{slot(0)}", "{x}", "lit(1)", "variable(x)"];
    groups.extend(braces.iter().map(|text| search.lookalikes[*text].clone()));
    let all: Vec<_> = search.lookalikes.values().cloned().collect();
    for first in &groups {
        groups.iter().for_each(|second| search.combine(&[first.clone(), second.clone()], false));
    }
    for _ in 0..40_000 {
        let count = rng.usize(1..4);
        let mut group = || if rng.bool() { rng.choice(&groups) } else { rng.choice(&all) };
        let chosen: Vec<_> = (0..count).map(|_| group().unwrap().clone()).collect();
        search.combine(&chosen, false);
    }
    assert!(search.printed.len() > 20_000, "{}", search.printed.len());
    let mut found: Vec<_> = search.collisions.into_keys().collect();
    found.sort_by_key(String::len);
    assert!(
        found.is_empty(),
        "{} texts, such as {:#?}",
        found.len(),
        &found[..found.len().min(60)]
    );
}
