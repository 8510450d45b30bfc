//! Pruning for long lists, as set cover. The alternatives of an OR cover what it admits, and the
//! clauses of an AND cover what it refuses; an item can go if the others cover its share.

use std::collections::BTreeSet;

use super::cover::essential;
use super::{children_mut, retain};
use crate::dialect::evaluate::{absorbs_others, opened_by, openers, set_of, ungated};
use crate::dialect::{Gate, Language};
use crate::set::{Cuts, VersionSet};
use crate::syntax::ast::{Expr, ExprKind};
use crate::version::Cut;

pub(super) fn sweep(tree: &mut Expr, set: &VersionSet, language: Language) {
    let outside = set.complement();
    if !matches!(tree.kind(), ExprKind::Or(_)) {
        return narrow(tree, &outside, language);
    }
    if let Some(star) = tree.children().iter().position(|one| absorbs_others(one.clauses().iter(), language)) {
        retain(tree, |index| index == star);
    }
    drop_alternatives(tree, language);
    // An alternative may grow into what the others admit, and may then cover some of them.
    let mut grown = false;
    for alternative in children_mut(tree) {
        let before = alternative.children().len();
        narrow(alternative, &outside, language);
        grown |= alternative.children().len() < before;
    }
    if grown {
        drop_alternatives(tree, language);
    }
}

/// Prunes a node that must go on refusing what it refuses of `outside`.
fn narrow(node: &mut Expr, outside: &VersionSet, language: Language) {
    if matches!(node.kind(), ExprKind::And(_)) {
        drop_clauses(node, outside, language);
    }
    for child in children_mut(node).iter_mut().filter(|child| !child.children().is_empty()) {
        sweep(child, &set_of(child, language), language);
    }
}

fn drop_alternatives(any: &mut Expr, language: Language) {
    let sets = any.children().iter().map(|alternative| set_of(alternative, language));
    let mut refs = BTreeSet::new();
    let keep = essential(
        sets.map(|set| (set.refs().filter(|&name| refs.insert(name.to_owned())).count() > 0, set)),
        |_, _| true,
    );
    retain(any, |index| keep[index]);
}

fn drop_clauses(all: &mut Expr, outside: &VersionSet, language: Language) {
    if all.walk().any(|node| matches!(node.kind(), ExprKind::Ref(_))) {
        return;
    }
    let (clauses, gated) = (all.children(), language.gate() != Gate::Open);
    let open = match clauses.iter().flat_map(|clause| openers(clause, language)) {
        literals if gated && literals.clone().next().is_none() => Cuts::EMPTY,
        literals => opened_by(literals, language),
    };
    // The first clause to open each gate that matters must stay.
    let (own, mut seen) = (if gated { set_of(all, language) } else { VersionSet::empty() }, BTreeSet::new());
    let mut matters =
        |gate: Cuts| !gate.is_disjoint(own.suffixed()) && seen.insert(gate.first_from(&Cut::START).map(|it| it.start));
    let refused = clauses.iter().map(|clause| {
        let gates = openers(clause, language).map(|literal| opened_by([literal].into_iter(), language));
        (gates.map(&mut matters).filter(|&it| it).count() > 0, ungated(clause, language).complement())
    });
    let keep =
        essential(refused, |lane, stretch| outside.lanes()[lane].meets(stretch) && (lane == 0 || open.meets(stretch)));
    let kept = clauses.iter().zip(&keep).filter(|(_, keep)| **keep).map(|(clause, _)| clause);
    if outside.suffixed().is_full() || !absorbs_others(kept, language) {
        retain(all, |index| keep[index]);
    }
}
