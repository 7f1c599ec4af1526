//! Reading a certificate: everything except the inferences.

use super::Theory;
use super::support::Supports;
use crate::certificate::{Certificate, Declaration, FORMAT, Fact, Kind, Proof, VERSION};
use crate::error::Explained;
use crate::limits::{FACTS, NODES, within};
use crate::rules::Statement;
use crate::tables::Tables;
use crate::trusted::Layer;
use crate::{Error, Fault, HashMap, HashSet, Location, Refusal, Terms, declared, names, trusted};
use std::mem::{discriminant, take};

/// The statements that need no proof, by name.
struct Granted {
    trusted: HashMap<String, (Statement, Layer)>,
    declared: HashMap<String, Statement>,
}

impl Theory {
    /// A theory in which no node has been checked. It takes the certificate's nodes and notes.
    pub(super) fn read(certificate: &mut Certificate) -> Result<Self, Refusal> {
        require_header(certificate).map_err(|fault| fault.at(Location::File))?;
        let ((mut terms, laws), mut tables) = (trusted::load(), Tables::default());
        let (declarations, declared) = read_declarations(certificate, &mut terms, &mut tables)?;
        let trusted = laws.into_iter().map(|law| (law.name, (law.statement, law.layer))).collect();
        let granted = Granted { trusted, declared };

        let (mut facts, mut trusted, mut seen) = (Vec::new(), Vec::new(), HashSet::default());
        for (index, row) in certificate.facts.iter_mut().enumerate() {
            let (name, proof, notes) = (row.name.clone(), row.proof, take(&mut row.notes));
            let statement = match seen.insert((discriminant(&proof), name.clone())) {
                true => read_statement(row, &mut terms, &tables, &granted),
                false => Err(Fault::DuplicateName(name.clone()).into()),
            };
            let statement =
                statement.map_err(|it| it.at(Location::Fact(name.clone()), &mut terms))?;
            if proof == Proof::Trusted {
                trusted.push((index, granted.trusted[&name].1));
            }
            facts.push(Fact { name, statement, proof, notes });
        }

        let nodes = take(&mut certificate.nodes);
        Ok(Self {
            name: certificate.theory.clone(),
            sequents: vec![None; nodes.len()],
            supports: Supports::new(nodes.len(), facts.len(), trusted.len()),
            has_hole: false,
            written: Default::default(),
            terms,
            tables,
            declarations,
            facts,
            trusted,
            nodes,
        })
    }
}

fn require_header(certificate: &Certificate) -> Result<(), Fault> {
    let Certificate { format, version, .. } = certificate;
    if format != FORMAT || *version != VERSION {
        return Err(Fault::Format(format!("format {format:?}, version {version}")));
    }
    names::require(names::is_name, &certificate.theory)?;
    within(certificate.nodes.len(), NODES, "nodes")?;
    within(certificate.facts.len(), FACTS, "facts")?;
    within(certificate.declarations.len(), FACTS, "declarations")
}

/// Reads the types, the declared names, the terms that may mention them, and then the definitions.
/// Returns the declarations, and the facts that they grant.
fn read_declarations(
    certificate: &Certificate,
    terms: &mut Terms,
    tables: &mut Tables,
) -> Result<(Vec<Declaration>, HashMap<String, Statement>), Error> {
    tables.read_types(terms, &certificate.types)?;
    let mut constants = Vec::new();
    for Declaration { name, ty, kind } in &certificate.declarations {
        let constant = tables.ty(*ty).and_then(|ty| match kind {
            Kind::Variable => terms.declare_variable(name, ty),
            Kind::Family => terms.declare_family(name, ty),
            Kind::Constant | Kind::Definition(_) => terms.declare(name, ty),
        });
        constants.push(constant.map_err(|fault| fault.at(Location::Declaration(name.clone())))?);
    }
    tables.read_terms(terms, &certificate.terms)?;

    let state = declared::state(terms).map_err(|fault| fault.at(Location::File))?;
    let (mut declarations, mut granted) = (Vec::new(), HashMap::from_iter(state));
    for (row, constant) in certificate.declarations.iter().zip(constants) {
        let here = |fault: Fault| fault.at(Location::Declaration(row.name.clone()));
        let declaration = tables.declaration(row).map_err(here)?;
        if let Some(body) = declaration.kind.body() {
            granted.extend([declared::definition(terms, constant, body).map_err(here)?]);
        }
        declarations.push(declaration);
    }
    Ok((declarations, granted))
}

/// The statement of a fact. If the fact has no proof, the kernel must hold the same statement.
fn read_statement(
    fact: &Fact<u32, u32>,
    terms: &mut Terms,
    tables: &Tables,
    granted: &Granted,
) -> Result<Statement, Explained> {
    names::require(names::is_fact_name, &fact.name)?;
    let statement = tables.statement(fact.statement.clone())?;
    let held = match fact.proof {
        Proof::Trusted => granted.trusted.get(&fact.name).map(|(statement, _)| statement),
        Proof::Declared => granted.declared.get(&fact.name),
        Proof::Library(_) | Proof::Theorem(_) => {
            statement.validate(terms)?;
            return Ok(statement);
        }
    };
    let held = held.ok_or(Fault::UnknownGiven)?;
    if statement != *held {
        let mut pairs = held.terms().into_iter().zip(statement.terms());
        let first = pairs.find(|(expected, found)| expected != found);
        let terms = first.map(|(expected, found)| vec![("expected", expected), ("found", found)]);
        return Err(Fault::Restated.about(&terms.unwrap_or_default()));
    }
    Ok(statement)
}
