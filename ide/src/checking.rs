//! Proving a document on a thread of its own.

use crate::diagnostics::Report;
use crate::inquiry::{Inquiry, Reply};
use crate::view::View;
use crate::workspace::{Documents, Snapshot};
use crate::{contained, library};
use rgcert_checker::limits::spawn_with_large_stack;
use rgcert_prover::Source;
use rgcert_prover::analysis::{Analyser, Analysis, Cancellation};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// A document and its imports at one moment, with what is known of them so far.
pub struct Revision {
    pub path: PathBuf,
    pub snapshot: Arc<Snapshot>,
    cancellation: Cancellation,
    latest: Mutex<Option<Arc<View>>>,
    inquiry: Mutex<Option<Arc<Inquiry>>>,
    /// Whether its check has ended or is cancelled.
    is_settled: (Mutex<bool>, Condvar),
}

impl Revision {
    pub fn new(path: &Path, documents: Documents) -> Arc<Self> {
        let (cancellation, latest, inquiry, is_settled) = Default::default();
        Arc::new(Self {
            path: path.into(),
            snapshot: Snapshot::new(documents),
            cancellation,
            latest,
            inquiry,
            is_settled,
        })
    }

    fn latest(&self) -> MutexGuard<'_, Option<Arc<View>>> {
        self.latest.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// It never waits for a proof.
    pub fn view(&self) -> Arc<View> {
        let known = self.latest().clone();
        known.unwrap_or_else(|| {
            let outline = View::outline(&self.snapshot, &self.path);
            self.latest().get_or_insert(outline.into()).clone()
        })
    }

    fn settle(&self) {
        *self.is_settled.0.lock().unwrap_or_else(PoisonError::into_inner) = true;
        self.is_settled.1.notify_all();
    }

    pub fn await_check(&self, patience: Duration) {
        let is_settled = self.is_settled.0.lock().unwrap_or_else(PoisonError::into_inner);
        drop(self.is_settled.1.wait_timeout_while(is_settled, patience, |it| !*it));
    }

    pub fn cancel(&self) {
        self.cancellation.cancel();
        self.settle();
        let inquiry = self.inquiry.lock().unwrap_or_else(PoisonError::into_inner);
        inquiry.iter().for_each(|it| it.cancellation.cancel());
    }

    /// It ends an inquiry about any other place.
    pub fn known_at(&self, offset: usize) -> Reply {
        let view = self.view();
        let mut latest = self.inquiry.lock().unwrap_or_else(PoisonError::into_inner);
        if self.cancellation.is_cancelled() {
            return Reply::NotYet;
        }
        latest.take_if(|it| it.offset != offset).inspect(|it| it.cancellation.cancel());
        let inquiry = latest.get_or_insert_with(|| Inquiry::start(view, offset)).clone();
        drop(latest);
        inquiry.wait()
    }

    /// Until its imports have been read, any file beside it may be one.
    pub fn may_depend_on(&self, path: &Path) -> bool {
        let is_unread = self.latest().is_none();
        self.snapshot.has_read(path) || (is_unread && path.parent() == self.path.parent())
    }

    /// Gives `tell` a report whenever more is known, until it is cancelled.
    fn check(&self, analyser: &Analyser, tell: &(dyn Fn(Report) + Sync)) {
        let Some(text) = self.snapshot.text(&self.path).filter(|_| !library::is_copy(&self.path))
        else {
            return tell(Report::unchecked());
        };
        let source = match Source::decode(&self.path, text.raw.as_bytes()) {
            Ok(source) => source,
            Err(refusal) => {
                let range = text.range(&refusal.source, refusal.problem.span);
                return tell(Report::failure(&self.path, range, refusal.problem.message));
            }
        };
        let learn = |analysis: Analysis, is_final| {
            let view = Arc::new(View { analysis, snapshot: self.snapshot.clone() });
            *self.latest() = Some(view.clone());
            tell(Report::of(&view, is_final));
        };
        let interim = |analysis: &Analysis| learn(analysis.clone(), false);
        if let Ok(analysis) =
            analyser.analyse(&source, &*self.snapshot, &self.cancellation, &interim)
        {
            learn(analysis, true);
        }
    }
}

/// Starts a thread that checks the revisions of one document. It ends when the sender is dropped.
pub fn start(
    tell: impl Fn(&Arc<Revision>, Report) + Send + Sync + 'static,
) -> io::Result<Sender<Arc<Revision>>> {
    let (sender, revisions) = mpsc::channel::<Arc<Revision>>();
    spawn_with_large_stack(move || {
        let mut analyser = Analyser::default();
        for revision in revisions.iter().filter(|it| !it.cancellation.is_cancelled()) {
            let tell = |report| tell(&revision, report);
            if let Err(message) = contained(|| revision.check(&analyser, &tell)) {
                analyser = Analyser::default();
                tell(Report::failure(&revision.path, Default::default(), message));
            }
            revision.settle();
        }
    })?;
    Ok(sender)
}
