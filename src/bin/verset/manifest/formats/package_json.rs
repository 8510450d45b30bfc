//! npm's `package.json`, with what Yarn, pnpm and Bun add to it.

use std::slice;

use verset::lint::{Field, Severity};
use verset::{Dialect, Options};

use super::{Encoding, Fault, Format, Kind, Reader, Request, Value};
use crate::manifest::syntax::{Member, Node, Shape, json, npm};
use crate::manifest::{Members, span_in};

pub(super) const FORMAT: Format = Format {
    file_names: &["package.json"],
    tool: "npm",
    ecosystem: "npm",
    dialect: Dialect::Npm,
    encodings: &[Encoding::Utf8Marked, Encoding::StrayBytes],
    package_file: Some("package.json"),
    workspace_files: &["pnpm-workspace.yaml", "package.json"],
    prefers_members: true,
    lock_files: &["npm-shrinkwrap.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"],
    conflict: Some(Severity::Warning),
    forgives_version: is_loose_version,
    find,
    ..Format::LIST
};

const SECTIONS: [(&str, Kind); 5] = [
    ("dependencies", Kind::Runtime),
    ("optionalDependencies", Kind::Optional),
    ("devDependencies", Kind::Dev),
    ("peerDependencies", Kind::Peer),
    ("acceptDependencies", Kind::Mention),
];

/// Other tools keep what they like in `engines`, but these are ranges.
const ENGINES: [&str; 7] = ["node", "npm", "yarn", "pnpm", "bun", "deno", "vscode"];

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let root = json::parse(reader.text)?;
    reader.manifest.name = root.get("name").and_then(Node::text).map(str::to_owned);
    reader.manifest.is_private = root.get("private").is_some_and(Node::is_true);
    reader.own_version(root.get("version").and_then(Node::scalar).filter(|it| !it.text().is_empty()));
    for (section, kind) in SECTIONS {
        npm::dependencies(reader, root.get(section), kind, None);
    }
    overrides(reader, root.get("overrides"), "");
    resolutions(reader, root.get("resolutions"));
    engines(reader, root.get("engines"));
    dev_engines(reader, root.get("devEngines"));
    if let Some(settings) = root.get("pnpm") {
        npm::pnpm_settings(reader, settings);
    }
    if let Some(workspaces) = root.get("workspaces") {
        let globs = workspaces.get("packages").unwrap_or(workspaces).texts().map(str::to_owned).collect();
        reader.manifest.members = Some(Members { globs, ..Members::default() });
        npm::catalogs(reader, workspaces);
        npm::catalogs(reader, &root);
    }
    Ok(())
}

/// npm's, in which a map nests and its key `.` stands for the `parent` itself.
fn overrides(reader: &mut Reader<'_>, node: Option<&Node>, parent: &str) {
    for Member { key, node } in npm::named(reader, node) {
        let package = if key.text() == "." { parent } else { npm::selector(reader, key, key.text()) };
        if node.is_map() {
            overrides(reader, Some(node), package);
        } else {
            npm::dependency(reader, node, Request::new(package, Kind::Override));
        }
    }
}

/// Yarn's, whose keys are paths such as `**/a` or `@scope/a@^1/b`.
fn resolutions(reader: &mut Reader<'_>, node: Option<&Node>) {
    for Member { key, node } in npm::named(reader, node) {
        let (path, mut package, mut start) = (key.text(), "", 0);
        for piece in path.split('/') {
            let step = &path[start..span_in(path, piece).end];
            let is_scope = step.starts_with('@') && !step.contains('/');
            if !is_scope {
                (package, start) = (npm::selector(reader, key, step), start + step.len() + 1);
            }
            // After a protocol, a slash belongs to the spec.
            if step.contains(':') && !step.contains("@npm:") {
                break;
            }
        }
        npm::dependency(reader, node, Request::new(package, Kind::Override));
    }
}

fn engines(reader: &mut Reader<'_>, node: Option<&Node>) {
    for Member { key, node } in npm::named(reader, node) {
        let name = key.text();
        if node.scalar().is_none() && !ENGINES.contains(&name) {
            continue;
        }
        let Some(range) = reader.string(node, name) else { continue };
        // `"npm": "please-use-yarn"` fails on purpose.
        let is_range = if name == "node" { !range.text().is_empty() } else { npm::looks_like_range(range.text()) };
        if is_range && let Some(entry) = reader.add(range.clone(), Request::new(name, Kind::Engine), Field::Strict) {
            entry.options = Options::new().with_include_prerelease(true);
        }
    }
}

fn dev_engines(reader: &mut Reader<'_>, node: Option<&Node>) {
    // npm compares other text for equality, so only what is meant as a range is judged.
    let is_range = |it: &&Value| it.text().contains(['<', '>', '^', '~', '|']) || Dialect::Npm.parse(it.text()).is_ok();
    for Member { key, node } in npm::named(reader, node) {
        for engine in if let Shape::List(items) = &node.shape { items } else { slice::from_ref(node) } {
            reader.map(Some(engine));
            let name = engine.get("name").and_then(Node::text).unwrap_or(key.text());
            if let Some(range) = engine.get("version").and_then(|it| reader.string(it, name)).filter(is_range) {
                let request = Request { group: Some("dev".to_owned()), ..Request::new(name, Kind::Engine) };
                reader.add(range.clone(), request, Field::Strict);
            }
        }
    }
}

/// npm cleans a version of `v`, `=` and leading zeros, and supplies the `-` before a suffix.
fn is_loose_version(text: &str) -> bool {
    let is_number = |part: &str| !part.is_empty() && part.len() < 16 && part.bytes().all(|it| it.is_ascii_digit());
    let is_word = |word: &str| !word.is_empty() && word.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-');
    let parts: Vec<_> = text.trim().trim_start_matches(['v', '=', ' ']).splitn(3, '.').collect();
    let [major, minor, rest] = parts[..] else { return false };
    let (patch, tail) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
    let words = tail.strip_prefix('+').unwrap_or(tail);
    [major, minor, patch].into_iter().all(is_number) && (tail.is_empty() || words.split(['.', '+']).all(is_word))
}
