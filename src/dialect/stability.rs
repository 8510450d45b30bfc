//! stuartherbert/go_semver, whose unstable versions compare only within their level.

use super::bump::{Habit, Prerelease};
use super::meaning::{Edge, Extent};
use super::{Description, Op, Options, PLAIN};
use crate::set::{Cuts, VersionSet};
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Lane, Literal, Order, STABILITY, Scheme};

pub(super) const DESCRIPTION: Description = Description {
    name: "stability",
    versions: Forms::STABILITY,
    order: Order::Levels,
    habit: Habit {
        fewest_numbers: 2,
        keeps_count: true,
        prerelease: Some(Prerelease { sign: "-", joint: "-", first: "1", unnamed: "-alpha-1" }),
        ..Habit::SEMVER
    },
    grammar: Grammar {
        tool: STABILITY,
        patterns: Forms::of(&[Forms::STABILITY, Forms::ONE_NUMBER]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::NOT_EQUAL,
            Syntax::TILDE,
            Syntax::REFS,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::ASCII_SPACES,
        ]),
        and: None,
        ..PLAIN.grammar
    },
    meaning,
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let extent = if literal.has_wildcard() { Extent::block(literal) } else { Extent::version(literal, Order::Levels) };
    let Some((level, _)) = literal.suffix().split_once('.') else {
        let set = if op == Op::Tilde { extent.start.to(Edge::past(1), literal) } else { extent.under(op, literal) };
        return if op == Op::NotEqual { set } else { set.releases() };
    };
    let set = extent.under(if op == Op::Tilde { Op::GreaterEqual } else { op }, literal);
    // `-` is the lowest identifier that is not a number.
    let [first, past] = [".0", ".-"].map(|release| literal.numbers().cut(&[level, release].concat()));
    if op == Op::NotEqual {
        set
    } else {
        set.intersection(&VersionSet::in_lane(Scheme::SemVer, Lane::Suffixed, Cuts::between(first, past)))
    }
}
