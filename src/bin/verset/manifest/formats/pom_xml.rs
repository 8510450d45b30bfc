//! Maven's `pom.xml`.

use roxmltree::Node;
use verset::Dialect;
use verset::lint::Field;

use super::{Comments, Encoding, Fault, Format, Kind, Reader, Request, Value};
use crate::manifest::syntax::xml::{self, Properties};

pub(super) const FORMAT: Format = Format {
    file_names: &["pom.xml"],
    tool: "Maven",
    ecosystem: "Maven",
    dialect: Dialect::Maven,
    encodings: Encoding::ANY,
    comments: Comments::Trailing("<!--"),
    find,
    ..Format::LIST
};

/// These name a version of the project itself, which is no constraint.
const OWN_VERSIONS: [&str; 2] = ["${project.version}", "${project.parent.version}"];

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let masked = without_html_entities(reader.text);
    let document = xml::parse(&masked)?;
    let project = document.root_element();
    if project.tag_name().name() != "project" {
        return Err(Fault::new(project.range(), "Maven wants a `<project>` at its root"));
    }
    let mut pom = Pom { properties: Properties::new(&masked, ("${", '}'), str::to_owned), text: &masked, reader };
    let parent = child(project, "parent");
    for name in ["groupId", "version"] {
        let inherited = parent.and_then(|parent| pom.field(parent, name));
        let own = pom.field(project, name).or(inherited.clone());
        // A fix to a dependency must not change the project's own coordinates.
        let copy = |value: Value| Value::derived(value.whole(), value.text());
        pom.properties.define(&format!("project.{name}"), own.map(copy));
        pom.properties.define(&format!("project.parent.{name}"), inherited.map(copy));
    }
    pom.section(project, None)
}

struct Pom<'a, 'r> {
    reader: &'a mut Reader<'r>,
    text: &'a str,
    properties: Properties,
}

impl Pom<'_, '_> {
    /// The project or a profile, whose properties hold inside it.
    fn section(&mut self, section: Node<'_, '_>, profile: Option<&str>) -> Result<(), Fault> {
        let properties = child(section, "properties").into_iter().flat_map(|it| it.children()).filter(Node::is_element);
        let define = |it: Node<'_, '_>| {
            let name = it.tag_name().name();
            (name.to_owned(), self.properties.define(name, xml::text(self.text, it)).flatten())
        };
        let shadowed: Vec<_> = properties.map(define).collect();
        self.descend(section, Kind::Runtime, profile)?;
        for (name, value) in shadowed.into_iter().rev().filter(|_| profile.is_some()) {
            self.properties.define(&name, value);
        }
        Ok(())
    }

    fn descend(&mut self, parent: Node<'_, '_>, kind: Kind, profile: Option<&str>) -> Result<(), Fault> {
        for element in parent.children().filter(Node::is_element) {
            match element.tag_name().name() {
                "configuration" | "properties" | "activation" => {}
                "profile" => {
                    self.section(element, Some(child(element, "id").and_then(|id| id.text()).unwrap_or_default()))?
                }
                "dependencyManagement" => self.descend(element, Kind::Catalog, profile)?,
                "dependency" => self.artifact(element, kind, profile)?,
                "parent" | "plugin" | "extension" => {
                    self.artifact(element, Kind::Build, profile)?;
                    self.descend(element, Kind::Build, profile)?;
                }
                _ => self.descend(element, kind, profile)?,
            }
        }
        Ok(())
    }

    fn artifact(&mut self, element: Node<'_, '_>, kind: Kind, profile: Option<&str>) -> Result<(), Fault> {
        let Some(version) = child(element, "version") else { return Ok(()) };
        let default_group = if element.tag_name().name() == "plugin" { "org.apache.maven.plugins" } else { "" };
        let group = self.resolved(element, "groupId")?.unwrap_or_else(|| default_group.to_owned());
        let package = format!("{group}:{}", self.resolved(element, "artifactId")?.unwrap_or_default());
        if version.first_element_child().is_some() {
            self.reader.flaw(version.range(), "Maven wants text here, not elements").of(&package);
        }
        let written = xml::text(self.text, version).filter(|it| !OWN_VERSIONS.contains(&it.text()));
        let Some(value) = written.map(|it| self.properties.resolve(&it)).transpose()?.flatten() else { return Ok(()) };
        let is_open = value.text().strip_suffix([')', ']']).is_some_and(|rest| rest.trim_end().ends_with(','));
        if element.tag_name().name() == "parent" && is_open {
            self.reader.flaw(value.whole(), "Maven wants an upper bound in a parent's range").of(&package);
        }
        let is_test = self.resolved(element, "scope")?.is_some_and(|scope| scope == "test");
        let kind = if is_test && kind == Kind::Runtime { Kind::Dev } else { kind };
        self.reader.add(
            value,
            Request { marker: profile.map(str::to_owned), ..Request::new(&package, kind) },
            Field::Dependency,
        );
        Ok(())
    }

    fn field(&self, element: Node<'_, '_>, name: &str) -> Option<Value> {
        xml::text(self.text, child(element, name)?)
    }

    /// A field's text, with its properties filled in if they are known.
    fn resolved(&mut self, element: Node<'_, '_>, name: &str) -> Result<Option<String>, Fault> {
        let Some(value) = self.field(element, name) else { return Ok(None) };
        Ok(Some(self.properties.resolve(&value)?.unwrap_or(value).text().to_owned()))
    }
}

fn child<'a, 'i>(element: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    element.children().find(|child| child.tag_name().name() == name)
}

/// Maven knows HTML's entities, such as `&oslash;`, without a DTD. A `$` in place of the `&` keeps every offset.
fn without_html_entities(text: &str) -> String {
    let is_html = |name: &str| {
        let is_name = !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
        is_name && !["amp", "lt", "gt", "quot", "apos"].contains(&name)
    };
    let mut pieces = text.split('&');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |masked, piece| {
        masked + if piece.split_once(';').is_some_and(|(name, _)| is_html(name)) { "$" } else { "&" } + piece
    })
}
