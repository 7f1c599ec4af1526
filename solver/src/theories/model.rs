//! Proposing concrete values from an assignment that the theories accept.

use crate::Counterexample;
use crate::budget::Searched;
use crate::evaluate::{self, FUEL, Model, Refutation, Table, Value, operate};
use crate::search::{Classes, Meaning, Progress, Purpose, Solver, Stage, Theory};
use num_bigint::BigInt;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};

/// The widest gap between two known indices that is filled in.
const GAP: usize = 200;
/// Where the numbers start that stand for values about which nothing is known.
const UNREMARKABLE: usize = 1000;

/// Most goals are true and soon proved, so in a young search an evaluation gets only this much fuel.
const FIRST_FUEL: usize = 1_500;

/// What sets, arrays and functions hold where the assignment says nothing.
#[derive(Clone, Copy, PartialEq)]
enum Completion {
    /// The simplest value.
    Sparse,
    /// In a gap, the value before it; elsewhere, the first or the last value.
    LikeFirst,
    LikeLast,
}

struct Proposal<'a> {
    solver: &'a Solver<'a>,
    classes: &'a Classes,
    completion: Completion,
    /// By class.
    members: &'a FxHashMap<TermId, Vec<TermId>>,
    /// By class: the terms and atoms that have a member as an argument.
    uses: &'a FxHashMap<TermId, Vec<TermId>>,
    values: FxHashMap<TermId, Value>,
    elements: FxHashMap<TypeId, usize>,
}

#[derive(Default)]
pub struct Models {
    /// Possible counterexamples that are yet to be evaluated in full.
    postponed: Vec<Model>,
}

impl Theory for Models {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        let found = match stage {
            _ if matches!(solver.problem.purpose, Purpose::Lemma { .. }) => None,
            Stage::Eager if !solver.is_young() => self.try_postponed(solver)?,
            Stage::Propose => self.counterexample(solver, &solver.classes.clone())?,
            Stage::Exhausted => self.try_postponed(solver)?,
            _ => None,
        };
        Ok(found.map_or(Progress::None, Progress::Refuted))
    }
}

impl Models {
    fn counterexample(
        &mut self,
        solver: &mut Solver,
        classes: &Classes,
    ) -> Searched<Option<Counterexample>> {
        let (mut members, mut uses) = (FxHashMap::default(), FxHashMap::default());
        for (_, term, ground) in solver.relevant_terms() {
            members.entry(classes.representative(term)).or_insert_with(Vec::new).push(term);
            for &part in &ground.parts {
                uses.entry(classes.representative(part)).or_insert_with(Vec::new).push(term);
            }
        }
        let mut tried = Vec::new();
        for completion in [Completion::Sparse, Completion::LikeFirst, Completion::LikeLast] {
            solver.budget.spend(10 * solver.relevant.len())?;
            let (members, uses) = (&members, &uses);
            let (values, elements) = Default::default();
            let model =
                Proposal { solver, classes, completion, members, uses, values, elements }.model();
            if !tried.contains(&model) {
                tried.push(model);
            }
        }
        for model in tried {
            match evaluate(solver, &model, if solver.is_young() { FIRST_FUEL } else { FUEL })? {
                Refutation::Confirmed(counterexample) => return Ok(Some(counterexample)),
                Refutation::OutOfFuel => self.postponed.push(model),
                Refutation::Failed => {}
            }
        }
        Ok(None)
    }

    fn try_postponed(&mut self, solver: &mut Solver) -> Searched<Option<Counterexample>> {
        for model in std::mem::take(&mut self.postponed) {
            if let Refutation::Confirmed(counterexample) = evaluate(solver, &model, FUEL)? {
                return Ok(Some(counterexample));
            }
        }
        Ok(None)
    }
}

fn evaluate(solver: &mut Solver, model: &Model, fuel: usize) -> Searched<Refutation> {
    let (facts, goal) = (solver.problem.facts, solver.problem.goal);
    evaluate::refute(solver.builder, model, facts, goal, fuel, &mut solver.budget)
}

impl Proposal<'_> {
    fn model(mut self) -> Model {
        let (terms, mut model) = (self.solver.terms(), Model::default());
        let mut points: BTreeMap<TermId, (TypeId, BTreeMap<Vec<Value>, Value>)> = BTreeMap::new();
        let mut seen = BTreeSet::new();
        for (_, term, _) in self.solver.relevant_terms() {
            let (value, ty) = (self.value(term), terms.type_of(term));
            if !value.is_exact() {
                continue;
            }
            if seen.insert((ty, value.clone())) {
                model.known.entry(ty).or_default().push(value.clone());
            }
            let (head, arguments) = terms.spine(term);
            if matches!(terms.get(head), Term::Free(..) | Term::Declared(_)) {
                let arguments: Vec<_> = arguments.iter().map(|&it| self.value(it)).collect();
                if arguments.iter().all(Value::is_exact) {
                    points.entry(head).or_insert((ty, BTreeMap::new())).1.insert(arguments, value);
                }
            }
        }
        for (head, (ty, entries)) in points {
            model.tables.insert(head, self.complete(entries, ty));
        }
        model
    }

    fn complete(&self, mut entries: BTreeMap<Vec<Value>, Value>, ty: TypeId) -> Table {
        let otherwise = match self.completion {
            Completion::Sparse => None,
            Completion::LikeFirst => entries.values().next().cloned(),
            Completion::LikeLast => entries.values().next_back().cloned(),
        };
        if self.completion != Completion::Sparse {
            let known = entries.clone();
            for ((low, value), high) in known.iter().zip(known.keys().skip(1)) {
                if let ([Value::Int(low)], [Value::Int(high)]) = (&low[..], &high[..])
                    && let Ok(gap @ ..=GAP) = usize::try_from(high - low)
                {
                    entries.extend((1..gap).map(|it| (vec![Value::Int(low + it)], value.clone())));
                }
            }
        }
        let otherwise = otherwise.unwrap_or_else(|| Value::simplest(self.solver.terms(), ty));
        Table { entries, otherwise }
    }

    fn value(&mut self, term: TermId) -> Value {
        let class = match self.solver.meaning(term) {
            Meaning::Bool(value) => return Value::Bool(value),
            Meaning::Int(value) => return Value::Int(value),
            Meaning::Class(class) => class,
        };
        if let Some(known) = self.values.get(&class) {
            return known.clone();
        }
        // The two earlier entries end the recursion if a class's value depends on itself.
        self.values.insert(class, Value::Unknown);
        let observed = self.observed(class);
        self.values.insert(class, observed.clone());
        let members = self.members.get(&class).into_iter().flatten();
        let value = members.copied().find_map(|it| self.computed(it)).unwrap_or(observed);
        self.values.insert(class, value.clone());
        value
    }

    /// The value of a term that an operator builds.
    fn computed(&mut self, term: TermId) -> Option<Value> {
        let terms = self.solver.terms();
        let (head, arguments) = terms.spine(term);
        let operator = terms.builtin_name(head).filter(|&it| it != "select" && it != "project")?;
        if self.solver.builder.domain(term).is_some() {
            return None;
        }
        let values: Vec<_> = arguments.iter().map(|&it| self.value(it)).collect();
        let value = match operator {
            "embed" => values[0].clone().embedded(terms.type_of(arguments[0])),
            _ => operate(operator, &values),
        };
        value.is_exact().then_some(value)
    }

    /// A value that agrees with everything that looks into the class.
    fn observed(&mut self, class: TermId) -> Value {
        let (terms, classes) = (self.solver.terms(), self.classes);
        let uses = self.uses.get(&class).map_or(&[][..], Vec::as_slice);
        let ty = terms.type_of(class);
        let mut contents = |operator, [container, key]: [usize; 2], ty| {
            let mut entries = BTreeMap::new();
            for &term in uses {
                if let Some(arguments) = terms.as_call::<2>(term, operator)
                    && classes.representative(arguments[container]) == class
                {
                    entries.insert(vec![self.value(arguments[key])], self.value(term));
                }
            }
            self.complete(entries, ty)
        };
        match terms.types.get(ty) {
            Type::Set(_) => {
                let entries = contents("member", [1, 0], TypeId::BOOL).entries.into_iter();
                Value::set(entries.filter(|it| it.1 == Value::Bool(true)).flat_map(|it| it.0))
            }
            Type::Array(element) => Value::array(contents("select", [0, 1], element)),
            Type::State if !terms.variables().is_empty() => {
                let Value::Record(simplest) = Value::simplest(terms, ty) else {
                    return Value::Unknown;
                };
                let mut fields = simplest.to_vec();
                for &term in uses {
                    let head = terms.spine(term).0;
                    if let Ok(at) = terms.variables().binary_search(&head) {
                        fields[at] = self.value(term);
                    } else if let Some((at, value)) = self.read_out_of_focus(term) {
                        fields[at] = value;
                    }
                }
                if fields.iter().all(Value::is_exact) {
                    Value::Record(fields.into())
                } else {
                    Value::Unknown
                }
            }
            Type::State | Type::Param(_) | Type::ValueParam(_) => Value::Element(self.next(ty)),
            Type::Val => match uses.iter().find(|&&it| terms.as_call::<1>(it, "project").is_some())
            {
                Some(&projection) => self.value(projection).embedded(terms.type_of(projection)),
                None => Value::Int(self.unremarkable(ty)).embedded(TypeId::INT),
            },
            Type::Var => Value::Name(self.unremarkable(ty)),
            _ => Value::Unknown,
        }
    }

    /// For `read(name, s)` with an unknown name: a variable that it could be, and its value in `s`.
    fn read_out_of_focus(&mut self, term: TermId) -> Option<(usize, Value)> {
        let focus = self.solver.unfolder.focus.as_ref()?;
        let [name, _] = self.solver.terms().as_call(term, "read")?;
        let (Value::Name(name), Value::Int(value)) =
            (self.value(name), self.value(term).projected(TypeId::INT))
        else {
            return None;
        };
        let [name, value] = [name, value].map(|it| u64::try_from(it - UNREMARKABLE).ok());
        let (name, value) = (name?, value?);
        let state = self.solver.builder.state().iter().enumerate();
        let others =
            state.filter(|(at, it)| it.kind == Kind::Variable && !focus.variables.contains(at));
        let spares = others.filter_map(|(at, variable)| match variable.ty {
            TypeId::INT => Some((at, Value::Int(value.into()))),
            TypeId::BOOL => Some((at, Value::Bool(value % 2 == 1))),
            _ => None,
        });
        spares.zip(0..=name).last().map(|it| it.0)
    }

    fn next(&mut self, ty: TypeId) -> usize {
        let count = self.elements.entry(ty).or_default();
        *count += 1;
        *count - 1
    }

    fn unremarkable(&mut self, ty: TypeId) -> BigInt {
        (UNREMARKABLE + self.next(ty)).into()
    }
}
