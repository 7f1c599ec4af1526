//! Suggestions for a mistyped name.

/// A line that offers the closest few of `known`, if any is close.
pub fn did_you_mean<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let name = name.to_lowercase();
    let closeness = |other: &str| {
        let other = other.to_lowercase();
        let similarity = strsim::normalized_damerau_levenshtein(&name, &other);
        if name.len() > 3 && other.contains(&name) { similarity.max(0.6) } else { similarity }
    };
    let mut close: Vec<_> =
        known.into_iter().map(|other| (closeness(other), other)).filter(|it| it.0 >= 0.6).collect();
    close.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(b.1)));
    close.dedup();
    let names: Vec<_> = close.iter().take(3).map(|(_, other)| format!("`{other}`")).collect();
    (!names.is_empty()).then(|| format!("did you mean {}?", names.join(" or ")))
}
