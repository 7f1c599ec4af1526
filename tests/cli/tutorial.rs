//! The tutorial's commands give the output that it shows.

use crate::run::Folder;

#[test]
fn the_tutorial_is_true() {
    let (folder, mut blocks, mut commands) = (Folder::with(&[]), Vec::<&str>::new(), 0);
    for block in include_str!("../../docs/tutorial.md").split("```").skip(1).step_by(2) {
        match block.split_once('\n').unwrap() {
            ("rg", text) => {
                // A block adds to the file, or replaces the block that states the same lemma.
                blocks.retain(|earlier| earlier.split(':').next() != text.split(':').next());
                blocks.push(text);
                folder.write("monitor.rg", blocks.join("\n"));
            }
            ("console", session) => {
                let (command, shown) = session.split_once('\n').unwrap();
                let arguments: Vec<_> =
                    command.strip_prefix("$ rgcert ").unwrap().split(' ').collect();
                let run = folder.run(&arguments);
                assert_eq!((run.stdout + &run.stderr).trim_end(), shown.trim_end(), "{command}");
                commands += 1;
            }
            (other, _) => panic!("a block of unknown kind `{other}`"),
        }
    }
    assert!(commands >= 4);
}
