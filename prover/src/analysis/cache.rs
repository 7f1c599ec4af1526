//! Results by their fingerprints. Those that have gone unused for longest are dropped.

use super::fingerprint::Fingerprint;
use rustc_hash::FxHashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Room for so many versions of a source, since an edit is often undone, or an error mended.
const VERSIONS: usize = 4;
const LEAST_ROOM: usize = 1_000;

pub struct Cache<T>(Mutex<Entries<T>>);

struct Entries<T> {
    /// Each with the time of its latest use.
    results: FxHashMap<Fingerprint, (Arc<T>, u64)>,
    time: u64,
}

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Self(Mutex::new(Entries { results: FxHashMap::default(), time: 0 }))
    }
}

impl<T> Cache<T> {
    fn entries(&self) -> MutexGuard<'_, Entries<T>> {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        entries.time += 1;
        entries
    }

    pub fn get(&self, key: Fingerprint) -> Option<Arc<T>> {
        let Entries { results, time } = &mut *self.entries();
        let (result, used) = results.get_mut(&key)?;
        *used = *time;
        Some(result.clone())
    }

    pub fn insert(&self, key: Fingerprint, result: Arc<T>) {
        let Entries { results, time } = &mut *self.entries();
        results.insert(key, (result, *time));
    }

    /// `needed` is the number of results for one version.
    pub fn make_room(&self, needed: usize) {
        let (results, room) = (&mut self.entries().results, (VERSIONS * needed).max(LEAST_ROOM));
        if let Some(surplus) = results.len().checked_sub(room) {
            let mut times = Vec::from_iter(results.values().map(|it| it.1));
            let oldest_kept = *times.select_nth_unstable(surplus).1;
            results.retain(|_, it| it.1 >= oldest_kept);
        }
    }
}

#[test]
fn what_is_in_use_outlasts_what_is_newer() {
    let cache = Cache::default();
    for key in 0..3 * LEAST_ROOM as u64 {
        cache.insert(key, Arc::new(key));
        assert!(cache.get(0).is_some());
        cache.make_room(1);
    }
    assert!(cache.get(1).is_none());
    assert_eq!(cache.entries().results.len(), LEAST_ROOM);
}
