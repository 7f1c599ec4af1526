//! The proof of one theorem as a reader sees it. The notes only choose which nodes are shown: each
//! formula comes from a checked sequent, and a node that the theorem does not use is left out.

use super::dag::Dag;
use super::data::{
    Assertion, Calculation, Claim, Condition, Fact, Kind, Part, Proviso, Reason, Step,
};
use super::printer::{MAX_NAME, MAX_NOTE, Printer, plain, symbol};
use super::{Program, hint};
use crate::calculation::{EQUAL, Link, REFINES, longest_chain};
use crate::{Result, nodes};
use rgcert_checker::certificate::{self, Note};
use rgcert_checker::rules::{Rule, Statement};
use rgcert_checker::{TermId, Theory};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Outline {
    pub parts: Vec<Part>,
    /// Whether the last part arrives at the very statement.
    pub concludes: bool,
    pub conditions: Vec<Condition>,
    /// The facts that the proof is about, as opposed to those that only join its steps.
    pub featured: BTreeSet<usize>,
}

pub struct Reader<'r, 'a> {
    pub theory: &'a Theory,
    pub facts: &'r [Fact],
    pub dag: &'r mut Dag<'a>,
    pub printer: &'r mut Printer,
}

struct Proof<'r, 'a> {
    reader: Reader<'r, 'a>,
    statement: &'a Statement,
    premises: FxHashSet<TermId>,
    /// Each with its position among the notes.
    provisos: FxHashMap<u32, (usize, &'a Note)>,
    subproofs: FxHashSet<u32>,
    outline: Outline,
}

impl<'a> Reader<'_, 'a> {
    pub fn outline(self, theorem: &'a certificate::Fact, root: u32) -> Result<Outline> {
        let (statement, notes) = (&theorem.statement, &theorem.notes);
        let used = FxHashSet::from_iter(self.dag.below(root, |_| false)?);
        let in_use = |notes: &'a [Note]| -> Vec<&'a Note> {
            notes.iter().filter(|note| used.contains(&note.node)).collect()
        };
        let (steps, subproofs) = (in_use(&notes.steps), in_use(&notes.subproofs));
        let provisos = notes.provisos.iter().enumerate().rev();
        let mut proof = Proof {
            reader: self,
            statement,
            premises: statement.premises.iter().copied().collect(),
            provisos: provisos.map(|(at, note)| (note.node, (at, note))).collect(),
            subproofs: subproofs.iter().map(|note| note.node).collect(),
            outline: Outline::default(),
        };
        for note in subproofs {
            let claim = proof.claim(note.node)?;
            let node = proof.without_binders(note.node)?;
            proof.assert(&note.text, Some(claim), node, "")?;
        }
        match steps[..] {
            _ if Program::of(theorem).is_some() => {
                proof.conditions(root, in_use(&notes.provisos))?
            }
            [] => proof.conclude(root, "")?,
            [step] if proof.is_statement(step.node) => proof.conclude(step.node, &step.text)?,
            _ => proof.steps(&steps)?,
        }
        Ok(proof.outline)
    }
}

impl<'a> Proof<'_, 'a> {
    /// The node's assumptions that are not the theorem's, and then its conclusion.
    fn formulas(&mut self, node: u32) -> Result<Vec<TermId>> {
        let sequent = nodes::sequent(self.reader.theory, node);
        self.reader.printer.spend(sequent.assumptions.len())?;
        let own = sequent.assumptions.iter().filter(|formula| !self.premises.contains(formula));
        Ok(own.copied().chain([sequent.conclusion]).collect())
    }

    /// The node before a subproof's assumptions were discharged and its variables generalised.
    fn without_binders(&mut self, mut node: u32) -> Result<u32> {
        while let Some(Rule::Generalise(_, inner) | Rule::Discharge(_, inner)) =
            nodes::short_rule(self.reader.theory, node)
            && !self.provisos.contains_key(&node)
        {
            self.reader.printer.spend(1)?;
            node = inner;
        }
        Ok(node)
    }

    fn is_statement(&self, node: u32) -> bool {
        let sequent = nodes::sequent(self.reader.theory, node);
        sequent.conclusion == self.statement.conclusion
            && sequent.assumptions.iter().all(|formula| self.premises.contains(formula))
    }

    fn claim(&mut self, node: u32) -> Result<Claim> {
        let formulas = self.formulas(node)?;
        self.reader.printer.inner_claim(&formulas, &self.statement.params)
    }

    /// The conditions of a procedure in the order of its lines, and then the laws that join them.
    fn conditions(&mut self, root: u32, mut notes: Vec<&Note>) -> Result<()> {
        notes.sort_by_key(|note| (note.place.line, note.place.column));
        for note in notes {
            let (label, claim) = (plain(&note.text, MAX_NOTE), self.claim(note.node)?);
            let Reader { theory, facts, dag, printer } = &mut self.reader;
            let below = dag.below(note.node, |_| false)?;
            let arithmetic = below.iter().any(|&it| nodes::is_linear(theory, it));
            let used = dag.facts(below).into_iter().map(|it| facts[it].clone());
            let (lemmas, applied): (Vec<_>, Vec<_>) = used.partition(|it| it.kind == Kind::Lemma);
            printer.count(1 + lemmas.len() + applied.len())?;
            printer.spend(
                label.len() + lemmas.iter().chain(&applied).map(|it| it.name.len()).sum::<usize>(),
            )?;
            self.outline.conditions.push(Condition { label, claim, arithmetic, lemmas, applied });
        }
        self.conclude(root, "")?;
        let last = self.outline.parts.last_mut().and_then(|it| it.assertion.as_mut());
        last.into_iter().for_each(|it| it.reason.provisos.clear());
        Ok(())
    }

    fn conclude(&mut self, node: u32, hint: &str) -> Result<()> {
        self.outline.concludes = true;
        self.assert("", None, node, hint)
    }

    fn assert(&mut self, name: &str, claim: Option<Claim>, node: u32, hint: &str) -> Result<()> {
        let (name, reason) = (plain(name, MAX_NAME), self.reason(node, hint)?);
        let assertion = Some(Assertion { name, claim, reason });
        self.outline.parts.push(Part { calculation: None, assertion });
        Ok(())
    }

    fn steps(&mut self, steps: &[&'a Note]) -> Result<()> {
        let links = steps.iter().map(|step| self.link(step)).collect::<Result<Vec<_>>>()?;
        let mut at = 0;
        while let Some(step) = steps.get(at) {
            let chain = longest_chain(&links[at..]);
            at += chain.len().max(1);
            if chain.is_empty() {
                let claim = self.claim(step.node)?;
                self.assert("", Some(claim), step.node, &step.text)?;
                self.outline.concludes = self.is_statement(step.node);
            } else {
                self.calculation(&chain)?;
            }
        }
        Ok(())
    }

    /// A step can be a line of a calculation if it has no assumption or variable of its own.
    fn link(&mut self, note: &'a Note) -> Result<Option<Link<'a>>> {
        let [formula] = self.formulas(note.node)?[..] else { return Ok(None) };
        let printer = &mut *self.reader.printer;
        let Some((relation, [left, right])) = printer.sides(formula) else { return Ok(None) };
        let is_plain = printer.strangers(&[formula], &self.statement.params)?.is_empty();
        Ok(is_plain.then_some(Link { note, relation, left, right, flipped: false }))
    }

    fn calculation(&mut self, chain: &[Link]) -> Result<()> {
        let (params, mut steps) = (&self.statement.params, Vec::new());
        for link in chain {
            let formula = self.reader.printer.formula(link.right, params)?;
            let reason = self.reason(link.note.node, &link.note.text)?;
            steps.push(Step { relation: symbol(link.relation), reason, formula });
        }
        let ends = [chain[0].left, chain[chain.len() - 1].right];
        let are_equal = chain.iter().all(|link| link.relation == EQUAL);
        self.outline.concludes = match self.reader.printer.sides(self.statement.conclusion) {
            Some((_, [left, right])) if are_equal => [[left, right], [right, left]].contains(&ends),
            stated => stated == Some((REFINES, ends)),
        };
        let first = self.reader.printer.formula(ends[0], params)?;
        let calculation = Some(Calculation { first, steps });
        self.outline.parts.push(Part { calculation, assertion: None });
        Ok(())
    }

    fn reason(&mut self, root: u32, hint: &str) -> Result<Reason> {
        let Reader { theory, facts, dag, printer } = &mut self.reader;
        let is_elsewhere = |node| node != root && self.subproofs.contains(&node);
        let is_apart = |node| is_elsewhere(node) || self.provisos.contains_key(&node);
        let (all, main) = (dag.below(root, is_elsewhere)?, dag.below(root, is_apart)?);
        let applied = dag.facts(main.into_iter().filter(|&node| !is_apart(node)));
        let used = dag.facts(all.iter().copied());
        // The names are read for the hint, and may be listed with their anchors.
        printer.spend(hint.len() + used.iter().map(|&it| facts[it].name.len()).sum::<usize>())?;

        let (hint, named) = hint::read(hint, &used, facts);
        printer.count(3 + hint.len() + named.len() + applied.len())?;
        if named.is_empty() {
            let is_derived = |fact: &&usize| facts[**fact].kind == Kind::Derived;
            self.outline.featured.extend(applied.iter().filter(is_derived));
        }
        self.outline.featured.extend(named);
        let mut applied: Vec<_> = applied.into_iter().map(|fact| facts[fact].clone()).collect();
        applied.sort_by(|a, b| (a.kind, &a.name).cmp(&(b.kind, &b.name)));
        let mut reason =
            Reason { hint, proved: !theory.node_rests_on_hole(root), provisos: vec![], applied };

        let inner = all.iter().filter(|&&node| node != root && !is_elsewhere(node));
        let mut notes: Vec<_> = inner.filter_map(|node| self.provisos.get(node)).copied().collect();
        notes.sort_by_key(|&(position, _)| position);
        for (_, note) in notes {
            let (label, claim) = (plain(&note.text, MAX_NAME), self.claim(note.node)?);
            self.reader.printer.spend(label.len())?;
            reason.provisos.push(Proviso { label, claim });
        }
        Ok(reason)
    }
}
