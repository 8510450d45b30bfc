//! From a package URL to what records call that package.

use std::str::FromStr;

use verset::advisory::Package;

use super::distro;
use crate::excerpt::quoted;

pub type Url = purl::GenericPurl<String>;

/// The type of a package URL, its ecosystem, and what joins its namespace to its name there.
const TYPES: [(&str, &str, &str); 14] = [
    ("bitnami", "Bitnami", "/"),
    ("cargo", "crates.io", "/"),
    ("composer", "Packagist", "/"),
    ("gem", "RubyGems", "/"),
    ("github", "GitHub Actions", "/"),
    ("githubactions", "GitHub Actions", "/"),
    ("golang", "Go", "/"),
    ("hex", "Hex", "/"),
    ("maven", "Maven", ":"),
    ("npm", "npm", "/"),
    ("nuget", "NuGet", "/"),
    ("pub", "Pub", "/"),
    ("pypi", "PyPI", "/"),
    ("swift", "SwiftURL", "/"),
];

/// One name under which records may know an installed package, and its version under that name.
pub struct Query {
    pub package: Package,
    pub version: String,
}

/// A package in OSV's terms.
pub struct Located {
    pub ecosystem: String,
    /// Each with its version.
    pub names: Vec<(String, String)>,
}

/// Why no record can be asked about a text.
pub enum Refusal {
    NoUrl(String),
    Unjudged(String),
}

/// The names of a package. For each record, the first that it knows counts.
pub fn queries(text: &str) -> Result<Vec<Query>, Refusal> {
    let url = parse(text).map_err(|error| Refusal::NoUrl(format!("it is no package URL: {error}")))?;
    let version = url.version().ok_or_else(|| Refusal::Unjudged("it has no version".to_owned()))?;
    let located = match url.package_type().as_str() {
        "deb" | "rpm" => distro::locate(&url, version),
        _ => locate(&url, version),
    };
    let Located { ecosystem, names } = located.map_err(Refusal::Unjudged)?;
    let query = |(name, version): (String, String)| Some(Query { package: Package::new(&ecosystem, &name)?, version });
    let queries: Option<_> = names.into_iter().map(query).collect();
    queries.ok_or_else(|| Refusal::Unjudged(format!("the order of {ecosystem} is not known")))
}

fn parse(text: &str) -> Result<Url, String> {
    if !text.get(..4).is_some_and(|scheme| scheme.eq_ignore_ascii_case("pkg:")) {
        return Err("one starts with `pkg:`, as `pkg:npm/lodash@4.17.21`".to_owned());
    }
    // The `@` of an npm scope is often left unescaped.
    Url::from_str(&format!("pkg:{}", text[4..].replacen("/@", "/%40", 1))).map_err(|error| quoted(&error.to_string()))
}

fn locate(url: &Url, version: &str) -> Result<Located, String> {
    let kind = url.package_type().as_str();
    let Some(&(_, ecosystem, separator)) = TYPES.iter().find(|(known, ..)| *known == kind) else {
        return Err(format!("verset does not know the type `{}`", quoted(kind)));
    };
    let name = match url.namespace() {
        Some(namespace) => format!("{namespace}{separator}{}", url.name()),
        None if kind == "maven" && !url.name().contains(separator) => return Err("it has no group".to_owned()),
        None => url.name().to_owned(),
    };
    let (names, version) = match kind {
        "golang" => (go_modules(name, url.subpath()), version.strip_prefix("go").unwrap_or(version)),
        _ => (vec![name], version),
    };
    let names = names.into_iter().map(|name| (name, version.to_owned())).collect();
    Ok(Located { ecosystem: ecosystem.to_owned(), names })
}

/// Some tools put the end of a module's path into the subpath. Others put a package of the module there.
fn go_modules(name: String, subpath: Option<&str>) -> Vec<String> {
    let Some(subpath) = subpath else { return vec![name] };
    let is_major = subpath.strip_prefix('v').is_some_and(|number| number.parse::<u32>().is_ok_and(|major| major > 1));
    let whole = format!("{name}/{subpath}");
    if is_major { vec![whole] } else { vec![whole, name] }
}
