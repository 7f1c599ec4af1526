//! The laws that join conditions into a derivation. No other module names one about commands.
//!
//! Two judgements are used, each an ordinary refinement; `laws/21-code.rg` and `22-contracts.rg`
//! explain them. *From `s`, `c` leads to `q`*: some time after `s`, `c` starts, and when it ends `q`
//! has held. *At `s`, `c` meets `q`*: `c` starts in `s`, and ends in `q`. In a partial procedure both
//! have `⌈q⌉`, and `c` need not end.

use super::Executor;
use super::context::Context;
use crate::procedures::program::{Shape, Specification, achieving};
use rgcert_checker::{TermId, TypeId};
use rgcert_solver::builder::{Built, Stop, Thm};

/// The rely, the guarantee and the state of a judgement.
#[derive(Clone, Copy)]
pub struct From {
    pub rely: TermId,
    pub guarantee: TermId,
    pub is_reflexive: Thm,
    pub state: TermId,
}

impl Context<'_> {
    pub fn from(&self, state: TermId) -> From {
        From { rely: self.rely, guarantee: self.guarantee, is_reflexive: self.is_reflexive, state }
    }
}

/// A rule for code. Its law takes a [`From`], then the given terms, then the postcondition.
#[derive(Clone, Copy)]
pub enum Rule {
    Nil,
    Idle,
    Sequence,
    Weaken,
    Wait,
    Choice,
    Reading,
    Atomic,
    Assign,
    If,
    Loop(Shape),
    /// A loop with no variant.
    Endless(Shape),
    /// From "meets", in every later state, to "leads to".
    Call,
    /// From "leads to" to "meets".
    Finish,
}

/// That `code` meets `post` under a rely and a guarantee.
#[derive(Clone, Copy)]
pub struct Met {
    pub theorem: Thm,
    pub rely: TermId,
    pub guarantee: TermId,
    pub code: TermId,
    pub post: TermId,
}

/// The premises with which a contract is carried over to another rely and guarantee.
pub struct Adaptation {
    pub invariant: TermId,
    pub holds_at_start: Thm,
    pub relies: Thm,
    pub guarantees: Thm,
}

impl Executor<'_, '_> {
    /// The form of the law for the procedure at hand.
    fn law(&mut self, name: &str, terms: &[TermId], premises: &[Thm]) -> Built<Thm> {
        let part = if self.instance.contract.is_partial { ".partial" } else { "" };
        self.builder.law(&format!("{name}{part}"), terms, premises)
    }

    pub(super) fn apply(
        &mut self,
        rule: Rule,
        from: From,
        terms: &[TermId],
        post: TermId,
        premises: &[Thm],
    ) -> Built<Thm> {
        let (name, stutters) = match rule {
            Rule::Nil => ("code-nil", false),
            Rule::Idle => ("code-idle", true),
            Rule::Sequence => ("code-seq", false),
            Rule::Weaken => ("code-weaken", false),
            Rule::Wait => ("code-wait", false),
            Rule::Choice => ("code-choice", false),
            Rule::Reading => ("code-reading", true),
            Rule::Atomic => ("code-atomic", true),
            Rule::Assign => ("code-assign", true),
            Rule::If => ("code-if", true),
            Rule::Loop(shape) | Rule::Endless(shape) => match shape {
                Shape::While => ("code-while", true),
                Shape::Indexed => ("code-loop", true),
                Shape::Repeat => ("code-repeat", true),
            },
            Rule::Call => ("code-contract", false),
            Rule::Finish => ("contract-code", false),
        };
        let terms = [&[from.rely, from.guarantee, from.state], terms, &[post]].concat();
        let premises = Vec::from_iter(
            stutters.then_some(from.is_reflexive).into_iter().chain(premises.iter().copied()),
        );
        match rule {
            Rule::Endless(_) => self.builder.law(&format!("{name}.endless"), &terms, &premises),
            _ => self.law(name, &terms, &premises),
        }
    }

    /// The predicate of the states from which `code` leads to `post`.
    pub(super) fn leading_to(&mut self, from: From, code: TermId, post: TermId) -> Built<TermId> {
        let (state, builder) = (self.fresh_state()?, &mut *self.builder);
        let closure = builder.terms.call("closure", &[from.rely], TypeId::REL)?;
        let reached = builder.terms.call("image", &[closure, post], TypeId::PRED)?;
        let parts =
            [builder.terms.apply(closure, state)?, builder.terms.lambda(TypeId::STATE, reached)?];
        let parts = [
            builder.command("assert", &parts[..1])?,
            achieving(builder, parts[1], self.instance.contract.is_partial)?,
        ];
        let parts = [
            builder.command("rely", &[from.rely])?,
            builder.command("guar", &[from.guarantee])?,
            builder.command("seq", &parts)?,
        ];
        let specification = builder.join("conj", &parts)?;
        let judgement = builder.formula("refines", &[specification, code])?;
        builder.abstraction(&[state], judgement)
    }

    /// The predicate of the states after which, whatever the environment does, `post` holds if
    /// `invariant` does.
    pub(super) fn lasting(
        &mut self,
        rely: TermId,
        invariant: Option<TermId>,
        post: TermId,
    ) -> Built<TermId> {
        let [state, later] = [self.fresh_state()?, self.fresh_state()?];
        let mut body = self.builder.terms.apply(post, later)?;
        let conditions = [
            invariant.map(|it| self.builder.terms.apply(it, later)).transpose()?,
            Some(self.builder.formula("closure", &[rely, state, later])?),
        ];
        for condition in conditions.into_iter().flatten() {
            body = self.builder.formula("implies", &[condition, body])?;
        }
        let body = self.builder.forall(later, body)?;
        self.builder.abstraction(&[state], body)
    }

    /// The same judgement about `code`, from one about `nil; code` or `code; nil`.
    pub(super) fn without_nil(&mut self, theorem: Thm, side: &str, code: TermId) -> Built<Thm> {
        let equation = self.builder.law(&format!("seq-identity.{side}"), &[code], &[])?;
        self.builder.chain(&[theorem, equation])
    }

    /// Runs code under the narrower guarantee of `inner`, and knows the invariant at its end.
    pub(super) fn keep(
        &mut self,
        outer: From,
        inner: From,
        [code, post]: [TermId; 2],
        how: Adaptation,
        theorem: Thm,
    ) -> Built<Thm> {
        let terms =
            [outer.rely, outer.guarantee, inner.guarantee, outer.state, code, how.invariant, post];
        self.law("code-keep", &terms, &[how.holds_at_start, how.relies, how.guarantees, theorem])
    }

    /// `met` under another rely and guarantee. `ends` gives the new postcondition, if there is one.
    pub(super) fn adapt(
        &mut self,
        met: Met,
        state: TermId,
        [rely, guarantee]: [TermId; 2],
        how: Adaptation,
        ends: Option<(TermId, Thm)>,
    ) -> Built<Met> {
        let (post, ends) = match ends {
            Some(ends) => ends,
            None => {
                let end = self.fresh_state()?;
                let [holds, ended] = [
                    self.builder.terms.apply(how.invariant, end)?,
                    self.builder.terms.apply(met.post, end)?,
                ];
                let same = self.builder.assume(ended)?;
                let same = self.builder.discharge(ended, same)?;
                let same = self.builder.discharge(holds, same)?;
                (met.post, self.builder.generalise(end, same)?)
            }
        };
        let terms = [
            rely,
            guarantee,
            met.rely,
            met.guarantee,
            state,
            met.code,
            how.invariant,
            met.post,
            post,
        ];
        let premises = [met.theorem, how.holds_at_start, how.relies, how.guarantees, ends];
        let theorem = self.law("contract-adapt", &terms, &premises)?;
        Ok(Met { theorem, rely, guarantee, code: met.code, post })
    }

    /// The theorem of a callee at a state in which its precondition holds.
    pub(super) fn start_contract(
        &mut self,
        callee: Thm,
        it: Specification,
        code: TermId,
        state: TermId,
        required: Thm,
    ) -> Built<Thm> {
        // The callee's theorem has its code written out, and the caller's has a `def` for it.
        let named =
            self.builder.unfold_definition(code)?.ok_or_else(|| Stop::Misapplied("def".into()))?;
        let named = self.builder.sym(named)?;
        let mut callee = self.builder.chain(&[callee, named])?;
        let terms =
            [it.rely, it.guarantee, it.precondition, it.frame, it.postcondition, code, state];
        if self.instance.contract.is_partial && !it.is_partial {
            callee = self.builder.law("contract-total", &terms[..6], &[callee])?;
        }
        self.law("contract-start", &terms, &[callee, required])
    }

    /// The procedure's theorem, from the fact that it meets its contract at every state.
    pub(super) fn introduce_contract(
        &mut self,
        it: Specification,
        code: TermId,
        each: Thm,
    ) -> Built<Thm> {
        let start = self.instance.start;
        let (name, code) = match self.builder.mentions(code, &[start]) {
            true => ("contract-introduce-old", self.builder.terms.bind(start, code)?),
            false => ("contract-introduce", code),
        };
        self.law(
            name,
            &[it.rely, it.guarantee, it.precondition, it.frame, it.postcondition, code],
            &[each],
        )
    }

    /// Two threads, each of which relies on `rely` or a step of the other.
    pub(super) fn side_by_side(
        &mut self,
        rely: TermId,
        state: TermId,
        [left, right]: [Met; 2],
    ) -> Built<Met> {
        let terms = [
            rely,
            left.guarantee,
            right.guarantee,
            state,
            left.code,
            right.code,
            left.post,
            right.post,
        ];
        let theorem = self.law("contract-par", &terms, &[left.theorem, right.theorem])?;
        let end = self.fresh_state()?;
        let posts =
            [self.builder.terms.apply(left.post, end)?, self.builder.terms.apply(right.post, end)?];
        let post = self.builder.conjunction(&posts)?;
        Ok(Met {
            theorem,
            rely,
            guarantee: self.either(left.guarantee, right.guarantee)?,
            code: self.builder.command("par", &[left.code, right.code])?,
            post: self.builder.abstraction(&[end], post)?,
        })
    }

    /// A thread for each index in the set. `each` says of all of them what `one` does of one.
    pub(super) fn for_each_index(
        &mut self,
        rely: TermId,
        state: TermId,
        [index, set]: [TermId; 2],
        one: Met,
        each: Thm,
    ) -> Built<Met> {
        let [guarantees, codes, posts] =
            [one.guarantee, one.code, one.post].map(|it| self.builder.terms.bind(index, it));
        let codes = codes?;
        let theorem = self.law(
            "contract-Parallel",
            &[rely, set, guarantees?, state, codes, posts?],
            &[each],
        )?;
        let end = self.fresh_state()?;
        let post = self.builder.terms.apply(one.post, end)?;
        let post = self.builder.forall_in(index, set, post)?;
        Ok(Met {
            theorem,
            rely,
            guarantee: self.of_some_thread([index, set], one.guarantee, false)?,
            code: self.builder.command("Parallel", &[set, codes])?,
            post: self.builder.abstraction(&[end], post)?,
        })
    }

    /// A step of one kind or the other.
    pub(super) fn either(&mut self, one: TermId, other: TermId) -> Built<TermId> {
        crate::procedures::places::relation(self.builder, |builder, states| {
            let cases =
                [builder.terms.apply_all(one, &states)?, builder.terms.apply_all(other, &states)?];
            builder.formula("or", &cases)
        })
    }

    /// A step of some thread in the set; with `is_other`, of one other than that of `index`.
    pub(super) fn of_some_thread(
        &mut self,
        [index, set]: [TermId; 2],
        guarantee: TermId,
        is_other: bool,
    ) -> Built<TermId> {
        let name = self.builder.stem(index);
        let name = if is_other { format!("other_{name}") } else { name.to_owned() };
        let some = self.builder.fresh(&name, self.builder.terms.type_of(index))?;
        let guarantee = self.builder.terms.substitute(guarantee, &[], &[(index, some)])?;
        crate::procedures::places::relation(self.builder, |builder, states| {
            let mut parts = vec![builder.formula("member", &[some, set])?];
            parts.extend(is_other.then(|| builder.formula("unequal", &[some, index])).transpose()?);
            parts.push(builder.terms.apply_all(guarantee, &states)?);
            let body = builder.conjunction(&parts)?;
            builder.exists(&[some], body)
        })
    }
}
