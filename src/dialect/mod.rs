//! The dialects. Each is one file that describes it, and one line below.

mod bounds;
mod bump;
mod custom;
mod description;
pub(crate) mod evaluate;
mod language;
mod meaning;
mod options;
mod order;
pub(crate) mod pick;

use std::fmt;
use std::str::FromStr;

use crate::diagnostic::Error;
use crate::syntax::Notation;
use crate::version::{Forms, Scheme, Version};
pub use bump::{Change, Part};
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
    Npm npm "node-semver.",
    Cargo cargo "The `semver` crate.",
    Helm helm "Masterminds/semver. Also named `masterminds`.",
    Relaxed relaxed "bugst/relaxed-semver. Also named `arduino`.",
    Bitnami bitnami "bitnami/go-version, where a suffix is a revision.",
    Kong kong "Kong/semver, with four-part versions.",
    Stability stability "stuartherbert/go_semver, with stability levels.",
    Pypi pypi "PEP 440, as pip reads it. Also named `pep440`.",
    Maven maven "Maven's ranges in brackets.",
    Composer composer "composer/semver, with branches and stability flags.",
    Gem gem "RubyGems and Bundler.",
    Nuget nuget "NuGet's ranges in brackets, and its floating versions.",
    Deb deb "Debian's relations, as dpkg reads them.",
    Rpm rpm "RPM's relations.",
    Terraform terraform "hashicorp/go-version.",
    Vers vers "package-url's `vers`, whose text names the scheme.",
}

impl Dialect {
    /// The name that `Display` prints and `FromStr` reads.
    pub fn name(self) -> &'static str {
        self.description().name
    }

    /// The scheme of its versions; `None` for [`Vers`](Self::Vers), where each constraint names one.
    #[inline]
    pub fn scheme(self) -> Option<Scheme> {
        let description = self.description();
        (description.grammar.notation != Notation::Vers).then_some(description.scheme)
    }

    /// Reads a version as strictly as the dialect's original does. With no type to go by,
    /// [`Vers`](Self::Vers) takes the first scheme that can read the text.
    ///
    /// # Errors
    /// If it is not valid there.
    #[inline]
    pub fn parse_version(self, text: &str) -> Result<Version, Error> {
        self.read(text, self.description().versions)
    }

    /// Reads a version as people write them: also with white space around it, `v`, `V` or `=` in
    /// front, missing numbers and leading zeros. In Maven and RPM the prefix stays a part of the version.
    /// Spans in an error count in the trimmed text.
    ///
    /// [`Helm`](Self::Helm) also reads an OCI tag, whose `_` becomes the `+` that it stands for.
    ///
    /// # Errors
    /// If it is not valid even so.
    #[inline]
    pub fn parse_version_tolerant(self, text: &str) -> Result<Version, Error> {
        self.parse_version_with(text, Options::new())
    }

    /// Reads a version [tolerantly](Self::parse_version_tolerant), and as `options` allow. Only `loose`
    /// makes a difference: with it, npm's `1.2.3beta` becomes `1.2.3-beta`.
    ///
    /// # Errors
    /// If it is not valid even so.
    #[inline]
    pub fn parse_version_with(self, text: &str, options: Options) -> Result<Version, Error> {
        let (text, forms) = (text.trim(), self.description().versions.tolerant());
        self.read(text, forms).or_else(|error| {
            let respelled = (self.description().respell_version)(text, options);
            respelled.and_then(|text| self.read(&text, forms).ok()).ok_or(error)
        })
    }

    /// Itself, or for `vers` the dialect of the version's own scheme.
    fn reader_of(self, version: &Version) -> Self {
        if self.scheme().is_some() { self } else { version.scheme().dialect() }
    }

    #[inline]
    fn read(self, text: &str, forms: Forms) -> Result<Version, Error> {
        let read = |scheme: Scheme| scheme.read(text, forms, self.description().grammar.tool);
        match self.scheme() {
            Some(scheme) => read(scheme),
            None => {
                read(Scheme::default()).or_else(|error| Scheme::ALL.iter().find_map(|&it| read(it).ok()).ok_or(error))
            }
        }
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

impl Scheme {
    /// The dialect in which its sets print: the one of its name, and for SemVer the native one.
    pub fn dialect(self) -> Dialect {
        Dialect::ALL.iter().copied().find(|dialect| dialect.scheme() == Some(self)).unwrap_or_default()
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
