//! The `semver` crate, which Cargo uses.

use super::meaning::Extent;
use super::{Description, Gate, Op, Options};
use crate::pieces::Syntax;
use crate::set::VersionSet;
use crate::syntax::ast::Conjunction;
use crate::version::{Literal, Order};

pub(super) const DESCRIPTION: Description = Description {
    name: "cargo",
    tool: "Cargo",
    constraints: Syntax::of(&[
        Syntax::SHORT,
        Syntax::BUILD,
        Syntax::WILDCARDS,
        Syntax::WILDCARD_ALONE,
        Syntax::BARE,
        Syntax::STRICT,
        Syntax::CARET,
        Syntax::TILDE,
        Syntax::SPACE_AFTER_OPERATOR,
        Syntax::AND_COMMA,
    ]),
    and: Some(Conjunction::Comma),
    meaning,
    gate: Gate::SameRelease,
    ..Description::PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let op = if op == Op::Bare && !literal.has_wildcard() { Op::Caret } else { op };
    if !literal.is_partial() {
        return Extent::version(literal, Order::SemVer).under(op, literal);
    }
    // The block's own pre-releases are neither in it, nor below or above it.
    let mut extent = Extent::block(literal);
    match op {
        Op::Caret | Op::Less | Op::Greater => {}
        Op::LessEqual => extent.end.suffixed = extent.start.suffixed,
        _ => extent.start.suffixed = extent.end.suffixed,
    }
    extent.under(op, literal)
}
