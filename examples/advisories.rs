//! Matches OSV records against installed versions in SQLite, with one indexed query for each.
//!
//! The inventory stays in its database, however large it is: a record becomes a set, and the set a predicate.

use std::error::Error;

use rusqlite::{Connection, params, params_from_iter};
use verset::advisory::{self, Package};
use verset::sql::{Column, Database};

/// A host, and the ecosystem, name and version of what it has.
const INSTALLED: [[&str; 4]; 5] = [
    ["web-1", "npm", "parser", "2.3.0"],
    ["web-2", "npm", "parser", "2.10.1"],
    ["web-3", "npm", "parser", "3.0.0-rc.1"],
    ["web-1", "PyPI", "Zip_Tool", "1.0rc1"],
    ["web-2", "PyPI", "zip-tool", "1.0.post1"],
];

const RECORDS: [&str; 2] = [
    r#"{"id": "X-1", "affected": [{"package": {"ecosystem": "npm", "name": "parser"}, "ranges": [{"type": "SEMVER",
        "events": [{"introduced": "2.0.0"}, {"fixed": "2.9.0"}, {"introduced": "3.0.0-0"}, {"fixed": "3.0.0"}]}]}]}"#,
    r#"{"id": "X-2", "affected": [{"package": {"ecosystem": "PyPI", "name": "zip.tool"}, "ranges": [{"type": "ECOSYSTEM",
        "events": [{"introduced": "0"}, {"last_affected": "1.0"}]}]}]}"#,
];

fn package(ecosystem: &str, name: &str) -> Result<Package, String> {
    Package::new(ecosystem, name).ok_or_else(|| format!("the order of {ecosystem} is not known"))
}

fn inventory() -> Result<Connection, Box<dyn Error>> {
    let inventory = Connection::open_in_memory()?;
    inventory.execute_batch(
        "CREATE TABLE installed (host TEXT, ecosystem TEXT, package TEXT, version TEXT, key TEXT);
         CREATE INDEX by_key ON installed (ecosystem, package, key);",
    )?;
    for [host, ecosystem, name, text] in INSTALLED {
        let package = package(ecosystem, name)?;
        let version = package.version(text).ok_or_else(|| format!("{text} is no {ecosystem} version"))?;
        let row = params![host, ecosystem, package.name(), text, package.dialect().sort_key(&version)];
        inventory.execute("INSERT INTO installed VALUES (?1, ?2, ?3, ?4, ?5)", row)?;
    }
    Ok(inventory)
}

fn affected() -> Result<Vec<String>, Box<dyn Error>> {
    let (inventory, mut records) = (inventory()?, advisory::Database::new());
    RECORDS.into_iter().try_for_each(|json| records.add_json(json))?;

    let mut lines = Vec::new();
    let mut packages = inventory.prepare("SELECT DISTINCT ecosystem, package FROM installed ORDER BY 1, 2")?;
    for row in packages.query_map([], |row| row.try_into())? {
        let (ecosystem, name): (String, String) = row?;
        let package = package(&ecosystem, &name)?;
        // The ecosystem and the name take the first two placeholders.
        let column = Column::new(Database::Sqlite, "key", package.dialect()).with_first_parameter(3);
        for advisory in records.advisories(&package) {
            for fault in advisory.affected().faults() {
                eprintln!("{}: {fault}", advisory.id());
            }
            let predicate = column.predicate(&advisory.affected().set())?;
            let sql = format!(
                "SELECT host, version FROM installed WHERE ecosystem = ?1 AND package = ?2 AND {} ORDER BY key",
                predicate.sql()
            );
            let values = [&ecosystem, &name].into_iter().chain(predicate.parameters());
            for row in inventory.prepare(&sql)?.query_map(params_from_iter(values), |row| row.try_into())? {
                let (host, version): (String, String) = row?;
                lines.push(format!("{host}: {name} {version}, {}", advisory.id()));
            }
        }
    }
    Ok(lines)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("{}", affected()?.join("\n"));
    Ok(())
}

#[test]
fn finds_the_affected_hosts() {
    let expected = ["web-1: zip-tool 1.0rc1, X-2", "web-1: parser 2.3.0, X-1", "web-3: parser 3.0.0-rc.1, X-1"];
    assert_eq!(affected().unwrap(), expected);
}
