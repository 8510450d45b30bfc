//! What comparators mean. Dialects build their own meanings from these parts.

use super::Options;
use crate::set::{Edge, VersionSet};
use crate::syntax::ast::Operator;
use crate::version::{Literal, Numbers, Order};

/// An operator, without its spelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    /// None was written. Unless the dialect says otherwise, it is `Equal`.
    Bare,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    /// The lower end of a hyphen range. Unless the dialect says otherwise, it is `GreaterEqual`.
    From,
    Caret,
    Tilde,
}

impl From<Option<Operator>> for Op {
    #[inline(always)]
    fn from(operator: Option<Operator>) -> Self {
        match operator {
            None => Self::Bare,
            Some(Operator::Equal | Operator::DoubleEqual) => Self::Equal,
            Some(Operator::NotEqual | Operator::Bang) => Self::NotEqual,
            Some(Operator::Less) => Self::Less,
            Some(Operator::LessEqual | Operator::EqualLess) => Self::LessEqual,
            Some(Operator::Greater) => Self::Greater,
            Some(Operator::GreaterEqual | Operator::EqualGreater) => Self::GreaterEqual,
            Some(Operator::Caret) => Self::Caret,
            Some(Operator::Tilde | Operator::TildeGreater) => Self::Tilde,
        }
    }
}

/// The stretch that an operand stands for. Operators compare against its two edges.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub start: Edge,
    pub end: Edge,
}

impl Extent {
    /// The one version that the literal is when padded.
    #[inline(always)]
    pub fn version(literal: &Literal, order: Order) -> Self {
        Self { start: Edge::before(literal, order), end: Edge::after(literal, order) }
    }

    /// Every version that starts with the literal's numbers.
    #[inline(always)]
    pub fn block(literal: &Literal) -> Self {
        Self { start: Edge::FLOOR, end: Edge::past(literal.count()) }
    }

    /// The block of a partial literal, and else its version.
    #[inline(always)]
    pub fn of(literal: &Literal) -> Self {
        if literal.is_partial() { Self::block(literal) } else { Self::version(literal, Order::SemVer) }
    }

    /// What `op` admits, with this extent for its operand `literal`.
    #[inline(always)]
    pub fn under(self, op: Op, literal: &Literal) -> VersionSet {
        match op {
            Op::Bare | Op::Equal => self.start.to(self.end, literal),
            Op::NotEqual => self.start.to(self.end, literal).complement(),
            Op::Less => Edge::START.to(self.start, literal),
            Op::LessEqual => Edge::START.to(self.end, literal),
            Op::Greater => self.end.to(Edge::END, literal),
            Op::GreaterEqual | Op::From => self.start.to(Edge::END, literal),
            Op::Caret => self.start.to(Edge::past(caret_depth(literal, literal.count())), literal),
            Op::Tilde => self.start.to(Edge::past(literal.count().min(2)), literal),
        }
    }
}

/// How many numbers `^` holds fixed: up to the first of `count` that is not zero, and three at most.
#[inline]
pub(super) fn caret_depth(literal: &Literal, count: usize) -> usize {
    (literal.key().leading_zero_numbers() + 1).min(count).min(3)
}

/// A partial version stands for its block, unless a suffix or the option pads it.
#[inline(always)]
pub(super) fn by_blocks(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let padded = !literal.has_wildcard() && (literal.is_suffixed() || options.zero_padding());
    let extent = if padded { Extent::version(literal, Order::SemVer) } else { Extent::of(literal) };
    extent.under(op, literal)
}

/// Every version from the release with these numbers on; nothing if there are none.
#[inline(never)]
pub(super) fn from_release_at(numbers: Option<Numbers>) -> VersionSet {
    numbers.map_or(VersionSet::empty(), |numbers| {
        by_blocks(Op::GreaterEqual, &Literal::compose(numbers, ""), Options::new())
    })
}
