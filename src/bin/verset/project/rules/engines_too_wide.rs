use verset::{Constraint, Dialect, Version, VersionSet};

use super::{Dependency, Finding, Lock, Locked, Place, Rule, Subject, quoted, releases, warning};
use crate::manifest::{Entry, Kind, Manifest, Origin, Request};

pub const RULE: Rule = warning(
    "engines-too-wide",
    "\
Finds an `engines.node` that admits a release of Node which a dependency refuses.

The package promises what it cannot keep: on that release npm warns, Yarn refuses to install, and the
dependency may crash. It looks at the direct run-time dependencies, as `package-lock.json` or
`pnpm-lock.yaml` has them. Odd major versions of Node are short-lived and often left out, so they do not count.

```text
package.json        \"engines\": { \"node\": \">=18\" }
package-lock.json   \"node_modules/b\": { \"engines\": { \"node\": \">=20\" } }
```

The unsafe fix narrows the range to what all of them admit. To leave one dependency out, allow it by its name.
",
);

/// How many of the dependencies a finding shows.
const MAX_SHOWN: usize = 3;

/// What one dependency needs.
struct Need {
    /// The dependency, with its version.
    name: String,
    range: Constraint,
    place: Place,
}

pub fn check(subject: &Subject<'_>) -> Vec<Finding> {
    judge(subject).into_iter().collect()
}

fn judge(subject: &Subject<'_>) -> Option<Finding> {
    let entry = node_engine(&subject.document.manifest)?;
    let (claimed, lock) = (subject.constraint(entry)?, subject.lock()?);
    let refused = |need: Need| even_release(&claimed.set().difference(need.range.set())).map(|version| (version, need));
    let mut refusals: Vec<_> = needs(subject, &lock).into_iter().filter_map(refused).collect();
    refusals.sort_by(|(a, _), (b, _)| a.cmp(b));
    let (version, first) = refusals.first()?;

    let others = match refusals.len() - 1 {
        0 => String::new(),
        1 => ", and 1 more dependency needs a narrower range".to_owned(),
        more => format!(", and {more} more dependencies need a narrower range"),
    };
    let message = format!("`engines.node` admits Node {version}, which {} refuses{others}", first.name);
    let finding = Finding::at(RULE, message, subject.document, entry, format!("this admits {version}"));
    let narrowed = narrowed(&claimed, refusals.iter().map(|(_, need)| &need.range));
    let finding = finding.with_help("narrow the range, or depend on an older version").with_fix(narrowed);
    Some(finding.with_related(refusals.into_iter().take(MAX_SHOWN).map(|(_, need)| need.place)))
}

fn node_engine(manifest: &Manifest) -> Option<&Entry> {
    let is_node = |it: &Request| it.kind == Kind::Engine && it.package == "node" && it.group.is_none();
    manifest.entries.iter().find(|entry| is_node(&entry.request))
}

fn needs(subject: &Subject<'_>, lock: &Lock) -> Vec<Need> {
    let document = subject.document;
    let of_member = |package: &str| {
        let member = subject.workspace?.member(package)?;
        let entry = node_engine(&member.manifest)?;
        Some(need(format!("`{}`", quoted(package)), subject.constraint(entry)?, member.place(entry.value.whole(), "")))
    };
    let of_dependency = |dependency: Dependency<'_>| {
        let request = &dependency.entry.request;
        match lock.find(document.folder(), dependency.request.name()) {
            _ if request.origin == Origin::Workspace => of_member(&request.package),
            Some(Locked::Link) => of_member(&request.package),
            Some(Locked::Package { node: Some(node), .. }) => {
                let name = format!("`{}` {}", quoted(&request.package), subject.locked_version(lock, dependency)?);
                let place = Place { source: lock.source.clone(), span: node.whole(), label: String::new() };
                Some(need(name, Dialect::Npm.parse(node.text()).ok()?, place))
            }
            _ => None,
        }
    };
    let is_allowed = |package: &str| subject.settings.allows(RULE.name, &document.path, |name| name == package, None);
    let counts = |request: &Request| request.kind == Kind::Runtime && !is_allowed(&request.package);
    let ranged = subject.dependencies().filter(|it| counts(it.request)).filter_map(of_dependency);
    let members = document.manifest.links.iter().filter(|it| counts(&it.request) && it.catalog.is_none());
    ranged.chain(members.filter_map(|link| of_member(&link.request.package))).collect()
}

fn need(name: String, range: Constraint, place: Place) -> Need {
    let label = format!("{name} needs `{}`", quoted(range.as_str()));
    Need { name, range, place: Place { label, ..place } }
}

/// The least release of the set that has three numbers and an even major version.
fn even_release(set: &VersionSet) -> Option<Version> {
    releases(set).find_map(|(start, _)| {
        let (major, minor, patch) = (start.major(), start.minor(), start.patch());
        let candidates =
            [(major, minor, patch), (major, minor, patch.saturating_add(1)), ((major | 1).saturating_add(1), 0, 0)];
        let mut versions = candidates.into_iter().map(|(major, minor, patch)| Version::new(major, minor, patch));
        versions.find(|version| version.major() % 2 == 0 && set.contains(version))
    })
}

/// What all the ranges admit, in the words of one of them if that says it.
fn narrowed<'a>(claimed: &Constraint, needs: impl Iterator<Item = &'a Constraint> + Clone) -> Option<String> {
    let common = needs.clone().fold(claimed.set().clone(), |common, need| common.intersection(need.set()));
    releases(&common).next()?;
    if let Some(same) = needs.into_iter().find(|need| releases(need.set()).eq(releases(&common))) {
        return Some(same.as_str().trim().to_owned());
    }
    Some(Dialect::Npm.spell_releases(&common).ok()?.as_str().to_owned())
}
