//! Tests that need something from outside, named in the environment. `.ci/run` provides it.

mod corpus;
mod encodings;
mod picks;
mod postgres;
#[path = "../library/interop/queries.rs"]
mod queries;
#[path = "../library/strategies/mod.rs"]
#[expect(dead_code)]
mod strategies;
#[path = "../support/mod.rs"]
#[expect(dead_code)]
mod support;

/// The database on which `queries` runs.
use self::postgres::table;

fn setting(name: &str) -> String {
    std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set"))
}
