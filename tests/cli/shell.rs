//! Completions and the man page.

use crate::run::rgcert;

#[test]
fn completions_know_the_commands_and_their_options() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        rgcert(&["completions", shell]).shows(0, &["recheck", "verify", "against", "author"]);
    }
    rgcert(&["completions", "other"]).shows(2, &["possible values: bash"]);
}

#[test]
fn the_man_page_has_every_command() {
    let page = rgcert(&["man"]).shows(0, &[".TH rgcert 1", "\\-\\-against", ".TP\n3\nnothing"]);
    let help = rgcert(&["--help"]).stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = Vec::from_iter(listed.map_while(|line| line.split_whitespace().next()));
    assert!(names.contains(&"bundle"));
    for name in names.into_iter().filter(|name| *name != "help") {
        assert!(page.stdout.contains(&format!("\n.SS {name}\n")), "{name}");
    }
}
