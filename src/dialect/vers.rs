//! The `vers` of package-url: one notation for every scheme. `grammar/vers.abnf` is its syntax.
//!
//! Its items are marks along the line of versions, and order alone decides what lies between them.

use super::meaning::{Extent, by_order};
use super::{Description, Op, Options, PLAIN};
use crate::diagnostic::{Mistake, Problem};
use crate::set::{Cuts, VersionSet, union_of};
use crate::syntax::ast::{Expr, ExprKind, Vers};
use crate::syntax::{Grammar, Notation, Syntax, vers};
use crate::version::{Forms, Lane, Literal, Order, Version};

pub(super) const DESCRIPTION: Description = Description {
    name: "vers",
    versions: vers::FORMS.with(Forms::FOUR_PARTS),
    grammar: Grammar {
        tool: "vers",
        notation: Notation::Vers,
        patterns: vers::FORMS,
        syntax: Syntax::ASCII_SPACES,
        vet: Some(vet),
        and: None,
        ..PLAIN.grammar
    },
    meaning: |op, literal, _| by_version(op, &decoded(literal)),
    ..PLAIN
};

fn decoded(literal: &Literal) -> Version {
    vers::version(literal.text(), literal.scheme()).unwrap_or_else(|_| Version(literal.clone()))
}

fn by_version(op: Op, version: &Version) -> VersionSet {
    match version.scheme().has_interleaved_lanes() {
        true => Extent::version(&version.0, Order::Natural).under(op, &version.0),
        false => by_order(op, &version.0, Options::new()),
    }
}

struct Mark<'a> {
    op: Op,
    version: Version,
    node: &'a Expr,
}

impl Mark<'_> {
    fn is_lower(&self) -> bool {
        matches!(self.op, Op::Greater | Op::GreaterEqual)
    }

    fn is_upper(&self) -> bool {
        matches!(self.op, Op::Less | Op::LessEqual)
    }

    fn set(&self) -> VersionSet {
        by_version(self.op, &self.version)
    }
}

/// The items in the order of their versions, as a canonical text has them.
fn marks(range: &Vers) -> Vec<Mark<'_>> {
    let mark = |node| {
        Expr::as_comparator(node).map(|it| Mark { op: it.operator.into(), version: decoded(&it.pattern.literal), node })
    };
    let mut marks: Vec<_> = range.items.iter().filter_map(mark).collect();
    marks.sort_by(|a, b| a.version.cmp(&b.version));
    marks
}

fn vet(node: &Expr, _: &str) -> Option<Problem> {
    let ExprKind::Vers(range) = node.kind() else { return None };
    let problem = |words, mark: &Mark<'_>| Some(Problem::new(Mistake::BadRange(words), mark.node.span()));
    let mut marks = marks(range);
    if let Some(pair) = marks.windows(2).find(|pair| pair[0].version == pair[1].version) {
        return problem("another item has the same version", &pair[1]);
    }
    if let Some(branch) =
        marks.iter().find(|it| it.version.0.lane() != Lane::Plain && !it.version.scheme().has_interleaved_lanes())
    {
        return problem("a named branch has no place on the line of versions", branch);
    }
    marks.retain(|mark| mark.op != Op::NotEqual);
    if let Some(pair) = marks.windows(2).find(|pair| !pair[0].is_lower() && pair[1].is_upper()) {
        return problem("no lower bound stands right before this upper one", &pair[1]);
    }
    marks.retain(|mark| mark.is_lower() || mark.is_upper());
    let pair = marks.windows(2).find(|pair| pair[0].is_lower() == pair[1].is_lower())?;
    problem("lower and upper bounds must alternate", &pair[1])
}

pub(super) fn set_of(range: &Vers) -> VersionSet {
    let Some(scheme) = vers::scheme_of(range.kind()) else {
        return if range.kind() == vers::ALL { VersionSet::full() } else { VersionSet::empty() };
    };
    let (excluded, others): (Vec<_>, Vec<_>) = marks(range).into_iter().partition(|mark| mark.op == Op::NotEqual);
    let (mut parts, mut open) = (vec![VersionSet::new(scheme, [Cuts::EMPTY; 2])], None);
    for mark in &others {
        if mark.is_lower() {
            open = Some(mark.set());
        } else if mark.is_upper() {
            parts.push(mark.set().intersection(&open.take().unwrap_or(VersionSet::full())));
        } else {
            parts.push(mark.set());
        }
    }
    parts.extend(open.or_else(|| others.is_empty().then(|| VersionSet::all(scheme))));
    union_of(parts).difference(&union_of(excluded.iter().map(|mark| by_version(Op::Equal, &mark.version))))
}
