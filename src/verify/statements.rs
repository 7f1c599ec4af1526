//! Whether the certificates of a bundle pass the kernel and have the statements of its sources.

use super::refusal;
use crate::failure::{Error, Failure, Status};
use crate::input;
use rgcert_checker::{Certificate, Theory};
use rgcert_exporter::bundle::{self, Contents, Entry, Findings, Manifest, Problem, Role};
use rgcert_prover::against::{Difference, differences};
use rgcert_prover::{Diagnostic, Source};
use serde::Serialize;
use std::collections::BTreeSet;
use std::path::Path;

#[derive(Serialize)]
pub struct Checked {
    pub source: String,
    certificate: String,
    theory: String,
    pub status: Status,
    theorems: Vec<Theorem>,
    #[serde(skip)]
    pub shown: String,
}

#[derive(Serialize)]
struct Theorem {
    name: String,
    status: Status,
    statement: String,
}

/// The result is complete only if nothing was added to `findings` or `errors`.
pub fn check(
    contents: &Contents,
    manifest: &Manifest,
    findings: &mut Findings,
    errors: &mut Vec<Error>,
) -> Result<Vec<Checked>, Failure> {
    // An import is a name, looked up beside its source; so it is found in this copy or not at all.
    let is_source = |path: &str| Role::of(path) == Role::Source;
    let copy = bundle::stage(contents, is_source)?;
    let (mut checked, mut needed) = (Vec::new(), BTreeSet::new());
    for entry in &manifest.theories {
        let [source, certificate] = [&entry.source, &entry.certificate].map(|path| {
            contents.get(path).or_else(|| {
                findings.add(path, Problem::Missing);
                None
            })
        });
        let stated = source.map(|bytes| stated(copy.path(), entry, bytes, &mut needed));
        let proved = certificate.map(|bytes| proved(entry, bytes));
        match (stated, proved) {
            (Some(Ok(stated)), Some(Ok((proved, summary)))) => {
                errors.extend(compare(entry, &stated, &proved));
                checked.push(summary);
            }
            (stated, proved) => {
                errors.extend(stated.and_then(Result::err).into_iter().flatten());
                errors.extend(proved.and_then(Result::err).into_iter().flatten());
            }
        }
    }
    if checked.len() == manifest.theories.len() {
        needed.extend(manifest.theories.iter().map(|entry| entry.certificate.clone()));
        let is_unused = |path: &&String| {
            matches!(Role::of(path), Role::Source | Role::Certificate) && !needed.contains(*path)
        };
        contents.keys().filter(is_unused).for_each(|path| findings.add(path, Problem::Extra));
        if checked.iter().all(|theory| theory.theorems.is_empty()) {
            errors.push(refusal(bundle::MANIFEST, "none of its theories has a theorem"));
        }
    }
    Ok(checked)
}

/// The statements of a source. It and its imports are added to `needed`.
fn stated(
    copy: &Path,
    entry: &Entry,
    bytes: &[u8],
    needed: &mut BTreeSet<String>,
) -> Result<Theory, Vec<Error>> {
    let path = copy.join(&entry.source);
    let read = || {
        let source = Source::decode(&path, bytes).map_err(|it| vec![it])?;
        let imports = rgcert_prover::imports(&source).map_err(|it| vec![it])?;
        Ok((imports, rgcert_prover::statements(&source)?))
    };
    let (imports, statements) = read().map_err(|found: Vec<Diagnostic>| {
        found.into_iter().map(|it| as_in_bundle(copy, it)).collect::<Vec<_>>()
    })?;
    let folder = entry.source.rsplit_once('/').map_or("", |(folder, _)| folder);
    let names = imports.iter().filter_map(|import| import.file_name());
    needed.extend(names.map(|name| format!("{folder}/{}", name.display())));
    needed.insert(entry.source.clone());
    rgcert_checker::check(statements).map_err(|why| vec![refusal(&entry.source, why.to_string())])
}

/// Speaks of the bundle's file instead of its temporary copy.
fn as_in_bundle(copy: &Path, mut diagnostic: Diagnostic) -> Error {
    let (path, text) = (&diagnostic.source.path, diagnostic.source.saved());
    diagnostic.source = Source::new(path.strip_prefix(copy).unwrap_or(path), text).into();
    let message = diagnostic.problem.message.replace(&*copy.join("").to_string_lossy(), "");
    Error { status: Status::Refused, message, ..diagnostic.into() }
}

fn proved(entry: &Entry, bytes: &[u8]) -> Result<(Theory, Checked), Vec<Error>> {
    let check = || -> Result<_, rgcert_checker::Error> {
        let mut theory = rgcert_checker::check(Certificate::from_json(bytes)?)?;
        let mut theorems = Vec::new();
        for index in theory.theorems() {
            theorems.push(Theorem {
                name: theory.facts()[index].name.clone(),
                status: if theory.rests_on_hole(index) { Status::Hole } else { Status::Proved },
                statement: theory.show_fact(index)?,
            });
        }
        let summary = Checked {
            source: entry.source.clone(),
            certificate: entry.certificate.clone(),
            theory: theory.name().into(),
            status: input::status(&theory),
            theorems,
            shown: theory.show()?,
        };
        Ok((theory, summary))
    };
    check().map_err(|why| vec![refusal(&entry.certificate, why.to_string())])
}

/// Stricter than `check --against`: the certificate may not claim more than the source either.
fn compare(entry: &Entry, stated: &Theory, proved: &Theory) -> Option<Error> {
    let name = |theory: &Theory, fact: usize| theory.facts()[fact].name.clone();
    let describe = |difference| match difference {
        Difference::State => "the variables, or their order, differ".into(),
        Difference::MissingDeclaration(name) => format!("the certificate lacks `{name}`"),
        Difference::ChangedDeclaration(name) => format!("the declarations of `{name}` differ"),
        Difference::MissingTheorem(fact) => {
            format!("the certificate lacks the theorem `{}`", name(stated, fact))
        }
        Difference::ChangedTheorem(fact) => {
            format!("the statements of `{}` differ", name(stated, fact))
        }
    };
    let mut details: Vec<String> = differences(stated, proved).into_iter().map(describe).collect();
    let names = |theory| -> BTreeSet<_> {
        Theory::theorems(theory).into_iter().map(|fact| name(theory, fact)).collect()
    };
    let (wanted, given) = (names(stated), names(proved));
    details
        .extend(given.difference(&wanted).map(|it| format!("the source lacks the theorem `{it}`")));
    if stated.name() != proved.name() {
        details.push("the names of the theories differ".into());
    }
    let message = format!("it does not have the statements of {}", entry.source);
    (!details.is_empty()).then(|| Error { details, ..refusal(&entry.certificate, message) })
}
