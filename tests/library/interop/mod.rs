//! Stored forms, databases and the resolver.

#[cfg(feature = "pubgrub")]
mod pubgrub;
#[cfg(feature = "rusqlite")]
mod queries;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "rusqlite")]
mod sqlite;
mod storage;

/// The database on which `queries` runs.
#[cfg(feature = "rusqlite")]
use sqlite::table;
