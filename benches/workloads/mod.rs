//! Sources that grow in one respect.

pub struct Workload {
    pub name: &'static str,
    pub source: fn(usize) -> String,
    /// The least size, which measures start-up, then two of which one is ten times the other.
    pub sizes: [usize; 3],
}

/// How much more the large size costs than the small one, without start-up. The least size is not
/// start-up alone, so start-up is where the line through the first two measurements meets size 0.
pub fn net_growth(sizes: [usize; 3], [least, small, large]: [f64; 3]) -> f64 {
    let each = (small - least) / (sizes[1] - sizes[0]) as f64;
    let start_up = least - each * sizes[0] as f64;
    (large - start_up) / (small - start_up)
}

fn each(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

/// Each theorem has a definition of its own and provisos with its own numbers.
pub fn theorems(count: usize) -> String {
    let theorem = |limit| {
        format!(
            "def above{limit} = y' > {limit}\n\
             theorem t{limit}: rely (x' ≥ x ∧ y' = y) ⋒ y:[above{limit}] ≽ y := {limit} + 1\n  \
             by local-expr-assign\n"
        )
    };
    format!("theory Theorems\nvar x, y : int\n{}", each(count, "", |at| theorem(at + 1)))
}

/// One calculation, whose every step has a proviso.
pub fn steps(count: usize) -> String {
    let line = |bound| format!("rely (y' = y) ⋒ x:[x' > y + {bound}]");
    let step = |at| format!("  ≽ by spec-strengthen\n    {}\n", line(at + 1));
    let (first, last, steps) = (line(0), line(count), each(count, "", step));
    format!(
        "theory Steps\nvar x, y : int\ntheorem t: {first} ≽ {last}\nproof\n    {first}\n{steps}qed\n"
    )
}

/// One calculation, which refines the statements of a sequence one after the other.
pub fn statements(count: usize) -> String {
    let line = |done| {
        let statement = |at| format!("[x' {} {}]", if at < done { "=" } else { "≥" }, at + 100);
        format!("rely (x' = x) ⋒ ({})", each(count, "; ", statement))
    };
    let step = |at| format!("  ≽ by spec-strengthen\n    {}\n", line(at + 1));
    let (first, last, steps) = (line(0), line(count), each(count, "", step));
    format!(
        "theory Statements\nvar x : int\ntheorem t: {first} ≽ {last}\nproof\n    {first}\n{steps}qed\n"
    )
}

/// An assignment in a large state. Its frame says that all the other variables stay.
pub fn variables(count: usize) -> String {
    format!(
        "theory Variables\nvar x, y, {} : int\n\
         theorem t: rely (y' = y) ⋒ y:[y' mod 2 = 0] ≽ y := 2 * x\n  \
         by rely-guar-assign(p1: λ k . k mod 2 = 0)\n",
        each(count, ", ", |at| format!("v{at}"))
    )
}

/// A theorem whose formulas mention every variable.
pub fn framed(count: usize) -> String {
    format!(
        "theory Framed\nvar x, {} : int\ndef quiet = x' = x ∧ {}\n\
         theorem t: rely quiet ⋒ x:[x' = v0 + 1] ≽ x := v0 + 1\n  by local-expr-assign\n",
        each(count, ", ", |at| format!("v{at}")),
        each(count, " ∧ ", |at| format!("v{at}' = v{at}"))
    )
}

/// Every fourth variable is a family. The theorems need each kind of fact about the state.
pub fn whole_state(count: usize) -> String {
    let declare = |at| format!("var v{at}{} : int\n", if at % 4 == 3 { "[int]" } else { "" });
    let kept = each(count, "", |at| format!(" ∧ v{at}' = v{at}"));
    format!(
        "theory Variables\nvar x : int\n{}def quiet = x' = x{kept}\n\
         theorem copy: rely quiet ⋒ x:[x' = v0] ≽ x := v0 by local-expr-assign\n\
         theorem still: quiet ⊆ id by logic\n\
         theorem framed: id_on(compl({{x}})) ∩ (x' = x) ⊆ id by logic\n\
         theorem possible: true ⊆ dom(x' = x + 1) by logic\n",
        each(count, "", declare)
    )
}
