//! Lists the sources of the law library, for the crate to embed.
//!
//! A checkout is read in place, so it needs no symbolic links. A packaged crate has copies, which
//! `cargo package` makes by following the link in `packaged/`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Cargo runs this script in the crate's folder.
fn main() -> io::Result<()> {
    let is_checkout = Path::new("../ide/packaged").is_dir();
    let laws = if is_checkout { "../laws" } else { "packaged/laws" };
    if !Path::new(laws).is_dir() {
        return Err(io::Error::other(
            "this crate was packaged from a checkout without symbolic links, and lacks its data",
        ));
    }
    println!("cargo::rerun-if-changed={laws}");
    let mut names = Vec::new();
    for folder in ["", "trusted/"] {
        for entry in fs::read_dir(format!("{laws}/{folder}"))? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            if name.ends_with(".rg") && !name.starts_with('.') {
                names.push(format!("{folder}{name}"));
            }
        }
    }
    names.sort();
    // Cargo may keep this list for a checkout in another place, so it has no absolute path.
    let entry = |name: &String| {
        let place = format!("/{laws}/{name}");
        format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {place:?}))),\n")
    };
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    fs::write(out.join("laws.rs"), format!("&[{}]", String::from_iter(names.iter().map(entry))))
}
