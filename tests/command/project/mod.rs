//! Which files are linted, how they belong together, and how they are mended.

mod config;
mod fixes;
mod rules;
mod walk;
