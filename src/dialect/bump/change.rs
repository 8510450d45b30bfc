//! The kind of change between two versions.

use std::cmp::Ordering;
use std::fmt;

use super::step::Parts;
use crate::dialect::Dialect;
use crate::version::{Incomparable, Version};

/// The most important part in which two versions differ. With `Pre`, the higher one is a pre-release.
///
/// It prints in lower case, as node-semver names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Change {
    /// `1.9` and `1!1.0`
    Epoch,
    /// `1.2.3` and `2.0.0`
    Major,
    /// `1.2.3` and `2.0.0-rc.1`
    Premajor,
    /// `1.2.3` and `1.3.0`
    Minor,
    /// `1.2.3` and `1.3.0-rc.1`
    Preminor,
    /// `1.2.3` and `1.2.4`
    Patch,
    /// `1.2.3` and `1.2.4-rc.1`
    Prepatch,
    /// A later number, or a suffix that marks no pre-release, such as a packager's revision.
    Revision,
    /// `1.2.3-rc.1` and `1.2.3-rc.2`
    Prerelease,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// Telling changes.
impl Dialect {
    /// The kind of change between two versions, in either order; `None` if they are equal.
    ///
    /// As in node-semver, finishing a pre-release is the change that its numbers announced: from
    /// `1.3.0-rc.1` to `1.3.0` is minor, and from `2.0.0-rc.1` to any release major.
    ///
    /// # Errors
    /// If they do not [compare](Self::compare).
    ///
    /// ```
    /// use verset::{Change, Dialect};
    ///
    /// let (old, new) = ("1.2.3".parse()?, "1.3.0-rc.1".parse()?);
    /// assert_eq!(Dialect::Npm.diff(&old, &new)?, Some(Change::Preminor));
    /// assert_eq!(Dialect::Bitnami.diff(&old, &new)?, Some(Change::Minor));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn diff(self, a: &Version, b: &Version) -> Result<Option<Change>, Incomparable> {
        let dialect = self.reader_of(a);
        let (low, high) = match dialect.compare(a, b)? {
            Ordering::Equal => return Ok(None),
            Ordering::Less => (a, b),
            Ordering::Greater => (b, a),
        };
        let description = dialect.description();
        let [low, high] =
            [low, high].map(|it| it.in_scheme(description.scheme).map_or(it.clone(), |it| it.into_owned()));
        Ok(Some(change(&Parts::of(&low, description), &Parts::of(&high, description))))
    }
}

fn change(low: &Parts<'_>, high: &Parts<'_>) -> Change {
    if low.epoch() != high.epoch() {
        return Change::Epoch;
    }
    let mut place = (0..low.count().max(high.count())).find(|&index| low.number(index) != high.number(index));
    if low.is_prerelease && !high.is_prerelease {
        let announced = (0..low.count()).rfind(|&index| low.number(index) != "0").unwrap_or(0);
        place = Some(place.filter(|_| announced > 0).unwrap_or(announced));
    }
    match (place, high.is_prerelease) {
        (Some(0), false) => Change::Major,
        (Some(0), true) => Change::Premajor,
        (Some(1), false) => Change::Minor,
        (Some(1), true) => Change::Preminor,
        (Some(2), false) => Change::Patch,
        (Some(2), true) => Change::Prepatch,
        (None, true) if low.suffix != high.suffix => Change::Prerelease,
        _ => Change::Revision,
    }
}
