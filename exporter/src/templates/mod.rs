//! The handlebars templates, which hold the text of every file that is written.

mod helpers;
mod overrides;
mod strict;

use crate::{Error, Files, Result};
use handlebars::{Handlebars, RenderError, RenderErrorReason, Template};
use serde::Serialize;
use std::path::Path;
use std::sync::{Arc, LazyLock};

const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/templates.rs"));
const EXTENSION: &str = ".hbs";
/// These write the Isabelle library, which is fixed when this crate is built.
const FOR_THE_LIBRARY: [&str; 4] =
    ["isabelle/index.hbs", "isabelle/laws.hbs", "isabelle/topic.hbs", "isabelle/trusted.hbs"];

/// The templates that output is rendered with. The default is the built-in ones.
///
/// ```
/// use rgcert_exporter::Templates;
///
/// let folder = tempfile::tempdir()?;
/// std::fs::create_dir(folder.path().join("isabelle"))?;
/// std::fs::write(folder.path().join("isabelle/hole.hbs"), "(* to do: {{comment name}} *)\n")?;
/// assert!(Templates::with_overrides(folder.path()).is_ok());
///
/// std::fs::write(folder.path().join("isabelle/lema.hbs"), "")?;
/// let error = Templates::with_overrides(folder.path()).unwrap_err();
/// assert!(error.to_string().contains("did you mean `isabelle/lemma.hbs`?"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Templates {
    registry: Arc<Handlebars<'static>>,
}

impl Default for Templates {
    fn default() -> Self {
        static BUILT_IN: LazyLock<Templates> = LazyLock::new(|| {
            let mut registry = Handlebars::new();
            registry.set_strict_mode(true);
            registry.register_escape_fn(handlebars::no_escape);
            helpers::register(&mut registry);
            strict::register(&mut registry);
            for (path, text) in SOURCES {
                add(&mut registry, path, text).expect("the built-in templates are well formed");
            }
            Templates { registry: registry.into() }
        });
        BUILT_IN.clone()
    }
}

impl Templates {
    /// The built-in templates, with those in `folder` in their place. The folder is laid out like
    /// [`Templates::built_in_files`]. Any other file in it must be a partial that is used, or have
    /// a name that starts with a dot.
    pub fn with_overrides(folder: impl AsRef<Path>) -> Result<Self> {
        let mut registry = Handlebars::clone(&Self::default().registry);
        overrides::load(folder.as_ref(), &mut registry)?;
        Ok(Self { registry: registry.into() })
    }

    /// The source of each template that can be overridden.
    pub fn built_in_files() -> Files {
        let open = SOURCES.iter().filter(|(path, _)| !FOR_THE_LIBRARY.contains(path));
        open.map(|&(path, text)| (path.into(), text.into())).collect()
    }

    /// The same templates, with more helpers or another way to escape text.
    pub(crate) fn adapted(&self, adapt: impl FnOnce(&mut Handlebars<'static>)) -> Self {
        let mut registry = Handlebars::clone(&self.registry);
        adapt(&mut registry);
        Self { registry: registry.into() }
    }

    /// `template` is a path under `templates/`, without `.hbs`.
    pub(crate) fn render(&self, template: &str, data: &impl Serialize) -> Result<String> {
        self.registry.render(template, data).map_err(|error| explain(template, &error))
    }
}

fn add(registry: &mut Handlebars, path: &str, text: &str) -> Result<()> {
    let name = path.strip_suffix(EXTENSION).unwrap_or(path);
    let mut template = Template::compile_with_name(text, name.into()).map_err(|error| {
        let problem = error.reason().to_string();
        Error::Template { name: path.into(), line: error.pos().map(|place| place.0), problem }
    })?;
    strict::require_fields(&mut template);
    registry.register_template(name, template);
    Ok(())
}

fn explain(template: &str, error: &RenderError) -> Error {
    let problem = match error.reason() {
        RenderErrorReason::MissingVariable(Some(field)) => format!("there is no field `{field}`"),
        RenderErrorReason::HelperNotFound(helper) => format!("there is no helper `{helper}`"),
        RenderErrorReason::PartialNotFound(partial) => format!("there is no partial `{partial}`"),
        other => other.to_string(),
    };
    let name = error.template_name.as_deref().unwrap_or(template).to_string() + EXTENSION;
    Error::Template { name, line: error.line_no, problem }
}
