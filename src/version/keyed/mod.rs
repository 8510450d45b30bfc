//! Schemes whose order is that of a text key, as all but SemVer's are.
//!
//! Such a scheme says how a version becomes a key, and the key a version again. All else follows
//! here, once for all of them. No key is the start of another, so a key with one more byte is the
//! cut just above its version.

mod key;
mod rules;
mod scanner;

use super::{Lane, Scheme, Side, Version};
use crate::diagnostic::Problem;
pub(crate) use key::{Key, KeyReader, WORD_END};
pub(crate) use scanner::Scanner;

pub(crate) trait Keyed: Sync {
    const SCHEME: Scheme;
    /// For each lane, the letter that its sort keys start with.
    const TAGS: &'static [char];
    /// Some versions, to show with an error.
    const EXAMPLES: &'static str;
    /// The key of the lowest cut, unless versions go on downwards without one. Eight bytes at most.
    const LOWEST: Option<&'static str> = None;
    /// The sign that ends an epoch.
    const EPOCH: Option<char> = None;
    /// Whether `v` and `=` may start a version, so that the tolerant reading must leave them.
    const OWNS_PREFIX: bool = false;
    /// Whether `+` starts a part of its own.
    const HAS_BUILDS: bool = false;
    /// How many numbers an edit writes at least.
    const FEWEST_NUMBERS: usize = 1;

    /// Reads a version and writes its key. The caller refuses whatever text is left over.
    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem>;

    /// The version that a key starts with, and the side of it, if the key says so before its end.
    fn decode(key: &mut KeyReader<'_>, lane: Lane) -> (String, Option<Side>);

    fn is_prerelease(text: &str) -> bool;

    /// The normal form, where it keeps more than the key does.
    fn normalized(_text: &str) -> Option<String> {
        None
    }

    /// The key of a cut beside a version, unless it lies just below or just above that version's key.
    fn beside(_text: &str, _side: Side) -> Option<Key> {
        None
    }

    /// Lower versions above which the cut below this one may have been made.
    fn predecessors(_text: &str) -> Vec<String> {
        Vec::new()
    }

    /// Versions close to the ends of an interval. Unless an end or a plain release lies inside, one of these does.
    fn squeezed(_low: Option<&Version>, _high: Option<&Version>) -> Vec<String> {
        Vec::new()
    }
}

/// How often to repeat what brings a version closer to one end, when the other is `end`. The last
/// count is always enough.
pub(super) fn repetitions(end: Option<&Version>) -> [usize; 4] {
    [0, 1, 2, end.map_or(0, |end| end.as_str().len()) + 1]
}
