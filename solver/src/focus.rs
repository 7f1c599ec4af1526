//! A large state, of which a problem mentions only a few variables.
//!
//! A frame, or an equation between states, says something of every variable. Here it is unfolded
//! to a formula for each variable in focus and one quantifier for all the others, so the search
//! does not grow with their number.

use crate::budget::Searched;
use crate::builder::{Builder, Built, Stop, Thm};
use rgcert_checker::{Term, TermId, TypeId, declared};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// With fewer variables out of focus, or more in it, listing all of them is as good.
const FEWEST_OTHERS: usize = 12;
const MOST_IN_FOCUS: usize = 200;

/// Proves a formula that is known to be true, without a focus.
pub type Prove = fn(&mut Builder, TermId) -> Searched<Thm>;

pub struct Focus {
    pub prove: Prove,
    /// Positions in the state.
    pub variables: BTreeSet<usize>,
    slots: Vec<TermId>,
    families: Vec<TermId>,
}

impl Focus {
    /// `None` if it would not help.
    pub fn on(builder: &mut Builder, terms: &[TermId], prove: Prove) -> Built<Option<Self>> {
        let count = builder.terms.variables().len();
        if count < FEWEST_OTHERS {
            return Ok(None);
        }
        let variables = mentioned(builder, terms.iter().copied());
        if variables.len() > MOST_IN_FOCUS.min(count - FEWEST_OTHERS) {
            return Ok(None);
        }
        let slots = variables.iter().map(|&at| declared::slot(&mut builder.terms, at));
        let slots = slots.collect::<Result<Vec<_>, _>>()?;
        let is_family = |&slot: &TermId| declared::family_in(&builder.terms, slot).is_some();
        let (families, slots) = slots.into_iter().partition(is_family);
        Ok(Some(Self { prove, variables, slots, families }))
    }

    /// The set of all names that are out of focus. The elements of every family are among them.
    pub fn others(&self, builder: &mut Builder) -> Built<TermId> {
        let terms = &mut builder.terms;
        let mut names = terms.builtin("none", TypeId::VARS)?;
        for &slot in self.slots.iter().rev() {
            names = terms.call("add", &[slot, names], TypeId::VARS)?;
        }
        Ok(terms.call("compl", &[names], TypeId::VARS)?)
    }

    /// `id_on(X, s, t) = kept(slot) ∧ … ∧ ∀ name . others(name) ⇒ kept(name)`
    pub fn unfold_frame(&self, builder: &mut Builder, arguments: &[TermId]) -> Searched<Thm> {
        let general = builder.law("id-X", arguments, &[])?;
        let kept = builder.operand(builder.right(general)?, "forall");
        let kept = kept.ok_or_else(|| Stop::Misapplied("id-X".into()))?;

        let property = builder.terms.free("P.0", TypeId::VARS)?;
        let (name, others) = (builder.terms.free("v.0", TypeId::VAR)?, self.others(builder)?);
        let rest = [builder.terms.apply(others, name)?, builder.terms.apply(property, name)?];
        let rest = builder.formula("implies", &rest)?;
        let mut split = builder.forall(name, rest)?;
        let index = builder.terms.free("j.0", TypeId::INT)?;
        for &family in self.families.iter().rev() {
            let element = builder.terms.call("element", &[family, index], TypeId::VAR)?;
            let holds = builder.terms.apply(property, element)?;
            let all = builder.forall(index, holds)?;
            split = builder.formula("and", &[all, split])?;
        }
        for &slot in self.slots.iter().rev() {
            let holds = builder.terms.apply(property, slot)?;
            split = builder.formula("and", &[holds, split])?;
        }
        let sides = [builder.formula("forall", &[property])?, split];
        let split = equivalence(builder, self.prove, sides, &[(property, kept)])?;
        Ok(builder.trans(general, split)?)
    }
}

/// The positions of the variables that the terms read or name, directly or through definitions.
fn mentioned(builder: &Builder, terms: impl Iterator<Item = TermId>) -> BTreeSet<usize> {
    let (mut pending, mut seen) = (Vec::from_iter(terms), FxHashSet::default());
    let (terms, mut found) = (&builder.terms, BTreeSet::new());
    while let Some(term) = pending.pop() {
        if !seen.insert(term) {
            continue;
        }
        let named = declared::named_by(terms, term).or_else(|| declared::family_in(terms, term));
        found.extend(terms.variables().binary_search(&named.map_or(term, |it| it.0)));
        match terms.get(term) {
            Term::App(function, argument) => pending.extend([function, argument]),
            Term::Lam(_, body) => pending.push(body),
            _ => pending.extend(builder.definition(term)),
        }
    }
    found
}

/// `(s = t) = id_on(λ name . true, s, t)`
pub fn unfold_state_equation(
    builder: &mut Builder,
    prove: Prove,
    states: [TermId; 2],
) -> Searched<Thm> {
    let [s, t] = ["s.0", "t.0"].map(|name| builder.terms.free(name, TypeId::STATE));
    let (s, t, all) = (s?, t?, builder.everywhere(TypeId::VARS)?);
    let sides = [builder.formula("equal", &[s, t])?, builder.formula("id_on", &[all, s, t])?];
    let goal = builder.formula("equal", &sides)?;
    remembered(builder, goal, &[(s, states[0]), (t, states[1])], |builder| {
        let agree = builder.law("state.equal", &[s, t], &[])?;
        let unchanged = builder.law("state.unchanged", &[all, s, t], &[])?;
        let lefts = builder.flatten("and", builder.right(agree)?);
        let rights = builder.flatten("and", builder.right(unchanged)?);
        let and = builder.terms.spine(builder.right(agree)?).0;
        let mut whole = None;
        for (left, right) in lefts.into_iter().zip(rights).rev() {
            let same = same_for_one_variable(builder, prove, [left, right])?;
            whole = Some(whole.map_or(Ok(same), |rest| builder.congruence2(and, same, rest))?);
        }
        let forth = whole.map_or(Ok(agree), |whole| builder.trans(agree, whole))?;
        let back = builder.sym(unchanged)?;
        Ok(builder.trans(forth, back)?)
    })
}

/// `(a = b) = (true ⇒ b = a)`, which is proved once for each type; or the like for a family.
fn same_for_one_variable(builder: &mut Builder, prove: Prove, sides: [TermId; 2]) -> Searched<Thm> {
    let (Some([a, b]), Some([truth, _])) =
        (builder.terms.as_call(sides[0], "equal"), builder.terms.as_call(sides[1], "implies"))
    else {
        return equivalence(builder, prove, sides, &[]);
    };
    let ty = builder.terms.type_of(a);
    let (u, v) = (builder.terms.free("a.0", ty)?, builder.terms.free("b.0", ty)?);
    let converse = builder.formula("equal", &[v, u])?;
    let sides =
        [builder.formula("equal", &[u, v])?, builder.formula("implies", &[truth, converse])?];
    equivalence(builder, prove, sides, &[(u, a), (v, b)])
}

/// An instance of an equivalence that speaks of no frame and of no equation between states.
fn equivalence(
    builder: &mut Builder,
    prove: Prove,
    sides: [TermId; 2],
    instance: &[(TermId, TermId)],
) -> Searched<Thm> {
    let goal = builder.formula("equal", &sides)?;
    remembered(builder, goal, instance, |builder| prove(builder, goal))
}

/// `goal`, with values for its variables. It is proved only the first time.
fn remembered(
    builder: &mut Builder,
    goal: TermId,
    instance: &[(TermId, TermId)],
    prove: impl FnOnce(&mut Builder) -> Searched<Thm>,
) -> Searched<Thm> {
    if !builder.lemmas.contains_key(&goal) {
        let thm = prove(builder)?;
        let general =
            instance.iter().rev().try_fold(thm, |thm, it| builder.generalise(it.0, thm))?;
        builder.lemmas.insert(goal, general);
    }
    Ok(instance.iter().try_fold(builder.lemmas[&goal], |thm, it| builder.specialise(thm, it.1))?)
}
