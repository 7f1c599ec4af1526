//! A builder of its own for each proof.
//!
//! The search orders terms by their ids, so it depends on what the store holds. A workspace starts
//! with the library and the state, and copies a constant, a definition or a theorem's statement
//! when the proof first mentions it. So no proof depends on the others, or pays for their number.

use super::{Builder, Built, Fact, FactId};
use rgcert_checker::certificate::Kind;
use rgcert_checker::rules::Statement;
use rgcert_checker::{Term, TermId, Terms, TypeId, declared};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// What every proof starts with. Its ids mean the same in the outline and in each workspace.
pub struct Common {
    terms: Terms,
    facts: usize,
}

/// All declarations and statements of a theory, without their proofs.
pub struct Outline {
    pub builder: Builder,
    pub common: Common,
    pub cancellation: Cancellation,
}

/// Once it is set, every workspace of the outline stops at its next inference.
pub type Cancellation = Arc<AtomicBool>;

/// What a workspace has taken from the outline. Facts keep their ids.
pub(super) struct Link {
    pub outline: Arc<Outline>,
    terms: FxHashMap<TermId, TermId>,
    facts: FxHashMap<FactId, Fact>,
    /// The outline's number for each declaration after the common ones.
    declarations: Vec<u32>,
}

impl Link {
    pub fn fact(&self, id: FactId) -> &Fact {
        if (id.0 as usize) < self.outline.common.facts {
            self.outline.builder.fact(id)
        } else {
            &self.facts[&id]
        }
    }

    fn common_declarations(&self) -> usize {
        self.outline.common.terms.declared_names().len()
    }

    fn adopt(
        &mut self,
        store: &mut Terms,
        definitions: &mut Definitions,
        term: TermId,
    ) -> Built<TermId> {
        let outline = self.outline.clone();
        for (index, constant) in self.missing_declarations(term) {
            let declaration = &outline.builder.declarations[index as usize];
            let ty = self.copy_type(store, declaration.ty)?;
            let copy = store.declare(&declaration.name, ty)?;
            self.declarations.push(index);
            self.terms.insert(constant, copy);
            if let Kind::Definition(body) = declaration.kind {
                let (id, body) = (outline.builder.definitions[&constant], self.copy(store, body)?);
                let (_, statement) = declared::definition(store, copy, body)?;
                self.facts.insert(id, Fact { statement, ..outline.builder.fact(id).clone() });
                definitions.insert(copy, id);
            }
        }
        self.copy(store, term)
    }

    /// Those that the term mentions, directly or through definitions, each after all it needs.
    fn missing_declarations(&self, term: TermId) -> Vec<(u32, TermId)> {
        let outline = &self.outline.builder;
        let (mut found, mut pending, mut seen) = (Vec::new(), vec![term], FxHashSet::default());
        while let Some(term) = pending.pop() {
            match outline.terms.get(term) {
                _ if self.terms.contains_key(&term) || !seen.insert(term) => {}
                Term::App(function, argument) => pending.extend([function, argument]),
                Term::Lam(_, body) => pending.push(body),
                Term::Declared(index) if index as usize >= self.common_declarations() => {
                    found.push((index, term));
                    pending.extend(outline.body(term));
                }
                _ => {}
            }
        }
        found.sort_unstable();
        found
    }

    fn copy_type(&self, store: &mut Terms, ty: TypeId) -> Built<TypeId> {
        let shape = self.outline.builder.terms.types.get(ty);
        let shape = shape.try_map(|part| self.copy_type(store, part))?;
        Ok(store.types.make(shape)?)
    }

    fn copy(&mut self, store: &mut Terms, term: TermId) -> Built<TermId> {
        if let Some(&known) = self.terms.get(&term) {
            return Ok(known);
        }
        let copy = match self.outline.builder.terms.get(term) {
            Term::App(function, argument) => {
                let parts = [self.copy(store, function)?, self.copy(store, argument)?];
                store.apply(parts[0], parts[1])?
            }
            Term::Lam(ty, body) => {
                let (ty, body) = (self.copy_type(store, ty)?, self.copy(store, body)?);
                store.lambda(ty, body)?
            }
            _ => self.copy_leaf(store, term)?,
        };
        if let Some(name) = self.outline.builder.terms.binder_name(term) {
            store.name_binder(copy, name);
        }
        self.terms.insert(term, copy);
        Ok(copy)
    }

    fn copy_leaf(&self, store: &mut Terms, term: TermId) -> Built<TermId> {
        let original = &self.outline.builder.terms;
        let ty = self.copy_type(store, original.type_of(term))?;
        let name = original.name(term).unwrap_or_default();
        Ok(match (original.get(term), original.as_number(term)) {
            (_, Some(number)) => store.number(number.clone())?,
            (Term::Declared(index), _) => store.declared(index)?,
            (Term::Bound(index, _), _) => store.bound(index, ty)?,
            (Term::Free(..), _) => store.free(name, ty)?,
            _ => store.builtin(name, ty)?,
        })
    }
}

type Definitions = FxHashMap<TermId, FactId>;

impl Builder {
    /// To be taken once the state is closed, and before anything else is declared.
    pub fn common(&self) -> Common {
        Common { terms: self.terms.clone(), facts: self.facts.len() }
    }

    pub fn workspace(outline: &Arc<Outline>) -> Self {
        let (terms, facts, declarations) = Default::default();
        let link = Link { outline: outline.clone(), terms, facts, declarations };
        Self { terms: outline.common.terms.clone(), link: Some(link), ..Self::default() }
    }

    /// The outline's term, as a term of this builder.
    pub fn adopt(&mut self, term: TermId) -> Built<TermId> {
        let Some(link) = &mut self.link else { return Ok(term) };
        link.adopt(&mut self.terms, &mut self.definitions, term)
    }

    /// Makes a theorem of the outline known to [`Builder::fact`].
    pub fn adopt_fact(&mut self, id: FactId) -> Built<()> {
        let Some(link) = &mut self.link else { return Ok(()) };
        if (id.0 as usize) < link.outline.common.facts || link.facts.contains_key(&id) {
            return Ok(());
        }
        let (fact, store) = (link.outline.builder.fact(id).clone(), &mut self.terms);
        let Statement { type_params, params, premises, conclusion } = &fact.statement;
        let type_params = type_params.iter().map(|&ty| link.copy_type(store, ty));
        let type_params = type_params.collect::<Built<_>>()?;
        let mut adopt = |&term: &TermId| link.adopt(store, &mut self.definitions, term);
        let statement = Statement {
            type_params,
            params: params.iter().map(&mut adopt).collect::<Built<_>>()?,
            premises: premises.iter().map(&mut adopt).collect::<Built<_>>()?,
            conclusion: adopt(conclusion)?,
        };
        link.facts.insert(id, Fact { statement, written: None, ..fact });
        Ok(())
    }

    /// The number that this builder's declaration `index` has in the outline.
    pub fn number_in_outline(&self, index: u32) -> u32 {
        let Some(link) = &self.link else { return index };
        let own = (index as usize).checked_sub(link.common_declarations());
        own.map_or(index, |at| link.declarations[at])
    }
}
