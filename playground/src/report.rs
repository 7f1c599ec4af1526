//! The verdict on a source or a certificate.

use crate::finding::Finding;
use rgcert_checker::{Refusal, Theory};
use rgcert_exporter::brief::Summary;
use serde::Serialize;

/// From best to worst. A finding that is `Proved` is a warning.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Proved,
    Hole,
    Refused,
    Unusable,
}

#[derive(Serialize)]
pub struct Report {
    pub status: Status,
    pub findings: Vec<Finding>,
    pub theory: Option<Shown>,
    pub certificate: Option<String>,
}

/// A theory that the kernel has accepted, in the kernel's words.
#[derive(Serialize)]
pub struct Shown {
    declarations: Vec<String>,
    theorems: Vec<Theorem>,
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Theorem {
    name: String,
    statement: String,
    is_proved: bool,
    /// These two draw on the source, if there is one, and never on a given certificate's notes.
    contract: Option<String>,
    verdict: String,
}

impl Report {
    /// Only the kernel proves, so this is at best `Refused`.
    pub fn of_failure(findings: Vec<Finding>) -> Self {
        let status = findings.iter().map(|it| it.status).fold(Status::Refused, Status::max);
        Self { status, findings, theory: None, certificate: None }
    }

    pub fn of_theory(theory: &mut Theory, is_source: bool) -> Result<Self, Vec<Finding>> {
        if theory.theorems().is_empty() {
            let message = "it states no theorem, so there is nothing to check";
            return Err(vec![Finding::plain(Status::Unusable, message.into())]);
        }
        let shown = shown(theory, is_source).map_err(|why| vec![Refusal::from(why).into()])?;
        let status = if theory.has_hole() { Status::Hole } else { Status::Proved };
        Ok(Self { status, findings: Vec::new(), theory: Some(shown), certificate: None })
    }
}

fn shown(theory: &mut Theory, is_source: bool) -> Result<Shown, rgcert_checker::Error> {
    let mut theorems = Vec::new();
    for index in theory.theorems() {
        let Summary { contract, verdict } = Summary::of(theory, index, is_source);
        theorems.push(Theorem {
            name: theory.facts()[index].name.clone(),
            statement: theory.show_fact(index)?,
            is_proved: !theory.rests_on_hole(index),
            contract,
            verdict,
        });
    }
    // The kernel's text has a line for the theory, and then one for each declaration.
    let text = theory.show()?;
    let declarations = text.lines().take(1 + theory.declarations().len()).map(Into::into).collect();
    let notes = text.lines().filter_map(|it| it.strip_prefix("note: ")).map(Into::into).collect();
    Ok(Shown { declarations, theorems, notes })
}
