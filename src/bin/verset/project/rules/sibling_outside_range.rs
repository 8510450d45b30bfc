use std::rc::Rc;

use verset::{Constraint, Strategy, Version};

use super::{Dependency, Document, Finding, Rule, Severity, Subject, quoted, updated, warning};
use crate::manifest::{Kind, Origin, Value};
use crate::project::paths;

pub const RULE: Rule = warning(
    "sibling-outside-range",
    "\
Finds a package of the project that is asked for by a range which its version has left.

npm and Yarn then install an old release from the registry in its place, so that what is built and tested is
not the code beside it. With `workspace:`, a Cargo `path` or a chart's `file://` the tool fails, and the
finding is an error. A plain range counts only between members of one workspace, and not for a dev
dependency that the lock file takes from the registry: a project may build itself with its own releases.

```text
packages/core/package.json   \"version\": \"3.0.0\"
packages/ui/package.json     \"dependencies\": { \"core\": \"^2.1.0\" }
```

The unsafe fix moves the range to the sibling's version, or widens a peer range.
",
);

pub fn check(subject: &Subject<'_>) -> Vec<Finding> {
    // A catalog's mistake is reported in the catalog, if that is linted too.
    let is_ours = |it: &Dependency<'_>| it.link.is_none() || !subject.project.linted.contains_key(&*it.holder.path);
    subject.dependencies().filter(is_ours).filter_map(|dependency| judge(subject, dependency)).collect()
}

fn judge(subject: &Subject<'_>, dependency: Dependency<'_>) -> Option<Finding> {
    let (entry, dialect) = (dependency.entry, subject.document.format.dialect);
    let (declarer, declared) = version_of(subject, sibling(subject, dependency)?)?;
    let version = dialect.parse_version_tolerant(declared.text()).ok()?;
    let constraint = subject.constraint(entry).filter(|it| !it.matches(&version))?;
    let is_optional = entry.request.origin == Origin::Registry;
    // To npm, `*` takes a member's pre-release too.
    let takes_any = subject.document.format.prefers_members && matches!(constraint.as_str().trim(), "" | "*");
    if takes_any || is_optional && is_no_mistake(subject, dependency, &constraint, &version) {
        return None;
    }
    let (package, tool) = (quoted(&entry.request.package), subject.document.format.tool);
    let (severity, outcome) = match (&entry.request.origin, dependency.request.kind) {
        (Origin::Path(_), _) => (Severity::Error, format!("{tool} fails")),
        (Origin::Workspace, _) => (Severity::Error, "the install fails".to_owned()),
        (Origin::Bundled(_), _) => (Severity::Warning, format!("{tool} does not take that copy for this dependency")),
        (_, Kind::Peer) => (Severity::Warning, "the two cannot be installed together".to_owned()),
        _ => (Severity::Warning, "another version comes from the registry".to_owned()),
    };
    let message = format!("`{package}` is at {version} in this project, outside `{}`", quoted(constraint.as_str()));
    let finding = subject.finding(RULE, message, dependency, format!("this refuses {version}, so {outcome}"));
    let finding = finding.with_related([declarer.place(declared.whole(), format!("`{package}` is at {version}"))]);
    let strategy = if dependency.request.kind == Kind::Peer { Strategy::Widen } else { Strategy::Replace };
    Some(finding.with_severity(severity).with_fix(updated(&constraint, &version, strategy)))
}

/// Whether a plain range has a reason to refuse the member's version, or another rule has said so already.
fn is_no_mistake(subject: &Subject<'_>, dependency: Dependency<'_>, range: &Constraint, version: &Version) -> bool {
    let has_reason = match dependency.request.kind {
        // Nothing is installed for a peer, and its range is for the release to come.
        Kind::Peer => range.matches(&version.release()),
        // A project may build itself with its own earlier releases.
        Kind::Dev => subject.lock().is_some_and(|lock| subject.locked_version(&lock, dependency).is_some()),
        _ => false,
    };
    // Such a member gets its real version when it is published.
    let is_placeholder = version.release() == Version::new(0, 0, 0);
    let package = &dependency.entry.request.package;
    has_reason || is_placeholder || subject.is_reported(package) || is_overridden(subject, package)
}

/// Whether the workspace's root decides what is installed, whatever the range says.
fn is_overridden(subject: &Subject<'_>, package: &str) -> bool {
    let Some(root) = subject.workspace.map(|workspace| &workspace.root.manifest) else { return false };
    let mut requests = root.entries.iter().map(|it| &it.request).chain(root.links.iter().map(|it| &it.request));
    requests.any(|request| request.kind == Kind::Override && request.name() == package)
}

/// The manifest of the project that the tool looks at for a dependency.
fn sibling(subject: &Subject<'_>, Dependency { entry, holder, .. }: Dependency<'_>) -> Option<Rc<Document>> {
    let (request, format) = (&entry.request, &holder.format);
    let installs = !matches!(request.kind, Kind::Engine | Kind::Mention | Kind::Override);
    let sibling = match &request.origin {
        Origin::Path(path) | Origin::Bundled(path) => {
            subject.project.neighbour(&paths::joined(holder.folder(), path).join(format.package_file?))
        }
        Origin::Workspace => subject.workspace?.member(&request.package).cloned(),
        // An alias is the usual way to ask for an old release on purpose, and the root is never linked.
        Origin::Registry if format.prefers_members && installs && request.alias.is_none() => {
            let workspace = subject.workspace?;
            workspace.member(&request.package).filter(|it| it.folder() != workspace.root.folder()).cloned()
        }
        Origin::Registry | Origin::Elsewhere => None,
    };
    sibling.filter(|it| it.path != subject.document.path)
}

/// A package's version, and the manifest that declares it.
fn version_of(subject: &Subject<'_>, package: Rc<Document>) -> Option<(Rc<Document>, Value)> {
    if !package.manifest.inherits_version {
        return package.manifest.version.clone().map(|version| (package, version));
    }
    let root = Rc::clone(&subject.project.workspace_of(&package)?.root);
    root.manifest.members.as_ref()?.version.clone().map(|version| (root, version))
}
