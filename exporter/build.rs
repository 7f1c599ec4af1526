//! Lists the Isabelle library and the templates, so that the crate can embed them.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let source = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets it"));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    for folder in ["isabelle", "templates"] {
        println!("cargo::rerun-if-changed={folder}");
        let mut entries = Vec::new();
        list(&source, folder, "", &mut entries)?;
        entries.sort();
        fs::write(out.join(format!("{folder}.rs")), format!("&[{}]", entries.concat()))?;
    }
    Ok(())
}

fn list(source: &Path, folder: &str, prefix: &str, entries: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(source.join(folder).join(prefix))? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let kind = name.rsplit('.').next().unwrap_or_default();
        if path.is_dir() {
            list(source, folder, &format!("{prefix}{name}/"), entries)?;
        } else if ["ROOT", "ROOTS", "thy", "ML", "evidence", "tsv", "hbs"].contains(&kind) {
            // Cargo may keep this list for a checkout in another place, so it has no absolute path.
            let (key, file) = (format!("{prefix}{name}"), format!("/{folder}/{prefix}{name}"));
            let text = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), {file:?}))"#);
            entries.push(format!("({key:?}, {text}),\n"));
        }
    }
    Ok(())
}
