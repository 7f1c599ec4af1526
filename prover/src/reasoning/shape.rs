//! The shape of a command, as the planner sees it. Nothing here is proved: `silent` does that.

use rgcert_checker::TermId;
use rgcert_solver::builder::{Block, Builder, Built};
use rgcert_solver::limits::Level;
use rustc_hash::FxHashMap;

/// The operators that are associative and commutative.
pub const COMMUTATIVE: [&str; 4] = ["conj", "par", "meet", "choice"];

/// The law that lets an assertion cross `⋒`. The library's earliest proofs do without it.
pub const HOISTING: &str = "assert-distrib.conj";

#[derive(Default)]
pub struct Shapes {
    tidied: FxHashMap<TermId, TermId>,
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
