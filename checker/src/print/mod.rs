//! What a reader is shown. It is trusted: a true theorem that prints as another one misleads.

mod notation;
mod term;

use crate::certificate::{Declaration, Kind};
use crate::limits::with_large_stack;
use crate::rules::Statement;
use crate::trusted::Layer;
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
        let mut text = name.to_string() + &self.show_params(&statement.params);
        let mut printer = Printer::new(self, &statement.params)?;
        for &premise in &statement.premises {
            text += &format!("\n  assumes {}", printer.operand(premise, TypeId::BOOL)?.text);
        }
        text += if statement.premises.is_empty() { ": " } else { "\n  shows " };
        Ok(text + &printer.operand(statement.conclusion, TypeId::BOOL)?.text)
    }

    pub fn show_declaration(&mut self, declaration: &Declaration) -> Result<String, Fault> {
        let (name, ty) = (&declaration.name, self.types.show(declaration.ty));
        let mut body = match declaration.kind {
            Kind::Variable => return Ok(format!("var {name} : {ty}")),
            Kind::Family => return Ok(format!("var {name}[int] : {ty}")),
            Kind::Constant => return Ok(format!("const {name} : {ty}")),
            Kind::Definition(body) => body,
        };
        let (mut printer, mut params) = (Printer::new(self, &[])?, Vec::new());
        while matches!(printer.terms.get(body), Term::Lam(from, _) if from != TypeId::STATE) {
            let param = printer.enter(body)?;
            body = printer.terms.apply(body, param)?;
            params.push(param);
        }
        let ty = printer.terms.type_of(body);
        let body = printer.operand(body, ty)?.text;
        Ok(format!("def {name}{} : {} = {body}", self.show_params(&params), self.types.show(ty)))
    }

    fn show_params(&self, params: &[TermId]) -> String {
        let show = |&param: &TermId| {
            let ty = self.types.show(self.type_of(param));
            format!("{} : {ty}", self.name(param).unwrap_or_default())
        };
        let params: Vec<_> = params.iter().map(show).collect();
        if params.is_empty() { String::new() } else { format!(" ({})", params.join(", ")) }
    }
}

impl Theory {
    pub fn show_fact(&mut self, fact: usize) -> Result<String, Error> {
        let fact = &self.facts[fact];
        with_large_stack(|| self.terms.show_statement(&fact.name, &fact.statement))
            .map_err(|fault| fault.at(Location::Fact(fact.name.clone())))
    }

    /// The declarations, then each theorem with what it rests on.
    pub fn show(&mut self) -> Result<String, Error> {
        with_large_stack(|| {
            let mut text = format!("theory {}\n", self.name);
            for declaration in &self.declarations {
                let here = |fault: Fault| fault.at(Location::Declaration(declaration.name.clone()));
                text += &(self.terms.show_declaration(declaration).map_err(here)? + "\n");
            }
            let foundations = self.foundations();
            for index in self.theorems() {
                let fact = &self.facts[index];
                let statement = self.terms.show_statement(&fact.name, &fact.statement);
                let statement =
                    statement.map_err(|fault| fault.at(Location::Fact(fact.name.clone())))?;
                let verdict = self.show_verdict(index, &foundations[index]);
                text += &format!("\ntheorem {statement}\n  {verdict}\n");
            }
            Ok(text)
        })
    }

    fn show_verdict(&self, theorem: usize, foundation: &BTreeSet<usize>) -> String {
        if self.rests_on_hole(theorem) {
            return "NOT PROVED: rests on a hole".into();
        }
        let of = |layer| foundation.iter().filter(move |&&fact| self.layer(fact) == Some(layer));
        let [axioms, definitions, base] =
            [Layer::Axiom, Layer::Definition, Layer::Base].map(|layer| of(layer).count());
        format!("proved; rests on axioms: {axioms}, definitions: {definitions}, base laws: {base}")
    }
}
