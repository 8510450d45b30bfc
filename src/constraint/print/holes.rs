//! Single versions missing from a set, which `!=` says more briefly than two alternatives.

use super::Scope;
use super::cover::Alternative;
use super::terms::{term, written};
use crate::dialect::Language;
use crate::dialect::evaluate::ungated;
use crate::pieces::Syntax;
use crate::set::{Cut, Lane, VersionSet, union_of};
use crate::syntax::ast::Expr;

pub(super) struct Holes {
    /// The set with its holes closed.
    pub filled: VersionSet,
    /// For each lane, ascending: where a hole starts, and the term that makes it.
    terms: [Vec<(Cut, Expr)>; 2],
}

impl Holes {
    /// `None` if there are none, or the dialect has no `!=`.
    pub fn of(set: &VersionSet, language: Language, scope: Scope) -> Option<Self> {
        if !language.has(Syntax::NOT_EQUAL) {
            return None;
        }
        let mut pieces = vec![set.clone()];
        let terms = Lane::BOTH.map(|lane| {
            let gaps = set.lane(lane).complement();
            let gaps = gaps.intervals();
            let holes = gaps.iter().filter_map(|gap| {
                let version = gap.start.version(lane == Lane::Suffixed)?;
                let term =
                    term(&format!("!={}", written(version.0.numbers(), version.0.suffix(), language)), language)?;
                let excluded = scope.of(&ungated(&term, language).complement());
                let fits = excluded.lane(lane).covers(gap) && excluded.is_disjoint(set);
                fits.then(|| pieces.push(excluded)).map(|()| (gap.start.clone(), term))
            });
            holes.collect()
        });
        (pieces.len() > 1).then(|| Self { filled: union_of(pieces), terms })
    }

    /// Adds a `!=` for each hole that lies in the alternative.
    pub fn punch(&self, alternative: &mut Alternative) {
        for (holes, lane) in self.terms.iter().zip(&alternative.set.lanes) {
            for interval in lane.intervals().iter() {
                let [start, end] =
                    [&interval.start, &interval.end].map(|cut| holes.partition_point(|(at, _)| at < cut));
                alternative.bounds.extend(holes[start..end].iter().map(|(_, term)| term.clone()));
            }
        }
    }
}
