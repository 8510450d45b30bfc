//! Reads a version or a pattern. To the constraint parser this is a single step.

use std::ops::Range;

use compact_str::{CompactString, format_compact};

use super::key::Key;
use super::literal::{Literal, Marks};
use crate::diagnostic::quoted;
use crate::diagnostic::{Mistake, Problem};
use crate::pieces::Syntax;

pub(crate) const MAX_LEN: usize = 1024;

/// A scanned literal whose text is not yet copied, and the pieces of syntax that it uses.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    key: Key,
    marks: Marks,
    pub uses: Syntax,
}

type Scanned<T> = Result<T, Box<Problem>>;

/// Reads the literal at the start of `text`, in any dialect's syntax. Of `syntax` it heeds only
/// what changes the reading: `LOOSE_PREFIX`, `LEVELS` and `UNDERSCORE`.
#[inline(always)]
pub(crate) fn scan(text: &str, syntax: Syntax) -> Scanned<Scan> {
    let bytes = text.as_bytes();
    let (at, uses) =
        if bytes.first().is_some_and(u8::is_ascii_digit) { (0, Syntax::NONE) } else { prefix(text, syntax) };
    let mut core = Core { bytes, at, uses, key: Key::ZERO, numbers: 0, dotted: true, is_huge: false };
    // Written out, so that each number has branches of its own to be predicted.
    let _ = core.number(0) && core.number(1) && core.number(2) && core.number(3);
    if core.is_huge {
        check_sizes(text, at..core.at)?;
    }
    let Core { mut at, mut uses, key, numbers, dotted, .. } = core;
    let mut parts = numbers;
    if dotted {
        let more;
        (at, parts, more) = wildcards(text, at, parts)?;
        uses = uses.with(more);
    } else if numbers != 3 {
        uses = uses.with(match numbers {
            1 => Syntax::ONE_NUMBER,
            2 => Syntax::TWO_NUMBERS,
            _ => Syntax::FOUR_PARTS,
        });
    }

    let mut suffix = 0..0;
    if let Some(b'-' | b'+') = bytes.get(at) {
        let short = |piece| if parts < 3 { piece } else { Syntax::NONE };
        if numbers != parts {
            uses = uses.with(Syntax::WILDCARD_SUFFIX);
        }
        if bytes[at] == b'-' {
            suffix = at + 1..suffix_end(text, at + 1, syntax)?;
            at = suffix.end;
            uses = uses.with(short(Syntax::SHORT_SUFFIX));
        }
        if bytes.get(at) == Some(&b'+') {
            at = identifiers_end(text, at + 1, Syntax::NONE, false)?;
            uses = uses.with(Syntax::BUILD).with(short(Syntax::SHORT_BUILD));
        }
    }
    if at > MAX_LEN {
        return Err(Problem::new(Mistake::TooLong("version", "1 KiB"), MAX_LEN..MAX_LEN + 1).into());
    }
    let suffix = [suffix.start as u16, suffix.end as u16];
    let marks = Marks { len: at as u16, suffix, numbers: numbers as u8, parts: parts as u8 };
    Ok(Scan { key: key.finished(), marks, uses })
}

/// The state of reading the dotted numbers.
struct Core<'a> {
    bytes: &'a [u8],
    at: usize,
    uses: Syntax,
    key: Key,
    numbers: usize,
    /// Whether another part must follow.
    dotted: bool,
    /// Whether a number has more than the nineteen digits that always fit.
    is_huge: bool,
}

impl Core<'_> {
    /// Reads the number with this index, and tells whether there was one with a dot after it.
    #[inline(always)]
    fn number(&mut self, index: usize) -> bool {
        let Some(&first @ b'0'..=b'9') = self.bytes.get(self.at) else { return false };
        let (start, mut number) = (self.at, u64::from(first - b'0'));
        self.at += 1;
        while let Some(&digit @ b'0'..=b'9') = self.bytes.get(self.at) {
            number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            self.at += 1;
            self.uses = self.uses.with(if first == b'0' { Syntax::LEADING_ZEROS } else { Syntax::NONE });
            self.is_huge |= self.at - start > 19;
        }
        (self.key, self.numbers) = (self.key.with(index, number), index + 1);
        self.dotted = self.bytes.get(self.at) == Some(&b'.');
        self.at += usize::from(self.dotted);
        self.dotted
    }
}

impl Scan {
    #[inline]
    pub fn len(&self) -> usize {
        self.marks.len.into()
    }

    /// The literal, given the text that was scanned. In a dialect with levels it needs [`read_level`].
    #[inline(always)]
    pub fn literal(self, text: &str) -> Literal {
        Literal { key: self.key, store: CompactString::new(&text[..self.len()]), marks: self.marks }
    }
}

/// Stores `Level-07` a second time as the identifiers `level.7`, and points the suffix there.
#[cold]
pub(crate) fn read_level(literal: &mut Literal) {
    if let Some((level, release)) = literal.suffix().split_once('-') {
        let level = if super::suffix::is_numeric(level) { without_zeros(level) } else { level };
        let identifiers = format_compact!("{}.{}", level.to_ascii_lowercase(), without_zeros(release));
        literal.marks.suffix = [literal.marks.len, literal.marks.len + identifiers.len() as u16];
        literal.store.push_str(&identifiers);
    }
}

pub(crate) fn without_zeros(digits: &str) -> &str {
    let zeros = digits.len() - digits.trim_start_matches('0').len();
    &digits[zeros.min(digits.len().saturating_sub(1))..]
}

#[inline(never)]
fn prefix(text: &str, syntax: Syntax) -> (usize, Syntax) {
    let rest = match text.strip_prefix('=') {
        Some(rest) if syntax.has(Syntax::LOOSE_PREFIX) => rest.trim_start_matches(' '),
        _ => text,
    };
    let len = text.len() - rest.strip_prefix(['v', 'V']).unwrap_or(rest).len();
    let piece = if text.starts_with('v') { Syntax::V } else { Syntax::LOOSE_PREFIX };
    (len, if len == 0 { Syntax::NONE } else { piece })
}

/// Reads the wildcards at `at`, where a part must stand after `parts` others. Returns where they
/// end, how many parts there are then, and the syntax that they use.
#[inline(never)]
fn wildcards(text: &str, mut at: usize, mut parts: usize) -> Scanned<(usize, usize, Syntax)> {
    let mut uses = if parts == 0 { Syntax::WILDCARD_MAJOR } else { Syntax::NONE };
    loop {
        uses = uses.with(match text.as_bytes()[at..] {
            _ if parts == 4 => return Err(Problem::new(Mistake::TooManyNumbers, at - 1..word_end(text, at - 1)).into()),
            [b'x' | b'X', letter, ..] if letter.is_ascii_alphabetic() => return Err(missing_number(text, at, parts)),
            [b'x', ..] => Syntax::WILDCARD_X,
            [b'X' | b'*', ..] => Syntax::WILDCARD_STAR,
            [b'0'..=b'9', ..] => return Err(number_after_wildcard(text, at)),
            _ => return Err(missing_number(text, at, parts)),
        });
        parts += 1;
        if text.as_bytes().get(at + 1) != Some(&b'.') {
            return Ok((at + 1, parts, uses.with(if parts == 4 { Syntax::FOUR_PARTS } else { Syntax::NONE })));
        }
        at += 2;
    }
}

/// Fails if one of the dotted numbers at `span` does not fit in 64 bits.
#[cold]
fn check_sizes(text: &str, span: Range<usize>) -> Scanned<()> {
    let mut at = span.start;
    for digits in text[span].split_terminator('.') {
        if digits.parse::<u64>().is_err() {
            let problem = Problem::new(Mistake::NumberTooLarge, at..at + digits.len());
            return Err(problem.replace(&u64::MAX.to_string()).guessed().into());
        }
        at += digits.len() + 1;
    }
    Ok(())
}

#[cold]
fn number_after_wildcard(text: &str, at: usize) -> Box<Problem> {
    let end = |allowed: &str| {
        text.len() - text[at..].trim_start_matches(|c: char| c.is_ascii_digit() || allowed.contains(c)).len()
    };
    Problem::new(Mistake::NumberAfterWildcard, at..end("")).edit(at - 1..end(".xX*"), "").guessed().into()
}

#[cold]
fn missing_number(text: &str, at: usize, parts: usize) -> Box<Problem> {
    if parts == 0 {
        return expected_version(text).into();
    }
    let problem = Problem::new(Mistake::ExpectedNumber, at - 1..at);
    Box::new(match text.as_bytes().get(at) {
        Some(letter) if letter.is_ascii_alphabetic() && parts >= 3 => problem.replace("-").guessed(),
        Some(letter) if letter.is_ascii_alphabetic() => problem,
        _ => problem.replace("").guessed(),
    })
}

/// The problem for `text` that should start with a version.
#[cold]
pub(crate) fn expected_version(text: &str) -> Problem {
    let end = word_end(text, 0);
    let found = match &text[..end] {
        "" => "nothing".to_owned(),
        word => format!("`{}`", quoted(word)),
    };
    Problem::new(Mistake::ExpectedVersion(found), 0..end)
}

/// The problem for `text` that goes on at `at`, where its literal has ended.
#[cold]
pub(crate) fn unexpected(text: &str, at: usize) -> Problem {
    let end = word_end(text, at);
    let problem = Problem::new(Mistake::Unexpected(quoted(&text[at..end])), at..end);
    let after_number = text[..at].ends_with(|c: char| c.is_ascii_digit());
    if after_number && text[at..].starts_with(|c: char| c.is_ascii_alphabetic()) {
        problem.edit(at..at, "-").guessed()
    } else {
        problem
    }
}

/// Where the word at `at` ends: it is one character, and all up to the next space or separator.
pub(crate) fn word_end(text: &str, at: usize) -> usize {
    let mut later = text[at..].char_indices().skip(1);
    later.find(|&(_, c)| c.is_whitespace() || "|&,()".contains(c)).map_or(text.len(), |(len, _)| at + len)
}

#[inline]
fn suffix_end(text: &str, start: usize, syntax: Syntax) -> Scanned<usize> {
    if syntax.has(Syntax::LEVELS) { level_end(text, start) } else { identifiers_end(text, start, syntax, true) }
}

#[inline(never)]
fn level_end(text: &str, start: usize) -> Scanned<usize> {
    let rest = &text[start..];
    let len = rest.find(|c: char| !c.is_ascii_alphanumeric() && !"_-.".contains(c)).unwrap_or(rest.len());
    let problem = || Problem::new(Mistake::BadLevel, start - 1..start + len);
    match rest[..len].split_once(['-', '.']) {
        Some((level, release)) if !level.is_empty() && super::suffix::is_numeric(release) => {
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

static IN_IDENTIFIER: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0_u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'-';
        byte += 1;
    }
    table
};

/// Where the dotted identifiers at `at` end.
#[inline]
pub(super) fn identifiers_end(text: &str, mut at: usize, syntax: Syntax, in_suffix: bool) -> Scanned<usize> {
    let bytes = text.as_bytes();
    let belongs = |&byte: &u8| IN_IDENTIFIER[usize::from(byte)] || (byte == b'_' && syntax.has(Syntax::UNDERSCORE));
    loop {
        let start = at;
        while bytes.get(at).is_some_and(belongs) {
            at += 1;
        }
        match bytes[start..at] {
            [] => return Err(Problem::new(Mistake::EmptyIdentifier, start - 1..start).replace("").guessed().into()),
            [b'0', _, ..] if in_suffix && super::suffix::is_numeric(&text[start..at]) => {
                return Err(Problem::new(Mistake::ZeroInSuffix, start..at)
                    .replace(without_zeros(&text[start..at]))
                    .into());
            }
            _ if bytes.get(at) == Some(&b'.') => at += 1,
            _ => return Ok(at),
        }
    }
}
