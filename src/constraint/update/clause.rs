//! The clauses that stand in a version's way, and the bounds in them.

use std::ops::Range;

use super::marks::mark;
use super::operand::Operand;
use crate::constraint::Constraint;
use crate::diagnostic::splice;
use crate::dialect::evaluate::ungated;
use crate::dialect::{Language, Op};
use crate::syntax::ast::{self, Expr, ExprKind, Pattern};
use crate::syntax::{Syntax, vers};
use crate::version::Version;

/// A term that is no list and no group, with the clauses among which it stands.
#[derive(Clone, Copy)]
pub(super) struct Clause<'a> {
    pub node: &'a Expr,
    pub among: &'a [Expr],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Floor,
    /// An upper bound that is not itself admitted.
    Ceiling,
    /// An upper bound that is.
    Top,
    /// The version from which a range such as `^1.2` or `1.x` follows, or an exact one.
    Anchor,
}

/// One version in a clause, with what it does there.
pub(super) struct Bound<'a> {
    pub role: Role,
    pub pattern: &'a Pattern,
    /// For a floor that is not itself admitted: its sign, and the one that admits it.
    strict: Option<(Range<usize>, &'static str)>,
    /// In `vers`, the version that its percent-encoded text stands for.
    decoded: Option<Version>,
}

impl<'a> Clause<'a> {
    pub fn all_in(alternative: &'a Expr) -> impl DoubleEndedIterator<Item = Self> {
        alternative.clauses().iter().map(|node| Self { node, among: alternative.clauses() })
    }

    /// The clauses of the alternative that is nearest to `version`, and so on inside its groups.
    pub fn nearest(tree: &'a Expr, version: &Version, language: Language) -> Vec<Self> {
        let inside = |clause: Self| match clause.node.kind() {
            ExprKind::Group(inner) => Self::nearest(inner, version, language),
            _ => vec![clause],
        };
        Self::all_in(nearest_alternative(tree, version, language)).flat_map(inside).collect()
    }

    /// Whether it admits `version`, before any gate.
    pub fn admits(self, version: &Version, language: Language) -> bool {
        ungated(self.node, language).contains(version)
    }

    /// The bounds that could move to `version`. A clause that only excludes has none.
    pub fn bounds(self, version: &Version) -> Vec<Bound<'a>> {
        let bound = |role, pattern| Bound { role, pattern, strict: None, decoded: None };
        let start = self.node.span().start;
        match self.node.kind() {
            ExprKind::Comparator(_) => Bound::of(self.node).into_iter().collect(),
            ExprKind::Hyphen(ends) => vec![bound(Role::Floor, &ends[0]), bound(Role::Top, &ends[1])],
            ExprKind::Range(range) => match &**range {
                ast::Range::Exactly(pattern) => vec![bound(Role::Anchor, pattern)],
                ast::Range::Between(lower, upper) => {
                    let floor = lower
                        .pattern()
                        .map(|it| Bound { strict: Some((start..start + 1, "[")), ..bound(Role::Floor, it) });
                    let role = if upper.is_included() { Role::Top } else { Role::Ceiling };
                    floor.into_iter().chain(upper.pattern().map(|it| bound(role, it))).collect()
                }
            },
            ExprKind::Vers(_) => {
                let items = self.node.children().iter().filter_map(|item| Some((mark(item)?, Bound::of(item)?)));
                let (mut below, above): (Vec<_>, Vec<_>) = items.partition(|(mark, _)| mark <= version);
                below.sort_by(|(a, _), (b, _)| b.cmp(a));
                let nearest = below.into_iter().take(2).chain(above.into_iter().min_by(|(a, _), (b, _)| a.cmp(b)));
                nearest.map(|(mark, bound)| Bound { decoded: Some(mark), ..bound }).collect()
            }
            _ => Vec::new(),
        }
    }

    /// In `vers`, the item that excludes `version`.
    pub fn excluding_item(self, version: &Version) -> Option<Self> {
        let among = Some(self.node.children()).filter(|_| matches!(self.node.kind(), ExprKind::Vers(_)))?;
        let node = among.iter().find(|item| Bound::of(item).is_none() && mark(item).as_ref() == Some(version))?;
        Some(Self { node, among })
    }

    /// `text` without this clause and one sign beside it; `None` if it stands alone.
    pub fn removed_from(self, text: &str) -> Option<String> {
        let span = self.node.span();
        let index = self.among.iter().position(|it| it.span() == span)?;
        let with_sign = match index.checked_sub(1) {
            Some(before) => self.among[before].span().end..span.end,
            None => span.start..self.among.get(1)?.span().start,
        };
        Some(splice(text, [(with_sign, "")]))
    }

    /// How the author joins clauses here, or else how the dialect does.
    pub fn conjunction(self, constraint: &'a Constraint) -> Option<&'a str> {
        match self.among {
            [first, second, ..] => constraint.as_str().get(first.span().end..second.span().start),
            _ => constraint.language().grammar().and.map(|and| and.padded()),
        }
    }

    /// The white space after its operator, or without one the dialect's usual.
    pub fn gap(self, constraint: &'a Constraint) -> &'a str {
        if self.node.as_comparator().is_none_or(|it| it.operator().is_none()) {
            return if constraint.language().has(Syntax::USUAL_SPACE) { " " } else { "" };
        }
        let text = constraint.as_str();
        let before = self.node.patterns().next().map_or("", |it| &text[self.node.span().start..it.span().start]);
        &before[before.trim_end().len()..]
    }
}

impl<'a> Bound<'a> {
    /// The bound of a comparator, unless that excludes.
    fn of(node: &'a Expr) -> Option<Self> {
        let (comparator, start) = (node.as_comparator()?, node.span().start);
        let sign = start..start + comparator.operator().map_or(0, |it| it.as_str().len());
        let (role, strict) = match Op::from(comparator.operator()) {
            Op::NotEqual => return None,
            Op::Greater | Op::Later => (Role::Floor, Some((sign, ">="))),
            Op::GreaterEqual => (Role::Floor, None),
            Op::Less | Op::Earlier => (Role::Ceiling, None),
            Op::LessEqual => (Role::Top, None),
            _ => (Role::Anchor, None),
        };
        Some(Self { role, pattern: comparator.pattern(), strict, decoded: None })
    }

    pub fn operand(&self) -> Operand<'_> {
        Operand::of(self.decoded.as_ref().map_or(&self.pattern.literal, |version| &version.0))
    }

    /// `text` with this bound at `operand`. A floor then admits itself.
    pub fn moved(&self, text: &str, operand: &str) -> String {
        let operand = if self.decoded.is_some() { vers::encoded(operand) } else { operand.to_owned() };
        splice(text, self.strict.clone().into_iter().chain([(self.pattern.span(), &*operand)]))
    }
}

/// The alternative that needs the least change: one whose clauses all admit `version`, else one that
/// shares the most numbers with it, else the highest below it, else the lowest.
pub(super) fn nearest_alternative<'a>(tree: &'a Expr, version: &Version, language: Language) -> &'a Expr {
    let target = Operand::of(&version.0);
    let admits = |it: &&Expr| Clause::all_in(it).all(|clause| clause.admits(version, language));
    let nearness = |a: &Operand<'_>, b: &Operand<'_>| {
        let is_below = |it: &Operand<'_>| it.cmp_numbers(&target).is_le();
        let distance = if is_below(a) { a.cmp_numbers(b) } else { b.cmp_numbers(a) };
        a.shared(&target).cmp(&b.shared(&target)).then(is_below(a).cmp(&is_below(b))).then(distance)
    };
    let nearer = |a: &&Expr, b: &&Expr| match (first_operand(a), first_operand(b)) {
        (Some(a), Some(b)) => nearness(&a, &b),
        (a, b) => a.is_some().cmp(&b.is_some()),
    };
    let alternatives = tree.alternatives().iter();
    alternatives.clone().find(admits).or_else(|| alternatives.max_by(nearer)).unwrap_or(tree)
}

pub(super) fn first_operand(node: &Expr) -> Option<Operand<'_>> {
    node.walk().flat_map(Expr::patterns).next().map(|pattern| Operand::of(&pattern.literal))
}
