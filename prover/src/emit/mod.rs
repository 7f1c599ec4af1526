//! Writing out the facts of a builder, with their proofs, as a certificate.

mod merge;
mod rows;

pub use rows::{Proofs, Rows, renumbered};

use crate::library;
use indexmap::IndexSet;
use merge::{Copied, Copier, Merged, push};
use rgcert_checker::certificate::{self, Certificate, Declaration, Kind, Notes, Proof};
use rgcert_checker::rules::Rule;
use rgcert_solver::builder::{Builder, FactId, Origin, Thm, renumber};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// Enough rows for the library laws of most certificates, so that tables need not be moved.
const ROOM: usize = 24_000;

/// One proof that outlives its workspace. Its root is its last node.
pub struct Detached {
    proofs: Proofs,
    notes: Notes,
}

impl Detached {
    pub fn extract(workspace: &Builder, root: Thm, notes: Notes) -> Self {
        let (proofs, number) = Proofs::extract(workspace, &[root], &workspace.named_lambdas);
        Self { proofs, notes: renumbered(notes, number) }
    }

    pub fn rows(&self) -> usize {
        self.proofs.terms.len() + self.proofs.nodes.len()
    }

    pub fn has_hole(&self) -> bool {
        self.proofs.nodes.iter().any(|node| matches!(node, Rule::Hole(_)))
    }

    pub fn citations(&self) -> impl Iterator<Item = FactId> {
        self.proofs.nodes.iter().filter_map(citation)
    }
}

fn citation(node: &Rule<u32, u32>) -> Option<FactId> {
    node.law().map(FactId)
}

/// A fact for the certificate to hold.
pub struct Wanted {
    pub fact: FactId,
    /// Makes its entry from its root.
    pub entry: fn(u32) -> Proof,
    /// For a fact that the builder only states.
    pub proof: Option<Detached>,
}

impl Wanted {
    pub fn law(fact: FactId) -> Self {
        Self { fact, entry: Proof::Library, proof: None }
    }
}

/// What has been written of one [`Proofs`].
#[derive(Default)]
struct Emitted {
    rows: Copied,
    nodes: Vec<Option<u32>>,
}

impl Emitted {
    fn node(&self, node: u32) -> Option<u32> {
        self.nodes.get(node as usize).copied().flatten()
    }
}

struct Emitter<'a> {
    builder: &'a Builder,
    /// The statements of laws, before they are merged.
    laws: (Rows, Copied),
    /// Likewise the theory's own declarations and statements, as they are written.
    own: (Rows, Copied),
    library: Emitted,
    merged: Merged,
    facts: Vec<certificate::Fact<u32, u32>>,
    fact_rows: FxHashMap<FactId, u32>,
    /// Proofs that are made apart often repeat each other.
    nodes: IndexSet<Rule<u32, u32>, FxBuildHasher>,
}

fn copier<'a>((rows, copied): &'a mut (Rows, Copied), merged: &'a mut Merged) -> Copier<'a> {
    Copier { types: &rows.types, terms: &rows.terms, copied, merged }
}

impl Emitter<'_> {
    fn declaration(&mut self, index: usize) -> Declaration<u32, u32> {
        let Declaration { name, ty, kind } = &self.builder.declarations[index];
        let kind = match *kind {
            Kind::Variable => Kind::Variable,
            Kind::Family => Kind::Family,
            Kind::Constant => Kind::Constant,
            Kind::Definition(_) => {
                let body = self.builder.written_definitions[&index];
                let body = self.own.0.term(&self.builder.terms, body);
                Kind::Definition(copier(&mut self.own, &mut self.merged).term(body))
            }
        };
        let ty = self.own.0.ty(&self.builder.terms, *ty);
        Declaration { name: name.clone(), ty: copier(&mut self.own, &mut self.merged).ty(ty), kind }
    }

    /// Writes the fact, after all that it uses.
    fn fact(&mut self, Wanted { fact: id, entry, proof }: Wanted, with_steps: bool) {
        if self.fact_rows.contains_key(&id) {
            return;
        }
        let fact = self.builder.fact(id);
        let (proof, notes) = match fact.origin {
            Origin::Trusted(_) => (Proof::Trusted, Notes::default()),
            Origin::Declared => (Proof::Declared, Notes::default()),
            Origin::Library => {
                let (root, notes) = self.library_law(id, with_steps);
                (entry(root), notes)
            }
            Origin::Proved(_) | Origin::Stated => {
                let (root, notes) = self.detached(proof.expect("a theorem comes before its uses"));
                (entry(root), notes)
            }
        };
        let (statement, source) = match &fact.written {
            Some(written) => (written, &mut self.own),
            None => (&fact.statement, &mut self.laws),
        };
        let statement = source.0.statement(&self.builder.terms, statement);
        let statement = copier(source, &mut self.merged).statement(statement);
        let row = certificate::Fact { name: fact.name.clone(), statement, proof, notes };
        self.fact_rows.insert(id, push(&mut self.facts, row));
    }

    fn detached(&mut self, proof: Detached) -> (u32, Notes) {
        proof.citations().for_each(|law| self.fact(Wanted::law(law), false));
        let (last, mut emitted) = (proof.proofs.nodes.len() as u32 - 1, Emitted::default());
        self.write(&proof.proofs, 0..=last, &mut emitted);
        let number = |node| emitted.node(node);
        (number(last).expect("it was written"), renumbered(proof.notes, number))
    }

    /// The library's laws share nodes, so some of these may have been written for another.
    fn library_law(&mut self, law: FactId, with_steps: bool) -> (u32, Notes) {
        let (proofs, (root, notes)) = (library::proofs(), library::root(law, with_steps));
        let (mut needed, mut pending) = (FxHashSet::default(), vec![root]);
        while let Some(node) = pending.pop() {
            if self.library.node(node).is_none() && needed.insert(node) {
                pending.extend(proofs.nodes[node as usize].premises());
            }
        }
        let mut needed = Vec::from_iter(needed);
        needed.sort_unstable();
        for law in needed.iter().filter_map(|&node| citation(&proofs.nodes[node as usize])) {
            self.fact(Wanted::law(law), false);
        }
        let mut emitted = std::mem::take(&mut self.library);
        self.write(proofs, needed, &mut emitted);
        self.library = emitted;
        let number = |node| self.library.node(node);
        (number(root).expect("it was needed"), renumbered(notes, number))
    }

    /// The facts that the nodes cite are written already.
    fn write(
        &mut self,
        proofs: &Proofs,
        nodes: impl IntoIterator<Item = u32>,
        emitted: &mut Emitted,
    ) {
        let (Proofs { types, terms, .. }, merged) = (proofs, &mut self.merged);
        let mut copier = Copier { types, terms, copied: &mut emitted.rows, merged };
        proofs.named_lambdas.iter().for_each(|&row| _ = copier.term(row));
        let numbers = &mut emitted.nodes;
        numbers.resize(proofs.nodes.len(), None);
        for node in nodes {
            if numbers[node as usize].is_some() {
                continue;
            }
            let mut rule = copier.rule(proofs.nodes[node as usize].clone());
            renumber(&mut rule, |premise| numbers[premise as usize].expect("premises come first"));
            if let Rule::Law(fact, ..) = &mut rule {
                *fact = self.fact_rows[&FactId(*fact)];
            }
            numbers[node as usize] = Some(self.nodes.insert_full(rule).0 as u32);
        }
    }
}

/// The certificate for `facts`, which are in the order of their proofs, and for all they use.
/// A library law that is not among `facts` comes without the notes on its proof.
pub fn certificate(
    builder: &Builder,
    theory: &str,
    facts: impl IntoIterator<Item = Wanted>,
) -> Certificate {
    let (laws, library, fact_rows) = Default::default();
    let own = (Rows::as_written(), Copied::default());
    let (merged, nodes) =
        (Merged::with_room(ROOM), IndexSet::with_capacity_and_hasher(ROOM, FxBuildHasher));
    let mut emitter =
        Emitter { builder, laws, own, library, merged, facts: Vec::new(), fact_rows, nodes };
    let declarations = (0..builder.declarations.len()).map(|it| emitter.declaration(it)).collect();
    facts.into_iter().for_each(|fact| emitter.fact(fact, true));
    Certificate {
        format: certificate::FORMAT.into(),
        version: certificate::VERSION,
        theory: theory.into(),
        types: emitter.merged.types,
        terms: emitter.merged.terms,
        declarations,
        facts: emitter.facts,
        nodes: emitter.nodes.into_iter().collect(),
    }
}
