//! Reading the text of a version.

use std::ops::Range;

use crate::diagnostic::{Mistake, Problem, quoted};

/// A place in the text of a version.
#[derive(Clone, Copy)]
pub(crate) struct Scanner<'a> {
    pub text: &'a str,
    pub at: usize,
    /// Whether verset itself wrote the text, as it may for a bound that the scheme's tool would refuse.
    pub is_own_text: bool,
    examples: &'static str,
}

impl<'a> Scanner<'a> {
    #[inline]
    pub fn new(text: &'a str, examples: &'static str) -> Self {
        Self { text, at: 0, is_own_text: false, examples }
    }

    #[inline]
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// Reads one of these bytes.
    #[inline]
    pub fn eat(&mut self, choices: &[u8]) -> bool {
        let found = self.peek().is_some_and(|byte| choices.contains(&byte));
        self.at += usize::from(found);
        found
    }

    /// Reads the first of these words that stands here in any case, and returns its value.
    pub fn word<T: Copy>(&mut self, words: &[(&str, T)]) -> Option<T> {
        let rest = self.rest().as_bytes();
        let stands_here =
            |word: &str| rest.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word.as_bytes()));
        let &(word, value) = words.iter().find(|(word, _)| stands_here(word))?;
        self.at += word.len();
        Some(value)
    }

    /// Reads the ASCII characters that pass `test`.
    #[inline]
    pub fn take_while(&mut self, test: impl Fn(u8) -> bool) -> &'a str {
        let start = self.at;
        while self.peek().is_some_and(|byte| byte.is_ascii() && test(byte)) {
            self.at += 1;
        }
        &self.text[start..self.at]
    }

    #[inline]
    pub fn digits(&mut self) -> &'a str {
        self.take_while(|byte| byte.is_ascii_digit())
    }

    /// Reads a `sign` and the digits after it, if there are some.
    #[inline]
    pub fn number_after(&mut self, signs: &[u8]) -> Option<&'a str> {
        self.attempt(|text| Some(text.eat(signs).then(|| text.digits())?).filter(|digits| !digits.is_empty()))
    }

    /// Reads the digits with which a version must start.
    #[inline]
    pub fn first_number(&mut self) -> Result<&'a str, Problem> {
        match self.digits() {
            "" => Err(self.not_a_start()),
            digits => Ok(digits),
        }
    }

    /// Runs `read`, and goes back if that finds nothing.
    #[inline]
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    #[cold]
    pub fn problem(&self, span: Range<usize>, cause: impl Into<String>) -> Problem {
        Problem::new(Mistake::BadVersion { cause: cause.into(), examples: self.examples }, span)
    }

    /// The problem of what was read last, after which something is missing.
    #[cold]
    pub fn missing(&self, what: &str) -> Problem {
        let sign = self.at - 1..self.at;
        let problem = self.problem(sign.clone(), format!("expected {what} after `{}`", &self.text[sign]));
        if self.rest().is_empty() { problem.replace("").guessed() } else { problem }
    }

    #[cold]
    fn not_a_start(&self) -> Problem {
        match self.rest().as_bytes() {
            [b'v' | b'V', b'0'..=b'9', ..] => {
                self.problem(self.at..self.at + 1, "no `v` stands before this version").replace("")
            }
            [] if self.at > 0 => self.missing("a number"),
            [] => self.problem(0..0, "expected a version, found nothing"),
            _ => self.problem(self.at..self.text.len(), format!("expected a number, found `{}`", quoted(self.rest()))),
        }
    }

    /// Fails unless all is read.
    #[inline]
    pub fn finish(&self) -> Result<(), Problem> {
        if self.at == self.text.len() { Ok(()) } else { Err(self.left_over()) }
    }

    #[cold]
    fn left_over(&self) -> Problem {
        let problem =
            self.problem(self.at..self.text.len(), format!("unexpected `{}` in the version", quoted(self.rest())));
        if self.rest() == "." { problem.replace("").guessed() } else { problem }
    }
}
