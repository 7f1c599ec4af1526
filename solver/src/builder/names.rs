//! From a term as its author wrote it to the normal form that proofs use.

use super::{Builder, Built};
use rgcert_checker::rules::Statement;
use rgcert_checker::{Term, TermId};

impl Builder {
    /// The term with a plain λ for each named one. The names stay as suggestions for printing.
    pub fn erase_names(&mut self, written: TermId) -> Built<TermId> {
        if let Some(&known) = self.erased.get(&written) {
            return Ok(known);
        }
        let plain = match self.terms.get(written) {
            Term::App(function, argument) => {
                let parts = [self.erase_names(function)?, self.erase_names(argument)?];
                self.terms.apply(parts[0], parts[1])?
            }
            Term::Lam(ty, body) => {
                let body = self.erase_names(body)?;
                self.terms.lambda(ty, body)?
            }
            _ => return Ok(written),
        };
        if self.terms.is_named_lambda(written) {
            let name = self.terms.binder_name(written).unwrap_or_default().to_owned();
            self.terms.name_binder(plain, &name);
            self.named_lambdas.push(written);
        }
        self.erased.insert(written, plain);
        Ok(plain)
    }

    pub fn erase_statement_names(&mut self, written: &Statement) -> Built<Statement> {
        let premises = written.premises.iter().map(|&premise| self.erase_names(premise));
        let premises = premises.collect::<Built<_>>()?;
        let conclusion = self.erase_names(written.conclusion)?;
        Ok(Statement { premises, conclusion, ..written.clone() })
    }
}
