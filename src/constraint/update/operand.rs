//! Writing a version as an author wrote another.

use std::cmp::Ordering;

use crate::version::{Literal, digits};

/// The text of a version or a pattern, taken apart.
#[derive(Clone)]
pub(super) struct Operand<'a> {
    /// Such as `v`.
    prefix: &'a str,
    /// With its sign, as `1!`.
    epoch: &'a str,
    numbers: Vec<&'a str>,
    /// With their dots, as `.x.x`.
    wildcards: &'a str,
    /// What follows those, up to the build metadata.
    suffix: &'a str,
    /// With its `+`.
    build: &'a str,
    /// Composer's `@beta`.
    flag: &'a str,
    text: &'a str,
}

/// The suffixes by which an author asks for pre-releases, and means none in particular.
const ANY_PRERELEASE: [&str; 2] = ["-0", "-*"];

impl<'a> Operand<'a> {
    pub fn of(literal: &'a Literal) -> Self {
        let anatomy = literal.anatomy();
        let epoch_start = anatomy.prefix.find(|c: char| c.is_ascii_digit()).unwrap_or(anatomy.prefix.len());
        let (prefix, epoch) = anatomy.prefix.split_at(epoch_start);
        let numbers: Vec<_> = anatomy.numbers().collect();
        let rest = &literal.text()[anatomy.prefix.len() + numbers.join(".").len()..];
        // An alias or a commit belongs to the old version alone.
        let rest = rest.split(' ').next().unwrap_or_default();
        let (rest, flag) = rest.split_at(rest.find('@').unwrap_or(rest.len()));
        let tail = if literal.has_wildcard() { rest.trim_start_matches(['.', 'x', 'X', '*']) } else { rest };
        let wildcards = &rest[..rest.len() - tail.len()];
        let (suffix, build) = tail.split_at(anatomy.build.and_then(|_| tail.find('+')).unwrap_or(tail.len()));
        Self { prefix, epoch, numbers, wildcards, suffix, build, flag, text: literal.text() }
    }

    pub fn count(&self) -> usize {
        self.numbers.len()
    }

    pub fn has_wildcard(&self) -> bool {
        !self.wildcards.is_empty()
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    fn number(&self, index: usize) -> &'a str {
        self.numbers.get(index).map_or("0", |number| digits::without_zeros(number))
    }

    /// Whether it has a suffix that means one version.
    fn has_own_suffix(&self) -> bool {
        !self.suffix.is_empty() && !ANY_PRERELEASE.contains(&self.suffix)
    }

    /// How many numbers it takes to say it: trailing zeros go without saying.
    fn significant(&self) -> usize {
        (0..self.count()).rfind(|&index| self.number(index) != "0").map_or(1, |index| index + 1)
    }

    /// How many leading numbers the two have in common.
    pub fn shared(&self, other: &Self) -> usize {
        (0..self.count()).take_while(|&index| self.number(index) == other.number(index)).count()
    }

    /// The order of the numbers alone.
    pub fn cmp_numbers(&self, other: &Self) -> Ordering {
        let values = |it: &Self| -> Vec<_> {
            let epoch = it.epoch.trim_matches(|c: char| !c.is_ascii_digit());
            let numbers = (0..self.count().max(other.count())).map(|index| it.number(index));
            [epoch].into_iter().chain(numbers).map(digits::value).collect()
        };
        values(self).cmp(&values(other))
    }

    /// The first `count` numbers of `version`, after this operand's prefix.
    fn head(&self, version: &Self, count: usize) -> String {
        // Zeros in front are part of a date such as 2024.01.
        let padded = self.numbers.iter().any(|number| number.len() > 1 && number.starts_with('0'));
        let number = |index| version.numbers.get(index).copied().filter(|_| padded).unwrap_or(version.number(index));
        [self.prefix, version.epoch, &(0..count).map(number).collect::<Vec<_>>().join(".")].concat()
    }

    /// The first `count` numbers of `version` in this style, with this operand's wildcards.
    fn styled(&self, version: &Self, count: usize) -> String {
        let wildcards = match count.cmp(&self.count()) {
            _ if self.count() == 0 => "",
            Ordering::Greater => self.wildcards.get(2 * (count - self.count())..).unwrap_or_default(),
            _ => self.wildcards,
        };
        let suffix = if self.has_own_suffix() { "" } else { self.suffix };
        [&self.head(version, count), wildcards, suffix, self.flag].concat()
    }

    /// `version` with all its parts, the nearest to this style first.
    pub fn in_full(&self, version: &Self) -> Vec<String> {
        let builds = if self.build.is_empty() { ["", version.build] } else { [version.build, ""] };
        // Most dialects want three numbers before a suffix.
        let counts = [version.count().max(self.count()), version.count(), 3.max(version.count())];
        let texts = builds.into_iter().flat_map(|build| {
            counts.map(|count| [&self.head(version, count), version.suffix, build, self.flag].concat())
        });
        texts.chain([version.text.to_owned()]).collect()
    }

    /// Texts that may stand for `version` in this operand's place, the nearest to its style first.
    pub fn spellings(&self, version: &Self) -> Vec<String> {
        // Maven's `v6.1` has no numbers to put in this style.
        if version.count() == 0 {
            return vec![version.text.to_owned()];
        }
        let counts = self.count().max(1)..=self.count().max(version.count()).max(3);
        let styled = counts.map(|count| self.styled(version, count)).collect();
        let both_have_suffixes = self.has_own_suffix() && !version.suffix.is_empty();
        let both_have_builds = !self.build.is_empty() && !version.build.is_empty();
        let (full, is_full_first) = (self.in_full(version), both_have_suffixes || both_have_builds);
        if is_full_first { [full, styled].concat() } else { [styled, full].concat() }
    }

    /// Texts for a lower bound, from `version` itself down to as many numbers as this has.
    pub fn floors(&self, version: &Self) -> Vec<String> {
        let most = if self.has_wildcard() { self.count() } else { self.count().max(version.significant()) };
        // To Bitnami, `-0` lies above the release.
        let styles = [self.clone(), Self { suffix: "", ..self.clone() }];
        let counts = (self.count().max(1)..=most).rev();
        let styled: Vec<_> = counts.flat_map(|count| styles.each_ref().map(|it| it.styled(version, count))).collect();
        let keeps_suffix = !version.suffix.is_empty() && !ANY_PRERELEASE.contains(&self.suffix) && !self.has_wildcard();
        if keeps_suffix { [self.in_full(version), styled].concat() } else { styled }
    }

    /// Texts for an upper bound above `version`. It rises at its last number that is not zero, and
    /// failing that at another.
    pub fn ceilings(&self, version: &Self) -> Vec<String> {
        // A suffix such as `-0` or `.dev0` only keeps out the bound's own pre-releases.
        let is_marker = !self.suffix.contains(|c| matches!(c, '1'..='9')) && self.suffix.rfind('.').unwrap_or(0) == 0;
        // In Helm, the last may be what let pre-releases in.
        let suffixes = if is_marker { [self.suffix, ""] } else { ["", "-0"] };
        let own = self.significant() - 1;
        let places = (own..self.count().max(version.count()).max(3)).chain((0..own).rev());
        let text = |place, suffix| [&self.above(version, place), self.wildcards, suffix, self.flag].concat();
        places.flat_map(|place| suffixes.map(|suffix| text(place, suffix))).collect()
    }

    /// The least number in this style that is higher than `version` at `place`.
    pub fn above(&self, version: &Self, place: usize) -> String {
        let next = digits::next(version.number(place));
        let mut raised = Operand { numbers: (0..place).map(|index| version.number(index)).collect(), ..*version };
        raised.numbers.push(&next);
        self.head(&raised, self.count().max(place + 1))
    }

    /// Its own text as a lower bound: without wildcards, and then with each way to reach below its pre-releases.
    pub fn as_floor(&self) -> Vec<String> {
        let numbers = |count| self.head(self, count);
        let heads = [numbers(self.count()), numbers(self.count().max(3))];
        // pip takes no local version after `>=`.
        let exact = [self.build, ""].map(|build| heads.each_ref().map(|head| [head, self.suffix, build].concat()));
        exact.into_iter().flatten().chain(["-0", ".dev0"].map(|lowest| numbers(self.count()) + lowest)).collect()
    }

    /// Its own text with the suffix that lets pre-releases in, if it has no suffix.
    pub fn opened(&self) -> Option<String> {
        self.suffix.is_empty().then(|| [&self.head(self, self.count()), self.wildcards, "-0"].concat())
    }
}
