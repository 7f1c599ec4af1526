//! Showing that a loop ends.
//!
//! The variant is compared between the starts of two rounds. So the environment may be what lowers
//! it, and the last round need not lower it at all.

use super::Executor;
use super::failures::Duty;
use super::path::Point;
use crate::procedures::program::{Clause, Loop, Role, Shape};
use crate::variants;
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};

#[derive(Clone, Copy)]
pub struct Descent<'r, 'a> {
    it: &'r Loop<'a>,
    variant: &'r Clause<'a>,
    /// The function of the state that the loop's law takes, and the order in which that falls.
    pub measure: TermId,
    pub order: TermId,
    pub is_well_founded: Thm,
    /// Whether the measure is `max(variant + 1, 0)`. The last round of a `repeat` may start with a
    /// negative variant, since that round may be no more than the last test of a `while`.
    is_shifted: bool,
}

impl<'a> Executor<'_, 'a> {
    pub(super) fn descent<'r>(&mut self, it: &'r Loop<'a>) -> Built<Option<Descent<'r, 'a>>> {
        let Some(variant) = &it.variant else { return Ok(None) };
        let (state, builder) = (self.fresh_state()?, &mut *self.builder);
        let mut value = builder.terms.apply(variant.term, state)?;
        let ty = builder.terms.type_of(value);
        let (order, is_well_founded) =
            variants::order_on(builder, ty)?.ok_or_else(|| Stop::Misapplied("decreases".into()))?;
        let is_shifted = it.shape == Shape::Repeat && ty == TypeId::INT;
        if is_shifted {
            value = variants::shifted(builder, value)?;
        }
        let measure = builder.abstraction(&[state], value)?;
        Ok(Some(Descent { it, variant, measure, order, is_well_founded, is_shifted }))
    }

    /// That the measure is lower in the second state than in the first.
    pub(super) fn falls(&mut self, descent: Descent, states: [TermId; 2]) -> Built<TermId> {
        let [before, after] = states.map(|it| self.builder.terms.apply(descent.measure, it));
        Ok(self.builder.terms.apply_all(descent.order, &[before?, after?])?)
    }

    /// Proves that at `again`, where another round starts, of the round that started at `previous`.
    pub(super) fn variant_falls(
        &mut self,
        descent: Descent<'_, 'a>,
        again: &mut Point,
        previous: TermId,
    ) -> Built<Thm> {
        let (Descent { it, variant, .. }, states) = (descent, [previous, again.state]);
        let [before, after] = states.map(|it| self.builder.terms.apply(variant.term, it));
        let [before, after] = [before?, after?];
        let mut goal = self.falls(descent, states)?;
        if descent.is_shifted {
            goal = variants::falls(self.builder, [before, after])?;
        }
        // The facts that the invariants cite may be needed here too.
        let using = it.invariants.iter().map(|it| &it.using).find(|it| !it.facts.is_empty());
        let falls = Clause { using: using.cloned().unwrap_or_default(), ..variant.clone() };
        let is_natural = Clause { role: Role::Natural, ..falls.clone() };
        let labels = match self.builder.terms.as_call(goal, "and") {
            Some([lower, natural]) => vec![(lower, &falls), (natural, &is_natural)],
            None => vec![(goal, &falls)],
        };
        let values = [self.value_at(again, before)?, self.value_at(again, after)?];
        let theorem = self.establish(again, goal, &labels, Duty::Descend(values))?;
        match descent.is_shifted {
            true => self.builder.law("shifted-variant", &[before, after], &[theorem]),
            false => Ok(theorem),
        }
    }
}
