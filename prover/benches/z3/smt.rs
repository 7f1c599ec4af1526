//! Formulas in SMT-LIB. Definitions and functions are applied away, and a state is a record.
//!
//! A set becomes an array of booleans, so z3 does not know that it is finite.

use rgcert_checker::certificate::Kind;
use rgcert_checker::{Term, TermId, Terms, Theory, Type, TypeId};
use std::collections::BTreeSet;
use std::rc::Rc;

/// SMT-LIB's `div` rounds up for a negative divisor, and leaves division by zero open.
const PRELUDE: &str = "(declare-datatypes ((Name 0))
  (((slot (number Int)) (element (family Name) (index Int)))))
(define-fun quotient ((x Int) (y Int)) Int
  (ite (= y 0) 0 (ite (> y 0) (div x y) (div (- x) (- y)))))
(define-fun remainder ((x Int) (y Int)) Int
  (ite (= y 0) x (ite (> y 0) (mod x y) (- (mod (- x) (- y))))))
";

/// What a built-in stands for. `$0` is its first argument, `$0<a,b>` that applied to two others,
/// `$a` to `$c` are new names, and `$S` is the sort of the first argument's first parameter.
fn template(builtin: &str) -> Option<&'static str> {
    Some(match builtin {
        "true" | "univ" => "true",
        "false" | "none" => "false",
        "not" => "(not $0)",
        "and" => "(and $0 $1)",
        "or" => "(or $0 $1)",
        "implies" => "(=> $0 $1)",
        "equal" | "id" => "(= $0 $1)",
        "unequal" => "(distinct $0 $1)",
        "if_else" => "(ite $0 $1 $2)",
        "forall" => "(forall (($a $S)) $0<a>)",
        "exists" => "(exists (($a $S)) $0<a>)",
        "negate" => "(- $0)",
        "plus" => "(+ $0 $1)",
        "minus" => "(- $0 $1)",
        "times" => "(* $0 $1)",
        "div" => "(quotient $0 $1)",
        "mod" => "(remainder $0 $1)",
        "abs" => "(abs $0)",
        "min" => "(ite (<= $0 $1) $0 $1)",
        "max" => "(ite (<= $0 $1) $1 $0)",
        "less" => "(< $0 $1)",
        "less_eq" => "(<= $0 $1)",
        "greater" => "(> $0 $1)",
        "greater_eq" => "(>= $0 $1)",
        "select" => "(select $0 $1)",
        "store" => "(store $0 $1 $2)",
        "member" => "(select $1 $0)",
        "nonmember" => "(not (select $1 $0))",
        "insert" => "(store $1 $0 true)",
        "range" => "(lambda (($a Int)) (<= $0 $a $1))",
        "set_filter" => "(lambda (($a $S)) (and (select $1 $a) $0<a>))",
        "set_union" => "(union $0 $1)",
        "set_inter" => "(intersection $0 $1)",
        "set_minus" => "(setminus $0 $1)",
        "set_subseteq" => "(subset $0 $1)",
        "set_supseteq" => "(subset $1 $0)",
        "set_subset" => "(and (subset $0 $1) (distinct $0 $1))",
        "set_supset" => "(and (subset $1 $0) (distinct $0 $1))",
        "slot" => "(slot $0)",
        "element" => "(element $0 $1)",
        "elements" => "(and ((_ is element) $1) (= (family $1) $0))",
        "add" => "(or (= $2 $0) $1<2>)",
        "compl" => "(not $0<1>)",
        "union" => "(or $0<2> $1<2>)",
        "inter" => "(and $0<2> $1<2>)",
        "subseteq" => "(forall (($a $S)) (=> $0<a> $1<a>))",
        "rel_compl" => "(not $0<1,2>)",
        "rel_union" => "(or $0<2,3> $1<2,3>)",
        "rel_inter" => "(and $0<2,3> $1<2,3>)",
        "rel_subseteq" => "(forall (($a State) ($b State)) (=> $0<a,b> $1<a,b>))",
        "compose" => "(exists (($a State)) (and $0<2,a> $1<a,3>))",
        "dom" => "(exists (($a State)) $0<1,a>)",
        "dom_restrict" => "(and $0<2> $1<2,3>)",
        "range_restrict" => "(and $0<2,3> $1<3>)",
        "image" => "(exists (($a State)) (and $1<a> $0<a,2>))",
        "stable" => "(forall (($a State) ($b State)) (=> $0<a> $1<a,b> $0<b>))",
        "reflexive" => "(forall (($a $S)) $0<a,a>)",
        "transitive" => "(forall (($a $S) ($b $S) ($c $S)) (=> $0<a,b> $0<b,c> $0<a,c>))",
        "tolerates" => {
            "(forall (($a State) ($b State) ($c State)) (=> $2<a> (and (=> $1<a,b> $2<b>) \
             (=> $1<a,b> $0<b,c> $0<a,c>) (=> $0<a,b> $1<b,c> $0<a,c>))))"
        }
        _ => return None,
    })
}

/// An argument, which is translated where it is used.
#[derive(Clone)]
enum Argument {
    Text(String),
    Term(TermId, Rc<[Argument]>),
}

struct Translator<'a> {
    theory: &'a Theory,
    terms: &'a Terms,
    sorts: BTreeSet<String>,
    symbols: BTreeSet<String>,
    names: usize,
}

/// The commands that declare and assert what contradicts the claim. `None` if it has something that
/// SMT-LIB lacks, such as a closure, a command, a sum or a recursive definition.
pub fn query(theory: &Theory, assumptions: &[TermId], claim: TermId) -> Option<String> {
    let (terms, (sorts, symbols)) = (theory.terms(), Default::default());
    let mut translator = Translator { theory, terms, sorts, symbols, names: 0 };
    let mut text = format!("(assert (not {}))\n", translator.term(claim, &[].into(), &[])?);
    for &assumption in assumptions {
        text += &format!("(assert {})\n", translator.term(assumption, &[].into(), &[])?);
    }
    let mut fields = String::new();
    for (at, &variable) in terms.variables().iter().enumerate() {
        let Type::Fun(_, ty) = terms.types.get(terms.type_of(variable)) else { return None };
        fields += &format!(" (field{at} {})", translator.sort(ty)?);
    }
    let state = match &*fields {
        "" => "(declare-sort State 0)\n".into(),
        _ => format!("(declare-datatypes ((State 0)) (((state{fields}))))\n"),
    };
    let [sorts, symbols] = [translator.sorts, translator.symbols].map(String::from_iter);
    Some([PRELUDE, &sorts, &state, &symbols, &text].concat())
}

impl Translator<'_> {
    fn sort(&mut self, ty: TypeId) -> Option<String> {
        Some(match self.terms.types.get(ty) {
            Type::Bool => "Bool".into(),
            Type::Int => "Int".into(),
            Type::State => "State".into(),
            Type::Var => "Name".into(),
            Type::Set(element) => format!("(Array {} Bool)", self.sort(element)?),
            Type::Array(element) => format!("(Array Int {})", self.sort(element)?),
            Type::Param(number) => {
                self.sorts.insert(format!("(declare-sort Sort{number} 0)\n"));
                format!("Sort{number}")
            }
            _ => return None,
        })
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("x{}", self.names)
    }

    fn apply(&mut self, function: &Argument, arguments: &[Argument]) -> Option<String> {
        match function {
            Argument::Text(text) => arguments.is_empty().then(|| text.clone()),
            Argument::Term(term, scope) => self.term(*term, scope, arguments),
        }
    }

    fn term(
        &mut self,
        term: TermId,
        scope: &Rc<[Argument]>,
        arguments: &[Argument],
    ) -> Option<String> {
        match self.terms.get(term) {
            Term::Number(_) => Some(self.terms.as_number(term)?.to_string()),
            Term::Bound(index, _) => self.apply(scope.iter().rev().nth(index as usize)?, arguments),
            Term::App(function, argument) => {
                let first = [Argument::Term(argument, scope.clone())];
                self.term(function, scope, &[&first, arguments].concat())
            }
            Term::Lam(_, body) => {
                let (first, rest) = arguments.split_first()?;
                self.term(body, &scope.iter().chain([first]).cloned().collect(), rest)
            }
            Term::Builtin(..) => self.builtin(term, arguments),
            Term::Declared(index) => match self.theory.declarations()[index as usize].kind {
                Kind::Definition(body) => self.term(body, &[].into(), arguments),
                Kind::Constant => self.symbol(format!("c{index}"), term, arguments),
                _ => Some(format!("(field{index} {})", self.apply(arguments.first()?, &[])?)),
            },
            Term::Free(index, _) => self.symbol(format!("v{index}"), term, arguments),
        }
    }

    fn symbol(&mut self, name: String, term: TermId, arguments: &[Argument]) -> Option<String> {
        let (mut ty, mut sorts, mut text) = (self.terms.type_of(term), String::new(), name.clone());
        for argument in arguments {
            let Type::Fun(from, to) = self.terms.types.get(ty) else { return None };
            sorts += &format!(" {}", self.sort(from)?);
            text += &format!(" {}", self.apply(argument, &[])?);
            ty = to;
        }
        let result = self.sort(ty)?;
        self.symbols.insert(format!("(declare-fun {name} ({sorts}) {result})\n"));
        Some(if arguments.is_empty() { text } else { format!("({text})") })
    }

    /// The types of the parameters of a function.
    fn parameters(&self, mut ty: TypeId) -> Vec<TypeId> {
        let mut found = Vec::new();
        while let Type::Fun(from, to) = self.terms.types.get(ty) {
            found.push(from);
            ty = to;
        }
        found
    }

    fn builtin(&mut self, head: TermId, arguments: &[Argument]) -> Option<String> {
        let (name, ty) = (self.terms.builtin_name(head)?, self.terms.type_of(head));
        let own = self.parameters(ty);
        let inner = own.first().map(|&it| self.parameters(it)).unwrap_or_default();
        match (name, arguments) {
            _ if own.len() != arguments.len() => None,
            ("empty", _) => Some(format!("((as const {}) false)", self.sort(ty)?)),
            ("id_on", [names, s, t]) => self.frame(names, [s, t]),
            ("equal", _) if inner.len() == 1 => {
                self.fill("(forall (($a $S)) (= $0<a> $1<a>))", arguments, &inner)
            }
            ("equal", _) if inner == [TypeId::STATE; 2] => {
                self.fill("(forall (($a $S) ($b $S)) (= $0<a,b> $1<a,b>))", arguments, &inner)
            }
            _ => self.fill(template(name)?, arguments, &inner),
        }
    }

    fn fill(&mut self, template: &str, arguments: &[Argument], inner: &[TypeId]) -> Option<String> {
        let names = [(); 3].map(|()| Argument::Text(self.name()));
        let meant = |letter: u8| match letter {
            b'a'..=b'c' => names[usize::from(letter - b'a')].clone(),
            _ => arguments[usize::from(letter - b'0')].clone(),
        };
        let mut pieces = template.split('$');
        let mut text = pieces.next()?.to_owned();
        for piece in pieces {
            let applied = piece[1..].strip_prefix('<').and_then(|it| it.split_once('>'));
            let (letters, rest) = applied.unwrap_or(("", &piece[1..]));
            let given = Vec::from_iter(letters.bytes().filter(|&it| it != b',').map(meant));
            text += &match piece.as_bytes()[0] {
                b'S' => self.sort(*inner.first()?)?,
                letter => self.apply(&meant(letter), &given)?,
            };
            text += rest;
        }
        Some(text)
    }

    /// Each variable that is among `names` has the same value in both states.
    fn frame(&mut self, names: &Argument, states: [&Argument; 2]) -> Option<String> {
        let (s, t) = (self.apply(states[0], &[])?, self.apply(states[1], &[])?);
        let mut parts = Vec::new();
        for at in 0..self.terms.variables().len() {
            let [old, new] = [&s, &t].map(|state| format!("(field{at} {state})"));
            parts.push(if self.theory.declarations()[at].kind == Kind::Family {
                let j = self.name();
                let named =
                    self.apply(names, &[Argument::Text(format!("(element (slot {at}) {j})"))])?;
                format!(
                    "(forall (({j} Int)) (=> {named} (= (select {new} {j}) (select {old} {j}))))"
                )
            } else {
                let named = self.apply(names, &[Argument::Text(format!("(slot {at})"))])?;
                format!("(=> {named} (= {new} {old}))")
            });
        }
        (!parts.is_empty()).then(|| format!("(and {})", parts.join(" ")))
    }
}
