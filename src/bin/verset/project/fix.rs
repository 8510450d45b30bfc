//! Mends a document in memory. Each result is read again, and must hold exactly what was intended.

use super::check::Check;
use super::document::unreadable;
use super::finding::Remedy;
use super::{Document, Finding};
use crate::manifest::{Edit, Entry, Fault, Kind};
use crate::report::Unreadable;

/// One fix can uncover the next finding, but this many in a row are enough.
const MAX_ROUNDS: usize = 8;

pub struct Fixed {
    pub document: Document,
    pub count: usize,
    /// Whether something changed that a lock file records.
    pub outdates_locks: bool,
}

impl Check<'_> {
    /// The document after its safe fixes, and with `also_unsafe` the others too. `None` if there is none.
    pub fn fixed(&self, also_unsafe: bool) -> Result<Option<Fixed>, Unreadable> {
        let Some(mut fixed) = self.round(also_unsafe)? else { return Ok(None) };
        for _ in 1..MAX_ROUNDS {
            let Some(next) = self.project.check(&fixed.document, self.settings).round(also_unsafe)? else { break };
            let (count, outdates_locks) = (fixed.count + next.count, fixed.outdates_locks || next.outdates_locks);
            fixed = Fixed { document: next.document, count, outdates_locks };
        }
        Ok(Some(fixed))
    }

    fn round(&self, also_unsafe: bool) -> Result<Option<Fixed>, Unreadable> {
        let mut findings = self.findings();
        findings.retain(|finding| finding.is_mended(also_unsafe));
        let rewrites = self.rewrites(&findings, also_unsafe);
        let mut edits = Vec::new();
        for finding in findings {
            if let Some(Remedy::Edit(edit)) = finding.remedy {
                edits.push(edit);
            }
        }
        // What is around the constraints comes first, since mending it changes which there are.
        let fixed = match (&edits[..], &rewrites[..]) {
            ([], []) => return Ok(None),
            ([], _) => self.rewritten(&rewrites),
            _ => self.document.edited(&edits).map(|document| Fixed {
                document,
                count: edits.len(),
                outdates_locks: true,
            }),
        };
        fixed.map(Some).map_err(|fault| unreadable(&self.document.source, &fault))
    }

    /// A new text for each entry that has a finding, by the first of them.
    fn rewrites(&self, findings: &[Finding], also_unsafe: bool) -> Vec<(&Entry, String)> {
        let entries = &self.document.manifest.entries;
        let rewrite = |finding: &Finding| {
            let entry = entries.get(entries.partition_point(|entry| entry.value.offset(0) < finding.scope.start))?;
            let text = match finding.remedy {
                Some(Remedy::Relint) => self.linter_for(entry).fix(entry.value.text(), also_unsafe),
                Some(Remedy::Rewrite) => finding.record.fix.as_ref().map(|fix| fix.text.clone()),
                Some(Remedy::Edit(_)) | None => None,
            };
            text.map(|text| (entry, text))
        };
        findings
            .chunk_by(|a, b| a.scope.start == b.scope.start)
            .filter_map(|same| same.iter().find_map(rewrite))
            .collect()
    }

    fn rewritten(&self, rewrites: &[(&Entry, String)]) -> Result<Fixed, Fault> {
        let edits: Vec<Edit> = rewrites.iter().map(|(entry, text)| entry.value.edit(text)).collect();
        let document = self.document.edited(&edits)?;
        self.document.manifest.confirm(rewrites, &document.manifest)?;
        let is_locked = |entry: &Entry| entry.request.kind != Kind::Engine || document.format.locks_engines;
        let outdates_locks = rewrites.iter().any(|(entry, _)| is_locked(entry));
        Ok(Fixed { document, count: edits.len(), outdates_locks })
    }
}
