//! The orders in which dialects put versions, and sort keys for them.

use std::cmp::Ordering;
use std::fmt::Write;

use super::{Version, suffix};
use crate::diagnostic::quoted;

/// Orders differ only in how a suffixed version stands to others; within a lane they agree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    /// A suffix marks a pre-release, which sorts below its release.
    SemVer,
    /// A suffix marks a revision, which sorts above its release.
    Revisions,
    /// As SemVer, but some pairs do not compare.
    Levels,
}

impl Order {
    /// The order of two versions, whether or not they are comparable.
    #[inline]
    pub fn total(self, a: &Version, b: &Version) -> Ordering {
        a.0.key().cmp(&b.0.key()).then_with(|| self.untie(a, b))
    }

    fn untie(self, a: &Version, b: &Version) -> Ordering {
        a.0.numbers().cmp(&b.0.numbers()).then_with(|| match (a.is_suffixed(), b.is_suffixed()) {
            (true, true) => suffix::compare(a.0.suffix(), b.0.suffix()),
            (a, b) if self == Self::Revisions => a.cmp(&b),
            (a, b) => b.cmp(&a),
        })
    }

    pub fn check(self, a: &Version, b: &Version) -> Result<(), Incomparable> {
        let rule = match (a.is_suffixed(), b.is_suffixed()) {
            _ if self != Self::Levels => return Ok(()),
            (true, true) if a.level() != b.level() => IncomparableKind::DifferentLevels,
            (true, true) if a.0.numbers() != b.0.numbers() => IncomparableKind::DifferentReleases,
            (true, false) | (false, true) if a.major() != b.major() => IncomparableKind::DifferentMajors,
            _ => return Ok(()),
        };
        Err(Incomparable { pair: Box::new([a.clone(), b.clone()]), kind: rule })
    }

    /// Text whose bytes sort as the version does. It ends in `;` exactly when there is no suffix.
    pub fn sort_key(self, version: &Version) -> String {
        // A colon for each digit after the first makes longer numbers sort later.
        fn push_number(key: &mut String, digits: &str) {
            key.extend(std::iter::repeat_n(':', digits.len() - 1));
            key.push_str(digits);
        }
        let numbers = version.0.numbers();
        let (mut key, mut digits) = (String::new(), String::new());
        for (lead, number) in [';', '.', '.', ';'].into_iter().zip(numbers.triple.into_iter().chain(numbers.revision)) {
            digits.clear();
            let _ = write!(digits, "{number}");
            key.push(lead);
            push_number(&mut key, &digits);
        }
        if !version.is_suffixed() || self == Self::Revisions {
            key.push(';');
        }
        for (index, identifier) in version.suffix_identifiers().enumerate() {
            key.push(if index == 0 { '-' } else { ',' });
            if identifier.is_numeric() {
                key.push(':');
                push_number(&mut key, identifier.as_str());
            } else {
                key.extend([";", identifier.as_str()]);
            }
        }
        key
    }
}

/// Checks, in constant memory, that every two versions of a stream are comparable.
pub(crate) struct Comparability {
    order: Order,
    /// A later version that compares with these compares with all before it. They are the first
    /// version, and the first that differs from it in stability or major.
    samples: Vec<Version>,
}

impl Comparability {
    pub fn new(order: Order) -> Self {
        Self { order, samples: Vec::new() }
    }

    #[inline]
    pub fn admit(&mut self, version: &Version) -> Result<(), Incomparable> {
        if self.order != Order::Levels {
            return Ok(());
        }
        self.samples.iter().try_for_each(|sample| self.order.check(sample, version))?;
        let kind = |version: &Version| (version.is_suffixed(), version.major());
        if self.samples.len() < 2 && self.samples.iter().all(|sample| kind(sample) != kind(version)) {
            self.samples.push(version.clone());
        }
        Ok(())
    }
}

/// Two versions that the `stability` dialect puts in no order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, miette::Diagnostic)]
#[error("cannot compare `{}` with `{}`: {kind}", quoted(pair[0].as_str()), quoted(pair[1].as_str()))]
#[diagnostic(code(verset::incomparable))]
pub struct Incomparable {
    pair: Box<[Version; 2]>,
    kind: IncomparableKind,
}

impl Incomparable {
    /// The two versions.
    pub fn pair(&self) -> (&Version, &Version) {
        (&self.pair[0], &self.pair[1])
    }

    /// The rule that they fail.
    pub fn kind(&self) -> IncomparableKind {
        self.kind
    }
}

/// The rule that an [`Incomparable`] pair fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum IncomparableKind {
    /// Both are unstable, as `1.0.0-alpha-1` and `1.0.0-beta-1`.
    #[error("they have different stability levels")]
    DifferentLevels,
    /// Both are unstable, as `1.0.0-alpha-1` and `1.1.0-alpha-1`.
    #[error("unstable versions compare only within the same X.Y.Z")]
    DifferentReleases,
    /// One is stable, as `1.0.0-alpha-1` and `2.0.0`.
    #[error("a stable and an unstable version compare only within the same major version")]
    DifferentMajors,
}
