//! `pyproject.toml`. Poetry's own tables have another language, and are left alone.

use verset::lint::Field;

use super::{Fault, Format, Kind, Reader, Request, requirements_txt};
use crate::manifest::Members;
use crate::manifest::syntax::{Member, Node, python, toml};

pub(super) const FORMAT: Format = Format {
    file_names: &["pyproject.toml"],
    encodings: &[],
    package_file: Some("pyproject.toml"),
    workspace_files: &["pyproject.toml"],
    lock_files: &["uv.lock", "poetry.lock", "pdm.lock", "pylock.toml"],
    locks_engines: true,
    find,
    ..requirements_txt::FORMAT
};

const LISTS: [(&[&str], Kind); 5] = [
    (&["project", "dependencies"], Kind::Runtime),
    (&["build-system", "requires"], Kind::Build),
    (&["tool", "uv", "dev-dependencies"], Kind::Dev),
    (&["tool", "uv", "constraint-dependencies"], Kind::Mention),
    (&["tool", "uv", "override-dependencies"], Kind::Override),
];

const GROUPS: [(&[&str], Kind); 2] =
    [(&["project", "optional-dependencies"], Kind::Optional), (&["dependency-groups"], Kind::Dev)];

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let root = toml::parse(reader.text)?;
    reader.manifest.name = root.at(&["project", "name"]).and_then(Node::text).map(str::to_owned);
    reader.own_version(root.at(&["project", "version"]).and_then(Node::scalar));
    if let Some(range) = root.at(&["project", "requires-python"]).and_then(|node| reader.string(node, "python")) {
        reader.add(range.clone(), Request::new("python", Kind::Engine), Field::RequiresPython);
    }
    if let Some(workspace) = root.at(&["tool", "uv", "workspace"]) {
        let listed = |key| workspace.get(key).into_iter().flat_map(Node::texts);
        let globs = listed("members").map(str::to_owned).chain(listed("exclude").map(|glob| format!("!{glob}")));
        reader.manifest.members = Some(Members { globs: globs.collect(), ..Members::default() });
    }
    for (keys, kind) in LISTS {
        requirements(reader, root.at(keys), kind, None);
    }
    for (keys, kind) in GROUPS {
        for Member { key, node } in reader.map(root.at(keys)) {
            requirements(reader, Some(node), kind, Some(key.text()));
        }
    }
    Ok(())
}

fn requirements(reader: &mut Reader<'_>, list: Option<&Node>, kind: Kind, group: Option<&str>) {
    for item in reader.list(list).iter().filter(|item| item.get("include-group").is_none()) {
        match item.scalar().filter(|_| item.text().is_some()) {
            Some(value) => python::requirement(reader, value, kind, group),
            None => reader.misshapen(item, "a requirement in quotes", None),
        }
    }
}
