//! Options that change what a constraint means.

use std::fmt;

/// Options for [`Dialect::parse_with`](super::Dialect::parse_with). All are off by default.
///
/// ```
/// use verset::{Dialect, Options};
///
/// let options = Options::new().with_include_prerelease(true);
/// assert!(Dialect::Npm.parse_with("^1", options)?.matches(&"1.5.0-rc.1".parse()?));
/// assert!(Dialect::Cargo.parse_with("^1", options).is_err());
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Options(u8);

const INCLUDE_PRERELEASE: u8 = 1;
const ZERO_PADDING: u8 = 2;
const LOOSE: u8 = 4;
const NAMES: [(u8, &str); 3] =
    [(ZERO_PADDING, "zero-padding"), (INCLUDE_PRERELEASE, "include-prerelease"), (LOOSE, "loose")];

impl Options {
    /// No option switched on.
    pub const fn new() -> Self {
        Self(0)
    }

    /// Lets pre-releases match by order alone. `npm` and `helm` have this option.
    #[must_use]
    pub const fn with_include_prerelease(self, on: bool) -> Self {
        self.with(INCLUDE_PRERELEASE, on)
    }

    /// Reads a missing number as 0 instead of a wildcard. `native` and `bitnami` have this option.
    #[must_use]
    pub const fn with_zero_padding(self, on: bool) -> Self {
        self.with(ZERO_PADDING, on)
    }

    /// Reads as npm reads a dependency: it takes more spellings, and drops each word that it still cannot
    /// parse. `npm` has this option.
    #[must_use]
    pub const fn with_loose(self, on: bool) -> Self {
        self.with(LOOSE, on)
    }

    const fn with(self, option: u8, on: bool) -> Self {
        Self(if on { self.0 | option } else { self.0 & !option })
    }

    /// Whether pre-releases match by order alone.
    pub const fn include_prerelease(self) -> bool {
        self.0 & INCLUDE_PRERELEASE != 0
    }

    /// Whether a missing number is 0.
    pub const fn zero_padding(self) -> bool {
        self.0 & ZERO_PADDING != 0
    }

    /// Whether text is read loosely.
    pub const fn loose(self) -> bool {
        self.0 & LOOSE != 0
    }

    /// The name of an option that is switched on here, but not in `others`.
    #[inline]
    pub(crate) fn beyond(self, others: Self) -> Option<&'static str> {
        let surplus = self.0 & !others.0;
        NAMES.iter().find(|(option, _)| surplus & option != 0).map(|(_, name)| *name)
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("include_prerelease", &self.include_prerelease())
            .field("zero_padding", &self.zero_padding())
            .field("loose", &self.loose())
            .finish()
    }
}
