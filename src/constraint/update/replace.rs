//! Moving the clauses that refuse a version.

use super::clause::{Clause, Role, nearest_alternative};
use super::operand::Operand;
use crate::constraint::Constraint;
use crate::constraint::print::{Scope, Target};
use crate::diagnostic::splice;
use crate::dialect::evaluate::ungated;
use crate::set::VersionSet;
use crate::version::{Scheme, Version};

/// Each move reads the whole text again. Where more clauses refuse, their alternative gives way.
const MAX_MOVES: usize = 32;

/// `None` only if the dialect cannot name the version.
pub(super) fn replaced(old: &Constraint, version: &Version) -> Option<Constraint> {
    moved(old, version, |_| true).or_else(|| pinned(old, version))
}

/// `old` with its clauses moved one by one until `version` matches. Each step must be `allowed`.
pub(super) fn moved(old: &Constraint, version: &Version, allowed: impl Fn(&Constraint) -> bool) -> Option<Constraint> {
    let mut current = old.clone();
    while !current.matches(version) {
        let tree = current.ast();
        let clauses = Clause::nearest(&tree, version, current.language());
        let refusing: Vec<_> = clauses.iter().filter(|it| !it.admits(version, current.language())).collect();
        let texts = match refusing.first() {
            _ if refusing.len() > MAX_MOVES => return None,
            Some(&&clause) => moves(&current, clause, version),
            None => gate_openers(&current, &clauses, version),
        };
        let gains = |new: &Constraint| new.matches(version) || refusals(new, version) < refusing.len();
        current = texts.iter().filter_map(|text| current.reread(text)).find(|new| gains(new) && allowed(new))?;
    }
    Some(current)
}

fn refusals(constraint: &Constraint, version: &Version) -> usize {
    let (tree, language) = (constraint.ast(), constraint.language());
    Clause::nearest(&tree, version, language).iter().filter(|it| !it.admits(version, language)).count()
}

/// Texts in which `clause` may admit `version`.
fn moves(constraint: &Constraint, clause: Clause<'_>, version: &Version) -> Vec<String> {
    let (text, target, bounds) = (constraint.as_str(), Operand::of(&version.0), clause.bounds(version));
    let mut texts = Vec::new();
    for bound in &bounds {
        let operand = bound.operand();
        let mut operands =
            if bound.role == Role::Ceiling { operand.ceilings(&target) } else { operand.spellings(&target) };
        if names_an_artifact(constraint, clause) {
            operands.insert(0, target.text().to_owned());
        }
        texts.extend(operands.iter().map(|operand| bound.moved(text, operand)));
    }
    // An exclusion goes, and where nothing else is left, nothing else is excluded.
    let is_exclusion = bounds.is_empty() && !ungated(clause.node, constraint.language()).plain().is_empty();
    if let Some(exclusion) = clause.excluding_item(version).or(is_exclusion.then_some(clause)) {
        let anything = ["*", ">=0", ">=0.0.0"].map(|anything| splice(text, [(exclusion.node.span(), anything)]));
        return exclusion.removed_from(text).into_iter().chain(anything).chain(texts).collect();
    }
    texts
}

/// Whether the clause is one version without an operator. Outside SemVer, tools fetch that by its
/// very text: Maven holds `2.0` equal to `2.0.0`, and finds only one of them.
pub(super) fn names_an_artifact(constraint: &Constraint, clause: Clause<'_>) -> bool {
    let Some(pattern) = clause.node.patterns().next() else { return false };
    let has_operator = clause.node.as_comparator().is_some_and(|it| it.operator().is_some());
    let is_singleton = |it: Version| ungated(clause.node, constraint.language()) == VersionSet::singleton(&it);
    let is_exact = constraint.version_dialect().parse_version(pattern.as_str()).is_ok_and(is_singleton);
    pattern.literal.scheme() != Scheme::SemVer && !has_operator && is_exact
}

/// Texts that may let a pre-release in which every clause admits, and only the gate keeps out.
fn gate_openers(constraint: &Constraint, clauses: &[Clause<'_>], version: &Version) -> Vec<String> {
    let (text, target) = (constraint.as_str(), Operand::of(&version.0));
    let bounds = clauses.iter().take(MAX_MOVES).flat_map(|clause| clause.bounds(version));
    let floors: Vec<_> = bounds.filter(|bound| matches!(bound.role, Role::Floor | Role::Anchor)).collect();
    let mut texts = Vec::new();
    for bound in &floors {
        texts.extend(bound.operand().in_full(&target).iter().map(|operand| bound.moved(text, operand)));
    }
    texts.extend(floors.iter().filter_map(|bound| Some(bound.moved(text, &bound.operand().opened()?))));
    let first = clauses.first().filter(|first| !first.node.is_empty());
    if let Some((first, and)) = first.and_then(|first| Some((first, first.conjunction(constraint)?))) {
        let (at, gap) = (first.node.span().start, first.gap(constraint));
        let floors = plain_spellings(version).into_iter().map(|operand| format!(">={gap}{operand}{and}"));
        texts.extend(floors.map(|floor| splice(text, [(at..at, &*floor)])));
    }
    texts
}

/// `old` with `version` alone in place of its nearest alternative, or of all of it.
fn pinned(old: &Constraint, version: &Version) -> Option<Constraint> {
    let tree = old.ast();
    let places = [nearest_alternative(&tree, version, old.language()).span(), 0..old.as_str().len()];
    let pins = pins(old, version);
    let texts = places.iter().flat_map(|place| pins.iter().map(|pin| splice(old.as_str(), [(place.clone(), &**pin)])));
    texts.filter_map(|text| old.reread(&text)).find(|new| new.matches(version))
}

/// Texts that name `version` alone.
pub(super) fn pins(old: &Constraint, version: &Version) -> Vec<String> {
    let printed = printed(old, &VersionSet::singleton(version), version);
    // An RPM version may start with `~`, and then only a space keeps it out of the operator.
    let signs = ["", "=", "==", "= "];
    let written = plain_spellings(version).into_iter().flat_map(|it| signs.map(|sign| format!("{sign}{it}")));
    written.chain(printed).collect()
}

/// The printer's text for `set`, with the spellings of `old` and of `version`.
pub(super) fn printed(old: &Constraint, set: &VersionSet, version: &Version) -> Option<String> {
    let written = old.written().with_version(version);
    Target { language: old.language(), scope: Scope::Everything, written: &written }.spell(set).map(|it| it.text)
}

/// `version` where there is no author's style to follow.
fn plain_spellings(version: &Version) -> Vec<String> {
    let normal = version.normalized();
    Operand::of(&normal.0).in_full(&Operand::of(&version.0))
}
