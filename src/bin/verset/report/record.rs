//! A finding with its places, ready for any output format.

use std::ops::Range;
use std::rc::Rc;

use verset::lint::{self, Severity};

use super::Source;

/// A rule of any kind, as its users know it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rule {
    pub name: &'static str,
    /// That of its findings, unless one says otherwise.
    pub severity: Severity,
    pub on_by_default: bool,
    /// Markdown. Its first line is the summary.
    pub doc: &'static str,
}

pub struct Record {
    pub rule: &'static str,
    pub severity: Severity,
    pub message: String,
    pub package: Option<String>,
    pub constraint: String,
    /// In the constraint.
    pub span: Range<usize>,
    /// The file, unless the constraint was an argument.
    pub source: Option<Rc<Source>>,
    /// In the file, or in the constraint if there is none. There is one at least, and the first is at `span`.
    pub labels: Vec<(Range<usize>, String)>,
    /// The other sides of a finding between constraints.
    pub related: Vec<Place>,
    pub help: Option<String>,
    pub fix: Option<Suggestion>,
}

pub struct Place {
    pub source: Rc<Source>,
    pub span: Range<usize>,
    pub label: String,
}

/// What to write in place of the constraint.
pub struct Suggestion {
    pub text: String,
    pub is_safe: bool,
}

impl Rule {
    pub fn summary(&self) -> &'static str {
        self.doc.lines().next().unwrap_or_default()
    }
}

impl From<lint::Rule> for Rule {
    fn from(rule: lint::Rule) -> Self {
        Self { name: rule.name(), severity: rule.severity(), on_by_default: rule.is_default(), doc: rule.doc() }
    }
}

impl Record {
    /// A finding about all of `constraint`, which stands at `span` of the source.
    pub fn new(rule: Rule, message: String, constraint: &str, place: Place) -> Self {
        Self {
            rule: rule.name,
            severity: rule.severity,
            message,
            package: None,
            constraint: constraint.to_owned(),
            span: 0..constraint.len(),
            source: Some(place.source),
            labels: vec![(place.span, place.label)],
            related: Vec::new(),
            help: None,
            fix: None,
        }
    }

    /// What the library found in a constraint that stands alone.
    pub fn of(constraint: &str, finding: &lint::Finding) -> Self {
        Self {
            rule: finding.rule().name(),
            severity: finding.rule().severity(),
            message: finding.message().to_owned(),
            package: None,
            constraint: constraint.to_owned(),
            span: finding.span(),
            source: None,
            labels: finding.labels().map(|(span, words)| (span, words.to_owned())).collect(),
            related: Vec::new(),
            help: finding.help().map(str::to_owned),
            fix: finding.fix().map(|fix| Suggestion { text: fix.constraint().to_owned(), is_safe: fix.is_safe() }),
        }
    }

    /// The file, and the span of the first label.
    pub fn place(&self) -> Option<(&Source, Range<usize>)> {
        self.source.as_deref().map(|source| (source, self.labels[0].0.clone()))
    }

    /// All its words, for a format with a single text. A label that only points says nothing without its line.
    pub(super) fn full_message(&self) -> String {
        let label = Some(self.labels[0].1.clone()).filter(|label| label.split(' ').next_back() != Some("here"));
        let related = self.related.iter().map(|it| format!("{} ({})", it.label, it.source.address(it.span.start)));
        let parts: Vec<_> =
            [self.message.clone()].into_iter().chain(label).chain(related).chain(self.help.clone()).collect();
        parts.join("; ")
    }
}
