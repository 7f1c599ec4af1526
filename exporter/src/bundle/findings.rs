//! Naming the files of a bundle that are changed, missing or extra.

use super::bagit::{self, PAYLOAD_SUMS, Sums, TAG_SUMS, TAGS};
use super::{Contents, MANIFEST, Manifest, Role};
use std::collections::BTreeMap;

/// What is wrong with a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Problem {
    #[error("it is missing")]
    Missing,
    #[error("it is extra: it does not belong to the bundle")]
    Extra,
    #[error("it has been changed: its SHA-256 sum is not the one recorded")]
    Changed,
    #[error("it has been changed: it is not what the bundle's certificates and manifest give")]
    NotAsRendered,
}

/// The first problem found with each file.
#[derive(Clone, Debug, Default)]
pub struct Findings(BTreeMap<String, Problem>);

impl Findings {
    /// Compares the payload with the sums in the manifest, which BagIt tools do not recompute, and
    /// the manifest with BagIt's sum of it.
    pub fn of_sums(contents: &Contents) -> Self {
        let mut sums = bagit::listed(contents, PAYLOAD_SUMS);
        if let Ok(manifest) = Manifest::read(contents) {
            sums.retain(|path, _| path == MANIFEST);
            sums.extend(manifest.sha256);
        }
        let mut findings = Self::default();
        findings.check(contents, &sums);
        let required = || TAGS.into_iter().chain([MANIFEST]);
        for path in required().filter(|path| !contents.contains_key(*path)) {
            findings.add(path, Problem::Missing);
        }
        for path in contents.keys().filter(|path| !required().any(|it| it == *path)) {
            if !sums.contains_key(path) {
                findings.add(path, Problem::Extra);
            }
        }
        findings
    }

    /// Compares BagIt's files with their own sums. A faulty sum gets its file blamed, so this is
    /// for when [`Findings::compare`] cannot tell.
    pub fn check_tags(&mut self, contents: &Contents) {
        self.check(contents, &bagit::listed(contents, TAG_SUMS));
    }

    /// Compares BagIt's files with those that the payload gives, which shows that the
    /// [`digest`](super::digest) covers every file. [`Findings::compare`] includes this, so it is
    /// for a bundle that another renderer wrote.
    pub fn compare_tags(&mut self, contents: &Contents, manifest: &Manifest) {
        let mut payload = contents.clone();
        payload.retain(|path, _| Role::of(path) != Role::Tag);
        self.compare(contents, &bagit::bag(payload, manifest));
    }

    /// Compares a bundle with what its inputs render to. The lists of sums are named only if
    /// nothing that they list is, because they differ then as a matter of course.
    pub fn compare(&mut self, contents: &Contents, rendered: &Contents) {
        let payload = [Role::Source, Role::Certificate, Role::Template, Role::Rendered];
        for roles in [&payload[..], &[Role::Manifest], &[Role::Tag]] {
            let paths = contents.keys().chain(rendered.keys());
            for path in paths.filter(|path| roles.contains(&Role::of(path))) {
                match (contents.get(path), rendered.get(path)) {
                    (None, _) => self.add(path, Problem::Missing),
                    (_, None) => self.add(path, Problem::Extra),
                    (found, wanted) if found != wanted => self.add(path, Problem::NotAsRendered),
                    _ => {}
                }
            }
            if self.0.keys().any(|path| Role::of(path) != Role::Tag) {
                return self.check_tags(contents);
            }
        }
    }

    /// Records a problem, unless the file has one already.
    pub fn add(&mut self, path: &str, problem: Problem) {
        self.0.entry(path.into()).or_insert(problem);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// In the order of the paths.
    pub fn iter(&self) -> impl Iterator<Item = (&str, Problem)> {
        self.0.iter().map(|(path, &problem)| (path.as_str(), problem))
    }

    fn check(&mut self, contents: &Contents, sums: &Sums) {
        for (path, sum) in sums {
            match contents.get(path) {
                None => self.add(path, Problem::Missing),
                Some(bytes) if crate::sha256(bytes) != *sum => self.add(path, Problem::Changed),
                Some(_) => {}
            }
        }
    }
}
