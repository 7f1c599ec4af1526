//! Naming licences in a way that the Citation File Format allows.

/// What goes under `license` and `license-url`.
pub(super) struct Cited<'a> {
    pub identifiers: Vec<&'a str>,
    pub url: Option<String>,
    /// The SPDX identifiers that are newer than the format. Its one URL can stand for one of them.
    pub unlisted: Vec<&'a str>,
}

impl<'a> Cited<'a> {
    pub fn new(identifiers: &[&'a str], url: Option<&str>) -> Self {
        let is_listed =
            |name: &&str| include_str!("cff_licenses.tsv").lines().any(|it| it == *name);
        let (identifiers, unlisted): (Vec<_>, Vec<_>) =
            identifiers.iter().copied().partition(is_listed);
        // SPDX's word for making no statement is no licence, and has no page.
        let page = unlisted.iter().find(|name| **name != "NOASSERTION");
        let page = page.map(|name| format!("https://spdx.org/licenses/{name}.html"));
        Self { identifiers, url: url.or(page.as_deref()).map(as_uri), unlisted }
    }
}

/// Escapes what RFC 3986 does not allow where it stands.
fn as_uri(url: &str) -> String {
    let host_end = url.match_indices('/').nth(2).map_or(url.len(), |(at, _)| at);
    let (fragment, mut uri) = (url.find('#'), String::new());
    for (at, byte) in url.bytes().enumerate() {
        let is_allowed = match byte {
            b'%' => url
                .get(at + 1..at + 3)
                .is_some_and(|it| it.bytes().all(|it| it.is_ascii_hexdigit())),
            b'#' => fragment == Some(at),
            b'[' | b']' => at < host_end,
            _ => byte.is_ascii_alphanumeric() || b"-._~:/?@!$&'()*+,;=".contains(&byte),
        };
        if is_allowed {
            uri.push(byte.into());
        } else {
            uri += &format!("%{byte:02X}");
        }
    }
    uri
}
