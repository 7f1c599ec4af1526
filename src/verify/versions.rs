//! The exporter that is kept for each version of the bundle format.
//!
//! Only the exporter that wrote a bundle gives its bytes again. So a version that has been released
//! keeps its line here for ever, with that release of the crate; see `docs/bundles.md`.

use rgcert_exporter::bundle::Contents;
use std::path::Path;

type Rejections = Vec<(String, String)>;
type Recheck =
    fn(&Contents, bool, Option<&Path>, &mut dyn FnMut(&str)) -> Result<Rejections, String>;

/// `bundle::render` and `bundle::recheck` of one release, whose errors are of its own type.
pub struct Exporter {
    pub render: fn(&Contents, bool) -> Result<Contents, String>,
    pub recheck: Recheck,
}

macro_rules! kept {
    ($release:ident) => {{
        use $release::bundle::{VERSION, recheck, render};
        let exporter = Exporter {
            render: |contents, overrides| render(contents, overrides).map_err(|it| it.to_string()),
            recheck: |contents, overrides, tool, progress| {
                recheck(contents, overrides, tool, progress).map_err(|it| it.to_string())
            },
        };
        (VERSION, exporter)
    }};
}

pub fn exporter(version: u32) -> Option<Exporter> {
    let kept = [kept!(rgcert_exporter)];
    kept.into_iter().find(|it| it.0 == version).map(|it| it.1)
}
