//! npm's `package-lock.json`. Its first version records no engines.

use std::rc::Rc;

use super::{Installed, Locked, unknown_version};
use crate::manifest::Fault;
use crate::manifest::syntax::json::Raw;

pub fn read(text: &str) -> Result<Installed, Fault> {
    let root = Raw::parse(text)?.members();
    let member = |name: &str| root.iter().rfind(|(key, _)| key.text() == name).map(|&(_, value)| value);
    if !matches!(member("lockfileVersion").map(Raw::as_written), Some("2" | "3")) {
        return Err(unknown_version("2 and 3"));
    }
    let packages = member("packages").map(Raw::members).unwrap_or_default();
    Ok(packages.into_iter().map(|(key, package)| (key.text().to_owned(), Rc::new(locked(package)))).collect())
}

fn locked(package: Raw<'_>) -> Locked {
    let (mut is_link, mut version, mut node) = (false, None, None);
    for (key, value) in package.members() {
        match key.text() {
            "link" => is_link = value.as_written() == "true",
            "version" => version = value.string().map(|it| it.text().to_owned()),
            "engines" => node = value.get("node").and_then(Raw::string),
            _ => {}
        }
    }
    if is_link { Locked::Link } else { Locked::Package { version: version.unwrap_or_default(), node } }
}
