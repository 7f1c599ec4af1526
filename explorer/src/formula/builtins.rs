//! The translation of each built-in constant.

use super::Operator::*;
use super::{Formula, Meaning, Moment, Node, Translator};
use crate::world::Value;
use rgcert_checker::certificate::Kind;
use rgcert_checker::{Type, TypeId};
use std::rc::Rc;
use std::slice::from_ref;

impl Translator<'_> {
    pub(super) fn builtin(
        &mut self,
        name: &str,
        arguments: &[Meaning],
        types: &[TypeId],
    ) -> Option<Meaning> {
        use Meaning::{Name, State};
        let formula = match (name, arguments) {
            ("slot", [Meaning::Value(position)]) => {
                let Node::Value(Value::Int(position)) = *position.node else { return None };
                return Some(Name(position.try_into().ok()?, None));
            }
            ("element", [Name(family, None), Meaning::Value(index)]) => {
                return Some(Name(*family, Some(index.clone())));
            }
            ("elements", [Name(family, None), Name(other, index)]) => {
                (family == other && index.is_some()).into()
            }
            ("equal", [a, b]) => self.equal(a, b)?,
            ("unequal", [a, b]) => self.equal(a, b)?.negated(),
            ("forall", [body]) => self.for_all(types[0], |it, x| it.value_at(body, &[x]))?,
            ("exists", [body]) => {
                self.for_all(types[0], |it, x| it.value_at(body, &[x]).negated())?.negated()
            }
            ("set_sum" | "set_filter", [function, set]) => {
                let (variable, body) = self.under_binder(|it, x| it.value_at(function, &[x]));
                let node = if name == "set_sum" { Node::Sum } else { Node::Filter };
                node(variable, [body, self.value(set)]).into()
            }
            ("none", _) => false.into(),
            ("univ", _) => true.into(),
            ("id", [s, t]) => self.equal(s, t)?,
            ("id_on", [names, State(s), State(t)]) => self.unchanged(names, [*s, *t]),
            ("add", [y, p, x]) => self.equal(x, y)?.or(self.value_at(p, from_ref(x))),
            ("compl" | "rel_compl", [p, at @ ..]) => self.value_at(p, at).negated(),
            ("union" | "rel_union", [p, q, at @ ..]) => {
                self.value_at(p, at).or(self.value_at(q, at))
            }
            ("inter" | "rel_inter", [p, q, at @ ..]) => {
                self.value_at(p, at).and(self.value_at(q, at))
            }
            ("dom_restrict", [p, r, at @ ..]) => {
                self.value_at(p, &at[..1]).and(self.value_at(r, at))
            }
            ("range_restrict", [r, p, at @ ..]) => {
                self.value_at(r, at).and(self.value_at(p, &at[1..]))
            }
            _ => operation(name, &Vec::from_iter(arguments.iter().map(|it| self.value(it))))?,
        };
        Some(Meaning::Value(formula))
    }

    fn equal(&mut self, a: &Meaning, b: &Meaning) -> Option<Formula> {
        Some(match (a, b) {
            (Meaning::Value(_), Meaning::Value(_)) => self.value(a).equals(self.value(b)),
            (Meaning::State(s), Meaning::State(t)) => (0..self.variables.len())
                .fold(true.into(), |all, it| all.and(self.read(it, *t).equals(self.read(it, *s)))),
            (Meaning::Name(a, Some(i)), Meaning::Name(b, Some(j))) if a == b => {
                i.clone().equals(j.clone())
            }
            (Meaning::Name(a, i), Meaning::Name(b, j)) => (a == b && i == j).into(),
            _ => return None,
        })
    }

    fn under_binder(
        &mut self,
        body: impl FnOnce(&mut Self, Meaning) -> Formula,
    ) -> (usize, Formula) {
        let variable = self.binders;
        self.binders += 1;
        let body = body(self, Meaning::Value(Node::Bound(variable).into()));
        self.binders -= 1;
        (variable, body)
    }

    /// `predicate` is the type of the function under the quantifier.
    fn for_all(
        &mut self,
        predicate: TypeId,
        body: impl Fn(&mut Self, Meaning) -> Formula,
    ) -> Option<Formula> {
        match self.builder.terms.types.get(predicate) {
            Type::Fun(TypeId::INT, _) => {
                let (variable, body) = self.under_binder(body);
                Some(Formula::for_all(variable, body))
            }
            Type::Fun(TypeId::BOOL, _) => {
                let [a, b] = [false, true].map(|it| body(self, Meaning::Value(it.into())));
                Some(a.and(b))
            }
            _ => None,
        }
    }

    /// Nobody changes a variable that the program does not mention, so those need no conjunct.
    fn unchanged(&mut self, names: &Meaning, [before, after]: [Moment; 2]) -> Formula {
        let mut all = Formula::from(true);
        for (slot, &variable) in self.builder.terms.variables().iter().enumerate() {
            let Some(position) = self.position(variable) else { continue };
            let sides = [self.read(position, after), self.read(position, before)];
            let is_family = self.builder.state()[slot].kind == Kind::Family;
            let (bound, is_named) = self.under_binder(|it, index| {
                let index = is_family.then(|| it.value(&index));
                it.value_at(names, &[Meaning::Name(slot, index)])
            });
            all = all.and(if is_family && is_named.truth().is_none() {
                let element = |it| Formula::apply(Select, [it, Node::Bound(bound).into()]);
                let is_kept = Formula::apply(Equal, sides.map(element));
                Formula::for_all(bound, is_named.negated().or(is_kept))
            } else {
                is_named.negated().or(Formula::apply(Equal, sides))
            });
        }
        all
    }
}

fn operation(name: &str, operands: &[Formula]) -> Option<Formula> {
    let binary =
        |operator, a: &Formula, b: &Formula| Formula::apply(operator, [a.clone(), b.clone()]);
    let zero = Formula::from(Node::Value(Value::Int(0)));
    Some(match (name, operands) {
        ("true" | "false", []) => (name == "true").into(),
        ("empty", []) => Node::Value(Value::Set(Rc::default())).into(),
        ("not", [a]) => a.clone().negated(),
        ("negate", [a]) => binary(Minus, &zero, a),
        ("abs", [a]) => binary(Max, a, &binary(Minus, &zero, a)),
        ("card", [a]) => Formula::apply(Card, [a.clone()]),
        ("implies", [a, b]) => a.clone().negated().or(b.clone()),
        ("greater_eq", [b, a]) => binary(AtMost, a, b),
        ("greater", [a, b]) | ("less", [b, a]) => binary(AtMost, a, b).negated(),
        ("nonmember", [a, b]) => binary(Member, a, b).negated(),
        ("set_supseteq", [b, a]) => binary(Subset, a, b),
        ("set_subset", [a, b]) | ("set_supset", [b, a]) => {
            binary(Subset, a, b).and(binary(Subset, b, a).negated())
        }
        ("store", [a, b, c]) => Formula::apply(Store, [a, b, c].map(Formula::clone)),
        ("if_else", [a, b, c]) => Formula::apply(IfElse, [a, b, c].map(Formula::clone)),
        (_, [a, b]) => {
            let operator = match name {
                "and" => And,
                "or" => Or,
                "less_eq" => AtMost,
                "plus" => Plus,
                "minus" => Minus,
                "times" => Times,
                "div" => Div,
                "mod" => Mod,
                "min" => Min,
                "max" => Max,
                "insert" => Insert,
                "range" => Range,
                "member" => Member,
                "set_union" => Union,
                "set_inter" => Intersection,
                "set_minus" => Difference,
                "set_subseteq" => Subset,
                "select" => Select,
                _ => return None,
            };
            binary(operator, a, b)
        }
        _ => return None,
    })
}
