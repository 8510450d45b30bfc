//! What a tool chooses among the versions that match. That is a step after the set, and no part of it.

use crate::syntax::ast::{Expr, Pattern};
use crate::version::Version;

/// How much a tool wants a version.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Rank {
    /// Any version of a higher tier goes before all of a lower one.
    pub tier: u8,
    /// Whether within this tier the lowest version wins, and not the highest.
    pub is_lowest_best: bool,
}

impl Rank {
    /// The highest wins, and a `preferred` one before all others.
    pub fn highest(preferred: bool) -> Self {
        Self { tier: preferred.into(), is_lowest_best: false }
    }
}

/// The rank of each member of one constraint; `None` for one that the tool never takes.
pub(crate) type Ranking = Box<dyn Fn(&Version) -> Option<Rank>>;

#[derive(Clone, Copy)]
pub(crate) struct Picking {
    /// The ranking under a constraint, given its tree and its text.
    pub ranking: fn(&Expr, &str) -> Ranking,
    /// What a tree says beside its set, in any fixed form. A rewritten constraint must say the same.
    pub extras: fn(&Expr) -> Vec<String>,
    /// The rule in a sentence, where it may surprise.
    pub words: Option<&'static str>,
}

impl Picking {
    pub const HIGHEST: Self =
        Self { ranking: |_, _| Box::new(|_| Some(Rank::highest(true))), extras: |_| Vec::new(), words: None };
}

/// A pre-release comes after all releases, unless the constraint `names_prerelease`.
pub(super) fn releases_first(names_prerelease: bool) -> Ranking {
    Box::new(move |version| Some(Rank::highest(names_prerelease || !version.is_prerelease())))
}

pub(super) const RELEASES_FIRST: &str =
    "the highest. It takes a pre-release only if the constraint names one, or if no release matches.";

/// The extra of a constraint that opens the choice to pre-releases.
pub(super) fn prerelease_extra(names_prerelease: bool) -> Vec<String> {
    names_prerelease.then(|| "pre-releases".to_owned()).into_iter().collect()
}

pub(super) fn is_prerelease(pattern: &Pattern) -> bool {
    !pattern.has_wildcard() && pattern.literal.rules().is_prerelease(&pattern.literal)
}
