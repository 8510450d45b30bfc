//! Versions and predicates on the server that the connection string `VERSET_POSTGRES` names.

use std::error::Error;

use ::postgres::{Client, NoTls};
use verset::sql::Database;
use verset::{RelaxedVersion, Version};

use crate::queries::Table;

pub fn table() -> Client {
    let mut client = Client::connect(&crate::setting("VERSET_POSTGRES"), NoTls).unwrap();
    let schema = r#"CREATE TEMPORARY TABLE versions (key text COLLATE "C"); CREATE INDEX by_key ON versions (key)"#;
    client.batch_execute(schema).unwrap();
    client
}

impl Table for Client {
    const DATABASE: Database = Database::Postgres;

    fn fill(&mut self, keys: &[String]) {
        self.execute("TRUNCATE versions", &[]).unwrap();
        self.execute("INSERT INTO versions SELECT unnest($1::text[])", &[&keys]).unwrap();
        self.execute("ANALYZE versions", &[]).unwrap();
    }

    fn query(&mut self, sql: &str, parameters: &[String]) -> Vec<String> {
        let parameters: Vec<_> = parameters.iter().map(|it| it as _).collect();
        Client::query(self, sql, &parameters).unwrap().iter().map(|row| row.get(0)).collect()
    }

    fn plan(&mut self, sql: &str, parameters: &[String]) -> String {
        Table::query(self, &format!("EXPLAIN {sql}"), parameters).join("\n")
    }
}

#[test]
fn versions_are_text_as_written() {
    let (version, relaxed) = ("v1.10+b".parse::<Version>().unwrap(), RelaxedVersion::new("nightly"));
    let row = table().query_one("SELECT $1::text, $2::varchar", &[&version, &relaxed]).unwrap();
    assert_eq!([row.get::<_, &str>(0), row.get(1)], ["v1.10+b", "nightly"]);
    assert_eq!((row.get::<_, Version>(0).as_str(), row.get(1)), ("v1.10+b", relaxed));
}

#[test]
fn invalid_text_is_quoted_and_a_number_is_refused() {
    let row = table().query_one("SELECT '1..2', 1.10", &[]).unwrap();
    let cause = |index| row.try_get::<usize, Version>(index).unwrap_err().source().unwrap().to_string();
    assert!(cause(0).contains("`1..2` is not a version"));
    assert!(cause(1).contains("numeric"));
}

#[test]
fn another_scheme_stands_before_the_text() {
    let original = verset::Dialect::Deb.parse_version("1:1.0-1").unwrap();
    let row = table().query_one("SELECT $1::text", &[&original]).unwrap();
    assert_eq!((row.get(0), row.get(0)), (original, "deb:1:1.0-1"));
}
