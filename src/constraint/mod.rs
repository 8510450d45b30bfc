//! A parsed constraint: its text and its set.

mod advice;
mod choose;
mod convert;
mod explain;
pub(crate) mod member;
pub(crate) mod print;
pub(crate) mod prune;
mod refusal;
mod relate;
pub(crate) mod repair;
mod update;
pub(crate) mod written;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use compact_str::CompactString;

use crate::constraint::print::Spelling;
use crate::diagnostic::{Error, Mistake};
use crate::dialect::evaluate::set_of;
use crate::dialect::{Dialect, Language, Options};
use crate::set::VersionSet;
use crate::syntax::ast::Expr;
use crate::version::{Scheme, Version};
pub use convert::ConvertError;
pub use explain::Explanation;
pub use member::Member;
pub use refusal::{Refusal, RefusalKind};
pub use relate::{Comparison, Relation};
pub use update::{Strategy, UpdateError};
use written::Written;

/// A constraint in some dialect, with the exact set of versions that it admits.
///
/// `FromStr` reads the native language, and [`Dialect::parse`] any other. It prints as it was
/// written. Two constraints are `==` when text, dialect and options are; to ask whether they mean
/// the same, compare their [sets](Self::set).
///
/// ```
/// use verset::{Constraint, Version};
///
/// let wanted: Constraint = "^1.2 && !1.4.x".parse()?;
/// assert!(wanted.matches(&"1.5.0".parse::<Version>()?));
/// assert!(!wanted.matches(&"1.4.2".parse::<Version>()?));
/// # Ok::<(), verset::Error>(())
/// ```
#[derive(Clone)]
pub struct Constraint {
    set: VersionSet,
    text: CompactString,
    dialect: Dialect,
    options: Options,
    /// The number of the scheme whose versions the set can judge as they are, or of none. An `Option`
    /// would make a match take a fifth longer.
    direct: u8,
}

/// Reading constraints.
impl Dialect {
    /// Reads a constraint and builds its set.
    ///
    /// # Errors
    /// If it is not valid in this dialect, or is past a limit: 1 MiB, or 128 levels of `(` and `!`.
    #[inline]
    pub fn parse(self, text: &str) -> Result<Constraint, Error> {
        self.parse_with(text, Options::new())
    }

    /// Reads a constraint with options.
    ///
    /// # Errors
    /// As [`parse`](Self::parse), and if the dialect does not have one of the options.
    pub fn parse_with(self, text: &str, options: Options) -> Result<Constraint, Error> {
        let language = Language::new(self, options);
        if let Some(option) = options.beyond(language.description.options) {
            return Err(Error::unplaced(Mistake::UnsupportedOption { dialect: self.name(), option }));
        }
        let tree = language.parse(text).map_err(|refused| repair::error(text, refused, language))?;
        let set = set_of(&tree, language);
        Ok(Constraint::new(text, set, self, options))
    }
}

impl Constraint {
    #[inline]
    fn new(text: &str, set: VersionSet, dialect: Dialect, options: Options) -> Self {
        let direct = set.scheme().filter(|_| !dialect.reads_levels()).map_or(u8::MAX, |scheme| scheme as u8);
        Self { set, text: text.into(), dialect, options, direct }
    }

    pub(crate) fn spelled(Spelling { text, set }: Spelling, dialect: Dialect, options: Options) -> Self {
        Self::new(&text, set, dialect, options)
    }

    /// Reads the native language, as `FromStr` does. There `^1.2.3` admits pre-releases, so read a
    /// tool's constraints with [`Dialect::parse`].
    ///
    /// # Errors
    /// As [`Dialect::parse`].
    pub fn parse(text: &str) -> Result<Self, Error> {
        text.parse()
    }

    /// Whether `version` satisfies it. For a version that its dialect has read, this asks only the set
    /// and never allocates. Any other is read again from its text.
    #[inline]
    pub fn matches(&self, version: &Version) -> bool {
        if self.is_direct(version) { self.set.contains_own(version) } else { self.matches_reread(version) }
    }

    /// Whether the set can judge the version as it is.
    #[inline]
    fn is_direct(&self, version: &Version) -> bool {
        self.direct == version.scheme() as u8
    }

    #[cold]
    fn matches_reread(&self, version: &Version) -> bool {
        match self.scheme() {
            Some(_) => self.version_dialect().adopt(version).is_some_and(|version| self.set.contains(&version)),
            None => self.set.contains(version),
        }
    }

    /// The versions and refs that it admits.
    #[inline]
    pub fn set(&self) -> &VersionSet {
        &self.set
    }

    /// What was written, as a tree. Each call parses the text again: a constraint keeps only the
    /// set, which is all that most programs ask, and is much smaller.
    pub fn ast(&self) -> Expr {
        self.language().parse(&self.text).unwrap_or_else(|_| Expr::empty())
    }

    /// The text as it was written.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The dialect in which it was read.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The scheme of its versions; `None` for `vers:all/*` and `vers:none/*`.
    pub fn scheme(&self) -> Option<Scheme> {
        self.set.scheme()
    }

    /// The dialect that reads and orders its versions: its own, or for `vers` that of the scheme it names.
    pub fn version_dialect(&self) -> Dialect {
        match (self.dialect.scheme(), self.scheme()) {
            (None, Some(scheme)) => scheme.dialect(),
            _ => self.dialect,
        }
    }

    /// The options with which it was read.
    pub fn options(&self) -> Options {
        self.options
    }

    pub(crate) fn language(&self) -> Language {
        Language::new(self.dialect, self.options)
    }

    pub(crate) fn written(&self) -> Written {
        Written::of(&self.ast(), self.dialect.name())
    }

    /// Another text, read as this one was.
    pub(crate) fn reread(&self, text: &str) -> Option<Self> {
        let tree = self.language().parse(text).ok()?;
        Some(Self::new(text, set_of(&tree, self.language()), self.dialect, self.options))
    }
}

/// Reads the native language.
impl FromStr for Constraint {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Dialect::Native.parse(text)
    }
}

/// Reads the native language, in which a suffix may also hold `_`, so that every SemVer set that
/// prints reads back. It also takes a set's stored text (`pypi:[1, 2)`), and a constraint with its
/// dialect after it (`^1.2.3 (npm)`).
impl FromStr for VersionSet {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if let Some((scheme, intervals)) =
            text.split_once(':').and_then(|(name, rest)| Some((Scheme::named(name)?, rest)))
        {
            return Self::from_interval_text(intervals, scheme);
        }
        let tagged = text.strip_suffix(')').and_then(|it| it.rsplit_once(" ("));
        if let Some((dialect, constraint)) = tagged.and_then(|(text, name)| Some((name.parse::<Dialect>().ok()?, text)))
        {
            return dialect.parse(constraint).map(Self::from);
        }
        let tree =
            Language::SET_TEXT.parse(text).map_err(|refused| repair::error(text, refused, Language::SET_TEXT))?;
        Ok(set_of(&tree, Language::SET_TEXT))
    }
}

impl From<Constraint> for VersionSet {
    fn from(constraint: Constraint) -> Self {
        constraint.set
    }
}

impl fmt::Display for Constraint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

impl fmt::Debug for Constraint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Constraint")
            .field("text", &self.text)
            .field("dialect", &self.dialect)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}

impl PartialEq for Constraint {
    fn eq(&self, other: &Self) -> bool {
        (&self.text, self.dialect, self.options) == (&other.text, other.dialect, other.options)
    }
}

impl Eq for Constraint {}

impl Hash for Constraint {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.text, self.dialect, self.options).hash(state);
    }
}
