//! Removes the clauses and alternatives without which a constraint has the same set.

mod cover;
mod sweep;

use std::ops::Range;

use crate::dialect::Language;
use crate::dialect::evaluate::set_of;
use crate::set::VersionSet;
use crate::syntax::ast::{Expr, ExprKind};

/// Up to this many nodes, every removal is simply tried, which also finds those that only a distant
/// part or a gate makes possible. A larger tree is first swept in O(n log n).
const MAX_TRIED: usize = 64;

/// `tree`, whose set is `set`, without all the parts that can go together. Spans are kept, and so is
/// what the tree says beside its set.
pub(crate) fn pruned(mut tree: Expr, set: &VersionSet, language: Language) -> Expr {
    let is_small = |tree: &Expr| tree.walk().nth(MAX_TRIED).is_none();
    let extras = language.extras(&tree);
    if !is_small(&tree) && !matches!(tree.kind(), ExprKind::Vers(_)) {
        let mut swept = tree.clone();
        sweep::sweep(&mut swept, set, language);
        if language.extras(&swept) == extras {
            tree = swept;
        }
    }
    let is_same = |smaller: &Expr| set_of(smaller, language) == *set && language.extras(smaller) == extras;
    if is_small(&tree) {
        loop {
            let Some(smaller) = removals(&tree).find(is_same) else { break };
            tree = smaller;
        }
    }
    tree
}

/// Each tree that lacks one item of one list: outer lists first, and later items first.
fn removals(tree: &Expr) -> Box<dyn Iterator<Item = Expr> + '_> {
    // The items of `vers` mean nothing alone.
    let children = if matches!(tree.kind(), ExprKind::Vers(_)) { &[] } else { tree.children() };
    let here = (0..children.len()).rev().filter(|_| children.len() > 1).map(|index| {
        let mut copy = tree.clone();
        retain(&mut copy, |at| at != index);
        copy
    });
    let below = children.iter().enumerate().flat_map(move |(index, child)| {
        removals(child).map(move |smaller| {
            let mut copy = tree.clone();
            children_mut(&mut copy)[index] = smaller;
            copy
        })
    });
    Box::new(here.chain(below))
}

fn children_mut(node: &mut Expr) -> &mut [Expr] {
    match node.kind_mut() {
        ExprKind::Not(inner) | ExprKind::Group(inner) => std::slice::from_mut(inner),
        ExprKind::And(items) | ExprKind::Or(items) => items,
        _ => &mut [],
    }
}

/// Keeps the items of a list whose index passes.
fn retain(list: &mut Expr, keep: impl Fn(usize) -> bool) {
    if let ExprKind::And(items) | ExprKind::Or(items) = list.kind_mut() {
        let mut indexes = 0..;
        items.retain(|_| indexes.next().is_some_and(&keep));
    }
}

/// A part that pruning removed.
pub(crate) struct Removal {
    pub part: Range<usize>,
    /// The part with one of the signs beside it.
    pub with_sign: Range<usize>,
}

/// What `pruned` lacks of `original`, in the order of the source.
pub(crate) fn removed(original: &Expr, pruned: &Expr) -> Vec<Removal> {
    let (all, mut kept) = (original.children(), pruned.children().iter().peekable());
    let (mut removals, mut leading) = (Vec::new(), true);
    for (index, child) in all.iter().enumerate() {
        let part = child.span();
        if let Some(twin) = kept.next_if(|twin| twin.span() == part) {
            removals.extend(removed(child, twin));
            leading = false;
        } else {
            let with_sign =
                if leading { part.start..all[index + 1].span().start } else { all[index - 1].span().end..part.end };
            removals.push(Removal { part, with_sign });
        }
    }
    removals
}
