//! A checked theory for people to read: a web page, LaTeX, or a picture of its lemmas and laws.
//!
//! ```
//! use rgcert_checker::{Certificate, check};
//! use rgcert_exporter::Templates;
//! use rgcert_exporter::report::{Format, render};
//!
//! let theory = check(Certificate::from_json(br#"{
//!     "format": "rgcert", "version": 1, "theory": "Example",
//!     "types": ["bool"], "terms": [{"free": ["a", 0]}], "declarations": [],
//!     "nodes": [{"assume": 0}, {"discharge": [0, 0]}],
//!     "facts": [{"name": "same", "proof": {"theorem": 1}, "statement":
//!         {"type_params": [], "params": [0], "premises": [0], "conclusion": 0}}]
//! }"#)?)?;
//! let page = render(&theory, Format::Html, &Templates::default())?;
//! assert!(page.contains(r#"id="theorem-same""#));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Reading order: `data` is what the templates receive; `content` and `proof` gather it, with
//! `dag`, `printer` and `hint`; `picture` places the graph; `typeset` spells text in each format.

mod content;
mod dag;
mod data;
mod hint;
mod picture;
mod printer;
mod program;
mod proof;
mod typeset;

pub use program::Program;

use crate::{Result, Templates, sha256};
use rgcert_checker::Theory;
use rgcert_checker::limits::with_large_stack;
use std::path::Path;

/// The kinds of report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// One page that needs no other file and no script.
    Html,
    /// The calculations, to `\input` in a paper.
    Tex,
    /// The graph of lemmas and laws, drawn.
    Svg,
    /// The same graph, for Graphviz.
    Dot,
}

impl Format {
    /// Every format.
    pub const ALL: [Self; 4] = [Self::Html, Self::Tex, Self::Svg, Self::Dot];

    /// Without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Html => "html",
            Self::Tex => "tex",
            Self::Svg => "svg",
            Self::Dot => "dot",
        }
    }

    /// The format that the extension of `path` stands for, in either case.
    pub fn of(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        Self::ALL.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    fn template(self) -> &'static str {
        match self {
            Self::Html => "report/page.html",
            Self::Tex => "report/paper.tex",
            Self::Svg => "report/graph.svg",
            Self::Dot => "report/graph.dot",
        }
    }

    /// The last line of a report: a comment with the digest of all the others.
    fn seal(self, body: &[u8]) -> String {
        let (open, close) = match self {
            Self::Html | Self::Svg => ("<!--", " -->"),
            Self::Tex => ("%", ""),
            Self::Dot => ("//", ""),
        };
        format!("{open} rgcert report {}{close}\n", sha256(body))
    }
}

/// The text of the report. The same certificate and templates always give the same bytes.
pub fn render(theory: &Theory, format: Format, templates: &Templates) -> Result<String> {
    with_large_stack(|| {
        let mut report = content::gather(theory)?;
        if matches!(format, Format::Html | Format::Svg) {
            report.picture = Some(picture::draw(&report.graph));
        }
        let templates = templates.adapted(|registry| typeset::register(registry, format));
        let mut text = templates.render(format.template(), &report)?;
        if !text.ends_with('\n') {
            text.push('\n');
        }
        let seal = format.seal(text.as_bytes());
        Ok(text + &seal)
    })
}

/// Whether these bytes came from [`render`] and have not been edited, so that they can be replaced.
pub fn is_unedited(bytes: &[u8], format: Format) -> bool {
    let length = bytes.len().checked_sub(format.seal(b"").len());
    length.is_some_and(|length| bytes[length..] == *format.seal(&bytes[..length]).as_bytes())
}
