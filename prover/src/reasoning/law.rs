//! Facts in the form in which a hint applies them: variables, premises and a conclusion.

use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Builder, Built, FactId, Stop, Thm};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Fact(FactId),
    /// An assumption or a subproof.
    Local(Thm),
}

/// One step from the basis to the conclusion.
#[derive(Clone, Copy, Debug)]
enum Elimination {
    Specialise,
    Premise,
    /// A law that takes the theorem so far, and perhaps one premise.
    Law(&'static str, bool),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub term: TermId,
    /// What the hint gives for it.
    pub value: Option<TermId>,
}

#[derive(Clone, Debug)]
pub struct Law {
    pub name: String,
    pub basis: Basis,
    types: Vec<TypeId>,
    pub variables: Vec<Variable>,
    pub premises: Vec<(String, TermId)>,
    pub conclusion: TermId,
    eliminations: Vec<Elimination>,
}

/// The sides of `c ≽ d` or of `c = d` between commands, and whether it is the latter.
pub fn related(builder: &Builder, formula: TermId) -> Option<([TermId; 2], bool)> {
    let equation = builder
        .terms
        .as_call::<2>(formula, "equal")
        .filter(|sides| builder.terms.type_of(sides[0]) == TypeId::CMD);
    equation
        .map(|sides| (sides, true))
        .or_else(|| Some((builder.terms.as_call(formula, "refines")?, false)))
}

pub fn mentions_commands(builder: &Builder, formula: TermId) -> bool {
    builder.subterms(&[formula]).iter().any(|&term| builder.terms.type_of(term) == TypeId::CMD)
}

impl Law {
    /// A fact at the given types. Its variables get new names, so that none is one of the goal's.
    pub fn of_fact(builder: &mut Builder, name: &str, id: FactId, types: &[TypeId]) -> Built<Self> {
        let fact = builder.fact(id).clone();
        let chosen: Vec<_> =
            fact.statement.type_params.iter().copied().zip(types.iter().copied()).collect();
        let (mut variables, mut renaming) = (Vec::new(), Vec::new());
        for &param in &fact.statement.params {
            let name = builder.terms.name(param).unwrap_or_default().to_string();
            let ty = builder.terms.types.substitute(builder.terms.type_of(param), &chosen)?;
            let term = builder.fresh(&name, ty)?;
            renaming.push((param, term));
            variables.push(Variable { name, term, value: None });
        }
        let mut premises = Vec::new();
        for (label, &premise) in fact.notes.assumptions.iter().zip(&fact.statement.premises) {
            premises.push((label.clone(), builder.terms.substitute(premise, &chosen, &renaming)?));
        }
        let conclusion = builder.terms.substitute(fact.statement.conclusion, &chosen, &renaming)?;
        let (name, basis) = (name.into(), Basis::Fact(id));
        Ok(Self {
            name,
            basis,
            types: types.into(),
            variables,
            premises,
            conclusion,
            eliminations: Vec::new(),
        })
    }

    /// A theorem `∀ params . premises ⇒ conclusion`, with names for those params and premises.
    pub fn of_local(
        builder: &mut Builder,
        name: &str,
        thm: Thm,
        params: &[String],
        premises: &[String],
    ) -> Built<Self> {
        let mut law = Self {
            name: name.into(),
            basis: Basis::Local(thm),
            types: Vec::new(),
            variables: Vec::new(),
            premises: Vec::new(),
            conclusion: builder.conclusion(thm),
            eliminations: Vec::new(),
        };
        for param in params {
            law.open_universal(builder, Some(param))?;
        }
        for premise in premises {
            law.open_implication(builder, premise);
        }
        Ok(law)
    }

    fn open_universal(&mut self, builder: &mut Builder, name: Option<&str>) -> Built<bool> {
        let Some(body) = builder.operand(self.conclusion, "forall") else { return Ok(false) };
        let name = name.or(builder.terms.binder_name(body)).unwrap_or("k").to_string();
        let term = builder.variable_for(body, &name)?;
        self.conclusion = builder.terms.apply(body, term)?;
        self.variables.push(Variable { name, term, value: None });
        self.eliminations.push(Elimination::Specialise);
        Ok(true)
    }

    fn open_implication(&mut self, builder: &Builder, label: &str) -> bool {
        let Some([premise, rest]) = builder.terms.as_call(self.conclusion, "implies") else {
            return false;
        };
        self.premises.push((label.into(), premise));
        self.conclusion = rest;
        self.eliminations.push(Elimination::Premise);
        true
    }

    /// The law itself, then the laws inside its conclusion if that speaks of commands: under `∀`
    /// and `⇒`, on each side of `∧`, and in each direction of `⇔`.
    pub fn readings(mut self, builder: &mut Builder) -> Built<Vec<Law>> {
        let mut found = vec![self.clone()];
        if !mentions_commands(builder, self.conclusion) {
            return Ok(found);
        }
        if self.open_universal(builder, None)? || self.open_implication(builder, "condition") {
            found.extend(self.readings(builder)?);
            return Ok(found);
        }
        let equivalence = builder
            .terms
            .as_call::<2>(self.conclusion, "equal")
            .filter(|sides| builder.terms.type_of(sides[0]) == TypeId::BOOL);
        let inner = match (equivalence, builder.terms.as_call(self.conclusion, "and")) {
            (Some([a, b]), _) => vec![("iff-forward", Some(a), b), ("iff-backward", Some(b), a)],
            (_, Some([a, b])) => vec![("and-left", None, a), ("and-right", None, b)],
            _ => Vec::new(),
        };
        for (rule, premise, conclusion) in inner {
            let mut law = Law { conclusion, ..self.clone() };
            law.premises.extend(premise.map(|premise| ("other-side".into(), premise)));
            law.eliminations.push(Elimination::Law(rule, premise.is_some()));
            found.extend(law.readings(builder)?);
        }
        Ok(found)
    }

    /// `term`, with `values` for the law's variables.
    pub fn at(&self, builder: &mut Builder, term: TermId, values: &[TermId]) -> Built<TermId> {
        let pairs: Vec<_> = self
            .variables
            .iter()
            .map(|variable| variable.term)
            .zip(values.iter().copied())
            .collect();
        Ok(builder.terms.substitute(term, &[], &pairs)?)
    }

    /// The conclusion, from a value for each variable and a theorem for each premise.
    pub fn instantiate(
        &self,
        builder: &mut Builder,
        values: &[TermId],
        premises: &[Thm],
    ) -> Built<Thm> {
        let (mut values, mut premises) = (values.iter().copied(), premises.iter().copied());
        let mut thm = match self.basis {
            Basis::Local(thm) => thm,
            Basis::Fact(id) => {
                let statement = &builder.fact(id).statement;
                let own_values: Vec<_> = values.by_ref().take(statement.params.len()).collect();
                let own_premises: Vec<_> =
                    premises.by_ref().take(statement.premises.len()).collect();
                builder.instantiate(id, &self.types, &own_values, &own_premises)?
            }
        };
        let short = || Stop::Misapplied(self.name.clone());
        for elimination in &self.eliminations {
            thm = match *elimination {
                Elimination::Specialise => {
                    builder.specialise(thm, values.next().ok_or_else(short)?)?
                }
                Elimination::Premise => {
                    builder.modus_ponens(thm, premises.next().ok_or_else(short)?)?
                }
                Elimination::Law(rule, true) => {
                    builder.forward(rule, &[thm, premises.next().ok_or_else(short)?])?
                }
                Elimination::Law(rule, false) => builder.forward(rule, &[thm])?,
            };
        }
        Ok(thm)
    }

    /// The law as one formula, `∀ variables . premises ⇒ conclusion`, without the variables that
    /// `value_of` gives a value.
    pub fn as_formula(
        &self,
        builder: &mut Builder,
        value_of: impl Fn(&Variable) -> Option<TermId>,
    ) -> Built<Thm> {
        let fixed: Vec<_> = self.variables.iter().map(value_of).collect();
        if let (Basis::Local(thm), true) = (self.basis, fixed.iter().all(Option::is_none)) {
            return Ok(thm);
        }
        let values: Vec<_> = self
            .variables
            .iter()
            .zip(&fixed)
            .map(|(variable, value)| value.unwrap_or(variable.term))
            .collect();
        let (mut formulas, mut premises) = (Vec::new(), Vec::new());
        for &(_, premise) in &self.premises {
            formulas.push(self.at(builder, premise, &values)?);
            premises.push(builder.assume(formulas[premises.len()])?);
        }
        let mut thm = self.instantiate(builder, &values, &premises)?;
        for &formula in formulas.iter().rev() {
            thm = builder.discharge(formula, thm)?;
        }
        for (variable, _) in
            self.variables.iter().zip(&fixed).rev().filter(|(_, value)| value.is_none())
        {
            thm = builder.generalise(variable.term, thm)?;
        }
        Ok(thm)
    }
}
