//! Reading a term as a formula of linear arithmetic.

use super::linear::{Formula, Linear, Variable};
use crate::builder::Builder;
use crate::limits::Level;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use rgcert_checker::{Term, TermId, TypeId};

/// An integer, by cases that exclude each other and leave nothing out.
type Cases = Vec<(Formula, Linear)>;

/// What a term or a bound variable stands for.
#[derive(Clone)]
pub enum Binding<Value> {
    Number(Cases),
    Truth(Formula),
    /// Something that depends on no quantified integer, and that only the context understands.
    Fixed(Value),
}

impl<Value> Binding<Value> {
    pub fn number(term: Linear) -> Self {
        Self::Number(vec![(Formula::constant(true), term)])
    }

    pub fn truth(truth: bool) -> Self {
        Self::Truth(Formula::constant(truth))
    }
}

/// A function of integers: its exceptional entries, and its value elsewhere.
pub type Entries<Value> = (Vec<(Vec<BigInt>, Binding<Value>)>, Binding<Value>);

/// Says what the parts of a formula are that lie outside linear arithmetic.
pub trait Context {
    type Value: Clone;

    fn builder(&self) -> &Builder;
    /// `false` ends the attempt.
    fn pay(&mut self, work: usize) -> bool;
    /// A term that uses only the fixed variables of `scope`.
    fn fixed(&mut self, term: TermId, scope: &[Binding<Self::Value>]) -> Option<Self::Value>;
    /// The number or the truth value that a value is.
    fn open(&mut self, value: &Self::Value) -> Option<Binding<Self::Value>>;
    /// An array, a set or a function of integers, as a table.
    fn entries(&mut self, value: &Self::Value) -> Option<Entries<Self::Value>>;
    /// The value of a term that [`Context::open`] has left as a variable.
    fn value(&self, term: TermId) -> BigInt;
}

/// Terms whose floors give the predicate `lambda` of an integer the value `wanted`, each with that
/// floor. There is one if any integer does. `None` if that could not be decided.
pub fn witnesses<C: Context>(
    context: &mut C,
    lambda: TermId,
    scope: &[Binding<C::Value>],
    wanted: bool,
) -> Option<Vec<(Linear, BigInt)>> {
    let mut reader = Reader { context, variables: 0 };
    let (variable, formula) = reader.under_binder(lambda, scope)?;
    let formula = formula.signed(wanted);
    let (period, size) = (u32::try_from(formula.period(variable)).ok()?, formula.atoms().len());
    let mut starts = Vec::new();
    for (lower, direction) in [(true, 1), (false, -1)] {
        for mut bound in formula.bounds(variable, lower) {
            if lower {
                // The floor of this is the ceiling of the bound.
                bound.constant +=
                    BigRational::one() - BigRational::from(bound.denominator()).recip();
            }
            starts.push((bound, direction));
        }
    }
    if starts.is_empty() {
        starts.push((Linear::default(), 1));
    }
    let mut found = Vec::new();
    for (start, direction) in starts {
        for step in 0..i64::from(period) {
            context.pay(1 + size / 4).then_some(())?;
            let term = start.minus(&Linear::number(-direction * step));
            let of = |it, own: &BigInt| match it {
                Variable::Term(term) => context.value(term),
                Variable::Bound(_) => own.clone(),
            };
            let value = term.value(&|it| of(it, &BigInt::ZERO)).floor().to_integer();
            if formula.holds(&|it| of(it, &value)) {
                found.push((term, value));
                break;
            }
        }
    }
    Some(found)
}

struct Reader<'a, C> {
    context: &'a mut C,
    variables: usize,
}

type Scope<'a, C> = &'a [Binding<<C as Context>::Value>];

fn any(parts: impl IntoIterator<Item = Formula>) -> Formula {
    Formula::junction(false, parts)
}

/// `if condition then a else b`
fn choose<Value>(
    condition: &Formula,
    a: Binding<Value>,
    b: Binding<Value>,
) -> Option<Binding<Value>> {
    let otherwise = condition.signed(false);
    match (a, b) {
        (Binding::Truth(a), Binding::Truth(b)) => {
            Some(Binding::Truth(any([condition.and(&a), otherwise.and(&b)])))
        }
        (Binding::Number(a), Binding::Number(b)) => {
            let under = |guard: &Formula, (own, term): (Formula, Linear)| (guard.and(&own), term);
            let first = a.into_iter().map(|it| under(condition, it));
            Some(Binding::Number(
                first.chain(b.into_iter().map(|it| under(&otherwise, it))).collect(),
            ))
        }
        _ => None,
    }
}

impl<C: Context> Reader<'_, C> {
    fn under_binder(&mut self, lambda: TermId, scope: Scope<C>) -> Option<(Variable, Formula)> {
        let variable = Variable::Bound(self.variables);
        self.variables += 1;
        let applied =
            self.apply(lambda, vec![Binding::number(Linear::variable(variable))], scope)?;
        let Binding::Truth(formula) = applied else { return None };
        Some((variable, formula))
    }

    /// Whether the term, under `depth` binders of its own, uses only fixed variables.
    fn is_fixed(&mut self, term: TermId, depth: usize, scope: Scope<C>) -> bool {
        let terms = &self.context.builder().terms;
        match terms.get(term) {
            _ if terms.is_closed(term) => true,
            Term::Bound(index, _) => (index as usize).checked_sub(depth).is_none_or(|index| {
                matches!(scope.iter().rev().nth(index), Some(Binding::Fixed(_)))
            }),
            Term::App(function, argument) => {
                self.is_fixed(argument, depth, scope)
                    && self.is_fixed(function, depth, scope)
                    && self.context.pay(1)
            }
            Term::Lam(_, body) => self.is_fixed(body, depth + 1, scope),
            _ => true,
        }
    }

    fn read(&mut self, term: TermId, scope: Scope<C>) -> Option<Binding<C::Value>> {
        let _level = Level::enter().ok().filter(|_| self.context.pay(1))?;
        if self.is_fixed(term, 0, scope)
            && let Some(value) = self.context.fixed(term, scope)
        {
            return Some(Binding::Fixed(value));
        }
        let terms = &self.context.builder().terms;
        let (head, arguments) = terms.spine(term);
        if let Term::Bound(index, _) = terms.get(term) {
            return scope.iter().rev().nth(index as usize).cloned();
        }
        let Some(operator) = terms.builtin_name(head) else {
            let arguments =
                arguments.iter().map(|&it| self.read(it, scope)).collect::<Option<_>>()?;
            return self.apply(head, arguments, scope);
        };
        match (operator, &arguments[..]) {
            ("if_else", &[condition, a, b]) => choose(
                &self.formula(condition, scope)?,
                self.opened(a, scope)?,
                self.opened(b, scope)?,
            ),
            ("select", &[array, index]) => {
                let index = self.read(index, scope)?;
                self.apply(array, vec![index], scope)
            }
            _ if terms.type_of(term) == TypeId::INT => {
                self.arithmetic(operator, &arguments, scope).map(Binding::Number)
            }
            _ => self.proposition(operator, &arguments, scope).map(Binding::Truth),
        }
    }

    /// A λ-term, a definition or a table, applied to arguments.
    fn apply(
        &mut self,
        mut function: TermId,
        arguments: Vec<Binding<C::Value>>,
        mut scope: Scope<C>,
    ) -> Option<Binding<C::Value>> {
        let builder = self.context.builder();
        if let Some(body) = builder.definition(function) {
            (function, scope) = (body, &[]);
        }
        let body = arguments.iter().try_fold(function, |it, _| match builder.terms.get(it) {
            Term::Lam(_, body) => Some(body),
            _ => None,
        });
        if let Some(body) = body.filter(|_| !arguments.is_empty()) {
            return self.opened(body, &[scope, &arguments].concat());
        }
        self.is_fixed(function, 0, scope).then_some(())?;
        let table = self.context.fixed(function, scope)?;
        let (entries, mut result) = self.context.entries(&table)?;
        let arguments: Vec<_> =
            arguments.into_iter().map(|it| self.cases(it)).collect::<Option<_>>()?;
        for (at, (keys, value)) in entries.into_iter().enumerate() {
            (keys.len() == arguments.len() && self.context.pay(1 + at * at)).then_some(())?;
            let mut matches = Vec::new();
            for (key, argument) in keys.into_iter().zip(&arguments) {
                matches.push(self.compare(
                    argument,
                    &[(Formula::constant(true), Linear::number(key))],
                    Formula::equal,
                )?);
            }
            result = choose(&Formula::junction(true, matches), value, result)?;
        }
        Some(result)
    }

    fn opened(&mut self, term: TermId, scope: Scope<C>) -> Option<Binding<C::Value>> {
        match self.read(term, scope)? {
            Binding::Fixed(value) => self.context.open(&value),
            open => Some(open),
        }
    }

    fn cases(&mut self, binding: Binding<C::Value>) -> Option<Cases> {
        match binding {
            Binding::Number(mut cases) => {
                cases.retain(|it| it.0 != Formula::constant(false));
                Some(cases)
            }
            Binding::Fixed(value) => self.context.open(&value).and_then(|it| self.cases(it)),
            Binding::Truth(_) => None,
        }
    }

    fn number(&mut self, term: TermId, scope: Scope<C>) -> Option<Cases> {
        self.read(term, scope).and_then(|it| self.cases(it))
    }

    fn formula(&mut self, term: TermId, scope: Scope<C>) -> Option<Formula> {
        let Binding::Truth(formula) = self.opened(term, scope)? else { return None };
        Some(formula)
    }

    /// Each combination of two cases.
    fn pairs<'c>(
        &mut self,
        a: &'c [(Formula, Linear)],
        b: &'c [(Formula, Linear)],
    ) -> Option<Vec<(Formula, &'c Linear, &'c Linear)>> {
        let size = |cases: &[(Formula, Linear)]| {
            cases.iter().map(|it| 1 + it.0.atoms().len()).sum::<usize>()
        };
        let work = size(a).saturating_mul(b.len()).saturating_add(size(b).saturating_mul(a.len()));
        self.context.pay(work).then_some(())?;
        Some(a.iter().flat_map(|a| b.iter().map(move |b| (a.0.and(&b.0), &a.1, &b.1))).collect())
    }

    fn compare(
        &mut self,
        a: &[(Formula, Linear)],
        b: &[(Formula, Linear)],
        relation: fn(&Linear, &Linear) -> Formula,
    ) -> Option<Formula> {
        Some(any(self.pairs(a, b)?.into_iter().map(|(guard, a, b)| guard.and(&relation(a, b)))))
    }

    fn arithmetic(
        &mut self,
        operator: &str,
        arguments: &[TermId],
        scope: Scope<C>,
    ) -> Option<Cases> {
        let (a, b) = match *arguments {
            [a] => (self.number(a, scope)?, vec![(Formula::constant(true), Linear::default())]),
            [a, b] => (self.number(a, scope)?, self.number(b, scope)?),
            _ => return None,
        };
        let mut cases = Vec::new();
        for (guard, a, b) in self.pairs(&a, &b)? {
            let mut by_sign = |test: Linear, then: Linear, otherwise: Linear| {
                let test = Formula::nonnegative(&test);
                cases.extend([
                    (guard.and(&test), then),
                    (guard.and(&test.signed(false)), otherwise),
                ]);
            };
            match operator {
                "abs" => by_sign(a.clone(), a.clone(), b.minus(a)),
                "min" => by_sign(b.minus(a), a.clone(), b.clone()),
                "max" => by_sign(a.minus(b), a.clone(), b.clone()),
                "negate" => cases.push((guard, b.minus(a))),
                "plus" => cases.push((guard, a.clone().plus(&One::one(), b))),
                "minus" => cases.push((guard, a.minus(b))),
                "times" if a.factors.is_empty() => cases.push((guard, b.scaled(&a.constant))),
                _ if !b.factors.is_empty() => return None,
                "times" => cases.push((guard, a.scaled(&b.constant))),
                "div" if b.constant.is_zero() => cases.push((guard, Linear::default())),
                "mod" if b.constant.is_zero() => cases.push((guard, a.clone())),
                "div" | "mod" => {
                    let count = u32::try_from(b.constant.abs().to_integer()).ok()?;
                    let work = (count as usize).saturating_mul(2 + guard.atoms().len());
                    self.context.pay(work).then_some(())?;
                    for size in 0..count {
                        let remainder = Linear::number(size).scaled(&b.constant.signum());
                        let quotient = a.minus(&remainder).scaled(&b.constant.recip());
                        let guard = guard.and(&Formula::integral(quotient.clone(), true));
                        cases.push((guard, if operator == "div" { quotient } else { remainder }));
                    }
                }
                _ => return None,
            }
        }
        Some(cases)
    }

    fn proposition(
        &mut self,
        operator: &str,
        arguments: &[TermId],
        scope: Scope<C>,
    ) -> Option<Formula> {
        let builder = self.context.builder();
        match (operator, arguments) {
            ("not", &[a]) => Some(self.formula(a, scope)?.signed(false)),
            ("and" | "or" | "implies", &[a, b]) => {
                let parts = [
                    self.formula(a, scope)?.signed(operator != "implies"),
                    self.formula(b, scope)?,
                ];
                Some(Formula::junction(operator == "and", parts))
            }
            ("forall" | "exists", &[lambda]) if builder.domain(lambda) == Some(TypeId::INT) => {
                let (variable, body) = self.under_binder(lambda, scope)?;
                let sign = operator == "exists";
                let some =
                    body.signed(sign).eliminate(variable, &mut |work| self.context.pay(work))?;
                Some(some.signed(sign))
            }
            ("equal" | "unequal", &[a, b]) if builder.terms.type_of(a) == TypeId::BOOL => {
                let (a, b) = (self.formula(a, scope)?, self.formula(b, scope)?);
                self.context.pay(a.atoms().len() + b.atoms().len()).then_some(())?;
                Some(
                    any([a.and(&b), a.signed(false).and(&b.signed(false))])
                        .signed(operator == "equal"),
                )
            }
            ("member" | "nonmember", &[element, set]) => {
                let element = self.number(element, scope)?;
                Some(self.member(&element, set, scope)?.signed(operator == "member"))
            }
            (_, &[a, b]) => {
                let relation: fn(&Linear, &Linear) -> Formula = match operator {
                    "equal" => Formula::equal,
                    "unequal" => |a, b| Formula::equal(a, b).signed(false),
                    "less_eq" => |a, b| Formula::nonnegative(&b.minus(a)),
                    "greater_eq" => |a, b| Formula::nonnegative(&a.minus(b)),
                    "less" => |a, b| Formula::nonnegative(&a.minus(b)).signed(false),
                    "greater" => |a, b| Formula::nonnegative(&b.minus(a)).signed(false),
                    _ => return None,
                };
                let (a, b) = (self.number(a, scope)?, self.number(b, scope)?);
                self.compare(&a, &b, relation)
            }
            _ => None,
        }
    }

    fn member(&mut self, element: &Cases, set: TermId, scope: Scope<C>) -> Option<Formula> {
        let builder = self.context.builder();
        let at_most = |a: &Linear, b: &Linear| Formula::nonnegative(&b.minus(a));
        match (builder.head_name(set), &builder.terms.spine(set).1[..]) {
            (Some("empty"), _) => Some(Formula::constant(false)),
            (Some("range"), &[low, high]) => {
                let (low, high) = (self.number(low, scope)?, self.number(high, scope)?);
                Some(
                    self.compare(&low, element, at_most)?
                        .and(&self.compare(element, &high, at_most)?),
                )
            }
            (Some("insert"), &[first, rest]) => {
                let first = self.number(first, scope)?;
                Some(any([
                    self.compare(element, &first, Formula::equal)?,
                    self.member(element, rest, scope)?,
                ]))
            }
            (Some(name @ ("set_union" | "set_inter" | "set_minus")), &[a, b]) => {
                let parts = [
                    self.member(element, a, scope)?,
                    self.member(element, b, scope)?.signed(name != "set_minus"),
                ];
                Some(Formula::junction(name != "set_union", parts))
            }
            _ => match self.apply(set, vec![Binding::Number(element.clone())], scope)? {
                Binding::Truth(formula) => Some(formula),
                _ => None,
            },
        }
    }
}
