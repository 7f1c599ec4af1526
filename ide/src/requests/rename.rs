//! Renaming. The new texts are resolved again, and no name in them may have changed its meaning.

use super::references::{Search, Use};
use super::{Answer, Context};
use crate::text::Text;
use crate::view::{View, written};
use crate::workspace::{Document, Snapshot};
use crate::{library, uris};
use lsp_types::{Range, RenameParams, TextDocumentPositionParams, TextEdit, WorkspaceEdit};
use rgcert_prover::analysis::{Meaning, NameKind, Occurrence};
use rgcert_prover::{Severity, Source, Span};
use rgcert_syntax::ast::Item;

/// They are not reserved, but have a meaning of their own in a hint.
const HINT_WORDS: [&str; 6] = ["sorry", "logic", "induction", "using", "twice", "thrice"];

pub fn prepare(context: &Context, params: TextDocumentPositionParams) -> Answer<Option<Range>> {
    let (view, offset) = context.view_at(&params)?;
    let Some(start) = Use::at(&view, offset) else { return Ok(None) };
    require_renamable(&start)?;
    Ok(Some(view.range(start.occurrences[0].stem)))
}

pub fn rename(context: &Context, params: RenameParams) -> Answer<WorkspaceEdit> {
    let (view, offset) = context.view_at(&params.text_document_position)?;
    let start = Use::at(&view, offset).ok_or("there is no name here")?;
    require_renamable(&start)?;
    let search = Search::new(context, &start, |_| true);
    let uses = search.uses();
    uses.iter().try_for_each(require_renamable)?;
    let name = Source::new("".as_ref(), &params.new_name).text;
    require_name(&name, uses.iter().flat_map(kinds).all(NameKind::is_fact))?;

    let (mut documents, mut changes) = (context.documents.clone(), Vec::new());
    for in_file in uses.chunk_by(|a, b| a.source().path == b.source().path) {
        let (source, stems) =
            (in_file[0].source(), in_file.iter().map(|it| it.occurrences[0].stem));
        let text = in_file[0].view.text(source);
        let (mut raw, mut done) = (String::new(), 0);
        for range in stems.clone().map(|stem| text.raw_range(source, stem)) {
            raw.extend([&text.raw[done..range.start], &name]);
            done = range.end;
        }
        raw += &text.raw[done..];
        let uri = documents
            .get(&source.path)
            .map_or_else(|| uris::from_path(&source.path), |it| it.uri.clone());
        let edits = stems.map(|stem| TextEdit::new(text.range(source, stem), name.clone()));
        changes.push((uri.clone(), edits.collect()));
        documents
            .insert(source.path.clone(), Document { uri, version: 0, text: Text::new(raw).into() });
    }
    let renamed = Snapshot::new(documents);
    for (path, before) in &search.views {
        require_same_meaning(before, &View::outline(&renamed, path), &name)?;
    }
    Ok(WorkspaceEdit::new(changes.into_iter().collect()))
}

fn kinds(it: &Use) -> Vec<NameKind> {
    let kind = |occurrence: &Occurrence| match occurrence.meaning {
        Meaning::Declared(position) => Some(it.view.declaration(position).kind),
        _ => None,
    };
    it.occurrences.iter().filter_map(kind).collect()
}

fn place(source: &Source, span: Span) -> String {
    let place = source.place(span);
    format!("{}:{}", place.file, place.line)
}

fn require_renamable(it: &Use) -> Answer<()> {
    for &Occurrence { span, meaning, is_guess, .. } in it.occurrences {
        let (name, place) = (written(it.source(), span), place(it.source(), span));
        let declaration = match meaning {
            Meaning::Declared(position) => it.view.declaration(position),
            Meaning::Unknown => return Err(format!("`{name}` is not declared")),
            _ => return Err(format!("`{name}` at {place} belongs to the library")),
        };
        let home = &it.view.analysis.sources[declaration.file];
        if it.view.is_shipped(home) || library::is_copy(&home.path) {
            return Err(format!("`{name}` belongs to the library"));
        } else if declaration.kind == NameKind::Theory {
            return Err("an import is named by its file, so rename the file".into());
        } else if is_guess && declaration.parent.is_some() && name != declaration.name {
            return Err(format!(
                "`{name}` at {place} is derived from this name, and would not follow"
            ));
        } else if is_guess {
            return Err(format!(
                "`{name}` at {place} is in text with a syntax error; mend that first"
            ));
        }
    }
    Ok(())
}

/// The parser decides what a name is.
fn require_name(name: &str, is_fact: bool) -> Answer<()> {
    let text = match is_fact && name.contains('-') {
        true => format!("theory T lemma {name}: true by logic"),
        false => format!("theory T const {name} : int"),
    };
    let is_read_whole = rgcert_syntax::parse(&text).is_ok_and(|file| match &file.items[..] {
        [Item::Theorem(theorem)] => theorem.claim.name.text == name && !name.contains('.'),
        [Item::Constants(constants)] => constants[0].name.text == name,
        _ => false,
    });
    let is_word =
        name.starts_with(char::is_alphabetic) && name.chars().all(rgcert_syntax::is_name_character);
    if (is_word && !is_read_whole && name.len() < 20) || (is_fact && HINT_WORDS.contains(&name)) {
        Err(format!("`{name}` is a keyword"))
    } else if !is_read_whole {
        let joined = if is_fact { ", in words that `-` may join" } else { "" };
        Err(format!("`{name}` is not a name: use letters, digits and `_`{joined}"))
    } else {
        Ok(())
    }
}

fn require_same_meaning(before: &View, after: &View, name: &str) -> Answer<()> {
    for (file, source) in before.analysis.sources.iter().enumerate() {
        let [old, new] = [before, after].map(|it| it.analysis.names.occurrences(file));
        let meaning =
            |all: &[Occurrence], at: usize| all.get(at).map(|it| (it.meaning, it.is_guess));
        if let Some(at) =
            (0..old.len().max(new.len())).find(|&at| meaning(old, at) != meaning(new, at))
        {
            let span = old.get(at).or(old.last()).map_or(Span::default(), |it| it.span);
            let (changed, place) = (written(source, span), place(source, span));
            return Err(format!(
                "the name `{name}` would change what `{changed}` means at {place}"
            ));
        }
    }
    let errors = |view: &View| {
        let all = view.analysis.findings.iter().map(|it| &it.diagnostic);
        let errors = all.filter(|it| it.problem.severity != Severity::Warning);
        Vec::from_iter(
            errors.map(|it| (place(&it.source, it.problem.span), it.problem.message.clone())),
        )
    };
    let old = errors(before);
    if let Some((place, message)) =
        errors(after).iter().find(|new| old.iter().all(|it| it.0 != new.0))
    {
        return Err(format!("the name `{name}` would cause an error at {place}: {message}"));
    }
    match clash(after, name).filter(|_| clash(before, name).is_none()) {
        Some(place) => Err(format!("`{name}` would be declared twice at {place}")),
        None => Ok(()),
    }
}

/// A fact or a parameter of this name inside a proof, where a local one has it already. The prover
/// finds that only as it proves.
fn clash(view: &View, name: &str) -> Option<String> {
    let is_named = |other: &str| other.replace('_', "-") == name.replace('_', "-");
    let names = &view.analysis.names;
    let mut strict = names.declarations().iter().filter(|it| {
        matches!(it.kind, NameKind::Subproof | NameKind::Parameter) && is_named(&it.name)
    });
    let twice = strict.find(|it| {
        let outer =
            names.in_scope(it.file, it.span.start).into_iter().map(|it| view.declaration(it));
        let mut outer = outer.filter(|other| other.kind.is_fact() == it.kind.is_fact());
        outer.any(|other| other.parent.is_some() && is_named(&other.name))
    })?;
    Some(place(&view.analysis.sources[twice.file], twice.span))
}
