//! A client that talks to the real program, in a temporary folder.

use serde_json::{Value, json};
use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use tempfile::TempDir;

/// Only so that a test which hangs also fails.
const FOR_EVER: Duration = Duration::from_secs(300);

pub struct Client {
    server: Child,
    messages: Receiver<Value>,
    pub folder: TempDir,
    /// Each request and each version gets the next number.
    count: u64,
    pub texts: HashMap<String, String>,
    /// The latest for each URI.
    diagnostics: HashMap<String, Vec<Value>>,
    statuses: HashMap<String, Value>,
    versions: HashMap<String, u64>,
}

fn read(input: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    while !header.ends_with("\r\n\r\n") {
        input.read_line(&mut header).ok().filter(|&count| count > 0)?;
    }
    let mut body = vec![0; header.strip_prefix("Content-Length: ")?.trim().parse().ok()?];
    input.read_exact(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}

pub fn file_uri(path: &Path) -> String {
    let path = path.to_str().unwrap().replace('\\', "/");
    format!("file:///{}", path.trim_start_matches('/'))
}

impl Client {
    /// Starts the server beside these files, and sends nothing.
    pub fn spawn(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        files
            .iter()
            .for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
        let mut server = Command::new(env!("CARGO_BIN_EXE_rgcert"))
            .args(["lsp", "--stdio"])
            .env("XDG_CACHE_HOME", folder.path().join("cache"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut output, (sender, messages)) =
            (BufReader::new(server.stdout.take().unwrap()), mpsc::channel());
        std::thread::spawn(move || {
            std::iter::from_fn(|| read(&mut output)).try_for_each(|it| sender.send(it))
        });
        let texts = files.iter().map(|&(name, text)| (name.into(), text.into())).collect();
        let (count, diagnostics, statuses, versions) = Default::default();
        Self { server, messages, folder, count, texts, diagnostics, statuses, versions }
    }

    pub fn start(files: &[(&str, &str)]) -> Self {
        let mut client = Self::spawn(files);
        client.ask(
            "initialize",
            json!({ "capabilities": {}, "initializationOptions": { "status": true } }),
        );
        client.notify("initialized", json!({}));
        client
    }

    /// With one open document, `a.rg`, which is not on the disk.
    pub fn editing(text: &str) -> Self {
        let mut client = Self::start(&[]);
        client.write("a.rg", text);
        client
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A name with a colon is a URI already.
    pub fn uri(&self, name: &str) -> String {
        if name.contains(':') { name.into() } else { file_uri(&self.path(name)) }
    }

    pub fn send_raw(&mut self, body: &str) {
        let message = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.server.stdin.as_mut().unwrap().write_all(message.as_bytes()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send_raw(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    pub fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(FOR_EVER).expect("the server should answer");
        let (params, uri) =
            (&message["params"], message["params"]["uri"].as_str().unwrap_or_default());
        if message["method"] == "textDocument/publishDiagnostics" {
            self.diagnostics.insert(uri.into(), params["diagnostics"].as_array().unwrap().clone());
        } else if message["method"] == "rgcert/status" {
            self.statuses.insert(uri.into(), params.clone());
        }
        message
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.count += 1;
        let id = self.count;
        self.send_raw(
            &json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string(),
        );
        std::iter::repeat_with(|| self.receive())
            .find(|it| it["id"] == id && it["method"].is_null())
            .unwrap()
    }

    #[track_caller]
    pub fn ask(&mut self, method: &str, params: Value) -> Value {
        let mut response = self.request(method, params);
        assert!(response["error"].is_null(), "{method}: {response}");
        response["result"].take()
    }

    /// Opens the document, or replaces its text.
    pub fn write(&mut self, name: &str, text: &str) {
        self.count += 1;
        let (uri, version) = (self.uri(name), self.count);
        self.texts.insert(name.into(), text.into());
        if self.versions.insert(name.into(), version).is_none() {
            let document =
                json!({ "uri": uri, "languageId": "rg", "version": version, "text": text });
            self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        } else {
            self.change(name, json!([{ "text": text }]));
        }
    }

    pub fn change(&mut self, name: &str, changes: Value) {
        self.count += 1;
        self.versions.insert(name.into(), self.count);
        let document = json!({ "uri": self.uri(name), "version": self.count });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    pub fn close(&mut self, name: &str) {
        self.versions.remove(name);
        self.notify("textDocument/didClose", self.document(name));
    }

    pub fn document(&self, name: &str) -> Value {
        json!({ "textDocument": { "uri": self.uri(name) } })
    }

    /// The place of the `‸` in `marked`, which is otherwise a part of the text.
    #[track_caller]
    pub fn at(&self, name: &str, marked: &str) -> Value {
        let text = &self.texts[name];
        let offset = text.find(&marked.replace('‸', "")).expect(marked) + marked.find('‸').unwrap();
        let line = text[..offset].rsplit('\n').next().unwrap();
        let mut params = self.document(name);
        params["position"] = json!({ "line": text[..offset].matches('\n').count(), "character": line.encode_utf16().count() });
        params
    }

    /// Waits for the last word on the latest version.
    pub fn status(&mut self, name: &str) -> Value {
        let (uri, version) = (self.uri(name), self.versions[name]);
        loop {
            match self.statuses.get(&uri) {
                Some(it) if it["version"] == version && it["verdict"] != "pending" => {
                    return it.clone();
                }
                _ => drop(self.receive()),
            }
        }
    }

    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        self.status(name);
        self.diagnostics[&self.uri(name)].clone()
    }

    /// Waits until the file has just so many diagnostics.
    pub fn await_count(&mut self, name: &str, count: usize) -> Vec<Value> {
        loop {
            match self.diagnostics.get(&self.uri(name)) {
                Some(all) if all.len() == count => return all.clone(),
                _ => drop(self.receive()),
            }
        }
    }

    /// Closes the input, and gives the exit status.
    pub fn finish(mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// The bytes of a text with `\n` or `\r\n` line ends that a range covers.
pub fn bytes(text: &str, range: &Value) -> std::ops::Range<usize> {
    let [start, end] = ["start", "end"].map(|side| {
        let [line, character] =
            ["line", "character"].map(|it| range[side][it].as_u64().unwrap() as usize);
        let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
        let units = Vec::from_iter(text[start..].encode_utf16().take(character));
        start + String::from_utf16(&units).unwrap().len()
    });
    start..end
}

pub fn covered<'a>(text: &'a str, range: &Value) -> &'a str {
    &text[bytes(text, range)]
}

pub fn edited(text: &str, edits: &[Value]) -> String {
    let mut result = text.to_owned();
    for edit in edits.iter().rev() {
        result.replace_range(bytes(text, &edit["range"]), edit["newText"].as_str().unwrap());
    }
    result
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is no list"))
}

#[track_caller]
pub fn has(value: &Value, parts: &[&str]) {
    let text = value.as_str().unwrap_or_else(|| panic!("{value} is no text"));
    for part in parts {
        assert!(text.contains(part), "`{part}` is missing from:\n{text}");
    }
}
