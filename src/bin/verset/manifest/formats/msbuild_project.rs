//! The project files of MSBuild, with their NuGet packages. MSBuild ignores the case of names.

use roxmltree::Node;
use verset::Dialect;
use verset::lint::Field;

use super::{Comments, Encoding, Fault, Format, Kind, Reader, Request, Value};
use crate::manifest::reader::is_placeholder;
use crate::manifest::syntax::xml::{self, Properties};

pub(super) const FORMAT: Format = Format {
    file_names: &["*.csproj", "*.fsproj", "*.vbproj"],
    tool: "NuGet",
    ecosystem: "NuGet",
    dialect: Dialect::Nuget,
    encodings: Encoding::ANY,
    comments: Comments::Trailing("<!--"),
    lock_files: &["packages.lock.json"],
    normalize: str::to_lowercase,
    find,
    ..Format::LIST
};

const ITEMS: [(&str, Kind); 4] = [
    ("PackageReference", Kind::Runtime),
    ("PackageVersion", Kind::Catalog),
    ("GlobalPackageReference", Kind::Dev),
    ("PackageDownload", Kind::Build),
];

pub(super) fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let text = reader.text;
    let document = xml::parse(text)?;
    let inside = |group| {
        document.descendants().filter(move |it| it.is_element() && it.parent().is_some_and(|parent| is(parent, group)))
    };

    let mut properties = Properties::new(text, ("$(", ')'), str::to_lowercase);
    for property in inside("PropertyGroup") {
        let name = property.tag_name().name();
        let extends_itself =
            |value: &Value| value.text().to_lowercase().contains(&format!("$({})", name.to_lowercase()));
        let value = xml::text(text, property).filter(|value| condition(property).is_none() && !extends_itself(value));
        if is(property, "Version") {
            reader.own_version(value.as_ref());
        }
        if properties.define(name, value).is_some() {
            properties.define(name, None);
        }
    }
    for item in inside("ItemGroup") {
        let Some(&(_, kind)) = ITEMS.iter().find(|(name, _)| is(item, name)) else { continue };
        let package = metadata(text, item, "Include").chain(metadata(text, item, "Update")).next();
        let is_private = metadata(text, item, "PrivateAssets").any(|it| it.text().eq_ignore_ascii_case("all"));
        let kind = if is_private && kind == Kind::Runtime { Kind::Dev } else { kind };
        let request =
            Request { marker: condition(item), ..Request::new(package.as_ref().map_or("", Value::text), kind) };
        for written in metadata(text, item, "Version").chain(metadata(text, item, "VersionOverride")) {
            match properties.resolve(&written)? {
                Some(value) if is(item, "PackageDownload") => downloads(reader, &value, &request),
                Some(value) => {
                    reader.add(value, request.clone(), Field::Dependency);
                }
                None => {}
            }
        }
    }
    Ok(())
}

/// Exact versions, with `;` between them.
fn downloads(reader: &mut Reader<'_>, list: &Value, request: &Request) {
    for text in list.text().split(';').map(str::trim).filter(|text| !text.is_empty() && !is_placeholder(text)) {
        let value = list.part(text);
        if text.starts_with('[') {
            reader.add(value, request.clone(), Field::Dependency);
        } else {
            reader
                .flaw(value.whole(), "NuGet wants an exact version in brackets here, as in `[1.0.0]`")
                .of(&request.package);
        }
    }
}

fn is(element: Node<'_, '_>, name: &str) -> bool {
    element.tag_name().name().eq_ignore_ascii_case(name)
}

/// What an item says under a name, in an attribute or in a child. What is empty says nothing.
fn metadata<'a>(text: &'a str, item: Node<'a, '_>, name: &'a str) -> impl Iterator<Item = Value> {
    let attributes =
        item.attributes().filter(move |it| it.name().eq_ignore_ascii_case(name)).map(|it| xml::attribute(text, &it));
    let children = item.children().filter(move |&child| is(child, name)).filter_map(|child| xml::text(text, child));
    attributes.chain(children).filter(|value| !value.text().is_empty())
}

/// The nearest condition that an element is under.
fn condition(element: Node<'_, '_>) -> Option<String> {
    let written = |it: Node<'_, '_>| {
        it.attribute("Condition")
            .or(is(it, "Otherwise").then_some("otherwise"))
            .map(|it| it.chars().take(200).collect())
    };
    element.ancestors().find_map(written)
}
