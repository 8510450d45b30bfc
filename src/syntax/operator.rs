//! Operators, with the ways in which they are mistyped.

use nom::Parser;
use nom::bytes::complete::{take_while, take_while1};

use super::ast::Operator;
use super::token::{spaces, spanned};
use super::{Input, Parsed, Syntax};
use crate::diagnostic::{Mistake, Problem, quoted};

/// `operator *space`, in the spelling of any dialect.
pub(super) fn operator(input: Input<'_>) -> Parsed<'_, Operator> {
    let has_signed_versions = input.extra.has(Syntax::SIGNED_VERSIONS);
    let (rest, (signs, gap)) = (take_while1(is_operator_char), spaces).parse(input)?;
    let runs_on = rest.starts_with(is_operator_char) && !(has_signed_versions && rest.starts_with(['~', '^']));
    match Operator::spelled(&signs) {
        Some(operator) if !runs_on => {
            check(operator, signs, gap);
            Ok((rest, operator))
        }
        _ => unknown_operator(input),
    }
}

fn is_operator_char(c: char) -> bool {
    matches!(c, '<' | '>' | '=' | '!' | '^' | '~')
}

/// Whether an operator stands here, and not the `!` of a negation.
pub(super) fn starts_operator(input: Input<'_>) -> bool {
    match input.as_bytes() {
        // `!==1` is the negation of `==1`.
        [b'!', b'=', b'=', ..] => !input.extra.has(Syntax::NOT),
        [b'!', b'=', ..] => true,
        [b'!', b'(', ..] => false,
        [b'!', ..] => input.extra.has(Syntax::BANG),
        _ => input.starts_with(is_operator_char),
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
fn foreign(operator: Operator, signs: Input<'_>) -> Problem {
    let (context, span) = (signs.extra, signs.location_offset()..signs.location_offset() + signs.len());
    let lacks = |rule| context.foreign(piece(operator), rule, span.clone());
    // An operator of a single dialect is likelier a slip of the keyboard.
    let unknown = || {
        Problem::new(Mistake::UnknownOperator(quoted(&signs), context.grammar.valid_in(piece(operator))), span.clone())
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
fn check(operator: Operator, signs: Input<'_>, gap: Input<'_>) {
    let (context, end) = (signs.extra, gap.location_offset());
    if !context.has(piece(operator)) {
        context.report(foreign(operator, signs));
    }
    let gap = end..end + gap.len();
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
fn unknown_operator(input: Input<'_>) -> Parsed<'_, Operator> {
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
    Ok((rest, Operator::Equal))
}
