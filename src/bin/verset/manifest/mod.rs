//! Finds the constraints in manifests, and writes fixes back. It works on text, never on files.
//! Each format is one file, and one line below.

mod json;
mod value;
mod yaml;

use std::ops::Range;

use verset::lint::{Field, Linter};
use verset::{Dialect, Options};

pub use value::{Style, Value};

pub const MAX_LEN: usize = 16 << 20;
/// With these two limits, no manifest can exhaust the stack or the memory.
const MAX_DEPTH: usize = 64;
const MAX_NODES: usize = 1 << 20;

/// A kind of manifest.
#[derive(Clone, Copy)]
pub struct Format {
    pub file_names: &'static [&'static str],
    /// The program that reads it.
    pub tool: &'static str,
    pub dialect: Dialect,
    /// Those that the tool reads beside plain UTF-8.
    pub encodings: &'static [Encoding],
    find: fn(&str, &mut Found) -> Result<(), Fault>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    /// With a byte-order mark, as UTF-16 always is.
    Utf8Marked,
    Utf16Little,
    Utf16Big,
    /// What some tools take a file for that is not UTF-8.
    Latin1,
}

impl Encoding {
    const MARKED: &[Self] = &[Self::Utf8Marked, Self::Utf16Little, Self::Utf16Big];
}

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
}

/// What a manifest holds, in the order of the text.
#[derive(Default)]
pub struct Found {
    pub entries: Vec<Entry>,
    /// Places where a constraint belongs, and the tool refuses what is there instead.
    pub flaws: Vec<Fault>,
}

/// One constraint in a manifest.
pub struct Entry {
    pub value: Value,
    pub field: Field,
    pub options: Options,
    /// False if the same bytes also serve as something else, which a fix would change.
    pub fixable: bool,
}

/// Something wrong with the manifest around its constraints.
#[derive(Debug)]
pub struct Fault {
    pub span: Range<usize>,
    pub message: String,
}

impl Fault {
    fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }

    fn too_deep(at: usize) -> Self {
        Self::new(at..at, format!("it is nested deeper than the limit of {MAX_DEPTH} levels"))
    }

    fn too_many_nodes(at: usize) -> Self {
        Self::new(at..at, format!("it has more than the limit of {MAX_NODES} items"))
    }
}

impl Found {
    /// Adds a constraint, unless it is a placeholder that a build step fills in.
    fn add(&mut self, value: Value, field: Field, options: Options) {
        if !is_placeholder(value.text()) {
            self.entries.push(Entry { value, field, options, fixable: true });
        }
    }
}

/// `{{ x }}`, `${X}`, `<%= x %>`, `@x@`, `<x>` or `THE_VERSION`.
fn is_placeholder(text: &str) -> bool {
    let is_name = |name: &str| name.starts_with(|c: char| c.is_ascii_alphabetic()) && !name.contains(' ');
    let is_constant = text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_');
    let angled = text.split_once('<').and_then(|(_, rest)| rest.split_once('>'));
    text.contains(['{', '$', '%'])
        || text.matches('@').count() > 1
        || angled.is_some_and(|(name, _)| is_name(name))
        || is_constant
}

impl Entry {
    /// `linter`, told what the manifest says about this constraint.
    pub fn linter(&self, linter: &Linter) -> Linter {
        let linter = linter.clone().with_field(self.field).with_unquoted_yaml(self.value.style() == Style::YamlPlain);
        if self.options == Options::new() { linter } else { linter.with_options(self.options) }
    }
}

impl Format {
    pub fn of(file_name: &str) -> Option<Self> {
        FORMATS.iter().find(|format| format.file_names.contains(&file_name)).copied()
    }

    /// A plain list, with a constraint on each line that is not blank.
    pub fn list(dialect: Dialect) -> Self {
        let find = |text: &str, found: &mut Found| {
            let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
            if let Some(at) = lines.clone().find_map(|line| Some(offset_in(text, line) + line.find('\r')?)) {
                return Err(Fault::new(at..at + 1, "a line ends with a lone CR, not with LF or CRLF"));
            }
            let entry = |line| Entry {
                value: Value::bare(text, line),
                field: Field::Unknown,
                options: Options::new(),
                fixable: true,
            };
            found.entries.extend(lines.map(entry));
            Ok(())
        };
        Self { file_names: &[], tool: "verset", dialect, encodings: Encoding::MARKED, find }
    }

    pub fn read(&self, text: &str) -> Result<Found, Fault> {
        let mut found = Found::default();
        (self.find)(text, &mut found)?;
        found.entries.sort_by_key(|entry| entry.value.offset(0));
        found.flaws.sort_by_key(|flaw| flaw.span.start);
        Ok(found)
    }

    /// `text` with the fixes for its `entries`, and how many constraints changed.
    ///
    /// The result is read again, and must hold exactly the intended constraints.
    pub fn fix(
        &self,
        text: &str,
        entries: &[Entry],
        linter: &Linter,
        also_unsafe: bool,
    ) -> Result<(String, usize), Fault> {
        let (mut fixed, mut done, mut intended) = (String::new(), 0, Vec::new());
        for entry in entries {
            let new = entry.linter(linter).fix(entry.value.text(), also_unsafe).filter(|_| entry.fixable);
            if let Some(new) = &new {
                let (span, written) = entry.value.edit(new);
                fixed.extend([text.get(done..span.start).ok_or_else(|| unfit(span.start))?, &written]);
                done = span.end;
            }
            intended.push(new);
        }
        fixed += &text[done..];
        let count = intended.iter().flatten().count();
        if count > 0 {
            let reread = self.read(&fixed).map_err(|_| unfit(0))?.entries;
            let mut reread = reread.iter().map(|entry| entry.value.text().trim());
            for (entry, new) in entries.iter().zip(&intended) {
                if reread.next() != Some(new.as_deref().unwrap_or(entry.value.text()).trim()) {
                    return Err(unfit(entry.value.offset(0)));
                }
            }
            if reread.next().is_some() {
                return Err(unfit(0));
            }
        }
        Ok((fixed, count))
    }
}

fn unfit(at: usize) -> Fault {
    Fault::new(at..at, "a fix would not read back as intended, so the file is left as it was")
}

/// Where `part`, a slice of `text`, starts in it.
fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
