//! Spreading independent work over the cores.

use rayon::iter::{ParallelBridge, ParallelIterator};
use rayon::{ThreadPool, ThreadPoolBuilder};
use rgcert_checker::limits::spawn_with_large_stack;
use std::sync::LazyLock;

/// The address space for one thread: its stack, its heap, and a proof that meets every limit.
#[cfg(unix)]
const BYTES_PER_THREAD: u64 = 1 << 30;

/// `work` of each item, in their order, which is also the order in which they are started.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(pool);
    let Some(pool) = (items.len() > 1).then(|| POOL.as_ref()).flatten() else {
        return items.iter().map(work).collect();
    };
    let mut results: Vec<_> = pool.install(|| {
        items.iter().enumerate().par_bridge().map(|(at, item)| (at, work(item))).collect()
    });
    results.sort_unstable_by_key(|result| result.0);
    results.into_iter().map(|result| result.1).collect()
}

/// `None` if the calling thread has to do all the work.
fn pool() -> Option<ThreadPool> {
    let asked = std::env::var("RAYON_NUM_THREADS").ok().and_then(|it| it.parse().ok());
    let wanted = asked.or_else(|| std::thread::available_parallelism().ok())?;
    let threads = Some(wanted.get().min(affordable_threads())).filter(|&count| count > 1)?;
    let spawn = |thread: rayon::ThreadBuilder| spawn_with_large_stack(|| thread.run());
    ThreadPoolBuilder::new().num_threads(threads).spawn_handler(spawn).build().ok()
}

#[cfg(unix)]
fn affordable_threads() -> usize {
    let cap = rustix::process::getrlimit(rustix::process::Resource::As).current;
    cap.and_then(|bytes| usize::try_from(bytes / BYTES_PER_THREAD).ok()).unwrap_or(usize::MAX)
}

#[cfg(not(unix))]
fn affordable_threads() -> usize {
    usize::MAX
}
