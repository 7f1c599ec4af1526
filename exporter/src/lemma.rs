//! A fact as Isabelle lemmas: its provisos, then its statement with an Isar proof.

use crate::evidence::{Goal, Replay};
use crate::formula::size;
use crate::writer::{Scope, Stated, Writer};
use crate::{Result, nodes};
use rgcert_checker::TermId;
use rgcert_checker::certificate::{Note, Proof};
use rgcert_checker::rules::{Rule, Statement};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use serde_json::json;

/// A noted node with more symbols than this is replayed in place, not written out.
const MAX_NOTE_SIZE: usize = 5_000;
/// Subproofs nested deeper than this are replayed in place.
const MAX_DEPTH: usize = 10;

/// Neighbouring variables of one type.
#[derive(Serialize)]
pub struct Fixed {
    names: Vec<String>,
    #[serde(rename = "type")]
    ty: String,
}

pub fn add_fixed(fixes: &mut Vec<Fixed>, name: String, ty: String) {
    match fixes.last_mut() {
        Some(last) if last.ty == ty => last.names.push(name),
        _ => fixes.push(Fixed { names: vec![name], ty }),
    }
}

#[derive(Serialize)]
pub struct Premise {
    name: String,
    formula: String,
}

#[derive(Serialize)]
pub struct Claim {
    pub name: String,
    pub fixes: Vec<Fixed>,
    pub assumes: Vec<Premise>,
    pub shows: String,
}

/// One `have` of an Isar proof.
#[derive(Serialize)]
pub struct Have {
    pub claim: Claim,
    /// Whether the claim's name is worth writing.
    pub named: bool,
    pub also: bool,
    pub finally: bool,
    /// Whether this is the goal itself.
    pub concludes: bool,
    pub proof: String,
}

impl Have {
    pub fn new(claim: Claim, proof: String) -> Self {
        Self { claim, named: false, also: false, finally: false, concludes: false, proof }
    }
}

/// The first note on each node.
type ByNode<'a> = FxHashMap<u32, &'a Note>;

fn by_node(notes: &[Note]) -> ByNode<'_> {
    notes.iter().rev().map(|note| (note.node, note)).collect()
}

/// The notes of one fact, and how deep in its proof the writer is.
#[derive(Clone, Copy)]
struct Outline<'o, 'a> {
    steps: &'o ByNode<'a>,
    subproofs: &'o ByNode<'a>,
    depth: usize,
}

/// The columns left for a formula.
pub fn width(depth: usize) -> usize {
    84 - 2 * depth
}

impl<'a> Writer<'a> {
    pub fn by_replay(&self, replay: &Replay, hint: &str) -> Result<String> {
        self.templates.render("isabelle/replay", &json!({ "replay": replay, "hint": hint }))
    }

    /// The lemmas for a derived law or a theorem, whose name is already in `self.facts`.
    pub fn lemmas(&mut self, index: usize) -> Result<String> {
        let fact = &self.theory.facts()[index];
        let root = fact.proof.root().expect("only a fact with a proof is written");
        let name = self.facts[&index].clone();
        self.subject = fact.name.clone();

        let mut text = String::new();
        let provisos =
            self.noted(&by_node(&fact.notes.provisos), root, |it| self.provisos.contains_key(&it));
        for (number, note) in (1..).zip(provisos) {
            text += &self.proviso(&format!("{name}_proviso{number}"), note)?;
        }

        let (goal, mut scope) = (self.discharged(root, &fact.statement.premises), Scope::default());
        let (claim, proof) = self.locally(|writer| -> Result<_> {
            let claim = writer.fact_claim(name, index, &mut scope)?;
            let (steps, subproofs) = (&by_node(&fact.notes.steps), &by_node(&fact.notes.subproofs));
            let outline = Outline { steps, subproofs, depth: 0 };
            Ok((claim, writer.proof(&goal, fact.statement.conclusion, scope, outline)?))
        })?;
        let is_theorem = matches!(fact.proof, Proof::Theorem(_));
        let data = json!({ "theorem": is_theorem, "about": "", "claim": claim, "proof": proof });
        Ok(text + &self.templates.render("isabelle/lemma", &data)?)
    }

    /// The root without the steps that turn its last assumptions into premises.
    fn discharged(&self, mut node: u32, mut premises: &[TermId]) -> Goal {
        while let (Some(Rule::Discharge(_, inner)), [_, others @ ..]) =
            (nodes::short_rule(self.theory, node), premises)
        {
            (node, premises) = (inner, others);
        }
        Goal { node, antecedents: premises.into(), flipped: false }
    }

    /// The notes whose nodes `root` builds on, premises first. `is_done` ends the search.
    fn noted(&self, notes: &ByNode<'a>, root: u32, is_done: impl Fn(u32) -> bool) -> Vec<&'a Note> {
        let mut sizes = FxHashMap::default();
        let mut is_small = |node| {
            let sequent = self.sequent(node);
            let formulas = sequent.assumptions.iter().chain([&sequent.conclusion]);
            let sizes = formulas.map(|&formula| size(&self.terms, formula, &mut sizes));
            sizes.fold(0, usize::saturating_add) <= MAX_NOTE_SIZE
        };
        let nodes = self.nodes_below(&[root], &is_done).into_iter();
        let noted = nodes.filter_map(|node| notes.get(&node).copied());
        noted.filter(|note| !is_done(note.node) && is_small(note.node)).collect()
    }

    fn proviso(&mut self, wish: &str, note: &Note) -> Result<String> {
        let name = self.fact_names.fresh_if("", wish.into(), |_, _| true);
        let mut scope = Scope::default();
        let statement = self.beyond(note.node, &scope);
        let (claim, replay) = self.locally(|writer| -> Result<_> {
            let claim = writer.claim(name.clone(), &statement, &[], &mut scope, 0)?;
            Ok((claim, writer.replay(&note.node.into(), &scope, "")?))
        })?;
        self.provisos.insert(note.node, Stated { name, premises: statement.premises });
        let proof = self.by_replay(&replay, "")?;
        let data = json!({ "theorem": false, "about": note.text, "claim": claim, "proof": proof });
        self.templates.render("isabelle/lemma", &data)
    }

    /// The node's conclusion, with the assumptions, variables and types that the scope lacks.
    pub fn beyond(&self, node: u32, scope: &Scope) -> Statement {
        let (sequent, mut premises) = (self.sequent(node), Vec::new());
        let is_new = |formula: &&TermId| scope.assumptions.iter().all(|known| known.0 != **formula);
        premises.extend(sequent.assumptions.iter().filter(is_new));
        let formulas = [&premises[..], &[sequent.conclusion]].concat();
        let mut params = self.terms.free_variables(&formulas);
        params.retain(|variable| !scope.fixed.contains(variable));
        let type_params =
            self.type_params(&formulas).difference(&scope.type_params).copied().collect();
        Statement { type_params, params, premises, conclusion: sequent.conclusion }
    }

    /// Writes out the statement of a fact with its author's binders, in a scope that is still empty.
    pub fn fact_claim(&mut self, name: String, index: usize, scope: &mut Scope) -> Result<Claim> {
        let (fact, written) =
            (&self.theory.facts()[index], self.theory.statement_as_written(index));
        let claim = self.claim(name, written, &fact.notes.assumptions, scope, 0)?;
        // The proof knows the premises in normal form.
        for (assumption, &premise) in scope.assumptions.iter_mut().zip(&fact.statement.premises) {
            assumption.0 = premise;
        }
        Ok(claim)
    }

    /// Writes out a statement, and adds its parameters and premises to the scope.
    pub fn claim(
        &mut self,
        name: String,
        statement: &Statement,
        premise_names: &[String],
        scope: &mut Scope,
        depth: usize,
    ) -> Result<Claim> {
        let Statement { params, premises, conclusion, .. } = statement;
        scope
            .type_params
            .extend(self.type_params(&[params, premises, &[*conclusion][..]].concat()));
        let (mut fixes, mut assumes) = (Vec::new(), Vec::new());
        for &param in params {
            // The prover numbers its own variables after a dot.
            let wish = self.terms.name(param).and_then(|name| name.split('.').next());
            let name = self.term_names.fresh(wish.unwrap_or_default());
            self.variables.insert(param, name.clone());
            scope.fixed.insert(param);
            add_fixed(&mut fixes, name, self.show_type(self.terms.type_of(param)));
        }
        for (at, &premise) in premises.iter().enumerate() {
            let wish = premise_names.get(at).cloned().unwrap_or_else(|| format!("h{}", at + 1));
            let name = self.fact_names.fresh(&wish);
            scope.assumptions.push((premise, name.clone()));
            assumes.push(Premise { name, formula: self.formula(premise, width(depth))? });
        }
        Ok(Claim { name, fixes, assumes, shows: self.formula(*conclusion, width(depth))? })
    }

    /// An Isar proof of `shows` from the goal's node: subproofs, then steps, then the conclusion.
    fn proof(
        &mut self,
        goal: &Goal,
        shows: TermId,
        mut scope: Scope,
        outline: Outline<'_, 'a>,
    ) -> Result<String> {
        let mut haves = self.subproofs(goal.node, &mut scope, outline)?;
        let is_stated = |node| self.stated(node, &scope).is_some();
        let mut steps = self.noted(outline.steps, goal.node, is_stated);
        // They point into one list, so this is the order in which they were written.
        steps.sort_by_key(|&step| std::ptr::from_ref(step));

        let mut hint = "";
        if let [step] = steps[..]
            && self.sequent(step.node).conclusion == shows
        {
            hint = &step.text;
        } else {
            haves.extend(self.steps(&steps, shows, &mut scope, outline.depth + 1)?);
        }
        let mut last = String::new();
        if !haves.last().is_some_and(|have| have.concludes) {
            let replay = self.replay(goal, &scope, hint)?;
            last = self.by_replay(&replay, hint)?;
        }
        for have in &mut haves {
            have.named |= self.listed.remove(&have.claim.name);
        }
        self.templates.render("isabelle/proof", &json!({ "haves": haves, "last": last }))
    }

    /// First the subproofs that make sense in this scope, even if only other subproofs use them.
    /// Then those with variables or assumptions of their own that the goal uses directly.
    fn subproofs(
        &mut self,
        root: u32,
        scope: &mut Scope,
        outline: Outline<'_, 'a>,
    ) -> Result<Vec<Have>> {
        let (notes, mut haves) = (outline.subproofs, Vec::new());
        if notes.is_empty() || outline.depth >= MAX_DEPTH {
            return Ok(haves);
        }
        let all = self.noted(notes, root, |node| self.stated(node, scope).is_some());
        let all: Vec<_> = all.into_iter().filter(|it| !scope.entered.contains(&it.node)).collect();
        let (fitting, others): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|note| is_plain(&self.beyond(note.node, scope)));
        for note in fitting {
            haves.push(self.subproof(note, scope, outline)?);
        }
        let nodes: FxHashSet<_> = others.iter().map(|note| note.node).collect();
        let is_leaf = |node| nodes.contains(&node) || self.stated(node, scope).is_some();
        let direct = FxHashSet::from_iter(self.nodes_below(&[root], is_leaf));
        for note in others.iter().filter(|note| direct.contains(&note.node)) {
            haves.push(self.subproof(note, scope, outline)?);
        }
        Ok(haves)
    }

    fn subproof(
        &mut self,
        note: &Note,
        scope: &mut Scope,
        outline: Outline<'_, 'a>,
    ) -> Result<Have> {
        let mut node = note.node;
        loop {
            node = match (self.generalisation(node), nodes::short_rule(self.theory, node)) {
                (Some((variable, inner)), _) if !scope.fixed.contains(&variable) => inner,
                (_, Some(Rule::Discharge(_, inner))) => inner,
                _ => break,
            }
        }
        scope.entered.insert_mut(note.node);
        scope.entered.insert_mut(node);
        let outline = Outline { depth: outline.depth + 1, ..outline };
        let have = self.have(node, &note.text, scope, outline.depth, |writer, inner| {
            writer.proof(&node.into(), writer.sequent(node).conclusion, inner.clone(), outline)
        })?;
        Ok(Have { named: true, ..have })
    }

    /// States a node as a local fact, for whatever it has beyond the scope.
    pub fn have(
        &mut self,
        node: u32,
        wish: &str,
        scope: &mut Scope,
        depth: usize,
        prove: impl FnOnce(&mut Self, &Scope) -> Result<String>,
    ) -> Result<Have> {
        let (name, statement) = (self.fact_names.fresh(wish), self.beyond(node, scope));
        let have = self.locally(|writer| -> Result<_> {
            if is_plain(&statement) {
                let claim = writer.claim(name.clone(), &statement, &[], scope, depth)?;
                return Ok(Have::new(claim, prove(writer, scope)?));
            }
            let mut inner = scope.clone();
            let claim = writer.claim(name.clone(), &statement, &[], &mut inner, depth)?;
            Ok(Have::new(claim, prove(writer, &inner)?))
        })?;
        if is_plain(&statement) {
            scope.proved.insert_mut(statement.conclusion, name);
        } else {
            scope.general.insert_mut(node, Stated { name, premises: statement.premises });
        }
        Ok(have)
    }
}

/// Whether the statement is just a formula.
pub fn is_plain(statement: &Statement) -> bool {
    statement.type_params.is_empty() && statement.params.is_empty() && statement.premises.is_empty()
}
