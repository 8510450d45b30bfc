//! Masterminds/semver, which Helm uses.

use super::bump::{Finishing, Habit};
use super::meaning::{Edge, Extent};
use super::pick::{Picking, Rank, Ranking};
use super::{Description, Gate, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::ast::Expr;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Literal, Order};

const VERSIONS: Forms = Forms::of(&[Forms::TRUNCATED, Forms::V, Forms::LEADING_ZEROS]);

pub(super) const DESCRIPTION: Description = Description {
    name: "helm",
    alias: Some("masterminds"),
    versions: VERSIONS,
    // An OCI tag cannot hold a `+`, so Helm pushes a chart with `_` in its place.
    respell_version: |text, _| Some(text.replace('_', "+")),
    habit: Habit { finishing: Finishing::Patch, ..Habit::SEMVER },
    grammar: Grammar {
        tool: "Helm",
        patterns: Forms::of(&[VERSIONS, Forms::WILDCARDS, Forms::WILDCARD_MAJOR, Forms::WILDCARD_SUFFIX]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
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
        ..PLAIN.grammar
    },
    options: Options::new().with_include_prerelease(true),
    meaning,
    gate: Gate::AnySuffix,
    picking: Picking { ranking, ..Picking::HIGHEST },
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let extent = match op {
        _ if !literal.is_partial() => Extent::version(literal, Order::Natural),
        // Masterminds compares suffixes once major and minor agree, so no release is equal.
        Op::NotEqual if literal.is_suffixed() && literal.count() == 2 => Extent::version(literal, Order::Natural),
        Op::NotEqual => Extent::block(literal),
        _ => Extent { start: Edge::before(literal, Order::Natural), ..Extent::block(literal) },
    };
    let endless = op == Op::Tilde && literal.is_zero() && !literal.is_partial();
    extent.under(if endless { Op::GreaterEqual } else { op }, literal)
}

/// Build metadata counts only so.
fn ranking(_: &Expr, text: &str) -> Ranking {
    let text = text.trim().to_owned();
    Box::new(move |version| Some(Rank::highest(version.as_str() == text)))
}
