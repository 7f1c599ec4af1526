//! Isabelle's type inference, run ahead to see where a formula needs a type constraint.
//!
//! The formula is well typed, so unification cannot fail. It only has to tell what stays open.

use crate::notation::is_local;
use rgcert_checker::{Type, TypeId, Types};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Inferred(usize);

#[derive(Clone, Copy)]
enum Cell {
    Open,
    Same(Inferred),
    Known,
    /// A set or an array.
    Of(Inferred),
    Fun(Inferred, Inferred),
}

#[derive(Default)]
pub struct Inference {
    cells: Vec<Cell>,
}

impl Inference {
    fn make(&mut self, cell: Cell) -> Inferred {
        self.cells.push(cell);
        Inferred(self.cells.len() - 1)
    }

    pub fn open(&mut self) -> Inferred {
        self.make(Cell::Open)
    }

    pub fn known(&mut self) -> Inferred {
        self.make(Cell::Known)
    }

    pub fn function(&mut self, from: Inferred, to: Inferred) -> Inferred {
        self.make(Cell::Fun(from, to))
    }

    pub fn apply(&mut self, function: Inferred, argument: Inferred) -> Inferred {
        let result = self.open();
        let expected = self.function(argument, result);
        self.unify(function, expected);
        result
    }

    /// The domain and the range, if it is a function type that is not yet settled.
    pub fn as_function(&mut self, ty: Inferred) -> Option<(Inferred, Inferred)> {
        let (_, Cell::Fun(from, to)) = self.find(ty) else { return None };
        Some((from, to))
    }

    fn find(&mut self, start: Inferred) -> (Inferred, Cell) {
        let mut at = start;
        while let Cell::Same(next) = self.cells[at.0] {
            at = next;
        }
        // Each variable of a formula can add a link, so the whole chain is cut short.
        let mut link = start;
        while let Cell::Same(next) = self.cells[link.0] {
            self.cells[link.0] = Cell::Same(at);
            link = next;
        }
        (at, self.cells[at.0])
    }

    pub fn unify(&mut self, a: Inferred, b: Inferred) {
        let ((a, left), (b, right)) = (self.find(a), self.find(b));
        if a == b {
            return;
        }
        match (left, right) {
            (_, Cell::Open) => self.cells[b.0] = Cell::Same(a),
            (Cell::Open, _) => self.cells[a.0] = Cell::Same(b),
            (Cell::Of(x), Cell::Of(y)) => self.unify(x, y),
            (Cell::Fun(from, to), Cell::Fun(other_from, other_to)) => {
                self.cells[b.0] = Cell::Same(a);
                self.unify(from, other_from);
                self.unify(to, other_to);
            }
            _ => {
                self.settle(a);
                self.settle(b);
            }
        }
    }

    /// Makes the type known, as a constraint does. Tells whether that was needed.
    pub fn settle(&mut self, ty: Inferred) -> bool {
        let (at, cell) = self.find(ty);
        self.cells[at.0] = Cell::Known;
        match cell {
            Cell::Open => true,
            Cell::Known | Cell::Same(_) => false,
            Cell::Of(element) => self.settle(element),
            Cell::Fun(from, to) => self.settle(from) | self.settle(to),
        }
    }

    /// The type of the constant `target` in Isabelle, which is often more general than `scheme`.
    pub fn constant(&mut self, types: &Types, target: &str, scheme: TypeId) -> Inferred {
        let [a, b, c, truth] = [self.open(), self.open(), self.open(), self.known()];
        let mut curried = |parts: &[Inferred]| {
            let reversed = parts.iter().rev().copied();
            reversed.reduce(|to, from| self.function(from, to)).unwrap_or(a)
        };
        match target {
            "Orderings.bot" | "Orderings.top" => a,
            "Groups.uminus" | "Groups.abs" => curried(&[a, a]),
            "Groups.plus" | "Groups.minus" | "Groups.times" | "Rings.divide" | "Rings.modulo"
            | "Orderings.min" | "Orderings.max" | "Lattices.sup" | "Lattices.inf" => {
                curried(&[a, a, a])
            }
            "HOL.eq"
            | "Orderings.less"
            | "Orderings.less_eq"
            | "Orderings.greater"
            | "Orderings.greater_eq" => curried(&[a, a, truth]),
            "Relation.Domainp" => {
                let relation = curried(&[a, b, truth]);
                curried(&[relation, a, truth])
            }
            "Relation.relcompp" => {
                let (first, second) = (curried(&[a, b, truth]), curried(&[b, c, truth]));
                curried(&[first, second, a, c, truth])
            }
            _ => self.generalise(types, scheme, is_local(target), &mut FxHashMap::default()),
        }
    }

    fn generalise(
        &mut self,
        types: &Types,
        id: TypeId,
        local: bool,
        variables: &mut FxHashMap<TypeId, Inferred>,
    ) -> Inferred {
        match types.get(id) {
            Type::State | Type::Cmd if local => self.known(),
            Type::State | Type::Cmd | Type::Param(_) | Type::ValueParam(_) => {
                *variables.entry(id).or_insert_with(|| self.open())
            }
            Type::Set(element) | Type::Array(element) => {
                let element = self.generalise(types, element, local, variables);
                self.make(Cell::Of(element))
            }
            Type::Fun(from, to) => {
                let [from, to] = [from, to].map(|id| self.generalise(types, id, local, variables));
                self.function(from, to)
            }
            Type::Bool | Type::Int | Type::Val | Type::Var | Type::Expr => self.known(),
        }
    }
}
