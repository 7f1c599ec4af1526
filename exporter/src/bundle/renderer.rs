//! The identity of the code and data that turn a bundle's inputs into its other files.

use super::{Contents, MANIFEST};
use serde::Deserialize;

/// A SHA-256 sum of the files that `build.rs` lists.
pub(super) const IDENTITY: &str = env!("RGCERT_RENDERER");

/// Whether the manifest says that this very renderer wrote the bundle. Only then can
/// [`render`](super::render) be expected to give its bytes again.
///
/// Whoever alters a bundle can alter that claim too. So where this is false, tell the user that the
/// rendered files are not confirmed.
pub fn names_this_renderer(contents: &Contents) -> bool {
    #[derive(Deserialize)]
    struct Claim {
        renderer: String,
    }
    let claim = contents.get(MANIFEST).and_then(|json| serde_json::from_slice::<Claim>(json).ok());
    claim.is_some_and(|claim| claim.renderer == IDENTITY)
}

#[test]
fn every_included_file_counts_towards_the_identity() {
    use std::path::Path;
    const INPUTS: &[&str] = include!(concat!(env!("OUT_DIR"), "/renderer_inputs.rs"));
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("");
    let resolve = |path: &Path| repository.join(path).canonicalize().unwrap();
    let inputs: Vec<_> = INPUTS.iter().map(|path| resolve(path.as_ref())).collect();
    let mut included = Vec::new();
    for source in inputs.iter().filter(|path| path.extension().is_some_and(|it| it == "rs")) {
        let text = std::fs::read_to_string(source).unwrap();
        for inclusion in ["include", "include_str", "include_bytes"] {
            for call in text.split(&format!("{inclusion}!(")).skip(1) {
                let literal = call.trim_start().strip_prefix('"').and_then(|it| it.split_once('"'));
                included.extend(literal.map(|(path, _)| resolve(&source.with_file_name(path))));
            }
        }
    }
    assert!(included.contains(&resolve("checker/trusted.json".as_ref())));
    included.retain(|path| !inputs.contains(path));
    assert!(included.is_empty(), "add these to `INPUTS` in exporter/build.rs: {included:?}");
}
