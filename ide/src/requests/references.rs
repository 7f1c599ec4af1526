//! The uses of a name in all the sources of a folder.

use super::{Answer, Context};
use crate::view::{View, written};
use crate::workspace::Snapshot;
use lsp_types::{Location, ReferenceParams};
use rgcert_prover::analysis::{Meaning, Occurrence};
use rgcert_prover::{Loader, Source};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What a name means, in a form that is the same in the analyses of different files.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    /// A file, and the offset of the declaring name.
    Declared(PathBuf, usize),
    Law(&'static str),
    LawVariable(&'static str, String),
    Builtin(&'static str),
}

/// One name in a text, with all its meanings.
pub struct Use<'a> {
    pub view: &'a View,
    pub file: usize,
    pub occurrences: &'a [Occurrence],
}

impl<'a> Use<'a> {
    pub fn at(view: &'a View, offset: usize) -> Option<Self> {
        let occurrences = view.analysis.names.at(view.file(), offset);
        (!occurrences.is_empty()).then_some(Self { view, file: view.file(), occurrences })
    }

    fn all(view: &'a View) -> impl Iterator<Item = Self> {
        (0..view.analysis.sources.len()).flat_map(move |file| {
            let names = view.analysis.names.occurrences(file).chunk_by(|a, b| a.span == b.span);
            names.map(move |occurrences| Self { view, file, occurrences })
        })
    }

    pub fn source(&self) -> &'a Source {
        &self.view.analysis.sources[self.file]
    }

    pub fn targets(&self) -> impl Iterator<Item = Target> {
        self.occurrences.iter().filter_map(|it| match it.meaning {
            Meaning::Declared(position) => {
                let it = self.view.declaration(position);
                Some(Target::Declared(
                    self.view.analysis.sources[it.file].path.clone(),
                    it.span.start,
                ))
            }
            Meaning::Law(law) => Some(Target::Law(law)),
            Meaning::LawVariable(law) => {
                Some(Target::LawVariable(law, written(self.source(), it.span).into()))
            }
            Meaning::Builtin(name) => Some(Target::Builtin(name)),
            _ => None,
        })
    }

    pub fn is_declaration(&self) -> bool {
        let own = Target::Declared(self.source().path.clone(), self.occurrences[0].span.start);
        self.targets().any(|it| it == own)
    }
}

/// Some targets, and an outline of each source of the folder that could name one.
pub struct Search {
    targets: BTreeSet<Target>,
    pub views: BTreeMap<PathBuf, View>,
}

impl Search {
    /// A use that `links` adds all its meanings to the targets, if one is among them.
    pub fn new(context: &Context, start: &Use, links: fn(&Use) -> bool) -> Self {
        let snapshot = Snapshot::new(context.documents.clone());
        let sources = snapshot.beside(&start.source().path);
        let imports =
            Vec::from_iter(sources.into_iter().map(|path| (imports(&snapshot, &path), path)));
        let mut search = Self { targets: start.targets().collect(), views: BTreeMap::new() };
        loop {
            for path in search.files_to_read(&imports) {
                search.views.entry(path).or_insert_with_key(|path| View::outline(&snapshot, path));
            }
            let uses = search.all_uses().filter(|it| it.occurrences.len() > 1 && links(it));
            let linked = BTreeSet::from_iter(uses.flat_map(|it| Vec::from_iter(it.targets())));
            if linked.is_subset(&search.targets) {
                return search;
            }
            search.targets.extend(linked);
        }
    }

    /// Those that declare a target or import it, directly or not. Any file can name the library.
    fn files_to_read(&self, imports: &[(Vec<PathBuf>, PathBuf)]) -> Vec<PathBuf> {
        let mut reached = BTreeSet::new();
        for target in &self.targets {
            match target {
                Target::Declared(path, _) => drop(reached.insert(path)),
                _ => reached.extend(imports.iter().map(|it| &it.1)),
            }
        }
        while let Some((_, importer)) = imports.iter().find(|(imported, importer)| {
            !reached.contains(importer) && imported.iter().any(|it| reached.contains(it))
        }) {
            reached.insert(importer);
        }
        imports.iter().map(|it| &it.1).filter(|it| reached.contains(it)).cloned().collect()
    }

    fn all_uses(&self) -> impl Iterator<Item = Use<'_>> {
        let all = self.views.values().flat_map(Use::all);
        all.filter(|it| it.targets().any(|target| self.targets.contains(&target)))
    }

    /// Each once, by file and then by place.
    pub fn uses(&self) -> Vec<Use<'_>> {
        let keyed =
            self.all_uses().map(|it| ((&it.source().path, it.occurrences[0].span.start), it));
        BTreeMap::from_iter(keyed).into_values().collect()
    }
}

fn imports(snapshot: &Arc<Snapshot>, path: &Path) -> Vec<PathBuf> {
    let Some(text) = snapshot.text(path).filter(|it| it.raw.contains("imports")) else {
        return Vec::new();
    };
    let (file, _) = rgcert_syntax::parse_recovering(&Source::new(path, &text.raw).text);
    file.imports.iter().map(|name| snapshot.locate(path, &name.text)).collect()
}

pub fn references(context: &Context, params: ReferenceParams) -> Answer<Vec<Location>> {
    let (view, offset) = context.view_at(&params.text_document_position)?;
    let Some(start) = Use::at(&view, offset) else { return Ok(Vec::new()) };
    // Only a declaration links: that of a variable which another file has too.
    let search = Search::new(context, &start, |it| it.is_declaration());
    let uses = search
        .uses()
        .into_iter()
        .filter(|it| params.context.include_declaration || !it.is_declaration());
    Ok(uses.filter_map(|it| it.view.location(it.source(), it.occurrences[0].span)).collect())
}
