//! The normal form of a command, with the proof that it equals the command.
//!
//! Sequences nest to the right and hold no `nil`. Commutative operators nest to the right and are
//! sorted. Neighbouring assertions are merged, as are the relies and the guarantees of one weak
//! conjunction, and leading assertions stand outside it.

use super::Silent;
use crate::reasoning::Effort;
use crate::reasoning::shape::{COMMUTATIVE, HOISTING};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};
use rgcert_solver::limits::Level;

/// The names of the laws that make an operator associative and commutative.
fn laws(name: &str) -> [String; 2] {
    match name {
        "seq" | "choice" => [format!("{name}-assoc"), format!("{name}-commutes")],
        _ => [format!("sync-assoc.{name}"), format!("sync-commutes.{name}")],
    }
}

/// Each method that extends an equation `a = b` rewrites `b` further.
impl Silent<'_, '_> {
    pub(super) fn normalise(&mut self, term: TermId) -> Built<Thm> {
        self.normalise_part(term, false)
    }

    /// `is_tail` says that the term ends a sequence whose operands have been counted.
    fn normalise_part(&mut self, term: TermId, is_tail: bool) -> Built<Thm> {
        if let Some(&known) = self.normal.get(&term) {
            return Ok(known);
        }
        let _level = Level::enter()?;
        let (head, operands) = self.builder().terms.spine(term);
        let start = self.builder().refl(term)?;
        let thm = match (self.builder().terms.builtin_name(head), &operands[..]) {
            (Some(name), &[left, right]) if name == "seq" || COMMUTATIVE.contains(&name) => {
                // The planner's limit on operands also stops definitions from doubling for ever.
                if !is_tail || name != "seq" {
                    self.prover.shapes.tidy(self.prover.builder, term)?;
                }
                let equations = [self.normalise(left)?, self.normalise_part(right, name == "seq")?];
                let thm = self.builder().congruence2(head, equations[0], equations[1])?;
                let thm = self.combine(thm)?;
                if name == "conj" { self.absorb_relies(thm)? } else { thm }
            }
            (Some(name @ ("assert" | "test" | "rely" | "guar")), &[formula]) => {
                self.drop_if_true(start, name, formula)?
            }
            _ => match self.builder().unfold_command(term)? {
                Some(unfolded) => self.then(unfolded, Self::normalise)?,
                None => start,
            },
        };
        self.normal.insert(term, thm);
        Ok(thm)
    }

    pub(super) fn then(
        &mut self,
        thm: Thm,
        next: impl FnOnce(&mut Self, TermId) -> Built<Thm>,
    ) -> Built<Thm> {
        let right = self.builder().right(thm)?;
        let step = next(self, right)?;
        self.builder().trans(thm, step)
    }

    fn by(&mut self, thm: Thm, law: &str) -> Built<Thm> {
        self.then(thm, |silent, term| {
            silent.builder().rewrite(law, term)?.ok_or_else(|| Stop::Misapplied(law.into()))
        })
    }

    fn back_by(&mut self, thm: Thm, law: &str) -> Built<Thm> {
        self.then(thm, |silent, term| {
            silent.builder().rewrite_back(law, term)?.ok_or_else(|| Stop::Misapplied(law.into()))
        })
    }

    /// Extends the equation in operand `at` of its binary right side.
    fn inside(
        &mut self,
        thm: Thm,
        at: usize,
        extend: impl FnOnce(&mut Self, Thm) -> Built<Thm>,
    ) -> Built<Thm> {
        self.then(thm, |silent, term| {
            let (head, operands) = silent.builder().terms.spine(term);
            let mut equations =
                [silent.builder().refl(operands[0])?, silent.builder().refl(operands[1])?];
            equations[at] = extend(silent, equations[at])?;
            silent.builder().congruence2(head, equations[0], equations[1])
        })
    }

    fn drop_if_true(&mut self, mut thm: Thm, name: &str, formula: TermId) -> Built<Thm> {
        let builder = self.builder();
        if !builder.is_everywhere(formula) {
            let holds_all = builder
                .frame_of(formula)
                .is_some_and(|names| builder.head_name(names) == Some("compl"));
            let anywhere = builder.everywhere(if matches!(name, "rely" | "guar") {
                TypeId::REL
            } else {
                TypeId::PRED
            })?;
            let goal = builder.formula("equal", &[formula, anywhere])?;
            let proof = (self.thorough || holds_all)
                .then(|| self.prover.equivalence(goal, self.facts, Effort::MINIMAL));
            let Some(Ok(is_true)) = proof else { return Ok(thm) };
            let command = self.builder().command(name, &[formula])?;
            let head = self.builder().terms.spine(command).0;
            thm = self.builder().congruence(head, is_true)?;
        }
        if name == "test" {
            self.back_by(thm, "test-univ")
        } else {
            self.by(thm, &format!("{name}-true"))
        }
    }

    /// The right side is an operator on two commands that are in normal form.
    fn combine(&mut self, thm: Thm) -> Built<Thm> {
        let builder = self.builder();
        let (head, operands) = builder.terms.spine(builder.right(thm)?);
        let (Some(name), &[left, right]) = (builder.terms.builtin_name(head), &operands[..]) else {
            return Ok(thm);
        };
        let [assoc, commutes] = laws(name);
        let unit_law = match name {
            "seq" => Some(("nil", "seq-identity")),
            "conj" => Some(("chaos", "conj-identity")),
            _ => None,
        };
        if let Some((unit, law)) = unit_law {
            for (operand, side) in [(left, "left"), (right, "right")] {
                if self.builder().is_constant(operand, unit) {
                    return self.by(thm, &format!("{law}.{side}"));
                }
            }
        }
        if name == "conj" && self.builder().has_law(HOISTING) {
            if self.starts_with_assertion(right) {
                return self.hoist(thm, right);
            }
            if self.starts_with_assertion(left) {
                let thm = self.by(thm, &commutes)?;
                return self.hoist(thm, left);
            }
        }
        if self.builder().head_name(left) == Some(name) {
            let thm = self.back_by(thm, &assoc)?;
            let thm = self.inside(thm, 1, Self::combine)?;
            return self.combine(thm);
        }

        let nested = self.builder().terms.as_call::<2>(right, name);
        let next = nested.map_or(right, |[next, _]| next);
        let merging = self.merging_law(name, left, next);
        if merging.is_none() && (name == "seq" || self.rank(name, left) <= self.rank(name, next)) {
            return Ok(thm);
        }
        let law = merging.unwrap_or(&commutes);
        if nested.is_none() {
            return self.by(thm, law);
        }
        let thm = self.by(thm, &assoc)?;
        let thm = self.inside(thm, 0, |silent, thm| silent.by(thm, law))?;
        if merging.is_some() {
            return Ok(thm);
        }
        let thm = self.back_by(thm, &assoc)?;
        self.inside(thm, 1, Self::combine)
    }

    fn starts_with_assertion(&mut self, term: TermId) -> bool {
        let builder = self.builder();
        builder.is_assertion(builder.terms.as_call(term, "seq").map_or(term, |[first, _]| first))
    }

    /// From `c ⋒ {p}; d`, whose second operand is `asserting`, to the normal form.
    fn hoist(&mut self, mut thm: Thm, asserting: TermId) -> Built<Thm> {
        if self.builder().is_assertion(asserting) {
            thm = self.inside(thm, 1, |silent, thm| silent.back_by(thm, "seq-identity.right"))?;
        }
        let thm = self.by(thm, HOISTING)?;
        let thm = self.inside(thm, 1, Self::combine)?;
        self.combine(thm)
    }

    fn merging_law(&mut self, name: &str, left: TermId, right: TermId) -> Option<&'static str> {
        match (name, self.builder().head_name(left), self.builder().head_name(right)) {
            ("conj", ..) if left == right => Some("conj-idempotent"),
            ("conj", Some("rely"), Some("rely")) => Some("rely-merge"),
            ("conj", Some("guar"), Some("guar")) => Some("guar-merge"),
            ("seq", Some("assert"), Some("assert")) => Some("seq-assert-assert"),
            _ => None,
        }
    }

    fn rank(&mut self, name: &str, operand: TermId) -> (u8, TermId) {
        let class = match (name, self.builder().head_name(operand)) {
            ("conj", Some("rely")) => 0,
            ("conj", Some("guar")) => 1,
            _ => 2,
        };
        (class, operand)
    }
}
