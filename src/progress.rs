//! A progress bar for long runs, on a terminal only.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use rgcert_prover::Progress;
use std::io::IsTerminal;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::thread::JoinHandle;
use std::time::Duration;

/// A run that ends sooner shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const REDRAW: Duration = Duration::from_millis(100);

/// Leaves the screen when it is dropped.
pub struct Meter {
    bar: ProgressBar,
    /// The painter ends when the sender does.
    painter: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Meter {
    /// The meter that is running, or a new one. Files that are checked together share it.
    pub fn shared() -> Arc<Self> {
        static RUNNING: Mutex<Weak<Meter>> = Mutex::new(Weak::new());
        let mut running = RUNNING.lock().unwrap_or_else(PoisonError::into_inner);
        let meter = running.upgrade().unwrap_or_else(|| Arc::new(Self::start()));
        *running = Arc::downgrade(&meter);
        meter
    }

    fn start() -> Self {
        let bar = ProgressBar::with_draw_target(None, ProgressDrawTarget::hidden());
        let painter = std::io::stderr().is_terminal().then(|| paint(bar.clone())).flatten();
        Self { bar, painter }
    }

    pub fn note(&self, progress: Progress) {
        match progress {
            Progress::Planned(steps) => self.bar.update(|state| {
                state.set_len(state.len().unwrap_or(0).saturating_add(steps as u64));
            }),
            Progress::Advanced => self.advance(1),
        }
    }

    pub fn advance(&self, steps: usize) {
        self.bar.inc(steps as u64);
    }
}

fn paint(bar: ProgressBar) -> Option<(Sender<()>, JoinHandle<()>)> {
    let counting = ProgressStyle::with_template("{spinner} {elapsed} {pos}/{len} steps {wide_bar}");
    let (counting, waiting) =
        (counting.ok()?, ProgressStyle::with_template("{spinner} {elapsed}").ok()?);
    let (sender, ended) = mpsc::channel();
    let painter = std::thread::Builder::new().spawn(move || {
        let mut pause = DELAY;
        while ended.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
            bar.set_style(if bar.length().is_some() { &counting } else { &waiting }.clone());
            if std::mem::replace(&mut pause, REDRAW) == DELAY {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.tick();
        }
        bar.finish_and_clear();
    });
    Some((sender, painter.ok()?))
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Some((sender, painter)) = self.painter.take() {
            drop(sender);
            // Progress that cannot be shown is no reason to stop.
            let _ = painter.join();
        }
    }
}
