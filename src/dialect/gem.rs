//! RubyGems' `Gem::Requirement`, with commas between its comparators. `grammar/gem.abnf` is its syntax.

use super::bump::Habit;
use super::meaning::by_order;
use super::pick::{Picking, RELEASES_FIRST, is_prerelease, prerelease_extra, releases_first};
use super::{Description, Op, PLAIN};
use crate::syntax::ast::{Conjunction, Expr};
use crate::syntax::{Grammar, Syntax, operand};
use crate::version::Scheme;

pub(super) const DESCRIPTION: Description = Description {
    name: "gem",
    scheme: Scheme::Gem,
    habit: Habit::dotted(".", ".pre1"),
    grammar: Grammar {
        tool: "RubyGems",
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::NOT_EQUAL,
            Syntax::TILDE_GREATER,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::USUAL_SPACE,
            Syntax::AND_COMMA,
            Syntax::ASCII_SPACES,
            Syntax::NAMES_NOTATIONS,
        ]),
        operand: |text, grammar| operand::version(operand::word(text), Scheme::Gem, grammar),
        and: Some(Conjunction::Comma),
        ..PLAIN.grammar
    },
    // `~>` lets the last number rise, unlike npm's.
    meaning: |op, literal, options| by_order(if op == Op::Tilde { Op::Compatible } else { op }, literal, options),
    picking: Picking {
        ranking: |tree, _| releases_first(names_prerelease(tree)),
        extras: |tree| prerelease_extra(names_prerelease(tree)),
        words: Some(RELEASES_FIRST),
    },
    ..PLAIN
};

fn names_prerelease(tree: &Expr) -> bool {
    tree.walk().flat_map(Expr::patterns).any(is_prerelease)
}
