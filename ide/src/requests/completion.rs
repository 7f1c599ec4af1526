//! Completion. The editor filters the list by what has been typed.

use super::cursor::{Expected, expected};
use super::hover::{heading, noun, type_of};
use super::{Answer, Context};
use crate::library::{self, LAWS};
use crate::symbols::{SYMBOLS, Symbol};
use crate::view::View;
use lsp_types::{
    CompletionItem, CompletionItemKind as Kind, CompletionParams, CompletionTextEdit,
    Documentation, TextEdit,
};
use rgcert_prover::Span;
use rgcert_prover::analysis::{Declaration, NameKind};
use rgcert_prover::library::Manual;
use std::collections::HashSet;

const KEYWORDS: &str = "abort always assert assumes atomic await begin break by chaos const decreases \
    def div do else end ensures false fi for ghost guar have idle if imports invariant lemma let local \
    magic mod nil od old opt partial procedure proof qed rely repeat requires returns shows skip term \
    then theorem theory true until using var while";

const TYPES: &str = "array bool cmd expr int pred rel set state val";

/// The built-in constants that have no notation, and that the manual lists.
const FUNCTIONS: &str = "abs any_env any_pgm any_step binary booleans card compl constant dom embed eq \
    eval id id_on image max min monotone partially_correct project reflexive single_reference stable \
    step tolerates totally_correct transitive type_of unary univ update value variable \
    weakly_correct well_founded";

pub fn completion(context: &Context, params: CompletionParams) -> Answer<Vec<CompletionItem>> {
    let (view, offset) = context.view_at(&params.text_document_position)?;
    let (expected, typed) = expected(&view.source().text[..offset]);
    let is_after_bracket =
        params.context.and_then(|it| it.trigger_character).as_deref() == Some("(");
    let in_scope = || {
        let positions = view.analysis.names.in_scope(view.file(), offset).into_iter();
        positions.map(|position| (position, view.declaration(position)))
    };
    let mut items = Vec::new();
    match expected {
        Expected::Argument(fact, given) => {
            items = arguments(&view, in_scope(), fact);
            items.retain(|it| !given.contains(&it.label.as_str()));
        }
        Expected::Nothing => {}
        _ if is_after_bracket => {}
        Expected::NamedSymbol => {
            for it in SYMBOLS {
                items.extend(it.names.iter().map(|name| symbol(it, &format!("\\{name}"))));
            }
        }
        Expected::SpelledSymbol => {
            items.extend(
                SYMBOLS.iter().filter(|it| it.ascii.contains(&typed)).map(|it| symbol(it, typed)),
            );
        }
        Expected::Import => items = imports(&view),
        Expected::Modifier => items.extend(words("using twice thrice", Kind::KEYWORD)),
        Expected::Law | Expected::Fact => {
            items.extend(in_scope().filter_map(|(_, it)| fact(&view, it)));
            if expected == Expected::Law {
                items.extend(words("logic induction sorry", Kind::KEYWORD));
            }
            items.extend(laws());
        }
        Expected::Term => {
            items.extend(
                in_scope().filter(|it| !it.1.kind.is_fact()).map(|(_, it)| declared(&view, it)),
            );
            let lists =
                [(KEYWORDS, Kind::KEYWORD), (TYPES, Kind::CLASS), (FUNCTIONS, Kind::FUNCTION)];
            items.extend(lists.into_iter().flat_map(|(list, kind)| words(list, kind)));
            for it in SYMBOLS {
                let spellings = it.ascii.iter().filter(|it| it.starts_with(char::is_alphabetic));
                items.extend(spellings.map(|spelling| symbol(it, spelling)));
            }
        }
    }
    // An earlier one hides a later one of its name.
    let mut labels = HashSet::new();
    items.retain(|it| labels.insert(it.label.clone()));
    let range = view.range(Span { start: offset - typed.len(), end: offset });
    for (at, item) in items.iter_mut().enumerate() {
        let text = item.insert_text.take().unwrap_or_else(|| item.label.clone());
        item.text_edit = Some(CompletionTextEdit::Edit(TextEdit::new(range, text)));
        item.sort_text = Some(format!("{at:05}"));
    }
    Ok(items)
}

fn item(label: &str, kind: Kind, detail: Option<&str>) -> CompletionItem {
    CompletionItem {
        label: label.into(),
        kind: Some(kind),
        detail: detail.map(String::from),
        ..CompletionItem::default()
    }
}

fn words(list: &str, kind: Kind) -> impl Iterator<Item = CompletionItem> {
    list.split_whitespace().map(move |word| item(word, kind, None))
}

fn symbol(symbol: &Symbol, typed: &str) -> CompletionItem {
    CompletionItem {
        filter_text: Some(typed.into()),
        insert_text: Some(symbol.text.into()),
        ..item(&format!("{typed} {}", symbol.text), Kind::OPERATOR, Some(symbol.meaning))
    }
}

fn declared(view: &View, it: &Declaration) -> CompletionItem {
    let kind = match it.kind {
        NameKind::Constant | NameKind::Abbreviation => Kind::CONSTANT,
        NameKind::Definition | NameKind::Procedure => Kind::FUNCTION,
        kind if kind.is_fact() => Kind::REFERENCE,
        _ => Kind::VARIABLE,
    };
    let detail = if it.kind.is_fact() { None } else { type_of(view, it) };
    CompletionItem {
        documentation: heading(view, it).map(Documentation::String),
        ..item(&it.name, kind, detail.or(Some(noun(it.kind))))
    }
}

fn fact(view: &View, it: &Declaration) -> Option<CompletionItem> {
    let equation = format!("{}.equation", it.name);
    match it.kind {
        NameKind::Definition if view.analysis.theorems.iter().any(|it| it.name == equation) => {
            Some(CompletionItem { label: equation, ..declared(view, it) })
        }
        kind => (kind.is_fact() || kind == NameKind::Procedure).then(|| declared(view, it)),
    }
}

/// Each law, and each name that stands for several parts.
fn laws() -> impl Iterator<Item = CompletionItem> {
    LAWS.iter().flat_map(|law| {
        let whole = law.name.split_once('.').map(|it| it.0);
        whole.into_iter().chain([law.name.as_str()]).map(|name| CompletionItem {
            documentation: Some(Documentation::String(library::statement(law))),
            ..item(name, Kind::REFERENCE, Some(&law.conclusion))
        })
    })
}

fn arguments<'a>(
    view: &View,
    in_scope: impl Iterator<Item = (usize, &'a Declaration)>,
    cited: &str,
) -> Vec<CompletionItem> {
    let argument = |name: &str, ty| CompletionItem {
        insert_text: Some(format!("{name}: ")),
        ..item(name, Kind::FIELD, ty)
    };
    let cited = cited.replace('_', "-");
    let is_part = |whole: &str, part: &str| {
        part.strip_prefix(whole).is_some_and(|it| it.is_empty() || it.starts_with('.'))
    };
    let is_cited = |(_, it): &(usize, &Declaration)| {
        let name = it.name.replace('_', "-");
        fact(view, it).is_some() && (is_part(&cited, &name) || is_part(&name, &cited))
    };
    let own = Vec::from_iter(in_scope.filter(is_cited));
    if !own.is_empty() {
        let parameters = own
            .iter()
            .flat_map(|it| view.parts(it.0))
            .filter(|it| it.1.kind == NameKind::Parameter);
        return parameters.map(|(_, it)| argument(&it.name, type_of(view, it))).collect();
    }
    let mut parts =
        Vec::from_iter(LAWS.iter().filter(|it| is_part(&cited, &it.name.replace('_', "-"))));
    // Only the manual knows the aliases, but it is slower.
    let aliased = parts.is_empty().then(|| Manual::load().find(&cited).ok()).flatten();
    parts.extend(aliased.iter().flatten());
    parts.iter().flat_map(|it| &it.variables).map(|it| argument(&it.name, Some(&it.text))).collect()
}

fn imports(view: &View) -> Vec<CompletionItem> {
    let own = &view.source().path;
    let others = view.snapshot.beside(own).into_iter().filter(|it| it != own);
    let names = others.filter_map(|it| Some(it.file_stem()?.to_str()?.to_owned()));
    let names = names.filter(|it| it.chars().all(rgcert_syntax::is_name_character));
    names
        .map(|name| item(&name, Kind::MODULE, None))
        .chain(words("Atomics Lock", Kind::MODULE))
        .collect()
}
