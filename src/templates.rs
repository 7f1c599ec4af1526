//! `rgcert templates`, and the `--templates` option of the commands that render.

use crate::Outcome;
use crate::destination::require_folder;
use crate::failure::{Error, Failure, Status};
use rgcert_exporter::Templates;
use serde_json::json;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// For `#[command(flatten)]`.
#[derive(clap::Args)]
pub struct TemplatesOption {
    /// A folder of templates to use in place of the built-in ones; see `rgcert templates`
    #[arg(long, value_name = "DIR")]
    pub templates: Option<PathBuf>,
}

impl TemplatesOption {
    pub fn load(&self) -> Result<Templates, Failure> {
        Ok(self.templates.as_ref().map(Templates::with_overrides).transpose()?.unwrap_or_default())
    }
}

#[derive(clap::Args)]
pub struct Arguments {
    /// Copy the templates into this folder, to edit them. A file that exists is left as it is
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

pub fn run(Arguments { output }: &Arguments) -> Result<Outcome, Failure> {
    let files = Templates::built_in_files();
    let succeed = |text, json| Ok(Outcome { status: Status::Proved, text, json, errors: vec![] });
    let Some(folder) = output else {
        let text = files.keys().map(|path| format!("{path}\n")).collect();
        return succeed(text, json!({ "templates": Vec::from_iter(files.keys()) }));
    };
    require_folder(folder)?;

    let exists = |path: &&String| fs::symlink_metadata(folder.join(path)).is_ok();
    let (kept, written): (Vec<_>, Vec<_>) = files.keys().partition(exists);
    let mut created = Vec::new();
    for &path in &written {
        let file = folder.join(path);
        if let Err(why) = create(&file, &files[path], &mut created) {
            for path in created.iter().rev() {
                // The error worth reporting is the one that made this necessary.
                let _ = fs::remove_file(path).or_else(|_| fs::remove_dir(path));
            }
            return Err(Error::io("write it", &file, why).into());
        }
    }
    let mut text: String = kept.iter().map(|path| format!("kept your {path}\n")).collect();
    let (count, folder) = (written.len(), folder.display());
    text += &format!("wrote {count} of {} templates to {folder}\n", files.len());
    succeed(text, json!({ "written": written, "kept": kept }))
}

/// Writes a new file, and adds it to `created` after each folder that it needed.
fn create(file: &Path, text: &str, created: &mut Vec<PathBuf>) -> io::Result<()> {
    let file = std::path::absolute(file)?;
    let missing: Vec<_> = file.ancestors().skip(1).take_while(|path| !path.exists()).collect();
    for folder in missing.into_iter().rev() {
        fs::create_dir(folder)?;
        created.push(folder.into());
    }
    let mut handle = File::create_new(&file)?;
    created.push(file);
    handle.write_all(text.as_bytes())
}
