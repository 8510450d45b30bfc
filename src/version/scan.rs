//! Reads a version or a pattern. To the constraint parser this is a single step.

use std::ops::Range;

use compact_str::{CompactString, format_compact};

use super::key::Key;
use super::literal::{Literal, Marks};
use crate::diagnostic::{Mistake, Slip};
use crate::excerpt::quoted;
use crate::syntax::Syntax;

pub(crate) const MAX_LEN: usize = 1024;

/// A scanned literal whose text is not yet copied, and the pieces of syntax that it uses.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    key: Key,
    marks: Marks,
    pub uses: Syntax,
}

type Scanned<T> = Result<T, Box<Slip>>;

/// Reads the literal at the start of `text`, in any dialect's syntax. Of `syntax` it heeds only
/// what changes the reading: `LOOSE_PREFIX`, `LEVELS` and `UNDERSCORE`.
#[inline(always)]
pub(crate) fn scan(text: &str, syntax: Syntax) -> Scanned<Scan> {
    let bytes = text.as_bytes();
    let (mut at, mut uses) = match bytes.first() {
        Some(b'v' | b'V' | b'=') => prefix(text, syntax),
        _ => (0, Syntax::NONE),
    };
    let (mut key, mut numbers, mut parts) = (Key::ZERO, 0, 0);
    loop {
        match bytes.get(at) {
            Some(&first @ b'0'..=b'9') => {
                let start = at;
                let mut number = u64::from(first - b'0');
                at += 1;
                while let Some(&digit @ b'0'..=b'9') = bytes.get(at) {
                    number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
                    at += 1;
                }
                if (first == b'0') & (at - start > 1) {
                    uses = uses.with(Syntax::LEADING_ZEROS);
                }
                // Nineteen digits always fit.
                if at - start > 19 || numbers != parts {
                    check_number(text, start..at, numbers != parts)?;
                }
                key = key.with(numbers, number);
                numbers += 1;
            }
            Some(&wildcard @ (b'x' | b'X' | b'*')) if !starts_word(bytes, at) => {
                uses = uses.with(if wildcard == b'x' { Syntax::WILDCARD_X } else { Syntax::WILDCARD_STAR });
                at += 1;
            }
            _ => return Err(missing_number(text, at, parts)),
        }
        parts += 1;
        if bytes.get(at) != Some(&b'.') {
            break;
        } else if parts == 4 {
            return Err(Slip::new(Mistake::TooManyNumbers, at..word_end(text, at)).into());
        }
        at += 1;
    }
    uses = uses.with(match (numbers, parts) {
        (3, 3) => Syntax::NONE,
        (2, 2) => Syntax::TWO_NUMBERS,
        (1, 1) => Syntax::ONE_NUMBER,
        (0, 4) => Syntax::WILDCARD_MAJOR.with(Syntax::FOUR_PARTS),
        (0, _) => Syntax::WILDCARD_MAJOR,
        (_, 4) => Syntax::FOUR_PARTS,
        _ => Syntax::NONE,
    });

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
        return Err(Slip::new(Mistake::TooLong("version", "1 KiB"), MAX_LEN..MAX_LEN + 1).into());
    }
    let suffix = [suffix.start as u16, suffix.end as u16];
    let marks = Marks { len: at as u16, suffix, numbers: numbers as u8, parts: parts as u8 };
    Ok(Scan { key, marks, uses })
}

impl Scan {
    #[inline]
    pub fn len(&self) -> usize {
        self.marks.len.into()
    }

    /// The literal, given the text and the syntax that were scanned.
    #[inline(always)]
    pub fn literal(self, text: &str, syntax: Syntax) -> Literal {
        let literal = Literal { key: self.key, store: CompactString::new(&text[..self.len()]), marks: self.marks };
        if syntax.has(Syntax::LEVELS) { with_level(literal) } else { literal }
    }
}

/// Stores `Level-07` a second time as the identifiers `level.7`, and points the suffix there.
#[inline(never)]
fn with_level(mut literal: Literal) -> Literal {
    if let Some((level, release)) = literal.suffix().split_once('-') {
        let numeric = level.bytes().all(|byte| byte.is_ascii_digit());
        let level = if numeric { without_zeros(level) } else { level };
        let identifiers = format_compact!("{}.{}", level.to_ascii_lowercase(), without_zeros(release));
        literal.marks.suffix = [literal.marks.len, literal.marks.len + identifiers.len() as u16];
        literal.store.push_str(&identifiers);
    }
    literal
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
    (len, if text.starts_with('v') { Syntax::V } else { Syntax::LOOSE_PREFIX })
}

/// Whether the `x` at `at` is the first letter of a word, and so no wildcard.
fn starts_word(bytes: &[u8], at: usize) -> bool {
    bytes[at] != b'*' && bytes.get(at + 1).is_some_and(u8::is_ascii_alphabetic)
}

#[cold]
fn check_number(text: &str, span: Range<usize>, after_wildcard: bool) -> Scanned<()> {
    if after_wildcard {
        let rest = text[span.start..].trim_start_matches(|c: char| c.is_ascii_digit() || ".xX*".contains(c));
        let surplus = span.start - 1..text.len() - rest.len();
        return Err(Slip::new(Mistake::NumberAfterWildcard, span).edit(surplus, "").guessed().into());
    }
    match text[span.clone()].parse::<u64>() {
        Ok(_) => Ok(()),
        Err(_) => Err(Slip::new(Mistake::NumberTooLarge, span).replace(&u64::MAX.to_string()).guessed().into()),
    }
}

#[cold]
fn missing_number(text: &str, at: usize, parts: usize) -> Box<Slip> {
    if parts == 0 {
        return expected_version(text).into();
    }
    let slip = Slip::new(Mistake::ExpectedNumber, at - 1..at);
    Box::new(match text.as_bytes().get(at) {
        Some(letter) if letter.is_ascii_alphabetic() && parts >= 3 => slip.replace("-").guessed(),
        Some(letter) if letter.is_ascii_alphabetic() => slip,
        _ => slip.replace("").guessed(),
    })
}

/// The slip for `text` that should start with a version.
#[cold]
pub(crate) fn expected_version(text: &str) -> Slip {
    let end = word_end(text, 0);
    let found = match &text[..end] {
        "" => "nothing".to_owned(),
        word => format!("`{}`", quoted(word)),
    };
    Slip::new(Mistake::ExpectedVersion(found), 0..end)
}

/// The slip for `text` that goes on at `at`, where its literal has ended.
#[cold]
pub(crate) fn unexpected(text: &str, at: usize) -> Slip {
    let end = word_end(text, at);
    let slip = Slip::new(Mistake::Unexpected(quoted(&text[at..end])), at..end);
    let after_number = text[..at].ends_with(|c: char| c.is_ascii_digit());
    if after_number && text[at..].starts_with(|c: char| c.is_ascii_alphabetic()) {
        slip.edit(at..at, "-").guessed()
    } else {
        slip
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
    let slip = || Slip::new(Mistake::BadLevel, start - 1..start + len);
    match rest[..len].split_once(['-', '.']) {
        Some((level, release)) if !level.is_empty() && super::suffix::is_numeric(release) => {
            let joint = start + level.len();
            if text[joint..].starts_with('-') {
                Ok(start + len)
            } else {
                Err(slip().edit(joint..joint + 1, "-").into())
            }
        }
        _ => Err(slip().into()),
    }
}

/// Where the dotted identifiers at `at` end.
pub(super) fn identifiers_end(text: &str, mut at: usize, syntax: Syntax, in_suffix: bool) -> Scanned<usize> {
    let bytes = text.as_bytes();
    let belongs =
        |&byte: &u8| byte.is_ascii_alphanumeric() || byte == b'-' || (byte == b'_' && syntax.has(Syntax::UNDERSCORE));
    loop {
        let start = at;
        while bytes.get(at).is_some_and(belongs) {
            at += 1;
        }
        match bytes[start..at] {
            [] => return Err(Slip::new(Mistake::EmptyIdentifier, start - 1..start).replace("").guessed().into()),
            [b'0', _, ..] if in_suffix && super::suffix::is_numeric(&text[start..at]) => {
                return Err(Slip::new(Mistake::ZeroInSuffix, start..at)
                    .replace(without_zeros(&text[start..at]))
                    .into());
            }
            _ if bytes.get(at) == Some(&b'.') => at += 1,
            _ => return Ok(at),
        }
    }
}
