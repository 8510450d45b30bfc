//! The next version, by each dialect's habit.

mod change;
mod habit;
mod step;

use std::fmt;
use std::str::FromStr;

use super::Dialect;
use crate::diagnostic::{Error, Mistake, Problem, quoted};
use crate::version::Version;
pub use change::Change;
pub(super) use habit::{Counter, Finishing, Habit, Prerelease, Revision};
use step::Parts;

/// What [`Dialect::bump`] raises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// The first number.
    Major,
    /// The second.
    Minor,
    /// The third.
    Patch,
    /// The fourth; or to Bitnami, Debian and RPM, the packager's count after `-`.
    Revision,
    /// The count of a pre-release. After a release comes the first pre-release of the next patch.
    Prerelease,
    /// From a pre-release to its release.
    Release,
}

impl Part {
    const NAMES: [(Self, &str); 6] = [
        (Self::Major, "major"),
        (Self::Minor, "minor"),
        (Self::Patch, "patch"),
        (Self::Revision, "revision"),
        (Self::Prerelease, "prerelease"),
        (Self::Release, "release"),
    ];
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].1)
    }
}

impl FromStr for Part {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Error::look_up("part", text, &Self::NAMES)
    }
}

/// Counting on.
impl Dialect {
    /// The next version, as this dialect's users would name it. It keeps a `v` and an epoch, drops
    /// build metadata, and is always higher than `version`.
    ///
    /// `pre` names a pre-release, such as `rc`. With a number for `part`, the result is then the
    /// first pre-release of the raised version.
    ///
    /// # Errors
    /// If the dialect has no such part or pre-release, or if the result would not be higher.
    ///
    /// ```
    /// use verset::{Dialect, Part};
    ///
    /// let next = |part, pre, text: &str| Dialect::Npm.bump(&text.parse()?, part, pre);
    /// assert_eq!(next(Part::Minor, None, "v1.2.3")?.as_str(), "v1.3.0");
    /// assert_eq!(next(Part::Patch, None, "1.2.3-4")?.as_str(), "1.2.3");
    /// assert_eq!(next(Part::Prerelease, Some("rc"), "1.2.3")?.as_str(), "1.2.4-rc.0");
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn bump(self, version: &Version, part: Part, pre: Option<&str>) -> Result<Version, Error> {
        let dialect = self.reader_of(version);
        let description = dialect.description();
        let refuse = |cause: String| {
            let span = 0..version.as_str().len();
            Error::new(version.as_str(), Problem::new(Mistake::NoNextVersion(part.to_string(), cause), span))
        };
        let version = dialect.parse_version_tolerant(version.as_str())?;
        let text = Parts::of(&version, description).next(part, pre).map_err(refuse)?;
        let next = dialect.parse_version_tolerant(&text);
        let next = next.map_err(|error| refuse(format!("`{}` is not valid, because {error}", quoted(&text))))?;
        if description.order.total(&next, &version).is_le() {
            return Err(refuse(format!("`{}` would not be higher", quoted(&text))));
        }
        if (pre.is_some() || part == Part::Prerelease) && !next.is_prerelease() {
            return Err(refuse(format!("`{}` would be no pre-release", quoted(&text))));
        }
        Ok(next)
    }
}
