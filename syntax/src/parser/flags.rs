//! `break`, `and then` and `or else`, which the parser rewrites with a boolean local: a *flag*.

use super::Parser;
use crate::ast::{Expr, Form, Name};
use crate::procedure::{Kind, Loop, Statement};
use crate::{Span, is_name_character};

type Made<T> = Result<T, nom::Err<()>>;

/// A guard that is read from the left, and only until its value is known.
pub(super) struct Condition {
    pub span: Span,
    /// The operands of `or else`, each as the operands of `and then`.
    pub any: Vec<Vec<Expr>>,
}

impl Condition {
    pub fn first(&self) -> Expr {
        self.any[0][0].clone()
    }

    fn is_plain(&self) -> bool {
        self.any.len() == 1 && self.any[0].len() == 1
    }
}

struct Flag {
    name: Name,
    /// The formulas `name`, `¬name`, `true` and `false`.
    is_up: Expr,
    is_down: Expr,
    up: Expr,
    down: Expr,
}

impl Flag {
    fn assigned(&self, value: &Expr, span: Span) -> Statement {
        Statement { span, kind: Kind::Assign(vec![(self.is_up.clone(), value.clone())]) }
    }

    /// `flag := a; if flag then flag := b fi; if ¬flag then flag := c fi` for `a and then b or else c`
    fn evaluating(&self, condition: &Condition) -> Statement {
        let in_turn = |guard: &Expr, mut parts: Vec<Statement>| {
            let others = parts.split_off(1);
            parts.extend(others.into_iter().map(|it| only_if(guard, it)));
            sequence(parts)
        };
        let all = |operands: &Vec<Expr>| {
            in_turn(&self.is_up, operands.iter().map(|it| self.assigned(it, it.span)).collect())
        };
        in_turn(&self.is_down, condition.any.iter().map(all).collect())
    }

    /// Makes each `break` assign `value`, and runs what follows it only if `goes_on`.
    fn replace_breaks(&self, statement: &mut Statement, value: &Expr, goes_on: &Expr) {
        match &mut statement.kind {
            Kind::Break => *statement = self.assigned(value, statement.span),
            Kind::Sequence(parts) => {
                let (mut stretches, mut stretch) = (Vec::new(), Vec::new());
                for mut part in std::mem::take(parts) {
                    let may_break = has_break(&mut part);
                    self.replace_breaks(&mut part, value, goes_on);
                    stretch.push(part);
                    stretches.extend(may_break.then(|| std::mem::take(&mut stretch)));
                }
                stretches.extend((!stretch.is_empty()).then_some(stretch));
                *parts = stretches.remove(0);
                parts.extend(stretches.into_iter().map(|it| only_if(goes_on, sequence(it))));
            }
            _ => {
                for part in parts_in_the_same_loop(statement) {
                    self.replace_breaks(part, value, goes_on);
                }
            }
        }
    }

    fn around(self, span: Span, kind: Kind) -> Kind {
        Kind::Flagged(self.name, Statement { span, kind }.into())
    }
}

fn parts_in_the_same_loop(statement: &mut Statement) -> Vec<&mut Statement> {
    match &mut statement.kind {
        Kind::Sequence(parts) => parts.iter_mut().collect(),
        Kind::If { then, otherwise, .. } => vec![then, otherwise],
        Kind::Flagged(_, body) | Kind::Atomic(body) | Kind::Await(_, body) => vec![body],
        _ => Vec::new(),
    }
}

fn has_break(statement: &mut Statement) -> bool {
    matches!(statement.kind, Kind::Break)
        || parts_in_the_same_loop(statement).into_iter().any(has_break)
}

fn sequence(mut parts: Vec<Statement>) -> Statement {
    if parts.len() == 1 {
        return parts.remove(0);
    }
    let starts = parts.iter().map(|it| it.span.start).min().unwrap_or_default();
    let ends = parts.iter().map(|it| it.span.end).max().unwrap_or_default();
    Statement { span: Span { start: starts, end: ends }, kind: Kind::Sequence(parts) }
}

fn only_if(guard: &Expr, then: Statement) -> Statement {
    let (span, guard) = (then.span, guard.clone());
    let otherwise = Statement { span, kind: Kind::Nil }.into();
    Statement { span, kind: Kind::If { guard, then: then.into(), otherwise } }
}

impl Parser<'_> {
    /// Its name is no word of the source, so it hides nothing.
    fn flag(&self, stem: &str, span: Span) -> Made<Flag> {
        let words =
            self.words.get_or_init(|| self.text.split(|it| !is_name_character(it)).collect());
        let text = loop {
            self.flags.set(self.flags.get() + 1);
            let text = format!("{stem}{}", self.flags.get());
            if !words.contains(text.as_str()) {
                break text;
            }
        };
        let is_up = self.node(span, Form::Name(text.clone()))?;
        Ok(Flag {
            name: Name { text, span },
            is_down: self.node(span, Form::Builtin("not", vec![is_up.clone()]))?,
            up: self.node(span, Form::Builtin("true", Vec::new()))?,
            down: self.node(span, Form::Builtin("false", Vec::new()))?,
            is_up,
        })
    }

    /// `flag := condition; if flag then … else … fi`
    pub(super) fn branching(
        &self,
        span: Span,
        condition: Condition,
        [then, otherwise]: [Box<Statement>; 2],
    ) -> Made<Kind> {
        if condition.is_plain() {
            return Ok(Kind::If { guard: condition.first(), then, otherwise });
        }
        let flag = self.flag("guard", condition.span)?;
        let kind = Kind::If { guard: flag.is_up.clone(), then, otherwise };
        let parts = vec![flag.evaluating(&condition), Statement { span, kind }];
        Ok(flag.around(span, Kind::Sequence(parts)))
    }

    /// `repeat going := condition; if going then body fi until ¬going`
    pub(super) fn while_loop(&self, span: Span, condition: Condition, mut it: Loop) -> Made<Kind> {
        if condition.is_plain() && !has_break(&mut it.body) {
            return Ok(Kind::While(it));
        }
        let going = self.flag("going", condition.span)?;
        going.replace_breaks(&mut it.body, &going.down, &going.is_up);
        let body = sequence(vec![going.evaluating(&condition), only_if(&going.is_up, *it.body)]);
        let it = Loop { guard: going.is_down.clone(), body: body.into(), ..it };
        Ok(going.around(span, Kind::Repeat(it)))
    }

    /// `repeat done := false; body; if ¬done then done := condition fi until done`
    pub(super) fn repeat_loop(&self, span: Span, condition: Condition, mut it: Loop) -> Made<Kind> {
        let may_break = has_break(&mut it.body);
        if condition.is_plain() && !may_break {
            return Ok(Kind::Repeat(it));
        }
        let done = self.flag("done", condition.span)?;
        done.replace_breaks(&mut it.body, &done.up, &done.is_down);
        let test = done.evaluating(&condition);
        let parts = match may_break {
            true => vec![done.assigned(&done.down, span), *it.body, only_if(&done.is_down, test)],
            false => vec![*it.body, test],
        };
        let it = Loop { guard: done.is_up.clone(), body: sequence(parts).into(), ..it };
        Ok(done.around(span, Kind::Repeat(it)))
    }
}
