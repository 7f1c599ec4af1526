//! Conditional values, and recursive definitions.
//!
//! A recursive function is uninterpreted, but for its equation at the calls that are relevant. Those
//! that an equation brings in are unfolded later, so the search deepens only while it has to.

use crate::arithmetic::sums::{numeral, term_of};
use crate::budget::Searched;
use crate::builder::{Built, FactId, Stop};
use crate::evaluate::{Value, constant};
use crate::inference::{Inference, congruent};
use crate::search::{Application, Progress, Solver, Stage, Theory};
use rgcert_checker::{Term, TermId, TypeId};
use rustc_hash::FxHashMap;

/// How often a call on unknowns is unfolded, at most.
const DEEPEST_CALL: usize = 24;
/// So many calls on numerals are unfolded at once, without asking whether they are relevant.
const EAGER_CALLS: usize = 2_000;

#[derive(Default)]
pub struct Recursion {
    /// The calls that are yet to be unfolded, each with whether its arguments are numerals.
    folded: FxHashMap<TermId, bool>,
    eager_calls: usize,
}

impl Theory for Recursion {
    fn register(&mut self, solver: &mut Solver, new: &mut Application) -> Searched<()> {
        if let ("if_else", &[condition, _, _]) = (new.operator, &new.parts[..]) {
            let known = constant(solver.builder, condition).and_then(|it| it.truth());
            for (law, truth) in [("if-of.true", true), ("if-of.false", false)] {
                if known != Some(!truth) {
                    solver.add_law_of(new.term, law, &new.parts)?;
                }
            }
            // The laws make the branch that is taken relevant, and leave the other alone.
            (new.function, new.parts) = (None, Vec::new());
        } else if equation_of(solver, new.term).is_some() {
            self.register_call(solver, new)?;
        }
        Ok(())
    }

    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        let deepest = match stage {
            _ if self.folded.is_empty() => return Ok(Progress::None),
            Stage::Early => 0,
            Stage::Middle => 1,
            Stage::Late => 2,
            Stage::Last => DEEPEST_CALL,
            _ => return Ok(Progress::None),
        };
        let is_due = |&(term, generation): &(TermId, usize)| {
            self.folded.get(&term).is_some_and(|&on_numerals| on_numerals || generation <= deepest)
        };
        let relevant = solver.relevant_terms().map(|(_, term, it)| (term, it.generation));
        let due = Vec::from_iter(relevant.filter(is_due));
        for &(call, generation) in &due {
            self.folded.remove(&call);
            solver.generation = generation + 1;
            unfold(solver, call)?;
        }
        Ok(Progress::lemmas_if(!due.is_empty()))
    }
}

impl Recursion {
    /// Only a call whose integers are in normal form is unfolded, so `f(n - 1 - 1)` shares the
    /// unfolding of `f(n - 2)`.
    fn register_call(&mut self, solver: &mut Solver, new: &Application) -> Searched<()> {
        let (head, arguments) = solver.terms().spine(new.term);
        let (mut normal, mut on_numerals) = (arguments.clone(), true);
        for argument in &mut normal {
            match constant(solver.builder, *argument) {
                Some(Value::Int(value)) => *argument = numeral(solver.builder, &value)?,
                Some(_) => {}
                None => {
                    on_numerals = false;
                    if solver.terms().type_of(*argument) == TypeId::INT {
                        let sum = solver.sum(*argument)?;
                        *argument = term_of(solver.builder, &sum)?;
                    }
                }
            }
        }
        if normal != arguments {
            let inference = same_call(solver, head, arguments, &normal)?;
            solver.add_lemma_of(new.term, inference);
        } else if on_numerals && self.eager_calls < EAGER_CALLS && starts_with_if(solver, head) {
            self.eager_calls += 1;
            unfold(solver, new.term)?;
        } else {
            self.folded.insert(new.term, on_numerals);
        }
        Ok(())
    }
}

fn equation_of(solver: &Solver, call: TermId) -> Option<FactId> {
    solver.builder.recursion_equation(solver.terms().spine(call).0)
}

/// If so, a call on numerals has only the calls of one branch, and these end.
fn starts_with_if(solver: &Solver, function: TermId) -> bool {
    let (builder, mut body) = (&*solver.builder, solver.builder.recursive_body(function));
    while let Some(term) = body {
        body = match builder.terms.get(term) {
            Term::Lam(_, inner) => Some(inner),
            _ if builder.head_name(term) == Some("if_else") => return true,
            _ => builder.operand(term, "recursion"),
        };
    }
    false
}

fn unfold(solver: &mut Solver, call: TermId) -> Built<()> {
    let fact = equation_of(solver, call).ok_or_else(|| Stop::Misapplied("recursion".into()))?;
    solver.builder.adopt_fact(fact)?;
    let arguments = solver.terms().spine(call).1;
    let equation = solver.builder.instantiate(fact, &[], &arguments, &[])?;
    solver.add_lemma_of(call, Inference::theorem(solver.builder, equation));
    Ok(())
}

/// `head(lefts) = head(rights)`, from the equations between the arguments that differ.
fn same_call(
    solver: &mut Solver,
    head: TermId,
    lefts: Vec<TermId>,
    rights: &[TermId],
) -> Built<Inference> {
    let builder = &mut *solver.builder;
    let differs = Vec::from_iter(lefts.iter().zip(rights).map(|(a, b)| a != b));
    let pairs = lefts.iter().zip(rights).filter(|(a, b)| a != b);
    let premises = pairs.map(|(&a, &b)| builder.formula("equal", &[a, b])).collect::<Built<_>>()?;
    let calls = [builder.terms.apply_all(head, &lefts)?, builder.terms.apply_all(head, rights)?];
    Ok(Inference::new(premises, builder.formula("equal", &calls)?, move |builder, premises| {
        let mut premises = premises.iter().copied();
        let equations = Vec::from_iter(differs.iter().map(|it| it.then(|| premises.next())?));
        congruent(builder, head, &lefts, &equations)?
            .ok_or_else(|| Stop::Misapplied("equal-arg".into()))
    }))
}
