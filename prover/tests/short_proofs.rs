//! The proofs in a certificate are short.

use rgcert_checker::certificate::Proof;
use rgcert_checker::rules::Rule;
use rgcert_checker::{Theory, check};
use rgcert_prover::{Source, certify, library};

fn theory(lemma: &str) -> Theory {
    let source = Source::new("test.rg".as_ref(), &format!("theory Test\n{lemma}")).into();
    check(certify(&source).unwrap()).unwrap()
}

/// The laws that the proof of the last theorem instantiates.
fn laws(theory: &Theory) -> Vec<&str> {
    let cited = theory.citations(theory.facts().last().unwrap());
    let mut names: Vec<_> = cited.into_iter().map(|it| theory.facts()[it].name.as_str()).collect();
    names.sort_unstable();
    names
}

#[test]
fn a_goal_is_taken_apart_and_not_denied() {
    let theory = theory("lemma left (p, q : pred): p ∩ q ⊆ p by logic");
    assert_eq!(laws(&theory), ["inter-elim.left", "subseteq-intro"]);
}

#[test]
fn what_exists_needs_no_assumption_about_a_witness() {
    let theory =
        theory("lemma some (P, Q : int -> bool): (∃ i . P(i) ∧ Q(i)) ⇒ (∃ i . P(i)) by logic");
    let laws = laws(&theory);
    assert!(laws.contains(&"exists-elim") && !laws.contains(&"hardest-case"), "{laws:?}");
}

#[test]
fn a_deep_rewrite_needs_no_law_for_each_level() {
    let theory = theory(
        "lemma deep (a, b, c : cmd): a; (b ∥ (c; (a ∨ a))) ≽ a; (b ∥ (c; a)) by choice-idempotent",
    );
    let root = theory.facts().last().unwrap().proof.root().unwrap();
    assert!(matches!(theory.rules().get(root), Rule::Rewrite(..)));
    assert_eq!(laws(&theory), ["choice-idempotent", "refine-refl", "sync-commutes.par"]);
}

#[test]
fn a_rewrite_that_no_path_can_describe_is_left_to_a_law() {
    // Folding the definition again takes its argument out of the formula.
    let theory =
        theory("def small(n : int) = n < 3\nlemma folded (k : int): k < 2 ⇒ small(k) by logic");
    assert!(laws(&theory).contains(&"replace.backward"), "{:?}", laws(&theory));
}

#[test]
fn proofs_share_what_they_have_in_common() {
    let lemma = |name| format!("lemma {name} (p, q : pred): p ∩ q ⊆ q ∩ p by logic\n");
    let [one, two] = [lemma("a"), lemma("a") + &lemma("b")].map(|it| theory(&it).rules().len());
    assert_eq!(one, two);
}

#[test]
fn the_library_uses_every_shortcut() {
    let theory = check(library::certificate()).unwrap();
    let cited: Vec<_> = theory.facts().iter().flat_map(|fact| theory.citations(fact)).collect();
    let shortcuts: Vec<_> = (theory.facts().iter().enumerate())
        .filter(|(_, fact)| {
            fact.notes.place.as_ref().is_some_and(|it| it.file.contains("shortcuts"))
        })
        .collect();
    assert!(!shortcuts.is_empty());
    // No law of the library is about integers, or rewrites where no path leads.
    let is_for_users =
        |name: &str| ["less", "unequal", "replace"].iter().any(|it| name.starts_with(it));
    for (index, fact) in shortcuts.into_iter().filter(|it| !is_for_users(&it.1.name)) {
        assert!(cited.contains(&index), "{} is never used", fact.name);
    }
}

#[test]
fn a_library_law_comes_with_the_names_of_its_provisos_but_without_its_steps() {
    let theory = theory("lemma less (g : rel, c : cmd): c ≽ guar g ⋒ c by guar-introduce");
    let is_law =
        |fact: &&rgcert_checker::certificate::Fact| matches!(fact.proof, Proof::Library(_));
    let laws: Vec<_> = theory.facts().iter().filter(is_law).collect();
    assert!(laws.iter().any(|law| law.name == "guar-introduce"));
    for law in laws {
        assert!(law.notes.steps.is_empty() && law.notes.place.is_some());
        assert_eq!(law.notes.assumptions.len(), law.statement.premises.len());
    }
}

#[test]
fn an_equation_that_follows_from_others_needs_no_arithmetic() {
    let theory = theory("lemma same (a, b, c : int): b = a ∧ b = c ⇒ a = c by logic");
    assert!(!theory.rules().iter().any(|rule| matches!(rule, Rule::Linear(_))));
}

#[test]
fn a_learned_clause_that_is_used_once_is_not_proved_apart() {
    let theory = check(library::certificate()).unwrap();
    let rules = theory.rules();
    let law = |node| rules.law(node).map(|fact| theory.facts()[fact as usize].name.as_str());
    let all = (0..rules.len() as u32).filter(|&node| law(node) == Some("contradiction"));
    let (detours, direct): (Vec<_>, Vec<_>) =
        all.partition(|&node| law(rules.premises(node)[1]) == Some("not-intro"));
    // Those that are left are used several times.
    assert!(10 * detours.len() < direct.len(), "{} against {}", detours.len(), direct.len());
}
