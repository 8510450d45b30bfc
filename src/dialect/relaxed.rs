//! bugst/relaxed-semver, which Arduino uses.

use super::meaning::{Extent, caret_depth};
use super::{Description, Op, Options};
use crate::pieces::Syntax;
use crate::set::{Edge, VersionSet};
use crate::syntax::ast::Conjunction;
use crate::version::{Literal, Order};

pub(super) const DESCRIPTION: Description = Description {
    name: "relaxed",
    alias: Some("arduino"),
    tool: "Arduino",
    versions: Syntax::TRUNCATED.with(Syntax::EMPTY),
    custom_versions: true,
    constraints: Syntax::of(&[
        Syntax::TRUNCATED,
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
    meaning,
    ..Description::PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    match op {
        // Wildcards are not valid here, but a repair needs to know what was meant.
        _ if literal.has_wildcard() => {
            Extent { start: Edge::release(literal), ..Extent::block(literal) }.under(op, literal)
        }
        Op::Caret => Edge::before(literal, Order::SemVer).to(Edge::past(caret_depth(literal, 3)), literal),
        _ => Extent::version(literal, Order::SemVer).under(op, literal),
    }
}
