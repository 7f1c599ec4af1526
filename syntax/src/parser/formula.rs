//! Formulas and expressions, from the loosest operator to the tightest.

use super::{Commas, Parsed, Parser};
use crate::ast::{Binder, Binding, Expr, Form, Name, Operator};
use nom::Parser as _;
use nom::combinator::opt;
use nom::multi::{many0, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, terminated};

pub(super) const COMPARISONS: &[(&[&str], Operator)] = &[
    (&["="], Operator::Equal),
    (&["≠", "!="], Operator::Unequal),
    (&["≡"], Operator::Same),
    (&["=="], Operator::DoubleEqual),
    (&["<"], Operator::Less),
    (&["≤", "<="], Operator::LessEq),
    (&[">"], Operator::Greater),
    (&["≥", ">="], Operator::GreaterEq),
    (&["∈", "in"], Operator::In),
    (&["∉", "notin"], Operator::NotIn),
    (&["⊆", "subseteq"], Operator::SubsetEq),
    (&["⊂", "subset"], Operator::Subset),
    (&["⊇", "supseteq"], Operator::SupsetEq),
    (&["⊃", "supset"], Operator::Supset),
];

#[derive(Clone, Copy)]
enum Infix {
    Builtin(&'static str),
    Overloaded(Operator),
}

const SUMS: &[(&[&str], Infix)] = &[
    (&["+"], Infix::Builtin("plus")),
    (&["-"], Infix::Overloaded(Operator::Minus)),
    (&["∪", "union"], Infix::Overloaded(Operator::Union)),
];

const PRODUCTS: &[(&[&str], Infix)] = &[
    (&["*"], Infix::Builtin("times")),
    (&["div"], Infix::Builtin("div")),
    (&["mod"], Infix::Builtin("mod")),
    (&["∩", "inter"], Infix::Overloaded(Operator::Inter)),
    (&["◁", "<|"], Infix::Builtin("dom_restrict")),
    (&["▷", "|>"], Infix::Builtin("range_restrict")),
    (&["⨾", ";;"], Infix::Builtin("compose")),
];

const BINDERS: &[(&[&str], Binder)] = &[
    (&["∀", "forall"], Binder::Forall),
    (&["∃", "exists"], Binder::Exists),
    (&["λ", "fun"], Binder::Lambda),
];

impl Infix {
    fn join(self, left: Expr, right: Expr) -> Form {
        match self {
            Self::Builtin(name) => Form::Builtin(name, vec![left, right]),
            Self::Overloaded(operator) => Form::Overloaded(operator, left, right),
        }
    }
}

type Level<'a> = fn(&Parser<'a>, &'a str, Commas) -> Parsed<'a, Expr>;

impl<'a> Parser<'a> {
    fn to_the_right(
        &self,
        input: &'a str,
        commas: Commas,
        spellings: &'static [&'static str],
        infix: Infix,
        operand: Level<'a>,
    ) -> Parsed<'a, Expr> {
        let (rest, operands) =
            separated_list1(self.maybe(spellings), |input| operand(self, input, commas))
                .parse(input)?;
        Ok((rest, self.nest_right(operands, |left, right| infix.join(left, right))?))
    }

    fn to_the_left(
        &self,
        input: &'a str,
        commas: Commas,
        table: &[(&[&str], Infix)],
        operand: Level<'a>,
    ) -> Parsed<'a, Expr> {
        let (rest, first) = operand(self, input, commas)?;
        let (rest, others) =
            many0((|input| self.lookup(input, table), |input| operand(self, input, commas)))
                .parse(rest)?;
        let join = |left: Expr, (infix, right): (Infix, Expr)| {
            self.node(left.span.to(right.span), infix.join(left, right))
        };
        Ok((rest, others.into_iter().try_fold(first, join)?))
    }

    pub(super) fn equivalence(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        self.to_the_right(
            input,
            commas,
            &["⇔", "<=>"],
            Infix::Overloaded(Operator::Iff),
            Self::implication,
        )
    }

    fn implication(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        self.to_the_right(
            input,
            commas,
            &["⇒", "==>"],
            Infix::Builtin("implies"),
            Self::disjunction,
        )
    }

    fn disjunction(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        self.to_the_right(
            input,
            commas,
            &["∨", "or", "\\/"],
            Infix::Builtin("or"),
            Self::conjunction,
        )
    }

    fn conjunction(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        self.to_the_right(
            input,
            commas,
            &["∧", "and", "/\\"],
            Infix::Builtin("and"),
            Self::negation,
        )
    }

    fn negation(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let Ok((rest, _)) = self.maybe(&["¬", "not"])(input) else {
            return self.comparison(input, commas);
        };
        if self.printed_name(input).is_ok() {
            return self.comparison(input, commas);
        }
        let (rest, operand) = self.nested(rest, || self.negation(rest, commas))?;
        self.finish(input, rest, Form::Builtin("not", vec![operand]))
    }

    /// `a ≤ b < c` is `a ≤ b ∧ b < c`.
    fn comparison(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let (rest, mut left) = self.sum(input, commas)?;
        let (rest, others) =
            many0((|input| self.lookup(input, COMPARISONS), |input| self.sum(input, commas)))
                .parse(rest)?;
        let mut links = Vec::new();
        for (operator, right) in others {
            let span = left.span.to(right.span);
            links.push(self.node(span, Form::Overloaded(operator, left, right.clone()))?);
            left = right;
        }
        if links.is_empty() {
            return Ok((rest, left));
        }
        Ok((rest, self.nest_right(links, |left, right| Infix::Builtin("and").join(left, right))?))
    }

    pub(super) fn sum(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        self.to_the_left(input, commas, SUMS, Self::product)
    }

    fn product(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        self.to_the_left(input, commas, PRODUCTS, Self::signed)
    }

    fn signed(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let Ok((rest, _)) = self.maybe(&["-"])(input) else { return self.postfix(input, commas) };
        let (rest, operand) = self.nested(rest, || self.signed(rest, commas))?;
        self.finish(input, rest, Form::Builtin("negate", vec![operand]))
    }

    pub(super) fn postfix(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        let (mut rest, mut expr) = self.formula_atom(input, commas)?;
        loop {
            let (after, form) = if let Ok((after, _)) = self.maybe(&["'"])(rest) {
                (after, Form::Prime(expr))
            } else if let Ok((after, _)) = (self.maybe(&["^"]), self.maybe(&["*"])).parse(rest) {
                (after, Form::Builtin("closure", vec![expr]))
            } else if let Ok((inside, _)) = self.maybe(&["["])(rest) {
                let update = preceded(self.maybe(&["↦", "|->"]), |input| self.formula(input));
                let (after, (index, value)) =
                    terminated((|input| self.formula(input), opt(update)), self.token(&["]"]))
                        .parse(inside)?;
                let name = if value.is_some() { "store" } else { "select" };
                (after, Form::Builtin(name, [expr, index].into_iter().chain(value).collect()))
            } else {
                return Ok((rest, expr));
            };
            (rest, expr) = self.finish(input, after, form)?;
        }
    }

    fn formula_atom(&self, input: &'a str, commas: Commas) -> Parsed<'a, Expr> {
        if let Ok((rest, digits)) = self.number(input) {
            return self.finish(input, rest, Form::Number(digits.into()));
        }
        if let Ok((rest, binder)) = self.lookup(input, BINDERS) {
            return self.binder(input, rest, binder, |input| self.anything(input, commas));
        }
        // `λk . P`, unless `λk` turns out to be a name.
        if let Some(rest) = self.skip(input).strip_prefix('λ')
            && (|input| self.maybe_name(input), self.maybe(&[".", ":"])).parse(rest).is_ok()
        {
            return self.binder(input, rest, Binder::Lambda, |input| self.anything(input, commas));
        }
        if self.maybe(&["{"])(input).is_ok() {
            return self.set(input);
        }
        if let Some(rest) = self.sum_sign(input) {
            // The body ends before a comparison, so `∑ j ∈ s . a[j] = n` needs no parentheses.
            let body = |input| self.nested(input, || self.sum(input, commas));
            return self.binder(input, rest, Binder::Sum, body);
        }
        if let Ok((rest, _)) = self.maybe(&["if"])(input) {
            let before = |closing| terminated(|input| self.formula(input), self.token(closing));
            let (rest, operands) =
                (before(&["then"]), before(&["else"]), before(&["fi"])).parse(rest)?;
            return self.finish(
                input,
                rest,
                Form::Builtin("if_else", <[_; 3]>::from(operands).into()),
            );
        }
        self.simple(input, "a formula")
    }

    /// `sum` and the Greek `Σ` are ordinary names unless a binding follows.
    fn sum_sign(&self, input: &'a str) -> Option<&'a str> {
        let (rest, sign) = self.maybe(&["∑", "sum", "Σ"])(input).ok()?;
        let mut binding = (|input| self.maybe_name(input), self.maybe(&["∈", "in", ",", ":"]));
        (sign == "∑" || binding.parse(rest).is_ok()).then_some(rest)
    }

    /// A truth value, a name with its arguments, or anything in parentheses.
    pub(super) fn simple(&self, input: &'a str, what: &'static str) -> Parsed<'a, Expr> {
        if let Ok((rest, name)) = self.lookup(input, &[(&["true"], "true"), (&["false"], "false")])
        {
            return self.finish(input, rest, Form::Builtin(name, vec![]));
        }
        if let Ok((inside, _)) = self.maybe(&["("])(input) {
            let (rest, inner) = self.anything(inside, Commas::JoinFrames)?;
            let (rest, ty) = opt(|input| self.annotation(input)).parse(rest)?;
            let (rest, _) = self.token(&[")"])(rest)?;
            let Some(ty) = ty else { return Ok((rest, inner)) };
            return self.finish(input, rest, Form::Annotated(inner, Box::new(ty)));
        }
        let printed = self.printed_name(input).map(|(rest, text)| (rest, text.to_string()));
        let name = printed.or_else(|_| self.maybe_name(input).map(|(rest, it)| (rest, it.text)));
        let Ok((rest, name)) = name else { return self.expect(input, what) };
        let (rest, name) = self.finish(input, rest, Form::Name(name))?;
        if self.maybe(&["("])(rest).is_err() {
            return Ok((rest, name));
        }
        let arguments =
            separated_list1(self.token(&[","]), |input| self.anything(input, Commas::Separate));
        let (rest, arguments) =
            delimited(self.token(&["("]), arguments, self.token(&[")"])).parse(rest)?;
        self.finish(input, rest, Form::Call(name, arguments))
    }

    pub(super) fn set(&self, input: &'a str) -> Parsed<'a, Expr> {
        let elements = separated_list0(self.maybe(&[","]), |input| self.formula(input));
        let (rest, mut elements) = preceded(self.maybe(&["{"]), elements).parse(input)?;
        if let (1, Ok((rest, _))) = (elements.len(), self.maybe(&[".."])(rest)) {
            let (rest, last) =
                terminated(|input| self.formula(input), self.token(&["}"])).parse(rest)?;
            elements.push(last);
            return self.finish(input, rest, Form::Builtin("range", elements));
        }
        if let ([membership], Ok((rest, _))) = (&elements[..], self.maybe(&["|"])(rest))
            && let Form::Overloaded(Operator::In, element, set) = &membership.form
            && let Form::Name(text) = &element.form
        {
            let (rest, body) = terminated(|it| self.formula(it), self.token(&["}"])).parse(rest)?;
            let (name, range) =
                (Name { text: text.clone(), span: element.span }, Some(set.clone()));
            let binding =
                Binding { binder: Binder::Filter, name, ty: None, range, condition: None };
            return self.finish(input, rest, Form::Bind(binding.into(), body));
        }
        let (rest, _) = self.token(&["}"])(rest)?;
        self.finish(input, rest, Form::Set(elements))
    }

    /// `x, y : T, z ∈ S | condition . body`, which follows the binder's symbol.
    pub(super) fn binder(
        &self,
        start: &'a str,
        input: &'a str,
        binder: Binder,
        body: impl FnMut(&'a str) -> Parsed<'a, Expr>,
    ) -> Parsed<'a, Expr> {
        let group = (
            separated_list1(self.maybe(&[","]), |input| self.name(input)),
            opt(preceded(self.token(&[":"]), |input| self.ty(input))),
            opt(preceded(self.maybe(&["∈", "in"]), |input| {
                self.nested(input, || self.sum(input, Commas::Separate))
            })),
        );
        let condition = opt(preceded(self.maybe(&["|"]), |input| self.formula(input)));
        let (rest, (groups, mut condition, _, mut body)) =
            (separated_list1(self.maybe(&[","]), group), condition, self.token(&[".", "·"]), body)
                .parse(input)?;
        for (names, ty, range) in groups.into_iter().rev() {
            for name in names.into_iter().rev() {
                let binding = Binding {
                    binder,
                    name,
                    ty: ty.clone(),
                    range: range.clone(),
                    condition: condition.take(),
                };
                body = self.node(self.span(start, rest), Form::Bind(Box::new(binding), body))?;
            }
        }
        Ok((rest, body))
    }
}
