//! The rules of `grammar/native.abnf` that make nodes.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, satisfy};
use nom::combinator::{not, opt};
use nom::sequence::{delimited, preceded, terminated};
use nom::{Input as _, Parser};

use super::ast::{Comparator, Expr, ExprKind, Pattern};
use super::operator::{bang_is_operator, operator};
use super::sign::{Sign, and, ends_term, or};
use super::token::{ahead, spaces, spanned};
use super::{Input, Parsed, Syntax, check};
use crate::diagnostic::{Problem, word_end};
use crate::version::Literal;

/// `constraint = *space any *space`
#[inline]
pub(super) fn constraint(input: Input<'_>) -> Parsed<'_, Expr> {
    let (input, _) = spaces(input)?;
    check::not_blank(input);
    any(input)
}

/// `any = all *( or all )`
#[inline]
fn any(input: Input<'_>) -> Parsed<'_, Expr> {
    list(input, all, or, ExprKind::Or)
}

/// `all = term *( and term )`
#[inline]
fn all(input: Input<'_>) -> Parsed<'_, Expr> {
    list(input, term, and, ExprKind::And)
}

/// `term = comparator / hyphen / negation / group / stable / ref`
#[inline]
fn term(input: Input<'_>) -> Parsed<'_, Expr> {
    if starts_comparator(input) { comparator_or_hyphen(input) } else { other_term(input) }
}

fn other_term(input: Input<'_>) -> Parsed<'_, Expr> {
    alt((negation, group, stable, reference, nothing, junk)).parse(input)
}

#[inline]
fn starts_comparator(input: Input<'_>) -> bool {
    match input.as_bytes() {
        [b'0'..=b'9' | b'v' | b'V' | b'x' | b'X' | b'*' | b'<' | b'>' | b'=' | b'^' | b'~', ..] => true,
        [b'!', ..] => bang_is_operator(input),
        [b'(', ..] => false,
        _ => input.extra.has(Syntax::WORDS) && !ends_term(input),
    }
}

/// Both start alike, and the `-` after the first pattern tells them apart.
#[inline]
fn comparator_or_hyphen(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, first) = comparator(input)?;
    let gap = input.extra.grammar.syntax.leading_spaces(&rest);
    if rest[gap..].starts_with('-') && !first.is_unreadable() {
        return hyphen(rest, first);
    }
    check::lone_comparator(input.extra, &first);
    Ok((rest, first))
}

/// `hyphen = pattern 1*space "-" 1*space pattern`, after its `first` end.
///
/// Both ends are read as comparators, so that an operator there can be named as the mistake.
fn hyphen(input: Input<'_>, first: Expr) -> Parsed<'_, Expr> {
    let (rest, ((dash, _), second)) = (delimited(spaces, spanned(char('-')), spaces), comparator).parse(input)?;
    Ok((rest, check::hyphen(input.extra, first, dash, second)))
}

/// `comparator = [ operator *space ] pattern`
#[inline]
fn comparator(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, operator) = operator(input)?;
    let (rest, pattern) = pattern(rest)?;
    let span = input.location_offset()..rest.location_offset();
    let Some(pattern) = pattern else { return Ok((rest, Expr::unreadable(span))) };
    let comparator = Comparator::new(operator, pattern, input.extra.has(Syntax::USUAL_SPACE));
    Ok((rest, Expr::new(ExprKind::Comparator(comparator), span)))
}

/// `pattern = version / [ %s"v" ] wildcards`, which the dialect scans. A word that is none is passed over.
#[inline]
pub(super) fn pattern(input: Input<'_>) -> Parsed<'_, Option<Pattern>> {
    let grammar = input.extra.grammar;
    let literal = (grammar.operand)(&input, grammar).map_or_else(|flawed| check::flawed_pattern(input, *flawed), Some);
    let len = literal.as_ref().map_or_else(|| check::flawed_len(input), Literal::len);
    Ok((input.take_from(len), literal.map(|literal| Pattern::new(literal, input.location_offset()))))
}

/// `negation = "!" *space term`
fn negation(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, _) = (char('!'), spaces).parse(input)?;
    let (rest, inner) = input.extra.negated(input.location_offset(), || term(rest))?;
    let span = input.location_offset()..rest.location_offset();
    check::negation(input.extra, &span, &inner);
    Ok((rest, Expr::new(ExprKind::Not(inner.into()), span)))
}

/// `group = "(" *space any *space ")"`
fn group(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, _) = (char('('), spaces).parse(input)?;
    let (rest, inner) = input.extra.grouped(input.location_offset(), || any(rest))?;
    let (rest, closed) = opt((spaces, char(')'))).parse(rest)?;
    let span = input.location_offset()..rest.location_offset();
    check::group(input.extra, &span, &inner, closed.is_some());
    Ok((rest, Expr::new(ExprKind::Group(inner.into()), span)))
}

/// `stable = %s"stable"`
fn stable(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, (span, _)) = spanned(terminated(tag("stable"), not(satisfy(is_ref_char)))).parse(input)?;
    check::stable(input.extra, &span);
    Ok((rest, Expr::new(ExprKind::Stable, span)))
}

/// `ref = "@" 1*ref-char`
fn reference(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, (span, name)) = spanned(preceded(char('@'), take_while(is_ref_char))).parse(input)?;
    check::reference(input.extra, &span, &name);
    Ok((rest, Expr::new(ExprKind::Ref(name.into_fragment().into()), span)))
}

/// `ref-char = letter / digit / "." / "_" / "-" / "/" / "+"`
pub(crate) fn is_ref_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || "._-/+".contains(c)
}

/// No term, where a sign or an end follows. Whoever asked for a term judges that.
fn nothing(input: Input<'_>) -> Parsed<'_, Expr> {
    spanned(ahead(ends_term)).map(|(span, ())| Expr::new(ExprKind::Empty, span)).parse(input)
}

/// A word that starts no term.
fn junk(input: Input<'_>) -> Parsed<'_, Expr> {
    let (start, len) = (input.location_offset(), word_end(&input, 0));
    input.extra.report(Problem::expected_version(&input).relocated(|at| start + at));
    Ok((input.take_from(len), Expr::unreadable(start..start + len)))
}

/// `item *( sign item )`. One item alone is no list.
#[inline]
fn list<'a>(
    input: Input<'a>,
    item: impl Fn(Input<'a>) -> Parsed<'a, Expr>,
    sign: impl Fn(Input<'a>) -> Parsed<'a, Sign>,
    kind: impl Fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a, Expr> {
    let (rest, first) = item(input)?;
    let (rest, node) = if rest.is_empty() { (rest, first) } else { more_items(rest, first, item, sign, kind)? };
    Ok((rest, node))
}

/// `*( sign item )`, after the `first`.
#[inline(never)] // Most texts have one item, and keeping this out of their way saves a tenth of a parse.
fn more_items<'a>(
    mut input: Input<'a>,
    first: Expr,
    item: impl Fn(Input<'a>) -> Parsed<'a, Expr>,
    sign: impl Fn(Input<'a>) -> Parsed<'a, Sign>,
    kind: impl Fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a, Expr> {
    let mut others = Vec::new();
    while let Ok((rest, sign)) = sign(input) {
        input.extra.check_patience()?;
        let (rest, next) = item(rest)?;
        check::sign(input.extra, &sign, others.is_empty().then_some(&first), &next);
        // An empty alternative may mean something, but an empty clause is only a trailing comma.
        if sign.conjunction.is_none() || !next.is_empty() {
            others.push(next.joined_by(sign.conjunction));
        }
        input = rest;
    }
    let Some(last) = others.last() else { return Ok((input, first)) };
    let span = first.span().start..last.span().end;
    others.insert(0, first);
    Ok((input, Expr::new(kind(others), span)))
}
