//! From a source to a certificate, or to all its errors.

use crate::elaborate::{Elaborated, Errors, Purpose, elaborate, in_theorem, in_theory};
use crate::emit::{self, Detached, Wanted};
use crate::limits::FAILURES;
use crate::modules::{self, Module};
use crate::proving::{Failures, Proved};
use crate::source::{Diagnostic, Source};
use crate::{Certified, Disk, Loader, Options, problem, review};
use rgcert_checker::Certificate;
use rgcert_checker::certificate::Proof;
use rgcert_solver::builder::{Fact, Stop};
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub fn certify(
    source: &Arc<Source>,
    loader: &dyn Loader,
    options: &Options,
) -> Result<Certified, Errors> {
    let loaded = modules::load(source, loader);
    let (modules, elaborated) = (&loaded.modules, elaborate(&loaded, Purpose::Prove)?);
    let (Elaborated { outline, scope, tasks, .. }, mut errors) =
        (&elaborated, elaborated.errors.clone());
    let verdicts = elaborated.surroundings(options).prove_all(tasks);
    let verdicts = verdicts.map_err(|fault| in_theory(modules, fault))?;
    if let Some(unchecked) = tasks.get(verdicts.len()) {
        let message = format!("{FAILURES} theorems have failed, so the rest are not checked");
        let problem = problem::refused(unchecked.span, message);
        errors.push((verdicts.len(), problem.in_source(&unchecked.module.source)));
    }

    let (mut proofs, mut failures) = (Vec::new(), Failures::default());
    for (at, (task, verdict)) in tasks.iter().zip(verdicts).enumerate() {
        match verdict {
            Ok(proved) => proofs.push((task, proved)),
            Err(refusal) if failures.is_first_of_its_text(task) => {
                let own = refusal.problems.into_iter().filter(|it| !problem::is_consequence(it));
                errors.extend(own.map(|it| (at, in_theorem(task.module, &task.name, it))));
            }
            Err(_) => {}
        }
    }
    // A text that was misread may be the cause of an error.
    let mut warnings = if options.warnings { scope.files.warnings() } else { Vec::new() };
    require_none(errors).map_err(|errors| [errors, warnings.clone()].concat())?;
    assert_eq!(proofs.len(), tasks.len(), "a theorem fails in silence only after an error");
    if tasks.iter().all(|task| task.is_lemma) {
        return Err(in_theory(modules, "it states no theorem, so there is nothing to check"));
    }

    // A lemma is left out unless something later uses it.
    let (mut wanted, mut cited) = (Vec::new(), FxHashSet::default());
    let mut reviews = Vec::new();
    for (task, Proved { proof, review, .. }) in proofs.into_iter().rev() {
        let is_needed = !task.is_lemma || cited.contains(&task.fact);
        reviews.push((task, review, is_needed));
        if is_needed {
            cited.extend(proof.citations());
            let entry = if task.is_lemma { Proof::Library } else { Proof::Theorem };
            wanted.push(Wanted { fact: task.fact, entry, proof: Some(proof) });
        }
    }
    reviews.reverse();
    warnings.extend(review::warnings(&reviews));
    wanted.reverse();
    Ok(Certified {
        certificate: emit::certificate(&outline.builder, name(modules), wanted),
        warnings,
    })
}

pub fn statements(source: &Arc<Source>) -> Result<Certificate, Errors> {
    let loaded = modules::load(source, &Disk);
    let (modules, mut elaborated) = (&loaded.modules, elaborate(&loaded, Purpose::Prove)?);
    require_none(std::mem::take(&mut elaborated.errors))?;
    let (builder, tasks) = elaborated.unshared();
    let mut wanted = Vec::new();
    // A hole has no steps to name, and this builder has the names of all theorems.
    builder.named_lambdas.clear();
    for task in tasks.iter().filter(|task| !task.is_lemma) {
        let (fact, Fact { statement, notes, .. }) = (task.fact, builder.fact(task.fact).clone());
        let formula = statement.formula(&mut builder.terms).map_err(Stop::from);
        let hole = formula.and_then(|it| builder.hole(it)).map_err(|it| in_theory(modules, it))?;
        let proof = Some(Detached::extract(builder, hole, notes));
        wanted.push(Wanted { fact, entry: Proof::Theorem, proof });
    }
    Ok(emit::certificate(builder, name(modules), wanted))
}

fn require_none(mut errors: Vec<(usize, Diagnostic)>) -> Result<(), Errors> {
    errors.sort_by_key(|error| error.0);
    if errors.is_empty() { Ok(()) } else { Err(errors.into_iter().map(|it| it.1).collect()) }
}

fn name(modules: &[Module]) -> &str {
    &modules[modules.len() - 1].file.theory.text
}
