//! Kong/semver, which mixes versions of three and four numbers.

use super::meaning::{Extent, by_blocks};
use super::{Description, Op, Options};
use crate::set::{Cut, Edge, VersionSet};
use crate::syntax::Syntax;
use crate::version::{Literal, Numbers, Order};

const VERSIONS: Syntax = Syntax::BUILD.with(Syntax::FOUR_PARTS);

pub(super) const DESCRIPTION: Description = Description {
    name: "kong",
    tool: "Kong",
    versions: VERSIONS,
    constraints: Syntax::of(&[
        VERSIONS,
        Syntax::WILDCARD_X,
        Syntax::BARE,
        Syntax::STRICT,
        Syntax::DOUBLE_EQUAL,
        Syntax::NOT_EQUAL,
        Syntax::BANG,
        Syntax::SPACE_AFTER_OPERATOR,
        Syntax::AND_SPACE,
        Syntax::OR,
    ]),
    meaning,
    ..Description::PLAIN
};

fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let numbers = literal.numbers();
    if literal.has_wildcard() {
        let edge = |numbers| release(numbers, literal.count() == 3);
        let extent = Extent { start: edge(numbers), end: numbers.next(literal.count()).map_or(Edge::END, edge) };
        return extent.under(op, literal);
    }
    let admitted = by_blocks(op, literal, options);
    if numbers.revision.is_none() {
        return admitted;
    }
    // A version with three numbers is compared with the first three of the literal alone.
    let short = Literal::compose(numbers.without_revision(), literal.suffix());
    let three_part = Edge::floor(&short).to(Edge::past(&short, 4));
    admitted.difference(&three_part).union(&by_blocks(op, &short, options).intersection(&three_part))
}

/// Just below the release `X.Y.Z`, or `X.Y.Z.0`, which Kong takes for equal to it.
fn release(numbers: Numbers, four_part: bool) -> Edge {
    if four_part {
        Edge { plain: Cut::below(numbers), suffixed: Cut::past_numbers(Numbers { revision: Some(0), ..numbers }, 4) }
    } else {
        Edge::before(&Literal::compose(numbers, ""), Order::SemVer)
    }
}
