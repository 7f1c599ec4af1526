//! The theorems once more in the trace model, and what those about specifications say of traces.

use crate::Result;
use crate::lemma::{is_plain, width};
use crate::writer::{Scope, Writer};
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Type, TypeId};
use serde_json::json;

/// Definitions can make a small statement stand for a huge one.
const MAX_PARTS: usize = 100;

/// What a command of the form `rely r ⋒ guar g ⋒ {p}; X:[q]` is made of.
#[derive(Default)]
struct Parts {
    relies: Vec<TermId>,
    guarantees: Vec<TermId>,
    frames: Vec<TermId>,
    preconditions: Vec<TermId>,
    postconditions: Vec<TermId>,
    definitions: Vec<String>,
}

impl Writer<'_> {
    /// The text that leaves `locale`, and enters one in which the trace model interprets it.
    pub fn enter_model(&mut self, locale: &str) -> Result<String> {
        self.is_in_model = true;
        let data = json!({
            "name": format!("{locale}_traces"),
            "locale": locale,
            "state": self.show_type(TypeId::STATE),
            "command": self.show_type(TypeId::CMD),
            "abstract": self.terms.variables().is_empty(),
            "constants": self.constants()?,
        });
        self.templates.render("isabelle/traces", &data)
    }

    /// The text for one theorem inside the locale of the trace model, and the name of what it says
    /// about traces.
    pub fn in_traces(&mut self, index: usize) -> Result<(String, Option<String>)> {
        let (fact, name) = (&self.theory.facts()[index], self.facts[&index].clone());
        let meaning = self.meaning(self.theory.statement_as_written(index).conclusion)?;
        let wish = format!("{name}_satisfies");
        let meaning = meaning.map(|it| (self.fact_names.fresh_if("", wish, |_, _| true), it));
        self.locally(|writer| {
            let scope = &mut Scope::default();
            let claim = writer.fact_claim(name, index, scope)?;
            let closed = scope.type_params.is_empty() && is_plain(&fact.statement);
            let mut data = json!({ "claim": claim, "closed": closed, "satisfies": null });
            let mut satisfies = None;
            if let Some((name, (formula, definitions))) = meaning {
                let mut claim = data["claim"].clone();
                claim["name"] = json!(name);
                claim["shows"] = json!(writer.formula(formula, width(0))?);
                data["satisfies"] = json!({ "claim": claim, "definitions": definitions });
                satisfies = Some(name);
            }
            Ok((writer.templates.render("isabelle/in_traces", &data)?, satisfies))
        })
    }

    /// `satisfies c p r g q` if the formula refines a specification to `c`, with the definitions
    /// that must be unfolded to see that.
    fn meaning(&mut self, formula: TermId) -> Result<Option<(TermId, Vec<String>)>> {
        let Some([specification, code]) = self.terms.as_call(formula, "refines") else {
            return Ok(None);
        };
        let Some(mut parts) = self.parts(specification) else { return Ok(None) };
        let ([] | [_], &[postcondition]) = (&parts.preconditions[..], &parts.postconditions[..])
        else {
            return Ok(None);
        };
        for &frame in &parts.frames {
            let others = self.terms.call("compl", &[frame], TypeId::VARS)?;
            parts.guarantees.push(self.terms.call("id_on", &[others], TypeId::REL)?);
        }
        let truth = self.terms.builtin("true", TypeId::BOOL)?;
        let everywhere = self.terms.lambda(TypeId::STATE, truth)?;
        let arguments = [
            code,
            parts.preconditions.pop().unwrap_or(everywhere),
            self.intersection(&parts.relies, everywhere)?,
            self.intersection(&parts.guarantees, everywhere)?,
            postcondition,
        ];
        let mut ty = TypeId::BOOL;
        for &argument in arguments.iter().rev() {
            ty = self.terms.types.make(Type::Fun(self.terms.type_of(argument), ty))?;
        }
        let satisfies = self.terms.free("the meaning of a refinement", ty)?;
        self.variables.insert(satisfies, "satisfies".into());
        Ok(Some((self.terms.apply_all(satisfies, &arguments)?, parts.definitions)))
    }

    fn intersection(&mut self, relations: &[TermId], everywhere: TermId) -> Result<TermId> {
        let Some((&first, others)) = relations.split_first() else {
            return Ok(self.terms.lambda(TypeId::STATE, everywhere)?);
        };
        let meet = |all, &next| self.terms.call("rel_inter", &[all, next], TypeId::REL);
        Ok(others.iter().try_fold(first, meet)?)
    }

    fn parts(&self, specification: TermId) -> Option<Parts> {
        let (mut parts, mut pending) = (Parts::default(), vec![specification]);
        for _ in 0..MAX_PARTS {
            let Some(command) = pending.pop() else { return Some(parts) };
            let (head, arguments) = self.terms.spine(command);
            match (self.terms.builtin_name(head), &arguments[..]) {
                (Some("conj"), &[left, right]) => pending.extend([right, left]),
                (Some("rely"), &[relation]) => parts.relies.push(relation),
                (Some("guar"), &[relation]) => parts.guarantees.push(relation),
                (Some("spec"), &[relation]) => parts.postconditions.push(relation),
                (Some("frame"), &[names, body]) => {
                    parts.frames.push(names);
                    pending.push(body);
                }
                (Some("seq"), &[first, rest]) => {
                    parts.preconditions.extend(self.terms.as_call::<1>(first, "assert")?);
                    pending.push(rest);
                }
                _ => {
                    let Term::Declared(index) = self.terms.get(command) else { return None };
                    let declaration = self.theory.declaration_as_written(index as usize);
                    let Kind::Definition(body) = declaration.kind else { return None };
                    parts.definitions.push(format!("{}_def", self.variables[&command]));
                    pending.push(body);
                }
            }
        }
        None
    }
}
