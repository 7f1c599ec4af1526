//! What a user's theory declares, and the names of the facts that it uses.

use crate::formula::MAX_CHAIN;
use crate::lemma::{Fixed, add_fixed, width};
use crate::names::{Names, identifier};
use crate::records::{self, Field, Record};
use crate::writer::{Scope, Writer};
use crate::{Result, library};
use rgcert_checker::certificate::{Kind, Proof};
use rgcert_checker::{Type, TypeId};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// It has a template of its own, because handlebars copies the data of a partial at every loop.
#[derive(Serialize)]
struct State<'a> {
    records: Vec<Record>,
    nested: bool,
    variables: Vec<Variable<'a>>,
}

#[derive(Serialize)]
struct Variable<'a> {
    #[serde(flatten)]
    field: &'a Field,
    slot: &'a str,
    family: bool,
    path: Vec<String>,
    opens: bool,
}

impl Writer<'_> {
    /// Names the declarations and the facts in use. Returns the facts that this theory has to
    /// state itself, with the theorems that rest on a hole.
    pub fn name_everything(&mut self) -> Result<BTreeSet<usize>> {
        let (theory, index) = (self.theory, library::index());
        let mut needed = BTreeSet::from_iter(theory.theorems());
        let mut own = BTreeSet::new();
        while let Some(at) = needed.pop_last() {
            let fact = &theory.facts()[at];
            let name = match (fact.proof, theory.layer(at)) {
                (_, Some(layer)) => Some(library::trusted_name(&fact.name, layer)),
                (Proof::Library(_), _) => {
                    let digest = library::digest(&self.terms, &fact.statement);
                    index.get(&(fact.name.as_str(), digest.as_str())).map(|&name| name.into())
                }
                _ => None,
            };
            if let Some(name) = name {
                self.fact_names.take(name.clone());
                self.facts.insert(at, name);
            } else if own.insert(at) && !theory.rests_on_hole(at) {
                needed.extend(theory.citations(fact));
            }
        }

        for &at in &own {
            self.fact_names.promise(&theory.facts()[at].name.replace('-', "_"));
        }
        self.name_declarations()?;
        for &at in own.iter().filter(|&&at| !theory.rests_on_hole(at)) {
            let fact = &theory.facts()[at];
            let name = match self.defined_by(at) {
                Some(name) => format!("{name}_def"),
                None => self.fact_names.fresh(&fact.name.replace('-', "_")),
            };
            self.facts.insert(at, name);
        }
        Ok(own)
    }

    /// A locale defines constants and facts under its name.
    pub fn name_locale(&mut self, wish: &str) -> String {
        let facts = &self.fact_names;
        let suits = |terms: &Names, name: &str| {
            let axioms = format!("{name}_axioms");
            terms.is_free(&axioms) && facts.is_free(&axioms)
        };
        let name = self.term_names.fresh_if(wish, wish.into(), suits);
        self.fact_names.take(format!("{name}_axioms"));
        name
    }

    /// The name of the constant whose definition this fact is.
    fn defined_by(&self, fact: usize) -> Option<&String> {
        let fact = &self.theory.facts()[fact];
        let [constant, _] = self.terms.as_call(fact.statement.conclusion, "equal")?;
        let is_definition = fact.proof == Proof::Declared && fact.name.ends_with(".def");
        self.variables.get(&constant).filter(|_| is_definition)
    }

    fn name_declarations(&mut self) -> Result<()> {
        let declarations = self.theory.declarations();
        declarations.iter().for_each(|declaration| self.term_names.promise(&declaration.name));
        for constant in records::constants(self.terms.variables().len()) {
            self.term_names.take(constant);
        }
        for (index, declaration) in (0..).zip(declarations) {
            let (wish, facts) = (&declaration.name, &self.fact_names);
            let suits = |terms: &Names, name: &str| match declaration.kind {
                Kind::Variable | Kind::Family => terms.is_free(&format!("{name}_update")),
                Kind::Definition(_) => facts.is_free(&format!("{name}_def")),
                Kind::Constant => true,
            };
            let name = self.term_names.fresh_if(wish, identifier(wish), suits);
            match declaration.kind {
                Kind::Variable | Kind::Family => self.term_names.take(format!("{name}_update")),
                Kind::Definition(_) => self.fact_names.take(format!("{name}_def")),
                Kind::Constant => {}
            }
            self.variables.insert(self.terms.declared(index)?, name);
        }
        for &variable in self.terms.variables() {
            let wish = format!("{}_var", self.variables[&variable]);
            self.slots.insert(variable, self.term_names.fresh_if("", wish, |_, _| true));
        }
        Ok(())
    }

    /// The parameters that the theory's locale adds.
    pub fn constants(&mut self) -> Result<Vec<Fixed>> {
        let mut constants = Vec::new();
        for (index, declaration) in (0..).zip(self.theory.declarations()) {
            if declaration.kind == Kind::Constant {
                let name = self.variables[&self.terms.declared(index)?].clone();
                add_fixed(&mut constants, name, self.show_type(declaration.ty));
            }
        }
        Ok(constants)
    }

    /// The section that declares the state. It is empty if there is no variable.
    pub fn state(&mut self) -> Result<String> {
        let (mut fields, mut variables) = (Vec::new(), Vec::new());
        for (index, declaration) in (0..).zip(self.theory.declarations()) {
            let (ty, family) = match declaration.kind {
                Kind::Variable => (declaration.ty, false),
                Kind::Family => (self.terms.types.make(Type::Array(declaration.ty))?, true),
                Kind::Constant | Kind::Definition(_) => continue,
            };
            let term = self.terms.declared(index)?;
            fields.push(Field { name: self.variables[&term].clone(), ty: self.show_type(ty) });
            variables.push((term, family));
        }
        if fields.is_empty() {
            return Ok(String::new());
        }
        let describe = |(at, path): (usize, _)| {
            let (term, family) = variables[at];
            let opens = at > 0 && at.is_multiple_of(MAX_CHAIN);
            Variable { field: &fields[at], slot: &self.slots[&term], family, path, opens }
        };
        let variables = records::paths(&fields).into_iter().enumerate().map(describe).collect();
        let records = records::records(&fields);
        let state = State { nested: records.len() > 1, records, variables };
        self.templates.render("isabelle/state", &state)
    }

    /// The data for the locale, the definitions and the facts about the state.
    pub fn declarations(&mut self, own: &BTreeSet<usize>) -> Result<Value> {
        let mut definitions = Vec::new();
        for index in 0..self.theory.declarations().len() {
            let declaration = self.theory.declaration_as_written(index);
            let Kind::Definition(body) = declaration.kind else { continue };
            let term = self.terms.declared(index as u32)?;
            let (name, ty) = (self.variables[&term].clone(), self.show_type(declaration.ty));
            self.subject = declaration.name.clone();
            let equation = self.terms.call("equal", &[term, body], TypeId::BOOL)?;
            let equation = self.formula(equation, width(0))?;
            definitions.push(json!({ "name": name, "type": ty, "equation": equation }));
        }
        let records = records::names(self.terms.variables().len());
        Ok(json!({
            "state": self.show_type(TypeId::STATE), "records": records, "nested": records.len() > 1,
            "constants": self.constants()?, "definitions": definitions,
            "facts": self.state_facts(own)?,
        }))
    }

    /// The facts in use that the variables grant, each with what its proof needs.
    fn state_facts(&mut self, own: &BTreeSet<usize>) -> Result<Vec<Value>> {
        let names =
            self.terms.variables().iter().map(|&it| self.terms.name(it).unwrap_or_default());
        let positions: FxHashMap<_, usize> =
            names.map(|name| format!("{name}.read")).zip(1..).collect();
        let mut facts = Vec::new();
        for &index in own {
            let fact = &self.theory.facts()[index];
            if fact.proof != Proof::Declared || self.defined_by(index).is_some() {
                continue;
            }
            let (name, scope) = (self.facts[&index].clone(), &mut Scope::default());
            let claim =
                self.locally(|writer| writer.claim(name, &fact.statement, &[], scope, 0))?;
            let aspect = fact.name.rsplit('.').next();
            let values = fact.statement.params.iter().map(|it| self.variables[it].clone());
            let witness =
                (aspect == Some("exists")).then(|| records::make(values.collect(), width(4)));
            let position = positions.get(&fact.name);
            facts.push(
                json!({ "claim": claim, "aspect": aspect, "position": position, "witness": witness }),
            );
        }
        Ok(facts)
    }
}
