//! Keeping the locals of a procedure in the state while it has a syntax error.
//!
//! Every proof depends on the state. Without this, half a statement typed into one procedure would
//! have all the others proved again.

use crate::modules::Module;
use rgcert_syntax::ast::{BrokenKind, Item};
use rgcert_syntax::procedure::Procedure;
use rustc_hash::FxHashMap;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

/// By file and name: the text of each procedure when it last had no syntax error.
#[derive(Default)]
pub struct StandIns(Mutex<FxHashMap<(PathBuf, String), String>>);

impl StandIns {
    /// Gives each broken procedure its last whole version, and remembers those that are whole now.
    pub fn supply(&self, modules: &mut [Module]) {
        let mut texts = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut earlier = std::mem::take(&mut *texts);
        for Module { source, file, .. } in modules {
            for item in &mut file.items {
                let key = |name: &str| (source.path.clone(), name.to_owned());
                match item {
                    Item::Procedure(Procedure { name, span, .. }) => {
                        texts.insert(key(&name.text), source.text[span.start..span.end].into());
                    }
                    Item::Broken(broken) if broken.kind == BrokenKind::Procedure => {
                        let known = broken
                            .names
                            .first()
                            .and_then(|it| earlier.remove_entry(&key(&it.text)));
                        broken.stand_in = known.as_ref().and_then(|(_, text)| parsed(text));
                        texts.extend(known);
                    }
                    _ => {}
                }
            }
        }
    }
}

fn parsed(text: &str) -> Option<Box<Procedure>> {
    match rgcert_syntax::parse(&format!("theory StandIn {text}")).ok()?.items.pop()? {
        Item::Procedure(procedure) => Some(procedure.into()),
        _ => None,
    }
}
