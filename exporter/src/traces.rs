//! The theorems once more in the trace model, and what those about specifications say of traces.

use crate::Result;
use crate::invariants::invariant;
use crate::lemma::{is_plain, width};
use crate::writer::{Scope, Writer};
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Type, TypeId};
use serde_json::{Value, json};

/// Definitions can make a small statement stand for a huge one.
const MAX_PARTS: usize = 100;

/// What a command of the form `rely r ⋒ guar g ⋒ {p}; X:[q]`, or with `⌈q⌉`, is made of.
#[derive(Default)]
struct Parts {
    relies: Vec<TermId>,
    guarantees: Vec<TermId>,
    frames: Vec<TermId>,
    preconditions: Vec<TermId>,
    postconditions: Vec<TermId>,
    is_partial: bool,
    definitions: Vec<String>,
}

/// What the refinement of a specification says about the traces of the code.
pub struct Meaning {
    is_partial: bool,
    /// `satisfies c p r g q`, or `partially_satisfies c p r g q`.
    satisfies: TermId,
    /// What must be unfolded to see the specification.
    definitions: Vec<String>,
    /// `holds_always c p r I`
    always: Option<TermId>,
}

/// A theorem inside the locale of the trace model.
pub struct InTraces {
    pub text: String,
    /// The names of the theorems that state its [`Meaning`].
    pub satisfies: Option<String>,
    pub always: Option<String>,
}

impl Writer<'_> {
    /// The text that leaves `locale`, and enters one in which the trace model interprets it.
    pub fn enter_model(&mut self, locale: &str, meanings: &[&Meaning]) -> Result<String> {
        self.is_in_model = true;
        let data = json!({
            "name": format!("{locale}_traces"),
            "locale": locale,
            "state": self.show_type(TypeId::STATE),
            "command": self.show_type(TypeId::CMD),
            "abstract": self.terms.variables().is_empty(),
            "constants": self.constants()?,
            "total": meanings.iter().any(|it| !it.is_partial),
            "partial": meanings.iter().any(|it| it.is_partial),
            "always": meanings.iter().any(|it| it.always.is_some()),
        });
        let locale = self.templates.render("isabelle/traces", &data)?;
        Ok(locale + &self.templates.render("isabelle/predicates", &data)?)
    }

    pub fn in_traces(&mut self, index: usize, meaning: Option<&Meaning>) -> Result<InTraces> {
        let (fact, name) = (&self.theory.facts()[index], self.facts[&index].clone());
        let mut named = |end| self.fact_names.fresh_if("", format!("{name}_{end}"), |_, _| true);
        let satisfies = meaning.map(|it| named(predicate(it.is_partial)));
        let always = meaning.and_then(|it| it.always).map(|_| named("always"));
        let text = self.locally(|writer| {
            let (templates, scope) = (writer.templates, &mut Scope::default());
            let claim = json!(writer.fact_claim(name, index, scope)?);
            let closed = scope.type_params.is_empty() && is_plain(&fact.statement);
            let mut data = json!({ "claim": claim, "closed": closed, "satisfies": null });
            let (Some(meaning), Some(name)) = (meaning, &satisfies) else {
                return templates.render("isabelle/in_traces", &data);
            };
            let Meaning { is_partial, definitions, .. } = meaning;
            let satisfied = writer.corollary(&claim, name, meaning.satisfies)?;
            let satisfied = json!({ "claim": satisfied, "definitions": definitions });
            // An override of `in_traces` may know only total specifications, so it gets no other.
            if !is_partial {
                data["satisfies"] = satisfied.clone();
            }
            let theorem = templates.render("isabelle/in_traces", &data)?;
            let always = always.as_ref().zip(meaning.always);
            let always = always.map(|(name, formula)| writer.corollary(&claim, name, formula));
            data["always"] = json!(always.transpose()?);
            data["partial"] = json!(is_partial);
            data["satisfies"] = satisfied;
            Ok(theorem + &templates.render("isabelle/corollaries", &data)?)
        })?;
        Ok(InTraces { text, satisfies, always })
    }

    /// A claim with the parameters and premises of another.
    fn corollary(&mut self, claim: &Value, name: &str, formula: TermId) -> Result<Value> {
        let mut claim = claim.clone();
        claim["name"] = json!(name);
        claim["shows"] = json!(self.formula(formula, width(0))?);
        Ok(claim)
    }

    /// A theorem has a meaning if it refines a specification.
    pub fn meaning(&mut self, index: usize) -> Result<Option<Meaning>> {
        let formula = self.theory.statement_as_written(index).conclusion;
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
        let precondition = parts.preconditions.pop().unwrap_or(everywhere);
        let rely = self.intersection(&parts.relies, everywhere)?;
        let guarantee = self.intersection(&parts.guarantees, everywhere)?;
        let Parts { is_partial, definitions, .. } = parts;
        let arguments = [code, precondition, rely, guarantee, postcondition];
        let satisfies = self.about_traces(predicate(is_partial), &arguments)?;
        let always = invariant(&mut self.terms, precondition, rely, guarantee)?
            .map(|it| self.about_traces("holds_always", &[code, precondition, rely, it]))
            .transpose()?;
        Ok(Some(Meaning { is_partial, satisfies, definitions, always }))
    }

    /// A predicate of the trace model, applied. No term of a theory can be taken for it.
    fn about_traces(&mut self, name: &str, arguments: &[TermId]) -> Result<TermId> {
        let mut ty = TypeId::BOOL;
        for &argument in arguments.iter().rev() {
            ty = self.terms.types.make(Type::Fun(self.terms.type_of(argument), ty))?;
        }
        let predicate = self.terms.free(&format!("{name} of the trace model"), ty)?;
        self.variables.insert(predicate, name.into());
        Ok(self.terms.apply_all(predicate, arguments)?)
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
                (Some("partial_spec"), &[relation]) => {
                    parts.postconditions.push(relation);
                    parts.is_partial = true;
                }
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

fn predicate(is_partial: bool) -> &'static str {
    if is_partial { "partially_satisfies" } else { "satisfies" }
}
