//! Version constraints as exact sets.

pub mod ast;
mod constraint;
mod convert;
mod diagnostic;
mod dialect;
mod excerpt;
mod explain;
mod interop;
pub mod lint;
mod member;
mod parser;
mod print;
mod prune;
mod refusal;
mod relate;
mod relaxed;
mod repair;
mod set;
mod simplify;
pub mod sql;
mod syntax;
mod version;

pub use constraint::Constraint;
pub use convert::ConvertError;
pub use diagnostic::Error;
pub use dialect::{Dialect, Options};
pub use explain::Explanation;
#[cfg(feature = "pubgrub")]
pub use interop::pubgrub::ResolverSet;
pub use member::Member;
pub use refusal::{Refusal, RefusalKind};
pub use relate::{Comparison, Relation};
pub use relaxed::RelaxedVersion;
pub use set::{Interval, Lane, VersionSet};
pub use version::{Identifier, Incomparable, IncomparableKind, Version};
