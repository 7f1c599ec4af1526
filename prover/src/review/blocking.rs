//! Noticing an instruction that can never run. Code that blocks meets every specification.
//!
//! The code is followed from the precondition of the specification, under its rely. What is known
//! on the way holds of every run, and is forgotten where that would be hard to keep up: in loops,
//! in threads and after branches. So an instruction that is reported is certainly blocked.

use super::Inquiry;
use crate::problem;
use crate::reasoning::{Shapes, readable};
use crate::source::Problem;
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Builder, Built};
use rgcert_solver::limits::Level;
use rgcert_syntax::ast::Claim;
use rustc_hash::FxHashSet;

const SPECIFICATIONS: &[&str] = &["spec", "partial_spec", "atomic_spec"];
const MAY_BLOCK: &[&str] = &["spec", "atomic_spec", "opt", "pgm", "test", "magic"];
/// How many of the latest formulas about a run are kept.
const REMEMBERED: usize = 24;

/// What is known of a run that has come to a point.
#[derive(Clone)]
struct Run {
    state: TermId,
    known: Vec<TermId>,
    /// The rely, unless anything may happen between two steps.
    rely: Option<TermId>,
    guarantees: Vec<TermId>,
}

struct Walk<'w, 'a> {
    inquiry: &'w mut Inquiry<'a>,
    shapes: Shapes,
    /// The parts of the specification. One that the code merely keeps is not the code's fault.
    specified: FxHashSet<TermId>,
    /// What any number of steps of the environment can do.
    interference: Option<TermId>,
}

/// The subterms, with those of the definitions that they mention.
fn parts(builder: &Builder, term: TermId) -> FxHashSet<TermId> {
    let (mut found, mut pending) = (FxHashSet::default(), vec![term]);
    while let Some(term) = pending.pop() {
        if builder.gives_command(builder.terms.type_of(term)) && found.insert(term) {
            match builder.terms.get(term) {
                Term::App(function, argument) => pending.extend([function, argument]),
                Term::Lam(_, body) => pending.push(body),
                _ => pending.extend(builder.definition(term)),
            }
        }
    }
    found
}

impl Inquiry<'_> {
    pub(super) fn blocking(&mut self, claim: &Claim, conclusion: TermId) -> Built<Option<Problem>> {
        let builder = &mut *self.builder;
        let Some([specification, code]) = builder.terms.as_call(conclusion, "refines") else {
            return Ok(None);
        };
        let has = |parts: &FxHashSet<TermId>, names: &[&str]| {
            parts
                .iter()
                .filter_map(|&it| builder.terms.builtin_name(it))
                .any(|it| names.contains(&it))
        };
        let specified = parts(builder, specification);
        if !has(&specified, SPECIFICATIONS) || !has(&parts(builder, code), MAY_BLOCK) {
            return Ok(None);
        }
        let mut shapes = Shapes::default();
        let tidy = shapes.tidy(builder, specification)?;
        let (block, state) = (builder.block(tidy)?, builder.fresh("s", TypeId::STATE)?);
        let known = block.pre.iter().map(|&it| builder.terms.apply(it, state));
        let known = known.collect::<Result<_, _>>()?;
        let rely = builder.intersection(TypeId::REL, &block.relies)?;
        let rely = (!block.relies.is_empty()).then_some(rely);
        let mut run = Run { state, known, rely, guarantees: Vec::new() };
        let mut walk = Walk { inquiry: self, shapes, specified, interference: None };
        let Some(blocked) = walk.command(code, &mut run)? else { return Ok(None) };
        let message =
            format!("the code of `{}` has an instruction that can never run", claim.name.text);
        Ok(Some(problem::warning(claim.shows.span, message).with([
            format!("no run that comes to {} can go on", readable(self.builder, blocked)),
            "code that is stuck there meets any specification".into(),
        ])))
    }
}

impl Walk<'_, '_> {
    fn builder(&mut self) -> &mut Builder {
        self.inquiry.builder
    }

    /// An instruction that can never run, if there is one. Otherwise `run` is at the end.
    fn command(&mut self, command: TermId, run: &mut Run) -> Built<Option<TermId>> {
        if self.inquiry.questions_left == 0 {
            return Ok(None);
        }
        self.inquiry.builder.count_work(100);
        self.inquiry.builder.require_work_left()?;
        let (_level, command) = (Level::enter()?, self.shapes.tidy(self.inquiry.builder, command)?);
        let (head, operands) = self.builder().terms.spine(command);
        match (self.builder().terms.builtin_name(head).unwrap_or_default(), &operands[..]) {
            ("nil", []) => {}
            ("idle" | "skip", []) => self.interfere(run)?,
            ("assert", &[predicate]) => self.suppose(predicate, run)?,
            ("seq", _) => {
                for part in self.builder().flatten("seq", command) {
                    if let blocked @ Some(_) = self.command(part, run)? {
                        return Ok(blocked);
                    }
                }
            }
            ("conj", _) => return self.conjunction(command, run),
            ("assign", &[variable, expression]) => {
                let value = self.evaluate(expression, run)?;
                let update =
                    self.builder().terms.call("update", &[variable, value], TypeId::REL)?;
                self.step(update, run)?;
                self.interfere(run)?;
            }
            (name, _) if MAY_BLOCK.contains(&name) => return self.instruction(command, name, run),
            (name, _) => {
                let blocked = self.inside(command, name, run.clone())?;
                self.forget(run)?;
                return Ok(blocked);
            }
        }
        Ok(None)
    }

    fn conjunction(&mut self, command: TermId, run: &mut Run) -> Built<Option<TermId>> {
        let (block, outer) = (self.builder().block(command)?, run.guarantees.len());
        let [part] = block.parts[..] else { return self.forget(run).map(|()| None) };
        run.guarantees.extend(block.guars);
        let blocked = self.command(part, run);
        run.guarantees.truncate(outer);
        blocked
    }

    /// Looks into a command with branches, rounds or threads.
    fn inside(&mut self, command: TermId, name: &str, mut run: Run) -> Built<Option<TermId>> {
        let (operands, mut found) = (self.builder().terms.spine(command).1, Vec::new());
        match (name, &operands[..]) {
            ("choice", _) => {
                // One alternative that is blocked leaves the others.
                for alternative in self.builder().flatten("choice", command) {
                    let Some(blocked) = self.command(alternative, &mut run.clone())? else {
                        return Ok(None);
                    };
                    found.push(blocked);
                }
            }
            ("conditional" | "while", [guard, branches @ ..]) => {
                if name == "while" {
                    self.forget(&mut run)?;
                }
                let value = self.evaluate(*guard, &mut run)?;
                for (&branch, truth) in branches.iter().zip(["true", "false"]) {
                    let (mut run, builder) = (run.clone(), self.builder());
                    let truth = builder.formula(truth, &[])?;
                    let truth = builder.terms.call("embed", &[truth], TypeId::VAL)?;
                    run.known.push(builder.formula("equal", &[value, truth])?);
                    found.extend(self.command(branch, &mut run)?);
                }
            }
            ("par", _) => {
                // Another thread may be what lets this one go on.
                run.rely = None;
                for thread in self.builder().flatten("par", command) {
                    found.extend(self.command(thread, &mut run.clone())?);
                }
            }
            ("Parallel", &[set, threads]) => {
                let builder = self.builder();
                let index = builder.variable_for(threads, "i")?;
                let thread = builder.terms.apply(threads, index)?;
                run.known.push(builder.contains(set, index)?);
                found.extend(self.command(thread, &mut Run { rely: None, ..run })?);
            }
            _ => {}
        }
        Ok(found.first().copied())
    }

    fn instruction(&mut self, command: TermId, name: &str, run: &mut Run) -> Built<Option<TermId>> {
        let operands = self.builder().terms.spine(command).1;
        if name != "spec" {
            self.interfere(run)?;
        }
        if name == "atomic_spec" {
            self.suppose(operands[0], run)?;
        }
        let before = run.known.clone();
        match (name, operands.last()) {
            ("test", Some(&predicate)) => self.suppose(predicate, run)?,
            (_, Some(&relation)) => {
                let allowed = self.allowed(name == "spec", run)?;
                let both = self.builder().intersection(TypeId::REL, &[relation, allowed])?;
                self.step(both, run)?;
            }
            (_, None) => run.known.push(self.builder().formula("false", &[])?),
        }
        // An instruction that no run comes to does no harm.
        if !self.specified.contains(&command)
            && self.inquiry.refutes(&run.known)?
            && !self.inquiry.refutes(&before)?
            && self.inquiry.questions_left > 0
        {
            return Ok(Some(command));
        }
        self.interfere(run).map(|()| None)
    }

    /// What the guarantees allow of one step, or they and the rely of a whole specification.
    fn allowed(&mut self, is_specification: bool, run: &Run) -> Built<TermId> {
        let builder = self.builder();
        let others = if is_specification {
            run.rely
        } else {
            Some(builder.terms.builtin("id", TypeId::REL)?)
        };
        let Some(others) = others.filter(|_| !run.guarantees.is_empty()) else {
            return builder.everywhere(TypeId::REL);
        };
        let own = builder.intersection(TypeId::REL, &run.guarantees)?;
        let either = builder.terms.call("rel_union", &[own, others], TypeId::REL)?;
        Ok(if is_specification {
            builder.terms.call("closure", &[either], TypeId::REL)?
        } else {
            either
        })
    }

    /// The value that reading the expression gives.
    fn evaluate(&mut self, expression: TermId, run: &mut Run) -> Built<TermId> {
        self.interfere(run)?;
        let builder = self.builder();
        let rely = run.rely.map_or_else(|| builder.everywhere(TypeId::REL), Ok)?;
        let is_one_read = builder.formula("single_reference", &[expression, rely])?;
        let value = if self.inquiry.proves(is_one_read) {
            self.builder().terms.call("value", &[expression, run.state], TypeId::VAL)?
        } else {
            self.builder().fresh("k", TypeId::VAL)?
        };
        self.interfere(run).map(|()| value)
    }

    fn interfere(&mut self, run: &mut Run) -> Built<()> {
        let Some(rely) = run.rely else { return self.forget(run) };
        let interference = match self.interference {
            Some(known) => known,
            None => self.closure(rely)?,
        };
        self.interference = Some(interference);
        self.step(interference, run)
    }

    /// The solver only guesses at a closure, so one is avoided where the relation allows that.
    fn closure(&mut self, relation: TermId) -> Built<TermId> {
        let [reflexive, transitive] = ["reflexive", "transitive"].map(|name| {
            self.builder().formula(name, &[relation]).is_ok_and(|it| self.inquiry.proves(it))
        });
        let terms = &mut self.builder().terms;
        let id = terms.builtin("id", TypeId::REL)?;
        Ok(match (reflexive, transitive) {
            (true, true) => relation,
            (false, true) => terms.call("rel_union", &[relation, id], TypeId::REL)?,
            (_, false) => terms.call("closure", &[relation], TypeId::REL)?,
        })
    }

    fn step(&mut self, relation: TermId, run: &mut Run) -> Built<()> {
        let next = self.builder().fresh("s", TypeId::STATE)?;
        run.known.drain(..run.known.len().saturating_sub(REMEMBERED));
        run.known.push(self.builder().terms.apply_all(relation, &[run.state, next])?);
        run.state = next;
        Ok(())
    }

    fn suppose(&mut self, predicate: TermId, run: &mut Run) -> Built<()> {
        run.known.push(self.builder().terms.apply(predicate, run.state)?);
        Ok(())
    }

    /// What is known of earlier states stays, since it tells whether any run comes here.
    fn forget(&mut self, run: &mut Run) -> Built<()> {
        run.state = self.builder().fresh("s", TypeId::STATE)?;
        Ok(())
    }
}
