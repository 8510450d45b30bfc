use super::{Definition, Draft, Severity, Subject};
use crate::version::Cut;

pub(super) const RULE: Definition = Definition {
    name: "unbounded",
    severity: Severity::Warning,
    on_by_default: false,
    doc: "\
Finds a constraint with no upper end.

It admits every future major version, whatever that breaks. This is often intended, as for a peer
dependency or an engine.

| dialect | found | fixed |
|---|---|---|
| cargo | `>=1.2` | |

There is no fix.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid()?;
    let is_endless = |set: &crate::VersionSet| set.plain().intervals().last().is_some_and(|last| last.end == Cut::END);
    let mut alternatives = subject.tree.alternatives().iter().filter(|_| is_endless(constraint.set()));
    let endless = alternatives.find(|it| is_endless(&crate::dialect::evaluate::set_of(it, constraint.language())))?;
    let draft = Draft::new("this constraint has no upper end", endless.span(), "admits every future major version");
    Some(draft.with_help(Some("add an upper bound".to_owned())))
}
