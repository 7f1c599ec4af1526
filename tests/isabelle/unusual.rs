//! Certificates that the checker accepts and that are hard on the exporter.

use crate::draft::{Draft, note};
use fastrand::Rng;
use rgcert_checker::certificate::{Certificate, Kind, Notes, Proof};
use rgcert_checker::rules::Rule;
use rgcert_checker::{Term, TermId, Type, TypeId, declared};

const BOOL: TypeId = TypeId::BOOL;
const INT: TypeId = TypeId::INT;
const CMD: TypeId = TypeId::CMD;

/// Keywords, constants, facts, what a record or a definition brings with it, and odd spellings.
const NAMES: &str = "o O in of let case ALL Un end theorem next is ML sorry term value length inv \
    set Suc hd Nil r r_def s t x x_update x_var more make fields state read read_def rg_seq nil eq \
    id_X dom truth refl this assms thesis calculation that h1 step1 result _ _x x_ x__ é e σ σ₁ ₁x \
    Λ 变量 ı ℕ 𝔸 Main local Slot True fun prop any type dummy itself uu xa intro axioms simps exI \
    plain_slot family_slot slots rg_slots Element select Rep_state_ext state_ext_Tuple_Iso \
    abbreviate rg_kept some_state";
const TEXT: &str = "*) ML ‹error \"escaped\"› (* \\<close> \" @{thm x} \\<^bad \n\u{202e} ../../x";

fn names() -> Vec<&'static str> {
    NAMES.split(' ').filter(|name| rgcert_checker::names::is_name(name)).collect()
}

fn reflexivity(draft: &mut Draft, name: &str, term: TermId) {
    let node = draft.law("equal-refl", &[term], &[]);
    draft.theorem(name, &[], node);
}

fn variable_or_family(number: usize) -> Kind {
    if number.is_multiple_of(2) { Kind::Variable } else { Kind::Family }
}

/// Each name as a declaration of one kind, a parameter, a bound variable, a premise and a theorem.
pub fn hostile_names(theory: &str, shift: usize) -> Certificate {
    let mut draft = Draft::new();
    let (zero, set) = (draft.number("0"), draft.ty(Type::Set(INT)));
    let array = draft.ty(Type::Array(set));
    for (at, name) in (shift..).zip(names()) {
        match at % 3 {
            0 => draft.declare(name, [INT, BOOL, set, array][at % 4], variable_or_family(at / 12)),
            1 => draft.declare(name, INT, Kind::Constant),
            _ => draft.declare(name, INT, Kind::Definition(zero)),
        };
    }
    draft.restate_declared();
    for (at, name) in (0..).zip(names()).skip(shift).step_by(3) {
        let (param, bound) = (draft.free(name, INT), draft.free("bound", INT));
        let declared = draft.terms.declared(at).unwrap();
        let parts = [[param, bound], [declared; 2]].map(|it| draft.call("equal", &it, BOOL));
        let body = draft.call("or", &parts, BOOL);
        let body = draft.terms.bind(bound, body).unwrap();
        draft.terms.name_binder(body, name);
        let premise = draft.call("exists", &[body], BOOL);
        let (assumed, truth) = (draft.node(Rule::Assume(premise)), draft.law("truth", &[], &[]));
        let both = draft.law("and-intro", &[premise, draft.conclusion(truth)], &[assumed, truth]);
        *draft.theorem(name, &[premise], both) = Notes {
            assumptions: vec![name.into()],
            steps: vec![note(both, TEXT)],
            subproofs: vec![note(truth, if at % 2 == 0 { TEXT } else { name })],
            provisos: vec![note(assumed, TEXT)],
            place: None,
        };
    }
    reflexivity(&mut draft, "1-2.3", zero);
    draft.certificate(theory)
}

/// Every fact about a state of these variables and families, whose types are drawn at random.
fn state(theory: &str, variables: impl IntoIterator<Item = (String, Kind)>) -> Certificate {
    let (mut draft, mut rng) = (Draft::new(), Rng::with_seed(1));
    for (name, kind) in variables {
        let mut ty = rng.choice([INT, BOOL]).unwrap();
        while rng.u8(..3) == 0 {
            ty = draft.ty(if rng.bool() { Type::Set(ty) } else { Type::Array(ty) });
        }
        let variable = draft.declare(&name, ty, kind);
        if rng.u8(..8) == 0 {
            reflexivity(&mut draft, &name, variable);
        }
    }
    draft.restate_declared();
    draft.certificate(theory)
}

/// The least states, one of several records in which each hostile name is a variable, and one of
/// three levels, with a record of one field on each of the lower two.
pub fn states() -> [Certificate; 4] {
    let parts = ["state_part1", "state_part2_ext", "Abs_state_part1_ext", "state_part1_fields"];
    let names = names().into_iter().chain(parts).map(String::from);
    [
        state("One_Variable", [("s".into(), Kind::Variable)]),
        state("One_Family", [("j".into(), Kind::Family)]),
        state("state_part1", names.zip((0..).map(variable_or_family))),
        state("Three_Levels", (0..257).map(|at| (format!("v{at}"), variable_or_family(at)))),
    ]
}

/// An instance of the constant, with types for the parameters that `result` leaves open.
fn instance(
    draft: &mut Draft,
    name: &str,
    mut chosen: Vec<(TypeId, TypeId)>,
    open: TypeId,
) -> TermId {
    for shape in (0..8).flat_map(|number| [Type::Param(number), Type::ValueParam(number)]) {
        let param = draft.ty(shape);
        chosen.push((param, if draft.terms.types.admits(param, open) { open } else { INT }));
    }
    let scheme = draft.terms.scheme(name).unwrap();
    let ty = draft.terms.types.substitute(scheme, &chosen).unwrap();
    draft.terms.builtin(name, ty).unwrap()
}

/// Each constant alone and applied to bound variables, where nothing else tells its type.
pub fn every_constant() -> Certificate {
    let mut draft = Draft::new();
    let open = draft.ty(Type::ValueParam(0));
    for name in draft.terms.builtin_names().to_vec() {
        let mut term = instance(&mut draft, name, vec![], open);
        let bare = draft.law("equal-refl", &[term], &[]);
        let mut variables = Vec::new();
        while let Type::Fun(from, _) = draft.terms.types.get(draft.terms.type_of(term)) {
            variables.push(draft.free(&format!("v{}", variables.len()), from));
            term = draft.terms.apply(term, variables[variables.len() - 1]).unwrap();
        }
        let applied = draft.law("equal-refl", &[term], &[]);
        let applied =
            variables.iter().rfold(applied, |node, &it| draft.node(Rule::Generalise(it, node)));
        let both = [bare, applied].map(|node| draft.conclusion(node));
        let both = draft.law("and-intro", &both, &[bare, applied]);
        draft.theorem(name, &[], both);
    }
    // Definitions whose types say nothing of the commands and states inside them.
    for (name, constant) in [("about_commands", "magic"), ("about_states", "univ")] {
        let constant = instance(&mut draft, constant, vec![], INT);
        let body = draft.call("equal", &[constant, constant], BOOL);
        draft.declare(name, BOOL, Kind::Definition(body));
    }
    draft.declare("program", CMD, Kind::Constant);
    draft.restate_declared();
    draft.certificate("Constants")
}

/// The name of a variable or of an element, or its value in a state that nothing else mentions.
fn about_the_state(
    draft: &mut Draft,
    rng: &mut Rng,
    ty: TypeId,
    depth: u32,
    bound: &[TermId],
) -> Option<TermId> {
    if ty == TypeId::VAR {
        let slot = declared::slot(&mut draft.terms, rng.usize(..4)).unwrap();
        let index = random_term(draft, rng, INT, 0, bound);
        return Some(if rng.bool() { slot } else { draft.call("element", &[slot, index], ty) });
    }
    let reader = draft.ty(Type::Fun(TypeId::STATE, ty));
    let mut variables = draft.terms.variables().iter().copied();
    let variable = variables.find(|&it| draft.terms.type_of(it) == reader)?;
    let state = random_term(draft, rng, TypeId::STATE, depth.saturating_sub(1), bound);
    Some(draft.terms.apply(variable, state).unwrap())
}

fn random_term(
    draft: &mut Draft,
    rng: &mut Rng,
    ty: TypeId,
    depth: u32,
    bound: &[TermId],
) -> TermId {
    if rng.u8(..3) == 0
        && let Some(term) = about_the_state(draft, rng, ty, depth, bound)
    {
        return term;
    }
    let mut fitting = bound.iter().filter(|&&variable| draft.terms.type_of(variable) == ty);
    if let Some(&variable) = fitting.next_back().filter(|_| depth == 0 || rng.u8(..4) == 0) {
        return variable;
    }
    if let (Type::Fun(from, to), true) = (draft.terms.types.get(ty), rng.bool()) {
        let variable = draft.free(&format!("b{}", bound.len()), from);
        let body = random_term(draft, rng, to, depth, &[bound, &[variable]].concat());
        return draft.terms.bind(variable, body).unwrap();
    }
    if ty == INT && (depth == 0 || rng.u8(..4) == 0) {
        return draft.number(&rng.u8(..4).to_string());
    }
    let mut heads = Vec::new();
    for &name in draft.terms.builtin_names() {
        let mut result = draft.terms.scheme(name).unwrap();
        for arity in 0..if depth == 0 { 1 } else { 5 } {
            let mut chosen = Vec::new();
            if draft.terms.types.matches(result, ty, &mut chosen) {
                heads.push((name, arity, chosen));
            }
            let Type::Fun(_, to) = draft.terms.types.get(result) else { break };
            result = to;
        }
    }
    let Some((name, arity, chosen)) = rng.choice(heads) else {
        return draft.free(&format!("p{}", rng.u32(..)), ty);
    };
    let open = [INT, BOOL, CMD, TypeId::STATE, draft.ty(Type::Param(2)), draft.ty(Type::Set(INT))];
    let mut term = instance(draft, name, chosen, rng.choice(open).unwrap());
    for _ in 0..arity {
        let Type::Fun(from, _) = draft.terms.types.get(draft.terms.type_of(term)) else { break };
        let argument = random_term(draft, rng, from, depth - 1, bound);
        term = draft.terms.apply(term, argument).unwrap();
    }
    term
}

/// Statements that must parse back to themselves.
pub fn random_statements(seed: u64) -> Certificate {
    let (mut draft, mut rng) = (Draft::new(), Rng::with_seed(seed));
    draft.declare("x", INT, Kind::Variable);
    draft.declare("m", INT, Kind::Family);
    draft.declare("b", BOOL, Kind::Variable);
    for number in 0..120 {
        let ty = [BOOL, CMD, INT, TypeId::REL][number % 4];
        let term = random_term(&mut draft, &mut rng, ty, 3, &[]);
        reflexivity(&mut draft, &format!("t{number}"), term);
    }
    // Long enough to be written in pieces.
    for (name, mut term, element) in [
        ("and", draft.free("p", BOOL), draft.free("q", BOOL)),
        ("seq", draft.free("c", CMD), draft.free("d", CMD)),
        ("insert", instance(&mut draft, "empty", vec![], INT), draft.number("1")),
    ] {
        for _ in 0..70 {
            term = draft.call(name, &[element, term], draft.terms.type_of(term));
        }
        reflexivity(&mut draft, name, term);
    }
    draft.certificate("Statements")
}

/// Any closed part of a formula for any other term, even a `λ` that is then applied.
pub fn random_rewrites(seed: u64) -> Certificate {
    let (mut draft, mut rng) = (Draft::new(), Rng::with_seed(seed));
    draft.declare("x", INT, Kind::Variable);
    for number in 0..80 {
        let mut formula = random_term(&mut draft, &mut rng, BOOL, 3, &[]);
        let (mut premises, mut paths) = (vec![formula], Vec::new());
        for _ in 0..number % 4 {
            let (path, part) = random_place(&draft, &mut rng, formula);
            let ty = draft.terms.type_of(part);
            let mut sides = [part, random_term(&mut draft, &mut rng, ty, 1, &[])];
            rng.shuffle(&mut sides);
            formula = draft.terms.exchange(formula, path, sides).unwrap();
            premises.push(draft.call("equal", &sides, BOOL));
            paths.push(path);
        }
        let nodes = premises.iter().map(|&premise| draft.node(Rule::Assume(premise))).collect();
        let rewritten = draft.node(Rule::Rewrite(paths.into(), nodes));
        draft.theorem(&format!("t{number}"), &premises, rewritten);
    }
    draft.certificate("Rewrites")
}

/// A closed part, and the path to it.
fn random_place(draft: &Draft, rng: &mut Rng, mut term: TermId) -> (u32, TermId) {
    let (mut places, mut turns) = (vec![(1, term)], 0);
    for depth in 0..8 {
        (term, turns) = match draft.terms.get(term) {
            Term::App(_, argument) if rng.bool() => (argument, turns | 1 << depth),
            Term::App(part, _) | Term::Lam(_, part) => (part, turns),
            _ => break,
        };
        places.extend(draft.terms.is_closed(term).then_some((turns | 2 << depth, term)));
    }
    rng.choice(places).unwrap()
}

fn random_sum(draft: &mut Draft, rng: &mut Rng, depth: u32) -> TermId {
    let mut part = || random_sum(draft, rng, depth - 1);
    if depth > 0 {
        let (a, b) = (part(), part());
        return match rng.u8(..8) {
            0 => draft.call("negate", &[a], INT),
            1 => draft.call("minus", &[a, a], INT),
            2 => draft.call("div", &[a, b], INT),
            3 | 4 => draft.call("times", &[a, b], INT),
            5 => draft.call("minus", &[a, b], INT),
            6 => draft.call("plus", &[a, b], INT),
            _ => a,
        };
    }
    let leaves = ["0", "1", "2", "7", "340282366920938463463374607431768211457", "x", "y", "z"];
    let leaf = rng.choice(leaves).unwrap();
    if leaf.starts_with(char::is_numeric) { draft.number(leaf) } else { draft.free(leaf, INT) }
}

/// `a ≤ b` contradicts `m * b + k ≤ a * m`, however `a` and `b` are built.
pub fn random_sums(seed: u64) -> Certificate {
    let (mut draft, mut rng) = (Draft::new(), Rng::with_seed(seed));
    for number in 0..120 {
        let [a, b] = [3, number % 3].map(|depth| random_sum(&mut draft, &mut rng, depth));
        let factor = rng.choice(["0", "1", "003", "18446744073709551617"]).unwrap();
        let (m, k) = (draft.number(factor), draft.number(&rng.u8(1..3).to_string()));
        let [left, right] = [[m, b], [a, m]].map(|it| draft.call("times", &it, INT));
        let left = draft.call("plus", &[left, k], INT);
        let premises = [[a, b], [left, right]].map(|it| draft.call("less_eq", &it, BOOL));
        let [first, second] = premises.map(|premise| draft.node(Rule::Assume(premise)));
        let summands = vec![(factor.into(), first), ("1".into(), second), ("0".into(), second)];
        let absurd = draft.node(Rule::Linear(summands.into()));
        draft.theorem(&format!("t{number}"), &premises, absurd);
    }
    draft.certificate("Sums")
}

/// Calculations in every direction, and notes that Isar cannot follow as they stand.
pub fn calculations() -> Certificate {
    let mut draft = Draft::new();
    let [a, b, c] = ["a", "b", "c"].map(|name| draft.free(name, CMD));
    let [x, y] = ["x", "y"].map(|name| draft.free(name, INT));
    // Two commands that only the checker tells apart.
    let [above, below] = [("greater", [x, y]), ("less", [y, x])].map(|(relation, operands)| {
        let (formula, state) =
            (draft.call(relation, &operands, BOOL), draft.free("s", TypeId::STATE));
        let states = draft.terms.bind(state, formula).unwrap();
        draft.call("test", &[states], CMD)
    });
    for (name, links) in [
        ("forwards", [("refines", a, b), ("equal", b, c)]),
        ("backwards", [("refines", b, a), ("refines", c, b)]),
        ("flipped", [("equal", a, b), ("refines", c, b)]),
        ("equations", [("equal", b, a), ("equal", b, c)]),
        ("circular", [("refines", a, b), ("refines", b, a)]),
        ("stuck", [("refines", a, a), ("refines", a, b)]),
        ("alike", [("equal", above, below), ("refines", below, c)]),
        ("apart", [("refines", a, b), ("refines", c, b)]),
    ] {
        let premises =
            links.map(|(relation, left, right)| draft.call(relation, &[left, right], BOOL));
        let steps = premises.map(|premise| draft.node(Rule::Assume(premise)));
        let both = draft.law("and-intro", &premises, &steps);
        draft.theorem(name, &premises, both).steps = steps.map(|it| note(it, name)).into();
    }

    // A step about a parameter is generalised over it, while a premise still mentions it.
    let premise = draft.call("refines", &[a, b], BOOL);
    let step = draft.law("refine-refl", &[a], &[]);
    let all = draft.node(Rule::Generalise(a, step));
    let parts = [all, step].map(|node| draft.conclusion(node));
    let both = draft.law("and-intro", &parts, &[all, step]);
    let notes = draft.theorem("captured", &[premise], both);
    (notes.steps, notes.subproofs) = (vec![note(step, "refl")], vec![note(all, "all")]);

    // The proof has a variable and a type that the statement lacks; one name has two types.
    let stray = draft.ty(Type::ValueParam(9));
    let stray = draft.free("a", stray);
    let (same, kept) = (draft.law("equal-refl", &[stray], &[]), step);
    let parts = [kept, same].map(|node| draft.conclusion(node));
    let both = draft.law("and-intro", &parts, &[kept, same]);
    let left = draft.law("and-left", &parts, &[both]);
    draft.theorem("stray", &[], left).steps = vec![note(same, ""), note(both, ""), note(9999, "")];

    // The root is an implication that no node discharged.
    let implication = draft.call("implies", &[premise, premise], BOOL);
    let assumed = draft.node(Rule::Assume(implication));
    draft.theorem("undischarged", &[implication], assumed);
    let statement = &mut draft.facts.last_mut().unwrap().statement;
    statement.premises.push(premise);
    statement.conclusion = premise;

    let hole = draft.node(Rule::Hole(premise));
    draft.theorem("unproved", &[], hole);
    draft.certificate("Calculations")
}

/// The same proofs, with notes on nodes drawn at random, or with none.
pub fn with_random_notes(mut certificate: Certificate, theory: &str, count: usize) -> Certificate {
    let mut rng = Rng::with_seed(1);
    for fact in &mut certificate.facts {
        let Proof::Theorem(root) = fact.proof else { continue };
        let mut descend = |_| {
            let mut node = root;
            for _ in 0..rng.u8(..30) {
                node = *rng.choice(certificate.nodes.premises(node)).unwrap_or(&node);
            }
            note(node, TEXT)
        };
        let [steps, provisos, subproofs] =
            [2, 1, 1].map(|it| (0..it * count).map(&mut descend).collect());
        fact.notes = Notes { steps, provisos, subproofs, ..Notes::default() };
    }
    Certificate { theory: theory.into(), ..certificate }
}
