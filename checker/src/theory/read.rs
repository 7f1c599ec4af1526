//! Reading a certificate: everything except the inferences.

use super::Theory;
use super::support::Sets;
use crate::certificate::{Certificate, Declaration, FORMAT, Fact, Kind, Proof, TermRow, VERSION};
use crate::limits::{FACTS, NODES, TERMS, within};
use crate::rules::Statement;
use crate::tables::Tables;
use crate::trusted::Law;
use crate::{Error, Fault, Location, Terms, declared, names, trusted};
use std::collections::{HashMap, HashSet};
use std::mem::{Discriminant, discriminant};

/// The terms and facts of a certificate, with what it takes to read them one after the other.
pub(super) struct Unread {
    pub rows: Vec<TermRow>,
    pub facts: Vec<Fact<u32, u32>>,
    laws: Vec<Law>,
    granted: Granted,
    seen: HashSet<(Discriminant<Proof>, String)>,
}

type Granted = HashMap<String, Statement>;

impl Theory {
    /// A theory with the declarations, in which no fact or node has been checked.
    pub(super) fn read(mut certificate: Certificate) -> Result<(Self, Unread), Error> {
        let in_file = |fault: Fault| fault.at(Location::File);
        if certificate.format != FORMAT || certificate.version != VERSION {
            let found = format!("format {:?}, version {}", certificate.format, certificate.version);
            return Err(in_file(Fault::Format(found)));
        }
        let (nodes, facts) = (certificate.nodes.len(), certificate.facts.len());
        names::require(names::is_name, &certificate.theory).map_err(in_file)?;
        within(nodes, NODES, "nodes").map_err(in_file)?;
        within(facts, FACTS, "facts").map_err(in_file)?;
        within(certificate.declarations.len(), FACTS, "declarations").map_err(in_file)?;

        let mut terms = Terms::default();
        terms.store.reserve(trusted::JSON.len() / 16 + certificate.terms.len() + 3 * nodes);
        let (mut terms, laws) = trusted::load_into(terms);
        let mut tables = Tables::default();
        let (declarations, granted) = read_declarations(&certificate, &mut terms, &mut tables)?;
        // So many rows would take too much memory beside all that checking may compute.
        if certificate.terms.len() > TERMS / 4 {
            tables.read_terms(&mut terms, &std::mem::take(&mut certificate.terms))?;
        }
        let theory = Self {
            name: certificate.theory,
            rules: certificate.nodes,
            nodes: vec![None; nodes],
            facts: Vec::with_capacity(facts),
            supports: Vec::with_capacity(facts),
            sets: Sets::with_capacity(nodes + facts),
            trusted: Vec::new(),
            has_hole: false,
            terms,
            declarations,
            tables,
        };
        let seen = HashSet::with_capacity(facts);
        Ok((
            theory,
            Unread { rows: certificate.terms, facts: certificate.facts, laws, granted, seen },
        ))
    }

    /// The next fact. If it has no proof, the kernel must hold the same statement.
    pub(super) fn read_fact(
        &mut self,
        row: Fact<u32, u32>,
        unread: &mut Unread,
    ) -> Result<Fact, Error> {
        let Fact { name, statement, proof, notes } = row;
        for rows in [&statement.params[..], &statement.premises, &[statement.conclusion]] {
            self.tables.read_up_to(&mut self.terms, &unread.rows, rows)?;
        }
        let read = || {
            names::require(names::is_fact_name, &name)?;
            if !unread.seen.insert((discriminant(&proof), name.clone())) {
                return Err(Fault::DuplicateName(name.clone()));
            }
            let statement = self.tables.statement(statement)?;
            let held = match proof {
                Proof::Trusted => {
                    let law = unread.laws.iter().find(|law| law.name == name);
                    let law = law.ok_or(Fault::UnknownGiven)?;
                    self.trusted.push((self.facts.len(), law.layer));
                    &law.statement
                }
                Proof::Declared => unread.granted.get(&name).ok_or(Fault::UnknownGiven)?,
                Proof::Library(_) | Proof::Theorem(_) => {
                    return statement.validate(&mut self.terms).map(|()| statement);
                }
            };
            (statement == *held).then_some(statement).ok_or(Fault::Restated)
        };
        let statement = read().map_err(|fault| fault.at(Location::Fact(name.clone())))?;
        Ok(Fact { name, statement, proof, notes })
    }
}

/// Reads the types, then the declared names, then the definitions that may mention them.
fn read_declarations(
    certificate: &Certificate,
    terms: &mut Terms,
    tables: &mut Tables,
) -> Result<(Vec<Declaration>, Granted), Error> {
    tables.read_types(terms, &certificate.types)?;
    let mut constants = Vec::new();
    for Declaration { name, ty, kind } in &certificate.declarations {
        let declared = tables.ty(*ty).and_then(|ty| match kind {
            Kind::Variable => Ok((terms.declare_variable(name, ty)?, ty)),
            Kind::Family => Ok((terms.declare_family(name, ty)?, ty)),
            Kind::Constant | Kind::Definition(_) => Ok((terms.declare(name, ty)?, ty)),
        });
        constants.push(declared.map_err(|fault| fault.at(Location::Declaration(name.clone())))?);
    }

    let state = declared::state(terms).map_err(|fault| fault.at(Location::File))?;
    let (mut declarations, mut granted) = (Vec::new(), Granted::from_iter(state));
    for (row, (constant, ty)) in certificate.declarations.iter().zip(constants) {
        let here = |fault: Fault| fault.at(Location::Declaration(row.name.clone()));
        let kind = match row.kind {
            Kind::Variable => Kind::Variable,
            Kind::Family => Kind::Family,
            Kind::Constant => Kind::Constant,
            Kind::Definition(body) => {
                tables.read_up_to(terms, &certificate.terms, &[body])?;
                let body = tables.term(body).map_err(here)?;
                granted.extend([declared::definition(terms, constant, body).map_err(here)?]);
                Kind::Definition(body)
            }
        };
        declarations.push(Declaration { name: row.name.clone(), ty, kind });
    }
    Ok((declarations, granted))
}
