//! Reading a certificate: everything except the inferences.

use super::Theory;
use super::support::Sets;
use crate::certificate::{Certificate, Declaration, FORMAT, Fact, Kind, Proof, VERSION};
use crate::limits::{FACTS, NODES, within};
use crate::rules::Statement;
use crate::tables::Tables;
use crate::{Error, Fault, Location, Terms, declared, names, trusted};
use std::collections::{HashMap, HashSet};

impl Theory {
    pub(super) fn read(mut certificate: Certificate) -> Result<Self, Error> {
        let in_file = |fault: Fault| fault.at(Location::File);
        if certificate.format != FORMAT || certificate.version != VERSION {
            let found = format!("format {:?}, version {}", certificate.format, certificate.version);
            return Err(in_file(Fault::Format(found)));
        }
        names::require(names::is_name, &certificate.theory).map_err(in_file)?;
        within(certificate.nodes.len(), NODES, "nodes").map_err(in_file)?;
        within(certificate.facts.len(), FACTS, "facts").map_err(in_file)?;
        within(certificate.declarations.len(), FACTS, "declarations").map_err(in_file)?;

        let (mut terms, laws) = trusted::load();
        terms.store.reserve(certificate.terms.len() + 3 * certificate.nodes.len());
        let mut tables = Tables::default();
        let (declarations, granted) = read_declarations(&certificate, &mut terms, &mut tables)?;
        certificate.terms = Vec::new();
        let laws: HashMap<_, _> = laws.iter().map(|law| (law.name.as_str(), law)).collect();

        let nodes = certificate.nodes.len();
        let (mut facts, mut trusted, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
        for Fact { name, statement, proof, notes } in certificate.facts {
            let law = laws.get(name.as_str()).filter(|_| proof == Proof::Trusted);
            let mut read = || {
                names::require(names::is_fact_name, &name)?;
                if !seen.insert((std::mem::discriminant(&proof), name.clone())) {
                    return Err(Fault::DuplicateName(name.clone()));
                }
                let statement = tables.statement(&statement)?;
                let held = match proof {
                    Proof::Trusted => &law.ok_or(Fault::UnknownGiven)?.statement,
                    Proof::Declared => granted.get(&name).ok_or(Fault::UnknownGiven)?,
                    Proof::Library(_) | Proof::Theorem(_) => {
                        return statement.validate(&mut terms).map(|()| statement);
                    }
                };
                (statement == *held).then_some(statement).ok_or(Fault::Restated)
            };
            let statement = read().map_err(|fault| fault.at(Location::Fact(name.clone())))?;
            trusted.extend(law.map(|law| (facts.len(), law.layer)));
            facts.push(Fact { name, statement, proof, notes });
        }

        Ok(Self {
            name: certificate.theory,
            nodes: vec![None; nodes],
            supports: vec![None; facts.len()],
            sets: Sets::with_capacity(nodes + facts.len()),
            rules: certificate.nodes,
            has_hole: false,
            terms,
            declarations,
            facts,
            trusted,
            tables,
        })
    }
}

type Granted = HashMap<String, Statement>;

/// Reads the types, the declarations and the terms, which depend on each other in that order.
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
    tables.read_terms(terms, &certificate.terms)?;

    let state = declared::state(terms).map_err(|fault| fault.at(Location::File))?;
    let (mut declarations, mut granted) = (Vec::new(), Granted::from_iter(state));
    for (row, (constant, ty)) in certificate.declarations.iter().zip(constants) {
        let here = |fault: Fault| fault.at(Location::Declaration(row.name.clone()));
        let kind = match row.kind {
            Kind::Variable => Kind::Variable,
            Kind::Family => Kind::Family,
            Kind::Constant => Kind::Constant,
            Kind::Definition(body) => {
                let body = tables.term(body).map_err(here)?;
                granted.extend([declared::definition(terms, constant, body).map_err(here)?]);
                Kind::Definition(body)
            }
        };
        declarations.push(Declaration { name: row.name.clone(), ty, kind });
    }
    Ok((declarations, granted))
}
