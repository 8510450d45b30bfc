//! Digits that may be a commit hash. A repair that changes them names another commit, or none.

use std::ops::Range;

use super::{Mistake, Problem};

/// Shorter digits are likelier a counter, as in `rc.01`.
const MIN_LEN: usize = 6;

impl Problem {
    /// For the `digits` at `span`, which are a number in a suffix and start with 0.
    #[cold]
    pub fn zero_in_suffix(digits: &str, span: Range<usize>) -> Self {
        if digits.len() >= MIN_LEN {
            return Self::new(Mistake::ZeroInHash, span);
        }
        let zeros = digits.len() - digits.trim_start_matches('0').len().max(1);
        Self::new(Mistake::ZeroInSuffix, span).replace(&digits[zeros..])
    }
}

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
