//! Why a step was not proved, and how to say so.

use super::law::Law;
use super::plan::Plan;
use crate::builder::{Builder, Stop};
use crate::proviso::Counterexample;
use crate::source::{Problem, Span};
use rgcert_checker::{Fault, TermId};

pub type Attempt<T> = Result<T, Miss>;

#[derive(Clone, Debug)]
pub enum Miss {
    Stopped(Stop),
    /// An error with a place of its own.
    Problem(Box<Problem>),
    /// It follows from an error that has been reported.
    Reported,
    /// The goal does not relate two commands.
    NotAStep,
    NotAnEquation(String),
    /// `applied` is what the earlier laws of the hint gave.
    NoMatch {
        law: String,
        applied: Option<TermId>,
        exhausted: bool,
    },
    OtherResult {
        law: String,
        result: TermId,
    },
    /// Two commands or expressions that had to be equal.
    Shapes(TermId, TermId),
    /// Two formulas that had to be equivalent.
    Formulas(TermId, TermId, Option<Counterexample>),
    /// A formula that is false, or that was not proved.
    Formula(Option<Counterexample>),
    /// A refinement that no fact after `using` could give.
    NoFact,
    NotMonotone(TermId),
    /// The instance does not start from the command (`false`), or does not end at the next one.
    Instance {
        law: String,
        at_result: bool,
        cause: Box<Miss>,
    },
    Premise {
        law: String,
        label: String,
        number: usize,
        goal: TermId,
        cause: Box<Miss>,
    },
    /// Nothing fixed these variables, which is the likely reason for the cause.
    Undetermined(Vec<String>, Box<Miss>),
}

impl From<Stop> for Miss {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Fault> for Miss {
    fn from(fault: Fault) -> Self {
        Self::Stopped(fault.into())
    }
}

impl From<Problem> for Miss {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem.into())
    }
}

impl Miss {
    fn wrapped(self, wrap: impl FnOnce(Box<Miss>) -> Miss) -> Miss {
        if matches!(self, Self::Stopped(_)) { self } else { wrap(self.into()) }
    }

    pub fn between(self, left: TermId, right: TermId) -> Miss {
        if let Self::Formula(counterexample) = self {
            Self::Formulas(left, right, counterexample)
        } else {
            self
        }
    }

    pub fn applying(self, law: &Law, at_result: bool) -> Miss {
        self.wrapped(|cause| Self::Instance { law: law.name.clone(), at_result, cause })
    }

    pub fn in_premise(self, law: &Law, number: usize, goal: TermId) -> Miss {
        self.wrapped(|cause| Self::Premise {
            law: law.name.clone(),
            label: law.premises[number].0.clone(),
            number,
            goal,
            cause,
        })
    }

    pub fn given(self, plan: &Plan) -> Miss {
        if plan.undetermined.is_empty() {
            self
        } else {
            self.wrapped(|cause| Self::Undetermined(plan.undetermined.clone(), cause))
        }
    }

    /// How near the attempt came to a proof.
    fn closeness(&self) -> (usize, usize) {
        match self {
            Self::Stopped(_) | Self::Problem(_) | Self::Reported => (9, 0),
            Self::Undetermined(_, cause) => cause.closeness(),
            Self::Premise { number, .. } => (6, *number),
            Self::NotMonotone(_) => (5, 0),
            Self::Instance { at_result, cause, .. } => {
                (cause.closeness().0 + 2, usize::from(*at_result))
            }
            Self::Formulas(..) | Self::Formula(_) | Self::OtherResult { .. } => (2, 0),
            Self::Shapes(..) | Self::NotAnEquation(_) => (1, 0),
            Self::NoMatch { .. } | Self::NotAStep | Self::NoFact => (0, 0),
        }
    }

    /// The earlier miss wins a tie, since cheaper plans come first.
    pub fn or_closer(self, earlier: Option<Miss>) -> Miss {
        earlier.filter(|earlier| earlier.closeness() >= self.closeness()).unwrap_or(self)
    }

    /// `span` is the hint.
    pub fn into_problem(self, builder: &mut Builder, span: Span) -> Option<Problem> {
        match self {
            Self::Reported => None,
            Self::Problem(problem) => Some(*problem),
            Self::Stopped(stop @ Stop::Kernel(Fault::Limit { .. })) => {
                Some(Problem::unusable(span, stop.to_string()))
            }
            _ => {
                let mut lines = self.explain(builder).into_iter();
                Some(Problem::refused(span, lines.next()?).with(lines))
            }
        }
    }

    /// A headline, then the details.
    fn explain(&self, builder: &mut Builder) -> Vec<String> {
        let mut show = |term: &TermId| readable(builder, *term);
        match self {
            Self::Stopped(stop) => vec![format!("the prover could not build this proof: {stop}")],
            Self::Problem(problem) => vec![problem.message.clone()],
            Self::Reported => vec!["it uses a theorem that has an error".into()],
            Self::NotAStep => vec![
                "several laws in turn can only prove a refinement or an equation of commands"
                    .into(),
            ],
            Self::NotAnEquation(law) => {
                vec![format!("`{law}` gives only a refinement, and this step claims an equality")]
            }
            Self::NoMatch { law, exhausted: true, .. } => vec![
                format!("no way to apply `{law}` was found within the search budget"),
                "split the step, or give some of the law's variables".into(),
            ],
            Self::NoMatch { law, applied, .. } => {
                let earlier = applied
                    .iter()
                    .map(|command| format!("the laws before it give: {}", show(command)));
                let advice = format!("`rgcert laws {law}` shows a library law");
                [format!("`{law}` does not apply to any part of this")]
                    .into_iter()
                    .chain(earlier)
                    .chain([advice])
                    .collect()
            }
            Self::OtherResult { law, result } => {
                vec![
                    format!("`{law}` applies, but does not give the command that follows"),
                    format!("it gives, for one: {}", show(result)),
                ]
            }
            Self::Shapes(left, right) => vec![
                "the commands differ".into(),
                format!("one has:       {}", show(left)),
                format!("the other has: {}", show(right)),
            ],
            Self::Formulas(left, right, counterexample) => {
                let verdict = if counterexample.is_some() {
                    "are not equivalent"
                } else {
                    "could not be shown equivalent"
                };
                let sides = [
                    format!("two formulas {verdict}"),
                    format!("one is:       {}", show(left)),
                    format!("the other is: {}", show(right)),
                ];
                sides
                    .into_iter()
                    .chain(counterexample.iter().flat_map(|it| it.values.clone()))
                    .collect()
            }
            Self::Formula(None) => vec!["it was not proved within the budget".into()],
            Self::Formula(Some(Counterexample { reason, values })) => ["it is false".into()]
                .into_iter()
                .chain(reason.clone())
                .chain(values.clone())
                .collect(),
            Self::NoFact => vec!["no fact after `using` gives it".into()],
            Self::NotMonotone(function) => {
                vec![format!("`{}` is not known to be monotone", show(function))]
            }
            Self::Instance { law, at_result, cause } => {
                let headline = if *at_result {
                    "does not give the command that follows"
                } else {
                    "does not fit this command"
                };
                let rename = |line: String| {
                    line.replacen("one is:      ", "the law has: ", 1)
                        .replacen("one has:      ", "the law has:  ", 1)
                        .replacen("the other is:", "the step has:", 1)
                        .replacen("the other has:", "the step has: ", 1)
                };
                [format!("`{law}` {headline}")]
                    .into_iter()
                    .chain(cause.explain(builder).into_iter().map(rename))
                    .collect()
            }
            Self::Premise { law, label, goal, cause, .. } => {
                let goal = format!("{label}: {}", show(goal));
                let mut details = cause.explain(builder);
                let verdict = match **cause {
                    Self::Formula(_) => details.remove(0).replacen("it ", "", 1),
                    _ => "was not proved".into(),
                };
                [format!("the proviso `{label}` of `{law}` {verdict}"), goal]
                    .into_iter()
                    .chain(details)
                    .collect()
            }
            Self::Undetermined(names, cause) => {
                let mut lines = cause.explain(builder);
                let arguments: Vec<_> = names.iter().map(|name| format!("{name}: …")).collect();
                lines.insert(
                    1,
                    format!(
                        "nothing fixes `{}`; the hint can, as in ({})",
                        names.join("`, `"),
                        arguments.join(", ")
                    ),
                );
                lines
            }
        }
    }
}

/// Prints a term, without the numbers that keep the prover's own variables apart.
pub fn readable(builder: &mut Builder, term: TermId) -> String {
    let mut plain = || {
        let (mut renaming, mut taken) = (Vec::new(), Vec::<String>::new());
        let variables = builder.terms.free_variables(&[term]);
        taken.extend(
            variables.iter().filter_map(|&variable| builder.terms.name(variable)).map(String::from),
        );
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
        builder.terms.show(renamed)
    };
    plain().unwrap_or_else(|fault| format!("(not shown: {fault})"))
}
