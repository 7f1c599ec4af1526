//! A hint that is an instance of its law as it stands, with a fact for each premise. It needs no search.

use super::Prover;
use super::failure::Attempt;
use super::law::{Basis, Law};
use rgcert_checker::{Term, TermId, Terms};
use rgcert_solver::builder::Thm;

/// A law's variables, each with its value if that is known.
pub type Values = Vec<(TermId, Option<TermId>)>;

/// Gives a value to each variable that stands alone in `pattern`, from the same place in `term`.
pub fn read_off(terms: &Terms, pattern: TermId, term: TermId, values: &mut Values) {
    let head = terms.spine(pattern).0;
    if let Some((variable, value)) = values.iter_mut().find(|it| it.0 == head) {
        let fits = terms.is_closed(term) && terms.type_of(term) == terms.type_of(*variable);
        *value = value.or((head == pattern && fits).then_some(term));
        return;
    }
    match (terms.get(pattern), terms.get(term)) {
        (Term::App(f, x), Term::App(g, y)) => {
            read_off(terms, f, g, values);
            read_off(terms, x, y, values);
        }
        (Term::Lam(_, x), Term::Lam(_, y)) => read_off(terms, x, y, values),
        _ => {}
    }
}

impl Prover<'_> {
    /// The goal, if one of the readings gives just that from the facts.
    pub(super) fn exactly(
        &mut self,
        goal: TermId,
        readings: &[Law],
        facts: &[Thm],
    ) -> Attempt<Option<Thm>> {
        for law in readings {
            if let Basis::Local(thm) = law.basis
                && self.builder.conclusion(thm) == goal
                && law.variables.iter().all(|it| it.value.is_none())
            {
                return Ok(Some(thm));
            } else if let Some(thm) = self.exact_instance(goal, law, facts)? {
                return Ok(Some(thm));
            }
        }
        Ok(None)
    }

    fn exact_instance(&mut self, goal: TermId, law: &Law, facts: &[Thm]) -> Attempt<Option<Thm>> {
        let mut values = Values::from_iter(law.variables.iter().map(|it| (it.term, it.value)));
        read_off(&self.builder.terms, law.conclusion, goal, &mut values);
        if facts.len() == law.premises.len() {
            for (&(_, premise), &fact) in law.premises.iter().zip(facts) {
                read_off(&self.builder.terms, premise, self.builder.conclusion(fact), &mut values);
            }
        }
        let Some(values) = values.iter().map(|it| it.1).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        if law.at(self.builder, law.conclusion, &values)? != goal {
            return Ok(None);
        }
        let mut premises = Vec::new();
        for &(_, premise) in &law.premises {
            let premise = law.at(self.builder, premise, &values)?;
            match facts.iter().find(|&&fact| self.builder.conclusion(fact) == premise) {
                Some(&fact) => premises.push(fact),
                None => return Ok(None),
            }
        }
        Ok(Some(law.instantiate(self.builder, &values, &premises)?))
    }
}
