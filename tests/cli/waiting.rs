//! Partial procedures, results, and the files that come with `rgcert`.

use crate::procedures::check_procedure;
use crate::run::{Folder, check, rgcert, sources};

#[test]
fn only_a_partial_procedure_can_wait() {
    let bodies = ["await x > 0", "while x > 0 do nil od", "repeat nil until x > 0", "q"];
    for body in bodies {
        let text = |manner| {
            format!(
                "partial procedure q begin await y > 0 end {manner} procedure p begin {body} end"
            )
        };
        check_procedure(&text("")).shows(2, &["write `partial procedure p`"]);
        check_procedure(&text("partial")).shows(0, &[":⌈true⌉ ≽"]);
    }
}

#[test]
fn a_loop_with_no_variant_shows_its_step() {
    check_procedure("partial procedure p begin while true do x := 1 od end")
        .shows(0, &["≽ while true do x := 1; π id od"]);
    check_procedure("partial procedure p begin while true decreases 0 do x := 1 od end")
        .shows(1, &["does not fall"]);
}

#[test]
fn a_loop_that_never_ends_keeps_its_guarantee_and_ensures_nothing() {
    let text =
        "partial procedure p guar x' ≥ x ensures y' = 7 begin while true do x := x + 1 od end";
    check_procedure(text).shows(0, &["`p` never ends"]);
    check_procedure(&text.replace("x + 1", "x - 1")).shows(1, &["can break the guarantee"]);
}

#[test]
fn what_was_awaited_can_change_again_unless_it_is_used_in_the_same_step() {
    let text = |body| format!("partial procedure p rely true always x ≥ 0 begin {body} end");
    check_procedure(&text("await x > 0 then x := x - 1 end")).shows(0, &[]);
    check_procedure(&text("await x > 0; atomic x := x - 1 end")).shows(1, &["`x ≥ 0`"]);
}

#[test]
fn no_output_says_that_a_partial_procedure_terminates() {
    let folder = Folder::with(&[("a.rg", include_str!("../../examples/peterson.rg"))]);
    let brief = folder.run(&["check", "--brief", "a.rg"]).shows(0, &["may wait or run for ever"]);
    let mut outputs = vec![brief.stdout, folder.run(&["check", "a.rg"]).stdout];
    for report in ["a.html", "a.tex"] {
        folder.run(&["report", "a.rg", "-o", report]).shows(0, &[]);
        outputs.push(folder.read(report));
    }
    // A report lists the laws that are used, and this is the name of an assumption of one.
    assert!(outputs.iter().all(|it| !it.replace("<dt>terminates</dt>", "").contains("terminat")));
}

#[test]
fn misuse_is_an_error_of_the_input() {
    let get = "procedure get returns r : int begin r := x end";
    #[rustfmt::skip]
    let cases = [
        ("partial procedure p begin await g > 0 end", "the ghost `g` would influence"),
        ("partial procedure p begin while g > 0 do g := g + 1 od end", "the ghost `g` would influence"),
        ("partial procedure p begin if g > 0 then await false fi end", "the ghost `g` would influence"),
        ("partial procedure p begin while true do if g > 0 then break fi od end", "the ghost `g` would influence"),
        ("partial procedure p begin atomic await x > 0 end end", "one step can hold only"),
        ("procedure p begin break end", "`break` can leave only"),
        ("procedure p begin for i in 1 .. 2 do break od end", "`break` can leave only"),
        ("partial procedure p begin while true do break ∥ nil od end", "`break` can leave only"),
        ("procedure p begin atomic if x > 0 and then y > 0 then x := 1 fi end end", "write `∧` or `∨`"),
        ("procedure p returns r : int ensures r = 1 begin r := 1 end", "calls it `r'`"),
        ("procedure p returns r : int rely r' = r begin r := 1 end", "calls it `r'`"),
        ("procedure p returns r : int begin nil end", "nothing assigns this result"),
        ("procedure q begin nil end procedure p begin x := q end", "`q` returns no value"),
        ("procedure p begin x := get + 1 end", "a call cannot be part of an expression"),
        ("procedure p begin atomic x := get end end", "one step can hold only"),
        ("procedure p begin local b : bool b := get end", "type error"),
        ("atomic procedure q requires x > 0 begin x := 1 end", "can have only `ensures`"),
        ("atomic procedure q begin local t : int x := t end", "before it has assigned it"),
        ("atomic procedure q returns r : int begin if x > 0 then r := 1 fi end", "before it has assigned it"),
        ("atomic procedure q(k : int) begin x := k end procedure p begin q(g) end", "the ghost `g` would influence"),
    ];
    for (text, message) in cases {
        check_procedure(&format!("{get} {text}")).shows(2, &[message]);
    }
}

#[test]
fn the_new_words_are_still_names() {
    let text = "theory T var await, repeat, until, break, returns, partial, also, going1 : int
        partial procedure p ensures going1' = going1 begin
          await := repeat; repeat until := until + 1; break until until > break; break := returns + partial + also
        end";
    check(text).shows(0, &[]);
}

#[test]
fn a_file_beside_the_source_hides_a_shipped_one() {
    let user =
        "theory User imports Lock var x : int procedure p ensures x' = 0 begin release(x) end";
    check(user).shows(2, &["`release` takes 3 arguments"]);
    let own = "theory Lock procedure release(var v : int) ensures v' = 0 begin v := 0 end";
    Folder::with(&[("Lock.rg", own), ("a.rg", user)]).run(&["check", "a.rg"]).shows(0, &[]);
}

#[test]
fn a_bundle_holds_the_shipped_files_that_it_needs() {
    let folder = Folder::with(&[("a.rg", include_str!("../../examples/bank.rg"))]);
    folder.run(&["bundle", "a.rg", "-o", "a.tar"]).shows(0, &[]);
    folder.run(&["verify", "a.tar"]).shows(0, &[]);
    assert!(folder.read("a.tar").contains(include_str!("../../prover/standard/Lock.rg")));
}

#[test]
fn the_shipped_files_and_the_benchmarks_are_proved() {
    for source in [sources("prover/standard"), sources("benches/hoare_parallel")].concat() {
        assert_eq!(rgcert(&["check", &source]).shows(0, &[]).stderr, "", "{source}");
    }
}

#[test]
fn the_index_of_the_gallery_names_every_example() {
    let index = include_str!("../../examples/README.md");
    for example in sources("examples") {
        let name = example.rsplit('/').next().unwrap();
        assert!(index.contains(&format!("]({name})")), "{name}");
    }
}
