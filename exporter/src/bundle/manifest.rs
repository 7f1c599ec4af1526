//! What a bundle says about itself, and where its inputs are.

use super::bagit::{PAYLOAD, Sums};
use super::contents::{get, require_inside};
use super::{Contents, Error, MAX_ENTRIES, Result, isabelle, renderer};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// Where a bundle has its [`Manifest`].
pub const MANIFEST: &str = "data/manifest.json";
pub(super) const FORMAT: &str = "rgcert-bundle";
/// Perhaps followed by `-2`, `-3` and so on.
pub(super) const SOURCES: &str = "data/sources";
pub(super) const CERTIFICATES: &str = "data/certificates/";
pub(super) const TEMPLATES: &str = "data/templates/";

/// Every version of the format has these members. A later one may add others.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Manifest {
    /// Always `rgcert-bundle`.
    pub format: String,
    /// See [`VERSION`](super::VERSION).
    pub version: u32,
    /// The release that wrote the bundle.
    pub rgcert: String,
    /// The version of the certificate format.
    pub certificate_version: u32,
    #[serde(flatten)]
    pub citation: Citation,
    pub theories: Vec<Entry>,
    /// The sum of every other file under `data/`.
    pub sha256: Sums,
}

/// What goes into `CITATION.cff`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Citation {
    pub title: String,
    /// `Family, Given` for a person; anything else is the name of a group.
    pub authors: Vec<String>,
    /// SPDX identifiers, of which a user may choose one, or else one URL.
    pub licenses: Vec<String>,
}

/// One of the files that were bundled.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Entry {
    /// The name of its certificate and reports, without an extension.
    pub name: String,
    pub source: String,
    pub certificate: String,
}

/// What a file is to its bundle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Source,
    Certificate,
    Template,
    Manifest,
    /// Made from the files of the roles above.
    Rendered,
    /// One of BagIt's files, outside `data/`.
    Tag,
}

impl Role {
    pub fn of(path: &str) -> Self {
        let folders = [
            (SOURCES, Self::Source),
            (CERTIFICATES, Self::Certificate),
            (TEMPLATES, Self::Template),
            (PAYLOAD, Self::Rendered),
        ];
        let by_folder = folders.into_iter().find(|(folder, _)| path.starts_with(folder));
        if path == MANIFEST { Self::Manifest } else { by_folder.map_or(Self::Tag, |it| it.1) }
    }
}

impl Citation {
    /// Whether a text can stand on one line of Markdown, YAML and `bag-info.txt`.
    pub fn is_line(text: &str) -> bool {
        let breaks = |it: char| {
            it.is_control() || matches!(it, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
        };
        !text.trim().is_empty() && !text.contains(breaks)
    }
}

impl Manifest {
    /// The version that a bundle claims, even if the rest of its manifest is of an unknown shape.
    pub fn version_of(contents: &Contents) -> Option<u32> {
        #[derive(Deserialize)]
        struct Claim {
            version: u32,
        }
        serde_json::from_slice(contents.get(MANIFEST)?).ok().map(|claim: Claim| claim.version)
    }

    /// The Isabelle that a bundle says it was made for, as one line of text. Early bundles name none.
    pub fn isabelle_of(contents: &Contents) -> Option<String> {
        #[derive(Deserialize)]
        struct Claim {
            isabelle: String,
        }
        let claim: Claim = serde_json::from_slice(contents.get(MANIFEST)?).ok()?;
        Some(claim.isabelle).filter(|text| Citation::is_line(text))
    }

    /// Reads the manifest, and requires that its paths stay inside the bundle.
    pub fn read(contents: &Contents) -> Result<Self> {
        let manifest: Self = serde_json::from_slice(get(contents, MANIFEST)?)
            .map_err(|why| Error::Manifest(why.to_string()))?;
        manifest.validate()?;
        Ok(manifest)
    }

    fn validate(&self) -> Result<()> {
        let Citation { title, authors, licenses } = &self.citation;
        let mut lines = [title, &self.rgcert].into_iter().chain(authors).chain(licenses);
        let mut names = BTreeSet::new();
        let mut is_in_place = |entry: &Entry| {
            names.insert(entry.name.clone())
                && !entry.name.contains('/')
                && entry.certificate == format!("{CERTIFICATES}{}.rgcert", entry.name)
                && Role::of(&entry.source) == Role::Source
        };
        let problem = if self.format != FORMAT {
            "it names another format"
        } else if !lines.all(|line| Citation::is_line(line)) {
            "its title, an author or a version is empty or has a control character"
        } else if self.theories.is_empty() || !self.theories.iter().all(&mut is_in_place) {
            "it lists no theory, or one that is out of place"
        } else if self.theories.len().max(self.sha256.len()) > MAX_ENTRIES {
            "it lists too many files"
        } else {
            let paths = self.theories.iter().flat_map(|it| [&it.source, &it.certificate]);
            return paths.chain(self.sha256.keys()).try_for_each(|path| require_inside(path));
        };
        Err(Error::Manifest(problem.into()))
    }

    /// The text of the file, which also names this renderer and its Isabelle.
    pub(super) fn to_json(&self) -> Vec<u8> {
        #[derive(Serialize)]
        struct Written<'a> {
            #[serde(flatten)]
            manifest: &'a Manifest,
            isabelle: &'a str,
            renderer: &'a str,
        }
        let written =
            Written { manifest: self, isabelle: isabelle::MADE_FOR, renderer: renderer::IDENTITY };
        (serde_json::to_string_pretty(&written).expect("a manifest is plain data") + "\n").into()
    }
}
