//! Security advisories in the [OSV format](https://ossf.github.io/osv-schema/), as exact sets.
//!
//! What a record says of one [`Package`] is an [`Affected`]. Only the ecosystem's order counts there,
//! and none of its rules about pre-releases.
//!
//! ```
//! use verset::Dialect;
//! use verset::advisory::{Affected, Event, Package};
//!
//! let package = Package::new("PyPI", "Some_Lib").unwrap();
//! let affected = Affected::new(&package).with_range(&[Event::Introduced("1.0"), Event::Fixed("2.0")]);
//! assert_eq!(affected.contains("2.0rc1"), Some(true));
//! assert!(Dialect::Pypi.parse("~=1.4")?.set().is_subset(&affected.set()));
//! # Ok::<(), verset::Error>(())
//! ```
//!
//! With the feature `osv`, a `Database` reads records from JSON and finds those of a package.

mod affected;
#[cfg(feature = "osv")]
mod database;
mod ecosystem;
mod fault;
mod package;
mod range;
#[cfg(feature = "osv")]
mod record;

pub use affected::Affected;
#[cfg(feature = "osv")]
pub use database::{Advisory, Database};
pub use fault::Fault;
pub use package::Package;
pub use range::Event;
#[cfg(feature = "osv")]
pub use record::RecordError;
