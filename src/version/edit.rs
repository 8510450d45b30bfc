//! Changing a version's parts. An edit writes the new text and reads it, so no invalid one exists.

use super::scan::identifiers_end;
use super::{Numbers, Version};
use crate::diagnostic::{Error, Mistake, Problem};
use crate::pieces::Syntax;

/// Editing.
///
/// A setter keeps the other parts and writes the numbers in normal form. One that fails leaves
/// the version as it was.
///
/// ```
/// let mut version = verset::Version::new(1, 2, 3);
/// version.set_suffix(Some("rc.1"))?;
/// version.set_suffix_identifier(1, "2")?;
/// assert_eq!(version.to_string(), "1.2.3-rc.2");
/// assert_eq!(version.set_suffix(Some("rc.02")).unwrap_err().span(), 9..11);
/// assert_eq!(version.next_minor()?.to_string(), "1.3.0");
/// # Ok::<(), verset::Error>(())
/// ```
impl Version {
    /// The same version with three or four numbers, no leading zeros and no `v`.
    #[must_use]
    pub fn normalized(&self) -> Self {
        let mut normal = self.clone();
        let text = format!("{}{}", self.0.numbers(), self.0.tail());
        // Only the tail's place changes, so the suffix's marks move with it.
        let moved = |mark: u16| if mark == 0 { 0 } else { mark + text.len() as u16 - self.0.marks.len };
        normal.0.store.replace_range(..self.0.len(), &text);
        let parts = self.0.marks.parts.max(3);
        normal.0.marks = super::literal::Marks {
            len: text.len() as u16,
            suffix: self.0.marks.suffix.map(moved),
            numbers: parts,
            parts,
        };
        normal
    }

    /// The numbers alone, without suffix and build metadata.
    #[must_use]
    pub fn release(&self) -> Self {
        Self::compose(self.0.numbers(), "")
    }

    /// The first release of the next major version: `1.2.3-rc` gives `2.0.0`.
    ///
    /// # Errors
    /// If the number would overflow; so for the other steps.
    pub fn next_major(&self) -> Result<Self, Error> {
        self.step(0)
    }

    /// The first release of the next minor version: `1.2.3-rc` gives `1.3.0`.
    pub fn next_minor(&self) -> Result<Self, Error> {
        self.step(1)
    }

    /// The release with the next patch number: `1.2.3-rc` gives `1.2.4`.
    pub fn next_patch(&self) -> Result<Self, Error> {
        self.step(2)
    }

    /// The release with the next revision: `1.2.3.4` gives `1.2.3.5`, and `1.2.3` gives `1.2.3.0`.
    pub fn next_revision(&self) -> Result<Self, Error> {
        self.step(3)
    }

    fn step(&self, index: usize) -> Result<Self, Error> {
        let overflow = || {
            let lengths = self.0.core().split('.').map(str::len);
            let start = self.0.prefix().len() + lengths.clone().take(index).sum::<usize>() + index;
            let end = start + lengths.skip(index).take(1).sum::<usize>();
            Error::new(self.as_str(), Problem::new(Mistake::Overflow, start..end))
        };
        Ok(Self::compose(self.0.numbers().step(index).ok_or_else(overflow)?, ""))
    }

    /// Sets the first number.
    ///
    /// # Errors
    /// If the text would grow past 1 KiB; so for the other numbers.
    pub fn set_major(&mut self, major: u64) -> Result<(), Error> {
        self.set_numbers(|numbers| numbers.triple[0] = major)
    }

    /// Sets the second number.
    pub fn set_minor(&mut self, minor: u64) -> Result<(), Error> {
        self.set_numbers(|numbers| numbers.triple[1] = minor)
    }

    /// Sets the third number.
    pub fn set_patch(&mut self, patch: u64) -> Result<(), Error> {
        self.set_numbers(|numbers| numbers.triple[2] = patch)
    }

    /// Sets or clears the fourth number.
    pub fn set_revision(&mut self, revision: Option<u64>) -> Result<(), Error> {
        self.set_numbers(|numbers| numbers.revision = revision)
    }

    fn set_numbers(&mut self, change: impl FnOnce(&mut Numbers)) -> Result<(), Error> {
        let mut numbers = self.0.numbers();
        change(&mut numbers);
        self.rewrite(numbers, self.0.tail().to_owned(), self.0.has_level())
    }

    /// Sets or clears the suffix, given as dotted identifiers without the `-`.
    ///
    /// # Errors
    /// If it is not valid. The span counts in the text that the edit would have given.
    pub fn set_suffix(&mut self, suffix: Option<&str>) -> Result<(), Error> {
        let tail = self.checked("", '-', suffix)? + &part('+', self.build());
        self.rewrite(self.0.numbers(), tail, false)
    }

    /// Sets or clears the build metadata, given without the `+`.
    ///
    /// # Errors
    /// As [`set_suffix`](Self::set_suffix).
    pub fn set_build(&mut self, build: Option<&str>) -> Result<(), Error> {
        let suffix = self.0.tail().split('+').next().unwrap_or_default();
        self.rewrite(self.0.numbers(), self.checked(suffix, '+', build)?, self.0.has_level())
    }

    /// Replaces one identifier of the suffix.
    ///
    /// # Errors
    /// If there is none at `index`, or the new one is not a single valid identifier.
    pub fn set_suffix_identifier(&mut self, index: usize, identifier: &str) -> Result<(), Error> {
        let suffix = self.replaced(self.0.suffix(), index, identifier)?;
        if self.0.has_level() {
            let tail = format!("-{}{}", suffix.replace('.', "-"), part('+', self.build()));
            return self.rewrite(self.0.numbers(), tail, true);
        }
        self.set_suffix(Some(&suffix))
    }

    /// Replaces one identifier of the build metadata.
    ///
    /// # Errors
    /// As [`set_suffix_identifier`](Self::set_suffix_identifier).
    pub fn set_build_identifier(&mut self, index: usize, identifier: &str) -> Result<(), Error> {
        let build = self.replaced(self.build().unwrap_or_default(), index, identifier)?;
        self.set_build(Some(&build))
    }

    fn replaced(&self, list: &str, index: usize, identifier: &str) -> Result<String, Error> {
        if let Some(at) = identifier.find(['.', '+']) {
            return Err(Error::new(identifier, Problem::new(Mistake::BadIdentifier, at..at + 1)));
        }
        let mut identifiers: Vec<_> = list.split_terminator('.').collect();
        let tail = self.0.len() - self.0.tail().len()..self.0.len();
        let missing = || Error::new(self.as_str(), Problem::new(Mistake::NoSuchIdentifier(index), tail));
        *identifiers.get_mut(index).ok_or_else(missing)? = identifier;
        Ok(identifiers.join("."))
    }

    /// The tail `before`, then `sign` and `identifiers`, if those hold nothing else.
    fn checked(&self, before: &str, sign: char, identifiers: Option<&str>) -> Result<String, Error> {
        let tail = before.to_owned() + &part(sign, identifiers);
        if let Some(identifiers) = identifiers {
            let text = format!("{}{}{tail}", self.0.prefix(), self.0.numbers());
            let end = identifiers_end(&text, text.len() - identifiers.len(), Syntax::NONE, sign == '-');
            let end = end.map_err(|problem| Error::new(&text, *problem))?;
            if let Some(c) = text[end..].chars().next() {
                return Err(Error::new(&text, Problem::new(Mistake::BadIdentifier, end..end + c.len_utf8())));
            }
        }
        Ok(tail)
    }

    fn rewrite(&mut self, numbers: Numbers, tail: String, level: bool) -> Result<(), Error> {
        let text = format!("{}{numbers}{tail}", self.0.prefix());
        *self = if level {
            Self::read_level(&text)
        } else {
            Self::read(&text, Self::NATIVE.tolerant(), Self::NATIVE_TOOL)
        }?;
        Ok(())
    }
}

fn part(sign: char, identifiers: Option<&str>) -> String {
    identifiers.map(|identifiers| format!("{sign}{identifiers}")).unwrap_or_default()
}
