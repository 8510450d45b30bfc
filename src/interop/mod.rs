//! Traits of other crates, each behind the feature of that name.

#[cfg(feature = "postgres")]
mod postgres;
#[cfg(feature = "pubgrub")]
pub(crate) mod pubgrub;
#[cfg(feature = "rusqlite")]
mod rusqlite;
#[cfg(feature = "serde")]
mod serde;
pub mod sql;

/// A stored text as a version, or a message that quotes it.
#[cfg(any(feature = "postgres", feature = "rusqlite", feature = "serde"))]
fn stored_version(text: &str) -> Result<crate::Version, String> {
    crate::Version::read_stored(text).map_err(|error| invalid("version", text, &error))
}

#[cfg(any(feature = "postgres", feature = "rusqlite", feature = "serde"))]
fn invalid(what: &str, text: &str, error: &crate::Error) -> String {
    format!("`{}` is not a {what}: {error}", crate::diagnostic::quoted(text))
}
