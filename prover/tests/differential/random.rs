//! Seeded random formulas, each written in the `.rg` language and in SMT-LIB.

pub const RG_DECLARATIONS: &str = "const i, j, k, n : int
const p : bool
const f : int -> int
const P : int -> bool
const a, b : array<int>
const A, B, C : set<int>
";

/// SMT-LIB's `div` rounds up for a negative divisor, and leaves division by zero open.
pub const SMT_DECLARATIONS: &str = "(declare-const i Int) (declare-const j Int)
(declare-const k Int) (declare-const n Int) (declare-const p Bool)
(declare-fun f (Int) Int) (declare-fun P (Int) Bool)
(declare-const a (Array Int Int)) (declare-const b (Array Int Int))
(declare-fun A (Int) Bool) (declare-fun B (Int) Bool) (declare-fun C (Int) Bool)
(define-fun quotient ((x Int) (y Int)) Int
  (ite (= y 0) 0 (ite (> y 0) (div x y) (div (- x) (- y)))))
(define-fun remainder ((x Int) (y Int)) Int (- x (* y (quotient x y))))
(define-fun least ((x Int) (y Int)) Int (ite (<= x y) x y))
(define-fun greatest ((x Int) (y Int)) Int (ite (<= x y) y x))
";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Linear,
    /// Also `div`, `mod`, `abs`, `min` and `max`.
    Division,
    FunctionsAndArrays,
    Sets,
    /// Arrays and predicates under bounded quantifiers.
    Quantifiers,
    /// Products of unknowns, and division by one.
    Products,
}

/// For a set, `smt` says that the variable `e` is a member.
pub struct Text {
    pub rg: String,
    pub smt: String,
}

fn same(text: &str) -> Text {
    Text { rg: text.into(), smt: text.into() }
}

fn infix([rg, smt]: [&str; 2], a: &Text, b: &Text) -> Text {
    Text { rg: format!("({} {rg} {})", a.rg, b.rg), smt: format!("({smt} {} {})", a.smt, b.smt) }
}

fn call([rg, smt]: [&str; 2], arguments: &[Text]) -> Text {
    let (rgs, smts): (Vec<_>, Vec<_>) = arguments.iter().map(|it| (&*it.rg, &*it.smt)).unzip();
    Text { rg: format!("{rg}({})", rgs.join(", ")), smt: format!("({smt} {})", smts.join(" ")) }
}

fn number(value: i64) -> Text {
    match value {
        0.. => same(&value.to_string()),
        _ => Text { rg: format!("({value})"), smt: format!("(- {})", -value) },
    }
}

pub struct Generator {
    pub family: Family,
    pub state: u64,
}

impl Generator {
    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % limit
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    /// Enough hypotheses that a fair share of the implications is true.
    pub fn proviso(&mut self) -> Text {
        let mut formula = self.formula(1);
        for _ in 0..4 + self.below(8) {
            let depth = self.pick(&[0, 0, 0, 1, 2]);
            formula = infix(["⇒", "=>"], &self.formula(depth), &formula);
        }
        formula
    }

    fn formula(&mut self, depth: usize) -> Text {
        if depth == 0 {
            return self.atom();
        }
        match self.pick(&[["∧", "and"], ["∨", "or"], ["⇒", "=>"], ["⇔", "="], ["¬", "not"]])
        {
            negation @ ["¬", _] => {
                let Text { rg, smt } = call(negation, &[self.formula(depth - 1)]);
                Text { rg: format!("({rg})"), smt }
            }
            connective => infix(connective, &self.formula(depth - 1), &self.formula(depth - 1)),
        }
    }

    fn atom(&mut self) -> Text {
        match (self.family, self.below(12)) {
            (_, 0) => same("p"),
            (Family::FunctionsAndArrays, 1 | 2) => call(["P", "P"], &[self.integer(1)]),
            (Family::FunctionsAndArrays, 3 | 4) => {
                infix(["=", "="], &self.array(2), &self.array(1))
            }
            (Family::Sets, 1..=3) => {
                let (element, set) = (self.integer(0), self.set(2));
                let smt = format!("(let ((e {})) {})", element.smt, set.smt);
                Text { rg: format!("({} ∈ {})", element.rg, set.rg), smt }
            }
            (Family::Sets, 4..=9) => self.set_comparison(),
            (Family::Quantifiers, 1..=7) => self.quantified(),
            _ => {
                let (left, right) = (self.integer(2), self.integer(1));
                self.comparison(&left, &right)
            }
        }
    }

    fn comparison(&mut self, left: &Text, right: &Text) -> Text {
        let relations =
            [["=", "="], ["≠", "distinct"], ["<", "<"], ["≤", "<="], [">", ">"], ["≥", ">="]];
        infix(self.pick(&relations), left, right)
    }

    fn integer(&mut self, depth: usize) -> Text {
        if depth == 0 {
            return match self.pick(&["i", "j", "k", "n", ""]) {
                "" => number(self.pick(&[-2, -1, 0, 1, 2, 3, 7])),
                name => same(name),
            };
        }
        let (operand, other) = (self.integer(depth - 1), self.integer(depth - 1));
        let division = self.pick(&[["div", "quotient"], ["mod", "remainder"]]);
        match (self.family, self.below(10)) {
            (Family::Division, 0..=3) => {
                infix(division, &operand, &number(self.pick(&[2, 2, 3, 4, 5, 6, -2, -3, 0])))
            }
            (Family::Division, 4) => call(["abs", "abs"], &[operand]),
            (Family::Division, 5) => {
                call(self.pick(&[["min", "least"], ["max", "greatest"]]), &[operand, other])
            }
            (Family::FunctionsAndArrays, 0 | 1) => call(["f", "f"], &[operand]),
            (Family::FunctionsAndArrays, 2..=4) => select(&self.array(depth - 1), &operand),
            (Family::Quantifiers, 0..=4) => select(&self.array(0), &operand),
            (Family::Products, 0 | 1) => infix(["*", "*"], &operand, &self.integer(0)),
            (Family::Products, 2) => infix(division, &operand, &self.integer(0)),
            (Family::Linear, 0..=3) | (_, 6) => {
                infix(["*", "*"], &number(self.pick(&[2, 3, 4, 5, 7, -2, -3])), &operand)
            }
            (_, 7 | 8) => infix(self.pick(&[["+", "+"], ["-", "-"]]), &operand, &other),
            _ => operand,
        }
    }

    fn array(&mut self, depth: usize) -> Text {
        if depth == 0 || self.below(3) == 0 {
            return same(self.pick(&["a", "b"]));
        }
        let (array, index, value) = (self.array(depth - 1), self.integer(0), self.integer(0));
        Text {
            rg: format!("{}[{} ↦ {}]", array.rg, index.rg, value.rg),
            smt: format!("(store {} {} {})", array.smt, index.smt, value.smt),
        }
    }

    fn set(&mut self, depth: usize) -> Text {
        let (x, y) = (self.integer(0), self.integer(0));
        let (rg, smt) = match self.below(if depth == 0 { 6 } else { 12 }) {
            0 => {
                (format!("{{{}, {}}}", x.rg, y.rg), format!("(or (= e {}) (= e {}))", x.smt, y.smt))
            }
            1 => (format!("{{{} .. {}}}", x.rg, y.rg), format!("(<= {} e {})", x.smt, y.smt)),
            2..6 => {
                let name = self.pick(&["A", "B", "C"]);
                (name.into(), format!("({name} e)"))
            }
            6 | 7 => {
                let (left, right) = (self.set(depth - 1), self.set(depth - 1));
                let smt = format!("(and {} (not {}))", left.smt, right.smt);
                (format!("({} - {})", left.rg, right.rg), smt)
            }
            _ => {
                let operator = self.pick(&[["∪", "or"], ["∩", "and"]]);
                return infix(operator, &self.set(depth - 1), &self.set(depth - 1));
            }
        };
        Text { rg, smt }
    }

    fn set_comparison(&mut self) -> Text {
        let (left, right) = (self.set(1), self.set(1));
        let within = |a: &Text, b: &Text| format!("(forall ((e Int)) (=> {} {}))", a.smt, b.smt);
        let (forward, backward) = (within(&left, &right), within(&right, &left));
        let (relation, smt) = match self.below(6) {
            0 => ("=", format!("(and {forward} {backward})")),
            1 => ("⊂", format!("(and {forward} (not {backward}))")),
            2 => ("⊇", backward),
            _ => ("⊆", forward),
        };
        Text { rg: format!("({} {relation} {})", left.rg, right.rg), smt }
    }

    fn quantified(&mut self) -> Text {
        let (low, high, bound) = (self.integer(0), self.integer(0), same("u"));
        let guard = infix(
            ["∧", "and"],
            &infix(["≤", "<="], &low, &bound),
            &infix(["<", "<"], &bound, &high),
        );
        let element = select(&self.array(1), &bound);
        let other = if self.below(3) == 0 { select(&same("b"), &bound) } else { self.integer(0) };
        let claim = match self.below(5) {
            0 => call(["P", "P"], &[element]),
            _ => self.comparison(&element, &other),
        };
        let (quantifier, connective) = match self.below(3) {
            0 => (["∃", "exists"], ["∧", "and"]),
            _ => (["∀", "forall"], ["⇒", "=>"]),
        };
        let body = infix(connective, &guard, &claim);
        Text {
            rg: format!("({} u : int . {})", quantifier[0], body.rg),
            smt: format!("({} ((u Int)) {})", quantifier[1], body.smt),
        }
    }
}

fn select(array: &Text, index: &Text) -> Text {
    let smt = format!("(select {} {})", array.smt, index.smt);
    Text { rg: format!("{}[{}]", array.rg, index.rg), smt }
}
