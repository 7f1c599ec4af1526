//! The certificate format: flat tables whose rows refer to each other by number.

use crate::limits::require_readable;
use crate::rules::{Nodes, Statement};
use crate::{Error, Fault, Location, Type};
use serde::{Deserialize, Serialize};

/// The value of [`Certificate::format`].
pub const FORMAT: &str = "rgcert";
/// The version of the format that is written.
pub const VERSION: u32 = 1;

/// A proof as it is stored. Nothing is known of it until it passes [`check`](crate::check).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    pub format: String,
    pub version: u32,
    pub theory: String,
    /// A row refers to earlier rows only.
    pub types: Vec<Type<u32>>,
    /// A row refers to earlier rows only.
    pub terms: Vec<TermRow>,
    pub declarations: Vec<Declaration<u32, u32>>,
    /// A proof uses earlier facts only.
    pub facts: Vec<Fact<u32, u32>>,
    /// In any order, without a cycle.
    pub nodes: Nodes,
}

/// A term, whose parts and types are row numbers.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TermRow {
    /// A name, and the type of this instance.
    Builtin(String, u32),
    Declared(u32),
    /// A name and a type.
    Free(String, u32),
    /// A de Bruijn index and a type.
    Bound(u32, u32),
    /// A natural number in decimal.
    Number(String),
    App(u32, u32),
    /// A name to print if it is not taken, the variable's type, and the body.
    Lam(String, u32, u32),
}

/// A name that the theory introduces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Declaration<Ty = crate::TypeId, Tm = crate::TermId> {
    pub name: String,
    /// For a variable, the type of its values; for a family, that of its elements' values.
    #[serde(rename = "type")]
    pub ty: Ty,
    pub kind: Kind<Tm>,
}

/// What a declaration introduces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind<Tm = crate::TermId> {
    Variable,
    /// A variable for each integer. Formulas see them together, as an array.
    Family,
    Constant,
    Definition(Tm),
}

/// A statement, with the reason to believe it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fact<Ty = crate::TypeId, Tm = crate::TermId> {
    pub name: String,
    pub statement: Statement<Ty, Tm>,
    pub proof: Proof,
    #[serde(default, skip_serializing_if = "Notes::is_empty")]
    pub notes: Notes,
}

/// Why a fact holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Proof {
    /// One of the kernel's own laws; see [`crate::trusted`].
    Trusted,
    /// A consequence of the declarations; see [`crate::declared`].
    Declared,
    /// A derived law, with its root node. It is checked like a theorem, but not reported.
    Library(u32),
    /// A theorem of this theory, with its root node.
    Theorem(u32),
}

/// How the source presented a fact. Nothing here is checked, and no verdict depends on it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Notes {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub place: Option<Place>,
    /// A name for each premise.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub assumptions: Vec<String>,
    /// The steps of the calculation, in order, each with its hint.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<Note>,
    /// The provisos that were proved, each as `law: proviso`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub provisos: Vec<Note>,
    /// The subproofs, each with its name.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub subproofs: Vec<Note>,
}

/// Text from the source about one node.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Note {
    pub node: u32,
    pub text: String,
    pub place: Place,
}

/// A position in a source. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Place {
    /// A file name without its folder.
    pub file: String,
    pub line: u32,
    pub column: u32,
}

impl<Tm: Copy> Kind<Tm> {
    /// What a definition stands for.
    pub(crate) fn body(&self) -> Option<Tm> {
        if let Self::Definition(body) = *self { Some(body) } else { None }
    }
}

impl Notes {
    fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl Proof {
    /// The node that must conclude the statement, unless the kernel grants it.
    pub fn root(self) -> Option<u32> {
        match self {
            Self::Library(root) | Self::Theorem(root) => Some(root),
            Self::Trusted | Self::Declared => None,
        }
    }
}

impl Certificate {
    /// Decodes UTF-8 JSON. Nothing is checked yet.
    pub fn from_json(bytes: &[u8]) -> Result<Self, Error> {
        let decoded = require_readable(bytes).and_then(|()| {
            match bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes) {
                [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => Err("it is UTF-16; save it as UTF-8".into()),
                text => serde_json::from_slice(text).map_err(|why| why.to_string()),
            }
            .map_err(Fault::Format)
        });
        decoded.map_err(|fault| fault.at(Location::File))
    }

    /// One line of JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a certificate is plain data") + "\n"
    }
}
