//! Why a part of a constraint is redundant, where the likely cause is a mistake.

use std::ops::Range;

use super::Subject;
use super::rules::{admits_all_by_accident, looks_like_range};
use crate::constraint::Constraint;
use crate::diagnostic::quoted;
use crate::syntax::ast::{Expr, ExprKind, Operator};
use crate::version::Scheme;

/// A likely mistake, in words.
pub(super) struct Cause {
    pub span: Range<usize>,
    pub message: String,
    pub label: String,
    /// What the author may have meant.
    pub hint: &'static str,
}

/// A redundant part, and the list of clauses or alternatives in which it stands.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub node: &'a Expr,
    pub list: &'a Expr,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bound {
    Lower,
    Upper,
}

impl<'a> Part<'a> {
    fn siblings(self) -> impl Iterator<Item = &'a Expr> {
        self.list.children().iter().filter(move |it| it.span() != self.node.span())
    }

    fn is_alternative(self) -> bool {
        matches!(self.list.kind(), ExprKind::Or(_))
    }

    fn is_alternative_of(self, tree: &Expr) -> bool {
        self.is_alternative() && self.list.span() == tree.span()
    }

    pub fn is_idiom(self, tree: &Expr) -> bool {
        self.stands_beside_its_release(tree) || self.spells_out_a_bound()
    }

    /// Whether it is the second clause of Ruby's `~> 4.0, < 5` or `~> 4.0, >= 4.0.0`.
    fn spells_out_a_bound(self) -> bool {
        let gem = |node: &Expr| {
            let comparator = node.as_comparator().filter(|it| it.pattern().literal.scheme() == Scheme::Gem)?;
            Some((comparator.operator()?, comparator.pattern().version(), comparator.pattern().numbers().count()))
        };
        let Some((operator, bound, _)) = gem(self.node) else { return false };
        let mut pessimistic = self.siblings().filter_map(gem).filter(|(it, ..)| *it == Operator::TildeGreater);
        pessimistic.any(|(_, floor, count)| match operator {
            Operator::GreaterEqual => floor == bound,
            Operator::Less => floor.raised(count.saturating_sub(2)).is_some_and(|ceiling| ceiling == bound),
            _ => false,
        })
    }

    /// Whether it is one half of `^8.0.0-beta.1 || ^8.0.0`, which says that both were tested.
    fn stands_beside_its_release(self, tree: &Expr) -> bool {
        let Some((release, suffix)) = first_version(self.node).filter(|_| self.is_alternative_of(tree)) else {
            return false;
        };
        self.siblings().filter_map(first_version).any(|other| other.0 == release && other.1 != suffix)
    }

    /// The mistake that makes this part redundant, if one is likely.
    pub fn cause(self, subject: &Subject<'_>, constraint: &Constraint) -> Option<Cause> {
        let text = |node: &Expr| quoted(&subject.text[node.span()]);
        let cause =
            |message, label: &str, hint| Some(Cause { span: self.node.span(), message, label: label.into(), hint });
        let part = text(self.node);
        let alone = constraint.reread(&subject.text[self.node.span()]);

        if self.is_alternative() && alone.as_ref().is_some_and(|it| it.set().is_empty()) {
            let hint = "if either of its clauses will do, put `||` between them";
            return cause(format!("`{part}` matches nothing"), "no version passes all of this", hint);
        }
        if self.is_alternative_of(&subject.tree) && alone.is_some_and(|it| !it.set().is_subset(constraint.set())) {
            let message = format!("`{part}` is ignored, because another alternative admits every release");
            return cause(
                message,
                "its pre-releases do not match",
                "to admit them, give the other alternative a bound",
            );
        }
        if self.node.as_comparator().is_some_and(looks_like_range) {
            return cause(
                format!("`{part}` is one version, and changes nothing"),
                "not a range",
                "put spaces around `-`",
            );
        }
        if let Some(kind) = bound(self.node) {
            let name = if kind == Bound::Lower { "lower" } else { "upper" };
            if let Some(other) = self.siblings().find(|it| bound(it) == Some(kind) && it.kind() != self.node.kind()) {
                let hint = match self.is_alternative() {
                    true => "if each was meant for one major version, write it with `^`",
                    false => "check whether one should point the other way, or `||` is missing",
                };
                let message = format!("`{part}` and `{}` are both {name} bounds", text(other));
                return cause(message, "the same versions match without this", hint);
            }
            if let Some(bare) = self.siblings().find(|it| is_bare(it)).filter(|_| !self.is_alternative()) {
                let message = format!("`{}` has no operator, so that `{part}` changes nothing", text(bare));
                return cause(message, "the same versions match without this", "check whether an operator is missing");
            }
        }
        if admits_all_by_accident(subject) {
            let message = format!("`{part}` changes nothing, because the other bounds admit every release");
            return cause(message, "the same versions match without this", "check whether an `||` stands for AND");
        }
        None
    }
}

/// The numbers and the suffix of the version with which an alternative starts.
fn first_version(node: &Expr) -> Option<([u64; 3], Option<&str>)> {
    let pattern = node.clauses().first()?.patterns().next()?;
    let mut numbers = pattern.numbers();
    let release = [numbers.next()?, numbers.next().unwrap_or(0), numbers.next().unwrap_or(0)];
    Some((release, pattern.suffix()))
}

fn bound(node: &Expr) -> Option<Bound> {
    match node.as_comparator()?.operator()? {
        Operator::Greater | Operator::DoubleGreater | Operator::GreaterEqual | Operator::EqualGreater => {
            Some(Bound::Lower)
        }
        Operator::Less | Operator::DoubleLess | Operator::LessEqual | Operator::EqualLess => Some(Bound::Upper),
        _ => None,
    }
}

fn is_bare(node: &Expr) -> bool {
    node.as_comparator().is_some_and(|it| it.operator().is_none() && !it.pattern().has_wildcard())
}
