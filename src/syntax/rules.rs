//! The rules of `grammar/native.abnf` that make nodes.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, satisfy};
use nom::combinator::{not, opt};
use nom::sequence::{preceded, terminated};
use nom::{Input as _, Parser};

use super::ast::{Comparator, Expr, ExprKind, Pattern};
use super::operator::{operator, starts_operator};
use super::sign::{Sign, and, ends_term, or};
use super::token::{ahead, spaces, spanned};
use super::{Input, Parsed, Syntax, check};
use crate::diagnostic::{Problem, word_end};

/// `constraint = *space any *space`
pub(super) fn constraint(input: Input<'_>) -> Parsed<'_, Expr> {
    let (input, _) = spaces(input)?;
    check::not_blank(input);
    any(input)
}

/// `any = all *( or all )`
fn any(input: Input<'_>) -> Parsed<'_, Expr> {
    list(input, all, or, ExprKind::Or)
}

/// `all = term *( and term )`
fn all(input: Input<'_>) -> Parsed<'_, Expr> {
    list(input, term, and, ExprKind::And)
}

/// `term = comparator / hyphen / negation / group / stable / ref`
fn term(input: Input<'_>) -> Parsed<'_, Expr> {
    alt((comparator_or_hyphen, negation, group, stable, reference, nothing, junk)).parse(input)
}

/// `hyphen = pattern 1*space "-" 1*space pattern`
///
/// Both ends are read as comparators, so that an operator there can be named as the mistake.
fn comparator_or_hyphen(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, first) = preceded(ahead(starts_comparator), comparator).parse(input)?;
    if first.is_unreadable() {
        return Ok((rest, first));
    }
    match opt((preceded(spaces, spanned(char('-'))), spaces, comparator)).parse(rest)? {
        (rest, Some(((dash, _), gap, second))) => Ok((rest, check::hyphen(input.extra, first, dash, &gap, second))),
        (rest, None) => {
            check::lone_comparator(input.extra, &first);
            Ok((rest, first))
        }
    }
}

fn starts_comparator(input: Input<'_>) -> bool {
    matches!(input.as_bytes(), [b'0'..=b'9' | b'v' | b'V' | b'x' | b'X' | b'*', ..])
        || starts_operator(input)
        || (input.extra.has(Syntax::WORDS) && !ends_term(input) && !input.starts_with(['(', '!']))
}

/// `comparator = [ operator *space ] pattern`
fn comparator(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, (span, (operator, pattern))) = spanned((opt(operator), pattern)).parse(input)?;
    let is_spaced = input.extra.has(Syntax::USUAL_SPACE);
    let node = match pattern {
        Some(pattern) => Expr::new(ExprKind::Comparator(Comparator::new(operator, pattern, is_spaced)), span),
        None => Expr::unreadable(span),
    };
    Ok((rest, node))
}

/// `pattern = version / [ %s"v" ] wildcards`, which the scheme scans. A word that is none is passed over.
pub(super) fn pattern(input: Input<'_>) -> Parsed<'_, Option<Pattern>> {
    let (grammar, start) = (input.extra.grammar, input.location_offset());
    let literal = match (grammar.operand)(&input, grammar) {
        Ok(literal) => Some(literal),
        Err(flawed) => check::flawed_pattern(input, *flawed),
    };
    let len = match &literal {
        Some(literal) => literal.len(),
        None if ends_term(input) => 0,
        None => check::flawed_len(input),
    };
    Ok((input.take_from(len), literal.map(|literal| Pattern::new(literal, start))))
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
fn list<'a>(
    input: Input<'a>,
    item: impl Fn(Input<'a>) -> Parsed<'a, Expr>,
    sign: impl Fn(Input<'a>) -> Parsed<'a, Sign>,
    kind: impl Fn(Vec<Expr>) -> ExprKind,
) -> Parsed<'a, Expr> {
    let (mut rest, first) = item(input)?;
    let mut others = Vec::new();
    while let (after, Some(sign)) = opt(&sign).parse(rest)? {
        input.extra.check_patience()?;
        let next;
        (rest, next) = item(after)?;
        check::sign(input.extra, &sign, others.is_empty().then_some(&first), &next);
        // An empty alternative may mean something, but an empty clause is only a trailing comma.
        if sign.conjunction.is_none() || !next.is_empty() {
            others.push(next.joined_by(sign.conjunction));
        }
    }
    let Some(last) = others.last() else { return Ok((rest, first)) };
    let span = first.span().start..last.span().end;
    others.insert(0, first);
    Ok((rest, Expr::new(kind(others), span)))
}
