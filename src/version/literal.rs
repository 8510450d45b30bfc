//! A version as it was written, perhaps with wildcards.

use compact_str::{CompactString, format_compact};

use super::key::{Key, Numbers};

/// The text of a version or a pattern, with what the scanner found in it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    pub(super) key: Key,
    /// What was written. For a stability level, the suffix as identifiers follows it.
    pub(super) store: CompactString,
    pub(super) marks: Marks,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Marks {
    /// How many bytes were written.
    pub len: u16,
    /// Where the suffix starts and ends in the store; both 0 if there is none.
    pub suffix: [u16; 2],
    /// How many numbers were written.
    pub numbers: u8,
    /// How many numbers and wildcards were.
    pub parts: u8,
}

impl Literal {
    /// The literal with these numbers and this suffix, which is empty or valid.
    pub fn compose(numbers: Numbers, suffix: &str) -> Self {
        let mut store = format_compact!("{numbers}");
        let mut span = [0; 2];
        if !suffix.is_empty() {
            store.push('-');
            span = [store.len() as u16, (store.len() + suffix.len()) as u16];
            store.push_str(suffix);
        }
        let parts = 3 + u8::from(numbers.revision.is_some());
        let marks = Marks { len: store.len() as u16, suffix: span, numbers: parts, parts };
        Self { key: numbers.into(), store, marks }
    }

    #[inline]
    pub fn text(&self) -> &str {
        &self.store[..self.len()]
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.marks.len.into()
    }

    #[inline]
    pub fn key(&self) -> Key {
        self.key
    }

    /// The numbers, with 0 for those that are missing.
    #[inline]
    pub fn numbers(&self) -> Numbers {
        if self.key.is_wide() { self.wide_numbers() } else { self.key.numbers() }
    }

    #[cold]
    fn wide_numbers(&self) -> Numbers {
        let (mut all, mut index) = ([0; 4], 0);
        for byte in self.text().bytes().skip_while(|byte| !byte.is_ascii_digit()) {
            match byte {
                b'0'..=b'9' => all[index] = all[index] * 10 + u64::from(byte - b'0'),
                b'.' => index += 1,
                _ => break,
            }
        }
        let [triple @ .., revision] = all;
        Numbers { triple, revision: (self.count() == 4).then_some(revision) }
    }

    /// How many numbers were written.
    #[inline]
    pub fn count(&self) -> usize {
        self.marks.numbers.into()
    }

    #[inline]
    pub fn has_wildcard(&self) -> bool {
        self.marks.parts > self.marks.numbers
    }

    /// Whether it leaves numbers open, by a wildcard or by stopping short of three.
    #[inline]
    pub fn is_partial(&self) -> bool {
        self.marks.numbers < self.marks.parts.max(3)
    }

    #[inline]
    pub fn is_suffixed(&self) -> bool {
        self.marks.suffix[1] != 0
    }

    /// Whether the suffix was written as `level-R`.
    pub fn has_level(&self) -> bool {
        self.marks.suffix[1] > self.marks.len
    }

    /// The suffix as dotted identifiers; empty if there is none.
    #[inline]
    pub fn suffix(&self) -> &str {
        let [start, end] = self.marks.suffix;
        &self.store[start.into()..end.into()]
    }

    /// The `v`, `V` or `=` in front.
    pub fn prefix(&self) -> &str {
        &self.store[..self.text().bytes().take_while(|byte| b"=vV ".contains(byte)).count()]
    }

    /// The numbers and wildcards as written.
    pub fn core(&self) -> &str {
        let text = &self.text()[self.prefix().len()..];
        text.split(['-', '+']).next().unwrap_or(text)
    }

    /// The suffix and the build metadata as written, with their `-` and `+`.
    pub fn tail(&self) -> &str {
        &self.text()[self.prefix().len() + self.core().len()..]
    }

    pub fn build(&self) -> Option<&str> {
        Some(self.text().split_once('+')?.1)
    }
}
