//! AND and OR, with the ways in which they are mistyped.

use std::ops::Range;

use nom::character::complete::char;
use nom::multi::many0_count;
use nom::sequence::preceded;
use nom::{Input as _, Parser};

use super::ast::Conjunction;
use super::token::{ahead, spaces};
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
#[inline]
pub(super) fn or(input: Input<'_>) -> Parsed<'_, Sign> {
    sign(input, |conjunction| conjunction.is_none())
}

/// `and = *space ( "&&" / "," ) *space / 1*space`
#[inline]
pub(super) fn and(input: Input<'_>) -> Parsed<'_, Sign> {
    sign(input, |conjunction| conjunction.is_some())
}

/// `*space sign *space`, if the sign `is_wanted`. Where none is written, the spaces are the sign.
#[inline]
fn sign(input: Input<'_>, is_wanted: impl Fn(Option<Conjunction>) -> bool) -> Parsed<'_, Sign> {
    let (mut rest, ()) = spaces(input)?;
    if rest.starts_with(')') {
        (rest, _) = many0_count(stray).parse(rest)?;
    }
    let (conjunction, len) = written(&rest).unwrap_or((Some(Conjunction::Space), 0));
    if rest.is_empty() || rest.starts_with(')') || !is_wanted(conjunction) {
        return Err(nom::Err::Error(()));
    }
    let start = rest.location_offset();
    let rest = rest.take_from(len + input.extra.grammar.syntax.leading_spaces(&rest[len..]));
    let padded = input.location_offset()..rest.location_offset();
    Ok((rest, Sign { conjunction, written: start..start + len, padded }))
}

/// The sign that `text` starts with, rightly spelled or not, and its length.
#[inline]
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

/// A `)` that closes nothing, with the spaces after it.
fn stray(input: Input<'_>) -> Parsed<'_, ()> {
    let is_stray = |_| !input.extra.is_grouped() && input.extra.check_patience().is_ok();
    let (rest, _) = preceded((char(')'), ahead(is_stray)), spaces).parse(input)?;
    check::stray(input.extra, input.location_offset());
    Ok((rest, ()))
}

/// Whether the input leaves no room for a term.
pub(super) fn ends_term(input: Input<'_>) -> bool {
    input.is_empty() || input.starts_with(')') || written(&input).is_some()
}
