//! What a reader is shown. It is trusted: a true theorem that prints as another one misleads.

mod annotation;
mod notation;
mod term;

use crate::certificate::{Declaration, Kind};
use crate::limits::with_large_stack;
use crate::names::is_name_character;
use crate::rules::Statement;
use crate::{Error, Fault, Location, Term, TermId, Terms, Theory, Type, TypeId, Types};
use std::collections::BTreeSet;
use term::Printer;

impl Types {
    pub fn show(&self, id: TypeId) -> String {
        match self.get(id) {
            _ if id == TypeId::PRED => "pred".into(),
            _ if id == TypeId::REL => "rel".into(),
            Type::Set(element) => format!("set<{}>", self.show(element)),
            Type::Array(element) => format!("array<{}>", self.show(element)),
            Type::Fun(from, to) => match (self.show(from), self.show(to)) {
                (from, to) if from.contains("->") => format!("({from}) -> {to}"),
                (from, to) => format!("{from} -> {to}"),
            },
            Type::Param(number @ 0..20) => format!("'{}", char::from(b'a' + number as u8)),
            Type::ValueParam(number @ 0..6) => format!("'{}", char::from(b'u' + number as u8)),
            Type::Param(number) => format!("'a{number}"),
            Type::ValueParam(number) => format!("'u{number}"),
            simple => format!("{simple:?}").to_lowercase(),
        }
    }
}

/// These recurse over the term: call them inside [`with_large_stack`] if it may be deep.
impl Terms {
    pub fn show(&mut self, id: TermId) -> Result<String, Fault> {
        let (variables, ty) = (self.free_variables(&[id]), self.type_of(id));
        Ok(Printer::new(self, &variables)?.operand(id, ty)?.text)
    }

    pub fn show_statement(&mut self, name: &str, statement: &Statement) -> Result<String, Fault> {
        let mut text = name.to_string() + &self.show_params(&statement.params)?;
        let mut printer = Printer::new(self, &statement.params)?;
        for &premise in &statement.premises {
            text += &format!("\n  assumes {}", printer.whole(premise, TypeId::BOOL)?);
        }
        text += if statement.premises.is_empty() { ": " } else { "\n  shows " };
        Ok(text + &printer.whole(statement.conclusion, TypeId::BOOL)?)
    }

    pub fn show_declaration(&mut self, declaration: &Declaration) -> Result<String, Fault> {
        let (name, ty) = (&declaration.name, self.types.show(declaration.ty));
        self.meter.keep(name.len() + ty.len())?;
        let mut body = match declaration.kind {
            Kind::Variable => return Ok(format!("var {name} : {ty}")),
            Kind::Family => return Ok(format!("var {name}[int] : {ty}")),
            Kind::Constant => return Ok(format!("const {name} : {ty}")),
            Kind::Definition(body) => body,
        };
        let (mut printer, mut params) = (Printer::new(self, &[])?, Vec::new());
        while matches!(printer.terms.get(body), Term::Lam(from, _) if from != TypeId::STATE) {
            let param = printer.enter(body, &[body])?;
            body = printer.terms.apply(body, param)?;
            params.push(param);
        }
        let ty = printer.terms.type_of(body);
        let body = printer.whole(body, ty)?;
        Ok(format!("def {name}{} : {} = {body}", self.show_params(&params)?, self.types.show(ty)))
    }

    fn show_params(&mut self, params: &[TermId]) -> Result<String, Fault> {
        let mut shown = Vec::new();
        for &param in params {
            let ty = self.types.show(self.type_of(param));
            let text = format!("{} : {ty}", self.name(param).unwrap_or_default());
            self.meter.keep(text.len())?;
            shown.push(text);
        }
        Ok(if shown.is_empty() { String::new() } else { format!(" ({})", shown.join(", ")) })
    }
}

/// A Cyrillic `х` is not `x`, and some letters have no shape at all. So each is pointed out.
fn unusual_letters(text: &str) -> String {
    let is_unusual =
        |it: &char| !it.is_ascii() && is_name_character(*it) && !"τπελμνω".contains(*it);
    let letters = BTreeSet::from_iter(text.chars().filter(is_unusual));
    let line = |&it: &char| format!("note: `{it}` above is the letter U+{:04X}\n", it as u32);
    letters.iter().map(line).collect()
}

impl Theory {
    /// The name and the statement of a fact.
    pub fn show_fact(&mut self, fact: usize) -> Result<String, Error> {
        let name = self.facts()[fact].name.clone();
        let statement = self.statement_as_written(fact).clone();
        with_large_stack(|| self.terms.show_statement(&name, &statement))
            .map_err(|fault| fault.at(Location::Fact(name)))
    }

    /// The declarations, then each theorem with what it rests on.
    pub fn show(&mut self) -> Result<String, Error> {
        with_large_stack(|| {
            let mut text = format!("theory {}\n", self.name());
            for index in 0..self.declarations().len() {
                let declaration = self.declaration_as_written(index).clone();
                let shown = self.terms.show_declaration(&declaration);
                text +=
                    &shown.map_err(|fault| fault.at(Location::Declaration(declaration.name)))?;
                text += "\n";
            }
            for index in self.theorems() {
                let statement = self.show_fact(index)?;
                text += &format!("\ntheorem {statement}\n  {}\n", self.show_verdict(index));
            }
            let notes = self.show_surprises() + &unusual_letters(&text);
            Ok(if notes.is_empty() { text } else { format!("{text}\n{notes}") })
        })
    }

    /// What the exit status means, where the theorems do not show it.
    fn show_surprises(&self) -> String {
        let (theorems, mut notes) = (self.theorems(), String::new());
        if theorems.is_empty() {
            notes += "note: the certificate states no theorem, so it proves nothing\n";
        }
        if self.has_hole() && !theorems.iter().any(|&theorem| self.rests_on_hole(theorem)) {
            notes += "note: the certificate has a hole that no theorem rests on\n";
        }
        notes
    }

    fn show_verdict(&self, theorem: usize) -> String {
        if self.rests_on_hole(theorem) {
            return "NOT PROVED: rests on a hole".into();
        }
        let [axioms, definitions, base] = self.count_foundation(theorem);
        format!("proved; rests on axioms: {axioms}, definitions: {definitions}, base laws: {base}")
    }
}
