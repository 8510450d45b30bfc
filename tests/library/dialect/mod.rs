//! What each dialect reads, and what that means.

mod bounds;
mod bumps;
mod loose;
mod picks;
mod schemes;
mod semver;
