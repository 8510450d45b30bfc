//! A set as text for people, even where its dialect has none for it.

use std::fmt;

use super::{Scope, Target};
use crate::constraint::written::Written;
use crate::dialect::{Language, Options};
use crate::set::{Cuts, VersionSet, union_of};
use crate::syntax::MAX_LEN;
use crate::version::{Lane, Side, Version};

/// Writes the [scheme's dialect](crate::Scheme::dialect). Where that has no text for the whole set, `except`
/// names the single versions that it lacks, or `||` stands between its intervals. One that the dialect
/// cannot write prints as its only version, or as an [`Interval`](crate::Interval).
impl fmt::Display for VersionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.shown(&Written::default()))
    }
}

impl VersionSet {
    /// What `Display` prints, with versions spelled as they were `written`.
    pub(crate) fn shown(&self, written: &Written) -> String {
        let scheme = self.scheme().unwrap_or_default();
        let language = match scheme.has_interleaved_lanes() {
            true => Language::SET_TEXT,
            false => Language::new(scheme.dialect(), Options::new()),
        };
        let target = Target { language, scope: Scope::Everything, written };
        whole(self, target).or_else(|| with_exceptions(self, target)).unwrap_or_else(|| in_parts(self, target))
    }

    /// Its member, if it has just one.
    pub(crate) fn only(&self) -> Option<Version> {
        self.least().filter(|least| *self == Self::singleton(least))
    }
}

fn whole(set: &VersionSet, target: Target<'_>) -> Option<String> {
    // A text past the parser's limit cannot be read back, but is still worth showing.
    let fits = |text: &String| text.len() > MAX_LEN || target.read_back(text.clone()).is_some_and(|it| it.set == *set);
    target.drafts(&target.wanted(set)?).into_iter().find(fits)
}

/// `>=3 except 3.1`, as a resolver leaves it. PEP 440's `!=3.1` would take `3.1+cpu` away too.
fn with_exceptions(set: &VersionSet, target: Target<'_>) -> Option<String> {
    let starts = set.intervals().filter_map(|interval| interval.places()[0].cloned());
    let lacking: Vec<_> =
        starts.filter(|start| start.side == Side::Above).map(|start| target.written.spelling(start.version)).collect();
    let names = lacking.iter().map(Version::to_string).reduce(|names, name| names + " and " + &name)?;
    let filled = whole(&union_of(lacking.iter().map(VersionSet::singleton).chain([set.clone()])), target)?;
    Some(format!("{filled} except {names}"))
}

fn in_parts(set: &VersionSet, target: Target<'_>) -> String {
    let mut parts = Vec::new();
    for lane in Lane::BOTH {
        for interval in set.lane(lane).intervals().iter().cloned() {
            let cuts = Cuts::between(interval.start, interval.end);
            let part = VersionSet::in_lane(set.scheme().unwrap_or_default(), lane, cuts);
            let alone = || Some(target.written.spelling(part.only()?).to_string());
            parts.push(whole(&part, target).or_else(alone).unwrap_or_else(|| part.interval_text()));
        }
    }
    if parts.is_empty() { "∅".to_owned() } else { parts.join(" || ") }
}
