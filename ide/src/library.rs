//! The law library: its statements, and read-only copies of its sources for an editor to open.

use crate::text::Text;
use crate::uris;
use lsp_types::{Location, Uri};
use rgcert_prover::library::{Description, Manual};
use rgcert_prover::{Source, Span};
use rgcert_syntax::ast::{Item, Name, Type};
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, OnceLock};
use std::{env, fs};

/// Each file by its path in `laws/`.
const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/laws.rs"));

/// How the name of a folder of copies starts.
const FOLDER: &str = "rgcert-library-";

pub static LAWS: LazyLock<Vec<Description>> = LazyLock::new(|| Manual::load().all());

static INDEX: LazyLock<Index> = LazyLock::new(Index::read);

#[derive(Default)]
struct Index {
    laws: HashMap<String, Stated>,
    builtins: HashMap<String, Stated>,
}

/// Where a law or a built-in constant is in [`SOURCES`].
pub struct Stated {
    file: usize,
    name: Name,
    /// The variables of a law.
    params: Vec<Name>,
    /// The type of a constant, as it is written.
    pub ty: String,
}

fn source(file: usize) -> Source {
    Source::new(SOURCES[file].0.as_ref(), SOURCES[file].1)
}

fn shown(ty: &Type) -> String {
    match ty {
        Type::Named(name) => name.text.clone(),
        Type::Param(name) => format!("'{}", name.text),
        Type::Applied(name, element) => format!("{}<{}>", name.text, shown(element)),
        Type::Function(from, to) if matches!(**from, Type::Function(..)) => {
            format!("({}) -> {}", shown(from), shown(to))
        }
        Type::Function(from, to) => format!("{} -> {}", shown(from), shown(to)),
    }
}

impl Index {
    fn read() -> Self {
        let mut index = Self::default();
        for file in 0..SOURCES.len() {
            for item in rgcert_syntax::parse_recovering(&source(file).text).0.items {
                let claim = match item {
                    Item::Theorem(theorem) => theorem.claim,
                    Item::Given(_, claim) => claim,
                    Item::Builtins(builtins) => {
                        for it in builtins {
                            let stated = Stated {
                                file,
                                ty: shown(&it.ty),
                                name: it.name,
                                params: Vec::new(),
                            };
                            index.builtins.insert(stated.name.text.clone(), stated);
                        }
                        continue;
                    }
                    _ => continue,
                };
                for (instance, _) in claim.instances() {
                    let params = claim.params.iter().map(|it| it.name.clone()).collect();
                    let stated =
                        Stated { file, name: claim.name.clone(), params, ty: String::new() };
                    index.laws.insert(instance, stated);
                }
            }
        }
        index
    }
}

pub fn description(law: &str) -> Option<&'static Description> {
    LAWS.iter().find(|it| it.name == law)
}

pub fn law(name: &str) -> Option<&'static Stated> {
    INDEX.laws.get(name)
}

pub fn builtin(name: &str) -> Option<&'static Stated> {
    INDEX.builtins.get(name)
}

impl Stated {
    /// Of the variable if there is one of that name, and else of the law or constant.
    pub fn location(&self, variable: Option<&str>) -> io::Result<Location> {
        let name = self.params.iter().find(|it| Some(it.text.as_str()) == variable);
        let rgcert_syntax::Span { start, end } = name.unwrap_or(&self.name).span;
        let (path, text) = SOURCES[self.file];
        let range = Text::new(text.into()).range(&source(self.file), Span { start, end });
        Ok(Location::new(copy(&Path::new("laws").join(path), text)?, range))
    }
}

/// The law as a source would state it.
pub fn statement(law: &Description) -> String {
    let mut text = format!("law {}", law.name);
    let groups = law.variables.chunk_by(|a, b| a.text == b.text).map(|group| {
        let names = Vec::from_iter(group.iter().map(|it| it.name.as_str()));
        format!("{} : {}", names.join(", "), group[0].text)
    });
    if !law.variables.is_empty() {
        text += &format!(" ({})", Vec::from_iter(groups).join(", "));
    }
    text.extend(law.provisos.iter().map(|it| format!("\n  assumes {}: {}", it.name, it.text)));
    format!("{text}\n  shows {}", law.conclusion)
}

/// Whether the file is a copy. It is not checked, since it is not a source of the user's.
pub fn is_copy(path: &Path) -> bool {
    let mut folders = path.ancestors().skip(1).take(3).filter_map(Path::file_name);
    folders.any(|name| name.to_string_lossy().starts_with(FOLDER))
}

fn cache_folder() -> Option<PathBuf> {
    let named = |variable| env::var_os(variable).map(PathBuf::from).filter(|it| it.is_absolute());
    let in_home = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    let cache = named("XDG_CACHE_HOME").or_else(|| named("LOCALAPPDATA"));
    let mut hasher = DefaultHasher::new();
    SOURCES.hash(&mut hasher);
    let cache = cache.or_else(|| Some(env::home_dir()?.join(in_home)))?;
    Some(cache.join("rgcert").join(format!("{FOLDER}{:016x}", hasher.finish())))
}

/// Writes a file into the user's cache unless it is there, or else into a temporary folder.
pub fn copy(name: &Path, text: &str) -> io::Result<Uri> {
    static TEMPORARY: OnceLock<PathBuf> = OnceLock::new();
    if let Some(Ok(uri)) = cache_folder().map(|folder| write(&folder.join(name), text)) {
        return Ok(uri);
    }
    let folder = match TEMPORARY.get() {
        Some(folder) => folder,
        None => {
            let made = tempfile::Builder::new().prefix(FOLDER).tempdir()?;
            TEMPORARY.get_or_init(|| made.keep())
        }
    };
    write(&folder.join(name), text)
}

fn write(path: &Path, text: &str) -> io::Result<Uri> {
    if !fs::read(path).is_ok_and(|found| found == text.as_bytes()) {
        let folder = path.parent().unwrap_or(path);
        fs::create_dir_all(folder)?;
        // Another server may be reading it.
        let mut staged = tempfile::NamedTempFile::new_in(folder)?;
        staged.write_all(text.as_bytes())?;
        let file = staged.persist(path)?;
        let mut permissions = file.metadata()?.permissions();
        permissions.set_readonly(true);
        file.set_permissions(permissions)?;
    }
    Ok(uris::from_path(path))
}

#[test]
fn every_law_has_its_place_in_the_sources() {
    let lost =
        rgcert_checker::limits::with_large_stack(|| LAWS.iter().find(|it| law(&it.name).is_none()));
    assert_eq!(lost.map(|it| &it.name), None);
}
