//! The rules of `grammar/brackets.abnf` and `grammar/maven.abnf`: Maven's and NuGet's ranges, such as `[1.0,2.0)`.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_a, take_till};
use nom::character::complete::{char, one_of};
use nom::combinator::{eof, opt, recognize, rest};
use nom::sequence::{delimited, preceded};

use super::ast::{Bound, Comparator, Expr, ExprKind, Pattern, Range};
use super::token::{ahead, spaces, spanned};
use super::{Input, Parsed, Syntax, check, rules};
use crate::diagnostic::{Mistake, Problem, quoted};

/// `constraint = *space ( union / version ) *space`
///
/// Any other text goes to the rules for operators, which name its syntax.
pub(super) fn constraint(input: Input<'_>) -> Parsed<'_, Expr> {
    alt((preceded(spaces, alt((union, lone_version, blank))), rules::constraint)).parse(input)
}

fn blank(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, (span, _)) = spanned(eof).parse(input)?;
    let instead = "to accept every version, write `(, )`";
    input.extra.report(Problem::new(Mistake::Empty { instead }, 0..span.end));
    Ok((rest, Expr::unreadable(span)))
}

fn lone_version(input: Input<'_>) -> Parsed<'_, Expr> {
    let grammar = input.extra.grammar;
    let is_whole =
        |input: Input<'_>| (grammar.operand)(&input, grammar).is_ok_and(|it| it.len() == input.trim_end().len());
    let (rest, pattern) = delimited(ahead(is_whole), rules::pattern, (spaces, eof)).parse(input)?;
    let pattern = pattern.ok_or(nom::Err::Error(()))?;
    let span = pattern.span();
    Ok((rest, Expr::new(ExprKind::Comparator(Comparator::new(None, pattern, false)), span)))
}

/// `union = range *( *space [ "," *space ] range ) [ *space "," ]`
fn union(input: Input<'_>) -> Parsed<'_, Expr> {
    let (mut input, first) = range(input)?;
    let mut ranges = vec![first];
    loop {
        input.extra.check_patience()?;
        let separator = spanned(recognize((spaces, opt(alt((recognize(char(',')), is_a("|")))), spaces)));
        let (after, ((span, sign), next)) = (separator, opt(range)).parse(input)?;
        input = after;
        if sign.contains('|') {
            input.extra.require(Syntax::OR, "has no `||`", span.clone(), |problem| problem.replace(","));
        }
        if next.is_some() || sign.contains(',') {
            input.extra.require(Syntax::UNION, "takes one range only", span, Problem::respell);
        }
        let Some(next) = next else { break };
        ranges.push(next);
    }
    let (input, (span, surplus)) = spanned(rest).parse(input)?;
    if !surplus.is_empty() {
        input.extra.report(Problem::new(Mistake::AfterRange(quoted(&surplus)), span));
    }
    let span = ranges[0].span().start..ranges[ranges.len() - 1].span().end;
    let node = match <[Expr; 1]>::try_from(ranges) {
        Ok([only]) => only,
        Err(ranges) => check::vetted(input.extra, Expr::new(ExprKind::Or(ranges), span)),
    };
    Ok((input, node))
}

/// ```abnf
/// range = "[" *space version *space "]"
///       / ( "[" / "(" ) *space [ lower ] "," *space [ version *space ] ( "]" / ")" )
/// ```
fn range(input: Input<'_>) -> Parsed<'_, Expr> {
    let context = input.extra;
    let problems = context.problem_count();
    let (input, (opening, open)) = spanned(one_of("[(")).parse(input)?;
    let (input, lower) = bound(input)?;
    let (input, upper) = opt(preceded(comma, bound)).parse(input)?;
    let (input, close) = closing(input, &opening)?;
    let span = opening.start..input.location_offset();
    if context.problem_count() > problems {
        return Ok((input, Expr::unreadable(span)));
    }
    let range = match (lower, upper) {
        (lower, Some(upper)) => Range::Between(Bound::new(lower, open == '['), Bound::new(upper, close == ']')),
        (Some(version), None) => {
            if (open, close) != ('[', ']') {
                context
                    .report(Problem::new(Mistake::OpenPoint, span.clone()).replace(&format!("[{version}]")).guessed());
            }
            Range::Exactly(version)
        }
        (None, None) => {
            context.report(Problem::expected_version("").relocated(|_| opening.end));
            return Ok((input, Expr::unreadable(span)));
        }
    };
    Ok((input, check::vetted(context, Expr::new(ExprKind::Range(range.into()), span))))
}

/// `*space [ version *space ]`
fn bound(input: Input<'_>) -> Parsed<'_, Option<Pattern>> {
    let version = preceded(ahead(|rest| !rest.is_empty() && !rest.starts_with([',', ']', ')'])), rules::pattern);
    delimited((spaces, opt(stray_operator)), opt(version), spaces).map(Option::flatten).parse(input)
}

/// `[>=1,2)` says twice what kind of bound it has.
fn stray_operator(input: Input<'_>) -> Parsed<'_, ()> {
    let (rest, (span, _)) = spanned((one_of("<>"), opt(char('=')), spaces)).parse(input)?;
    let mistake = Mistake::foreign(input.extra.grammar.tool, "takes no operator inside brackets");
    input.extra.report(Problem::new(mistake, span).replace("").guessed());
    Ok((rest, ()))
}

/// The comma between two bounds, or what is written for it.
fn comma(input: Input<'_>) -> Parsed<'_, ()> {
    let (rest, (span, sign)) = spanned(one_of(",;")).parse(input)?;
    if sign != ',' {
        input.extra.report(Problem::new(Mistake::UnknownOperator(sign.into(), String::new()), span).replace(","));
    }
    Ok((rest, ()))
}

/// `"]" / ")"`. Whatever stands before it is passed over.
fn closing<'a>(input: Input<'a>, opening: &std::ops::Range<usize>) -> Parsed<'a, char> {
    let (rest, ((span, surplus), close)) =
        (spanned(take_till(|c| "])".contains(c))), opt(one_of("])"))).parse(input)?;
    let unclosed = || Problem::new(Mistake::UnclosedRange, opening.clone());
    match (surplus.trim_end(), close) {
        ("", Some(_)) => {}
        ("", None) => input.extra.report(unclosed().edit(span, ")").guessed()),
        // In ISO's notation, `[1,2[` leaves out 2.
        ("[", None) => input.extra.report(unclosed().edit(span, ")")),
        (surplus, _) => input.extra.report(Problem::new(Mistake::InRange(quoted(surplus)), span)),
    }
    Ok((rest, close.unwrap_or(')')))
}
