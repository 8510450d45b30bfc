//! RubyGems: dotted numbers and words, where the first word starts a pre-release.
//!
//! The order is dense, and has no least version.

use super::keyed::{Key, KeyReader, Keyed, Scanner, repetitions};
use super::{Lane, Scheme, Side, Version, digits};
use crate::diagnostic::Problem;

/// Only in a cut: below all pre-releases of these numbers.
const BEFORE: u8 = b'$';
const WORD: u8 = b'%';
/// A zero that a word follows sorts below the end, as that word does.
const LOW_ZERO: u8 = b'&';
const END: u8 = b'+';

pub(crate) struct Gem;

impl Keyed for Gem {
    const SCHEME: Scheme = Scheme::Gem;
    const TAGS: &[char] = &['g'];
    const EXAMPLES: &str = "`1.2.3` or `1.2.3.rc1`";
    /// That below the pre-releases of 0.
    const LOWEST: Option<&str> = Some("$");

    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        let mut segments = Segments { key, zeros: 0, in_tail: false };
        if !text.text.is_empty() {
            segments.number(text.first_number()?);
            if text.peek().is_some_and(|byte| byte.is_ascii_alphabetic()) {
                let at = text.at;
                return Err(text.problem(at..text.text.len(), "a dot must follow the first number").edit(at..at, "."));
            }
        }
        let mut has_dash = false;
        while let Some(sign @ (b'.' | b'-')) = text.peek() {
            text.at += 1;
            if sign == b'-' {
                has_dash = true;
                segments.word("pre");
            }
            match text.take_while(|byte| byte.is_ascii_alphanumeric() || (byte == b'-' && has_dash)) {
                "" => return Err(text.missing("letters or digits")),
                run => segments.run(run),
            }
        }
        key.push(END);
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        let mut segments = if key.has_number() { Vec::new() } else { vec!["0".to_owned()] };
        loop {
            segments.push(match key.has_number() {
                true => key.number(),
                false if key.eat(WORD) => key.word().to_owned(),
                false if key.eat(LOW_ZERO) => "0".to_owned(),
                false => return (segments.join("."), (key.byte() == BEFORE).then_some(Side::BelowPrereleases)),
            });
        }
    }

    fn is_prerelease(text: &str) -> bool {
        text.contains(|c: char| c.is_ascii_alphabetic() || c == '-')
    }

    fn beside(text: &str, side: Side) -> Option<Key> {
        if side != Side::BelowPrereleases || Self::is_prerelease(text) {
            return None;
        }
        let mut key = Key::default();
        let mut segments = Segments { key: &mut key, zeros: 0, in_tail: false };
        text.split('.').for_each(|number| segments.number(number));
        key.push(BEFORE);
        Some(key)
    }

    fn squeezed(low: Option<&Version>, high: Option<&Version>) -> Vec<String> {
        let above_low =
            low.into_iter().flat_map(|low| repetitions(high).map(|zeros| format!("{low}{}.1", ".0".repeat(zeros))));
        let prereleases = [low, high].into_iter().flatten().map(|end| format!("{end}.a"));
        prereleases.chain(above_low).collect()
    }
}

/// Writes numbers and words. A zero waits until it is known what follows it.
struct Segments<'a> {
    key: &'a mut Key,
    zeros: usize,
    in_tail: bool,
}

impl Segments<'_> {
    fn number(&mut self, number: &str) {
        if digits::is_zero(number) {
            self.zeros += 1;
        } else {
            (0..std::mem::take(&mut self.zeros)).for_each(|_| self.key.number("0"));
            self.key.number(number);
        }
    }

    fn word(&mut self, word: &str) {
        let zeros = std::mem::take(&mut self.zeros);
        if self.in_tail {
            self.key.extend(std::iter::repeat_n(LOW_ZERO, zeros));
        }
        self.in_tail = true;
        self.key.word(WORD, word.bytes());
    }

    /// Letters, digits and dashes. A dash is the word `pre`.
    fn run(&mut self, run: &str) {
        let mut run = Scanner::new(run, "");
        while let Some(first) = run.peek() {
            match first {
                b'0'..=b'9' => self.number(run.digits()),
                _ if run.eat(b"-") => self.word("pre"),
                _ => self.word(run.take_while(|byte| byte.is_ascii_alphabetic())),
            }
        }
    }
}
