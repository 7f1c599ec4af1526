//! The clauses that tie each formula to its parts.

use super::state::{Item, Kind, Solver};
use super::theory::Theories;
use crate::budget::{NEW_FORMULA, Searched};
use crate::builder::{Built, Stop, Thm};
use crate::direct::Witness;
use crate::inference::{self, Connective, Gate, GateLaw, Inference, Part, Reason};
use crate::sat::Lit;
use rgcert_checker::rules::List;
use rgcert_checker::{TermId, TypeId};

impl Solver<'_> {
    pub fn analyse_new_formulas(&mut self, theories: &mut Theories) -> Searched<()> {
        while let Some(formula) = self.formulas.get(self.analysed) {
            let (at, term) = (self.analysed, formula.term);
            (self.generation, self.analysed) = (formula.generation, at + 1);
            self.budget.spend(NEW_FORMULA)?;
            self.formulas[at].kind = self.analyse(theories, term)?;
        }
        Ok(())
    }

    fn analyse(&mut self, theories: &mut Theories, term: TermId) -> Searched<Kind> {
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
                None => return self.analyse_atom(theories, term),
            },
        }
        Ok(Kind::Compound)
    }

    fn analyse_atom(&mut self, theories: &mut Theories, term: TermId) -> Searched<Kind> {
        if let Some([a, b]) = self.terms().as_call(term, "less_eq") {
            let Some((at, atoms)) = self.add_comparison(term, a, b)? else {
                return Ok(Kind::Compound);
            };
            self.add_parts(theories, term, atoms)?;
            return Ok(Kind::Comparison(at));
        }
        let Some([a, b]) = self.terms().as_call(term, "equal") else {
            self.add_ground(theories, term)?;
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
        self.add_parts(theories, term, vec![a, b])?;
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

    /// For a false `∀ x . P(x)`, assumes `P(c) ⇒ ∀ x . P(x)` of a fresh `c`.
    pub fn add_witness(&mut self, theories: &mut Theories, lit: Lit) -> Searched<()> {
        let formula = &mut self.formulas[lit.var()];
        (formula.kind, self.generation) = (Kind::Forall { has_witness: true }, formula.generation);
        let whole = formula.term;
        let body = self.builder.operand(whole, "forall");
        let typed = body.and_then(|body| Some((body, self.builder.domain(body)?)));
        let (body, ty) = typed.ok_or_else(|| Stop::Misapplied("specialise".into()))?;
        let stem = self.terms().binder_name(body).unwrap_or("c").to_owned();
        let witness = self.builder.local(&stem, ty)?;
        let instance = self.builder.terms.apply(body, witness)?;
        let assumption = self.builder.formula("implies", &[instance, whole])?;
        self.witnesses.push(Witness { variable: witness, assumption });
        let premises = vec![self.builder.formula("not", &[whole])?];
        let conclusion = self.builder.formula("not", &[instance])?;
        let inference = Inference::new(premises, conclusion, move |builder, premises| {
            let assumed = builder.assume(assumption)?;
            builder.forward("modus-tollens", &[assumed, premises[0]])
        });
        self.add_lemma(Some(Item::Lit(lit)), inference);
        self.add_parts(theories, whole, vec![witness])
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
