//! The three shapes of a numbered version: plain numbers, a date, and a branch such as `1.x-dev`.

use super::{Numbered, STAGES, Stage, X};
use crate::diagnostic::Problem;
use crate::version::keyed::Scanner;

impl Numbered {
    pub fn parse(text: &str) -> Option<Self> {
        Self::read(&mut Scanner::new(text, "")).ok()
    }

    /// Reads all that is left, in the first shape that fits it.
    pub(super) fn read(text: &mut Scanner<'_>) -> Result<Self, Problem> {
        text.eat(b"vV");
        let (start, first) = (text.at, text.first_number()?);
        let mut furthest = start;
        for shape in [classical, dated, numbered_branch] {
            text.at = start;
            let version = shape(text);
            if let Some(version) = version.filter(|_| text.rest().is_empty() || is_metadata(text.rest())) {
                text.at = text.text.len();
                return Ok(version);
            }
            furthest = furthest.max(text.at);
        }
        text.at = furthest;
        text.finish()?;
        let cause = match first.len() {
            ..=5 => "this is neither four numbers at most, nor a numbered branch that ends in `-dev`",
            _ => "the first number has more than five digits, and is no date",
        };
        Err(text.problem(start..text.at, cause))
    }
}

fn is_metadata(text: &str) -> bool {
    text.strip_prefix('+').is_some_and(|rest| !rest.is_empty() && !rest.contains(char::is_whitespace))
}

/// `1.2.3-beta1`
fn classical(text: &mut Scanner<'_>) -> Option<Numbered> {
    let mut numbers = Vec::with_capacity(4);
    numbers.push(text.digits());
    if numbers[0].len() > 5 && !text.is_own_text {
        return None;
    }
    numbers.extend((1..4).map_while(|_| text.number_after(b".")));
    Some(with_suffix(&numbers, text))
}

/// `2024-01-02`: four digits, one to six pairs of them and up to two short runs, which signs may split into numbers.
fn dated(text: &mut Scanner<'_>) -> Option<Numbered> {
    let mut numbers = vec![text.digits()];
    numbers.extend((1..4).map_while(|_| text.number_after(b".:-")));
    let mut lengths: Vec<_> = numbers.iter().map(|number| number.len()).collect();
    lengths[0] = lengths[0].checked_sub(4)?;
    lengths.retain(|&len| len > 0);
    ends_date(&lengths, 0, 0).then(|| with_suffix(&numbers, text))
}

/// Whether numbers of these `lengths` can end a date that has so many `pairs` and `runs` already.
fn ends_date(lengths: &[usize], pairs: usize, runs: usize) -> bool {
    let Some((&first, others)) = lengths.split_first() else { return pairs > 0 };
    let goes_on = |taken: usize, pairs, runs| match first.checked_sub(taken) {
        Some(0) => ends_date(others, pairs, runs),
        Some(left) => ends_date(&[&[left], others].concat(), pairs, runs),
        None => false,
    };
    let with_pair = pairs < 6 && runs == 0 && goes_on(2, pairs + 1, 0);
    with_pair || (runs < 2 && (1..=3).any(|len| goes_on(len, pairs, runs + 1)))
}

/// `1.2.x-dev`
fn numbered_branch(text: &mut Scanner<'_>) -> Option<Numbered> {
    let (mut numbers, mut missing) = (vec![text.digits()], "0");
    while numbers.len() < 4 {
        if let Some(number) = text.number_after(b".") {
            numbers.push(number);
        } else if text.word(&[(".x", ()), (".*", ())]).is_some() {
            missing = X;
            numbers.push(X);
        } else {
            break;
        }
    }
    numbers.resize(4, missing);
    dev(text).then(|| Numbered::release(&numbers).dev())
}

fn with_suffix(numbers: &[&str], text: &mut Scanner<'_>) -> Numbered {
    let (stage, steps, is_dev) = text.attempt(suffix).unwrap_or_default();
    Numbered { stage, steps, is_dev, ..Numbered::release(numbers) }
}

/// A stage with its steps, `dev`, or both.
fn suffix(text: &mut Scanner<'_>) -> Option<(Option<Stage>, Vec<String>, bool)> {
    text.eat(b".-_");
    let stage = text.word(&STAGES);
    let steps: Vec<_> = std::iter::from_fn(|| step(text).map(str::to_owned)).collect();
    let is_dev = dev(text);
    (stage.is_some() || (is_dev && steps.is_empty())).then_some((stage, steps, is_dev))
}

fn step<'a>(text: &mut Scanner<'a>) -> Option<&'a str> {
    text.number_after(b".-").or_else(|| Some(text.digits()).filter(|digits| !digits.is_empty()))
}

fn dev(text: &mut Scanner<'_>) -> bool {
    text.word(&[("dev", ()), (".dev", ()), ("-dev", ())]).is_some()
}
