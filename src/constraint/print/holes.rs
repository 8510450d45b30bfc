//! Single versions missing from a set, which `!=` says more briefly than two alternatives.

use super::Target;
use super::cover::{Alternative, parsed};
use super::terms::terms_for;
use crate::dialect::evaluate::ungated;
use crate::set::{VersionSet, union_of};
use crate::syntax::Syntax;
use crate::syntax::ast::Expr;
use crate::version::{Cut, Lane};

pub(super) struct Holes {
    /// The set with its holes closed.
    pub filled: VersionSet,
    /// For each lane, ascending: where a hole starts, and the term that makes it.
    terms: [Vec<(Cut, Expr)>; 2],
}

impl Holes {
    /// `None` if there are none, or the dialect has no `!=`.
    pub fn of(set: &VersionSet, target: Target<'_>) -> Option<Self> {
        let language = target.language;
        if !language.has(Syntax::NOT_EQUAL) {
            return None;
        }
        let (proposals, gaps) = (terms_for(set, target), set.complement());
        let (mut pieces, mut terms) = (vec![set.clone()], [Vec::new(), Vec::new()]);
        for lane in Lane::BOTH {
            for gap in gaps.lane(lane).intervals().iter() {
                let texts: Vec<_> = proposals.operands(&gap.start, lane).iter().map(|it| format!("!={it}")).collect();
                let fitting = parsed(&texts, language).into_iter().find_map(|term| {
                    let excluded = target.part_of(&ungated(&term, language).complement());
                    (excluded.lane(lane).covers(gap) && excluded.is_disjoint(set)).then_some((term, excluded))
                });
                if let Some((term, excluded)) = fitting {
                    terms[lane as usize].push((gap.start.clone(), term));
                    pieces.push(excluded);
                }
            }
        }
        (pieces.len() > 1).then(|| Self { filled: union_of(pieces), terms })
    }

    /// Adds a `!=` for each hole that lies in the alternative.
    pub fn punch(&self, alternative: &mut Alternative) {
        for (holes, lane) in self.terms.iter().zip(alternative.set.lanes()) {
            for interval in lane.intervals().iter() {
                let [start, end] =
                    [&interval.start, &interval.end].map(|cut| holes.partition_point(|(at, _)| at < cut));
                alternative.bounds.extend(holes[start..end].iter().map(|(_, term)| term.clone()));
            }
        }
    }
}
