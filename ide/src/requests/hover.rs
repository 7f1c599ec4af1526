//! Hover: what a name means, and what the prover has found at a place.

use super::{Answer, Context};
use crate::checking::Revision;
use crate::inquiry::Reply;
use crate::library;
use crate::symbols::SYMBOLS;
use crate::view::{View, contains, written};
use lsp_types::{Hover, HoverContents, HoverParams, MarkupContent, MarkupKind};
use rgcert_prover::analysis::{Declaration, Meaning, NameKind, Occurrence, Verdict};
use rgcert_prover::{Source, Span};
use std::collections::BTreeSet;

/// The most that is shown of one piece of code.
const LINES: usize = 40;
const CHARACTERS: usize = 4_000;
/// More conditions that hold are only counted.
const PROVED_CONDITIONS: usize = 3;

#[derive(PartialEq)]
enum Block {
    Code(String),
    Prose(String),
}

pub fn hover(context: &Context, params: HoverParams) -> Answer<Option<Hover>> {
    let place = params.text_document_position_params;
    let revision = context.revision(&place.text_document)?;
    let view = revision.view();
    let offset = view.offset(place.position);
    let occurrences = view.analysis.names.at(view.file(), offset);
    let mut blocks = Vec::new();
    for block in occurrences.iter().flat_map(|it| meaning(&view, it)) {
        if !blocks.contains(&block) {
            blocks.push(block);
        }
    }
    if occurrences.is_empty() {
        blocks.extend(symbol(&view.source().text[offset..]));
    }
    if !library::is_copy(&view.source().path) {
        blocks.extend(verdicts_at(&view, offset));
        blocks.extend(known_at(
            &revision,
            &view,
            occurrences.first().map_or(offset, |it| it.span.start),
        ));
    }
    let is_markdown = context.abilities.markdown;
    let render = |block: &Block| match block {
        Block::Code(code) if is_markdown => format!("```rg\n{}\n```", shortened(code)),
        Block::Code(code) => shortened(code),
        Block::Prose(text) => text.clone(),
    };
    let kind = if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    let value = Vec::from_iter(blocks.iter().map(render)).join("\n\n");
    let range = occurrences.first().map(|it| view.range(it.span));
    Ok((!blocks.is_empty())
        .then_some(Hover { contents: HoverContents::Markup(MarkupContent { kind, value }), range }))
}

fn shortened(code: &str) -> String {
    let lines = String::from_iter(code.split_inclusive('\n').take(LINES));
    let start = String::from_iter(lines.chars().take(CHARACTERS));
    if start.len() < code.len() { start + "…" } else { start }
}

fn symbol(rest: &str) -> Option<Block> {
    let it = SYMBOLS.iter().find(|it| rest.starts_with(it.text))?;
    let ascii = it.ascii.first().map(|ascii| format!(", or write `{ascii}`")).unwrap_or_default();
    Some(Block::Prose(format!("`{}`: {}. Type `\\{}`{ascii}.", it.text, it.meaning, it.names[0])))
}

fn meaning(view: &View, occurrence: &Occurrence) -> Vec<Block> {
    match occurrence.meaning {
        Meaning::Declared(position) => declared(view, view.declaration(position)),
        Meaning::Law(law) => {
            Vec::from_iter(library::description(law).into_iter().flat_map(|law| {
                let origin = format!("From the library: {} ({}).", law.topic, law.layer);
                [Block::Code(library::statement(law)), Block::Prose(origin)]
            }))
        }
        Meaning::LawVariable(law) => {
            let name = written(view.source(), occurrence.span);
            let Some(law) = library::description(law) else { return Vec::new() };
            let variables = law.variables.iter().filter(|it| it.name == name);
            let blocks =
                variables.flat_map(|it| [format!("{name} : {}", it.text), library::statement(law)]);
            blocks.map(Block::Code).collect()
        }
        Meaning::Builtin(name) => {
            let ty = library::builtin(name).map(|it| format!("{name} : {}", it.ty));
            let law =
                library::description(&name.replace('_', "-")).filter(|it| it.layer == "definition");
            let code = ty.into_iter().chain(law.map(|it| it.conclusion.clone())).map(Block::Code);
            code.chain([Block::Prose("Built in.".into())]).collect()
        }
        _ => Vec::new(),
    }
}

pub fn noun(kind: NameKind) -> &'static str {
    match kind {
        NameKind::Theory => "theory",
        NameKind::Variable => "variable",
        NameKind::Family => "family of variables",
        NameKind::Ghost => "ghost variable",
        NameKind::Constant => "constant",
        NameKind::Definition => "definition",
        NameKind::Theorem => "theorem",
        NameKind::Procedure => "procedure",
        NameKind::Parameter => "parameter",
        NameKind::Local => "local variable",
        NameKind::Result => "result",
        NameKind::Counter => "loop counter",
        NameKind::ThreadIndex => "index of a thread",
        NameKind::Bound => "bound variable",
        NameKind::Abbreviation => "abbreviation",
        NameKind::Subproof => "subproof",
        NameKind::Assumption => "assumption",
        _ => "name",
    }
}

pub fn type_of<'a>(view: &'a View, it: &Declaration) -> Option<&'a str> {
    let path = &view.analysis.sources[it.file].path;
    let typed = view
        .analysis
        .types
        .iter()
        .find(|typed| typed.span == it.span && typed.source.path == *path);
    typed.map(|it| it.ty.as_str())
}

/// The text that states a theorem, a contract or a definition.
pub fn heading(view: &View, it: &Declaration) -> Option<String> {
    let keyword = match it.kind {
        NameKind::Definition | NameKind::Procedure => "",
        NameKind::Theorem => "theorem ",
        NameKind::Subproof => "have ",
        NameKind::Assumption => "assumes ",
        NameKind::Abbreviation => "let ",
        NameKind::Theory => "theory ",
        _ => return None,
    };
    let span = Span {
        start: if keyword.is_empty() { it.heading.start } else { it.span.start },
        ..it.heading
    };
    Some(shortened(&format!("{keyword}{}", written(&view.analysis.sources[it.file], span))))
}

fn declared(view: &View, it: &Declaration) -> Vec<Block> {
    let source = &view.analysis.sources[it.file];
    let (heading, ty) =
        (heading(view, it), type_of(view, it).map(|ty| format!("{} : {ty}", it.name)));
    let mut blocks = Vec::from_iter(heading.iter().chain(&ty).cloned().map(Block::Code));
    if heading.is_none() {
        let noun = noun(it.kind);
        let owner = it.parent.filter(|_| it.kind != NameKind::Bound);
        let owner =
            owner.map(|it| format!(" of `{}`", view.declaration(it).name)).unwrap_or_default();
        let article = if it.kind == NameKind::ThreadIndex { "the" } else { "a" };
        blocks.push(Block::Prose(format!("`{}` is {article} {noun}{owner}.", it.name)));
    }
    if it.parent.is_none() {
        blocks.extend(comment_above(source, it.span).map(Block::Prose));
    }
    if !library::is_copy(&source.path) {
        let parts = view
            .analysis
            .theorems
            .iter()
            .filter(|part| part.span == it.span && part.source.path == source.path);
        blocks.extend(parts.map(|it| Block::Prose(format!("`{}` {}.", it.name, said(it.verdict)))));
    }
    blocks
}

fn comment_above(source: &Source, span: Span) -> Option<String> {
    let before = &source.text[..source.lines_around(span).0.start];
    let mut lines = Vec::from_iter(
        before.lines().rev().map_while(|line| line.strip_prefix('#')).map(str::trim),
    );
    lines.reverse();
    (!lines.is_empty()).then(|| shortened(&lines.join("\n")))
}

fn said(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Proved => "is proved",
        Verdict::Hole => "rests on `sorry`, or on something that is not proved",
        Verdict::Refused => "is not proved",
        Verdict::Pending => "is not checked yet",
        _ => "cannot be checked, because of an error",
    }
}

fn known_at(revision: &Revision, view: &View, offset: usize) -> Vec<Block> {
    let mut procedures =
        view.analysis.names.declarations().iter().filter(|it| it.kind == NameKind::Procedure);
    if !procedures
        .any(|it| it.file == view.file() && (it.heading.end..it.whole.end).contains(&offset))
    {
        return Vec::new();
    }
    let said = |text: &str| Block::Prose(text.into());
    match revision.known_at(offset) {
        Reply::NotYet => vec![said("What is known here is still being worked out. Hover again.")],
        Reply::Done(None) => Vec::new(),
        Reply::Done(Some(known)) if known.facts.is_empty() => {
            vec![said("Known before this statement: nothing that its names can say.")]
        }
        Reply::Done(Some(known)) => {
            vec![said("Known before this statement:"), Block::Code(known.facts.join("\n"))]
        }
    }
}

/// Of the innermost step at a place, or of the conditions of the innermost statement.
fn verdicts_at(view: &View, offset: usize) -> Vec<Block> {
    let own = view.analysis.theorems.iter().filter(|it| it.source.path == view.source().path);
    let mut checks =
        Vec::from_iter(own.flat_map(|it| &it.checks).filter(|it| contains(it.span, offset)));
    let least = checks.iter().map(|it| it.span).min_by_key(|it| it.end - it.start);
    checks.retain(|it| Some(it.span) == least);
    let verdicts =
        [Verdict::Unusable, Verdict::Refused, Verdict::Hole, Verdict::Pending, Verdict::Proved];
    let describe = |verdict| {
        let claims = BTreeSet::from_iter(
            checks.iter().filter(|it| it.verdict == verdict).map(|it| &it.claim),
        );
        Some(match claims.first()? {
            hint if hint.starts_with("by") => format!("This step {}.", said(verdict)),
            _ if verdict == Verdict::Proved && claims.len() > PROVED_CONDITIONS => {
                format!("{} conditions here are proved.", claims.len())
            }
            _ => {
                let list = String::from_iter(claims.iter().map(|claim| format!("\n- {claim}")));
                format!("This {}:{list}", said(verdict))
            }
        })
    };
    verdicts.into_iter().filter_map(describe).map(Block::Prose).collect()
}
