//! Telling a reader what is known at one statement.
//!
//! The executor knows formulas about many earlier states. Each is read as if it were about the
//! present one, and is shown if the solver finds that it then still holds.

use super::Executor;
use super::context::Context;
use super::path::Point;
use crate::analysis::Known;
use crate::problem;
use crate::procedures::places;
use crate::procedures::program::{Kind, Statement};
use indexmap::IndexSet;
use rgcert_checker::{Term, TermId};
use rgcert_solver::builder::Built;
use rgcert_syntax::Span;

/// How many of the latest facts are looked at, and the budget for each.
const FACTS: usize = 60;
const STEPS: usize = 60_000;

/// While there is one, conditions are taken for granted.
pub struct Inquiry<'a> {
    offset: usize,
    /// The innermost statement so far that has the offset, unless that is in a gap of a sequence.
    span: Option<Span>,
    start: Option<(Context<'a>, Point)>,
}

impl Inquiry<'_> {
    pub fn at(offset: usize) -> Self {
        Self { offset, span: None, start: None }
    }
}

/// A variable that the procedure has a name for.
struct Cell {
    name: String,
    /// It in the present state and at the start, and what is known of the former.
    now: TermId,
    old: TermId,
    value: TermId,
    is_local: bool,
}

impl<'a> Executor<'_, 'a> {
    pub(super) fn offer_to_inquiry(
        &mut self,
        context: &Context<'a>,
        start: &Point,
        it: &Statement,
    ) {
        let (Some(inquiry), Span { start: first, end }) = (&mut self.inquiry, it.span) else {
            return;
        };
        if (first..end).contains(&inquiry.offset)
            && inquiry.span.is_none_or(|outer| end - first < outer.end - outer.start)
        {
            // One statement of the source may have become several, which then share its span.
            let is_sequence = matches!(&it.kind, Kind::Sequence(parts) if parts.iter().all(|part| part.span != it.span));
            inquiry.span = Some(it.span);
            inquiry.start = (!is_sequence).then(|| (context.clone(), start.clone()));
        }
    }

    pub(super) fn answer_inquiry(&mut self) -> Option<Known> {
        let Inquiry { span, start, .. } = self.inquiry.take()?;
        let (span, (context, point)) = span.zip(start)?;
        self.builder.begin_step();
        let point = self.later(&context, &point).ok()?;
        Some(Known { span: problem::span(span), facts: self.known(&point).ok()? })
    }

    fn known(&mut self, point: &Point) -> Built<Vec<String>> {
        let cells = self.named_cells(point)?;
        // An unknown value is called by the first variable that has it.
        let (mut naming, mut candidates) = (Vec::<(TermId, TermId)>::new(), Vec::new());
        for cell in cells.iter().filter(|it| it.value != it.now) {
            let is_unnamed = self.is_unknown(cell.value)
                && naming.iter().all(|it| it.0 != cell.value)
                && cells.iter().all(|it| it.now != cell.value);
            if is_unnamed {
                naming.push((cell.value, cell.now));
            }
        }
        let facts = self.facts(point, FACTS)?;
        for &fact in &facts {
            candidates.push(self.builder.replace(self.builder.conclusion(fact), &naming)?);
        }
        for cell in cells.iter().filter(|it| !(it.is_local && it.value == it.old)) {
            let others = Vec::from_iter(naming.iter().copied().filter(|it| it.1 != cell.now));
            let value = self.builder.replace(cell.value, &others)?;
            candidates.push(self.builder.formula("equal", &[cell.now, value])?);
        }

        let (mut tried, mut shown) = (IndexSet::new(), IndexSet::new());
        for candidate in candidates {
            let states = self.states_in(&[candidate]);
            for keeps_start in [false, true] {
                let moved = states.iter().filter(|&&it| !keeps_start || it != self.instance.start);
                let pairs = Vec::from_iter(moved.map(|&it| (it, point.state)));
                let formula = self.builder.terms.substitute(candidate, &[], &pairs)?;
                if tried.insert(formula)
                    && let Some(text) = self.in_own_names(formula, point, &cells)?
                    && self.ask_solver(&[], &[], formula, STEPS).is_err()
                    && let goal = self.value_at(point, formula)?
                    && self.ask_solver(&facts, &[], goal, STEPS).is_ok()
                {
                    shown.insert(text);
                }
            }
        }
        Ok(shown.into_iter().collect())
    }

    fn named_cells(&mut self, point: &Point) -> Built<Vec<Cell>> {
        let mut cells = Vec::new();
        for place in self.cells.clone() {
            let Some(name) = self.name_of(&place)? else { continue };
            let now = place.value(self.builder, point.state)?;
            let is_local = self.instance.procedure.all_locals().any(|it| it.name.text == name);
            let old = place.value(self.builder, self.instance.start)?;
            cells.push(Cell { value: self.value_at(point, now)?, name, now, old, is_local });
        }
        Ok(cells)
    }

    /// A variable in some state, or an operand.
    fn is_unknown(&self, term: TermId) -> bool {
        places::read_by(&self.builder.terms, term).is_some() || self.is_invented(term)
    }

    fn is_invented(&self, term: TermId) -> bool {
        let terms = &self.builder.terms;
        matches!(terms.get(term), Term::Free(..))
            && terms.name(term).is_some_and(|it| it.contains('.'))
    }

    /// `None` if the formula speaks of something that the procedure has no name for.
    fn in_own_names(
        &mut self,
        formula: TermId,
        point: &Point,
        cells: &[Cell],
    ) -> Built<Option<String>> {
        let mut names = Vec::new();
        for Cell { name, now, old, is_local, .. } in cells {
            let ty = self.builder.terms.type_of(*now);
            names.push((*now, self.builder.terms.free(name, ty)?));
            if !is_local {
                names.push((*old, self.builder.terms.free(&format!("old({name})"), ty)?));
            }
        }
        let (named, [implicit, _]) =
            (self.builder.replace(formula, &names)?, places::implicit_states(self.builder)?);
        let named = self.builder.terms.substitute(named, &[], &[(point.state, implicit)])?;
        let is_hidden = |it: &TermId| self.is_invented(*it) || self.instance.private.contains(it);
        if self.builder.subterms(&[named]).iter().any(is_hidden) {
            return Ok(None);
        }
        self.builder.show(named).map(Some)
    }
}
