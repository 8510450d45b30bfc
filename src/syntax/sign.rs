//! AND and OR, with the ways in which they are mistyped.

use std::ops::Range;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_a, tag_no_case};
use nom::character::complete::{char, one_of, satisfy};
use nom::combinator::{not, recognize, value};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};

use super::ast::Conjunction;
use super::token::{ahead, spaces, spanned};
use super::{Input, Parsed, check};

/// What stands between two terms.
pub(super) struct Sign {
    /// `None` for OR.
    pub conjunction: Option<Conjunction>,
    pub written: Range<usize>,
    /// With the spaces around it.
    pub padded: Range<usize>,
}

/// `or = *space "||" *space`
pub(super) fn or(input: Input<'_>) -> Parsed<'_, Sign> {
    padded(input, value(None, or_sign))
}

/// `and = *space ( "&&" / "," ) *space / 1*space`
pub(super) fn and(input: Input<'_>) -> Parsed<'_, Sign> {
    let space = value(Conjunction::Space, ahead(|rest| !ends_term(rest)));
    padded(input, alt((and_sign, space)).map(Some))
}

/// `||`, or what is written for it.
fn or_sign(input: Input<'_>) -> Parsed<'_, Input<'_>> {
    alt((is_a("|"), word("or"))).parse(input)
}

/// `,` or `&&`, or what is written for them.
fn and_sign(input: Input<'_>) -> Parsed<'_, Conjunction> {
    let comma = value(Conjunction::Comma, one_of(",;"));
    let ampersands = value(Conjunction::Ampersands, alt((is_a("&"), word("and"))));
    alt((comma, ampersands)).parse(input)
}

fn word<'a>(word: &'static str) -> impl Parser<Input<'a>, Output = Input<'a>, Error = ()> {
    terminated(tag_no_case(word), not(satisfy(|c| c.is_ascii_alphabetic())))
}

/// `*space sign *space`
fn padded<'a>(
    input: Input<'a>,
    sign: impl Parser<Input<'a>, Output = Option<Conjunction>, Error = ()>,
) -> Parsed<'a, Sign> {
    let before = (ahead(|rest| !rest.is_empty()), spaces, many0_count(stray));
    let (rest, (padded, (written, conjunction))) = spanned(delimited(before, spanned(sign), spaces)).parse(input)?;
    Ok((rest, Sign { conjunction, written, padded }))
}

/// A `)` that closes nothing, with the spaces after it.
fn stray(input: Input<'_>) -> Parsed<'_, ()> {
    let is_stray = |_| !input.extra.is_grouped() && input.extra.check_patience().is_ok();
    let (rest, _) = preceded((char(')'), ahead(is_stray)), spaces).parse(input)?;
    check::stray(input.extra, input.location_offset());
    Ok((rest, ()))
}

/// Whether the input leaves no room for a term.
pub(super) fn ends_term(input: Input<'_>) -> bool {
    input.is_empty() || input.starts_with(')') || alt((or_sign, recognize(and_sign))).parse(input).is_ok()
}
