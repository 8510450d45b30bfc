//! What operators mean where versions lie on one line, and match by order alone.

use super::Op;
use crate::dialect::Options;
use crate::set::{Cuts, VersionSet};
use crate::version::{Cut, Lane, Literal, Scheme, Side, Version, digits};

/// The versions from `start` up to `end`.
#[inline]
pub(crate) fn between(scheme: Scheme, start: Cut, end: Cut) -> VersionSet {
    VersionSet::in_lane(scheme, Lane::Plain, Cuts::between(start, end))
}

/// An operand stands for one version.
pub(crate) fn by_order(op: Op, literal: &Literal, _: Options) -> VersionSet {
    by_sides(op, literal, Side::Below, Side::Above)
}

/// An operand stands for all between these two sides of it. One with a wildcard stands for all that starts so.
#[inline]
pub(crate) fn by_sides(op: Op, literal: &Literal, below: Side, above: Side) -> VersionSet {
    let count = || literal.anatomy().numbers().count();
    let start = || if literal.has_wildcard() { block_start(literal) } else { literal.cut(below) };
    let end = || if literal.has_wildcard() { block_end(literal, count()) } else { literal.cut(above) };
    let (from, to) = match op {
        Op::Bare | Op::Equal | Op::Identical | Op::NotEqual => (start(), end()),
        Op::Less | Op::Earlier => (Cut::START, start()),
        Op::LessEqual | Op::To => (Cut::START, end()),
        Op::Greater | Op::Later => (end(), Cut::END),
        Op::GreaterEqual | Op::From => (start(), Cut::END),
        Op::Compatible => (start(), block_end(literal, count().saturating_sub(1).max(1))),
        // No such dialect has npm's operators, but a repair needs to know what was meant.
        Op::Tilde => (start(), block_end(literal, count().min(2))),
        Op::Caret => {
            let zeros = literal.anatomy().numbers().take_while(|number| digits::is_zero(number)).count();
            (start(), block_end(literal, (zeros + 1).min(count())))
        }
    };
    let between = between(literal.scheme(), from, to);
    if op == Op::NotEqual { between.complement() } else { between }
}

/// Below every version that starts with the literal's numbers.
fn block_start(literal: &Literal) -> Cut {
    let anatomy = literal.anatomy();
    let release =
        literal.scheme().version(&[anatomy.prefix, anatomy.core].concat()).filter(|_| !anatomy.core.is_empty());
    release.map_or(Cut::START, |release| release.cut(Side::BelowPrereleases))
}

/// Above every version that shares the literal's first `depth` numbers.
fn block_end(literal: &Literal, depth: usize) -> Cut {
    let next = depth.checked_sub(1).and_then(|index| Version(literal.clone()).raised(index));
    next.map_or(Cut::END, |next| next.cut(Side::BelowPrereleases))
}
