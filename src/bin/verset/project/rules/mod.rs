//! The rules that look at more than one constraint. Each is one file with its doc and its check, and one line below.

use std::collections::HashSet;
use std::rc::Rc;

use verset::lint::{self, Severity};
use verset::{Constraint, Lane, Strategy, Version, VersionSet};

use super::lock::Lock;
use super::settings::did_you_mean;
use super::workspace::{self, Dependency, Workspace};
use super::{Document, Finding, Project, Settings};
use crate::excerpt::quoted;
use crate::manifest::Entry;
use crate::manifest::lock::Locked;
use crate::report::{Place, Rule, UNREADABLE};

pub(super) struct Definition {
    pub rule: Rule,
    pub check: fn(&Subject<'_>) -> Vec<Finding>,
}

macro_rules! rules {
    ($($file:ident,)*) => {
        $(mod $file;)*
        pub(super) const ALL: &[Definition] = &[$(Definition { rule: $file::RULE, check: $file::check }),*];
    };
}

rules! {
    own_version,
    dev_outside_peer,
    sibling_outside_range,
    conflicting_ranges,
    engines_too_wide,
    drifting_ranges,
    vulnerable_range,
}

/// The rule that needs advisories.
pub const VULNERABLE_RANGE: Rule = vulnerable_range::RULE;

/// Every rule of every kind.
pub fn all() -> Vec<Rule> {
    let library = lint::Rule::ALL.iter().map(|&rule| rule.into());
    library.chain(ALL.iter().map(|definition| definition.rule)).chain([UNREADABLE]).collect()
}

pub fn one_named(name: &str) -> Result<Rule, String> {
    let all = all();
    all.iter().copied().find(|rule| rule.name == name).ok_or_else(|| {
        let names: Vec<_> = all.iter().map(|rule| rule.name).collect();
        let hint = did_you_mean(name, &names).unwrap_or_else(|| "`verset lint --help` lists the rules".to_owned());
        format!("there is no rule `{}`; {hint}", quoted(name))
    })
}

/// The rules that a name stands for. `all` leaves out the report of unreadable files, which only its name stops.
pub fn named(name: &str) -> Result<Vec<Rule>, String> {
    match name {
        "all" => Ok(all().into_iter().filter(|&rule| rule != UNREADABLE).collect()),
        _ => one_named(name).map(|rule| vec![rule]),
    }
}

/// What a rule looks at.
pub(super) struct Subject<'a> {
    pub project: &'a Project<'a>,
    pub document: &'a Document,
    pub settings: Settings<'a>,
    pub workspace: Option<&'a Workspace>,
    /// The packages of the findings between two places that the rules before this one have made.
    pub at_odds: &'a HashSet<String>,
}

impl<'a> Subject<'a> {
    fn dependencies(&self) -> impl Iterator<Item = Dependency<'a>> {
        workspace::dependencies(self.document, self.workspace)
    }

    fn constraint(&self, entry: &Entry) -> Option<Constraint> {
        entry.constraint(self.document.format.dialect)
    }

    /// Whether an earlier rule has found that the package is asked for at odds. One cause gives one finding.
    fn is_reported(&self, package: &str) -> bool {
        self.at_odds.contains(package)
    }

    fn lock(&self) -> Option<Rc<Lock>> {
        self.project.lock_of(self.document)
    }

    /// The version that the lock file has for a dependency, unless the range has moved on without it.
    fn locked_version(&self, lock: &Lock, dependency: Dependency<'_>) -> Option<Version> {
        let Locked::Package { version, .. } = lock.find(self.document.folder(), dependency.request.name())? else {
            return None;
        };
        let version = self.document.format.dialect.parse_version(version).ok()?;
        self.constraint(dependency.entry)?.matches(&version).then_some(version)
    }

    /// A finding about a dependency. If a catalog holds its range, it points at the reference and then there.
    fn finding(&self, rule: Rule, message: String, dependency: Dependency<'_>, label: String) -> Finding {
        let Some(link) = dependency.link else {
            return Finding::at(rule, message, self.document, dependency.entry, label);
        };
        let mut finding = Finding::at(rule, message, dependency.holder, dependency.entry, "");
        finding.record.source = Some(Rc::clone(&self.document.source));
        finding.record.labels = vec![(link.span.clone(), "its range is declared elsewhere, and taken here".to_owned())];
        Finding { scope: link.span.clone(), remedy: None, ..finding }.with_related([place(dependency, label)])
    }
}

fn place(Dependency { entry, holder, .. }: Dependency<'_>, label: String) -> Place {
    holder.place(entry.value.whole(), label)
}

/// The words for a version that `other` admits and `range` does not.
fn refusal(range: &Constraint, other: &Constraint) -> String {
    let comparison = range.relate(other);
    comparison.only_b().map_or_else(|| "this is one of them".to_owned(), |version| format!("this refuses {version}"))
}

/// `range` so that it admits `version`, in its author's style.
fn updated(range: &Constraint, version: &Version, strategy: Strategy) -> Option<String> {
    range.update(version, strategy).ok().map(|it| it.as_str().to_owned())
}

/// The least release of each stretch of releases in a set, and the end of that stretch.
fn releases(set: &VersionSet) -> impl Iterator<Item = (Version, Option<Version>)> {
    let stretches = set.intervals().filter(|interval| interval.lane() == Lane::Plain);
    stretches.map(|interval| (interval.start().clone(), interval.end().cloned()))
}

const fn warning(name: &'static str, doc: &'static str) -> Rule {
    Rule { name, severity: Severity::Warning, on_by_default: true, doc }
}
