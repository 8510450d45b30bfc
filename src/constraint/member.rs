//! What a set can hold, and how to find a telling example of it.

use std::fmt;

use crate::constraint::print::written;
use crate::diagnostic::{Error, Mistake, Problem};
use crate::dialect::{Dialect, Language, Options};
use crate::set::{Lane, VersionSet};
use crate::syntax::is_ref_char;
use crate::version::{Numbers, Order, Version};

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
    ///
    /// # Errors
    /// If it is neither.
    #[inline]
    pub fn parse_member(self, text: &str) -> Result<Member, Error> {
        let text = text.trim();
        match text.strip_prefix('@') {
            None => self.parse_version_tolerant(text).map(Member::Version),
            Some(name) if !name.is_empty() && name.chars().all(is_ref_char) => Ok(Member::Ref(name.to_owned())),
            Some(_) => Err(Error::new(text, Problem::new(Mistake::ExpectedRef, 0..text.len()))),
        }
    }
}

/// A member that a person might write, spelled as `dialect` does if it can: a release before a
/// pre-release, and three numbers before four. `None` only for the empty set.
pub(crate) fn witness(set: &VersionSet, dialect: Dialect) -> Option<Member> {
    let language = Language::new(dialect, Options::new());
    let candidates = |lane, four_parts: bool| {
        set.intervals_in(lane).flat_map(move |interval| {
            let start = interval.start();
            let numbers = start.0.numbers();
            let places = match (four_parts, numbers.revision) {
                (false, Some(_)) => numbers.next(3).map(|next| (next, if start.is_suffixed() { "0" } else { "" })),
                _ => Some((numbers, start.0.suffix())),
            };
            places.map(|(numbers, suffix)| near(numbers, suffix, language)).unwrap_or_default()
        })
    };
    let texts = Lane::BOTH.into_iter().flat_map(|lane| candidates(lane, false).chain(candidates(lane, true)));
    let mut versions = texts.filter_map(|text| dialect.parse_version(&text).ok());
    let found = versions.find(|version| set.contains(version));
    let fallback = || {
        if dialect == Dialect::default() { set.least().map(Member::Version) } else { witness(set, Dialect::default()) }
    };
    found.map(Member::Version).or_else(fallback).or_else(|| Some(Member::Ref(set.refs().next()?.to_owned())))
}

/// Versions at or soon after a lane's cut, the most ordinary first.
fn near(numbers: Numbers, suffix: &str, language: Language) -> Vec<String> {
    let mut suffixes = Vec::new();
    // The cut after `beta.2` is `beta.2.0`, where a person would say `beta.3`.
    if let Some(before) = suffix.strip_suffix(".0") {
        let (head, last) = before.split_at(before.rfind('.').map_or(0, |dot| dot + 1));
        suffixes.extend(increment(last).map(|next| [head, &next].concat()));
    }
    if suffix == "0" {
        suffixes.push(if language.description.order == Order::Revisions { "1" } else { "rc.1" }.to_owned());
    }
    suffixes.push(suffix.to_owned());
    if !suffix.is_empty() {
        suffixes.extend([format!("{suffix}.0"), "rc.1".to_owned()]);
    }
    suffixes.iter().map(|suffix| written(numbers, suffix, language)).collect()
}

fn increment(digits: &str) -> Option<String> {
    Some(digits.parse::<u128>().ok()?.checked_add(1)?.to_string())
}
