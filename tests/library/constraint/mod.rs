//! What a constraint answers beyond matching.

mod conversions;
mod refusals;
mod schemes;
mod updates;
