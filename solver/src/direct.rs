//! From a refutation of `¬G` to `G`, in few nodes.
//!
//! A refutation often starts by taking the denial apart: `¬∀ x . A ⇒ B` gives `A` and `¬B` of a
//! witness. Read backwards, those steps prove `G` from `B`, and need no witness.

use crate::builder::{Builder, Built, Stop, Thm};
use rgcert_checker::TermId;
use rgcert_checker::rules::{List, Rule};
use rustc_hash::FxHashMap;

/// A fresh variable `c`, with the assumption `P(c) ⇒ ∀ x . P(x)`.
#[derive(Clone, Copy)]
pub struct Witness {
    pub variable: TermId,
    pub assumption: TermId,
}

/// A law that takes the denial at this position to another one, and the law that goes back.
/// That has the same premises, with the second formula proved where the first was denied.
const CONVERSES: &[(&str, usize, &str)] = &[
    ("iff-forward-not", 1, "iff-backward"),
    ("iff-backward-not", 1, "iff-forward"),
    ("modus-tollens", 1, "modus-ponens"),
    ("not-and.left", 0, "and-intro"),
    ("not-or.left", 0, "or-intro.left"),
    ("not-or.right", 0, "or-intro.right"),
    ("and-fails.left", 0, "and-left"),
    ("and-fails.right", 0, "and-right"),
];

/// How to prove what one node denies from what the next one denies.
enum Back {
    /// With `None` for the proof of the next.
    Law(&'static str, List<Option<Thm>>),
    Generalise(Witness),
    Discharge(TermId),
}

/// A refutation of one assumption.
struct Refutation<'a> {
    builder: &'a mut Builder,
    absurd: Thm,
    witnesses: &'a [Witness],
    /// Whether the result may not assume anything of the witnesses.
    is_whole: bool,
    /// For each node that rests on the assumption, those that use it.
    users: FxHashMap<Thm, List<Thm>>,
    /// The nodes that become assumptions.
    supposed: Vec<Thm>,
}

/// `G`, from `false` under the assumption `¬G`. `witnesses` has the oldest first.
pub fn conclude(
    builder: &mut Builder,
    denial: TermId,
    absurd: Thm,
    witnesses: &[Witness],
    is_whole: bool,
) -> Built<Thm> {
    let (users, supposed) = Default::default();
    let mut refutation = Refutation { builder, absurd, witnesses, is_whole, users, supposed };
    // It fails in rare cases, such as when one witness serves twice.
    match refutation.backwards(denial) {
        Ok(Some(thm)) if refutation.may_stand(thm) && !refutation.builder.assumes(thm, denial) => {
            Ok(thm)
        }
        _ => refutation.reject("by-contradiction", denial, absurd),
    }
}

impl Refutation<'_> {
    /// `None` if nothing is to be gained.
    fn backwards(&mut self, denial: TermId) -> Built<Option<Thm>> {
        let resting = self.builder.below(&[self.absurd], |thm| self.builder.assumes(thm, denial));
        for &thm in &resting {
            for premise in self.builder.premises(thm) {
                self.users.entry(premise).or_default().push(thm);
            }
        }
        let (mut last, mut way_back) = (self.builder.assume(denial)?, Vec::new());
        while let Some((back, next)) = self.follow(last) {
            way_back.push((back, std::mem::replace(&mut last, next)));
        }
        let ending = self.only_user(last).map(|(name, user)| (name.to_owned(), user));
        let (mut law, mut proof) = ("by-contradiction", None);
        match ending.as_ref().map(|(name, user)| (name.as_str(), *user)) {
            Some(("contradiction", user)) => {
                let holds = self.builder.premises(user)[0];
                proof = Some(holds).filter(|&holds| holds != last && self.may_stand(holds));
            }
            Some(("not-not-elim", user)) => (law, last) = ("not-intro", user),
            _ => {}
        }
        if way_back.is_empty() && proof.is_none() && law == "by-contradiction" {
            return Ok(None);
        }

        self.supposed.push(last);
        let rebuilt = self.rebuild(&resting)?;
        let new = |thm| *rebuilt.get(&thm).unwrap_or(&thm);
        let mut thm = match proof {
            Some(proof) => new(proof),
            None => self.reject(law, self.builder.conclusion(last), new(self.absurd))?,
        };
        for (back, denying) in way_back.into_iter().rev() {
            thm = match back {
                Back::Discharge(formula) => self.builder.discharge(formula, thm)?,
                Back::Generalise(witness) => self.generalise(witness, thm)?,
                Back::Law(name, premises) => {
                    let premises: List<_> = premises.iter().map(|it| it.map_or(thm, new)).collect();
                    let [goal] = parts(self.builder, self.builder.conclusion(denying), "not")?;
                    self.builder.conclude(name, goal, &premises)?
                }
            };
        }
        Ok(Some(thm))
    }

    /// Whether the new proof may use this node.
    fn may_stand(&self, thm: Thm) -> bool {
        let is_closed = |formula| self.is_whole && self.witness(formula).is_some();
        let is_open = |&formula| self.builder.assumes(self.absurd, formula) && !is_closed(formula);
        self.builder.assumptions(thm).iter().all(is_open)
    }

    fn witness(&self, assumption: TermId) -> Option<Witness> {
        self.witnesses.iter().copied().find(|witness| witness.assumption == assumption)
    }

    fn only_user(&self, thm: Thm) -> Option<(&str, Thm)> {
        let [user] = self.users.get(&thm)?[..] else { return None };
        Some((self.builder.trusted_instance(user)?.0, user))
    }

    /// The next denial, if it is all that the refutation takes from this one.
    fn follow(&mut self, denying: Thm) -> Option<(Back, Thm)> {
        let users = self.users.get(&denying)?;
        let by = |law| {
            let mut users = users.iter().copied();
            users.find(|&it| self.builder.trusted_instance(it).is_some_and(|it| it.0 == law))
        };
        let left = by("not-implies.left");
        if let Some(right) = by("not-implies.right")
            && users.len() == 1 + usize::from(left.is_some())
        {
            self.supposed.extend(left);
            return Some((Back::Discharge(self.builder.trusted_instance(right)?.1[0]), right));
        }

        let (name, user) = self.only_user(denying)?;
        let premises = self.builder.premises(user);
        if let ("modus-tollens", &Rule::Assume(formula)) = (name, self.builder.rule(premises[0]))
            && let Some(witness) = self.witness(formula)
        {
            return Some((Back::Generalise(witness), user));
        }
        let others = premises.iter().map(|&it| Some(it).filter(|&it| it != denying));
        let mut others: List<_> = others.collect();
        let at = others.iter().position(Option::is_none)?;
        let converse = if (name, at) == ("not-and.right", 0) {
            others.reverse();
            "and-intro"
        } else {
            CONVERSES.iter().find(|it| (it.0, it.1) == (name, at))?.2
        };
        let may_stand = others.iter().flatten().all(|&other| self.may_stand(other));
        may_stand.then_some((Back::Law(converse, others), user))
    }

    /// The new proof of each node that rests on one of [`Self::supposed`].
    fn rebuild(&mut self, resting: &[Thm]) -> Built<FxHashMap<Thm, Thm>> {
        let mut rebuilt = FxHashMap::default();
        for &thm in &self.supposed {
            rebuilt.insert(thm, self.builder.assume(self.builder.conclusion(thm))?);
        }
        for &thm in resting {
            if !rebuilt.contains_key(&thm) {
                let new = self.builder.repeat(thm, |old| *rebuilt.get(&old).unwrap_or(&old))?;
                rebuilt.insert(thm, new);
            }
        }
        Ok(rebuilt)
    }

    fn generalise(&mut self, witness: Witness, instance: Thm) -> Built<Thm> {
        self.builder.generalise(witness.variable, instance).or_else(|_| {
            let assumed = self.builder.assume(witness.assumption)?;
            self.builder.modus_ponens(assumed, instance)
        })
    }

    /// Applies `law` to `formula ⇒ false`.
    fn reject(&mut self, law: &str, formula: TermId, mut absurd: Thm) -> Built<Thm> {
        // A later witness may mention an earlier one, so it has to go first.
        for witness in self.witnesses.iter().rev().filter(|_| self.is_whole) {
            if self.builder.assumes(absurd, witness.assumption) {
                let implication = self.builder.discharge(witness.assumption, absurd)?;
                let general = self.builder.generalise(witness.variable, implication)?;
                let [_, universal] = parts(self.builder, witness.assumption, "implies")?;
                let [body] = parts(self.builder, universal, "forall")?;
                absurd = self.builder.law("hardest-case", &[body], &[general])?;
            }
        }
        let implication = self.builder.discharge(formula, absurd)?;
        self.builder.forward(law, &[implication])
    }
}

fn parts<const N: usize>(builder: &Builder, term: TermId, name: &str) -> Built<[TermId; N]> {
    builder.terms.as_call(term, name).ok_or_else(|| Stop::Misapplied("by-contradiction".into()))
}
