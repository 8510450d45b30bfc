//! The same set in other words: shorter ones, or another dialect's.

use std::fmt;

use super::Constraint;
use super::member::{Member, witness};
use super::print::{Scope, Target};
use super::prune::pruned;
use super::written::Written;
use crate::diagnostic::quoted;
use crate::dialect::{Dialect, Language, Options};
use crate::set::{Cuts, VersionSet};
use crate::syntax::ast::Expr;
use crate::syntax::{Notation, Syntax};
use crate::version::{Cut, Lane, Scheme};

/// Rewriting constraints. Each result is parsed again and compared by its set before it is returned.
impl Constraint {
    /// The same set in the same dialect, short and idiomatic. It simplifies to itself.
    ///
    /// It keeps what a set cannot hold but the tool heeds, such as Composer's flags and NuGet's floats.
    ///
    /// ```
    /// let constraint: verset::Constraint = ">=1.2.3 <2.0.0-0".parse()?;
    /// assert_eq!(constraint.simplify().as_str(), "^1.2.3");
    /// # Ok::<(), verset::Error>(())
    /// ```
    #[must_use]
    pub fn simplify(&self) -> Self {
        let (tidied, printed) = (self.pruned(), self.printed(self.dialect(), self.options(), Scope::Everything));
        let printed = printed.filter(|printed| printed.extras() == self.extras());
        let must_be_canonical = self.language().grammar().notation == Notation::Vers;
        // `<1.2.4` is no gain over `<=1.2.3`, so the `=` of an operator does not count.
        let weight = |it: &Self| it.as_str().bytes().filter(|&byte| byte != b'=').count();
        let beats = |a: &Self, b: &Self| a.as_str().len() < b.as_str().len() && weight(a) < weight(b);
        match (tidied, printed) {
            (Some(tidied), Some(printed))
                if beats(&printed, &tidied) || tidied.has_empty_part() || must_be_canonical =>
            {
                printed
            }
            (Some(best), _) | (None, Some(best)) => best,
            (None, None) => self.clone(),
        }
    }

    /// Without its redundant parts, and evenly spaced.
    fn pruned(&self) -> Option<Self> {
        self.reread(&pruned(self.ast(), self.set(), self.language()).to_string())
            .filter(|result| result.set() == self.set() && result.extras() == self.extras())
    }

    fn printed(&self, to: Dialect, options: Options, scope: Scope) -> Option<Self> {
        self.source().printed(to, options, scope)
    }

    fn source(&self) -> Source<'_> {
        Source { set: self.set(), dialect: self.dialect(), written: self.written() }
    }

    fn extras(&self) -> Vec<String> {
        self.language().extras(&self.ast())
    }

    fn has_empty_part(&self) -> bool {
        self.ast().alternatives().iter().any(Expr::is_empty)
    }

    /// Exactly the same set in another dialect, read without options. In its own dialect the
    /// constraint keeps its options, and is simplified.
    ///
    /// Versions that the dialect cannot write do not count: npm's `>=1.2.4` is native `>=1.2.3.4 stable`.
    ///
    /// # Errors
    /// If the dialect is of another scheme, or the printer finds no text there for this set.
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
        self.converted(to, Scope::Everything).ok_or_else(|| self.source().failure(to, Scope::Everything))
    }

    /// A constraint in another dialect that admits the same releases, which are the versions of
    /// numbers alone: the exact one if there is one. [`relate`](Self::relate) tells where else they differ.
    ///
    /// # Errors
    /// If the printer finds no text there for these releases.
    pub fn convert_releases(&self, to: Dialect) -> Result<Self, ConvertError> {
        let exact = self.converted(to, Scope::Everything);
        exact.or_else(|| self.converted(to, Scope::Releases)).ok_or_else(|| self.source().failure(to, Scope::Releases))
    }

    fn converted(&self, to: Dialect, scope: Scope) -> Option<Self> {
        if to == self.dialect() { Some(self.simplify()) } else { self.printed(to, Options::new(), scope) }
    }
}

/// Writing sets.
impl Dialect {
    /// A constraint in this dialect that admits exactly `set`, as far as it can write the versions.
    ///
    /// # Errors
    /// As [`Constraint::convert`].
    ///
    /// ```
    /// use verset::{Dialect, Version};
    ///
    /// let affected = Dialect::Npm.between(Version::new(1, 2, 0)..Version::new(1, 4, 2));
    /// let safe = Dialect::Npm.parse("^1")?.set().difference(&affected);
    /// assert_eq!(Dialect::Npm.spell(&safe)?.as_str(), ">=1 <1.2 || ^1.4.2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn spell(self, set: &VersionSet) -> Result<Constraint, ConvertError> {
        self.spell_in_scope(set, Scope::Everything)
    }

    /// A constraint in this dialect that admits the same releases as `set`: the exact one if there is one.
    ///
    /// # Errors
    /// As [`Constraint::convert_releases`].
    pub fn spell_releases(self, set: &VersionSet) -> Result<Constraint, ConvertError> {
        self.spell(set).or_else(|_| self.spell_in_scope(set, Scope::Releases))
    }

    fn spell_in_scope(self, set: &VersionSet, scope: Scope) -> Result<Constraint, ConvertError> {
        let source = Source { set, dialect: set.scheme().unwrap_or_default().dialect(), written: Written::default() };
        source.printed(self, Options::new(), scope).ok_or_else(|| source.failure(self, scope))
    }
}

/// A set to write, with what is known of how its versions were spelled.
struct Source<'a> {
    set: &'a VersionSet,
    dialect: Dialect,
    written: Written,
}

impl Source<'_> {
    fn printed(&self, to: Dialect, options: Options, scope: Scope) -> Option<Constraint> {
        let target = Target { language: Language::new(to, options), scope, written: &self.written };
        let printed = Constraint::spelled(target.spell(self.set)?, to, options);
        Some(printed.pruned().unwrap_or(printed))
    }

    fn failure(&self, to: Dialect, scope: Scope) -> ConvertError {
        let target = Target { language: Language::new(to, Options::new()), scope, written: &self.written };
        let (set, (obstacle, nearest)) = match target.wanted(self.set) {
            Some(set) => (set.clone(), nearest(&set, target, to)),
            None => (self.set.clone(), (Obstacle::Scheme(self.set.scheme().unwrap_or_default()), None)),
        };
        let near = nearest.as_ref().map_or(VersionSet::empty(), |nearest| target.part_of(nearest.set()));
        let wrong = set.difference(&near).union(&near.difference(&set));
        let witness = witness(&wrong, self.dialect, &self.written).unwrap_or(Member::Ref(String::new()));
        let admitted = matches!(&witness, Member::Version(version) if near.contains(version));
        ConvertError(Box::new(Failure { to, obstacle, nearest, witness, admitted }))
    }
}

/// Gives up one thing after another until the dialect can say what is left.
fn nearest(set: &VersionSet, target: Target<'_>, to: Dialect) -> (Obstacle, Option<Constraint>) {
    let scheme = set.scheme().unwrap_or_default();
    let plain = |cuts: Cuts| VersionSet::in_lane(scheme, Lane::Plain, cuts);
    let whole =
        if scheme.has_interleaved_lanes() { set.plain().moved(Cut::without_revision) } else { set.plain().clone() };
    let start = whole.intervals().first().map_or(Cut::START, |first| first.start.clone());
    let end = whole.intervals().last().map_or(Cut::END, |last| last.end.clone());
    let has_union = target.language.has(Syntax::OR) || target.language.has(Syntax::UNION);
    let gaps = match whole.len() {
        0 => Obstacle::Nothing,
        _ if has_union => Obstacle::Length,
        _ => Obstacle::Gaps,
    };
    // On one line, the bounds can stay where they were written.
    let hull_scope = if scheme.has_interleaved_lanes() { Scope::Releases } else { target.scope };
    let concessions = [
        (Obstacle::Refs, set.clone().with_refs([]), target.scope),
        (Obstacle::Suffixes, set.releases(), Scope::Releases),
        (Obstacle::Revisions, plain(whole), Scope::Releases),
        (gaps, plain(Cuts::between(start.clone(), end.clone())), hull_scope),
        (gaps, plain(Cuts::between(start.clone(), end)), Scope::Releases),
        (Obstacle::Bounds, plain(Cuts::between(start, Cut::END)), Scope::Releases),
    ];
    for (obstacle, set, scope) in concessions {
        if let Some(spelling) = (Target { scope, ..target }).spell(&set) {
            return (obstacle, Some(Constraint::spelled(spelling, to, Options::new())));
        }
    }
    (Obstacle::Bounds, None)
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
    /// The set is of this scheme, and the dialect of another.
    Scheme(Scheme),
    Nothing,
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
        if let Obstacle::Scheme(scheme) = self.obstacle {
            return format!("a set of {scheme} versions converts to the dialects of that scheme, and to `vers`");
        }
        let nearest = self.nearest.as_ref().map_or("", Constraint::as_str);
        let verb = if self.admitted { "admits" } else { "refuses" };
        format!("the nearest is `{}`, which wrongly {verb} {}", quoted(nearest), quoted(&self.witness.to_string()))
    }
}

impl fmt::Display for ConvertError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self.0.obstacle {
            Obstacle::Scheme(scheme) => &format!("has another scheme of versions than {scheme}"),
            Obstacle::Nothing => "cannot write a range with no version in it",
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
