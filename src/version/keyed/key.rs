//! Writing and reading keys. A key is printable ASCII, so that it also serves as a sort key.
//!
//! A scheme's own marks are the characters from `"` to `/`, which sort below every number.

use compact_str::{CompactString, ToCompactString};

use super::Keyed;
use crate::version::{Cut, Head, digits};

/// The lowest byte. It ends a word, and after a whole key it stands for the cut just above.
pub(crate) const WORD_END: u8 = b'!';

/// A number is one of these, or `{` and two, or `|`, two for its length and its decimal digits.
const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const BASE: usize = DIGITS.len();
const HEAD_LEN: usize = size_of::<u64>();

/// A key being written. Its first bytes go into the head, and the others to the end of a text.
#[derive(Default)]
pub(crate) struct Key {
    head: u64,
    len: usize,
    tail: CompactString,
}

impl Key {
    /// Above every other.
    pub const END: Self = Self { head: u64::MAX, len: HEAD_LEN, tail: CompactString::const_new("") };

    /// A whole key, to be written on.
    #[inline]
    pub(super) fn resumed(head: Head, tail: &str) -> Self {
        Self { head: head.0, len: HEAD_LEN - head.0.trailing_zeros() as usize / 8, tail: tail.into() }
    }

    /// A key whose tail is to follow `text`.
    #[inline]
    pub(super) fn after(text: &str) -> Self {
        Self { head: 0, len: 0, tail: text.into() }
    }

    #[inline]
    pub fn push(&mut self, byte: u8) {
        if self.len < HEAD_LEN {
            self.head |= u64::from(byte) << (8 * (HEAD_LEN - 1 - self.len));
        } else {
            self.tail.push(byte.into());
        }
        self.len += 1;
    }

    pub fn extend(&mut self, bytes: impl IntoIterator<Item = u8>) {
        bytes.into_iter().for_each(|byte| self.push(byte));
    }

    /// Writes a number of any length, given by its digits. No digits are 0.
    #[inline]
    pub fn number(&mut self, number: &str) {
        match *number.as_bytes() {
            [digit] => self.push(digit),
            _ => self.long_number(digits::without_zeros(number)),
        }
    }

    /// Writes a mark and a number.
    #[inline]
    pub fn numbered(&mut self, mark: u8, number: &str) {
        self.push(mark);
        self.number(number);
    }

    pub fn value(&mut self, number: u64) {
        self.number(&number.to_compact_string());
    }

    fn long_number(&mut self, number: &str) {
        let two_digits = |value: usize| [DIGITS[value / BASE % BASE], DIGITS[value % BASE]];
        match usize::try_from(digits::value(number)) {
            Ok(value) if value < BASE => self.push(DIGITS[value]),
            Ok(value) if value < BASE * BASE => self.extend([b'{'].into_iter().chain(two_digits(value))),
            _ => self.extend([b'|'].into_iter().chain(two_digits(number.len())).chain(number.bytes())),
        }
    }

    /// Writes a mark and a word, which sorts below all longer ones that start with it.
    pub fn word(&mut self, mark: u8, word: impl IntoIterator<Item = u8>) {
        self.push(mark);
        self.extend(word);
        self.push(WORD_END);
    }

    #[inline]
    pub(super) fn finish(self) -> (Head, CompactString) {
        (Head(self.head), self.tail)
    }

    /// The cut just below this key, in the scheme `K`.
    #[inline]
    pub fn into_cut<K: Keyed>(self) -> Cut {
        let mut lowest = Self::default();
        lowest.extend(K::LOWEST.unwrap_or_default().bytes());
        if self.head == lowest.head && self.tail.is_empty() { Cut::START } else { Cut::new(Head(self.head), self.tail) }
    }
}

/// The whole key that has this head and this tail.
pub(super) fn joined(head: Head, tail: &str) -> String {
    head.0.to_be_bytes().into_iter().take_while(|&byte| byte != 0).map(char::from).chain(tail.chars()).collect()
}

/// The rest of a key that a [`Key`] wrote.
pub(crate) struct KeyReader<'a>(pub(super) &'a str);

impl<'a> KeyReader<'a> {
    pub fn peek(&self) -> Option<u8> {
        self.0.bytes().next()
    }

    /// The next byte, or 0 at the end.
    pub fn byte(&mut self) -> u8 {
        self.take(1).bytes().next().unwrap_or(0)
    }

    pub fn eat(&mut self, mark: u8) -> bool {
        let found = self.peek() == Some(mark);
        self.take(found.into());
        found
    }

    fn take(&mut self, len: usize) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(len.min(self.0.len()));
        taken
    }

    fn digits(&mut self, count: usize) -> usize {
        let value = |digit| DIGITS.iter().position(|&it| it == digit).unwrap_or(0);
        self.take(count).bytes().fold(0, |number, digit| number * BASE + value(digit))
    }

    /// Whether a number comes next, and not a mark.
    pub fn has_number(&self) -> bool {
        self.peek() >= Some(b'0')
    }

    pub fn number(&mut self) -> String {
        if self.eat(b'|') {
            let len = self.digits(2);
            return self.take(len).to_owned();
        }
        let count = if self.eat(b'{') { 2 } else { 1 };
        self.digits(count).to_string()
    }

    /// The word after its mark.
    pub fn word(&mut self) -> &'a str {
        let word = self.take(self.0.bytes().take_while(|&byte| byte != WORD_END).count());
        self.eat(WORD_END);
        word
    }
}
