//! The packages in an SBOM: CycloneDX or SPDX, as JSON.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::Item;
use crate::advisories::has_more_objects;
use crate::excerpt::quoted;
use crate::report::Message;

const MAX_LEN: usize = 256 << 20;
const MAX_OBJECTS: usize = 1 << 22;

/// The kinds of CycloneDX component that are no packages, and so need no URL.
const NOT_PACKAGES: [&str; 4] = ["file", "operating-system", "container", "device"];

/// The fields of both formats.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object")]
struct Document {
    bom_format: Option<IgnoredAny>,
    metadata: Option<Metadata>,
    components: Option<Vec<Component>>,

    spdx_version: Option<IgnoredAny>,
    packages: Option<Vec<SpdxPackage>>,
    /// SPDX 3 has its packages among all its other elements.
    #[serde(rename = "@graph")]
    graph: Option<Vec<Element>>,

    /// GitHub's API and in-toto attestations wrap the document.
    #[serde(alias = "predicate")]
    sbom: Option<Box<Document>>,
}

#[derive(Deserialize)]
struct Metadata {
    /// What the SBOM describes.
    component: Option<Component>,
}

#[derive(Deserialize)]
#[serde(expecting = "a component")]
struct Component {
    #[serde(rename = "type")]
    kind: Option<String>,
    name: Option<String>,
    purl: Option<String>,
    components: Option<Vec<Component>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a package")]
struct SpdxPackage {
    name: Option<String>,
    external_refs: Option<Vec<Reference>>,
}

#[derive(Deserialize)]
struct Element {
    #[serde(rename = "type")]
    kind: Option<String>,
    name: Option<String>,
    #[serde(rename = "software_packageUrl")]
    url: Option<String>,
    #[serde(rename = "externalIdentifier")]
    identifiers: Option<Vec<Reference>>,
}

#[derive(Deserialize)]
struct Reference {
    #[serde(rename = "referenceLocator", alias = "identifier")]
    locator: Option<String>,
}

/// The packages in the file at `path`, or on stdin for `-`.
pub fn read(path: &Path) -> Result<Vec<Item>, Message> {
    let fail = |cause: &str| Message::new(format!("cannot read the SBOM {}: {}", path.display(), quoted(cause)));
    let help = "verset reads CycloneDX and SPDX, as JSON";
    let bytes = bytes(path).map_err(|error| fail(&error.to_string()))?;
    if !bytes.trim_ascii_start().starts_with(b"{") {
        return Err(fail("it is no JSON object").with_help(help));
    }
    let document: Document = serde_json::from_slice(&bytes).map_err(|error| fail(&error.to_string()))?;
    document.items().ok_or_else(|| fail("it has neither `bomFormat` nor `spdxVersion`").with_help(help))
}

fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let raw: Box<dyn Read> = if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    // A byte-order mark chooses UTF-8 or UTF-16, and is dropped.
    let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(raw);
    let mut bytes = Vec::new();
    if decoded.take(MAX_LEN as u64 + 1).read_to_end(&mut bytes)? > MAX_LEN {
        return Err(io::Error::other(format!("it is longer than the limit of {} MiB", MAX_LEN >> 20)));
    } else if has_more_objects(&bytes, MAX_OBJECTS) {
        return Err(io::Error::other(format!("it has more than the limit of {MAX_OBJECTS} objects")));
    }
    Ok(bytes)
}

impl Document {
    /// `None` if it is of neither format.
    fn items(self) -> Option<Vec<Item>> {
        let mut items = Vec::new();
        if self.bom_format.is_some() {
            if let Some(described) = self.metadata.and_then(|metadata| metadata.component) {
                // The project itself is seldom published, so it needs no URL.
                items.extend(described.purl.map(Item::Listed));
                described.components.into_iter().flatten().for_each(|part| part.add_to(&mut items));
            }
            self.components.into_iter().flatten().for_each(|component| component.add_to(&mut items));
        } else if self.spdx_version.is_some() {
            for package in self.packages.into_iter().flatten() {
                add(&mut items, package.name, urls(package.external_refs));
            }
        } else if let Some(graph) = self.graph {
            for package in graph.into_iter().filter(|element| element.kind.as_deref() == Some("software_Package")) {
                add(&mut items, package.name, package.url.into_iter().chain(urls(package.identifiers)));
            }
        } else {
            return self.sbom?.items();
        }
        Some(items)
    }
}

impl Component {
    fn add_to(self, items: &mut Vec<Item>) {
        if self.purl.is_some() || !self.kind.is_some_and(|kind| NOT_PACKAGES.contains(&&*kind)) {
            add(items, self.name, self.purl.into_iter());
        }
        self.components.into_iter().flatten().for_each(|part| part.add_to(items));
    }
}

fn urls(references: Option<Vec<Reference>>) -> impl Iterator<Item = String> {
    let locators = references.into_iter().flatten().filter_map(|reference| reference.locator);
    locators.filter(|locator| locator.starts_with("pkg:"))
}

/// Adds a package by each of its URLs, or else by its name.
fn add(items: &mut Vec<Item>, name: Option<String>, urls: impl Iterator<Item = String>) {
    let before = items.len();
    items.extend(urls.filter(|url| !url.is_empty()).map(Item::Listed));
    if items.len() == before {
        items.push(Item::WithoutUrl(name.unwrap_or_else(|| "a package without a name".to_owned())));
    }
}
