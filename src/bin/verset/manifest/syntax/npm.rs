//! npm's specs and selectors, and the settings that `package.json` shares with `pnpm-workspace.yaml`.

use verset::lint::{Field, Rule};

use super::{Member, Node};
use crate::manifest::reader::Reader;
use crate::manifest::{Kind, Link, Origin, Request, Style, Value};

/// The catalog that `catalog:` alone names.
const DEFAULT_CATALOG: &str = "default";

/// The members of a map, without those that people use as comments.
pub fn named<'n>(reader: &mut Reader<'_>, node: Option<&'n Node>) -> impl Iterator<Item = &'n Member> + use<'n> {
    reader.map(node).iter().filter(|member| !member.key.text().starts_with("//"))
}

/// A map from names to specs.
pub fn dependencies(reader: &mut Reader<'_>, node: Option<&Node>, kind: Kind, group: Option<&str>) {
    for Member { key, node } in named(reader, node) {
        dependency(reader, node, Request { group: group.map(str::to_owned), ..Request::new(key.text(), kind) });
    }
}

/// `catalog` and `catalogs`.
pub fn catalogs(reader: &mut Reader<'_>, parent: &Node) {
    dependencies(reader, parent.get("catalog"), Kind::Catalog, Some(DEFAULT_CATALOG));
    for Member { key, node } in named(reader, parent.get("catalogs")) {
        dependencies(reader, Some(node), Kind::Catalog, Some(key.text()));
    }
}

pub fn pnpm_settings(reader: &mut Reader<'_>, settings: &Node) {
    for (keys, kind) in [
        (&["overrides"][..], Kind::Override),
        (&["allowedDeprecatedVersions"], Kind::Mention),
        (&["peerDependencyRules", "allowedVersions"], Kind::Mention),
    ] {
        for Member { key, node } in named(reader, settings.at(keys)) {
            let package = pnpm_selector(reader, key);
            dependency(reader, node, Request::new(package, kind));
        }
    }
    for Member { key, node } in named(reader, settings.get("packageExtensions")) {
        selector(reader, key, key.text());
        for section in ["dependencies", "optionalDependencies", "peerDependencies"] {
            dependencies(reader, node.get(section), Kind::Override, None);
        }
    }
}

/// Reads `name` or `parent>name`, and gives the name. A `>` after `@`, a space or `|` is an operator.
fn pnpm_selector<'k>(reader: &mut Reader<'_>, key: &'k Value) -> &'k str {
    let text = key.text();
    let is_child_sign = |&(at, _): &(usize, &str)| at > 0 && !text[..at].ends_with(['@', ' ', '|']);
    let Some((at, _)) = text.match_indices('>').find(is_child_sign) else { return selector(reader, key, text) };
    selector(reader, key, &text[..at]);
    selector(reader, key, &text[at + 1..])
}

/// Reads `name` or `name@range`, a part of `key`, and gives the name.
pub fn selector<'k>(reader: &mut Reader<'_>, key: &Value, part: &'k str) -> &'k str {
    let Some((name, spec)) = split_name(part) else { return part };
    if let Some((range, _)) = range_in(&key.part(spec)).filter(|(range, _)| looks_like_range(range.text())) {
        reader.add(range, Request::new(name, Kind::Mention), Field::Strict);
    }
    name
}

/// Whether text that may be anything, such as `please-use-yarn`, is meant as a range.
pub fn looks_like_range(text: &str) -> bool {
    let starts_with_word = text.trim_start().chars().take_while(char::is_ascii_alphabetic).count() > 1;
    text.contains(|c: char| c.is_ascii_digit()) && !starts_with_word
}

pub fn dependency(reader: &mut Reader<'_>, node: &Node, mut request: Request) {
    let Some(spec) = reader.string(node, &request.package) else { return };
    let mut text = spec.text();
    if spec.style() == Style::YamlPlain && text.contains(char::is_numeric) && text.parse::<f64>().is_ok() {
        let flaw = reader.flaw(spec.whole(), format!("YAML reads `{text}` as a number, and pnpm wants a string"));
        flaw.rule = Rule::YamlNumber;
        return flaw.of(&request.package).fix(format!("\"{text}\""), true);
    }
    // An override may refer to a dependency by `$name`, or remove one by `-`.
    if request.kind == Kind::Override && (text.starts_with('$') || text == "-") {
        return;
    }
    let link = |request, catalog| Link { span: spec.whole(), request, catalog };
    if let Some(catalog) = text.strip_prefix("catalog:").map(str::trim) {
        let catalog = if catalog.is_empty() { DEFAULT_CATALOG } else { catalog };
        return reader.manifest.links.push(link(request, Some(catalog.to_owned())));
    }
    for (protocol, origin) in
        [("npm:", Origin::Registry), ("workspace:", Origin::Workspace), ("jsr:", Origin::Elsewhere)]
    {
        if let Some(rest) = strip_protocol(text, protocol) {
            // The name may be left out, as in `npm:^1.2.3`.
            let (package, range) = split_name(rest).unwrap_or((&request.package, rest));
            (text, request) = (range, Request { origin, ..request.clone().renamed(package) });
            break;
        }
    }
    if request.origin == Origin::Workspace && ["", "*", "^", "~"].contains(&text) {
        reader.manifest.links.push(link(request, None));
    } else if let Some((range, origin)) = range_in(&spec.part(text)) {
        let origin = origin.unwrap_or(request.origin);
        reader.add(range, Request { origin, ..request }, Field::Dependency);
    }
}

fn strip_protocol<'a>(text: &'a str, protocol: &str) -> Option<&'a str> {
    text.split_at_checked(protocol.len())
        .filter(|(start, _)| start.eq_ignore_ascii_case(protocol))
        .map(|(_, rest)| rest)
}

/// The two sides of `name@spec` or `@scope/name@spec`.
fn split_name(text: &str) -> Option<(&str, &str)> {
    let (at, _) = text.match_indices('@').find(|&(at, _)| at > 0)?;
    Some((&text[..at], &text[at + 1..]))
}

/// The range in a spec, and its origin if the spec names one. A path, a URL or another protocol has no range;
/// a tag is left to the linter.
fn range_in(spec: &Value) -> Option<(Value, Option<Origin>)> {
    let text = strip_protocol(spec.text(), "npm:").unwrap_or(spec.text());
    if text.starts_with(['.', '/']) || text.starts_with("file:") {
        None
    } else if text.contains(['/', ':', '\\']) {
        let (_, fragment) = text.split_once('#')?;
        let range = fragment.split("::").find_map(|item| item.strip_prefix("semver:"))?;
        Some((spec.part(range).percent_decoded(), Some(Origin::Elsewhere)))
    } else {
        let is_archive = [".tgz", ".tar.gz", ".tar"].iter().any(|archive| text.ends_with(archive));
        (!is_archive).then(|| (spec.part(text), None))
    }
}
