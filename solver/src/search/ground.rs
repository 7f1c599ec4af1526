//! The terms inside atoms: their parts and their values.

use super::state::{Ground, Item, Solver};
use super::theory::{Application, Theories};
use crate::budget::{NEW_FORMULA, Searched};
use num_bigint::BigInt;
use rgcert_checker::rules::List;
use rgcert_checker::{TermId, Type, TypeId};

/// What the assignment says a term is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Meaning {
    Bool(bool),
    Int(BigInt),
    Class(TermId),
}

impl Solver<'_> {
    pub fn add_parts(
        &mut self,
        theories: &mut Theories,
        whole: TermId,
        parts: Vec<TermId>,
    ) -> Searched<()> {
        let ground = Ground { parts: parts.clone(), function: None, generation: self.generation };
        self.ground.insert(whole, ground);
        for part in parts {
            if self.terms().type_of(part) == TypeId::BOOL {
                // A formula that is an argument needs a value, whichever it is.
                let lit = self.literal(part);
                self.add_need(Some(Item::Term(part)), List::from_slice(&[!lit, lit]));
            } else {
                self.add_ground(theories, part)?;
            }
        }
        Ok(())
    }

    /// Registers a term or an atom that cannot be unfolded.
    pub fn add_ground(&mut self, theories: &mut Theories, term: TermId) -> Searched<()> {
        if self.ground.contains_key(&term) {
            return Ok(());
        }
        self.budget.spend(NEW_FORMULA / 5)?;
        match self.terms().types.get(self.terms().type_of(term)) {
            Type::Fun(..) => return self.add_parts(theories, term, Vec::new()),
            Type::Int => {
                let sum = self.sum(term)?;
                if !sum.atoms.contains_key(&term) {
                    return self.add_parts(theories, term, sum.atoms.into_keys().collect());
                }
            }
            _ => {}
        }
        let (head, parts) = self.terms().spine(term);
        let operator = self.terms().builtin_name(head).unwrap_or_default();
        let mut new = Application { term, operator, function: Some(head), parts };
        for theory in theories.iter_mut() {
            theory.register(self, &mut new)?;
        }
        let function = new.function.filter(|_| !new.parts.is_empty());
        self.add_parts(theories, term, new.parts)?;
        self.ground.entry(term).or_default().function = function;
        Ok(())
    }

    pub fn meaning(&self, term: TermId) -> Meaning {
        match self.terms().type_of(term) {
            TypeId::INT => Meaning::Int(self.arithmetic.integer_value(term)),
            TypeId::BOOL => {
                let value = self.literals.get(&term).and_then(|&lit| self.sat.value(lit));
                Meaning::Bool(value.unwrap_or_default())
            }
            _ => Meaning::Class(self.classes.representative(term)),
        }
    }
}
