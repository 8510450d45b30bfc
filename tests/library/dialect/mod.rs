//! What each dialect reads, and what that means.

mod semver;
