//! Finds the name that was probably meant.

/// Longer names are nobody's typing mistake, and would be slow to compare.
const MAX_NAME: usize = 64;

/// The candidate that is fewest edits away from `name`, if it is close. Case is no difference.
pub fn nearest<'c>(name: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let name = name.to_lowercase();
    let allowed = (name.chars().count() + 1) / 3;
    let comparable =
        |other: &&str| other.len() <= MAX_NAME && other.len().abs_diff(name.len()) <= allowed;
    let distance = |other: &str| strsim::osa_distance(&name, &other.to_lowercase());
    let scored = candidates.into_iter().filter(comparable).map(|other| (distance(other), other));
    scored.min().filter(|&(distance, _)| distance <= allowed).map(|(_, other)| other)
}
