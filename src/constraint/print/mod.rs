//! The one printer of sets.
//!
//! It knows no dialect. It proposes terms, lets the parser say which of them the dialect can write
//! and the evaluator what they mean, and covers the set with the alternatives that fit inside it.

mod cover;
mod holes;
mod terms;

use std::fmt;

use crate::dialect::Language;
use crate::dialect::evaluate::set_of;
use crate::set::VersionSet;
use crate::syntax::MAX_LEN;
use crate::syntax::ast::Expr;
use cover::{Alternative, cover};
use holes::Holes;

/// On which versions a spelling must agree with the set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    Everything,
    Releases,
}

/// What the printer is to write, and on which versions that must be right.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub language: Language,
    pub scope: Scope,
}

impl Target {
    /// The part of `set` that counts.
    pub fn part_of(self, set: &VersionSet) -> VersionSet {
        match self.scope {
            Scope::Everything => set.clone(),
            Scope::Releases => set.releases(),
        }
    }
}

/// A text, with the set that it was read back as.
pub(crate) struct Spelling {
    pub text: String,
    pub set: VersionSet,
}

/// `set` in a dialect, if the printer finds a text that reads back as the same set.
pub(crate) fn spell(set: &VersionSet, language: Language, scope: Scope) -> Option<Spelling> {
    let target = Target { language, scope };
    let wanted = target.part_of(set);
    let mut spellings = drafts(&wanted, target).into_iter().filter_map(|text| read_back(text, language));
    spellings.find(|spelling| target.part_of(&spelling.set) == wanted)
}

fn read_back(text: String, language: Language) -> Option<Spelling> {
    let tree = language.parse(&text).ok()?;
    Some(Spelling { set: set_of(&tree, language), text })
}

/// Texts that should denote `set`, the best first.
fn drafts(set: &VersionSet, target: Target) -> Vec<String> {
    if set.is_empty() {
        return ["!*", "<0.0.0", "<0.0.0-0", "=0.0.0-0-0"].map(String::from).into();
    }
    let plain = cover(set, target, false);
    let punched = Holes::of(set, target).and_then(|holes| {
        let mut alternatives = cover(&holes.filled, target, true)?;
        alternatives.iter_mut().for_each(|alternative| holes.punch(alternative));
        Some(alternatives)
    });
    let mut texts: Vec<_> =
        [plain, punched].iter().flatten().map(|alternatives| join(alternatives, set, target.language)).collect();
    texts.sort_by_key(String::len);
    texts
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

/// Writes the native language.
impl fmt::Display for VersionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A text past the parser's limit cannot be read back, but is still worth showing.
        let fits = |text: &String| {
            text.len() > MAX_LEN || read_back(text.clone(), Language::SET_TEXT).is_some_and(|it| it.set == *self)
        };
        f.pad(
            &drafts(self, Target { language: Language::SET_TEXT, scope: Scope::Everything })
                .into_iter()
                .find(fits)
                .ok_or(fmt::Error)?,
        )
    }
}
