//! From text to a tree.
//!
//! The parser reads the union of all dialects' syntax, so that it can name what belongs to another.
//! `rules` follows `grammar/native.abnf`, and each rule returns its node. A mistake does not stop a
//! rule: `check` holds what was read against the dialect's [`Grammar`], and notes the problem.
//! `brackets` and `vers` are two small grammars more, on the same tokens and with the same tree.

pub mod ast;
mod brackets;
mod check;
mod context;
mod lookalike;
mod notation;
pub(crate) mod operand;
mod operator;
mod pieces;
mod rules;
mod sign;
mod token;
pub(crate) mod vers;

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
    pub notation: Notation,
    pub syntax: Syntax,
    /// The forms of the versions in a constraint.
    pub patterns: Forms,
    /// Scans the operand with which a text starts.
    pub operand: fn(&str, &Self) -> operand::Scanned,
    /// The dialect's own objection to a comparator, a range or a list of ranges, given the whole text.
    pub vet: Option<fn(&Expr, &str) -> Option<Problem>>,
    /// How AND is usually written.
    pub and: Option<Conjunction>,
    /// The help for an empty text, where that is a mistake.
    pub instead_of_empty: &'static str,
    /// The names of the dialects that have a piece of syntax.
    pub speakers: fn(Syntax) -> Vec<&'static str>,
}

impl Grammar {
    /// The dialects that have a piece of syntax, in words.
    pub fn valid_in(&self, piece: Syntax) -> String {
        match &(self.speakers)(piece)[..] {
            [] => String::new(),
            [only] => (*only).to_owned(),
            [a, b, c, others @ ..] if others.len() > 4 => format!("{a}, {b}, {c} or similar"),
            [others @ .., last] => format!("{} or {last}", others.join(", ")),
        }
    }
}

/// Which grammar a dialect is a part of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    /// `>=1.0 <2.0`
    Operators,
    /// `[1.0,2.0)`
    Brackets,
    /// `vers:npm/>=1.0.0|<2.0.0`
    Vers,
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
    let input = Input::new_extra(text, &context);
    let tree = |(_, tree)| tree;
    let parsed = context.check_length().and_then(|()| match grammar.notation {
        Notation::Operators => rules::constraint(input).map(tree),
        Notation::Brackets => brackets::constraint(input).map(tree),
        Notation::Vers => vers::constraint(input).map(tree),
    });
    match parsed {
        Ok(tree) if context.is_clean() => Ok(tree),
        parsed => Err(context.refusal(parsed.ok())),
    }
}

/// Like [`parse`] for a text that was refused, but it sees through other notations, and through
/// characters that only look right.
pub(crate) fn diagnose(text: &str, grammar: &Grammar) -> Result<Expr, Box<Refused>> {
    if let Some(problem) = (text.len() <= MAX_LEN).then(|| notation::mistake(text, grammar)).flatten() {
        return parse(text, grammar).map_err(|_| Box::new(Refused { problems: vec![problem], tree: None }));
    }
    lookalike::through_lookalikes(text, grammar.syntax, |text| parse(text, grammar))
}
