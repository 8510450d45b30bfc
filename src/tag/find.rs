//! Finding a version in any text.

use std::ops::Range;

use crate::dialect::Dialect;
use crate::version::Version;

/// No version is longer.
pub(super) const MAX_LEN: usize = 1024;
/// How many places in one text are tried, so that a huge line takes no longer than a short one.
pub(super) const MAX_TRIES: usize = 64;

/// Words that mark a pre-release even without a `-`, unlike the `w` of OpenSSL's `1.1.1w`.
const PRERELEASE_WORDS: [&str; 5] = ["alpha", "beta", "rc", "pre", "dev"];

/// Finding versions.
impl Dialect {
    /// The first version in `text`, with its suffix and build metadata.
    ///
    /// A lone number, such as the 3 of `python3`, counts only if the text has no version with a dot
    /// or a `v`.
    ///
    /// ```
    /// use verset::Dialect;
    ///
    /// let found = |text| Dialect::Npm.find_version(text).map(|version| version.to_string());
    /// assert_eq!(found("k3s version v1.24.10+k3s1 (546a94e9)").unwrap(), "1.24.10+k3s1");
    /// assert_eq!(found("go1.21rc2").unwrap(), "1.21-rc2");
    /// assert_eq!(found("latest"), None);
    /// ```
    pub fn find_version(self, text: &str) -> Option<Version> {
        locate(text, self).map(|(_, version)| version)
    }
}

/// The first version in `text`, and where it stands.
pub(super) fn locate(text: &str, dialect: Dialect) -> Option<(Range<usize>, Version)> {
    let starts = (0..text.len()).filter(|&at| starts_number(text, at)).take(MAX_TRIES);
    let mut lone_numbers = Vec::new();
    for (span, version) in starts.filter_map(|start| longest_at(text, start, dialect)) {
        if is_dotted(&version) || follows_v(&text[..span.start]) {
            return Some((span, version));
        }
        lone_numbers.push((span, version));
    }
    // The digit of `k3s` is the last choice.
    let is_inside_word = |span: &Range<usize>| text[span.end..].starts_with(|c: char| c.is_ascii_alphabetic());
    lone_numbers.into_iter().min_by_key(|(span, _)| is_inside_word(span))
}

/// Whether a number starts at `at` that is not a later part of another.
pub(super) fn starts_number(text: &str, at: usize) -> bool {
    let (before, after) = text.as_bytes().split_at(at);
    let goes_on = matches!(before, [.., b'0'..=b'9'] | [.., b'0'..=b'9', b'.']);
    after.first().is_some_and(u8::is_ascii_digit) && !goes_on
}

pub(super) fn is_dotted(version: &Version) -> bool {
    version.as_str().split(['-', '+']).next().is_some_and(|numbers| numbers.contains('.'))
}

fn follows_v(before: &str) -> bool {
    before.strip_suffix(['v', 'V']).is_some_and(|rest| !rest.ends_with(char::is_alphanumeric))
}

fn longest_at(text: &str, start: usize, dialect: Dialect) -> Option<(Range<usize>, Version)> {
    let in_version = |byte: &u8| byte.is_ascii_alphanumeric() || b".-+_~:!^".contains(byte);
    let word = &text[start..start + text[start..].bytes().take(MAX_LEN).take_while(in_version).count()];
    let numbers_end = word.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(word.len());

    let bytes = word.as_bytes();
    let can_end = |&end: &usize| {
        let ends_identifier = end == numbers_end || !bytes.get(end).is_some_and(u8::is_ascii_alphanumeric);
        bytes[end - 1].is_ascii_alphanumeric() && ends_identifier
    };
    let read = |end: usize| {
        let (numbers, tail) = word[..end].split_at(numbers_end.min(end));
        let is_prerelease = PRERELEASE_WORDS.iter().any(|it| tail.to_ascii_lowercase().starts_with(it));
        let with_hyphen = || dialect.parse_version_tolerant(&format!("{}-{tail}", numbers.trim_end_matches('.'))).ok();
        dialect.parse_version_tolerant(&word[..end]).ok().or_else(|| is_prerelease.then(with_hyphen).flatten())
    };
    (1..=word.len()).rev().filter(can_end).find_map(|end| Some((start..start + end, read(end)?)))
}
