//! Finding what a specification keeps true in every state: the `always` of a procedure.

use crate::Result;
use rgcert_checker::{Term, TermId, Terms, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// The conjunction of each `I` that is in the precondition, and for which the rely and the
/// guarantee both have the conjunct `I ⇒ I'`.
///
/// Formulas are only split and compared, so Isabelle's method `conjuncts` can repeat the finding.
pub fn invariant(
    terms: &mut Terms,
    precondition: TermId,
    rely: TermId,
    guarantee: TermId,
) -> Result<Option<TermId>> {
    let before = terms.free("the state before", TypeId::STATE)?;
    let after = terms.free("the state after", TypeId::STATE)?;
    let mut splitter = Splitter { terms, unnamed: FxHashMap::default() };
    let required = splitter.set_of_conjuncts(precondition, &[before])?;
    let mut guaranteed = splitter.set_of_conjuncts(guarantee, &[before, after])?;
    let mut found = Vec::new();
    for relied in splitter.conjuncts(rely, &[before, after])? {
        let Some([now, next]) = splitter.terms.as_call(relied, "implies") else { continue };
        let moved = splitter.terms.substitute(now, &[], &[(before, after)])?;
        if splitter.unnamed(moved)? == splitter.unnamed(next)?
            && splitter.set_of_conjuncts(now, &[])?.is_subset(&required)
            && guaranteed.remove(&splitter.unnamed(relied)?)
        {
            found.push(now);
        }
    }
    let Some(last) = found.pop() else { return Ok(None) };
    let both = |rest, &first| terms.call("and", &[first, rest], TypeId::BOOL);
    let all = found.iter().rev().try_fold(last, both)?;
    Ok(Some(terms.bind(before, all)?))
}

struct Splitter<'a> {
    terms: &'a mut Terms,
    unnamed: FxHashMap<TermId, TermId>,
}

impl Splitter<'_> {
    /// What `function` says of the states, from left to right, without `true`.
    fn conjuncts(&mut self, function: TermId, states: &[TermId]) -> Result<Vec<TermId>> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![self.terms.apply_all(function, states)?];
        while let Some(formula) = pending.pop() {
            let (head, arguments) = self.terms.spine(formula);
            match (self.terms.builtin_name(head), &arguments[..]) {
                _ if !seen.insert(formula) => {}
                (Some("true"), []) => {}
                (Some("and" | "inter" | "rel_inter"), [left, right, states @ ..]) => {
                    for &part in [right, left] {
                        pending.push(self.terms.apply_all(part, states)?);
                    }
                }
                _ => found.push(formula),
            }
        }
        Ok(found)
    }

    fn set_of_conjuncts(
        &mut self,
        function: TermId,
        states: &[TermId],
    ) -> Result<FxHashSet<TermId>> {
        self.conjuncts(function, states)?.into_iter().map(|it| self.unnamed(it)).collect()
    }

    /// The term without the names of its bound variables, so that it can be compared.
    fn unnamed(&mut self, id: TermId) -> Result<TermId> {
        if let Some(&known) = self.unnamed.get(&id) {
            return Ok(known);
        }
        let result = match self.terms.get(id) {
            Term::App(function, argument) => {
                let (function, argument) = (self.unnamed(function)?, self.unnamed(argument)?);
                self.terms.apply(function, argument)?
            }
            Term::Lam(from, body) => {
                let body = self.unnamed(body)?;
                self.terms.lambda(from, body)?
            }
            _ => id,
        };
        self.unnamed.insert(id, result);
        Ok(result)
    }
}
