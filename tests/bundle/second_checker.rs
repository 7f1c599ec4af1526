//! Checking an unpacked bundle with nothing but Python.

use crate::bag::Bag;
use crate::run::{Run, finish};
use rgcert_exporter::bundle;
use std::process::Command;

/// Runs the command that the bundle's README gives, and requires that it leaves the bundle intact.
fn follow_readme(bag: &Bag) -> Run {
    let mut lines = bag.text("data/README.md").lines();
    let command = lines.find(|line| line.starts_with("    python3 ")).unwrap();
    let folder = bundle::stage(&bag.0, |_| true).unwrap();
    let run = finish(Command::new("sh").args(["-c", command]).current_dir(folder.path()));
    assert!(bundle::read_folder(folder.path()).unwrap() == bag.0);
    run
}

pub fn the_command_in_the_readme_checks_each_certificate() {
    follow_readme(&Bag::sample()).shows(0, &["double.rgcert", "user.rgcert"]);
    for (name, status) in [("open-assumption", 1), ("hole", 3)] {
        let other = std::fs::read_to_string(format!("conformance/refused/{name}.rgcert")).unwrap();
        let bag = Bag::sample().with("data/certificates/user.rgcert", &other);
        follow_readme(&bag).shows(status, &["user.rgcert"]);
    }
}
