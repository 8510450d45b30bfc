//! bitnami/go-version, where a suffix is a revision that sorts above its release.

use super::bump::{Habit, Revision};
use super::meaning::Extent;
use super::{Description, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::ast::Conjunction;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Literal, Order};

pub(super) const DESCRIPTION: Description = Description {
    name: "bitnami",
    order: Order::Revisions,
    habit: Habit { prerelease: None, revision: Revision::Suffix, ..Habit::SEMVER },
    grammar: Grammar {
        tool: "Bitnami",
        patterns: Forms::of(&[
            Forms::TRUNCATED,
            Forms::V,
            Forms::LEADING_ZEROS,
            Forms::WILDCARDS,
            Forms::WILDCARD_MAJOR,
            Forms::WILDCARD_SUFFIX,
        ]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::DOUBLE_EQUAL,
            Syntax::NOT_EQUAL,
            Syntax::REVERSED,
            Syntax::CARET,
            Syntax::TILDE,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_SPACE,
            Syntax::AND_COMMA,
            Syntax::TRAILING_COMMA,
            Syntax::OR,
            Syntax::TIGHT_OR,
            Syntax::EMPTY,
            Syntax::EMPTY_ALTERNATIVE,
            Syntax::ASCII_SPACES,
        ]),
        and: Some(Conjunction::Comma),
        ..PLAIN.grammar
    },
    options: Options::new().with_zero_padding(true),
    meaning,
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let padded = op == Op::Less || (options.zero_padding() && !literal.has_wildcard());
    let extent = if literal.is_partial() && !padded {
        Extent::block(literal)
    } else {
        Extent::version(literal, Order::Revisions)
    };
    extent.under(op, literal)
}
