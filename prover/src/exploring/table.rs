//! A run as a table of text, with a column for each thread.

use super::run::{Binding, Run, Step};
use std::fmt::Write;

/// The columns share this many characters, but each gets the least.
const WIDTH: usize = 96;
const LEAST_WIDTH: usize = 28;

impl Run {
    /// As the command line prints it.
    pub fn table(&self) -> String {
        let width = (WIDTH / self.columns.len().max(1)).max(LEAST_WIDTH);
        let mut rows = vec![("step".to_owned(), self.columns.clone())];
        let mut last_shown = vec![None; self.columns.len()];
        for step in &self.steps {
            let heading = heading(step);
            let is_new =
                last_shown[step.column].replace(heading.clone()).as_ref() != Some(&heading);
            let mut lines = Vec::new();
            lines.extend(heading.filter(|_| is_new).map(|it| shortened(&it, width)));
            lines.extend(wrapped(&step.action, if step.line.is_some() { "  " } else { "" }, width));
            for (at, line) in lines.into_iter().enumerate() {
                let mut cells = vec![String::new(); self.columns.len()];
                cells[step.column] = line;
                rows.push((if at == 0 { step.number.to_string() } else { String::new() }, cells));
            }
        }

        let mut text = String::new();
        for (label, bindings) in [("with", &self.constants), ("from", &self.start)] {
            let equation = |it: &Binding| it.marked.then(|| format!("{} = {}", it.name, it.value));
            let equations = Vec::from_iter(bindings.iter().filter_map(equation));
            if !equations.is_empty() {
                text += &format!("  {label} {}\n", equations.join(", "));
            }
        }
        let widest = |at: usize| rows.iter().map(|it| it.1[at].chars().count()).max().unwrap_or(0);
        let widths = Vec::from_iter((0..self.columns.len()).map(widest));
        for (number, cells) in rows.iter().filter(|_| !self.steps.is_empty()) {
            let mut row = format!("  {number:>4}");
            for (cell, width) in cells.iter().zip(&widths) {
                write!(row, " | {cell:width$}").expect("a string takes any text");
            }
            text = text + row.trim_end() + "\n";
        }
        text.trim_end().into()
    }
}

fn heading(step: &Step) -> Option<String> {
    let file = step.file.as_deref().filter(|_| step.own_line.is_none()).map(std::path::Path::new);
    let file = file.and_then(|it| it.file_name()).map(|it| format!("{}:", it.display()));
    Some(format!("{}{}: {}", file.unwrap_or_default(), step.line?, step.code))
}

fn shortened(text: &str, width: usize) -> String {
    if text.chars().count() <= width {
        return text.into();
    }
    text.chars().take(width - 1).chain(['…']).collect()
}

/// Breaks the text after commas.
fn wrapped(text: &str, indent: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::<String>::new();
    for part in text.split_inclusive(", ") {
        match lines.last_mut() {
            Some(last) if last.chars().count() + part.chars().count() <= width => *last += part,
            Some(_) => lines.push(format!("{indent}  {part}")),
            None => lines.push(format!("{indent}{part}")),
        }
    }
    lines.iter().map(|it| it.trim_end().into()).collect()
}
