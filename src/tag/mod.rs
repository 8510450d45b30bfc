//! Versions as they stand in real lists: inside tags, image names and the output of tools.

mod build;
mod find;
mod pattern;

pub use pattern::TagPattern;
