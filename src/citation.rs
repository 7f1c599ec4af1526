//! The options that say how a bundle is to be cited.

use rgcert_exporter::bundle::Citation;

#[derive(clap::Args)]
pub struct CitationOptions {
    /// The title [default: the names of the theories]
    #[arg(long, value_parser = line)]
    title: Option<String>,
    /// An author, as "Family, Given", or a group by its name. Repeat it for each [default: anonymous]
    #[arg(long = "author", value_name = "NAME", value_parser = author)]
    authors: Vec<String>,
    /// An SPDX identifier such as CC-BY-4.0, several joined by OR, or the URL of other terms
    #[arg(long, visible_alias = "licence", value_name = "SPDX|URL", value_parser = licenses)]
    license: Option<Licenses>,
}

#[derive(Clone)]
struct Licenses(Vec<String>);

impl CitationOptions {
    pub fn or_titled(&self, title: &str) -> Citation {
        Citation {
            title: self.title.as_deref().unwrap_or(title).into(),
            authors: without_repeats(&self.authors),
            licenses: self.license.as_ref().map_or(Vec::new(), |it| without_repeats(&it.0)),
        }
    }
}

/// The Citation File Format allows none.
fn without_repeats(items: &[String]) -> Vec<String> {
    let mut seen = std::collections::BTreeSet::new();
    items.iter().filter(|item| seen.insert(*item)).cloned().collect()
}

fn line(text: &str) -> Result<String, &'static str> {
    Citation::is_line(text).then(|| text.trim().into()).ok_or("it must be one line of text")
}

fn author(text: &str) -> Result<String, &'static str> {
    Ok(line(text)?.split(',').map(str::trim).collect::<Vec<_>>().join(", ").trim_end().into())
}

fn licenses(text: &str) -> Result<Licenses, String> {
    let text = line(text)?;
    let address = text.strip_prefix("https://").or(text.strip_prefix("http://"));
    if address.is_some_and(|it| !it.is_empty() && it.bytes().all(|byte| byte.is_ascii_graphic())) {
        return Ok(Licenses(vec![text]));
    }
    let identifier = |name: &str| match spdx::license_id(name) {
        Some(known) if known.name == name => Ok(name.to_string()),
        _ => Err(format!("`{name}` is no SPDX identifier such as MIT or CC-BY-4.0, and no URL")),
    };
    text.split(" OR ").map(identifier).collect::<Result<_, _>>().map(Licenses)
}
