//! What the templates of a report receive; `docs/templates.md` describes each field.
//! Every string is plain text on one line, and every formula is in the kernel's notation.

use serde::Serialize;
use std::collections::BTreeMap;

#[derive(Serialize)]
pub struct Report {
    pub name: String,
    pub proved: bool,
    pub variables: Vec<Typed>,
    pub constants: Vec<Typed>,
    pub definitions: Vec<Definition>,
    pub links: BTreeMap<String, String>,
    pub letters: Vec<Letter>,
    pub procedures: Vec<Procedure>,
    pub theorems: Vec<Theorem>,
    pub holes: Vec<Hole>,
    pub laws: Laws,
    pub graph: Graph,
    pub picture: Option<Picture>,
}

#[derive(Serialize)]
pub struct Typed {
    pub name: String,
    #[serde(rename = "type")]
    pub ty: String,
}

#[derive(Serialize)]
pub struct Letter {
    pub letter: char,
    pub code: String,
}

#[derive(Serialize)]
pub struct Definition {
    pub anchor: String,
    pub head: String,
    #[serde(rename = "type")]
    pub ty: String,
    pub body: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Theorem,
    Lemma,
    Derived,
    Axiom,
    Definition,
    Base,
    Declared,
}

#[derive(Clone, Serialize)]
pub struct Fact {
    pub name: String,
    pub anchor: String,
    pub kind: Kind,
    pub proved: bool,
}

#[derive(Serialize)]
pub struct Claim {
    pub params: Vec<Typed>,
    pub assumes: Vec<Premise>,
    pub formula: String,
    pub sides: Option<Sides>,
}

#[derive(Serialize)]
pub struct Premise {
    pub name: String,
    pub formula: String,
}

#[derive(Serialize)]
pub struct Sides {
    pub left: String,
    pub relation: &'static str,
    pub right: String,
}

#[derive(Serialize)]
pub struct Theorem {
    pub fact: Fact,
    pub place: String,
    pub claim: Claim,
    pub rests_on: Counts,
    pub parts: Vec<Part>,
    pub concludes: bool,
    pub conditions: Vec<Condition>,
}

#[derive(Serialize)]
pub struct Procedure {
    pub fact: Fact,
    pub lines: Vec<Line>,
    pub ghosts: Vec<String>,
}

#[derive(Serialize)]
pub struct Line {
    pub number: usize,
    pub indent: usize,
    pub text: String,
}

#[derive(Serialize)]
pub struct Condition {
    pub label: String,
    pub claim: Claim,
    pub arithmetic: bool,
    pub lemmas: Vec<Fact>,
    pub applied: Vec<Fact>,
}

#[derive(Serialize)]
pub struct Counts {
    pub axioms: usize,
    pub definitions: usize,
    pub base: usize,
}

/// Exactly one field is set.
#[derive(Serialize)]
pub struct Part {
    pub calculation: Option<Calculation>,
    pub assertion: Option<Assertion>,
}

#[derive(Serialize)]
pub struct Calculation {
    pub first: String,
    pub steps: Vec<Step>,
}

#[derive(Serialize)]
pub struct Step {
    pub relation: &'static str,
    pub reason: Reason,
    pub formula: String,
}

#[derive(Serialize)]
pub struct Assertion {
    pub name: String,
    pub claim: Option<Claim>,
    pub reason: Reason,
}

#[derive(Serialize)]
pub struct Reason {
    pub hint: Vec<Phrase>,
    pub proved: bool,
    pub provisos: Vec<Proviso>,
    pub applied: Vec<Fact>,
}

#[derive(Serialize)]
pub struct Phrase {
    pub text: String,
    pub is_formula: bool,
    pub fact: Option<Fact>,
}

#[derive(Serialize)]
pub struct Proviso {
    pub label: String,
    pub claim: Claim,
}

#[derive(Serialize)]
pub struct Hole {
    pub fact: Fact,
    pub claim: Claim,
}

#[derive(Default, Serialize)]
pub struct Laws {
    pub derived: Vec<Law>,
    pub axioms: Vec<Law>,
    pub definitions: Vec<Law>,
    pub base: Vec<Law>,
    pub declared: Vec<Law>,
}

#[derive(Serialize)]
pub struct Law {
    pub fact: Fact,
    pub featured: bool,
    pub claim: Claim,
}

#[derive(Serialize)]
pub struct Graph {
    /// Each comes after all that it uses.
    pub nodes: Vec<Fact>,
    pub edges: Vec<Edge>,
}

#[derive(Serialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
}

#[derive(Serialize)]
pub struct Picture {
    pub width: i32,
    pub height: i32,
    pub boxes: Vec<Placed>,
    pub paths: Vec<String>,
    pub omitted: usize,
}

#[derive(Serialize)]
pub struct Placed {
    pub fact: Fact,
    pub label: String,
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}
