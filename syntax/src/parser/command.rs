//! Commands, from the loosest operator to the tightest.

use super::{Commas, Grammar, Parsed, Parser};
use crate::ast::{Binder, Expr, Form, Relation};
use nom::Parser as _;
use nom::combinator::{not, opt};
use nom::multi::{many0, separated_list1};
use nom::sequence::{delimited, preceded, terminated};

pub(super) const RELATIONS: &[(&[&str], Relation)] = &[
    (&["≽", "⊑", ">="], Relation::RefinedBy),
    (&["≼", "⊒", "<="], Relation::Refines),
    (&["="], Relation::Equals),
];

pub(super) const SYNC: &[&str] = &["⊗", "<*>"];

pub(super) const SYNCHRONISATIONS: &[(&[&str], &str)] =
    &[(&["⋒", "&&"], "conj"), (&["∥", "||"], "par"), (&["∧", "/\\"], "meet")];

const ITERATIONS: &[(&[&str], &str)] =
    &[(&["*"], "fin_iter"), (&["ω", "omega"], "omega_iter"), (&["∞", "inf"], "inf_iter")];

const CONSTANTS: &[(&[&str], &str)] = &[
    (&["nil"], "nil"),
    (&["magic"], "magic"),
    (&["abort"], "abort"),
    (&["skip"], "skip"),
    (&["chaos"], "chaos"),
    (&["term"], "term"),
    (&["idle"], "idle"),
];

const PREFIXES: &[(&[&str], &str)] = &[
    (&["rely"], "rely"),
    (&["guar"], "guar"),
    (&["opt"], "opt"),
    (&["τ", "test"], "test"),
    (&["π", "pgm"], "pgm"),
    (&["ε", "env"], "env"),
];

/// A constant, and the spellings of the bracket that closes its operand.
type Bracketed = (&'static str, &'static [&'static str]);

const BRACKETS: &[(&[&str], Bracketed)] = &[
    (&["{"], ("assert", &["}"])),
    (&["["], ("spec", &["]"])),
    (&["⌈", "[|"], ("partial_spec", &["⌉", "|]"])),
];

const FAMILIES: &[(&[&str], Binder)] = &[
    (&["⋁", "\\/"], Binder::Choice),
    (&["⋀", "/\\"], Binder::Meet),
    (&["∥", "||"], Binder::Parallel),
];

const FIXED_POINTS: &[(&[&str], Binder)] =
    &[(&["μ", "mu"], Binder::Least), (&["ν", "nu"], Binder::Greatest)];

impl<'a> Parser<'a> {
    pub(super) fn related_commands(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let command = |input| self.read(input, Grammar::Command, commas);
        let (rest, left) = command(input)?;
        match opt((|input| self.lookup(input, RELATIONS), command)).parse(rest)? {
            (rest, Some((relation, right))) => {
                self.finish(input, rest, Form::Related(relation, left, right))
            }
            (rest, None) => Ok((rest, left)),
        }
    }

    pub(super) fn choice(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let (rest, operands) = separated_list1(self.maybe(&["∨", "\\/"]), |input| {
            self.synchronisation(input, commas)
        })
        .parse(input)?;
        Ok((
            rest,
            self.nest_right(operands, |left, right| Form::Builtin("choice", vec![left, right]))?,
        ))
    }

    fn synchronisation(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        // `None` stands for ⊗.
        let operator = |input| match self.maybe(SYNC)(input) {
            Ok((rest, _)) => Ok((rest, None)),
            Err(_) => self.lookup(input, SYNCHRONISATIONS).map(|(rest, name)| (rest, Some(name))),
        };
        let (rest, first) = self.sequence(input, commas)?;
        let (rest, others) = many0((operator, |input| self.sequence(input, commas))).parse(rest)?;
        let Some(&(name, _)) = others.first() else { return Ok((rest, first)) };
        if others.iter().any(|other| other.0 != name) {
            let message = "syntax error: mixing `⋒`, `∥` and `∧` needs parentheses";
            return Err(self.abandon(self.span(input, rest), message));
        }
        let operands = [first].into_iter().chain(others.into_iter().map(|other| other.1)).collect();
        let join = |left, right| match name {
            Some(name) => Form::Builtin(name, vec![left, right]),
            None => Form::Sync(left, right),
        };
        Ok((rest, self.nest_right(operands, join)?))
    }

    fn sequence(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let (rest, operands) =
            separated_list1(self.maybe(&[";"]), |input| self.framed(input, commas)).parse(input)?;
        Ok((
            rest,
            self.nest_right(operands, |left, right| Form::Builtin("seq", vec![left, right]))?,
        ))
    }

    fn framed(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let colon = (not(|input| self.annotation(input)), self.maybe(&[":"]));
        let frame = terminated(|input| self.frame(input, commas), colon);
        let (rest, Some(frame)) = opt(frame).parse(input)? else {
            return self.iteration(input, commas);
        };
        let (rest, body) = self.nested(rest, || self.framed(rest, commas))?;
        self.finish(input, rest, Form::Builtin("frame", vec![frame, body]))
    }

    /// `x,y`, or a set of variables.
    fn frame(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let (rest, first) = self.set_or_simple(input, "a command")?;
        let (rest, first) = self.indexed(input, rest, first)?;
        if commas == Commas::Separate {
            return Ok((rest, first));
        }
        let member = |input| {
            let (rest, name) = self.simple(input, "a name")?;
            self.indexed(input, rest, name)
        };
        let (rest, others) = many0(preceded(self.maybe(&[","]), member)).parse(rest)?;
        if others.is_empty() {
            return Ok((rest, first));
        }
        self.finish(input, rest, Form::Set([first].into_iter().chain(others).collect()))
    }

    /// `name`, which was read from `start`, with the `[j]` that follows it, if any.
    fn indexed(&self, start: &'a str, input: &'a str, name: Expr) -> Parsed<'a, Expr> {
        let index = delimited(self.maybe(&["["]), |input| self.formula(input), self.token(&["]"]));
        match opt(index).parse(input)? {
            (rest, Some(index)) => {
                self.finish(start, rest, Form::Builtin("select", vec![name, index]))
            }
            (rest, None) => Ok((rest, name)),
        }
    }

    fn iteration(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let (mut rest, mut command) = self.command_atom(input, commas)?;
        while let Ok((after, _)) = self.maybe(&["^"])(rest) {
            let (after, name) = self
                .lookup(after, ITERATIONS)
                .or_else(|_| self.expect(after, "`*`, `ω` or `∞`"))?;
            (rest, command) = self.finish(input, after, Form::Builtin(name, vec![command]))?;
        }
        Ok((rest, command))
    }

    fn command_atom(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let body = |input| self.read(input, Grammar::Command, commas);
        if let Ok((rest, binder)) = self.lookup(input, FAMILIES) {
            return self.binder(input, rest, binder, body);
        }
        // `mu` and `nu` are ordinary names unless a binding follows.
        if let Ok((rest, binder)) = self.lookup(input, FIXED_POINTS)
            && (|input| self.maybe_name(input), self.maybe(&[".", ":"])).parse(rest).is_ok()
        {
            return self.binder(input, rest, binder, body);
        }
        if let (rest, Some((name, operands))) = self.notation(input)? {
            return self.finish(input, rest, Form::Builtin(name, operands));
        }
        let (after_name, name) = self.simple(input, "a command")?;
        let (rest, target) = self.indexed(input, after_name, name.clone())?;
        let Ok((rest, _)) = self.maybe(&[":="])(rest) else { return Ok((after_name, name)) };
        let (rest, value) = self.sum(rest, commas)?;
        self.finish(input, rest, Form::Assign(target, value))
    }

    /// A construct that its first token announces, as a constant and its operands.
    fn notation(&self, input: &'a str) -> Parsed<'a, Option<(&'static str, Vec<Expr>)>> {
        let formula = |input| self.formula(input);
        let before = |closing| terminated(|input| self.command(input), self.token(closing));
        let operand = |input| self.set_or_simple(input, "a name or a formula in parentheses");
        let (rest, name, operands) = if let Ok((rest, name)) = self.lookup(input, CONSTANTS) {
            (rest, name, vec![])
        } else if let Ok((rest, name)) = self.lookup(input, PREFIXES) {
            if self.prefixes.takes_formula(self.span(input, rest)) {
                return formula(rest).map(|(rest, operand)| (rest, Some((name, vec![operand]))));
            }
            let (rest, (operand, prime)) = (operand, opt(self.maybe(&["'"]))).parse(rest)?;
            let operand = if prime.is_some() {
                self.node(operand.span, Form::Prime(operand))?
            } else {
                operand
            };
            (rest, name, vec![operand])
        } else if let Ok((rest, (name, closing))) = self.lookup(input, BRACKETS) {
            let (rest, inside) = terminated(formula, self.token(closing)).parse(rest)?;
            (rest, name, vec![inside])
        } else if let Ok((rest, _)) = self.maybe(&["⟨", "<<"])(input) {
            let second = opt(preceded(self.maybe(&[","]), formula));
            let (rest, (first, second, _)) =
                (formula, second, self.token(&["⟩", ">>"])).parse(rest)?;
            let anywhere = self.node(first.span, Form::Builtin("true", vec![]))?;
            (
                rest,
                "atomic_spec",
                second.map_or(vec![anywhere, first.clone()], |second| vec![first, second]),
            )
        } else if let Ok((rest, _)) = self.maybe(&["⟦"])(input) {
            let (rest, (expression, _, value)) =
                (formula, self.token(&["⟧"]), |input| self.value(input)).parse(rest)?;
            (rest, "eval", vec![expression, value])
        } else if let Ok((rest, _)) = self.maybe(&["if"])(input) {
            let (rest, (guard, _, then, otherwise)) =
                (formula, self.token(&["then"]), before(&["else"]), before(&["fi"])).parse(rest)?;
            (rest, "conditional", vec![guard, then, otherwise])
        } else if let Ok((rest, _)) = self.maybe(&["while"])(input) {
            let (rest, (guard, _, body)) =
                (formula, self.token(&["do"]), before(&["od"])).parse(rest)?;
            (rest, "while", vec![guard, body])
        } else {
            return Ok((input, None));
        };
        Ok((rest, Some((name, operands))))
    }

    fn set_or_simple(&self, input: &'a str, what: &'static str) -> Parsed<'a, Expr> {
        if self.maybe(&["{"])(input).is_ok() { self.set(input) } else { self.simple(input, what) }
    }

    /// The `k` of `⟦e⟧k`.
    fn value(&self, input: &'a str) -> Parsed<'a, Expr> {
        match self.number(input) {
            Ok((rest, digits)) => self.finish(input, rest, Form::Number(digits.into())),
            Err(_) => self.simple(input, "a value"),
        }
    }
}
