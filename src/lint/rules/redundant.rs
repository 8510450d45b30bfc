use std::collections::HashMap;

use super::{Definition, Draft, Severity, Subject};
use crate::constraint::Constraint;
use crate::constraint::prune::{Removal, pruned, removed};
use crate::diagnostic::{quoted, splice};
use crate::lint::cause::{Cause, Part};
use crate::syntax::ast::Expr;

pub(super) const RULE: Definition = Definition {
    name: "redundant",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds clauses and alternatives whose removal leaves the set exactly as it is.

They suggest a limit, or a choice, that is not there. The rule judges by the set, pre-releases
included: in npm, `>=6 || ^6.0.0-rc.1` has no redundant part. A release beside its own pre-release, as
in `^8.0.0-beta.1 || ^8.0.0`, is an idiom and is left alone. So is Ruby's `~> 4.0, < 5`.

| dialect | found | fixed |
|---|---|---|
| cargo | `>=0.3.1, ~1` | `~1` |
| npm | `^1 ^2 \\|\\| >=3` | `>=3` |
| npm | `>=18.17 >=20.5` | `>=20.5` |

The fix removes all that can go together, and is safe unless a slip is the likely cause: an empty
alternative, one that matches nothing or that npm ignores, two lower or two upper bounds, or a missing
operator. The finding then names the slip, and the removal is unsafe and comes after any other fix.
",
    check,
};

/// How many of the parts get a label.
const MAX_LABELS: usize = 5;
/// Each part is held against all its siblings. Past this many pairs none is, and the fix is unsafe.
const MAX_PAIRS: usize = 1 << 20;

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|it| !it.set().is_empty() && !subject.tree.children().is_empty())?;
    if let Some(empty) = subject.tree.alternatives().iter().find(|it| it.is_empty()) {
        return Some(empty_alternative(subject, empty));
    }
    let mut parts = redundant_parts(subject, constraint);
    let is_judged = parts.len().saturating_mul(subject.tree.walk().count()) <= MAX_PAIRS;
    parts.retain(|(_, part)| !(is_judged && part.is_idiom(&subject.tree)));
    let (first, _) = parts.first()?;
    let rest = splice(subject.text, parts.iter().map(|(removal, _)| (removal.with_sign.clone(), "")));
    constraint.reread(&rest).filter(|fixed| fixed.set() == constraint.set())?;

    let cause = parts.iter().filter(|_| is_judged).find_map(|(_, part)| part.cause(subject, constraint));
    let main_span = cause.as_ref().map_or(first.part.clone(), |cause| cause.span.clone());
    let others = parts.iter().map(|(removal, _)| removal.part.clone()).filter(|span| *span != main_span);
    let others = others.take(MAX_LABELS - 1).map(|span| (span, "the same versions match without this".to_owned()));
    if let Some(Cause { span, message, label, hint }) = cause {
        let help = format!("{hint}; otherwise write `{}`", quoted(&rest));
        return Some(Draft::new(message, span, label).with_labels(others).with_last_resort(rest).with_help(Some(help)));
    }

    let message = match parts.len() {
        1 => format!("`{}` changes nothing", quoted(&subject.text[first.part.clone()])),
        count => format!("{count} parts of this constraint change nothing"),
    };
    let others = others.map(|(span, _)| (span, "and without this".to_owned()));
    let draft = Draft::new(message, first.part.clone(), "the same versions match without this");
    Some(draft.with_labels(others).with_fix(Some(rest), is_judged))
}

fn redundant_parts<'a>(subject: &'a Subject<'_>, constraint: &Constraint) -> Vec<(Removal, Part<'a>)> {
    let tree = &subject.tree;
    let removals = removed(tree, &pruned(tree.clone(), constraint.set(), constraint.language()));
    let in_lists = tree.walk().flat_map(|list| list.children().iter().map(move |node| Part { node, list }));
    let by_span: HashMap<_, _> = in_lists.map(|part| (part.node.span(), part)).collect();
    removals.into_iter().filter_map(|removal| by_span.get(&removal.part).map(|&part| (removal, part))).collect()
}

/// By the set it is the others that are redundant, but they are what the author meant.
fn empty_alternative(subject: &Subject<'_>, empty: &Expr) -> Draft {
    let message = "an empty alternative admits every release, so that the others change nothing";
    let draft = Draft::new(message, empty.span(), "a version is missing here, or an `||` is left over");
    match subject.written_alternatives().join(" || ") {
        rest if rest.is_empty() => draft,
        rest => draft.with_last_resort(rest),
    }
}
