//! A `Linear` node as an instance of a law about variables.
//!
//! With its atoms replaced by variables, the sum is a polynomial identity, and ring normalisation
//! cannot be distracted by what is inside them.

use crate::Result;
use rgcert_checker::linear::Known;
use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, Terms, TypeId};
use rustc_hash::FxHashMap;

#[derive(Default)]
struct Abstraction {
    atoms: Vec<TermId>,
    variables: Vec<TermId>,
    done: FxHashMap<TermId, TermId>,
    sums: Known,
}

/// The law that the inequalities contradict each other, and the atoms to instantiate it with.
pub fn law(terms: &mut Terms, inequalities: &[TermId]) -> Result<(Statement, Vec<TermId>)> {
    let mut abstraction = Abstraction::default();
    let premises = inequalities.iter().map(|&inequality| abstraction.operands(terms, inequality));
    let premises = premises.collect::<Result<_>>()?;
    let conclusion = terms.builtin("false", TypeId::BOOL)?;
    let params = abstraction.variables;
    Ok((Statement { type_params: Vec::new(), params, premises, conclusion }, abstraction.atoms))
}

impl Abstraction {
    fn operands(&mut self, terms: &mut Terms, id: TermId) -> Result<TermId> {
        let (operator, operands) = terms.spine(id);
        let operands = operands.into_iter().map(|operand| self.term(terms, operand));
        let operands = operands.collect::<Result<Vec<_>>>()?;
        Ok(terms.apply_all(operator, &operands)?)
    }

    fn term(&mut self, terms: &mut Terms, id: TermId) -> Result<TermId> {
        if let Some(&done) = self.done.get(&id) {
            return Ok(done);
        }
        let abstracted = if self.sums.sum(terms, id)?.atoms.contains_key(&id) {
            let variable = terms.free(&format!("atom {}", self.atoms.len()), TypeId::INT)?;
            self.atoms.push(id);
            self.variables.push(variable);
            variable
        } else {
            self.operands(terms, id)?
        };
        self.done.insert(id, abstracted);
        Ok(abstracted)
    }
}
