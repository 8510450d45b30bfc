use super::{Definition, Draft, Severity, Subject};
use crate::constraint::prune::{pruned, removed};
use crate::diagnostic::quoted;
use crate::diagnostic::splice;

pub(super) const RULE: Definition = Definition {
    name: "redundant",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds clauses and alternatives whose removal leaves the set exactly as it is.

They suggest a limit, or a choice, that is not there. The rule judges by the set, pre-releases
included: in npm, `>=6 || ^6.0.0-rc.1` has no redundant part.

| dialect | found | fixed |
|---|---|---|
| cargo | `>=0.3.1, ~1` | `~1` |
| npm | `^1 ^2 \\|\\| >=3` | `>=3` |
| npm | `* \\|\\| ^2.0.0-beta` | `*` |

The fix removes all that can go together. It keeps the set, and so is safe.
",
    check,
};

/// How many of the parts get a label.
const MAX_LABELS: usize = 5;

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|it| !it.set().is_empty() && !subject.tree.children().is_empty())?;
    let removals = removed(&subject.tree, &pruned(subject.tree.clone(), constraint.set(), constraint.language()));
    let first = removals.first()?.part.clone();
    let rest = splice(subject.text, removals.iter().map(|removal| (removal.with_sign.clone(), "")));
    let rest = if rest.trim().is_empty() { "*".to_owned() } else { rest };
    constraint.reread(&rest).filter(|fixed| fixed.set() == constraint.set())?;

    let message = match (removals.len(), &subject.text[first.clone()]) {
        (1, "") => "the empty alternative changes nothing".to_owned(),
        (1, part) => format!("`{}` changes nothing", quoted(part)),
        (count, _) => format!("{count} parts of this constraint change nothing"),
    };
    let others =
        removals.iter().take(MAX_LABELS).skip(1).map(|removal| (removal.part.clone(), "and without this".to_owned()));
    Some(
        Draft::new(message, first, "the same versions match without this")
            .with_labels(others)
            .with_fix(Some(rest), true),
    )
}
