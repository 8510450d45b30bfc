//! Holds what a rule has read against the dialect, and notes each problem with its remedy.

use std::ops::Range;

use super::ast::{Conjunction, Expr, ExprKind};
use super::sign::{Sign, ends_term};
use super::{Context, Input, Syntax};
use crate::diagnostic::{Mistake, Problem, quoted, word_end};
use crate::version::{Flawed, Forms, Literal};

type Span = Range<usize>;

/// The end of the text is a constraint only in some dialects.
#[inline]
pub(super) fn not_blank(input: Input<'_>) {
    if input.is_empty() && !input.extra.has(Syntax::EMPTY) {
        let mistake = Mistake::Empty { instead: input.extra.grammar.instead_of_empty };
        input.extra.report(Problem::new(mistake, 0..input.extra.text.len()));
    }
}

/// A comparator that is no end of a hyphen range.
#[inline]
pub(super) fn lone_comparator(context: &Context<'_>, node: &Expr) {
    if node.as_comparator().is_some_and(|comparator| comparator.operator.is_none()) {
        let start = node.span().start;
        let (rule, equal) = ("needs an operator before a version", if context.has(Syntax::EQUAL) { "=" } else { "==" });
        context.require(Syntax::BARE, rule, node.span(), |problem| problem.edit(start..start, equal));
    }
    vet(context, node);
}

/// Reports the dialect's own objection to a node.
#[inline]
fn vet(context: &Context<'_>, node: &Expr) {
    if let Some(problem) = context.grammar.vet.and_then(|vet| vet(node, context.text)) {
        context.report(problem);
    }
}

pub(super) fn vetted(context: &Context<'_>, node: Expr) -> Expr {
    vet(context, &node);
    node
}

/// How much to pass over after a pattern that the scheme refused.
#[cold]
pub(super) fn flawed_len(input: Input<'_>) -> usize {
    let word = if ends_term(input) { "" } else { &input[..word_end(&input, 0)] };
    word.find(']').filter(|_| input.extra.has(Syntax::BRACKETS)).unwrap_or(word.len())
}

/// A pattern that the scheme refused. Returns it if another dialect would take it.
#[cold]
pub(super) fn flawed_pattern(input: Input<'_>, flawed: Flawed) -> Option<Literal> {
    let (context, Flawed { problem, literal }) = (input.extra, flawed);
    let is_alone = context.text.trim_matches(' ').len() == 1;
    let problem = match problem.mistake {
        _ if literal.is_some() && is_alone && context.grammar.patterns.has(Forms::WILDCARD_ALONE) => return literal,
        _ if literal.is_none() && ends_term(input) => Problem::expected_version(""),
        Mistake::EmptyIdentifier if input[problem.span.start..].starts_with("- ") => {
            Problem::new(Mistake::HyphenSpacing, problem.span).replace(" -").guessed()
        }
        _ => problem,
    };
    context.report(problem.relocated(|at| input.location_offset() + at));
    literal
}

/// Two comparators with a `dash` between them. Returns them as a hyphen range.
pub(super) fn hyphen(context: &Context<'_>, first: Expr, dash: Span, second: Expr) -> Expr {
    if second.span().start == dash.end {
        context.report(Problem::new(Mistake::HyphenSpacing, dash.clone()).replace("- ").guessed());
    }
    let (Some(from), Some(to)) = (first.patterns().next(), second.patterns().next()) else {
        return Expr::unreadable(second.span());
    };
    for (node, pattern) in [(&first, from), (&second, to)] {
        let operator = node.span().start..pattern.span().start;
        if !operator.is_empty() {
            context.report(Problem::new(Mistake::HyphenOperand, operator).replace("").guessed());
        }
    }
    context.require(Syntax::HYPHEN, "has no hyphen ranges", dash, Problem::respell);
    let span = first.span().start..second.span().end;
    vetted(context, Expr::new(ExprKind::Hyphen(Box::new([from.clone(), to.clone()])), span))
}

pub(super) fn negation(context: &Context<'_>, span: &Span, inner: &Expr) {
    not_empty(context, inner);
    context.require(Syntax::NOT, "has no `!`", span.start..span.start + 1, Problem::respell);
}

pub(super) fn group(context: &Context<'_>, span: &Span, inner: &Expr, is_closed: bool) {
    let opening = span.start..span.start + 1;
    not_empty(context, inner);
    if !is_closed {
        context.report(Problem::new(Mistake::Unclosed, opening.clone()).edit(span.end..span.end, ")").guessed());
    }
    context.require(Syntax::GROUPS, "has no parentheses", opening, Problem::respell);
}

fn not_empty(context: &Context<'_>, node: &Expr) {
    if node.is_empty() {
        context.report(Problem::expected_version("").relocated(|_| node.span().start));
    }
}

pub(super) fn stray(context: &Context<'_>, at: usize) {
    context.report(Problem::new(Mistake::Stray, at..at + 1).replace("").guessed());
}

pub(super) fn stable(context: &Context<'_>, span: &Span) {
    context.require(Syntax::STABLE, "has no `stable`", span.clone(), |problem| problem.respell().guessed());
}

pub(super) fn reference(context: &Context<'_>, span: &Span, name: &str) {
    context.require(Syntax::REFS, "has no refs", span.clone(), |problem| problem);
    if name.is_empty() {
        context.report(Problem::new(Mistake::ExpectedRef, span.clone()));
    } else if context.is_negated() {
        context.report(Problem::new(Mistake::NegatedRef, span.clone()));
    }
}

/// A sign before the `next` item of a list. `first` is the item before it, if that is the list's first.
pub(super) fn sign(context: &Context<'_>, sign: &Sign, first: Option<&Expr>, next: &Expr) {
    let leads = first.is_some_and(Expr::is_empty);
    if leads || next.is_empty() {
        return dangling(context, sign, leads);
    }
    spelling(context, sign);
    if sign.conjunction.is_some() && context.has(Syntax::HYPHEN) {
        for hyphen in first.into_iter().chain([next]).filter(|item| matches!(item.kind(), ExprKind::Hyphen(_))) {
            let rule = "takes a hyphen range only as a whole alternative";
            context.require(Syntax::HYPHEN_AS_CLAUSE, rule, hyphen.span(), Problem::respell);
        }
    }
}

/// A sign with nothing after it, or if it `leads` nothing before it.
#[cold]
fn dangling(context: &Context<'_>, sign: &Sign, leads: bool) {
    let Sign { conjunction, written, padded } = sign;
    let rest = &context.text[padded.end..];
    let trails = !leads && (rest.is_empty() || rest.starts_with('|'));
    let is_allowed = match conjunction {
        None => context.has(Syntax::EMPTY_ALTERNATIVE),
        Some(Conjunction::Comma) => trails && context.has(Syntax::TRAILING_COMMA),
        Some(_) => false,
    };
    if is_allowed {
        return spelling(context, sign);
    }
    let surplus = if leads { written.start..padded.end } else { padded.start..written.end };
    let problem = Problem::new(Mistake::Dangling(quoted(&context.text[written.clone()])), written.clone());
    // Something may have been lost beside `||` or `&&`, but a comma is often just left over.
    context.report(Problem { certain: *conjunction == Some(Conjunction::Comma), ..problem.edit(surplus, "") });
}

fn spelling(context: &Context<'_>, sign: &Sign) {
    let (span, padded) = (sign.written.clone(), sign.padded.clone());
    let usual_and = |problem: Problem| match context.grammar.and {
        Some(and) => problem.edit(padded.clone(), and.padded()),
        None => problem.respell(),
    };
    match &context.text[span.clone()] {
        "||" if !context.has(Syntax::OR) => context.require(Syntax::OR, "has no `||`", span, Problem::respell),
        "||" if span.start == padded.start || span.end == padded.end => {
            let rule = "needs a space on each side of `||`";
            context.require(Syntax::TIGHT_OR, rule, span, |problem| problem.edit(padded, " || "));
        }
        "||" => {}
        "|" if context.has(Syntax::SINGLE_BAR) => {}
        "," => context.require(Syntax::AND_COMMA, "does not use commas", span, usual_and),
        "&&" => context.require(Syntax::AND_AMPERSANDS, "has no `&&`", span, usual_and),
        "" if padded.is_empty() => context.report(usual_and(Problem::new(Mistake::MissingSeparator, span)).guessed()),
        "" => {
            let rule = context.grammar.and.map_or("takes one comparator only", |_| "does not read a space as AND");
            context.require(Syntax::AND_SPACE, rule, padded.clone(), usual_and);
        }
        _ => misspelled(context, sign),
    }
}

#[cold]
fn misspelled(context: &Context<'_>, Sign { conjunction, written, padded }: &Sign) {
    let problem =
        Problem::new(Mistake::UnknownOperator(quoted(&context.text[written.clone()]), String::new()), written.clone());
    context.report(match conjunction {
        None => problem.replace("||"),
        Some(Conjunction::Ampersands) if context.has(Syntax::AND_AMPERSANDS) => problem.replace("&&"),
        Some(Conjunction::Ampersands) => {
            problem.edit(padded.clone(), context.grammar.and.map_or(" ", Conjunction::padded))
        }
        Some(_) => problem.replace(",").guessed(),
    });
}
