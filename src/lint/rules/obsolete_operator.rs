use super::{Definition, Draft, Severity, Subject};
use crate::diagnostic::splice;
use crate::dialect::Dialect;
use crate::syntax::ast::{Expr, Operator};

pub(super) const RULE: Definition = Definition {
    name: "obsolete-operator",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a `<` or a `>` that admits its own version.

To dpkg they are obsolete spellings of `<=` and `>=`. The strict operators are `<<` and `>>`.

| dialect | found | fixed |
|---|---|---|
| deb | `> 1.0, < 2.0` | `>= 1.0, <= 2.0` |

The fix keeps the set. It is unsafe all the same, as the strict operator may have been meant.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    subject.valid().filter(|it| it.dialect() == Dialect::Deb)?;
    let obsolete = |node: &Expr| {
        let sign = node.as_comparator()?.operator().filter(|it| matches!(it, Operator::Less | Operator::Greater))?;
        Some((node.span().start..node.span().start + 1, sign))
    };
    let signs: Vec<_> = subject.tree.walk().filter_map(obsolete).collect();
    let (span, sign) = signs.first()?;
    let fix = splice(subject.text, signs.iter().map(|(span, _)| (span.end..span.end, "=")));
    let draft = Draft::new(
        format!("`{sign}` means `{sign}=` here"),
        span.clone(),
        format!("the strict operator is `{sign}{sign}`"),
    );
    Some(draft.with_fix(Some(fix), false))
}
