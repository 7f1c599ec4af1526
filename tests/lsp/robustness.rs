//! Half-typed text, odd documents, and messages that break the protocol.

use crate::client::{Client, has, list};
use serde_json::{Value, json};

fn ask_everything(client: &mut Client, name: &str, position: &Value) {
    let mut params = client.document(name);
    params["position"] = position.clone();
    params["range"] = json!({ "start": position, "end": position });
    params["context"] = json!({ "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 });
    params["newName"] = "fresh".into();
    for method in
        ["hover", "definition", "references", "documentSymbol", "completion", "codeAction"]
    {
        client.ask(&format!("textDocument/{method}"), params.clone());
    }
    let refusal = &client.request("textDocument/rename", params)["error"];
    assert!(refusal.is_null() || refusal["code"] == -32803, "{refusal}");
}

pub fn a_gallery_file_can_be_typed_character_by_character() {
    let text = include_str!("../../examples/counter.rg");
    let mut client = Client::start(&[]);
    for (count, (end, _)) in text.char_indices().enumerate().skip_while(|it| it.1.1 != '\n') {
        client.write("a.rg", &text[..end]);
        if count % 3 == 0 {
            ask_everything(
                &mut client,
                "a.rg",
                &json!({ "line": text[..end].matches('\n').count(), "character": 999 }),
            );
            let all = client.diagnostics("a.rg");
            assert!(all.iter().all(|it| !it.to_string().contains("a bug")), "{all:?}");
        }
    }
    client.write("a.rg", text);
    assert_eq!(client.status("a.rg")["verdict"], "proved");
}

pub fn deep_and_huge_texts_get_answers() {
    let nested = |open: &str, close: &str, count| {
        format!("theory A def d(a : int) = {}a{}", open.repeat(count), close.repeat(count))
    };
    let mut client = Client::start(&[]);
    let texts = [
        nested("(", ")", 100_000),
        nested("a + ", "", 7_000),
        nested("(a < ", " < a)", 100),
        nested("∀ i, j ∈ (", ") . true", 100),
        "#".repeat(5 << 20),
        "a\0".into(),
    ];
    for text in texts {
        client.write("a.rg", &text);
        client.ask("textDocument/documentSymbol", client.document("a.rg"));
        client.ask("textDocument/hover", json!({ "textDocument": { "uri": client.uri("a.rg") }, "position": { "line": 0, "character": 15 } }));
        assert!(client.diagnostics("a.rg").iter().all(|it| !it.to_string().contains("a bug")));
    }
}

pub fn a_long_proof_holds_up_neither_a_request_nor_an_edit() {
    let mut client = Client::editing(include_str!("../../examples/treiber.rg"));
    let next_status = |client: &mut Client| loop {
        let message = client.receive();
        if message["method"] == "rgcert/status" {
            break message["params"]["verdict"].clone();
        }
    };
    assert_eq!(next_status(&mut client), "pending");
    let params = client.document("a.rg");
    client.send_raw(
        &json!({ "id": "outline", "method": "textDocument/documentSymbol", "params": params })
            .to_string(),
    );
    assert!(!list(&client.receive()["result"]).is_empty());
    client.write("a.rg", "theory A lemma wrong: 1 = 2 by logic");
    assert_eq!(client.status("a.rg")["verdict"], "refused");
}

pub fn a_document_need_not_be_a_plain_file() {
    let mut client = Client::start(&[("a.rg", "theory A def one = 1")]);
    let text = "theory A imports Atomics\ndef one = 2\nlemma wrong: one = 1 by logic\n";
    let old_version = client.uri("a.rg").replace("file:", "git:") + "?ref=HEAD";
    for uri in ["untitled:Untitled-1", &old_version] {
        client.write(uri, text);
        assert_eq!(client.status(uri)["verdict"], "refused");
        assert_eq!(client.ask("textDocument/definition", client.at(uri, ": ‸one"))[0]["uri"], uri);
        ask_everything(&mut client, uri, &json!({ "line": 1, "character": 5 }));
    }

    // Some editors encode less of a URI than they should.
    std::fs::create_dir(client.path("é [1]")).unwrap();
    std::fs::write(client.path("é [1]/B.rg"), "theory B def two = 2").unwrap();
    client.write("é [1]/b.rg", "theory C imports B def three = two + 1");
    let found = client.ask("textDocument/definition", client.at("é [1]/b.rg", "‸two"));
    has(&found[0]["uri"], &["/%C3%A9%20%5B1%5D/B.rg"]);
}

pub fn each_bad_message_gets_its_error() {
    let mut client = Client::spawn(&[]);
    let code = |client: &mut Client, method, params| {
        client.request(method, params)["error"]["code"].take()
    };
    assert_eq!(code(&mut client, "textDocument/hover", json!({})), -32002);
    client.ask("initialize", json!({ "capabilities": {} }));
    assert_eq!(code(&mut client, "initialize", json!({})), -32600);
    assert_eq!(code(&mut client, "no/such", json!({})), -32601);
    assert_eq!(code(&mut client, "textDocument/hover", json!({ "position": 1 })), -32602);
    let absent = client.document("absent.rg");
    assert_eq!(code(&mut client, "textDocument/documentSymbol", absent), -32803);
    client.send_raw("{ not JSON");
    assert_eq!(client.receive()["error"]["code"], -32700);
    client.change("absent.rg", json!([{ "text": "" }]));
    has(&client.receive()["params"]["message"], &["not open"]);

    client.write("a.rg", "theory A");
    ask_everything(&mut client, "a.rg", &json!({ "line": u32::MAX, "character": u32::MAX }));
    client.ask("shutdown", Value::Null);
    assert_eq!(code(&mut client, "textDocument/hover", json!({})), -32600);
    client.notify("exit", Value::Null);
    assert_eq!(client.finish(), Some(0));
    assert_eq!(Client::start(&[]).finish(), Some(1));
}
