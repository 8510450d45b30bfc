//! Why a version does not match.

use std::fmt;
use std::ops::Range;

use crate::constraint::Constraint;
use crate::constraint::advice::Advice;
use crate::constraint::written::Written;
use crate::diagnostic::quoted;
use crate::dialect::evaluate::{absorbs_others, set_of, ungated};
use crate::dialect::{Gate, Op};
use crate::set::VersionSet;
use crate::syntax::ast::{Expr, ExprKind};
use crate::version::{Cut, Lane, Order, Side, Version};

/// Why one alternative of a constraint refuses a version. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    kind: RefusalKind,
    span: Range<usize>,
    words: String,
    advice: Option<Advice>,
}

/// The kind of a [`Refusal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RefusalKind {
    /// The version lies below all that the clause admits.
    Below,
    /// It lies above all that the clause admits.
    Above,
    /// The clause excludes it, as `!=` and `!` do, or admits no numbered version.
    Excluded,
    /// It is a pre-release, which `stable` or the dialect's gate keeps out.
    Prerelease,
    /// It has another stability level than the clause.
    DifferentLevel,
}

impl Refusal {
    /// The kind of reason.
    pub fn kind(&self) -> RefusalKind {
        self.kind
    }

    /// The bytes of the constraint that hold the refusing clause.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// For a version that only its suffix keeps out: the alternative, changed so that it admits it.
    /// It keeps every version of the alternative if the dialect can say that. Where it cannot, the
    /// sentence names a version that is lost.
    pub fn admitted_by(&self) -> Option<&str> {
        self.advice.as_ref().map(Advice::alternative)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.words)?;
        self.advice.as_ref().map_or(Ok(()), |advice| write!(f, "; {advice}"))
    }
}

/// Explaining a refusal.
impl Constraint {
    /// Why `version` does not match: one refusal for each alternative, and none if it matches.
    ///
    /// ```
    /// use verset::{Dialect, RefusalKind};
    ///
    /// let (constraint, cluster) = (Dialect::Helm.parse(">=1.25.0")?, "v1.29.4-eks-036c24b".parse()?);
    /// let refusal = constraint.refusals(&cluster).next().unwrap();
    /// assert_eq!(refusal.kind(), RefusalKind::Prerelease);
    /// assert_eq!(refusal.admitted_by(), Some(">=1.25.0-0"));
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn refusals(&self, version: &Version) -> impl Iterator<Item = Refusal> {
        let tree = (!self.matches(version)).then(|| self.ast());
        let adopted = tree.as_ref().and_then(|_| self.version_dialect().adopt(version));
        let is_star = |alternative: &Expr| absorbs_others(alternative.clauses().iter(), self.language());
        let is_absorbed = tree.iter().map(Expr::alternatives).any(|all| all.len() > 1 && all.iter().any(is_star));
        (0..).map_while(move |index| {
            let alternative = tree.as_ref()?.alternatives().get(index)?;
            Some(match &adopted {
                Some(version) => self.refusal(alternative, version, is_absorbed),
                None => self.foreign(alternative),
            })
        })
    }

    fn foreign(&self, alternative: &Expr) -> Refusal {
        let words = format!("it is no version of the {} dialect", self.version_dialect());
        Refusal { kind: RefusalKind::Excluded, span: alternative.span(), words, advice: None }
    }

    /// With `is_absorbed`, no change to this alternative alone would let a pre-release in.
    fn refusal(&self, alternative: &Expr, version: &Version, is_absorbed: bool) -> Refusal {
        let culprit = self.culprit(alternative, version);
        let kind = culprit.map_or(RefusalKind::Prerelease, |clause| self.kind(clause, version));
        let span = culprit.unwrap_or(alternative).span();
        let (clause, tool) = (quoted(&self.as_str()[span.clone()]), self.language().grammar().tool);
        let is_prerelease = "its suffix makes it a pre-release";
        let is_bitnami_revision = self.language().description.order == Order::Revisions;
        let is_branch = self.language().description.order == Order::Branches && version.0.lane() != Lane::Plain;
        let it_is = match version.is_prerelease() && !is_bitnami_revision {
            true if is_branch => "it is a named branch, and",
            true => "it is a pre-release, and",
            false => "it is",
        };
        // A bound that the version lies beyond is no matter of the suffix.
        let fits = culprit.is_none() || set_of(alternative, self.language()).contains(&version.release());
        let has_prerelease = version.scheme().has_interleaved_lanes()
            && version.is_prerelease()
            && self.language().description.order == Order::Natural;
        let advice =
            if has_prerelease && fits && !is_absorbed { Advice::find(self, alternative, version) } else { None };
        let words = match (kind, culprit, self.language().gate()) {
            (RefusalKind::Below, ..) if advice.is_some() => {
                format!("{is_prerelease}, and so too low for `{clause}`")
            }
            (RefusalKind::Below, ..) => match culprit.and_then(|clause| self.passed_relatives(clause, version)) {
                Some(relatives) => format!("it is too low for `{clause}`, which starts above {relatives}"),
                None => format!("{it_is} too low for `{clause}`"),
            },
            (RefusalKind::Above, ..) => format!("{it_is} too high for `{clause}`"),
            (RefusalKind::Excluded, ..) => format!("{it_is} excluded by `{clause}`"),
            (RefusalKind::DifferentLevel, ..) if version.is_suffixed() => {
                format!("it is a pre-release with a different stability level than `{clause}`")
            }
            (RefusalKind::DifferentLevel, ..) => format!("it has a different stability level than `{clause}`"),
            (_, Some(_), _) if !version.scheme().has_interleaved_lanes() => {
                format!("`{clause}` also keeps out the pre-releases of {}", version.release())
            }
            (_, Some(_), _) => format!("{is_prerelease}, which `{clause}` keeps out"),
            _ if set_of(alternative, self.language()).contains(version) => {
                format!("{is_prerelease}, and {tool} ignores `{clause}` because another alternative is `*`")
            }
            (_, _, Gate::AnySuffix) => {
                format!("{is_prerelease}, which {tool} keeps out because nothing in `{clause}` has a suffix")
            }
            _ => format!(
                "{is_prerelease}, which {tool} keeps out because `{clause}` names no pre-release of {}",
                version.release()
            ),
        };
        Refusal { kind, span, words, advice }
    }

    /// For a version above a clause's operand that is still too low: the relatives that `>` passes over.
    fn passed_relatives(&self, clause: &Expr, version: &Version) -> Option<String> {
        let set = Some(ungated(clause, self.language())).filter(|_| !version.scheme().has_interleaved_lanes())?;
        let start = set.plain().first_from(&Cut::START)?.start;
        let place = Written::of(clause, "").places(version.scheme(), &start, Lane::Plain).into_iter().next()?;
        let relatives = place.side.relatives().filter(|_| place.side > Side::Above && *version > place.version)?;
        Some(format!("{} and {relatives}", place.version))
    }

    /// The first clause that does not admit the version, looked for inside groups too.
    fn culprit<'a>(&self, alternative: &'a Expr, version: &Version) -> Option<&'a Expr> {
        if let ExprKind::Vers(range) = alternative.kind() {
            return Some(self.nearest_item(&range.items, version).unwrap_or(alternative));
        }
        let clause = alternative.clauses().iter().find(|clause| !ungated(clause, self.language()).contains(version))?;
        match clause.kind() {
            ExprKind::Group(inner) if inner.alternatives().len() == 1 => self.culprit(inner, version),
            _ => Some(clause),
        }
    }

    /// The item of a `vers` range that keeps the version out: the last that it is not below, or else the first.
    fn nearest_item<'a>(&self, items: &'a [Expr], version: &Version) -> Option<&'a Expr> {
        let refusing = items.iter().filter(|item| !ungated(item, self.language()).contains(version));
        let is_below = |item: &&Expr| self.kind(item, version) == RefusalKind::Below;
        refusing.clone().rfind(|item| !is_below(item)).or_else(|| refusing.clone().next())
    }

    fn kind(&self, clause: &Expr, version: &Version) -> RefusalKind {
        let (order, set) = (self.language().description.order, ungated(clause, self.language()));
        let comparator = clause.as_comparator();
        if matches!(clause.kind(), ExprKind::Not(_))
            || comparator.is_some_and(|it| Op::from(it.operator) == Op::NotEqual)
        {
            return RefusalKind::Excluded;
        }
        let level = comparator.and_then(|it| it.pattern.suffix()?.split('.').next());
        if order == Order::Levels && comparator.is_some() && level != version.level().map(|it| it.as_str()) {
            return RefusalKind::DifferentLevel;
        }
        if !version.scheme().has_interleaved_lanes() {
            let is_less = comparator.is_some_and(|it| Op::from(it.operator) == Op::Less);
            return kind_on_one_line(&set, version, is_less);
        }
        let (mut below, mut above) = (false, false);
        for interval in set.intervals() {
            below |= order.total(interval.start(), version).is_lt();
            // In the other lane, an interval has a member above the version if it has the one next to it.
            let suffix = if interval.start().is_suffixed() { "0" } else { "" };
            let next = version.0.numbers().next(3).unwrap_or_default().version(suffix);
            above |= order.total(interval.start(), version).is_gt() || set.contains(&next) && next > *version;
        }
        let release_passes = version.is_suffixed() && order != Order::Revisions && set.contains(&version.release());
        match (below, above) {
            (true, _) if release_passes => RefusalKind::Prerelease,
            (false, true) => RefusalKind::Below,
            (true, false) => RefusalKind::Above,
            _ => RefusalKind::Excluded,
        }
    }
}

/// `is_less` tells whether `set` is that of a `<`.
fn kind_on_one_line(set: &VersionSet, version: &Version, is_less: bool) -> RefusalKind {
    let intervals = set.plain().intervals();
    match (intervals.first(), intervals.last(), version.0.lane()) {
        (Some(first), _, Lane::Plain) if !first.start.is_below(&version.0) => RefusalKind::Below,
        (_, Some(last), Lane::Plain) if last.end.is_below(&version.0) => {
            // `<2` may end below the pre-releases of 2, which sort below 2 itself.
            let release = version.release();
            let is_before_end = *version < release && last.end == release.cut(Side::BelowPrereleases);
            if is_less && is_before_end { RefusalKind::Prerelease } else { RefusalKind::Above }
        }
        _ => RefusalKind::Excluded,
    }
}
