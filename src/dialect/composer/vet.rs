//! What Composer refuses: terms that it does not know, and operators that do not fit their term.

use std::ops::Range;

use super::TOOL;
use super::term::{Body, Stability, Term};
use crate::diagnostic::{Mistake, Problem};
use crate::dialect::Op;
use crate::syntax::ast::{Comparator, Expr, ExprKind, Pattern};
use crate::version::Flawed;
use crate::version::composer::{Numbered, Stage};

/// The problem of a term whose body means nothing. `as_version` is what the scheme has against it.
pub(super) fn unknown_body(body: &str, as_version: Option<Box<Flawed>>) -> Problem {
    let joins_versions = |&at: &usize| [&body[..at], &body[at + 1..]].map(Numbered::parse).iter().all(Option::is_some);
    let is_word = body.starts_with(|c: char| c.is_ascii_alphabetic()) && !body.contains(|c: char| c.is_ascii_digit());
    if let Some(at) = body.rfind('@') {
        foreign("has the flags `@dev`, `@alpha`, `@beta`, `@RC` and `@stable`, and takes one", at..body.len())
    } else if let Some(dash) = body.find('-').filter(joins_versions) {
        Problem::new(Mistake::HyphenSpacing, dash..dash + 1).replace(" - ").guessed()
    } else if is_word && !["as", "dev-"].contains(&body) {
        foreign("needs `dev-` before the name of a branch", 0..body.len()).edit(0..0, "dev-").guessed()
    } else {
        as_version.filter(|_| !body.is_empty()).map_or_else(|| Problem::expected_version(body), |it| it.problem)
    }
}

pub(super) fn vet(node: &Expr, text: &str) -> Option<Problem> {
    match node.kind() {
        ExprKind::Comparator(comparator) => vet_comparator(comparator, node.span().start),
        ExprKind::Hyphen(ends) => vet_hyphen(ends, text),
        _ => None,
    }
}

fn vet_hyphen(ends: &[Pattern; 2], text: &str) -> Option<Problem> {
    let is_plain = |term: Term<'_>| term.is_dotted() && term.flag.is_none() && term.commit.is_none();
    if let Some(end) = ends.iter().find(|end| !is_plain(Term::new(end.as_str()))) {
        return Some(foreign("takes only versions as the ends of a hyphen range", end.span()));
    }
    let dash = ends[0].span().end..ends[1].span().start;
    (text[dash.clone()] != *" - ").then(|| foreign("needs one space on each side of `-`", dash).replace(" - "))
}

fn vet_comparator(Comparator { operator, pattern, .. }: &Comparator, start: usize) -> Option<Problem> {
    let (op, term, span) = (Op::from(*operator), Term::new(pattern.as_str()), pattern.span());
    let is_range = matches!(op, Op::Caret | Op::Tilde);
    match term.meaning()? {
        _ if is_range && span.start > start + 1 => {
            Some(foreign("allows no space after `^` and `~`", start + 1..span.start).replace(""))
        }
        Body::Anything | Body::Wildcard(_) if op != Op::Bare => {
            Some(foreign("takes no operator before a wildcard", start..span.start).respell().guessed())
        }
        _ if is_range && !term.is_dotted() => {
            Some(foreign("takes only dotted numbers and a suffix after `^` and `~`", span))
        }
        Body::Version(version)
            if version.stage == Some(Stage::Patch) && term.appended_flag(op, &version) > Some(Stability::Dev) =>
        {
            Some(foreign("cannot put this flag on a patch", span))
        }
        _ => None,
    }
}

fn foreign(rule: &'static str, span: Range<usize>) -> Problem {
    Problem::new(Mistake::foreign(TOOL, rule), span)
}
