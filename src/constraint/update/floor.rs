//! Raising a constraint's floor to a version that it admits.

use super::clause::{Clause, Role};
use super::operand::Operand;
use crate::constraint::Constraint;
use crate::dialect::Language;
use crate::dialect::evaluate::{set_of, ungated};
use crate::syntax::ast::{Expr, ExprKind};
use crate::version::Version;

/// Each try reads the whole text again, so only so many alternatives rise, and by so many clauses.
const MAX_TRIED: usize = 32;

/// `constraint` with one lower bound raised in each alternative that admits `version`.
pub(super) fn raised(mut constraint: Constraint, version: &Version) -> Constraint {
    let tree = constraint.ast();
    let alternatives = admitting(&tree, version, constraint.language());
    // From the last, so that the spans of the others stay right.
    for alternative in alternatives.iter().take(MAX_TRIED).rev() {
        if let Some(higher) = raised_in(&constraint, alternative, version) {
            constraint = higher;
        }
    }
    constraint
}

/// The alternatives that admit `version`. For one that has no bound of its own, those in its first group.
fn admitting<'a>(tree: &'a Expr, version: &Version, language: Language) -> Vec<&'a Expr> {
    let within = |alternative: &'a Expr| {
        let has_floor = Clause::all_in(alternative)
            .flat_map(|it| it.bounds(version))
            .any(|it| matches!(it.role, Role::Floor | Role::Anchor));
        let group = alternative.clauses().iter().find(|it| matches!(it.kind(), ExprKind::Group(_)));
        match group.and_then(|group| group.children().first()) {
            Some(inner) if !has_floor => admitting(inner, version, language),
            _ => vec![alternative],
        }
    };
    tree.alternatives().iter().filter(|it| set_of(it, language).contains(version)).flat_map(within).collect()
}

fn raised_in(constraint: &Constraint, alternative: &Expr, version: &Version) -> Option<Constraint> {
    let (language, target) = (constraint.language(), Operand::of(&version.0));
    let onwards = constraint.version_dialect().between(version..).releases();
    let clauses = || Clause::all_in(alternative).take(MAX_TRIED);
    let bounds = |role| {
        clauses().flat_map(move |clause| {
            clause.bounds(version).into_iter().filter(move |it| it.role == role).map(move |it| (clause, it))
        })
    };

    // `*` names no floor to raise.
    for (clause, bound) in bounds(Role::Floor).chain(bounds(Role::Anchor)).filter(|(_, it)| it.operand().count() > 0) {
        let before = ungated(clause.node, language);
        let rises_alone = |new: &Constraint| {
            let tree = new.ast();
            let twin = tree.walk().find(|it| {
                it.span().start == clause.node.span().start && !matches!(it.kind(), ExprKind::And(_) | ExprKind::Or(_))
            });
            let after = twin.map(|twin| ungated(twin, language)).unwrap_or_default();
            let keeps_ceiling = before.intersection(&onwards).is_subset(&after);
            after.contains(version) && after.releases().is_subset(&before) && keeps_ceiling
        };
        let texts = bound.operand().floors(&target).into_iter().map(|floor| bound.moved(constraint.as_str(), &floor));
        let mut results = texts.filter_map(|text| constraint.reread(&text));
        if let Some(new) = results.find(|new| new.matches(version) && rises_alone(new)) {
            return Some(new);
        }
    }
    None
}
