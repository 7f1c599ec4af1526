//! The theories that are reported on.

use crate::draft::{Draft, note};
use rgcert_checker::certificate::{Kind, Place};
use rgcert_checker::rules::Rule;
use rgcert_checker::{TermId, Theory, TypeId, check};
use rgcert_exporter::Templates;
use rgcert_exporter::report::{Format, render};
use std::path::Path;
use std::sync::LazyLock;

/// Each tries to leave the place where a label is put, in one format or another.
pub const LABELS: [&str; 8] = [
    "</title></style></svg><script>document.title='broken'</script><img src=x>",
    "\" onmouseover=\"x\" ' --> ]]> &lt; {{name}}",
    "}}$ \\errmessage{broken} \\input{absent} %\n\n\\end{document} ^^5c #1 & _ ~ \\",
    "(}$ \\errmessage{broken} ^^5c %\n\n\\par <b> \" '' ^^ _ ^*^* ",
    "\"]; injected [label=\"\\N",
    "*) ML \\<open>error \"broken\"\\<close> (* \"",
    "\0\u{1b}[2J\u{202e}\u{ffff}\r\u{2028}",
    "../../elsewhere 名前 😀 é",
];
pub const NAMES: [&str; 5] = ["größe", "σ₁", "名前", "сумма_x", "𝔸٣"];

pub fn source(path: &str) -> Theory {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let source = rgcert_prover::Source::decode(&path, &std::fs::read(&path).unwrap()).unwrap();
    check(rgcert_prover::certify(&source).unwrap()).unwrap()
}

/// Two calculations, and procedures with ghosts and with a lemma.
pub static EXAMPLES: LazyLock<[Theory; 4]> = LazyLock::new(|| {
    [
        "examples/remove_calculation",
        "examples/counter",
        "tests/cases/sieve_calculation",
        "tests/procedures/calls",
    ]
    .map(|it| source(&format!("{it}.rg")))
});

pub fn report(theory: &Theory, format: Format) -> String {
    render(theory, format, &Templates::default()).unwrap()
}

pub fn checked(draft: &Draft) -> Theory {
    check(draft.certificate("Draft")).unwrap()
}

pub fn refines(draft: &mut Draft, left: TermId, right: TermId) -> TermId {
    draft.call("refines", &[left, right], TypeId::BOOL)
}

/// A hostile label in every note, and a name beyond ASCII wherever one can stand.
pub fn hostile() -> Theory {
    let mut draft = Draft::new();
    let long = "long".repeat(100);
    let names = NAMES.iter().copied().chain([long.as_str()]);
    let commands: Vec<_> = names.map(|it| draft.declare(it, TypeId::CMD, Kind::Constant)).collect();
    for (number, label) in LABELS.iter().enumerate() {
        let at = |offset: usize| commands[(number + offset) % commands.len()];
        let line = [at(0), at(1), draft.free(label, TypeId::CMD), at(2)];
        let premise = refines(&mut draft, line[0], line[1]);
        let proviso = draft.node(Rule::Assume(premise));
        let subproof = draft.law("refine-refl", &[line[1]], &[]);
        let step = draft.law("refine-trans", &[line[0], line[1], line[1]], &[proviso, subproof]);
        let holes = [1, 2].map(|at| {
            let formula = refines(&mut draft, line[at], line[at + 1]);
            draft.node(Rule::Hole(formula))
        });
        let rest = draft.law("refine-trans", &line[1..], &holes);
        let with_hole = draft.law("refine-trans", &[line[0], line[1], line[3]], &[step, rest]);
        for (name, root) in [("proved", step), (long.as_str(), with_hole)] {
            let name = format!("{}-{number}.{name}", NAMES[number % NAMES.len()]);
            let notes = draft.theorem(&name, &[premise], root);
            notes.place = Some(Place { file: label.to_string(), line: 1, column: 1 });
            notes.assumptions = vec![label.to_string()];
            notes.steps = vec![note(step, label), note(holes[0], label)];
            notes.provisos = vec![note(proviso, label)];
            notes.subproofs = vec![note(subproof, label)];
        }
    }
    check(draft.certificate("Théorie_名")).unwrap()
}

/// Theorems that a formula of 2^100 symbols, one nested 19,900 deep, and one that is deep but
/// within the limits each refine themselves.
pub fn oversized() -> Theory {
    let mut draft = Draft::new();
    let c = draft.declare("c", TypeId::CMD, Kind::Constant);
    let huge = (0..100).fold(c, |half, _| draft.call("seq", &[half, half], TypeId::CMD));
    let mut nest = |depth| (0..depth).fold(c, |it, _| draft.call("fin_iter", &[it], TypeId::CMD));
    for (name, command) in [("huge", huge), ("deep", nest(19_900)), ("shown", nest(450))] {
        draft.declare(name, TypeId::CMD, Kind::Definition(command));
        let node = draft.law("refine-refl", &[command], &[]);
        let root = draft.law("refine-trans", &[command; 3], &[node, node]);
        let notes = draft.theorem(name, &[], root);
        notes.steps = vec![note(node, "by one"), note(root, "by another")];
        notes.provisos = vec![note(node, "a proviso")];
    }
    checked(&draft)
}
