//! The items of `vers`, which are marks along the line of versions.

use crate::constraint::Constraint;
use crate::diagnostic::splice;
use crate::syntax::ast::{Expr, ExprKind};
use crate::syntax::vers;
use crate::version::Version;

/// The version of an item.
pub(super) fn mark(item: &Expr) -> Option<Version> {
    let pattern = item.as_comparator()?.pattern();
    vers::version(pattern.as_str(), pattern.literal.scheme()).ok()
}

/// A bound that moved may have passed an exclusion, and `vers` wants its items to ascend.
pub(super) fn in_order(constraint: Constraint) -> Constraint {
    let (text, tree) = (constraint.as_str(), constraint.ast());
    if !matches!(tree.kind(), ExprKind::Vers(_)) {
        return constraint;
    }
    let mut ascending: Vec<_> = tree.children().iter().collect();
    ascending.sort_by_cached_key(|item| mark(item));
    let edits = tree.children().iter().zip(ascending).map(|(place, item)| (place.span(), &text[item.span()]));
    constraint.reread(&splice(text, edits)).unwrap_or(constraint)
}
