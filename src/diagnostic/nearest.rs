//! The name that a mistyped one was meant to be. The command compiles this file too, as it does `excerpt.rs`.

/// The known name of which `typed` is a slip of the keyboard, or the start.
pub(crate) fn nearest<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    let typed = typed.chars().take(64).collect::<String>().to_lowercase();
    let distances = known.iter().map(|&name| (strsim::osa_distance(&typed, name), name));
    let close = distances.filter(|&(distance, name)| distance <= name.len().div_ceil(4));
    let begun = || known.iter().copied().find(|name| typed.len() >= 3 && name.starts_with(&typed));
    close.min_by_key(|&(distance, _)| distance).map(|(_, name)| name).or_else(begun)
}
