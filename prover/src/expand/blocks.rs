//! The nested `proof … qed` blocks that are being written, and the names that they bring into scope.

use rgcert_checker::TermId;
use rgcert_solver::builder::{Builder, Built, Thm};
use rustc_hash::FxHashMap;

const WIDTH: usize = 100;
/// Deeper blocks are not indented any further.
const MOST_INDENTS: usize = 12;

#[derive(Clone)]
pub struct Line {
    pub text: String,
    /// For `by logic`: the inferences that it leaves to the solver.
    pub covers: Vec<Thm>,
}

impl Line {
    pub fn plain(text: &str) -> Self {
        Self { text: text.into(), covers: Vec::new() }
    }
}

/// The text in lines of moderate length, of which all but the first are indented further.
pub fn wrapped(text: &str, indent: &str) -> Vec<String> {
    let mut lines = Vec::<String>::new();
    for word in text.split(' ') {
        // The colon before a type needs a plain space on each side.
        let is_tied = |line: &str| word == ":" || line.ends_with(" :");
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < WIDTH || is_tied(line) => {
                *line += &format!(" {word}");
            }
            Some(_) => lines.push(format!("{indent}    {word}")),
            None => lines.push(format!("{indent}{word}")),
        }
    }
    lines
}

#[derive(Default)]
pub struct Block {
    /// Each parameter and each abbreviated term, with the variable that is printed for it.
    pub variables: FxHashMap<TermId, TermId>,
    pub abbreviations: FxHashMap<TermId, TermId>,
    /// By formula: the names of the assumptions and of the `have`s.
    pub facts: FxHashMap<TermId, String>,
    pub lets: Vec<Line>,
    pub haves: Vec<Line>,
}

/// The open blocks, the theorem's own first.
#[derive(Default)]
pub struct Blocks {
    pub open: Vec<Block>,
    counts: FxHashMap<String, usize>,
}

impl Blocks {
    pub fn innermost(&mut self) -> &mut Block {
        self.open.last_mut().expect("the theorem's block is open")
    }

    /// `stem_1`, `stem_2` and so on, unless the theory or the theorem has that name.
    pub fn fresh_name(&mut self, builder: &Builder, stem: &str) -> String {
        let stem =
            String::from_iter(stem.chars().filter(|&it| rgcert_syntax::is_name_character(it)));
        let params = &self.open[0].variables;
        let count = self.counts.entry(stem.clone()).or_default();
        loop {
            *count += 1;
            let name = format!("{stem}_{count}");
            let is_param = params.values().any(|&it| builder.terms.name(it) == Some(&name));
            if !builder.terms.is_declared(&name) && !is_param {
                return name;
            }
        }
    }

    /// The outermost block in which all the variables mean what they do now.
    pub fn level_of(&self, variables: &[TermId]) -> usize {
        let binds = |block: &Block| variables.iter().any(|it| block.variables.contains_key(it));
        self.open.iter().rposition(binds).unwrap_or(0)
    }

    /// The name of a formula that holds here, with the level of its block.
    pub fn fact(&self, builder: &Builder, formula: TermId) -> Option<(usize, &String)> {
        let lowest = self.level_of(&builder.terms.free_variables(&[formula]));
        let mut blocks = self.open.iter().enumerate().skip(lowest);
        blocks.find_map(|(level, block)| Some((level, block.facts.get(&formula)?)))
    }

    fn abbreviation(&self, builder: &Builder, term: TermId) -> Option<TermId> {
        let level = self.open.iter().rposition(|it| it.abbreviations.contains_key(&term))?;
        let is_current = level >= self.level_of(&builder.terms.free_variables(&[term]));
        is_current.then(|| self.open[level].abbreviations[&term])
    }

    pub fn show(&self, builder: &mut Builder, term: TermId) -> Built<String> {
        builder.begin_step();
        let name = |part: TermId| {
            let variable = self.open.iter().rev().find_map(|it| it.variables.get(&part).copied());
            Some((part, variable.or_else(|| self.abbreviation(builder, part))?))
        };
        let names = Vec::from_iter(builder.subterms(&[term]).into_iter().filter_map(name));
        let named = builder.replace(term, &names)?;
        Ok(builder.terms.show(named)?)
    }

    /// Adds a `let` for the term to the outermost block that has its variables.
    pub fn abbreviate(&mut self, builder: &mut Builder, stem: &str, term: TermId) -> Built<()> {
        if self.abbreviation(builder, term).is_some() {
            return Ok(());
        }
        let inner = self.open.split_off(self.level_of(&builder.terms.free_variables(&[term])) + 1);
        let (name, ty) = (self.fresh_name(builder, stem), builder.terms.type_of(term));
        let text = format!(
            "let {name} : {} = {}",
            builder.terms.types.show(ty),
            self.show(builder, term)?
        );
        let (lines, variable) = (self.lines(&text, 0), builder.terms.free(&name, ty)?);
        self.innermost().lets.extend(lines);
        self.innermost().abbreviations.insert(term, variable);
        self.open.extend(inner);
        Ok(())
    }

    /// The indentation of the innermost block, and so many steps more.
    pub fn indent(&self, more: usize) -> String {
        "  ".repeat(self.open.len().min(MOST_INDENTS) + more)
    }

    pub fn lines(&self, text: &str, more: usize) -> Vec<Line> {
        wrapped(text, &self.indent(more)).iter().map(|it| Line::plain(it)).collect()
    }
}
