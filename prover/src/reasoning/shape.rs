//! The shape of a command, as the planner sees it. Nothing here is proved: `silent` does that.

use crate::builder::{Builder, Built};
use crate::limits::{COMMUTING_OPERANDS, Level, OPERANDS};
use rgcert_checker::{TermId, Type, TypeId};
use rustc_hash::FxHashMap;

/// Library constants that only abbreviate, with the laws that unfold them.
pub const ABBREVIATIONS: &[(&str, &str)] = &[
    ("frame", "frame"),
    ("any_pgm", "pgm-univ"),
    ("any_env", "env-univ"),
    ("any_step", "step-univ"),
    ("step", "cstep"),
];

/// The operators that are associative and commutative.
pub const COMMUTATIVE: [&str; 4] = ["conj", "par", "meet", "choice"];

/// The law that lets an assertion cross `⋒`. The library's earliest proofs do without it.
pub const HOISTING: &str = "assert-distrib.conj";

/// `{pre}; (rely r ⋒ guar g ⋒ parts)`. The first three hold the formulas, not the commands.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub pre: Vec<TermId>,
    pub relies: Vec<TermId>,
    pub guars: Vec<TermId>,
    pub parts: Vec<TermId>,
}

#[derive(Default)]
pub struct Shapes {
    tidied: FxHashMap<TermId, TermId>,
}

impl Builder {
    pub fn head_name(&self, term: TermId) -> Option<&'static str> {
        self.terms.builtin_name(self.terms.spine(term).0)
    }

    pub fn is_constant(&self, term: TermId, name: &str) -> bool {
        self.terms.builtin_name(term) == Some(name)
    }

    pub fn operand(&self, term: TermId, name: &str) -> Option<TermId> {
        self.terms.as_call(term, name).map(|[operand]| operand)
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

    /// The operands of nested uses of a binary operator, without its silent unit.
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

    /// The block that a tidy command is.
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
}

fn unit(operator: &str) -> &'static str {
    match operator {
        "seq" => "nil",
        "conj" => "chaos",
        _ => "",
    }
}

impl Shapes {
    /// Flattens the operators at the top of a command, unfolds definitions and frames there, and
    /// moves leading assertions outside.
    pub fn tidy(&mut self, builder: &mut Builder, term: TermId) -> Built<TermId> {
        if let Some(&known) = self.tidied.get(&term) {
            return Ok(known);
        }
        let _level = Level::enter()?;
        let (head, arguments) = builder.terms.spine(term);
        let tidy = match (builder.terms.builtin_name(head), &arguments[..]) {
            (Some("conj"), &[_, _]) => self.tidy_conjunction(builder, term)?,
            (Some(name @ ("seq" | "par" | "meet" | "choice")), &[_, _]) => {
                let mut operands = Vec::new();
                for operand in builder.flatten(name, term) {
                    let operand = self.tidy(builder, operand)?;
                    operands.extend(builder.flatten(name, operand));
                }
                builder.join(name, &operands)?
            }
            (Some("assert" | "test"), &[formula]) if builder.is_everywhere(formula) => {
                builder.command("nil", &[])?
            }
            (Some("rely" | "guar"), &[formula]) if builder.is_everywhere(formula) => {
                builder.command("chaos", &[])?
            }
            _ => match builder.unfold_command(term)? {
                Some(equation) => self.tidy(builder, builder.right(equation)?)?,
                None => term,
            },
        };
        self.tidied.insert(term, tidy);
        Ok(tidy)
    }

    fn tidy_conjunction(&mut self, builder: &mut Builder, term: TermId) -> Built<TermId> {
        let (mut pre, mut operands) = (Vec::new(), Vec::new());
        for operand in builder.flatten("conj", term) {
            let mut operand = self.tidy(builder, operand)?;
            if builder.has_law(HOISTING) {
                let block = builder.block(operand)?;
                pre.extend(&block.pre);
                operand = builder.unblock(&Block { pre: Vec::new(), ..block })?;
            }
            for operand in builder.flatten("conj", operand) {
                if !operands.contains(&operand) {
                    operands.push(operand);
                }
            }
        }
        let body = builder.join("conj", &operands)?;
        builder.under(&pre, body)
    }
}

impl Builder {
    /// `term = …`, if the command is a user's `def` or one of the [`ABBREVIATIONS`].
    pub fn unfold_command(&mut self, term: TermId) -> Built<Option<crate::builder::Thm>> {
        let name = self.head_name(term);
        match ABBREVIATIONS.iter().find(|entry| Some(entry.0) == name) {
            Some((_, law)) => self.rewrite(law, term),
            None => self.unfold_definition(term),
        }
    }
}
