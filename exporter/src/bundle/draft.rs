//! Giving the inputs of a new bundle their places.

use super::contents::folded;
use super::manifest::{CERTIFICATES, FORMAT, SOURCES, TEMPLATES};
use super::{Citation, Contents, Entry, MANIFEST, Manifest, Result, VERSION, render};
use rgcert_checker::{Certificate, certificate};
use std::iter;

/// A bundle that is being put together.
pub struct Draft {
    manifest: Manifest,
    inputs: Contents,
}

impl Draft {
    pub fn new(citation: Citation) -> Self {
        let manifest = Manifest {
            format: FORMAT.into(),
            version: VERSION,
            rgcert: env!("CARGO_PKG_VERSION").into(),
            certificate_version: certificate::VERSION,
            citation,
            theories: Vec::new(),
            sha256: Default::default(),
        };
        Self { manifest, inputs: Contents::new() }
    }

    /// Adds the source named `file`. `sources` has it and all that it imports, by their file names.
    pub fn add_theory(&mut self, file: &str, sources: &Contents, certificate: &Certificate) {
        // Imports are found by name beside a source, so another file of that name needs another
        // folder. Names that differ in case or in the form of an accent are one name on some systems.
        let folder = first_variant(SOURCES, |folder| {
            sources.iter().all(|(name, bytes)| {
                let path = format!("{folder}/{name}");
                let mut alike = self.inputs.iter().filter(|(other, _)| same_name(other, &path));
                alike.all(|other| other == (&path, bytes))
            })
        });
        let stem = file.strip_suffix(".rg").filter(|stem| !stem.is_empty()).unwrap_or(file);
        let name = first_variant(stem, |name| {
            !self.manifest.theories.iter().any(|other| same_name(&other.name, name))
        });
        let entry = Entry {
            source: format!("{folder}/{file}"),
            certificate: format!("{CERTIFICATES}{name}.rgcert"),
            name,
        };
        let placed =
            sources.iter().map(|(name, bytes)| (format!("{folder}/{name}"), bytes.clone()));
        self.inputs.extend(placed);
        self.inputs.insert(entry.certificate.clone(), certificate.to_json().into());
        self.manifest.theories.push(entry);
    }

    /// Adds a template, by its path in a folder for [`Templates`](crate::Templates).
    pub fn add_template(&mut self, path: &str, source: Vec<u8>) {
        self.inputs.insert(format!("{TEMPLATES}{path}"), source);
    }

    /// Every file of the bundle.
    pub fn finish(mut self) -> Result<Contents> {
        self.inputs.insert(MANIFEST.into(), self.manifest.to_json());
        render(&self.inputs, true)
    }
}

fn same_name(one: &str, other: &str) -> bool {
    folded(one) == folded(other)
}

/// `name`, or else `name-2`, `name-3` and so on.
fn first_variant(name: &str, suits: impl Fn(&str) -> bool) -> String {
    let mut variants = iter::once(name.into()).chain((2..).map(|count| format!("{name}-{count}")));
    variants.find(|variant: &String| suits(variant)).expect("only finitely many are taken")
}
