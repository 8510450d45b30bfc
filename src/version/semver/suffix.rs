//! The identifiers of a suffix, and their order.

use std::cmp::Ordering;
use std::fmt;

use crate::version::digits::is_numeric;

/// One of the dot-separated parts of a suffix.
///
/// Identifiers sort as SemVer says: numbers by value, below all text, and text by its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identifier<'a>(pub(crate) &'a str);

impl<'a> Identifier<'a> {
    /// Its text.
    pub fn as_str(self) -> &'a str {
        self.0
    }

    /// Whether it has digits only. There may be any number of them.
    pub fn is_numeric(self) -> bool {
        is_numeric(self.0)
    }

    /// Its value, if it is numeric and fits.
    pub fn to_u64(self) -> Option<u64> {
        self.0.parse().ok()
    }
}

impl Ord for Identifier<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        compare(self.0, other.0)
    }
}

impl PartialOrd for Identifier<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Identifier<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

/// The order of two suffixes.
pub(super) fn compare(a: &str, b: &str) -> Ordering {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    // Only the first identifier in which they differ counts.
    let same = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let start = a[..same].iter().rposition(|&byte| byte == b'.').map_or(0, |dot| dot + 1);
    rank(&a[start..]).cmp(&rank(&b[start..])).then(a.len().cmp(&b.len()))
}

/// What the first identifier sorts by. Without leading zeros, the longer number is the greater one.
fn rank(identifiers: &[u8]) -> (usize, &[u8]) {
    let first = &identifiers[..identifiers.iter().position(|&byte| byte == b'.').unwrap_or(identifiers.len())];
    (if first.iter().all(u8::is_ascii_digit) { first.len() } else { usize::MAX }, first)
}
