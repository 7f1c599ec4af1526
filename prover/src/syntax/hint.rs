//! Hints: `by LAW(name: value), LAW twice using FACT`.

use super::ast::{Citation, Expr, Form, Hint};
use super::formula::COMPARISONS;
use super::token::skip;
use super::{Commas, Parsed, Parser};
use nom::Parser as _;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::separated_list1;
use nom::sequence::{delimited, preceded, separated_pair};

/// The length of `input` up to the first line end with no bracket open, unless the hint cannot end
/// there: after a comma, or next to `using`.
fn extent(input: &str) -> usize {
    let (mut open, mut in_comment, mut end_of_code) = (0_usize, false, 0);
    for (at, character) in input.char_indices() {
        match character {
            '\n' if open == 0 && !goes_on(&input[..end_of_code], &input[at..]) => return at,
            '\n' => in_comment = false,
            _ if in_comment => {}
            '#' => in_comment = true,
            '(' | '[' | '{' => open += 1,
            ')' | ']' | '}' => open = open.saturating_sub(1),
            _ => {}
        }
        if !in_comment && !character.is_whitespace() {
            end_of_code = at + character.len_utf8();
        }
    }
    input.len()
}

fn goes_on(before: &str, after: &str) -> bool {
    before.ends_with(',') || before.ends_with(" using") || skip(after).starts_with("using ")
}

impl<'a> Parser<'a> {
    pub(super) fn hint(&self, input: &'a str) -> Parsed<'a, Hint> {
        let (after_by, _) = self.token(&["by"])(input)?;
        let (line, following) = after_by.split_at(extent(after_by));
        let citations = || separated_list1(self.token(&[","]), |input| self.citation(input));
        let laws = alt((self.maybe(&["?"]).map(|_| Vec::new()), citations()));
        let (rest, (laws, using)) =
            (laws, opt(preceded(self.token(&["using"]), citations()))).parse(line)?;
        if !skip(rest).is_empty() {
            return self.expect(rest, "the end of the line");
        }
        Ok((
            following,
            Hint { span: self.span(input, rest), laws, using: using.unwrap_or_default() },
        ))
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
