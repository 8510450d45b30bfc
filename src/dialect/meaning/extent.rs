//! What operators mean on SemVer's two lanes.

use super::{Edge, Op};
use crate::dialect::Options;
use crate::set::{Cuts, VersionSet};
use crate::version::semver::Numbers;
use crate::version::{Literal, Order, Scheme};

/// The stretch that an operand stands for. Operators compare against its two edges.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub start: Edge,
    pub end: Edge,
}

impl Extent {
    /// The one version that the literal is when padded.
    #[inline]
    pub fn version(literal: &Literal, order: Order) -> Self {
        Self { start: Edge::before(literal, order), end: Edge::after(literal, order) }
    }

    /// Every version that starts with the literal's numbers.
    #[inline]
    pub fn block(literal: &Literal) -> Self {
        Self { start: Edge::FLOOR, end: Edge::past(literal.count()) }
    }

    /// The block of a partial literal, and else its version.
    #[inline]
    pub fn of(literal: &Literal) -> Self {
        if literal.is_partial() { Self::block(literal) } else { Self::version(literal, Order::Natural) }
    }

    /// What `op` admits, with this extent for its operand `literal`.
    #[inline]
    pub fn under(self, op: Op, literal: &Literal) -> VersionSet {
        let (from, to) = match op {
            Op::Bare | Op::Equal | Op::Identical | Op::NotEqual => (self.start, self.end),
            Op::Less | Op::Earlier => (Edge::START, self.start),
            Op::LessEqual | Op::To => (Edge::START, self.end),
            Op::Greater | Op::Later => (self.end, Edge::END),
            Op::GreaterEqual | Op::From => (self.start, Edge::END),
            Op::Caret => (self.start, Edge::past(caret_depth(literal, literal.count()))),
            Op::Compatible => (self.start, Edge::past(literal.count().saturating_sub(1).max(1))),
            Op::Tilde => (self.start, Edge::past(literal.count().min(2))),
        };
        let between = from.to(to, literal);
        if op == Op::NotEqual { between.complement() } else { between }
    }
}

/// How many numbers `^` holds fixed: up to the first of `count` that is not zero, and three at most.
#[inline]
pub(crate) fn caret_depth(literal: &Literal, count: usize) -> usize {
    (literal.leading_zeros() + 1).min(count).min(3)
}

/// A partial version stands for its block, unless a suffix or the option pads it.
#[inline]
pub(crate) fn by_blocks(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let padded = !literal.has_wildcard() && (literal.is_suffixed() || options.zero_padding());
    let extent = if padded { Extent::version(literal, Order::Natural) } else { Extent::of(literal) };
    extent.under(op, literal)
}

/// Every version from the release with these numbers on; nothing if there are none.
pub(crate) fn from_release_at(numbers: Option<Numbers>) -> VersionSet {
    numbers.map_or(VersionSet::new(Scheme::SemVer, [Cuts::EMPTY; 2]), |numbers| {
        by_blocks(Op::GreaterEqual, &numbers.literal(""), Options::new())
    })
}
