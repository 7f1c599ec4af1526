//! The terms inside atoms: their parts, and the laws that say what their operators do.

use crate::budget::{NEW_FORMULA, Searched};
use crate::inference::Inference;
use crate::search::{Item, Solver};
use num_bigint::Sign;
use rgcert_checker::rules::List;
use rgcert_checker::{TermId, Type, TypeId};

#[derive(Clone, Default)]
pub struct Ground {
    /// The terms that are relevant whenever this one is.
    pub parts: Vec<TermId>,
    /// The function applied to `parts`, if congruence has to be enforced for it.
    pub function: Option<TermId>,
    pub generation: usize,
}

/// Operators whose laws fix the result completely, so that congruence follows.
const DETERMINED: &[&str] =
    &["abs", "min", "max", "insert", "range", "set_union", "set_inter", "set_minus", "store"];

impl Solver<'_> {
    /// The relevant terms and atoms, each with the item that makes it relevant.
    pub fn relevant_terms(&self) -> impl Iterator<Item = (Item, TermId, &Ground)> {
        self.relevant.iter().filter_map(|&item| {
            let term = match item {
                Item::Lit(lit) => self.formulas[lit.var()].term,
                Item::Term(term) if self.terms().type_of(term) != TypeId::BOOL => term,
                Item::Term(_) => return None,
            };
            Some((item, term, self.ground.get(&term)?))
        })
    }

    pub fn add_parts(&mut self, whole: TermId, parts: Vec<TermId>) -> Searched<()> {
        let ground = Ground { parts: parts.clone(), function: None, generation: self.generation };
        self.ground.insert(whole, ground);
        for part in parts {
            if self.terms().type_of(part) == TypeId::BOOL {
                // A formula that is an argument needs a value, whichever it is.
                let lit = self.literal(part);
                self.add_need(Some(Item::Term(part)), List::from_slice(&[!lit, lit]));
            } else {
                self.add_ground(part)?;
            }
        }
        Ok(())
    }

    /// Registers a term or an atom that cannot be unfolded.
    pub fn add_ground(&mut self, term: TermId) -> Searched<()> {
        if self.ground.contains_key(&term) {
            return Ok(());
        }
        self.budget.spend(NEW_FORMULA / 5)?;
        match self.terms().types.get(self.terms().type_of(term)) {
            Type::Fun(..) => return self.add_parts(term, Vec::new()),
            Type::Int => {
                let sum = self.sum(term)?;
                if !sum.atoms.contains_key(&term) {
                    return self.add_parts(term, sum.atoms.into_keys().collect());
                }
            }
            _ => {}
        }
        let (mut head, mut arguments) = self.terms().spine(term);
        let operator = self.terms().builtin_name(head).unwrap_or_default();
        let divisor_sign = match (operator, &arguments[..]) {
            ("div" | "mod", &[_, divisor]) => Some(self.sum(divisor)?)
                .filter(|it| it.atoms.is_empty())
                .map(|it| it.constant.sign()),
            _ => None,
        };
        for (law, terms) in self.laws_of(operator, &arguments, divisor_sign) {
            self.add_law_of(term, law, &terms)?;
        }
        let is_determined = divisor_sign.is_some() || DETERMINED.contains(&operator);
        if operator == "closure" {
            head = self.builder.terms.apply(head, arguments.remove(0))?;
        }
        let function = (!is_determined && !arguments.is_empty()).then_some(head);
        self.add_parts(term, arguments)?;
        self.ground.entry(term).or_default().function = function;
        Ok(())
    }

    fn add_law_of(&mut self, term: TermId, law: &str, terms: &[TermId]) -> Searched<()> {
        let inference = Inference::law(self.builder, law, terms)?;
        let lits = self.add_clause(inference);
        if self.terms().type_of(term) == TypeId::BOOL {
            let lit = self.literal(term);
            self.add_need(Some(Item::Lit(lit)), lits.clone());
            self.add_need(Some(Item::Lit(!lit)), lits);
        } else {
            self.add_need(Some(Item::Term(term)), lits);
        }
        Ok(())
    }

    /// The laws that describe an application, each with the terms for its parameters.
    fn laws_of(
        &self,
        operator: &str,
        arguments: &[TermId],
        divisor_sign: Option<Sign>,
    ) -> Vec<(&'static str, Vec<TermId>)> {
        let terms = self.terms();
        let each = |laws: &[&'static str], terms: &[TermId]| {
            laws.iter().map(|&law| (law, terms.to_vec())).collect::<Vec<_>>()
        };
        match (operator, arguments) {
            ("abs", _) => each(&["abs-of.positive", "abs-of.negative"], arguments),
            ("min", _) => each(&["min-of.left", "min-of.right"], arguments),
            ("max", _) => each(&["max-of.left", "max-of.right"], arguments),
            ("div" | "mod", _) => {
                let laws: &[_] = match divisor_sign {
                    Some(Sign::Plus) => &["division", "division.positive"],
                    Some(Sign::Minus) => &["division", "division.negative"],
                    Some(Sign::NoSign) => &["division.zero"],
                    None => {
                        &["division", "division.positive", "division.negative", "division.zero"]
                    }
                };
                each(laws, arguments)
            }
            ("select", &[array, index]) => match terms.as_call(array, "store") {
                Some([a, i, v]) => each(&["stored.here", "stored.elsewhere"], &[a, i, v, index]),
                None => Vec::new(),
            },
            // With commutativity, it is enough to multiply out the left factor.
            ("times", &[left, right]) => {
                let (head, mut parts) = terms.spine(left);
                parts.push(right);
                let mut laws = each(&["product-commutes"], arguments);
                laws.extend(match terms.builtin_name(head) {
                    Some("plus") => Some(("product-of.plus", parts)),
                    Some("minus") => Some(("product-of.minus", parts)),
                    Some("negate") => Some(("product-of.negate", parts)),
                    Some("times") => Some(("product-of.times", parts)),
                    _ => None,
                });
                laws
            }
            _ => Vec::new(),
        }
    }
}
