//! Giving each formula a variable, and the clauses that tie it to its parts.

use crate::budget::{NEW_FORMULA, Searched};
use crate::builder::{Built, Thm};
use crate::inference::{self, Connective, Gate, GateLaw, Inference, Part, Reason};
use crate::sat::Lit;
use crate::search::{Item, Solver};
use rgcert_checker::rules::List;
use rgcert_checker::{TermId, TypeId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A formula that its clauses define completely.
    Compound,
    /// A user's `def`, which is unfolded once it is relevant.
    Folded,
    Forall {
        has_witness: bool,
    },
    /// `a ≤ b`, with its number in [`super::arithmetic::Arithmetic`].
    Comparison(usize),
    /// `a = b` on integers, with the literals of `a ≤ b` and `b ≤ a`.
    EqualIntegers(Lit, Lit),
    /// `a = b` on any type but `bool` and `int`.
    Equation(TermId, TermId),
    /// An application about which only congruence and lemmas are known.
    Atom,
}

pub struct Formula {
    /// Never a negation.
    pub term: TermId,
    pub kind: Kind,
    pub generation: usize,
    /// Whether it first appeared as the unfolding of another formula.
    pub is_unfolding: bool,
}

impl Solver<'_> {
    pub fn literal(&mut self, term: TermId) -> Lit {
        if let Some(&lit) = self.literals.get(&term) {
            return lit;
        }
        let lit = if let Some([inner]) = self.terms().as_call(term, "not") {
            !self.literal(inner)
        } else {
            let (kind, generation) = (Kind::Compound, self.generation);
            self.formulas.push(Formula { term, kind, generation, is_unfolding: false });
            self.sat.new_variable()
        };
        self.literals.insert(term, lit);
        lit
    }

    pub fn formula_of(&mut self, lit: Lit) -> Built<TermId> {
        let term = self.formulas[lit.var()].term;
        if lit.is_positive() { Ok(term) } else { self.builder.formula("not", &[term]) }
    }

    pub fn is_false(&self, term: TermId) -> bool {
        self.terms().builtin_name(term) == Some("false")
    }

    /// The inference from `premises` to `false`.
    pub fn refutation(
        &mut self,
        premises: Vec<TermId>,
        prove: impl Fn(&mut crate::builder::Builder, &[Thm]) -> Built<Thm> + 'static,
    ) -> Built<Inference> {
        Ok(Inference::new(premises, self.builder.formula("false", &[])?, prove))
    }

    pub fn analyse_new_formulas(&mut self) -> Searched<()> {
        while let Some(formula) = self.formulas.get(self.analysed) {
            let (at, term) = (self.analysed, formula.term);
            (self.generation, self.analysed) = (formula.generation, at + 1);
            self.budget.spend(NEW_FORMULA)?;
            self.formulas[at].kind = self.analyse(term)?;
        }
        Ok(())
    }

    fn analyse(&mut self, term: TermId) -> Searched<Kind> {
        let (head, arguments) = self.terms().spine(term);
        match (self.terms().builtin_name(head), &arguments[..]) {
            (None, _) if self.builder.definition(head).is_some() => return Ok(Kind::Folded),
            (Some("forall"), _) => return Ok(Kind::Forall { has_witness: false }),
            (Some("true"), _) => self.add_axiom("truth", &[])?,
            (Some("false"), _) => {
                let inference = self.refutation(vec![term], |_, premises| Ok(premises[0]))?;
                self.add_clause(inference);
            }
            (Some("and"), &[a, b]) => self.add_gate(&inference::AND, [term, a, b], None),
            (Some("or"), &[a, b]) => self.add_gate(&inference::OR, [term, a, b], None),
            (Some("implies"), &[a, b]) => self.add_gate(&inference::IMPLIES, [term, a, b], None),
            (Some("equal"), &[a, b]) if a == b => self.add_axiom("equal-refl", &[a])?,
            (Some("equal"), &[a, b]) if self.terms().type_of(a) == TypeId::BOOL => {
                self.add_gate(&inference::IFF, [term, a, b], None);
            }
            _ => match self.unfolder.step(self.builder, &mut self.budget, term)? {
                Some(equation) => self.add_unfolding(equation)?,
                None => return self.analyse_atom(term),
            },
        }
        Ok(Kind::Compound)
    }

    fn analyse_atom(&mut self, term: TermId) -> Searched<Kind> {
        if let Some([a, b]) = self.terms().as_call(term, "less_eq") {
            return self.add_comparison(term, a, b);
        }
        let Some([a, b]) = self.terms().as_call(term, "equal") else {
            self.add_ground(term)?;
            return Ok(Kind::Atom);
        };
        let ty = self.terms().type_of(a);
        if ty == TypeId::INT {
            let at_most = self.builder.formula("less_eq", &[a, b])?;
            let at_least = self.builder.formula("less_eq", &[b, a])?;
            self.add_gate(&inference::EQUAL_INTEGERS, [term, at_most, at_least], None);
            return Ok(Kind::EqualIntegers(self.literal(at_most), self.literal(at_least)));
        }
        if let Some(equation) = self.unfolder.equation(self.builder, term, ty)? {
            self.add_unfolding(equation)?;
        }
        self.add_parts(term, vec![a, b])?;
        Ok(Kind::Equation(a, b))
    }

    fn add_axiom(&mut self, law: &str, terms: &[TermId]) -> Built<()> {
        let inference = Inference::law(self.builder, law, terms)?;
        self.add_clause(inference);
        Ok(())
    }

    pub fn unfold_definition(&mut self, lit: Lit) -> Searched<()> {
        let formula = &mut self.formulas[lit.var()];
        (formula.kind, self.generation) = (Kind::Compound, formula.generation);
        if let Some(equation) = self.unfolder.step(self.builder, &mut self.budget, formula.term)? {
            self.add_unfolding(equation)?;
        }
        Ok(())
    }

    pub fn add_unfolding(&mut self, equation: Thm) -> Built<()> {
        let [folded, unfolded] = self.builder.sides(equation)?;
        let known = self.formulas.len();
        let whole = self.builder.conclusion(equation);
        self.add_gate(&inference::IFF, [whole, folded, unfolded], Some(equation));
        self.formulas[known..].iter_mut().for_each(|formula| formula.is_unfolding = true);
        Ok(())
    }

    fn add_gate(
        &mut self,
        connective: &'static Connective,
        formulas: [TermId; 3],
        proved: Option<Thm>,
    ) {
        let gate = Gate { connective, formulas, proved };
        let defined = self.literal(formulas[usize::from(proved.is_some())]);
        for law in connective.clauses.iter().filter(|law| gate.needs(law)) {
            let lits = self.gate_clause(&gate, law);
            if let Some(&own) = lits.iter().find(|lit| lit.var() == defined.var()) {
                let others = lits.iter().copied().filter(|&lit| lit != own).collect();
                self.add_need(Some(Item::Lit(!own)), others);
            }
            self.sat.add(lits, Reason::Gate(gate));
        }
    }

    /// The negated premises of the law, then its conclusion.
    pub fn gate_clause(&mut self, gate: &Gate, law: &GateLaw) -> List<Lit> {
        let parts = gate.open_premises(law).map(|part| -part).chain([law.2]);
        parts.map(|part: Part| self.literal(gate.formula(part)).signed(part > 0)).collect()
    }
}
