//! The schemes, and all that the rest of the crate may ask of one.

use std::cmp::Ordering;
use std::fmt;
use std::hash::Hasher;
use std::ops::Range;

use super::{Anatomy, Cut, Forms, Lane, Literal, Order, Place, Side, Version};
use crate::diagnostic::Error;

/// What a scheme defines. The versions and cuts that it is given are its own.
pub(crate) trait Rules: Sync {
    fn name(&self) -> &'static str;

    /// The lanes that have versions.
    fn lanes(&self) -> &'static [Lane];

    /// Reads the whole of `text`, which `tool` writes in these `forms`.
    fn read(&self, text: &str, forms: Forms, tool: &'static str) -> Result<Version, Error>;

    fn anatomy<'a>(&self, version: &'a Literal) -> Anatomy<'a>;

    /// The number at `index`, if it was written.
    fn number(&self, version: &Literal, index: usize) -> Option<u64>;

    /// How many numbers an edit writes at least.
    fn fewest_numbers(&self) -> usize;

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
    ($($variant:ident $rules:path, $doc:literal;)*) => {
        /// A syntax of versions with its order. Each [`Dialect`](crate::Dialect) is built on one.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Scheme {
            $(#[doc = $doc] $variant,)*
        }

        impl Scheme {
            pub(crate) fn rules(self) -> &'static dyn Rules {
                match self {
                    $(Self::$variant => &$rules,)*
                }
            }
        }
    };
}

schemes! {
    SemVer super::semver::SemVer, "SemVer 2.0.0, with one to four numbers.";
}

/// [`SemVer`](Self::SemVer).
impl Default for Scheme {
    fn default() -> Self {
        Self::SemVer
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.rules().name())
    }
}
