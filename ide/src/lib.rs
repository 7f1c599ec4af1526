//! The language server of `rgcert`.
//!
//! This crate is a part of `rgcert` with no stable interface. Programs should use
//! `rgcert_prover::analysis`.
//!
//! The main loop, in `server`, only keeps the texts and passes messages on. Each open document has a
//! thread that proves it, in `checking`, and `requests` are answered on others.

mod checking;
mod diagnostics;
mod inquiry;
mod library;
mod requests;
mod server;
mod symbols;
mod text;
mod transport;
mod uris;
mod view;
mod workspace;

use std::io::{self, BufRead, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Speaks the Language Server Protocol until the client sends `exit` or closes `input`. Returns
/// whether it sent `shutdown` first.
pub fn serve(
    input: impl BufRead + Send + 'static,
    output: impl Write + Send + 'static,
) -> io::Result<bool> {
    server::run(input, transport::Client::new(output))
}

/// Turns a panic into a message, so that one bad text does not end the session.
fn contained<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no reason is known");
        format!("this is a bug in rgcert: {text}")
    })
}
