//! From kernel terms to formulas. Definitions are unfolded, and functions, states and the names of
//! variables are worked out here, so that only values are left.

use super::{Formula, Node, Operator};
use crate::world::{Sort, Value};
use indexmap::IndexSet;
use rgcert_checker::{Term, TermId, Type, TypeId};
use rgcert_solver::builder::Builder;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The most subterms that are visited for one program, and the deepest nesting.
const FUEL: usize = 2_000_000;
const NESTING: usize = 2_000;

/// A state that a term can read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Moment {
    Now,
    Next,
    Start,
    /// The one that a thread keeps under this free variable.
    Saved(TermId),
}

#[derive(Clone)]
pub enum Meaning {
    Value(Formula),
    State(Moment),
    /// A variable, by its position among those of the theory, or an element of it.
    Name(usize, Option<Formula>),
    Closure(TermId, Rc<[Meaning]>),
    /// A constant that waits for more arguments.
    Partial(TermId, Vec<Meaning>),
}

/// What keeps its value throughout a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fixed {
    Constant(TermId, Sort),
    Start(usize),
}

pub struct Translator<'a> {
    pub builder: &'a Builder,
    start: TermId,
    /// The variables that the program mentions, in ascending order.
    pub variables: Vec<TermId>,
    pub numerals: BTreeSet<i64>,
    pub fixed: IndexSet<Fixed>,
    /// A free variable of the code. One for a saved state has a register for each variable read in it.
    pub registers: IndexSet<(TermId, Option<usize>)>,
    saved_states: FxHashSet<TermId>,
    /// The body of each recursive function, for each choice of states to read.
    pub functions: Vec<Formula>,
    function_numbers: FxHashMap<(TermId, Vec<Moment>), usize>,
    /// The number of binders around the term at hand.
    pub(super) binders: usize,
    unknowns: usize,
    fuel: usize,
    nesting: usize,
}

impl<'a> Translator<'a> {
    pub fn new(builder: &'a Builder, start: TermId, mut pending: Vec<TermId>) -> Self {
        let (terms, mut seen) = (&builder.terms, FxHashSet::default());
        let (mut variables, mut numerals) = (BTreeSet::new(), BTreeSet::new());
        let small = |term| i64::try_from(terms.as_number(term)?).ok();
        while let Some(term) = pending.pop() {
            if !seen.insert(term) {
                continue;
            } else if let Some([slot]) = terms.as_call(term, "slot") {
                let at = small(slot).and_then(|at| usize::try_from(at).ok());
                variables.extend(at.and_then(|at| terms.variables().get(at)));
                continue;
            }
            match terms.get(term) {
                Term::App(function, argument) => pending.extend([function, argument]),
                Term::Lam(_, body) => pending.push(body),
                Term::Number(_) => numerals.extend(small(term)),
                _ if terms.variables().binary_search(&term).is_ok() => drop(variables.insert(term)),
                _ => pending.extend(builder.definition(term).or(builder.recursive_body(term))),
            }
        }
        Self {
            builder,
            start,
            variables: variables.into_iter().collect(),
            numerals,
            fixed: IndexSet::new(),
            registers: IndexSet::new(),
            saved_states: FxHashSet::default(),
            functions: Vec::new(),
            function_numbers: FxHashMap::default(),
            binders: 0,
            unknowns: 0,
            fuel: FUEL,
            nesting: 0,
        }
    }

    /// The value of a closed term, when it is applied to the states.
    pub fn formula(&mut self, term: TermId, states: &[Moment]) -> Formula {
        let function = self.meaning(term, &Rc::default());
        self.value_at(&function, &Vec::from_iter(states.iter().map(|&it| Meaning::State(it))))
    }

    /// Makes a free variable one of the code.
    pub fn register(&mut self, variable: TermId) -> usize {
        if self.builder.terms.type_of(variable) == TypeId::STATE {
            self.saved_states.insert(variable);
        }
        self.registers.insert_full((variable, None)).0
    }

    pub fn position(&self, variable: TermId) -> Option<usize> {
        self.variables.binary_search(&variable).ok()
    }

    pub(super) fn unknown(&mut self) -> Formula {
        self.unknowns += 1;
        Node::Unknown(self.unknowns).into()
    }

    pub(super) fn value(&mut self, meaning: &Meaning) -> Formula {
        match meaning {
            Meaning::Value(formula) if !formula.is_too_large() => formula.clone(),
            _ => self.unknown(),
        }
    }

    pub(super) fn value_at(&mut self, function: &Meaning, arguments: &[Meaning]) -> Formula {
        let result = self.call(function, arguments);
        self.value(&result)
    }

    pub(super) fn read(&mut self, variable: usize, moment: Moment) -> Formula {
        Formula::from(match moment {
            Moment::Now => Node::Now(variable),
            Moment::Next => Node::Next(variable),
            Moment::Start => Node::Fixed(self.fixed.insert_full(Fixed::Start(variable)).0),
            Moment::Saved(state) => {
                Node::Register(self.registers.insert_full((state, Some(variable))).0)
            }
        })
    }

    fn meaning(&mut self, term: TermId, scope: &Rc<[Meaning]>) -> Meaning {
        if self.fuel == 0 || self.nesting == NESTING {
            return Meaning::Value(self.unknown());
        }
        (self.fuel, self.nesting) = (self.fuel - 1, self.nesting + 1);
        let terms = &self.builder.terms;
        let meaning = match terms.get(term) {
            Term::Bound(index, _) => scope[scope.len() - 1 - index as usize].clone(),
            Term::Lam(..) => Meaning::Closure(term, scope.clone()),
            Term::Number(_) => {
                let number = terms.as_number(term).and_then(|it| i64::try_from(it).ok());
                let number = number.map(|it| Node::Value(Value::Int(it)).into());
                Meaning::Value(number.unwrap_or_else(|| self.unknown()))
            }
            Term::App(..) => {
                let (head, arguments) = terms.spine(term);
                let function = self.meaning(head, scope);
                let arguments = Vec::from_iter(arguments.iter().map(|&it| self.meaning(it, scope)));
                self.call(&function, &arguments)
            }
            _ if self.saved_states.contains(&term) => Meaning::State(Moment::Saved(term)),
            _ if term == self.start => Meaning::State(Moment::Start),
            _ => {
                match (self.registers.get_index_of(&(term, None)), self.builder.definition(term)) {
                    (Some(register), _) => Meaning::Value(Node::Register(register).into()),
                    (_, Some(body)) => self.meaning(body, &Rc::default()),
                    _ => self.call(&Meaning::Partial(term, Vec::new()), &[]),
                }
            }
        };
        self.nesting -= 1;
        meaning
    }

    pub(super) fn call(&mut self, function: &Meaning, arguments: &[Meaning]) -> Meaning {
        let terms = &self.builder.terms;
        match (function, arguments) {
            (Meaning::Partial(head, earlier), _) => {
                let (all, (types, result)) = ([earlier, arguments].concat(), self.signature(*head));
                if all.len() < types.len() {
                    return Meaning::Partial(*head, all);
                }
                let meaning = match terms.builtin_name(*head) {
                    Some(name) => self.builtin(name, &all, &types),
                    None => self.declared(*head, &all, &types, result).map(Meaning::Value),
                };
                meaning.unwrap_or_else(|| Meaning::Value(self.unknown()))
            }
            (_, []) => function.clone(),
            (Meaning::Closure(lambda, scope), [first, rest @ ..]) => {
                let Term::Lam(_, body) = terms.get(*lambda) else { unreachable!("it is a λ") };
                let inner = self.meaning(body, &scope.iter().chain([first]).cloned().collect());
                if rest.is_empty() { inner } else { self.call(&inner, rest) }
            }
            _ => Meaning::Value(self.unknown()),
        }
    }

    fn signature(&self, term: TermId) -> (Vec<TypeId>, TypeId) {
        let (mut arguments, mut result) = (Vec::new(), self.builder.terms.type_of(term));
        while let Type::Fun(from, to) = self.builder.terms.types.get(result) {
            arguments.push(from);
            result = to;
        }
        (arguments, result)
    }

    /// A variable, a recursive function, or a constant. A function on the integers is an array here.
    fn declared(
        &mut self,
        head: TermId,
        arguments: &[Meaning],
        types: &[TypeId],
        result: TypeId,
    ) -> Option<Formula> {
        if let (Some(variable), [Meaning::State(moment)]) = (self.position(head), arguments) {
            return Some(self.read(variable, *moment));
        } else if let Some(body) = self.builder.recursive_body(head) {
            return self.recursive_call(head, body, arguments);
        }
        let sort = Sort::of(&self.builder.terms.types, result)?;
        let mut constant = |sort| {
            Formula::from(Node::Fixed(self.fixed.insert_full(Fixed::Constant(head, sort)).0))
        };
        match (types, arguments) {
            ([], _) => Some(constant(sort)),
            ([TypeId::INT], [Meaning::Value(index)]) => {
                Some(Formula::apply(Operator::Select, [constant(sort.array()?), index.clone()]))
            }
            _ => None,
        }
    }

    fn recursive_call(
        &mut self,
        head: TermId,
        body: TermId,
        arguments: &[Meaning],
    ) -> Option<Formula> {
        let (mut values, mut states, mut parameters) = (Vec::new(), Vec::new(), Vec::new());
        for argument in arguments {
            parameters.push(match argument {
                Meaning::Value(value) => {
                    values.push(value.clone());
                    Meaning::Value(Node::Bound(values.len() - 1).into())
                }
                Meaning::State(moment) => {
                    states.push(*moment);
                    argument.clone()
                }
                _ => return None,
            });
        }
        let next = self.functions.len();
        let number = *self.function_numbers.entry((head, states)).or_insert(next);
        if number == next {
            self.functions.push(false.into());
            let outer = std::mem::replace(&mut self.binders, values.len());
            self.functions[number] = self.unfolded(head, body, &parameters);
            self.binders = outer;
        }
        Some(Node::Call(number, values).into())
    }

    /// The body is `recursion(λ f . …)`, under a λ for each parameter that `f` does not take.
    fn unfolded(&mut self, head: TermId, mut body: TermId, parameters: &[Meaning]) -> Formula {
        let mut outer = 0;
        while let Term::Lam(_, inner) = self.builder.terms.get(body) {
            (body, outer) = (inner, outer + 1);
        }
        let Some([step]) = self.builder.terms.as_call(body, "recursion") else {
            return self.unknown();
        };
        let (outer, own) = parameters.split_at(outer);
        let step = self.meaning(step, &outer.into());
        self.value_at(&step, &[&[Meaning::Partial(head, outer.to_vec())], own].concat())
    }
}
