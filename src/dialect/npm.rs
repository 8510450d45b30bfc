//! node-semver.

mod loose;

use super::bump::{Finishing, Habit};
use super::evaluate::{openers, ungated};
use super::meaning::{Edge, Extent, from_release_at};
use super::{Description, Gate, Language, Op, Options, PLAIN};
use crate::set::VersionSet;
use crate::syntax::ast::Expr;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, Literal};

pub(super) const DESCRIPTION: Description = Description {
    name: "npm",
    versions: Forms::BUILD.with(Forms::V),
    respell_version: |text, options| loose::version(text).filter(|_| options.loose()),
    habit: Habit { finishing: Finishing::Any, ..Habit::SEMVER },
    grammar: Grammar {
        tool: "npm",
        patterns: Forms::of(&[
            Forms::V,
            Forms::SHORT,
            Forms::BUILD,
            Forms::SHORT_BUILD,
            Forms::WILDCARDS,
            Forms::WILDCARD_MAJOR,
            Forms::WILDCARD_SUFFIX,
        ]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::CARET,
            Syntax::TILDE,
            Syntax::TILDE_GREATER,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_SPACE,
            Syntax::OR,
            Syntax::TIGHT_OR,
            Syntax::HYPHEN,
            Syntax::EMPTY,
            Syntax::EMPTY_ALTERNATIVE,
            Syntax::UNICODE_SPACES,
        ]),
        ..PLAIN.grammar
    },
    options: Options::new().with_include_prerelease(true).with_loose(true),
    read_loosely: loose::read,
    meaning,
    gate: Gate::SameRelease,
    absorbs_others,
    ..PLAIN
};

fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    let mut extent = Extent::of(literal);
    let is_release = literal.is_partial() || !literal.is_suffixed();
    if options.include_prerelease() {
        if op == Op::From && is_release {
            extent.start = Edge::FLOOR;
        }
    } else if literal.is_zero() && is_release && is_dropped(op, literal) {
        extent.start = Edge::START;
    } else if literal.is_partial() {
        // A partial version's lower bounds are releases, while its upper ones carry `-0`.
        match op {
            Op::Less | Op::LessEqual | Op::To => {}
            Op::Greater => return from_release_at(literal.numbers().next(literal.count())),
            _ => extent.start = Edge::release(literal),
        }
    }
    extent.under(op, literal)
}

/// Whether node-semver expands a comparator on zero to one with the very text `>=0.0.0`, which it
/// then drops.
fn is_dropped(op: Op, literal: &Literal) -> bool {
    match op {
        Op::Caret | Op::Tilde => true,
        Op::GreaterEqual | Op::From => literal.is_partial() || literal.prefix().is_empty(),
        Op::Bare | Op::Equal => literal.is_partial(),
        _ => false,
    }
}

/// node-semver replaces a range by an alternative that is `*`, and so shuts the gates of the others.
fn absorbs_others(clauses: &[&Expr], language: Language) -> bool {
    let is_star = |clause: &&Expr| ungated(clause, language).is_full() && openers(clause, language).next().is_none();
    !language.options.include_prerelease() && clauses.iter().all(is_star)
}
