//! What a predicate promises, on the database that the test crate names as `table`.

use proptest::prop_oneof;
use proptest::test_runner::TestRunner;
use verset::sql::{Column, Database, Predicate};
use verset::{Dialect, RelaxedVersion, Version, VersionSet};

use super::table;
use crate::strategies::{constraint, schemes, seeded};
use crate::support::oracle::Oracle;

/// A table `versions` whose one column, `key`, has the index `by_key`.
pub trait Table {
    const DATABASE: Database;

    /// Replaces the rows, and brings the planner's statistics up to date.
    fn fill(&mut self, keys: &[String]);

    /// The first column of text in each row of the answer.
    fn query(&mut self, sql: &str, parameters: &[String]) -> Vec<String>;

    fn plan(&mut self, sql: &str, parameters: &[String]) -> String;
}

fn select<T: Table>(_: &T, set: &VersionSet, dialect: Dialect) -> (String, Predicate) {
    let predicate = Column::new(T::DATABASE, "key", dialect).predicate(set).unwrap();
    (format!("SELECT key FROM versions WHERE {}", predicate.sql()), predicate)
}

fn assert_selects_its_members<T: Table>(table: &mut T, set: &VersionSet, dialect: Dialect, versions: &[Version]) {
    let custom = RelaxedVersion::new("nightly;").sort_key();
    table.fill(&versions.iter().map(|it| dialect.sort_key(it)).chain([custom]).collect::<Vec<_>>());
    let (sql, predicate) = select(table, set, dialect);
    let mut selected = table.query(&sql, predicate.parameters());
    let mut members: Vec<_> = versions.iter().filter(|it| set.contains(it)).map(|it| dialect.sort_key(it)).collect();
    selected.sort();
    members.sort();
    assert_eq!(selected, members, "{set:?} in {dialect}");
}

#[test]
fn generated_sets_select_their_members() {
    let table = std::cell::RefCell::new(table());
    let outcome = TestRunner::new(seeded(200)).run(&prop_oneof![constraint(), schemes::constraint()], |constraint| {
        let versions = Oracle::new(&constraint).probes();
        assert_selects_its_members(&mut *table.borrow_mut(), constraint.set(), constraint.dialect(), &versions);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_most_intervals_fit_the_databases_limits() {
    let set = (0..10_000).map(|index| format!("1.{index}.0")).collect::<Vec<_>>().join("||").parse().unwrap();
    let versions: Vec<_> =
        (9_990..10_010).flat_map(|minor| [0, 1].map(|patch| Version::new(1, minor, patch))).collect();
    assert_selects_its_members(&mut table(), &set, Dialect::Native, &versions);
}

#[test]
fn a_narrow_range_uses_the_index() {
    let mut table = table();
    let versions = (0..100_000).map(|index| Version::new(index / 1000, index / 20 % 50, index % 20));
    table.fill(&versions.map(|it| Dialect::Native.sort_key(&it)).collect::<Vec<_>>());
    let (sql, predicate) = select(&table, &"~17.4.5 || 60.2.x".parse().unwrap(), Dialect::Native);
    let plan = table.plan(&sql, predicate.parameters());
    let searches = plan.contains("Index Cond") || plan.contains("SEARCH");
    assert!(searches && plan.contains("by_key") && !plan.contains("Seq Scan") && !plan.contains("SCAN"), "{plan}");
    assert_eq!(Table::query(&mut table, &sql, predicate.parameters()).len(), 35);
}

#[test]
fn the_full_set_selects_the_keys_of_every_scheme_that_vers_made() {
    let versions = [Dialect::Npm, Dialect::Pypi, Dialect::Rpm].map(|it| it.parse_version("1.0.0").unwrap());
    assert_selects_its_members(&mut table(), &VersionSet::full(), Dialect::Vers, &versions);
}
