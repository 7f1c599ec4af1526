//! Reading and writing messages. Unlike `lsp_server::Connection`, it goes on after a malformed one.

use lsp_server::{ErrorCode, Message, Notification};
use serde::Serialize;
use serde_json::json;
use std::io::{BufRead, ErrorKind, Write};
use std::sync::{Arc, Mutex, PoisonError};

/// The editor, which any thread can write to. A failure to write is ignored, since the end of the
/// input follows it.
#[derive(Clone)]
pub struct Client(Arc<Mutex<dyn Write + Send>>);

impl Client {
    pub fn new(output: impl Write + Send + 'static) -> Self {
        Self(Arc::new(Mutex::new(output)))
    }

    pub fn send(&self, message: impl Into<Message>) {
        let mut bytes = Vec::new();
        message.into().write(&mut bytes).expect("a message is plain data");
        self.write(&bytes);
    }

    pub fn notify(&self, method: &str, params: impl Serialize) {
        self.send(Notification::new(method.into(), params));
    }

    /// Tells the user of a message that has no reply to carry its error.
    pub fn log_error(&self, message: &str) {
        self.notify("window/logMessage", json!({ "type": 1, "message": message }));
    }

    fn write(&self, bytes: &[u8]) {
        let mut output = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let _ = output.write_all(bytes).and_then(|()| output.flush());
    }

    /// The next message, or `None` at the end of the input.
    pub fn receive(&self, input: &mut impl BufRead) -> Option<Message> {
        loop {
            match Message::read(input) {
                Err(why) if why.kind() == ErrorKind::InvalidData => {
                    let message = String::from_iter(why.to_string().chars().take(200));
                    let error = json!({ "code": ErrorCode::ParseError as i32, "message": message });
                    // A `Response` cannot have a null id.
                    let body = json!({ "jsonrpc": "2.0", "id": null, "error": error }).to_string();
                    self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
                }
                other => return other.ok().flatten(),
            }
        }
    }
}
