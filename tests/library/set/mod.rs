//! Sets and their algebra.

mod mixing;
mod schemes;
mod semver;
