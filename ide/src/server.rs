//! The main loop. It keeps the open documents, has them checked, and publishes what is found.

use crate::checking::{self, Revision};
use crate::diagnostics::Report;
use crate::requests::{self, Abilities, Job};
use crate::text::Text;
use crate::transport::Client;
use crate::uris;
use crate::workspace::{Document, Documents};
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::{
    DidChangeTextDocumentParams, DidChangeWatchedFilesParams, DidCloseTextDocumentParams,
    DidOpenTextDocumentParams, PublishDiagnosticsParams,
};
use serde_json::{Value, from_value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::io::{self, BufRead};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

/// How long a check may run before what it has found so far is shown. Sooner, errors would flicker.
const PATIENCE: Duration = Duration::from_millis(200);
/// How often the imports that are not open are compared with the disk. Not every editor watches files.
const POLLING: Duration = Duration::from_millis(500);

enum Event {
    /// `None` is the end of the input.
    Message(Option<Message>),
    Report(Arc<Revision>, Report),
}

/// The checking of one open document.
struct Check {
    worker: Sender<Arc<Revision>>,
    revision: Arc<Revision>,
    /// When the check counts as slow, until it does or has ended.
    slow_from: Option<Instant>,
    /// A report that waits for that.
    held: Option<Report>,
    shown: Report,
    /// The token under which the editor shows that it is running.
    progress: Option<i32>,
}

struct Server {
    client: Client,
    events: Sender<Event>,
    requests: Sender<Job>,
    /// `None` before `initialize`.
    abilities: Option<Abilities>,
    is_shut_down: bool,
    documents: Documents,
    checks: BTreeMap<PathBuf, Check>,
    tokens: i32,
}

pub fn run(mut input: impl BufRead + Send + 'static, client: Client) -> io::Result<bool> {
    let (events, inbox) = mpsc::channel();
    let (reader, sender) = (client.clone(), events.clone());
    std::thread::Builder::new().spawn(move || {
        while let Some(message) = reader.receive(&mut input) {
            let _ = sender.send(Event::Message(Some(message)));
        }
        let _ = sender.send(Event::Message(None));
    })?;
    let (requests, answered) = requests::start(client.clone())?;
    let (abilities, is_shut_down, documents, checks, tokens) = Default::default();
    let mut server =
        Server { client, events, requests, abilities, is_shut_down, documents, checks, tokens };

    let mut next_poll = Instant::now() + POLLING;
    loop {
        let deadline =
            server.checks.values().filter_map(|it| it.slow_from).fold(next_poll, Instant::min);
        match inbox.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
            Ok(Event::Message(None)) => break,
            Ok(Event::Message(Some(Message::Notification(it)))) if it.method == "exit" => break,
            Ok(Event::Message(Some(Message::Notification(it)))) => server.notification(it),
            Ok(Event::Message(Some(Message::Request(it)))) => server.request(it),
            Ok(Event::Report(revision, report)) => server.receive(&revision, report),
            Ok(Event::Message(Some(Message::Response(_)))) | Err(_) => {}
        }
        server.show_slow_checks();
        if next_poll <= Instant::now() {
            server.poll_disk();
            next_poll = Instant::now() + POLLING;
        }
    }
    server.checks.values().for_each(|it| it.revision.cancel());
    // Every request that was read gets its answer.
    drop(server.requests);
    let _ = answered.recv();
    Ok(server.is_shut_down)
}

impl Server {
    fn request(&mut self, mut request: Request) {
        let id = request.id.clone();
        let refusal =
            |code: ErrorCode, why: &str| Response::new_err(id.clone(), code as i32, why.into());
        let job = match (request.method.as_str(), self.abilities) {
            _ if self.is_shut_down => {
                Job::Reply(refusal(ErrorCode::InvalidRequest, "the server is shut down"))
            }
            ("initialize", None) => {
                self.abilities = Some(Abilities::of(&request.params));
                // No notification may overtake it.
                return self.client.send(Response::new_ok(id, requests::offer()));
            }
            ("initialize", _) => {
                Job::Reply(refusal(ErrorCode::InvalidRequest, "the server is already initialised"))
            }
            (_, None) => {
                Job::Reply(refusal(ErrorCode::ServerNotInitialized, "`initialize` must come first"))
            }
            ("shutdown", _) => {
                self.is_shut_down = true;
                std::mem::take(&mut self.checks).values().for_each(|it| it.revision.cancel());
                Job::Reply(Response::new_ok(id, Value::Null))
            }
            (_, Some(abilities)) => {
                self.poll_disk();
                uris::repair(&mut request.params);
                let revisions = self.checks.values().map(|it| it.revision.clone()).collect();
                let context =
                    requests::Context { documents: self.documents.clone(), revisions, abilities };
                Job::Answer(request, context)
            }
        };
        let _ = self.requests.send(job);
    }

    fn notification(&mut self, Notification { method, mut params }: Notification) {
        if self.abilities.is_some() && !self.is_shut_down {
            uris::repair(&mut params);
            if let Err(why) = self.apply(&method, params) {
                self.client.log_error(&format!("{method}: {why}"));
            }
        }
    }

    fn apply(&mut self, method: &str, params: Value) -> Result<(), Box<dyn Error>> {
        match method {
            "textDocument/didOpen" => {
                let opened = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                let text = Text::new(opened.text).into();
                self.set(Document { uri: opened.uri, version: opened.version, text })?;
            }
            "textDocument/didChange" => {
                let DidChangeTextDocumentParams { text_document: it, content_changes } =
                    from_value(params)?;
                let open = self
                    .documents
                    .get(&uris::to_path(&it.uri))
                    .ok_or("the document is not open")?;
                let mut text = open.text.clone();
                for change in content_changes {
                    let mut raw = change.text;
                    if let Some(range) = change.range {
                        let [start, end] = [range.start, range.end].map(|it| text.raw_offset(it));
                        raw = [&text.raw[..start], &raw, &text.raw[end.max(start)..]].concat();
                    }
                    text = Text::new(raw).into();
                }
                self.set(Document { uri: it.uri, version: it.version, text })?;
            }
            "textDocument/didClose" => {
                self.close(&uris::to_path(
                    &from_value::<DidCloseTextDocumentParams>(params)?.text_document.uri,
                ));
            }
            "workspace/didChangeWatchedFiles" => {
                for change in from_value::<DidChangeWatchedFilesParams>(params)?.changes {
                    let path = uris::to_path(&change.uri);
                    if !self.documents.contains_key(&path) {
                        self.check_again(|it| it.may_depend_on(&path));
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn set(&mut self, document: Document) -> io::Result<()> {
        let path = uris::to_path(&document.uri);
        if !self.checks.contains_key(&path) {
            let events = self.events.clone();
            let worker = checking::start(move |revision, report| {
                drop(events.send(Event::Report(revision.clone(), report)))
            })?;
            let revision = Revision::new(&path, Documents::new());
            let (slow_from, held, shown, progress) = Default::default();
            self.checks
                .insert(path.clone(), Check { worker, revision, slow_from, held, shown, progress });
        }
        self.documents.insert(path.clone(), document);
        self.check_again(|it| it.path == path || it.may_depend_on(&path));
        Ok(())
    }

    fn close(&mut self, path: &Path) {
        let Some(check) = self.checks.remove(path) else { return };
        check.revision.cancel();
        self.end_progress(check.progress);
        // What its importers found in it was about the text that is now gone.
        self.checks.values_mut().for_each(|it| drop(it.shown.diagnostics.remove(path)));
        if let Some(Document { uri, .. }) = self.documents.remove(path) {
            let cleared = PublishDiagnosticsParams::new(uri, Vec::new(), None);
            self.client.notify("textDocument/publishDiagnostics", cleared);
        }
        check
            .shown
            .diagnostics
            .keys()
            .filter(|it| *it != path)
            .for_each(|it| self.publish_import(it));
        self.check_again(|it| it.may_depend_on(path));
    }

    fn poll_disk(&mut self) {
        self.check_again(|it| it.snapshot.is_outdated());
    }

    fn check_again(&mut self, is_affected: impl Fn(&Revision) -> bool) {
        for (path, check) in self.checks.iter_mut().filter(|it| is_affected(&it.1.revision)) {
            check.revision.cancel();
            check.revision = Revision::new(path, self.documents.clone());
            (check.slow_from, check.held) = (Some(Instant::now() + PATIENCE), None);
            let _ = check.worker.send(check.revision.clone());
        }
    }

    fn receive(&mut self, revision: &Arc<Revision>, report: Report) {
        let current =
            self.checks.get_mut(&revision.path).filter(|it| Arc::ptr_eq(&it.revision, revision));
        let Some(check) = current else { return };
        if report.is_final {
            (check.slow_from, check.held) = (None, None);
            let progress = check.progress.take();
            self.end_progress(progress);
        } else if check.slow_from.is_some() {
            check.held = Some(report);
            return;
        }
        self.show(&revision.path, report);
    }

    fn show_slow_checks(&mut self) {
        let (now, mut due) = (Instant::now(), Vec::new());
        for (path, check) in &mut self.checks {
            if check.slow_from.take_if(|it| *it <= now).is_none() {
                continue;
            }
            due.extend(check.held.take().map(|report| (path.clone(), report)));
            if check.progress.is_none() && self.abilities.is_some_and(|it| it.progress) {
                self.tokens += 1;
                let token = *check.progress.insert(self.tokens);
                let create = "window/workDoneProgress/create".into();
                self.client.send(Request::new(token.into(), create, json!({ "token": token })));
                let title = format!("Checking {}", path.file_name().unwrap_or_default().display());
                self.client.notify(
                    "$/progress",
                    json!({ "token": token, "value": { "kind": "begin", "title": title } }),
                );
            }
        }
        due.into_iter().for_each(|(path, report)| self.show(&path, report));
    }

    fn end_progress(&self, token: Option<i32>) {
        if let Some(token) = token {
            self.client.notify("$/progress", json!({ "token": token, "value": { "kind": "end" } }));
        }
    }

    fn show(&mut self, path: &Path, report: Report) {
        let Some(check) = self.checks.get_mut(path) else { return };
        let before = std::mem::replace(&mut check.shown, report);
        let (report, Document { uri, version, .. }) =
            (&self.checks[path].shown, &self.documents[path]);
        let paths = BTreeSet::from_iter(before.diagnostics.keys().chain(report.diagnostics.keys()));
        let differs = |it: &Path| {
            let [old, new] = [&before, report]
                .map(|report| report.diagnostics.get(it).filter(|it| !it.is_empty()));
            old != new
        };
        paths.into_iter().filter(|it| differs(it)).for_each(|it| self.publish_import(it));
        if report.is_final || differs(path) {
            let own = report.diagnostics.get(path).cloned().unwrap_or_default();
            let own = PublishDiagnosticsParams::new(uri.clone(), own, Some(*version));
            self.client.notify("textDocument/publishDiagnostics", own);
        }
        if let Some(verdict) = report.verdict.filter(|_| self.abilities.is_some_and(|it| it.status))
        {
            let status = json!({ "uri": uri, "version": version, "verdict": verdict, "attempted": report.attempted });
            self.client.notify("rgcert/status", status);
        }
    }

    /// A file that is not open shows what all its open importers have found in it.
    fn publish_import(&self, path: &Path) {
        if self.documents.contains_key(path) {
            return;
        }
        let mut all = Vec::new();
        for found in self.checks.values().filter_map(|it| it.shown.diagnostics.get(path)).flatten()
        {
            if !all.contains(found) {
                all.push(found.clone());
            }
        }
        let params = PublishDiagnosticsParams::new(uris::from_path(path), all, None);
        self.client.notify("textDocument/publishDiagnostics", params);
    }
}
