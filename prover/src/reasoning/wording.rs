//! Putting a [`Miss`] into words.

use super::doubts::Doubt;
use super::failure::Miss;
use crate::problem;
use crate::source::Problem;
use rgcert_checker::{Fault, Term, TermId};
use rgcert_solver::builder::{Builder, Built, Stop};
use rgcert_syntax::Span;
use rustc_hash::FxHashMap;

impl Miss {
    /// `span` is the hint.
    pub fn into_problem(self, builder: &mut Builder, span: Span) -> Option<Problem> {
        match self {
            Self::Reported => None,
            Self::Problem(problem) => Some(*problem),
            Self::Stopped(stop @ Stop::Kernel(Fault::Limit { .. })) => {
                Some(problem::unusable(span, stop.to_string()))
            }
            _ => {
                let mut lines = self.explain(builder).into_iter();
                Some(problem::refused(span, lines.next()?).with(lines))
            }
        }
    }

    /// A headline, then the details.
    fn explain(&self, builder: &mut Builder) -> Vec<String> {
        let (headline, details) = match self {
            Self::Stopped(stop) => {
                (format!("the prover could not build this proof: {stop}"), vec![])
            }
            Self::Problem(problem) => (problem.message.clone(), problem.details.clone()),
            Self::Reported => ("it uses a theorem that has an error".into(), vec![]),
            Self::Asked => ("this step has no law yet".into(), vec![]),
            Self::NotAStep => (
                "only a refinement or an equation of commands can be proved this way".into(),
                vec![],
            ),
            Self::NotAnEquation(law) => (
                format!("`{law}` gives only a refinement, and this step claims an equality"),
                vec![],
            ),
            Self::NoMatch { law, exhausted: true, .. } => (
                format!("no way to apply `{law}` was found within the search budget"),
                vec!["split the step, or give some of the law's variables".into()],
            ),
            Self::NoMatch { law, applied, .. } => (
                format!("`{law}` does not apply to any part of this"),
                applied
                    .iter()
                    .map(|&command| {
                        format!("the laws before it give {}", readable(builder, command))
                    })
                    .collect(),
            ),
            Self::OtherResult { law, result } => (
                format!("`{law}` applies, but does not give the command that follows"),
                vec![format!("it gives, for one, {}", readable(builder, *result))],
            ),
            Self::Shapes(..) | Self::Formulas(..) => {
                return self.contrast(builder, ["one side has", "the other has"]);
            }
            Self::Formula(doubt) => {
                (format!("the statement {}", doubt.verdict()), doubt.details(builder))
            }
            Self::NoFact => ("no fact after `using` gives it".into(), vec![]),
            Self::NotMonotone(function) => {
                (format!("`{}` is not known to be monotone", readable(builder, *function)), vec![])
            }
            Self::Instance { law, at_result, cause } => {
                let fault = if *at_result {
                    "does not give the command that follows"
                } else {
                    "does not fit this command"
                };
                (
                    format!("`{law}` {fault}"),
                    cause.contrast(builder, ["the law has ", "the step has"]),
                )
            }
            Self::Premise { law, label, stated, goal, cause, .. } => {
                let (verdict, details) = match &**cause {
                    Self::Formula(doubt @ Doubt::False(_)) => {
                        (format!("is false{}", denial(builder, *stated)), doubt.details(builder))
                    }
                    Self::Formula(doubt) => (doubt.verdict().into(), doubt.details(builder)),
                    _ => ("was not proved".into(), cause.explain(builder)),
                };
                let instance = format!("{label}: {}", readable(builder, *goal));
                (
                    format!("the proviso `{label}` of `{law}` {verdict}"),
                    [vec![instance], details].concat(),
                )
            }
            Self::Undetermined(names, cause) => {
                // Values for a variable that was left arbitrary would only mislead.
                let mut lines = cause.explain(builder);
                lines.truncate(if matches!(**cause, Self::Premise { .. }) { 0 } else { 4 });
                let law = cause.law().unwrap_or_default();
                let advice = format!("the hint can say, as in `{law}({}: …)`", names.join(": …, "));
                (
                    format!("nothing fixes `{}` of `{law}`", names.join("`, `")),
                    [vec![advice], lines].concat(),
                )
            }
        };
        [vec![headline], details].concat()
    }

    /// Two things that should have been the same, each after its label.
    fn contrast(&self, builder: &mut Builder, labels: [&str; 2]) -> Vec<String> {
        let (headline, sides, values) = match self {
            Self::Shapes(left, right) => ("the commands differ", [*left, *right], vec![]),
            Self::Formulas(left, right, doubt) => {
                match builder.frame_of(*left).zip(builder.frame_of(*right)) {
                    Some(frames) => ("the frames differ", frames.into(), vec![]),
                    None => {
                        let headline = match doubt {
                            Doubt::False(_) => "two formulas are not equivalent",
                            Doubt::Open(_) => "two formulas were not shown equivalent",
                            Doubt::OutOfSteps(_) => {
                                "two formulas were not shown equivalent within the budget"
                            }
                        };
                        (headline, [*left, *right], doubt.details(builder))
                    }
                }
            }
            _ => return self.explain(builder),
        };
        let sides = labels
            .into_iter()
            .zip(sides)
            .map(|(label, side)| format!("{label} {}", readable(builder, side)));
        [headline.into()].into_iter().chain(sides).chain(values).collect()
    }
}

/// What it means for a premise to fail, in the law's own variables; empty if it has no words.
fn denial(builder: &mut Builder, mut premise: TermId) -> String {
    while let Some(body) = builder.operand(premise, "forall") {
        let instance =
            builder.variable_for(body, "k").and_then(|k| Ok(builder.terms.apply(body, k)?));
        let Ok(instance) = instance else { return String::new() };
        premise = instance;
    }
    let (head, operands) = builder.terms.spine(premise);
    let operands: Vec<_> = operands.into_iter().map(|operand| readable(builder, operand)).collect();
    let under = |relation: &str| {
        if matches!(relation, "r" | "p ◁ r") {
            "the rely".into()
        } else {
            format!("`{relation}`")
        }
    };
    match (builder.terms.builtin_name(head).unwrap_or_default(), &operands[..]) {
        ("stable", [p, r]) => format!(": `{p}` is not stable under {}", under(r)),
        ("tolerates", [q, r, p]) => format!(": `{q}` does not tolerate {} from `{p}`", under(r)),
        ("invariant", [e, r]) => format!(": `{e}` is not invariant under {}", under(r)),
        ("single_reference", [e, r]) => {
            format!(": `{e}` is not single reference under {}", under(r))
        }
        (property @ ("reflexive" | "transitive" | "well_founded"), [order]) => {
            format!(": `{order}` is not {}", property.replace('_', " "))
        }
        ("subseteq" | "rel_subseteq", [part, whole]) => {
            format!(": `{part}` is not contained in `{whole}`")
        }
        _ => String::new(),
    }
}

/// Prints a term without the parts that a step leaves out because they are `true`, and without
/// the numbers that keep the prover's own variables apart.
pub fn readable(builder: &mut Builder, term: TermId) -> String {
    let mut plain = || -> Built<String> {
        let term = without_defaults(builder, term, &mut FxHashMap::default())?;
        let (variables, mut renaming) = (builder.terms.free_variables(&[term]), Vec::new());
        let mut taken: Vec<_> =
            variables.iter().filter_map(|&it| builder.terms.name(it)).map(String::from).collect();
        for (variable, name) in variables.into_iter().zip(taken.clone()) {
            if let Some((stem, _)) =
                name.split_once('.').filter(|(stem, _)| !taken.iter().any(|other| other == stem))
            {
                renaming
                    .push((variable, builder.terms.free(stem, builder.terms.type_of(variable))?));
                taken.push(stem.into());
            }
        }
        let renamed = builder.terms.substitute(term, &[], &renaming)?;
        Ok(builder.terms.show(renamed)?)
    };
    plain().unwrap_or_else(|stop| format!("(not shown: {stop})"))
}

fn without_defaults(
    builder: &mut Builder,
    term: TermId,
    done: &mut FxHashMap<TermId, TermId>,
) -> Built<TermId> {
    if let Some(&known) = done.get(&term) {
        return Ok(known);
    }
    let rebuilt = match builder.terms.get(term) {
        Term::App(function, argument) => {
            let parts = [
                without_defaults(builder, function, done)?,
                without_defaults(builder, argument, done)?,
            ];
            builder.terms.apply(parts[0], parts[1])?
        }
        Term::Lam(ty, body) => {
            let body = without_defaults(builder, body, done)?;
            builder.terms.lambda(ty, body)?
        }
        _ => term,
    };
    let (head, operands) = builder.terms.spine(rebuilt);
    let plain = match (builder.terms.builtin_name(head), &operands[..]) {
        (Some("inter" | "rel_inter" | "dom_restrict"), &[default, other])
            if builder.is_everywhere(default) =>
        {
            other
        }
        (Some("inter" | "rel_inter" | "range_restrict"), &[other, default])
            if builder.is_everywhere(default) =>
        {
            other
        }
        (Some("id_on"), _)
            if builder
                .frame_of(rebuilt)
                .and_then(|all| builder.operand(all, "compl"))
                .is_some_and(|none| builder.is_constant(none, "none")) =>
        {
            builder.everywhere(rgcert_checker::TypeId::REL)?
        }
        (Some("conj"), &[guarantee, body]) => {
            match builder.operand(guarantee, "guar").and_then(|it| builder.frame_of(it)) {
                Some(names) => builder.command("frame", &[names, body])?,
                None => rebuilt,
            }
        }
        _ => rebuilt,
    };
    done.insert(term, plain);
    Ok(plain)
}
