//! Runs of inferences that one law of `laws/00-shortcuts.rg` does at once.

use rgcert_checker::rules::{List, Rule};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Builder, FactId, Thm};

/// A law, and the run that it stands for: each of those gives the first premise of the next.
/// Its terms are those of the first, then what is specialised. Its premises are all the others.
const RUNS: &[(&str, &[&str])] = &[
    ("exists-none", &["exists-unfold", "iff-forward-not", "not-not-elim", "specialise"]),
    ("equal-functions", &["function-equal-unfold", "iff-backward"]),
    ("inter-elim.left", &["inter-unfold", "iff-forward", "and-left"]),
    ("inter-elim.right", &["inter-unfold", "iff-forward", "and-right"]),
    ("rel-inter-elim.left", &["rel-inter-unfold", "iff-forward", "and-left"]),
    ("rel-inter-elim.right", &["rel-inter-unfold", "iff-forward", "and-right"]),
    ("dom-restrict-elim.left", &["dom-restrict", "iff-forward", "and-left"]),
    ("dom-restrict-elim.right", &["dom-restrict", "iff-forward", "and-right"]),
    ("range-restrict-elim.left", &["range-restrict", "iff-forward", "and-left"]),
    ("range-restrict-elim.right", &["range-restrict", "iff-forward", "and-right"]),
    ("subseteq-intro", &["subseteq-unfold", "iff-backward"]),
    ("subseteq-elim", &["subseteq-unfold", "iff-forward", "specialise"]),
    ("rel-subseteq-intro", &["rel-subseteq-unfold", "iff-backward"]),
    ("rel-subseteq-elim", &["rel-subseteq-unfold", "iff-forward", "specialise", "specialise"]),
    ("image-intro", &["image", "iff-backward"]),
    ("image-elim", &["image", "iff-forward"]),
    ("composition-elim", &["composition", "iff-forward"]),
    ("stable-intro", &["stable", "iff-backward"]),
    ("less-intro", &["less-unfold", "iff-backward"]),
    ("less-elim", &["less-unfold", "iff-forward", "not-at-most"]),
];
const LONGEST_RUN: usize = 4;

/// An instance of a law, whose premises are old nodes.
pub struct Shortcut {
    pub law: FactId,
    pub types: List<TypeId>,
    pub terms: List<TermId>,
    pub premises: List<Thm>,
}

/// For the run that ends in `last`.
pub fn shortcut(builder: &Builder, last: Thm) -> Option<Shortcut> {
    let (mut nodes, mut names, mut next) = (List::new(), List::new(), Some(last));
    while let Some(node) = next {
        if nodes.len() == LONGEST_RUN {
            return None;
        }
        names.insert(0, builder.trusted_instance(node)?.0);
        nodes.insert(0, node);
        next = builder.premises(node).first().copied();
    }
    let law = builder.find_law(RUNS.iter().find(|run| *run.1 == *names)?.0).ok()?;
    let Rule::Law(_, types, terms, _) = builder.rule(nodes[0]) else { return None };
    let (mut terms, mut premises) = (terms.clone(), List::new());
    for &node in &nodes[1..] {
        if let Some(("specialise", &[_, instance])) = builder.trusted_instance(node) {
            terms.push(instance);
        }
        premises.extend(builder.premises(node).into_iter().skip(1));
    }
    Some(Shortcut { law, types: types.clone(), terms, premises })
}

/// A witness that only stands for what an existential formula says to exist.
#[derive(Clone, Copy)]
pub struct Existential {
    /// Of `∃ x . P(x)`.
    pub proof: Thm,
    /// The node that concludes `P(c)` from it.
    pub instance: Thm,
    /// The nodes that lead there, from the assumption about the witness.
    pub steps: [Thm; 2],
}

fn premises_of(builder: &Builder, thm: Thm, law: &str) -> Option<List<Thm>> {
    (builder.trusted_instance(thm)?.0 == law).then(|| builder.premises(thm))
}

/// With the assumption about the witness.
pub fn existential(builder: &Builder, instance: Thm) -> Option<(TermId, Existential)> {
    let denied = premises_of(builder, instance, "not-not-elim")?[0];
    let [assumed, unfolded] = premises_of(builder, denied, "modus-tollens")?[..] else {
        return None;
    };
    let [equation, proof] = premises_of(builder, unfolded, "iff-forward")?[..] else { return None };
    premises_of(builder, equation, "exists-unfold")?;
    let &Rule::Assume(assumption) = builder.rule(assumed) else { return None };
    Some((assumption, Existential { proof, instance, steps: [assumed, denied] }))
}

/// The end of a witness's use.
#[derive(Clone, Copy)]
pub struct Closing {
    pub variable: TermId,
    pub assumption: TermId,
    /// Of `false`, under the assumption.
    pub absurd: Thm,
}

pub fn closing(builder: &Builder, thm: Thm) -> Option<Closing> {
    let general = premises_of(builder, thm, "hardest-case")?[0];
    let &Rule::Generalise(variable, implication) = builder.rule(general) else { return None };
    let &Rule::Discharge(assumption, absurd) = builder.rule(Thm(implication)) else { return None };
    Some(Closing { variable, assumption, absurd: Thm(absurd) })
}
