//! The same set in other words: shorter ones, or another dialect's.

use std::fmt;

use crate::constraint::Constraint;
use crate::constraint::member::{Member, witness};
use crate::constraint::print::{Scope, Spelling, Target, spell};
use crate::constraint::prune::pruned;
use crate::diagnostic::quoted;
use crate::dialect::{Dialect, Language, Options};
use crate::set::{Cuts, VersionSet};
use crate::syntax::Syntax;
use crate::syntax::ast::Expr;
use crate::version::{Cut, Lane, Scheme};

/// Rewriting constraints. Each result is parsed again and compared by its set before it is returned.
impl Constraint {
    /// The same set in the same dialect, short and idiomatic. It simplifies to itself.
    ///
    /// ```
    /// let constraint: verset::Constraint = ">=1.2.3 <2.0.0-0".parse()?;
    /// assert_eq!(constraint.simplify().as_str(), "^1.2.3");
    /// # Ok::<(), verset::Error>(())
    /// ```
    #[must_use]
    pub fn simplify(&self) -> Self {
        let (tidied, printed) = (self.pruned(), self.printed(self.dialect(), self.options(), Scope::Everything));
        // `<1.2.4` is no gain over `<=1.2.3`, so the `=` of an operator does not count.
        let weight = |it: &Self| it.as_str().bytes().filter(|&byte| byte != b'=').count();
        let beats = |a: &Self, b: &Self| a.as_str().len() < b.as_str().len() && weight(a) < weight(b);
        match (tidied, printed) {
            (Some(tidied), Some(printed)) if beats(&printed, &tidied) || tidied.has_empty_part() => printed,
            (Some(best), _) | (None, Some(best)) => best,
            (None, None) => self.clone(),
        }
    }

    /// Without its redundant parts, and evenly spaced.
    fn pruned(&self) -> Option<Self> {
        self.reread(&pruned(self.ast(), self.set(), self.language()).to_string())
            .filter(|result| result.set() == self.set())
    }

    fn printed(&self, to: Dialect, options: Options, scope: Scope) -> Option<Self> {
        let printed = Self::spelled(spell(self.set(), Language::new(to, options), scope)?, to, options);
        Some(printed.pruned().unwrap_or(printed))
    }

    fn has_empty_part(&self) -> bool {
        self.ast().alternatives().iter().any(Expr::is_empty)
    }

    /// Exactly the same set in another dialect, read without options. In its own dialect the
    /// constraint keeps its options, and is simplified.
    ///
    /// # Errors
    /// If the printer finds no text there for this set.
    ///
    /// ```
    /// use verset::Dialect;
    ///
    /// assert_eq!(Dialect::Cargo.parse("1.2")?.convert(Dialect::Npm)?.as_str(), "^1.2.0");
    /// let error = Dialect::Npm.parse("^1 || ^3")?.convert(Dialect::Cargo).unwrap_err();
    /// assert_eq!(error.witness().to_string(), "2.0.0");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn convert(&self, to: Dialect) -> Result<Self, ConvertError> {
        self.converted(to, Scope::Everything).ok_or_else(|| self.failure(to, Scope::Everything))
    }

    /// A constraint in another dialect that admits the same releases: the exact one if there is
    /// one. [`relate`](Self::relate) tells where else they differ.
    ///
    /// # Errors
    /// If the printer finds no text there for these releases.
    pub fn convert_releases(&self, to: Dialect) -> Result<Self, ConvertError> {
        let exact = self.converted(to, Scope::Everything);
        exact.or_else(|| self.converted(to, Scope::Releases)).ok_or_else(|| self.failure(to, Scope::Releases))
    }

    fn converted(&self, to: Dialect, scope: Scope) -> Option<Self> {
        if to == self.dialect() { Some(self.simplify()) } else { self.printed(to, Options::new(), scope) }
    }

    /// Gives up one thing after another until the dialect can say what is left.
    fn failure(&self, to: Dialect, scope: Scope) -> ConvertError {
        let language = Language::new(to, Options::new());
        let target = Target { language, scope };
        let set = target.part_of(self.set());
        let releases = |cuts: Cuts| VersionSet::in_lane(Scheme::SemVer, Lane::Plain, cuts);
        let whole = |cut: &Cut| cut.numbers().filter(|it| it.revision.is_some()).map_or(cut.clone(), |it| it.past(3));
        let intervals = set.plain().intervals();
        let rounded = intervals.iter().map(|one| whole(&one.start)..whole(&one.end)).filter(|one| !one.is_empty());
        let rounded: Vec<_> = rounded.collect();
        let start = rounded.first().map_or(Cut::START, |first| first.start.clone());
        let end = rounded.last().map_or(Cut::END, |last| last.end.clone());
        let gaps = if language.has(Syntax::OR) { Obstacle::Length } else { Obstacle::Gaps };
        let concessions = [
            (Obstacle::Refs, set.clone().with_refs([]), scope),
            (Obstacle::Suffixes, set.releases(), Scope::Releases),
            (Obstacle::Revisions, releases(Cuts::covering(rounded)), Scope::Releases),
            (gaps, releases(Cuts::between(start.clone(), end)), Scope::Releases),
            (Obstacle::Bounds, releases(Cuts::between(start, Cut::END)), Scope::Releases),
        ];
        let found =
            concessions.into_iter().find_map(|(obstacle, set, scope)| Some((obstacle, spell(&set, language, scope)?)));
        let (obstacle, nearest) =
            found.map_or((Obstacle::Bounds, None), |(obstacle, nearest)| (obstacle, Some(nearest)));
        let near = nearest.as_ref().map_or(VersionSet::empty(), |Spelling { set, .. }| target.part_of(set));
        let wrong = set.difference(&near).union(&near.difference(&set));
        let witness = witness(&wrong, self.dialect()).unwrap_or(Member::Ref(String::new()));
        let admitted = matches!(&witness, Member::Version(version) if near.contains(version));
        let nearest = nearest.map(|nearest| Self::spelled(nearest, to, Options::new()));
        ConvertError(Box::new(Failure { to, obstacle, nearest, witness, admitted }))
    }
}

/// A set that a dialect cannot say, with a version that its nearest spelling would get wrong.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, miette::Diagnostic)]
#[diagnostic(code(verset::no_exact_form), help("{}", self.0.proof()))]
pub struct ConvertError(Box<Failure>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Failure {
    to: Dialect,
    obstacle: Obstacle,
    nearest: Option<Constraint>,
    witness: Member,
    admitted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Obstacle {
    Refs,
    Suffixes,
    Revisions,
    Gaps,
    Length,
    Bounds,
}

impl ConvertError {
    /// The nearest constraint that the dialect can write.
    pub fn nearest(&self) -> Option<&Constraint> {
        self.0.nearest.as_ref()
    }

    /// A version or a ref on which the nearest constraint and the original disagree.
    pub fn witness(&self) -> &Member {
        &self.0.witness
    }
}

impl Failure {
    fn proof(&self) -> String {
        let nearest = self.nearest.as_ref().map_or("", Constraint::as_str);
        let verb = if self.admitted { "admits" } else { "refuses" };
        format!("the nearest is `{}`, which wrongly {verb} {}", quoted(nearest), quoted(&self.witness.to_string()))
    }
}

impl fmt::Display for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self.0.obstacle {
            Obstacle::Refs => "cannot name these refs here",
            Obstacle::Suffixes => "can admit the same releases, but not with the same suffixed versions",
            Obstacle::Revisions => "has no terms for these four-part bounds",
            Obstacle::Gaps => "has no `||`, and the set has a gap",
            Obstacle::Length => "would need more than the limit of 1 MiB",
            Obstacle::Bounds => "has no comparator with these bounds",
        };
        write!(f, "no exact {} form: {} {reason}", self.0.to, self.0.to.description().grammar.tool)
    }
}
