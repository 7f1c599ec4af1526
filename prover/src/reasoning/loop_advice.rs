//! The advice for a step that `rely-loop` does not prove.
//!
//! That law has the variant in its postcondition, and makes every round lower it. Most loops need
//! `rely-loop-early`, which takes the same arguments and one more.

use super::advice::HOLDS;
use super::{Effort, Prover};
use crate::catalogue::spelling;
use rgcert_checker::TermId;
use rgcert_syntax::ast::Hint;

const IN_GENERAL: &str = "`rely-loop` fits only a postcondition that says that the variant has not \
    risen, and a body that always lowers it; `rely-loop-early` asks for neither: give it the same \
    arguments and `bx`, a stable condition that ends the loop, or `false`";

impl Prover<'_> {
    pub(super) fn loop_advice(&mut self, goal: TermId, hint: &Hint) -> Option<String> {
        let cited = hint.laws.iter().find(|law| spelling(&law.name.text) == "rely-loop")?;
        if self.setting.catalogue.find("rely-loop").iter().any(|entry| entry.topic.is_none()) {
            return None;
        }
        let text = &self.setting.source.text;
        let before = &text[hint.span.start + "by".len()..cited.name.span.start];
        let after = &text[cited.name.span.end..hint.span.end];
        let Some(arguments) = after.trim_start().strip_prefix('(') else {
            return Some(IN_GENERAL.into());
        };
        let given = cited.arguments.iter().find(|argument| argument.0.text == "bf");
        let given = given.map(|(name, value)| balanced(&text[name.span.end..value.span.end]));
        let exits = [Some(": false".into()), given].into_iter().flatten();
        let laws = exits.map(|exit: String| format!("rely-loop-early(bx{exit}, "));
        let laws = Vec::from_iter(laws.chain(["rely-loop(".into()]));
        let offers = ["", " spec-strengthen,"].into_iter().flat_map(|first| {
            laws.iter().map(move |law| on_one_line(&format!("by{first}{before}{law}{arguments}")))
        });
        let found = Vec::from_iter(offers).into_iter().find(|offer| {
            self.effort = Effort { cost: 2, ..Effort::QUICK };
            self.builder.begin_step();
            rgcert_syntax::parse_hint(offer).is_ok_and(|it| self.by_hint(goal, &it).is_ok())
        });
        self.effort = Effort::QUICK;
        self.builder.begin_step();
        Some(found.map_or(IN_GENERAL.into(), |offer| format!("{HOLDS}{offer}")))
    }
}

/// The span of a formula leaves out the parenthesis after its last operand.
fn balanced(text: &str) -> String {
    let open = text.matches('(').count().saturating_sub(text.matches(')').count());
    format!("{text}{}", ")".repeat(open))
}

fn on_one_line(text: &str) -> String {
    let code = text.lines().flat_map(|line| line.split('#').next());
    Vec::from_iter(code.flat_map(str::split_whitespace)).join(" ")
}
