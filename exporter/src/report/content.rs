//! Gathers a report: the declarations, the theorems, the laws that they use, and the graph.

use super::dag::Dag;
use super::data::{
    Counts, Edge, Fact, Graph, Hole, Kind, Law, Laws, Letter, Line, Procedure, Report, Theorem,
    Typed,
};
use super::printer::{MAX_NAME, MAX_NOTE, Printer, plain};
use super::proof::{Outline, Reader};
use super::{Program, hint};
use crate::Result;
use fixedbitset::FixedBitSet;
use rgcert_checker::Theory;
use rgcert_checker::certificate::{self, Place, Proof};
use rgcert_checker::rules::Rule;
use rgcert_checker::trusted::Layer;
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};

/// Columns before a line of a procedure.
const MAX_INDENT: usize = 40;

/// What the proof of one fact uses directly.
#[derive(Clone, Default)]
struct Uses {
    facts: Vec<usize>,
    holes: Vec<rgcert_checker::TermId>,
}

pub fn gather(theory: &Theory) -> Result<Report> {
    let (mut dag, mut printer) = (Dag::new(theory), Printer::new(theory.terms().clone()));
    let uses = uses(theory, &mut dag)?;
    let facts = describe(theory, &lemmas(theory, &uses));

    let (mut theorems, mut holes, mut edges) = (Vec::new(), Vec::new(), BTreeSet::new());
    let mut procedures = Vec::new();
    for (&index, used) in &uses {
        let (fact, params) = (&theory.facts()[index], &theory.facts()[index].statement.params);
        for &hole in &used.holes {
            let claim = printer.inner_claim(&[hole], params)?;
            holes.push(Hole { fact: facts[index].clone(), claim });
        }
        let Proof::Theorem(root) = fact.proof else { continue };
        if let Some(program) = Program::of(fact) {
            procedures.push(procedure(&mut printer, &facts[index], &program)?);
        }
        let reader = Reader { theory, facts: &facts, dag: &mut dag, printer: &mut printer };
        let Outline { parts, concludes, conditions, featured } = reader.outline(fact, root)?;
        let stands_out = |&&it: &&usize| facts[it].kind == Kind::Lemma || !facts[it].proved;
        edges.extend(used.facts.iter().filter(stands_out).chain(&featured).map(|&it| (index, it)));
        theorems.push(Theorem {
            fact: facts[index].clone(),
            place: fact.notes.place.as_ref().map_or(String::new(), show_place),
            claim: printer.claim(
                theory.statement_as_written(index),
                &fact.notes.assumptions,
                &[],
            )?,
            rests_on: count_by_layer(theory, index),
            parts,
            concludes,
            conditions,
        });
    }

    let shown: BTreeSet<_> = edges.iter().map(|edge| edge.1).chain(theory.theorems()).collect();
    printer.count(theory.declarations().len() + shown.len() + edges.len())?;
    let mut report = Report {
        name: plain(theory.name(), MAX_NAME),
        proved: !theory.has_hole(),
        variables: Vec::new(),
        constants: Vec::new(),
        definitions: Vec::new(),
        links: BTreeMap::new(),
        letters: Vec::new(),
        procedures,
        theorems,
        holes,
        laws: Laws::default(),
        graph: graph(&facts, &shown, &edges),
        picture: None,
    };
    // Before the laws, whose parameters hide no declaration from the theorems.
    add_declarations(theory, &mut printer, &mut report)?;
    let letter = |&letter: &char| Letter { letter, code: format!("U+{:04X}", letter as u32) };
    report.letters = printer.letters.iter().map(letter).collect();
    let mut in_use: Vec<_> = uses.into_keys().collect();
    in_use.sort_by_cached_key(|&index| facts[index].name.to_lowercase());
    for index in in_use {
        let group = match facts[index].kind {
            Kind::Theorem | Kind::Lemma => continue,
            Kind::Derived => &mut report.laws.derived,
            Kind::Axiom => &mut report.laws.axioms,
            Kind::Definition => &mut report.laws.definitions,
            Kind::Base => &mut report.laws.base,
            Kind::Declared => &mut report.laws.declared,
        };
        let law = &theory.facts()[index];
        let claim = printer.claim(&law.statement, &law.notes.assumptions, &[])?;
        let featured = shown.contains(&index) || !facts[index].proved;
        group.push(Law { fact: facts[index].clone(), featured, claim });
    }
    Ok(report)
}

fn procedure(printer: &mut Printer, fact: &Fact, program: &Program) -> Result<Procedure> {
    printer.spend(program.text.len())?;
    printer.count(program.text.lines().count() + program.ghosts.len())?;
    let line = |(text, number): (&str, usize)| Line {
        number,
        indent: text.chars().take_while(|it| it.is_whitespace()).take(MAX_INDENT).count(),
        text: plain(text.trim(), MAX_NOTE),
    };
    Ok(Procedure {
        fact: fact.clone(),
        lines: program.text.lines().zip(program.line as usize..).map(line).collect(),
        ghosts: program.ghosts.iter().map(|it| plain(it, MAX_NAME)).collect(),
    })
}

/// An entry for each theorem, and for each fact that one of them rests on.
fn uses(theory: &Theory, dag: &mut Dag) -> Result<BTreeMap<usize, Uses>> {
    let (mut all, mut needed) = (BTreeMap::new(), BTreeSet::from_iter(theory.theorems()));
    while let Some(index) = needed.pop_last() {
        let mut uses = Uses::default();
        if let Some(root) = theory.facts()[index].proof.root() {
            let nodes = dag.below(root, |_| false)?;
            let hole = |&node: &u32| match crate::nodes::short_rule(theory, node)? {
                Rule::Hole(formula) => Some(crate::nodes::term(theory, formula)),
                _ => None,
            };
            uses.holes = nodes.iter().filter_map(hole).collect();
            uses.facts = dag.facts(nodes);
        }
        needed.extend(&uses.facts);
        all.insert(index, uses);
    }
    Ok(all)
}

/// A certificate does not tell lemmas from theorems. Here they are those that another proof uses,
/// or offers in a hint to a prover that then does without them.
fn lemmas(theory: &Theory, uses: &BTreeMap<usize, Uses>) -> FixedBitSet {
    let mut lemmas = FixedBitSet::with_capacity(theory.facts().len());
    lemmas.extend(uses.values().flat_map(|uses| uses.facts.iter().copied()));
    let mut earlier = FxHashMap::default();
    for index in theory.theorems() {
        let theorem = &theory.facts()[index];
        let hints = theorem.notes.steps.iter().filter(|_| Program::of(theorem).is_none());
        let words = hints.flat_map(|step| hint::words(&step.text));
        lemmas.extend(words.filter_map(|word| earlier.get(&word).copied()));
        earlier.insert(hint::spelling(&theorem.name), index);
    }
    lemmas
}

fn describe(theory: &Theory, lemmas: &FixedBitSet) -> Vec<Fact> {
    let describe = |(index, fact): (usize, &certificate::Fact)| {
        let (kind, group) = match (fact.proof, theory.layer(index)) {
            (_, Some(Layer::Axiom)) => (Kind::Axiom, "trusted"),
            (_, Some(Layer::Definition)) => (Kind::Definition, "trusted"),
            (_, Some(Layer::Base)) => (Kind::Base, "trusted"),
            (Proof::Theorem(_), _) if lemmas[index] => (Kind::Lemma, "theorem"),
            (Proof::Theorem(_), _) => (Kind::Theorem, "theorem"),
            (Proof::Library(_), _) => (Kind::Derived, "law"),
            (Proof::Trusted | Proof::Declared, _) => (Kind::Declared, "declared"),
        };
        let (name, anchor) = (plain(&fact.name, MAX_NAME), anchor(group, &fact.name, index));
        Fact { name, anchor, kind, proved: !theory.rests_on_hole(index) }
    };
    theory.facts().iter().enumerate().map(describe).collect()
}

/// The kernel has checked that the name is unique in its group, and made of letters and digits.
fn anchor(group: &str, name: &str, index: usize) -> String {
    if name.len() <= MAX_NAME { format!("{group}-{name}") } else { format!("{group}_{index}") }
}

fn show_place(place: &Place) -> String {
    let file = place.file.rsplit(['/', '\\']).next().unwrap_or_default();
    format!("{}:{}", plain(file, MAX_NAME), place.line)
}

fn add_declarations(theory: &Theory, printer: &mut Printer, report: &mut Report) -> Result<()> {
    use certificate::Kind::*;
    for index in 0..theory.declarations().len() {
        let declaration = theory.declaration_as_written(index);
        let (name, ty) = (declaration.name.clone(), printer.terms.types.show(declaration.ty));
        printer.spend(name.len() + ty.len())?;
        match declaration.kind {
            Variable => report.variables.push(Typed { name, ty }),
            Family => report.variables.push(Typed { name: name + "[int]", ty }),
            Constant => report.constants.push(Typed { name, ty }),
            Definition(_) => {
                let anchor = anchor("def", &name, index);
                report.definitions.push(printer.definition(declaration, anchor.clone())?);
                if !printer.params.contains(&name) {
                    report.links.insert(name, anchor);
                }
            }
        }
    }
    Ok(())
}

fn graph(facts: &[Fact], shown: &BTreeSet<usize>, edges: &BTreeSet<(usize, usize)>) -> Graph {
    let positions: BTreeMap<_, _> = shown.iter().zip(0..).collect();
    let edge = |(from, to): &(usize, usize)| Edge { from: positions[from], to: positions[to] };
    Graph {
        nodes: shown.iter().map(|&index| facts[index].clone()).collect(),
        edges: edges.iter().map(edge).collect(),
    }
}

fn count_by_layer(theory: &Theory, fact: usize) -> Counts {
    let [axioms, definitions, base] = theory.count_foundation(fact);
    Counts { axioms, definitions, base }
}
