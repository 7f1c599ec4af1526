//! Renaming, and the names that it refuses.

use crate::client::{Client, edited, has, list};
use serde_json::Value;

const BASE: &str = "theory Base\r
const N : int\r
def fact(n : int) : int decreases n = if n ≤ 0 then 1 else n * fact(n - 1) fi\r
lemma in-order (a : int): a < a + 1 by logic\r
";

const MAIN: &str = "theory Main
imports Base, Atomics
var 𝑥, y : int
lemma use (k : int)
  assumes big: k > N
  shows ∀ j . j > k ⇒ j > N
proof
  have again: k > N by logic using big
  by logic using again, in_order(a: k), fact.equation
qed
procedure bump ensures x' = x + 1 begin y := fetch_add(x, 1) end
lemma drop: {x > 0}; term ≽ term by assert-remove
";

fn rename(client: &mut Client, file: &str, marked: &str, name: &str) -> Value {
    let mut params = client.at(file, marked);
    params["newName"] = name.into();
    client.request("textDocument/rename", params)
}

pub fn a_rename_changes_every_use_in_the_folder() {
    let mut client = Client::start(&[("Base.rg", BASE), ("main.rg", MAIN)]);
    client.write("Base.rg", BASE);
    let cases: [(_, _, _, &[_]); 5] = [
        ("Base.rg", "def ‸fact", "factorial", &[("fact", "factorial")]),
        ("Base.rg", "in-‸order", "next-up", &[("in-order", "next-up"), ("in_order", "next-up")]),
        ("Base.rg", "(‸a :", "é", &[("(a", "(é"), ("a < a", "é < é")]),
        ("main.rg", "‸x > 0", "z", &[("𝑥", "z"), ("x", "z")]),
        ("main.rg", "using ‸big", "large", &[("big", "large")]),
    ];
    for (file, marked, name, replacements) in cases {
        let response = rename(&mut client, file, marked, name);
        assert!(response["error"].is_null(), "{response}");
        for (file, text) in [("Base.rg", BASE), ("main.rg", MAIN)] {
            let edits = &response["result"]["changes"][client.uri(file)];
            let expected = replacements
                .iter()
                .fold(text.to_owned(), |text, (old, new)| text.replace(old, new));
            assert_eq!(edited(text, if edits.is_null() { &[] } else { list(edits) }), expected);
        }
    }
}

pub fn a_rename_that_would_change_a_meaning_is_refused() {
    let mut client = Client::start(&[("Base.rg", BASE), ("main.rg", MAIN)]);
    let cases = [
        ("main.rg", "‸y :", "while", "is a keyword"),
        ("main.rg", "‸again", "sorry", "is a keyword"),
        ("main.rg", "‸y :", "a-b", "is not a name"),
        ("main.rg", "‸y :", "z : int const w", "is not a name"),
        ("main.rg", "‸y :", "", "is not a name"),
        ("main.rg", "‸use", "a.b", "is not a name"),
        ("main.rg", "‸assert-remove", "mine", "belongs to the library"),
        ("main.rg", "‸fetch_add", "mine", "belongs to the library"),
        ("main.rg", "imports ‸Base", "Other", "rename the file"),
        ("main.rg", "∀ ‸j", "k", "would change what `k` means at main.rg:6"),
        ("main.rg", "‸use", "assert_remove", "would change what `assert-remove` means"),
        ("main.rg", "‸y :", "x", "would"),
        ("main.rg", "‸drop", "use", "already declared"),
        ("main.rg", "‸again", "big", "declared twice"),
        ("Base.rg", "const ‸N", "k", "would change what `N` means at main.rg:5"),
    ];
    for (file, marked, name, reason) in cases {
        has(&rename(&mut client, file, marked, name)["error"]["message"], &[reason]);
    }
    let prepared =
        client.request("textDocument/prepareRename", client.at("main.rg", "‸assert-remove"));
    has(&prepared["error"]["message"], &["library"]);

    client.write("main.rg", &MAIN.replace("⇒ j > N", "⇒ ⇒ j > N"));
    has(
        &rename(&mut client, "Base.rg", "const ‸N", "M")["error"]["message"],
        &["main.rg:5", "syntax error"],
    );
}
