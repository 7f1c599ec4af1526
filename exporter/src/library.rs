//! The Isabelle library that every export builds on, and the generated part of it.

use crate::names::{Names, ascii_identifier, identifier, reserved};
use crate::writer::{Scope, Writer};
use crate::{Files, Result, Templates};
use rgcert_checker::certificate::{Certificate, FORMAT, VERSION};
use rgcert_checker::limits::with_large_stack;
use rgcert_checker::rules::Statement;
use rgcert_checker::trusted::{self, Layer};
use rgcert_checker::{Term, TermId, Terms, Theory};
use rustc_hash::FxHashMap;
use serde_json::json;
use sha2::{Digest, Sha256};

pub(crate) static EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/isabelle.rs"));
/// The folder, under `isabelle/`, that [`generate`] fills.
#[doc(hidden)]
#[deprecated(note = "only rgcert's own generator needs it")]
pub const GENERATED: &str = GENERATED_FOLDER;
const GENERATED_FOLDER: &str = "library";
/// A line for each derived law: the digest of its statement, its name, and its name in Isabelle.
const INDEX: &str = "laws.tsv";
const TRUSTED: &str = "RG_Trusted";

/// The sessions under `isabelle/`, as they were when this crate was built.
pub fn files() -> Files {
    EMBEDDED.iter().map(|&(path, text)| (path.into(), text.into())).collect()
}

/// The Isabelle name of each derived law in [`files`], by its name and its [`digest`].
pub(crate) fn index() -> FxHashMap<(&'static str, &'static str), &'static str> {
    let path = format!("{GENERATED_FOLDER}/{INDEX}");
    let lines = EMBEDDED.iter().filter(|file| file.0 == path).flat_map(|file| file.1.lines());
    let entry = |line: &'static str| {
        let mut fields = line.split('\t');
        let (digest, name) = (fields.next()?, fields.next()?);
        Some(((name, digest), fields.next()?))
    };
    lines.filter_map(entry).collect()
}

pub(crate) fn trusted_name(name: &str, layer: Layer) -> String {
    identifier(name) + if layer == Layer::Definition { "_def" } else { "" }
}

/// Identifies a statement, whatever the store that holds it.
pub(crate) fn digest(terms: &Terms, statement: &Statement) -> String {
    fn row(
        terms: &Terms,
        id: TermId,
        rows: &mut FxHashMap<TermId, usize>,
        hash: &mut Sha256,
    ) -> usize {
        if let Some(&row) = rows.get(&id) {
            return row;
        }
        let mut part = |id| row(terms, id, rows, hash);
        let text = match terms.get(id) {
            Term::Builtin(..) => format!("builtin {:?}", terms.name(id)),
            Term::Free(..) => format!("free {:?}", terms.name(id)),
            Term::Declared(index) => format!("declared {index}"),
            Term::Bound(index, _) => format!("bound {index}"),
            Term::Number(_) => format!("number {:?}", terms.as_number(id)),
            Term::App(function, argument) => format!("app {} {}", part(function), part(argument)),
            Term::Lam(_, body) => format!("lam {}", part(body)),
        };
        hash.update(format!("{text} : {}\n", terms.types.show(terms.type_of(id))));
        rows.insert(id, rows.len());
        rows.len() - 1
    }
    let (mut rows, mut hash) = (FxHashMap::default(), Sha256::new());
    for &formula in statement.premises.iter().chain([&statement.conclusion]) {
        let row = row(terms, formula, &mut rows, &mut hash);
        hash.update(format!("formula {row}\n"));
    }
    format!("{:x}", hash.finalize())
}

/// The files of `isabelle/library/`: the trusted laws as the checker holds them, and a theory for
/// each topic of the derived laws in `library`.
#[doc(hidden)]
#[deprecated(note = "only rgcert's own generator needs it")]
pub fn generate(library: &Theory) -> Result<Files> {
    with_large_stack(|| {
        let (mut files, templates) = (Files::new(), &Templates::default());
        let mut writer = Writer::new(library, templates);
        files.insert(format!("{TRUSTED}.thy"), restatements(&mut writer.fact_names, templates)?);

        let (mut parent, mut index) = (TRUSTED.to_string(), Vec::new());
        let mut theories = Names::avoiding(reserved("theories").iter().copied());
        for (file, laws) in topics(&mut writer) {
            let stem = file.trim_start_matches(|it: char| !it.is_alphabetic());
            let stem = ascii_identifier(stem.trim_end_matches(".rg"));
            let name = theories.fresh(&format!("Laws_{}{}", stem[..1].to_uppercase(), &stem[1..]));
            let lemmas = laws.iter().map(|&law| writer.lemmas(law)).collect::<Result<Vec<_>>>()?;
            let checked: Vec<_> = laws.iter().map(|law| &writer.facts[law]).collect();
            let data = json!({
                "name": name, "parent": parent, "file": file, "lemmas": lemmas, "checked": checked,
            });
            files.insert(format!("{name}.thy"), templates.render("isabelle/topic", &data)?);
            files.insert(format!("{name}.evidence"), writer.take_evidence()?);
            index.extend(laws.iter().map(|law| {
                let fact = &library.facts()[*law];
                let digest = digest(library.terms(), &fact.statement);
                json!({ "digest": digest, "law": fact.name, "lemma": writer.facts[law] })
            }));
            parent = name;
        }
        files.insert(
            "RG_Laws.thy".into(),
            templates.render("isabelle/laws", &json!({ "parent": parent }))?,
        );
        files.insert(INDEX.into(), templates.render("isabelle/index", &json!({ "laws": index }))?);
        Ok(files)
    })
}

/// The theory that closes each trusted statement by the lemma of the same name.
fn restatements(names: &mut Names, templates: &Templates) -> Result<String> {
    let empty = Certificate {
        format: FORMAT.into(),
        version: VERSION,
        theory: TRUSTED.into(),
        types: Vec::new(),
        terms: Vec::new(),
        declarations: Vec::new(),
        facts: Vec::new(),
        nodes: Default::default(),
    };
    let empty = rgcert_checker::check(empty).expect("an empty certificate has nothing to refuse");
    let (terms, laws) = trusted::load();
    let mut writer = Writer { terms, ..Writer::new(&empty, templates) };
    let mut claims = Vec::new();
    for law in &laws {
        let name = trusted_name(&law.name, law.layer);
        names.take(name.clone());
        let scope = &mut Scope::default();
        claims.push(writer.locally(|writer| writer.claim(name, &law.statement, &[], scope, 0))?);
    }
    let checked: Vec<_> = claims.iter().map(|claim| &claim.name).collect();
    templates.render("isabelle/trusted", &json!({ "laws": claims, "checked": checked }))
}

/// Names the laws, and groups neighbours that come from one file.
fn topics<'a>(writer: &mut Writer<'a>) -> Vec<(&'a str, Vec<usize>)> {
    let (theory, mut topics) = (writer.theory, Vec::<(&str, Vec<usize>)>::new());
    for (index, fact) in theory.facts().iter().enumerate() {
        if theory.rests_on_hole(index) {
            continue;
        }
        if let Some(layer) = theory.layer(index) {
            writer.facts.insert(index, trusted_name(&fact.name, layer));
            continue;
        }
        writer.facts.insert(index, writer.fact_names.fresh(&fact.name));
        let file = fact.notes.place.as_ref().map_or("other", |place| &place.file);
        match topics.last_mut() {
            Some((last, laws)) if *last == file => laws.push(index),
            _ => topics.push((file, vec![index])),
        }
    }
    topics
}
