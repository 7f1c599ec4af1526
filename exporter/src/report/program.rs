//! The text of the procedure that a theorem stands for.

use rgcert_checker::certificate::Fact;

const MANNERS: [&str; 2] = ["partial", "atomic"];
const GHOSTS: &str = "\n# ghosts: ";

/// What a theorem's notes say of its procedure. Like all notes, it is not checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Program<'a> {
    /// From its first word to `end`, as it is written.
    pub text: &'a str,
    /// The number of its first line in the source.
    pub line: u32,
    /// The ghosts that its code assigns. The theorem is about the code with those assignments.
    pub ghosts: Vec<&'a str>,
}

impl<'a> Program<'a> {
    /// `None` for a theorem that was proved by a calculation.
    pub fn of(theorem: &'a Fact) -> Option<Self> {
        let [note] = &theorem.notes.steps[..] else { return None };
        // A comment inside the procedure is followed by its `end`.
        let ghosts = note.text.rsplit_once(GHOSTS).filter(|it| !it.1.contains('\n'));
        let text = ghosts.map_or(note.text.as_str(), |it| it.0);
        let ghosts = ghosts.into_iter().flat_map(|it| it.1.split(", ")).collect();
        let mut words = text.split_whitespace().skip_while(|it| MANNERS.contains(it));
        (words.next() == Some("procedure")).then_some(Self { text, line: note.place.line, ghosts })
    }
}
