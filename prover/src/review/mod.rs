//! Warnings about a theorem that is proved.
//!
//! `vacuity` notices a statement that is true for no good reason, and `blocking` code that cannot
//! run. A warning is a courtesy: its searches are short, and a limit that one meets is no error.

mod blocking;
mod vacuity;

use crate::problem;
use crate::proving::{Claimed, Task};
use crate::reasoning::Setting;
use crate::source::{Diagnostic, Problem};
use rgcert_checker::TermId;
use rgcert_checker::rules::{Rule, Statement};
use rgcert_solver::builder::{Builder, Built, Thm};
use rgcert_syntax::Span;
use rgcert_syntax::ast::{Claim, Name};
use rgcert_syntax::procedure::{self, ClauseKind, Kind, Procedure};
use rustc_hash::FxHashSet;

/// The budget of one question to the solver, and the number of questions about one theorem.
const STEPS: usize = 50_000;
const QUESTIONS: usize = 64;

#[derive(Default)]
pub struct Review {
    /// Warnings about the statement.
    pub suspect: Vec<Problem>,
    /// The facts after `using` that the proof does without.
    pub unused: Vec<Name>,
    /// Each `sorry`, and whether the proof rests on it.
    pub holes: Vec<(Span, bool)>,
}

/// Puts quick questions to the solver, under the assumptions of a theorem.
struct Inquiry<'a> {
    builder: &'a mut Builder,
    facts: Vec<Thm>,
    questions_left: usize,
}

impl<'a> Inquiry<'a> {
    fn new(builder: &'a mut Builder, premises: &[TermId]) -> Built<Self> {
        builder.begin_step();
        let facts = premises.iter().map(|&it| builder.assume(it)).collect::<Built<_>>()?;
        Ok(Self { builder, facts, questions_left: QUESTIONS })
    }

    fn proves(&mut self, goal: TermId) -> bool {
        self.questions_left = self.questions_left.saturating_sub(1);
        self.questions_left > 0
            && rgcert_solver::prove_within(self.builder, &self.facts, goal, None, STEPS).is_ok()
    }

    /// Whether the formulas cannot all hold.
    fn refutes(&mut self, formulas: &[TermId]) -> Built<bool> {
        let all = self.builder.conjunction(formulas)?;
        let denial = self.builder.formula("not", &[all])?;
        Ok(self.proves(denial))
    }
}

pub fn theorem(builder: &mut Builder, claim: &Claim, statement: &Statement) -> Vec<Problem> {
    let mut review = || -> Built<Option<Problem>> {
        let mut inquiry = Inquiry::new(builder, &statement.premises)?;
        match inquiry.vacuity(claim, statement.conclusion)? {
            None => inquiry.blocking(claim, statement.conclusion),
            found => Ok(found),
        }
    };
    Vec::from_iter(review().ok().flatten())
}

/// `root` proves the procedure's theorem.
pub fn procedure(builder: &mut Builder, setting: Setting, it: &Procedure, root: Thm) -> Review {
    let (mut review, cited) = (Review::default(), cited_in(it));
    if let Some((_, rely)) = it.clauses.iter().find(|clause| clause.0 == ClauseKind::Rely)
        && let Some([contract, _]) = builder.terms.as_call(builder.conclusion(root), "refines")
        && let Ok(true) = Inquiry::new(builder, &[]).and_then(|mut it| it.has_empty_rely(contract))
    {
        review.suspect.push(vacuity::empty_rely(&it.name, rely.span));
    }
    if !cited.is_empty() {
        let law =
            |thm| if let Rule::Law(fact, ..) = builder.rule(thm) { Some(*fact) } else { None };
        let used = FxHashSet::from_iter(builder.all_below(&[root]).into_iter().filter_map(law));
        let is_unused = |name: &&Name| {
            let parts = setting.catalogue.find(&name.text);
            !parts.is_empty() && parts.iter().all(|part| !used.contains(&part.fact.0))
        };
        review.unused = cited.into_iter().filter(is_unused).cloned().collect();
    }
    review
}

/// The facts after each `using` of the procedure.
pub fn cited_in(procedure: &Procedure) -> Vec<&Name> {
    let mut cited = Vec::from_iter(procedure.using.iter().map(|it| &it.name));
    add_cited(&procedure.body, &mut cited);
    cited
}

fn add_cited<'a>(statement: &'a procedure::Statement, cited: &mut Vec<&'a Name>) {
    let annotations = match &statement.kind {
        Kind::While(it) | Kind::Repeat(it) => &it.invariants,
        Kind::For { invariants, .. } => invariants,
        Kind::Assert(assertion) => std::slice::from_ref(assertion),
        _ => &[],
    };
    cited.extend(annotations.iter().flat_map(|it| &it.using).map(|it| &it.name));
    statement.parts().into_iter().for_each(|part| add_cited(part, cited));
}

/// Each review comes with its task, and whether the certificate has that.
pub fn warnings(reviews: &[(&Task, Review, bool)]) -> Vec<Diagnostic> {
    // The parts of a theorem that ranges over `⊗` share a text, which is used if any part uses it.
    let is_same_text = |a: &Task, b: &Task| matches!((&a.claim, &b.claim), (Claimed::Theorem(a, _), Claimed::Theorem(b, _)) if std::ptr::eq(*a, *b));
    let mut warnings = Vec::new();
    for parts in reviews.chunk_by(|a, b| is_same_text(a.0, b.0)) {
        let (task, first, _) = &parts[0];
        let mut found = first.suspect.clone();
        for Name { text, span } in &first.unused {
            if parts.iter().all(|part| part.1.unused.iter().any(|it| it.span == *span)) {
                let message = format!("nothing uses `{text}` here, so `using` need not name it");
                found.push(problem::warning(*span, message));
            }
        }
        for &(span, _) in &first.holes {
            if !parts
                .iter()
                .any(|(_, it, is_needed)| *is_needed && it.holes.contains(&(span, true)))
            {
                let advice = "what it stands for is not proved, and no theorem that is checked here needs it";
                found.push(
                    problem::warning(span, "nothing uses this `sorry`").with([advice.into()]),
                );
            }
        }
        found.sort_by_key(|warning| warning.span.start);
        warnings.extend(found.into_iter().map(|it| it.in_source(&task.module.source)));
    }
    warnings
}
