//! The orders in which dialects put versions.

use std::cmp::Ordering;

use super::{Lane, Version, semver};
use crate::diagnostic::quoted;

/// A dialect's order. It may differ from its scheme's in how the lanes interleave, but never within one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    /// The scheme's own.
    Natural,
    /// A suffix marks a revision, which sorts above its release.
    Revisions,
    /// As `Natural`, but only some stability levels compare.
    Levels,
    /// As `Natural`, but a named branch compares only with itself.
    Branches,
}

impl Order {
    /// The order of two versions of one scheme, whether or not they are comparable.
    #[inline]
    pub fn total(self, a: &Version, b: &Version) -> Ordering {
        a.0.head().cmp(&b.0.head()).then_with(|| match self {
            Self::Revisions => semver::untie_revisions(&a.0, &b.0),
            _ => a.0.rules().untie(&a.0, &b.0),
        })
    }

    /// Whether some versions do not compare.
    #[inline]
    pub fn is_partial(self) -> bool {
        matches!(self, Self::Levels | Self::Branches)
    }

    pub fn check(self, a: &Version, b: &Version) -> Result<(), Incomparable> {
        let kind = match (self, a.0.lane(), b.0.lane()) {
            (Self::Natural | Self::Revisions, ..) | (_, Lane::Plain, Lane::Plain) => return Ok(()),
            (Self::Branches, ..) if a == b => return Ok(()),
            (Self::Branches, ..) => IncomparableKind::Branch,
            (_, Lane::Suffixed, Lane::Suffixed) if a.level() != b.level() => IncomparableKind::DifferentLevels,
            (_, Lane::Suffixed, Lane::Suffixed) if a.release() != b.release() => IncomparableKind::DifferentReleases,
            _ if a.major() != b.major() => IncomparableKind::DifferentMajors,
            _ => return Ok(()),
        };
        Err(Incomparable::new(a, b, kind))
    }
}

/// Checks, in constant memory, that every two versions of a stream are comparable.
pub(crate) struct Comparability {
    order: Order,
    /// A later version that compares with these compares with all before it. They are the first
    /// version, and the first that differs from it in stability or major.
    samples: Vec<Version>,
}

impl Comparability {
    pub fn new(order: Order) -> Self {
        Self { order, samples: Vec::new() }
    }

    #[inline]
    pub fn admit(&mut self, version: &Version) -> Result<(), Incomparable> {
        if !self.order.is_partial() {
            return Ok(());
        }
        self.samples.iter().try_for_each(|sample| self.order.check(sample, version))?;
        let kind = |version: &Version| (version.0.lane(), version.major());
        if self.samples.len() < 2 && self.samples.iter().all(|sample| kind(sample) != kind(version)) {
            self.samples.push(version.clone());
        }
        Ok(())
    }
}

/// Two versions that a dialect puts in no order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, miette::Diagnostic)]
#[error("cannot compare `{}` with `{}`: {kind}", quoted(pair[0].as_str()), quoted(pair[1].as_str()))]
#[diagnostic(code(verset::incomparable))]
pub struct Incomparable {
    pair: Box<[Version; 2]>,
    kind: IncomparableKind,
}

impl Incomparable {
    pub(crate) fn new(a: &Version, b: &Version, kind: IncomparableKind) -> Self {
        Self { pair: Box::new([a.clone(), b.clone()]), kind }
    }

    /// The two versions.
    pub fn pair(&self) -> (&Version, &Version) {
        (&self.pair[0], &self.pair[1])
    }

    /// The rule that they fail.
    pub fn kind(&self) -> IncomparableKind {
        self.kind
    }
}

/// The rule that an [`Incomparable`] pair fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum IncomparableKind {
    /// Both are unstable, as `1.0.0-alpha-1` and `1.0.0-beta-1`.
    #[error("they have different stability levels")]
    DifferentLevels,
    /// Both are unstable, as `1.0.0-alpha-1` and `1.1.0-alpha-1`.
    #[error("unstable versions compare only within the same X.Y.Z")]
    DifferentReleases,
    /// One is stable, as `1.0.0-alpha-1` and `2.0.0`.
    #[error("a stable and an unstable version compare only within the same major version")]
    DifferentMajors,
    /// One is a named branch of Composer's, as `dev-main`.
    #[error("a named branch has no order")]
    Branch,
    /// One was read in another scheme, and its text is no version in this one.
    #[error("one of them is no version of this dialect")]
    OtherScheme,
}
