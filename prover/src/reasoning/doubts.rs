//! Why the solver did not prove a formula, and what the author can try.

use rgcert_checker::{Term, TermId};
use rgcert_solver::Counterexample;
use rgcert_solver::builder::Builder;
use rustc_hash::FxHashSet;

/// Where there is no answer, it holds the facts that the solver had, and the goal.
#[derive(Clone, Debug)]
pub enum Doubt {
    False(Counterexample),
    /// The solver had nothing more to try.
    Open(Vec<TermId>),
    OutOfSteps(Vec<TermId>),
}

/// Where the solver is incomplete: the constants that show it, and the way out.
const REMEDIES: &[(&[&str], &str)] = &[
    (
        &["times", "div", "mod"],
        "it multiplies or divides unknowns: prove the fact about them that it needs as a lemma, \
         and cite that with `using`",
    ),
    (
        &["closure"],
        "it has a closure `r^*`: if that is assumed, give the hint `closure: R`, a transitive \
         relation that contains `r`; if it is claimed, prove a lemma by induction",
    ),
    (
        &["well_founded"],
        "an order is known to be well founded only if it is within `>` on the naturals, within `⊃`, \
         or within one that `using` names",
    ),
    (
        &["compose", "dom"],
        "it may need a state in between, or a final one: cite a lemma that gives that state",
    ),
    (
        &["forall", "exists"],
        "it has a quantifier: cite the instance that it needs, as in `using fact(k: …)`, or use \
         `by induction(n)` if it needs that",
    ),
    (
        &["set_sum", "card", "recursion"],
        "it has a sum or a recursive definition: a fact about all their sizes needs a lemma \
         `by induction(n)`",
    ),
];

impl Doubt {
    pub fn verdict(&self) -> &'static str {
        match self {
            Self::False(_) => "is false",
            Self::Open(_) => "was not proved",
            Self::OutOfSteps(_) => "was not proved within the budget",
        }
    }

    /// The counterexample, or else what to try.
    pub fn details(&self, builder: &mut Builder) -> Vec<String> {
        let (asked, outcome, otherwise) = match self {
            Self::False(found) => {
                let conjunct = found.failing_conjunct(builder).ok().flatten();
                let conjunct = conjunct.map(|it| format!("the conjunct that fails: {it}"));
                return found.reason.iter().chain(&found.values).cloned().chain(conjunct).collect();
            }
            Self::Open(asked) => (
                asked,
                "neither a proof nor a counterexample was found",
                "if it holds, name what it needs after `using`: no other assumption or lemma is used",
            ),
            Self::OutOfSteps(asked) => (
                asked,
                "the search ended before it found a proof or a counterexample",
                "split it into smaller lemmas, and name only the facts that it needs after `using`",
            ),
        };
        let hard = hard_constants(builder, asked);
        let remedies = REMEDIES.iter().filter(|it| it.0.iter().any(|name| hard.contains(name)));
        let lines = [outcome].into_iter().chain(remedies.map(|it| it.1)).chain([otherwise]);
        lines.map(String::from).collect()
    }
}

/// The built-ins in the formulas and their definitions, without arithmetic that is linear.
fn hard_constants(builder: &Builder, formulas: &[TermId]) -> FxHashSet<&'static str> {
    let (mut found, mut seen) = (FxHashSet::default(), FxHashSet::default());
    let (terms, mut pending) = (&builder.terms, formulas.to_vec());
    let is_numeral =
        |term| terms.as_number(builder.operand(term, "negate").unwrap_or(term)).is_some();
    while let Some(term) = pending.pop() {
        if !seen.insert(term) {
            continue;
        }
        let (head, operands) = terms.spine(term);
        found.extend(terms.builtin_name(head).filter(|&name| match (name, &operands[..]) {
            ("times", &[a, b]) => !is_numeral(a) && !is_numeral(b),
            ("div" | "mod", &[_, divisor]) => !is_numeral(divisor),
            _ => true,
        }));
        pending.extend(operands.into_iter().chain(builder.definition(head)));
        pending.extend(builder.recursive_body(head));
        if let Term::Lam(_, body) = terms.get(term) {
            pending.push(body);
        }
    }
    found
}
