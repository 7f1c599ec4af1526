//! What is published, for which file, and where.

use crate::client::{Client, covered, edited, has, list};
use serde_json::json;

const SHARED: &str = "theory Shared\ndef limit = 3\n";
const MAIN: &str = "theory Main\nimports Shared\nlemma small: limit < 5 by logic\n";

pub fn unsaved_text_is_checked_and_only_an_edited_theorem_again() {
    let text =
        "theory A\nlemma one (n : int): n + 1 > n by logic\nlemma two (n : int): n ≠ 3 by logic\n";
    let mut client = Client::editing(text);
    let [error] = &client.diagnostics("a.rg")[..] else { panic!() };
    assert_eq!((covered(text, &error["range"]), &error["severity"]), ("by logic", &json!(1)));
    has(&error["message"], &["n = 3"]);
    assert_eq!(error["data"]["counterexample"][0]["value"], "3");

    let three =
        json!({ "start": { "line": 2, "character": 25 }, "end": { "line": 2, "character": 26 } });
    client.change("a.rg", json!([{ "range": three, "text": "n + 3" }]));
    assert!(client.diagnostics("a.rg").is_empty());
    let status = client.status("a.rg");
    assert_eq!((&status["verdict"], &status["attempted"]), (&json!("proved"), &json!(1)));
}

pub fn every_syntax_error_is_shown_beside_the_other_errors() {
    let text = "theory A\ndef bad = 1 +\nlemma wrong: 1 = 2 by logic\nlemma worse: ( by logic\n";
    let all = Client::editing(text).diagnostics("a.rg");
    let mut found = Vec::from_iter(all.iter().map(|it| covered(text, &it["range"])));
    found.sort();
    assert_eq!(found, ["by", "by logic", "lemma"]);
}

pub fn a_hole_does_not_look_proved() {
    let mut client = Client::editing("theory A\nlemma open: 1 = 2 by sorry\n");
    has(&client.diagnostics("a.rg")[0]["message"], &["`open` is not proved"]);
    assert_eq!(client.status("a.rg")["verdict"], "hole");
}

pub fn positions_count_utf16_in_the_text_of_the_editor() {
    let line = "lemma e\u{301}: 𝑥 ≔ 1 ≽ 𝑥 ≔ oops by logic";
    let column = line[..line.find("oops").unwrap()].encode_utf16().count();
    let mut client = Client::start(&[]);
    let cases = [
        ("\n", "", 2, 0),
        ("\r\n", "\u{feff}", 2, 0),
        ("\r", "", 2, 0),
        ("\u{2028}", "\u{feff}", 0, 27),
    ];
    for (end, mark, row, before) in cases {
        client.write("a.rg", &format!("{mark}theory A # 😀{end}var x : int{end}{line}{end}"));
        let place = |character| json!({ "line": row, "character": before + character });
        let range = json!({ "start": place(column), "end": place(column + 4) });
        assert_eq!(client.diagnostics("a.rg")[0]["range"], range, "{end:?}");
    }
    client.write("a.rg", "theory A # 😀\u{202e}\n");
    let error = &client.diagnostics("a.rg")[0];
    has(&error["message"], &["U+202E"]);
    assert_eq!(error["range"]["start"]["character"], 13);
}

pub fn a_wrong_program_comes_with_its_run() {
    let text = "theory Race\nvar x : int\nprocedure add\n  rely x' ≥ x\n  guar x' ≥ x\nbegin\n  x := x + 1\nend\n";
    let error = &Client::editing(text).diagnostics("a.rg")[0];
    has(&error["message"], &["the program is wrong", "environment", "reads x = "]);
    let steps = list(&error["relatedInformation"]);
    assert_eq!(steps.len(), list(&error["data"]["run"]["steps"]).len());
    has(&steps[0]["message"], &["step 1", "reads x"]);
    assert_eq!(covered(text, &steps[0]["location"]["range"]), "x := x + 1");
}

pub fn an_unsaved_import_is_what_its_importers_see() {
    let mut client = Client::start(&[("Shared.rg", SHARED)]);
    client.write("main.rg", MAIN);
    assert!(client.diagnostics("main.rg").is_empty());
    client.write("Shared.rg", &SHARED.replace('3', "7"));
    assert_eq!(covered(MAIN, &client.await_count("main.rg", 1)[0]["range"]), "by logic");
    assert!(client.diagnostics("Shared.rg").is_empty());
    client.close("Shared.rg");
    client.await_count("main.rg", 0);
}

pub fn an_error_in_an_import_is_shown_there_and_at_the_imports_line() {
    let deep = "\u{feff}theory Deep def broken = oops\n";
    let mut client = Client::start(&[
        ("Deep.rg", deep),
        ("Shared.rg", "theory Shared imports Deep def limit = 3"),
    ]);
    client.write("main.rg", MAIN);
    let [error] = &client.diagnostics("main.rg")[..] else { panic!() };
    assert_eq!(covered(MAIN, &error["range"]), "Shared");
    has(&error["message"], &["Deep.rg:1:26", "unknown name `oops`"]);
    assert_eq!(error["relatedInformation"][0]["location"]["uri"], client.uri("Deep.rg"));
    assert_eq!(client.await_count("Deep.rg", 1)[0]["range"]["start"]["character"], 25);

    client.close("main.rg");
    client.await_count("main.rg", 0);
    client.await_count("Deep.rg", 0);

    std::fs::write(client.path("Deep.rg"), b"theory Deep \xff").unwrap();
    client.write("main.rg", MAIN);
    has(&client.diagnostics("main.rg")[0]["message"], &["Deep.rg:1:13", "UTF-8"]);
}

pub fn a_change_on_the_disk_is_noticed_unasked() {
    let mut client = Client::editing(MAIN);
    has(&client.diagnostics("a.rg")[0]["message"], &["cannot read", "Shared.rg"]);
    std::fs::write(client.path("Shared.rg"), SHARED).unwrap();
    client.await_count("a.rg", 0);
    std::fs::remove_file(client.path("Shared.rg")).unwrap();
    client.await_count("a.rg", 1);
}

pub fn a_code_action_fills_in_a_hint() {
    let text = "theory A\nvar x : int\nlemma drop: {𝑥 > 0}; term ≽ term by ?\nlemma other: true by logic\n";
    let mut client = Client::editing(text);
    let mut actions_at = |marked| {
        let mut params = client.at("a.rg", marked);
        params["range"] = json!({ "start": params["position"], "end": params["position"] });
        params["context"] = json!({ "diagnostics": [] });
        client.ask("textDocument/codeAction", params)
    };
    // It is asked for before the check has ended.
    let actions =
        std::iter::repeat_with(|| actions_at("by ‸?")).take(10).find(|it| *it != json!([]));
    let action = &actions.unwrap()[0];
    assert_eq!(actions_at("‸other"), json!([]));
    has(&action["title"], &["Fill in `by "]);
    client.write("a.rg", &edited(text, list(&action["edit"]["changes"][client.uri("a.rg")])));
    assert_eq!(client.status("a.rg")["verdict"], "proved");
}
