//! Suggestions for misspelt names.

/// The candidate closest to `name`, if any is close enough to be what was meant.
pub fn nearest<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    const LONGEST_NAME: usize = 100;
    if name.len() > LONGEST_NAME {
        return None;
    }
    let name = name.to_lowercase();
    let allowed = name.chars().count().div_ceil(3).max(1);
    candidates
        .into_iter()
        .map(|candidate| {
            (strsim::osa_distance(&name, &candidate.as_ref().to_lowercase()), candidate)
        })
        .filter(|(distance, _)| *distance <= allowed)
        .min_by(|(a, left), (b, right)| a.cmp(b).then_with(|| left.as_ref().cmp(right.as_ref())))
        .map(|(_, candidate)| candidate)
}

/// "; did you mean \`x\`?" for the end of an error message, or nothing.
pub fn hint<S: AsRef<str>>(name: &str, candidates: impl IntoIterator<Item = S>) -> String {
    nearest(name, candidates)
        .map(|found| format!("; did you mean `{}`?", found.as_ref()))
        .unwrap_or_default()
}

/// "a, b or c".
pub fn either<S: AsRef<str>>(choices: &[S]) -> String {
    let names: Vec<&str> = choices.iter().map(AsRef::as_ref).collect();
    match names.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => names.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_close_names_are_suggested() {
        let names = ["background", "border", "color"];
        assert_eq!(nearest("bakground", names), Some("background"));
        assert_eq!(nearest("zebra", names), None);
        assert_eq!(either(&names), "background, border or color");
    }
}
