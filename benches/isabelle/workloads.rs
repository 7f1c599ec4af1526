//! Sources that grow in one respect.

pub struct Workload {
    pub name: &'static str,
    pub source: fn(usize) -> String,
    /// It is measured at 1, for the start-up, at this size, and at ten times this size.
    pub size: usize,
}

pub const WORKLOADS: [Workload; 3] = [
    Workload { name: "theorems", source: theorems, size: 20 },
    Workload { name: "steps", source: steps, size: 50 },
    Workload { name: "variables", source: variables, size: 50 },
];

fn theorems(count: usize) -> String {
    let theorem = |limit| {
        format!(
            "def above{limit} = y' > {limit}\n\
             theorem t{limit}: rely (x' ≥ x ∧ y' = y) ⋒ y:[above{limit}] ≽ y := {limit} + 1\n  \
             by local-expr-assign\n"
        )
    };
    format!("theory Theorems\nvar x, y : int\n{}", String::from_iter((1..=count).map(theorem)))
}

/// One calculation, with a proviso for each step.
fn steps(count: usize) -> String {
    let line = |limit| format!("rely (x' = x) ⋒ y:[y' ≥ x + {limit}]");
    let steps = (1..=count).map(|limit| format!("≽ by spec-strengthen\n{}\n", line(limit)));
    let (first, last, steps) = (line(0), line(count), String::from_iter(steps));
    format!(
        "theory Steps\nvar x, y : int\ntheorem t: {first} ≽ {last}\nproof {first}\n{steps}qed\n"
    )
}

/// Every fourth is a family. The theorems need each kind of fact about the state.
fn variables(count: usize) -> String {
    let declare = |at| format!("var v{at}{} : int\n", if at % 4 == 3 { "[int]" } else { "" });
    let kept = String::from_iter((0..count).map(|at| format!(" ∧ v{at}' = v{at}")));
    format!(
        "theory Variables\nvar x : int\n{}def quiet = x' = x{kept}\n\
         theorem copy: rely quiet ⋒ x:[x' = v0] ≽ x := v0 by local-expr-assign\n\
         theorem still: quiet ⊆ id by logic\n\
         theorem framed: id_on(compl({{x}})) ∩ (x' = x) ⊆ id by logic\n\
         theorem possible: true ⊆ dom(x' = x + 1) by logic\n",
        String::from_iter((0..count).map(declare))
    )
}
