//! The names in hints.

use super::resolver::{LIBRARY, Resolver, family};
use super::{Meaning, NameKind};
use crate::catalogue::spelling;
use crate::reasoning::CLOSURE;
use rgcert_syntax::ast::{Binder, Citation, Expr, Form, Hint, Name, Operator};
use rustc_hash::FxHashSet;

impl Resolver<'_> {
    pub fn add_theorem(&mut self, name: &str, declaration: usize) {
        self.theorems.entry(family(name)).or_default().push((spelling(name), declaration));
    }

    pub fn hint(&mut self, hint: &Hint, theorem: usize) {
        match &hint.induction {
            Some(variable) => {
                let found = self.parameter(theorem, variable);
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

    /// Resolves what a fact states. A hint can name the variables of the `∀`s that lead to its
    /// conclusion, as it can name its parameters.
    pub fn conclusion(&mut self, conclusion: &Expr, fact: usize) {
        let first = self.names.declarations.len();
        self.term(conclusion);
        let (mut starts, mut rest) = (FxHashSet::default(), vec![conclusion]);
        while let Some(part) = rest.pop() {
            match &part.form {
                Form::Bind(binding, body) if binding.binder == Binder::Forall => {
                    starts.insert(binding.name.span.start);
                    rest.push(body);
                }
                Form::Builtin("implies", operands) => rest.extend(operands.last()),
                Form::Builtin("and", operands) => rest.extend(operands),
                Form::Overloaded(Operator::Iff, left, right) => rest.extend([left, right]),
                Form::Either { formula, .. } => rest.push(formula),
                _ => {}
            }
        }
        let all = &self.names.declarations;
        let leading = (first..all.len()).filter(|&it| starts.contains(&all[it].span.start));
        self.parameters.entry(fact).or_default().extend(leading);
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
