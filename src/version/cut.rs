//! Places among a scheme's versions.
//!
//! A scheme gives each version a *key* that sorts as the version does. The key's *head* is one
//! integer, and decides nearly every comparison. Its *tail* is text, and breaks the ties bytewise.

use std::sync::Arc;

use compact_str::CompactString;

use super::{Literal, Version};

/// The start of a key, as one integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Head(pub(super) u64);

impl Head {
    pub const START: Self = Self(0);
    /// Above the head of every version.
    pub const END: Self = Self(u64::MAX);
}

/// A place between the versions of one lane: those whose key is at least the cut's lie above it.
///
/// Schemes make their cuts canonical, so that two different cuts have a version between them.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cut {
    head: Head,
    /// Never empty. Without one, the cut lies below every version that has its head.
    tail: Option<Arc<CompactString>>,
}

impl Cut {
    /// Below every version.
    pub const START: Self = Self::packed(Head::START);
    /// Above every version.
    pub const END: Self = Self::packed(Head::END);

    #[inline]
    pub const fn packed(head: Head) -> Self {
        Self { head, tail: None }
    }

    pub(super) fn new(head: Head, tail: CompactString) -> Self {
        Self { head, tail: (!tail.is_empty()).then(|| Arc::new(tail)) }
    }

    #[inline]
    pub fn head(&self) -> Head {
        self.head
    }

    pub(super) fn tail(&self) -> &str {
        self.tail.as_deref().map_or("", CompactString::as_str)
    }

    /// The head, if that says it all.
    #[inline]
    pub fn as_packed(&self) -> Option<Head> {
        self.tail.is_none().then_some(self.head)
    }

    /// Whether a version of this cut's scheme and lane lies above it.
    #[inline]
    pub fn is_below(&self, version: &Literal) -> bool {
        match &self.tail {
            Some(tail) if self.head == version.head() => version.rules().compare_tail(version, tail).is_ge(),
            _ => self.head <= version.head(),
        }
    }
}

/// One of the two lines on which a [`VersionSet`](crate::VersionSet) keeps its members.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lane {
    /// In SemVer, versions without a suffix: releases. In other schemes, every numbered version.
    Plain,
    /// In SemVer, versions with one: pre-releases, or to Bitnami revisions. In Composer's scheme, named branches.
    Suffixed,
}

impl Lane {
    pub(crate) const BOTH: [Self; 2] = [Self::Plain, Self::Suffixed];
}

/// Where a cut lies from a version, in ascending order. Where a scheme has no such relatives of a
/// version, a further side is the same as the nearer one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Side {
    /// As PEP 440's `<2` ends, below 2.dev0.
    BelowPrereleases,
    Below,
    Above,
    /// Above PEP 440's 1.0+cpu, or RPM's 1.0-3.
    AboveBuilds,
    /// As PEP 440's `>1.0` starts, above 1.0.post9.
    AbovePostReleases,
}

impl Side {
    pub const PLAINEST_FIRST: [Self; 5] =
        [Self::Below, Self::Above, Self::BelowPrereleases, Self::AboveBuilds, Self::AbovePostReleases];

    /// Which of the version's relatives lie between it and the cut. Stored sets have these words.
    pub fn relatives(self) -> Option<&'static str> {
        match self {
            Self::Below | Self::Above => None,
            Self::BelowPrereleases => Some("its pre-releases"),
            Self::AboveBuilds => Some("its builds"),
            Self::AbovePostReleases => Some("its post-releases"),
        }
    }
}

/// A cut, told by a version beside it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    pub version: Version,
    pub side: Side,
}
