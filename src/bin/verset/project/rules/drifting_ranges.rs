use super::{Dependency, Finding, Place, Rule, Severity, Subject, quoted, refusal};

pub const RULE: Rule = Rule {
    name: "drifting-ranges",
    severity: Severity::Warning,
    on_by_default: false,
    doc: "\
Finds members of a workspace that ask for ranges of one package which share no version.

The package is then installed twice, and its types and its state are not shared. That is often harmless or
intended. The finding is at the range that fewer members use.

```text
packages/a/package.json   \"react\": \"^18.2.0\"
packages/b/package.json   \"react\": \"^17.0.2\"
```

There is no fix.
",
};

pub fn check(subject: &Subject<'_>) -> Vec<Finding> {
    subject.dependencies().filter(Dependency::is_from_registry).filter_map(|it| judge(subject, it)).collect()
}

fn judge(subject: &Subject<'_>, dependency: Dependency<'_>) -> Option<Finding> {
    let (entry, workspace) = (dependency.entry, subject.workspace?);
    let package = &entry.request.package;
    let (demands, range) = (workspace.demands(package), subject.constraint(entry)?);
    let mut more_common = demands.iter().take_while(|demand| demand.constraint.as_str() != entry.value.text());
    let other = more_common.find(|demand| demand.constraint.set().is_disjoint(range.set()))?;
    if workspace.member(package).is_some() || subject.is_reported(package) {
        return None;
    }
    let Place { source, span, .. } = &other.place;
    let message = format!("the workspace asks for `{}` by ranges that share no version", quoted(package));
    let times = if other.count == 1 { "once".to_owned() } else { format!("{} times", other.count) };
    let label = format!("`{}` is asked for {times}", quoted(other.constraint.as_str()));
    let finding = subject.finding(RULE, message, dependency, refusal(&range, &other.constraint));
    Some(finding.with_related([Place { source: source.clone(), span: span.clone(), label }]))
}
