//! stuartherbert/go_semver, whose unstable versions compare only within their level.

use super::meaning::Extent;
use super::{Description, Op, Options};
use crate::pieces::Syntax;
use crate::set::{Cut, Cuts, Edge, VersionSet};
use crate::version::{Literal, Order};

const VERSIONS: Syntax =
    Syntax::of(&[Syntax::TWO_NUMBERS, Syntax::SHORT_SUFFIX, Syntax::LEADING_ZEROS, Syntax::LEVELS]);

pub(super) const DESCRIPTION: Description = Description {
    name: "stability",
    tool: "the stability dialect",
    versions: VERSIONS,
    order: Order::Levels,
    constraints: Syntax::of(&[
        VERSIONS,
        Syntax::ONE_NUMBER,
        Syntax::NOT_EQUAL,
        Syntax::TILDE,
        Syntax::REFS,
        Syntax::SPACE_AFTER_OPERATOR,
        Syntax::ASCII_SPACES,
    ]),
    and: None,
    meaning,
    ..Description::PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let extent = if literal.has_wildcard() { Extent::block(literal) } else { Extent::version(literal, Order::Levels) };
    let Some((level, _)) = literal.suffix().split_once('.') else {
        let set = if op == Op::Tilde { extent.start.to(Edge::past(1), literal) } else { extent.under(op, literal) };
        return if op == Op::NotEqual { set } else { set.releases() };
    };
    let set = extent.under(if op == Op::Tilde { Op::GreaterEqual } else { op }, literal);
    // `-` is the lowest identifier that is not a number.
    let [first, past] = [".0", ".-"].map(|release| Cut::new(literal.numbers(), &[level, release].concat()));
    if op == Op::NotEqual {
        set
    } else {
        set.intersection(&VersionSet::of_lanes(Cuts::EMPTY, Cuts::between(first, past)))
    }
}
