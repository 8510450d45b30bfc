//! The parts of a SemVer literal.

use compact_str::format_compact;

use super::numbers::{Numbers, Packed};
use crate::version::literal::Shape;
use crate::version::{Forms, Lane, Literal, Scheme, Version, digits};

impl Numbers {
    /// The literal with these numbers and this suffix, which is empty or valid.
    pub fn literal(self, suffix: &str) -> Literal {
        let mut store = format_compact!("{self}");
        let mut span = [0; 2];
        if !suffix.is_empty() {
            store.push('-');
            span = [store.len() as u16, (store.len() + suffix.len()) as u16];
            store.push_str(suffix);
        }
        let (head, len, count) = (Packed::from(self).into(), store.len() as u16, self.count());
        Literal { head, store, len, suffix: span, shape: Shape::new(count, count), scheme: Scheme::SemVer }
    }

    /// As [`literal`](Self::literal).
    pub fn version(self, suffix: &str) -> Version {
        Version(self.literal(suffix))
    }

    fn count(self) -> usize {
        3 + usize::from(self.revision.is_some())
    }

    /// `1`, `1.0` and `1.0.0`: the numbers with and without their trailing zeros.
    pub fn truncations(self) -> Vec<String> {
        match (self.triple, self.revision) {
            ([major, 0, 0], None) => vec![format!("{major}"), format!("{major}.0"), self.to_string()],
            ([major, minor, 0], None) => vec![format!("{major}.{minor}"), self.to_string()],
            _ => vec![self.to_string()],
        }
    }

    /// The version with these numbers and identifiers, as a dialect with these `forms` writes it.
    pub fn written(self, suffix: &str, forms: Forms) -> String {
        if suffix.is_empty() {
            return self.to_string();
        }
        let suffix = if forms.has(Forms::LEVELS) { &suffix.replace('.', "-") } else { suffix };
        // The longest suffixes only fit after the fewest numbers.
        let texts = self.truncations().into_iter().map(|numbers| format!("{numbers}-{suffix}"));
        let (limit, _) = Forms::NONE.limit();
        texts.reduce(|shorter, longer| if longer.len() > limit { shorter } else { longer }).unwrap_or_default()
    }
}

/// These are for a literal of this scheme alone.
impl Literal {
    #[inline]
    pub(super) fn packed(&self) -> Packed {
        debug_assert_eq!(self.scheme, Scheme::SemVer);
        self.head.into()
    }

    /// Its head, if that says it all.
    #[inline]
    pub fn as_packed(&self) -> Option<Packed> {
        (!self.is_wide() && !self.is_suffixed()).then(|| self.packed())
    }

    /// Whether a number is too large for the head.
    #[inline]
    pub(super) fn is_wide(&self) -> bool {
        self.packed().is_wide()
    }

    /// The numbers, with 0 for those that are missing.
    #[inline]
    pub fn numbers(&self) -> Numbers {
        if self.is_wide() { self.wide_numbers() } else { self.packed().numbers() }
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
        self.shape.numbers()
    }

    /// How many of the four numbers are 0 before the first that is not.
    #[inline]
    pub fn leading_zeros(&self) -> usize {
        self.packed().leading_zero_numbers()
    }

    /// Whether its numbers are 0.0.0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.packed() == Packed::ZERO
    }

    /// Whether it leaves numbers open, by a wildcard or by stopping short of three.
    #[inline]
    pub fn is_partial(&self) -> bool {
        self.shape.numbers() < self.shape.parts().max(3)
    }

    #[inline]
    pub fn is_suffixed(&self) -> bool {
        self.lane() == Lane::Suffixed
    }

    /// Whether it was read in a dialect where a suffix is `level-R`.
    pub fn has_levels(&self) -> bool {
        self.shape.has_levels()
    }

    /// The suffix as dotted identifiers; empty if there is none.
    #[inline]
    pub fn suffix(&self) -> &str {
        let [start, end] = self.suffix;
        &self.store[start.into()..end.into()]
    }

    /// The `v`, `V` or `=` in front.
    pub fn prefix(&self) -> &str {
        &self.store[..self.text().bytes().take_while(|byte| b"=vV ".contains(byte)).count()]
    }

    /// The numbers and wildcards as written.
    pub fn core(&self) -> &str {
        let text = &self.text()[self.prefix().len()..];
        &text[..text.bytes().take_while(|byte| !b"-+".contains(byte)).count()]
    }

    /// The suffix and the build metadata as written, with their `-` and `+`.
    pub fn tail(&self) -> &str {
        &self.text()[self.prefix().len() + self.core().len()..]
    }

    pub fn build(&self) -> Option<&str> {
        self.text().split_once('+').map(|(_, build)| build)
    }

    /// Stores `Level-07` a second time as the identifiers `level.7`, and points the suffix there.
    #[cold]
    pub(super) fn read_level(&mut self) {
        self.shape = self.shape.with_levels();
        if let Some((level, release)) = self.suffix().split_once('-') {
            let level = if digits::is_numeric(level) { digits::without_zeros(level) } else { level };
            let identifiers = format_compact!("{}.{}", level.to_ascii_lowercase(), digits::without_zeros(release));
            self.suffix = [self.len, self.len + identifiers.len() as u16];
            self.store.push_str(&identifiers);
        }
    }

    /// The same with three or four numbers, no leading zeros and no prefix.
    pub(super) fn normalized(&self) -> Self {
        let numbers = self.numbers();
        let text = format!("{numbers}{}", self.tail());
        let mut store = self.store.clone();
        store.replace_range(..self.len(), &text);
        // Only the tail's place changes, so the suffix moves with it.
        let len = text.len() as u16;
        let suffix = if self.is_suffixed() { self.suffix.map(|at| at + len - self.len) } else { self.suffix };
        let shape = Shape::new(numbers.count(), numbers.count());
        Self { store, len, suffix, shape: if self.has_levels() { shape.with_levels() } else { shape }, ..*self }
    }
}
