//! Admitting a version beside all that a constraint admits.

use super::clause::{Clause, Role, first_operand, nearest_alternative};
use super::operand::Operand;
use super::replace::{self, moved, names_an_artifact, pins};
use crate::constraint::Constraint;
use crate::diagnostic::splice;
use crate::dialect::Op;
use crate::set::{Cuts, VersionSet};
use crate::syntax::ast::Expr;
use crate::version::{Lane, Version};

/// `replaced` is what the strategy of that name gives.
pub(super) fn widened(old: &Constraint, replaced: &Constraint, version: &Version) -> Option<Constraint> {
    let keeps_all = |new: &Constraint| old.set().is_subset(new.set());
    let fits = |new: &Constraint| keeps_all(new) && new.matches(version);
    let first_fitting = |texts: Vec<String>| texts.iter().filter_map(|text| old.reread(text)).find(fits);

    moved(old, version, keeps_all)
        .or_else(|| first_fitting(with_alternative(old, version)))
        .or_else(|| {
            let unfolded = as_bounds(old, version).into_iter().filter_map(|text| old.reread(&text));
            let mut results = unfolded.filter_map(|new| moved(&new, version, keeps_all)).filter(fits);
            // What `replace` would admit is what the author expects of the new version's range.
            results.clone().find(|new| replaced.set().is_subset(new.set())).or_else(|| results.next())
        })
        .or_else(|| first_fitting(printed(old, version)))
}

/// Texts with one more alternative: the nearest one, moved to `version`.
fn with_alternative(old: &Constraint, version: &Version) -> Vec<String> {
    let (text, tree) = (old.as_str(), old.ast());
    let nearest = nearest_alternative(&tree, version, old.language());
    let model = old.reread(&text[nearest.span()]).and_then(|alone| replace::replaced(&alone, version));
    let sign = match tree.alternatives() {
        [first, second, ..] => &text[first.span().end..second.span().start],
        _ => " || ",
    };
    let is_above = first_operand(nearest).is_none_or(|it| it.cmp_numbers(&Operand::of(&version.0)).is_le());
    let goes_after = is_above != descends(tree.alternatives());
    let inserted = |new: String| match (goes_after, nearest.span()) {
        (true, span) => splice(text, [(span.end..span.end, &*format!("{sign}{new}"))]),
        (false, span) => splice(text, [(span.start..span.start, &*format!("{new}{sign}"))]),
    };
    model.map(|it| it.to_string()).into_iter().chain(pins(old, version)).map(inserted).collect()
}

fn descends(alternatives: &[Expr]) -> bool {
    let ends = [alternatives.first(), alternatives.last()].map(|it| it.and_then(first_operand));
    matches!(ends, [Some(first), Some(last)] if first.cmp_numbers(&last).is_gt())
}

/// Texts in which the first range that refuses `version`, such as `~1.2`, is two bounds that reach
/// to it. The narrowest come first.
fn as_bounds(old: &Constraint, version: &Version) -> Vec<String> {
    let (text, tree, language) = (old.as_str(), old.ast(), old.language());
    let refusing = Clause::nearest(&tree, version, language).into_iter().filter(|it| !it.admits(version, language));
    let mut anchors = refusing
        .filter_map(|clause| Some((clause, clause.bounds(version).pop().filter(|it| it.role == Role::Anchor)?)));
    let Some((clause, anchor)) = anchors.next() else { return Vec::new() };
    let Some(and) = clause.conjunction(old) else { return Vec::new() };

    let (own, target, gap) = (anchor.operand(), Operand::of(&version.0), clause.gap(old));
    let highest = if own.cmp_numbers(&target).is_le() { &target } else { &own };
    let floors = [own.as_floor(), own.spellings(&target)].concat();
    let mut ceilings = Vec::new();
    if is_exact(clause.node, &own) || names_an_artifact(old, clause) {
        let tops = [own.spellings(&target), vec![own.text().to_owned()]].concat();
        ceilings.extend(tops.iter().map(|top| format!("<={gap}{top}")));
    }
    ceilings.extend((0..own.count().max(1)).rev().map(|place| format!("<{gap}{}", own.above(highest, place))));

    // Beside a floor of the author's, a second one would say nothing.
    let mut siblings = clause.among.iter().map(|node| Clause { node, ..clause });
    let has_floor = siblings.any(|it| it.bounds(version).iter().any(|bound| bound.role == Role::Floor));
    let without = clause.removed_from(text).filter(|_| has_floor);
    let after = text.len() - clause.among.last().unwrap_or(clause.node).span().end;
    let alone = without.iter().flat_map(|rest| {
        let (before, after) = rest.split_at(rest.len() - after);
        ceilings.iter().map(move |ceiling| [before, and, ceiling, after].concat())
    });
    let pairs =
        floors.iter().flat_map(|floor| ceilings.iter().map(move |ceiling| format!(">={gap}{floor}{and}{ceiling}")));
    alone.chain(pairs.map(|bounds| splice(text, [(clause.node.span(), &*bounds)]))).collect()
}

fn is_exact(clause: &Expr, operand: &Operand<'_>) -> bool {
    let op = clause.as_comparator().map(|it| Op::from(it.operator()));
    !operand.has_wildcard()
        && (op == Some(Op::Equal) || op == Some(Op::Identical) || op == Some(Op::Bare) && operand.count() >= 3)
}

/// The printer's texts for the set with `version` in it, and for that without its gaps.
fn printed(old: &Constraint, version: &Version) -> Vec<String> {
    let Some(both) = old.set().checked_union(&VersionSet::singleton(version)) else { return Vec::new() };
    let mut hull = both.clone();
    for lane in Lane::BOTH {
        let intervals = both.lane(lane).intervals();
        if let (Some(first), Some(last)) = (intervals.first(), intervals.last()) {
            *hull.lane_mut(lane) = Cuts::between(first.start.clone(), last.end.clone());
        }
    }
    [both, hull].iter().filter_map(|set| replace::printed(old, set, version)).collect()
}
