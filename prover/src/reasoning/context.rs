//! Monotonicity: from a refinement of a part to a refinement of the whole.

use super::Prover;
use super::failure::{Attempt, Miss};
use super::goals::Facts;
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::Thm;
use rgcert_solver::limits::Level;

/// A context's hole, with the two commands that go into it.
pub struct Filling<'f> {
    /// A function of `binders`.
    pub hole: TermId,
    /// The variables to use for the binders around the hole, outermost first.
    pub binders: &'f [TermId],
    /// `c ≽ d`. It may mention those variables, and assume that each is in its range.
    pub refinement: Thm,
}

fn monotonicity(name: &str) -> Option<&'static str> {
    Some(match name {
        "seq" => "seq-mono",
        "choice" => "choice-mono",
        "conj" => "sync-mono.conj",
        "par" => "sync-mono.par",
        "meet" => "sync-mono.meet",
        "fin_iter" => "fin-iter-mono",
        "omega_iter" => "omega-iter-mono",
        "inf_iter" => "inf-iter-mono",
        "conditional" => "conditional-mono",
        "while" => "while-mono",
        "Choice" => "Choice-mono",
        "Meet" => "Meet-mono",
        "Parallel" => "Parallel-mono",
        "lfp" => "mu-mono",
        "gfp" => "nu-mono",
        _ => return None,
    })
}

impl Prover<'_> {
    fn holds(&self, term: TermId, hole: TermId) -> bool {
        self.builder.count_walk(term);
        self.builder.terms.free_variables(&[term]).contains(&hole)
    }

    /// What is known of `binders` at the hole: that each is in the range of its choice.
    pub(super) fn ranges(
        &mut self,
        mut context: TermId,
        hole: TermId,
        binders: &[TermId],
    ) -> Attempt<Vec<Thm>> {
        let (mut found, mut binders) = (Vec::new(), binders.iter());
        while binders.len() > 0 {
            let (head, operands) = self.builder.terms.spine(context);
            let Some(&inner) = operands.iter().find(|&&operand| self.holds(operand, hole)) else {
                break;
            };
            context = inner;
            if let Some(&variable) = self.builder.domain(inner).and_then(|_| binders.next()) {
                context = self.builder.terms.apply(inner, variable)?;
                if matches!(
                    self.builder.terms.builtin_name(head),
                    Some("Choice" | "Meet" | "Parallel")
                ) {
                    let inside = self.builder.contains(operands[0], variable)?;
                    found.push(self.builder.assume(inside)?);
                }
            }
        }
        Ok(found)
    }

    /// The context with the left (0) or the right (1) command in its hole.
    fn fill(&mut self, context: TermId, filling: &Filling, side: usize) -> Attempt<TermId> {
        let command = self.builder.sides(filling.refinement)?[side];
        let function = filling
            .binders
            .iter()
            .rev()
            .try_fold(command, |body, &binder| self.builder.terms.bind(binder, body))?;
        Ok(self.builder.terms.substitute(context, &[], &[(filling.hole, function)])?)
    }

    /// `depth` counts the binders that have been passed.
    pub(super) fn lift(
        &mut self,
        context: TermId,
        filling: &Filling,
        depth: usize,
        facts: &Facts,
    ) -> Attempt<Thm> {
        let (_level, (head, operands)) = (Level::enter()?, self.builder.terms.spine(context));
        if head == filling.hole {
            return Ok(filling.refinement);
        }
        if !self.holds(context, filling.hole) {
            return Ok(self.builder.law("refine-refl", &[context], &[])?);
        }
        self.builder.count_work(2 * self.builder.terms.size(context).min(100_000));
        self.builder.require_work_left()?;
        let sides = [self.fill(context, filling, 0)?, self.fill(context, filling, 1)?];
        let goal = self.builder.formula("refines", &sides)?;
        if let Some(unfolded) = self.builder.unfold_command(context)? {
            let inner = self.lift(self.builder.right(unfolded)?, filling, depth, facts)?;
            let [left, right] = self.builder.sides(inner)?;
            let links =
                [self.equate(sides[0], left, &[])?, inner, self.equate(right, sides[1], &[])?];
            return Ok(self.builder.chain(&links)?);
        }
        let Some(law) = self.builder.terms.builtin_name(head).and_then(monotonicity) else {
            return self.lift_by_assumption(context, filling, depth, facts);
        };
        let mut premises = Vec::new();
        for &operand in &operands {
            let ty = self.builder.terms.type_of(operand);
            if ty == TypeId::CMD {
                premises.push(self.lift(operand, filling, depth, facts)?);
            } else if self.builder.gives_command(ty) {
                let variable = filling
                    .binders
                    .get(depth)
                    .copied()
                    .map_or_else(|| self.builder.variable_for(operand, "i"), Ok)?;
                let body = self.builder.terms.apply(operand, variable)?;
                let mut thm = self.lift(body, filling, depth + 1, facts)?;
                if let [range, _] = operands[..] {
                    let inside = self.builder.contains(range, variable)?;
                    thm = self.builder.discharge(inside, thm)?;
                }
                premises.push(self.builder.generalise(variable, thm)?);
            } else if self.holds(operand, filling.hole) {
                return Err(Miss::NotMonotone(head));
            }
        }
        // A law about a binder has functions for its variables, which matching does not find.
        if operands.iter().any(|&operand| self.builder.domain(operand).is_some()) {
            let [lefts, rights] = sides.map(|side| self.builder.terms.spine(side).1);
            return Ok(self.builder.law(
                law,
                &[&lefts[..], &rights[rights.len() - 1..]].concat(),
                &premises,
            )?);
        }
        Ok(self.builder.conclude(law, goal, &premises)?)
    }

    /// `f(c)`, for a function of which nothing is known but what `using` says.
    fn lift_by_assumption(
        &mut self,
        context: TermId,
        filling: &Filling,
        depth: usize,
        facts: &Facts,
    ) -> Attempt<Thm> {
        let head = self.builder.terms.spine(context).0;
        let Term::App(function, argument) = self.builder.terms.get(context) else {
            return Err(Miss::NotMonotone(head));
        };
        if self.builder.terms.type_of(argument) != TypeId::CMD || self.holds(function, filling.hole)
        {
            return Err(Miss::NotMonotone(head));
        }
        let goal = self.builder.formula("monotone", &[function])?;
        let monotone = self
            .proviso(goal, &facts.formulas, "monotone")
            .map_err(|_| Miss::NotMonotone(function))?;
        let inner = self.lift(argument, filling, depth, facts)?;
        Ok(self.builder.forward("monotone-apply", &[monotone, inner])?)
    }

    /// `monotone(function)`, by the structure of the function.
    pub(super) fn monotone(&mut self, function: TermId, facts: &Facts) -> Attempt<Thm> {
        let [c, d, hole] = [
            self.builder.fresh("c", TypeId::CMD)?,
            self.builder.fresh("d", TypeId::CMD)?,
            self.builder.fresh("x", TypeId::CMD)?,
        ];
        let assumed = self.builder.formula("refines", &[c, d])?;
        let filling = Filling { hole, binders: &[], refinement: self.builder.assume(assumed)? };
        let context = self.builder.terms.apply(function, hole)?;
        let thm = self.lift(context, &filling, 0, facts)?;
        let thm = self.builder.discharge(assumed, thm)?;
        let thm = self.builder.generalise(d, thm)?;
        let thm = self.builder.generalise(c, thm)?;
        let definition = self.builder.law("monotone", &[function], &[])?;
        Ok(self.builder.forward("iff-backward", &[definition, thm])?)
    }
}
