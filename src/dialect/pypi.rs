//! PEP 440's specifiers, as `packaging` reads them. `grammar/pypi.abnf` is their syntax.

use super::bump::Habit;
use super::meaning::by_sides;
use super::pick::{Picking, RELEASES_FIRST, is_prerelease, prerelease_extra, releases_first};
use super::{Description, Op, Options, PLAIN};
use crate::diagnostic::{Mistake, Problem};
use crate::set::VersionSet;
use crate::syntax::ast::{Conjunction, Expr};
use crate::syntax::{Grammar, Syntax, operand};
use crate::version::{Forms, Literal, Scheme, Side};

const TOOL: &str = "pip";

pub(super) const DESCRIPTION: Description = Description {
    name: "pypi",
    alias: Some("pep440"),
    scheme: Scheme::Pypi,
    habit: Habit::dotted("", "a1"),
    grammar: Grammar {
        tool: TOOL,
        patterns: Forms::WILDCARD_STAR,
        syntax: Syntax::of(&[
            Syntax::INCLUSIVE,
            Syntax::STRICT,
            Syntax::DOUBLE_EQUAL,
            Syntax::TRIPLE_EQUAL,
            Syntax::NOT_EQUAL,
            Syntax::TILDE_EQUAL,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_COMMA,
            Syntax::TRAILING_COMMA,
            Syntax::EMPTY,
            Syntax::UNICODE_SPACES,
            Syntax::NAMES_NOTATIONS,
        ]),
        operand: |text, grammar| operand::version(operand::word(text), Scheme::Pypi, grammar),
        vet: Some(vet),
        and: Some(Conjunction::Comma),
        ..PLAIN.grammar
    },
    meaning,
    picking: Picking {
        ranking: |tree, _| releases_first(names_prerelease(tree)),
        extras: |tree| prerelease_extra(names_prerelease(tree)),
        words: Some(RELEASES_FIRST),
    },
    ..PLAIN
};

/// A version takes its local versions with it, and `<` and `>` also keep clear of its other relatives.
fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let (below, above) = match op {
        Op::Less => (Side::BelowPrereleases, Side::Above),
        Op::Greater => (Side::Below, Side::AbovePostReleases),
        Op::Identical => (Side::Below, Side::Above),
        _ => (Side::Below, Side::AboveBuilds),
    };
    by_sides(op, literal, below, above)
}

/// Not every operator takes every operand.
fn vet(node: &Expr, _: &str) -> Option<Problem> {
    let comparator = node.as_comparator()?;
    let (op, pattern) = (Op::from(comparator.operator), &comparator.pattern);
    let end = pattern.span().end;
    let problem = |rule, len: usize| Problem::new(Mistake::foreign(TOOL, rule), end - len..end);
    if matches!(op, Op::Bare | Op::Equal | Op::NotEqual) {
        None
    } else if pattern.has_wildcard() {
        let problem = problem("takes `.*` only after `==` and `!=`", pattern.literal.anatomy().tail.len());
        Some(match op {
            Op::GreaterEqual | Op::Less => problem.replace(""),
            Op::Compatible => problem.replace(".0").guessed(),
            _ => problem.respell().guessed(),
        })
    } else if let Some((_, local)) = pattern.as_str().split_once('+').filter(|_| op != Op::Identical) {
        Some(problem("takes a local version only after `==` and `!=`", local.len() + 1).replace("").guessed())
    } else if op == Op::Compatible && pattern.numbers().nth(1).is_none() {
        let at = end - pattern.literal.anatomy().tail.len();
        Some(problem("needs two numbers after `~=`", pattern.literal.len()).edit(at..at, ".0").guessed())
    } else {
        None
    }
}

fn names_prerelease(tree: &Expr) -> bool {
    let mut comparators = tree.walk().filter_map(Expr::as_comparator);
    comparators.any(|it| Op::from(it.operator) != Op::NotEqual && is_prerelease(&it.pattern))
}
