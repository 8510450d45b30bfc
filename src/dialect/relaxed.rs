//! bugst/relaxed-semver, which Arduino uses.

use super::meaning::{Edge, Extent, caret_depth};
use super::{Description, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::ast::Conjunction;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Literal, Order};

pub(super) const DESCRIPTION: Description = Description {
    name: "relaxed",
    alias: Some("arduino"),
    versions: Forms::TRUNCATED.with(Forms::EMPTY),
    custom_versions: true,
    grammar: Grammar {
        tool: "Arduino",
        patterns: Forms::of(&[Forms::TRUNCATED]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::STRICT,
            Syntax::NOT_EQUAL,
            Syntax::CARET,
            Syntax::AND_AMPERSANDS,
            Syntax::OR,
            Syntax::TIGHT_OR,
            Syntax::NOT,
            Syntax::GROUPS,
            Syntax::EMPTY,
        ]),
        and: Some(Conjunction::Ampersands),
        ..PLAIN.grammar
    },
    meaning,
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    match op {
        // Wildcards are not valid here, but a repair needs to know what was meant.
        _ if literal.has_wildcard() => {
            Extent { start: Edge::release(literal), ..Extent::block(literal) }.under(op, literal)
        }
        Op::Caret => Edge::before(literal, Order::Natural).to(Edge::past(caret_depth(literal, 3)), literal),
        _ => Extent::version(literal, Order::Natural).under(op, literal),
    }
}
