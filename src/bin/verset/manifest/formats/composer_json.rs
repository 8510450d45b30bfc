//! `composer.json`.

use verset::Dialect;
use verset::lint::{Field, Severity};

use super::{Fault, Format, Kind, Reader, Request};
use crate::manifest::syntax::{Member, Node, json};

pub(super) const FORMAT: Format = Format {
    file_names: &["composer.json"],
    tool: "Composer",
    ecosystem: "Packagist",
    dialect: Dialect::Composer,
    encodings: &[],
    lock_files: &["composer.lock"],
    locks_engines: true,
    conflict: Some(Severity::Warning),
    normalize: str::to_lowercase,
    forgives_version: is_branch,
    find,
    ..Format::LIST
};

const SECTIONS: [(&str, Kind); 5] = [
    ("require", Kind::Runtime),
    ("require-dev", Kind::Dev),
    ("conflict", Kind::Mention),
    ("replace", Kind::Mention),
    ("provide", Kind::Mention),
];

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let root = json::parse(reader.text)?;
    reader.manifest.name = root.get("name").and_then(Node::text).map(str::to_owned);
    reader.own_version(root.get("version").and_then(Node::scalar));
    for (section, kind) in SECTIONS {
        for Member { key, node } in reader.map(root.get(section)) {
            // What has no vendor is part of the platform, as `php` and `ext-json` are.
            let kind = if kind == Kind::Mention || key.text().contains('/') { kind } else { Kind::Engine };
            if let Some(value) = reader.string(node, key.text()).filter(|value| value.text() != "self.version") {
                reader.add(value.clone(), Request::new(key.text(), kind), Field::Dependency);
            }
        }
    }
    Ok(())
}

fn is_branch(version: &str) -> bool {
    version.starts_with("dev-") || ["master", "trunk", "default"].contains(&version)
}
