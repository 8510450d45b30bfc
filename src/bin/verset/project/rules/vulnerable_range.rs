use std::collections::HashMap;

use verset::advisory::{Advisory, Package};
use verset::{Constraint, Version, VersionSet};

use super::{Dependency, Finding, Rule, Severity, Subject, quoted, warning};
use crate::advisories::listed;
use crate::manifest::{Kind, Origin};
use crate::project::floor::{lowest_release, lowest_version, raised};

pub const RULE: Rule = warning(
    "vulnerable-range",
    "\
Finds a range whose lowest release has a security advisory.

It runs when `--advisories` or `verset.toml` names OSV records. A lock file guards one install, but those who
depend on a package get whatever its ranges admit. It is an error if every admitted release is affected, and
a warning if the lowest is.

Two kinds of range reach no one else, and get only the error: those of dev dependencies, and those of a private
package with a lock file. They get the warning too if the affected release is what gets installed: where the
lock file of npm or pnpm shows that, and in NuGet, which takes the lowest.

```text
\"lodash\": \"^4.17.4\"
```

The unsafe fix raises the floor to the lowest release that no record affects: `^4.17.21`.
",
);

/// The versions of one package that a manifest admits on one occasion.
struct Admitted<'a> {
    /// The entry that sets the floor.
    dependency: Dependency<'a>,
    constraint: Constraint,
    set: VersionSet,
}

/// A record, with the admitted versions that it affects.
struct Threat<'a> {
    record: &'a Advisory<'a>,
    set: VersionSet,
}

pub fn check(subject: &Subject<'_>) -> Vec<Finding> {
    if subject.project.advisories.are_absent() {
        return Vec::new();
    }
    let (mut places, mut packages) = (HashMap::new(), Vec::new());
    for dependency in subject.dependencies().filter(|it| is_published(subject, it)) {
        // Helm and Arduino have no advisories.
        let Some(package) = Package::new(subject.document.format.ecosystem, &dependency.request.package) else { break };
        let place = *places.entry(package.clone()).or_insert(packages.len());
        if place == packages.len() {
            packages.push((package, Vec::new()));
        }
        packages[place].1.push(dependency);
    }
    packages.iter().filter_map(|(package, dependencies)| worst(subject, package, dependencies)).collect()
}

/// Whether it asks the registry for a package. A range in a catalog is judged where it is written.
fn is_published(subject: &Subject<'_>, Dependency { request, link, .. }: &Dependency<'_>) -> bool {
    let is_member = subject.document.format.prefers_members
        && subject.workspace.is_some_and(|workspace| workspace.member(&request.package).is_some());
    let installs = !matches!(request.kind, Kind::Engine | Kind::Mention);
    installs && request.origin == Origin::Registry && link.is_none() && !is_member
}

/// The one finding of a package: its first error, or else its first warning.
fn worst(subject: &Subject<'_>, package: &Package, dependencies: &[Dependency<'_>]) -> Option<Finding> {
    let format = &subject.document.format;
    let is_package = |name: &str| Package::new(format.ecosystem, name).as_ref() == Some(package);
    let is_allowed = |id: &str| subject.settings.allows(RULE.name, &subject.document.path, is_package, Some(id));
    let is_wanted = |it: &Advisory<'_>| !is_allowed(it.id()) && !it.aliases().iter().any(|alias| is_allowed(alias));
    let records = subject.project.advisories.of(package, subject.settings.config, is_wanted);
    let sets: Vec<_> = records.iter().map(|record| record.affected().set()).collect();
    let affected = union_of(&sets);

    let findings = occasions(subject, dependencies).into_iter().filter_map(|admitted| {
        let threat = |(record, set): (_, &VersionSet)| Threat { record, set: set.intersection(&admitted.set) };
        judge(subject, &admitted, records.iter().zip(&sets).map(threat).collect(), &affected)
    });
    findings.min_by_key(|finding| finding.record.severity != Severity::Error)
}

/// Entries that hold together, as two lines of a requirements file do, admit only what they share.
fn occasions<'a>(subject: &Subject<'_>, dependencies: &[Dependency<'a>]) -> Vec<Admitted<'a>> {
    let (mut places, mut all) = (HashMap::new(), Vec::<Admitted<'a>>::new());
    for &dependency in dependencies {
        let Some(constraint) = subject.constraint(dependency.entry) else { continue };
        let (request, set) = (dependency.request, constraint.set().clone());
        let occasion = (request.kind, &request.group, &request.marker, &request.alias);
        // Overrides of one package apply under different parents.
        let place = places.get(&occasion).filter(|_| request.kind != Kind::Override);
        match place.map(|&place| &mut all[place]).filter(|known: &&mut Admitted<'a>| !known.set.is_disjoint(&set)) {
            Some(known) => {
                if lowest_release(&set) > lowest_release(known.constraint.set()) {
                    (known.dependency, known.constraint) = (dependency, constraint);
                }
                known.set = known.set.intersection(&set);
            }
            None => {
                places.insert(occasion, all.len());
                all.push(Admitted { dependency, constraint, set });
            }
        }
    }
    all
}

/// `affected` is all that any record affects, admitted or not.
fn judge(
    subject: &Subject<'_>,
    admitted: &Admitted<'_>,
    mut threats: Vec<Threat<'_>>,
    affected: &VersionSet,
) -> Option<Finding> {
    // Pre-releases count only for a range that admits nothing else.
    let lowest = if lowest_release(&admitted.set).is_some() { lowest_release } else { lowest_version };
    let floor = lowest(&admitted.set)?;
    let way_out = way_out(&floor, &threats, affected);
    threats.retain(|threat| threat.set.contains(&floor) || lowest(&threat.set).is_some());
    let (at_floor, higher): (Vec<_>, Vec<_>) = threats.iter().partition(|threat| threat.set.contains(&floor));
    if at_floor.is_empty() {
        return None;
    }
    let package = quoted(&admitted.dependency.request.package);
    let safe = admitted.set.difference(affected);

    let Some(first_safe) = lowest(&safe) else {
        let message = format!("every release of `{package}` that this admits has an advisory");
        let label = format!("affected by {}", ids(&[at_floor, higher].concat()));
        let help = match way_out {
            Some(fix) => format!("the lowest fix is {fix}, outside this range"),
            None => "no fix is known".to_owned(),
        };
        let finding = subject.finding(RULE, message, admitted.dependency, label);
        return Some(finding.with_severity(Severity::Error).with_help(help));
    };
    if !matters(subject, admitted, [&floor, &first_safe], &safe) {
        return None;
    }
    let message = format!("the lowest release of `{package}` that this admits has an advisory");
    let more = if higher.is_empty() { String::new() } else { format!(", and higher ones by {}", ids(&higher)) };
    let label = format!("{} affected by {}{more}", described(&floor, &admitted.constraint), ids(&at_floor));
    let finding = subject.finding(RULE, message, admitted.dependency, label);

    let named = threats
        .iter()
        .find_map(|threat| fixes(threat, &floor).find(|&fix| *fix >= first_safe).filter(|&fix| *fix == first_safe));
    Some(match (raised(&admitted.constraint, named.unwrap_or(&first_safe)), named) {
        (Some(text), Some(_)) => finding.with_fix(Some(text)),
        (Some(text), None) => {
            let help =
                format!("write `{}`, but see first that it is published: no record names that fix", quoted(&text));
            finding.with_fix(Some(text)).with_help(help)
        }
        (None, _) => finding.with_help(format!("raise the floor to {first_safe}")),
    })
}

fn ids(threats: &[&Threat<'_>]) -> String {
    listed(&threats.iter().map(|threat| threat.record.id()).collect::<Vec<_>>())
}

/// The floor as its author wrote it, with a verb.
fn described(floor: &Version, constraint: &Constraint) -> String {
    let words = constraint.as_str().split(|c: char| c.is_whitespace() || "<>=~^!|,()[]".contains(c));
    let is_floor = |word: &&str| constraint.dialect().parse_version(word).is_ok_and(|version| version == *floor);
    match words.filter(|word| !word.is_empty()).find(is_floor) {
        Some(written) => format!("{written} is"),
        None if [floor.major(), floor.minor(), floor.patch()] == [0; 3] => "the oldest releases are".to_owned(),
        None => format!("{floor} is"),
    }
}

/// The fixes of a record above `floor`, ascending.
fn fixes<'a>(threat: &Threat<'a>, floor: &Version) -> impl Iterator<Item = &'a Version> {
    let affected = threat.record.affected();
    std::iter::successors(affected.fix_above(floor), |fix| affected.fix_above(fix))
}

/// Whether an affected floor can reach anyone. Beside the floor stands the lowest safe release.
fn matters(subject: &Subject<'_>, admitted: &Admitted<'_>, pair: [&Version; 2], safe: &VersionSet) -> bool {
    let Admitted { dependency, constraint, .. } = admitted;
    let is_locked_in = subject.document.manifest.is_private && !subject.project.lock_files(subject.document).is_empty();
    if dependency.request.kind != Kind::Dev && !is_locked_in {
        return true;
    }
    let installed = subject.lock().and_then(|lock| subject.locked_version(&lock, *dependency));
    let installed = installed.or_else(|| constraint.pick(pair).ok().flatten().cloned());
    installed.is_some_and(|version| !safe.contains(&version))
}

/// The lowest fix above `floor` that is not `affected`.
fn way_out<'a>(floor: &Version, threats: &[Threat<'a>], affected: &VersionSet) -> Option<&'a Version> {
    threats.iter().filter_map(|threat| fixes(threat, floor).find(|fix| !affected.contains(fix))).min()
}

/// By halves, since adding the sets one by one would take quadratic time.
fn union_of(sets: &[VersionSet]) -> VersionSet {
    match sets.split_at(sets.len() / 2) {
        ([], rest) => rest.first().cloned().unwrap_or_default(),
        (lower, upper) => union_of(lower).union(&union_of(upper)),
    }
}
