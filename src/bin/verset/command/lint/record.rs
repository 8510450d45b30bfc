//! A finding with its place, ready for any output format.

use std::ops::Range;

use verset::lint::{Finding, Fix, Rule};

use super::file::TextFile;
use crate::excerpt::Position;
use crate::manifest::{Entry, Fault};

pub struct Record<'a> {
    pub rule: Rule,
    pub message: &'a str,
    pub constraint: &'a str,
    /// In the constraint.
    pub span: Range<usize>,
    /// In the file, or in the constraint if there is none. The first is at `span`.
    pub labels: Vec<(Range<usize>, String)>,
    pub help: Option<&'a str>,
    pub fix: Option<&'a Fix>,
    pub place: Option<(&'a TextFile, Position)>,
}

impl<'a> Record<'a> {
    pub fn of_expression(constraint: &'a str, finding: &'a Finding) -> Self {
        Self {
            rule: finding.rule(),
            message: finding.message(),
            constraint,
            span: finding.span(),
            labels: finding.labels().map(|(span, words)| (span, words.to_owned())).collect(),
            help: finding.help(),
            fix: finding.fix(),
            place: None,
        }
    }

    pub fn of_entry(file: &'a TextFile, entry: &'a Entry, finding: &'a Finding) -> Self {
        let mut record = Self::of_expression(entry.value.text(), finding);
        record.labels.iter_mut().for_each(|(span, _)| *span = entry.value.span(span));
        // The cursor rests at the constraint's start, as a later finding in it may lie before this one.
        let start = file.position(entry.value.offset(0));
        record.place = Some((file, start.seek(&file.text, entry.value.offset(record.span.start))));
        record
    }

    pub fn of_flaw(file: &'a TextFile, flaw: &'a Fault) -> Self {
        let constraint = file.text.get(flaw.span.clone()).unwrap_or_default();
        Self {
            rule: Rule::Syntax,
            message: &flaw.message,
            constraint,
            span: 0..constraint.len(),
            labels: vec![(flaw.span.clone(), "here".to_owned())],
            help: None,
            fix: None,
            place: Some((file, file.position(flaw.span.start))),
        }
    }

    /// Where the first label ends.
    pub fn end(&self) -> Option<Position> {
        self.place.map(|(file, start)| start.seek(&file.text, self.labels[0].0.end))
    }

    /// The message, the first label and the help, for a format with a single text. A label that
    /// only points says nothing without the source line.
    pub fn full_message(&self) -> String {
        let label = Some(self.labels[0].1.as_str()).filter(|label| label.split(' ').next_back() != Some("here"));
        [Some(self.message), label, self.help].into_iter().flatten().collect::<Vec<_>>().join("; ")
    }
}
