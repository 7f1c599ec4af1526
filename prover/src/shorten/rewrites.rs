//! The equational parts of a proof.
//!
//! The search builds an equation piece by piece: it turns it round, puts it in one context after
//! another, and joins it to the next. Here each rewrite becomes one step, which applies the
//! equation in its whole context to the theorem that it extends, and a run of steps one node.

use super::{Shortener, paths};
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Built, Thm};

/// From `x = y` and `P(x)` to `P(y)`, and from `x = y` and `P(y)` to `P(x)`. They serve
/// where no path does.
pub const REPLACE: [&str; 2] = ["replace.forward", "replace.backward"];

/// A deeper context, or a longer chain, gets a node of its own, so the work stays linear.
const DEEPEST: u8 = 8;
const LONGEST: usize = 32;

/// An equation, used in a context.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rewrite {
    equation: Thm,
    is_reversed: bool,
    /// With bound variable 0 for a side of the equation.
    context: TermId,
    depth: u8,
}

/// A theorem, and the steps of a node `rewrite` that is still to be made from it.
#[derive(Clone)]
pub struct Rewritten {
    start: Thm,
    steps: Vec<(u32, Thm)>,
}

impl From<Thm> for Rewritten {
    fn from(start: Thm) -> Self {
        Self { start, steps: Vec::new() }
    }
}

#[derive(Clone)]
pub enum Proof {
    Built(Thm),
    /// An equation, or the refinement that follows from it, with no node so far.
    Chain(Vec<Rewrite>),
    Rewritten(Rewritten),
}

impl Proof {
    /// Whether it should get a node of its own. Each use of a chain repeats its rewrites.
    pub fn is_too_long(&self, uses: u32) -> bool {
        match self {
            Self::Built(_) => false,
            Self::Chain(chain) => chain.len() > if uses > 1 { 1 } else { LONGEST },
            Self::Rewritten(rewritten) => uses > 1 || rewritten.steps.len() > LONGEST,
        }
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
        let is_chain = |at: usize| matches!(self.proofs[premises[at]], Proof::Chain(_));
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
                let fact = self.unfinished(premises[1])?;
                let (relation, sides) = self.builder.terms.spine(self.builder.conclusion(old));
                let left = self.with_hole(relation, TypeId::CMD, &sides[1..])?;
                Proof::Rewritten(self.apply(&back, Some(left), fact)?)
            }
            ("refine-trans", _) if is_chain(1) => {
                let (fact, chain) = (self.unfinished(premises[0])?, self.chain(premises[1])?);
                Proof::Rewritten(self.extend(old, fact, &chain)?)
            }
            ("iff-forward" | "iff-backward" | "iff-forward-not" | "iff-backward-not", _) => {
                let (is_backward, is_negated) = (law.contains("backward"), law.ends_with("not"));
                let (fact, chain) = (self.unfinished(premises[1])?, self.chain(premises[0])?);
                let chain = if is_backward { reversed(&chain) } else { chain };
                let negation = self.builder.terms.spine(self.builder.conclusion(old)).0;
                Proof::Rewritten(self.apply(&chain, is_negated.then_some(negation), fact)?)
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
        if let Proof::Chain(chain) = &self.proofs[old] {
            return Ok(chain.clone());
        }
        let equation = self.built(old)?;
        self.plain(equation)
    }

    /// The equation, with `function` applied to both sides.
    fn within(&mut self, function: TermId, old: Thm) -> Built<Vec<Rewrite>> {
        let mut chain = self.chain(old)?;
        if chain.iter().any(|it| it.depth == DEEPEST) {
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
        let Rewritten { start, steps } = self.unfinished(old)?;
        self.builder.rewrite_along(start, &steps)
    }

    /// The same, but open to more steps.
    fn unfinished(&mut self, old: Thm) -> Built<Rewritten> {
        let chain = match &self.proofs[old] {
            &Proof::Built(thm) => return Ok(thm.into()),
            Proof::Rewritten(rewritten) => return Ok(rewritten.clone()),
            Proof::Chain(chain) => chain.clone(),
        };
        let ([start, _], is_equation) = (self.builder.sides(old)?, self.builder.is_equation(old));
        let (fact, rest) = match &chain[..] {
            [first, rest @ ..] if is_equation && !first.is_reversed && first.depth == 0 => {
                (first.equation, rest)
            }
            [only] if is_equation && !only.is_reversed && self.is_last_argument(only) => {
                let function = self.function(only, only.context)?;
                (self.builder.congruence(function, only.equation)?, &[][..])
            }
            [only] if is_equation && only.depth == 0 => (self.builder.sym(only.equation)?, &[][..]),
            [first, rest @ ..] if !first.is_reversed && first.depth == 0 => {
                (self.builder.as_refinement(first.equation)?, rest)
            }
            all if is_equation => (self.builder.refl(start)?, all),
            all => (self.builder.law("refine-refl", &[start], &[])?, all),
        };
        self.extend(old, fact.into(), rest)
    }

    /// If so, the context is a term that is there already.
    fn is_last_argument(&self, rewrite: &Rewrite) -> bool {
        let terms = &self.builder.terms;
        matches!(terms.get(rewrite.context), Term::App(function, argument)
            if terms.is_closed(function) && matches!(terms.get(argument), Term::Bound(..)))
    }

    /// Rewrites the right side of an equation or a refinement, whose left side is that of `old`.
    fn extend(&mut self, old: Thm, fact: Rewritten, chain: &[Rewrite]) -> Built<Rewritten> {
        let (relation, sides) = self.builder.terms.spine(self.builder.conclusion(old));
        let right = self.builder.terms.apply(relation, sides[0])?;
        self.apply(chain, Some(right), fact)
    }

    /// From `predicate(x)` to `predicate(y)`, where the chain leads from `x` to `y`.
    fn apply(
        &mut self,
        chain: &[Rewrite],
        predicate: Option<TermId>,
        mut fact: Rewritten,
    ) -> Built<Rewritten> {
        for rewrite @ &Rewrite { equation, is_reversed, context, .. } in chain {
            let ([x, y], terms) = (self.builder.sides(equation)?, &mut self.builder.terms);
            let context = predicate.map_or(Ok(context), |it| terms.apply(it, context))?;
            if let Some(paths) =
                paths::to_holes(terms, context, if is_reversed { [y, x] } else { [x, y] })
            {
                fact.steps.extend(paths.into_iter().map(|path| (path, equation)));
                continue;
            }
            let premises = [equation, self.builder.rewrite_along(fact.start, &fact.steps)?];
            let arguments = [self.function(rewrite, context)?, x, y];
            fact =
                self.builder.law(REPLACE[usize::from(is_reversed)], &arguments, &premises)?.into();
        }
        Ok(fact)
    }

    /// `λ x . context`, where `x` stands for a side of the equation.
    fn function(&mut self, rewrite: &Rewrite, context: TermId) -> Built<TermId> {
        let ty = self.builder.terms.type_of(self.builder.right(rewrite.equation)?);
        Ok(self.builder.terms.lambda(ty, context)?)
    }
}
