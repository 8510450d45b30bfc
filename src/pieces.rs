//! The pieces of syntax that dialects differ in.

/// A set of pieces of syntax. The parser reads their union and holds each piece it meets against
/// the dialect's set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syntax(u64);

impl Syntax {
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

    /// `1.2.3`, with no operator
    pub const BARE: Self = Self(1 << 16);
    /// `<` and `>`
    pub const STRICT: Self = Self(1 << 17);
    /// `==`
    pub const DOUBLE_EQUAL: Self = Self(1 << 18);
    /// `!=`
    pub const NOT_EQUAL: Self = Self(1 << 19);
    /// `!` as an operator that means `!=`
    pub const BANG: Self = Self(1 << 20);
    /// `=>` and `=<`
    pub const REVERSED: Self = Self(1 << 21);
    /// `^`
    pub const CARET: Self = Self(1 << 22);
    /// `~`
    pub const TILDE: Self = Self(1 << 23);
    /// `~>`
    pub const TILDE_GREATER: Self = Self(1 << 24);
    /// `>= 1`
    pub const SPACE_AFTER_OPERATOR: Self = Self(1 << 25);

    /// `>1 <2`
    pub const AND_SPACE: Self = Self(1 << 26);
    /// `>1, <2`
    pub const AND_COMMA: Self = Self(1 << 27);
    /// `>1 && <2`
    pub const AND_AMPERSANDS: Self = Self(1 << 28);
    /// `>1,`
    pub const TRAILING_COMMA: Self = Self(1 << 29);
    /// `1 || 2`
    pub const OR: Self = Self(1 << 30);
    /// `1||2`
    pub const TIGHT_OR: Self = Self(1 << 31);
    /// `!` before any term
    pub const NOT: Self = Self(1 << 32);
    /// `(1)`
    pub const GROUPS: Self = Self(1 << 33);
    /// `1 - 2` as a whole alternative
    pub const HYPHEN: Self = Self(1 << 34);
    /// `1 - 2` beside other clauses
    pub const HYPHEN_AS_CLAUSE: Self = Self(1 << 35);
    /// `stable`
    pub const STABLE: Self = Self(1 << 36);
    /// `@main`
    pub const REFS: Self = Self(1 << 37);
    /// No text at all
    pub const EMPTY: Self = Self(1 << 38);
    /// `1 ||`
    pub const EMPTY_ALTERNATIVE: Self = Self(1 << 39);
    /// Tabs and line ends are spaces.
    pub const ASCII_SPACES: Self = Self(1 << 40);
    /// All Unicode white space is.
    pub const UNICODE_SPACES: Self = Self(1 << 41);

    /// `1` and `1.2`
    pub const SHORT: Self = Self::ONE_NUMBER.with(Self::TWO_NUMBERS);
    /// `x`, `X` and `*` after a number
    pub const WILDCARDS: Self = Self::WILDCARD_X.with(Self::WILDCARD_STAR);
    /// One to three numbers, with a suffix and build metadata after any of them
    pub const TRUNCATED: Self = Self::of(&[Self::SHORT, Self::SHORT_SUFFIX, Self::BUILD, Self::SHORT_BUILD]);

    pub const fn of(pieces: &[Self]) -> Self {
        match pieces {
            [] => Self::NONE,
            [first, rest @ ..] => first.with(Self::of(rest)),
        }
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Whether every piece of `other` is here.
    pub const fn has(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// This version syntax, with what the tolerant reading adds to it.
    pub const fn tolerant(self) -> Self {
        let short_build = if self.has(Self::BUILD) { Self::SHORT_BUILD } else { Self::NONE };
        let prefixes = Self::V.with(Self::LOOSE_PREFIX);
        Self::of(&[self, prefixes, Self::LEADING_ZEROS, Self::SHORT, Self::SHORT_SUFFIX, short_build])
    }

    #[inline]
    pub fn is_space(self, c: char) -> bool {
        c == ' '
            || (c.is_ascii_whitespace() && self.has(Self::ASCII_SPACES))
            || (c.is_whitespace() && self.has(Self::UNICODE_SPACES))
    }
}
