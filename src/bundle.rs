//! `rgcert bundle`

use crate::citation::CitationOptions;
use crate::destination::Destination;
use crate::failure::{Error, Failure, Status};
use crate::templates::TemplatesOption;
use crate::{Outcome, input};
use rgcert_exporter::Templates;
use rgcert_exporter::bundle::{self, Contents, Draft, Findings, Packing, Received};
use rgcert_prover::Source;
use serde_json::json;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

#[derive(clap::Args)]
pub struct Arguments {
    /// .rg sources. What they import is included
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Where to write the archive, or - for standard output. Only an earlier, unchanged bundle is overwritten
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// The kind of archive [default: what OUT ends in, or else tar.gz]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    citation: CitationOptions,
    #[command(flatten)]
    templates: TemplatesOption,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    #[value(name = "tar.gz")]
    TarGz,
    Tar,
    Zip,
}

/// The endings of archives that are not written.
const OTHER_ARCHIVES: [&str; 8] = ["7z", "bz2", "lz", "rar", "tbz2", "txz", "xz", "zst"];

/// A source by its file name, and the bytes of it and its imports by theirs.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Sources {
    file: String,
    contents: Contents,
}

pub fn run(arguments: &Arguments, json: bool) -> Result<Outcome, Failure> {
    let Arguments { files, output, format, citation, templates } = arguments;
    let destination = Destination::new(output, json)?;
    destination.require_fit_for_archive()?;
    let overrides = overrides(templates)?;
    destination.file().map(require_replaceable).transpose()?;

    // Sorted by name and content, so that neither the order given nor a folder's name matters.
    let (mut inputs, mut errors) = (BTreeMap::new(), Vec::new());
    for path in files {
        match read(path) {
            Ok(sources) => drop(inputs.entry(sources).or_insert(path)),
            Err(Failure(found)) => errors.extend(found),
        }
    }
    let (mut certified, mut status) = (Vec::new(), Status::Proved);
    for (sources, path) in &inputs {
        match certify(path, sources, &mut errors) {
            Ok((certificate, theory)) => {
                status = status.max(input::status(&theory));
                certified.push((sources, certificate));
            }
            Err(Failure(found)) => errors.extend(found),
        }
    }
    if errors.iter().any(|error| error.status != Status::Proved) {
        return Err(Failure(errors));
    }

    let names: Vec<_> = certified.iter().map(|(_, it)| it.theory.as_str()).collect();
    let mut draft = Draft::new(citation.or_titled(&names.join(", ")));
    for (sources, certificate) in &certified {
        draft.add_theory(&sources.file, &sources.contents, certificate);
    }
    overrides.into_iter().for_each(|(path, source)| draft.add_template(&path, source));
    let contents = draft.finish()?;
    let folder = format!("{}-bundle", names[0].chars().take(40).collect::<String>());
    let archive = bundle::pack_as(&contents, &folder, packing(*format, output, &mut errors))?;

    let digest = bundle::digest(&contents).unwrap_or_default();
    let caveat = if status == Status::Hole { "; a proof has a hole" } else { "" };
    Ok(Outcome {
        status,
        text: destination.write(&archive, &format!("{caveat}\ndigest sha256:{digest}"))?,
        json: json!({ "bundle": output.to_string_lossy(), "digest": digest }),
        errors,
    })
}

fn packing(format: Option<Format>, output: &Path, warnings: &mut Vec<Error>) -> Packing {
    let ending = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    match (format, ending.as_str()) {
        (Some(Format::Zip), _) | (None, "zip") => Packing::Zip,
        (Some(Format::Tar), _) | (None, "tar") => Packing::Tar,
        (None, other) if OTHER_ARCHIVES.contains(&other) => {
            let message =
                "it is a .tar.gz archive, whatever its name; the others are .tar and .zip";
            warnings.push(Error::new(Status::Proved, message).in_file(output));
            Packing::TarGz
        }
        _ => Packing::TarGz,
    }
}

fn read(path: &Path) -> Result<Sources, Failure> {
    let name = |path: &Path| -> Result<_, Failure> {
        let name = path.file_name().and_then(|name| name.to_str()).map(String::from);
        name.ok_or_else(|| Error::io("bundle it", path, "its name is not UTF-8").into())
    };
    let imports = rgcert_prover::imports(&input::read_source(path)?).map_err(Error::from)?;
    let mut contents = Contents::new();
    for path in imports.iter().map(PathBuf::as_path).chain([path]) {
        contents.insert(name(path)?, bytes(path)?);
    }
    Ok(Sources { file: name(path)?, contents })
}

/// A shipped import is bundled like any other, so a later release reads the same text.
fn bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    if let Some(text) = rgcert_prover::shipped_import(path) {
        return Ok(text.into());
    }
    Ok(fs::read(path).map_err(|why| Error::io("read it", path, why))?)
}

fn certify(
    path: &Path,
    sources: &Sources,
    warnings: &mut Vec<Error>,
) -> Result<(rgcert_checker::Certificate, rgcert_checker::Theory), Failure> {
    let source = Source::decode(path, &sources.contents[&sources.file]).map_err(Error::from)?;
    let certified = input::prove(&source, true)?;
    // The source was proved from the bytes that are bundled, but the prover reads imports itself.
    for (name, bundled) in sources.contents.iter().filter(|(name, _)| **name != sources.file) {
        let import = path.with_file_name(name);
        if bytes(&import)? != *bundled {
            let why = "it changed while it was being proved";
            return Err(Error::io("bundle it", &import, why).into());
        }
    }
    warnings.extend(certified.warnings.into_iter().map(Error::from));
    let theory = input::check(path, certified.certificate.clone())?;
    Ok((certified.certificate, theory))
}

/// The templates of the option's folder that differ from the built-in ones.
fn overrides(option: &TemplatesOption) -> Result<Contents, Failure> {
    // A mistake in them is best reported now, with the user's paths.
    option.load()?;
    let (mut overrides, built_in) = (Contents::new(), Templates::built_in_files());
    let Some(folder) = &option.templates else { return Ok(overrides) };
    let is_shown = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(folder).min_depth(1).follow_links(true);
    for entry in walk.into_iter().filter_entry(is_shown) {
        let entry = entry.map_err(|why| Error::io("read it", folder, why))?;
        if entry.file_type().is_file() {
            let file = entry.path();
            let names = file.strip_prefix(folder).unwrap_or(file).iter();
            let path = names.map(|name| name.to_string_lossy()).collect::<Vec<_>>().join("/");
            let source = bytes(file)?;
            if built_in.get(&path).map(String::as_bytes) != Some(&source) {
                overrides.insert(path, source);
            }
        }
    }
    Ok(overrides)
}

fn require_replaceable(path: &Path) -> Result<(), Failure> {
    let is_unchanged_bundle = || {
        let Received { contents, ignored, outside, .. } =
            Received::from_archive(fs::File::open(path).ok()?).ok()?;
        let mut findings = Findings::of_sums(&contents);
        findings.check_tags(&contents);
        let is_alone = ignored.is_empty() && outside.is_empty();
        Some(is_alone && findings.is_empty() && bundle::Manifest::read(&contents).is_ok())
    };
    let holds_data = fs::metadata(path).is_ok_and(|it| it.is_dir() || it.len() > 0);
    if holds_data && is_unchanged_bundle() != Some(true) {
        let message = "it exists and is not an unchanged bundle, so it is left as it is";
        return Err(Error::new(Status::Unusable, message).in_file(path).into());
    }
    Ok(())
}

impl From<bundle::Error> for Failure {
    fn from(why: bundle::Error) -> Self {
        match why {
            bundle::Error::Export(why) => why.into(),
            _ => Error::new(Status::Unusable, why.to_string()).into(),
        }
    }
}
