//! Declarations, theorems and proofs.

use super::resolver::Resolver;
use super::{Meaning, NameKind};
use crate::modules::Module;
use rgcert_syntax::ast::{Argument, Claim, Definition, Item, Name, Param, Theorem, Variable};
use rgcert_syntax::{Span, encoding};

impl Resolver<'_> {
    /// Returns the declaration of the theory. `theories` has those of the earlier files.
    pub fn header(&mut self, module: &Module, modules: &[Module], theories: &[usize]) -> usize {
        let theory = self.declare(&module.file.theory, NameKind::Theory);
        // An import that cannot be read has no position, so the two lists may not be in step.
        let stem = |file: usize| {
            let stem = modules[file].source.path.file_stem().unwrap_or_default();
            (encoding::normalise(&stem.to_string_lossy()).text, theories[file])
        };
        let imported = Vec::from_iter(module.imported.iter().copied().map(stem));
        for import in &module.file.imports {
            let found = imported.iter().find(|it| it.0 == import.text);
            self.record_name(import, found.map_or(Meaning::Unknown, |it| Meaning::Declared(it.1)));
        }
        theory
    }

    pub fn item(&mut self, item: &Item) {
        match item {
            Item::Variables(variables) => {
                for Variable { name, is_family, is_ghost, .. } in variables {
                    let kind = if *is_family { NameKind::Family } else { NameKind::Variable };
                    self.variable(name, if *is_ghost { NameKind::Ghost } else { kind });
                }
            }
            Item::Constants(constants) => constants.iter().for_each(|it| self.constant(&it.name)),
            Item::Definition(definition) => self.definition(definition),
            Item::Theorem(theorem) => {
                let declaration = self.theorem(theorem, NameKind::Theorem);
                self.add_instances(&theorem.claim, declaration);
            }
            Item::Given(_, claim) => {
                let declaration = self.declare(&claim.name, NameKind::Theorem);
                let end = self.after_parentheses(claim.shows.span.end);
                self.extend(declaration, Span { end, ..claim.name.span }, end);
                self.inside(declaration, |this| this.claim(claim, declaration));
                self.add_instances(claim, declaration);
            }
            Item::Procedure(procedure) => self.procedure(procedure),
            Item::Broken(broken) => self.broken(broken),
            Item::Builtins(builtins) => {
                for Param { name, .. } in builtins {
                    self.record_name(name, self.meaning_of_term(&name.text));
                }
            }
        }
    }

    pub fn add_term(&mut self, declaration: usize) {
        let name = self.names.declarations[declaration].name.clone();
        self.terms.entry(name).or_default().push(declaration);
    }

    pub fn constant(&mut self, name: &Name) {
        let declaration = self.declare(name, NameKind::Constant);
        self.add_term(declaration);
    }

    /// Several files may declare one variable. A later declaration also means the first.
    pub fn variable(&mut self, name: &Name, kind: NameKind) {
        let declaration = self.declare(name, kind);
        if let Some(&first) = self.terms.get(&name.text).and_then(|all| all.first())
            && let NameKind::Variable | NameKind::Family | NameKind::Ghost =
                self.names.declarations[first].kind
        {
            self.record_name(name, Meaning::Declared(first));
        }
        self.add_term(declaration);
    }

    fn add_instances(&mut self, claim: &Claim, declaration: usize) {
        claim.instances().iter().for_each(|(name, _)| self.add_theorem(name, declaration));
    }

    fn bind_parameters(&mut self, params: &[Param], owner: usize) {
        let bound = params.iter().map(|it| self.bind(&it.name, NameKind::Parameter)).collect();
        self.parameters.insert(owner, bound);
    }

    fn definition(&mut self, Definition { span, name, params, variant, body, .. }: &Definition) {
        let declaration = self.declare(name, NameKind::Definition);
        self.extend(declaration, *span, span.end);
        if variant.is_some() {
            self.names.declarations[declaration].scope.start = name.span.end;
            self.add_theorem(&format!("{}.equation", name.text), declaration);
        }
        self.inside(declaration, |this| {
            this.bind_parameters(params, declaration);
            if let Some(variant) = variant {
                this.term(variant);
                this.add_term(declaration);
            }
            this.term(body);
        });
        if variant.is_none() {
            self.add_term(declaration);
        }
    }

    fn claim(&mut self, claim: &Claim, declaration: usize) {
        self.bind_parameters(&claim.params, declaration);
        for (name, premise) in &claim.assumes {
            let assumption = self.bind(name, NameKind::Assumption);
            let end = self.after_parentheses(premise.span.end);
            self.extend(assumption, Span { end, ..name.span }, end);
            self.conclusion(premise, assumption);
        }
        self.conclusion(&claim.shows, declaration);
    }

    /// A theorem or a `have`, which the caller makes citable.
    fn theorem(&mut self, theorem: &Theorem, kind: NameKind) -> usize {
        let claim = &theorem.claim;
        let declaration = self.declare(&claim.name, kind);
        self.extend(declaration, theorem.span, self.after_parentheses(claim.shows.span.end));
        self.inside(declaration, |this| {
            this.claim(claim, declaration);
            for it in &theorem.abbreviations {
                this.term(&it.body);
                let abbreviation = this.bind(&it.name, NameKind::Abbreviation);
                let end = this.after_parentheses(it.body.span.end);
                this.extend(abbreviation, Span { end, ..it.name.span }, end);
            }
            for subproof in &theorem.subproofs {
                let fact = this.theorem(subproof, NameKind::Subproof);
                this.bring_into_scope(fact);
            }
            match &theorem.argument {
                Argument::Hint(hint) => this.hint(hint, declaration),
                Argument::Calculation { first, steps } => {
                    this.term(first);
                    for step in steps {
                        this.hint(&step.hint, declaration);
                        this.term(&step.result);
                    }
                }
            }
        });
        declaration
    }
}
