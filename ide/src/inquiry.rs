//! Finding out what is known at a statement. That can take as long as the procedure's proof, so it
//! runs on a thread of its own, and goes on when a hover has stopped waiting for it.

use crate::contained;
use crate::view::View;
use rgcert_checker::limits::spawn_with_large_stack;
use rgcert_prover::analysis::{Cancellation, Known, known_at};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

const PATIENCE: Duration = Duration::from_secs(1);

#[derive(Clone, Default)]
pub enum Reply {
    #[default]
    NotYet,
    /// `None` if there is no statement, or the inquiry was cancelled.
    Done(Option<Known>),
}

#[derive(Default)]
pub struct Inquiry {
    pub offset: usize,
    pub cancellation: Cancellation,
    reply: Mutex<Reply>,
    is_done: Condvar,
}

impl Inquiry {
    pub fn start(view: Arc<View>, offset: usize) -> Arc<Self> {
        let inquiry = Arc::new(Self { offset, ..Self::default() });
        let own = inquiry.clone();
        let work = move || {
            let known =
                contained(|| known_at(view.source(), &*view.snapshot, offset, &own.cancellation));
            own.finish(known.ok().flatten());
        };
        if spawn_with_large_stack(work).is_err() {
            inquiry.finish(None);
        }
        inquiry
    }

    fn finish(&self, known: Option<Known>) {
        *self.reply.lock().unwrap_or_else(PoisonError::into_inner) = Reply::Done(known);
        self.is_done.notify_all();
    }

    pub fn wait(&self) -> Reply {
        let reply = self.reply.lock().unwrap_or_else(PoisonError::into_inner);
        let waited =
            self.is_done.wait_timeout_while(reply, PATIENCE, |it| matches!(it, Reply::NotYet));
        waited.unwrap_or_else(PoisonError::into_inner).0.clone()
    }
}
