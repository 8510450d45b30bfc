//! Which findings are wanted in one file: by the flags, by its `verset.toml`, and by its comments.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;

use verset::lint::{self, Linter};
use verset::{Dialect, Options};

use super::{Config, Document, rules};
use crate::manifest::{Comments, span_in};
use crate::nearest::nearest;
use crate::report::{Rule, UNREADABLE, Unreadable};

const SILENCER: &str = "verset: ignore[";

/// A choice of rules.
#[derive(Default)]
pub struct Selection {
    /// In place of those that would run otherwise.
    pub select: Option<Vec<Rule>>,
    pub extend: Vec<Rule>,
    pub ignore: Vec<Rule>,
}

impl Selection {
    /// Whether it wants the rule, if it says.
    fn verdict(&self, name: &str) -> Option<bool> {
        match &self.select {
            _ if names(&self.ignore, name) => Some(false),
            _ if names(&self.extend, name) || name == UNREADABLE.name && self.select.is_some() => Some(true),
            select => select.as_ref().map(|rules| names(rules, name)),
        }
    }
}

fn names(rules: &[Rule], name: &str) -> bool {
    rules.iter().any(|rule| rule.name == name)
}

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub flags: &'a Selection,
    pub config: &'a Config,
    /// For the constraints that a manifest gives no options.
    pub options: Options,
}

impl Settings<'_> {
    pub fn runs(&self, rule: Rule) -> bool {
        self.flags.verdict(rule.name).or(self.config.selection.verdict(rule.name)).unwrap_or(rule.on_by_default)
    }

    pub fn linter(&self, dialect: Dialect) -> Linter {
        self.linter_without(dialect, |_| false)
    }

    pub(super) fn linter_without(&self, dialect: Dialect, is_silenced: impl Fn(&str) -> bool) -> Linter {
        let rules = lint::Rule::ALL.iter().copied().filter(|&rule| self.runs(rule.into()) && !is_silenced(rule.name()));
        Linter::new(dialect).with_options(self.options).with_rules(rules)
    }

    /// Whether an `[[allow]]` table covers a finding. `is_package` says whether a name is that of its package.
    pub fn allows(&self, rule: &str, path: &Path, is_package: impl Fn(&str) -> bool, advisory: Option<&str>) -> bool {
        self.config.allowances.iter().any(|it| {
            it.rules.as_ref().is_none_or(|rules| names(rules, rule))
                && it.paths.as_ref().is_none_or(|globs| globs.cover(path))
                && it.package.as_deref().is_none_or(&is_package)
                && it.advisory.as_deref().is_none_or(|allowed| Some(allowed) == advisory)
        })
    }
}

/// The rules that comments silence, by the number of the line.
pub struct Silencers {
    by_line: HashMap<usize, Vec<Rule>>,
    /// The names in them that are no rule's.
    pub typos: Vec<Unreadable>,
}

impl Silencers {
    pub fn of(document: &Document) -> Self {
        let (mut found, source) = (Self { by_line: HashMap::new(), typos: Vec::new() }, &document.source);
        let (Comments::Trailing(sign) | Comments::OwnLine(sign)) = document.format.comments else { return found };
        if !source.text.contains(SILENCER) {
            return found;
        }
        // A line that ends with a backslash has no room for a comment, and shares that of the next.
        let mut first = 1;
        for (number, line) in source.lines() {
            let lines = if document.format.comments == Comments::OwnLine(sign) {
                number + 1..=number + 1
            } else {
                first..=number
            };
            first = if line.ends_with('\\') { first } else { number + 1 };
            let comment = line.split_once(sign).unwrap_or_default().1;
            let Some((list, _)) = comment.split_once(SILENCER).and_then(|(_, rest)| rest.split_once(']')) else {
                continue;
            };
            let mut silenced = Vec::new();
            for name in list.split(',').map(str::trim) {
                match rules::named(name) {
                    Ok(rules) => silenced.extend(rules),
                    Err(cause) => found.typos.push(Unreadable::at(source, span_in(&source.text, name), &cause)),
                }
            }
            silenced.sort_by_key(|rule| rule.name);
            silenced.dedup();
            found.by_line.extend(lines.map(|line| (line, silenced.clone())));
        }
        found
    }

    /// Whether a comment on one of the span's lines names the rule.
    pub(super) fn silence(&self, rule: &str, document: &Document, span: &Range<usize>) -> bool {
        let lines = || document.source.line_of(span.start)..=document.source.line_of(span.end);
        !self.by_line.is_empty() && lines().any(|line| self.by_line.get(&line).is_some_and(|it| names(it, rule)))
    }
}

/// A question that names the one of `known` that `typed` may be a slip for.
pub fn did_you_mean(typed: &str, known: &[&str]) -> Option<String> {
    nearest(typed, known).map(|name| format!("did you mean `{name}`?"))
}
