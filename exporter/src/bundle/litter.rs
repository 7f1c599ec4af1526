//! The files that git and file managers leave in a folder. Nothing that checks a bundle reads them.

use crate::output::ATTRIBUTES;

/// A repository's own data, or a file that says where that is.
pub(super) const GIT: &str = ".git";
/// Where macOS puts the `._` files of a zip archive.
const RESOURCE_FORKS: &str = "__MACOSX/";

/// The `.gitattributes` of every bundle. It is outside the sums, since copying often loses a hidden
/// file, and a repository may need its own.
pub(super) const KEEP_LINE_ENDS: &[u8] =
    b"# These files are checked against their sums, so git must not convert line ends.\n* -text\n";

/// Whether the file at this path from a top folder is litter. Only git's folder is litter as a
/// whole, and only at the top, so that no other folder can hide a file.
pub(super) fn is_litter(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    path.split('/').next() == Some(GIT)
        || [ATTRIBUTES, ".gitignore", ".DS_Store", ".directory"].contains(&name)
        || name.starts_with("._")
        || name.ends_with(":Zone.Identifier")
        || ["Thumbs.db", "desktop.ini"].iter().any(|it| it.eq_ignore_ascii_case(name))
}

/// How litter is reported: a folder of it once, and any other file by its path.
pub(super) fn shown(path: &str) -> &str {
    [".git/", RESOURCE_FORKS].into_iter().find(|folder| path.starts_with(folder)).unwrap_or(path)
}
