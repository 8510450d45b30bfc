//! A place in a lane.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use compact_str::CompactString;

use crate::version::{Key, Literal, Numbers, Version, suffix};

/// The lowest suffix. A cut that has it lies below every version with its numbers, in either lane.
const FLOOR: &str = "0";

/// The place just below one version of a lane, or the lane's end.
#[derive(Clone)]
pub(crate) struct Cut {
    key: Key,
    /// Present exactly when the key does not say it all: the numbers are not its least, or the
    /// suffix is not `FLOOR`.
    rest: Option<Arc<Rest>>,
}

struct Rest {
    numbers: Numbers,
    suffix: CompactString,
}

impl Cut {
    pub const START: Self = Self::packed(Key::ZERO);
    pub const END: Self = Self::packed(Key::END);

    #[inline]
    pub(super) const fn packed(key: Key) -> Self {
        Self { key, rest: None }
    }

    pub fn new(numbers: Numbers, suffix: &str) -> Self {
        let key = Key::from(numbers);
        let rest = key.numbers() != numbers || suffix != FLOOR;
        Self { key, rest: rest.then(|| Arc::new(Rest { numbers, suffix: suffix.into() })) }
    }

    /// Below every version with these numbers.
    pub fn below(numbers: Numbers) -> Self {
        Self::new(numbers, FLOOR)
    }

    /// Below every version with the literal's numbers.
    #[inline]
    pub fn floor(literal: &Literal) -> Self {
        if literal.key().is_wide() { Self::wide(literal, None) } else { Self::packed(literal.key()) }
    }

    /// Above every version that shares the literal's first `depth` numbers.
    #[inline]
    pub fn past(literal: &Literal, depth: usize) -> Self {
        if literal.key().is_wide() { Self::wide(literal, Some(depth)) } else { Self::packed(literal.key().next(depth)) }
    }

    #[cold]
    #[inline(never)]
    fn wide(literal: &Literal, past: Option<usize>) -> Self {
        past.map_or_else(|| Self::below(literal.numbers()), |depth| Self::past_numbers(literal.numbers(), depth))
    }

    pub fn past_numbers(numbers: Numbers, depth: usize) -> Self {
        numbers.next(depth).map_or(Self::END, Self::below)
    }

    /// Just below a literal with a suffix.
    pub fn at(literal: &Literal) -> Self {
        match literal.suffix() {
            FLOOR => Self::floor(literal),
            suffix => Self::among_suffixes(literal, suffix.into()),
        }
    }

    /// Just above a literal with a suffix: no suffix lies between `s` and `s.0`.
    pub fn after(literal: &Literal) -> Self {
        let mut suffix = CompactString::new(literal.suffix());
        suffix.push_str(".0");
        Self::among_suffixes(literal, suffix)
    }

    fn among_suffixes(literal: &Literal, suffix: CompactString) -> Self {
        Self { key: literal.key(), rest: Some(Arc::new(Rest { numbers: literal.numbers(), suffix })) }
    }

    #[inline]
    pub fn key(&self) -> Key {
        self.key
    }

    /// The key, if that says it all.
    #[inline]
    pub(super) fn as_packed(&self) -> Option<Key> {
        self.rest.is_none().then_some(self.key)
    }

    /// `None` at the lane's end.
    pub fn numbers(&self) -> Option<Numbers> {
        self.rest.as_deref().map(|rest| rest.numbers).or_else(|| (self.key != Key::END).then(|| self.key.numbers()))
    }

    pub fn suffix(&self) -> &str {
        self.rest.as_deref().map_or(FLOOR, |rest| &rest.suffix)
    }

    /// The version just above, in the suffixed lane or the plain one.
    pub fn version(&self, suffixed: bool) -> Option<Version> {
        Some(Version::compose(self.numbers()?, if suffixed { self.suffix() } else { "" }))
    }

    /// Whether a version of this cut's lane lies above it.
    #[inline]
    pub(super) fn is_below(&self, version: &Literal) -> bool {
        match &self.rest {
            Some(rest) if self.key == version.key() => {
                let suffix = if version.is_suffixed() { version.suffix() } else { FLOOR };
                rest.numbers.cmp(&version.numbers()).then_with(|| suffix::compare(&rest.suffix, suffix)).is_le()
            }
            _ => self.key <= version.key(),
        }
    }

    #[inline(never)]
    fn untie(&self, other: &Self) -> Ordering {
        let numbers = if self.key.is_wide() { self.numbers().cmp(&other.numbers()) } else { Ordering::Equal };
        numbers.then_with(|| suffix::compare(self.suffix(), other.suffix()))
    }
}

impl Ord for Cut {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let tied = self.key == other.key && (self.rest.is_some() || other.rest.is_some());
        if tied { self.untie(other) } else { self.key.cmp(&other.key) }
    }
}

impl PartialOrd for Cut {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Cut {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Cut {}

impl Hash for Cut {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numbers(), self.suffix()).hash(state);
    }
}
