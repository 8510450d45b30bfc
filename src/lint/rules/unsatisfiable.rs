use super::{Definition, Draft, Severity, Subject};
use crate::constraint::repair::as_alternatives;
use crate::diagnostic::quoted;
use crate::dialect::evaluate::ungated;
use crate::set::intersection_of;

pub(super) const RULE: Definition = Definition {
    name: "unsatisfiable",
    severity: Severity::Error,
    on_by_default: true,
    doc: "\
Finds a constraint that no version matches.

Nothing can be installed by it. Most often a space or a comma, which mean AND, stands where OR was meant.

| dialect | found | fixed |
|---|---|---|
| npm | `^3 ^4` | `^3 \\|\\| ^4` |
| cargo | `>=2.0.0, <1.0.0` | |

The fix is a guess, and so unsafe.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|it| it.set().is_empty())?;
    let (tree, language) = (&subject.tree, constraint.language());
    let clauses = tree.clauses();
    let leaves_some = |count: usize| {
        !intersection_of(language.description.scheme, clauses[..count].iter().map(|it| ungated(it, language)))
            .is_empty()
    };
    let counts: Vec<_> = (1..=clauses.len()).collect();
    let (span, label) = match clauses.get(counts.partition_point(|&count| leaves_some(count))) {
        Some(last) if last.span() != clauses[0].span() => {
            let before = subject.text[tree.span().start..last.span().start].trim_end_matches([' ', ',', '&']);
            (last.span(), format!("no version matches both this and `{}`", quoted(before)))
        }
        _ => (tree.span(), "this admits nothing".to_owned()),
    };
    // No one who wrote two bounds meant every version.
    let is_no_limit = |text: &str| {
        let both = constraint.reread(text).zip(constraint.reread(">=0"));
        both.is_some_and(|(fixed, all)| all.set().is_subset(fixed.set()))
    };
    let fix = as_alternatives(subject.text, tree, language).map(|repair| repair.text).filter(|it| !is_no_limit(it));
    Some(Draft::new("no version can match this constraint", span, label).with_fix(fix, false))
}
