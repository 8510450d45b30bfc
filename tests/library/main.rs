//! The library's specification, through its public API.

#[cfg(feature = "osv")]
mod advisory;
mod allocations;
mod api;
mod constraint;
mod dialect;
mod interop;
mod lint;
mod properties;
mod set;
mod strategies;
#[path = "../support/mod.rs"]
mod support;
mod syntax;
mod tags;
mod version;

use verset::{Constraint, Dialect, Options, Version, VersionSet};

/// A constraint in a dialect that is named as `npm`, `npm+pre` or `native+zero`.
fn parse(reading: &str, text: &str) -> Constraint {
    let (dialect, options) = self::reading(reading);
    dialect.parse_with(text, options).unwrap_or_else(|error| panic!("{reading} {text:?}: {error}"))
}

fn reading(name: &str) -> (Dialect, Options) {
    let (dialect, option) = name.split_once('+').unwrap_or((name, ""));
    (
        dialect.parse().unwrap(),
        Options::new()
            .with_include_prerelease(option == "pre")
            .with_zero_padding(option == "zero")
            .with_loose(option == "loose"),
    )
}

fn version(text: &str) -> Version {
    text.parse().unwrap()
}

fn version_of(dialect: &str, text: &str) -> Version {
    reading(dialect).0.parse_version(text).unwrap_or_else(|error| panic!("{dialect} {text:?}: {error}"))
}

fn set(text: &str) -> VersionSet {
    text.parse().unwrap()
}

/// The rows of a table whose cells are separated by `¦`.
fn rows<const N: usize>(table: &str) -> impl Iterator<Item = [&str; N]> {
    let lines = table.lines().filter(|line| !line.trim().is_empty());
    lines.map(|line| line.split('¦').map(str::trim).collect::<Vec<_>>().try_into().expect(line))
}
