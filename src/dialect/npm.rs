//! node-semver, in strict mode.

use super::meaning::{Extent, from_release_at};
use super::{Description, Gate, Op, Options};
use crate::pieces::Syntax;
use crate::set::{Edge, VersionSet};
use crate::version::{Key, Literal, Order};

pub(super) const DESCRIPTION: Description = Description {
    name: "npm",
    tool: "npm",
    versions: Syntax::BUILD.with(Syntax::V),
    constraints: Syntax::of(&[
        Syntax::V,
        Syntax::SHORT,
        Syntax::BUILD,
        Syntax::SHORT_BUILD,
        Syntax::WILDCARDS,
        Syntax::WILDCARD_MAJOR,
        Syntax::WILDCARD_SUFFIX,
        Syntax::BARE,
        Syntax::STRICT,
        Syntax::CARET,
        Syntax::TILDE,
        Syntax::TILDE_GREATER,
        Syntax::SPACE_AFTER_OPERATOR,
        Syntax::AND_SPACE,
        Syntax::OR,
        Syntax::TIGHT_OR,
        Syntax::HYPHEN,
        Syntax::EMPTY,
        Syntax::EMPTY_ALTERNATIVE,
        Syntax::UNICODE_SPACES,
    ]),
    options: Options::new().with_include_prerelease(true),
    meaning,
    gate: Gate::SameRelease,
    star_wins: true,
    loose_dependencies: true,
    ..Description::PLAIN
};

fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    if literal.is_partial() || literal.key() == Key::ZERO || op == Op::From {
        peculiar(op, literal, options)
    } else {
        Extent::version(literal, Order::SemVer).under(op, literal)
    }
}

#[inline(never)]
fn peculiar(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let mut extent = Extent::of(literal);
    let is_release = literal.is_partial() || !literal.is_suffixed();
    if options.include_prerelease() {
        if op == Op::From && is_release {
            extent.start = Edge::FLOOR;
        }
    } else if literal.key() == Key::ZERO && is_release && is_dropped(op, literal) {
        extent.start = Edge::START;
    } else if literal.is_partial() {
        // A partial version's lower bounds are releases, while its upper ones carry `-0`.
        match op {
            Op::Less | Op::LessEqual => {}
            Op::Greater => return from_release_at(literal.numbers().next(literal.count())),
            _ => extent.start = Edge::release(literal),
        }
    }
    extent.under(op, literal)
}

/// Whether node-semver expands a comparator on zero to one with the very text `>=0.0.0`, which it
/// then drops.
fn is_dropped(op: Op, literal: &Literal) -> bool {
    match op {
        Op::Caret | Op::Tilde => true,
        Op::GreaterEqual | Op::From => literal.is_partial() || literal.prefix().is_empty(),
        Op::Bare | Op::Equal => literal.is_partial(),
        _ => false,
    }
}
