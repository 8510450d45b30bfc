//! What holds of every OSV record. The fuzz target checks it too.

use std::cmp::Ordering;

use serde_json::Value;
use verset::advisory::{Database, Package};
use verset::{Dialect, Version};

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The key and the text of each event of a range, in the order in which one object's keys take effect.
fn events(range: &Value) -> Vec<(&'static str, &str)> {
    let keys = ["introduced", "fixed", "last_affected", "limit"];
    let of_one = |event| keys.into_iter().filter_map(move |key| Some((key, Value::get(event, key)?.as_str()?)));
    items(&range["events"]).iter().flat_map(of_one).collect()
}

/// The schema's algorithm, one version at a time and without sets. `None` if a bound does not compare.
fn is_in_range(range: &Value, package: &Package, version: &Version) -> Option<bool> {
    let (mut marks, mut limits) = (Vec::new(), Vec::new());
    for (key, text) in events(range) {
        match (key, text) {
            ("introduced", "0") => marks.push((key, None)),
            ("limit", "*") => limits.push(true),
            ("limit", _) => limits.push(*version < package.version(text)?),
            _ => marks.push((key, Some(package.version(text)?))),
        }
    }
    marks.sort_by(|a, b| a.1.cmp(&b.1));
    let mut is_affected = false;
    for (key, bound) in marks {
        let order = bound.map_or(Ok(Ordering::Greater), |bound| package.dialect().compare(version, &bound)).ok()?;
        match key {
            "introduced" if order.is_ge() => is_affected = true,
            "fixed" if order.is_ge() => is_affected = false,
            "last_affected" if order.is_gt() => is_affected = false,
            _ => {}
        }
    }
    Some(is_affected && (limits.is_empty() || limits.contains(&true)))
}

/// Checks the first entry's package at each version that the record names, and beside them.
pub fn record(json: &str) {
    let mut database = Database::new();
    let (Ok(()), Ok(record)) = (database.add_json(json), serde_json::from_str::<Value>(json)) else { return };
    let [entry] = items(&record["affected"]) else { return };
    let name = entry["package"]["ecosystem"].as_str().zip(entry["package"]["name"].as_str());
    let Some(package) = name.and_then(|(ecosystem, name)| Package::new(ecosystem, name)) else { return };
    let Some(advisory) = database.advisories(&package).pop() else {
        return assert!(record["withdrawn"].is_string(), "a record is found by its own package");
    };
    let affected = advisory.affected();
    let (set, is_semver) = (affected.set(), package.dialect().scheme() == Dialect::Native.scheme());

    let ranges: Vec<_> = items(&entry["ranges"]).iter().filter(|range| range["type"] != "GIT").collect();
    let listed = items(&entry["versions"]).iter().filter_map(Value::as_str).filter_map(|text| package.version(text));
    let listed: Vec<_> = listed.collect();
    let bounds = ranges.iter().flat_map(|range| events(range)).filter_map(|(_, text)| package.version(text));
    let named: Vec<_> = bounds.chain(listed.clone()).collect();
    let beside = named.iter().flat_map(|version| [Ok(version.release()), version.next_patch()]).flatten();
    // npm and Cargo have no fourth number, and a `SEMVER` range of another ecosystem has two orders.
    let has_revisions = is_semver && named.iter().any(|version| version.revision().is_some());
    let has_one_order = ranges.iter().all(|it| it.is_object() && (is_semver || it["type"] == "ECOSYSTEM"));
    let is_plain =
        has_one_order && !has_revisions && ranges.iter().all(|it| items(&it["events"]).iter().all(Value::is_object));

    for version in named.iter().cloned().chain(beside).take(64) {
        if let Some(fix) = affected.fix_above(&version) {
            assert!(*fix > version && affected.contains(fix.as_str()) != Some(true), "{fix} fixes {version}");
        }
        let Some(verdict) = affected.contains(version.as_str()).filter(|_| is_plain) else { continue };
        assert_eq!(set.contains(&version), verdict, "the set agrees about {version}");
        let by_ranges: Option<Vec<_>> = ranges.iter().map(|range| is_in_range(range, &package, &version)).collect();
        let expected = by_ranges.map(|all| all.contains(&true) || listed.contains(&version));
        let is_whole = affected.faults().iter().all(|fault| !fault.to_string().starts_with("its "));
        if let Some(expected) =
            expected.filter(|_| is_whole && ranges.iter().all(|it| it["type"] == "ECOSYSTEM" || it["type"] == "SEMVER"))
        {
            assert_eq!(verdict, expected, "the schema agrees about {version}");
        }
    }
}
