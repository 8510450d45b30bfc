//! Versions: reading, comparing, editing and encoding them.

mod binary;
mod edit;
mod foreign;
mod key;
mod literal;
mod order;
pub(crate) mod scan;
pub(crate) mod suffix;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use crate::diagnostic::{Error, Problem, Remedy, Repair, splice};
use crate::pieces::Syntax;
pub(crate) use binary::{read_text, write_text};
pub(crate) use foreign::foreign;
pub(crate) use key::{Key, Numbers};
pub(crate) use literal::Literal;
pub(crate) use order::{Comparability, Order};
pub use order::{Incomparable, IncomparableKind};
pub use suffix::Identifier;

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
    pub(crate) const NATIVE: Syntax = Syntax::of(&[Syntax::TRUNCATED, Syntax::FOUR_PARTS, Syntax::V]);

    pub(crate) const NATIVE_TOOL: &str = "the native dialect";

    /// The release with these numbers.
    pub fn new(major: u64, minor: u64, patch: u64) -> Self {
        Self::compose(Numbers { triple: [major, minor, patch], revision: None }, "")
    }

    pub(crate) fn compose(numbers: Numbers, suffix: &str) -> Self {
        Self(Literal::compose(numbers, suffix))
    }

    /// Reads the whole of `text` in `syntax`, which is `tool`'s.
    #[inline(always)]
    pub(crate) fn read(text: &str, syntax: Syntax, tool: &'static str) -> Result<Self, Error> {
        match scan::scan(text, syntax) {
            Ok(scan) if scan.len() == text.len() && syntax.has(scan.uses) => {
                let mut literal = scan.literal(text);
                if syntax.has(Syntax::LEVELS) {
                    scan::read_level(&mut literal);
                }
                Ok(Self(literal))
            }
            _ if text.is_empty() && syntax.has(Syntax::EMPTY) => Ok(Self::unwritten()),
            _ => Err(refuse(text, syntax, tool)),
        }
    }

    /// The 0.0.0 that relaxed-semver reads from no text.
    #[cold]
    fn unwritten() -> Self {
        let marks = literal::Marks { len: 0, suffix: [0; 2], numbers: 0, parts: 0 };
        Self(Literal { key: Key::ZERO, store: "".into(), marks })
    }

    /// Reads any text that a version prints as, whichever dialect first read it.
    pub(crate) fn read_stored(text: &str) -> Result<Self, Error> {
        let syntax = Self::NATIVE.tolerant().with(Syntax::EMPTY);
        Self::read(text, syntax, Self::NATIVE_TOOL).or_else(|error| Self::read_level(text).map_err(|_| error))
    }

    fn read_level(text: &str) -> Result<Self, Error> {
        Self::read(text, Self::NATIVE.tolerant().with(Syntax::LEVELS), Self::NATIVE_TOOL)
    }

    /// The text as it was written.
    pub fn as_str(&self) -> &str {
        self.0.text()
    }

    /// The first number.
    pub fn major(&self) -> u64 {
        self.0.numbers().triple[0]
    }

    /// The second number, or 0.
    pub fn minor(&self) -> u64 {
        self.0.numbers().triple[1]
    }

    /// The third number, or 0.
    pub fn patch(&self) -> u64 {
        self.0.numbers().triple[2]
    }

    /// The fourth number.
    pub fn revision(&self) -> Option<u64> {
        self.0.numbers().revision
    }

    /// Whether it has a suffix: it is a pre-release, or to Bitnami a revision.
    #[inline]
    pub fn is_suffixed(&self) -> bool {
        self.0.is_suffixed()
    }

    /// The suffix as dotted identifiers. The `stability` dialect's `Beta-2` is `beta.2` here.
    pub fn suffix(&self) -> Option<&str> {
        self.is_suffixed().then(|| self.0.suffix())
    }

    /// The identifiers of the suffix, in order.
    pub fn suffix_identifiers(&self) -> impl Iterator<Item = Identifier<'_>> {
        self.0.suffix().split_terminator('.').map(Identifier)
    }

    pub(crate) fn level(&self) -> Option<Identifier<'_>> {
        self.suffix_identifiers().next()
    }

    /// The build metadata, without its `+`.
    pub fn build(&self) -> Option<&str> {
        self.0.build()
    }

    /// The dot-separated identifiers of the build metadata, in order.
    pub fn build_identifiers(&self) -> impl Iterator<Item = &str> {
        self.build().unwrap_or_default().split_terminator('.')
    }
}

#[cold]
#[inline(never)]
fn refuse(text: &str, syntax: Syntax, tool: &'static str) -> Error {
    let problem_in = |text: &str| -> Option<Problem> {
        match scan::scan(text, syntax) {
            Err(problem) => Some(*problem),
            Ok(scan) if scan.len() < text.len() => Some(scan::unexpected(text, scan.len())),
            Ok(scan) if syntax.has(scan.uses) => None,
            Ok(scan) => Some(foreign(&scan.literal(text), scan.uses, syntax, tool)),
        }
    };
    let problem = problem_in(text).unwrap_or_else(|| scan::expected_version(text));
    let repair = match &problem.remedy {
        Remedy::Replace(span, new) => {
            Some(Repair { text: splice(text, [(span.clone(), new.as_str())]), certain: problem.certain })
        }
        _ => None,
    };
    Error::new(text, problem).with_repair(repair.filter(|repair| problem_in(&repair.text).is_none()))
}

/// Reads the native syntax: one to four numbers without leading zeros, and an optional `v`.
impl FromStr for Version {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text, Self::NATIVE, Self::NATIVE_TOOL)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Version({:?})", self.as_str())
    }
}

impl Ord for Version {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        Order::SemVer.total(self, other)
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
        (self.0.numbers(), self.0.suffix()).hash(state);
    }
}
