use std::collections::HashMap;

use verset::{Constraint, VersionSet};

use super::{Dependency, Finding, Rule, Severity, Subject, place, quoted, refusal};
use crate::manifest::{Kind, Origin};

pub const RULE: Rule = Rule {
    name: "conflicting-ranges",
    severity: Severity::Error,
    on_by_default: true,
    doc: "\
Finds one install that is asked for ranges of one package which share no version.

pip and Bundler fail. npm and Composer let one range win, so there it is a warning. What is always installed
is compared with itself, and with each extra, group or kind of dependency. Two extras, or two entries under
different markers, are never installed together and do not conflict.

```text
Some_Lib>=2
some-lib<1.5
```

There is no fix.
",
};

/// How many of the other ranges a finding shows.
const MAX_SHOWN: usize = 3;
/// A range that would cut what is allowed into more is judged but not kept, so that the work stays linear.
const MAX_INTERVALS: usize = 128;

/// When something is installed: with which section, unless always, and under which marker.
type Occasion<'a> = (Option<(Kind, Option<&'a str>)>, Option<&'a str>);

/// What is asked of one package on one occasion.
struct Asked<'a> {
    allowed: VersionSet,
    /// Those that narrowed it.
    by: Vec<(Dependency<'a>, Constraint)>,
}

pub fn check(subject: &Subject<'_>) -> Vec<Finding> {
    let format = &subject.document.format;
    let Some(severity) = format.conflict else { return Vec::new() };
    let mut packages = HashMap::<_, Vec<_>>::new();
    for dependency in subject.dependencies().filter(|it| takes_part(it) && !subject.is_reported(&it.request.package)) {
        packages.entry((format.normalize)(dependency.request.name())).or_default().push(dependency);
    }
    let findings = packages.into_values().filter(|same| same.len() > 1).filter_map(|same| conflict(subject, same));
    findings.map(|finding| finding.with_severity(severity)).collect()
}

fn takes_part(Dependency { request, entry, .. }: &Dependency<'_>) -> bool {
    let installs = matches!(request.kind, Kind::Runtime | Kind::Optional | Kind::Dev | Kind::Build | Kind::Peer);
    installs && entry.request.alias.is_none() && entry.request.origin != Origin::Elsewhere
}

fn occasion<'a>(Dependency { request, .. }: &Dependency<'a>) -> Occasion<'a> {
    let is_always = request.kind == Kind::Runtime && request.group.is_none();
    ((!is_always).then_some((request.kind, request.group.as_deref())), request.marker.as_deref())
}

/// The first conflict among the dependencies on one package.
fn conflict<'a>(subject: &Subject<'a>, mut same: Vec<Dependency<'a>>) -> Option<Finding> {
    // What holds more often comes first, so that each entry meets all that is installed with it.
    same.sort_by_key(|it| (occasion(it).0.is_some(), occasion(it).1.is_some()));
    let mut asked = HashMap::<Occasion<'a>, Asked<'a>>::new();
    for dependency in same {
        let Some(constraint) = subject.constraint(dependency.entry) else { continue };
        let (section, marker) = occasion(&dependency);
        // A build has an environment of its own.
        let base = if dependency.request.kind == Kind::Build { section } else { None };
        let mut occasions = vec![(base, None), (base, marker), (section, None), (section, marker)];
        occasions.dedup();
        let others: Vec<_> = occasions.iter().filter_map(|occasion| asked.get(occasion)).collect();
        if others.iter().fold(constraint.set().clone(), |left, it| left.intersection(&it.allowed)).is_empty() {
            return Some(finding(subject, dependency, &constraint, &others));
        }
        let own =
            asked.entry((section, marker)).or_insert_with(|| Asked { allowed: VersionSet::full(), by: Vec::new() });
        let narrowed = own.allowed.intersection(constraint.set());
        if (narrowed != own.allowed || own.by.is_empty()) && narrowed.intervals().nth(MAX_INTERVALS).is_none() {
            own.allowed = narrowed;
            own.by.push((dependency, constraint));
        }
    }
    None
}

fn finding(subject: &Subject<'_>, dependency: Dependency<'_>, range: &Constraint, others: &[&Asked<'_>]) -> Finding {
    let mut others: Vec<_> = others.iter().flat_map(|asked| &asked.by).collect();
    others.sort_by_key(|(other, _)| other.entry.value.offset(0));
    others.dedup_by_key(|(other, _)| other.entry.value.offset(0));
    if let Some(&disjoint) = others.iter().find(|(_, other)| other.set().is_disjoint(range.set())) {
        others = vec![disjoint];
    }
    let related = others
        .iter()
        .take(MAX_SHOWN)
        .map(|(other, range)| place(*other, format!("`{}` must hold too", quoted(range.as_str()))));
    let message =
        format!("no version of `{}` meets all that is asked of it", quoted(&dependency.entry.request.package));
    let mut allowed = others.iter().map(|(_, other)| other).filter(|other| !other.set().is_subset(range.set()));
    let label = refusal(range, allowed.next().unwrap_or(range));
    subject.finding(RULE, message, dependency, label).with_related(related)
}
