//! A comparator or a hyphen range, as one step of the parser.

use std::ops::Range;

use super::step::{Input, Parsed, advance};
use super::{Context, sign};
use crate::diagnostic::quoted;
use crate::diagnostic::{Mistake, Problem};
use crate::pieces::Syntax;
use crate::syntax::ast::{Comparator, Expr, ExprKind, Operator, Pattern};
use crate::version::scan::{self, word_end};
use crate::version::{Literal, foreign};

/// ```abnf
/// comparator = [ operator *space ] pattern
/// hyphen     = pattern 1*space "-" 1*space pattern
/// ```
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn comparator_or_hyphen(input: Input<'_>) -> Parsed<'_> {
    let (context, start) = (input.extra, input.location_offset());
    if !starts_comparator(context, input.as_bytes()) {
        return Err(nom::Err::Error(()));
    }
    let end = match comparator(context, start) {
        Ok((operator, end)) => {
            let dash = context.past_spaces(end);
            if context.text.as_bytes().get(dash) == Some(&b'-') {
                hyphen(context, dash)
            } else {
                let needs = if operator.is_none() { Syntax::BARE } else { Syntax::NONE };
                context.require(needs, "needs an operator before a version", start..end, |problem| {
                    problem.edit(start..start, "=")
                });
                end
            }
        }
        Err(end) => end,
    };
    Ok((advance(input, end - start), ()))
}

/// A table, so that one test that nearly always passes tells them all.
static STARTS_COMPARATOR: [bool; 256] = {
    let (mut table, mut rest) = ([false; 256], b"0123456789^~<>=vVxX*".as_slice());
    while let [first, others @ ..] = rest {
        (table[*first as usize], rest) = (true, others);
    }
    table
};

#[inline(always)]
fn starts_comparator(context: &Context<'_>, text: &[u8]) -> bool {
    match text {
        [first, ..] if STARTS_COMPARATOR[usize::from(*first)] => true,
        // `!==1` is the negation of `==1`.
        [b'!', b'=', b'=', ..] => !context.has(Syntax::NOT),
        [b'!', b'=', ..] => true,
        [b'!', b'(', ..] => false,
        [b'!', ..] => context.has(Syntax::BANG),
        _ => false,
    }
}

/// Joins the comparator just read with the one after `dash`, and returns where that ends.
#[inline(never)]
fn hyphen(context: &Context<'_>, dash: usize) -> usize {
    let (lower, second) = (context.take(), context.past_spaces(dash + 1));
    if second == dash + 1 {
        context.report(Problem::new(Mistake::HyphenSpacing, dash..second).replace("- ").guessed());
    }
    let end = match comparator(context, second) {
        Ok((_, end)) => end,
        Err(end) => return end,
    };
    let span = lower.span().start..end;
    let ends = [lower, context.take()].into_iter().filter_map(|node| {
        let operator = node.span().start..node.patterns().first()?.span().start;
        if !operator.is_empty() {
            context.report(Problem::new(Mistake::HyphenOperand, operator).replace("").guessed());
        }
        node.patterns().first().cloned()
    });
    if let Ok(ends) = ends.collect::<Vec<_>>().try_into() {
        context.put(Expr::new(ExprKind::Hyphen(ends), span));
    }
    context.require(Syntax::HYPHEN, "has no hyphen ranges", dash..dash + 1, Problem::respell);
    end
}

/// Reads the comparator at `start`. Returns its operator and its end, or where to go on after a
/// mistake that leaves no comparator.
#[inline(always)]
fn comparator(context: &Context<'_>, start: usize) -> Result<(Option<Operator>, usize), usize> {
    let (operator, at) = operator(context, start);
    let (text, syntax) = (&context.text[at..], context.description.constraints);
    let scan = scan::scan(text, syntax).map_err(|problem| recover(context, at, problem))?;
    let end = at + scan.len();
    if !matches!(context.text.as_bytes().get(end), None | Some(b' ' | b',' | b'|')) && !may_follow(context, end) {
        return Err(recover(context, at, scan::unexpected(text, scan.len()).into()));
    }
    if !syntax.has(scan.uses) {
        judge_literal(context, at, &scan.literal(text), scan.uses);
    }
    context.put_with(
        #[inline(always)]
        || {
            let pattern = Pattern { literal: scan.literal(text), start: at as u32 };
            Expr::new(ExprKind::Comparator(Comparator { operator, pattern }), start..end)
        },
    );
    if syntax.has(Syntax::LEVELS)
        && let ExprKind::Comparator(comparator) = &mut context.node().kind
    {
        scan::read_level(&mut comparator.pattern.literal);
    }
    Ok((operator, end))
}

fn may_follow(context: &Context<'_>, at: usize) -> bool {
    context.text[at..].starts_with(|c| context.description.constraints.is_space(c) || "&;()<>=!^~".contains(c))
}

#[cold]
fn judge_literal(context: &Context<'_>, at: usize, literal: &Literal, uses: Syntax) {
    let alone = literal.len() == 1 && context.has(Syntax::WILDCARD_ALONE) && context.text.trim_matches(' ').len() == 1;
    if !alone {
        let problem = foreign(literal, uses, context.description.constraints, context.description.tool);
        context.report(problem.relocated(|offset| at + offset));
    }
}

/// Reports a problem in the pattern at `at`, and returns where the pattern ends.
#[cold]
#[expect(clippy::boxed_local, reason = "unboxing it would swell the caller")]
fn recover(context: &Context<'_>, at: usize, problem: Box<Problem>) -> usize {
    let (text, problem) = (&context.text[at..], *problem);
    // The node only holds the comparator's place.
    context.put(Expr::new(ExprKind::Stable, at..at));
    if sign::ends_term(text) {
        context.report(scan::expected_version("").relocated(|_| at));
        return at;
    }
    let problem = match problem.mistake {
        Mistake::EmptyIdentifier if text[problem.span.start..].starts_with("- ") => {
            Problem::new(Mistake::HyphenSpacing, problem.span).replace(" -").guessed()
        }
        _ => problem,
    };
    context.report(problem.relocated(|offset| at + offset));
    at + word_end(text, 0)
}

fn is_operator_byte(byte: u8) -> bool {
    matches!(byte, b'<' | b'>' | b'=' | b'!' | b'^' | b'~')
}

/// The operator at `start`, and where its operand starts.
#[inline(always)]
fn operator(context: &Context<'_>, start: usize) -> (Option<Operator>, usize) {
    let text = &context.text.as_bytes()[start..];
    let (operator, len, piece) = match text {
        [b'^', ..] => (Operator::Caret, 1, Syntax::CARET),
        [b'>', b'=', ..] => (Operator::GreaterEqual, 2, Syntax::NONE),
        [b'>', ..] => (Operator::Greater, 1, Syntax::STRICT),
        [b'<', b'=', ..] => (Operator::LessEqual, 2, Syntax::NONE),
        [b'<', ..] => (Operator::Less, 1, Syntax::STRICT),
        [b'=', b'=', ..] => (Operator::DoubleEqual, 2, Syntax::DOUBLE_EQUAL),
        [b'=', b'>', ..] => (Operator::EqualGreater, 2, Syntax::REVERSED),
        [b'=', b'<', ..] => (Operator::EqualLess, 2, Syntax::REVERSED),
        [b'=', ..] => (Operator::Equal, 1, Syntax::NONE),
        [b'~', b'>', ..] => (Operator::TildeGreater, 2, Syntax::TILDE_GREATER),
        [b'~', ..] => (Operator::Tilde, 1, Syntax::TILDE),
        [b'!', b'=', ..] => (Operator::NotEqual, 2, Syntax::NOT_EQUAL),
        [b'!', ..] => (Operator::Bang, 1, Syntax::BANG),
        _ => return (None, start),
    };
    let span = start..start + len;
    let gap = usize::from(
        text.get(len) == Some(&b' ') && context.has(Syntax::SPACE_AFTER_OPERATOR) && operator != Operator::Bang,
    );
    if context.has(piece) && text.get(len + gap).is_some_and(u8::is_ascii_digit) {
        (Some(operator), span.end + gap)
    } else {
        (Some(operator), judge_operator(context, operator, piece, span))
    }
}

/// Reports what is wrong with an operator and the gap after it, and returns where that ends.
#[inline(never)]
fn judge_operator(context: &Context<'_>, operator: Operator, piece: Syntax, span: Range<usize>) -> usize {
    let end = context.past_spaces(span.end);
    if context.text.as_bytes().get(end).copied().is_some_and(is_operator_byte) {
        return unknown_operator(context, span.start);
    }
    let (rule, remedy): (_, fn(Problem) -> Problem) = match operator {
        Operator::DoubleEqual => ("has no `==`", |problem| problem.replace("=")),
        Operator::EqualGreater => ("has no `=>`", |problem| problem.replace(">=")),
        Operator::EqualLess => ("has no `=<`", |problem| problem.replace("<=")),
        // In Ruby and Terraform, `~>1.2` means `^1.2`.
        Operator::TildeGreater => ("has no `~>`", |problem| problem.replace("~").guessed()),
        Operator::Caret => ("has no `^`", |problem| problem.respell().guessed()),
        Operator::Tilde => ("has no `~`", |problem| problem.respell().guessed()),
        Operator::Less | Operator::Greater => ("has no `<` or `>`", Problem::respell),
        _ => ("has no `!=`", Problem::respell),
    };
    context.require(piece, rule, span.clone(), remedy);
    if end > span.end && operator == Operator::Bang {
        let mistake = Mistake::foreign(context.description.tool, "allows no space after `!`");
        context.report(Problem::new(mistake, span.end..end).replace(""));
    } else if end > span.end {
        let rule = "allows no space after an operator";
        context.require(Syntax::SPACE_AFTER_OPERATOR, rule, span.end..end, |problem| problem.replace(""));
    }
    end
}

/// Reports a run of operator characters that is no operator, and returns where it ends.
#[cold]
fn unknown_operator(context: &Context<'_>, start: usize) -> usize {
    let text = &context.text[start..];
    let is_space = |c| context.description.constraints.is_space(c);
    let rest = text.trim_start_matches(|c| is_space(c) || u8::try_from(c).is_ok_and(is_operator_byte));
    let run = text[..text.len() - rest.len()].trim_end();
    let problem = Problem::new(Mistake::UnknownOperator(quoted(run)), start..start + run.len());
    let joined: String = run.split_whitespace().collect();
    context.report(match joined.as_str() {
        ">=" | "<=" | "!=" | "==" | "=>" | "=<" | "~>" => problem.replace(&joined),
        "===" => problem.replace("="),
        "!==" | "<>" => problem.replace("!="),
        _ => match ["=>", "=<", ">=", "<=", ">", "<", "^", "~"].into_iter().find(|known| joined.contains(known)) {
            Some(known) if !joined.contains('!') => problem.replace(known).guessed(),
            _ => problem,
        },
    });
    context.text.len() - rest.len()
}
