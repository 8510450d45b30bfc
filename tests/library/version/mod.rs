//! Versions: reading, comparing and editing them.

mod semver;
