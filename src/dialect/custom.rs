//! relaxed-semver's version that may be any text, and its notion of compatibility.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

use crate::diagnostic::{Error, Mistake};
use crate::dialect::{Dialect, Op, Options};
use crate::version::{Forms, Scheme, Version, read_text, write_text};

/// Any text, standing for a version.
///
/// Text that is a strict version of the [`Relaxed`](Dialect::Relaxed) dialect acts as that version.
/// Other text is *custom*: it is kept as it is, sorts below every version and bytewise among its
/// kind, and matches no constraint.
///
/// ```
/// use verset::RelaxedVersion;
///
/// let [nightly, old] = ["nightly", "0.1"].map(RelaxedVersion::new);
/// assert!(nightly < old && nightly.version().is_none());
/// assert_eq!(old, RelaxedVersion::new("0.1.0"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RelaxedVersion(Kind);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Kind {
    Custom(Box<str>),
    Version(Version),
}

impl RelaxedVersion {
    /// Takes any text.
    pub fn new(text: &str) -> Self {
        Self(Dialect::Relaxed.parse_version(text).map_or_else(|_| Kind::Custom(text.into()), Kind::Version))
    }

    /// The text as it was written.
    pub fn as_str(&self) -> &str {
        match &self.0 {
            Kind::Custom(text) => text,
            Kind::Version(version) => version.as_str(),
        }
    }

    /// The version, unless the text is custom.
    pub fn version(&self) -> Option<&Version> {
        if let Kind::Version(version) = &self.0 { Some(version) } else { None }
    }

    /// A version in its [normal form](Version::normalized); custom text as it is.
    #[must_use]
    pub fn normalized(&self) -> Self {
        // A normal form past the limit on a version's length would be read back as custom text.
        let normal = self.version().map(|version| Self::new(version.normalized().as_str()));
        normal.filter(|normal| normal.version().is_some()).unwrap_or_else(|| self.clone())
    }

    /// As [`Version::compatible_with`]. Custom text is compatible only with equal text.
    pub fn compatible_with(&self, other: &Self) -> bool {
        self.version().zip(other.version()).map_or_else(|| self == other, |(a, b)| a.compatible_with(b))
    }

    /// Text whose bytewise order is this type's order: relaxed-semver's `SortableString`.
    pub fn sort_key(&self) -> String {
        self.version().map_or_else(|| format!(":{self}"), |version| Dialect::Relaxed.sort_key(version))
    }

    /// The bytes that relaxed-semver's `MarshalBinary` writes: 1 and [`Version::to_bytes`], or 0, a
    /// big-endian `u32` length and the custom text.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![u8::from(self.version().is_some())];
        match &self.0 {
            Kind::Custom(text) => write_text(&mut bytes, text),
            Kind::Version(version) => bytes.extend(version.to_bytes()),
        }
        bytes
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    ///
    /// # Errors
    /// If bytes are missing or left over, or do not fit the text that they hold.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let bad = |cause| Error::unplaced(Mistake::BadEncoding(cause));
        let (tag, rest) = bytes.split_first().ok_or_else(|| bad("there are none"))?;
        let decoded = match tag {
            0 => Self::new(read_text(rest)?.0),
            1 => {
                let (forms, version) =
                    (Dialect::Relaxed.description().versions.with(Forms::LONG), Version::from_bytes(rest)?);
                Self(Kind::Version(
                    Scheme::SemVer
                        .read(version.as_str(), forms, "")
                        .map_err(|_| bad("the tag does not fit the text"))?,
                ))
            }
            _ => return Err(bad("the tag is neither 0 nor 1")),
        };
        if decoded.to_bytes() == bytes { Ok(decoded) } else { Err(bad("the tag or the length does not fit the text")) }
    }
}

impl fmt::Display for RelaxedVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl FromStr for RelaxedVersion {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::new(text))
    }
}

/// Compatibility.
impl Version {
    /// Whether `other` can stand in for this version: it matches `^self`, as relaxed-semver reads that.
    ///
    /// ```
    /// use verset::Version;
    ///
    /// assert!(Version::new(1, 2, 0).compatible_with(&Version::new(1, 9, 0)));
    /// assert!(!Version::new(1, 9, 0).compatible_with(&Version::new(1, 2, 0)));
    /// ```
    pub fn compatible_with(&self, other: &Self) -> bool {
        let dialect = if self.scheme().has_interleaved_lanes() { Dialect::Relaxed } else { self.scheme().dialect() };
        (dialect.description().meaning)(Op::Caret, &self.0, Options::new()).contains(other)
    }
}
