//! From a tree to its set.

use crate::ast::{Expr, ExprKind};
use crate::dialect::{Gate, Op, Reading};
use crate::set::{Cut, Cuts, VersionSet, intersection_of, union_of};
use crate::version::Literal;

/// The set that a whole constraint denotes.
#[inline(always)]
pub(crate) fn set_of(expr: &Expr, reading: Reading) -> VersionSet {
    match &expr.kind {
        ExprKind::Comparator(_) => {
            let mut set = ungated(expr, reading);
            apply_gate(&mut set, openers(expr, reading), reading);
            set
        }
        ExprKind::Or(alternatives) => any_of(alternatives, reading),
        _ => all_of(expr.clauses().iter(), reading),
    }
}

#[inline(never)]
fn any_of(alternatives: &[Expr], reading: Reading) -> VersionSet {
    let set = union_of(alternatives.iter().map(|alternative| set_of(alternative, reading)));
    let star_wins =
        set.plain().is_full() && alternatives.iter().any(|one| is_winning_star(one.clauses().iter(), reading));
    if star_wins { VersionSet::of_lanes(Cuts::FULL, Cuts::EMPTY) } else { set }
}

/// Whether an alternative with these clauses takes the pre-releases from all the others.
pub(crate) fn is_winning_star<'a>(mut clauses: impl Iterator<Item = &'a Expr>, reading: Reading) -> bool {
    let unbounded =
        |clause| ungated(clause, reading) == VersionSet::full() && openers(clause, reading).next().is_none();
    reading.description.star_wins && reading.gate() != Gate::Open && clauses.all(unbounded)
}

/// The set of one alternative: what its clauses admit and its gate lets through.
#[inline(never)]
pub(crate) fn all_of<'a>(clauses: impl Iterator<Item = &'a Expr> + Clone, reading: Reading) -> VersionSet {
    let mut set = intersection_of(clauses.clone().map(|clause| ungated(clause, reading)));
    apply_gate(&mut set, clauses.flat_map(|clause| openers(clause, reading)), reading);
    set
}

#[inline(always)]
fn apply_gate<'a>(set: &mut VersionSet, openers: impl Iterator<Item = &'a Literal> + Clone, reading: Reading) {
    match reading.gate() {
        Gate::Open => {}
        _ if openers.clone().next().is_none() => set.lanes[1] = Cuts::EMPTY,
        Gate::AnySuffix => {}
        Gate::SameRelease => keep_opened(&mut set.lanes[1], openers, reading),
    }
}

#[inline(never)]
fn keep_opened<'a>(lane: &mut Cuts, openers: impl Iterator<Item = &'a Literal>, reading: Reading) {
    let opened = opened_by(openers, reading);
    if !lane.is_subset(&opened) {
        *lane = lane.intersection(&opened);
    }
}

/// The literals in a clause that open the dialect's gate.
#[inline]
pub(crate) fn openers(clause: &Expr, reading: Reading) -> impl Iterator<Item = &Literal> + Clone {
    let literals = clause.patterns().iter().map(|pattern| &pattern.literal);
    literals
        .filter(move |literal| literal.is_suffixed() && (reading.gate() == Gate::AnySuffix || !literal.is_partial()))
}

/// The suffixed versions that pass a gate which some literals open.
#[inline(never)]
pub(crate) fn opened_by<'a>(openers: impl Iterator<Item = &'a Literal>, reading: Reading) -> Cuts {
    match reading.gate() {
        Gate::SameRelease => {
            let mut releases = openers.map(|literal| Cut::floor(literal)..Cut::past(literal, 3));
            match (releases.next(), releases.next()) {
                (Some(only), None) => Cuts::between(only.start, only.end),
                (first, second) => Cuts::covering(first.into_iter().chain(second).chain(releases).collect()),
            }
        }
        Gate::Open | Gate::AnySuffix => Cuts::FULL,
    }
}

/// What one clause admits, before any gate.
#[inline(always)]
pub(crate) fn ungated(clause: &Expr, reading: Reading) -> VersionSet {
    match &clause.kind {
        ExprKind::Comparator(it) => {
            (reading.description.meaning)(it.operator.into(), &it.pattern.literal, reading.options)
        }
        _ => compound(clause, reading),
    }
}

fn compound(clause: &Expr, reading: Reading) -> VersionSet {
    match &clause.kind {
        ExprKind::Hyphen(ends) => {
            let end = |op, index: usize| (reading.description.meaning)(op, &ends[index].literal, reading.options);
            end(Op::From, 0).intersection(&end(Op::LessEqual, 1))
        }
        ExprKind::Stable => VersionSet::of_lanes(Cuts::FULL, Cuts::EMPTY),
        ExprKind::Ref(name) => VersionSet::empty().with_refs([&**name]),
        ExprKind::Empty => VersionSet::full(),
        ExprKind::Not(inner) => set_of(inner, reading).complement(),
        ExprKind::Group(inner) => set_of(inner, reading),
        ExprKind::Comparator(_) | ExprKind::And(_) | ExprKind::Or(_) => set_of(clause, reading),
    }
}
