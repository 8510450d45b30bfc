//! From a tree to its set.

use crate::ast::{Comparator, Expr, ExprKind};
use crate::dialect::{Gate, Op, Reading};
use crate::set::{Cut, Cuts, VersionSet, intersection_of, union_of};
use crate::version::Literal;

/// The set that a whole constraint denotes.
#[inline(always)]
pub(crate) fn set_of(expr: &Expr, reading: Reading) -> VersionSet {
    match &expr.kind {
        ExprKind::Comparator(comparator) => {
            let opener = Some(&comparator.pattern.literal).filter(|literal| opens(literal, reading));
            gated(
                #[inline(always)]
                || meaning(comparator, reading),
                opener.into_iter(),
                reading,
            )
        }
        ExprKind::Or(alternatives) => any_of(alternatives, reading),
        _ => all_of(expr.clauses().iter(), reading),
    }
}

#[inline(always)]
fn meaning(comparator: &Comparator, reading: Reading) -> VersionSet {
    (reading.description.meaning)(comparator.operator.into(), &comparator.pattern.literal, reading.options)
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
    let set = || intersection_of(clauses.clone().map(|clause| ungated(clause, reading)));
    gated(set, clauses.clone().flat_map(|clause| openers(clause, reading)), reading)
}

/// What passes the gate. `set` is built in the arm that takes it, which saves a copy.
#[inline(always)]
fn gated<'a>(
    set: impl FnOnce() -> VersionSet,
    openers: impl Iterator<Item = &'a Literal> + Clone,
    reading: Reading,
) -> VersionSet {
    match reading.gate() {
        Gate::Open => set(),
        _ if openers.clone().next().is_none() => set().into_releases(),
        Gate::AnySuffix => set(),
        Gate::SameRelease => keep_opened(set(), openers, reading),
    }
}

#[inline(never)]
fn keep_opened<'a>(mut set: VersionSet, openers: impl Iterator<Item = &'a Literal>, reading: Reading) -> VersionSet {
    set.lanes[1].keep(&opened_by(openers, reading));
    set
}

/// The literals in a clause that open the dialect's gate.
#[inline]
pub(crate) fn openers(clause: &Expr, reading: Reading) -> impl Iterator<Item = &Literal> + Clone {
    clause.patterns().iter().map(|pattern| &pattern.literal).filter(move |literal| opens(literal, reading))
}

#[inline]
fn opens(literal: &Literal, reading: Reading) -> bool {
    literal.is_suffixed() && (reading.gate() == Gate::AnySuffix || !literal.is_partial())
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
        ExprKind::Comparator(comparator) => meaning(comparator, reading),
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
