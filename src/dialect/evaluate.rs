//! From a tree to its set.

use crate::dialect::{Gate, Language, Op};
use crate::set::{Cut, Cuts, VersionSet, intersection_of, union_of};
use crate::syntax::ast::{Comparator, Expr, ExprKind};
use crate::version::Literal;

/// The set that a whole constraint denotes.
#[inline(always)]
pub(crate) fn set_of(expr: &Expr, language: Language) -> VersionSet {
    match &expr.kind {
        ExprKind::Comparator(comparator) => {
            let opener = Some(&comparator.pattern.literal).filter(|literal| opens(literal, language));
            gated(
                #[inline(always)]
                || meaning(comparator, language),
                opener.into_iter(),
                language,
            )
        }
        ExprKind::Or(alternatives) => any_of(alternatives, language),
        _ => all_of(expr.clauses().iter(), language),
    }
}

#[inline(always)]
fn meaning(comparator: &Comparator, language: Language) -> VersionSet {
    (language.description.meaning)(comparator.operator.into(), &comparator.pattern.literal, language.options)
}

#[inline(never)]
fn any_of(alternatives: &[Expr], language: Language) -> VersionSet {
    let set = union_of(alternatives.iter().map(|alternative| set_of(alternative, language)));
    let star_wins =
        set.plain().is_full() && alternatives.iter().any(|one| is_winning_star(one.clauses().iter(), language));
    if star_wins { VersionSet::of_lanes(Cuts::FULL, Cuts::EMPTY) } else { set }
}

/// Whether an alternative with these clauses takes the pre-releases from all the others.
pub(crate) fn is_winning_star<'a>(mut clauses: impl Iterator<Item = &'a Expr>, language: Language) -> bool {
    let unbounded =
        |clause| ungated(clause, language) == VersionSet::full() && openers(clause, language).next().is_none();
    language.description.star_wins && language.gate() != Gate::Open && clauses.all(unbounded)
}

/// The set of one alternative: what its clauses admit and its gate lets through.
#[inline(never)]
pub(crate) fn all_of<'a>(clauses: impl Iterator<Item = &'a Expr> + Clone, language: Language) -> VersionSet {
    let set = || intersection_of(clauses.clone().map(|clause| ungated(clause, language)));
    gated(set, clauses.clone().flat_map(|clause| openers(clause, language)), language)
}

/// What passes the gate. `set` is built in the arm that takes it, which saves a copy.
#[inline(always)]
fn gated<'a>(
    set: impl FnOnce() -> VersionSet,
    openers: impl Iterator<Item = &'a Literal> + Clone,
    language: Language,
) -> VersionSet {
    match language.gate() {
        Gate::Open => set(),
        _ if openers.clone().next().is_none() => set().into_releases(),
        Gate::AnySuffix => set(),
        Gate::SameRelease => keep_opened(set(), openers, language),
    }
}

#[inline(never)]
fn keep_opened<'a>(mut set: VersionSet, openers: impl Iterator<Item = &'a Literal>, language: Language) -> VersionSet {
    set.lanes[1].keep(&opened_by(openers, language));
    set
}

/// The literals in a clause that open the dialect's gate.
#[inline]
pub(crate) fn openers(clause: &Expr, language: Language) -> impl Iterator<Item = &Literal> + Clone {
    clause.patterns().iter().map(|pattern| &pattern.literal).filter(move |literal| opens(literal, language))
}

#[inline]
fn opens(literal: &Literal, language: Language) -> bool {
    literal.is_suffixed() && (language.gate() == Gate::AnySuffix || !literal.is_partial())
}

/// The suffixed versions that pass a gate which some literals open.
#[inline(never)]
pub(crate) fn opened_by<'a>(openers: impl Iterator<Item = &'a Literal>, language: Language) -> Cuts {
    match language.gate() {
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
pub(crate) fn ungated(clause: &Expr, language: Language) -> VersionSet {
    match &clause.kind {
        ExprKind::Comparator(comparator) => meaning(comparator, language),
        _ => compound(clause, language),
    }
}

fn compound(clause: &Expr, language: Language) -> VersionSet {
    match &clause.kind {
        ExprKind::Hyphen(ends) => {
            let end = |op, index: usize| (language.description.meaning)(op, &ends[index].literal, language.options);
            end(Op::From, 0).intersection(&end(Op::LessEqual, 1))
        }
        ExprKind::Stable => VersionSet::of_lanes(Cuts::FULL, Cuts::EMPTY),
        ExprKind::Ref(name) => VersionSet::empty().with_refs([&**name]),
        ExprKind::Empty => VersionSet::full(),
        ExprKind::Not(inner) => set_of(inner, language).complement(),
        ExprKind::Group(inner) => set_of(inner, language),
        ExprKind::Comparator(_) | ExprKind::And(_) | ExprKind::Or(_) => set_of(clause, language),
    }
}
