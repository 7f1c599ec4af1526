//! Printing a term as the language writes it.
//!
//! A set of states is a function of one state and a relation a function of two. Where the context
//! fixes that type, the states are left implicit: `λ s t . x(t) = x(s)` prints as `x' = x`.

use super::annotation::annotate;
use super::notation::{ATOM, LOOSEST, PRODUCT, Text, arity, render};
use crate::limits::{PRINTED_BYTES, within};
use crate::{Fault, Term, TermId, Terms, Type, TypeId, declared};

type Printed = Result<Text, Fault>;

/// The name of the implicit state. No parameter can have it.
const STATE: &str = "$σ";

pub(super) struct Printer<'a> {
    pub terms: &'a mut Terms,
    /// The parameters and bound variables in scope. They hide constants of the same name.
    scope: Vec<String>,
    /// The implicit states: before and after.
    states: [TermId; 2],
}

impl<'a> Printer<'a> {
    pub fn new(terms: &'a mut Terms, variables: &[TermId]) -> Result<Self, Fault> {
        let states = [terms.free(STATE, TypeId::STATE)?, terms.free("$σ'", TypeId::STATE)?];
        let scope =
            variables.iter().filter_map(|&free| terms.name(free)).map(String::from).collect();
        Ok(Self { terms, scope, states })
    }

    /// A premise, a conclusion or the body of a definition.
    pub fn whole(&mut self, id: TermId, ty: TypeId) -> Result<String, Fault> {
        let text = self.operand(id, ty)?.text;
        self.terms.meter.keep(text.len()).map(|()| text)
    }

    /// A term in a position whose declared type is `position`.
    pub fn operand(&mut self, id: TermId, position: TypeId) -> Printed {
        let ty = self.terms.type_of(id);
        // A bare type parameter tells the reader nothing, so nothing may be left implicit there.
        let known = !matches!(self.terms.types.get(position), Type::Param(_));
        if let Type::Fun(TypeId::STATE, result) = self.terms.types.get(ty) {
            let is_function = matches!(self.terms.types.get(result), Type::Fun(..));
            if !known || self.captures(id)? || (is_function && ty != TypeId::REL) {
                return self.binder("λ", id, None);
            }
            let applied = self.terms.apply_all(id, &self.states[..1 + usize::from(is_function)])?;
            // Without a prime, a relation looks like a set of states.
            let is_ambiguous = is_function && !self.mentions(applied, &[self.states[1]])?;
            let text = self.term(applied)?.ambiguous_if(is_ambiguous);
            // Primes cannot express every use of the states, such as `r(t, s)`.
            return if text.text.contains(STATE) { self.binder("λ", id, None) } else { Ok(text) };
        }
        let special = match position {
            TypeId::VAR => self.variable(id)?.map(|(text, _)| text),
            TypeId::VARS => self.variables(id)?,
            TypeId::EXPR => {
                self.expression(id)?.map(|(text, _)| text).filter(|it| !it.is_ambiguous)
            }
            _ => None,
        };
        special.map_or_else(|| self.term(id), |text| Ok(text.ambiguous_if(true)))
    }

    /// Refuses what is too long before any of it is written. Each level copies the text below it.
    fn count(&mut self, id: TermId) -> Result<(), Fault> {
        within(self.terms.size(id), PRINTED_BYTES, "bytes in a printed term")?;
        self.terms.meter.spend(20 + self.scope.len() + self.terms.size(id) / 16)
    }

    fn mentions(&mut self, id: TermId, variables: &[TermId]) -> Result<bool, Fault> {
        Ok(self.terms.leaves(&[id], true)?.iter().any(|free| variables.contains(free)))
    }

    /// Whether the term speaks of the implicit states of an enclosing formula.
    fn captures(&mut self, id: TermId) -> Result<bool, Fault> {
        self.mentions(id, &self.states.clone())
    }

    fn term(&mut self, id: TermId) -> Printed {
        self.count(id)?;
        let (head, arguments) = self.terms.spine(id);
        let text = match (self.terms.get(head), self.terms.builtin_name(head), &arguments[..]) {
            (Term::Lam(..), ..) => self.binder("λ", id, None)?,
            (_, Some("forall"), &[body]) => self.binder("∀", body, None)?,
            (_, Some("exists"), &[body]) => self.binder("∃", body, None)?,
            (_, Some("lfp"), &[body]) => self.binder("μ", body, None)?,
            (_, Some("gfp"), &[body]) => self.binder("ν", body, None)?,
            (_, Some("Choice"), &[range, body]) => self.binder("⋁", body, Some(range))?,
            (_, Some("Meet"), &[range, body]) => self.binder("⋀", body, Some(range))?,
            (_, Some("Parallel"), &[range, body]) => self.binder("∥", body, Some(range))?,
            (_, Some(name @ ("set_sum" | "set_filter")), &[body, set]) => {
                self.over_set(name, body, set)?
            }
            (_, Some(name @ ("conj" | "par" | "meet")), &[_, _]) => self.chain(name, id)?,
            _ => self.application(head, arguments)?,
        };
        within(text.text.len(), PRINTED_BYTES, "bytes in a printed term")?;
        Ok(text)
    }

    /// `a ⋒ (b ⋒ c)` needs no parentheses, but `a ⋒ (b ∥ c)` does.
    fn chain(&mut self, name: &str, id: TermId) -> Printed {
        let [left, right] = self.terms.as_call(id, name).ok_or(Fault::IllTyped)?;
        let mut operands = [self.term(left)?, self.term(right)?];
        if self.terms.as_call::<2>(right, name).is_some() {
            operands[1].level = ATOM;
        }
        render(name, &operands).ok_or(Fault::IllTyped)
    }

    /// Takes the implicit states off the arguments, and returns whether the rest needs a prime.
    fn hide_states(&mut self, head: TermId, arguments: &mut Vec<TermId>) -> Result<bool, Fault> {
        let [before, after] = self.states;
        let states = arguments.iter().filter(|argument| self.states.contains(argument)).count();
        let (rest, prime) = match arguments[..] {
            [ref rest @ .., s, t] if states == 2 && [s, t] == [before, after] => (rest, false),
            [ref rest @ .., s] if states == 1 && self.states.contains(&s) => (rest, s == after),
            _ => return Ok(false),
        };
        // The operands of a notation, as in `s = t`, are always written.
        if rest.len() < self.notation(head).and_then(arity).unwrap_or(0) {
            return Ok(false);
        }
        // The prime of `f(a)'` applies to `a` too, so `a` is written without its own.
        if prime && self.terms.leaves(rest, true)?.contains(&before) {
            return Ok(false);
        }
        let rest = rest.iter().map(|&argument| match prime {
            true => self.terms.substitute(argument, &[], &[(after, before)]),
            false => Ok(argument),
        });
        *arguments = rest.collect::<Result<_, _>>()?;
        Ok(prime)
    }

    /// Whether this is code whose expression has the wrong type. It does not get code's notation.
    fn is_ill_typed(&mut self, head: TermId, arguments: &[TermId]) -> Result<bool, Fault> {
        let (expected, expression) = match (self.terms.builtin_name(head), arguments) {
            (Some("assign"), &[name, value]) => (self.variable(name)?.map(|it| it.1), value),
            (Some("conditional" | "while"), &[guard, ..]) => (Some(TypeId::BOOL), guard),
            _ => return Ok(false),
        };
        let found = self.expression(expression)?.map(|it| it.1);
        Ok(expected.zip(found).is_some_and(|(expected, found)| expected != found))
    }

    fn application(&mut self, head: TermId, mut arguments: Vec<TermId>) -> Printed {
        let (notation, is_ill_typed) = (self.notation(head), self.is_ill_typed(head, &arguments)?);
        let prime = self.hide_states(head, &mut arguments)?;
        let mut declared = match notation {
            Some("same" | "equal_commands") if arguments.len() == 2 => self.terms.type_of(head),
            _ => self
                .terms
                .builtin_name(head)
                .and_then(|name| self.terms.scheme(name))
                .unwrap_or(self.terms.type_of(head)),
        };
        let mut operands = Vec::new();
        for &argument in &arguments {
            // A type parameter may stand for a function, and then says nothing of its arguments.
            let (position, rest) = match self.terms.types.get(declared) {
                Type::Fun(position, rest) => (position, rest),
                _ => (declared, declared),
            };
            operands.push(self.operand(argument, position)?);
            declared = rest;
        }
        let name = self.terms.builtin_name(head);
        let types: Vec<_> = arguments.iter().map(|&it| self.terms.type_of(it)).collect();
        let is_ambiguous =
            name.is_some_and(|name| annotate(self.terms, name, &types, &mut operands));
        let mut text = match is_ill_typed {
            true if self.terms.builtin_name(head) == Some("while") => {
                // The bare keyword would start a loop.
                Text::new("builtin.while".into(), ATOM).call(&operands)
            }
            true => self.name(head).call(&operands),
            false => self.apply(head, &operands),
        };
        if prime {
            text = Text::new(text.at(ATOM - 1) + "'", ATOM - 1);
        }
        // Braces around what is not a state's property are first of all a finite set.
        let is_braced = match (name, &arguments[..]) {
            (Some("assert"), &[set]) => {
                matches!(self.terms.get(set), Term::Lam(_, body) if self.terms.is_closed(body))
            }
            (Some("conditional"), _) => operands.iter().skip(1).all(|it| it.is_ambiguous),
            _ => name == Some("add"),
        };
        Ok(text.ambiguous_if(is_ambiguous || is_braced))
    }

    /// The key of a constant in the table of notations. Equality has one for each use.
    fn notation(&self, head: TermId) -> Option<&'static str> {
        let name = self.terms.builtin_name(head)?;
        // A choice between two commands by a formula must not pass for the conditional of code.
        if name == "if_else" && !self.chooses_between_values(head) {
            return None;
        }
        let ("equal", Type::Fun(side, _)) = (name, self.terms.types.get(self.terms.type_of(head)))
        else {
            return Some(name);
        };
        Some(match self.terms.types.get(side) {
            Type::Bool => "iff",
            Type::Cmd => "equal_commands",
            Type::Fun(..) => "same",
            _ => name,
        })
    }

    fn chooses_between_values(&self, if_else: TermId) -> bool {
        let types = &self.terms.types;
        let Type::Fun(_, branches) = types.get(self.terms.type_of(if_else)) else { return false };
        matches!(types.get(branches), Type::Fun(branch, _) if types.is_value(branch))
    }

    fn apply(&self, head: TermId, operands: &[Text]) -> Text {
        let notation = self.notation(head).and_then(|name| render(name, operands));
        notation.unwrap_or_else(|| self.name(head).call(operands))
    }

    fn name(&self, id: TermId) -> Text {
        let name = self.terms.name(id).unwrap_or_default();
        let hidden = self.scope.iter().any(|other| other == name);
        let text = match self.terms.get(id) {
            Term::Builtin(..) if hidden || self.terms.is_declared(name) => {
                format!("builtin.{name}")
            }
            Term::Declared(_) if hidden => format!("theory.{name}"),
            Term::Bound(index, _) => format!("${index}"),
            _ => self.terms.as_number(id).map_or(name.into(), ToString::to_string),
        };
        Text::new(text, ATOM)
    }

    fn binder(&mut self, symbol: &str, function: TermId, range: Option<TermId>) -> Printed {
        let whole = range.map_or(vec![function], |range| vec![function, range]);
        let variable = self.enter(function, &whole)?;
        let ty = self.terms.types.show(self.terms.type_of(variable));
        let mut head = format!("{symbol} {} : {ty}", self.name(variable).text);
        if let Some(set) = range.filter(|_| symbol == "∥") {
            head += &format!(" ∈ {}", self.term(set)?.at(ATOM - 1));
        } else if let Some(range) = range {
            let condition = self.terms.apply(range, variable)?;
            if self.terms.as_call::<0>(condition, "true").is_none() {
                head += &format!(" | {}", self.term(condition)?.at(LOOSEST + 1));
            }
        }
        let body = self.terms.apply(function, variable)?;
        let anything = self.terms.types.make(Type::Param(0))?;
        let body = self.operand(body, anything)?;
        self.scope.pop();
        Ok(Text::new(format!("{head} . {}", body.text), LOOSEST)
            .ambiguous_if(symbol == "λ" && body.is_ambiguous))
    }

    /// `∑ j ∈ set . body`, or `{j ∈ set | body}`.
    fn over_set(&mut self, name: &str, function: TermId, set: TermId) -> Printed {
        let mut range = self.term(set)?;
        if range.is_ambiguous {
            let ty = self.terms.types.show(self.terms.type_of(set));
            range = Text::new(format!("({} : {ty})", range.text), ATOM);
        }
        let variable = self.enter(function, &[function])?;
        let head = format!("{} ∈ {}", self.name(variable).text, range.at(ATOM - 1));
        let body = self.terms.apply(function, variable)?;
        let body = self.term(body)?;
        self.scope.pop();
        Ok(match name {
            "set_sum" => Text::new(format!("∑ {head} . {}", body.at(PRODUCT)), LOOSEST),
            _ => Text::new(format!("{{{head} | {}}}", body.text), ATOM),
        })
    }

    /// Brings into scope a variable for the argument of `function`. It keeps its author's name
    /// unless that would capture a variable of `within`. Any other name hides nothing.
    pub fn enter(&mut self, function: TermId, within: &[TermId]) -> Result<TermId, Fault> {
        let Type::Fun(ty, _) = self.terms.types.get(self.terms.type_of(function)) else {
            return Err(Fault::IllTyped);
        };
        let fallback = if ty == TypeId::STATE { "s" } else { "k" };
        let stem = self.terms.binder_name(function).unwrap_or(fallback).to_string();
        let (mut name, mut suffix) = (stem.clone(), self.scope.len());
        let free =
            if self.scope.contains(&name) { self.terms.leaves(within, true)? } else { vec![] };
        let captures = free.iter().any(|&variable| self.terms.name(variable) == Some(&name));
        let is_kept = self.terms.is_named_lambda(function) && !captures;
        let is_constant =
            |terms: &Terms, name: &str| terms.is_declared(name) || terms.scheme(name).is_some();
        while !is_kept && (self.scope.contains(&name) || is_constant(self.terms, &name)) {
            self.terms.meter.spend(20 + self.scope.len())?;
            (name, suffix) = (format!("{stem}{suffix}"), suffix + 1);
        }
        let variable = self.terms.free(&name, ty)?;
        self.scope.push(name);
        Ok(variable)
    }

    /// The name of a declared variable or of an element of a family, with the type of its values.
    fn variable(&mut self, id: TermId) -> Result<Option<(Text, TypeId)>, Fault> {
        // An index that depends on the implicit state would print like a second read.
        if let Some([slot, index]) = self.terms.as_call(id, "element")
            && let Some((family, ty)) = declared::family_in(self.terms, slot)
            && !self.captures(index)?
        {
            return Ok(render("select", &[self.name(family), self.term(index)?]).zip(Some(ty)));
        }
        Ok(declared::named_by(self.terms, id).map(|(variable, ty)| (self.name(variable), ty)))
    }

    /// A set of variables that is written out. A family in it stands for all its elements.
    fn variables(&mut self, id: TermId) -> Result<Option<Text>, Fault> {
        self.count(id)?;
        if let Some([inner]) = self.terms.as_call(id, "compl") {
            let complement = self.name(self.terms.spine(id).0);
            return Ok(self.variables(inner)?.map(|inner| complement.call(&[inner])));
        }
        if let Some([left, right]) = self.terms.as_call(id, "union") {
            if let Some([slot]) = self.terms.as_call(left, "elements")
                && let Some((family, _)) = declared::family_in(self.terms, slot)
            {
                let first = self.name(family);
                return Ok(self.variables(right)?.and_then(|rest| render("add", &[first, rest])));
            }
            let sides = self.variables(left)?.zip(self.variables(right)?);
            return Ok(sides.and_then(|(left, right)| render("union", &[left, right])));
        }
        let Some([first, rest]) = self.terms.as_call(id, "add") else {
            return Ok(self.terms.as_call::<0>(id, "none").and_then(|_| render("none", &[])));
        };
        let first = self.operand(first, TypeId::VAR)?;
        Ok(self.variables(rest)?.and_then(|rest| render("add", &[first, rest])))
    }

    /// A program expression with its type, if it is well typed and the text shows its whole shape.
    fn expression(&mut self, id: TermId) -> Result<Option<(Text, TypeId)>, Fault> {
        self.count(id)?;
        let (head, arguments) = self.terms.spine(id);
        let is_leaf = |&id: &TermId| !matches!(self.terms.get(id), Term::App(..) | Term::Lam(..));
        let is_constant = |&id: &TermId| self.terms.as_call::<1>(id, "lit").is_some();
        // An operator on constants alone would print like the one constant that is its result.
        let is_operation =
            arguments.first().is_some_and(is_leaf) && !arguments[1..].iter().all(is_constant);
        Ok(match (self.terms.builtin_name(head), &arguments[..]) {
            (Some("variable"), &[name]) => self.variable(name)?,
            (Some("lit"), &[value]) if !self.captures(value)? => {
                Some((self.term(value)?, self.terms.type_of(value)))
            }
            (Some("op1" | "op2" | "op3"), &[operator, ref operands @ ..]) if is_operation => {
                let (mut texts, mut types) = (Vec::new(), Vec::new());
                let mut ty = self.terms.type_of(operator);
                for &operand in operands {
                    match (self.expression(operand)?, self.terms.types.get(ty)) {
                        (Some((text, found)), Type::Fun(from, to)) if found == from => {
                            within(text.text.len(), PRINTED_BYTES, "bytes in a printed term")?;
                            texts.push(text);
                            types.push(from);
                            ty = to;
                        }
                        _ => return Ok(None),
                    }
                }
                let name = self.terms.builtin_name(operator);
                let is_ambiguous =
                    name.is_some_and(|name| annotate(self.terms, name, &types, &mut texts));
                Some((self.apply(operator, &texts).ambiguous_if(is_ambiguous), ty))
            }
            _ => None,
        })
    }
}
