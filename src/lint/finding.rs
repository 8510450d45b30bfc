//! What a rule reports.

use std::fmt;
use std::ops::Range;

use super::Rule;
use crate::diagnostic::{lost_hash, quoted};

/// How bad a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The constraint works, but not as it seems to.
    Warning,
    /// The constraint is invalid, or admits nothing.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

/// Something wrong with a constraint. Its words hold no control characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    rule: Rule,
    draft: Draft,
}

/// A finding, before it is known by which rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Draft {
    message: String,
    /// Never empty.
    labels: Vec<(Range<usize>, String)>,
    help: Option<String>,
    fix: Option<Fix>,
}

/// A new text for a constraint, which is valid in its dialect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    text: String,
    pub(super) merit: Merit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Merit {
    Safe,
    Unsafe,
    /// Unsafe, and it takes away the sign of a mistake that another fix might mend.
    LastResort,
}

impl Draft {
    pub fn new(message: impl Into<String>, span: Range<usize>, label: impl Into<String>) -> Self {
        Self { message: message.into(), labels: vec![(span, label.into())], help: None, fix: None }
    }

    pub fn with_labels(mut self, more: impl IntoIterator<Item = (Range<usize>, String)>) -> Self {
        self.labels.extend(more);
        self
    }

    pub fn with_help(self, help: Option<String>) -> Self {
        Self { help, ..self }
    }

    /// Adds the fix, if there is one, and help that shows it.
    pub fn with_fix(self, text: Option<String>, safe: bool) -> Self {
        match text {
            Some(text) => self.fixed(text, if safe { Merit::Safe } else { Merit::Unsafe }),
            None => self,
        }
    }

    /// Adds an unsafe fix that yields to any other.
    pub fn with_last_resort(self, text: String) -> Self {
        self.fixed(text, Merit::LastResort)
    }

    fn fixed(self, text: String, merit: Merit) -> Self {
        Self { help: Some(format!("write `{}`", quoted(&text))), fix: Some(Fix { text, merit }), ..self }
    }

    /// Takes back a fix that would rewrite what may be a commit hash in `original`.
    pub fn sparing_hashes(self, original: &str) -> Self {
        let Some(hash) = self.fix.as_ref().and_then(|fix| lost_hash(original, &fix.text)) else { return self };
        let help = format!("`{}` may be a commit hash, so no fix touches it; mend this by hand", quoted(hash));
        Self { help: Some(help), fix: None, ..self }
    }

    pub fn by(self, rule: Rule) -> Finding {
        Finding { rule, draft: self }
    }
}

impl Finding {
    /// The rule that found it.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.draft.message
    }

    /// The bytes of the constraint at which it points.
    pub fn span(&self) -> Range<usize> {
        self.draft.labels[0].0.clone()
    }

    /// Spans with a remark on each. The first is at [`span`](Self::span), and often says what the
    /// tool will really do.
    pub fn labels(&self) -> impl Iterator<Item = (Range<usize>, &str)> {
        self.draft.labels.iter().map(|(span, words)| (span.clone(), words.as_str()))
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.draft.help.as_deref()
    }

    /// The repaired constraint.
    pub fn fix(&self) -> Option<&Fix> {
        self.draft.fix.as_ref()
    }
}

impl Fix {
    /// The whole new text.
    pub fn constraint(&self) -> &str {
        &self.text
    }

    /// Whether it keeps the set, or mends text that the tool rejects and that can mean one thing
    /// only. A fix that changes what gets installed, guesses at intent, or takes away the sign of a
    /// likely mistake is not safe.
    pub fn is_safe(&self) -> bool {
        self.merit == Merit::Safe
    }
}
