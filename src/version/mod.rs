//! Versions: reading, comparing, editing and storing them, in each scheme.

pub(crate) mod composer;
mod cut;
mod deb;
pub(crate) mod digits;
mod edit;
mod forms;
mod gem;
mod keyed;
mod literal;
mod maven;
mod nuget;
mod order;
mod pypi;
mod rpm;
mod scheme;
pub(crate) mod semver;
mod stored;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use crate::diagnostic::Error;
pub use cut::Lane;
pub(crate) use cut::{Cut, Head, Place, Side};
pub(crate) use forms::Forms;
pub(crate) use literal::{Anatomy, Flawed, Literal};
pub(crate) use order::{Comparability, Order};
pub use order::{Incomparable, IncomparableKind};
pub use scheme::Scheme;
pub(crate) use scheme::{KeyRange, Rules};
pub use semver::Identifier;
pub(crate) use stored::{read_text, write_text};

/// The subjects of sentences about [`Forms::NATIVE`] and [`Forms::STABILITY`].
pub(crate) const NATIVE: &str = "the native dialect";
pub(crate) const STABILITY: &str = "the stability dialect";

/// A version of some [`Scheme`]. It prints as it was written, and compares and hashes as its scheme says.
///
/// `FromStr` reads SemVer: one to four numbers, an optional suffix after `-` and optional build
/// metadata after `+`. Build metadata and spelling do not count there. A fourth number is a revision,
/// and sorts after its release. [`Dialect::parse_version`](crate::Dialect::parse_version) reads the
/// versions of other tools. Versions of different schemes are unequal, and sort by their scheme.
///
/// ```
/// use verset::Version;
///
/// let version: Version = "v1.2-rc.1+abc".parse()?;
/// assert_eq!(version.to_string(), "v1.2-rc.1+abc");
/// assert_eq!(version.normalized().to_string(), "1.2.0-rc.1+abc");
/// assert_eq!(version, "1.2.0-rc.1".parse()?);
/// assert!(version < Version::new(1, 2, 0));
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone)]
pub struct Version(pub(crate) Literal);

impl Version {
    /// The release with these numbers.
    pub fn new(major: u64, minor: u64, patch: u64) -> Self {
        semver::Numbers { triple: [major, minor, patch], revision: None }.version("")
    }

    /// Reads the native syntax, as `FromStr` does. [`Dialect::parse_version`](crate::Dialect::parse_version)
    /// reads a tool's own.
    ///
    /// # Errors
    /// If it is not valid.
    pub fn parse(text: &str) -> Result<Self, Error> {
        text.parse()
    }

    /// The text as it was written.
    pub fn as_str(&self) -> &str {
        self.0.text()
    }

    /// The scheme that read it, and that orders it.
    #[inline]
    pub fn scheme(&self) -> Scheme {
        self.0.scheme()
    }

    /// This version, or what its text is in another scheme.
    #[inline]
    pub(crate) fn in_scheme(&self, scheme: Scheme) -> Option<Cow<'_, Self>> {
        if self.scheme() == scheme {
            return Some(Cow::Borrowed(self));
        }
        scheme.version(self.as_str()).map(Cow::Owned)
    }

    /// The cut on one side of it.
    pub(crate) fn cut(&self, side: Side) -> Cut {
        self.0.cut(side)
    }

    fn number(&self, index: usize) -> Option<u64> {
        self.0.rules().number(&self.0, index)
    }

    /// The first number, after any epoch. One that is too large for a `u64` gives the greatest.
    pub fn major(&self) -> u64 {
        self.number(0).unwrap_or(0)
    }

    /// The second number, or 0.
    pub fn minor(&self) -> u64 {
        self.number(1).unwrap_or(0)
    }

    /// The third number, or 0.
    pub fn patch(&self) -> u64 {
        self.number(2).unwrap_or(0)
    }

    /// The fourth number.
    pub fn revision(&self) -> Option<u64> {
        self.number(3)
    }

    /// Whether its scheme takes it for a pre-release. In SemVer that is any version with a suffix.
    pub fn is_prerelease(&self) -> bool {
        self.0.rules().is_prerelease(&self.0)
    }

    /// Whether more than build metadata follows its numbers.
    pub fn is_suffixed(&self) -> bool {
        self.suffix().is_some()
    }

    /// The suffix as dotted identifiers. The `stability` dialect's `Beta-2` is `beta.2` here.
    /// In other schemes it is the text after the numbers and their separator.
    pub fn suffix(&self) -> Option<&str> {
        self.0.anatomy().suffix
    }

    /// The identifiers of the suffix, in order.
    pub fn suffix_identifiers(&self) -> impl Iterator<Item = Identifier<'_>> {
        self.suffix().unwrap_or_default().split_terminator('.').map(Identifier)
    }

    pub(crate) fn level(&self) -> Option<Identifier<'_>> {
        self.suffix_identifiers().next()
    }

    /// The build metadata or the local version, without its `+`.
    pub fn build(&self) -> Option<&str> {
        self.0.anatomy().build
    }

    /// The dot-separated identifiers of the build metadata, in order.
    pub fn build_identifiers(&self) -> impl Iterator<Item = &str> {
        self.build().unwrap_or_default().split_terminator('.')
    }
}

/// Reads the native syntax: one to four numbers without leading zeros, and an optional `v`.
impl FromStr for Version {
    type Err = Error;

    #[inline(always)] // As `semver::scan`.
    fn from_str(text: &str) -> Result<Self, Error> {
        semver::read(text, Forms::NATIVE, NATIVE)
            .map_err(|flawed| Scheme::SemVer.refusal(text, *flawed, Forms::NATIVE, NATIVE))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Version({:?})", self.stored_text())
    }
}

impl Ord for Version {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.scheme().cmp(&other.scheme()).then_with(|| Order::Natural.total(self, other))
    }
}

impl PartialOrd for Version {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Version {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Version {}

impl Hash for Version {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.head().hash(state);
        self.0.rules().hash_tail(&self.0, state);
    }
}
