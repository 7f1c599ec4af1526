//! A user's theory, and the session around it.

use crate::names::{Names, ascii_identifier, reserved};
use crate::output::{ATTRIBUTES, MANIFEST};
use crate::traces::InTraces;
use crate::writer::Writer;
use crate::{Files, Result, Templates, library, records};
use rgcert_checker::Theory;
use rgcert_checker::certificate::Place;
use rgcert_checker::limits::with_large_stack;
use serde::Serialize;
use serde_json::json;
use std::collections::BTreeMap;
use std::ops::Range;

/// The folder of an export that holds the library.
const LIBRARY: &str = "rgcert";

/// A theory in Isabelle's terms.
#[derive(Clone, Debug)]
pub struct Session {
    /// The name of the Isabelle theory.
    pub name: String,
    /// The `.thy` file.
    pub text: String,
    /// The `.evidence` file, from which the theory replays its proofs.
    pub evidence: String,
    /// The `ROOT` file.
    pub root: String,
    pub theorems: Vec<Theorem>,
}

/// Where a theorem of the certificate is found in a [`Session`].
#[derive(Clone, Debug, Serialize)]
pub struct Theorem {
    /// As in the source.
    pub name: String,
    pub place: Option<Place>,
    /// Its name in Isabelle. A theorem that rests on a hole is left out, and has none.
    pub lemma: Option<String>,
    /// If it refines a specification: the name of the theorem about the traces of its code.
    pub satisfies: Option<String>,
    /// The lines of [`Session::text`], counted from 1, that state and prove it.
    #[serde(skip)]
    pub lines: Vec<Range<usize>>,
}

impl Session {
    /// Everything that `isabelle build -D` needs, the library included, and a `.gitattributes`
    /// that keeps git from changing their line ends.
    pub fn files(&self) -> Files {
        let library = library::files().into_iter();
        let mut files: Files =
            library.map(|(path, text)| (format!("{LIBRARY}/{path}"), text)).collect();
        files.extend(self.theory_files());
        files.insert("ROOT".into(), self.root.clone());
        files.insert("ROOTS".into(), format!("{LIBRARY}\n"));
        files.insert(ATTRIBUTES.into(), self.attributes());
        files
    }

    /// It names the session's files alone, because the folder may hold others.
    fn attributes(&self) -> String {
        let (name, comment) =
            (&self.name, "# Git must not convert the line ends of this export.\n");
        let own = [format!("{name}.thy"), format!("{name}.evidence"), format!("{LIBRARY}/**")];
        let paths = own.iter().map(String::as_str).chain(["ROOT", "ROOTS", MANIFEST, ATTRIBUTES]);
        paths.fold(comment.into(), |text, path| format!("{text}/{path} -text\n"))
    }

    pub(crate) fn theory_files(&self) -> Files {
        [("thy", &self.text), ("evidence", &self.evidence)]
            .map(|(extension, text)| (format!("{}.{extension}", self.name), text.clone()))
            .into()
    }
}

/// Renders the theory's theorems, with every derived law they use that the library lacks.
pub fn export(theory: &Theory) -> Result<Session> {
    export_with(theory, &Templates::default())
}

/// Like [`export`], with templates that may have overrides.
pub fn export_with(theory: &Theory, templates: &Templates) -> Result<Session> {
    with_large_stack(|| {
        let (mut writer, name) = (Writer::new(theory, templates), theory_name(theory));
        let own = writer.name_everything()?;
        let locale = writer.name_locale(&name);
        let (state, declared) = (writer.state()?, writer.declarations(&own)?);
        let mut theorems = BTreeMap::new();
        for index in theory.theorems() {
            let fact = &theory.facts()[index];
            let (name, place) = (fact.name.clone(), fact.notes.place.clone());
            let lemma = writer.facts.get(&index).cloned();
            theorems.insert(index, Theorem { name, place, lemma, satisfies: None, lines: vec![] });
        }

        // The text after the header, in pieces, each with the fact that it belongs to.
        let mut pieces = Vec::new();
        for &index in &own {
            let fact = &theory.facts()[index];
            if theory.rests_on_hole(index) {
                pieces.push((
                    None,
                    templates.render("isabelle/hole", &json!({ "name": fact.name }))?,
                ));
            } else if fact.proof.root().is_some() {
                pieces.push((Some(index), writer.lemmas(index)?));
            }
        }
        let mut proved = Vec::new();
        for (&index, theorem) in theorems.iter_mut().filter(|it| it.1.lemma.is_some()) {
            proved.push((index, theorem, writer.meaning(index)?));
        }
        let meanings = Vec::from_iter(proved.iter().filter_map(|it| it.2.as_ref()));
        pieces.push((None, writer.enter_model(&locale, &meanings)?));
        let mut checked = Vec::new();
        for (index, theorem, meaning) in proved {
            let InTraces { text, satisfies, always } = writer.in_traces(index, meaning.as_ref())?;
            pieces.push((Some(index), text));
            checked
                .extend([theorem.lemma.clone(), satisfies.clone(), always].into_iter().flatten());
            theorem.satisfies = satisfies;
        }
        pieces.push((None, templates.render("isabelle/footer", &json!({ "checked": checked }))?));

        let data = json!({ "name": name, "locale": locale, "state": state, "declared": declared });
        let mut text = templates.render("isabelle/header", &data)?;
        let mut line = text.lines().count() + 1;
        for (index, piece) in pieces {
            let lines = line..line + piece.lines().count();
            line = lines.end;
            text += &piece;
            if let Some(theorem) = index.and_then(|index| theorems.get_mut(&index)) {
                theorem.lines.push(lines);
            }
        }

        let session = format!("RG_Export_{name}");
        let root = json!({ "session": session, "theories": [name], "receipts": false });
        let (root, evidence) = (templates.render("isabelle/root", &root)?, writer.take_evidence()?);
        Ok(Session { name, text, evidence, root, theorems: theorems.into_values().collect() })
    })
}

/// A theory cannot share its name with one that it imports, or with a record, which qualifies names.
fn theory_name(theory: &Theory) -> String {
    let (wish, mut names) = (theory.name(), Names::avoiding(reserved("theories").iter().copied()));
    records::names(theory.terms().variables().len()).into_iter().for_each(|it| names.take(it));
    for (path, _) in library::EMBEDDED {
        let file = path.rsplit('/').next().unwrap_or(path);
        file.strip_suffix(".thy").into_iter().for_each(|name| names.take(name.into()));
    }
    names.fresh_if(wish, ascii_identifier(wish), |_, _| true)
}
