//! The notations that list a set's ends in order: brackets, and `vers`.

use super::{Scope, Target};
use crate::set::VersionSet;
use crate::syntax::Syntax;
use crate::syntax::vers;
use crate::version::semver::Numbers;
use crate::version::{Cut, Lane, Place, Scheme, Side, Version};

/// The ends of a set's intervals, ascending. Each lies just below or just above a version.
struct Marks {
    /// Whether the set has what lies below the first.
    starts_inside: bool,
    places: Vec<Place>,
}

impl Marks {
    fn of(set: &VersionSet, target: Target<'_>) -> Option<Self> {
        let scheme = set.scheme().unwrap_or_default();
        let (starts_inside, ends) = match (scheme.has_interleaved_lanes(), target.scope) {
            (true, Scope::Everything) => semver_ends(set),
            (true, Scope::Releases) => plain_ends(set, |cut| cut.numbers().map(release_ends).unwrap_or_default()),
            (false, _) => plain_ends(set, |cut| target.written.places(scheme, cut, Lane::Plain)),
        };
        let is_plain = |place: &Place| matches!(place.side, Side::Below | Side::Above);
        let respelled = |place: Place| Place { version: target.written.spelling(place.version), ..place };
        let ends: Vec<Vec<_>> =
            ends.into_iter().map(|ways| ways.into_iter().filter(is_plain).map(respelled).collect()).collect();

        // Two ends beside the same version are that version alone, or a hole.
        let mut places = Vec::new();
        for (index, ways) in ends.iter().enumerate() {
            let next = ends.get(index + 1).into_iter().flatten();
            let is_paired = |way: &&Place| {
                places.last().into_iter().chain(next.clone()).any(|it: &Place| it.version == way.version)
            };
            places.push(ways.iter().find(is_paired).or(ways.first())?.clone());
        }
        Some(Self { starts_inside, places })
    }

    /// Each interval's lower end and upper one, where it has them.
    fn intervals(&self) -> Vec<[Option<&Place>; 2]> {
        let ends: Vec<_> = self.starts_inside.then_some(None).into_iter().chain(self.places.iter().map(Some)).collect();
        ends.chunks(2).map(|pair| [pair[0], pair.get(1).copied().flatten()]).collect()
    }
}

/// Whether a set starts at the bottom, and for each of its other ends the ways to tell where that lies.
type Ends = (bool, Vec<Vec<Place>>);

fn plain_ends(set: &VersionSet, ways: impl Fn(&Cut) -> Vec<Place>) -> Ends {
    let intervals = set.plain().intervals();
    let cuts =
        intervals.iter().flat_map(|one| [&one.start, &one.end]).filter(|&cut| *cut != Cut::START && *cut != Cut::END);
    (intervals.first().is_some_and(|first| first.start == Cut::START), cuts.map(ways).collect())
}

fn above(numbers: Option<Numbers>, suffix: &str) -> Option<Place> {
    numbers.map(|numbers| Place { version: numbers.version(suffix), side: Side::Above })
}

fn release_ends(numbers: Numbers) -> Vec<Place> {
    let below = Place { version: numbers.version(""), side: Side::Below };
    [below].into_iter().chain(above(numbers.previous(), "")).collect()
}

/// Where membership changes along SemVer's order, which runs through both lanes.
fn semver_ends(set: &VersionSet) -> Ends {
    let mut candidates = Vec::new();
    for interval in set.intervals() {
        for end in [Some(interval.start()), interval.end()].into_iter().flatten() {
            let numbers = end.0.numbers();
            candidates.extend([end.clone(), numbers.version(""), numbers.version("0")]);
            candidates.extend(numbers.next(3).map(|next| next.version("0")));
        }
    }
    candidates.sort();
    let starts_inside = set.contains(&Numbers::default().version("0"));
    let mut inside = starts_inside;
    candidates.retain(|version| std::mem::replace(&mut inside, set.contains(version)) != inside);

    let ways = |version: Version| {
        let (numbers, suffix) = (version.0.numbers(), version.0.suffix());
        let before = match suffix.strip_suffix(".0") {
            Some(last) => above(Some(numbers), last),
            None => above(numbers.previous().filter(|_| suffix == "0"), ""),
        };
        before.into_iter().chain([Place { version, side: Side::Below }]).collect()
    };
    (starts_inside, candidates.into_iter().map(ways).collect())
}

/// `[1,2),[3]`
pub(super) fn brackets(set: &VersionSet, target: Target<'_>) -> Option<String> {
    let range = |ends: [Option<&Place>; 2]| match ends {
        [Some(start), Some(end)] if start.version == end.version => format!("[{}]", start.version),
        [None, None] if !target.language.has(Syntax::UNION) => "(, )".to_owned(),
        [start, end] => {
            let open = if start.is_some_and(|it| it.side == Side::Below) { '[' } else { '(' };
            let close = if end.is_some_and(|it| it.side == Side::Above) { ']' } else { ')' };
            let [start, end] = [start, end].map(|end| end.map_or("", |it| it.version.as_str()));
            format!("{open}{start},{end}{close}")
        }
    };
    Some(Marks::of(set, target)?.intervals().into_iter().map(range).collect::<Vec<_>>().join(","))
}

/// `vers:npm/>=1.0.0|!=1.5.0|<2.0.0`
pub(super) fn vers(set: &VersionSet, target: Target<'_>) -> Option<String> {
    let scheme = set.scheme();
    let own_type = target.written.vers_type.as_deref().filter(|&it| vers::scheme_of(it) == scheme);
    let kind = own_type.or(scheme.map(Scheme::name)).unwrap_or(vers::ALL);
    let marks = Marks::of(set, target)?;
    let (mut items, mut inside) = (Vec::new(), marks.starts_inside);
    for beside in marks.places.chunk_by(|a, b| a.version == b.version) {
        let operator = match (beside, inside, beside[0].side) {
            ([_, _, ..], true, _) => "!=",
            ([_, _, ..], false, _) => "",
            (_, false, Side::Below) => ">=",
            (_, false, _) => ">",
            (_, true, Side::Below) => "<",
            (_, true, _) => "<=",
        };
        inside ^= beside.len() == 1;
        items.push(format!("{operator}{}", vers::encoded(beside[0].version.as_str())));
    }
    Some(format!("vers:{kind}/{}", if items.is_empty() { "*".to_owned() } else { items.join("|") }))
}
