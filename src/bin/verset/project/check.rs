//! Runs every kind of rule on one document.

use std::collections::HashSet;
use std::ops::Range;
use std::rc::Rc;

use verset::lint::Linter;

use super::rules::{self, Subject};
use super::settings::Silencers;
use super::{Document, Finding, Project, Settings};
use crate::manifest::Entry;
use crate::report::Unreadable;

/// A document, and what is wanted of it.
pub struct Check<'a> {
    pub(super) project: &'a Project<'a>,
    pub(super) document: &'a Document,
    pub(super) settings: Settings<'a>,
    silencers: Silencers,
}

impl Project<'_> {
    pub fn check<'a>(&'a self, document: &'a Document, settings: Settings<'a>) -> Check<'a> {
        Check { project: self, document, settings, silencers: Silencers::of(document) }
    }
}

impl Check<'_> {
    /// The findings that are not silenced, in the order of the text.
    pub fn findings(&self) -> Vec<Finding> {
        let Self { project, document, settings, .. } = *self;
        let flaws = document.manifest.flaws.iter().filter(|flaw| settings.runs(flaw.rule.into()));
        let mut findings: Vec<_> = flaws.map(|flaw| Finding::of_flaw(document, flaw)).collect();

        let linter = settings.linter(document.format.dialect);
        for entry in document.manifest.entries.iter().filter(|entry| !entry.is_repeat) {
            let found = entry.linter(&linter).lint(entry.value.text());
            findings.extend(found.iter().map(|finding| Finding::of_library(document, entry, finding)));
        }

        let (workspace, mut at_odds) = (project.workspace_of(document), HashSet::new());
        for definition in rules::ALL.iter().filter(|definition| settings.runs(definition.rule)) {
            let subject = Subject { project, document, settings, workspace: workspace.as_deref(), at_odds: &at_odds };
            let found = (definition.check)(&subject);
            let between = found.iter().map(|finding| &finding.record).filter(|record| !record.related.is_empty());
            at_odds.extend(between.filter_map(|record| record.package.clone()));
            findings.extend(found);
        }
        findings.retain(|finding| !self.is_silenced(finding));
        findings.sort_by_key(|finding| finding.scope.start);
        findings
    }

    /// The names in `verset: ignore[…]` comments that are no rule's.
    pub fn typos(&self) -> &[Unreadable] {
        &self.silencers.typos
    }

    /// The linter with the rules that are not silenced for this entry.
    pub(super) fn linter_for(&self, entry: &Entry) -> Linter {
        let is_silenced = |rule: &str| self.silences(rule, Some(&entry.request.package), &entry.value.whole());
        entry.linter(&self.settings.linter_without(self.document.format.dialect, is_silenced))
    }

    /// A finding between two lines of one file can be silenced on either.
    fn is_silenced(&self, Finding { record, scope, .. }: &Finding) -> bool {
        let nearby = record.related.iter().filter(|place| Rc::ptr_eq(&place.source, &self.document.source));
        let mut spans = nearby.map(|place| &place.span).chain([scope]);
        spans.any(|span| self.silences(record.rule, record.package.as_deref(), span))
    }

    fn silences(&self, rule: &str, package: Option<&str>, span: &Range<usize>) -> bool {
        let normalize = self.document.format.normalize;
        let is_package = |name: &str| package.is_some_and(|package| normalize(package) == normalize(name));
        self.settings.allows(rule, &self.document.path, is_package, None)
            || self.silencers.silence(rule, self.document, span)
    }
}
