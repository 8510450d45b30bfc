//! The lowest release that a range admits, and how to raise it.

use verset::ast::ExprKind;
use verset::{Constraint, Strategy, Version, VersionSet};

/// The lowest release in a set. In a dense order, the next patch stands for "just above".
pub fn lowest_release(set: &VersionSet) -> Option<Version> {
    candidates(set).filter(|version| !version.is_prerelease()).min()
}

/// The same, but a pre-release will do.
pub fn lowest_version(set: &VersionSet) -> Option<Version> {
    candidates(set).min()
}

/// The members near the start of each interval that someone might publish.
fn candidates(set: &VersionSet) -> impl Iterator<Item = Version> {
    let near_starts = set.intervals().flat_map(|interval| {
        let (start, release) = (interval.start().clone(), interval.start().release());
        let next = release.next_patch().ok();
        [start, release].into_iter().chain(next)
    });
    near_starts.filter(|version| set.contains(version))
}

/// The constraint without the releases below `floor`, in its author's style if that can say it.
pub fn raised(constraint: &Constraint, floor: &Version) -> Option<String> {
    let dialect = constraint.dialect();
    let onwards = dialect.between(floor..);
    let wanted = constraint.set().intersection(&onwards);
    let parse = |text: &str| dialect.parse_with(text, constraint.options()).ok();
    let is_right = |new: &Constraint| {
        let strays = [new.set().difference(&wanted), wanted.difference(new.set())];
        new.matches(floor) && strays.iter().all(|set| lowest_release(set).is_none())
    };

    let rest = parse(without_lower_alternatives(constraint, &onwards))?;
    let bumped = rest.update(floor, Strategy::Bump).ok();
    let rewritten = rewritings(rest.as_str(), floor).into_iter().filter_map(|text| parse(&text));
    let respelled = std::iter::once_with(|| dialect.spell_releases(&wanted).ok()).flatten();
    bumped.into_iter().chain(rewritten).chain(respelled).find(is_right).map(|new| new.as_str().to_owned())
}

/// The text without those alternatives at its two ends that admit nothing of `wanted`.
fn without_lower_alternatives<'a>(constraint: &'a Constraint, wanted: &VersionSet) -> &'a str {
    let (text, tree) = (constraint.as_str(), constraint.ast());
    let ExprKind::Or(alternatives) = tree.kind() else { return text };
    let is_lower = |part| constraint.dialect().parse(part).is_ok_and(|part| part.set().is_disjoint(wanted));
    let mut kept = alternatives.iter().map(|it| it.span()).filter(|span| !is_lower(&text[span.clone()]));
    match (kept.next(), kept.next_back()) {
        (Some(first), Some(last)) => &text[first.start..last.end],
        (Some(only), None) => &text[only],
        (None, _) => text,
    }
}

/// Ways to say a floor that no clause of `text` can move to, the nearest first. The dialect may take one of them.
fn rewritings(text: &str, floor: &Version) -> Vec<String> {
    let is_spaced = text.trim_start_matches(['<', '>', '=', '~', '!', '^']).starts_with(' ');
    let bound = if is_spaced { format!(">= {floor}") } else { format!(">={floor}") };
    if !text.contains(|c: char| c.is_ascii_digit()) {
        return vec![bound];
    }
    // `~> 6.1, >= 6.1.7` is the idiom, and so is `>=1.2, <2`.
    let parts = if text.starts_with('<') { [&bound, text] } else { [text, &bound] };
    let comma = if is_spaced || text.contains(", ") { ", " } else { "," };
    let shorthands = ["^", "~"].into_iter().filter(|_| !text.starts_with('<')).map(|sign| format!("{sign}{floor}"));
    shorthands.chain([parts.join(comma), parts.join(" ")]).collect()
}
