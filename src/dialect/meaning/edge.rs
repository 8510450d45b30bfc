//! A boundary that runs through both lanes, told by where it lies from a literal.

use crate::set::{Cuts, VersionSet};
use crate::version::semver::Packed;
use crate::version::{Cut, Head, Literal, Order, Scheme};

/// A cut, relative to a literal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Offset {
    Start,
    /// Below every version with the literal's numbers.
    Floor,
    /// Above every version that shares so many of its numbers.
    Past(u8),
    /// Just below, and just above, a literal with a suffix.
    BelowSuffix,
    AboveSuffix,
}

impl Offset {
    #[inline]
    fn head(self, literal: Packed) -> Head {
        match self {
            Self::Start => Head::START,
            Self::Past(depth) => literal.next(depth.into()),
            _ => literal.into(),
        }
    }

    #[inline]
    fn cut(self, literal: &Literal) -> Cut {
        match self {
            Self::Start => Cut::START,
            Self::Floor => literal.floor(),
            Self::Past(depth) => literal.past(depth.into()),
            Self::BelowSuffix => literal.below_suffix(),
            Self::AboveSuffix => literal.above_suffix(),
        }
    }
}

/// Where a bound falls in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub plain: Offset,
    pub suffixed: Offset,
}

impl Edge {
    pub const START: Self = Self::both(Offset::Start);
    pub const END: Self = Self::both(Offset::Past(0));
    /// Below the literal's block, suffixed versions included.
    pub const FLOOR: Self = Self::both(Offset::Floor);

    const fn both(offset: Offset) -> Self {
        Self { plain: offset, suffixed: offset }
    }

    /// Above every version that shares the literal's first `depth` numbers.
    #[inline]
    pub fn past(depth: usize) -> Self {
        Self::both(Offset::Past(depth as u8))
    }

    /// Just below the literal's padded numbers, as a release in SemVer's order.
    #[inline]
    pub fn release(literal: &Literal) -> Self {
        Self { plain: Offset::Floor, suffixed: following(literal) }
    }

    /// Just below the version that the literal is when padded.
    #[inline]
    pub fn before(literal: &Literal, order: Order) -> Self {
        match (literal.is_suffixed(), order) {
            (false, Order::Revisions) => Self::FLOOR,
            (false, _) => Self::release(literal),
            (true, _) => Self { plain: beside_suffix(literal, order), suffixed: Offset::BelowSuffix },
        }
    }

    /// Just above the version that the literal is when padded.
    #[inline]
    pub fn after(literal: &Literal, order: Order) -> Self {
        match (literal.is_suffixed(), order) {
            (false, Order::Revisions) => Self { plain: following(literal), suffixed: Offset::Floor },
            (false, _) => Self::both(following(literal)),
            (true, _) => Self { plain: beside_suffix(literal, order), suffixed: Offset::AboveSuffix },
        }
    }

    /// The versions from here up to `end`, both told from `literal`.
    #[inline]
    pub fn to(self, end: Self, literal: &Literal) -> VersionSet {
        // Nearly always the heads say it all. Not making cuts of them saves a fifth of a parse.
        let Some(packed) = literal.as_packed() else { return self.to_cuts(end, literal) };
        let lane = |start: Offset, end: Offset| Cuts::packed(start.head(packed), end.head(packed));
        VersionSet::new(Scheme::SemVer, [lane(self.plain, end.plain), lane(self.suffixed, end.suffixed)])
    }

    fn to_cuts(self, end: Self, literal: &Literal) -> VersionSet {
        let lane = |start: Offset, end: Offset| Cuts::between(start.cut(literal), end.cut(literal));
        VersionSet::new(Scheme::SemVer, [lane(self.plain, end.plain), lane(self.suffixed, end.suffixed)])
    }
}

/// Past the literal's own numbers. Three numbers take their revisions with them.
#[inline]
fn following(literal: &Literal) -> Offset {
    Offset::Past(if literal.count() == 4 { 4 } else { 3 })
}

/// Where a suffixed literal falls among the plain versions.
#[inline]
fn beside_suffix(literal: &Literal, order: Order) -> Offset {
    if order == Order::Revisions { following(literal) } else { Offset::Floor }
}
