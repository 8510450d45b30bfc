//! The schemes, and all that the rest of the crate may ask of one.

use std::cmp::Ordering;
use std::fmt;
use std::hash::Hasher;
use std::ops::Range;

use super::{Anatomy, Cut, Flawed, Forms, Lane, Literal, Order, Place, Side, Version};
use crate::diagnostic::Error;

/// What a scheme defines. The versions and cuts that it is given are its own.
pub(crate) trait Rules: Sync {
    /// The lanes that have versions.
    fn lanes(&self) -> &'static [Lane];

    /// Reads the whole of `text`, which `tool` writes in these `forms`.
    fn read(&self, text: &str, forms: Forms, tool: &'static str) -> Result<Version, Box<Flawed>>;

    fn anatomy<'a>(&self, version: &'a Literal) -> Anatomy<'a>;

    /// The number at `index`, if it was written.
    fn number(&self, version: &Literal, index: usize) -> Option<u64>;

    /// How many numbers an edit writes at least.
    fn fewest_numbers(&self) -> usize;

    fn is_prerelease(&self, version: &Literal) -> bool;

    fn normalized(&self, version: &Version) -> Version;

    /// The order of two versions with the same head.
    fn untie(&self, a: &Literal, b: &Literal) -> Ordering;

    /// How the tail of a version's key stands to that of a cut with the same head. It never allocates.
    fn compare_tail(&self, version: &Literal, tail: &str) -> Ordering;

    /// Hashes what the head leaves out.
    fn hash_tail(&self, version: &Literal, state: &mut dyn Hasher);

    /// The cut on one side of a version, in that version's lane.
    fn cut(&self, version: &Literal, side: Side) -> Cut;

    /// Where a cut lies: just below a version, if there is such a one. An end of the lane may have no place.
    fn place(&self, cut: &Cut, lane: Lane) -> Option<Place>;

    /// Every way to tell where a cut lies, the plainest first.
    fn places(&self, cut: &Cut, lane: Lane) -> Vec<Place>;

    /// Versions in and near an interval, the most ordinary first. At least one lies inside.
    fn witnesses(&self, interval: &Range<Cut>, lane: Lane, order: Order) -> Vec<Version>;

    /// Whether a person would think of this version before others.
    fn is_ordinary(&self, version: &Literal) -> bool;

    /// Printable ASCII whose bytes sort as the version does.
    fn sort_key(&self, version: &Literal, order: Order) -> String;

    /// The sort keys of an interval's members.
    fn sort_keys(&self, interval: &Range<Cut>, lane: Lane, order: Order) -> KeyRange;
}

/// Sort keys from `start` up to, and without, `end`.
pub(crate) struct KeyRange {
    pub start: String,
    pub end: String,
    /// Where lanes interleave: the character that tells them apart, and whether these keys end in it.
    pub last: Option<(char, bool)>,
}

macro_rules! schemes {
    ($($variant:ident $name:literal $rules:path, $doc:literal;)*) => {
        /// A syntax of versions with its order. Each [`Dialect`](crate::Dialect) is built on one.
        ///
        /// ```
        /// use verset::{Dialect, Scheme};
        ///
        /// let (pypi, npm) = (Dialect::Pypi.parse_version("1.0.0")?, Dialect::Npm.parse_version("1.0.0")?);
        /// assert_eq!((pypi.scheme(), npm.scheme()), (Scheme::Pypi, Scheme::SemVer));
        /// assert_ne!(pypi, npm);
        /// # Ok::<(), verset::Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Scheme {
            $(#[doc = $doc] $variant,)*
        }

        impl Scheme {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name that `Display` prints, and that stored forms have.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            #[inline]
            pub(crate) fn rules(self) -> &'static dyn Rules {
                match self {
                    $(Self::$variant => &$rules,)*
                }
            }
        }
    };
}

schemes! {
    SemVer "semver" super::semver::SemVer, "SemVer 2.0.0, with one to four numbers.";
    Pypi "pypi" super::pypi::Pypi, "Python's PEP 440.";
    Maven "maven" super::maven::Maven, "Maven's `ComparableVersion`.";
    Composer "composer" super::composer::Composer, "Composer's versions and branches.";
    Gem "gem" super::gem::Gem, "RubyGems' `Gem::Version`.";
    Nuget "nuget" super::nuget::Nuget, "NuGet's versions of up to four numbers.";
    Deb "deb" super::deb::Deb, "Debian's epoch, upstream version and revision.";
    Rpm "rpm" super::rpm::Rpm, "RPM's epoch, version and release.";
}

impl Scheme {
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|scheme| scheme.name() == name)
    }

    /// Whether versions with a suffix have a lane of their own, between those of the other lane.
    #[inline]
    pub(crate) fn has_interleaved_lanes(self) -> bool {
        self == Self::SemVer
    }

    /// Reads the whole of `text`, which `tool` writes in these `forms`.
    #[inline]
    pub(crate) fn read(self, text: &str, forms: Forms, tool: &'static str) -> Result<Version, Error> {
        self.rules().read(text, forms, tool).map_err(|flawed| self.refusal(text, *flawed, forms, tool))
    }

    #[cold]
    pub(super) fn refusal(self, text: &str, flawed: Flawed, forms: Forms, tool: &'static str) -> Error {
        Error::with_remedy(text, flawed.problem, |mended| self.rules().read(mended, forms, tool).is_ok())
    }

    /// A text that verset itself wrote, as a version.
    pub(crate) fn version(self, text: &str) -> Option<Version> {
        self.rules().read(text, Forms::OWN, "").ok()
    }
}

/// [`SemVer`](Self::SemVer).
impl Default for Scheme {
    fn default() -> Self {
        Self::SemVer
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
