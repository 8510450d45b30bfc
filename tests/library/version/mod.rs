//! Versions: reading, comparing and editing them.

mod schemes;
mod semver;
