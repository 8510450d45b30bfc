//! What comparators mean. Dialects build their own meanings from these parts.

mod edge;
mod extent;
mod ordered;

use crate::syntax::ast::Operator;
pub(super) use edge::Edge;
pub(super) use extent::{Extent, by_blocks, caret_depth, from_release_at};
pub(super) use ordered::{between, by_order, by_sides};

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
    /// Its upper end, and so `LessEqual`.
    To,
    Caret,
    Tilde,
    /// `~=`: the last number may rise.
    Compatible,
    /// `===`, which is `Equal` without the operand's relatives.
    Identical,
    /// `<<` and `>>`, for a dialect whose `<` and `>` are not strict.
    Earlier,
    Later,
}

impl From<Option<Operator>> for Op {
    #[inline]
    fn from(operator: Option<Operator>) -> Self {
        match operator {
            None => Self::Bare,
            Some(Operator::Equal | Operator::DoubleEqual) => Self::Equal,
            Some(Operator::NotEqual | Operator::Bang | Operator::LessGreater) => Self::NotEqual,
            Some(Operator::Less) => Self::Less,
            Some(Operator::LessEqual | Operator::EqualLess) => Self::LessEqual,
            Some(Operator::Greater) => Self::Greater,
            Some(Operator::GreaterEqual | Operator::EqualGreater) => Self::GreaterEqual,
            Some(Operator::Caret) => Self::Caret,
            Some(Operator::Tilde | Operator::TildeGreater) => Self::Tilde,
            Some(Operator::TildeEqual) => Self::Compatible,
            Some(Operator::TripleEqual) => Self::Identical,
            Some(Operator::DoubleLess) => Self::Earlier,
            Some(Operator::DoubleGreater) => Self::Later,
        }
    }
}
