//! How to change an alternative so that it admits a pre-release.

use std::fmt;

use crate::constraint::{Constraint, Member};
use crate::diagnostic::{quoted, splice};
use crate::syntax::ast::Expr;
use crate::version::Version;

/// Only the first bounds of an alternative are tried.
const MAX_BOUNDS: usize = 4;
/// A longer constraint is not repeated in the sentence.
const MAX_SHOWN: usize = 70;

/// A new text for an alternative. It prints as a sentence that says what it loses, if anything.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Advice {
    alternative: String,
    /// The constraint with the new alternative in it, if that is short enough to show.
    whole: Option<String>,
    lost: Option<Member>,
}

impl Advice {
    /// The mildest change to `alternative`, a node of `constraint`, that admits `version`.
    pub fn find(constraint: &Constraint, alternative: &Expr, version: &Version) -> Option<Self> {
        let old = constraint.reread(&constraint.as_str()[alternative.span()])?;
        let texts = candidates(&old, version);
        let working: Vec<_> =
            texts.iter().filter_map(|text| old.reread(text)).filter(|it| it.matches(version)).collect();
        let new = working.iter().find(|new| old.set().is_subset(new.set())).or(working.first())?;

        let is_short = constraint.as_str().len() <= MAX_SHOWN;
        Some(Self {
            alternative: new.as_str().to_owned(),
            whole: is_short.then(|| splice(constraint.as_str(), [(alternative.span(), new.as_str())])),
            lost: old.relate(new).only_a().cloned(),
        })
    }

    pub fn alternative(&self) -> &str {
        &self.alternative
    }
}

/// The text with a `-0` on one bound, with the version as another alternative, and with a bound
/// moved to the version.
fn candidates(old: &Constraint, version: &Version) -> Vec<String> {
    let (text, tree) = (old.as_str(), old.ast());
    let bounds: Vec<_> = tree.clauses().iter().flat_map(Expr::patterns).take(MAX_BOUNDS).collect();
    let release = version.release();
    let named = format!("{release}-{}", version.suffix().unwrap_or_default());

    let marked = bounds.iter().map(|bound| {
        let unsuffixed = bound.as_str().split(['-', '+']).next().unwrap_or_default();
        splice(text, [(bound.span(), &*format!("{unsuffixed}-0"))])
    });
    let added = [format!("{text} || {named}"), format!("{text} || ={named}")];
    let moved = bounds.iter().map(|bound| splice(text, [(bound.span(), &*format!("{release}-0"))]));
    marked.chain(added).chain(moved).collect()
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.whole {
            Some(whole) => write!(f, "`{}` admits it", quoted(whole))?,
            None => write!(f, "`{}` in its place admits it", quoted(&self.alternative))?,
        }
        self.lost.as_ref().map_or(Ok(()), |lost| write!(f, ", but no longer {}", quoted(&lost.to_string())))
    }
}
