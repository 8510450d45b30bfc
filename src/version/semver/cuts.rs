//! SemVer's cuts: from numbers and suffixes, and back.

use compact_str::CompactString;

use super::numbers::Packed;
use super::{FLOOR, Numbers, key};
use crate::version::{Cut, Lane, Literal, Version};

impl Numbers {
    /// Just below the version with these numbers and this suffix.
    pub fn cut(self, suffix: &str) -> Cut {
        let packed = Packed::from(self);
        if suffix == FLOOR && packed.numbers() == self {
            return Cut::packed(packed.into());
        }
        Cut::new(packed.into(), key::tail(packed.is_wide().then_some(self), suffix))
    }

    /// Below every version with these numbers.
    pub fn floor(self) -> Cut {
        self.cut(FLOOR)
    }

    /// Above every version that shares the first `depth` of them.
    pub fn past(self, depth: usize) -> Cut {
        self.next(depth).map_or(Cut::END, Self::floor)
    }
}

impl Literal {
    /// As [`Numbers::floor`].
    #[inline]
    pub fn floor(&self) -> Cut {
        if self.is_wide() { self.numbers().floor() } else { Cut::packed(self.head) }
    }

    /// As [`Numbers::past`].
    #[inline]
    pub fn past(&self, depth: usize) -> Cut {
        if self.is_wide() { self.numbers().past(depth) } else { Cut::packed(self.packed().next(depth)) }
    }

    /// Just below a literal with a suffix.
    pub fn below_suffix(&self) -> Cut {
        self.numbers().cut(self.suffix())
    }

    /// Just above a literal with a suffix: none lies between `s` and `s.0`.
    pub fn above_suffix(&self) -> Cut {
        self.numbers().cut(&(CompactString::new(self.suffix()) + ".0"))
    }
}

/// These are for a cut of this scheme alone. The end of a lane has no answer.
impl Cut {
    /// The numbers and the suffix of the version just above it in the suffixed lane.
    pub fn numbers_and_suffix(&self) -> Option<(Numbers, String)> {
        let (wide, suffix) = key::read_tail(self.tail());
        (*self != Self::END).then(|| (wide.unwrap_or_else(|| Packed::from(self.head()).numbers()), suffix))
    }

    pub fn numbers(&self) -> Option<Numbers> {
        self.numbers_and_suffix().map(|(numbers, _)| numbers)
    }

    /// The lowest cut at or above it that has the same versions of three numbers below it.
    pub fn without_revision(&self) -> Self {
        self.numbers()
            .filter(|numbers| numbers.revision.is_some())
            .map_or_else(|| self.clone(), |numbers| numbers.past(3))
    }

    /// The version just above it.
    pub fn version(&self, lane: Lane) -> Option<Version> {
        let (numbers, suffix) = self.numbers_and_suffix()?;
        Some(numbers.version(if lane == Lane::Suffixed { &suffix } else { "" }))
    }
}
