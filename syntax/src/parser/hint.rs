//! Hints: `by LAW(name: value), LAW twice using FACT`.

use super::formula::COMPARISONS;
use super::token::{first, skip};
use super::{Commas, Parsed, Parser};
use crate::ast::{Citation, Expr, Form, Hint, Name};
use crate::limits::CITATIONS;
use nom::Parser as _;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::separated_list1;
use nom::sequence::{delimited, preceded, separated_pair};

/// The length of `input` up to the first line end with no bracket open, unless the hint cannot end
/// there: after a comma, or next to `using`.
pub(super) fn extent(input: &str) -> usize {
    let (mut open, mut end_of_code, mut at) = (0_usize, 0, 0);
    while let Some(character) = input[at..].chars().next() {
        let rest = &input[at..];
        match character {
            '#' => at += rest.find('\n').unwrap_or(rest.len()),
            '\n' if open == 0 && !goes_on(&input[..end_of_code], rest) => return at,
            '\n' => at = input.len() - skip(rest).len(),
            ' ' => at += 1,
            _ => {
                open += usize::from("([{".contains(character));
                open = open.saturating_sub(usize::from(")]}".contains(character)));
                at += character.len_utf8();
                end_of_code = at;
            }
        }
    }
    input.len()
}

fn goes_on(before: &str, after: &str) -> bool {
    let last_word = before.rsplit([' ', '\n']).next();
    before.ends_with(',') || last_word == Some("using") || first(skip(after)) == "using"
}

impl<'a> Parser<'a> {
    pub(super) fn hint(&self, input: &'a str) -> Parsed<'a, Hint> {
        let (after_by, _) = self.token(&["by"])(input)?;
        let (line, following) = after_by.split_at(extent(after_by));
        let citations = || |input| self.citations(input);
        let laws = alt((
            self.maybe(&["?"]).map(|_| (Vec::new(), None)),
            |input| self.induction(input),
            citations().map(|laws| (laws, None)),
        ));
        let (rest, ((laws, induction), using)) =
            (laws, opt(preceded(self.token(&["using"]), citations()))).parse(line)?;
        if !self.skip(rest).is_empty() {
            return self.expect(rest, "the end of the line");
        }
        let hint = Hint {
            span: self.span(input, rest),
            laws,
            induction,
            using: using.unwrap_or_default(),
        };
        let cited = hint.laws.iter().chain(&hint.using).map(|it| 1 + it.arguments.len());
        self.within(CITATIONS, cited.sum(), hint.span)?;
        Ok((following, hint))
    }

    /// `induction(n)`. An argument of a law would have a colon.
    fn induction(&self, input: &'a str) -> Parsed<'a, (Vec<Citation>, Option<Name>)> {
        self.maybe(&["induction"])(input)?;
        let variable = delimited(self.maybe(&["("]), |it| self.maybe_name(it), self.maybe(&[")"]));
        let (rest, (name, variable)) = (|input| self.name(input), variable).parse(input)?;
        Ok((rest, (vec![Citation { name, arguments: Vec::new(), times: 1 }], Some(variable))))
    }

    fn citations(&self, input: &'a str) -> Parsed<'a, Vec<Citation>> {
        separated_list1(self.token(&[","]), |input| self.citation(input)).parse(input)
    }

    /// What follows `using` in a procedure.
    pub(super) fn facts(&self, input: &'a str) -> Parsed<'a, Vec<Citation>> {
        let (rest, facts) = self.citations(input)?;
        let cited = facts.iter().map(|it| 1 + it.arguments.len());
        self.within(CITATIONS, cited.sum(), self.span(input, rest)).map(|()| (rest, facts))
    }

    fn citation(&self, input: &'a str) -> Parsed<'a, Citation> {
        let (rest, name) = self.fact_name(input)?;
        let argument = separated_pair(
            |input| self.name(input),
            self.token(&[":"]),
            |input| self.argument(input),
        );
        let arguments = separated_list1(self.token(&[","]), argument);
        let (rest, arguments) =
            opt(delimited(self.maybe(&["("]), arguments, self.token(&[")"]))).parse(rest)?;
        let (rest, times) =
            self.lookup(rest, &[(&["twice"], 2), (&["thrice"], 3)]).unwrap_or((rest, 1));
        Ok((rest, Citation { name, arguments: arguments.unwrap_or_default(), times }))
    }

    fn argument(&self, input: &'a str) -> Parsed<'a, Expr> {
        match self.lookup(input, COMPARISONS) {
            Ok((rest, operator)) => self.finish(input, rest, Form::Ordering(operator)),
            Err(_) => self.anything(input, Commas::Separate),
        }
    }
}
