//! Between URIs and paths.

use lsp_types::Uri;
use percent_encoding::{
    AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode,
};
use serde_json::Value;
use std::path::{Path, PathBuf};

const IN_PATH: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// What some editors leave in a URI, although none may have it.
const ILLEGAL: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b']')
    .add(b'\\')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

/// Makes the document's URI in the parameters of a message one that [`Uri`] accepts.
pub fn repair(params: &mut Value) {
    if let Some(Value::String(uri)) = params.pointer_mut("/textDocument/uri") {
        *uri = utf8_percent_encode(uri, ILLEGAL).to_string();
    }
}

/// A document that is no file gets a relative path, in a folder of its own.
pub fn to_path(uri: &Uri) -> PathBuf {
    file_path(uri).filter(|path| path.is_absolute()).unwrap_or_else(|| {
        Path::new(&utf8_percent_encode(uri.as_str(), NON_ALPHANUMERIC).to_string()).join("untitled")
    })
}

fn file_path(uri: &Uri) -> Option<PathBuf> {
    uri.scheme().filter(|scheme| scheme.eq_lowercase("file"))?;
    let host = uri.authority().map(|it| it.as_str()).filter(|it| !["", "localhost"].contains(it));
    let path = percent_decode_str(uri.path().as_str()).decode_utf8().ok()?;
    match host {
        Some(host) => cfg!(windows).then(|| format!("//{host}{path}").into()),
        // The path of `file:///c:/a` starts at its drive.
        None if cfg!(windows) => path.strip_prefix('/').map(PathBuf::from),
        None => Some(path.as_ref().into()),
    }
}

pub fn from_path(path: &Path) -> Uri {
    let mut path = path.to_string_lossy().into_owned();
    if cfg!(windows) {
        path = path.replace('\\', "/");
    }
    let encoded = utf8_percent_encode(&path, IN_PATH).to_string();
    let uri = match encoded.strip_prefix("//").filter(|_| cfg!(windows)) {
        Some(shared) => format!("file://{shared}"),
        None if cfg!(windows) => format!("file:///{}", encoded.replacen("%3A", ":", 1)),
        None => format!("file:///{}", encoded.trim_start_matches('/')),
    };
    uri.parse().expect("all that a URI may not have is encoded")
}
