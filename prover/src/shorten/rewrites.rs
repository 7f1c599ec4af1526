//! The equational parts of a proof.
//!
//! The search builds an equation piece by piece: it turns it round, puts it in one context after
//! another, and joins it to the next. Here each rewrite becomes one node, which applies the
//! equation in its whole context to the theorem that it extends.

use super::Shortener;
use crate::builder::{Built, Thm};
use rgcert_checker::{TermId, TypeId};

/// From `x = y` and `P(x)` to `P(y)`, and from `x = y` and `P(y)` to `P(x)`.
pub const REPLACE: [&str; 2] = ["replace.forward", "replace.backward"];

/// A deeper context, or a longer chain, gets a node of its own, so the work stays linear.
const DEEPEST: u8 = 8;
const LONGEST: usize = 32;
/// Each rewrite of a chain spells out its context, so only a short chain takes on another level.
const LONGEST_IN_CONTEXT: usize = 2;

/// An equation, used in a context.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rewrite {
    equation: Thm,
    is_reversed: bool,
    /// With bound variable 0 for a side of the equation.
    context: TermId,
    depth: u8,
}

#[derive(Clone)]
pub enum Proof {
    Built(Thm),
    /// An equation, or the refinement that follows from it, with no node so far.
    Chain(Vec<Rewrite>),
}

impl Proof {
    /// Whether it should get a node of its own. Each use of a chain repeats its rewrites.
    pub fn is_too_long(&self, uses: u32) -> bool {
        matches!(self, Self::Chain(chain) if chain.len() > if uses > 1 { 1 } else { LONGEST })
    }
}

fn reversed(chain: &[Rewrite]) -> Vec<Rewrite> {
    chain.iter().rev().map(|&it| Rewrite { is_reversed: !it.is_reversed, ..it }).collect()
}

/// A rewrite that the next one undoes is left out.
fn joined(mut first: Vec<Rewrite>, second: Vec<Rewrite>) -> Vec<Rewrite> {
    for next in second {
        let undone = Rewrite { is_reversed: !next.is_reversed, ..next };
        if first.pop_if(|last| *last == undone).is_none() {
            first.push(next);
        }
    }
    first
}

impl Shortener<'_> {
    /// `None` if the node is no rewriting.
    pub fn rewriting(&mut self, old: Thm) -> Built<Option<Proof>> {
        let premises = self.builder.premises(old);
        let (law, terms) = self.builder.trusted_instance(old).unwrap_or_default();
        let is_chain = |at: usize| matches!(self.proofs[&premises[at]], Proof::Chain(_));
        Ok(Some(match (law, terms) {
            ("equal-refl" | "refine-refl", _) => Proof::Chain(Vec::new()),
            ("refine-equal", _) => Proof::Chain(self.chain(premises[0])?),
            ("equal-sym", _) => Proof::Chain(reversed(&self.chain(premises[0])?)),
            ("equal-trans", _) => {
                Proof::Chain(joined(self.chain(premises[0])?, self.chain(premises[1])?))
            }
            ("equal-arg", &[function, ..]) => Proof::Chain(self.within(function, premises[0])?),
            ("equal-args", &[function, _, left, right, _]) => {
                let first = self.with_hole(function, self.builder.terms.type_of(left), &[right])?;
                let second = self.builder.terms.apply(function, left)?;
                let chains = (self.within(first, premises[0])?, self.within(second, premises[1])?);
                Proof::Chain(joined(chains.0, chains.1))
            }
            ("refine-trans", _) if is_chain(0) && is_chain(1) => {
                Proof::Chain(joined(self.chain(premises[0])?, self.chain(premises[1])?))
            }
            ("refine-trans", _) if is_chain(0) => {
                let back = reversed(&self.chain(premises[0])?);
                let fact = self.built(premises[1])?;
                let (relation, sides) = self.builder.terms.spine(self.builder.conclusion(fact));
                let left = self.with_hole(relation, TypeId::CMD, &sides[1..])?;
                Proof::Built(self.apply(&back, Some(left), fact)?)
            }
            ("refine-trans", _) if is_chain(1) => {
                let (fact, chain) = (self.built(premises[0])?, self.chain(premises[1])?);
                Proof::Built(self.extend(fact, &chain)?)
            }
            ("iff-forward" | "iff-backward" | "iff-forward-not" | "iff-backward-not", _)
                if is_chain(0) =>
            {
                let (is_backward, is_negated) = (law.contains("backward"), law.ends_with("not"));
                let (fact, chain) = (self.built(premises[1])?, self.chain(premises[0])?);
                let chain = if is_backward { reversed(&chain) } else { chain };
                let negation = self.builder.terms.spine(self.builder.conclusion(fact)).0;
                Proof::Built(self.apply(&chain, is_negated.then_some(negation), fact)?)
            }
            _ => return Ok(None),
        }))
    }

    /// `λ x . function(x, others…)`
    fn with_hole(&mut self, function: TermId, ty: TypeId, others: &[TermId]) -> Built<TermId> {
        let terms = &mut self.builder.terms;
        let hole = terms.bound(0, ty)?;
        let body = terms.apply(function, hole)?;
        let body = terms.apply_all(body, others)?;
        Ok(terms.lambda(ty, body)?)
    }

    fn plain(&mut self, equation: Thm) -> Built<Vec<Rewrite>> {
        let ty = self.builder.terms.type_of(self.builder.right(equation)?);
        let context = self.builder.terms.bound(0, ty)?;
        Ok(vec![Rewrite { equation, is_reversed: false, context, depth: 0 }])
    }

    /// For an old node that is an equation, or already a chain.
    fn chain(&mut self, old: Thm) -> Built<Vec<Rewrite>> {
        match self.proofs[&old] {
            Proof::Built(equation) => self.plain(equation),
            Proof::Chain(ref chain) => Ok(chain.clone()),
        }
    }

    /// The equation, with `function` applied to both sides.
    fn within(&mut self, function: TermId, old: Thm) -> Built<Vec<Rewrite>> {
        let mut chain = self.chain(old)?;
        if chain.len() > LONGEST_IN_CONTEXT || chain.iter().any(|it| it.depth == DEEPEST) {
            let equation = self.built(old)?;
            chain = self.plain(equation)?;
        }
        for rewrite in &mut chain {
            rewrite.context = self.builder.terms.apply(function, rewrite.context)?;
            rewrite.depth += 1;
        }
        Ok(chain)
    }

    /// A node with the conclusion of the old one.
    pub fn built(&mut self, old: Thm) -> Built<Thm> {
        let chain = match &self.proofs[&old] {
            &Proof::Built(thm) => return Ok(thm),
            Proof::Chain(chain) => chain.clone(),
        };
        let ([start, _], is_equation) = (self.builder.sides(old)?, self.builder.is_equation(old));
        let (fact, rest) = match &chain[..] {
            [first, rest @ ..] if is_equation && !first.is_reversed && first.depth == 0 => {
                (first.equation, rest)
            }
            [first, rest @ ..] if is_equation && !first.is_reversed => {
                let function = self.function(first, None)?;
                (self.builder.congruence(function, first.equation)?, rest)
            }
            [first, rest @ ..] if is_equation && first.depth == 0 => {
                (self.builder.sym(first.equation)?, rest)
            }
            [first, rest @ ..] if !first.is_reversed && first.depth == 0 => {
                (self.builder.as_refinement(first.equation)?, rest)
            }
            all if is_equation => (self.builder.refl(start)?, all),
            all => (self.builder.law("refine-refl", &[start], &[])?, all),
        };
        self.extend(fact, rest)
    }

    /// Rewrites the right side of an equation or a refinement.
    fn extend(&mut self, fact: Thm, chain: &[Rewrite]) -> Built<Thm> {
        let (relation, sides) = self.builder.terms.spine(self.builder.conclusion(fact));
        let right = self.builder.terms.apply(relation, sides[0])?;
        self.apply(chain, Some(right), fact)
    }

    /// From `predicate(x)` to `predicate(y)`, where the chain leads from `x` to `y`.
    fn apply(&mut self, chain: &[Rewrite], predicate: Option<TermId>, fact: Thm) -> Built<Thm> {
        chain.iter().try_fold(fact, |fact, rewrite| {
            let (function, [x, y]) =
                (self.function(rewrite, predicate)?, self.builder.sides(rewrite.equation)?);
            let law = REPLACE[usize::from(rewrite.is_reversed)];
            self.builder.law(law, &[function, x, y], &[rewrite.equation, fact])
        })
    }

    /// `λ x . outer(context)`
    fn function(&mut self, rewrite: &Rewrite, outer: Option<TermId>) -> Built<TermId> {
        let side = self.builder.right(rewrite.equation)?;
        let terms = &mut self.builder.terms;
        let body = outer.map_or(Ok(rewrite.context), |it| terms.apply(it, rewrite.context))?;
        Ok(terms.lambda(terms.type_of(side), body)?)
    }
}
