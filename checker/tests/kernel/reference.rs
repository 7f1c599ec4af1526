//! The kernel's substitution and its computing rules, against naive versions on random input.

use fastrand::Rng;
use num_bigint::BigInt;
use rgcert_checker::rules::{Cache, Rule, Sequent, Statement, infer};
use rgcert_checker::{Fault, Term, TermId, Terms, Type, TypeId, trusted};

#[derive(Clone, Debug, PartialEq)]
enum Ty {
    Int,
    Param,
    Fun(Box<Ty>, Box<Ty>),
}

/// A plain tree with named variables. No two binders of a tree under reduction share a name.
#[derive(Clone, Debug)]
enum Tree {
    Var(String, Ty),
    App(Box<Tree>, Box<Tree>),
    Lam(String, Ty, Box<Tree>),
}

fn fun(from: Ty, to: Ty) -> Ty {
    Ty::Fun(from.into(), to.into())
}

impl Ty {
    fn random(rng: &mut Rng, depth: u32) -> Ty {
        match rng.u32(..if depth == 0 { 2 } else { 3 }) {
            0 => Ty::Int,
            1 => Ty::Param,
            _ => fun(Ty::random(rng, depth - 1), Ty::random(rng, depth - 1)),
        }
    }

    fn with(&self, param: &Ty) -> Ty {
        match self {
            Ty::Int => Ty::Int,
            Ty::Param => param.clone(),
            Ty::Fun(from, to) => fun(from.with(param), to.with(param)),
        }
    }

    fn stored(&self, terms: &mut Terms) -> TypeId {
        let shape = match self {
            Ty::Int => Type::Int,
            Ty::Param => Type::Param(0),
            Ty::Fun(from, to) => Type::Fun(from.stored(terms), to.stored(terms)),
        };
        terms.types.make(shape).unwrap()
    }
}

impl Tree {
    /// It is full of redexes.
    fn random(rng: &mut Rng, ty: &Ty, scope: &[(String, Ty)], depth: u32) -> Tree {
        let bound: Vec<_> = scope.iter().filter(|variable| variable.1 == *ty).collect();
        match ty {
            Ty::Fun(from, to) if depth > 0 && rng.u32(..3) > 0 => {
                let variable = (format!("b{}", rng.u64(..)), (**from).clone());
                let scope = [scope, std::slice::from_ref(&variable)].concat();
                Tree::Lam(variable.0, variable.1, Tree::random(rng, to, &scope, depth - 1).into())
            }
            _ if depth > 0 && rng.u32(..5) > 0 => {
                let from = Ty::random(rng, 1);
                let function = Tree::random(rng, &fun(from.clone(), ty.clone()), scope, depth - 1);
                Tree::App(function.into(), Tree::random(rng, &from, scope, depth - 1).into())
            }
            _ if !bound.is_empty() && rng.u32(..4) > 0 => {
                Tree::Var(rng.choice(bound).unwrap().0.clone(), ty.clone())
            }
            _ => Tree::Var(format!("f{} {ty:?}", rng.u32(..2)), ty.clone()),
        }
    }

    /// Simultaneous. Every binder gets a new name, so nothing is captured.
    fn replace(&self, rng: &mut Rng, param: &Ty, pairs: &[(String, Tree)]) -> Tree {
        match self {
            Tree::Var(name, ty) => match pairs.iter().rfind(|pair| pair.0 == *name) {
                Some(pair) => pair.1.clone(),
                None => Tree::Var(name.clone(), ty.with(param)),
            },
            Tree::App(f, x) => {
                Tree::App(f.replace(rng, param, pairs).into(), x.replace(rng, param, pairs).into())
            }
            Tree::Lam(name, ty, body) => {
                let new = format!("b{}", rng.u64(..));
                let renamed = (name.clone(), Tree::Var(new.clone(), ty.with(param)));
                let body = body.replace(rng, param, &[pairs, &[renamed]].concat());
                Tree::Lam(new, ty.with(param), body.into())
            }
        }
    }

    fn variables(&self) -> Vec<(String, Ty)> {
        match self {
            Tree::Var(name, ty) => vec![(name.clone(), ty.clone())],
            Tree::App(f, x) => [f.variables(), x.variables()].concat(),
            Tree::Lam(name, _, body) => {
                body.variables().into_iter().filter(|it| it.0 != *name).collect()
            }
        }
    }

    fn normal(&self, rng: &mut Rng) -> Tree {
        match self {
            Tree::Var(..) => self.clone(),
            Tree::App(f, x) => match (f.normal(rng), x.normal(rng)) {
                (Tree::Lam(name, _, body), x) => {
                    body.replace(rng, &Ty::Param, &[(name, x)]).normal(rng)
                }
                (f, x) => Tree::App(f.into(), x.into()),
            },
            Tree::Lam(name, ty, body) => match body.normal(rng) {
                Tree::App(f, x)
                    if matches!(&*x, Tree::Var(it, _) if it == name)
                        && f.variables().iter().all(|it| it.0 != *name) =>
                {
                    *f
                }
                body => Tree::Lam(name.clone(), ty.clone(), body.into()),
            },
        }
    }

    /// The part at the end of the path, and the tree with `other` in its place.
    fn swapped(&self, path: u32, other: &Tree) -> Option<(Tree, Tree)> {
        let below = |part: &Tree| part.swapped(path / 2, other).map(|it| (it.0, Box::new(it.1)));
        match (self, path % 2) {
            _ if path == 1 => Some((self.clone(), other.clone())),
            (Tree::App(f, x), 0) => below(f).map(|(part, f)| (part, Tree::App(f, x.clone()))),
            (Tree::App(f, x), 1) => below(x).map(|(part, x)| (part, Tree::App(f.clone(), x))),
            (Tree::Lam(name, ty, body), 0) => {
                below(body).map(|(part, body)| (part, Tree::Lam(name.clone(), ty.clone(), body)))
            }
            _ => None,
        }
    }

    fn ty(&self) -> Ty {
        match self {
            Tree::Var(_, ty) => ty.clone(),
            Tree::Lam(_, from, body) => fun(from.clone(), body.ty()),
            Tree::App(f, _) => match f.ty() {
                Ty::Fun(_, to) => *to,
                other => panic!("{other:?} is applied"),
            },
        }
    }

    fn stored(&self, terms: &mut Terms, binders: &[&str]) -> TermId {
        match self {
            Tree::Var(name, ty) => match (ty.stored(terms), index_of(name, binders)) {
                (ty, Some(index)) => terms.bound(index, ty),
                (ty, None) => terms.free(name, ty),
            },
            Tree::App(f, x) => {
                let (f, x) = (f.stored(terms, binders), x.stored(terms, binders));
                terms.apply(f, x)
            }
            Tree::Lam(name, ty, body) => {
                let (ty, body) =
                    (ty.stored(terms), body.stored(terms, &[binders, &[name]].concat()));
                terms.lambda(ty, body)
            }
        }
        .unwrap()
    }

    /// Only reads terms from the store, so that none of the kernel's reducing is relied on.
    fn is(&self, terms: &mut Terms, id: TermId, binders: &[&str]) -> bool {
        match (self, terms.get(id)) {
            (Tree::Var(name, ty), Term::Bound(index, found)) => {
                index_of(name, binders) == Some(index) && ty.stored(terms) == found
            }
            (Tree::Var(name, ty), Term::Free(_, found)) => {
                ty.stored(terms) == found && terms.name(id) == Some(name)
            }
            (Tree::App(f, x), Term::App(g, y)) => {
                f.is(terms, g, binders) && x.is(terms, y, binders)
            }
            (Tree::Lam(name, ty, body), Term::Lam(found, inner)) => {
                ty.stored(terms) == found && body.is(terms, inner, &[binders, &[name]].concat())
            }
            _ => false,
        }
    }
}

fn index_of(name: &str, binders: &[&str]) -> Option<u32> {
    binders.iter().rev().position(|binder| *binder == name).map(|index| index as u32)
}

#[test]
fn reduction_substitution_and_binding_agree_with_named_trees() {
    let (rng, terms) = (&mut Rng::with_seed(1), &mut Terms::default());
    for round in 0..400 {
        let ty = Ty::random(rng, 2);
        let tree = Tree::random(rng, &ty, &[], 3 + round % 5);
        let (id, normal) = (tree.stored(terms, &[]), tree.normal(rng));
        assert!(normal.is(terms, id, &[]), "{tree:?}");
        assert_eq!((normal.stored(terms, &[]), terms.type_of(id)), (id, ty.stored(terms)));

        let (param, mut trees, mut ids) = (Ty::random(rng, 1), Vec::new(), Vec::new());
        for (name, ty) in normal.variables() {
            let variable = Tree::Var(name.clone(), ty.clone()).stored(terms, &[]);
            let bound = terms.bind(variable, id).unwrap();
            let expected = Tree::Lam(name.clone(), ty.clone(), normal.clone().into());
            assert!(expected.normal(rng).is(terms, bound, &[]), "{expected:?}");
            if ids.len() < 3 && rng.bool() && trees.iter().all(|(it, _)| *it != name) {
                let replacement = Tree::random(rng, &ty.with(&param), &[], 2);
                ids.push((variable, replacement.stored(terms, &[])));
                trees.push((name, replacement));
            }
        }
        let types = [(Ty::Param.stored(terms), param.stored(terms))];
        let found = terms.substitute(id, &types, &ids).unwrap();
        let expected = normal.replace(rng, &param, &trees).normal(rng);
        assert!(expected.is(terms, found, &[]), "{normal:?} with {param:?} and {trees:?}");
    }
}

#[test]
fn each_instance_of_a_prepared_law_agrees_with_named_trees() {
    let (rng, terms) = (&mut Rng::with_seed(3), &mut Terms::default());
    let cache = &mut Cache::default();
    for fact in 0..150 {
        let sides = [(); 2].map(|()| Tree::random(rng, &Ty::Int, &[], 3 + fact % 4).normal(rng));
        let mut variables: Vec<_> = sides.iter().flat_map(Tree::variables).collect();
        variables.sort_by(|a, b| a.0.cmp(&b.0));
        variables.dedup();
        let stored = |(name, ty): &(String, Ty)| Tree::Var(name.clone(), ty.clone());
        let law = Statement {
            type_params: vec![Ty::Param.stored(terms)],
            params: variables.iter().map(|it| stored(it).stored(terms, &[])).collect(),
            premises: vec![sides[0].stored(terms, &[])],
            conclusion: sides[1].stored(terms, &[]),
        };
        // There are few types to choose from, so some instances are at one that was used before.
        for _ in 0..4 {
            let param = Ty::random(rng, 1);
            let replacement = |(name, ty): &(String, Ty)| {
                (name.clone(), Tree::random(rng, &ty.with(&param), &[], 2))
            };
            let trees: Vec<_> = variables.iter().map(replacement).collect();
            let [premise, expected] = [0, 1].map(|at| sides[at].replace(rng, &param, &trees));
            let arguments = trees.iter().map(|it| it.1.stored(terms, &[])).collect();
            let rule = Rule::Law(fact, [param.stored(terms)][..].into(), arguments, [0][..].into());
            let [right, wrong] = [premise, Tree::Var("other".into(), Ty::Int)].map(|given| {
                let given = Sequent {
                    assumptions: Default::default(),
                    conclusion: given.stored(terms, &[]),
                };
                infer(terms, cache, &rule, &[given], |_| &law).map(|it| it.conclusion)
            });
            assert!(expected.normal(rng).is(terms, right.unwrap(), &[]), "{sides:?} {trees:?}");
            assert_eq!(wrong, Err(Fault::PremiseMismatch(0)));
        }
    }
}

#[test]
fn exchanging_agrees_with_named_trees() {
    let (rng, terms, mut verdicts) = (&mut Rng::with_seed(5), &mut Terms::default(), [0, 0]);
    for round in 0..300 {
        let tree = Tree::random(rng, &fun(Ty::Int, Ty::Int), &[], 4 + round % 4).normal(rng);
        let id = tree.stored(terms, &[]);
        for path in 1..128 {
            let Some((part, _)) = tree.swapped(path, &tree) else {
                assert_eq!(terms.exchange(id, path, [id, id]), Err(Fault::NoSideAtPath));
                continue;
            };
            // Stored alone, the part has free variables for those that the tree binds.
            let (other, is_closed) = (
                Tree::random(rng, &part.ty(), &[], 2),
                part.variables().iter().all(|it| it.0.starts_with('f')),
            );
            let mut sides = [&part, &other].map(|it| it.stored(terms, &[]));
            rng.shuffle(&mut sides);
            match terms.exchange(id, path, sides) {
                Ok(found) => {
                    let expected = tree.swapped(path, &other).unwrap().1.normal(rng);
                    assert!(is_closed && expected.is(terms, found, &[]), "{tree:?} at {path:b}");
                }
                Err(fault) => assert_eq!((fault, is_closed), (Fault::NoSideAtPath, false)),
            }
            verdicts[usize::from(is_closed)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

/// The constant, then the coefficients of `x`, `y` and the atom `x * y`.
type Coefficients = [BigInt; 4];

fn random_sum(rng: &mut Rng, terms: &mut Terms, depth: u32) -> (TermId, Coefficients) {
    let unit = |at, value: u128| std::array::from_fn(|it| (u128::from(it == at) * value).into());
    let [x, y] = ["x", "y"].map(|name| terms.free(name, TypeId::INT).unwrap());
    let number = if rng.bool() { rng.u128(..4) } else { rng.u128(..) };
    let numeral = terms.number(number.into()).unwrap();
    if depth == 0 {
        let atom = terms.call("times", &[x, y], TypeId::INT).unwrap();
        let at = rng.usize(..4);
        return ([numeral, x, y, atom][at], unit(at, if at == 0 { number } else { 1 }));
    }
    let ((a, left), (b, right)) =
        (random_sum(rng, terms, depth - 1), random_sum(rng, terms, depth - 1));
    let (name, operands, factors): (_, &[_], [BigInt; 2]) = match rng.u32(..5) {
        0 => ("plus", &[a, b], [1.into(), 1.into()]),
        1 => ("minus", &[a, b], [1.into(), (-1).into()]),
        2 => ("negate", &[a], [(-1).into(), 0.into()]),
        3 => ("times", &[numeral, a], [number.into(), 0.into()]),
        _ => ("times", &[a, numeral], [number.into(), 0.into()]),
    };
    let sum = std::array::from_fn(|at| &factors[0] * &left[at] + &factors[1] * &right[at]);
    (terms.call(name, operands, TypeId::INT).unwrap(), sum)
}

/// A term with these coefficients.
fn spelled(terms: &mut Terms, coefficients: &Coefficients) -> TermId {
    let [x, y] = ["x", "y"].map(|name| terms.free(name, TypeId::INT).unwrap());
    let [mut sum, one] = [0_u8, 1].map(|number| terms.number(number.into()).unwrap());
    let atom = terms.call("times", &[x, y], TypeId::INT).unwrap();
    for (factor, unit) in coefficients.iter().zip([one, x, y, atom]) {
        let size = terms.number(factor.magnitude().clone()).unwrap();
        let part = terms.call("times", &[size, unit], TypeId::INT).unwrap();
        let sign = if *factor < BigInt::ZERO { "minus" } else { "plus" };
        sum = terms.call(sign, &[sum, part], TypeId::INT).unwrap();
    }
    sum
}

#[test]
fn the_linear_rule_agrees_with_adding_coefficients() {
    let (rng, terms) = (&mut Rng::with_seed(2), &mut trusted::load().0);
    let mut verdicts = [0, 0];
    for _ in 0..300 {
        let (mut total, mut sides) = (Coefficients::default(), Vec::new());
        for _ in 0..rng.u32(1..4) {
            let ((a, small), (b, large)) = (random_sum(rng, terms, 2), random_sum(rng, terms, 3));
            let factor = rng.u64(..5);
            (0..4).for_each(|at| total[at] += factor * (&large[at] - &small[at]));
            sides.push((factor, a, b));
        }
        // One more inequality leaves just this, which is at or beside a contradiction.
        let left = [rng.i32(-2..2), 0, 0, 0].map(|it| it + i32::from(rng.u32(..8) == 0));
        let last = std::array::from_fn(|at| left[at] - &total[at]);
        sides.push((1, spelled(terms, &Coefficients::default()), spelled(terms, &last)));

        let premise = |&(_, a, b): &(u64, TermId, TermId)| Sequent {
            assumptions: Default::default(),
            conclusion: terms.call("less_eq", &[a, b], TypeId::BOOL).unwrap(),
        };
        let premises: Vec<_> = sides.iter().map(premise).collect();
        let rule =
            Rule::Linear(Vec::from_iter(sides.iter().map(|side| (side.0.to_string(), 0))).into());
        let found = infer(terms, &mut Cache::default(), &rule, &premises, |_| unreachable!());
        let contradictory = left[0] < 0 && left[1..] == [0; 3];
        assert_eq!(found.err(), (!contradictory).then_some(Fault::NoContradiction));
        verdicts[usize::from(contradictory)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}
