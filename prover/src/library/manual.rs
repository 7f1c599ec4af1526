//! The library's laws, described for a reader.

use super::STALE;
use crate::catalogue::{Catalogue, Entry};
use crate::emit;
use crate::suggest::did_you_mean;
use rgcert_checker::trusted::Layer;
use rgcert_solver::builder::{Builder, Origin};
use serde::Serialize;

/// One law, with its formulas as the kernel prints them.
#[derive(Debug, Serialize)]
pub struct Description {
    pub name: String,
    pub topic: String,
    /// `axiom`, `definition`, `base` or `derived`.
    pub layer: &'static str,
    /// What a hint can set, each with its type.
    pub variables: Vec<Named>,
    pub provisos: Vec<Named>,
    pub conclusion: String,
    /// For a derived law that was asked for by name: the axioms that its derivation uses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub axioms: Option<Vec<String>>,
    /// Likewise the base laws, which Isabelle derives from the axioms.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base: Option<Vec<String>>,
}

/// A variable with its type, or a proviso with its formula.
#[derive(Debug, Serialize)]
pub struct Named {
    pub name: String,
    pub text: String,
}

/// The built-in laws, to look up.
///
/// ```
/// let mut manual = rgcert_prover::library::Manual::load();
/// let law = &manual.find("rely-weaken").unwrap()[0];
/// assert_eq!((law.layer, law.provisos.len()), ("base", 1));
/// assert!(manual.find("rely-waeken").unwrap_err().unwrap().contains("rely-weaken"));
/// ```
pub struct Manual {
    builder: Builder,
    catalogue: Catalogue,
}

impl Manual {
    /// Reads the statements. A proof is read when [`Manual::find`] needs it.
    pub fn load() -> Self {
        let (builder, catalogue) = super::builder();
        Self { builder, catalogue }
    }

    /// In the order of the library, so topic by topic.
    pub fn all(&mut self) -> Vec<Description> {
        self.catalogue.entries().iter().map(|entry| describe(&mut self.builder, entry)).collect()
    }

    /// The parts of the law `name`; or else a line with suggestions, if there are any.
    pub fn find(&mut self, name: &str) -> Result<Vec<Description>, Option<String>> {
        let entries = self.catalogue.citable().find(name);
        if entries.is_empty() {
            return Err(did_you_mean(name, self.catalogue.citable().family_names()));
        }
        let with_foundation = |entry: &Entry| {
            let mut description = describe(&mut self.builder, entry);
            if self.builder.fact(entry.fact).origin == Origin::Library {
                let certificate =
                    emit::certificate(&self.builder, "Law", [emit::Wanted::law(entry.fact)]);
                let theory = rgcert_checker::check(certificate).expect(STALE);
                let names = |layer| {
                    let facts = theory
                        .facts()
                        .iter()
                        .enumerate()
                        .filter(|(at, _)| theory.layer(*at) == Some(layer));
                    let mut names: Vec<_> = facts.map(|(_, fact)| fact.name.clone()).collect();
                    names.sort();
                    Some(names)
                };
                (description.axioms, description.base) = (names(Layer::Axiom), names(Layer::Base));
            }
            description
        };
        Ok(entries.into_iter().map(with_foundation).collect())
    }
}

fn describe(builder: &mut Builder, entry: &Entry) -> Description {
    let fact = builder.fact(entry.fact).clone();
    let terms = &mut builder.terms;
    let variables = fact.statement.params.iter().map(|&param| Named {
        name: terms.name(param).unwrap_or_default().into(),
        text: terms.types.show(terms.type_of(param)),
    });
    let variables = variables.collect();
    let mut show = |term| terms.show(term).expect("the library's statements are short");
    let provisos = fact.notes.assumptions.into_iter().zip(fact.statement.premises);
    Description {
        name: entry.name.clone(),
        topic: entry.topic.clone().unwrap_or_default(),
        layer: match fact.origin {
            Origin::Trusted(Layer::Axiom) => "axiom",
            Origin::Trusted(Layer::Definition) => "definition",
            Origin::Trusted(Layer::Base) => "base",

            _ => "derived",
        },
        variables,
        provisos: provisos.map(|(name, premise)| Named { name, text: show(premise) }).collect(),
        conclusion: show(fact.statement.conclusion),
        axioms: None,
        base: None,
    }
}
