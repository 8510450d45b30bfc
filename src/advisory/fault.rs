//! What can be wrong with a record.

use crate::diagnostic::quoted;

/// A reason to doubt what a record says of a package. It prints as a clause about "it", the record.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Fault(pub(super) Flaw);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Flaw {
    #[error("its bound `{}` is no {ecosystem} version", quoted(text))]
    Bound { text: String, ecosystem: &'static str },
    #[error("a range ends at {}, below its start {}", quoted(end), quoted(start))]
    Inverted { start: String, end: String },
    #[error("a range has no `introduced`")]
    NoStart,
    #[error("the intervals of a range overlap, and sorting its events leaves some of their versions out")]
    Overlap,
    #[cfg(feature = "osv")]
    #[error("a range has the unknown type `{}`", quoted(.0))]
    UnknownType(String),
    #[cfg(feature = "osv")]
    #[error("its `{key}` cannot be read: {}", quoted(cause))]
    Malformed { key: &'static str, cause: String },
    #[cfg(feature = "osv")]
    #[error("it names only commits (`GIT` ranges)")]
    OnlyCommits,
    #[cfg(feature = "osv")]
    #[error("it names no version")]
    NoVersions,
}

impl Flaw {
    /// Whether a part of the record could not be evaluated, so that it clears no version.
    pub fn leaves_a_gap(&self) -> bool {
        !matches!(self, Self::Inverted { .. } | Self::Overlap)
    }
}
