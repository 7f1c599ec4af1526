//! Random well-typed statements, built as kernel terms.

use rgcert_checker::rules::Statement;
use rgcert_checker::{TermId, Terms, Type, TypeId, declared, trusted};

/// `min` hides a built-in function.
pub const DECLARATIONS: &str = "var x, y : int, b : bool, s : set<int>, a : array<int> const N, min : int \
     const P : int -> pred const R : int -> rel";

/// A built-in constant, and a letter for each operand: those of [`Generator::operand`].
type Shapes = &'static [(&'static str, &'static str)];

#[rustfmt::skip]
const INTEGERS: Shapes = &[
    ("plus", "ii"), ("minus", "ii"), ("times", "ii"), ("div", "ii"), ("mod", "ii"), ("negate", "i"),
    ("abs", "i"), ("min", "ii"), ("select", "ai"),
];
#[rustfmt::skip]
const SETS: Shapes = &[
    ("empty", ""), ("insert", "is"), ("range", "ii"), ("set_union", "ss"), ("set_inter", "ss"),
    ("set_minus", "ss"),
];
const ARRAYS: Shapes = &[("store", "aii")];
#[rustfmt::skip]
const TRUTHS: Shapes = &[
    ("true", ""), ("false", ""), ("not", "b"), ("and", "bb"), ("or", "bb"), ("implies", "bb"),
    ("equal", "bb"), ("equal", "ii"), ("equal", "ss"), ("equal", "aa"), ("unequal", "ii"),
    ("unequal", "bb"), ("less", "ii"), ("less_eq", "ii"), ("greater", "ii"), ("greater_eq", "ii"),
    ("member", "is"), ("nonmember", "is"), ("set_subseteq", "ss"), ("set_supset", "ss"),
];
const QUANTIFIERS: Shapes = &[("forall", "B"), ("exists", "B")];
#[rustfmt::skip]
const CLAIMS: Shapes = &[
    ("refines", "cc"), ("refines", "cc"), ("equal", "cc"), ("equal", "pp"), ("equal", "rr"),
    ("subseteq", "pp"), ("rel_subseteq", "rr"), ("stable", "pr"), ("tolerates", "rrp"),
    ("monotone", "F"), ("weakly_correct", "cr"), ("invariant", "er"), ("and", "ff"), ("or", "ff"),
    ("implies", "ff"), ("equal", "ff"), ("not", "f"), ("forall", "G"), ("equal", "ss"), ("less", "ii"),
];
const PREDICATES: Shapes = &[("inter", "pp"), ("union", "pp"), ("dom", "r"), ("image", "rp")];
#[rustfmt::skip]
const RELATIONS: Shapes = &[
    ("rel_inter", "rr"), ("rel_union", "rr"), ("compose", "rr"), ("closure", "r"),
    ("dom_restrict", "pr"), ("range_restrict", "rp"), ("id_on", "V"), ("id", ""),
];
#[rustfmt::skip]
const COMMANDS: Shapes = &[
    ("nil", ""), ("skip", ""), ("term", ""), ("seq", "cc"), ("seq", "cc"), ("choice", "cc"),
    ("conj", "cc"), ("par", "cc"), ("meet", "cc"), ("fin_iter", "c"), ("omega_iter", "c"),
    ("assert", "p"), ("test", "p"), ("spec", "r"), ("partial_spec", "r"), ("atomic_spec", "pr"),
    ("rely", "r"), ("guar", "r"), ("opt", "r"), ("pgm", "r"), ("env", "r"), ("frame", "Vc"),
    ("assign", "ve"), ("conditional", "gcc"), ("while", "gc"), ("lfp", "F"), ("gfp", "F"),
    ("Choice", "BC"), ("Meet", "BC"), ("Parallel", "sC"),
];

pub struct Generator {
    pub terms: Terms,
    random: fastrand::Rng,
    constants: Vec<TermId>,
    /// `P` and `R`, which take an integer and then one state or two.
    parameterised: [TermId; 2],
    /// Parameters and bound variables.
    locals: Vec<TermId>,
    /// The states that the formula being built may speak of.
    states: Vec<TermId>,
    set: TypeId,
    array: TypeId,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        let (mut terms, _) = trusted::load();
        let [set, array] =
            [Type::Set, Type::Array].map(|of| terms.types.make(of(TypeId::INT)).unwrap());
        for (name, ty) in
            [("x", TypeId::INT), ("y", TypeId::INT), ("b", TypeId::BOOL), ("s", set), ("a", array)]
        {
            terms.declare_variable(name, ty).unwrap();
        }
        let constants = ["N", "min"].map(|name| terms.declare(name, TypeId::INT).unwrap()).into();
        let parameterised = [("P", TypeId::PRED), ("R", TypeId::REL)].map(|(name, result)| {
            let ty = terms.types.make(Type::Fun(TypeId::INT, result)).unwrap();
            terms.declare(name, ty).unwrap()
        });
        let random = fastrand::Rng::with_seed(seed);
        Self {
            terms,
            random,
            constants,
            parameterised,
            locals: Vec::new(),
            states: Vec::new(),
            set,
            array,
        }
    }

    pub fn statement(&mut self) -> Statement {
        // The parameter `N` hides a constant.
        let params = [
            ("c", TypeId::CMD),
            ("p", TypeId::PRED),
            ("r", TypeId::REL),
            ("N", TypeId::INT),
            ("A", self.array),
        ];
        self.locals = params.map(|(name, ty)| self.terms.free(name, ty).unwrap()).into();
        let depth = self.random.usize(1..5);
        let premises = (0..self.random.usize(0..2)).map(|_| self.operand('f', depth)).collect();
        let conclusion = self.operand('f', depth);
        Statement { type_params: Vec::new(), params: self.locals.clone(), premises, conclusion }
    }

    fn operand(&mut self, sort: char, depth: usize) -> TermId {
        match sort {
            'i' => self.leaf_or(INTEGERS, TypeId::INT, depth),
            's' => self.leaf_or(SETS, self.set, depth),
            'a' => self.leaf_or(ARRAYS, self.array, depth),
            'b' if depth > 0 && self.random.usize(..8) == 0 => {
                self.call(QUANTIFIERS, TypeId::BOOL, depth)
            }
            'b' if !self.states.is_empty() && self.random.usize(..8) == 0 => {
                // The states come in any order, which primes cannot always express.
                let (count, mut arguments) = (self.random.usize(1..3), vec![self.operand('i', 0)]);
                arguments.extend((0..count).map(|_| *self.random.choice(&self.states).unwrap()));
                self.terms.apply_all(self.parameterised[count - 1], &arguments).unwrap()
            }
            'b' => self.leaf_or(TRUTHS, TypeId::BOOL, depth),
            'c' => self.leaf_or(COMMANDS, TypeId::CMD, depth),
            'f' if depth == 0 => self.terms.builtin("true", TypeId::BOOL).unwrap(),
            'f' => self.call(CLAIMS, TypeId::BOOL, depth),
            'p' if self.random.bool() => self.leaf_or(PREDICATES, TypeId::PRED, depth),
            'r' if self.random.bool() => self.leaf_or(RELATIONS, TypeId::REL, depth),
            'p' => self.over_states(1, depth),
            'r' => self.over_states(2, depth),
            'e' => self.expression(depth),
            // A guard of the wrong type.
            'g' if self.random.usize(..8) == 0 => self.expression(depth),
            'g' => {
                let operands = [self.variable_read(), self.expression(depth)];
                self.operation("less", TypeId::BOOL, operands)
            }
            'v' => declared::slot(&mut self.terms, self.random.usize(..2)).unwrap(),
            'V' => {
                let none = self.terms.builtin("none", TypeId::VARS).unwrap();
                (0..self.random.usize(..3)).fold(none, |rest, _| {
                    let name = self.operand('v', 0);
                    self.terms.call("add", &[name, rest], TypeId::VARS).unwrap()
                })
            }
            'B' => self.function(TypeId::INT, 'b', depth),
            'G' => self.function(TypeId::INT, 'f', depth),
            'C' => self.function(TypeId::INT, 'c', depth),
            'F' => self.function(TypeId::CMD, 'c', depth),
            _ => unreachable!("no sort {sort}"),
        }
    }

    fn call(&mut self, shapes: Shapes, ty: TypeId, depth: usize) -> TermId {
        let (name, sorts) = shapes[self.random.usize(..shapes.len())];
        let operands: Vec<_> =
            sorts.chars().map(|sort| self.operand(sort, depth.saturating_sub(1))).collect();
        self.terms.call(name, &operands, ty).unwrap()
    }

    fn leaf_or(&mut self, shapes: Shapes, ty: TypeId, depth: usize) -> TermId {
        let mut leaves = [&self.locals[..], &self.constants].concat();
        leaves.push(self.terms.number(self.random.u32(..100).into()).unwrap());
        for (variable, state) in self
            .terms
            .variables()
            .to_vec()
            .into_iter()
            .flat_map(|it| self.states.iter().map(move |&state| (it, state)))
        {
            leaves.push(self.terms.apply(variable, state).unwrap());
        }
        for local in self.locals.iter().copied() {
            let count = match self.terms.type_of(local) {
                TypeId::PRED => 1,
                TypeId::REL => 2,
                _ => continue,
            };
            leaves.extend(
                self.states.get(..count).map(|it| self.terms.apply_all(local, it).unwrap()),
            );
        }
        leaves.retain(|&leaf| self.terms.type_of(leaf) == ty);
        match self.random.choice(leaves) {
            Some(leaf) if depth == 0 || self.random.usize(..5) == 0 => leaf,
            None if depth == 0 => self.call(&shapes[..1], ty, 0),
            _ => self.call(shapes, ty, depth),
        }
    }

    fn over_states(&mut self, count: usize, depth: usize) -> TermId {
        let states = ["before", "after"].map(|name| self.terms.free(name, TypeId::STATE).unwrap());
        self.states = states[..count].into();
        let body = self.operand('b', depth);
        let states = std::mem::take(&mut self.states);
        states.into_iter().rev().fold(body, |body, state| self.terms.bind(state, body).unwrap())
    }

    /// Its variable is given a name that may be taken.
    fn function(&mut self, from: TypeId, sort: char, depth: usize) -> TermId {
        let variable = self.terms.free(&format!("bound{}", self.locals.len()), from).unwrap();
        self.locals.push(variable);
        let body = self.operand(sort, depth);
        self.locals.pop();
        let function = self.terms.bind(variable, body).unwrap();
        self.terms.name_binder(function, ["j", "x", "c", "abs"][self.random.usize(..4)]);
        function
    }

    fn variable_read(&mut self) -> TermId {
        let name = self.operand('v', 0);
        self.terms.call("variable", &[name], TypeId::EXPR).unwrap()
    }

    fn expression(&mut self, depth: usize) -> TermId {
        match self.random.usize(..3) {
            0 => {
                let value = self.operand('i', depth.min(1));
                self.terms.call("lit", &[value], TypeId::EXPR).unwrap()
            }
            1 if depth > 0 => {
                let mut operands = [self.variable_read(), self.expression(depth - 1)];
                self.random.shuffle(&mut operands);
                let name = INTEGERS[self.random.usize(..5)].0;
                self.operation(name, TypeId::INT, operands)
            }
            _ => self.variable_read(),
        }
    }

    fn operation(&mut self, name: &str, result: TypeId, [left, right]: [TermId; 2]) -> TermId {
        let ty =
            (0..2).fold(result, |to, _| self.terms.types.make(Type::Fun(TypeId::INT, to)).unwrap());
        let operator = self.terms.builtin(name, ty).unwrap();
        self.terms.call("op2", &[operator, left, right], TypeId::EXPR).unwrap()
    }
}
