//! What `rgcert verify` says of a bundle that passed, and of what it could not confirm.

use super::{Rendering, Verified, handling};
use crate::Outcome;
use crate::failure::{Error, Status};
use rgcert_exporter::bundle::{self, Contents, Manifest, Received, Role};
use serde_json::json;
use std::path::Path;

/// How the rendered files are reported.
struct Rendered {
    text: String,
    /// The files that the author's templates did shape or, if not regenerated, may have shaped.
    customised: Vec<String>,
    not_regenerated: Vec<String>,
    warnings: Vec<Error>,
}

pub fn outcome(path: &Path, received: &Received, verified: Verified, isabelle: bool) -> Outcome {
    let contents = &received.contents;
    let Verified { manifest, theories, rendering } = verified;
    let status = theories.iter().map(|theory| theory.status).max().unwrap_or(Status::Proved);
    let digest = bundle::digest(contents).unwrap_or_default();
    let (is_regenerated, rendered) = match rendering {
        Rendering::Regenerated { customised } => (true, regenerated(customised)),
        Rendering::NotRegenerated => (false, not_regenerated(contents)),
    };
    let rechecked = match (isabelle, is_regenerated) {
        (true, true) => "accepts every theorem that is proved, with no oracle",
        (true, false) => {
            "accepts every theorem that is proved, with no oracle, in a fresh export;\n                \
             the theories in the bundle were not checked"
        }
        (false, _) => "not run; add --isabelle to have it check a fresh export",
    };
    let made_for = Manifest::isabelle_of(contents);
    let verdict =
        if status == Status::Hole { "intact, but a proof has a hole" } else { "verified" };
    let mut text: String =
        theories.iter().map(|it| format!("# {}\n{}\n", it.source, it.shown)).collect();
    text += &format!(
        "{}: {verdict}\n  \
         title         {}\n  \
         written by    rgcert {}, in bundle format {}\n  \
         made for      {}\n  \
         sums          all {} files match\n  \
         certificates  pass the kernel, and have the statements of the sources\n  \
         other files   {}\n  \
         Isabelle      {rechecked}\n  \
         digest        sha256:{digest}\n",
        path.display(),
        manifest.citation.title,
        manifest.rgcert,
        manifest.version,
        made_for.as_deref().unwrap_or("an Isabelle that it does not name"),
        contents.len(),
        rendered.text,
    );
    text += &handling::notes(received);
    let json = json!({
        "bundle": path.to_string_lossy(),
        "digest": digest,
        "title": manifest.citation.title,
        "version": manifest.version,
        "rgcert": manifest.rgcert,
        "theories": theories,
        "regenerated": is_regenerated,
        "not_regenerated": rendered.not_regenerated,
        "customised": rendered.customised,
        "rechecked": isabelle,
        "made_for": made_for,
        "found_in": received.place,
        "ignored": received.ignored,
        "outside": received.outside,
        "respelled": received.respelled,
    });
    let errors = rendered.warnings.into_iter().chain(handling::outside(path, received)).collect();
    Outcome { status, text, json, errors }
}

fn regenerated(customised: Vec<String>) -> Rendered {
    let text = match customised.len() {
        0 => "are those of the certificates".into(),
        count => {
            format!("are those of the certificates, but for {count} from the author's templates")
        }
    };
    let message = "it is what the author's own templates give, and those can say anything";
    let warnings = customised.iter().map(|path| unconfirmed(path, message)).collect();
    Rendered { text, customised, not_regenerated: Vec::new(), warnings }
}

fn not_regenerated(contents: &Contents) -> Rendered {
    let with_role = |role| contents.keys().filter(move |path| Role::of(path) == role);
    let paths: Vec<_> = with_role(Role::Rendered).cloned().collect();
    let text = format!(
        "{} are intact, but were not regenerated: the manifest does not name this renderer.\n                \
         So the README, reports, Isabelle theories and specification are not confirmed;\n                \
         rely on the statements printed here",
        paths.len()
    );
    let (mut customised, mut warnings) = (Vec::new(), Vec::new());
    if with_role(Role::Template).next().is_some() {
        let message = "any rendered file may come from these templates, which can say anything";
        warnings.push(unconfirmed("data/templates", message));
        customised.clone_from(&paths);
    }
    Rendered { text, customised, not_regenerated: paths, warnings }
}

fn unconfirmed(path: &str, message: &str) -> Error {
    let advice = "what it claims is not confirmed; rely on the statements printed here";
    Error {
        details: vec![advice.into()],
        ..Error::new(Status::Proved, message).in_file(path.as_ref())
    }
}
