//! How a comparator's operand is scanned. To the rules it is one token.

use super::Grammar;
use crate::diagnostic::{Mistake, Problem};
use crate::version::{Flawed, Forms, Literal, Scheme, semver};

pub(crate) type Scanned = Result<Literal, Box<Flawed>>;

/// A SemVer version, perhaps with wildcards.
pub(crate) fn semver(text: &str, grammar: &Grammar) -> Scanned {
    let may_end = |rest: &str| match rest.as_bytes() {
        [] | [b' ' | b',' | b'|' | b'&' | b';' | b'(' | b')' | b'<' | b'>' | b'=' | b'!' | b'^' | b'~', ..] => true,
        _ => rest.starts_with(|c| grammar.syntax.is_space(c)),
    };
    semver::scan(text, grammar.patterns, grammar.tool, may_end)
}

/// The text up to the next space, sign or operator. An epoch's `!` and a `~` in a version do not end it.
pub(crate) fn word(text: &str) -> &str {
    let bytes = text.as_bytes();
    let ends_at = |at: usize| match bytes[at..] {
        [b'!' | b'~', b'=', ..] | [b'~', b'>', ..] => true,
        [0xc0..=0xff, ..] => text[at..].starts_with(char::is_whitespace),
        [byte, ..] => {
            matches!(byte, 0..=b' ' | b',' | b'|' | b'&' | b';' | b'(' | b')' | b'[' | b']' | b'<' | b'>' | b'=')
        }
        [] => true,
    };
    &text[..(0..).find(|&at| ends_at(at)).unwrap_or(0)]
}

/// The text up to the next space, bracket or separator of a range in brackets.
pub(crate) fn bound(text: &str) -> &str {
    let len =
        text.bytes().position(|byte| matches!(byte, 0..=b' ' | b',' | b'(' | b')' | b'[' | b']' | b'|' | b'<' | b'>'));
    &text[..len.unwrap_or(text.len())]
}

/// A `word` that is a version of the grammar's scheme, or has a wildcard after its numbers.
pub(crate) fn version(word: &str, scheme: Scheme, grammar: &Grammar) -> Scanned {
    if word.is_empty() {
        return Err(Problem::expected_version(word).into());
    }
    let read = |text| scheme.rules().read(text, grammar.patterns, grammar.tool).map(|version| version.0);
    let flawed = match read(word) {
        Err(flawed) if word.len() <= grammar.patterns.limit().0 => flawed,
        scanned => return scanned,
    };
    let Some(numbers) = before_wildcards(word) else { return Err(flawed) };
    match read(if numbers.is_empty() { "0" } else { numbers }) {
        Ok(block) if block.anatomy().tail.is_empty() => {
            wildcard(block.respelled(word).with_wildcard(), numbers.len(), grammar)
        }
        Ok(_) if grammar.patterns.has(Forms::WILDCARD_STAR) => {
            let mistake = Mistake::foreign(grammar.tool, "takes `.*` only right after the release numbers");
            Err(Problem::new(mistake, numbers.len()..word.len()).replace("").guessed().into())
        }
        _ => Err(flawed),
    }
}

/// What stands before the wildcards with which a word ends: `1.2` in `1.2.*.x`, and nothing in `*`.
fn before_wildcards(word: &str) -> Option<&str> {
    let before = word.trim_end_matches(['.', '*', 'x', 'X']);
    let wildcards = if before.is_empty() { word } else { word[before.len()..].strip_prefix('.')? };
    wildcards.split('.').all(|part| part.len() == 1).then_some(before)
}

/// Holds the wildcards that start `at` against the dialect.
fn wildcard(literal: Literal, at: usize, grammar: &Grammar) -> Scanned {
    let problem = |rule| Problem::new(Mistake::foreign(grammar.tool, rule), at..literal.len());
    let problem = match &literal.text()[at..] {
        _ if !grammar.patterns.has(Forms::WILDCARD_STAR) => problem("has no wildcards").respell().guessed(),
        _ if at == 0 => problem("needs a number before a wildcard").respell().guessed(),
        ".*" => return Ok(literal),
        _ => problem("writes its wildcard as one `.*`").replace(".*"),
    };
    Err(Box::new(Flawed { problem, literal: Some(literal) }))
}
