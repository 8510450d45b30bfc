use super::{Definition, Draft, Severity, Subject};
use crate::syntax::ast::ExprKind;

pub(super) const RULE: Definition = Definition {
    name: "not-canonical",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a `vers` range that is not in its canonical form.

The specification wants the items in ascending order, without spaces and without `=`. Some tools refuse
anything else.

| dialect | found | fixed |
|---|---|---|
| vers | `vers:npm/<2.0.0 \\| >=1.0.0` | `vers:npm/>=1.0.0\\|<2.0.0` |

The fix keeps the set, and so is safe.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|_| matches!(subject.tree.kind(), ExprKind::Vers(_)))?;
    let canonical = Some(constraint.simplify()).filter(|it| it.as_str() != subject.text)?;
    let draft = Draft::new("this range is not in its canonical form", subject.tree.span(), "some tools refuse this");
    Some(draft.with_fix(Some(canonical.to_string()), true))
}
