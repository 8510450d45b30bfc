//! The shape of one family of tags.

use std::fmt;
use std::str::FromStr;

use super::find::{MAX_LEN, MAX_TRIES, is_dotted, locate, starts_number};
use crate::diagnostic::{Error, Mistake, Problem};
use crate::dialect::Dialect;
use crate::version::Version;

const PLACE: &str = "{}";

/// The shape of a tag, such as `tokio-{}`: `{}` is the version, `*` any text, and the rest itself.
///
/// ```
/// use verset::{Dialect, TagPattern};
///
/// let pattern: TagPattern = "tokio-{}".parse()?;
/// assert_eq!(pattern.version_in("tokio-1.53.1", Dialect::Cargo)?, Some("1.53.1".parse()?));
/// assert_eq!(pattern.version_in("tokio-util-0.7.1", Dialect::Cargo)?, None);
/// assert_eq!(TagPattern::guess("tokio-1.53.1", Dialect::Cargo), Some(pattern));
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TagPattern {
    before: String,
    after: String,
}

impl TagPattern {
    /// The version in `tag`, read [tolerantly](Dialect::parse_version_tolerant), or `None` if the tag
    /// has another shape. A version starts with a digit, or `v` and a digit. Where a `*` leaves a
    /// choice, it is the first with a dot, and as long as can be.
    ///
    /// # Errors
    /// If the tag has this shape, but what stands for `{}` is no version in the dialect.
    pub fn version_in(&self, tag: &str, dialect: Dialect) -> Result<Option<Version>, Error> {
        let ends = self.ends(tag);
        let starts_version = |&at: &usize| starts_number(tag, at + usize::from(tag[at..].starts_with(['v', 'V'])));
        let mut best = Ok(None);
        for start in self.starts(tag).into_iter().filter(starts_version).take(MAX_TRIES) {
            let reachable = &ends[ends.partition_point(|&end| end <= start)..];
            // The nearest end is always tried, so that a version that is too long is an error.
            let count = reachable.partition_point(|&end| end - start <= MAX_LEN).max(1);
            for &end in reachable.iter().take(count).rev() {
                match dialect.parse_version_tolerant(&tag[start..end]) {
                    Ok(version) if is_dotted(&version) => return Ok(Some(version)),
                    Ok(version) if !matches!(best, Ok(Some(_))) => best = Ok(Some(version)),
                    Err(error) if matches!(best, Ok(None)) => best = Err(error),
                    _ => {}
                }
            }
        }
        best
    }

    /// The pattern that reads `tag`, if it looks like one: a name and a version, in one word.
    pub fn guess(tag: &str, dialect: Dialect) -> Option<Self> {
        let (span, _) = locate(tag, dialect)?;
        let (before, after) = (&tag[..span.start], &tag[span.end..]);
        let has_name = before.contains(char::is_alphabetic) && !matches!(before, "v" | "V");
        let has_variant = after.starts_with(['-', '_', '@', '/']) && after.contains(char::is_alphabetic);
        let splits_version = after.strip_prefix('.').is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
        let is_plain = !splits_version && !tag.contains(char::is_whitespace) && !tag.contains(['*', '{', '}']);
        let pattern = Self { before: before.to_owned(), after: after.to_owned() };
        let reads_it = matches!(pattern.version_in(tag, dialect), Ok(Some(_)));
        (is_plain && (has_name || has_variant) && reads_it).then_some(pattern)
    }

    /// Each place up to which the text before `{}` can match, ascending.
    fn starts(&self, tag: &str) -> Vec<usize> {
        let mut pieces = self.before.split('*');
        let Some(mut rest) = pieces.next().and_then(|first| tag.strip_prefix(first)) else { return Vec::new() };
        let Some(last) = pieces.next_back() else { return vec![tag.len() - rest.len()] };
        for piece in pieces {
            let Some((_, after)) = rest.split_once(piece) else { return Vec::new() };
            rest = after;
        }
        let skipped = tag.len() - rest.len();
        occurrences(rest, last).map(|at| skipped + at + last.len()).collect()
    }

    /// Each place from which the text after `{}` can match, ascending.
    fn ends(&self, tag: &str) -> Vec<usize> {
        let mut pieces = self.after.rsplit('*');
        let Some(mut rest) = pieces.next().and_then(|last| tag.strip_suffix(last)) else { return Vec::new() };
        let Some(first) = pieces.next_back() else { return vec![rest.len()] };
        for piece in pieces {
            let Some((before, _)) = rest.rsplit_once(piece) else { return Vec::new() };
            rest = before;
        }
        occurrences(rest, first).collect()
    }
}

/// Unlike `match_indices`, this also finds those that overlap.
fn occurrences(text: &str, piece: &str) -> impl Iterator<Item = usize> {
    (0..=text.len()).filter(move |&at| text.get(at..).is_some_and(|rest| rest.starts_with(piece)))
}

impl FromStr for TagPattern {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refuse = |span| Error::new(text, Problem::new(Mistake::BadPattern, span));
        let (before, after) = text.split_once(PLACE).ok_or_else(|| refuse(0..text.len()))?;
        if let Some(second) = after.find(PLACE).map(|at| text.len() - after.len() + at) {
            return Err(refuse(second..second + PLACE.len()));
        }
        Ok(Self { before: before.to_owned(), after: after.to_owned() })
    }
}

impl fmt::Display for TagPattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&[&self.before, PLACE, &self.after].concat())
    }
}
