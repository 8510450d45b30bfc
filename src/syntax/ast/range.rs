//! The nodes of the notations without operators between terms: brackets, and `vers`.

use std::fmt;

use super::{Expr, Pattern};

/// A range in brackets, as Maven and NuGet write it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Range {
    /// `[1.0]`
    Exactly(Pattern),
    /// `[1.0,2.0)`: the lower end and the upper one.
    Between(Bound, Bound),
}

impl Range {
    /// The versions at its lower end and at its upper one.
    pub(crate) fn ends(&self) -> [Option<&Pattern>; 2] {
        match self {
            Self::Exactly(version) => [Some(version); 2],
            Self::Between(lower, upper) => [lower.pattern(), upper.pattern()],
        }
    }
}

/// One end of a [`Range`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pattern: Option<Pattern>,
    is_included: bool,
}

impl Bound {
    pub(crate) fn new(pattern: Option<Pattern>, is_included: bool) -> Self {
        Self { pattern, is_included }
    }

    /// The version, unless the range has no end on this side.
    pub fn pattern(&self) -> Option<&Pattern> {
        self.pattern.as_ref()
    }

    /// Whether its bracket is square.
    pub fn is_included(&self) -> bool {
        self.is_included
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exactly(version) => write!(f, "[{version}]"),
            Self::Between(lower, upper) => {
                let (open, close) =
                    (if lower.is_included { '[' } else { '(' }, if upper.is_included { ']' } else { ')' });
                let [lower, upper] = [lower, upper].map(|end| end.pattern().map_or("", Pattern::as_str));
                // NuGet refuses `(,)`.
                let gap = if lower.is_empty() && upper.is_empty() { " " } else { "" };
                write!(f, "{open}{lower},{gap}{upper}{close}")
            }
        }
    }
}

/// `vers:TYPE/ITEM|ITEM`. Its items are the [children](Expr::children) of its node; `*` has none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Vers {
    pub(crate) kind: Box<str>,
    pub(crate) items: Vec<Expr>,
}

impl Vers {
    /// The type, in lower case.
    pub fn kind(&self) -> &str {
        &self.kind
    }
}

impl fmt::Display for Vers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items: Vec<_> = self.items.iter().map(Expr::to_string).collect();
        write!(f, "vers:{}/{}", self.kind, if items.is_empty() { "*".to_owned() } else { items.join("|") })
    }
}
