//! The versions that a command works on, from its arguments or from stdin.

mod fault;
mod source;

use std::borrow::{Borrow, Cow};
use std::io::{self, IsTerminal, Write};
use std::sync::LazyLock;

use clap::Args;
use verset::{Constraint, Dialect, Member, RelaxedVersion, TagPattern, Version};

use super::{Language, counted, named};
use crate::excerpt::quoted;
use crate::report::{Failure, Message, Out, harmless, note};
use fault::{Fault, way_to_read};
use source::MAX_LINE;
pub use source::Source;

#[derive(Args)]
pub struct Versions {
    /// Versions; without any, each line of stdin or a JSON array there
    #[arg(value_name = "VERSION")]
    versions: Vec<String>,
    /// Read only tags of this shape, such as 'tokio-{}' or '*@{}'; may be repeated
    #[arg(long = "pattern", value_name = "PATTERN", value_parser = named::<TagPattern>)]
    patterns: Vec<TagPattern>,
    /// Take the first version in each line, whatever surrounds it
    #[arg(long, conflicts_with = "patterns")]
    coerce: bool,
    /// Break ties by build metadata, with digits as numbers
    #[arg(long)]
    pub by_build: bool,
    /// Pass over what is not a version and count it, instead of stopping there
    #[arg(long)]
    skip_invalid: bool,
}

pub enum Item {
    Version(Entry),
    Ref(String),
    /// Text that is no version, in a dialect that allows for that.
    Custom(RelaxedVersion),
}

/// A version, and the line that it was read from.
pub struct Entry {
    pub version: Version,
    /// `None` where that is the version's own text.
    pub line: Option<Box<str>>,
}

impl Entry {
    pub fn as_typed(&self) -> &str {
        self.line.as_deref().unwrap_or(self.version.as_str())
    }
}

impl Borrow<Version> for Entry {
    fn borrow(&self) -> &Version {
        &self.version
    }
}

/// Text of the input: as typed for a program, and without control characters for a terminal.
#[inline]
pub fn shown(text: &str) -> Cow<'_, str> {
    static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| io::stdout().is_terminal());
    if *IS_TERMINAL { harmless(text).into() } else { text.into() }
}

#[inline]
pub fn echo(out: &mut Out, text: &str) -> io::Result<()> {
    out.write_all(shown(text).as_bytes())?;
    out.write_all(b"\n")
}

impl Versions {
    /// Reads the constraint that stands before the versions, unless the two have changed places.
    pub(super) fn constraint(&self, text: &str, language: Language) -> Result<Constraint, Failure> {
        let constraint = language.parse(text);
        let takes_any_text =
            self.skip_invalid || self.coerce || !self.patterns.is_empty() || language.dialect.has_custom_versions();
        if let Some(last) = self.versions.last().filter(|_| constraint.is_err() || !takes_any_text) {
            language.check_order(text, last)?;
        }
        constraint
    }

    pub(super) fn items(mut self, language: Language, refs_allowed: bool) -> Result<Items, Failure> {
        let source = Source::open(std::mem::take(&mut self.versions)).map_err(unreadable)?;
        let (skipped, unfit) = Default::default();
        Ok(Items { flags: self, language, refs_allowed, source, line: Vec::new(), number: 0, found: 0, skipped, unfit })
    }
}

fn unreadable(error: io::Error) -> Message {
    Message::new(format!("cannot read stdin: {error}"))
}

/// The items, up to the first failure. When it is dropped, it says what it has passed over.
pub struct Items {
    flags: Versions,
    language: Language,
    refs_allowed: bool,
    source: Source,
    line: Vec<u8>,
    number: usize,
    found: usize,
    skipped: PassedOver,
    /// Lines of another shape than the patterns.
    unfit: PassedOver,
}

#[derive(Default)]
struct PassedOver {
    count: usize,
    first: String,
}

impl PassedOver {
    fn add(&mut self, line: &[u8]) {
        if self.count == 0 {
            self.first = String::from_utf8_lossy(line).trim().to_owned();
        }
        self.count += 1;
    }

    fn example(&self, dialect: Dialect) -> String {
        let way = way_to_read(&self.first, dialect).map(|way| format!(", and {way}")).unwrap_or_default();
        format!("the first is `{}`{way}", quoted(&self.first))
    }
}

impl Iterator for Items {
    type Item = Result<Item, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.number += 1;
            match self.source.read(&mut self.line) {
                Ok(true) => {}
                Ok(false) => return None,
                Err(error) => {
                    let place = format!("{} {}", self.source.unit(), self.number);
                    return Some(Err(Message::new(format!("{} (at {place})", unreadable(error))).into()));
                }
            }
            match self.item() {
                Ok(Some(item)) => {
                    self.found += 1;
                    return Some(Ok(item));
                }
                Ok(None) if self.line.trim_ascii().is_empty() => {}
                Ok(None) => self.unfit.add(&self.line),
                // A pattern asks for some lines only, so none that it half fits is an error.
                Err(Fault::Invalid(_)) if !self.flags.patterns.is_empty() => self.skipped.add(&self.line),
                Err(_) if self.flags.skip_invalid => self.skipped.add(&self.line),
                Err(fault) => {
                    let text = str::from_utf8(&self.line).unwrap_or_default().trim();
                    return Some(Err(fault
                        .message(text, self.source.unit(), self.number, self.language.dialect)
                        .into()));
                }
            }
        }
    }
}

impl Items {
    /// What the current line holds; `None` if it is blank, or fits no pattern.
    #[inline]
    fn item(&self) -> Result<Option<Item>, Fault> {
        if self.line.len() > MAX_LINE {
            return Err(Fault::TooLong);
        }
        let text = trimmed(str::from_utf8(&self.line).map_err(|_| Fault::NotUtf8)?);
        if text.is_empty() && matches!(self.source, Source::Lines { .. }) {
            return Ok(None);
        }
        let entry = |version: Version| {
            let line = (version.as_str() != text).then(|| text.into());
            Item::Version(Entry { version, line })
        };
        if self.flags.coerce || !self.flags.patterns.is_empty() {
            check_characters(text)?;
            return Ok(self.version_inside(text)?.map(entry));
        }
        if let Ok(version) = self.language.parse_version(text) {
            return Ok(Some(entry(version)));
        }
        check_characters(text)?;
        Ok(Some(match self.language.dialect.parse_member(text) {
            Ok(Member::Version(version)) => entry(version),
            _ if self.language.dialect.has_custom_versions() => Item::Custom(RelaxedVersion::new(text)),
            Ok(Member::Ref(name)) if self.refs_allowed => Item::Ref(name),
            Ok(Member::Ref(_)) => return Err(Fault::Ref),
            Err(error) => return Err(Fault::Invalid(error)),
        }))
    }

    fn version_inside(&self, text: &str) -> Result<Option<Version>, Fault> {
        if self.flags.coerce {
            return self.language.dialect.find_version(text).map(Some).ok_or(Fault::NothingFound);
        }
        let mut outcome = Ok(None);
        for pattern in &self.flags.patterns {
            match pattern.version_in(text, self.language.dialect) {
                Ok(Some(version)) => return Ok(Some(version)),
                Ok(None) => {}
                Err(error) => outcome = Err(Fault::Invalid(error)),
            }
        }
        outcome
    }
}

/// As `str::trim`, which is slow to find that there is nothing to do.
fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim(),
    }
}

/// Names the signs of a wrong encoding or wrong line ends.
fn check_characters(text: &str) -> Result<(), Fault> {
    if text.contains('\0') {
        Err(Fault::Nul)
    } else if text.contains(['\r', '\n']) {
        Err(Fault::LineBreak)
    } else {
        Ok(())
    }
}

impl Drop for Items {
    fn drop(&mut self) {
        let unit = self.source.unit();
        if self.skipped.count > 0 {
            let count = counted(self.skipped.count, unit);
            note(&format!(
                "note: skipped {count} without a valid version; {}",
                self.skipped.example(self.language.dialect)
            ));
        }
        if self.found == 0 && self.unfit.count > 0 && !self.flags.patterns.is_empty() {
            let patterns: Vec<_> =
                self.flags.patterns.iter().map(|it| format!("`{}`", quoted(&it.to_string()))).collect();
            note(&format!(
                "note: no {unit} fits {}; {}",
                patterns.join(" or "),
                self.unfit.example(self.language.dialect)
            ));
        }
    }
}
