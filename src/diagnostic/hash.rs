//! Digits that may be a commit hash. A repair that changes them names another commit, or none.

/// Shorter digits are likelier a counter, as in `rc.01`.
const MIN_LEN: usize = 6;

/// A word of `original` that may be a commit hash, and that `repaired` no longer has.
pub(crate) fn lost_hash<'a>(original: &'a str, repaired: &str) -> Option<&'a str> {
    let kept: std::collections::HashSet<_> = hashes(repaired).collect();
    hashes(original).find(|hash| !kept.contains(hash))
}

fn hashes(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric());
    // `git describe` puts a `g` before the hash, and a `v` belongs to the version.
    words.map(|word| word.trim_start_matches(['g', 'v', 'V'])).filter(|word| {
        word.len() >= MIN_LEN && word.bytes().all(|it| it.is_ascii_hexdigit()) && word.contains(char::is_numeric)
    })
}
