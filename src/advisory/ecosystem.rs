//! The ecosystems of OSV whose order is known.

use crate::dialect::Dialect;
use crate::version::{Lane, Scheme, Version};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ecosystem {
    pub name: &'static str,
    /// The dialect that orders its versions.
    pub dialect: Dialect,
    names: Names,
}

/// Which spellings name the same package.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Names {
    AsWritten,
    AnyCase,
    /// Any case, and any run of `-`, `_` and `.` for another.
    Pep503,
    /// A repository's address in any case, with or without `https://` and `.git`.
    Repository,
}

const ALL: &[Ecosystem] = &[
    Ecosystem::new("npm", Dialect::Npm, Names::AsWritten),
    Ecosystem::new("crates.io", Dialect::Cargo, Names::AsWritten),
    // Go tells cases apart, but its package URLs are in lower case.
    Ecosystem::new("Go", Dialect::Native, Names::AnyCase),
    Ecosystem::new("Hex", Dialect::Native, Names::AsWritten),
    Ecosystem::new("SwiftURL", Dialect::Native, Names::Repository),
    Ecosystem::new("GitHub Actions", Dialect::Native, Names::AnyCase),
    // Its records declare SemVer, and the `bitnami` dialect would turn some of them upside down.
    Ecosystem::new("Bitnami", Dialect::Native, Names::AsWritten),
    Ecosystem::PUB,
    Ecosystem::new("PyPI", Dialect::Pypi, Names::Pep503),
    Ecosystem::new("Maven", Dialect::Maven, Names::AsWritten),
    Ecosystem::new("RubyGems", Dialect::Gem, Names::AsWritten),
    Ecosystem::new("Packagist", Dialect::Composer, Names::AnyCase),
    Ecosystem::new("NuGet", Dialect::Nuget, Names::AnyCase),
    Ecosystem::new("Debian", Dialect::Deb, Names::AsWritten),
    Ecosystem::new("Ubuntu", Dialect::Deb, Names::AsWritten),
    Ecosystem::new("Red Hat", Dialect::Rpm, Names::AsWritten),
    Ecosystem::new("AlmaLinux", Dialect::Rpm, Names::AsWritten),
    Ecosystem::new("Rocky Linux", Dialect::Rpm, Names::AsWritten),
    Ecosystem::new("SUSE", Dialect::Rpm, Names::AsWritten),
    Ecosystem::new("openSUSE", Dialect::Rpm, Names::AsWritten),
    Ecosystem::new("Mageia", Dialect::Rpm, Names::AsWritten),
];

impl Ecosystem {
    /// Its order is SemVer's, except that build metadata breaks ties.
    pub const PUB: Self = Self::new("Pub", Dialect::Native, Names::AsWritten);

    const fn new(name: &'static str, dialect: Dialect, names: Names) -> Self {
        Self { name, dialect, names }
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        ALL.iter().find(|ecosystem| ecosystem.name.eq_ignore_ascii_case(name))
    }

    pub fn normalize(&self, name: &str) -> String {
        match self.names {
            Names::AsWritten => name.to_owned(),
            Names::AnyCase => name.to_lowercase(),
            Names::Pep503 => {
                let mut normal = String::with_capacity(name.len());
                for c in name.chars() {
                    match c {
                        '-' | '_' | '.' if normal.ends_with('-') => {}
                        '_' | '.' => normal.push('-'),
                        _ => normal.push(c.to_ascii_lowercase()),
                    }
                }
                normal
            }
            Names::Repository => name.trim_start_matches("https://").trim_end_matches(".git").to_lowercase(),
        }
    }
}

/// Reads a version tolerantly. Records have SemVer bounds that are short or padded, or have a fourth number.
pub(super) fn read(dialect: Dialect, text: &str) -> Option<Version> {
    let widest = if dialect.scheme() == Some(Scheme::SemVer) { Dialect::Native } else { dialect };
    widest.parse_version_tolerant(text).ok().filter(|version| !stands_for_another(version.as_str()))
}

/// Maven's order has a place for nearly any text, even for one that only says where to look.
fn stands_for_another(text: &str) -> bool {
    matches!(text, "" | "LATEST" | "RELEASE") || text.as_bytes().windows(2).any(|pair| pair == b"${")
}

/// Whether a version has a place in its scheme's order, as a named branch has not.
pub(super) fn is_ordered(version: &Version) -> bool {
    version.scheme().has_interleaved_lanes() || version.0.lane() == Lane::Plain
}
