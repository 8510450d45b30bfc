//! Operators, with the ways in which they are mistyped.

use std::ops::Range;

use nom::bytes::complete::take_while;
use nom::{Input as _, Parser};

use super::ast::Operator;
use super::token::spanned;
use super::{Context, Input, Parsed, Syntax};
use crate::diagnostic::{Mistake, Problem, quoted};

/// `[ operator *space ]`, in the spelling of any dialect.
#[inline]
pub(super) fn operator(input: Input<'_>) -> Parsed<'_, Option<Operator>> {
    let len = input.bytes().take_while(|&byte| is_operator_char(byte.into())).count();
    if len == 0 {
        return Ok((input, None));
    }
    let (context, start) = (input.extra, input.location_offset());
    let gap = context.grammar.syntax.leading_spaces(&input[len..]);
    match Operator::spelled(&input[..len]).filter(|_| gap == 0 || !runs_on(context, &input[len + gap..])) {
        Some(operator) => {
            check(context, operator, start..start + len, gap);
            Ok((input.take_from(len + gap), Some(operator)))
        }
        None => unknown_operator(input),
    }
}

fn is_operator_char(c: char) -> bool {
    matches!(c, '<' | '>' | '=' | '!' | '^' | '~')
}

/// Whether the text after an operator and a space is more of that operator.
fn runs_on(context: &Context<'_>, rest: &str) -> bool {
    rest.starts_with(is_operator_char) && !(context.has(Syntax::SIGNED_VERSIONS) && rest.starts_with(['~', '^']))
}

/// Whether the `!` that stands here starts an operator, and not a negation.
pub(super) fn bang_is_operator(input: Input<'_>) -> bool {
    match input.as_bytes() {
        // `!==1` is the negation of `==1`.
        [b'!', b'=', b'=', ..] => !input.extra.has(Syntax::NOT),
        [b'!', b'=', ..] => true,
        [b'!', b'(', ..] => false,
        _ => input.extra.has(Syntax::BANG),
    }
}

/// The piece of syntax that an operator is.
#[inline]
fn piece(operator: Operator) -> Syntax {
    match operator {
        Operator::Equal => Syntax::EQUAL,
        Operator::LessEqual | Operator::GreaterEqual => Syntax::INCLUSIVE,
        Operator::Less | Operator::Greater => Syntax::STRICT,
        Operator::NotEqual => Syntax::NOT_EQUAL,
        Operator::Bang => Syntax::BANG,
        Operator::DoubleEqual => Syntax::DOUBLE_EQUAL,
        Operator::EqualGreater | Operator::EqualLess => Syntax::REVERSED,
        Operator::Caret => Syntax::CARET,
        Operator::Tilde => Syntax::TILDE,
        Operator::TildeGreater => Syntax::TILDE_GREATER,
        Operator::TildeEqual => Syntax::TILDE_EQUAL,
        Operator::TripleEqual => Syntax::TRIPLE_EQUAL,
        Operator::DoubleLess | Operator::DoubleGreater => Syntax::DOUBLED,
        Operator::LessGreater => Syntax::LESS_GREATER,
    }
}

/// The problem of an operator that the dialect lacks.
#[cold]
fn foreign(context: &Context<'_>, operator: Operator, span: Range<usize>) -> Problem {
    let signs = operator.as_str();
    let lacks = |rule| context.foreign(piece(operator), rule, span.clone());
    // An operator of a single dialect is likelier a slip of the keyboard.
    let unknown = || {
        Problem::new(
            Mistake::UnknownOperator(signs.to_owned(), context.grammar.valid_in(piece(operator))),
            span.clone(),
        )
    };
    match operator {
        Operator::Caret => lacks("has no `^`").respell().guessed(),
        Operator::Tilde => lacks("has no `~`").respell().guessed(),
        Operator::TildeEqual => unknown().respell().guessed(),
        // In Ruby and Terraform `~>1.2` is pip's `~=1.2`, and npm's `^1.2`.
        Operator::TildeGreater if context.has(Syntax::TILDE_EQUAL) => lacks("has no `~>`").replace("~="),
        Operator::TildeGreater if !context.has(Syntax::TILDE) => lacks("has no `~>`").replace("~=").guessed(),
        Operator::TildeGreater => lacks("has no `~>`").replace("~").guessed(),
        _ if context.has(Syntax::BRACKETS) => lacks("writes bounds with brackets, not with operators").respell(),
        Operator::Equal => lacks("writes `=` as `==`").replace("=="),
        Operator::DoubleEqual => lacks("has no `==`").replace("="),
        Operator::EqualGreater => lacks("has no `=>`").replace(">="),
        Operator::EqualLess => lacks("has no `=<`").replace("<="),
        Operator::NotEqual | Operator::Bang => lacks("has no `!=`").respell(),
        Operator::Less | Operator::Greater | Operator::LessEqual | Operator::GreaterEqual => {
            lacks("has no `<` or `>`").respell()
        }
        Operator::TripleEqual => unknown().replace("="),
        Operator::LessGreater => unknown().replace("!="),
        Operator::DoubleLess | Operator::DoubleGreater => unknown().replace(&signs[..1]).guessed(),
    }
}

/// Reports an operator that the dialect lacks, and a `gap` after it that the dialect does not allow.
#[inline]
fn check(context: &Context<'_>, operator: Operator, span: Range<usize>, gap: usize) {
    let gap = span.end..span.end + gap;
    if !context.has(piece(operator)) {
        context.report(foreign(context, operator, span));
    }
    if !gap.is_empty() && operator == Operator::Bang {
        let mistake = Mistake::foreign(context.grammar.tool, "allows no space after `!`");
        context.report(Problem::new(mistake, gap).replace(""));
    } else if !gap.is_empty() {
        let rule = "allows no space after an operator";
        context.require(Syntax::SPACE_AFTER_OPERATOR, rule, gap, |problem| problem.replace(""));
    }
}

/// A run of operator characters, and spaces among them, that is no operator.
#[cold]
fn unknown_operator(input: Input<'_>) -> Parsed<'_, Option<Operator>> {
    let belongs = |c| is_operator_char(c) || input.extra.grammar.syntax.is_space(c);
    let (rest, (span, run)) = spanned(take_while(belongs)).parse(input)?;
    let run = run.trim_end();
    let problem =
        Problem::new(Mistake::UnknownOperator(quoted(run), String::new()), span.start..span.start + run.len());
    let joined: String = run.split_whitespace().collect();
    let part = ["=>", "=<", ">=", "<=", ">", "<", "^", "~"].into_iter().find(|known| joined.contains(known));
    input.extra.report(match (joined.as_str(), part) {
        (">=" | "<=" | "!=" | "==" | "=>" | "=<" | "~>" | "~=", _) => problem.replace(&joined),
        ("===", _) => problem.replace("="),
        ("!==" | "<>", _) => problem.replace("!="),
        (_, Some(known)) if !joined.contains('!') => problem.replace(known).guessed(),
        _ => problem,
    });
    Ok((rest, Some(Operator::Equal)))
}
