//! From a tree to its set.

use super::{Gate, Language, Op};
use crate::set::{Cuts, VersionSet, intersection_of, union_of};
use crate::syntax::ast::{Bound, Comparator, Expr, ExprKind, Range};
use crate::version::{Lane, Literal};

/// The set that a whole constraint denotes.
#[inline]
pub(crate) fn set_of(expr: &Expr, language: Language) -> VersionSet {
    match expr.kind() {
        // Nine constraints in ten are this, and the general arm takes half as long again over them.
        ExprKind::Comparator(Comparator { operator, pattern, .. }) if pattern.literal.lane() == Lane::Plain => {
            let mut set = (language.description.meaning)((*operator).into(), &pattern.literal, language.options);
            if language.gate() != Gate::Open {
                *set.lane_mut(Lane::Suffixed) = Cuts::EMPTY;
            }
            set
        }
        ExprKind::Or(alternatives) => any_of(alternatives, language),
        _ => all_of(expr.clauses().iter(), language),
    }
}

fn any_of(alternatives: &[Expr], language: Language) -> VersionSet {
    let set = union_of(alternatives.iter().map(|alternative| set_of(alternative, language)));
    // Only an alternative without bounds absorbs the others.
    let mut candidates = alternatives.iter().take_while(|_| set.plain().is_full());
    let absorbing = candidates.find(|alternative| absorbs_others(alternative.clauses().iter(), language));
    absorbing.map_or(set, |alternative| set_of(alternative, language))
}

/// Whether an alternative with these clauses replaces all the others, their pre-releases too.
pub(crate) fn absorbs_others<'a>(clauses: impl Iterator<Item = &'a Expr>, language: Language) -> bool {
    (language.description.absorbs_others)(&clauses.collect::<Vec<_>>(), language)
}

/// The set of one alternative: what its clauses admit and its gate lets through.
#[inline]
pub(crate) fn all_of<'a>(clauses: impl Iterator<Item = &'a Expr> + Clone, language: Language) -> VersionSet {
    let mut set = intersection_of(language.description.scheme, clauses.clone().map(|clause| ungated(clause, language)));
    if language.gate() != Gate::Open {
        let open = opened_by(clauses.flat_map(|clause| openers(clause, language)), language);
        *set.lane_mut(Lane::Suffixed) = set.suffixed().intersection(&open);
    }
    set
}

/// The literals in a clause that open the dialect's gate.
#[inline]
pub(crate) fn openers(clause: &Expr, language: Language) -> impl Iterator<Item = &Literal> + Clone {
    let opens = move |it: &&Literal| it.is_suffixed() && (language.gate() == Gate::AnySuffix || !it.is_partial());
    clause.patterns().map(|pattern| &pattern.literal).filter(opens)
}

/// The suffixed versions that pass the gate of an alternative with these openers.
#[inline]
pub(crate) fn opened_by<'a>(mut openers: impl Iterator<Item = &'a Literal>, language: Language) -> Cuts {
    let release = |literal: &Literal| literal.floor()..literal.past(3);
    match (language.gate(), openers.next()) {
        (Gate::Open, _) | (Gate::AnySuffix, Some(_)) => Cuts::FULL,
        (_, None) => Cuts::EMPTY,
        (Gate::SameRelease, Some(first)) => Cuts::covering([first].into_iter().chain(openers).map(release).collect()),
    }
}

/// What one clause admits, before any gate.
#[inline]
pub(crate) fn ungated(clause: &Expr, language: Language) -> VersionSet {
    let scheme = language.description.scheme;
    let meaning = |op, literal| (language.description.meaning)(op, literal, language.options);
    match clause.kind() {
        ExprKind::Comparator(comparator) => meaning(comparator.operator.into(), &comparator.pattern.literal),
        ExprKind::Hyphen(ends) => meaning(Op::From, &ends[0].literal).intersection(&meaning(Op::To, &ends[1].literal)),
        ExprKind::Range(range) => in_brackets(range, language),
        ExprKind::Vers(range) => super::vers::set_of(range),
        ExprKind::Stable => VersionSet::in_lane(scheme, Lane::Plain, Cuts::FULL),
        ExprKind::Ref(name) => VersionSet::in_lane(scheme, Lane::Plain, Cuts::EMPTY).with_refs([&**name]),
        ExprKind::Empty => VersionSet::all(scheme),
        ExprKind::Not(inner) => set_of(inner, language).complement(),
        ExprKind::Group(inner) => set_of(inner, language),
        ExprKind::And(_) | ExprKind::Or(_) => set_of(clause, language),
    }
}

fn in_brackets(range: &Range, language: Language) -> VersionSet {
    let meaning = |op, literal: &Literal| (language.description.meaning)(op, literal, language.options);
    let side = |bound: &Bound, included, excluded| match bound.pattern() {
        Some(end) => meaning(if bound.is_included() { included } else { excluded }, &end.literal),
        None => VersionSet::all(language.description.scheme),
    };
    match range {
        Range::Exactly(version) => meaning(Op::Equal, &version.literal),
        Range::Between(lower, upper) => {
            side(lower, Op::GreaterEqual, Op::Greater).intersection(&side(upper, Op::LessEqual, Op::Less))
        }
    }
}
