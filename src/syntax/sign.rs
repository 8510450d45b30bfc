//! AND and OR, with the ways in which they are mistyped.

use std::ops::Range;

use nom::Input as _;

use super::Context;
use super::step::{Input, Parsed, offset};
use crate::diagnostic::quoted;
use crate::diagnostic::{Mistake, Problem};
use crate::pieces::Syntax;
use crate::syntax::ast::{Conjunction, Expr, ExprKind};

/// What stands between two terms.
pub(super) struct Sign {
    /// `None` for OR.
    pub conjunction: Option<Conjunction>,
    written: Range<usize>,
    /// With the spaces around it.
    padded: Range<usize>,
}

/// `or = *space "||" *space`
#[inline(always)]
pub(super) fn or(input: Input<'_>) -> Parsed<'_, Sign> {
    sign(input, |conjunction| conjunction.is_none())
}

/// `and = *space ( "&&" / "," ) *space / 1*space`
#[inline(always)]
pub(super) fn and(input: Input<'_>) -> Parsed<'_, Sign> {
    sign(input, |conjunction| conjunction.is_some())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sign(input: Input<'_>, wanted: fn(Option<Conjunction>) -> bool) -> Parsed<'_, Sign> {
    let (context, at) = (input.extra, offset(input));
    let mut start = context.past_spaces(at);
    if context.text.as_bytes().get(start) == Some(&b')') && context.groups().get() == 0 {
        start = past_strays(context, start);
    }
    let (conjunction, len) = match context.text.as_bytes().get(start) {
        None | Some(b')') => return Err(nom::Err::Error(())),
        _ => written(&context.text[start..]).unwrap_or((Some(Conjunction::Space), 0)),
    };
    if !wanted(conjunction) {
        return Err(nom::Err::Error(()));
    }
    let end = context.past_spaces(start + len);
    Ok((input.take_from(end - at), Sign { conjunction, written: start..start + len, padded: at..end }))
}

/// Reports each `)` from `at` on, and returns where they and the spaces among them end.
#[cold]
fn past_strays(context: &Context<'_>, mut at: usize) -> usize {
    while context.text[at..].starts_with(')') && context.check_patience().is_ok() {
        context.report(Problem::new(Mistake::Stray, at..at + 1).replace("").guessed());
        at = context.past_spaces(at + 1);
    }
    at
}

/// The sign that `text` starts with, rightly spelled or not, and its length.
#[inline(always)]
fn written(text: &str) -> Option<(Option<Conjunction>, usize)> {
    let run = |of: u8| text.bytes().take_while(|&byte| byte == of).count();
    let word = |word: &str| {
        let (head, rest) = text.split_at_checked(word.len())?;
        (head.eq_ignore_ascii_case(word) && !rest.starts_with(|c: char| c.is_ascii_alphabetic())).then_some(word.len())
    };
    Some(match text.as_bytes().first()? {
        b'|' => (None, run(b'|')),
        b'o' | b'O' => (None, word("or")?),
        b',' | b';' => (Some(Conjunction::Comma), 1),
        b'&' => (Some(Conjunction::Ampersands), run(b'&')),
        b'a' | b'A' => (Some(Conjunction::Ampersands), word("and")?),
        _ => return None,
    })
}

/// Whether `text` leaves no room for a term.
pub(super) fn ends_term(text: &str) -> bool {
    text.is_empty() || text.starts_with(')') || written(text).is_some()
}

impl Sign {
    /// Reports what is wrong with this sign between the items so far and the next.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn judge(&self, context: &Context<'_>, left: &[Expr], right: &Expr) {
        let leads = matches!(left, [first] if first.is_empty());
        if leads || right.is_empty() {
            return self.judge_dangling(context, leads);
        }
        self.judge_spelling(context);
        if self.conjunction.is_some() && context.has(Syntax::HYPHEN) {
            let first = if let [first] = left { Some(first) } else { None };
            for hyphen in first.into_iter().chain([right]).filter(|it| matches!(it.kind, ExprKind::Hyphen(_))) {
                let rule = "takes a hyphen range only as a whole alternative";
                context.require(Syntax::HYPHEN_AS_CLAUSE, rule, hyphen.span(), Problem::respell);
            }
        }
    }

    #[cold]
    fn judge_dangling(&self, context: &Context<'_>, leads: bool) {
        let rest = &context.text[self.padded.end..];
        let allowed = match self.conjunction {
            None => context.has(Syntax::EMPTY_ALTERNATIVE),
            Some(Conjunction::Comma) => {
                context.has(Syntax::TRAILING_COMMA) && !leads && (rest.is_empty() || rest.starts_with('|'))
            }
            Some(_) => false,
        };
        if allowed {
            return self.judge_spelling(context);
        }
        let surplus = if leads { self.written.start..self.padded.end } else { self.padded.start..self.written.end };
        let problem =
            Problem::new(Mistake::Dangling(quoted(&context.text[self.written.clone()])), self.written.clone());
        // Something may have been lost beside `||` or `&&`, but a comma is often just left over.
        context.report(Problem { certain: self.conjunction == Some(Conjunction::Comma), ..problem.edit(surplus, "") });
    }

    #[inline(always)]
    fn judge_spelling(&self, context: &Context<'_>) {
        let (span, padded) = (self.written.clone(), self.padded.clone());
        let local = |problem: Problem| match context.description.and {
            Some(and) => problem.edit(padded.clone(), and.padded()),
            None => problem.respell(),
        };
        match (self.conjunction, &context.text.as_bytes()[span.clone()]) {
            (None, b"||") if context.has(Syntax::OR) => {
                if span.start == padded.start || span.end == padded.end {
                    let rule = "needs a space on each side of `||`";
                    context.require(Syntax::TIGHT_OR, rule, span, |problem| problem.edit(padded, " || "));
                }
            }
            (None, b"||") => context.require(Syntax::OR, "has no `||`", span, Problem::respell),
            (Some(_), b",") => context.require(Syntax::AND_COMMA, "does not use commas", span, local),
            (Some(_), b"&&") => context.require(Syntax::AND_AMPERSANDS, "has no `&&`", span, local),
            (Some(_), b"") if padded.is_empty() => {
                context.report(local(Problem::new(Mistake::MissingSeparator, span)).guessed())
            }
            (Some(_), b"") => {
                let rule = if context.description.and.is_some() {
                    "does not read a space as AND"
                } else {
                    "takes one comparator only"
                };
                context.require(Syntax::AND_SPACE, rule, padded.clone(), local);
            }
            (conjunction, _) => {
                let problem = Problem::new(Mistake::UnknownOperator(quoted(&context.text[span.clone()])), span);
                context.report(match conjunction {
                    None => problem.replace("||"),
                    Some(Conjunction::Ampersands) if context.has(Syntax::AND_AMPERSANDS) => problem.replace("&&"),
                    Some(Conjunction::Ampersands) => {
                        problem.edit(padded, context.description.and.map_or(" ", Conjunction::padded))
                    }
                    Some(_) => problem.replace(",").guessed(),
                });
            }
        }
    }
}
