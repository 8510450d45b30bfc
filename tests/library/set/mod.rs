//! Sets and their algebra.

mod semver;
