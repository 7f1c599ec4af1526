//! Compiling the sources in `laws/` into the kernel's trusted data and the prover's library.

use super::{Derived, Index, Listed};
use crate::catalogue::{Catalogue, Entry};
use crate::elaborate::{in_theorem, statement};
use crate::emit::{Proofs, Rows, renumbered};
use crate::modules::Module;
use crate::problem;
use crate::reasoning::{self, Setting};
use crate::source::{Diagnostic, Problem, Source};
use crate::typing::{Scope, resolve_type};
use rgcert_checker::certificate::Notes;
use rgcert_checker::limits::with_large_stack;
use rgcert_checker::trusted::{Data, Law, Layer};
use rgcert_solver::builder::{Builder, Fact, FactId, Origin};
use rgcert_syntax::ast::{self, Claim, Item, Param, Theorem};
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// The contents of the two generated files.
pub struct Compiled {
    /// `checker/trusted.json`
    pub trusted: String,
    /// `prover/library.postcard`
    pub library: Vec<u8>,
}

/// Each law builds on those before it, so all are proved in turn in one builder.
#[derive(Default)]
struct Compiler {
    builder: Builder,
    catalogue: Catalogue,
    scope: Scope,
    unproved: FxHashSet<FactId>,
    diagnostics: Vec<Diagnostic>,
}

/// Starts from nothing, so that a law can use only what stands before it in `sources`.
pub fn compile(sources: &[Arc<Source>]) -> Result<Compiled, Vec<Diagnostic>> {
    with_large_stack(|| {
        let modules = sources
            .iter()
            .map(Module::parse)
            .collect::<Result<Vec<_>, _>>()
            .map_err(|error| vec![error])?;
        let mut compiler = Compiler::default();
        // The axioms mention commands whose definitions come later.
        for (module, item) in modules.iter().flat_map(Module::items) {
            if let Item::Builtins(builtins) = item {
                let added = builtins.iter().try_for_each(|builtin| compiler.add_builtin(builtin));
                added.map_err(|problem| vec![problem.in_source(&module.source)])?;
            }
        }
        for (module, item) in modules.iter().flat_map(Module::items) {
            compiler
                .add_to_library(module, item)
                .map_err(|problem| vec![problem.in_source(&module.source)])?;
        }
        if !compiler.diagnostics.is_empty() {
            return Err(compiler.diagnostics);
        }
        Ok(Compiled { trusted: compiler.trusted_data(), library: compiler.library() })
    })
}

impl Compiler {
    fn add_builtin(&mut self, Param { name, ty }: &Param) -> Result<(), Problem> {
        let ty = resolve_type(&mut self.builder.terms.types, ty)?;
        // The kernel's own names live as long as the program, and so must these.
        let added = self.builder.terms.add_builtin(name.text.clone().leak(), ty);
        added.map_err(|fault| problem::unusable(name.span, fault.to_string()))
    }

    fn add_to_library(&mut self, module: &Module, item: &Item) -> Result<(), Problem> {
        let (claim, facts) = match item {
            Item::Builtins(_) => return Ok(()),
            Item::Given(layer, claim) => (claim, self.given(*layer, claim)?),
            Item::Theorem(theorem) => (&theorem.claim, self.derived(module, theorem)?),
            _ => {
                return Err(problem::unusable(
                    module.file.theory.span,
                    "a library file holds laws only",
                ));
            }
        };
        for fact in facts {
            let name = fact.name.clone();
            if self.builder.has_law(&name) {
                return Err(problem::unusable(
                    claim.name.span,
                    format!("there is already a law `{name}`"),
                ));
            }
            let has_failed = fact.origin == Origin::Stated;
            let fact = self.builder.add_law(fact);
            self.unproved.extend(has_failed.then_some(fact));
            self.catalogue.add(Entry { name, fact, topic: Some(module.file.theory.text.clone()) });
        }
        Ok(())
    }

    fn given(&mut self, layer: ast::Layer, claim: &Claim) -> Result<Vec<Fact>, Problem> {
        let layer = match layer {
            ast::Layer::Axiom => Layer::Axiom,
            ast::Layer::Definition => Layer::Definition,
            ast::Layer::Base => Layer::Base,
        };
        let notes = Notes { assumptions: claim.assumptions(), ..Notes::default() };
        let mut facts = Vec::new();
        for (name, operator) in claim.instances() {
            let (statement, _) = statement(&mut self.builder, &mut self.scope, claim, operator)?;
            facts.push(Fact::new(name, statement, Origin::Trusted(layer), notes.clone()));
        }
        Ok(facts)
    }

    /// A proof that fails leaves its law stated, so that later ones are still checked.
    fn derived(&mut self, module: &Module, theorem: &Theorem) -> Result<Vec<Fact>, Problem> {
        let (claim, mut facts) = (&theorem.claim, Vec::new());
        for (name, operator) in claim.instances() {
            let Self { builder, scope, unproved, .. } = self;
            let (statement, _) = statement(builder, scope, claim, operator)?;
            let catalogue = self.catalogue.citable();
            let setting = Setting {
                catalogue,
                source: &module.source,
                unproved,
                progress: &drop,
                journal: None,
            };
            let (origin, notes) =
                match reasoning::prove(builder, scope, setting, theorem, &statement) {
                    Ok(reasoning::Proof { root, notes, .. }) => (Origin::Proved(root), notes),
                    Err(refusal) => {
                        let located = |problem| in_theorem(module, &name, problem);
                        self.diagnostics.extend(refusal.problems.into_iter().map(located));
                        (
                            Origin::Stated,
                            Notes { assumptions: claim.assumptions(), ..Notes::default() },
                        )
                    }
                };
            facts.push(Fact::new(name, statement, origin, notes));
        }
        Ok(facts)
    }

    fn trusted_data(&self) -> String {
        let (terms, mut rows) = (&self.builder.terms, Rows::default());
        let scheme = |name: &&'static str| Some((*name, rows.ty(terms, terms.scheme(name)?)));
        let builtins = terms.builtin_names().iter().filter_map(scheme).collect();
        let trusted = self.builder.facts.iter().filter_map(|fact| {
            let Origin::Trusted(layer) = fact.origin else { return None };
            Some(Law {
                name: fact.name.clone(),
                layer,
                statement: rows.statement(terms, &fact.statement),
            })
        });
        let laws = trusted.collect();
        json_line(&Data { types: rows.types, builtins, terms: rows.terms, laws })
    }

    fn library(&self) -> Vec<u8> {
        let facts = &self.builder.facts;
        let root = |fact: &Fact| if let Origin::Proved(it) = fact.origin { Some(it) } else { None };
        let roots: Vec<_> = facts.iter().filter_map(root).collect();
        let (proofs, number) = Proofs::extract(&self.builder, &roots, &[]);
        let notes = facts.iter().map(|fact| json_line(&renumbered(fact.notes.clone(), &number)));
        let (notes, mut rows, mut laws) = (Vec::from_iter(notes), Rows::default(), Vec::new());
        for Entry { name, fact, topic } in self.catalogue.entries() {
            let (notes, fact) = (&notes[fact.0 as usize], self.builder.fact(*fact));
            let derived = root(fact).and_then(|root| number(root.0)).map(|root| Derived {
                statement: rows.statement(&self.builder.terms, &fact.statement),
                root,
                place: fact.notes.place.clone(),
                notes,
            });
            let (topic, assumptions) =
                (topic.as_deref().unwrap_or_default(), fact.notes.assumptions.clone());
            laws.push(Listed { name, topic, assumptions, derived });
        }
        let index = Index { types: rows.types, terms: rows.terms, laws };
        postcard::to_stdvec(&(index, proofs)).expect("the library is plain data")
    }
}

fn json_line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("the library is plain data") + "\n"
}
