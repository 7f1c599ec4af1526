//! E-matching: instances for all variables of `∀ x, y, z . …` at once, where a nested term of the
//! body such as `m(x, m(y, z))` then equals a known one.

use super::triggers::Probes;
use crate::budget::Searched;
use crate::search::{Classes, Kind, Solver};
use rgcert_checker::{Term, TermId, TypeId};
use rustc_hash::FxHashMap;

/// The most matches of one pattern against one term.
const MATCHES: usize = 32;

/// The variables of a quantifier's prefix, and the nested terms in which all of them occur.
#[derive(Default)]
pub struct Nested {
    variables: Vec<TermId>,
    patterns: Vec<TermId>,
}

/// The relevant terms, in the classes that the true equations give them.
pub struct Graph {
    classes: Classes,
    terms: Vec<TermId>,
    members: FxHashMap<TermId, Vec<TermId>>,
}

type Assignment = Vec<Option<TermId>>;

fn is_uninterpreted(solver: &Solver, term: TermId) -> bool {
    let (head, arguments) = solver.terms().spine(term);
    !arguments.is_empty()
        && matches!(solver.terms().get(head), Term::Free(..) | Term::Declared(_))
        && solver.builder.definition(head).is_none()
        && arguments.iter().all(|&it| solver.terms().type_of(it) != TypeId::STATE)
}

impl Nested {
    pub fn of(solver: &mut Solver, probes: &mut Probes, mut formula: TermId) -> Searched<Self> {
        let mut variables = Vec::new();
        while let Some([body]) = solver.terms().as_call(formula, "forall")
            && let Some(ty) = solver.builder.domain(body)
        {
            variables.push(probes.numbered(solver, ty, variables.len())?);
            formula = solver.builder.terms.apply(body, variables[variables.len() - 1])?;
        }
        let mut patterns = solver.builder.subterms(&[formula]);
        solver.budget.spend(patterns.len())?;
        patterns.retain(|&term| {
            solver.terms().is_closed(term)
                && solver.builder.domain(term).is_none()
                && is_uninterpreted(solver, term)
                && solver.terms().spine(term).1.iter().any(|&it| is_uninterpreted(solver, it))
                && variables.iter().all(|&it| solver.builder.mentions(term, &[it]))
        });
        Ok(Self { variables, patterns })
    }

    pub fn is_empty(&self) -> bool {
        self.patterns.is_empty()
    }

    /// Terms for the variables, each list with the generation of the youngest term that it matched.
    pub fn matches(
        &self,
        solver: &mut Solver,
        graph: &Graph,
    ) -> Searched<Vec<(Vec<TermId>, usize)>> {
        let mut found = Vec::new();
        for &pattern in &self.patterns {
            for &term in &graph.terms {
                let start = vec![None; self.variables.len()];
                for assignment in self.arguments(solver, graph, [pattern, term], start)? {
                    let Some(terms) = assignment.into_iter().collect::<Option<Vec<_>>>() else {
                        continue;
                    };
                    let ages = terms.iter().chain([&term]).filter_map(|it| solver.ground.get(it));
                    let age = ages.map(|it| it.generation).max().unwrap_or(0);
                    found.push((terms, age));
                }
            }
        }
        Ok(found)
    }

    /// The ways to extend `given` so that both are the same function of equal arguments.
    fn arguments(
        &self,
        solver: &mut Solver,
        graph: &Graph,
        pair: [TermId; 2],
        given: Assignment,
    ) -> Searched<Vec<Assignment>> {
        solver.budget.spend(3)?;
        let [(head, patterns), (other, terms)] = pair.map(|it| solver.terms().spine(it));
        let mut found = if head == other { vec![given] } else { Vec::new() };
        for (pattern, term) in patterns.into_iter().zip(terms) {
            let class = graph.classes.representative(term);
            let members = graph.members.get(&class).map_or(&[][..], Vec::as_slice);
            for mut assignment in std::mem::take(&mut found) {
                if let Some(at) = self.variables.iter().position(|&it| it == pattern) {
                    let chosen =
                        *assignment[at].get_or_insert(members.first().copied().unwrap_or(term));
                    found.extend(
                        (graph.classes.representative(chosen) == class).then_some(assignment),
                    );
                } else if graph.classes.representative(pattern) == class {
                    found.push(assignment);
                } else if is_uninterpreted(solver, pattern) {
                    for &member in members {
                        found.extend(self.arguments(
                            solver,
                            graph,
                            [pattern, member],
                            assignment.clone(),
                        )?);
                    }
                }
            }
            found.truncate(MATCHES);
        }
        Ok(found)
    }
}

impl Graph {
    pub fn of(solver: &Solver) -> Self {
        let equations = solver.relevant_literals().filter_map(|(lit, formula)| {
            let [a, b] = solver.terms().as_call(formula.term, "equal")?;
            let is_term = matches!(formula.kind, Kind::Equation(..) | Kind::EqualIntegers(..));
            is_term.then_some((lit.is_positive(), [formula.term, a, b]))
        });
        let mut terms: Vec<_> = solver.relevant_terms().map(|it| it.1).collect();
        terms.sort_by_key(|&it| (solver.terms().size(it), it));
        let (classes, mut members) = (Classes::of(equations), FxHashMap::default());
        for &term in &terms {
            members.entry(classes.representative(term)).or_insert_with(Vec::new).push(term);
        }
        Self { classes, terms, members }
    }
}
