//! The dialects. Each is one file that describes it, and one line below.

mod custom;
mod description;
pub(crate) mod evaluate;
mod language;
mod meaning;
mod options;

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::diagnostic::Error;
use crate::version::{Comparability, Forms, Incomparable, Version};
pub use custom::RelaxedVersion;
use description::PLAIN;
pub(crate) use description::{Description, Gate};
pub(crate) use language::Language;
pub(crate) use meaning::Op;
pub use options::Options;

macro_rules! dialects {
    ($($variant:ident $file:ident $doc:literal,)*) => {
        $(mod $file;)*

        /// A tool's constraint language, with its version syntax and its order.
        ///
        /// ```
        /// use verset::Dialect;
        ///
        /// let candidate = Dialect::Npm.parse_version("1.5.0-rc.1")?;
        /// assert!(Dialect::Native.parse("^1.2.3")?.matches(&candidate));
        /// assert!(!Dialect::Npm.parse("^1.2.3")?.matches(&candidate));
        /// assert_eq!("arduino".parse::<Dialect>()?, Dialect::Relaxed);
        /// # Ok::<(), verset::Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Dialect {
            $(#[doc = $doc] $variant,)*
        }

        impl Dialect {
            /// Every dialect.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            #[inline]
            pub(crate) const fn description(self) -> &'static Description {
                match self {
                    $(Self::$variant => &$file::DESCRIPTION,)*
                }
            }
        }
    };
}

dialects! {
    Native native "verset's own language, in which every set can be written.",
    Npm npm "node-semver in strict mode.",
    Cargo cargo "The `semver` crate.",
    Helm helm "Masterminds/semver. Also named `masterminds`.",
    Relaxed relaxed "bugst/relaxed-semver. Also named `arduino`.",
    Bitnami bitnami "bitnami/go-version, where a suffix is a revision.",
    Kong kong "Kong/semver, with four-part versions.",
    Stability stability "stuartherbert/go_semver, with stability levels.",
}

impl Dialect {
    /// The name that `Display` prints and `FromStr` reads.
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// Reads a version as strictly as the dialect's original does.
    ///
    /// # Errors
    /// If it is not valid there.
    #[inline]
    pub fn parse_version(self, text: &str) -> Result<Version, Error> {
        self.read(text, self.description().versions)
    }

    /// Reads a version as people write them: also with white space around it, `v`, `V` or `=` in
    /// front, missing numbers and leading zeros. Spans in an error count in the trimmed text.
    ///
    /// # Errors
    /// If it is not valid even so.
    #[inline]
    pub fn parse_version_tolerant(self, text: &str) -> Result<Version, Error> {
        self.read(text.trim(), self.description().versions.tolerant())
    }

    #[inline]
    fn read(self, text: &str, forms: Forms) -> Result<Version, Error> {
        self.description().scheme.rules().read(text, forms, self.description().grammar.tool)
    }

    /// Compares in the dialect's order.
    ///
    /// # Errors
    /// Only in [`Stability`](Self::Stability), whose order is partial.
    #[inline]
    pub fn compare(self, a: &Version, b: &Version) -> Result<Ordering, Incomparable> {
        let order = self.description().order;
        order.check(a, b).map(|()| order.total(a, b))
    }

    /// Sorts in the dialect's order, ascending. Equal versions keep their order.
    ///
    /// # Errors
    /// If any two versions do not [compare](Self::compare). The list is then left as it was.
    pub fn sort(self, versions: &mut [Version]) -> Result<(), Incomparable> {
        let order = self.description().order;
        let mut comparability = Comparability::new(order);
        versions.iter().try_for_each(|version| comparability.admit(version))?;
        versions.sort_by(|a, b| order.total(a, b));
        Ok(())
    }

    /// Text whose bytewise order is the dialect's, and equal exactly when the versions are.
    ///
    /// In [`Stability`](Self::Stability) the keys agree with every comparison that succeeds, and
    /// order the other pairs as SemVer would.
    ///
    /// ```
    /// let key = verset::Dialect::Relaxed.sort_key(&"1.3.0-rc.20".parse()?);
    /// assert_eq!(key, ";1.3.0-;rc,::20");
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn sort_key(self, version: &Version) -> String {
        version.0.rules().sort_key(&version.0, self.description().order)
    }

    /// Whether the dialect has every option that is switched on in `options`.
    pub fn supports(self, options: Options) -> bool {
        options.beyond(self.description().options).is_none()
    }

    /// Whether the original also takes text that is no version, as a
    /// [`RelaxedVersion`](crate::RelaxedVersion).
    pub fn has_custom_versions(self) -> bool {
        self.description().custom_versions
    }
}

/// [`Native`](Self::Native).
impl Default for Dialect {
    fn default() -> Self {
        Self::Native
    }
}

impl FromStr for Dialect {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let mut all = Self::ALL.iter().copied();
        let names = all.clone().map(Self::name);
        all.find(|dialect| dialect.name() == name || dialect.description().alias == Some(name))
            .ok_or_else(|| Error::unknown_name("dialect", name, names))
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
