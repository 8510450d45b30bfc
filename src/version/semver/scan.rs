//! Scans a version or a pattern. To the constraint parser it is a single token.

use std::ops::Range;

use compact_str::CompactString;

use super::foreign::foreign;
use super::numbers::Packed;
use crate::diagnostic::{Mistake, Problem, quoted, word_end};
use crate::version::digits::is_numeric;
use crate::version::literal::Shape;
use crate::version::{Flawed, Forms, Head, Literal, Scheme, Version};

type Scanned<T> = Result<T, Box<Flawed>>;

/// Reads the literal at the start of `text`, which `may_end` wherever the rest passes that test.
///
/// It is read in the forms of any dialect, and then held against those that `tool` has.
#[inline(always)] // Returning the literal through memory costs a fifth of reading a version.
pub(crate) fn scan(text: &str, forms: Forms, tool: &'static str, may_end: impl Fn(&str) -> bool) -> Scanned<Literal> {
    let mut scanner = Scanner { text, at: 0, forms, uses: Forms::NONE };
    scanner.prefix();
    let (head, shape) = scanner.core()?;
    let suffix = scanner.tail(shape)?;

    let (limit, in_words) = forms.limit();
    if scanner.at > limit {
        return Err(Problem::new(Mistake::TooLong("version", in_words), limit..limit + 1).into());
    }
    let (written, rest) = text.split_at(scanner.at);
    if !may_end(rest) {
        return Err(unexpected(text, scanner.at).into());
    }
    // Whatever takes a reference to the literal stays out of the usual path, which then builds it in its place.
    let literal = || {
        let (store, len, suffix) =
            (CompactString::new(written), written.len() as u16, [suffix.start as u16, suffix.end as u16]);
        Literal { head, store, len, suffix, shape, scheme: Scheme::SemVer }
    };
    if forms.has(scanner.uses) && !forms.has(Forms::LEVELS) {
        Ok(literal())
    } else {
        judged(literal(), scanner.uses, forms, tool)
    }
}

/// Reads a stability level, and holds the forms that the literal `uses` against those that `tool` has.
#[cold]
fn judged(mut literal: Literal, uses: Forms, forms: Forms, tool: &'static str) -> Scanned<Literal> {
    if forms.has(Forms::LEVELS) {
        literal.read_level();
    }
    if forms.has(uses) {
        return Ok(literal);
    }
    Err(Box::new(Flawed { problem: foreign(&literal, uses, forms, tool), literal: Some(literal) }))
}

/// Reads all of `text` as a version.
#[inline(always)] // As `scan`.
pub(crate) fn read(text: &str, forms: Forms, tool: &'static str) -> Scanned<Version> {
    if text.is_empty() && forms.has(Forms::EMPTY) {
        let (store, shape) = (CompactString::default(), Shape::default());
        return Ok(Version(Literal {
            head: Head::START,
            store,
            len: 0,
            suffix: [0; 2],
            shape,
            scheme: Scheme::SemVer,
        }));
    }
    scan(text, forms, tool, str::is_empty).map(Version)
}

/// Fails unless `text` holds nothing but the identifiers of a suffix, or of build metadata, from `at` on.
pub(crate) fn check_identifiers(text: &str, at: usize, in_suffix: bool) -> Result<(), Problem> {
    let mut scanner = Scanner { text, at, forms: Forms::NONE, uses: Forms::NONE };
    scanner.identifiers(in_suffix).map_err(|flawed| flawed.problem)?;
    match text[scanner.at..].chars().next() {
        Some(c) => Err(Problem::new(Mistake::BadIdentifier, scanner.at..scanner.at + c.len_utf8())),
        None => Ok(()),
    }
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    /// Only `LOOSE_PREFIX`, `LEVELS` and `UNDERSCORE` change how the text is read.
    forms: Forms,
    /// The forms met so far.
    uses: Forms,
}

impl Scanner<'_> {
    #[inline]
    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline]
    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    #[inline]
    fn meet(&mut self, form: Forms) {
        self.uses = self.uses.with(form);
    }

    /// `[ "=" *" " ] [ "v" / "V" ]`
    #[inline]
    fn prefix(&mut self) {
        if self.peek().is_some_and(|first| first.is_ascii_digit()) {
            return;
        }
        if self.forms.has(Forms::LOOSE_PREFIX) && self.eat(b'=') {
            while self.eat(b' ') {}
        }
        if self.eat(b'v') {
            self.meet(Forms::V);
        } else if self.eat(b'V') {
            self.meet(Forms::LOOSE_PREFIX);
        }
    }

    /// One to four dotted parts: numbers, and then wildcards.
    #[inline(always)] // The scanner stays in registers.
    fn core(&mut self) -> Scanned<(Head, Shape)> {
        let mut packed = Packed::ZERO;
        for index in 0..4 {
            let Some(number) = self.number()? else { return self.wildcards(packed, index) };
            packed = packed.with(index, number);
            if !self.eat(b'.') {
                self.meet([Forms::ONE_NUMBER, Forms::TWO_NUMBERS, Forms::NONE, Forms::FOUR_PARTS][index]);
                return Ok((packed.finished().into(), Shape::new(index + 1, index + 1)));
            }
        }
        Err(too_many_numbers(self.text, self.at).into())
    }

    #[inline(always)] // As `core`.
    fn number(&mut self) -> Scanned<Option<u64>> {
        let Some(first @ b'0'..=b'9') = self.peek() else { return Ok(None) };
        let (start, mut number) = (self.at, u64::from(first - b'0'));
        self.at += 1;
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            let longer = number.checked_mul(10).and_then(|it| it.checked_add(u64::from(digit - b'0')));
            number = longer.ok_or_else(|| too_large(self.text, start))?;
            self.at += 1;
            self.meet(if first == b'0' { Forms::LEADING_ZEROS } else { Forms::NONE });
        }
        Ok(Some(number))
    }

    /// The parts that must follow so many `numbers`.
    #[inline]
    fn wildcards(&mut self, packed: Packed, numbers: usize) -> Scanned<(Head, Shape)> {
        self.meet(if numbers == 0 { Forms::WILDCARD_MAJOR } else { Forms::NONE });
        for index in numbers..4 {
            self.meet(wildcard(self.text, self.at, index)?);
            self.at += 1;
            if !self.eat(b'.') {
                self.meet(if index == 3 { Forms::FOUR_PARTS } else { Forms::NONE });
                return Ok((packed.finished().into(), Shape::new(numbers, index + 1)));
            }
        }
        Err(too_many_numbers(self.text, self.at).into())
    }

    /// `[ "-" suffix ] [ "+" build ]`. Returns where the suffix stands.
    #[inline(always)] // As `core`.
    fn tail(&mut self, shape: Shape) -> Scanned<Range<usize>> {
        let mut suffix = 0..0;
        if !matches!(self.peek(), Some(b'-' | b'+')) {
            return Ok(suffix);
        }
        let if_short = |form| if shape.parts() < 3 { form } else { Forms::NONE };
        self.meet(if shape.parts() > shape.numbers() { Forms::WILDCARD_SUFFIX } else { Forms::NONE });
        if self.eat(b'-') {
            suffix.start = self.at;
            if self.forms.has(Forms::LEVELS) {
                self.at = level_end(self.text, self.at)?;
            } else {
                self.identifiers(true)?;
            }
            suffix.end = self.at;
            self.meet(if_short(Forms::SHORT_SUFFIX));
        }
        if self.eat(b'+') {
            self.identifiers(false)?;
            self.meet(Forms::BUILD.with(if_short(Forms::SHORT_BUILD)));
        }
        Ok(suffix)
    }

    /// `identifier *( "." identifier )`
    #[inline]
    fn identifiers(&mut self, in_suffix: bool) -> Scanned<()> {
        self.at = identifiers_end(self.text, self.at, in_suffix, in_suffix && self.forms.has(Forms::UNDERSCORE))?;
        Ok(())
    }
}

fn identifiers_end(text: &str, mut at: usize, in_suffix: bool, underscores: bool) -> Scanned<usize> {
    let belongs = |&&byte: &&u8| byte.is_ascii_alphanumeric() || byte == b'-' || (byte == b'_' && underscores);
    loop {
        let start = at;
        at += text.as_bytes()[start..].iter().take_while(belongs).count();
        match text.as_bytes()[start..at] {
            [] => return Err(Problem::new(Mistake::EmptyIdentifier, start - 1..start).replace("").guessed().into()),
            [b'0', _, ..] if in_suffix && is_numeric(&text[start..at]) => {
                return Err(Problem::zero_in_suffix(&text[start..at], start..at).into());
            }
            _ if text.as_bytes().get(at) == Some(&b'.') => at += 1,
            _ => return Ok(at),
        }
    }
}

/// Where the `level-R` at `start` ends.
fn level_end(text: &str, start: usize) -> Scanned<usize> {
    let rest = &text[start..];
    let len = rest.find(|c: char| !c.is_ascii_alphanumeric() && !"_-.".contains(c)).unwrap_or(rest.len());
    let problem = || Problem::new(Mistake::BadLevel, start - 1..start + len);
    match rest[..len].split_once(['-', '.']) {
        Some((level, release)) if !level.is_empty() && is_numeric(release) => {
            let joint = start + level.len();
            if text[joint..].starts_with('-') {
                Ok(start + len)
            } else {
                Err(problem().edit(joint..joint + 1, "-").into())
            }
        }
        _ => Err(problem().into()),
    }
}

/// The form of the wildcard that must stand at `at`, after so many other `parts`.
fn wildcard(text: &str, at: usize, parts: usize) -> Scanned<Forms> {
    match text.as_bytes()[at..] {
        [b'x' | b'X', letter, ..] if letter.is_ascii_alphabetic() => Err(missing_number(text, at, parts).into()),
        [b'x', ..] => Ok(Forms::WILDCARD_X),
        [b'X' | b'*', ..] => Ok(Forms::WILDCARD_STAR),
        [b'0'..=b'9', ..] => Err(number_after_wildcard(text, at).into()),
        _ => Err(missing_number(text, at, parts).into()),
    }
}

/// Where the digits, and the characters of `others`, that stand at `at` end.
fn digits_end(text: &str, at: usize, others: &str) -> usize {
    text.len() - text[at..].trim_start_matches(|c: char| c.is_ascii_digit() || others.contains(c)).len()
}

#[cold]
fn too_large(text: &str, at: usize) -> Problem {
    Problem::new(Mistake::NumberTooLarge, at..digits_end(text, at, "")).replace(&u64::MAX.to_string()).guessed()
}

#[cold]
fn too_many_numbers(text: &str, at: usize) -> Problem {
    Problem::new(Mistake::TooManyNumbers, at - 1..word_end(text, at - 1))
}

fn number_after_wildcard(text: &str, at: usize) -> Problem {
    let problem = Problem::new(Mistake::NumberAfterWildcard, at..digits_end(text, at, ""));
    problem.edit(at - 1..digits_end(text, at, ".xX*"), "").guessed()
}

fn missing_number(text: &str, at: usize, parts: usize) -> Problem {
    if parts == 0 {
        return Problem::expected_version(text);
    }
    let problem = Problem::new(Mistake::ExpectedNumber, at - 1..at);
    match text.as_bytes().get(at) {
        Some(letter) if letter.is_ascii_alphabetic() && parts >= 3 => problem.replace("-").guessed(),
        Some(letter) if letter.is_ascii_alphabetic() => problem,
        _ => problem.replace("").guessed(),
    }
}

/// The problem of `text` that goes on at `at`, where its literal has ended.
#[cold]
fn unexpected(text: &str, at: usize) -> Problem {
    let end = word_end(text, at);
    let problem = Problem::new(Mistake::Unexpected(quoted(&text[at..end])), at..end);
    let after_number = text[..at].ends_with(|c: char| c.is_ascii_digit());
    if after_number && text[at..].starts_with(|c: char| c.is_ascii_alphabetic()) {
        problem.edit(at..at, "-").guessed()
    } else {
        problem
    }
}
