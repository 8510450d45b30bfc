//! node-semver, in strict mode.

use super::meaning::Extent;
use super::{Description, Gate, Op, Options};
use crate::set::{Cut, Edge, VersionSet};
use crate::syntax::Syntax;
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
    let mut extent =
        if literal.is_partial() { Extent::block(literal) } else { Extent::version(literal, Order::SemVer) };
    let from_release = literal.is_partial() || !literal.is_suffixed();
    if options.include_prerelease {
        if op == Op::From && from_release {
            extent.start = Edge::floor(literal);
        }
    } else if from_release && literal.key() == Key::ZERO && is_dropped(op, literal) {
        extent.start = Edge::START;
    } else if literal.is_partial() {
        // A partial version's lower bounds are releases, while its upper ones carry `-0`.
        match op {
            Op::Less | Op::LessEqual => {}
            Op::Greater => {
                extent.end.suffixed = extent.end.plain.numbers().map_or(Cut::END, |next| Cut::past_numbers(next, 3))
            }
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
