//! `docs/laws.md`

use crate::Outputs;
use rgcert_prover::library::{Description, Manual};

const INTRODUCTION: &str = "# The law library

Generated from `laws/`; do not edit. `rgcert laws NAME` also shows what a law rests on. Each law
holds for all its variables, which a hint can set. [trust.md](trust.md) explains the layers, and
[paper.md](paper.md) where the library departs from the paper.
";

pub fn outputs() -> Outputs {
    let laws = Manual::load().all();
    let count =
        |layer| format!("| {layer} | {} |\n", laws.iter().filter(|law| law.layer == layer).count());
    let mut text = format!("{INTRODUCTION}\n| Layer | Statements |\n|---|---|\n");
    text.extend(["axiom", "definition", "base", "derived"].map(count));
    for topic in laws.chunk_by(|a, b| a.topic == b.topic) {
        let entries: Vec<_> = topic.iter().map(entry).collect();
        text += &format!("\n## {}\n\n```\n{}```\n", topic[0].topic, entries.join("\n"));
    }
    Ok(vec![("docs/laws.md".into(), text.into())])
}

fn entry(law: &Description) -> String {
    let variables: Vec<_> =
        law.variables.iter().map(|it| format!("{} : {}", it.name, it.text)).collect();
    let variables =
        if variables.is_empty() { String::new() } else { format!(" ({})", variables.join(", ")) };
    let provisos: String =
        law.provisos.iter().map(|it| format!("  assumes {}: {}\n", it.name, it.text)).collect();
    format!("{} {}{variables}\n{provisos}  shows {}\n", law.layer, law.name, law.conclusion)
}

#[test]
fn the_manual_is_current() {
    crate::assert_current(outputs(), "manual");
}
