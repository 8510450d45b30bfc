use super::{Definition, Draft, Severity, Subject};
use crate::dialect::Language;
use crate::dialect::evaluate::ungated;
use crate::syntax::ast::{Expr, ExprKind};

pub(super) const RULE: Definition = Definition {
    name: "always-true",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds bounds that together admit every release.

They look like a limit and are none. Most often `||` stands where AND was meant. A constraint that
says so openly, as `*`, `x.x.x` and `>=0` do, is left alone.

| dialect | found | fixed |
|---|---|---|
| npm | `>=1 \\|\\| <2` | `>=1 <2` |
| npm | `^1 \\|\\|` | `^1` |

The fix is a guess, and so unsafe.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|_| admits_all_by_accident(subject))?;
    let (tree, language) = (&subject.tree, constraint.language());
    let written = subject.written_alternatives();
    let (label, sign) = match written.len() < tree.alternatives().len() {
        true => ("an empty alternative admits every release", Some(" || ")),
        false => ("every release passes one of these bounds", language.grammar().and.map(|and| and.padded())),
    };
    let limits = |text: &String| {
        constraint.reread(text).is_some_and(|it| !it.set().plain().is_empty() && !it.set().plain().is_full())
    };
    let fix = sign.map(|sign| written.join(sign)).filter(limits);
    Some(Draft::new("this constraint admits every release", tree.span(), label).with_fix(fix, false))
}

pub(in crate::lint) fn admits_all_by_accident(subject: &Subject<'_>) -> bool {
    let Some(constraint) = subject.valid() else { return false };
    let tree = &subject.tree;
    constraint.set().plain().is_full() && !tree.is_empty() && !is_deliberate(tree, constraint.language())
}

/// Whether a node that admits every release does so on its face.
fn is_deliberate(node: &Expr, language: Language) -> bool {
    match node.kind() {
        ExprKind::Or(terms) => terms.iter().any(|term| is_deliberate(term, language)),
        ExprKind::And(terms) => terms.iter().all(|term| is_deliberate(term, language)),
        ExprKind::Group(inner) => is_deliberate(inner, language),
        ExprKind::Empty => false,
        _ => node.walk().all(|it| it.children().len() < 2) && ungated(node, language).plain().is_full(),
    }
}
