use super::{Definition, Draft, Severity, Subject};
use crate::diagnostic::splice;
use crate::syntax::ast::Operator;
use crate::version::Scheme;

pub(super) const RULE: Definition = Definition {
    name: "prerelease-leak",
    severity: Severity::Warning,
    on_by_default: false,
    doc: "\
Finds an upper bound that admits the pre-releases of the version that it excludes.

Where pre-releases match by order, `<2.0.0` admits `2.0.0-rc.1`, with all the changes of 2.0.0.

| dialect | found | fixed |
|---|---|---|
| native | `<2.0.0` | `<2.0.0-0` |
| relaxed | `>=1 && <2` | `>=1 && <2.0.0-0` |

The fix admits fewer versions, and so is unsafe.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|it| it.scheme().is_some_and(Scheme::has_interleaved_lanes))?;
    let leaks = subject.tree.walk().filter_map(|node| {
        let bound = &node
            .as_comparator()
            .filter(|it| it.operator == Some(Operator::Less) && it.pattern.suffix().is_none())?
            .pattern;
        let [release, lowest, leaked] = ["", "0", "rc.1"].map(|suffix| bound.literal.numbers().version(suffix));
        // If `-0` is refused, a lower bound has asked for these pre-releases by name.
        let leaks = constraint.matches(&lowest) && constraint.matches(&leaked) && !constraint.matches(&release);
        leaks.then(|| (node.span(), bound.span(), lowest, leaked))
    });
    let leaks: Vec<_> = leaks.collect();
    let (span, _, _, leaked) = leaks.first()?;
    let fix = splice(subject.text, leaks.iter().map(|(_, span, lowest, _)| (span.clone(), lowest.as_str())));
    let fix = constraint.reread(&fix).filter(|fixed| !fixed.matches(leaked)).map(|_| fix);
    let message = format!("this admits pre-releases of {}", leaked.release());
    Some(Draft::new(message, span.clone(), format!("{leaked} is below this bound")).with_fix(fix, false))
}
