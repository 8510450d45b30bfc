//! A boundary that runs through both lanes.

use super::{Cut, Cuts, VersionSet};
use crate::version::{Literal, Order};

/// Where a bound falls in each lane.
#[derive(Clone)]
pub(crate) struct Edge {
    pub plain: Cut,
    pub suffixed: Cut,
}

impl Edge {
    pub const START: Self = Self { plain: Cut::START, suffixed: Cut::START };
    pub const END: Self = Self { plain: Cut::END, suffixed: Cut::END };

    #[inline]
    fn both(cut: Cut) -> Self {
        Self { plain: cut.clone(), suffixed: cut }
    }

    /// Below the literal's block, suffixed versions included.
    #[inline]
    pub fn floor(literal: &Literal) -> Self {
        Self::both(Cut::floor(literal))
    }

    /// Above every version that shares the literal's first `depth` numbers.
    #[inline]
    pub fn past(literal: &Literal, depth: usize) -> Self {
        Self::both(Cut::past(literal, depth))
    }

    /// Just below the literal's padded numbers, as a release in SemVer's order.
    #[inline]
    pub fn release(literal: &Literal) -> Self {
        Self { plain: Cut::floor(literal), suffixed: following(literal) }
    }

    /// Just below the version that the literal is when padded.
    #[inline(always)]
    pub fn before(literal: &Literal, order: Order) -> Self {
        match (literal.is_suffixed(), order) {
            (false, Order::Revisions) => Self::floor(literal),
            (false, _) => Self::release(literal),
            (true, _) => Self { plain: beside_suffix(literal, order), suffixed: Cut::at(literal) },
        }
    }

    /// Just above the version that the literal is when padded.
    #[inline(always)]
    pub fn after(literal: &Literal, order: Order) -> Self {
        match (literal.is_suffixed(), order) {
            (false, Order::Revisions) => Self { plain: following(literal), suffixed: Cut::floor(literal) },
            (false, _) => Self::both(following(literal)),
            (true, _) => Self { plain: beside_suffix(literal, order), suffixed: Cut::after(literal) },
        }
    }

    /// The versions from here up to `end`.
    #[inline(always)]
    pub fn to(self, end: Self) -> VersionSet {
        VersionSet::of_lanes(Cuts::between(self.plain, end.plain), Cuts::between(self.suffixed, end.suffixed))
    }
}

/// Past the literal's own numbers. Three numbers take their revisions with them.
#[inline]
fn following(literal: &Literal) -> Cut {
    Cut::past(literal, literal.count().max(3))
}

/// Where a suffixed literal falls among the plain versions.
#[inline]
fn beside_suffix(literal: &Literal, order: Order) -> Cut {
    if order == Order::Revisions { following(literal) } else { Cut::floor(literal) }
}
