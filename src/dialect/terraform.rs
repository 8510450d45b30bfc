//! hashicorp/go-version, which Terraform uses for its own version and for modules.
//! `grammar/terraform.abnf` is its syntax.

use super::meaning::{Edge, Extent};
use super::{Description, Op, Options, PLAIN};
use crate::set::{Cuts, VersionSet};
use crate::syntax::ast::Conjunction;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Lane, Literal, Order};

const VERSIONS: Forms = Forms::of(&[Forms::TRUNCATED, Forms::V, Forms::LEADING_ZEROS]);

pub(super) const DESCRIPTION: Description = Description {
    name: "terraform",
    versions: VERSIONS,
    grammar: Grammar {
        tool: "Terraform",
        patterns: VERSIONS,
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
        and: Some(Conjunction::Comma),
        ..PLAIN.grammar
    },
    meaning,
    ..PLAIN
};

/// Each comparator has a gate of its own: but for `!=`, it admits only pre-releases of the one that it names.
fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    // Wildcards are not valid here, but a repair needs to know what was meant.
    let extent = if literal.has_wildcard() { Extent::block(literal) } else { Extent::version(literal, Order::Natural) };
    let mut set = match op {
        Op::NotEqual => return extent.under(op, literal),
        Op::Tilde | Op::Compatible => extent.start.to(Edge::past(literal.count().saturating_sub(1)), literal),
        _ => extent.under(op, literal),
    };
    let named = if literal.is_suffixed() { Cuts::between(literal.floor(), literal.past(3)) } else { Cuts::EMPTY };
    *set.lane_mut(Lane::Suffixed) = set.suffixed().intersection(&named);
    if op == Op::Tilde && literal.is_suffixed() {
        *set.lane_mut(Lane::Plain) = Cuts::EMPTY;
    }
    set
}
