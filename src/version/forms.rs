//! The ways of writing a version that dialects differ in.

/// A set of such ways. The scanner reads their union, and says which ones a text uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Forms(u32);

impl Forms {
    /// `1.2.3` and `1.2.3-rc.1`, which every dialect has
    pub const NONE: Self = Self(0);

    /// `v1.2.3`
    pub const V: Self = Self(1);
    /// `V1.2.3` and `=1.2.3` as versions
    pub const LOOSE_PREFIX: Self = Self(1 << 1);
    /// `1.02.3`
    pub const LEADING_ZEROS: Self = Self(1 << 2);
    /// `1`
    pub const ONE_NUMBER: Self = Self(1 << 3);
    /// `1.2`
    pub const TWO_NUMBERS: Self = Self(1 << 4);
    /// `1.2.3.4`
    pub const FOUR_PARTS: Self = Self(1 << 5);
    /// `1.2-rc`
    pub const SHORT_SUFFIX: Self = Self(1 << 6);
    /// `1.2.3+b`
    pub const BUILD: Self = Self(1 << 7);
    /// `1.2+b`
    pub const SHORT_BUILD: Self = Self(1 << 8);
    /// `1.2.3-pre_x`
    pub const UNDERSCORE: Self = Self(1 << 9);
    /// Every suffix is `level-R`.
    pub const LEVELS: Self = Self(1 << 10);
    /// `1.x`
    pub const WILDCARD_X: Self = Self(1 << 11);
    /// `1.*` and `1.X`
    pub const WILDCARD_STAR: Self = Self(1 << 12);
    /// `>=*` and `*.*.*`
    pub const WILDCARD_MAJOR: Self = Self(1 << 13);
    /// `1.2.x-rc` and `1.2.x+b`
    pub const WILDCARD_SUFFIX: Self = Self(1 << 14);
    /// `*` as the whole constraint
    pub const WILDCARD_ALONE: Self = Self(1 << 15);
    /// No text at all, for 0.0.0
    pub const EMPTY: Self = Self(1 << 16);
    /// More than 1 KiB, as a normal form or a bound that verset itself wrote may have
    pub const LONG: Self = Self(1 << 17);

    /// `1` and `1.2`
    pub const SHORT: Self = Self::ONE_NUMBER.with(Self::TWO_NUMBERS);
    /// `x`, `X` and `*` after a number
    pub const WILDCARDS: Self = Self::WILDCARD_X.with(Self::WILDCARD_STAR);
    /// One to three numbers, with a suffix and build metadata after any of them
    pub const TRUNCATED: Self = Self::of(&[Self::SHORT, Self::SHORT_SUFFIX, Self::BUILD, Self::SHORT_BUILD]);
    /// What [`Version`](super::Version)'s `FromStr` reads
    pub const NATIVE: Self = Self::of(&[Self::TRUNCATED, Self::FOUR_PARTS, Self::V]);
    /// What any dialect but `stability` reads, and what verset itself writes
    pub const OWN: Self = Self::of(&[Self::NATIVE.tolerant(), Self::EMPTY, Self::LONG]);
    /// What go_semver reads
    pub const STABILITY: Self = Self::of(&[Self::TWO_NUMBERS, Self::SHORT_SUFFIX, Self::LEADING_ZEROS, Self::LEVELS]);

    pub const fn of(forms: &[Self]) -> Self {
        match forms {
            [] => Self::NONE,
            [first, rest @ ..] => first.with(Self::of(rest)),
        }
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every form of `other` is here.
    pub const fn has(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// These forms, with what the tolerant reading adds to them.
    pub const fn tolerant(self) -> Self {
        let short_build = if self.has(Self::BUILD) { Self::SHORT_BUILD } else { Self::NONE };
        let prefixes = Self::V.with(Self::LOOSE_PREFIX);
        Self::of(&[self, prefixes, Self::LEADING_ZEROS, Self::SHORT, Self::SHORT_SUFFIX, short_build])
    }

    /// The most bytes that a version may have, and that limit in words.
    pub const fn limit(self) -> (usize, &'static str) {
        if self.has(Self::LONG) { (8 << 10, "8 KiB") } else { (1 << 10, "1 KiB") }
    }
}
