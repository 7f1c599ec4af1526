//! Statements, roots and trusted laws.

use crate::draft::{Draft, foundation};
use rgcert_checker::certificate::Proof;
use rgcert_checker::rules::{List, Rule};
use rgcert_checker::{Fault, Type};

#[test]
fn a_root_must_conclude_exactly_the_statement() {
    let mut d = Draft::new();
    let (falsity, node) = (d.formula("false", &[]), d.law("truth", &[], &[], &[]));
    let theorem = d.theorem(&[], &[], falsity, node);
    d.assert_fact_refused(theorem, Fault::WrongConclusion);
}

#[test]
fn a_root_must_assume_nothing() {
    for proof in [Proof::Theorem, Proof::Library] {
        let mut d = Draft::new();
        let falsity = d.formula("false", &[]);
        let node = d.assume(falsity);
        let theorem = d.fact("t", &[], &[], falsity, proof(node));
        d.assert_fact_refused(theorem, Fault::OpenAssumption);
    }
}

#[test]
fn a_root_must_exist() {
    let mut d = Draft::new();
    let falsity = d.formula("false", &[]);
    let theorem = d.theorem(&[], &[], falsity, 0);
    d.assert_fact_refused(theorem, Fault::NoSuch { what: "node", index: 0 });
}

#[test]
fn a_theorem_cannot_prove_itself() {
    let mut d = Draft::new();
    let falsity = d.formula("false", &[]);
    let node = d.node(Rule::Law(0, List::new(), List::new(), List::new()));
    d.theorem(&[], &[], falsity, node);
    d.assert_node_refused(node, Fault::NoSuch { what: "earlier fact", index: 0 });
}

#[test]
fn a_theorem_cannot_use_a_later_fact() {
    let mut d = Draft::new();
    let truth = d.formula("true", &[]);
    let node = d.node(Rule::Law(1, List::new(), List::new(), List::new()));
    d.theorem(&[], &[], truth, node);
    d.trusted("truth");
    d.assert_node_refused(node, Fault::NoSuch { what: "earlier fact", index: 1 });
}

#[test]
fn the_nodes_of_a_later_theorem_may_come_first() {
    let mut d = Draft::new();
    let truth = d.formula("true", &[]);
    let citing = |fact| Rule::Law(fact, List::new(), List::new(), List::new());
    let [unused, second] = [2, 1].map(|fact| d.node(citing(fact)));
    let first = d.law("truth", &[], &[], &[]);
    let theorems = [first, second].map(|root| d.theorem(&[], &[], truth, root) as usize);
    let theory = d.accepted();
    assert_eq!(theorems.map(|theorem| foundation(&theory, theorem)), [[0], [0]]);
    assert!(theory.sequent(unused).is_some());

    d.change_node(unused, |rule| *rule = citing(3));
    d.assert_node_refused(unused, Fault::NoSuch { what: "earlier fact", index: 3 });
}

#[test]
fn every_trusted_law_is_accepted_as_the_kernel_holds_it() {
    let mut d = Draft::new();
    let facts: Vec<_> = d.trusted_names().iter().map(|name| d.trusted(name)).collect();
    let theory = d.accepted();
    assert!(facts.len() > 100 && facts.iter().all(|&fact| theory.layer(fact as usize).is_some()));
}

/// The kernel relies on this, and only compares a certificate's copy with its own.
#[test]
fn every_trusted_law_is_a_valid_statement() {
    let (mut terms, laws) = rgcert_checker::trusted::load();
    for law in laws {
        assert_eq!(law.statement.validate(&mut terms), Ok(()), "{}", law.name);
    }
}

#[test]
fn a_trusted_law_cannot_be_restated() {
    let mut d = Draft::new();
    let fact = d.trusted("rely-weaken");
    d.certificate.facts[0].statement.premises.clear();
    d.assert_fact_refused(fact, Fault::Restated);

    let mut d = Draft::new();
    let falsity = d.formula("false", &[]);
    let fact = d.fact("truth", &[], &[], falsity, Proof::Trusted);
    d.assert_fact_refused(fact, Fault::Restated);
}

#[test]
fn a_certificate_cannot_add_an_axiom() {
    for proof in [Proof::Trusted, Proof::Declared] {
        let mut d = Draft::new();
        let falsity = d.formula("false", &[]);
        let fact = d.fact("mine", &[], &[], falsity, proof);
        d.assert_fact_refused(fact, Fault::UnknownGiven);
    }
}

#[test]
fn a_theorem_named_like_a_law_is_not_that_law() {
    let mut d = Draft::new();
    let (truth, node) = (d.formula("true", &[]), d.law("truth", &[], &[], &[]));
    let theorem = d.fact("truth", &[], &[], truth, Proof::Theorem(node)) as usize;
    let theory = d.accepted();
    assert_eq!(theory.layer(theorem), None);
    assert_eq!(foundation(&theory, theorem), [0]);
}

#[test]
fn a_law_that_two_premises_rest_on_still_counts() {
    let mut d = Draft::new();
    let (truth, node) = (d.formula("true", &[]), d.law("truth", &[], &[], &[]));
    let both = d.formula("and", &[truth, truth]);
    let node = d.law("and-intro", &[], &[truth, truth], &[node, node]);
    let theorem = d.theorem(&[], &[], both, node) as usize;
    assert_eq!(foundation(&d.accepted(), theorem), [0, 1]);
}

#[test]
fn names_are_plain_and_unique() {
    let twice = Fault::DuplicateName("t".into());
    for (names, fault) in
        [(["t", "t"], twice), (["t", "u: false\n"], Fault::BadName("u: false\n".into()))]
    {
        let mut d = Draft::new();
        let (truth, node) = (d.formula("true", &[]), d.law("truth", &[], &[], &[]));
        let facts = names.map(|name| d.fact(name, &[], &[], truth, Proof::Theorem(node)));
        d.assert_fact_refused(facts[1], fault);
    }
}

#[test]
fn a_statement_must_be_well_formed() {
    let mut d = Draft::new();
    let (a, other_a, odd) = (d.free("a", d.bool), d.free("a", d.int), d.free("x'", d.int));
    let (truth, one) = (d.formula("true", &[]), d.number("1"));
    let cases = [
        (vec![], a, Fault::BadParameters),
        (vec![a, other_a], a, Fault::DuplicateName("a".into())),
        (vec![truth], truth, Fault::NotAVariable),
        (vec![odd], truth, Fault::BadName("x'".into())),
        (vec![], one, Fault::NotAFormula),
    ];
    for (params, conclusion, fault) in cases {
        d.certificate.facts.clear();
        let fact = d.fact("t", &params, &[], conclusion, Proof::Theorem(0));
        d.assert_fact_refused(fact, fault);
    }
    let param = d.ty(Type::Param(0));
    for type_params in [vec![d.int], vec![param, param]] {
        d.certificate.facts.clear();
        let fact = d.fact("t", &[], &[], truth, Proof::Theorem(0));
        d.certificate.facts[0].statement.type_params = type_params;
        d.assert_fact_refused(fact, Fault::BadParameters);
    }
}

/// What a node rests on is kept in words of 64 bits.
#[test]
fn a_hole_and_a_law_count_wherever_the_law_stands() {
    for before in 61..66 {
        let mut d = Draft::new();
        let others = d.trusted_names().into_iter().rev().take(before);
        others.for_each(|name| _ = d.trusted(&name));
        let (truth, falsity) = (d.formula("true", &[]), d.formula("false", &[]));
        let (law, hole) = (d.trusted("and-intro"), d.node(Rule::Hole(falsity.0)));
        let premises = [hole, d.law("truth", &[], &[], &[])];
        let terms = [falsity.0, truth.0];
        let node = d.node(Rule::Law(law, List::new(), terms[..].into(), premises[..].into()));
        let both = d.formula("and", &[falsity, truth]);
        let (theorem, theory) = (d.theorem(&[], &[], both, node) as usize, d.accepted());
        assert!(theory.rests_on_hole(theorem));
        assert_eq!(foundation(&theory, theorem), [before, before + 1]);
    }
}
