//! Writing a source out again, with a theorem and its derivation in the place of each procedure.
//!
//! `derivation` decides which inferences become a `have`, and `blocks` names and prints them. The
//! result is checked like any source before it is returned.

mod blocks;
mod derivation;

use crate::elaborate::{Purpose, elaborate, in_theorem};
use crate::modules::{self, Module};
use crate::proving::{Claimed, Surroundings, Task};
use crate::source::{Diagnostic, Source};
use crate::{Options, problem, procedures};
use blocks::Line;
use derivation::Writer;
use rgcert_checker::Certificate;
use rgcert_solver::builder::{Builder, FactId, Thm};
use rgcert_syntax::ast::{Definition, Item};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

const QUIET: Options = Options { warnings: false, progress: &drop };

/// The inferences to cite one by one, because the solver did not find them again together.
type Spelled = FxHashSet<(FactId, Thm)>;

pub fn expand(source: &Arc<Source>) -> Result<String, Vec<Diagnostic>> {
    let certificate = crate::certify_with(source, &QUIET)?.certificate;
    let loaded = modules::load(source, &crate::Disk);
    let modules = &loaded.modules;
    let own = &modules[modules.len() - 1];
    let failed = |details: Vec<String>| {
        let message =
            "its theorems are proved, but their derivations cannot be written as a source";
        vec![problem::unusable(own.file.theory.span, message).with(details).in_source(source)]
    };
    let header = declarations(certificate, modules).map_err(|why| failed(vec![why]))?;
    let elaborated = elaborate(&loaded, Purpose::Prove)?;
    let (surroundings, tasks) = (&elaborated.surroundings(&QUIET), &elaborated.tasks);
    let mut spelled = Spelled::default();
    loop {
        let mut lines = Vec::from_iter(header.iter().map(|it| (None, Line::plain(it))));
        lines.extend(theorems(surroundings, tasks, &spelled)?);
        let text = String::from_iter(lines.iter().map(|it| it.1.text.clone() + "\n"));
        let written = Source::new(&source.path, &text).into();
        let Err(errors) = crate::certify_with(&written, &QUIET) else { return Ok(text) };
        let known = spelled.len();
        for error in &errors {
            let number = written.place(error.problem.span).line as usize;
            if let Some((Some(fact), line)) = lines.get(number - 1) {
                spelled.extend(line.covers.iter().map(|&node| (*fact, node)));
            }
        }
        if spelled.len() == known {
            let first = errors.into_iter().take(1).map(|it| it.problem);
            return Err(failed(
                first.flat_map(|it| [vec![it.message], it.details].concat()).collect(),
            ));
        }
    }
}

/// Those of the imports too, and the variables and definitions that the procedures stand for.
fn declarations(certificate: Certificate, modules: &[Module]) -> Result<Vec<String>, String> {
    let theory = rgcert_checker::check(certificate).map_err(|it| it.to_string())?;
    let mut terms = theory.terms().clone();
    let mut lines = vec![format!("theory {}", theory.name()), String::new()];
    let recursive = FxHashMap::from_iter(modules.iter().flat_map(Module::items).filter_map(
        |(module, item)| {
            let Item::Definition(it @ Definition { variant: Some(_), .. }) = item else {
                return None;
            };
            Some((it.name.text.as_str(), &module.source.text[it.span.start..it.span.end]))
        },
    ));
    let written = modules.iter().flat_map(Module::items).flat_map(|it| it.1.declared_names());
    let written = FxHashSet::from_iter(written.map(|it| it.text.as_str()));
    let is_made_for =
        |own: &str, name: &str| name.starts_with(&format!("{own}_of")) && !written.contains(name);
    let names = Vec::from_iter(theory.declarations().iter().map(|it| it.name.as_str()));
    for (index, name) in names.iter().enumerate() {
        // As it is written, it gives its equation again, and the function that takes its variables.
        let is_helper = |next: &&str| recursive.contains_key(next) && is_made_for(next, name);
        if let Some(text) = recursive.get(name) {
            lines.extend(text.lines().map(String::from));
            continue;
        } else if names.get(index + 1).is_some_and(is_helper) {
            continue;
        }
        let shown = terms.show_declaration(theory.declaration_as_written(index));
        lines.extend(blocks::wrapped(&shown.map_err(|it| it.to_string())?, ""));
    }
    Ok(lines)
}

/// Each line with the theorem that it belongs to.
fn theorems(
    surroundings: &Surroundings,
    tasks: &[Task],
    spelled: &Spelled,
) -> Result<Vec<(Option<FactId>, Line)>, Vec<Diagnostic>> {
    let (mut lines, names) = (Vec::new(), names(tasks));
    for task in tasks {
        let Module { source, .. } = task.module;
        let own = match &task.claim {
            Claimed::Theorem(theorem, operator) => {
                if theorem.claim.instances()[0].1 != *operator {
                    continue;
                }
                let text =
                    format!("theorem {}", &source.text[theorem.span.start..theorem.span.end]);
                Vec::from_iter(text.lines().map(Line::plain))
            }
            // Its definition states it.
            Claimed::Recursion(_) => continue,
            Claimed::Procedure(instance) => {
                let located = |problem| in_theorem(task.module, &task.name, problem);
                let written = surroundings.in_workspace(
                    task,
                    &FxHashSet::default(),
                    &drop,
                    |builder, scope, setting| {
                        let found = procedures::derive(builder, scope, setting, instance)
                            .map_err(|it| it.problems)?;
                        let is_spelled = |node| spelled.contains(&(task.fact, node));
                        let statement =
                            statement(&surroundings.outline.builder, task, &names[&task.fact]);
                        let proof =
                            Writer::new(builder, &found, &names, &is_spelled).proof(task.fact);
                        statement
                            .and_then(|head| Ok([head, proof?].concat()))
                            .map_err(|stop| vec![problem::unusable(task.span, stop.to_string())])
                    },
                );
                let span = instance.span();
                let comment = match instance.is_main {
                    true => &source.text[span.start..span.end],
                    false => "The same procedure, with the variables of a call.",
                };
                let comment = comment.lines().map(|it| Line::plain(format!("# {it}").trim_end()));
                comment
                    .chain(written.map_err(|all| Vec::from_iter(all.into_iter().map(located)))?)
                    .collect()
            }
        };
        lines.push((None, Line::plain("")));
        lines.extend(own.into_iter().map(|line| (Some(task.fact), line)));
    }
    Ok(lines)
}

fn statement(
    outline: &Builder,
    task: &Task,
    name: &str,
) -> rgcert_solver::builder::Built<Vec<Line>> {
    let fact = outline.fact(task.fact);
    let shown = outline
        .terms
        .clone()
        .show_statement(name, fact.written.as_ref().unwrap_or(&fact.statement))?;
    Ok(blocks::wrapped(&format!("theorem {shown}"), "").iter().map(|it| Line::plain(it)).collect())
}

/// What each theorem is cited as. The instance for a call gets a name of its own.
fn names(tasks: &[Task]) -> FxHashMap<FactId, String> {
    let mut taken =
        FxHashSet::from_iter(tasks.iter().map(|it| crate::catalogue::spelling(&it.name)));
    let name = |task: &Task| match &task.claim {
        Claimed::Procedure(instance) if !instance.is_main => {
            let mut numbered = (1..).map(|number| format!("{}-call{number}", task.name));
            let free = numbered.find(|it| taken.insert(crate::catalogue::spelling(it)));
            (task.fact, free.unwrap_or_default())
        }
        _ => (task.fact, task.name.clone()),
    };
    tasks.iter().map(name).collect()
}
