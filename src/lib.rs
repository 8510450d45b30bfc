//! Version constraints as exact sets.
//!
//! A [`Constraint`] is parsed in a [`Dialect`] and becomes a canonical [`VersionSet`]. Every answer
//! comes from that set, pre-releases included.
//!
//! ```
//! use verset::{Constraint, Dialect, Version};
//!
//! let wanted: Constraint = "^1.2 && !1.4.x".parse()?;
//! assert!(wanted.matches(&"1.5.0".parse::<Version>()?));
//!
//! let (a, b) = (Dialect::Npm.parse(">= 6")?, Dialect::Npm.parse("6.* || >= 7.*")?);
//! assert!(a.set().is_subset(b.set()));
//! assert_eq!(a.set().intersection(b.set()), *a.set());
//! # Ok::<(), verset::Error>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | match, and learn why not | [`Constraint::matches`], [`highest`](Constraint::highest), [`refusals`](Constraint::refusals) |
//! | compare and combine ranges | [`Constraint::relate`], [`VersionSet`] |
//! | rewrite or describe one | [`Constraint::simplify`], [`convert`](Constraint::convert), [`explain`](Constraint::explain), [`ast`] |
//! | read, sort and edit versions | [`Version`], [`Dialect`], [`RelaxedVersion`] |
//! | read tags and the output of tools | [`TagPattern`], [`Dialect::find_version`], [`Version::cmp_build`] |
//! | name the next version, and move a range to it | [`Dialect::bump`], [`diff`](Dialect::diff), [`Constraint::update`] |
//! | make a set from bounds, and write it | [`Dialect::between`], [`spell`](Dialect::spell) |
//! | find mistakes | [`lint`], [`Error`] |
//! | judge security advisories | [`advisory`] |
//! | query a database | [`sql`] |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `cli`, the default | the `verset` command; a library needs none of it |
//! | `osv` | `advisory::Database`, which reads OSV records from JSON |
//! | `serde` | `Serialize` and `Deserialize` for versions, constraints, sets and dialects |
//! | `rusqlite`, `postgres` | `ToSql` and `FromSql` for both version types |
//! | `pubgrub` | `ResolverSet`, a set for that resolver |

pub mod advisory;
mod constraint;
mod diagnostic;
mod dialect;
mod interop;
pub mod lint;
mod set;
mod syntax;
mod tag;
mod version;

pub use constraint::{
    Comparison, Constraint, ConvertError, Explanation, Member, Refusal, RefusalKind, Relation, Strategy, UpdateError,
};
pub use diagnostic::Error;
pub use dialect::{Change, Dialect, Options, Part, RelaxedVersion};
#[cfg(feature = "pubgrub")]
pub use interop::pubgrub::ResolverSet;
pub use interop::sql;
pub use set::{Interval, VersionSet};
pub use syntax::ast;
pub use tag::TagPattern;
pub use version::{Identifier, Incomparable, IncomparableKind, Lane, Scheme, Version};

/// The manual's examples run as doctests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/language.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../docs/releasing.md")]
#[doc = include_str!("../docs/schemes.md")]
#[cfg_attr(feature = "serde", doc = include_str!("../docs/storage.md"))]
mod manual {}
