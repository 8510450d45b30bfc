use super::{Definition, Draft, Field, Severity, Subject};
use crate::diagnostic::splice;
use crate::dialect::Op;
use crate::set::VersionSet;
use crate::syntax::ast::{Expr, ExprKind};
use crate::version::{Lane, Scheme, Version};

pub(super) const RULE: Definition = Definition {
    name: "kube-vendor-suffix",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a `kubeVersion` that refuses managed clusters.

EKS, GKE and others report versions such as `v1.29.4-eks-036c24b`. To Helm that is a pre-release, so
`helm install` fails there unless the constraint has a suffix too. Nothing warns of it before:
`helm lint` never checks `kubeVersion`, and `helm template` strips the suffix from `--kube-version`.

| dialect | found | fixed |
|---|---|---|
| helm | `>=1.25.0` | `>=1.25.0-0` |
| helm | `>=1.25 <1.30` | `>=1.25-0 <1.30-0` |

The fix admits more clusters, and so is unsafe.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject
        .valid()
        .filter(|it| subject.linter.field == Field::KubeVersion && it.dialect().scheme() == Some(Scheme::SemVer))?;
    let cluster = refused_cluster(constraint.set())?;
    let tree = &subject.tree;

    let edits = tree.walk().filter_map(|node| match node.kind() {
        ExprKind::Comparator(it) if it.operator.is_none() && it.pattern.literal.count() == 0 => {
            Some((node.span(), ">=0.0.0-0"))
        }
        _ => takes_suffix(node).map(|at| (at..at, "-0")),
    });
    let mends = |text: &String| {
        let fixed = constraint.reread(text);
        fixed.is_some_and(|it| it.set().plain() == constraint.set().plain() && refused_cluster(it.set()).is_none())
    };
    let fix = Some(splice(subject.text, edits)).filter(mends);
    let draft = Draft::new(
        "this refuses managed clusters",
        tree.span(),
        format!("Helm takes v{cluster} for a pre-release, and refuses it"),
    );
    Some(
        draft.with_help(Some("give a lower bound the suffix `-0`, as in `>=1.25.0-0`".to_owned())).with_fix(fix, false),
    )
}

/// A vendor's build of a release that the set admits, if the set refuses it.
fn refused_cluster(set: &VersionSet) -> Option<Version> {
    set.intervals_in(Lane::Plain).find_map(|interval| {
        // A build of the lowest release sorts below it, so try the next where there is one.
        let next = interval.start().next_patch().ok().filter(|next| set.contains(next));
        let cluster = next.as_ref().unwrap_or(interval.start()).0.numbers().version("eks-036c24b");
        (!set.contains(&cluster)).then_some(cluster)
    })
}

/// Where a `-0` can stand in a node without changing which releases it admits.
fn takes_suffix(node: &Expr) -> Option<usize> {
    let pattern = node.patterns().next().filter(|it| it.suffix().is_none())?;
    let op = node.as_comparator().map_or(Op::From, |it| it.operator.into());
    let keeps_releases =
        pattern.literal.is_partial() || matches!(op, Op::GreaterEqual | Op::From | Op::Less | Op::Caret | Op::Tilde);
    keeps_releases.then(|| pattern.span().end - pattern.literal.tail().len())
}
