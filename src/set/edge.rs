//! A boundary that runs through both lanes, told by where it lies from a literal.

use super::{Cut, Cuts, VersionSet};
use crate::version::{Key, Literal, Order};

/// A cut, relative to a literal.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(usize)]
pub(crate) enum Place {
    /// Above every version that shares the literal's first 0, 1, 2, 3 or 4 numbers.
    End,
    PastMajor,
    PastMinor,
    PastPatch,
    PastRevision,
    /// Below every version with the literal's numbers.
    Floor,
    Start,
    /// Just below, and just above, a literal with a suffix.
    At,
    After,
}

impl Place {
    #[inline]
    fn past(depth: usize) -> Self {
        match depth {
            0 => Self::End,
            1 => Self::PastMajor,
            2 => Self::PastMinor,
            3 => Self::PastPatch,
            _ => Self::PastRevision,
        }
    }

    /// The cut's key, for a place that a suffix does not decide, beside a key that is not wide.
    #[inline(always)]
    fn key(self, literal: Key) -> Key {
        match self {
            Self::Start => Key::ZERO,
            Self::Floor => literal,
            _ => literal.next(self as usize),
        }
    }
}

/// Where a bound falls in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub plain: Place,
    pub suffixed: Place,
}

impl Edge {
    pub const START: Self = Self::both(Place::Start);
    pub const END: Self = Self::both(Place::End);
    /// Below the literal's block, suffixed versions included.
    pub const FLOOR: Self = Self::both(Place::Floor);

    const fn both(place: Place) -> Self {
        Self { plain: place, suffixed: place }
    }

    /// Above every version that shares the literal's first `depth` numbers.
    #[inline]
    pub fn past(depth: usize) -> Self {
        Self::both(Place::past(depth))
    }

    /// Just below the literal's padded numbers, as a release in SemVer's order.
    #[inline]
    pub fn release(literal: &Literal) -> Self {
        Self { plain: Place::Floor, suffixed: following(literal) }
    }

    /// Just below the version that the literal is when padded.
    #[inline]
    pub fn before(literal: &Literal, order: Order) -> Self {
        match (literal.is_suffixed(), order) {
            (false, Order::Revisions) => Self::FLOOR,
            (false, _) => Self::release(literal),
            (true, _) => Self { plain: beside_suffix(literal, order), suffixed: Place::At },
        }
    }

    /// Just above the version that the literal is when padded.
    #[inline]
    pub fn after(literal: &Literal, order: Order) -> Self {
        match (literal.is_suffixed(), order) {
            (false, Order::Revisions) => Self { plain: following(literal), suffixed: Place::Floor },
            (false, _) => Self::both(following(literal)),
            (true, _) => Self { plain: beside_suffix(literal, order), suffixed: Place::After },
        }
    }

    /// The versions from here up to `end`, both told from `literal`.
    #[inline(always)]
    pub fn to(self, end: Self, literal: &Literal) -> VersionSet {
        let key = literal.key();
        if key.is_wide() || literal.is_suffixed() {
            return self.to_unpacked(end, literal);
        }
        let plain = Cuts::packed(self.plain.key(key), end.plain.key(key));
        VersionSet::of_lanes(plain, Cuts::packed(self.suffixed.key(key), end.suffixed.key(key)))
    }

    #[inline(never)]
    fn to_unpacked(self, end: Self, literal: &Literal) -> VersionSet {
        // `Cut::floor` and `Cut::past` would read wide numbers from the text again for each cut.
        let wide = literal.key().is_wide().then(|| literal.numbers());
        let cut = |place: Place| match (place, wide) {
            (Place::Start, _) => Cut::START,
            (Place::At, _) => Cut::at(literal),
            (Place::After, _) => Cut::after(literal),
            (_, None) => Cut::packed(place.key(literal.key())),
            (Place::Floor, Some(numbers)) => Cut::below(numbers),
            (past, Some(numbers)) => Cut::past_numbers(numbers, past as usize),
        };
        let lane = |start: Place, end: Place| Cuts::between(cut(start), cut(end));
        VersionSet::of_lanes(lane(self.plain, end.plain), lane(self.suffixed, end.suffixed))
    }
}

/// Past the literal's own numbers. Three numbers take their revisions with them.
#[inline]
fn following(literal: &Literal) -> Place {
    if literal.count() == 4 { Place::PastRevision } else { Place::PastPatch }
}

/// Where a suffixed literal falls among the plain versions.
#[inline]
fn beside_suffix(literal: &Literal, order: Order) -> Place {
    if order == Order::Revisions { following(literal) } else { Place::Floor }
}
