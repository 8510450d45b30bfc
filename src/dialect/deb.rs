//! Debian's relations, with commas between them. `grammar/deb.abnf` is their syntax.

use super::bump::{Counter, Habit, Revision};
use super::meaning::by_order;
use super::{Description, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::ast::Conjunction;
use crate::syntax::{Grammar, Syntax, operand};
use crate::version::{Literal, Scheme};

pub(super) const DESCRIPTION: Description = Description {
    name: "deb",
    scheme: Scheme::Deb,
    habit: Habit { revision: Revision::Packaging(Counter::Last), ..Habit::dotted("~", "~rc1") },
    grammar: Grammar {
        tool: "dpkg",
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::DOUBLED,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::USUAL_SPACE,
            Syntax::AND_COMMA,
            Syntax::ASCII_SPACES,
            Syntax::NAMES_NOTATIONS,
        ]),
        operand: |text, grammar| operand::version(operand::word(text), Scheme::Deb, grammar),
        and: Some(Conjunction::Comma),
        instead_of_empty: "to accept every version, name the package without a relation",
        ..PLAIN.grammar
    },
    meaning,
    ..PLAIN
};

/// The obsolete `<` and `>` take their operand in.
fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let op = match op {
        Op::Less => Op::LessEqual,
        Op::Greater => Op::GreaterEqual,
        _ => op,
    };
    by_order(op, literal, options)
}
