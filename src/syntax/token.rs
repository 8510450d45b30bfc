//! White space, and the two combinators that nom lacks.

use std::ops::Range;

use nom::{Input as _, Parser};

use super::{Input, Parsed};

/// `*space`
#[inline]
pub(super) fn spaces(input: Input<'_>) -> Parsed<'_, ()> {
    match input.extra.grammar.syntax.leading_spaces(&input) {
        0 => Ok((input, ())),
        len => Ok((input.take_from(len), ())),
    }
}

/// What `rule` returns, with the bytes that it read.
#[inline]
pub(super) fn spanned<'a, T>(
    mut rule: impl Parser<Input<'a>, Output = T, Error = ()>,
) -> impl FnMut(Input<'a>) -> Parsed<'a, (Range<usize>, T)> {
    move |input| {
        let (rest, output) = rule.parse(input)?;
        Ok((rest, (input.location_offset()..rest.location_offset(), output)))
    }
}

/// Reads nothing, where the input passes `test`.
#[inline]
pub(super) fn ahead<'a>(test: impl Fn(Input<'a>) -> bool) -> impl Fn(Input<'a>) -> Parsed<'a, ()> {
    move |input| if test(input) { Ok((input, ())) } else { Err(nom::Err::Error(())) }
}
