//! What `rgcert verify` says of the things that happened to a bundle on its way.

use super::refusal;
use crate::failure::{Error, Failure, Status};
use rgcert_exporter::bundle::Received;
use std::path::Path;

/// How many paths of a list are printed.
const SHOWN: usize = 8;

/// One error for all the `converted` files, before what else is wrong once they are restored.
pub fn changed_line_ends(converted: &[String], others: Option<Failure>) -> Failure {
    let (first, rest) = (&converted[0], &converted[1..]);
    let whose = match rest.len() {
        0 => "its line ends".into(),
        1 => format!("its line ends, and those of {},", rest[0]),
        count => format!("its line ends, and those of {count} other files,"),
    };
    let mut details = Vec::from_iter((rest.len() > 1).then(|| format!("also in {}", list(rest))));
    details.extend(others.is_none().then(|| "nothing else is wrong with the bundle".into()));
    details.push(
        "git does this under `core.autocrlf` or a `text` attribute, and so do editors and \
         transfers in text mode"
            .into(),
    );
    details.push(
        "unpack the original archive again, or clone with `git clone -c core.autocrlf=false`; \
         `* -text` in the bundle's .gitattributes prevents it"
            .into(),
    );
    let message = format!("{whose} have been converted between LF and CRLF");
    let error = Error { details, ..refusal(first, message) };
    Failure([error].into_iter().chain(others.into_iter().flat_map(|it| it.0)).collect())
}

/// Lines for the summary.
pub fn notes(received: &Received) -> String {
    let Received { place, ignored, outside, respelled, .. } = received;
    let mut text = String::new();
    if !outside.is_empty() || place.matches('/').count() > 1 {
        text += &format!("  found in      {place}\n");
    }
    if !ignored.is_empty() {
        text += &format!("  ignored       {}\n", list(ignored));
    }
    if !respelled.is_empty() {
        text += &format!("  accents       in another Unicode form in {}\n", list(respelled));
    }
    text
}

/// Unlike litter, these files are there to be read, and could be taken for part of the bundle.
pub fn outside(path: &Path, Received { place, outside, .. }: &Received) -> Option<Error> {
    let message = format!("only {place} is the bundle; what lies outside it was ignored");
    let warning = Error::new(Status::Proved, message).in_file(path);
    let details = vec![format!("not checked: {}", list(outside))];
    (!outside.is_empty()).then_some(Error { details, ..warning })
}

fn list<'a>(paths: impl IntoIterator<Item = &'a String>) -> String {
    let paths = Vec::from_iter(paths.into_iter().map(String::as_str));
    match paths.split_at_checked(SHOWN) {
        Some((shown, rest @ [_, ..])) => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => paths.join(", "),
    }
}
