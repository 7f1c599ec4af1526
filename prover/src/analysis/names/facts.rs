//! The names in hints.

use super::resolver::{LIBRARY, Resolver, family};
use super::{Meaning, NameKind};
use crate::catalogue::spelling;
use crate::problem;
use crate::reasoning::CLOSURE;
use rgcert_syntax::ast::{Binder, Citation, Claim, Form, Hint, Name};

impl Resolver<'_> {
    pub fn add_theorem(&mut self, name: &str, declaration: usize) {
        self.theorems.entry(family(name)).or_default().push((spelling(name), declaration));
    }

    pub fn hint(&mut self, hint: &Hint, claim: &Claim, theorem: usize) {
        match &hint.induction {
            Some(variable) => {
                let found = self.induction_variable(variable, claim, theorem);
                self.record_name(variable, found.map_or(Meaning::Unknown, Meaning::Declared));
            }
            None => {
                for law in &hint.laws {
                    let is_keyword = law.name.text == "sorry"
                        || (law.name.text == "logic" && self.meanings_of_fact("logic").is_empty());
                    if !is_keyword {
                        self.citation(law);
                    }
                }
            }
        }
        hint.using.iter().for_each(|fact| self.citation(fact));
    }

    /// A parameter, or else the variable of a `∀` at the start of the conclusion.
    fn induction_variable(&self, name: &Name, claim: &Claim, theorem: usize) -> Option<usize> {
        if let Some(parameter) = self.parameter(theorem, name) {
            return Some(parameter);
        }
        let mut conclusion = &claim.shows;
        while let Form::Bind(binding, body) = &conclusion.form
            && binding.binder == Binder::Forall
        {
            if binding.name.text == name.text {
                let span = problem::span(binding.name.span);
                return self.names.declarations.iter().rposition(|it| it.span == span);
            }
            conclusion = body;
        }
        None
    }

    fn parameter(&self, owner: usize, name: &Name) -> Option<usize> {
        let mut all = self.parameters.get(&owner)?.iter().copied();
        all.find(|&it| self.names.declarations[it].name == name.text)
    }

    pub fn citation(&mut self, Citation { name, arguments, .. }: &Citation) {
        let meanings = self.meanings_of_fact(&name.text);
        self.record_each(name, &meanings);
        for (variable, value) in arguments {
            let as_variable = |meaning: &Meaning| match *meaning {
                Meaning::Declared(fact) => self.parameter(fact, variable).map(Meaning::Declared),
                Meaning::Law(law) => Some(Meaning::LawVariable(law)),
                _ => None,
            };
            if variable.text != CLOSURE {
                let variables = Vec::from_iter(meanings.iter().filter_map(as_variable));
                self.record_each(variable, &variables);
            }
            self.term(value);
        }
    }

    fn record_each(&mut self, name: &Name, meanings: &[Meaning]) {
        let meanings = if meanings.is_empty() { &[Meaning::Unknown] } else { meanings };
        meanings.iter().for_each(|&meaning| self.record_name(name, meaning));
    }

    /// As in `Prover::cite`: a local fact; or the parts of theorems and of the laws that those do
    /// not hide; or the parts of a sibling's theorem.
    pub fn meanings_of_fact(&self, name: &str) -> Vec<Meaning> {
        let name = spelling(name);
        if let Some(&local) = self.local_facts.get(&name).and_then(|all| all.last()) {
            return vec![Meaning::Declared(local)];
        }
        let is_part = |whole: &str, part: &str| {
            part.strip_prefix(whole).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        let is_named = |(stated, declaration): &&(String, usize)| {
            // The parts of a theorem with a syntax error are not known.
            let it = &self.names.declarations[*declaration];
            let is_broken =
                it.kind != NameKind::Procedure && !self.parameters.contains_key(declaration);
            is_part(&name, stated) || (is_broken && is_part(stated, &name))
        };
        let named = self.theorems.get(&family(&name)).into_iter().flatten().filter(is_named);
        let (own, borrowed): (Vec<_>, Vec<_>) = named.partition(|it| self.sees(it.1));

        let is_hidden = |law: &str| own.iter().any(|it| it.0 == name || it.0 == spelling(law));
        let laws = LIBRARY.0.citable().find(&name).into_iter().map(|law| law.name.as_str());
        // An alias counts only if no theorem has its name.
        let is_cited =
            |law: &&str| own.is_empty() || (is_part(&name, &spelling(law)) && !is_hidden(law));
        let laws = Vec::from_iter(laws.filter(is_cited).map(Meaning::Law));

        let theorems = if own.is_empty() && laws.is_empty() { borrowed } else { own };
        let mut meanings = Vec::from_iter(theorems.iter().map(|it| Meaning::Declared(it.1)));
        meanings.dedup();
        meanings.extend(laws);
        meanings
    }
}
