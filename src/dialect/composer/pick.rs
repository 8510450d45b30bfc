//! Composer chooses among the versions that are stable enough.

use super::term::{Body, Stability, Term};
use crate::dialect::pick::{Picking, Rank, Ranking};
use crate::syntax::ast::Expr;
use crate::version::composer::Numbered;
use crate::version::{Lane, Version};

pub(super) const PICKING: Picking = Picking {
    ranking,
    extras,
    words: Some("the highest that is stable, or as unstable as a flag or a bound of the constraint allows."),
};

fn terms(tree: &Expr) -> impl Iterator<Item = Term<'_>> {
    tree.walk().flat_map(Expr::patterns).map(|pattern| Term::new(pattern.as_str()))
}

/// The least stability that the flags allow, or without any the bounds.
fn stability(tree: &Expr) -> Stability {
    let of_bound = |term: Term<'_>| match term.meaning()? {
        Body::Version(version) => Some(Stability::of(&version)),
        Body::Branch(_) => Some(Stability::Dev),
        _ => None,
    };
    let flagged = terms(tree).filter_map(|term| term.flag).min();
    flagged.or_else(|| terms(tree).filter_map(of_bound).min()).unwrap_or(Stability::Stable)
}

/// A named branch has that of `dev`.
fn stability_of(version: &Version) -> Stability {
    let without_prefix = version.as_str().trim_start_matches(['=', ' ']);
    Numbered::parse(without_prefix).map_or(Stability::Dev, |numbered| Stability::of(&numbered))
}

/// A numbered version goes before any named branch.
fn ranking(tree: &Expr, _: &str) -> Ranking {
    let least = stability(tree);
    Box::new(move |version| (stability_of(version) >= least).then(|| Rank::highest(version.0.lane() == Lane::Plain)))
}

fn extras(tree: &Expr) -> Vec<String> {
    let is_flagged = terms(tree).any(|term| term.flag.is_some());
    let pinned = terms(tree).filter(|term| term.commit.is_some() || term.alias.is_some());
    let pinned = pinned.map(|term| format!("{} {:?} {:?}", term.body, term.commit, term.alias));
    pinned.chain([format!("{:?} {is_flagged}", stability(tree))]).collect()
}
