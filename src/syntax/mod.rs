//! The one parser. It reads the union of all dialects' syntax, so that it can name what belongs to
//! another, and it goes on after a mistake.
//!
//! The functions here follow `grammar/native.abnf`. Their steps are coarse, because each costs a
//! count of the lines it passes: a whole comparator is one step, and so is a sign with its spaces.

pub mod ast;
mod comparator;
mod context;
mod lookalike;
mod sign;
mod step;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, satisfy};
use nom::combinator::{not, opt};
use nom::sequence::{preceded, terminated};
use nom::{Input as _, Parser};

use crate::diagnostic::{Mistake, Problem};
use crate::dialect::Description;
use crate::pieces::Syntax;
use crate::syntax::ast::{Expr, ExprKind};
use crate::version::scan::{expected_version, word_end};
use comparator::comparator_or_hyphen;
use context::Context;
use sign::Sign;
use step::{Input, Parsed, Run, inlined, offset, outlined};

pub(crate) const MAX_LEN: usize = 1 << 20;

/// Why a text is not a constraint.
pub(crate) struct Refused {
    /// In the order of the text.
    pub problems: Vec<Problem>,
    /// The tree as recovered, unless the parser gave up.
    pub tree: Option<Expr>,
}

pub(crate) fn parse(text: &str, description: &'static Description) -> Result<Expr, Box<Refused>> {
    let mut tree = Expr::EMPTY;
    parse_into(&mut tree, text, description).map(|()| tree)
}

/// As [`parse`], into a place that holds an empty node. Moving one costs as much as parsing it.
#[inline(always)]
pub(crate) fn parse_into(tree: &mut Expr, text: &str, description: &'static Description) -> Result<(), Box<Refused>> {
    let context = Context::new(text, description, tree);
    let finished = constraint(Input::new_extra(text, &context)).is_ok();
    if finished && context.is_clean() { Ok(()) } else { Err(context.refusal(finished)) }
}

/// Like [`parse`] for a text that was refused, but it sees through characters that only look right.
pub(crate) fn diagnose(text: &str, description: &'static Description) -> Result<Expr, Box<Refused>> {
    lookalike::through_lookalikes(text, description.constraints, |text| parse(text, description))
}

/// `constraint = *space any *space`
#[inline(always)]
fn constraint(input: Input<'_>) -> Parsed<'_> {
    input.extra.check_length()?;
    preceded((inlined!(spaces), inlined!(something)), inlined!(any)).run(input)
}

/// Reports the end of the text, unless the dialect reads that as a constraint.
#[inline(always)]
fn something(input: Input<'_>) -> Parsed<'_> {
    if input.is_empty() && !input.extra.has(Syntax::EMPTY) {
        input.extra.report(Problem::new(Mistake::Empty, 0..input.extra.text.len()));
    }
    Ok((input, ()))
}

/// `any = all *( or all )`
#[cfg_attr(not(debug_assertions), inline(always))]
fn any(input: Input<'_>) -> Parsed<'_> {
    list(input, inlined!(all), inlined!(sign::or), <[u8]>::is_empty, ExprKind::Or)
}

/// `all = term *( and term )`
#[inline(always)]
fn all(input: Input<'_>) -> Parsed<'_> {
    let ends = |rest: &[u8]| matches!(rest, [] | [b' ', b'|', ..]);
    list(input, inlined!(term), inlined!(sign::and), ends, ExprKind::And)
}

/// `term = comparator / hyphen / negation / group / stable / ref`
#[cfg_attr(not(debug_assertions), inline(always))]
fn term(input: Input<'_>) -> Parsed<'_> {
    alt((inlined!(comparator_or_hyphen), inlined!(rare_term))).run(input)
}

#[inline(always)]
fn rare_term(input: Input<'_>) -> Parsed<'_> {
    outlined(input, |input| alt((negation, group, stable, reference, nothing, junk)).parse(input))
}

/// `negation = "!" *space term`
fn negation(input: Input<'_>) -> Parsed<'_> {
    let (rest, _) = (char('!'), spaces).parse(input)?;
    let (context, start) = (input.extra, input.location_offset());
    let (rest, ()) = context.nested(start, context.negations(), || term(rest))?;
    let inner = context.take_something();
    context.require(Syntax::NOT, "has no `!`", start..start + 1, Problem::respell);
    node(ExprKind::Not(inner), input, rest)
}

/// `group = "(" *space any *space ")"`
fn group(input: Input<'_>) -> Parsed<'_> {
    let (rest, _) = (char('('), spaces).parse(input)?;
    let (context, start) = (input.extra, input.location_offset());
    let (rest, ()) = context.nested(start, context.groups(), || any(rest))?;
    let (rest, closed) = opt((spaces, char(')'))).parse(rest)?;
    let (inner, end) = (context.take_something(), offset(rest));
    if closed.is_none() {
        context.report(Problem::new(Mistake::Unclosed, start..start + 1).edit(end..end, ")").guessed());
    }
    context.require(Syntax::GROUPS, "has no parentheses", start..start + 1, Problem::respell);
    node(ExprKind::Group(inner), input, rest)
}

/// `stable = %s"stable"`
fn stable(input: Input<'_>) -> Parsed<'_> {
    let (rest, _) = terminated(tag("stable"), not(satisfy(is_ref_char))).parse(input)?;
    let span = offset(input)..offset(rest);
    input.extra.require(Syntax::STABLE, "has no `stable`", span, |problem| problem.respell().guessed());
    node(ExprKind::Stable, input, rest)
}

/// `ref = "@" 1*ref-char`
fn reference(input: Input<'_>) -> Parsed<'_> {
    let (rest, name) = preceded(char('@'), take_while(is_ref_char)).parse(input)?;
    let (context, span) = (input.extra, offset(input)..offset(rest));
    context.require(Syntax::REFS, "has no refs", span.clone(), |problem| problem);
    if name.is_empty() {
        context.report(Problem::new(Mistake::ExpectedRef, span));
    } else if context.negations().get() > 0 {
        context.report(Problem::new(Mistake::NegatedRef, span));
    }
    node(ExprKind::Ref(name.into_fragment().into()), input, rest)
}

pub(crate) fn is_ref_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || "._-/+".contains(c)
}

/// No term, where a sign or an end follows. Whoever asked for a term judges that.
fn nothing(input: Input<'_>) -> Parsed<'_> {
    if sign::ends_term(&input) { node(ExprKind::Empty, input, input) } else { Err(nom::Err::Error(())) }
}

/// A word that starts no term. Its node only holds its place.
fn junk(input: Input<'_>) -> Parsed<'_> {
    let start = input.location_offset();
    input.extra.report(expected_version(&input).relocated(|at| start + at));
    node(ExprKind::Stable, input, input.take_from(word_end(&input, 0)))
}

#[inline(always)]
fn spaces(input: Input<'_>) -> Parsed<'_> {
    let len = input.extra.past_spaces(offset(input)) - offset(input);
    Ok((if len == 0 { input } else { input.take_from(len) }, ()))
}

/// Ends a rule that has read from `input` up to `rest`.
fn node<'a>(kind: ExprKind, input: Input<'a>, rest: Input<'a>) -> Parsed<'a> {
    input.extra.put(Expr::new(kind, offset(input)..offset(rest)));
    Ok((rest, ()))
}

/// Items with signs between them. One item alone is no list, which `ends` often tells at a glance.
#[cfg_attr(not(debug_assertions), inline(always))]
fn list<'a>(
    input: Input<'a>,
    mut item: impl Parser<Input<'a>, Output = (), Error = ()>,
    sign: impl Parser<Input<'a>, Output = Sign, Error = ()>,
    ends: impl Fn(&[u8]) -> bool,
    kind: impl Fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a> {
    let (rest, ()) = item.run(input)?;
    if ends(rest.as_bytes()) { Ok((rest, ())) } else { outlined(rest, |rest| more(rest, item, sign, kind)) }
}

#[inline(always)]
fn more<'a>(
    mut rest: Input<'a>,
    mut item: impl Parser<Input<'a>, Output = (), Error = ()>,
    mut sign: impl Parser<Input<'a>, Output = Sign, Error = ()>,
    kind: impl Fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a> {
    let (context, mut items) = (rest.extra, Vec::new());
    while let Ok((after, joint)) = sign.run(rest) {
        context.check_patience()?;
        if items.is_empty() {
            items = Vec::with_capacity(4);
            items.push(context.take());
        }
        (rest, ()) = item.run(after)?;
        joint.judge(context, &items, &context.node());
        // An empty alternative may mean something, but an empty clause is only a trailing comma.
        if joint.conjunction.is_none() || !context.node().is_empty() {
            items.push(context.take().joined_by(joint.conjunction));
        }
    }
    if let [first, .., last] = &items[..] {
        let span = first.span().start..last.span().end;
        context.put(Expr::new(kind(items), span));
    } else if let Some(only) = items.pop() {
        context.put(only);
    }
    Ok((rest, ()))
}
