//! Operators, with the ways in which they are mistyped.

use nom::Parser;
use nom::bytes::complete::{take_while, take_while1};

use super::ast::Operator;
use super::token::{spaces, spanned};
use super::{Input, Parsed, Syntax};
use crate::diagnostic::{Mistake, Problem, quoted};

/// `operator *space`, in the spelling of any dialect.
pub(super) fn operator(input: Input<'_>) -> Parsed<'_, Operator> {
    let (rest, (signs, gap)) = (take_while1(is_operator_char), spaces).parse(input)?;
    match Operator::spelled(&signs) {
        Some(operator) if !rest.starts_with(is_operator_char) => {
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

/// Reports an operator that the dialect lacks, and a `gap` after it that the dialect does not allow.
fn check(operator: Operator, signs: Input<'_>, gap: Input<'_>) {
    let context = signs.extra;
    let (piece, rule, remedy): (_, _, fn(Problem) -> Problem) = match operator {
        Operator::Equal | Operator::LessEqual | Operator::GreaterEqual => (Syntax::NONE, "", |problem| problem),
        Operator::Less | Operator::Greater => (Syntax::STRICT, "has no `<` or `>`", Problem::respell),
        Operator::NotEqual => (Syntax::NOT_EQUAL, "has no `!=`", Problem::respell),
        Operator::Bang => (Syntax::BANG, "has no `!=`", Problem::respell),
        Operator::DoubleEqual => (Syntax::DOUBLE_EQUAL, "has no `==`", |problem| problem.replace("=")),
        Operator::EqualGreater => (Syntax::REVERSED, "has no `=>`", |problem| problem.replace(">=")),
        Operator::EqualLess => (Syntax::REVERSED, "has no `=<`", |problem| problem.replace("<=")),
        Operator::Caret => (Syntax::CARET, "has no `^`", |problem| problem.respell().guessed()),
        Operator::Tilde => (Syntax::TILDE, "has no `~`", |problem| problem.respell().guessed()),
        // In Ruby and Terraform, `~>1.2` means `^1.2`.
        Operator::TildeGreater => (Syntax::TILDE_GREATER, "has no `~>`", |problem| problem.replace("~").guessed()),
    };
    let (start, end) = (signs.location_offset(), gap.location_offset());
    context.require(piece, rule, start..end, remedy);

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
    let problem = Problem::new(Mistake::UnknownOperator(quoted(run)), span.start..span.start + run.len());
    let joined: String = run.split_whitespace().collect();
    let part = ["=>", "=<", ">=", "<=", ">", "<", "^", "~"].into_iter().find(|known| joined.contains(known));
    input.extra.report(match (joined.as_str(), part) {
        (">=" | "<=" | "!=" | "==" | "=>" | "=<" | "~>", _) => problem.replace(&joined),
        ("===", _) => problem.replace("="),
        ("!==" | "<>", _) => problem.replace("!="),
        (_, Some(known)) if !joined.contains('!') => problem.replace(known).guessed(),
        _ => problem,
    });
    Ok((rest, Operator::Equal))
}
