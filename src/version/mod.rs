//! Versions: reading, comparing, editing and storing them, in each scheme.

mod cut;
pub(crate) mod digits;
mod edit;
mod forms;
mod literal;
mod order;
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

/// One to four numbers, an optional suffix after `-` and optional build metadata after `+`.
///
/// A version prints as it was written. It compares and hashes by SemVer 2.0.0 precedence, so build
/// metadata and spelling do not count. A fourth number is a revision, and sorts after its release.
/// [`Dialect`](crate::Dialect) has the syntax and the order of other tools.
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
    pub(crate) fn in_scheme(&self, scheme: Scheme) -> Option<Cow<'_, Self>> {
        if self.scheme() == scheme {
            return Some(Cow::Borrowed(self));
        }
        scheme.rules().read(self.as_str(), Forms::NATIVE.tolerant(), NATIVE).ok().map(Cow::Owned)
    }

    /// The cut on one side of it.
    pub(crate) fn cut(&self, side: Side) -> Cut {
        self.0.rules().cut(&self.0, side)
    }

    fn number(&self, index: usize) -> Option<u64> {
        self.0.rules().number(&self.0, index)
    }

    /// The first number.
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

    /// Whether it has a suffix: it is a pre-release, or to Bitnami a revision.
    pub fn is_suffixed(&self) -> bool {
        self.suffix().is_some()
    }

    /// The suffix as dotted identifiers. The `stability` dialect's `Beta-2` is `beta.2` here.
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

    /// The build metadata, without its `+`.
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

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        semver::SemVer.read(text, Forms::NATIVE, NATIVE)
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
