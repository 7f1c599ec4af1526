//! Sums over finite sets. A cardinality is a sum of ones.
//!
//! Each sum is an unknown integer. `shapes` relates one to simpler sums as soon as it is met. Here,
//! sums are compared with each other term by term, by the laws of `laws/24-mathematics.rg`: pairs
//! first, then triples, and at last elements are taken out one at a time.

mod shapes;

use crate::budget::Searched;
use crate::builder::{Builder, Built};
use crate::search::{Application, Progress, Solver, Stage, Theory};
use rgcert_checker::{Term, TermId, Type, TypeId};
use rustc_hash::FxHashSet;
use std::cmp::Reverse;

/// The most sums of which each pair is compared, and each triple.
const IN_PAIRS: usize = 10;
const IN_TRIPLES: usize = 6;
/// The most variables, and the most sets of the problem, at which a sum is looked at.
const LANDMARKS: usize = 4;
/// How many elements are taken out of a set of unknown size.
const DEEPEST_REMOVAL: usize = 8;

#[derive(Default)]
pub struct Sums {
    has_any: bool,
    /// The instances of laws that have been added.
    added: FxHashSet<(&'static str, Vec<TermId>)>,
}

#[derive(Clone, Copy, PartialEq)]
struct Sum {
    term: TermId,
    function: TermId,
    set: TermId,
    generation: usize,
}

/// A law, with the sum that needs it, its terms, and the generation of what it brings in.
type Lemma = (&'static str, Sum, Vec<TermId>, usize);

impl Sum {
    fn counts(&self, builder: &Builder) -> bool {
        let Term::Lam(_, body) = builder.terms.get(self.function) else { return false };
        builder.terms.as_number(body).is_some_and(|it| *it == 1_u8.into())
    }

    fn compared_with(self, law: &'static str, function: TermId, set: TermId) -> Lemma {
        (law, self, vec![self.function, function, self.set, set], self.generation)
    }
}

impl Theory for Sums {
    fn register(&mut self, solver: &mut Solver, new: &mut Application) -> Searched<()> {
        // The laws themselves are proved without this theory.
        if let ("set_sum", &[function, set]) = (new.operator, &new.parts[..]) {
            (new.function, new.parts) = (None, Vec::new());
            if solver.builder.has_law("card-within") {
                self.has_any = true;
                shapes::simplify(solver, new.term, function, set)?;
            }
        }
        Ok(())
    }

    fn refine(&mut self, solver: &mut Solver, stage: Stage) -> Searched<Progress> {
        if !self.has_any {
            return Ok(Progress::None);
        }
        let sums = relevant_sums(solver)?;
        solver.budget.spend_product(&[sums.len(), sums.len()])?;
        let kinds: &[Guess] = match stage {
            Stage::Early => &[signs, like_pairs],
            Stage::Middle => &[splits],
            Stage::Late => &[other_pairs, swaps, first_removal, at_landmarks, sizes, extremes],
            Stage::Last => &[removals],
            _ => &[],
        };
        for guess in kinds {
            let mut added = false;
            for (law, sum, terms, generation) in guess(solver, &sums)? {
                if self.added.insert((law, terms.clone())) {
                    solver.generation = generation;
                    solver.add_law_of(sum.term, law, &terms)?;
                    added = true;
                }
            }
            if added {
                return Ok(Progress::Lemmas);
            }
        }
        Ok(Progress::None)
    }
}

type Guess = fn(&mut Solver, &[Sum]) -> Built<Vec<Lemma>>;

/// By generation, and then those of the goal first and the newest next, because the conditions of a
/// program have a sum for each state, and the latest states matter most. The shorter sums that
/// come from adding up a range term by term are left out.
fn relevant_sums(solver: &mut Solver) -> Built<Vec<Sum>> {
    let mut sums = Vec::from_iter(solver.relevant_terms().filter_map(|(_, term, ground)| {
        let [function, set] = solver.terms().as_call(term, "set_sum")?;
        Some(Sum { term, function, set, generation: ground.generation })
    }));
    sums.retain(|sum| !solver.builder.is_constant(sum.set, "empty"));
    sums.sort_by_key(|sum| (sum.generation, sum.term));
    let (mut kept, mut starts) = (Vec::new(), FxHashSet::default());
    for sum in sums {
        let start =
            shapes::written_length(solver, sum.set)?.and(shapes::range_of(solver.builder, sum.set));
        kept.extend(start.is_none_or(|[low, _]| starts.insert((sum.function, low))).then_some(sum));
    }
    let of_goal = solver.builder.subterms(&[solver.problem.goal]);
    kept.sort_by_key(|sum| (sum.generation, !of_goal.contains(&sum.term), Reverse(sum.term)));
    Ok(kept)
}

/// The pairs of the first so many sums that range over one type.
fn pairs(solver: &Solver, sums: &[Sum], most: usize) -> Vec<[Sum; 2]> {
    let sums = &sums[..sums.len().min(most)];
    let all = (0..sums.len()).flat_map(|at| sums[..at].iter().map(move |&it| [it, sums[at]]));
    all.filter(|[a, b]| solver.terms().type_of(a.set) == solver.terms().type_of(b.set)).collect()
}

fn given(sums: &[Sum]) -> &[Sum] {
    &sums[..sums.partition_point(|sum| sum.generation == 0)]
}

fn empty_like(solver: &mut Solver, set: TermId) -> Built<TermId> {
    Ok(solver.builder.terms.builtin("empty", solver.builder.terms.type_of(set))?)
}

/// Each sum beside the empty one.
fn signs(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let lemma = |&sum: &Sum| {
        Ok(sum.compared_with("sums-differ", sum.function, empty_like(solver, sum.set)?))
    };
    sums.iter().take(4 * IN_PAIRS).map(lemma).collect()
}

fn differing([a, b]: [Sum; 2]) -> Lemma {
    ("sums-differ", b, vec![a.function, b.function, a.set, b.set], 0)
}

/// Sums of the problem itself that both count, or both do not.
fn like_pairs(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let are_alike = |[a, b]: &[Sum; 2]| a.counts(solver.builder) == b.counts(solver.builder);
    Ok(pairs(solver, given(sums), IN_PAIRS).into_iter().filter(are_alike).map(differing).collect())
}

fn other_pairs(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let is_near = |[a, b]: &[Sum; 2]| a.generation == 0 && b.generation <= 1;
    Ok(pairs(solver, sums, 2 * IN_PAIRS).into_iter().filter(is_near).map(differing).collect())
}

/// One sum as that of two others.
fn splits(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let (sums, mut lemmas) = (given(sums), Vec::new());
    for [a, b] in pairs(solver, sums, IN_TRIPLES) {
        for &whole in sums.iter().take(IN_TRIPLES).filter(|&&it| it != a && it != b) {
            if solver.terms().type_of(whole.set) == solver.terms().type_of(a.set) {
                let terms = vec![whole.function, a.function, b.function, whole.set, a.set, b.set];
                lemmas.push(("sum-add", whole, terms, 0));
            }
        }
    }
    Ok(lemmas)
}

fn swaps(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let swap = |[a, b]: [Sum; 2]| a.compared_with("sums-differ-twice", b.function, b.set);
    Ok(pairs(solver, given(sums), IN_TRIPLES).into_iter().map(swap).collect())
}

/// Each sum between its least and its greatest term, times their number.
fn extremes(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let sums = given(sums).iter().filter(|sum| !sum.counts(solver.builder)).take(IN_TRIPLES);
    Ok(sums.map(|&sum| ("sum-between", sum, vec![sum.function, sum.set], 1)).collect())
}

/// Each sum beside its one term at a variable of the problem.
fn at_landmarks(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let mut lemmas = Vec::new();
    for &sum in given(sums).iter().take(IN_TRIPLES) {
        let (empty, terms) = (empty_like(solver, sum.set)?, solver.terms());
        let Type::Set(element) = terms.types.get(terms.type_of(sum.set)) else { continue };
        let is_variable = |term| {
            terms.builtin_name(terms.spine(term).0).is_none() && terms.as_number(term).is_none()
        };
        let mut points = Vec::from_iter(solver.relevant_terms().filter_map(|(_, term, ground)| {
            (ground.generation == 0 && terms.type_of(term) == element && is_variable(term))
                .then_some(term)
        }));
        points.sort_unstable();
        for point in points.into_iter().take(2 * LANDMARKS) {
            for sets in [[empty, sum.set], [sum.set, empty]] {
                let terms = vec![sum.function, sum.function, sets[0], sets[1], point];
                lemmas.push(("sum-compare-but", sum, terms, 1));
            }
        }
    }
    Ok(lemmas)
}

/// Each sum beside the size of its set, and each size beside those of the sets that the problem has.
fn sizes(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let (mut lemmas, one) = (Vec::new(), solver.builder.terms.number(1_u8.into())?);
    let mentioned = mentioned_sets(solver);
    for &sum in given(sums).iter().take(IN_TRIPLES) {
        let ty = solver.terms().type_of(sum.set);
        let Type::Set(element) = solver.terms().types.get(ty) else { continue };
        let mut sets = vec![sum.set];
        if sum.counts(solver.builder) {
            let alike =
                mentioned.iter().filter(|&&it| it != sum.set && solver.terms().type_of(it) == ty);
            sets = alike.copied().take(LANDMARKS).collect();
            if element == TypeId::INT && solver.builder.head_name(sum.set) != Some("range") {
                lemmas.push(("card-within", sum, vec![sum.set], 0));
            }
        }
        let ones = solver.builder.terms.lambda(element, one)?;
        let beside = |set| ("sums-differ", sum, vec![sum.function, ones, sum.set, set], 1);
        lemmas.extend(sets.into_iter().map(beside));
    }
    Ok(lemmas)
}

/// The ranges and the literals that the problem's formulas have as operands.
fn mentioned_sets(solver: &Solver) -> Vec<TermId> {
    let formulas = solver.formulas.iter().filter(|it| it.generation == 0).map(|it| it.term);
    let mut sets = solver.builder.subterms(&Vec::from_iter(formulas));
    sets.retain(|&it| {
        let is_set = matches!(solver.terms().types.get(solver.terms().type_of(it)), Type::Set(_));
        is_set
            && solver.terms().is_closed(it)
            && matches!(solver.builder.head_name(it), Some("range" | "insert"))
    });
    sets.sort_unstable();
    sets
}

fn first_removal(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let mut ranges = given(sums).to_vec();
    ranges.retain(|sum| solver.builder.head_name(sum.set) == Some("range"));
    removals(solver, &ranges)
}

/// The last element of a range, or any of another set. This is also how small models are found.
fn removals(solver: &mut Solver, sums: &[Sum]) -> Built<Vec<Lemma>> {
    let mut lemmas = Vec::new();
    for &sum in sums.iter().filter(|sum| sum.generation < DEEPEST_REMOVAL) {
        let Sum { function, set, generation, .. } = sum;
        let (law, terms) = match shapes::range_of(solver.builder, set) {
            Some(_)
                if sum.counts(solver.builder) && solver.builder.head_name(set) == Some("range") =>
            {
                continue;
            }
            Some(_) => shapes::shortening(solver, function, set)?,
            None => ("sum-remove-some", vec![function, set]),
        };
        lemmas.push((law, sum, terms, generation + 1));
    }
    Ok(lemmas)
}
