//! Changing a version's parts. An edit writes the new text and reads it, so no invalid one exists.

use super::{Forms, NATIVE, STABILITY, Version, digits, semver};
use crate::diagnostic::{Error, Mistake, Problem};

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
    /// The same version in its scheme's normal form. SemVer's has three or four numbers, no leading
    /// zeros and no `v`.
    #[must_use]
    pub fn normalized(&self) -> Self {
        self.0.rules().normalized(self)
    }

    /// The numbers alone, with their epoch. A version that starts with none stays as it is.
    #[must_use]
    pub fn release(&self) -> Self {
        self.check_numbered().and_then(|()| self.with_numbers(&self.numbers())).unwrap_or_else(|_| self.clone())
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
        self.check_numbered()?;
        let mut numbers = self.numbers();
        let is_missing = index >= numbers.len();
        numbers.resize(index + 1, "0".to_owned());
        // Where a missing revision sorts below revision 0, that is the next one.
        if let Some(first) =
            self.with_numbers(&numbers).ok().filter(|it| index == 3 && is_missing && *it > self.release())
        {
            return Ok(first);
        }
        if digits::value(&numbers[index]) == u64::MAX {
            return Err(Error::new(self.as_str(), Problem::new(Mistake::Overflow, self.span_of_number(index))));
        }
        numbers[index] = digits::next(&numbers[index]);
        numbers.resize(self.numbers().len().clamp(index + 1, 3.max(index + 1)), "0".to_owned());
        let next = self.scheme().read(self.with_numbers(&numbers)?.as_str(), Forms::NATIVE, NATIVE)?;
        // Composer's `1.x-dev` lies above all the releases of 1.
        if next > *self { Ok(next) } else { Err(self.inexpressible("the release with that number is no higher")) }
    }

    fn span_of_number(&self, index: usize) -> std::ops::Range<usize> {
        let anatomy = self.0.anatomy();
        let start = anatomy.prefix.len() + anatomy.numbers().take(index).map(|it| it.len() + 1).sum::<usize>();
        start..start + anatomy.numbers().nth(index).map_or(0, str::len)
    }

    /// Sets the first number.
    ///
    /// # Errors
    /// If the text would grow past 1 KiB; so for the other numbers.
    pub fn set_major(&mut self, major: u64) -> Result<(), Error> {
        self.set_number(0, major)
    }

    /// Sets the second number.
    pub fn set_minor(&mut self, minor: u64) -> Result<(), Error> {
        self.set_number(1, minor)
    }

    /// Sets the third number.
    pub fn set_patch(&mut self, patch: u64) -> Result<(), Error> {
        self.set_number(2, patch)
    }

    /// Sets or clears the fourth number.
    pub fn set_revision(&mut self, revision: Option<u64>) -> Result<(), Error> {
        match revision {
            Some(revision) => self.set_number(3, revision),
            None => {
                let numbers = self.numbers();
                self.rewrite(&numbers[..numbers.len().min(3)], self.0.anatomy().tail.to_owned())
            }
        }
    }

    fn set_number(&mut self, index: usize, number: u64) -> Result<(), Error> {
        let mut numbers = self.numbers();
        numbers.resize(numbers.len().max(index + 1), "0".to_owned());
        numbers[index] = number.to_string();
        self.rewrite(&numbers, self.0.anatomy().tail.to_owned())
    }

    /// Sets or clears the suffix, given as dotted identifiers without the `-`.
    ///
    /// # Errors
    /// If it is not valid. The span counts in the text that the edit would have given.
    pub fn set_suffix(&mut self, suffix: Option<&str>) -> Result<(), Error> {
        let written = match self.0.has_levels() {
            true => part('-', suffix).replace('.', "-"),
            false => self.checked("", '-', suffix)?,
        };
        self.rewrite(&self.numbers(), written + &part('+', self.build()))
    }

    /// Sets or clears the build metadata, given without the `+`.
    ///
    /// # Errors
    /// As [`set_suffix`](Self::set_suffix).
    pub fn set_build(&mut self, build: Option<&str>) -> Result<(), Error> {
        let tail = self.0.anatomy().tail;
        let suffix = tail.strip_suffix(&part('+', self.build())).unwrap_or(tail);
        let mut edited = self.clone();
        edited.rewrite(&self.numbers(), self.checked(suffix, '+', build)?)?;
        if edited.build() != build {
            return Err(self.inexpressible("its scheme has no build metadata"));
        }
        *self = edited;
        Ok(())
    }

    /// Replaces one identifier of the suffix.
    ///
    /// # Errors
    /// If there is none at `index`, or the new one is not a single valid identifier.
    pub fn set_suffix_identifier(&mut self, index: usize, identifier: &str) -> Result<(), Error> {
        let suffix = self.replaced(self.suffix().unwrap_or_default(), index, identifier)?;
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
        let tail = self.0.len() - self.0.anatomy().tail.len()..self.0.len();
        let missing = || Error::new(self.as_str(), Problem::new(Mistake::NoSuchIdentifier(index), tail));
        *identifiers.get_mut(index).ok_or_else(missing)? = identifier;
        Ok(identifiers.join("."))
    }

    /// The tail `before`, then `sign` and `identifiers`, if those hold nothing else.
    fn checked(&self, before: &str, sign: char, identifiers: Option<&str>) -> Result<String, Error> {
        let tail = before.to_owned() + &part(sign, identifiers);
        if let Some(identifiers) = identifiers.filter(|it| self.scheme().has_interleaved_lanes() || it.contains('+')) {
            let text = self.written(&self.numbers(), &tail);
            let checked = semver::check_identifiers(&text, text.len() - identifiers.len(), sign == '-');
            checked.map_err(|problem| Error::new(&text, problem))?;
        }
        Ok(tail)
    }

    /// The numbers as an edit writes them.
    fn numbers(&self) -> Vec<String> {
        let mut numbers: Vec<_> = self.0.anatomy().numbers().map(|it| digits::without_zeros(it).to_owned()).collect();
        numbers.resize(numbers.len().max(self.0.rules().fewest_numbers()), "0".to_owned());
        numbers
    }

    /// The release of this scheme that has these numbers.
    fn with_numbers(&self, numbers: &[String]) -> Result<Self, Error> {
        let epoch = self.0.anatomy().prefix.trim_start_matches(['=', ' ', 'v', 'V']);
        self.scheme().read(&(epoch.to_owned() + &numbers.join(".")), Forms::NATIVE.with(Forms::LONG), NATIVE)
    }

    /// The release that has its numbers up to `index`, and there one more.
    pub(crate) fn raised(&self, index: usize) -> Option<Self> {
        let mut numbers = self.numbers();
        numbers.resize(index + 1, "0".to_owned());
        numbers[index] = digits::next(&numbers[index]);
        self.with_numbers(&numbers).ok()
    }

    /// Fails for a version that does not start with numbers, such as a branch.
    fn check_numbered(&self) -> Result<(), Error> {
        let is_numbered = !self.0.anatomy().core.is_empty() || self.as_str().is_empty();
        if is_numbered { Ok(()) } else { Err(self.inexpressible("it does not start with a number")) }
    }

    fn inexpressible(&self, cause: &'static str) -> Error {
        Error::new(self.as_str(), Problem::new(Mistake::BadEdit(cause), 0..self.0.len()))
    }

    fn written(&self, numbers: &[String], tail: &str) -> String {
        [self.0.anatomy().prefix, &numbers.join("."), tail].concat()
    }

    fn rewrite(&mut self, numbers: &[String], tail: String) -> Result<(), Error> {
        let (forms, tool) = if self.0.has_levels() { (Forms::STABILITY, STABILITY) } else { (Forms::NATIVE, NATIVE) };
        self.check_numbered()?;
        let edited = self.scheme().read(&self.written(numbers, &tail), forms.tolerant(), tool)?;
        if edited.0.anatomy().tail != tail {
            return Err(self.inexpressible("its scheme would read the result as other parts"));
        }
        *self = edited;
        Ok(())
    }
}

fn part(sign: char, identifiers: Option<&str>) -> String {
    identifiers.map(|identifiers| format!("{sign}{identifiers}")).unwrap_or_default()
}
