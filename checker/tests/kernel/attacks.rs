//! Kinds of false proof that have got past other checkers, where no test of one rule covers them.

use crate::draft::{Draft, Tm, assumptions, foundation};
use crate::format::SMALL;
use rgcert_checker::certificate::{Kind, Proof, TermRow};
use rgcert_checker::rules::{Cache, List, Rule, Sequent, infer};
use rgcert_checker::{Certificate, Fault, Location, Type, TypeId, check, trusted};

#[test]
fn no_trusted_law_applies_with_a_premise_left_out_or_replaced() {
    let (mut terms, laws) = trusted::load();
    let other = terms.free("other", TypeId::BOOL).unwrap();
    let mut count = 0;
    for law in laws.iter().map(|law| &law.statement) {
        let mut apply = |premises: &[_]| {
            let sequent = |&conclusion| Sequent { assumptions: Default::default(), conclusion };
            let sequents: Vec<_> = premises.iter().map(sequent).collect();
            let rule = Rule::Law(0, law.type_params[..].into(), law.params[..].into(), List::new());
            infer(&mut terms, &mut Cache::default(), &rule, &sequents, |_| law)
                .map(|it| it.conclusion)
        };
        assert_eq!(apply(&law.premises), Ok(law.conclusion));
        for at in 0..law.premises.len() {
            let (mut premises, expected) = (law.premises.clone(), law.premises.len());
            premises[at] = other;
            assert_eq!(apply(&premises), Err(Fault::PremiseMismatch(at)));
            premises.remove(at);
            let fault = Fault::Count { what: "premises", expected, found: expected - 1 };
            assert_eq!(apply(&premises), Err(fault));
            count += 1;
        }
    }
    assert!(count > 100);
}

#[test]
fn slow_no_trusted_law_can_be_restated_without_a_premise() {
    for name in Draft::new().trusted_names() {
        let mut d = Draft::new();
        let fact = d.trusted(&name);
        let premises = d.certificate.facts[0].statement.premises.clone();
        for at in 0..premises.len() {
            d.certificate.facts[0].statement.premises =
                [&premises[..at], &premises[at + 1..]].concat();
            d.assert_fact_refused(fact, Fault::Restated);
        }
    }
}

#[test]
fn a_premise_must_match_in_every_part() {
    let mut d = Draft::new();
    let [a, b, c] = ["a", "b", "c"].map(|name| d.free(name, d.bool));
    let given = [("and", [a, b]), ("and", [c, b]), ("and", [a, c]), ("or", [a, b])];
    let given = given.map(|(name, parts)| d.formula(name, &parts)).map(|it| d.assume(it));
    let node = d.law("and-left", &[], &[a, b], &given[..1]);
    d.accepted();
    for wrong in &given[1..] {
        let law = Rule::Law(0, List::new(), List::from_iter([a.0, b.0]), List::from_iter([*wrong]));
        d.change_node(node, |rule| *rule = law);
        d.assert_node_refused(node, Fault::PremiseMismatch(0));
    }
}

#[test]
fn an_assumption_stays_open_through_any_premise() {
    let mut d = Draft::new();
    let formulas = ["a", "b", "c"].map(|name| d.free(name, d.bool));
    let [a, b, c] = formulas.map(|formula| (formula, d.assume(formula)));
    let mut both = |left: (Tm, u32), right: (Tm, u32)| {
        let node = d.law("and-intro", &[], &[left.0, right.0], &[left.1, right.1]);
        d.certificate.facts.truncate(1);
        d.change_node(node, |rule| {
            if let Rule::Law(fact, ..) = rule {
                *fact = 0;
            }
        });
        (d.formula("and", &[left.0, right.0]), node)
    };
    let (ac, cb) = (both(a, c), both(c, b));
    let cases = [(both(ac, b), 3), (both(b, ac), 3), (both(ac, cb), 3), (both(c, ac), 2)];
    let without_b = d.node(Rule::Discharge(b.0.0, cases[0].0.1));
    let theory = d.accepted();
    let open = |node| assumptions(&theory, node);
    for ((_, node), count) in cases {
        assert!(open(node).len() == count && open(node).is_sorted());
    }
    assert_eq!(open(without_b), open(ac.1));
}

#[test]
fn a_hole_shows_through_a_premise_and_a_library_law() {
    let mut d = Draft::new();
    let (truth, falsity) = (d.formula("true", &[]), d.formula("false", &[]));
    let hole = d.node(Rule::Hole(falsity.0));
    let imported = d.fact("imported", &[], &[], falsity, Proof::Library(hole));
    let proviso = d.node(Rule::Law(imported, List::new(), List::new(), List::new()));
    let proved = d.law("truth", &[], &[], &[]);
    let node = d.law("and-intro", &[], &[truth, falsity], &[proved, proviso]);
    let both = d.formula("and", &[truth, falsity]);
    let theorem = d.theorem(&[], &[], both, node);
    let mut theory = d.accepted();
    assert!(
        theory.rests_on_hole(theorem as usize) && theory.show().unwrap().contains("NOT PROVED")
    );
}

#[test]
fn a_proof_does_not_survive_a_change_of_definition() {
    let mut d = Draft::new();
    let (truth, falsity) = (d.formula("true", &[]), d.formula("false", &[]));
    let safe = d.declare("safe", d.bool, Kind::Definition(truth.0));
    let equation = d.formula("equal", &[safe, truth]);
    let fact = d.fact("safe.def", &[], &[], equation, Proof::Declared);
    d.accepted();
    d.certificate.declarations[0].kind = Kind::Definition(falsity.0);
    d.assert_fact_refused(fact, Fault::Restated);
    d.certificate.declarations[0].kind = Kind::Constant;
    d.assert_fact_refused(fact, Fault::UnknownGiven);
}

/// A set of variables kept in one machine word would lose the last of these.
#[test]
fn the_last_of_63_64_or_65_variables_counts() {
    for count in [63, 64, 65] {
        let mut d = Draft::new();
        let frees: Vec<_> = (0..count).map(|at| d.free(&format!("a{at}"), d.bool)).collect();
        let all = frees.iter().copied().reduce(|a, b| d.formula("and", &[a, b])).unwrap();
        let assumed = d.assume(all);
        let theorem = d.theorem(&frees, &[all], all, assumed);
        d.accepted();
        let node = d.node(Rule::Generalise(frees[count - 1].0, assumed));
        d.assert_node_refused(node, Fault::VariableStillAssumed);
        d.certificate.facts[0].statement.params.pop();
        d.assert_fact_refused(theorem, Fault::BadParameters);

        let mut d = Draft::new();
        let (s, t) = (d.free("s", d.state), d.free("t", d.state));
        let mut agree = Vec::new();
        for at in 0..count {
            let variable = d.declare(&format!("x{at}"), d.int, Kind::Variable);
            let sides = [d.apply(variable, s), d.apply(variable, t)];
            agree.push(d.formula("equal", &sides));
        }
        let [whole, short] = [count, count - 1].map(|count| {
            let parts = agree[..count].iter().copied().rev();
            let all = parts.reduce(|rest, part| d.formula("and", &[part, rest])).unwrap();
            let same = d.formula("equal", &[s, t]);
            d.formula("equal", &[same, all])
        });
        let fact = d.fact("state.equal", &[s, t], &[], whole, Proof::Declared);
        d.accepted();
        d.certificate.facts[0].statement.conclusion = short.0;
        d.assert_fact_refused(fact, Fault::Restated);
    }
}

#[test]
fn what_a_theorem_rests_on_is_tracked_for_every_trusted_law() {
    let mut d = Draft::new();
    let facts: Vec<_> = d.trusted_names().iter().map(|name| d.trusted(name) as usize).collect();
    let last = d.certificate.facts.iter().rposition(|it| it.statement.premises.is_empty()).unwrap();
    let mut copy = d.certificate.facts[last].clone();
    let (types, terms) = (copy.statement.type_params.clone(), copy.statement.params.clone());
    copy.proof =
        Proof::Theorem(d.node(Rule::Law(last as u32, types.into(), terms.into(), List::new())));
    d.certificate.facts.push(copy);
    let theory = d.accepted();
    let expected: Vec<_> = facts.iter().chain([&last]).map(|&fact| vec![fact]).collect();
    assert_eq!(Vec::from_iter((0..expected.len()).map(|it| foundation(&theory, it))), expected);
    assert_eq!(theory.citations(&theory.facts()[facts.len()]), [last].into());
}

#[test]
fn no_index_wraps_around() {
    // Every number in the file, in turn, with 2^32 added and with 2^32 - 1 in its place.
    for (at, digit) in SMALL.match_indices(char::is_numeric) {
        for number in [digit.parse::<u64>().unwrap() + (1 << 32), u32::MAX.into()] {
            let text = format!("{}{number}{}", &SMALL[..at], &SMALL[at + 1..]);
            let error = Certificate::from_json(text.as_bytes()).and_then(check).unwrap_err();
            assert!(matches!(error.fault, Fault::Format(_) | Fault::NoSuch { .. }), "{text}");
        }
    }
    for row in [TermRow::Declared(u32::MAX), TermRow::Bound(u32::MAX, 0)] {
        let mut d = Draft::new();
        let term = d.row(row, d.bool);
        assert_eq!(d.refused().location, Location::Term(term.0 as usize));
    }
    let mut d = Draft::new();
    let node = d.node(Rule::Law(u32::MAX, List::new(), List::new(), List::new()));
    d.assert_node_refused(node, Fault::NoSuch { what: "earlier fact", index: u32::MAX });
}

#[test]
fn a_file_is_refused_wherever_it_is_cut_and_whichever_key_is_doubled() {
    for length in 0..SMALL.len() {
        assert!(Certificate::from_json(&SMALL.as_bytes()[..length]).is_err());
    }
    let members = [r#""theory":"T""#, r#""assume":0"#, r#""theorem":1"#, r#""conclusion":0"#];
    for member in members.into_iter().chain([r#""name":"same""#, r#""declarations":[]"#]) {
        let text = SMALL.replace(member, &format!("{member},{member}"));
        assert!(Certificate::from_json(text.as_bytes()).is_err(), "{text}");
    }
}

#[test]
fn a_variable_in_an_assumption_is_found_under_binders_and_in_any_order_of_rows() {
    for is_older in [true, false] {
        let mut d = Draft::new();
        let ty = d.ty(Type::Fun(d.int, d.bool));
        let (first, second) = (d.free("older", ty), d.free("newer", ty));
        let (bound, truth) = (d.bound(0, d.int), d.formula("true", &[]));
        let parts = [d.apply(first, bound), d.apply(second, bound)];
        let body = d.formula("and", &parts);
        let body = d.lambda(d.int, body);
        let all = d.formula("forall", &[body]);
        let assumed = [d.assume(truth), d.assume(all)];
        let both = d.law("and-intro", &[], &[truth, all], &assumed);
        let node = d.node(Rule::Generalise(if is_older { first.0 } else { second.0 }, both));
        d.assert_node_refused(node, Fault::VariableStillAssumed);
    }
}
