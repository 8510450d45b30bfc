//! What a set can hold, and how to find a telling example of it.

use std::fmt;

use super::written::Written;
use crate::diagnostic::{Error, Mistake, Problem};
use crate::dialect::{Description, Dialect};
use crate::set::VersionSet;
use crate::syntax::is_ref_char;
use crate::version::{Lane, Version};

/// A version or a ref: what a [`VersionSet`] can hold. A ref prints with its `@`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Member {
    /// A numbered version.
    Version(Version),
    /// A branch or a commit, by its name without the `@`.
    Ref(String),
}

impl fmt::Display for Member {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version(version) => version.fmt(f),
            Self::Ref(name) => f.pad(&format!("@{name}")),
        }
    }
}

/// Reading versions and refs alike.
impl Dialect {
    /// Reads `@name` as a ref, and other text [tolerantly](Self::parse_version_tolerant) as a version.
    /// In Maven, `@name` is a version too.
    ///
    /// # Errors
    /// If it is neither.
    #[inline]
    pub fn parse_member(self, text: &str) -> Result<Member, Error> {
        let text = text.trim();
        let is_version = || self.scheme().is_some() && self.parse_version(text).is_ok();
        match text.strip_prefix('@').filter(|_| !is_version()) {
            None => self.parse_version_tolerant(text).map(Member::Version),
            Some(name) if !name.is_empty() && name.chars().all(is_ref_char) => Ok(Member::Ref(name.to_owned())),
            Some(_) => Err(Error::new(text, Problem::new(Mistake::ExpectedRef, 0..text.len()))),
        }
    }
}

/// A member that a person might write, spelled as `dialect` does if it can: a release before a
/// pre-release, and three numbers before four. `None` only for the empty set.
pub(crate) fn witness(set: &VersionSet, dialect: Dialect, written: &Written) -> Option<Member> {
    let scheme = set.scheme().unwrap_or_default();
    let Description { order, versions: forms, .. } = *dialect.description();
    let rules = scheme.rules();
    let respelled = |version: Version| match scheme.has_interleaved_lanes() {
        true => scheme.read(&version.0.numbers().written(version.0.suffix(), forms), forms, "").ok(),
        false => Some(version),
    };
    let in_lane = |lane: Lane, must_be_ordinary: bool| {
        let intervals = set.lane(lane).intervals();
        let candidates = intervals.iter().flat_map(|interval| rules.witnesses(interval, lane, order));
        let eligible = candidates.filter(|version| !must_be_ordinary || rules.is_ordinary(&version.0));
        eligible.filter_map(respelled).find(|version| set.contains(version))
    };
    if let Some(version) = Lane::BOTH.into_iter().find_map(|lane| in_lane(lane, true).or_else(|| in_lane(lane, false)))
    {
        Some(Member::Version(written.spelling(version)))
    } else if dialect != scheme.dialect() {
        witness(set, scheme.dialect(), written)
    } else {
        set.least().map(Member::Version).or_else(|| set.refs().next().map(|name| Member::Ref(name.to_owned())))
    }
}
