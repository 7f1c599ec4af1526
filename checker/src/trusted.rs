//! The constants of the logic and the laws taken without proof, held as data in `trusted.json`.

use crate::certificate::TermRow;
use crate::rules::Statement;
use crate::tables::Tables;
use crate::{Error, Location, Terms, Type, TypeId};
use serde::{Deserialize, Serialize};

/// The text of `trusted.json`.
pub const JSON: &str = include_str!("../trusted.json");

/// Why a trusted law may be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layer {
    /// An assumption of the Isabelle locale.
    Axiom,
    /// What a built-in constant means.
    Definition,
    /// Proved in Isabelle only.
    Base,
}

/// A statement that the kernel takes without proof.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Law<Ty = TypeId, Tm = crate::TermId> {
    pub name: String,
    pub layer: Layer,
    pub statement: Statement<Ty, Tm>,
}

/// The layout of `trusted.json`. Its tables are those of a certificate.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Data<'a> {
    pub types: Vec<Type<u32>>,
    /// A name and a type.
    #[serde(borrow)]
    pub builtins: Vec<(&'a str, u32)>,
    pub terms: Vec<TermRow>,
    pub laws: Vec<Law<u32, u32>>,
}

/// A new store with the built-in constants, and the trusted laws stated in it.
pub fn load() -> (Terms, Vec<Law>) {
    let data = serde_json::from_str(JSON).expect("trusted.json should be well formed");
    read(data).expect("its laws should be well typed")
}

fn read(data: Data<'static>) -> Result<(Terms, Vec<Law>), Error> {
    let mut terms = Terms::default();
    let mut tables = Tables::default();
    tables.read_types(&mut terms, &data.types)?;
    for (name, scheme) in data.builtins {
        let added = tables.ty(scheme).and_then(|scheme| terms.add_builtin(name, scheme));
        added.map_err(|fault| fault.at(Location::Declaration(name.into())))?;
    }
    tables.read_terms(&mut terms, &data.terms)?;
    let laws = data.laws.into_iter().map(|Law { name, layer, statement }| {
        let statement = tables.statement(statement);
        let statement = statement.map_err(|fault| fault.at(Location::Fact(name.clone())))?;
        Ok(Law { name, layer, statement })
    });
    Ok((terms, laws.collect::<Result<_, _>>()?))
}
