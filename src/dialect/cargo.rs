//! The `semver` crate, which Cargo uses.

use super::meaning::Extent;
use super::{Description, Gate, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::ast::Conjunction;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Literal, Order};

pub(super) const DESCRIPTION: Description = Description {
    name: "cargo",
    grammar: Grammar {
        tool: "Cargo",
        patterns: Forms::of(&[Forms::SHORT, Forms::BUILD, Forms::WILDCARDS, Forms::WILDCARD_ALONE]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::CARET,
            Syntax::TILDE,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_COMMA,
        ]),
        and: Some(Conjunction::Comma),
        ..PLAIN.grammar
    },
    meaning,
    gate: Gate::SameRelease,
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let op = if op == Op::Bare && !literal.has_wildcard() { Op::Caret } else { op };
    if !literal.is_partial() {
        return Extent::version(literal, Order::Natural).under(op, literal);
    }
    // The block's own pre-releases are neither in it, nor below or above it.
    let mut extent = Extent::block(literal);
    match op {
        Op::Caret | Op::Less | Op::Greater => {}
        Op::LessEqual | Op::To => extent.end.suffixed = extent.start.suffixed,
        _ => extent.start.suffixed = extent.end.suffixed,
    }
    extent.under(op, literal)
}
