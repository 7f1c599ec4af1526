//! A proof DAG under construction.
//!
//! Each node goes through the kernel's own rule as it is made, so a mistake of the prover shows at
//! once. Nodes that no theorem uses are left out of the certificate.

mod commands;
mod connectives;
mod equality;
mod formulas;
mod graph;
mod matching;
mod names;
mod table;
mod workspace;

pub use commands::{ABBREVIATIONS, Block};
pub use graph::renumber;
pub use matching::Instance;
pub use table::ByNode;
pub use workspace::{Cancellation, Common, Outline};

use crate::limits::{PROOF_NODES, STEP_WORK};
use indexmap::IndexMap;
use rgcert_checker::certificate::{Declaration, Kind, Notes};
use rgcert_checker::rules::{Cache, List, Rule, Sequent, Statement, infer};
use rgcert_checker::trusted::Layer;
use rgcert_checker::{Fault, Term, TermId, Terms, TypeId, declared};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// A node of the DAG.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Thm(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FactId(pub u32);

/// A reason to abandon a proof that has nothing to do with whether the goal is true.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Stop {
    #[error("{0}")]
    Kernel(#[from] Fault),
    /// Only while the library itself is compiled.
    #[error("this needs the law `{0}`, which does not stand before it")]
    MissingLaw(String),
    #[error("the law `{0}` does not have the shape that the prover expects")]
    Misapplied(String),
    #[error("the work was cancelled")]
    Cancelled,
}

pub type Built<T> = Result<T, Stop>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Trusted(Layer),
    Declared,
    /// A derived law, whose proof is in the compiled library.
    Library,
    Proved(Thm),
    /// A theorem whose proof is made in a workspace.
    Stated,
}

#[derive(Clone, Debug)]
pub struct Fact {
    pub name: String,
    pub statement: Statement,
    /// For a theorem of a source: the statement with the binders that its author wrote.
    pub written: Option<Statement>,
    pub origin: Origin,
    /// Its node numbers are those of this builder.
    pub notes: Notes,
}

impl Fact {
    pub fn new(name: String, statement: Statement, origin: Origin, notes: Notes) -> Self {
        Self { name, statement, written: None, origin, notes }
    }
}

#[derive(Default)]
pub struct Builder {
    pub terms: Terms,
    pub declarations: Vec<Declaration>,
    /// By the position of its declaration: a definition with the binders that its author wrote.
    pub written_definitions: FxHashMap<usize, TermId>,
    /// Every named λ that [`Builder::erase_names`] has met.
    pub named_lambdas: Vec<TermId>,
    /// What [`Builder::erase_names`] has given for each term.
    erased: FxHashMap<TermId, TermId>,
    pub facts: Vec<Fact>,
    /// By [`Thm`].
    nodes: IndexMap<Rule, Sequent, FxBuildHasher>,
    cache: Cache,
    /// The facts that the prover may use by name. A user's theorem never hides one.
    laws: FxHashMap<String, FactId>,
    definitions: FxHashMap<TermId, FactId>,
    /// By the position of its declaration: the theorem that unfolds a recursive definition once.
    pub recursion_equations: FxHashMap<u32, FactId>,
    fresh_names: usize,
    local_names: usize,
    /// Formulas that the prover has proved for its own use, each for all values of its variables.
    pub lemmas: FxHashMap<TermId, Thm>,
    /// Atomic only so that methods that change nothing else can count too.
    work: AtomicUsize,
    work_before_step: usize,
    /// In a workspace, where the declarations, facts and laws are.
    link: Option<workspace::Link>,
}

impl Builder {
    pub fn add_fact(&mut self, fact: Fact) -> FactId {
        self.facts.push(fact);
        FactId(self.facts.len() as u32 - 1)
    }

    /// Adds a fact that [`Builder::law`] finds by name.
    pub fn add_law(&mut self, fact: Fact) -> FactId {
        self.laws.insert(fact.name.clone(), FactId(self.facts.len() as u32));
        self.add_fact(fact)
    }

    pub fn fact(&self, id: FactId) -> &Fact {
        self.link.as_ref().map_or_else(|| &self.facts[id.0 as usize], |link| link.fact(id))
    }

    fn outline(&self) -> &Self {
        self.link.as_ref().map_or(self, |link| &link.outline.builder)
    }

    /// The declarations of the program variables, which come before all others.
    pub fn state(&self) -> &[Declaration] {
        &self.outline().declarations[..self.terms.variables().len()]
    }

    pub fn has_law(&self, name: &str) -> bool {
        self.outline().laws.contains_key(name)
    }

    pub fn find_law(&self, name: &str) -> Built<FactId> {
        self.outline().laws.get(name).copied().ok_or_else(|| Stop::MissingLaw(name.into()))
    }

    /// Makes a declaration, and returns the term that stands for it. A body may be as written.
    pub fn declare(&mut self, name: &str, ty: TypeId, mut kind: Kind) -> Built<TermId> {
        let constant = match kind {
            Kind::Variable => self.terms.declare_variable(name, ty)?,
            Kind::Family => self.terms.declare_family(name, ty)?,
            Kind::Constant | Kind::Definition(_) => self.terms.declare(name, ty)?,
        };
        if let Kind::Definition(body) = &mut kind {
            self.written_definitions.insert(self.declarations.len(), *body);
            *body = self.erase_names(*body)?;
            let granted = declared::definition(&mut self.terms, constant, *body)?;
            let fact = self.grant(granted);
            self.definitions.insert(constant, fact);
        }
        self.declarations.push(Declaration { name: name.into(), ty, kind });
        Ok(constant)
    }

    /// Makes the laws of [`declared::state`] available. No variable may be declared afterwards.
    pub fn close_state(&mut self) -> Built<()> {
        for granted in declared::state(&mut self.terms)? {
            self.grant(granted);
        }
        Ok(())
    }

    fn grant(&mut self, (name, statement): (String, Statement)) -> FactId {
        self.add_law(Fact::new(name, statement, Origin::Declared, Notes::default()))
    }

    /// What a user's `def` stands for, unless it is recursive. Such a one stays folded.
    pub fn definition(&self, constant: TermId) -> Option<TermId> {
        self.body(constant).filter(|_| self.recursion_equation(constant).is_none())
    }

    /// The theorem `constant(parameters) = …`, whose right side may have the constant again.
    pub fn recursion_equation(&self, constant: TermId) -> Option<FactId> {
        let Term::Declared(index) = self.terms.get(constant) else { return None };
        self.outline().recursion_equations.get(&self.number_in_outline(index)).copied()
    }

    /// For a recursive definition: `recursion(λ f . λ parameters . …)`, perhaps under more λs.
    pub fn recursive_body(&self, constant: TermId) -> Option<TermId> {
        self.recursion_equation(constant).and(self.body(constant))
    }

    fn body(&self, constant: TermId) -> Option<TermId> {
        let equation = self.fact(*self.definitions.get(&constant)?).statement.conclusion;
        self.terms.as_call(equation, "equal").map(|[_, body]| body)
    }

    /// A free variable that occurs nowhere yet. No source can spell its name.
    pub fn fresh(&mut self, stem: &str, ty: TypeId) -> Built<TermId> {
        self.fresh_names += 1;
        Ok(self.terms.free(&format!("{stem}.{}", self.fresh_names), ty)?)
    }

    /// A free variable for use within one proviso. Each proviso has the same ones, so that they
    /// share terms and nodes.
    pub fn local(&mut self, stem: &str, ty: TypeId) -> Built<TermId> {
        self.local_names += 1;
        Ok(self.terms.free(&format!("{stem}.0{}", self.local_names), ty)?)
    }

    pub fn begin_proviso(&mut self) {
        self.local_names = 0;
    }

    /// Between theorems, so that editing one proof does not rename the variables of the next.
    pub fn reset_fresh_names(&mut self) {
        self.fresh_names = 0;
    }

    /// The work so far, in units of about one subterm handled.
    pub fn work(&self) -> usize {
        self.work.load(Relaxed)
    }

    pub fn count_work(&self, amount: usize) {
        self.work.store(self.work() + amount, Relaxed);
    }

    /// Counts a walk over the term. The size is capped, since a shared part is walked only once.
    pub fn count_walk(&self, term: TermId) {
        self.count_work(self.terms.size(term).min(100_000) / 32);
    }

    /// Resets the count of work that is held to the limit.
    pub fn begin_step(&mut self) {
        self.work_before_step = self.work();
    }

    pub fn require_work_left(&self) -> Built<()> {
        if self.link.as_ref().is_some_and(|link| link.outline.cancellation.load(Relaxed)) {
            return Err(Stop::Cancelled);
        }
        Ok(STEP_WORK.allows(self.work() - self.work_before_step)?)
    }

    pub fn conclusion(&self, thm: Thm) -> TermId {
        self.nodes[thm.0 as usize].conclusion
    }

    /// The open assumptions, in ascending order.
    pub fn assumptions(&self, thm: Thm) -> &[TermId] {
        self.terms.assumed(self.nodes[thm.0 as usize].assumptions)
    }

    fn node(&mut self, rule: Rule) -> Built<Thm> {
        self.count_work(1);
        self.require_work_left()?;
        if let Some(known) = self.nodes.get_index_of(&rule) {
            return Ok(Thm(known as u32));
        }
        let premises: List<_> = rule.premises().iter().map(|&at| self.nodes[at as usize]).collect();
        if self.link.is_some() {
            PROOF_NODES.allows(self.nodes.len())?;
        }
        let statement_of = |fact: u32| match &self.link {
            Some(link) => &link.fact(FactId(fact)).statement,
            None => &self.facts[fact as usize].statement,
        };
        let sequent = infer(&mut self.terms, &mut self.cache, &rule, &premises, statement_of)?;
        Ok(Thm(self.nodes.insert_full(rule, sequent).0 as u32))
    }

    pub fn instantiate(
        &mut self,
        fact: FactId,
        types: &[TypeId],
        terms: &[TermId],
        premises: &[Thm],
    ) -> Built<Thm> {
        let premises = premises.iter().map(|thm| thm.0).collect();
        self.node(Rule::Law(fact.0, types.into(), terms.into(), premises))
    }

    pub fn assume(&mut self, formula: TermId) -> Built<Thm> {
        self.node(Rule::Assume(formula))
    }

    pub fn discharge(&mut self, formula: TermId, thm: Thm) -> Built<Thm> {
        self.node(Rule::Discharge(formula, thm.0))
    }

    pub fn generalise(&mut self, variable: TermId, thm: Thm) -> Built<Thm> {
        self.node(Rule::Generalise(variable, thm.0))
    }

    /// `false`, from theorems `a ≤ b` with their coefficients.
    pub fn linear(&mut self, summands: &[(num_bigint::BigUint, Thm)]) -> Built<Thm> {
        let summands = summands.iter().map(|(factor, thm)| (factor.to_string(), thm.0));
        self.node(Rule::Linear(Vec::from_iter(summands).into()))
    }

    /// Each step is a path into the conclusion so far, with the equation to use there.
    pub fn rewrite_along(&mut self, start: Thm, steps: &[(u32, Thm)]) -> Built<Thm> {
        if steps.is_empty() {
            return Ok(start);
        }
        let premises = [start.0].into_iter().chain(steps.iter().map(|step| step.1.0)).collect();
        self.node(Rule::Rewrite(steps.iter().map(|step| step.0).collect(), premises))
    }

    pub fn hole(&mut self, formula: TermId) -> Built<Thm> {
        self.node(Rule::Hole(formula))
    }
}
