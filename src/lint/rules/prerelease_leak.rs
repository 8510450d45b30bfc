use super::{Definition, Draft, Severity, Subject};
use crate::constraint::Constraint;
use crate::diagnostic::splice;
use crate::syntax::ast::{Expr, ExprKind, Operator, Pattern, Range};
use crate::version::{Scheme, Version};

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
| maven | `[1.7,1.8)` | `[1.7,1.8-alpha)` |
| gem | `>= 10, < 11` | `>= 10, < 11.a` |

The fix admits fewer versions, and so is unsafe.
",
    check,
};

/// Beside SemVer, the schemes that leak: the usual suffix to put below their pre-releases, and that of one.
const SUFFIXES: [(Scheme, [&str; 2]); 2] = [(Scheme::Maven, ["-alpha", "-rc1"]), (Scheme::Gem, [".a", ".rc1"])];

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid()?;
    let leaks = subject.tree.walk().filter_map(|node| {
        let bound = open_end(node).filter(|bound| bound.suffix().is_none())?;
        let [release, lowest, leaked] = relatives(constraint, bound)?;
        // If the lowest is refused, a lower bound has asked for these pre-releases by name.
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

/// The version right above what a node admits.
fn open_end(node: &Expr) -> Option<&Pattern> {
    match node.kind() {
        ExprKind::Comparator(it) if it.operator() == Some(Operator::Less) => Some(it.pattern()),
        ExprKind::Range(range) => match &**range {
            Range::Between(_, upper) if !upper.is_included() => upper.pattern(),
            _ => None,
        },
        _ => None,
    }
}

/// The release that a bound names, its lowest usual pre-release, and a release candidate.
fn relatives(constraint: &Constraint, bound: &Pattern) -> Option<[Version; 3]> {
    let scheme = constraint.scheme()?;
    if scheme.has_interleaved_lanes() {
        return Some(["", "0", "rc.1"].map(|suffix| bound.literal.numbers().version(suffix)));
    }
    let (_, [lowest, leaked]) = SUFFIXES.into_iter().find(|&(leaky, _)| leaky == scheme)?;
    let version = |suffix| constraint.version_dialect().parse_version(&format!("{bound}{suffix}")).ok();
    Some([version("")?, version(lowest)?, version(leaked)?])
}
