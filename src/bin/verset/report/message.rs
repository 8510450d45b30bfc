//! A diagnostic of the command's own.

use std::fmt::{self, Display};
use std::ops::Range;

use miette::{Diagnostic, LabeledSpan, Severity, SourceCode};

use super::{complain, harmless};
use crate::excerpt::Excerpt;

#[derive(Debug, Default)]
pub struct Message {
    pub text: String,
    pub code: Option<String>,
    pub severity: Option<Severity>,
    pub help: Option<String>,
    pub excerpt: Option<Box<Excerpt>>,
    /// Their spans count in the text that the excerpt is of.
    pub labels: Vec<(Range<usize>, String)>,
}

impl Message {
    pub fn new(text: impl AsRef<str>) -> Self {
        Self { text: harmless(text.as_ref()), ..Self::default() }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Prints it on stderr, as a warning.
    pub fn warn(self) {
        complain(&Self { severity: Some(Severity::Warning), ..self });
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Message {}

impl Diagnostic for Message {
    fn code<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        Some(Box::new(self.code.as_ref()?))
    }

    fn severity(&self) -> Option<Severity> {
        self.severity
    }

    fn help<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        Some(Box::new(self.help.as_ref()?))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.excerpt.as_deref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(self.excerpt.as_ref()?.labels(self.labels.iter().cloned()))
    }
}
