//! What an editor needs to know of a source, whatever errors it has: names, types, a verdict for
//! each step and condition, and counterexamples as data.
//!
//! These verdicts are the prover's. Only [`rgcert_checker::check`] shows that a theorem holds.
//!
//! ```
//! use rgcert_prover::analysis::{Analyser, Cancellation, Verdict};
//! use rgcert_prover::{Disk, Source};
//!
//! let analyser = Analyser::default();
//! let analyse = |text: &str| {
//!     let source = Source::new("example.rg".as_ref(), text).into();
//!     analyser.analyse(&source, &Disk, &Cancellation::default(), &|_| {}).unwrap()
//! };
//! let text = "theory Example
//!     lemma grows (n : int): n + 1 > n by logic
//!     lemma positive (n : int): n ≠ 3 by logic";
//! let first = analyse(text);
//! assert_eq!(first.theorems[1].verdict, Verdict::Refused);
//! assert_eq!(first.findings[0].counterexample[0].value, "3");
//!
//! let second = analyse(&text.replace("n ≠ 3", "n * 2 ≠ 3"));
//! assert_eq!((second.theorems[1].verdict, second.proved), (Verdict::Proved, 1));
//! ```

mod assembly;
mod cache;
mod data;
pub(crate) mod fingerprint;
mod names;
mod outcome;
mod stand_ins;

pub use crate::exploring::run::{Binding, Run, Step};
pub use data::{Analysis, Check, Finding, Known, Theorem, Typed, Value, Verdict};
pub use names::{Declaration, Meaning, NameKind, Names, Occurrence};

use crate::elaborate::{Elaborated, Purpose, elaborate};
use crate::exploring::{self, Programs};
use crate::modules::{self, Loaded};
use crate::proving::{Claimed, Task};
use crate::{Loader, Options, Source, parallel, procedures};
use assembly::Assembly;
use cache::Cache;
use fingerprint::{Fingerprint, Fingerprints, Keys};
use outcome::Outcome;
use rgcert_checker::limits::with_large_stack;
use rgcert_solver::builder::FactId;
use rustc_hash::FxHashSet;
use stand_ins::StandIns;
use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

const OPTIONS: Options = Options { warnings: true, progress: &drop };

/// Lets another thread end an analysis early. Its clones are one and the same.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

/// The work was cancelled before it was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl Cancellation {
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }

    fn require_wanted(&self) -> Result<(), Cancelled> {
        if self.is_cancelled() { Err(Cancelled) } else { Ok(()) }
    }
}

impl std::fmt::Display for Cancelled {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("the analysis was cancelled")
    }
}

impl std::error::Error for Cancelled {}

/// Reads and types the source, and proves nothing. Each verdict is `Pending` or `Unusable`.
pub fn outline(source: &Arc<Source>, loader: &dyn Loader) -> Analysis {
    with_large_stack(|| {
        let loaded = modules::load(source, loader);
        let assembly = Assembly::of(&loaded);
        match elaborate(&loaded, Purpose::Analyse(Arc::default())) {
            Ok(elaborated) => assembly.analysis(&elaborated, &[], &Keys::default()),
            Err(errors) => assembly.unread(errors),
        }
    })
}

/// What is known when the innermost statement of a procedure at `offset` starts, if there is one.
///
/// This takes the invariants and assertions before it for granted, and does not prove them. It may take
/// as long as the procedure's proof, and is `None` if it is cancelled.
pub fn known_at(
    source: &Arc<Source>,
    loader: &dyn Loader,
    offset: usize,
    cancellation: &Cancellation,
) -> Option<Known> {
    with_large_stack(|| {
        let loaded = modules::load(source, loader);
        let elaborated = elaborate(&loaded, Purpose::Analyse(cancellation.0.clone())).ok()?;
        let (task, instance) = elaborated.tasks.iter().find_map(|task| match &task.claim {
            Claimed::Procedure(instance) if !task.is_lemma => {
                (task.text.start..task.text.end).contains(&offset).then_some((task, instance))
            }
            _ => None,
        })?;
        let known = elaborated.surroundings(&OPTIONS).in_workspace(
            task,
            &FxHashSet::default(),
            &drop,
            |builder, scope, setting| {
                procedures::known_at(builder, scope, setting, instance, offset)
            },
        );
        known.filter(|_| !cancellation.is_cancelled())
    })
}

/// Analyses one version of a source after another, and proves again only what has changed.
///
/// A proof is used again while its own text, the statements and definitions that it mentions, and
/// the variables of the state are the same. Locals are such variables too, and a procedure keeps its
/// own while it has a syntax error.
#[derive(Default)]
pub struct Analyser {
    hasher: RandomState,
    proofs: Cache<Outcome>,
    searches: Cache<rgcert_explorer::Outcome>,
    stand_ins: StandIns,
}

impl Analyser {
    /// `interim` is given what is known so far whenever slow work is still to come: before the
    /// proofs, and before the search for wrong runs. What is done before a cancellation is not lost.
    pub fn analyse(
        &self,
        source: &Arc<Source>,
        loader: &dyn Loader,
        cancellation: &Cancellation,
        interim: &(dyn Fn(&Analysis) + Sync),
    ) -> Result<Analysis, Cancelled> {
        with_large_stack(|| {
            let mut loaded = modules::load(source, loader);
            self.stand_ins.supply(&mut loaded.modules);
            cancellation.require_wanted()?;
            let assembly = Assembly::of(&loaded);
            let elaborated = match elaborate(&loaded, Purpose::Analyse(cancellation.0.clone())) {
                Ok(elaborated) => elaborated,
                Err(errors) => return Ok(assembly.unread(errors)),
            };
            let keys = Fingerprints::new(&self.hasher, &elaborated).keys();
            let proving =
                Proving { cache: &self.proofs, elaborated: &elaborated, keys, cancellation };
            let (tasks, keys) = (&elaborated.tasks, &proving.keys);

            let mut outcomes =
                Vec::from_iter((0..tasks.len()).map(|at| proving.recall(at, keys.of(at))));
            let missing = Vec::from_iter((0..tasks.len()).filter(|&at| outcomes[at].is_none()));
            if !missing.is_empty() {
                interim(&assembly.analysis(&elaborated, &outcomes, keys));
            }
            let prove = |&at: &usize| proving.prove(at, keys.of(at), &FxHashSet::default());
            for (&at, outcome) in missing.iter().zip(parallel::map(&missing, prove)) {
                outcomes[at] = Some(outcome?);
            }
            let proved = missing.len() + self.correct_advice(&proving, &mut outcomes)?;
            self.proofs.make_room(tasks.len());

            let mut analysis =
                Analysis { proved, ..assembly.analysis(&elaborated, &outcomes, keys) };
            if exploring::has_refusal(&analysis.findings) {
                analysis.findings = self.explained(&loaded, &analysis, cancellation, interim)?;
            }
            Ok(analysis)
        })
    }

    /// Proves again where advice has offered a theorem that has no proof. Returns how often.
    fn correct_advice(
        &self,
        proving: &Proving,
        outcomes: &mut [Option<Arc<Outcome>>],
    ) -> Result<usize, Cancelled> {
        let (mut unproved, mut context, mut count) = (FxHashSet::default(), 0, 0);
        for (at, (task, slot)) in proving.elaborated.tasks.iter().zip(outcomes).enumerate() {
            let Some(outcome) = slot else { continue };
            let mut offered = outcome.offered.iter().flat_map(|it| proving.keys.facts(*it));
            if offered.any(|fact| unproved.contains(fact)) {
                let key = self.hasher.hash_one((proving.keys.of(at), context));
                *outcome = proving.recall(at, key).map(Ok).unwrap_or_else(|| {
                    count += 1;
                    proving.prove(at, key, &unproved)
                })?;
            }
            if outcome.is_unproved {
                unproved.insert(task.fact);
                context = self.hasher.hash_one((context, proving.keys.statement(task.fact)));
            }
        }
        Ok(count)
    }

    /// The findings, with the runs that break the programs which are refused.
    fn explained(
        &self,
        loaded: &Loaded,
        analysis: &Analysis,
        cancellation: &Cancellation,
        interim: &(dyn Fn(&Analysis) + Sync),
    ) -> Result<Vec<Finding>, Cancelled> {
        let mut findings = analysis.findings.clone();
        let Ok(mut programs) = Programs::of(loaded) else { return Ok(findings) };
        let (keys, mut is_told) = (programs.keys(&self.hasher), false);
        exploring::explain_each(&mut programs, &mut findings, &mut |programs, program| {
            let key = program.fingerprint(&self.hasher, &keys);
            if let Some(known) = self.searches.get(key) {
                return (*known).clone();
            }
            if !std::mem::replace(&mut is_told, true) {
                interim(analysis);
            }
            let outcome = programs.explore_briefly(program, &|| cancellation.is_cancelled());
            if !cancellation.is_cancelled() {
                self.searches.insert(key, outcome.clone().into());
            }
            outcome
        });
        self.searches.make_room(0);
        cancellation.require_wanted().map(|()| findings)
    }
}

/// The proofs of one version of a source. A task is known by its position.
struct Proving<'a> {
    cache: &'a Cache<Outcome>,
    elaborated: &'a Elaborated<'a>,
    keys: Keys,
    cancellation: &'a Cancellation,
}

impl Proving<'_> {
    fn task(&self, at: usize) -> &Task<'_> {
        &self.elaborated.tasks[at]
    }

    fn recall(&self, at: usize, key: Fingerprint) -> Option<Arc<Outcome>> {
        self.cache.get(key).filter(|it| it.still_holds(self.task(at), self.keys.surroundings(at)))
    }

    fn prove(
        &self,
        at: usize,
        key: Fingerprint,
        unproved: &FxHashSet<FactId>,
    ) -> Result<Arc<Outcome>, Cancelled> {
        self.cancellation.require_wanted()?;
        let outcome = Arc::new(Outcome::of(self.elaborated, at, &self.keys, unproved));
        // A proof that was cut short has failed for that reason alone.
        self.cancellation.require_wanted()?;
        self.cache.insert(key, outcome.clone());
        Ok(outcome)
    }
}
