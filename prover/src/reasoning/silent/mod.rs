//! Proving the equalities that a step leaves unsaid.
//!
//! Two commands are brought to a normal form and then compared part by part; formulas that differ
//! in their text go to the proviso prover.

mod normal;
mod relies;

pub use relies::RELY_WITHIN;

use super::failure::{Attempt, Miss};
use super::shape::COMMUTATIVE;
use super::{Effort, Prover};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Builder, Thm};
use rgcert_solver::limits::Level;
use rustc_hash::FxHashMap;

pub struct Silent<'a, 'p> {
    prover: &'a mut Prover<'p>,
    /// What an equivalence of formulas may use.
    facts: &'a [Thm],
    /// Whether to ask of each assertion, rely and guarantee if it is `true` in disguise.
    thorough: bool,
    normal: FxHashMap<TermId, Thm>,
    compared: FxHashMap<[TermId; 2], Attempt<Thm>>,
    /// Like `compared`, for pairs in normal form.
    matched: FxHashMap<[TermId; 2], Attempt<Thm>>,
    absorbed: FxHashMap<[TermId; 2], Option<Thm>>,
}

impl Prover<'_> {
    /// `left = right`
    pub(super) fn equate(&mut self, left: TermId, right: TermId, facts: &[Thm]) -> Attempt<Thm> {
        let mut run = |thorough| {
            Silent {
                prover: self,
                facts,
                thorough,
                normal: FxHashMap::default(),
                compared: FxHashMap::default(),
                matched: FxHashMap::default(),
                absorbed: FxHashMap::default(),
            }
            .equate(left, right)
        };
        match run(false) {
            Err(miss @ Miss::Shapes(..)) => run(true).map_err(|_| miss),
            other => other,
        }
    }
}

impl Silent<'_, '_> {
    fn builder(&mut self) -> &mut Builder {
        self.prover.builder
    }

    fn equate(&mut self, left: TermId, right: TermId) -> Attempt<Thm> {
        if left == right {
            return Ok(self.builder().refl(left)?);
        }
        if let Some(known) = self.compared.get(&[left, right]) {
            return known.clone();
        }
        let _level = Level::enter()?;
        let result = self.equate_by_type(left, right);
        self.compared.insert([left, right], result.clone());
        result
    }

    fn equate_by_type(&mut self, left: TermId, right: TermId) -> Attempt<Thm> {
        let ty = self.builder().terms.type_of(left);
        let same_head = self.builder().terms.spine(left).0 == self.builder().terms.spine(right).0;
        if ty == TypeId::CMD {
            self.equate_commands(left, right)
        } else if self.builder().gives_command(ty) {
            let variable = self.builder().variable_for(left, "i")?;
            let bodies = [
                self.builder().terms.apply(left, variable)?,
                self.builder().terms.apply(right, variable)?,
            ];
            let pointwise = self.equate(bodies[0], bodies[1])?;
            let everywhere = self.builder().generalise(variable, pointwise)?;
            Ok(self.builder().law("equal-functions", &[left, right], &[everywhere])?)
        } else if ty == TypeId::EXPR && !same_head {
            match (
                self.builder().unfold_expression(left)?,
                self.builder().unfold_expression(right)?,
            ) {
                (Some(unfolded), None) => {
                    self.by_way_of(Some(unfolded), None, [left, right], Self::equate)
                }
                (None, Some(unfolded)) => {
                    self.by_way_of(None, Some(unfolded), [left, right], Self::equate)
                }
                _ => Err(Miss::Shapes(left, right)),
            }
        } else if ty == TypeId::EXPR
            || (ty == TypeId::BOOL
                && same_head
                && super::law::mentions_commands(self.builder(), left))
        {
            self.equate_operands(left, right)
        } else {
            let goal = self.builder().formula("equal", &[left, right])?;
            self.prover
                .equivalence(goal, self.facts, Effort::QUICK)
                .map_err(|miss| miss.between(left, right))
        }
    }

    fn equate_commands(&mut self, left: TermId, right: TermId) -> Attempt<Thm> {
        // Commands that are written alike need no normal form, which keeps proofs small.
        let ((head, lefts), (other, rights)) =
            (self.builder().terms.spine(left), self.builder().terms.spine(right));
        let shares_operand = lefts.iter().zip(&rights).any(|(a, b)| a == b);
        if head == other
            && shares_operand
            && let Ok(thm) = self.equate_operands(left, right)
        {
            return Ok(thm);
        }
        let normal = [self.normalise(left)?, self.normalise(right)?];
        self.by_way_of(Some(normal[0]), Some(normal[1]), [left, right], Self::compare)
    }

    /// Rewrites either side by an equation, and has `prove` equate the results.
    fn by_way_of(
        &mut self,
        left: Option<Thm>,
        right: Option<Thm>,
        sides: [TermId; 2],
        prove: fn(&mut Self, TermId, TermId) -> Attempt<Thm>,
    ) -> Attempt<Thm> {
        let builder = self.builder();
        let left = left.map_or_else(|| builder.refl(sides[0]), Ok)?;
        let right = right.map_or_else(|| builder.refl(sides[1]), Ok)?;
        let [a, b] = [builder.right(left)?, builder.right(right)?];
        let middle = prove(self, a, b)?;
        let (builder, back) = (self.builder(), right);
        let (forth, back) = (builder.trans(left, middle)?, builder.sym(back)?);
        Ok(builder.trans(forth, back)?)
    }

    fn equate_operands(&mut self, left: TermId, right: TermId) -> Attempt<Thm> {
        let ((head, lefts), (_, rights)) =
            (self.builder().terms.spine(left), self.builder().terms.spine(right));
        let equations = lefts
            .iter()
            .zip(&rights)
            .map(|(&a, &b)| self.equate(a, b))
            .collect::<Attempt<Vec<_>>>()?;
        Ok(match equations[..] {
            [first, second] => self.builder().congruence2(head, first, second)?,
            _ => self.builder().congruence_all(head, &equations)?,
        })
    }

    /// Both commands are in normal form.
    fn compare(&mut self, left: TermId, right: TermId) -> Attempt<Thm> {
        if let Some(known) = self.matched.get(&[left, right]) {
            return known.clone();
        }
        let _level = Level::enter()?;
        let result = self.compare_by_shape(left, right);
        self.matched.insert([left, right], result.clone());
        result
    }

    fn compare_by_shape(&mut self, left: TermId, right: TermId) -> Attempt<Thm> {
        let builder = self.builder();
        if left == right {
            return Ok(builder.refl(left)?);
        }
        if builder.terms.spine(left).0 != builder.terms.spine(right).0 {
            return Err(Miss::Shapes(left, right));
        }
        match builder.head_name(left) {
            Some(name) if name == "seq" || COMMUTATIVE.contains(&name) => {
                let (lefts, rights) = (builder.flatten(name, left), builder.flatten(name, right));
                if lefts.len() != rights.len() {
                    return Err(Miss::Shapes(left, right));
                }
                let equations = self.pair_off(&lefts, rights, name != "seq")?;
                let (&last, others) = equations.split_last().ok_or(Miss::Shapes(left, right))?;
                let thm = others
                    .iter()
                    .rev()
                    .try_fold(last, |rest, &first| self.builder().both_sides(name, first, rest))?;
                // The partners stand in the order of the left side; sorting them gives the right.
                let reordered = self.builder().right(thm)?;
                let sorted = self.normalise(reordered)?;
                let thm = self.builder().trans(thm, sorted)?;
                if self.builder().right(thm)? == right {
                    Ok(thm)
                } else {
                    Err(Miss::Shapes(left, right))
                }
            }
            _ => self.equate_operands(left, right),
        }
    }

    /// An equation for each of `lefts` with a partner of its own among `rights`.
    fn pair_off(
        &mut self,
        lefts: &[TermId],
        mut rights: Vec<TermId>,
        any_order: bool,
    ) -> Attempt<Vec<Thm>> {
        if !any_order {
            return lefts
                .iter()
                .zip(rights)
                .map(|(&left, right)| self.compare(left, right))
                .collect();
        }
        let mut equations = Vec::new();
        for &left in lefts {
            let mut order: Vec<_> = (0..rights.len()).collect();
            order.sort_by_key(|&at| (rights[at] != left, lefts.contains(&rights[at])));
            let mut closest: Option<Miss> = None;
            let partner = order.into_iter().find_map(|at| match self.compare(left, rights[at]) {
                Ok(equation) => Some((at, equation)),
                Err(miss) => {
                    closest = Some(miss.or_closer(closest.take()));
                    None
                }
            });
            let (at, equation) =
                partner.ok_or_else(|| closest.unwrap_or(Miss::Shapes(left, left)))?;
            rights.remove(at);
            equations.push(equation);
        }
        Ok(equations)
    }
}
