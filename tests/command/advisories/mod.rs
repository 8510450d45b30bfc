//! `verset audit` and the rule `vulnerable-range`.

mod audit;
mod databases;
mod ranges;

use serde_json::json;

/// A record on one line. Its `events` are pairs of a key and a version.
fn record(id: &str, ecosystem: &str, name: &str, events: &str) -> String {
    let words: Vec<_> = events.split_whitespace().collect();
    let events: Vec<_> = words.chunks(2).map(|pair| json!({ pair[0]: pair[1] })).collect();
    let entry = json!({ "package": { "ecosystem": ecosystem, "name": name }, "ranges": [{ "type": "ECOSYSTEM", "events": events }] });
    json!({ "id": id, "aliases": [format!("CVE-{id}")], "summary": "It breaks", "affected": [entry] }).to_string()
        + "\n"
}

/// Records from the rows of a table: id, ecosystem, name and events.
fn records(table: &str) -> String {
    rows(table).map(|[id, ecosystem, name, events]| record(id, ecosystem, name, events)).collect()
}

fn rows<const N: usize>(table: &str) -> impl Iterator<Item = [&str; N]> {
    let lines = table.lines().filter(|line| !line.trim().is_empty());
    lines.map(|line| line.split('¦').map(str::trim).collect::<Vec<_>>().try_into().expect(line))
}
