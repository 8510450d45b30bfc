//! A finding in a manifest, and how `--fix` would mend it.

use std::ops::Range;

use verset::lint::{self, Severity};

use super::Document;
use crate::excerpt::quoted;
use crate::manifest::{Edit, Entry, Flaw, Value};
use crate::report::{Place, Record, Rule, Suggestion};

pub struct Finding {
    pub record: Record,
    /// All of what it is about, in the file.
    pub(super) scope: Range<usize>,
    pub(super) remedy: Option<Remedy>,
}

pub(super) enum Remedy {
    /// The library's fixes, on the entry at the scope.
    Relint,
    /// The record's suggestion, in place of that entry.
    Rewrite,
    /// A change to something that is no entry.
    Edit(Edit),
}

impl Finding {
    /// A finding of `rule` about a value of the document.
    pub(super) fn new(
        rule: Rule,
        message: String,
        document: &Document,
        value: &Value,
        label: impl Into<String>,
    ) -> Self {
        let record = Record::new(rule, message, value.text(), document.place(value.whole(), label));
        Self { record, scope: value.whole(), remedy: None }
    }

    /// The same about an entry, whose package it names.
    pub(super) fn at(
        rule: Rule,
        message: String,
        document: &Document,
        entry: &Entry,
        label: impl Into<String>,
    ) -> Self {
        let mut finding = Self::new(rule, message, document, &entry.value, label);
        finding.record.package = package_of(entry);
        finding.remedy = entry.is_fixable.then_some(Remedy::Rewrite);
        finding
    }

    pub(super) fn of_library(document: &Document, entry: &Entry, finding: &lint::Finding) -> Self {
        let mut record = Record::of(entry.value.text(), finding);
        record.labels.iter_mut().for_each(|(span, _)| *span = entry.value.span(span));
        (record.source, record.package) = (Some(document.source.clone()), package_of(entry));
        Self { record, scope: entry.value.whole(), remedy: entry.is_fixable.then_some(Remedy::Relint) }
    }

    pub(super) fn of_flaw(document: &Document, flaw: &Flaw) -> Self {
        let written = document.source.text.get(flaw.span.clone()).unwrap_or_default();
        let record =
            Record::new(flaw.rule.into(), flaw.message.clone(), written, document.place(flaw.span.clone(), "here"));
        let record = Record { severity: flaw.severity, package: flaw.package.clone(), ..record };
        let finding = Self { record, scope: flaw.span.clone(), remedy: None };
        let Some((text, is_safe)) = flaw.fix.clone() else { return finding };
        let edit = Edit { span: flaw.span.clone(), text: text.clone() };
        Self { remedy: Some(Remedy::Edit(edit)), ..finding.suggesting(text, is_safe) }
    }

    #[must_use]
    pub(super) fn with_severity(mut self, severity: Severity) -> Self {
        self.record.severity = severity;
        self
    }

    /// Adds the other sides of the finding.
    #[must_use]
    pub(super) fn with_related(mut self, places: impl IntoIterator<Item = Place>) -> Self {
        self.record.related.extend(places);
        self
    }

    #[must_use]
    pub(super) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.record.help = Some(help.into());
        self
    }

    /// Adds a new text for the entry, if there is one, as an unsafe fix. Help that shows it replaces any other.
    #[must_use]
    pub(super) fn with_fix(self, text: Option<String>) -> Self {
        match text {
            Some(text) => self.suggesting(text, false),
            None => self,
        }
    }

    fn suggesting(mut self, text: String, is_safe: bool) -> Self {
        self.record.help = Some(format!("write `{}`", quoted(&text)));
        self.record.fix = Some(Suggestion { text, is_safe });
        self
    }

    /// Whether `--fix` mends it, with or without `--unsafe-fixes`.
    pub fn is_mended(&self, also_unsafe: bool) -> bool {
        self.remedy.is_some() && self.record.fix.as_ref().is_some_and(|fix| fix.is_safe || also_unsafe)
    }
}

fn package_of(entry: &Entry) -> Option<String> {
    Some(entry.request.package.clone()).filter(|package| !package.is_empty())
}
