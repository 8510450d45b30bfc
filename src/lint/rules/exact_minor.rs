use super::{Definition, Draft, Field, Severity, Subject};
use crate::diagnostic::{quoted, splice};
use crate::syntax::ast::{Expr, Operator};

pub(super) const RULE: Definition = Definition {
    name: "exact-minor",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a `requires-python` that names a minor version where it means all of its releases.

To pip, `3.11` is 3.11.0 alone. So `<=3.11` refuses 3.11.1, `==3.12` refuses 3.12.1, and `!=3.0` admits
3.0.1.

| dialect | found | fixed |
|---|---|---|
| pypi | `>=3.9,<=3.11` | `>=3.9,<3.12` |
| pypi | `==3.12` | `==3.12.*` |
| pypi | `>=2.7,!=3.0,!=3.1` | `>=2.7,!=3.0.*,!=3.1.*` |

The fix changes which interpreters are admitted, and so is unsafe.
",
    check,
};

/// A bound above this names no Python that exists.
const LAST_MAJOR: u64 = 3;

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|_| subject.linter.field == Field::RequiresPython)?;
    let slips: Vec<_> = subject.tree.walk().filter_map(|node| Some((node, meant(node)?))).collect();
    let text = splice(subject.text, slips.iter().map(|(node, meant)| (node.span(), meant.as_str())));
    let fixed = constraint.reread(&text).filter(|fixed| fixed.set() != constraint.set())?;

    let (node, _) = slips.first()?;
    let comparator = node.as_comparator()?;
    let numbers: Vec<_> = comparator.pattern().numbers().collect();
    let series = format!("{}.{}", numbers[0], numbers.get(1).unwrap_or(&0));
    let verb = if comparator.operator() == Some(Operator::NotEqual) { "admits" } else { "refuses" };
    let message = format!("`{}` speaks of Python {series}.0 alone", quoted(&subject.text[node.span()]));
    Some(Draft::new(message, node.span(), format!("this {verb} {series}.1")).with_fix(Some(fixed.to_string()), false))
}

/// The comparator that speaks of the whole series, if this one names a series and does not.
fn meant(node: &Expr) -> Option<String> {
    let comparator = node.as_comparator()?;
    let series = comparator.pattern().as_str();
    let numbers = series.split('.').map(|part| part.parse().ok()).collect::<Option<Vec<u64>>>()?;
    match (comparator.operator()?, &numbers[..]) {
        (_, [major, ..]) if *major > LAST_MAJOR => None,
        (Operator::LessEqual, [major]) => Some(format!("<{}", major + 1)),
        (Operator::LessEqual, [major, minor]) => Some(format!("<{major}.{}", minor.checked_add(1)?)),
        (operator @ (Operator::DoubleEqual | Operator::NotEqual), [_] | [_, _]) => {
            Some(format!("{operator}{series}.*"))
        }
        _ => None,
    }
}
