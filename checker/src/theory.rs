//! Checking a whole certificate.

use crate::certificate::{Certificate, Declaration, FORMAT, Fact, Kind, Proof, VERSION};
use crate::limits::{TERMS, with_large_stack, within};
use crate::rules::{Rule, Sequent, Statement, infer};
use crate::tables::Tables;
use crate::trusted::Layer;
use crate::{Error, Fault, Location, Terms, declared, names, trusted};
use petgraph::algo::toposort;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// A certificate that passed [`check`]. Nothing else constructs one.
#[derive(Debug)]
pub struct Theory {
    pub(crate) name: String,
    pub(crate) terms: Terms,
    pub(crate) declarations: Vec<Declaration>,
    pub(crate) facts: Vec<Fact>,
    layers: Vec<Option<Layer>>,
    rules: Vec<Rule>,
    sequents: Vec<Option<Sequent>>,
    /// For each node, then for each fact: whether it depends on a hole.
    tainted: Vec<bool>,
}

/// Checks every node and every fact, whether or not a theorem uses it.
pub fn check(certificate: Certificate) -> Result<Theory, Error> {
    with_large_stack(|| {
        let mut theory = Theory::read(certificate)?;
        theory.check_proofs()?;
        Ok(theory)
    })
}

impl Theory {
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn terms(&self) -> &Terms {
        &self.terms
    }

    pub fn declarations(&self) -> &[Declaration] {
        &self.declarations
    }

    pub fn facts(&self) -> &[Fact] {
        &self.facts
    }

    /// The facts that are this theory's own theorems.
    pub fn theorems(&self) -> Vec<usize> {
        let is_theorem = |&fact: &usize| matches!(self.facts[fact].proof, Proof::Theorem(_));
        (0..self.facts.len()).filter(is_theorem).collect()
    }

    /// The layer of a trusted fact.
    pub fn layer(&self, fact: usize) -> Option<Layer> {
        self.layers[fact]
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn sequent(&self, node: u32) -> Option<&Sequent> {
        self.sequents.get(node as usize)?.as_ref()
    }

    /// If so, the fact is not proved.
    pub fn rests_on_hole(&self, fact: usize) -> bool {
        self.tainted[self.rules.len() + fact]
    }

    /// Whether any node is a hole.
    pub fn has_hole(&self) -> bool {
        self.tainted.contains(&true)
    }

    /// For each fact, the trusted facts that it rests on.
    pub fn foundations(&self) -> Vec<BTreeSet<usize>> {
        let mut all: Vec<BTreeSet<usize>> = Vec::new();
        for (index, fact) in self.facts.iter().enumerate() {
            let mut found: BTreeSet<_> = self.layers[index].map(|_| index).into_iter().collect();
            for cited in self.citations(fact) {
                found.extend(&all[cited]);
            }
            all.push(found);
        }
        all
    }

    /// The facts that the proof of `fact` instantiates directly.
    pub fn citations(&self, fact: &Fact) -> BTreeSet<usize> {
        let (mut cited, mut seen) = (BTreeSet::new(), FxHashSet::default());
        let mut pending = Vec::from_iter(fact.proof.root());
        while let Some(node) = pending.pop() {
            if seen.insert(node) {
                let rule = &self.rules[node as usize];
                pending.extend(rule.premises());
                if let Rule::Law(law, ..) = rule {
                    cited.insert(*law as usize);
                }
            }
        }
        cited
    }
}

/// Reading: everything except the inferences.
impl Theory {
    fn read(certificate: Certificate) -> Result<Self, Error> {
        let in_file = |fault: Fault| fault.at(Location::File);
        if certificate.format != FORMAT || certificate.version != VERSION {
            let found = format!("format {:?}, version {}", certificate.format, certificate.version);
            return Err(in_file(Fault::Format(found)));
        }
        names::require(names::is_name, &certificate.theory).map_err(in_file)?;
        within(certificate.nodes.len() + certificate.facts.len(), TERMS, "nodes")
            .map_err(in_file)?;

        let (mut terms, laws) = trusted::load();
        let mut tables = Tables::default();
        let (declarations, granted) = read_declarations(&certificate, &mut terms, &mut tables)?;
        let laws: FxHashMap<_, _> = laws.iter().map(|law| (law.name.as_str(), law)).collect();

        let (mut facts, mut layers, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
        for Fact { name, statement, proof, notes } in certificate.facts {
            let law = laws.get(name.as_str()).filter(|_| proof == Proof::Trusted);
            let mut read = || {
                names::require(names::is_fact_name, &name)?;
                if !seen.insert((std::mem::discriminant(&proof), name.clone())) {
                    return Err(Fault::DuplicateName(name.clone()));
                }
                let statement = tables.statement(&statement)?;
                statement.validate(&terms)?;
                let held = match proof {
                    Proof::Trusted => &law.ok_or(Fault::UnknownGiven)?.statement,
                    Proof::Declared => granted.get(&name).ok_or(Fault::UnknownGiven)?,
                    Proof::Library(_) | Proof::Theorem(_) => return Ok(statement),
                };
                (statement == *held).then_some(statement).ok_or(Fault::Restated)
            };
            let statement = read().map_err(|fault| fault.at(Location::Fact(name.clone())))?;
            layers.push(law.map(|law| law.layer));
            facts.push(Fact { name, statement, proof, notes });
        }

        let rules = certificate.nodes.into_iter().enumerate().map(|(index, row)| {
            tables
                .rule(row)
                .map_err(|fault| fault.at(Location::Node { index, rule: "unread".into() }))
        });
        let rules = rules.collect::<Result<Vec<_>, _>>()?;
        let sequents = vec![None; rules.len()];
        let tainted = vec![false; rules.len() + facts.len()];
        let name = certificate.theory;
        Ok(Self { name, terms, declarations, facts, layers, rules, sequents, tainted })
    }
}

type Granted = FxHashMap<String, Statement>;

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

/// The inferences. The DAG has a vertex for each node and then one for each fact, with an edge
/// from each vertex to what it depends on.
impl Theory {
    fn check_proofs(&mut self) -> Result<(), Error> {
        let dag = self.dag()?;
        let cycle = |vertex: NodeIndex| Fault::Cycle.at(self.locate(vertex.index()));
        let order = toposort(&dag, None).map_err(|found| cycle(found.node_id()))?;
        // For each vertex, one more than the last fact that it uses.
        let mut facts_used = vec![0; dag.node_count()];
        for vertex in order.into_iter().rev() {
            let at = vertex.index();
            for needed in dag.neighbors(vertex).map(NodeIndex::index) {
                self.tainted[at] |= self.tainted[needed];
                facts_used[at] = facts_used[at].max(facts_used[needed]);
            }
            let checked = match at.checked_sub(self.rules.len()) {
                None => self.check_node(at),
                Some(fact) if facts_used[at] > fact => Err(Fault::UsesLaterFact),
                Some(fact) => {
                    facts_used[at] = fact + 1;
                    self.check_root(fact)
                }
            };
            checked.map_err(|fault| fault.at(self.locate(at)))?;
        }
        Ok(())
    }

    fn dag(&self) -> Result<DiGraph<(), ()>, Error> {
        let (nodes, facts) = (self.rules.len(), self.facts.len());
        let mut dag = DiGraph::new();
        for _ in 0..nodes + facts {
            dag.add_node(());
        }
        let mut connect = |from: usize, what, index: u32, first: usize, count: usize| {
            if index as usize >= count {
                return Err(Fault::NoSuch { what, index }.at(self.locate(from)));
            }
            dag.add_edge(NodeIndex::new(from), NodeIndex::new(first + index as usize), ());
            Ok(())
        };
        for (at, rule) in self.rules.iter().enumerate() {
            for premise in rule.premises() {
                connect(at, "node", premise, 0, nodes)?;
            }
            if let Rule::Law(fact, ..) = rule {
                connect(at, "fact", *fact, nodes, facts)?;
            }
        }
        for (at, fact) in self.facts.iter().enumerate() {
            if let Some(root) = fact.proof.root() {
                connect(nodes + at, "node", root, 0, nodes)?;
            }
        }
        Ok(dag)
    }

    fn check_node(&mut self, node: usize) -> Result<(), Fault> {
        let rule = &self.rules[node];
        let checked = |premise: u32| self.sequents[premise as usize].as_ref().ok_or(Fault::Cycle);
        let premises = rule.premises().into_iter().map(checked).collect::<Result<Vec<_>, _>>()?;
        let statement_of = |fact: u32| &self.facts[fact as usize].statement;
        self.sequents[node] = Some(infer(&mut self.terms, rule, &premises, statement_of)?);
        self.tainted[node] |= matches!(rule, Rule::Hole(_));
        Ok(())
    }

    fn check_root(&mut self, fact: usize) -> Result<(), Fault> {
        let Some(root) = self.facts[fact].proof.root() else { return Ok(()) };
        let stated = self.facts[fact].statement.formula(&mut self.terms)?;
        let proved = self.sequent(root).ok_or(Fault::Cycle)?;
        if proved.conclusion != stated {
            return Err(Fault::WrongConclusion);
        }
        proved.assumptions.is_empty().then_some(()).ok_or(Fault::OpenAssumption)
    }

    fn locate(&self, vertex: usize) -> Location {
        let rule = match self.rules.get(vertex) {
            None => return Location::Fact(self.facts[vertex - self.rules.len()].name.clone()),
            Some(Rule::Law(fact, ..)) => {
                self.facts.get(*fact as usize).map_or("law", |fact| &fact.name)
            }
            Some(Rule::Assume(_)) => "assume",
            Some(Rule::Discharge(..)) => "discharge",
            Some(Rule::Generalise(..)) => "generalise",
            Some(Rule::Linear(_)) => "linear",
            Some(Rule::Hole(_)) => "hole",
        };
        Location::Node { index: vertex, rule: rule.into() }
    }
}
