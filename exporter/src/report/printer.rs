//! Formulas from the kernel's printer, within limits, and unchecked text made harmless.

use super::data::{Claim, Definition, Premise, Sides, Typed};
use crate::calculation::{EQUAL, REFINES};
use crate::{Error, Result};
use rgcert_checker::certificate::{Declaration, Kind};
use rgcert_checker::rules::Statement;
use rgcert_checker::{Term, TermId, Terms, TypeId, names};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// What stands for a formula that is beyond the limits.
pub const ELIDED: &str = "‹too large to show›";
/// Symbols in one formula, written out as a tree.
const MAX_SYMBOLS: usize = 20_000;
const MAX_DEPTH: usize = 500;
/// Bytes of all the text in one report, before markup.
const MAX_BYTES: usize = 32_000_000;
/// Records of all kinds in one report. Each takes the templates about 2 KB, however short it is.
const MAX_ENTRIES: usize = 300_000;
const NOTATION_LETTERS: &str = "τπελμνω";
pub const MAX_NAME: usize = 200;
pub const MAX_NOTE: usize = 1_000;

/// One line of at most `limit` characters and an ellipsis, in which nothing is invisible or turns
/// the direction of writing.
pub fn plain(text: &str, limit: usize) -> String {
    let visible = |character: char| match character {
        _ if character.is_whitespace() => ' ',
        '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => '\u{fffd}',
        '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    };
    let mut characters = text.chars().map(visible);
    let mut line: String = characters.by_ref().take(limit).collect();
    line.extend(characters.next().map(|_| '…'));
    line
}

pub fn symbol(relation: &str) -> &'static str {
    if relation == EQUAL { "=" } else { "≽" }
}

pub struct Printer {
    pub terms: Terms,
    /// The symbols and the depth of each term that has been measured.
    measures: FxHashMap<TermId, (usize, usize)>,
    bytes_left: usize,
    entries_left: usize,
    /// The names of all parameters so far. Each may hide a declaration.
    pub params: FxHashSet<String>,
    /// The letters so far that may look like others, as a Cyrillic `х` looks like `x`.
    pub letters: BTreeSet<char>,
}

impl Printer {
    pub fn new(terms: Terms) -> Self {
        let (measures, params, letters) = Default::default();
        Self { terms, measures, bytes_left: MAX_BYTES, entries_left: MAX_ENTRIES, params, letters }
    }

    /// Accounts for text that goes into the report, or for work that is worth as much.
    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        let left = self.bytes_left.checked_sub(bytes);
        self.bytes_left = left.ok_or(Error::ReportTooLarge("it would have over 32 MB of text"))?;
        Ok(())
    }

    /// Accounts for records that go into the report.
    pub fn count(&mut self, entries: usize) -> Result<()> {
        let left = self.entries_left.checked_sub(entries);
        self.entries_left =
            left.ok_or(Error::ReportTooLarge("it would have over 300,000 entries"))?;
        Ok(())
    }

    fn record(&mut self, printed: &str) -> Result<()> {
        let is_unusual = |&it: &char| {
            !it.is_ascii() && names::is_name_character(it) && !NOTATION_LETTERS.contains(it)
        };
        self.letters.extend(printed.chars().filter(is_unusual));
        self.spend(printed.len())
    }

    fn measure(&mut self, id: TermId) -> (usize, usize) {
        if let Some(&known) = self.measures.get(&id) {
            return known;
        }
        let (first, second) = match self.terms.get(id) {
            Term::App(function, argument) => (self.measure(function), self.measure(argument)),
            Term::Lam(_, body) => (self.measure(body), (1, 0)),
            _ => ((1, 0), (0, 0)),
        };
        let measure = (first.0.saturating_add(second.0), first.1.max(second.1) + 1);
        self.measures.insert(id, measure);
        measure
    }

    /// Whether the term is small enough to look into. If so, that is paid for.
    fn admits(&mut self, id: TermId) -> Result<bool> {
        let (symbols, depth) = self.measure(id);
        let fits = symbols <= MAX_SYMBOLS && depth <= MAX_DEPTH;
        self.spend(if fits { symbols } else { ELIDED.len() })?;
        Ok(fits)
    }

    /// `scope` holds every free variable of the term.
    pub fn formula(&mut self, term: TermId, scope: &[TermId]) -> Result<String> {
        if !self.admits(term)? {
            return Ok(ELIDED.into());
        }
        // As a statement, because a parameter hides a declaration even where it does not occur.
        let (type_params, premises) = Default::default();
        let statement = Statement { type_params, params: scope.into(), premises, conclusion: term };
        let Ok(text) = self.terms.show_statement("", &statement) else {
            self.spend(rgcert_checker::limits::PRINTED_BYTES)?;
            return Ok(ELIDED.into());
        };
        self.record(&text)?;
        let head_ends = if scope.is_empty() { ": " } else { "): " };
        Ok(text.split_once(head_ends).map_or(&*text, |(_, formula)| formula).into())
    }

    pub fn definition(&mut self, declaration: &Declaration, anchor: String) -> Result<Definition> {
        let fits = match declaration.kind {
            Kind::Definition(body) => self.admits(body)?,
            _ => false,
        };
        let text = fits.then(|| self.terms.show_declaration(declaration).ok()).flatten();
        let parts = text.as_ref().and_then(|text| text.strip_prefix("def ")?.split_once(" = "));
        let (head, body) = parts.unwrap_or((&declaration.name, ELIDED));
        let whole = self.terms.types.show(declaration.ty);
        let (head, ty) = head.rsplit_once(" : ").unwrap_or((head, &whole));
        [head, ty, body].into_iter().try_for_each(|text| self.record(text))?;
        Ok(Definition { anchor, head: head.into(), ty: ty.into(), body: body.into() })
    }

    /// The relation and the sides of a refinement or an equation of commands.
    pub fn sides(&self, formula: TermId) -> Option<(&'static str, [TermId; 2])> {
        [REFINES, EQUAL].into_iter().find_map(|relation| {
            let sides: [TermId; 2] = self.terms.as_call(formula, relation)?;
            (self.terms.type_of(sides[0]) == TypeId::CMD).then_some((relation, sides))
        })
    }

    /// `outer` holds the variables that the statement uses without listing them.
    pub fn claim(&mut self, it: &Statement, names: &[String], outer: &[TermId]) -> Result<Claim> {
        // With its sides, and the record that holds it.
        self.count(3 + it.params.len() + it.premises.len())?;
        let scope = [outer, &it.params].concat();
        let (mut params, mut assumes, mut sides) = (Vec::new(), Vec::new(), None);
        self.params.extend(scope.iter().filter_map(|&it| self.terms.name(it)).map(String::from));
        for &param in &it.params {
            let name = self.terms.name(param).unwrap_or_default().to_string();
            let ty = self.terms.types.show(self.terms.type_of(param));
            self.spend(name.len() + ty.len())?;
            params.push(Typed { name, ty });
        }
        for (at, &premise) in it.premises.iter().enumerate() {
            let name = names.get(at).map_or(String::new(), |name| plain(name, MAX_NAME));
            assumes.push(Premise { name, formula: self.formula(premise, &scope)? });
        }
        if let Some((relation, [left, right])) = self.sides(it.conclusion) {
            let (left, right) = (self.formula(left, &scope)?, self.formula(right, &scope)?);
            sides = Some(Sides { left, relation: symbol(relation), right });
        }
        Ok(Claim { params, assumes, formula: self.formula(it.conclusion, &scope)?, sides })
    }

    /// The free variables that `outer` lacks, in those formulas that will be shown.
    pub fn strangers(&mut self, formulas: &[TermId], outer: &[TermId]) -> Result<Vec<TermId>> {
        let mut shown = Vec::new();
        for &formula in formulas {
            let parts = self.sides(formula).map_or(vec![formula], |(_, sides)| sides.into());
            for part in parts {
                shown.extend(self.admits(part)?.then_some(part));
            }
        }
        self.spend(outer.len())?;
        let outer = FxHashSet::from_iter(outer);
        let mut variables = self.terms.free_variables(&shown);
        variables.retain(|variable| !outer.contains(variable));
        Ok(variables)
    }

    /// A claim from inside a proof. The kernel lets a variable there have any name, even one that
    /// reads as a formula or as another variable, so each gets a proper name of its own.
    pub fn inner_claim(&mut self, formulas: &[TermId], outer: &[TermId]) -> Result<Claim> {
        let name_of = |terms: &Terms, id| terms.name(id).unwrap_or_default().to_string();
        let mut taken: FxHashSet<_> = outer.iter().map(|&id| name_of(&self.terms, id)).collect();
        let mut renaming = Vec::new();
        for variable in self.strangers(formulas, outer)? {
            // The prover numbers its own variables after a dot.
            let wish = plain(self.terms.name(variable).unwrap_or_default(), MAX_NAME);
            let stem = wish.split('.').next().filter(|it| names::is_name(it)).unwrap_or("v");
            let variants = (renaming.len() + 1..).map(|number| format!("{stem}{number}"));
            let name = std::iter::once(stem.to_string()).chain(variants).find(|name| {
                let is_constant = self.terms.is_declared(name) || self.terms.scheme(name).is_some();
                !is_constant && taken.insert(name.clone())
            });
            let name = name.expect("only finitely many names are taken");
            renaming.push((variable, self.terms.free(&name, self.terms.type_of(variable))?));
        }
        let mut renamed = Vec::new();
        for &formula in formulas {
            renamed.push(self.renamed(formula, &renaming)?);
        }
        let conclusion = renamed.pop().expect("a claim has a conclusion");
        let params = renaming.iter().map(|pair| pair.1).collect();
        let statement = Statement { type_params: vec![], params, premises: renamed, conclusion };
        self.claim(&statement, &[], outer)
    }

    /// What is too large to show is left alone.
    fn renamed(&mut self, term: TermId, renaming: &[(TermId, TermId)]) -> Result<TermId> {
        if renaming.is_empty() {
            return Ok(term);
        }
        if let Some((relation, [left, right])) = self.sides(term) {
            let sides = [self.renamed(left, renaming)?, self.renamed(right, renaming)?];
            return Ok(self.terms.call(relation, &sides, TypeId::BOOL)?);
        }
        self.spend(renaming.len())?;
        Ok(if self.admits(term)? { self.terms.substitute(term, &[], renaming)? } else { term })
    }
}
