//! The laws, on generated input in every dialect.

mod schemes;
mod semver;
