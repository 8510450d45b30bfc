//! Moving a constraint to a new version, in its author's style.
//!
//! This knows no dialect. It proposes edits of the text, the mildest first, and lets the parser and
//! the evaluator say which of them do what is asked.

mod clause;
mod floor;
mod marks;
mod operand;
mod replace;
mod widen;

use std::fmt;
use std::str::FromStr;

use crate::constraint::Constraint;
use crate::diagnostic::{Error, quoted};
use crate::dialect::Dialect;
use crate::syntax::Syntax;
use crate::version::Version;

/// How [`Constraint::update`] makes room for a version.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// Moves the clauses that refuse it: `^1.2.3` becomes `^2.0.1`.
    #[default]
    Replace,
    /// Keeps every version that matched: `^1.2.3` becomes `^1.2.3 || ^2.0.1`.
    Widen,
    /// As `Replace`, and then raises the floor to it: `^1.2.3` becomes `^1.9.0`.
    Bump,
}

impl Strategy {
    const NAMES: [(Self, &str); 3] = [(Self::Replace, "replace"), (Self::Widen, "widen"), (Self::Bump, "bump")];
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].1)
    }
}

impl FromStr for Strategy {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Error::look_up("strategy", text, &Self::NAMES)
    }
}

/// Updating.
impl Constraint {
    /// This constraint, rewritten so that it admits `version`.
    ///
    /// The result keeps the author's operators, prefix, spacing, wildcards and count of numbers
    /// wherever they can say it, and changes as few clauses as will do. Updating it again to the
    /// same version changes nothing.
    ///
    /// # Errors
    /// If the dialect has no such version, or no text for the result.
    ///
    /// ```
    /// use verset::{Dialect, Strategy};
    ///
    /// let (wanted, new) = (Dialect::Npm.parse("~1.2")?, "2.1.4".parse()?);
    /// assert_eq!(wanted.update(&new, Strategy::Replace)?.as_str(), "~2.1");
    /// assert_eq!(wanted.update(&new, Strategy::Widen)?.as_str(), "~1.2 || ~2.1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn update(&self, version: &Version, strategy: Strategy) -> Result<Self, UpdateError> {
        // RubyGems reads the empty text as 0, which a constraint must spell out.
        let version = if version.as_str().is_empty() { &version.normalized() } else { version };
        let failure = |obstacle| UpdateError { dialect: self.dialect, version: quoted(version.as_str()), obstacle };
        let version = version.in_scheme(self.scheme().unwrap_or(version.scheme()));
        let version = version.ok_or_else(|| failure(Obstacle::Version))?;
        let replaced = replace::replaced(self, &version).ok_or_else(|| failure(Obstacle::Version))?;
        let updated = match strategy {
            Strategy::Replace => replaced,
            Strategy::Bump => floor::raised(replaced, &version),
            Strategy::Widen => {
                let has_union = self.language().has(Syntax::OR) || self.language().has(Syntax::UNION);
                let obstacle = if has_union { Obstacle::Together } else { Obstacle::NoAlternatives };
                widen::widened(self, &replaced, &version).ok_or_else(|| failure(obstacle))?
            }
        };
        Ok(if updated == *self { updated } else { marks::in_order(updated) })
    }
}

/// A result of [`Constraint::update`] that its dialect cannot say.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct UpdateError {
    dialect: Dialect,
    version: String,
    obstacle: Obstacle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Obstacle {
    Version,
    NoAlternatives,
    Together,
}

impl fmt::Display for UpdateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (tool, version) = (self.dialect.description().grammar.tool, &self.version);
        match self.obstacle {
            Obstacle::Version => write!(f, "{tool} has no constraint that names {version}"),
            Obstacle::NoAlternatives => {
                write!(f, "{tool} has no `||`, and no one range admits both {version} and all that matches now")
            }
            Obstacle::Together => write!(f, "{tool} cannot admit {version} beside all that matches now"),
        }
    }
}

impl miette::Diagnostic for UpdateError {
    fn code<'a>(&'a self) -> Option<Box<dyn fmt::Display + 'a>> {
        Some(Box::new("verset::no_update"))
    }

    fn help<'a>(&'a self) -> Option<Box<dyn fmt::Display + 'a>> {
        let help = "the strategy `replace` admits it, and gives up some versions";
        (self.obstacle != Obstacle::Version).then(|| Box::new(help) as _)
    }
}
