//! What procedures and theorems share in being written as the explorer's code.

use super::Excerpt;
use crate::procedures::places;
use crate::{Source, Span};
use rgcert_checker::{Fault, TermId, Type, TypeId};
use rgcert_explorer::program::{Basic, Code, Place, Site};
use rgcert_solver::builder::{Builder, Stop};
use std::sync::Arc;

/// The most statements and reads of a program once its calls are replaced by their bodies.
const SIZE: usize = 20_000;

/// Why something cannot be explored.
pub struct Unfit(pub String);

pub type Written<T> = Result<T, Unfit>;

impl From<&str> for Unfit {
    fn from(reason: &str) -> Self {
        Self(reason.into())
    }
}

impl From<Stop> for Unfit {
    fn from(stop: Stop) -> Self {
        Self(stop.to_string())
    }
}

impl From<Fault> for Unfit {
    fn from(fault: Fault) -> Self {
        Self(fault.to_string())
    }
}

pub struct Writer<'a> {
    pub builder: &'a mut Builder,
    /// That of the code at hand.
    pub source: Arc<Source>,
    pub excerpts: Vec<Excerpt>,
    /// Whether the thread at hand may have taken no step so far. Until it has, nobody else can be
    /// said to have had a turn.
    pub is_first: bool,
    size: usize,
}

type Reads = Vec<(TermId, Place)>;

impl<'a> Writer<'a> {
    pub fn new(builder: &'a mut Builder, source: &Arc<Source>) -> Self {
        Self { builder, source: source.clone(), excerpts: Vec::new(), is_first: true, size: 0 }
    }

    pub fn grow(&mut self) -> Written<()> {
        self.size += 1;
        self.builder.begin_step();
        if self.size > SIZE {
            return Err(Unfit(format!("with its calls, it has over {SIZE} statements and reads")));
        }
        Ok(())
    }

    pub fn site(&mut self, span: Span, text: &str) -> Site {
        let words =
            text.lines().flat_map(|it| it.split('#').next()).flat_map(str::split_whitespace);
        let text = Vec::from_iter(words).join(" ");
        self.excerpts.push(Excerpt { source: self.source.clone(), span, text });
        Site(self.excerpts.len() - 1)
    }

    /// A statement before and after which others can take steps.
    pub fn step(&mut self, site: Site, basic: Basic) -> Code {
        self.is_first = false;
        Code::Do(site, basic)
    }

    /// Evaluates the expressions together, each into its variable.
    pub fn evaluation(&mut self, site: Site, operands: &[(TermId, TermId)]) -> Written<Code> {
        let (mut reads, mut results) = (Vec::new(), Vec::new());
        for &(variable, expression) in operands {
            results.push((variable, self.value(expression, &mut reads)?));
        }
        Ok(self.step(site, Basic::Evaluate { reads, results }))
    }

    /// Evaluates an expression, and gives a variable for its value.
    pub fn evaluated(
        &mut self,
        site: Site,
        expression: TermId,
        ty: TypeId,
    ) -> Written<(Code, TermId)> {
        let mut reads = Vec::new();
        let (value, variable) =
            (self.value(expression, &mut reads)?, self.builder.fresh("value", ty)?);
        if self.builder.terms.type_of(value) != ty {
            return Err("an expression has another type than its place needs".into());
        }
        Ok((self.step(site, Basic::Evaluate { reads, results: vec![(variable, value)] }), variable))
    }

    pub fn assignment(&mut self, site: Site, name: TermId, expression: TermId) -> Written<Code> {
        let (place, ty) = self.place(name)?;
        let (evaluation, value) = self.evaluated(site, expression, ty)?;
        Ok(Code::Sequence(vec![evaluation, Code::Do(site, Basic::Write(place, value))]))
    }

    /// `⟨relation⟩`, with the frame taken out of the relation if it has one.
    pub fn atomic(&mut self, site: Site, relation: TermId) -> Written<Code> {
        let states = places::implicit_states(self.builder)?;
        let formula = self.builder.terms.apply_all(relation, &states)?;
        let mut conjuncts = self.builder.flatten("and", formula);
        let frame_in = |(at, &conjunct): (usize, &TermId)| {
            let [names, before, after] = self.builder.terms.as_call(conjunct, "id_on")?;
            let frame =
                places::in_frame(&self.builder.terms, self.builder.operand(names, "compl")?)?;
            let is_plain = [before, after] == states && !self.builder.mentions(names, &states);
            is_plain.then_some((at, frame))
        };
        let frame = conjuncts.iter().enumerate().find_map(frame_in).map(|(at, frame)| {
            conjuncts.remove(at);
            frame.iter().map(explored).collect()
        });
        let rest = self.builder.conjunction(&conjuncts)?;
        let relation = self.builder.abstraction(&states, rest)?;
        Ok(self.step(site, Basic::Atomic { frame, relation }))
    }

    /// The place that a term of type `var` names, and the type of its values.
    fn place(&mut self, name: TermId) -> Written<(Place, TypeId)> {
        let terms = &self.builder.terms;
        let place = places::Place::named(terms, name).ok_or("a variable of it is a parameter")?;
        let Type::Fun(_, whole) = terms.types.get(terms.type_of(place.variable)) else {
            unreachable!("a variable is a function of the state");
        };
        match (terms.types.get(whole), &place.indices[..]) {
            (Type::Array(element), [_]) => Ok((explored(&place), element)),
            _ => Ok((explored(&place), whole)),
        }
    }

    /// The value of an expression, with a new variable for each of its reads.
    fn value(&mut self, expression: TermId, reads: &mut Reads) -> Written<TermId> {
        self.grow()?;
        let (head, arguments) = self.builder.terms.spine(expression);
        match (self.builder.terms.builtin_name(head), &arguments[..]) {
            (Some("lit"), &[value]) => Ok(value),
            (Some("constant"), &[it]) if let Some(value) = self.builder.operand(it, "embed") => {
                Ok(value)
            }
            (Some("variable"), &[name]) => {
                let (place, ty) = self.place(name)?;
                let variable = self.builder.fresh("read", ty)?;
                reads.push((variable, place));
                Ok(variable)
            }
            (Some("op1" | "op2" | "op3"), [operator, operands @ ..]) => {
                let values = operands.iter().map(|&it| self.value(it, reads));
                let values = values.collect::<Written<Vec<_>>>()?;
                Ok(self.builder.terms.apply_all(*operator, &values)?)
            }
            _ => {
                let body = self
                    .builder
                    .definition(head)
                    .ok_or("an expression of it is not spelled out")?;
                let unfolded = self.builder.terms.apply_all(body, &arguments)?;
                self.value(unfolded, reads)
            }
        }
    }
}

fn explored(place: &places::Place) -> Place {
    Place { variable: place.variable, index: place.indices.first().copied() }
}
