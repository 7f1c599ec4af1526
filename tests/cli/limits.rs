//! Sources that are large, or that are too much.

use crate::run::{DOUBLE, Folder, Run, check};

const HEADER: &str = "theory A var x, y : int var b : bool\n";

fn check_items(items: &str) -> Run {
    check(format!("{HEADER}{items}"))
}

fn each(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect()
}

/// `d0`, and 60 more in whose body `@` is the one before.
fn doubling(params: &str, first: &str, body: &str) -> String {
    let next = |at| format!("def d{}{params} = {}\n", at + 1, body.replace('@', &format!("d{at}")));
    format!("def d0{params} = {first}\n{}", each(60, next))
}

#[test]
fn deep_nesting_meets_a_limit() {
    let (nesting, levels) = ("500 levels of nesting", "15000 levels in a term");
    let cases = [
        ("def d = ", "(", "x", ")", nesting),
        ("def d = ", "¬", "b", "", nesting),
        ("def d = ", "{", "1", "}", nesting),
        ("def d = ", "∀ j . ", "b", "", nesting),
        ("def d = ", "x:", "skip", "", nesting),
        ("def d = ", "while b do ", "skip", " od", nesting),
        ("const c : ", "set<", "int", ">", nesting),
        ("const c : ", "int -> ", "int", "", nesting),
        ("lemma t: true ", "proof have h: true ", "by logic\n", "by h\nqed\n", nesting),
        ("def d = ", "x + ", "1", "", levels),
        ("def d = ", "skip; ", "skip", "", levels),
        ("def d = ", "", "skip", "^*", levels),
        ("def d = ∀ ", "j, ", "j . b", "", levels),
    ];
    for (start, opening, core, closing, limit) in cases {
        let [opening, closing] = [opening, closing].map(|text| text.repeat(100_000));
        check_items(&format!("{start}{opening}{core}{closing}")).shows(2, &["a.rg:2:", limit]);
    }
}

#[test]
fn long_words_and_lists_meet_a_limit() {
    let names = |count| each(count, |at| format!("v{at}, ")) + "last : int";
    let cases = [
        (format!("def d = {}", "9".repeat(10_001)), "10000 digits"),
        (format!("def {} = 1", "n".repeat(201)), "200 characters in a name"),
        (format!("lemma {}t: true by logic", "t-".repeat(100)), "200 characters in a name"),
        (format!("var {}", names(10_000)), "10000 program variables"),
        (format!("lemma t ({}): true by logic", names(500)), "500 parameters"),
        (
            format!("lemma t {} shows true by logic", "assumes h: true ".repeat(501)),
            "500 assumptions",
        ),
        (format!("lemma t: true by {}skip", "skip, ".repeat(500)), "500 laws"),
        (
            format!("def d = {}b{}", "(b = ".repeat(60), " = b)".repeat(60)),
            "attempts per character",
        ),
    ];
    for (items, limit) in cases {
        check_items(&items).shows(2, &["a.rg:2:", "over the limit of", limit]);
    }
    check(" ".repeat(5 << 20)).shows(2, &["4194304 bytes in a source"]);
}

#[test]
fn imports_meet_a_limit() {
    let folder = Folder::with(&[("M0.rg", DOUBLE), ("Odd.rg", "theory Odd imports Folder")]);
    for at in 1..=1_000 {
        folder.write(&format!("M{at}.rg"), format!("theory M{at} imports M{}", at - 1));
    }
    folder.run(&["check", "M1000.rg"]).shows(2, &["M1.rg:1:19", "1000 files"]);
    std::fs::create_dir(folder.path("Folder.rg")).unwrap();
    folder.run(&["check", "Odd.rg"]).shows(2, &["Odd.rg:1:20", "not a plain file"]);
}

#[test]
fn definitions_that_double_get_an_answer() {
    let commands = |body| doubling("", "[x' > 0]", body);
    let cases = [
        (commands("@; @"), "{b}; d60 ≽ d60 by assert-remove", 0, "proved"),
        (commands("@; @"), "d60 ≽ d59 by skip", 2, "5000 operands"),
        (commands("@ ∥ @"), "d60 ≽ d59 by skip", 2, "500 operands"),
        (commands("if b then @ else @ fi"), "d60 ≽ d59 by spec-strengthen", 1, "search budget"),
        (
            commands("rely (x' = x) ⋒ (@; skip ⋒ @; term)"),
            "d60 ≽ d59 by spec-strengthen",
            1,
            "`spec-strengthen`",
        ),
        (doubling("", "x > 0", "@ ∧ @"), "{d60} ≽ {x ≥ 0} by assert-weaken", 0, "proved"),
        (doubling("", "y", "@ + @"), "{d60 > 0} ≽ {y > 0} by assert-weaken", 0, "proved"),
        (doubling("", "y", "@ + @"), "x := d60 ≽ x := d60 by logic", 2, "bytes in a printed term"),
        (doubling("", "3", "@ * @"), "d60 > 0 by logic", 2, "10000 digits"),
        (doubling("(k : int)", "k + 1", "@(@(k))"), "d60(0) > 0 by logic", 2, "unfolded"),
        (doubling("(k : int)", "k + 1", "@(@(k))"), "x := d60(y) ≽ nil by logic", 2, "unfolded"),
        (doubling("(c : cmd)", "c", "@(@(c))"), "d60(skip) ≽ nil by skip", 2, "unfolded"),
    ];
    for (definitions, claim, status, text) in cases {
        check_items(&format!("{definitions}lemma t: {claim}")).shows(status, &[text]);
    }
}

#[test]
fn a_run_stops_after_a_hundred_failures() {
    let run = check_items(&each(150, |at| format!("lemma t{at}: nil ≽ nil by nothing\n")));
    let run = run.shows(2, &["in `t99`", "a.rg:102:7", "the rest are not checked"]);
    assert!(!run.stderr.contains("in `t100`"));
}

#[test]
fn an_assertion_alone_does_not_send_the_search_in_circles() {
    let run =
        check_items("lemma t: {x > 0} ≽ abort by par-term-term").shows(1, &["does not apply"]);
    assert!(!run.stderr.contains("budget"), "{}", run.stderr);
}

#[test]
fn variables_that_a_proof_does_not_mention_do_not_burden_it() {
    let others = format!("var {}last : int", each(1_000, |at| format!("v{at}, ")));
    let examples = [
        include_str!("../../examples/counter.rg"),
        include_str!("../../examples/remove_calculation.rg"),
    ];
    for example in examples {
        check(format!("{example}\n{others}")).shows(0, &["theorems proved"]);
    }
    check_items(&format!("{others} lemma t: id ⊆ id_on({{x}}) by logic")).shows(0, &[]);
    check_items(&format!("{others} lemma t: (x' = x ∧ y' = y ∧ b' = b) ⊆ id by logic"))
        .shows(1, &["is false", "v0 = "]);
}

#[test]
fn a_step_may_change_one_command_of_a_long_sequence() {
    let sequence =
        |middle| each(600, |at| format!("x := {at}; {}", if at == 300 { middle } else { "" }));
    let step = |from, to| {
        let (from, to) = (sequence(from), sequence(to));
        check_items(&format!("lemma t: {from}skip ≽ {to}skip by spec-strengthen"))
    };
    step("[y' > 0]; ", "[y' > 1]; ").shows(0, &["1 theorem proved"]);
    step("[y' > 1]; ", "[y' > 0]; ").shows(1, &["`stronger` of `spec-strengthen` is false"]);
}

#[test]
fn a_closed_pipe_is_an_error() {
    for arguments in [&["--help"][..], &["laws"], &["check", "examples/steps.rg"]] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_rgcert"));
        // Another test's child may hold the reading end for a moment, between its fork and exec.
        while std::io::Write::write_all(&mut &writer, b".").is_ok() {}
        crate::run::finish(command.args(arguments).stdout(writer))
            .shows(2, &["cannot write the result"]);
    }
}

#[cfg(target_os = "linux")]
mod on_linux {
    use crate::run::{Run, finish};
    use std::process::Command;

    /// With 2 GiB of address space, and more threads asked for than fit in it.
    fn capped(arguments: &str) -> Run {
        let script = format!("ulimit -v 2097152 && exec \"$0\" {arguments}");
        let mut shell = Command::new("sh");
        finish(
            shell
                .args(["-c", &script, env!("CARGO_BIN_EXE_rgcert")])
                .env("RAYON_NUM_THREADS", "64"),
        )
    }

    #[test]
    fn a_cap_on_memory_is_respected() {
        capped("check examples/remove.rg examples/counter.rg").shows(0, &["theorems proved"]);
        capped("check /dev/zero").shows(2, &["bytes in a source"]);
    }

    #[test]
    fn a_full_disk_is_an_error() {
        for arguments in
            ["--help >", "--version >", "check examples/steps.rg >", "certify examples/steps.rg -o"]
        {
            capped(&format!("{arguments} /dev/full")).shows(2, &["cannot write", "No space left"]);
        }
    }
}
