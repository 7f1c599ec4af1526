//! Predicates and relations.

use super::logic::{Truth, not};
use super::report::{Finding, Role};
use super::{Evaluator, Value};
use rgcert_checker::{Type, TypeId};

const STATE: TypeId = TypeId::STATE;

/// What it means for each of the three conditions of `tolerates` to fail.
pub const INTOLERANCE: [&str; 3] = [
    "the precondition is not stable under the rely",
    "the postcondition does not tolerate a rely step before it",
    "the postcondition does not tolerate a rely step after it",
];

impl Evaluator<'_> {
    /// `None` if `name` is not one of these constants.
    pub(super) fn about_relations(
        &mut self,
        name: &str,
        arguments: &[Value],
        types: &[TypeId],
    ) -> Option<Truth> {
        let element = match types.first().map(|&ty| self.terms.types.get(ty)) {
            Some(Type::Fun(from, _)) => from,
            _ => STATE,
        };
        let any = &Role::Anonymous;
        Some(match (name, arguments) {
            ("none", [_]) => Some(false),
            ("add", [y, p, x]) => {
                self.connect("or", |it| it.equal(x, y, types[0]), |it| it.holds(p, [x]))
            }
            ("compl", [p, x]) => not(self.holds(p, [x])),
            ("union", [p, q, x]) => {
                self.connect("or", |it| it.holds(p, [x]), |it| it.holds(q, [x]))
            }
            ("inter", [p, q, x]) => self.and(|it| it.holds(p, [x]), |it| it.holds(q, [x])),
            ("subseteq", [p, q]) => self.forall(element, any, &mut |it, x| {
                it.connect("implies", |it| it.holds(p, [x]), |it| it.holds(q, [x]))
            }),
            ("univ", [_, _]) => Some(true),
            ("id", [s, t]) => s.equals(t),
            ("rel_compl", [r, s, t]) => not(self.holds(r, [s, t])),
            ("rel_union", [q, r, s, t]) => {
                self.connect("or", |it| it.holds(q, [s, t]), |it| it.holds(r, [s, t]))
            }
            ("rel_inter", [q, r, s, t]) => {
                self.and(|it| it.holds(q, [s, t]), |it| it.holds(r, [s, t]))
            }
            ("rel_subseteq", [q, r]) => {
                self.every_step(|it, s, t| it.holds(q, [s, t]), |it, s, t| it.holds(r, [s, t]))
            }
            ("compose", [q, r, s, t]) => self.composed([q, r], s, t),
            ("closure", [r, s, t]) => self.reaches(r, s, t),
            ("dom", [r, s]) => self.exists(STATE, &Role::After, &mut |it, t| it.holds(r, [s, t])),
            ("dom_restrict", [p, r, s, t]) => {
                self.and(|it| it.holds(p, [s]), |it| it.holds(r, [s, t]))
            }
            ("range_restrict", [r, p, s, t]) => {
                self.and(|it| it.holds(r, [s, t]), |it| it.holds(p, [t]))
            }
            ("image", [r, p, t]) => self.exists(STATE, &Role::Before, &mut |it, s| {
                it.and(|it| it.holds(p, [s]), |it| it.holds(r, [s, t]))
            }),
            ("stable", [p, r]) => self.stable(p, r),
            ("tolerates", [q, r, p]) => self.tolerates(q, r, p),
            ("reflexive", [r]) => self.forall(element, any, &mut |it, x| it.holds(r, [x, x])),
            ("transitive", [r]) => self.transitive(r, element),
            ("well_founded", [r]) => {
                let is_loop = self.exists(element, any, &mut |it, x| it.holds(r, [x, x]));
                let truth = (is_loop == Some(true)).then_some(false);
                self.explain(truth, "the ordering puts a value above itself")
            }
            _ => return None,
        })
    }

    /// Whether every pair of states that meets `condition` meets `claim`.
    pub(super) fn every_step(
        &mut self,
        condition: impl Fn(&mut Self, &Value, &Value) -> Truth,
        claim: impl Fn(&mut Self, &Value, &Value) -> Truth,
    ) -> Truth {
        self.forall(STATE, &Role::Before, &mut |it, s| {
            it.forall(STATE, &Role::After, &mut |it, t| {
                it.connect("implies", |it| condition(it, s, t), |it| claim(it, s, t))
            })
        })
    }

    fn explain(&mut self, truth: Truth, reason: &str) -> Truth {
        self.findings.extend((truth == Some(false)).then(|| Finding::Reason(reason.into())));
        truth
    }

    fn composed(&mut self, [q, r]: [&Value; 2], s: &Value, t: &Value) -> Truth {
        self.exists(STATE, &Role::Between, &mut |it, u| {
            it.and(|it| it.holds(q, [s, u]), |it| it.holds(r, [u, t]))
        })
    }

    /// Searches for a path through the known states.
    fn reaches(&mut self, r: &Value, s: &Value, t: &Value) -> Truth {
        if !s.is_exact() || !t.is_exact() {
            return None;
        }
        let (states, mut is_exhausted) = self.domain(STATE);
        let (mut paths, mut next) = (vec![(s.clone(), Vec::new())], 0);
        while let Some((end, before_end)) = paths.get(next).cloned() {
            if end == *t {
                let between = before_end.into_iter().skip(1);
                self.findings.extend(between.map(|it| Finding::Witness(Role::Between, STATE, it)));
                return Some(true);
            }
            for state in &states {
                if paths.iter().all(|path| path.0 != *state) {
                    let step = self.holds(r, [&end, state]);
                    is_exhausted &= step.is_some();
                    if step == Some(true) {
                        paths.push((
                            state.clone(),
                            before_end.iter().chain([&end]).cloned().collect(),
                        ));
                    }
                }
            }
            next += 1;
        }
        is_exhausted.then_some(false)
    }

    fn stable(&mut self, p: &Value, r: &Value) -> Truth {
        self.every_step(
            |it, s, t| it.and(|it| it.holds(p, [s]), |it| it.holds(r, [s, t])),
            |it, _, t| it.holds(p, [t]),
        )
    }

    fn tolerates(&mut self, q: &Value, r: &Value, p: &Value) -> Truth {
        let absorbs = |this: &mut Self, order: [&Value; 2], reason: &str| {
            let truth = this.every_step(
                |it, s, t| it.and(|it| it.holds(p, [s]), |it| it.composed(order, s, t)),
                |it, s, t| it.holds(q, [s, t]),
            );
            this.explain(truth, reason)
        };
        self.and(
            |it| {
                let truth = it.stable(p, r);
                it.explain(truth, INTOLERANCE[0])
            },
            |it| {
                it.and(
                    |it| absorbs(it, [r, q], INTOLERANCE[1]),
                    |it| absorbs(it, [q, r], INTOLERANCE[2]),
                )
            },
        )
    }

    fn transitive(&mut self, r: &Value, ty: TypeId) -> Truth {
        let roles = match ty {
            STATE => [Role::Before, Role::Between, Role::After],
            _ => ["first", "second", "third"].map(|name| Role::Named(name.into())),
        };
        self.forall(ty, &roles[0], &mut |it, x| {
            it.forall(ty, &roles[1], &mut |it, y| {
                it.forall(ty, &roles[2], &mut |it, z| {
                    let steps = it.and(|it| it.holds(r, [x, y]), |it| it.holds(r, [y, z]));
                    it.connect("implies", |_| steps, |it| it.holds(r, [x, z]))
                })
            })
        })
    }
}
