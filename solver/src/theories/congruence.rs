//! Equality: transitivity and congruence, as lemmas for the assignments that violate them.

use crate::budget::Searched;
use crate::builder::{Built, Stop};
use crate::inference::{Inference, congruent};
use crate::search::{Classes, Item, Meaning, Progress, Solver, Stage, Theory};
use num_traits::Zero;
use rgcert_checker::{TermId, Type, TypeId};
use rustc_hash::{FxHashMap, FxHashSet};

/// For so many steps, integers keep the small values that make a counterexample easy to read.
const PLAIN_VALUES: usize = 20_000;

#[derive(Clone)]
struct Application {
    item: Item,
    term: TermId,
    function: TermId,
    arguments: Vec<TermId>,
}

pub struct Congruence;

impl Theory for Congruence {
    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        let classes = solver.classes.clone();
        Ok(match stage {
            Stage::Eager => Progress::step_if(check_disequalities(solver, &classes)?),
            Stage::Early => {
                // Integers that serve only as names would all be 0, and clash for no reason.
                if solver.steps - solver.budget.left > PLAIN_VALUES
                    && solver.arithmetic.comparisons.iter().all(|it| it.limit.is_zero())
                {
                    solver.arithmetic.simplex.scatter(&mut solver.budget)?;
                }
                Progress::lemmas_if(add_congruences(solver, &classes)?)
            }
            _ => Progress::None,
        })
    }
}

/// Adds a conflict if a false equation has equal sides.
fn check_disequalities(solver: &mut Solver, classes: &Classes) -> Searched<bool> {
    let same = |&&[_, a, b]: &&[TermId; 3]| classes.representative(a) == classes.representative(b);
    let violated = classes.disequalities.iter().find(same);
    Ok(violated.map(|&equation| solver.add_clause(classes.transitivity(equation))).is_some())
}

/// Adds lemmas where equal arguments give different results.
fn add_congruences(solver: &mut Solver, classes: &Classes) -> Searched<bool> {
    let applications: Vec<_> = (solver.relevant_terms())
        .filter_map(|(item, term, ground)| {
            let (function, arguments) = (ground.function?, ground.parts.clone());
            Some(Application { item, term, function, arguments })
        })
        .collect();
    solver.budget.spend(10 * applications.len())?;
    let mut added = add_injections(solver, classes, &applications)?;
    added |= add_equal_pairs(solver, classes, &applications)?;
    for extensionally in [false, true] {
        for (one, other) in clashes(solver, classes, &applications, extensionally) {
            let inference = congruence(solver, one, other)?;
            add_about(solver, one, other, inference);
            added = true;
        }
        if added {
            break;
        }
    }
    Ok(added)
}

/// Pairs of applications whose results differ although their arguments do not. Extensionally,
/// two sets, arrays, functions or states differ only if an equation between them is false.
fn clashes<'t>(
    solver: &Solver,
    classes: &Classes,
    applications: &'t [Application],
    extensionally: bool,
) -> Vec<(&'t Application, &'t Application)> {
    let class = |term| classes.representative(term);
    let apart: FxHashSet<_> = (classes.disequalities.iter())
        .flat_map(|&[_, a, b]| [(class(a), class(b)), (class(b), class(a))])
        .collect();
    let mut groups: FxHashMap<_, Vec<(&Application, Meaning)>> = FxHashMap::default();
    let mut clashes = Vec::new();
    for one in applications {
        let is_loose = |at: usize| extensionally && is_extensional(solver, one, at);
        let key: Vec<_> = (one.arguments.iter().enumerate())
            .filter(|&(at, _)| !is_loose(at))
            .map(|(_, &argument)| solver.meaning(argument))
            .collect();
        let result = solver.meaning(one.term);
        let group = groups.entry((one.function, key)).or_default();
        let clash = group.iter().find(|(other, other_result)| {
            let mut pairs = one.arguments.iter().zip(&other.arguments);
            *other_result != result && !pairs.any(|(&a, &b)| apart.contains(&(class(a), class(b))))
        });
        clashes.extend(clash.map(|clash| (one, clash.0)));
        group.push((one, result));
    }
    clashes
}

/// Whether arguments here can turn out equal without any equation saying so. That does not
/// matter for the set, array or state that is merely looked into.
fn is_extensional(solver: &Solver, application: &Application, at: usize) -> bool {
    let terms = solver.terms();
    let (head, _) = terms.spine(application.function);
    match (terms.builtin_name(head), at) {
        (Some("member"), 1) | (Some("select"), 0) | (Some("closure"), _) => false,
        (Some("read"), _) if solver.unfolder.focus.is_some() => false,
        _ => match terms.types.get(terms.type_of(application.arguments[at])) {
            Type::Set(_) | Type::Array(_) | Type::Fun(..) => true,
            Type::State => {
                !terms.variables().is_empty() && terms.variables().binary_search(&head).is_err()
            }
            _ => false,
        },
    }
}

fn congruence(solver: &mut Solver, one: &Application, other: &Application) -> Built<Inference> {
    let truth = solver.literals.get(&one.term).and_then(|&lit| solver.sat.value(lit));
    let (from, to) = if truth == Some(false) { (other, one) } else { (one, other) };
    let (function, lefts, rights) = (from.function, from.arguments.clone(), &to.arguments);
    let differs: Vec<_> = lefts.iter().zip(rights).map(|(a, b)| a != b).collect();
    let mut premises = Vec::new();
    for (&a, &b) in lefts.iter().zip(rights).filter(|(a, b)| a != b) {
        premises.push(solver.builder.formula("equal", &[a, b])?);
    }
    let conclusion = if truth.is_some() {
        premises.push(from.term);
        to.term
    } else {
        solver.builder.formula("equal", &[from.term, to.term])?
    };
    Ok(Inference::new(premises, conclusion, move |builder, premises| {
        let mut premises = premises.iter().copied();
        let equations: Vec<_> =
            differs.iter().map(|differs| differs.then(|| premises.next()).flatten()).collect();
        let equation = congruent(builder, function, &lefts, &equations)?;
        let equation = equation.ok_or_else(|| Stop::Misapplied("equal-arg".into()))?;
        match premises.next() {
            Some(fact) => builder.forward("iff-forward", &[equation, fact]),
            None => Ok(equation),
        }
    }))
}

/// Equal pairs have equal components.
fn add_equal_pairs(
    solver: &mut Solver,
    classes: &Classes,
    applications: &[Application],
) -> Built<bool> {
    let (mut added, mut pairs) = (false, FxHashMap::default());
    for one in applications {
        if !solver.builder.is_constant(one.function, "pair") {
            continue;
        }
        let other = *pairs.entry(classes.representative(one.term)).or_insert(one);
        for (at, component) in ["first", "second"].into_iter().enumerate() {
            let sides = [one.arguments[at], other.arguments[at]];
            if classes.representative(sides[0]) == classes.representative(sides[1]) {
                continue;
            }
            let premises = vec![solver.builder.formula("equal", &[one.term, other.term])?];
            let conclusion = solver.builder.formula("equal", &sides)?;
            let arguments = [one.arguments.clone(), other.arguments.clone()];
            let inference = Inference::new(premises, conclusion, move |builder, premises| {
                let law = format!("{component}-pair");
                let left = builder.law(&law, &arguments[0], &[])?;
                let right = builder.law(&law, &arguments[1], &[])?;
                let projection = builder.terms.spine(builder.sides(left)?[0]).0;
                let links =
                    [builder.sym(left)?, builder.congruence(projection, premises[0])?, right];
                builder.chain(&links)
            });
            add_about(solver, one, other, inference);
            added = true;
        }
    }
    Ok(added)
}

/// `embed`, `slot` and `element` are injective, no element is a slot, and `project` undoes
/// `embed`.
fn add_injections(
    solver: &mut Solver,
    classes: &Classes,
    applications: &[Application],
) -> Built<bool> {
    let mut added = false;
    let mut injections: FxHashMap<(TermId, TypeId), &Application> = FxHashMap::default();
    for one in applications {
        if let Some(name @ ("embed" | "slot" | "element")) =
            solver.terms().builtin_name(one.function)
        {
            let ty =
                solver.terms().type_of(if name == "embed" { one.arguments[0] } else { one.term });
            let other = *injections.entry((classes.representative(one.term), ty)).or_insert(one);
            let meanings = |it: &Application| -> Vec<_> {
                it.arguments.iter().map(|&it| solver.meaning(it)).collect()
            };
            if meanings(one) != meanings(other) {
                let equation = solver.builder.formula("equal", &[one.term, other.term])?;
                let inference = classes.transitivity([equation, one.term, other.term]);
                add_about(solver, one, other, inference);
                added = true;
            }
        }
    }
    for one in applications {
        let Some([value]) = solver.terms().as_call(one.term, "project") else { continue };
        let key = (classes.representative(value), solver.terms().type_of(one.term));
        if let Some(other) = injections.get(&key)
            && solver.meaning(one.term) != solver.meaning(other.arguments[0])
        {
            let terms = [value, other.arguments[0]];
            let inference = Inference::law(solver.builder, "project-equal", &terms)?;
            add_about(solver, one, other, inference);
            added = true;
        }
    }
    Ok(added)
}

fn add_about(solver: &mut Solver, one: &Application, other: &Application, inference: Inference) {
    let generation = |it: &Application| solver.ground.get(&it.term).map_or(0, |it| it.generation);
    solver.generation = generation(one).max(generation(other));
    solver.add_lemma(Some(one.item), inference);
}
