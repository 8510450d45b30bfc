//! The one parser. It reads the union of all dialects' syntax, so that it can name what belongs to
//! another, and it goes on after a mistake.
//!
//! The functions here follow `grammar/native.abnf`. Their steps are coarse, because each costs a
//! count of the lines it passes: a whole comparator is one step, and so is a sign with its spaces.

mod comparator;
mod context;
mod lookalike;
mod sign;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, satisfy};
use nom::combinator::{not, opt};
use nom::sequence::{preceded, terminated};
use nom::{IResult, Input as _, Parser};
use nom_locate::LocatedSpan;

use crate::ast::{Expr, ExprKind};
use crate::diagnostic::{Mistake, Slip};
use crate::dialect::Description;
use crate::syntax::Syntax;
use crate::version::scan::{expected_version, word_end};
use comparator::comparator_or_hyphen;
use context::Context;
use sign::Sign;

pub(crate) const MAX_LEN: usize = 1 << 20;

type Input<'a> = LocatedSpan<&'a str, &'a Context<'a>>;
/// An `Error` tries the next rule and a `Failure` gives up. Mistakes go to the context instead.
type Parsed<'a, T> = IResult<Input<'a>, T, ()>;

/// Why a text is not a constraint.
pub(crate) struct Refused {
    /// In the order of the text.
    pub slips: Vec<Slip>,
    /// The tree as recovered, unless the parser gave up.
    pub tree: Option<Expr>,
}

#[inline(always)]
pub(crate) fn parse(text: &str, description: &'static Description) -> Result<Expr, Box<Refused>> {
    let context = Context::new(text, description);
    match constraint(Input::new_extra(text, &context)) {
        Ok((_, tree)) if context.is_clean() => Ok(tree),
        recovered => Err(context.refusal(recovered.ok().map(|(_, tree)| tree))),
    }
}

/// Like [`parse`] for a text that was refused, but it sees through characters that only look right.
pub(crate) fn diagnose(text: &str, description: &'static Description) -> Result<Expr, Box<Refused>> {
    lookalike::through_lookalikes(text, description.constraints, |text| parse(text, description))
}

/// `constraint = *space any *space`
#[inline(always)]
fn constraint(input: Input<'_>) -> Parsed<'_, Expr> {
    input.extra.check_length()?;
    let (rest, tree) = preceded(spaces, any).parse(input)?;
    if tree.is_empty() && !input.extra.has(Syntax::EMPTY) {
        input.extra.report(Slip::new(Mistake::Empty, 0..input.len()));
    }
    Ok((rest, tree))
}

/// `any = all *( or all )`
#[inline(always)]
fn any(input: Input<'_>) -> Parsed<'_, Expr> {
    list(input, all, sign::or, ExprKind::Or)
}

/// `all = term *( and term )`
#[inline(always)]
fn all(input: Input<'_>) -> Parsed<'_, Expr> {
    list(input, term, sign::and, ExprKind::And)
}

/// `term = comparator / hyphen / negation / group / stable / ref`
#[inline(always)]
fn term(input: Input<'_>) -> Parsed<'_, Expr> {
    alt((comparator_or_hyphen, rare_term)).parse(input)
}

#[inline(never)]
fn rare_term(input: Input<'_>) -> Parsed<'_, Expr> {
    alt((negation, group, stable, reference, nothing, junk)).parse(input)
}

/// `negation = "!" *space term`
fn negation(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, _) = (char('!'), spaces).parse(input)?;
    let (context, start) = (input.extra, input.location_offset());
    let (rest, inner) = context.nested(start, context.negations(), || term(rest))?;
    context.expect_something(&inner);
    context.require(Syntax::NOT, "has no `!`", start..start + 1, Slip::respell);
    let span = start..inner.span().end;
    Ok((rest, Expr::new(ExprKind::Not(inner.into()), span)))
}

/// `group = "(" *space any *space ")"`
fn group(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, _) = (char('('), spaces).parse(input)?;
    let (context, start) = (input.extra, input.location_offset());
    let (rest, inner) = context.nested(start, context.groups(), || any(rest))?;
    let (rest, closed) = opt((spaces, char(')'))).parse(rest)?;
    let end = rest.location_offset();
    context.expect_something(&inner);
    if closed.is_none() {
        context.report(Slip::new(Mistake::Unclosed, start..start + 1).edit(end..end, ")").guessed());
    }
    context.require(Syntax::GROUPS, "has no parentheses", start..start + 1, Slip::respell);
    Ok((rest, Expr::new(ExprKind::Group(inner.into()), start..end)))
}

/// `stable = %s"stable"`
fn stable(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, _) = terminated(tag("stable"), not(satisfy(is_ref_char))).parse(input)?;
    let span = input.location_offset()..rest.location_offset();
    input.extra.require(Syntax::STABLE, "has no `stable`", span.clone(), |slip| slip.respell().guessed());
    Ok((rest, Expr::new(ExprKind::Stable, span)))
}

/// `ref = "@" 1*ref-char`
fn reference(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, name) = preceded(char('@'), take_while(is_ref_char)).parse(input)?;
    let (context, span) = (input.extra, input.location_offset()..rest.location_offset());
    context.require(Syntax::REFS, "has no refs", span.clone(), |slip| slip);
    if name.is_empty() {
        context.report(Slip::new(Mistake::ExpectedRef, span.clone()));
    } else if context.negations().get() > 0 {
        context.report(Slip::new(Mistake::NegatedRef, span.clone()));
    }
    Ok((rest, Expr::new(ExprKind::Ref(name.into_fragment().into()), span)))
}

pub(crate) fn is_ref_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || "._-/+".contains(c)
}

/// No term, where a sign or an end follows. Whoever asked for a term judges that.
fn nothing(input: Input<'_>) -> Parsed<'_, Expr> {
    if !sign::ends_term(&input) {
        return Err(nom::Err::Error(()));
    }
    Ok((input, Expr::new(ExprKind::Empty, input.location_offset()..input.location_offset())))
}

/// A word that starts no term.
fn junk(input: Input<'_>) -> Parsed<'_, Expr> {
    let start = input.location_offset();
    input.extra.report(expected_version(&input).relocated(|at| start + at));
    skip(input, word_end(&input, 0))
}

/// Recovers from a mistake by passing `len` bytes. The node only holds their place.
fn skip(input: Input<'_>, len: usize) -> Parsed<'_, Expr> {
    let start = input.location_offset();
    Ok((input.take_from(len), Expr::new(ExprKind::Stable, start..start + len)))
}

#[inline(always)]
fn spaces(input: Input<'_>) -> Parsed<'_, ()> {
    let len = input.extra.spaces(&input);
    Ok((if len == 0 { input } else { input.take_from(len) }, ()))
}

/// Items with signs between them. One item alone is no list.
#[inline(always)]
fn list<'a>(
    input: Input<'a>,
    item: impl Fn(Input<'a>) -> Parsed<'a, Expr>,
    sign: impl Fn(Input<'a>) -> Parsed<'a, Sign>,
    kind: fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a, Expr> {
    let (rest, first) = item(input)?;
    if rest.is_empty() { Ok((rest, first)) } else { more(rest, first, item, sign, kind) }
}

#[inline(never)]
fn more<'a>(
    input: Input<'a>,
    first: Expr,
    item: impl Fn(Input<'a>) -> Parsed<'a, Expr>,
    sign: impl Fn(Input<'a>) -> Parsed<'a, Sign>,
    kind: fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a, Expr> {
    let mut next = sign(input);
    if next.is_err() {
        return Ok((input, first));
    }
    let (context, mut rest, mut span) = (input.extra, input, first.span());
    let mut items = Vec::with_capacity(4);
    items.push(first);
    while let Ok((after, joint)) = next {
        context.check_patience()?;
        let (after, mut right) = item(after)?;
        joint.judge(context, &items, &right);
        right.conjunction = joint.conjunction;
        // An empty alternative may mean something, but an empty clause is only a trailing comma.
        if !right.is_empty() || joint.conjunction.is_none() {
            span.end = right.span().end;
            items.push(right);
        }
        (rest, next) = (after, sign(after));
    }
    Ok((rest, if items.len() == 1 { items.swap_remove(0) } else { Expr::new(kind(items), span) }))
}
