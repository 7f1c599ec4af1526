//! A proof as nested `have`s: one for each law about programs, and one for each condition.
//!
//! The plain logic between them is left to `by logic`. A fact stands in the outermost block that has
//! its variables and its assumptions, so it is written once.

use super::blocks::{Block, Blocks, Line};
use crate::procedures::Derivation;
use crate::reasoning::{Values, mentions_commands, read_off};
use rgcert_checker::rules::Rule;
use rgcert_checker::{Term, TermId, TypeId};
use rgcert_solver::builder::{Builder, Built, FactId, Origin, Stop, Thm};
use rgcert_solver::limits::Level;
use rustc_hash::{FxHashMap, FxHashSet};

/// A function with more symbols than this gets a name, and so does a command with ten times as many.
const LARGEST_INLINE: usize = 16;

/// A law that speaks of nothing else is plain logic.
const CONNECTIVES: [&str; 9] =
    ["true", "false", "not", "and", "or", "implies", "equal", "forall", "exists"];

pub struct Writer<'w> {
    builder: &'w mut Builder,
    derivation: &'w Derivation,
    /// The names of the source's own theorems.
    names: &'w FxHashMap<FactId, String>,
    is_spelled: &'w dyn Fn(Thm) -> bool,
    blocks: Blocks,
    variables: FxHashMap<Thm, Vec<TermId>>,
}

impl<'w> Writer<'w> {
    pub fn new(
        builder: &'w mut Builder,
        derivation: &'w Derivation,
        names: &'w FxHashMap<FactId, String>,
        is_spelled: &'w dyn Fn(Thm) -> bool,
    ) -> Self {
        let (blocks, variables) = Default::default();
        Self { builder, derivation, names, is_spelled, blocks, variables }
    }

    pub fn proof(mut self, theorem: FactId) -> Built<Vec<Line>> {
        self.builder.adopt_fact(theorem)?;
        let params = self.builder.fact(theorem).statement.params.iter().map(|&it| (it, it));
        self.blocks.open.push(Block { variables: params.collect(), ..Block::default() });
        let hint = self.hint(self.derivation.root)?;
        Ok(self.close(hint, ""))
    }

    /// Ends the innermost block with its hint.
    fn close(&mut self, hint: Line, indent: &str) -> Vec<Line> {
        let hint = Line { text: self.blocks.indent(0) + &hint.text, ..hint };
        let Block { lets, haves, .. } = self.blocks.open.pop().unwrap_or_default();
        if lets.is_empty() && haves.is_empty() {
            return vec![hint];
        }
        let [proof, qed] = ["proof", "qed"].map(|it| vec![Line::plain(&format!("{indent}{it}"))]);
        [proof, lets, haves, vec![hint], qed].concat()
    }

    /// The name of a fact with the node's conclusion. It is written unless there is one.
    fn fact(&mut self, node: Thm) -> Built<String> {
        let (_level, formula) = (Level::enter()?, self.builder.conclusion(node));
        if let Some((_, name)) = self.blocks.fact(self.builder, formula) {
            return Ok(name.clone());
        }
        let variables = self.variables(node)?;
        let mut level = self.blocks.level_of(&variables);
        for &assumption in self.builder.assumptions(node) {
            let found = self.blocks.fact(self.builder, assumption);
            level = level.max(found.ok_or_else(|| Stop::Misapplied("have".into()))?.0);
        }
        let inner = self.blocks.open.split_off(level + 1);
        let name = self.have(node)?;
        self.blocks.innermost().facts.insert(formula, name.clone());
        self.blocks.open.extend(inner);
        Ok(name)
    }

    /// The free variables that the text for a node mentions.
    fn variables(&mut self, node: Thm) -> Built<Vec<TermId>> {
        if let Some(known) = self.variables.get(&node) {
            return Ok(known.clone());
        }
        let (_level, solved) = (Level::enter()?, self.derivation.solved.get(&node));
        let mut terms = [self.builder.assumptions(node), &[self.builder.conclusion(node)]].concat();
        if let (None, Rule::Law(_, _, arguments, _)) = (solved, self.builder.rule(node)) {
            terms.extend(arguments.iter());
        }
        let mut found = self.builder.terms.free_variables(&terms);
        for premise in solved.cloned().unwrap_or_else(|| self.builder.premises(node).to_vec()) {
            found.extend(self.variables(premise)?);
        }
        if let Rule::Generalise(bound, _) = self.builder.rule(node) {
            found.retain(|it| it != bound);
        }
        found.sort_unstable();
        found.dedup();
        self.variables.insert(node, found.clone());
        Ok(found)
    }

    /// The node's rule, unless the solver made it.
    fn rule(&self, node: Thm) -> Option<&Rule> {
        (!self.derivation.solved.contains_key(&node)).then(|| self.builder.rule(node))
    }

    fn have(&mut self, whole: Thm) -> Built<String> {
        let (mut node, mut params, mut assumptions) = (whole, Vec::new(), Vec::new());
        while let Some(&Rule::Generalise(variable, inner)) = self.rule(node) {
            params.push(variable);
            node = Thm(inner);
        }
        while let Some(&Rule::Discharge(formula, inner)) = self.rule(node) {
            assumptions.push(formula);
            node = Thm(inner);
        }
        let (shown, indent) = (self.builder.conclusion(node), self.blocks.indent(0));
        let stem = if mentions_commands(self.builder, shown) { "step" } else { "fact" };
        let (mut lines, name);
        if node == whole {
            let hint = self.hint(node)?;
            name = self.blocks.fresh_name(self.builder, stem);
            let comment = self.derivation.notes.provisos.iter().find(|it| it.node == node.0);
            lines =
                Vec::from_iter(comment.map(|it| Line::plain(&format!("{indent}# {}", it.text))));
            let claim = format!("have {name}: {}", self.blocks.show(self.builder, shown)?);
            lines.extend(self.blocks.lines(&claim, 0));
            lines.push(Line { text: self.blocks.indent(1) + &hint.text, ..hint });
        } else {
            let (head, given) = self.open(&params, &assumptions)?;
            let hint = self.hint(node)?;
            name = self.blocks.fresh_name(self.builder, stem);
            lines = vec![Line::plain(&format!("{indent}have {name}{head}"))];
            // The claim is outside the block, and cannot use its abbreviations.
            self.blocks.innermost().abbreviations.clear();
            let keyword = if given.is_empty() { "" } else { "shows " };
            lines[0].text += if given.is_empty() { ":" } else { "" };
            let premises = given.iter().map(|it| format!("assumes {it}: ")).zip(assumptions);
            for (start, formula) in premises.chain([(keyword.into(), shown)]) {
                let text = start + &self.blocks.show(self.builder, formula)?;
                lines.extend(self.blocks.lines(&text, 0));
            }
            lines.extend(self.close(hint, &indent));
        }
        self.blocks.innermost().haves.extend(lines);
        Ok(name)
    }

    /// Starts a block. Returns its parameters as text, and the names of its assumptions.
    fn open(&mut self, params: &[TermId], assumptions: &[TermId]) -> Built<(String, Vec<String>)> {
        let (mut block, mut typed, mut given) = (Block::default(), Vec::new(), Vec::new());
        for &param in params {
            let ty = self.builder.terms.type_of(param);
            let name = self.blocks.fresh_name(self.builder, self.builder.stem(param));
            typed.push(format!("{name} : {}", self.builder.terms.types.show(ty)));
            block.variables.insert(param, self.builder.terms.free(&name, ty)?);
        }
        for &formula in assumptions {
            given.push(self.blocks.fresh_name(self.builder, "given"));
            block.facts.insert(formula, given[given.len() - 1].clone());
        }
        self.blocks.open.push(block);
        Ok((
            if typed.is_empty() { String::new() } else { format!(" ({})", typed.join(", ")) },
            given,
        ))
    }

    /// For a node that only discharges a formula which it has proved: that proof, and the rest.
    fn as_cut(&self, node: Thm) -> Option<[Thm; 2]> {
        let (Some(Rule::Law(..)), &[implication, known]) =
            (self.rule(node), &self.builder.premises(node)[..])
        else {
            return None;
        };
        let &Rule::Discharge(formula, rest) = self.rule(implication)? else { return None };
        let conclusions = [known, Thm(rest)].map(|it| self.builder.conclusion(it));
        (conclusions == [formula, self.builder.conclusion(node)]).then_some([known, Thm(rest)])
    }

    /// The hint that proves the node, after the facts that it cites have been written.
    fn hint(&mut self, mut node: Thm) -> Built<Line> {
        while let Some([known, rest]) = self.as_cut(node) {
            self.fact(known)?;
            node = rest;
        }
        let is_known = self.blocks.fact(self.builder, self.builder.conclusion(node)).is_some();
        match self.rule(node).cloned() {
            Some(Rule::Law(law, types, arguments, _)) if !is_known && !self.is_logic(node) => {
                self.by_law(node, FactId(law), &types, &arguments)
            }
            None | Some(Rule::Law(..)) if !is_known => self.by_logic(node),
            Some(Rule::Rewrite(..) | Rule::Linear(_) | Rule::Hole(_)) if !is_known => {
                Err(Stop::Misapplied("logic".into()))
            }
            _ => Ok(Line::plain(&format!("by {}", self.fact(node)?))),
        }
    }

    /// Whether `by logic` is to find this inference again.
    fn is_logic(&self, node: Thm) -> bool {
        let Some(&Rule::Law(law, ..)) = self.rule(node) else { return false };
        let (law, formula) = (self.builder.fact(FactId(law)), self.builder.conclusion(node));
        if matches!(law.origin, Origin::Declared) {
            return true;
        } else if mentions_commands(self.builder, formula) {
            return self.unfolds_definition(node);
        }
        let parts = [&law.statement.premises[..], &[law.statement.conclusion]].concat();
        let is_plain = |&it: &TermId| {
            self.builder.terms.builtin_name(it).is_none_or(|it| CONNECTIVES.contains(&it))
        };
        !(self.is_spelled)(node)
            && !matches!(law.origin, Origin::Stated)
            && law.name != "exists-use"
            && self.as_cut(node).is_none()
            && self.builder.subterms(&parts).iter().all(is_plain)
    }

    fn unfolds_definition(&self, node: Thm) -> bool {
        let sides = self.builder.terms.as_call::<2>(self.builder.conclusion(node), "equal");
        let is_defined = |&side: &TermId| {
            matches!(self.builder.terms.get(self.builder.terms.spine(side).0), Term::Declared(_))
        };
        sides.is_some_and(|it| it.iter().any(is_defined)) && self.builder.assumptions(node).is_empty()
            && self.builder.below(&[node], |_| true).iter().any(|&it| {
                matches!(self.builder.rule(it), &Rule::Law(law, ..) if matches!(self.builder.fact(FactId(law)).origin, Origin::Declared))
            })
    }

    fn by_logic(&mut self, root: Thm) -> Built<Line> {
        let (mut cited, mut covers) = (Vec::new(), Vec::new());
        if let Some(lemmas) = self.derivation.solved.get(&root) {
            for formula in self.builder.assumptions(root).to_vec() {
                cited.push(self.builder.assume(formula)?);
            }
            cited.extend(lemmas);
        } else {
            let (mut pending, mut seen) = (vec![root], FxHashSet::default());
            while let Some(node) = pending.pop() {
                let is_known =
                    self.blocks.fact(self.builder, self.builder.conclusion(node)).is_some();
                if !seen.insert(node) {
                    continue;
                } else if is_known || !self.is_logic(node) {
                    cited.push(node);
                } else {
                    covers.push(node);
                    pending.extend(self.builder.premises(node).into_iter().rev());
                }
            }
        }
        Ok(Line { text: format!("by logic{}", self.using(&cited)?), covers })
    }

    fn using(&mut self, nodes: &[Thm]) -> Built<String> {
        let names =
            nodes.iter().map(|&it| self.fact(it)).collect::<Built<indexmap::IndexSet<_>>>()?;
        let names = Vec::from_iter(names).join(", ");
        Ok(if names.is_empty() { names } else { format!(" using {names}") })
    }

    /// A polymorphic constant needs its type, which no other part of a hint may show.
    fn argument(&mut self, term: TermId) -> Built<String> {
        let (text, terms) = (self.blocks.show(self.builder, term)?, &self.builder.terms);
        let scheme = terms.builtin_name(terms.spine(term).0).and_then(|name| terms.scheme(name));
        let is_open = scheme.is_some_and(|it| terms.types.is_polymorphic(it));
        Ok(if is_open {
            format!("({text} : {})", terms.types.show(terms.type_of(term)))
        } else {
            text
        })
    }

    fn by_law(
        &mut self,
        node: Thm,
        id: FactId,
        types: &[TypeId],
        arguments: &[TermId],
    ) -> Built<Line> {
        let (law, premises) = (self.builder.fact(id).clone(), self.builder.premises(node));
        let types =
            Vec::from_iter(law.statement.type_params.iter().copied().zip(types.iter().copied()));
        let mut values = Values::new();
        for &param in &law.statement.params {
            values.push((self.builder.terms.substitute(param, &types, &[])?, None));
        }
        let mut pairs = vec![(law.statement.conclusion, node)];
        let formulas = FxHashSet::from_iter(premises.iter().map(|&it| self.builder.conclusion(it)));
        if formulas.len() == premises.len() {
            pairs.extend(law.statement.premises.iter().copied().zip(premises.iter().copied()));
        }
        for (pattern, node) in pairs {
            let pattern = self.builder.terms.substitute(pattern, &types, &[])?;
            read_off(&self.builder.terms, pattern, self.builder.conclusion(node), &mut values);
        }

        let (mut given, mut settled) = (Vec::new(), Vec::new());
        for ((&param, &argument), (_, found)) in
            law.statement.params.iter().zip(arguments).zip(values)
        {
            let name = self.builder.terms.name(param).unwrap_or_default().to_owned();
            let (scheme, ty) =
                (self.builder.terms.type_of(param), self.builder.terms.type_of(argument));
            // The hint has to show the types of a polymorphic law.
            let before = settled.len();
            self.builder.terms.types.matches(scheme, ty, &mut settled);
            let (shows_type, size) = (settled.len() > before, self.builder.terms.size(argument));
            let is_lambda = matches!(self.builder.terms.get(argument), Term::Lam(..));
            if size > 10 * LARGEST_INLINE && ty != TypeId::BOOL
                || is_lambda && (shows_type || size > LARGEST_INLINE)
            {
                self.blocks.abbreviate(self.builder, &name, argument)?;
            }
            given.extend((shows_type || found != Some(argument)).then_some((name, argument)));
        }
        let using = self.using(&premises)?;
        let mut text = format!("by {}", self.names.get(&id).unwrap_or(&law.name));
        for (at, (name, argument)) in given.iter().enumerate() {
            let (open, value) = (if at == 0 { "(" } else { ", " }, self.argument(*argument)?);
            let close = if at + 1 == given.len() { ")" } else { "" };
            text += &format!("{open}{name}: {value}{close}");
        }
        Ok(Line::plain(&(text + &using)))
    }
}
