//! `Cargo.toml`.

use verset::Dialect;
use verset::lint::Field;

use super::{Comments, Encoding, Fault, Format, Kind, Reader, Request};
use crate::manifest::syntax::{Member, Node, toml};
use crate::manifest::{Link, Members, Origin};

pub(super) const FORMAT: Format = Format {
    file_names: &["Cargo.toml"],
    tool: "Cargo",
    ecosystem: "crates.io",
    dialect: Dialect::Cargo,
    encodings: &[Encoding::Utf8Marked],
    comments: Comments::Trailing("#"),
    package_file: Some("Cargo.toml"),
    workspace_files: &["Cargo.toml"],
    lock_files: &["Cargo.lock"],
    forgives_version: |text| Dialect::Cargo.parse_version(text.trim()).is_ok(),
    find,
    ..Format::LIST
};

const SECTIONS: [(&str, Kind); 5] = [
    ("dependencies", Kind::Runtime),
    ("dev-dependencies", Kind::Dev),
    ("dev_dependencies", Kind::Dev),
    ("build-dependencies", Kind::Build),
    ("build_dependencies", Kind::Build),
];

/// `[workspace.dependencies]` is a workspace's only catalog.
const CATALOG: &str = "workspace";

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let root = toml::parse(reader.text)?;
    let version = root.at(&["package", "version"]);
    reader.manifest.name = root.at(&["package", "name"]).and_then(Node::text).map(str::to_owned);
    reader.manifest.inherits_version = version.is_some_and(is_inherited);
    reader.own_version(version.and_then(Node::scalar));

    let targets = reader.map(root.get("target")).iter().map(|target| (Some(target.key.text()), &*target.node));
    for (target, parent) in targets.chain([(None, &root)]) {
        for (section, kind) in SECTIONS {
            dependencies(reader, parent.get(section), kind, target);
        }
    }
    for registry in reader.map(root.get("patch")) {
        dependencies(reader, Some(&registry.node), Kind::Override, None);
    }
    if let Some(workspace) = root.get("workspace") {
        dependencies(reader, workspace.get("dependencies"), Kind::Catalog, None);
        reader.manifest.members = Some(members(workspace));
    }
    Ok(())
}

fn is_inherited(node: &Node) -> bool {
    node.get("workspace").is_some_and(Node::is_true)
}

fn members(workspace: &Node) -> Members {
    let listed = |key| workspace.get(key).into_iter().flat_map(Node::texts);
    // A member that is named in full stays one, even inside an excluded folder.
    let (patterns, names): (Vec<_>, _) =
        listed("members").map(str::to_owned).partition(|it| it.contains(['*', '?', '[']));
    let excluded = listed("exclude").map(|folder| format!("!{}/**", folder.trim_end_matches('/'))).collect();
    let version = workspace.at(&["package", "version"]).and_then(Node::scalar).cloned();
    Members { globs: [patterns, excluded, names].concat(), follows_paths: true, version }
}

fn dependencies(reader: &mut Reader<'_>, table: Option<&Node>, kind: Kind, target: Option<&str>) {
    for Member { key, node } in reader.map(table) {
        let origin = match node.get("path").and_then(Node::text) {
            Some(path) => Origin::Path(path.to_owned()),
            None if node.get("git").or(node.get("registry")).is_some() => Origin::Elsewhere,
            None => Origin::Registry,
        };
        let package = node.get("package").and_then(Node::text).unwrap_or(key.text());
        let request = Request {
            origin,
            group: (kind == Kind::Catalog).then(|| CATALOG.to_owned()),
            marker: target.map(str::to_owned),
            ..Request::new(key.text(), kind).renamed(package)
        };
        let link = |request, catalog| Link { span: key.whole(), request, catalog };
        match if node.is_map() { node.get("version") } else { Some(&**node) } {
            _ if is_inherited(node) => reader.manifest.links.push(link(request, Some(CATALOG.to_owned()))),
            Some(version) => {
                if let Some(version) = reader.string(version, package) {
                    reader.add(version.clone(), request, Field::Dependency);
                }
            }
            None if node.get("path").is_some() => reader.manifest.links.push(link(request, None)),
            None if node.get("git").is_some() => {}
            None => {
                reader
                    .flaw(key.whole(), "Cargo wants a `version`, a `path` or a `git` for this dependency")
                    .of(package);
            }
        }
    }
}
