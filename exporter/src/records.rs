//! The state as records. Isabelle's time for one record grows with the square of its fields, so a
//! large state is a record of records.

use pretty::RcDoc;
use serde::Serialize;

const MAX_FIELDS: usize = 16;
const STATE: &str = "state";

#[derive(Clone, Serialize)]
pub struct Field {
    pub name: String,
    #[serde(rename = "type")]
    pub ty: String,
}

#[derive(Serialize)]
pub struct Record {
    name: String,
    fields: Vec<Field>,
}

/// The names of the records for so many variables, level by level. The last level is the state.
fn levels(mut fields: usize) -> Vec<Vec<String>> {
    let (mut levels, mut parts) = (Vec::new(), 1..);
    while fields > MAX_FIELDS {
        fields = fields.div_ceil(MAX_FIELDS);
        levels.push(parts.by_ref().take(fields).map(|it| format!("{STATE}_part{it}")).collect());
    }
    levels.extend((fields > 0).then(|| vec![STATE.into()]));
    levels
}

pub fn names(variables: usize) -> Vec<String> {
    levels(variables).concat()
}

/// The constants that the records bring with them, and that no variable may be called.
pub fn constants(variables: usize) -> Vec<String> {
    let mut constants = Vec::new();
    for record in names(variables) {
        let prefixes = ["", "Abs_", "Rep_", "case_", "rec_"];
        constants.extend(prefixes.map(|prefix| format!("{prefix}{record}_ext")));
        constants.push(format!("{record}_ext_Tuple_Iso"));
    }
    constants
}

/// Parts come before the whole. The field that holds a part has the part's name.
pub fn records(variables: &[Field]) -> Vec<Record> {
    let (mut records, mut fields) = (Vec::new(), variables.to_vec());
    for level in levels(variables.len()) {
        let parts = level.iter().zip(fields.chunks(MAX_FIELDS));
        records.extend(parts.map(|(name, it)| Record { name: name.clone(), fields: it.into() }));
        fields = level.into_iter().map(|name| Field { ty: name.clone(), name }).collect();
    }
    records
}

/// For each variable, the selectors that lead to it from the state, its own first.
pub fn paths(variables: &[Field]) -> Vec<Vec<String>> {
    let levels = levels(variables.len());
    let path = |(mut at, variable): (usize, &Field)| {
        let mut field = &variable.name;
        let selectors = levels.iter().map(|level| {
            at /= MAX_FIELDS;
            format!("{}.{}", level[at], std::mem::replace(&mut field, &level[at]))
        });
        selectors.collect()
    };
    variables.iter().enumerate().map(path).collect()
}

/// The state in which the variables have these values, in lines of at most `width` columns.
pub fn make(mut values: Vec<String>, width: usize) -> String {
    for level in levels(values.len()) {
        let parts = level.iter().zip(values.chunks(MAX_FIELDS));
        values = parts.map(|(name, it)| format!("({name}.make {})", it.join(" "))).collect();
    }
    let text = values.concat();
    let words = text[1..text.len() - 1].split(' ');
    RcDoc::<()>::intersperse(words, RcDoc::softline()).pretty(width).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn variables(count: usize) -> Vec<Field> {
        (0..count).map(|at| Field { name: format!("v{at}"), ty: "int".into() }).collect()
    }

    #[test]
    fn no_record_is_large() {
        let sizes =
            |count| Vec::from_iter(records(&variables(count)).iter().map(|it| it.fields.len()));
        assert!(sizes(0).is_empty());
        assert_eq!(sizes(16), [16]);
        assert_eq!(sizes(17), [16, 1, 2]);
        assert_eq!(sizes(257)[16..], [1, 16, 1, 2]);
    }

    #[test]
    fn a_path_leads_through_each_level() {
        assert_eq!(paths(&variables(2))[1], ["state.v1"]);
        assert_eq!(
            paths(&variables(257))[256],
            ["state_part17.v256", "state_part19.state_part17", "state.state_part19"]
        );
    }
}
