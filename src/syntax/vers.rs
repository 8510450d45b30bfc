//! The rules of `grammar/vers.abnf`: `vers:npm/>=1.0.0|!=1.5.0|<2.0.0`.
//!
//! Text that is only not canonical is read too: spaces, upper case, `=`, and a bar at either end.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_a, tag_no_case, take_till, take_while};
use nom::character::complete::char;
use nom::combinator::{eof, opt, rest};
use nom::sequence::{delimited, preceded, terminated};

use super::ast::{Comparator, Expr, ExprKind, Operator, Pattern, Vers};
use super::token::{spaces, spanned};
use super::{Context, Input, Parsed, check};
use crate::diagnostic::{Mistake, Problem, Remedy, quoted};
use crate::version::{Forms, Scheme, Version};

/// The types whose versions are SemVer. Every other scheme is the type of its own name.
const SEMVER_TYPES: [&str; 3] = ["npm", "cargo", "golang"];
/// They stand for every version of any scheme, and for none.
pub(crate) const ALL: &str = "all";
pub(crate) const NONE: &str = "none";
/// A SemVer version has up to three numbers here, and may have Go's `v`.
pub(crate) const FORMS: Forms = Forms::of(&[Forms::TRUNCATED, Forms::V, Forms::LEADING_ZEROS]);

pub(crate) fn scheme_of(kind: &str) -> Option<Scheme> {
    let is_semver = SEMVER_TYPES.contains(&kind).then_some(Scheme::SemVer);
    is_semver.or_else(|| Scheme::named(kind))
}

/// `constraint = *space "vers:" ( type "/" ( star / items ) / ( "all" / "none" ) "/" star )`
pub(super) fn constraint(input: Input<'_>) -> Parsed<'_, Expr> {
    preceded(spaces, alt((range, other_text))).parse(input)
}

fn range(input: Input<'_>) -> Parsed<'_, Expr> {
    let context = input.extra;
    let kind = spanned(take_while(|c: char| c.is_ascii_alphanumeric() || ".-".contains(c)));
    let (rest, (kind_span, kind)) = delimited(tag_no_case("vers:"), kind, char('/')).parse(input)?;
    let kind = kind.to_ascii_lowercase();
    let (after_star, star) = opt((spaces, char('*'), spaces, eof)).parse(rest)?;
    let (rest, items) = match scheme_of(&kind) {
        Some(scheme) if star.is_none() => items(rest, scheme)?,
        None if star.is_none() || ![ALL, NONE].contains(&&*kind) => {
            context.report(unknown_type(&kind, kind_span));
            (after_star, Vec::new())
        }
        _ => (after_star, Vec::new()),
    };
    let span = input.location_offset()..context.text.trim_end().len();
    let node = Expr::new(ExprKind::Vers(Vers { kind: kind.into(), items }.into()), span);
    Ok((rest, if context.is_clean() { check::vetted(context, node) } else { node }))
}

fn unknown_type(kind: &str, span: std::ops::Range<usize>) -> Problem {
    if [ALL, NONE].contains(&kind) {
        return Problem::new(Mistake::foreign("vers", "takes only `*` after `all/` and `none/`"), span);
    }
    let known: Vec<_> = SEMVER_TYPES.into_iter().chain(Scheme::ALL.iter().map(|it| it.name())).collect();
    Problem::new(Mistake::unknown_name("supported vers type", kind, &known), span)
}

fn other_text(input: Input<'_>) -> Parsed<'_, Expr> {
    let (rest, (span, _)) = spanned(rest).parse(input)?;
    input.extra.report(Problem::new(Mistake::ExpectedVers, span.clone()));
    Ok((rest, Expr::unreadable(span)))
}

/// `items = [ *space "|" ] item *( "|" item ) [ "|" *space ]`
fn items(input: Input<'_>, scheme: Scheme) -> Parsed<'_, Vec<Expr>> {
    let (mut input, _) = opt((spaces, char('|'))).parse(input)?;
    let mut items = Vec::new();
    loop {
        input.extra.check_patience()?;
        let (rest, (next, bar)) = (|input| item(input, scheme), opt(terminated(char('|'), spaces))).parse(input)?;
        items.push(next);
        input = rest;
        if bar.is_none() || input.is_empty() {
            return Ok((input, items));
        }
    }
}

/// `item = *space [ operator *space ] version *space`
fn item(input: Input<'_>, scheme: Scheme) -> Parsed<'_, Expr> {
    let context = input.extra;
    let (input, _) = spaces(input)?;
    let (input, signs) = terminated(opt(spanned(is_a("<>=!"))), spaces).parse(input)?;
    let (rest, (span, text)) = spanned(take_till(|c| c == '|')).parse(input)?;
    let text = text.trim_end();
    let whole = signs.as_ref().map_or(span.start, |(signs, _)| signs.start)..span.start + text.len();
    let operator = signs.and_then(|(span, signs)| operator(context, &signs, span));
    let node = match version(text, scheme) {
        Ok(version) => {
            let pattern = Pattern::new(version.0.respelled(text), span.start);
            Expr::new(ExprKind::Comparator(Comparator::new(operator, pattern, false)), whole)
        }
        Err(problem) => {
            context.report(problem.relocated(|at| span.start + at));
            Expr::unreadable(whole)
        }
    };
    Ok((rest, node))
}

fn operator(context: &Context<'_>, signs: &str, span: std::ops::Range<usize>) -> Option<Operator> {
    if !["=", "!=", "<", "<=", ">", ">="].contains(&signs) {
        let problem = Problem::new(Mistake::UnknownOperator(quoted(signs), String::new()), span);
        context.report(match signs {
            "==" => problem.replace(""),
            "=>" => problem.replace(">="),
            "=<" => problem.replace("<="),
            _ => problem,
        });
    }
    Operator::spelled(signs)
}

/// The version that an item's percent-encoded text stands for.
pub(crate) fn version(text: &str, scheme: Scheme) -> Result<Version, Problem> {
    let decoded = decoded(text)?;
    match scheme.rules().read(&decoded, FORMS, "vers") {
        _ if text.is_empty() => Err(Problem::expected_version("")),
        Ok(version) => Ok(version),
        // An item that was not read has no meaning to spell again.
        Err(flawed) if decoded == text && flawed.problem.remedy != Remedy::Respell => Err(flawed.problem),
        Err(flawed) => Err(Problem::new(flawed.problem.mistake, 0..text.len())),
    }
}

fn decoded(text: &str) -> Result<String, Problem> {
    let (mut decoded, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['<', '>', '=', '!', '*', '%']) {
        let Some(escaped) = escaped(&rest[at..]) else { return Err(unescaped(text, text.len() - rest.len() + at)) };
        decoded += &rest[..at];
        decoded.push(escaped);
        rest = &rest[at + "%XX".len()..];
    }
    Ok(decoded + rest)
}

/// The character for the `%XX` with which a text starts.
fn escaped(text: &str) -> Option<char> {
    let code = text.strip_prefix('%')?.get(..2).filter(|code| code.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
    u8::from_str_radix(code, 16).ok().filter(u8::is_ascii).map(char::from)
}

/// The problem of the sign `at` a place in an item's version.
fn unescaped(text: &str, at: usize) -> Problem {
    let problem = |rule, span| Problem::new(Mistake::foreign("vers", rule), span);
    let version_end = text[..at].trim_end_matches([' ', ',']).len();
    match text.as_bytes()[at] {
        b'*' => problem("has no wildcards, but for a `*` alone", at..at + 1),
        b'%' => problem("needs two hexadecimal digits after `%`", at..at + 1),
        _ if version_end < at => problem("joins its items with `|`", version_end..at).replace("|").guessed(),
        b'!' => problem("writes `!` in a version as `%21`", at..at + 1).replace("%21"),
        _ => problem("needs a `|` before each operator", at..at + 1).edit(at..at, "|").guessed(),
    }
}

/// A version as an item has it.
pub(crate) fn encoded(version: &str) -> String {
    let spelled = |c: char| if "<>=!*|%".contains(c) { format!("%{:02X}", u32::from(c)) } else { c.to_string() };
    version.chars().map(spelled).collect()
}
