//! Replacing a constant by what it means, with a proof of the equation.

use crate::budget::{Budget, NEW_FORMULA, Searched};
use crate::builder::{Builder, Built, Thm};
use crate::focus::{Focus, unfold_state_equation};
use crate::inference::{chain, congruent};
use crate::limits::Level;
use rgcert_checker::{TermId, Type, TypeId, declared};
use rustc_hash::FxHashMap;

/// The equations that may apply to a constant. The first that matches is used.
fn equations(constant: &str) -> &'static [&'static str] {
    match constant {
        "unequal" => &["unequal-unfold"],
        "exists" => &["exists-unfold"],
        "less" => &["less-unfold"],
        "greater" => &["greater-unfold"],
        "greater_eq" => &["at-least-unfold"],
        "member" => &[
            "member-of.empty",
            "member-of.insert",
            "member-of.range",
            "member-of.union",
            "member-of.inter",
            "member-of.minus",
            "member-of.filter",
        ],
        "card" => &["card-unfold"],
        "nonmember" => &["nonmember-unfold"],
        "set_subseteq" => &["set-subseteq-unfold"],
        "set_subset" => &["set-subset-unfold"],
        "set_supseteq" => &["set-supseteq-unfold"],
        "set_supset" => &["set-supset-unfold"],
        "none" => &["none-unfold"],
        "add" => &["add-unfold"],
        "compl" => &["compl-unfold"],
        "union" => &["union-unfold"],
        "inter" => &["inter-unfold"],
        "subseteq" => &["subseteq-unfold"],
        "univ" => &["univ"],
        "id" => &["id"],
        "rel_compl" => &["rel-negation"],
        "rel_union" => &["rel-union-unfold"],
        "rel_inter" => &["rel-inter-unfold"],
        "rel_subseteq" => &["rel-subseteq-unfold"],
        "compose" => &["composition"],
        "dom" => &["dom"],
        "dom_restrict" => &["dom-restrict"],
        "range_restrict" => &["range-restrict"],
        "image" => &["image"],
        "stable" => &["stable"],
        "tolerates" => &["tolerates-interference"],
        "reflexive" => &["reflexive"],
        "transitive" => &["transitive"],
        "project" => &["project-embed"],
        "first" => &["first-pair"],
        "second" => &["second-pair"],
        "lit" => &["lit"],
        "op1" => &["op1"],
        "op2" => &["op2"],
        "op3" => &["op3"],
        "value" => &[
            "expr-single-state.constant",
            "expr-single-state.variable",
            "expr-single-state.unary",
            "expr-single-state.binary",
        ],
        "eq" => &["eq-val"],
        "type_of" => &["type-of"],
        "booleans" => &["booleans"],
        "elements" => &["elements.element", "elements.slot"],
        "id_on" => &["id-X"],
        "invariant" => &["invariant-under-rely"],
        "single_reference" => &[
            "single-reference-under-rely.constant",
            "single-reference-under-rely.variable",
            "single-reference-under-rely.unary",
            "single-reference-under-rely.binary",
        ],
        _ => &[],
    }
}

const EQUAL_NAMES: &[&str] =
    &["slot-equal", "element-equal.element", "element-equal.slot", "slot-equal-element"];

/// Remembers the equations found so far. `None` stands for a term that stays as it is.
#[derive(Default)]
pub struct Unfolder {
    steps: FxHashMap<TermId, Option<Thm>>,
    normal_forms: FxHashMap<TermId, Option<Thm>>,
    pub focus: Option<Focus>,
}

impl Unfolder {
    pub fn with(focus: Focus) -> Self {
        Self { focus: Some(focus), ..Self::default() }
    }

    /// What an equation between two terms of type `ty` comes down to, if anything.
    pub fn equation(
        &self,
        builder: &mut Builder,
        term: TermId,
        ty: TypeId,
    ) -> Searched<Option<Thm>> {
        match builder.terms.as_call(term, "equal").zip(self.focus.as_ref()) {
            Some((states, focus)) if ty == TypeId::STATE => {
                unfold_state_equation(builder, focus.prove, states).map(Some)
            }
            _ => Ok(equation(builder, term, ty)?),
        }
    }

    /// One step: at the head if possible, and otherwise in the arguments.
    pub fn step(
        &mut self,
        builder: &mut Builder,
        budget: &mut Budget,
        term: TermId,
    ) -> Searched<Option<Thm>> {
        if let Some(&known) = self.steps.get(&term) {
            return Ok(known);
        }
        budget.spend(NEW_FORMULA)?;
        let (_level, (head, arguments)) = (Level::enter()?, builder.terms.spine(term));
        let mut step = match &self.focus {
            Some(focus) if builder.is_constant(head, "id_on") => {
                Some(focus.unfold_frame(builder, &arguments)?)
            }
            _ => at_head(builder, term, head, &arguments)?,
        };
        if step.is_none() {
            let mut equations = Vec::new();
            for &argument in &arguments {
                equations.push(self.normalise(builder, budget, argument)?);
            }
            step = congruent(builder, head, &arguments, &equations)?;
        }
        self.steps.insert(term, step);
        Ok(step)
    }

    /// Formulas and functions are left alone: the search takes them apart if it needs to.
    fn normalise(
        &mut self,
        builder: &mut Builder,
        budget: &mut Budget,
        term: TermId,
    ) -> Searched<Option<Thm>> {
        if matches!(
            builder.terms.types.get(builder.terms.type_of(term)),
            Type::Bool | Type::Fun(..)
        ) {
            return Ok(None);
        }
        if let Some(&known) = self.normal_forms.get(&term) {
            return Ok(known);
        }
        let (mut so_far, mut current) = (None, term);
        while let Some(step) = self.step(builder, budget, current)? {
            current = builder.right(step)?;
            so_far = Some(chain(builder, so_far, step)?);
        }
        self.normal_forms.insert(term, so_far);
        Ok(so_far)
    }
}

fn at_head(
    builder: &mut Builder,
    term: TermId,
    head: TermId,
    arguments: &[TermId],
) -> Built<Option<Thm>> {
    let Some(constant) = builder.terms.builtin_name(head) else {
        return builder.unfold_definition(term);
    };
    match (constant, arguments) {
        ("id_on", _) if builder.has_law("state.unchanged") => {
            builder.law("state.unchanged", arguments, &[]).map(Some)
        }
        ("read", &[name, state]) => {
            let terms = &builder.terms;
            let (declared, arguments) = match terms.as_call(name, "element") {
                Some([slot, index]) => (declared::family_in(terms, slot), vec![index, state]),
                None => (declared::named_by(terms, name), vec![state]),
            };
            let Some((variable, _)) = declared else { return Ok(None) };
            let law = format!("{}.read", terms.name(variable).unwrap_or_default());
            builder.law(&law, &arguments, &[]).map(Some)
        }
        ("update", &[name, value, before, after]) => {
            let equation = builder.law("update", &[name, value], &[])?;
            builder.apply_both(equation, &[before, after]).map(Some)
        }
        _ => first_match(builder, equations(constant), term),
    }
}

fn equation(builder: &mut Builder, equation: TermId, ty: TypeId) -> Built<Option<Thm>> {
    let law = match builder.terms.types.get(ty) {
        Type::Set(_) => "set-equal-unfold",
        Type::Array(_) => "array-equal-unfold",
        Type::Fun(..) => "function-equal-unfold",
        Type::Val => "embed-equal",
        Type::Var => return first_match(builder, EQUAL_NAMES, equation),
        Type::State if builder.has_law("state.equal") => "state.equal",
        _ => return Ok(None),
    };
    builder.rewrite(law, equation)
}

fn first_match(builder: &mut Builder, laws: &[&str], term: TermId) -> Built<Option<Thm>> {
    laws.iter().find_map(|law| builder.rewrite(law, term).transpose()).transpose()
}
