//! The operators of all dialects.

use std::fmt;

/// An operator in one of its spellings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operator {
    /// `=`
    Equal,
    /// `==`
    DoubleEqual,
    /// `!=`
    NotEqual,
    /// `!`, which in the `kong` dialect means `!=`.
    Bang,
    /// `<`
    Less,
    /// `<=`
    LessEqual,
    /// `=<`
    EqualLess,
    /// `>`
    Greater,
    /// `>=`
    GreaterEqual,
    /// `=>`
    EqualGreater,
    /// `^`
    Caret,
    /// `~`
    Tilde,
    /// `~>`
    TildeGreater,
    /// `~=`
    TildeEqual,
    /// `===`
    TripleEqual,
    /// `<<`
    DoubleLess,
    /// `>>`
    DoubleGreater,
    /// `<>`
    LessGreater,
}

impl Operator {
    /// Its spelling.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Equal => "=",
            Self::DoubleEqual => "==",
            Self::NotEqual => "!=",
            Self::Bang => "!",
            Self::Less => "<",
            Self::LessEqual => "<=",
            Self::EqualLess => "=<",
            Self::Greater => ">",
            Self::GreaterEqual => ">=",
            Self::EqualGreater => "=>",
            Self::Caret => "^",
            Self::Tilde => "~",
            Self::TildeGreater => "~>",
            Self::TildeEqual => "~=",
            Self::TripleEqual => "===",
            Self::DoubleLess => "<<",
            Self::DoubleGreater => ">>",
            Self::LessGreater => "<>",
        }
    }

    #[inline]
    pub(crate) fn spelled(text: &str) -> Option<Self> {
        Some(match text {
            "=" => Self::Equal,
            "==" => Self::DoubleEqual,
            "!=" => Self::NotEqual,
            "!" => Self::Bang,
            "<" => Self::Less,
            "<=" => Self::LessEqual,
            "=<" => Self::EqualLess,
            ">" => Self::Greater,
            ">=" => Self::GreaterEqual,
            "=>" => Self::EqualGreater,
            "^" => Self::Caret,
            "~" => Self::Tilde,
            "~>" => Self::TildeGreater,
            "~=" => Self::TildeEqual,
            "===" => Self::TripleEqual,
            "<<" => Self::DoubleLess,
            ">>" => Self::DoubleGreater,
            "<>" => Self::LessGreater,
            _ => return None,
        })
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
