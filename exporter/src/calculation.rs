//! The steps of a proof as `have … also … finally`, as far as they chain.

use crate::Result;
use crate::evidence::Goal;
use crate::lemma::{Claim, Have, is_plain, width};
use crate::writer::{Scope, Writer};
use rgcert_checker::certificate::Note;
use rgcert_checker::{Term, TermId, Terms, TypeId};
use rustc_hash::FxHashMap;

pub const REFINES: &str = "refines";
pub const EQUAL: &str = "equal";

/// A step that concludes `left ≽ right` or `left = right`.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub note: &'a Note,
    pub relation: &'static str,
    pub left: TermId,
    pub right: TermId,
    /// Whether the node concludes `right = left`.
    pub flipped: bool,
}

impl Link<'_> {
    /// The ways in which the step can be read.
    fn readings(self) -> impl Iterator<Item = Self> {
        let flipped = Self { left: self.right, right: self.left, flipped: true, ..self };
        [self, flipped].into_iter().take(if self.relation == EQUAL { 2 } else { 1 })
    }
}

/// The longest run at the start of `links` in which each continues the one before, in the order
/// in which it is to be written. A calculation that was written backwards is turned round.
pub fn longest_chain<'a>(links: &[Option<Link<'a>>]) -> Vec<Link<'a>> {
    let mut longest = Vec::new();
    for backwards in [false, true] {
        for first in links.iter().take(1).flatten().flat_map(|link| link.readings()) {
            let mut chain = vec![first];
            while let Some(Some(next)) = links.get(chain.len()) {
                let last = chain[chain.len() - 1];
                let continues = |it: &Link| match backwards {
                    true => it.right == last.left,
                    false => it.left == last.right,
                };
                let Some(next) = next.readings().find(continues) else { break };
                chain.push(next);
            }
            if backwards {
                chain.reverse();
            }
            if chain.len() > longest.len() {
                longest = chain;
            }
        }
    }
    longest
}

/// Spells out the constants that Isabelle only abbreviates, so that two terms become equal if
/// they are the same to Isabelle.
fn unabbreviated(
    terms: &mut Terms,
    id: TermId,
    done: &mut FxHashMap<TermId, TermId>,
) -> Result<TermId> {
    if let Some(&result) = done.get(&id) {
        return Ok(result);
    }
    let result = match terms.get(id) {
        Term::App(function, argument) => {
            let function = unabbreviated(terms, function, done)?;
            let argument = unabbreviated(terms, argument, done)?;
            terms.apply(function, argument)?
        }
        Term::Lam(from, body) => {
            let body = unabbreviated(terms, body, done)?;
            terms.lambda(from, body)?
        }
        _ => expansion(terms, id)?.unwrap_or(id),
    };
    done.insert(id, result);
    Ok(result)
}

fn expansion(terms: &mut Terms, constant: TermId) -> Result<Option<TermId>> {
    let (meant, swapped, negated) = match terms.builtin_name(constant) {
        Some("id") => (EQUAL, false, false),
        Some("greater") => ("less", true, false),
        Some("greater_eq") => ("less_eq", true, false),
        Some("set_supset") => ("set_subset", true, false),
        Some("set_supseteq") => ("set_subseteq", true, false),
        Some("unequal") => (EQUAL, false, true),
        Some("nonmember") => ("member", false, true),
        _ => return Ok(None),
    };
    let (mut operands, mut ty) = (Vec::new(), terms.type_of(constant));
    while let rgcert_checker::Type::Fun(from, to) = terms.types.get(ty) {
        operands.push(terms.free(&format!("operand {}", operands.len()), from)?);
        ty = to;
    }
    let [a, b] = [operands[0], operands[1]];
    let mut body = terms.call(meant, &if swapped { [b, a] } else { [a, b] }, TypeId::BOOL)?;
    if negated {
        body = terms.call("not", &[body], TypeId::BOOL)?;
    }
    let body = terms.bind(b, body)?;
    Ok(Some(terms.bind(a, body)?))
}

impl<'a> Writer<'a> {
    /// A `have` for each step. If they end in a calculation of `shows`, that concludes the proof.
    pub fn steps(
        &mut self,
        steps: &[&'a Note],
        shows: TermId,
        scope: &mut Scope,
        depth: usize,
    ) -> Result<Vec<Have>> {
        let links: Vec<_> = steps.iter().map(|step| self.link(step, scope)).collect();
        let (mut haves, mut at) = (Vec::new(), 0);
        while at < steps.len() {
            let chain = longest_chain(&links[at..]);
            if chain.len() > 1 && self.makes_progress(&chain)? {
                at += chain.len();
                let goal = Some(shows).filter(|_| at == steps.len());
                self.calculation(&chain, goal, scope, depth, &mut haves)?;
                continue;
            }
            for step in &steps[at..at + chain.len().max(1)] {
                let name = format!("step{}", haves.len() + 1);
                haves.push(self.have(step.node, &name, scope, depth, |writer, scope| {
                    let replay = writer.replay(&step.node.into(), scope, &step.text)?;
                    writer.by_replay(&replay, &step.text)
                })?);
                at += 1;
            }
        }
        Ok(haves)
    }

    fn link(&self, note: &'a Note, scope: &Scope) -> Option<Link<'a>> {
        let statement = Some(self.beyond(note.node, scope)).filter(is_plain)?;
        [REFINES, EQUAL].into_iter().find_map(|relation| {
            let [left, right] = self.terms.as_call(statement.conclusion, relation)?;
            Some(Link { note, relation, left, right, flipped: false })
        })
    }

    /// `also` refuses a result that is one of its two premises.
    fn makes_progress(&mut self, chain: &[Link]) -> Result<bool> {
        let mut done = FxHashMap::default();
        let mut meaning = |term| unabbreviated(&mut self.terms, term, &mut done);
        let start = meaning(chain[0].left)?;
        for link in &chain[1..] {
            let middle = meaning(link.left)?;
            if middle == start || middle == meaning(link.right)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn calculation(
        &mut self,
        chain: &[Link],
        goal: Option<TermId>,
        scope: &mut Scope,
        depth: usize,
        haves: &mut Vec<Have>,
    ) -> Result<()> {
        let (start, end) = (chain[0].left, chain[chain.len() - 1].right);
        let dots = self.terms.free("the previous term", self.terms.type_of(start))?;
        self.variables.insert(dots, "\\<dots>".into());
        for (at, link) in chain.iter().enumerate() {
            let Link { note, relation, left, right, flipped } = *link;
            let goal = Goal { flipped, ..note.node.into() };
            let replay = self.replay(&goal, scope, &note.text)?;
            let proof = self.by_replay(&replay, &note.text)?;
            let written = [if at == 0 { left } else { dots }, right];
            let written = self.terms.call(relation, &written, TypeId::BOOL)?;
            let claim = self.plain_claim(&format!("step{}", haves.len() + 1), written, depth)?;
            let proved = self.terms.call(relation, &[left, right], TypeId::BOOL)?;
            scope.proved.insert_mut(proved, claim.name.clone());
            haves.push(Have { also: at > 0, ..Have::new(claim, proof) });
        }
        let relation =
            if chain.iter().all(|link| link.relation == EQUAL) { EQUAL } else { REFINES };
        let result = self.terms.call(relation, &[start, end], TypeId::BOOL)?;
        let claim = self.plain_claim("result", result, depth)?;
        scope.proved.insert_mut(result, claim.name.clone());
        let concludes = goal == Some(result);
        haves.push(Have { finally: true, concludes, ..Have::new(claim, String::new()) });
        Ok(())
    }

    fn plain_claim(&mut self, wish: &str, formula: TermId, depth: usize) -> Result<Claim> {
        let (name, shows) = (self.fact_names.fresh(wish), self.formula(formula, width(depth))?);
        Ok(Claim { name, fixes: Vec::new(), assumes: Vec::new(), shows })
    }
}
