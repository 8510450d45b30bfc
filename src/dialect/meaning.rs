//! What comparators mean. Dialects build their own meanings from these parts.

use super::Options;
use crate::ast::Operator;
use crate::set::{Edge, VersionSet};
use crate::version::{Literal, Order};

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
    #[inline]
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
        Self { start: Edge::floor(literal), end: Edge::past(literal, literal.count()) }
    }

    /// What `op` admits, with this extent for its operand `literal`.
    #[inline(always)]
    pub fn under(self, op: Op, literal: &Literal) -> VersionSet {
        let (start, end) = match op {
            Op::Bare | Op::Equal => (self.start, self.end),
            Op::NotEqual => return self.start.to(self.end).complement(),
            Op::Less => (Edge::START, self.start),
            Op::LessEqual => (Edge::START, self.end),
            Op::Greater => (self.end, Edge::END),
            Op::GreaterEqual | Op::From => (self.start, Edge::END),
            Op::Caret => (self.start, Edge::past(literal, caret_depth(literal, literal.count()))),
            Op::Tilde => (self.start, Edge::past(literal, literal.count().min(2))),
        };
        start.to(end)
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
    let padded = !literal.has_wildcard() && (literal.is_suffixed() || options.zero_padding);
    let extent =
        if literal.is_partial() && !padded { Extent::block(literal) } else { Extent::version(literal, Order::SemVer) };
    extent.under(op, literal)
}
