//! Masterminds/semver, which Helm uses.

use super::meaning::Extent;
use super::{Description, Gate, Op, Options};
use crate::pieces::Syntax;
use crate::set::{Edge, VersionSet};
use crate::version::{Key, Literal, Order};

const VERSIONS: Syntax = Syntax::of(&[Syntax::TRUNCATED, Syntax::V, Syntax::LEADING_ZEROS]);

pub(super) const DESCRIPTION: Description = Description {
    name: "helm",
    alias: Some("masterminds"),
    tool: "Helm",
    versions: VERSIONS,
    constraints: Syntax::of(&[
        VERSIONS,
        Syntax::WILDCARDS,
        Syntax::WILDCARD_MAJOR,
        Syntax::WILDCARD_SUFFIX,
        Syntax::BARE,
        Syntax::STRICT,
        Syntax::NOT_EQUAL,
        Syntax::REVERSED,
        Syntax::CARET,
        Syntax::TILDE,
        Syntax::TILDE_GREATER,
        Syntax::SPACE_AFTER_OPERATOR,
        Syntax::AND_SPACE,
        Syntax::AND_COMMA,
        Syntax::OR,
        Syntax::TIGHT_OR,
        Syntax::HYPHEN,
        Syntax::HYPHEN_AS_CLAUSE,
        Syntax::UNICODE_SPACES,
    ]),
    options: Options::new().with_include_prerelease(true),
    meaning,
    gate: Gate::AnySuffix,
    ..Description::PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let extent = match op {
        _ if !literal.is_partial() => Extent::version(literal, Order::SemVer),
        Op::NotEqual => Extent::block(literal),
        _ => Extent { start: Edge::before(literal, Order::SemVer), ..Extent::block(literal) },
    };
    let endless = op == Op::Tilde && literal.key() == Key::ZERO && !literal.is_partial();
    extent.under(if endless { Op::GreaterEqual } else { op }, literal)
}
