//! How the targets read their input. The laws that they check are those of the property tests.

#[path = "../src/bin/verset/manifest/mod.rs"]
pub mod manifest;
#[path = "../tests/library/advisory/laws.rs"]
pub mod osv_laws;
#[path = "../tests/support/mod.rs"]
mod support;

pub use support::{laws, scheme_laws};
use verset::{Constraint, Dialect, Options};

/// The first byte chooses a SemVer dialect and its option; the rest is text.
pub fn text(data: &[u8]) -> Option<(&str, Dialect, Options)> {
    text_in(laws::readings(), data)
}

/// The same among all dialects.
pub fn text_in_any_dialect(data: &[u8]) -> Option<(&str, Dialect, Options)> {
    let others = scheme_laws::dialects().into_iter().map(|dialect| (dialect, Options::new()));
    text_in(laws::readings().into_iter().chain(others).collect(), data)
}

fn text_in(readings: Vec<(Dialect, Options)>, data: &[u8]) -> Option<(&str, Dialect, Options)> {
    let (&choice, rest) = data.split_first()?;
    let (dialect, options) = readings[usize::from(choice) % readings.len()];
    Some((str::from_utf8(rest).ok()?, dialect, options))
}

pub fn constraint(data: &[u8]) -> Option<Constraint> {
    let (text, dialect, options) = text(data)?;
    dialect.parse_with(text, options).ok()
}

/// Two constraints of one dialect, with `#` between them.
pub fn constraints(data: &[u8]) -> Option<(Constraint, Constraint)> {
    let (text, dialect, options) = text(data)?;
    let (a, b) = text.split_once('#')?;
    Some((dialect.parse_with(a, options).ok()?, dialect.parse_with(b, options).ok()?))
}

/// The first byte chooses a dialect that brings a scheme, or `vers`; the rest is two lines.
pub fn lines(data: &[u8]) -> Option<([&str; 2], Dialect)> {
    let ((&choice, rest), dialects) = (data.split_first()?, scheme_laws::dialects());
    Some((str::from_utf8(rest).ok()?.split_once('\n')?.into(), dialects[usize::from(choice) % dialects.len()]))
}
