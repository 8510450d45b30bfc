//! Terms for SemVer, where one comparator has an edge in each of two lanes.

use super::{Terms, Todo};
use crate::dialect::Language;
use crate::set::VersionSet;
use crate::syntax::Syntax;
use crate::version::semver::Numbers;
use crate::version::{Cut, Forms, Lane};

pub(super) struct SemVerTerms<'a> {
    pub set: &'a VersionSet,
    pub language: Language,
}

impl SemVerTerms<'_> {
    fn written(&self, numbers: Numbers, suffix: &str) -> String {
        numbers.written(suffix, self.language.grammar().patterns)
    }

    /// The set's cuts at revisions of `near`'s X.Y.Z. Kong's terms on those also affect X.Y.Z itself.
    fn revisions(&self, near: &Cut) -> Vec<Cut> {
        let has_revisions = self.language.grammar().patterns.has(Forms::FOUR_PARTS);
        let Some(numbers) = near.numbers().filter(|_| has_revisions) else { return Vec::new() };
        let is_revision =
            |cut: &&Cut| cut.numbers().is_some_and(|it| it.triple == numbers.triple && it.revision.is_some());
        let mut cuts = Vec::new();
        for lane in self.set.lanes() {
            let all = lane.intervals();
            let nearby = all[all.partition_point(|one| one.end < *near)..].iter().take(2);
            cuts.extend(nearby.flat_map(|one| [&one.start, &one.end]).filter(is_revision).cloned());
        }
        cuts
    }

    /// Comparisons that may put an edge at one of `cuts`. The operator `below` puts its edge below its
    /// operand, and `above` above it.
    fn bounds(&self, cuts: &[Cut], [below, above]: [&str; 2]) -> Vec<String> {
        let places: Vec<_> = cuts.iter().filter_map(Cut::numbers_and_suffix).collect();
        let at = places.iter().flat_map(|(numbers, _)| numbers.truncations());
        let before = places.iter().filter_map(|(numbers, _)| Some(numbers.previous()?.to_string()));
        let mut texts = Vec::new();
        for release in at.chain(before) {
            texts.extend([format!("{below}{release}"), format!("{above}{release}")]);
        }
        for (numbers, suffix) in &places {
            texts.extend(suffix.strip_suffix(".0").map(|last| format!("{above}{}", self.written(*numbers, last))));
            texts.push(format!("{below}{}", self.written(*numbers, suffix)));
        }
        texts
    }
}

impl Terms for SemVerTerms<'_> {
    fn first_lane(&self, todo: &Todo) -> Option<Lane> {
        let firsts = Lane::BOTH.into_iter().filter_map(|lane| todo[lane as usize].start.version(lane));
        firsts.min_by(|a, b| self.language.description.order.total(a, b)).map(|first| first.0.lane())
    }

    fn operands(&self, start: &Cut, lane: Lane) -> Vec<String> {
        start.version(lane).iter().map(|first| self.written(first.0.numbers(), first.0.suffix())).collect()
    }

    fn ranges(&self, start: &Cut, lane: Lane) -> Vec<String> {
        let Some((numbers, suffix)) = start.numbers_and_suffix() else { return Vec::new() };
        let mut shorts = numbers.truncations();
        let full = shorts.pop().unwrap_or_default();
        let mut texts = vec![format!("^{full}"), format!("~{full}")];
        texts.extend(shorts.iter().flat_map(|short| [format!("^{short}"), format!("{short}.x")]));
        match lane {
            Lane::Plain => texts.push(format!("{full}.x")),
            Lane::Suffixed => {
                texts.extend(["^", "~"].map(|operator| format!("{operator}{}", self.written(numbers, &suffix))))
            }
        }
        // Where `~>` is the only such operator, the count of its numbers says how far it reaches.
        let operands = shorts.iter().cloned().chain([full, self.written(numbers, &suffix)]);
        texts.extend(operands.filter(|_| !self.language.has(Syntax::TILDE)).map(|operand| format!("~>{operand}")));
        let revisions: Vec<_> = self.revisions(start).iter().filter_map(Cut::numbers_and_suffix).collect();
        texts.extend(revisions.iter().map(|(numbers, _)| numbers.to_string()));
        texts.extend(revisions.iter().map(|(numbers, suffix)| self.written(*numbers, suffix)));
        texts
    }

    fn lower_bounds(&self, start: &Cut, _: Lane) -> Vec<String> {
        self.bounds(&[vec![start.clone()], self.revisions(start)].concat(), [">=", ">"])
    }

    fn upper_bounds(&self, todo: &Todo, lane: Lane) -> Vec<String> {
        let [plain, suffixed] = todo;
        let mut ends = vec![plain.end.clone(), suffixed.end.clone()];
        // A gated dialect can take in pre-releases at the upper end while it skips those between.
        ends.extend(self.set.suffixed().first_from(&plain.end).map(|later| later.end));
        ends.extend(todo[lane as usize].start.numbers().map(|first| first.past(3)));
        ends.extend([&plain.end, &suffixed.end].into_iter().flat_map(|end| self.revisions(end)));
        self.bounds(&ends, ["<", "<="])
    }

    fn is_clear(&self, reach: &Cut, next: &Cut) -> bool {
        reach.numbers().zip(next.numbers()).is_some_and(|(reach, next)| next.triple > reach.triple)
    }

    /// A step may be a revision or a major version. npm, for one, needs one for the pre-releases of each patch.
    fn steps_left(&self, before: &Todo, after: &Todo, lane: Lane) -> Option<u64> {
        let digits = |cut: &Cut| {
            let Numbers { triple: [major, minor, patch], revision } = cut.numbers()?;
            Some([major, minor, patch, revision.map_or(0, |it| it.saturating_add(1))])
        };
        let (own, other) = (lane as usize, 1 - lane as usize);
        let (here, next) = (digits(&before[own].start)?, digits(&after[own].start)?);
        let steps_to = |cut: &Cut| {
            let (size, there) = ((0..4).find(|&index| here[index] != next[index])?, digits(cut)?);
            (there[..size] == here[..size]).then(|| there[size].saturating_sub(here[size]))
        };
        let crawls_along = after[other].start != before[other].start;
        let changes = [&after[own].end, if crawls_along { &after[other].end } else { &after[other].start }];
        Some(changes.into_iter().filter_map(steps_to).min().unwrap_or(u64::MAX))
    }
}
