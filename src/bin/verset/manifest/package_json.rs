//! npm's `package.json`.

use verset::lint::Field;
use verset::{Dialect, Options};

use super::json::{self, Node};
use super::{Encoding, Fault, Format, Found, Value};

pub(super) const FORMAT: Format = Format {
    file_names: &["package.json"],
    tool: "npm",
    dialect: Dialect::Npm,
    encodings: &[Encoding::Utf8Marked],
    find,
};

fn find(text: &str, found: &mut Found) -> Result<(), Fault> {
    let root = json::parse(text)?;
    if !root.is_object() {
        return Err(Fault::new(root.span(), "it is not a JSON object"));
    }
    for (key, node) in root.members() {
        match key.text() {
            "dependencies"
            | "devDependencies"
            | "optionalDependencies"
            | "peerDependencies"
            | "acceptDependencies"
            | "resolutions" => {
                dependencies(node, found);
            }
            "pnpm" => node.get("overrides").into_iter().for_each(|node| dependencies(node, found)),
            "overrides" => overrides(node, found),
            "engines" => engines(node, found),
            "devEngines" => dev_engines(node, found),
            _ => {}
        }
    }
    Ok(())
}

/// An object's members, without those that people use as comments.
fn named(node: Node<'_>) -> impl Iterator<Item = (Value, Node<'_>)> {
    node.members().filter(|(key, _)| !key.text().starts_with("//"))
}

fn dependencies(node: Node<'_>, found: &mut Found) {
    named(node).for_each(|(_, spec)| dependency(spec, found));
}

fn dependency(spec: Node<'_>, found: &mut Found) {
    match spec.string() {
        Some(spec) => range_in(&spec).into_iter().for_each(|range| found.add(range, Field::Dependency, Options::new())),
        None => found.flaws.push(Fault::new(spec.span(), "npm wants a string here")),
    }
}

fn overrides(node: Node<'_>, found: &mut Found) {
    for (key, node) in named(node) {
        let range = after_name(key.text()).and_then(|spec| range_in(&key.part(spec)));
        if let Some(range) = range.filter(|range| has_digit(range.text())) {
            found.add(range, Field::Strict, Options::new());
        }
        if node.is_object() { overrides(node, found) } else { dependency(node, found) }
    }
}

fn engines(node: Node<'_>, found: &mut Found) {
    for (key, range) in node.members().filter_map(|(key, node)| Some((key, node.string()?))) {
        // `"npm": "please-use-yarn"` fails on purpose.
        if (key.text() == "node" && !range.text().is_empty()) || (key.text() == "npm" && has_digit(range.text())) {
            found.add(range, Field::Strict, Options::new().with_include_prerelease(true));
        }
    }
}

/// Here npm compares text that is no range for equality, so only ranges are judged.
fn dev_engines(node: Node<'_>, found: &mut Found) {
    let versions =
        node.members().flat_map(|(_, node)| node.items()).filter_map(|engine| engine.get("version")?.string());
    for range in versions.filter(|version| Dialect::Npm.parse(version.text()).is_ok()) {
        found.add(range, Field::Strict, Options::new());
    }
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

/// What follows the `@` of `name@spec` or `@scope/name@spec`.
fn after_name(text: &str) -> Option<&str> {
    Some(text.strip_prefix('@').unwrap_or(text).split_once('@')?.1)
}

/// The range in a spec. A path, a URL or another protocol has none; a tag is left to the linter.
fn range_in(spec: &Value) -> Option<Value> {
    let mut text = spec.text();
    if let Some(alias) = text.get(..4).filter(|it| it.eq_ignore_ascii_case("npm:")).map(|_| &text[4..]) {
        // Yarn leaves the name out, as in `npm:^1.2.3`.
        text = after_name(alias).unwrap_or(alias);
    }
    if text.starts_with(['.', '/']) || text.starts_with("file:") {
        None
    } else if text.contains(['/', ':', '\\']) {
        let mut items = text.split_once('#')?.1.split("::");
        Some(spec.part(items.find_map(|item| item.strip_prefix("semver:"))?).percent_decoded())
    } else {
        (![".tgz", ".tar.gz", ".tar"].iter().any(|archive| text.ends_with(archive))).then(|| spec.part(text))
    }
}
