//! A session in a real editor.

use std::path::Path;
use std::process::{Command, Stdio};

pub fn is_installed() -> bool {
    Command::new("nvim").arg("--version").output().is_ok()
}

pub fn a_session_in_neovim() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.rg"), "").unwrap();
    let mut neovim = Command::new("nvim");
    for variable in ["XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"] {
        neovim.env(variable, folder.path());
    }
    let output = neovim
        .args(["--headless", "--clean", "-n", "a.rg", "-S"])
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/lsp/session.lua"))
        .env("RGCERT", env!("CARGO_BIN_EXE_rgcert"))
        .current_dir(folder.path())
        .stdin(Stdio::null())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let saved = std::fs::read_to_string(folder.path().join("a.rg")).unwrap();
    assert!(saved.contains("{count > 0}; term ≽ term by assert-"), "{saved}");
}
