//! Versions and predicates in a real SQLite.

use rusqlite::{Connection, params_from_iter};
use verset::sql::{Column, Database};
use verset::{Dialect, RelaxedVersion, Version};

use super::queries::Table;
use crate::{parse, version, version_of};

pub fn table() -> Connection {
    let connection = Connection::open_in_memory().unwrap();
    connection.execute_batch("CREATE TABLE versions (key TEXT); CREATE INDEX by_key ON versions (key)").unwrap();
    connection
}

fn column(connection: &Connection, sql: &str, parameters: &[String], index: usize) -> Vec<String> {
    let mut statement = connection.prepare(sql).unwrap();
    statement.query_map(params_from_iter(parameters), |row| row.get(index)).unwrap().map(Result::unwrap).collect()
}

impl Table for Connection {
    const DATABASE: Database = Database::Sqlite;

    fn fill(&mut self, keys: &[String]) {
        self.execute("DELETE FROM versions", []).unwrap();
        let keys = serde_json::to_string(keys).unwrap();
        self.execute("INSERT INTO versions SELECT value FROM json_each(?1)", [keys]).unwrap();
        self.execute("ANALYZE", []).unwrap();
    }

    fn query(&mut self, sql: &str, parameters: &[String]) -> Vec<String> {
        column(self, sql, parameters, 0)
    }

    fn plan(&mut self, sql: &str, parameters: &[String]) -> String {
        column(self, &format!("EXPLAIN QUERY PLAN {sql}"), parameters, 3).join("\n")
    }
}

#[test]
fn versions_are_text_as_written() {
    let values = (version("v1.10+b"), RelaxedVersion::new("nightly"));
    let row = table().query_row("SELECT ?1, ?2, typeof(?1) || ' ' || ?1", values, |row| row.try_into());
    let (version, relaxed, stored): (Version, RelaxedVersion, String) = row.unwrap();
    assert_eq!([version.as_str(), relaxed.as_str(), &stored], ["v1.10+b", "nightly", "text v1.10+b"]);
}

#[test]
fn invalid_text_is_quoted_and_a_number_is_refused() {
    let error = |sql| table().query_row(sql, [], |row| row.get::<_, Version>(0)).unwrap_err().to_string();
    assert!(error("SELECT '1..2'").contains("`1..2` is not a version"));
    assert!(error("SELECT 1.10").contains("Real"));
}

#[test]
fn another_scheme_stands_before_the_text() {
    let original = version_of("deb", "1:1.0-1");
    let (loaded, stored): (Version, String) =
        table().query_row("SELECT ?1, ?1", [&original], |row| row.try_into()).unwrap();
    assert_eq!((loaded, &*stored), (original, "deb:1:1.0-1"));
}

#[test]
fn many_intervals_use_a_range_of_the_index_without_statistics() {
    for (dialect, text) in [(Dialect::Native, "1.2.x || 1.4.x || 1.6.x"), (Dialect::Maven, "[1,2),[3,4),[5,6),[7]")] {
        let predicate =
            Column::new(Database::Sqlite, "key", dialect).predicate(parse(dialect.name(), text).set()).unwrap();
        let plan = table().plan(&format!("SELECT key FROM versions WHERE {}", predicate.sql()), predicate.parameters());
        assert!(plan.contains("by_key (key>? AND key<?)") && !plan.contains("SCAN"), "{plan}");
    }
}
