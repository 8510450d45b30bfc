//! From text to a tree.
//!
//! The parser reads the union of all dialects' syntax, so that it can name what belongs to another.
//! `rules` follows `grammar/native.abnf`, and each rule returns its node. A mistake does not stop a
//! rule: `check` holds what was read against the dialect's [`Grammar`], and notes the problem.

pub mod ast;
mod check;
mod context;
mod lookalike;
mod operator;
mod pieces;
mod rules;
mod sign;
mod token;

use nom::IResult;
use nom_locate::LocatedSpan;

use crate::diagnostic::Problem;
use crate::version::Forms;
use ast::{Conjunction, Expr};
use context::Context;
pub(crate) use pieces::Syntax;
pub(crate) use rules::is_ref_char;

pub(crate) const MAX_LEN: usize = 1 << 20;

type Input<'a> = LocatedSpan<&'a str, &'a Context<'a>>;
/// An `Error` tries the next rule, and a `Failure` gives up. The reasons are in the context.
type Parsed<'a, T> = IResult<Input<'a>, T, ()>;

/// The part of the union that one dialect has.
#[derive(Clone, Copy)]
pub(crate) struct Grammar {
    /// The subject of a sentence about the dialect.
    pub tool: &'static str,
    pub syntax: Syntax,
    /// The forms of the versions in a constraint.
    pub patterns: Forms,
    /// How AND is usually written.
    pub and: Option<Conjunction>,
    /// The names of the dialects that have a piece of syntax.
    pub speakers: fn(Syntax) -> Vec<&'static str>,
}

/// Why a text is not a constraint.
pub(crate) struct Refused {
    /// In the order of the text.
    pub problems: Vec<Problem>,
    /// The tree as recovered, unless the parser gave up.
    pub tree: Option<Expr>,
}

#[inline]
pub(crate) fn parse(text: &str, grammar: &Grammar) -> Result<Expr, Box<Refused>> {
    let context = Context::new(text, grammar);
    match context.check_length().and_then(|()| rules::constraint(Input::new_extra(text, &context))) {
        Ok((_, tree)) if context.is_clean() => Ok(tree),
        parsed => Err(context.refusal(parsed.ok().map(|(_, tree)| tree))),
    }
}

/// Like [`parse`] for a text that was refused, but it sees through characters that only look right.
pub(crate) fn diagnose(text: &str, grammar: &Grammar) -> Result<Expr, Box<Refused>> {
    lookalike::through_lookalikes(text, grammar.syntax, |text| parse(text, grammar))
}
