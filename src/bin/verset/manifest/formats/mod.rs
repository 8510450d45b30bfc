//! The kinds of manifest. Each is one file, and one line below.

use std::path::Path;

use verset::Dialect;
use verset::lint::{Field, Severity};

use super::reader::Reader;
use super::{Encoding, Entry, Fault, Kind, Manifest, Request, Value};

macro_rules! formats {
    ($($file:ident,)*) => {
        $(mod $file;)*
        pub const FORMATS: &[Format] = &[$($file::FORMAT),*];
    };
}

formats! {
    package_json,
    cargo_toml,
    chart_yaml,
    library_properties,
    requirements_yaml,
    pnpm_workspace_yaml,
    requirements_txt,
    pyproject_toml,
    composer_json,
    pom_xml,
    msbuild_project,
    msbuild_import,
    gemfile,
}

/// A kind of manifest, and the habits of the tool that reads it.
#[derive(Clone, Copy)]
pub struct Format {
    /// A name may have one `*`, and the name of its folder in front.
    pub file_names: &'static [&'static str],
    pub tool: &'static str,
    /// Formats whose packages are the same share this. It is spelled as OSV does.
    pub ecosystem: &'static str,
    pub dialect: Dialect,
    /// Those that the tool reads beside plain UTF-8.
    pub encodings: &'static [Encoding],
    pub comments: Comments,
    /// The name of a package's own manifest, if others find it by its folder.
    pub package_file: Option<&'static str>,
    /// The files that may declare a workspace. The first that does counts.
    pub workspace_files: &'static [&'static str],
    /// Whether a dependency takes a workspace member that fits its range before it asks the registry.
    pub prefers_members: bool,
    /// The files that record its dependencies, and go stale when one changes.
    pub lock_files: &'static [&'static str],
    pub locks_engines: bool,
    /// How bad it is to ask for disjoint ranges of one package; `None` if the tool has an answer to that.
    pub conflict: Option<Severity>,
    /// The form in which the names of two packages are compared.
    pub normalize: fn(&str) -> String,
    /// Whether the tool takes this as a package's own version, though the dialect does not.
    pub forgives_version: fn(&str) -> bool,
    find: fn(&mut Reader<'_>) -> Result<(), Fault>,
}

/// How a comment starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comments {
    None,
    /// Anywhere in a line.
    Trailing(&'static str),
    /// Only at the start of a line, so that it can speak only of the next.
    OwnLine(&'static str),
}

impl Format {
    /// What a format is unless it says otherwise: a plain list, with a constraint on each line that is not blank.
    const LIST: Self = Self {
        file_names: &[],
        tool: "verset",
        ecosystem: "",
        dialect: Dialect::Native,
        encodings: Encoding::MARKED,
        comments: Comments::None,
        package_file: None,
        workspace_files: &[],
        prefers_members: false,
        lock_files: &[],
        locks_engines: false,
        conflict: None,
        normalize: str::to_owned,
        forgives_version: |_| false,
        find: lines,
    };

    pub fn list(dialect: Dialect) -> Self {
        Self { dialect, ..Self::LIST }
    }

    pub fn of(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_string_lossy();
        let fits = |pattern: &str| {
            let (folder, pattern) = pattern.split_once('/').unwrap_or(("", pattern));
            let fits_name = match pattern.split_once('*') {
                Some((start, end)) => name.strip_prefix(start).is_some_and(|rest| rest.ends_with(end)),
                None => name == pattern,
            };
            fits_name && (folder.is_empty() || path.parent().is_some_and(|parent| parent.ends_with(folder)))
        };
        FORMATS.iter().find(|format| format.file_names.iter().copied().any(fits)).copied()
    }

    pub fn read(&self, text: &str) -> Result<Manifest, Fault> {
        let mut reader = Reader { text, tool: self.tool, manifest: Manifest::default() };
        (self.find)(&mut reader)?;
        Ok(reader.finish())
    }
}

fn lines(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let text = reader.text;
    Fault::unless_lines_end_well(text)?;
    let entry = |line| Entry::new(Value::bare(text, line), Request::new("", Kind::Mention), Field::Unknown);
    reader.manifest.entries.extend(text.lines().map(str::trim).filter(|line| !line.is_empty()).map(entry));
    Ok(())
}
