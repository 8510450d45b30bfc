//! The parser's input, and the means to keep nom's steps over it cheap.
//!
//! Rules on the path of the recursion are inlined only in optimized builds. Unoptimized, their
//! merged frames would not fit 128 levels into a stack of 2 MB.

use nom::{Complete, Emit, IResult, Input as _, Mode, OutputM, OutputMode, PResult, Parser};
use nom_locate::LocatedSpan;

use super::Context;

pub(super) type Input<'a> = LocatedSpan<&'a str, &'a Context<'a>>;
/// An `Error` tries the next rule and a `Failure` gives up. Mistakes go to the context instead, and
/// so does the node that a rule has read.
pub(super) type Parsed<'a, T = ()> = IResult<Input<'a>, T, ()>;

/// The input after `len` bytes. Nothing follows the end, so the lines up to it need no counting.
#[inline(always)]
pub(super) fn advance(input: Input<'_>, len: usize) -> Input<'_> {
    if len == input.len() { Input::new_extra("", input.extra) } else { input.take_from(len) }
}

/// Where `input` starts, which [`advance`] may have left at the end without saying where that is.
#[inline(always)]
pub(super) fn offset(input: Input<'_>) -> usize {
    if input.is_empty() { input.extra.text.len() } else { input.location_offset() }
}

/// Runs a rule in a function of its own. Only a length comes back, so that the caller's input can
/// stay in registers.
#[inline(always)]
pub(super) fn outlined<'a>(input: Input<'a>, rule: impl FnOnce(Input<'a>) -> Parsed<'a>) -> Parsed<'a> {
    #[inline(never)]
    fn left_by<'a>(input: Input<'a>, rule: impl FnOnce(Input<'a>) -> Parsed<'a>) -> Option<usize> {
        Some(rule(input).ok()?.0.len())
    }
    let left = left_by(input, rule).ok_or(nom::Err::Failure(()))?;
    Ok((advance(input, input.len() - left), ()))
}

/// A rule that is compiled into its caller. nom's own wrapper for a function never is, and passing
/// the input through it costs more than reading a comparator.
pub(super) struct Inlined<F>(pub F);

impl<'a, T, F: Fn(Input<'a>) -> Parsed<'a, T>> Parser<Input<'a>> for Inlined<F> {
    type Output = T;
    type Error = ();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn process<OM: OutputMode>(&mut self, input: Input<'a>) -> PResult<OM, Input<'a>, T, ()> {
        match self.0(input) {
            Ok((rest, output)) => Ok((rest, OM::Output::bind(|| output))),
            Err(nom::Err::Error(())) => Err(nom::Err::Error(OM::Error::bind(|| ()))),
            Err(_) => Err(nom::Err::Failure(())),
        }
    }
}

/// The function `rule` as an [`Inlined`] parser.
macro_rules! inlined {
    ($rule:path) => {
        step::Inlined(
            #[inline(always)]
            |input| $rule(input),
        )
    };
}
pub(super) use inlined;

/// nom's `parse`, but always compiled into its caller.
pub(super) trait Run<'a>: Parser<Input<'a>, Error = ()> {
    #[inline(always)]
    fn run(&mut self, input: Input<'a>) -> Parsed<'a, Self::Output> {
        self.process::<OutputM<Emit, Emit, Complete>>(input)
    }
}

impl<'a, P: Parser<Input<'a>, Error = ()>> Run<'a> for P {}
