//! Taking commands apart and putting them together, and chaining refinements.

use super::{Builder, Built, Thm};
use crate::limits::{COMMUTING_OPERANDS, OPERANDS};
use rgcert_checker::{TermId, Type, TypeId};

/// Library constants that only abbreviate, with the laws that unfold them.
pub const ABBREVIATIONS: &[(&str, &str)] = &[
    ("frame", "frame"),
    ("any_pgm", "pgm-univ"),
    ("any_env", "env-univ"),
    ("any_step", "step-univ"),
    ("step", "cstep"),
];

/// `{pre}; (rely r ⋒ guar g ⋒ parts)`. The first three hold the formulas, not the commands.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub pre: Vec<TermId>,
    pub relies: Vec<TermId>,
    pub guars: Vec<TermId>,
    pub parts: Vec<TermId>,
}

impl Builder {
    /// `⟦expression⟧value`
    pub fn evaluation(&mut self, expression: TermId, value: TermId) -> Built<TermId> {
        let value = self.terms.call("embed", &[value], TypeId::VAL)?;
        self.command("eval", &[expression, value])
    }

    pub fn is_assertion(&self, term: TermId) -> bool {
        self.operand(term, "assert").is_some()
    }

    /// Whether a predicate or a relation is literally `true`.
    pub fn is_everywhere(&self, mut term: TermId) -> bool {
        while let rgcert_checker::Term::Lam(_, body) = self.terms.get(term) {
            term = body;
        }
        self.is_constant(term, "true")
    }

    /// The operands of nested uses of a binary operator, without its unit.
    pub fn flatten(&self, name: &str, term: TermId) -> Vec<TermId> {
        let (mut found, mut pending) = (Vec::new(), vec![term]);
        while let Some(term) = pending.pop() {
            match self.terms.as_call(term, name) {
                Some([left, right]) => pending.extend([right, left]),
                None if self.is_constant(term, unit(name)) => {}
                None => found.push(term),
            }
        }
        self.count_work(found.len());
        found
    }

    /// The inverse of [`Builder::flatten`], nested to the right.
    pub fn join(&mut self, name: &str, operands: &[TermId]) -> Built<TermId> {
        if name == "seq" { OPERANDS } else { COMMUTING_OPERANDS }.allows(operands.len())?;
        self.count_work(operands.len());
        let Some((&last, others)) = operands.split_last() else {
            return self.command(unit(name), &[]);
        };
        others.iter().rev().try_fold(last, |rest, &operand| self.command(name, &[operand, rest]))
    }

    /// The intersection of predicates or relations of type `ty`.
    pub fn intersection(&mut self, ty: TypeId, formulas: &[TermId]) -> Built<TermId> {
        let Some((&last, others)) = formulas.split_last() else { return self.everywhere(ty) };
        let name = if ty == TypeId::REL { "rel_inter" } else { "inter" };
        Ok(others
            .iter()
            .rev()
            .try_fold(last, |rest, &formula| self.terms.call(name, &[formula, rest], ty))?)
    }

    pub fn wrap_each(&mut self, name: &str, formulas: &[TermId]) -> Built<Vec<TermId>> {
        formulas.iter().map(|&formula| self.command(name, &[formula])).collect()
    }

    /// The variables of a frame, if the guarantee is one.
    pub fn frame_of(&self, guarantee: TermId) -> Option<TermId> {
        self.operand(self.operand(guarantee, "id_on")?, "compl")
    }

    /// Whether terms of this type are commands, or functions that give commands.
    pub fn gives_command(&self, ty: TypeId) -> bool {
        match self.terms.types.get(ty) {
            Type::Fun(_, result) => self.gives_command(result),
            _ => ty == TypeId::CMD,
        }
    }

    /// A command in normal form, taken apart.
    pub fn block(&mut self, term: TermId) -> Built<Block> {
        let items = self.flatten("seq", term);
        let mut block = Block {
            pre: items.iter().map_while(|&item| self.operand(item, "assert")).collect(),
            ..Block::default()
        };
        let body = self.join("seq", &items[block.pre.len()..])?;
        for operand in self.flatten("conj", body) {
            match (self.operand(operand, "rely"), self.operand(operand, "guar")) {
                (Some(rely), _) => block.relies.push(rely),
                (_, Some(guar)) => block.guars.push(guar),
                _ => block.parts.push(operand),
            }
        }
        Ok(block)
    }

    pub fn unblock(&mut self, block: &Block) -> Built<TermId> {
        let operands = [
            self.wrap_each("rely", &block.relies)?,
            self.wrap_each("guar", &block.guars)?,
            block.parts.clone(),
        ];
        let body = self.join("conj", &operands.concat())?;
        self.under(&block.pre, body)
    }

    /// `{pre}; body`
    pub fn under(&mut self, pre: &[TermId], body: TermId) -> Built<TermId> {
        let items = [self.wrap_each("assert", pre)?, self.flatten("seq", body)];
        self.join("seq", &items.concat())
    }

    /// `term = …`, if the command is a user's `def` or one of the [`ABBREVIATIONS`].
    pub fn unfold_command(&mut self, term: TermId) -> Built<Option<Thm>> {
        let name = self.head_name(term);
        match ABBREVIATIONS.iter().find(|entry| Some(entry.0) == name) {
            Some((_, law)) => self.rewrite(law, term),
            None => self.unfold_definition(term),
        }
    }

    /// `c ≽ d`, from that or from `c = d`.
    pub fn as_refinement(&mut self, thm: Thm) -> Built<Thm> {
        if self.is_equation(thm) { self.forward("refine-equal", &[thm]) } else { Ok(thm) }
    }

    pub fn is_equation(&self, thm: Thm) -> bool {
        self.terms.as_call::<2>(self.conclusion(thm), "equal").is_some()
    }

    /// Joins refinements and equations. The result is an equation if all of them are.
    pub fn chain(&mut self, links: &[Thm]) -> Built<Thm> {
        let mut whole = links[0];
        for &link in &links[1..] {
            let is_trivial = |thm| {
                self.is_equation(thm) && self.sides(thm).is_ok_and(|[left, right]| left == right)
            };
            whole = match (is_trivial(whole), is_trivial(link)) {
                (true, _) => link,
                (_, true) => whole,
                _ if self.is_equation(whole) && self.is_equation(link) => {
                    self.trans(whole, link)?
                }
                _ => {
                    let premises = [self.as_refinement(whole)?, self.as_refinement(link)?];
                    self.forward("refine-trans", &premises)?
                }
            };
        }
        Ok(whole)
    }
}

fn unit(operator: &str) -> &'static str {
    match operator {
        "seq" => "nil",
        "conj" => "chaos",
        _ => "",
    }
}
