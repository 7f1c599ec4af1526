//! The outer structure: declarations, theorems, proofs and types.

use super::command::{RELATIONS, SYNC, SYNCHRONISATIONS};
use super::token::first;
use super::{Commas, Parsed, Parser};
use crate::ast::{
    Abbreviation, Argument, Claim, Definition, Item, Layer, Name, Param, Step, Theorem, Type,
    Variable,
};
use crate::limits::ASSUMPTIONS;
use nom::Parser as _;
use nom::combinator::opt;
use nom::multi::{many0, many1, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, separated_pair};
use std::sync::Arc;

const LAYERS: &[(&[&str], Layer)] =
    &[(&["axiom"], Layer::Axiom), (&["definition"], Layer::Definition), (&["base"], Layer::Base)];

const TYPE_STARTS: &[&str] =
    &["bool", "int", "set", "array", "cmd", "pred", "rel", "state", "val", "var", "expr", "'"];

impl<'a> Parser<'a> {
    /// The name of the theory, and its imports.
    pub(super) fn header(&self, input: &'a str) -> Parsed<'a, (Name, Vec<Name>)> {
        let theory = preceded(self.token(&["theory"]), |input| self.name(input));
        (theory, |input| self.imports(input)).parse(input)
    }

    pub(super) fn imports(&self, input: &'a str) -> Parsed<'a, Vec<Name>> {
        let names = separated_list1(self.maybe(&[","]), |input| self.name(input));
        many0(preceded(self.maybe(&["imports"]), names)).map(|it| it.concat()).parse(input)
    }

    pub(super) fn item(&self, input: &'a str) -> Parsed<'a, Item> {
        self.memo.take();
        self.prefixes.begin_item(self.offset(input));
        let groups = |input| self.groups(input, Self::name);
        if self.maybe(&["procedure", "partial", "atomic"])(input).is_ok() {
            return self.procedure(input).map(|(rest, it)| (rest, Item::Procedure(it)));
        }
        if let Ok((rest, (ghost, _))) =
            (opt(self.maybe(&["ghost"])), self.maybe(&["var"])).parse(input)
        {
            let is_ghost = ghost.is_some();
            let (rest, typed) = self.typed(rest, Self::variable)?;
            let variable = |((name, is_family), ty)| Variable { name, is_family, is_ghost, ty };
            return Ok((rest, Item::Variables(typed.into_iter().map(variable).collect())));
        }
        if let Ok((rest, _)) = self.maybe(&["const"])(input) {
            return groups.map(Item::Constants).parse(rest);
        }
        if let Ok((rest, _)) = self.maybe(&["constant"])(input) {
            return self
                .groups(rest, Self::any_word)
                .map(|(rest, names)| (rest, Item::Builtins(names)));
        }
        if let Ok((rest, layer)) = self.lookup(input, LAYERS) {
            return self.claim(rest).map(|(rest, claim)| (rest, Item::Given(layer, claim)));
        }
        if let Ok((rest, _)) = self.maybe(&["def"])(input) {
            let ty = opt(preceded(self.maybe(&[":"]), |input| self.ty(input)));
            let body =
                preceded(self.token(&["="]), |input| self.anything(input, Commas::JoinFrames));
            let variant = |input| self.sum(input, Commas::Separate);
            let variant = opt(preceded(self.maybe(&["decreases"]), variant));
            let (rest, (name, params, ty, variant, body)) =
                (|it| self.name(it), |it| self.params(it), ty, variant, body).parse(rest)?;
            let span = self.span(input, rest);
            return Ok((
                rest,
                Item::Definition(Definition { span, name, params, ty, variant, body }),
            ));
        }
        let (rest, _) = self.maybe(&["theorem", "law", "lemma"])(input)?;
        self.theorem(rest).map(|(rest, theorem)| (rest, Item::Theorem(theorem)))
    }

    /// `x`, or the family `m[int]`.
    fn variable(&self, input: &'a str) -> Parsed<'a, (Name, bool)> {
        let (rest, name) = self.name(input)?;
        let Ok((rest, _)) = self.maybe(&["["])(rest) else { return Ok((rest, (name, false))) };
        let (rest, _) = (self.token(&["int"]), self.token(&["]"])).parse(rest)?;
        Ok((rest, (name, true)))
    }

    /// `a, b : T, c : U`
    pub(super) fn typed<T>(
        &self,
        input: &'a str,
        item: fn(&Self, &'a str) -> Parsed<'a, T>,
    ) -> Parsed<'a, Vec<(T, Type)>> {
        let items = separated_list1(self.token(&[","]), |input| item(self, input));
        let group = separated_pair(items, self.token(&[":"]), |input| self.ty(input));
        let (rest, groups) = separated_list1(self.maybe(&[","]), group).parse(input)?;
        let typed = groups
            .into_iter()
            .flat_map(|(items, ty)| items.into_iter().map(move |item| (item, ty.clone())));
        Ok((rest, typed.collect()))
    }

    fn groups(
        &self,
        input: &'a str,
        name: fn(&Self, &'a str) -> Parsed<'a, Name>,
    ) -> Parsed<'a, Vec<Param>> {
        let (rest, typed) = self.typed(input, name)?;
        Ok((rest, typed.into_iter().map(|(name, ty)| Param { name, ty }).collect()))
    }

    fn params(&self, input: &'a str) -> Parsed<'a, Vec<Param>> {
        let groups = opt(|input| self.groups(input, Self::name));
        let (rest, params) =
            opt(delimited(self.maybe(&["("]), groups, self.token(&[")"]))).parse(input)?;
        Ok((rest, params.flatten().unwrap_or_default()))
    }

    pub(super) fn ty(&self, input: &'a str) -> Parsed<'a, Type> {
        let (rest, from) = self.nested(input, || self.type_atom(input))?;
        let Ok((rest, _)) = self.maybe(&["->", "→"])(rest) else { return Ok((rest, from)) };
        let (rest, to) = self.nested(rest, || self.ty(rest))?;
        Ok((rest, Type::Function(Arc::new(from), Arc::new(to))))
    }

    /// The ` : T` of `(e : T)`. The space and the name of a type tell it from a frame.
    pub(super) fn annotation(&self, input: &'a str) -> Parsed<'a, Type> {
        let (rest, _) = self.maybe(&[":"])(input)?;
        let start = rest.trim_start_matches([' ', '(']);
        if !input.starts_with(' ') || !TYPE_STARTS.contains(&first(start)) {
            return Err(nom::Err::Error(()));
        }
        let (rest, ty) = self.ty(rest)?;
        self.maybe(&[")"])(rest).map(|_| (rest, ty))
    }

    fn type_atom(&self, input: &'a str) -> Parsed<'a, Type> {
        if let Ok((rest, _)) = self.maybe(&["("])(input) {
            let (rest, (ty, _)) = (|input| self.ty(input), self.token(&[")"])).parse(rest)?;
            return Ok((rest, ty));
        }
        if let Ok((rest, _)) = self.maybe(&["'"])(input) {
            return self.name(rest).map(|(rest, name)| (rest, Type::Param(name)));
        }
        let (rest, name) = self.any_word(input)?;
        let Ok((rest, _)) = self.maybe(&["<"])(rest) else { return Ok((rest, Type::Named(name))) };
        let (rest, element) = self.ty(rest)?;
        // One character, not one token: `set<set<int>>` ends in `>>`.
        let Some(rest) = self.skip(rest).strip_prefix('>') else { return self.expect(rest, ">") };
        Ok((rest, Type::Applied(name, Arc::new(element))))
    }

    pub(super) fn claim(&self, input: &'a str) -> Parsed<'a, Claim> {
        let statement = |input| self.anything(input, Commas::JoinFrames);
        let operator = |input| {
            self.lookup(input, SYNCHRONISATIONS).or_else(|_| self.expect(input, "`∥`, `⋒` or `∧`"))
        };
        let operators = preceded(
            (self.maybe(&["for"]), self.token(SYNC), self.token(&["in"])),
            separated_list0(self.maybe(&[","]), operator),
        );
        let (rest, (name, params, operators)) =
            (|input| self.fact_name(input), |input| self.params(input), opt(operators))
                .parse(input)?;
        let (rest, is_also_partial) =
            match (self.maybe(&["also"]), self.token(&["partial"])).parse(rest) {
                Ok((rest, _)) if operators.is_none() => (rest, true),
                _ => (rest, false),
            };
        let assumption =
            separated_pair(|input| self.fact_name(input), self.token(&[":"]), statement);
        let (rest, assumes) = many0(preceded(self.token(&["assumes"]), assumption)).parse(rest)?;
        self.within(ASSUMPTIONS, assumes.len(), name.span)?;
        let opening: &[&str] = if assumes.is_empty() { &[":", "shows"] } else { &["shows"] };
        let (rest, shows) = preceded(self.token(opening), statement).parse(rest)?;
        let operators = operators.unwrap_or_default();
        Ok((rest, Claim { name, params, operators, is_also_partial, assumes, shows }))
    }

    fn theorem(&self, input: &'a str) -> Parsed<'a, Theorem> {
        let (rest, claim) = self.claim(input)?;
        let Ok((rest, _)) = self.token(&["proof"])(rest) else {
            let (rest, hint) = self.hint(rest)?;
            let (span, argument) = (self.span(input, rest), Argument::Hint(hint));
            let (abbreviations, subproofs) = Default::default();
            return Ok((rest, Theorem { span, claim, abbreviations, subproofs, argument }));
        };
        let (rest, abbreviations) = many0(|input| self.abbreviation(input)).parse(rest)?;
        let subproof =
            preceded(self.maybe(&["have"]), |input| self.nested(input, || self.theorem(input)));
        let (rest, (subproofs, argument, _)) =
            (many0(subproof), |input| self.argument_of_proof(input), self.token(&["qed"]))
                .parse(rest)?;
        Ok((
            rest,
            Theorem { span: self.span(input, rest), claim, abbreviations, subproofs, argument },
        ))
    }

    /// `let` is no keyword: a calculation cannot start with two names.
    fn abbreviation(&self, input: &'a str) -> Parsed<'a, Abbreviation> {
        let (rest, name) =
            preceded(self.maybe(&["let"]), |input| self.maybe_name(input)).parse(input)?;
        let ty = opt(preceded(self.maybe(&[":"]), |input| self.ty(input)));
        let body = preceded(self.token(&["="]), |input| self.anything(input, Commas::JoinFrames));
        let (rest, (ty, body)) = (ty, body).parse(rest)?;
        Ok((rest, Abbreviation { name, ty, body }))
    }

    fn argument_of_proof(&self, input: &'a str) -> Parsed<'a, Argument> {
        if self.maybe(&["by"])(input).is_ok() {
            return self.hint(input).map(|(rest, hint)| (rest, Argument::Hint(hint)));
        }
        let relation = |input| {
            self.lookup(input, RELATIONS).or_else(|_| self.expect(input, "`≽ by` or `= by`"))
        };
        let step = (relation, |input| self.hint(input), |input| self.command(input));
        let steps = many1(step.map(|(relation, hint, result)| Step { relation, hint, result }));
        let (rest, (first, steps)) = (|input| self.command(input), steps).parse(input)?;
        Ok((rest, Argument::Calculation { first, steps }))
    }
}
