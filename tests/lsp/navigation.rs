//! Hover, definitions, references and the outline.

use crate::client::{Client, covered, has, list};
use serde_json::{Value, json};

const TEXT: &str = "theory A
imports Lock
var x, y : int
# Nobody else writes y.
def r = y' = y
lemma weaker (c : cmd)
  assumes same: c = c
  shows rely r ⋒ c ≽ rely true ⋒ c
proof
  have all: ∀ s : set<int> . card(s) ≥ 0
    by logic
    rely r ⋒ c
  ≽ by rely_weaken(r2: true)
    rely true ⋒ c
qed
procedure copy
  requires x > 4
  ensures y' > 5
begin
  local t : int
  t := x + 1;
  y := t
end
procedure unlock(var l : bool, ghost var o : int)
  requires l ∧ o = 1
begin
  release(1, l, o)
end
";

fn hover(client: &mut Client, marked: &str) -> Value {
    loop {
        let text =
            client.ask("textDocument/hover", client.at("a.rg", marked))["contents"]["value"].take();
        if !text.to_string().contains("Hover again") {
            return text;
        }
    }
}

pub fn hover_shows_statements_types_verdicts_and_what_is_known() {
    let mut client = Client::editing(TEXT);
    assert_eq!(client.status("a.rg")["verdict"], "proved");
    let cases: [(_, &[_]); 12] = [
        (
            "rely_we‸aken",
            &["assumes weaker: r1 ⊆ r2", "shows rely r1 ≽ rely r2", "This step is proved"],
        ),
        ("(‸r2", &["r2 : rel"]),
        ("shows rely ‸r", &["def r = y' = y", "r : rel", "Nobody else writes y."]),
        ("requires x‸", &["x : int", "variable"]),
        ("card(‸s)", &["s : set<int>", "bound variable"]),
        ("‸card", &["card : set<'a> -> int"]),
        ("assumes same: ‸c", &["c : cmd", "parameter of `weaker`"]),
        ("‸weaker", &["assumes same: c = c", "`weaker` is proved"]),
        ("‸release", &["procedure release(", "requires locked ∧ owner = caller"]),
        ("y :‸= t", &["Known before this statement", "x > 4", "t = x + 1"]),
        ("y := ‸t", &["t : int", "local variable of `copy`", "Known before"]),
        ("‸⋒", &["weak conjunction", "\\Cap", "&&"]),
    ];
    for (marked, parts) in cases {
        has(&hover(&mut client, marked), parts);
    }
    assert_eq!(hover(&mut client, "# No‸body"), Value::Null);

    client.write("a.rg", &TEXT.replace("y' > 5", "y' > 6"));
    client.status("a.rg");
    has(&hover(&mut client, "‸copy"), &["`copy` is not proved"]);
}

pub fn definitions_lead_into_read_only_copies_of_the_library() {
    let mut client = Client::editing(TEXT);
    let local = client.ask("textDocument/definition", client.at("a.rg", "y := ‸t"));
    assert_eq!(local[0]["range"]["start"], client.at("a.rg", "local ‸t")["position"]);

    let cases = [
        ("‸rely_weaken", "cited.rg", "rely-weaken"),
        ("(‸r2", "cited.rg", "r2"),
        ("‸card", "mathematics.rg", "card"),
        ("imports ‸Lock", "Lock.rg", "Lock"),
        ("‸release", "Lock.rg", "release"),
    ];
    for (marked, file, name) in cases {
        let found = &client.ask("textDocument/definition", client.at("a.rg", marked))[0];
        let uri = found["uri"].as_str().unwrap();
        let path = client.path(&uri[uri.find("cache/rgcert/").unwrap()..]);
        assert!(path.ends_with(file) && path.metadata().unwrap().permissions().readonly(), "{uri}");
        let text = std::fs::read_to_string(path).unwrap();
        assert_eq!(covered(&text, &found["range"]), name);

        client.write(uri, &text);
        assert!(client.await_count(uri, 0).is_empty());
        let again = json!({ "textDocument": { "uri": uri }, "position": found["range"]["start"] });
        assert_eq!(&client.ask("textDocument/definition", again)[0], found);
    }
}

pub fn references_reach_importers_that_are_not_open() {
    let files = [
        ("Base.rg", "theory Base\nvar x : int\ndef up = x' > x\ndef own(x : int) = x\n"),
        ("Other.rg", "theory Other\nvar x : int\ndef zero = x = 0\n"),
        ("Both.rg", "theory Both\nimports Base, Other\ndef one = x = 1\n"),
        ("Apart.rg", "theory Apart\nvar x : int\n"),
    ];
    let mut client = Client::start(&files);
    client.write("Base.rg", files[0].1);
    let mut places = |with_declarations| {
        let mut params = client.at("Base.rg", "‸x'");
        params["context"] = json!({ "includeDeclaration": with_declarations });
        let place = |it: &Value| {
            format!(
                "{}:{}",
                it["uri"].as_str().unwrap().rsplit('/').next().unwrap(),
                it["range"]["start"]["line"]
            )
        };
        Vec::from_iter(list(&client.ask("textDocument/references", params)).iter().map(place))
            .join(" ")
    };
    assert_eq!(places(false), "Base.rg:2 Base.rg:2 Both.rg:2 Other.rg:2");
    assert_eq!(places(true), "Base.rg:1 Base.rg:2 Base.rg:2 Both.rg:2 Other.rg:1 Other.rg:2");
}

pub fn the_outline_has_every_item_even_a_broken_one() {
    let text = format!("{TEXT}lemma unfinished (n : int): n +");
    let mut client = Client::editing(&text);
    let outline = client.ask("textDocument/documentSymbol", client.document("a.rg"));
    let names = |symbols: &Value| {
        Vec::from_iter(list(symbols).iter().map(|it| covered(&text, &it["selectionRange"])))
    };
    assert_eq!(names(&outline), ["x", "y", "r", "weaker", "copy", "unlock", "unfinished"]);
    assert_eq!(names(&outline[3]["children"]), ["same", "all"]);
    assert!(covered(&text, &outline[4]["range"]).ends_with("y := t\nend"));
}
