//! The tutorial's commands give the output that it shows.

use crate::run::Folder;

/// Does what the tutorial does, stopping before the command `stop`. Returns those it ran.
pub fn follow(stop: Option<&str>) -> Vec<&'static str> {
    let (folder, mut blocks, mut commands) = (Folder::with(&[]), Vec::<&str>::new(), Vec::new());
    for block in include_str!("../../docs/tutorial.md").split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("rg", text) => {
                // A block adds to the file, or replaces the block that states the same theorem.
                let head = |block: &'static str| block.split([':', '\n']).next();
                blocks.retain(|earlier| head(earlier) != head(text));
                blocks.push(text);
                folder.write("mutex.rg", blocks.join("\n"));
            }
            ("isabelle", excerpt) => {
                let theory = folder.read("mutex/Mutex.thy");
                assert!(theory.contains(excerpt), "{excerpt}\nis not in:\n{theory}");
            }
            ("console", session) => {
                let (command, shown) = session.split_once('\n').unwrap();
                let mut arguments: Vec<_> =
                    command.strip_prefix("$ rgcert ").unwrap().split(' ').collect();
                if Some(arguments[0]) == stop {
                    break;
                }
                // The tutorial shows a terminal.
                arguments.extend((arguments[0] == "check").then_some("--brief"));
                let run = folder.run(&arguments);
                // Isabelle's progress depends on what it has built before.
                let is_progress = arguments[0] == "recheck" && run.status == 0;
                let output = run.stdout + if is_progress { "" } else { &run.stderr };
                assert_eq!(output.trim_end(), shown.trim_end(), "{command}");
                commands.push(arguments[0]);
            }
            (other, _) => panic!("a block of unknown kind `{other}`"),
        }
    }
    commands
}

/// `tests/isabelle` runs the rest.
#[test]
fn the_tutorial_is_true() {
    assert_eq!(follow(Some("recheck")).last(), Some(&"export"));
}
