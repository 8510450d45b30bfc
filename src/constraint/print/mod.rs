//! The one printer of sets.
//!
//! It knows no dialect. It proposes texts, and lets the parser say which of them the dialect can write
//! and the evaluator what they mean. Whatever it returns, it has read back as the same set.

mod cover;
mod display;
mod holes;
mod marks;
mod terms;

use super::written::Written;
use crate::dialect::evaluate::set_of;
use crate::dialect::{Description, Language};
use crate::set::VersionSet;
use crate::syntax::Notation;
use crate::syntax::ast::Expr;
use crate::version::{Cut, Forms, Lane, Scheme, Side};
use cover::{Alternative, cover};
use holes::Holes;

/// One of these is the empty set in any dialect that can write it.
const NOTHING: [&str; 8] = ["!*", "<0.0.0", "<0.0.0-0", "=0.0.0-0-0", ">> 0, << 0", "> 0, < 0", "(0,0)", "vers:none/*"];

/// On which versions a spelling must agree with the set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    Everything,
    /// Those that are numbers alone.
    Releases,
}

/// What the printer is to write, and on which versions that must be right.
#[derive(Clone, Copy)]
pub(crate) struct Target<'a> {
    pub language: Language,
    pub scope: Scope,
    pub written: &'a Written,
}

/// A text, with the set that it was read back as.
pub(crate) struct Spelling {
    pub text: String,
    pub set: VersionSet,
}

impl Target<'_> {
    /// `set` in the dialect, if the printer finds a text for it.
    pub fn spell(self, set: &VersionSet) -> Option<Spelling> {
        let wanted = self.wanted(set)?;
        let mut spellings = self.drafts(&wanted).into_iter().filter_map(|text| self.read_back(text));
        spellings.find(|spelling| self.part_of(&spelling.set) == wanted)
    }

    /// What a spelling of `set` must denote; `None` if the dialect is of another scheme.
    ///
    /// Versions that the dialect cannot write do not count, so a bound at a fourth number may move.
    pub fn wanted(self, set: &VersionSet) -> Option<VersionSet> {
        let Description { scheme, grammar, .. } = *self.language.description;
        let mut wanted = match set.scheme() {
            _ if grammar.notation == Notation::Vers => set.clone(),
            Some(own) if own != scheme && !set.is_empty() => return None,
            _ => VersionSet::all(scheme).intersection(set).with_refs(set.refs()),
        };
        if wanted.scheme().is_some_and(Scheme::has_interleaved_lanes) && !grammar.patterns.has(Forms::FOUR_PARTS) {
            for lane in Lane::BOTH {
                *wanted.lane_mut(lane) = wanted.lane(lane).moved(Cut::without_revision);
            }
        }
        Some(self.part_of(&wanted))
    }

    /// The part of `set` that counts.
    pub fn part_of(self, set: &VersionSet) -> VersionSet {
        match (self.scope, set.scheme().unwrap_or_default()) {
            (Scope::Everything, _) => set.clone(),
            (Scope::Releases, scheme) if scheme.has_interleaved_lanes() => set.releases(),
            (Scope::Releases, scheme) => {
                VersionSet::in_lane(scheme, Lane::Plain, set.plain().moved(|cut| beside_release(cut, scheme)))
            }
        }
    }

    fn read_back(self, text: String) -> Option<Spelling> {
        let tree = self.language.parse(&text).ok()?;
        Some(Spelling { set: set_of(&tree, self.language), text })
    }

    /// Texts that should denote `set`, the best first.
    fn drafts(self, set: &VersionSet) -> Vec<String> {
        match self.language.grammar().notation {
            _ if set.is_empty() => NOTHING.map(String::from).into(),
            Notation::Operators => self.covers(set),
            Notation::Brackets => marks::brackets(set, self).into_iter().collect(),
            Notation::Vers => marks::vers(set, self).into_iter().collect(),
        }
    }

    fn covers(self, set: &VersionSet) -> Vec<String> {
        let plain = cover(set, self, false);
        let punched = Holes::of(set, self).and_then(|holes| {
            let mut alternatives = cover(&holes.filled, self, true)?;
            alternatives.iter_mut().for_each(|alternative| holes.punch(alternative));
            Some(alternatives)
        });
        let mut texts: Vec<_> = [plain, punched].iter().flatten().map(|it| join(it, set, self.language)).collect();
        texts.sort_by_key(String::len);
        texts
    }
}

/// The cut that has the same releases below it, and lies right beside one.
fn beside_release(cut: &Cut, scheme: Scheme) -> Cut {
    let Some(release) = scheme.rules().place(cut, Lane::Plain).map(|place| place.version.release()) else {
        return cut.clone();
    };
    let below = release.cut(Side::Below);
    if *cut > below {
        release.cut(Side::Above)
    } else if scheme.version("0") == Some(release) {
        Cut::START
    } else {
        below
    }
}

fn join(alternatives: &[Alternative], set: &VersionSet, language: Language) -> String {
    let and = language.grammar().and.map_or(" ", |and| and.padded());
    let texts = alternatives.iter().map(|one| one.clauses().map(Expr::to_string).collect::<Vec<_>>().join(and));
    // Several alternatives share one `stable`.
    let (stable, mut texts): (Vec<_>, Vec<_>) = texts.partition(|text| text.ends_with(" stable"));
    if stable.len() > 1 {
        let bounds: Vec<_> = stable.iter().map(|text| text.trim_end_matches(" stable")).collect();
        texts.insert(0, format!("({}) stable", bounds.join(" || ")));
    } else {
        texts.splice(..0, stable);
    }
    texts.extend(set.refs().map(|name| format!("@{name}")));
    texts.join(" || ")
}
