//! Helm's `Chart.yaml`.

use verset::Dialect;
use verset::lint::Field;

use super::{Comments, Fault, Format, Kind, Reader, Request};
use crate::manifest::Origin;
use crate::manifest::syntax::{Member, Node, Shape, yaml};

pub(super) const FORMAT: Format = Format {
    file_names: &["Chart.yaml"],
    tool: "Helm",
    ecosystem: "Helm",
    dialect: Dialect::Helm,
    comments: Comments::Trailing("#"),
    package_file: Some("Chart.yaml"),
    lock_files: &["Chart.lock", "requirements.lock"],
    find,
    ..Format::LIST
};

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    yaml::parse(reader.text)?.map_or(Ok(()), |root| chart(reader, &root))
}

pub(super) fn chart(reader: &mut Reader<'_>, root: &Node) -> Result<(), Fault> {
    if !root.is_map() && !matches!(root.shape, Shape::Null) {
        let message = format!("it is {}, and Helm wants a map of lines such as `name: value`", root.shape.name());
        return Err(Fault::new(root.span.clone(), message));
    }
    reader.manifest.name = text(root, "name").map(str::to_owned);
    reader.own_version(field(root, "version").and_then(|it| it.node.scalar()));
    if let Some(version) = field(root, "kubeVersion").filter(|it| !is_blank(&it.node)) {
        constraint(reader, &version.node, Request::new("kubernetes", Kind::Engine), Field::KubeVersion);
    }
    for item in reader.list(field(root, "dependencies").map(|it| &*it.node)) {
        if item.is_map() {
            dependency(reader, item)
        } else {
            reader.misshapen(item, "a dependency's `name` and `version`", None)
        }
    }
    Ok(())
}

fn dependency(reader: &mut Reader<'_>, item: &Node) {
    let name = text(item, "name").unwrap_or_default();
    let origin = match text(item, "repository").unwrap_or_default() {
        "" => Origin::Bundled(format!("charts/{name}")),
        repository => {
            repository.strip_prefix("file://").map_or(Origin::Elsewhere, |path| Origin::Path(path.to_owned()))
        }
    };
    let request =
        Request { alias: text(item, "alias").map(str::to_owned), origin, ..Request::new(name, Kind::Runtime) };
    let span = match field(item, "version") {
        Some(version) if !is_blank(&version.node) => {
            return constraint(reader, &version.node, request, Field::Dependency);
        }
        Some(version) => version.node.span.clone(),
        None => field(item, "name").map_or(&item.span, |name| &name.node.span).clone(),
    };
    reader.flaw(span, "Helm wants a version for this dependency").of(name);
}

fn constraint(reader: &mut Reader<'_>, node: &Node, request: Request, field: Field) {
    if let Some(value) = reader.string(node, &request.package) {
        reader.add(value.filter_map(as_helm_reads), request, field);
    }
}

/// The last member whose key is `name` in any case.
fn field<'n>(map: &'n Node, name: &str) -> Option<&'n Member> {
    map.members().iter().rfind(|member| member.key.text().eq_ignore_ascii_case(name))
}

fn text<'n>(map: &'n Node, name: &str) -> Option<&'n str> {
    field(map, name)?.node.text()
}

fn is_blank(node: &Node) -> bool {
    matches!(node.shape, Shape::Null) || node.text() == Some("")
}

/// Helm turns white space into a plain space, and drops what does not print.
fn as_helm_reads(c: char) -> Option<char> {
    match c {
        _ if c.is_whitespace() => Some(' '),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}' => None,
        _ => Some(c).filter(|c| !c.is_control()),
    }
}
