//! The pieces of syntax that dialects differ in.

/// A set of pieces of syntax. The parser reads their union and holds each piece it meets against
/// the dialect's set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Syntax(u64);

impl Syntax {
    pub const NONE: Self = Self(0);

    /// An error names a range in brackets or in `vers` as such. Other dialects keep their codes for those.
    pub const NAMES_NOTATIONS: Self = Self(1 << 63);

    /// `1.2.3`, with no operator
    pub const BARE: Self = Self(1);
    /// `<` and `>`
    pub const STRICT: Self = Self(1 << 1);
    /// `==`
    pub const DOUBLE_EQUAL: Self = Self(1 << 2);
    /// `!=`
    pub const NOT_EQUAL: Self = Self(1 << 3);
    /// `!` as an operator that means `!=`
    pub const BANG: Self = Self(1 << 4);
    /// `=>` and `=<`
    pub const REVERSED: Self = Self(1 << 5);
    /// `^`
    pub const CARET: Self = Self(1 << 6);
    /// `~`
    pub const TILDE: Self = Self(1 << 7);
    /// `~>`
    pub const TILDE_GREATER: Self = Self(1 << 8);
    /// `>= 1`
    pub const SPACE_AFTER_OPERATOR: Self = Self(1 << 9);

    /// `>1 <2`
    pub const AND_SPACE: Self = Self(1 << 10);
    /// `>1, <2`
    pub const AND_COMMA: Self = Self(1 << 11);
    /// `>1 && <2`
    pub const AND_AMPERSANDS: Self = Self(1 << 12);
    /// `>1,`
    pub const TRAILING_COMMA: Self = Self(1 << 13);
    /// `1 || 2`
    pub const OR: Self = Self(1 << 14);
    /// `1||2`
    pub const TIGHT_OR: Self = Self(1 << 15);
    /// `!` before any term
    pub const NOT: Self = Self(1 << 16);
    /// `(1)`
    pub const GROUPS: Self = Self(1 << 17);
    /// `1 - 2` as a whole alternative
    pub const HYPHEN: Self = Self(1 << 18);
    /// `1 - 2` beside other clauses
    pub const HYPHEN_AS_CLAUSE: Self = Self(1 << 19);
    /// `stable`
    pub const STABLE: Self = Self(1 << 20);
    /// `@main`
    pub const REFS: Self = Self(1 << 21);
    /// No text at all
    pub const EMPTY: Self = Self(1 << 22);
    /// `1 ||`
    pub const EMPTY_ALTERNATIVE: Self = Self(1 << 23);
    /// Tabs and line ends are spaces.
    pub const ASCII_SPACES: Self = Self(1 << 24);
    /// All Unicode white space is.
    pub const UNICODE_SPACES: Self = Self(1 << 25);

    /// `=`
    pub const EQUAL: Self = Self(1 << 26);
    /// `<=` and `>=`
    pub const INCLUSIVE: Self = Self(1 << 27);
    /// `~=`
    pub const TILDE_EQUAL: Self = Self(1 << 28);
    /// `===`
    pub const TRIPLE_EQUAL: Self = Self(1 << 29);
    /// `<<` and `>>`
    pub const DOUBLED: Self = Self(1 << 30);
    /// `<>`
    pub const LESS_GREATER: Self = Self(1 << 31);
    /// `~` and `^` may start a version, and so are no operators after another.
    pub const SIGNED_VERSIONS: Self = Self(1 << 32);
    /// An operand may start with any character, as `dev-main` and `@beta` do.
    pub const WORDS: Self = Self(1 << 33);
    /// `1 | 2`
    pub const SINGLE_BAR: Self = Self(1 << 34);
    /// `[1,2)`
    pub const BRACKETS: Self = Self(1 << 35);
    /// `[1,2),[3,4)`
    pub const UNION: Self = Self(1 << 36);
    /// A space usually follows an operator.
    pub const USUAL_SPACE: Self = Self(1 << 37);

    /// `=`, `<=` and `>=`
    pub const BASIC: Self = Self::EQUAL.with(Self::INCLUSIVE);

    pub const fn of(pieces: &[Self]) -> Self {
        match pieces {
            [] => Self::NONE,
            [first, rest @ ..] => first.with(Self::of(rest)),
        }
    }

    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every piece of `other` is here.
    pub const fn has(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// How many bytes of white space a text starts with.
    #[inline]
    pub fn leading_spaces(self, text: &str) -> usize {
        match text.as_bytes() {
            [] | [b'!'..=b'~', ..] => 0,
            [b' ', b'!'..=b'~', ..] => 1,
            _ => text.len() - text.trim_start_matches(|c| self.is_space(c)).len(),
        }
    }

    pub fn is_space(self, c: char) -> bool {
        match c {
            ' ' => true,
            '!'..='~' => false,
            _ if self.has(Self::UNICODE_SPACES) => c.is_whitespace(),
            _ => self.has(Self::ASCII_SPACES) && c.is_ascii_whitespace(),
        }
    }
}
