//! Reading a user's folder of templates, in which no file may be without effect.

use super::{EXTENSION, FOR_THE_LIBRARY, Templates, add};
use crate::{Error, Files, Result, at};
use handlebars::template::TemplateElement;
use handlebars::{Handlebars, Template};
use std::collections::BTreeSet;
use std::fs;
use std::io::ErrorKind;
use std::path::Path;
use walkdir::{DirEntry, WalkDir};

pub fn load(folder: &Path, registry: &mut Handlebars) -> Result<()> {
    let (paths, built_in) = (list(folder)?, Templates::built_in_files());
    let stray = |path: &str| Error::StrayTemplate {
        path: folder.join(path),
        advice: advice(path, &built_in),
    };
    for path in &paths {
        if !path.ends_with(EXTENSION) || FOR_THE_LIBRARY.contains(&path.as_str()) {
            return Err(stray(path));
        }
        let file = folder.join(path);
        let text = fs::read_to_string(&file).map_err(at(&file))?;
        add(registry, path, text.trim_start_matches('\u{feff}'))?;
    }
    let mut used = BTreeSet::new();
    for path in built_in.keys() {
        visit(registry, path, &mut Vec::new(), &mut used)?;
    }
    paths.iter().find(|path| !used.contains(*path)).map_or(Ok(()), |path| Err(stray(path)))
}

/// The relative path of each file that is not hidden.
fn list(folder: &Path) -> Result<Vec<String>> {
    if !fs::metadata(folder).map_err(at(folder))?.is_dir() {
        return Err(at(folder)(ErrorKind::NotADirectory.into()));
    }
    let is_shown = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name();
    let mut paths = Vec::new();
    for entry in walk.into_iter().filter_entry(is_shown) {
        let entry = entry.map_err(|error| at(folder)(error.into()))?;
        if entry.file_type().is_file() {
            let parts = entry.path().strip_prefix(folder).unwrap_or(entry.path()).iter();
            paths.push(parts.map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"));
        }
    }
    Ok(paths)
}

/// Adds `path` and all that it includes to `used`. A cycle would overflow the stack in rendering.
fn visit(
    registry: &Handlebars,
    path: &str,
    trail: &mut Vec<String>,
    used: &mut BTreeSet<String>,
) -> Result<()> {
    if let Some(start) = trail.iter().position(|earlier| earlier == path) {
        let problem = format!("it includes itself: {} > {path}", trail[start..].join(" > "));
        return Err(Error::Template { name: path.into(), line: None, problem });
    }
    let template = path.strip_suffix(EXTENSION).and_then(|name| registry.get_template(name));
    if let Some(template) = template.filter(|_| used.insert(path.into())) {
        trail.push(path.into());
        for partial in partials(template) {
            visit(registry, &format!("{partial}{EXTENSION}"), trail, used)?;
        }
        trail.pop();
    }
    Ok(())
}

fn partials(template: &Template) -> Vec<&str> {
    let mut found = Vec::new();
    for element in &template.elements {
        match element {
            TemplateElement::PartialExpression(it) | TemplateElement::PartialBlock(it) => {
                found.extend(it.name.as_name().map(|name| name.trim_matches(['"', '\''])));
                found.extend(it.template.iter().flat_map(partials));
            }
            TemplateElement::DecoratorBlock(it) => {
                found.extend(it.template.iter().flat_map(partials));
            }
            TemplateElement::HelperBlock(it) => {
                found.extend(it.template.iter().chain(&it.inverse).flat_map(partials));
            }
            _ => {}
        }
    }
    found
}

fn advice(path: &str, built_in: &Files) -> String {
    if FOR_THE_LIBRARY.contains(&path) {
        return "it would write the Isabelle library, which is built into rgcert".into();
    }
    let stem = |path: &str| {
        let file = path.rsplit('/').next().unwrap_or(path);
        file.strip_suffix(EXTENSION).unwrap_or(file).to_lowercase()
    };
    let closeness = |other: &str| {
        let similarity = strsim::normalized_damerau_levenshtein;
        similarity(&stem(path), &stem(other)) + similarity(path, other)
    };
    let closest = built_in.keys().max_by(|a, b| closeness(a).total_cmp(&closeness(b)));
    match closest.filter(|other| closeness(other) >= 1.1) {
        Some(other) => format!("did you mean `{other}`?"),
        None => "`rgcert templates` lists the templates".into(),
    }
}
