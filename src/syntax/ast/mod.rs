//! A constraint as it was written.
//!
//! The tree keeps each operator's spelling, wildcards and groups, and every node knows its bytes in
//! the source. It prints as text that parses to an equal tree. Equality ignores spans.
//!
//! ```
//! use verset::ast::{ExprKind, Operator};
//!
//! let tree = "^1.2||(>= 3,<3.2)".parse::<verset::Constraint>()?.ast();
//! assert_eq!(tree.to_string(), "^1.2 || (>=3, <3.2)");
//!
//! let first = &tree.children()[0];
//! let ExprKind::Comparator(comparator) = first.kind() else { panic!() };
//! assert_eq!((comparator.operator(), first.span()), (Some(Operator::Caret), 0..4));
//! # Ok::<(), verset::Error>(())
//! ```

mod operator;
mod range;

use std::fmt;
use std::ops;
use std::slice;

use crate::version::{Literal, Version};
pub use operator::Operator;
pub use range::{Bound, Range, Vers};

/// A node of the tree.
#[derive(Clone, Debug)]
pub struct Expr(Box<Node>);

/// It stands behind a pointer, because each rule that a node passes through would copy it.
#[derive(Clone, Debug)]
struct Node {
    kind: ExprKind,
    span: [u32; 2],
    conjunction: Option<Conjunction>,
}

/// What an [`Expr`] is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExprKind {
    /// `>=1.2`, or a version alone.
    Comparator(Comparator),
    /// `1.2 - 2`: the lower end and the upper one.
    Hyphen(Box<[Pattern; 2]>),
    /// `stable`
    Stable,
    /// `@main`: the name, without the `@`.
    Ref(Box<str>),
    /// No text, which some dialects read as every version.
    Empty,
    /// `!term`
    Not(Box<Expr>),
    /// `(constraint)`
    Group(Box<Expr>),
    /// Clauses that must all hold.
    And(Vec<Expr>),
    /// Alternatives of which one must hold.
    Or(Vec<Expr>),
    /// `[1.0,2.0)`. Several of them are the alternatives of an [`Or`](Self::Or).
    Range(Box<Range>),
    /// `vers:npm/>=1.0.0|<2.0.0`
    Vers(Box<Vers>),
}

impl Expr {
    pub(crate) fn empty() -> Self {
        Self::new(ExprKind::Empty, 0..0)
    }

    #[inline]
    pub(crate) fn joined_by(mut self, conjunction: Option<Conjunction>) -> Self {
        self.0.conjunction = conjunction;
        self
    }

    #[inline]
    pub(crate) fn new(kind: ExprKind, span: ops::Range<usize>) -> Self {
        Self(Box::new(Node { kind, span: [span.start as u32, span.end as u32], conjunction: None }))
    }

    /// Holds the place of text that was reported as a mistake. No valid tree has it.
    pub(crate) fn unreadable(span: ops::Range<usize>) -> Self {
        Self::new(ExprKind::Or(Vec::new()), span)
    }

    #[inline]
    pub(crate) fn is_unreadable(&self) -> bool {
        matches!(&self.0.kind, ExprKind::Or(none) if none.is_empty())
    }

    /// What the node is.
    #[inline]
    pub fn kind(&self) -> &ExprKind {
        &self.0.kind
    }

    pub(crate) fn kind_mut(&mut self) -> &mut ExprKind {
        &mut self.0.kind
    }

    /// Its bytes in the source.
    #[inline]
    pub fn span(&self) -> ops::Range<usize> {
        self.0.span[0] as usize..self.0.span[1] as usize
    }

    /// For a clause after the first of an [`ExprKind::And`], how it is joined to the one before.
    pub fn conjunction(&self) -> Option<Conjunction> {
        self.0.conjunction
    }

    /// The nodes directly below this one.
    pub fn children(&self) -> &[Self] {
        match &self.0.kind {
            ExprKind::Not(inner) | ExprKind::Group(inner) => slice::from_ref(inner),
            ExprKind::And(terms) | ExprKind::Or(terms) => terms,
            ExprKind::Vers(vers) => &vers.items,
            _ => &[],
        }
    }

    /// This node and all below it, in the order of the source, each before its children.
    pub fn walk(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|node| pending.extend(node.children().iter().rev())))
    }

    /// The node's alternatives: itself, unless it is an OR.
    #[inline]
    pub(crate) fn alternatives(&self) -> &[Self] {
        if let ExprKind::Or(terms) = &self.0.kind { terms } else { slice::from_ref(self) }
    }

    /// The node's clauses: itself, unless it is an AND.
    #[inline]
    pub(crate) fn clauses(&self) -> &[Self] {
        if let ExprKind::And(terms) = &self.0.kind { terms } else { slice::from_ref(self) }
    }

    #[inline]
    pub(crate) fn as_comparator(&self) -> Option<&Comparator> {
        if let ExprKind::Comparator(comparator) = &self.0.kind { Some(comparator) } else { None }
    }

    /// The patterns written in this node itself.
    #[inline]
    pub(crate) fn patterns(&self) -> impl Iterator<Item = &Pattern> + Clone {
        let ends = match &self.0.kind {
            ExprKind::Comparator(comparator) => [Some(&comparator.pattern), None],
            ExprKind::Hyphen(ends) => ends.each_ref().map(Some),
            ExprKind::Range(range) => match &**range {
                Range::Exactly(version) => [Some(version), None],
                Range::Between(lower, upper) => [lower.pattern(), upper.pattern()],
            },
            _ => [None, None],
        };
        ends[0].into_iter().chain(ends[1])
    }

    pub(crate) fn patterns_mut(&mut self) -> &mut [Pattern] {
        match self.kind_mut() {
            ExprKind::Comparator(comparator) => slice::from_mut(&mut comparator.pattern),
            ExprKind::Hyphen(ends) => &mut ends[..],
            _ => &mut [],
        }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        matches!(self.0.kind, ExprKind::Empty)
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Self) -> bool {
        (&self.0.kind, self.0.conjunction) == (other.kind(), other.conjunction())
    }
}

impl Eq for Expr {}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0.kind {
            ExprKind::Comparator(comparator) => comparator.fmt(f),
            ExprKind::Hyphen(ends) => write!(f, "{} - {}", ends[0], ends[1]),
            ExprKind::Stable => f.write_str("stable"),
            ExprKind::Ref(name) => write!(f, "@{name}"),
            ExprKind::Empty => Ok(()),
            // Without the space, `!` and `=` would read as `!=`.
            ExprKind::Not(inner) if inner.as_comparator().is_some_and(|c| c.operator == Some(Operator::Equal)) => {
                write!(f, "! {inner}")
            }
            ExprKind::Not(inner) => write!(f, "!{inner}"),
            ExprKind::Group(inner) => write!(f, "({inner})"),
            ExprKind::And(terms) => terms.iter().enumerate().try_for_each(|(index, term)| {
                write!(f, "{}{term}", term.conjunction().filter(|_| index > 0).map_or("", Conjunction::padded))
            }),
            ExprKind::Range(range) => range.fmt(f),
            ExprKind::Vers(vers) => vers.fmt(f),
            ExprKind::Or(ranges) if ranges.iter().all(|it| matches!(it.kind(), ExprKind::Range(_))) => ranges
                .iter()
                .enumerate()
                .try_for_each(|(index, range)| write!(f, "{}{range}", if index == 0 { "" } else { "," })),
            ExprKind::Or(terms) => terms.iter().enumerate().try_for_each(|(index, term)| {
                let sign = match index {
                    0 => "",
                    _ if index == 1 && terms[0].is_empty() => "||",
                    _ => " ||",
                };
                write!(f, "{sign}{}{term}", if index == 0 || term.is_empty() { "" } else { " " })
            }),
        }
    }
}

/// How AND was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Conjunction {
    /// White space alone.
    Space,
    /// `,`
    Comma,
    /// `&&`
    Ampersands,
}

impl Conjunction {
    pub(crate) fn padded(self) -> &'static str {
        match self {
            Self::Space => " ",
            Self::Comma => ", ",
            Self::Ampersands => " && ",
        }
    }
}

/// An optional operator and its operand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparator {
    pub(crate) operator: Option<Operator>,
    pub(crate) pattern: Pattern,
    /// Whether its dialect usually puts a space after the operator.
    is_spaced: bool,
}

impl Comparator {
    #[inline]
    pub(crate) fn new(operator: Option<Operator>, pattern: Pattern, is_spaced: bool) -> Self {
        Self { operator, pattern, is_spaced }
    }

    /// The operator, if one was written.
    pub fn operator(&self) -> Option<Operator> {
        self.operator
    }

    /// The operand.
    pub fn pattern(&self) -> &Pattern {
        &self.pattern
    }
}

impl fmt::Display for Comparator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.operator {
            Some(operator) => write!(f, "{operator}{}{}", if self.is_spaced { " " } else { "" }, self.pattern),
            None => write!(f, "{}", self.pattern),
        }
    }
}

/// A version in a constraint. It may leave numbers out, end in wildcards, or carry Composer's flags.
#[derive(Clone)]
pub struct Pattern {
    pub(crate) literal: Literal,
    span: [u32; 2],
}

impl Pattern {
    #[inline]
    pub(crate) fn new(literal: Literal, start: usize) -> Self {
        Self { span: [start as u32, (start + literal.len()) as u32], literal }
    }

    pub(crate) fn place_at(&mut self, span: ops::Range<usize>) {
        self.span = [span.start as u32, span.end as u32];
    }

    /// The text as it was written. What only the option `loose` reads is in its strict spelling here.
    pub fn as_str(&self) -> &str {
        self.literal.text()
    }

    /// Its bytes in the source.
    pub fn span(&self) -> ops::Range<usize> {
        self.span[0] as usize..self.span[1] as usize
    }

    /// The numbers that were written: none for `*`, two for `1.2.x`.
    pub fn numbers(&self) -> impl Iterator<Item = u64> {
        (0..).map_while(|index| self.literal.rules().number(&self.literal, index))
    }

    /// The version that it is, in a dialect whose patterns say no more than that.
    pub(crate) fn version(&self) -> Version {
        Version(self.literal.clone())
    }

    /// Whether a wildcard was written.
    pub fn has_wildcard(&self) -> bool {
        self.literal.has_wildcard()
    }

    /// The suffix, as in [`Version::suffix`](crate::Version::suffix).
    pub fn suffix(&self) -> Option<&str> {
        self.literal.anatomy().suffix
    }

    /// The build metadata, without its `+`.
    pub fn build(&self) -> Option<&str> {
        self.literal.anatomy().build
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.literal == other.literal
    }
}

impl Eq for Pattern {}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Pattern({:?}, {:?})", self.as_str(), self.span())
    }
}
