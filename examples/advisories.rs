//! Matches advisories against installed versions in SQLite, with one indexed query for each.

use rusqlite::{Connection, params, params_from_iter};
use verset::sql::{Column, Database};
use verset::{Dialect, Version};

const INSTALLED: [(&str, &str, &str); 5] = [
    ("web-1", "parser", "2.3.0"),
    ("web-2", "parser", "2.10.1"),
    ("web-3", "parser", "3.0.0-rc.1"),
    ("web-1", "zipper", "0.9.4"),
    ("web-2", "zipper", "1.0.0"),
];

const ADVISORIES: [(&str, &str); 2] = [("parser", ">=2.0.0 <2.9.0 || >=3.0.0-0 <3.0.0"), ("zipper", "<1")];

fn affected() -> Result<Vec<String>, Box<dyn std::error::Error>> {
    let database = Connection::open_in_memory()?;
    database.execute_batch(
        "CREATE TABLE installed (host TEXT, package TEXT, version TEXT, key TEXT);
         CREATE INDEX by_key ON installed (package, key);",
    )?;
    for (host, package, text) in INSTALLED {
        let version = Dialect::Npm.parse_version(text)?;
        let row = params![host, package, version, Dialect::Npm.sort_key(&version)];
        database.execute("INSERT INTO installed VALUES (?1, ?2, ?3, ?4)", row)?;
    }

    // The package's name takes the first placeholder.
    let column = Column::new(Database::Sqlite, "key", Dialect::Npm).with_first_parameter(2);
    let mut lines = Vec::new();
    for (package, range) in ADVISORIES {
        let predicate = column.predicate(Dialect::Npm.parse(range)?.set())?;
        let sql =
            format!("SELECT host, version FROM installed WHERE package = ?1 AND {} ORDER BY key", predicate.sql());
        let values = [package].into_iter().chain(predicate.parameters().iter().map(String::as_str));
        for row in database.prepare(&sql)?.query_map(params_from_iter(values), |row| row.try_into())? {
            let (host, version): (String, Version) = row?;
            lines.push(format!("{host}: {package} {version}"));
        }
    }
    Ok(lines)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", affected()?.join("\n"));
    Ok(())
}

#[test]
fn finds_the_affected_hosts() {
    assert_eq!(affected().unwrap(), ["web-1: parser 2.3.0", "web-3: parser 3.0.0-rc.1", "web-1: zipper 0.9.4"]);
}
