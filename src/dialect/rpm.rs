//! RPM's relations, with commas between them. `grammar/rpm.abnf` is their syntax.

use super::bump::{Counter, Habit, Revision};
use super::meaning::by_sides;
use super::{Description, PLAIN};
use crate::syntax::ast::Conjunction;
use crate::syntax::{Grammar, Syntax, operand};
use crate::version::{Scheme, Side};

pub(super) const DESCRIPTION: Description = Description {
    name: "rpm",
    scheme: Scheme::Rpm,
    habit: Habit { revision: Revision::Packaging(Counter::First), ..Habit::dotted("~", "~rc1") },
    grammar: Grammar {
        tool: "RPM",
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::STRICT,
            Syntax::DOUBLE_EQUAL,
            Syntax::REVERSED,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::USUAL_SPACE,
            Syntax::SIGNED_VERSIONS,
            Syntax::AND_COMMA,
            Syntax::ASCII_SPACES,
            Syntax::NAMES_NOTATIONS,
        ]),
        operand: |text, grammar| operand::version(operand::word(text), Scheme::Rpm, grammar),
        and: Some(Conjunction::Comma),
        instead_of_empty: "to accept every version, name the package without a relation",
        ..PLAIN.grammar
    },
    // An operand without a release stands for all its releases.
    meaning: |op, literal, _| by_sides(op, literal, Side::Below, Side::AboveBuilds),
    ..PLAIN
};
