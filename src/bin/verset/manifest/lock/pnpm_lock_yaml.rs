//! `pnpm-lock.yaml`. An importer names the id of each dependency, and `packages` describes each id.

use std::collections::HashMap;
use std::rc::Rc;

use super::{Installed, Locked, location, unknown_version};
use crate::manifest::Fault;
use crate::manifest::syntax::yaml;

const SECTIONS: [&str; 3] = ["dependencies", "devDependencies", "optionalDependencies"];

pub fn read(text: &str) -> Result<Installed, Fault> {
    let (mut is_known, mut ids, mut engines) = (false, Vec::new(), HashMap::new());
    yaml::scan(text, |keys, value| {
        let (importer, keys) = match keys {
            [first, importer, rest @ ..] if first == "importers" => (importer.as_str(), rest),
            _ => (".", keys),
        };
        match keys {
            [key] if key == "lockfileVersion" => {
                is_known = value().is_some_and(|it| matches!(it.text().split('.').next(), Some("6" | "9")));
            }
            [section, name, key] if key == "version" && SECTIONS.contains(&section.as_str()) => {
                ids.extend(value().map(|version| (location(importer, name), id(name, version.text()))));
            }
            [section, package, key, engine] if engine == "node" && key == "engines" && section == "packages" => {
                engines.extend(value().map(|range| (plain(package).to_owned(), range)));
            }
            _ => {}
        }
    })?;
    if !is_known {
        return Err(unknown_version("6 and 9"));
    }
    let mut packages = HashMap::new();
    let mut locked = |id: &String| match id.rsplit_once('@').filter(|_| !id.starts_with("link:")) {
        Some((_, version)) => Rc::new(Locked::Package { version: version.to_owned(), node: engines.remove(id) }),
        None => Rc::new(Locked::Link),
    };
    Ok(ids
        .into_iter()
        .map(|(place, id)| (place, Rc::clone(packages.entry(id).or_insert_with_key(&mut locked))))
        .collect())
}

/// `name@version`. What stands for the version of an alias or a link is an id already.
fn id(name: &str, version: &str) -> String {
    let version = plain(version);
    if version.starts_with(char::is_numeric) && !version.contains('@') {
        format!("{name}@{version}")
    } else {
        version.to_owned()
    }
}

/// Without the slash that version 6 puts in front, and the peers in parentheses.
fn plain(id: &str) -> &str {
    id.trim_start_matches('/').split('(').next().unwrap_or_default()
}
