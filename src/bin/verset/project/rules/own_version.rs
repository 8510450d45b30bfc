use super::{Finding, Rule, Severity, Subject, quoted};
use crate::project::finding::Remedy;

pub const RULE: Rule = Rule {
    name: "own-version",
    severity: Severity::Error,
    on_by_default: true,
    doc: "\
Finds a manifest whose own version is not valid for its tool.

The package cannot be built or published. A short commit hash as a suffix fails now and then: whenever it
is all digits and starts with a zero. An npm package that is `private` is left alone.

```yaml
version: 0.2.0-0471922
```

Where only numbers are missing or a `v` is in the way, an unsafe fix writes the version in full.
",
};

pub fn check(Subject { document, .. }: &Subject<'_>) -> Vec<Finding> {
    let (manifest, format) = (&document.manifest, &document.format);
    let shared = manifest.members.as_ref().and_then(|members| members.version.as_ref());
    let versions = manifest.version.iter().chain(shared).filter(|_| !manifest.is_private);
    let mut findings = Vec::new();
    for value in versions.filter(|value| !(format.forgives_version)(value.text())) {
        let Err(error) = format.dialect.parse_version(value.text()) else { continue };
        let message = format!("`{}` is not a valid version for {}", quoted(value.text()), format.tool);
        let meant = format.dialect.parse_version_tolerant(value.text()).ok().map(|it| it.normalized().to_string());
        // A number without quotes would need them too.
        let is_quoted = document.source.text[..value.offset(0)].ends_with(['"', '\'']);
        let meant = meant.filter(|text| is_quoted && format.dialect.parse_version(text).is_ok());
        let mut finding = Finding::new(RULE, message, document, value, error.to_string());
        finding.record.package.clone_from(&manifest.name);
        finding.remedy = meant.as_ref().filter(|_| value.uses() == 1).map(|text| Remedy::Edit(value.edit(text)));
        findings.push(finding.with_fix(meant));
    }
    findings
}
