//! Kong/semver, which mixes versions of three and four numbers.

use super::bump::{Habit, Revision};
use super::meaning::{Edge, by_blocks, from_release_at};
use super::{Description, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::{Grammar, Syntax};
use crate::version::semver::Numbers;
use crate::version::{Forms, Literal};

const VERSIONS: Forms = Forms::BUILD.with(Forms::FOUR_PARTS);

pub(super) const DESCRIPTION: Description = Description {
    name: "kong",
    versions: VERSIONS,
    habit: Habit { revision: Revision::FourthNumber, keeps_count: true, ..Habit::SEMVER },
    grammar: Grammar {
        tool: "Kong",
        patterns: Forms::of(&[VERSIONS, Forms::WILDCARD_X]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::DOUBLE_EQUAL,
            Syntax::NOT_EQUAL,
            Syntax::BANG,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_SPACE,
            Syntax::OR,
        ]),
        ..PLAIN.grammar
    },
    meaning,
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    if literal.has_wildcard() {
        return wildcard(op, literal);
    }
    let (admitted, numbers) = (by_blocks(op, literal, options), literal.numbers());
    if numbers.revision.is_none() {
        return admitted;
    }
    // A version with three numbers is compared with the first three of the literal alone.
    let short = numbers.without_revision().literal(literal.suffix());
    let three_part = Edge::FLOOR.to(Edge::past(4), &short);
    admitted.difference(&three_part).union(&by_blocks(op, &short, options).intersection(&three_part))
}

/// `1.2.x` is `>=1.2.0 <1.3.0`, and `1.2.3.x` is `>=1.2.3.0 <1.2.4.0`.
fn wildcard(op: Op, literal: &Literal) -> VersionSet {
    let from = |numbers: Option<Numbers>| match numbers.filter(|_| literal.count() == 3) {
        Some(numbers) => {
            meaning(Op::GreaterEqual, &Numbers { revision: Some(0), ..numbers }.literal(""), Options::new())
        }
        None => from_release_at(numbers),
    };
    let (start, end) = (from(Some(literal.numbers())), from(literal.numbers().next(literal.count())));
    match op {
        Op::Bare | Op::Equal | Op::Identical => start.difference(&end),
        Op::NotEqual => start.difference(&end).complement(),
        Op::Less | Op::Earlier => start.complement(),
        Op::LessEqual | Op::To => end.complement(),
        Op::Greater | Op::Later => end,
        Op::GreaterEqual | Op::From => start,
        Op::Caret | Op::Tilde | Op::Compatible => by_blocks(op, literal, Options::new()).intersection(&start),
    }
}
