//! A version as stored text, and in relaxed-semver's binary form; `docs/storage.md` specifies both.

use std::borrow::Cow;

use super::{Forms, NATIVE, Scheme, Version};
use crate::diagnostic::{Error, Mistake};

impl Version {
    /// The text that stands for it in serde and in databases: after `SCHEME:`, unless it is SemVer.
    pub(crate) fn stored_text(&self) -> Cow<'_, str> {
        match self.scheme() {
            Scheme::SemVer => self.as_str().into(),
            scheme => format!("{scheme}:{self}").into(),
        }
    }

    /// Reads what [`stored_text`](Self::stored_text) gave, whichever dialect first read the version.
    pub(crate) fn read_stored(text: &str) -> Result<Self, Error> {
        match text.split_once(':').and_then(|(name, text)| Some((Scheme::named(name)?, text))) {
            Some((scheme, text)) if scheme != Scheme::SemVer => scheme.read(text, Forms::OWN, NATIVE),
            _ => Scheme::SemVer.read(text, Forms::OWN, NATIVE).or_else(|error| Self::read_level(text).ok_or(error)),
        }
    }

    fn read_level(text: &str) -> Option<Self> {
        Scheme::SemVer.rules().read(text, Forms::OWN.with(Forms::LEVELS), NATIVE).ok()
    }

    /// This version as the `stability` dialect reads it. Stored text does not say that it was read there.
    pub(crate) fn with_level(&self) -> Cow<'_, Self> {
        if self.0.has_levels() {
            Cow::Borrowed(self)
        } else {
            Self::read_level(self.as_str()).map_or(Cow::Borrowed(self), Cow::Owned)
        }
    }
}

/// The binary form.
impl Version {
    /// The bytes that relaxed-semver's `MarshalBinary` writes: a big-endian `u32` length, the text,
    /// and the offsets at which the major, minor, patch, suffix and build metadata end. Another
    /// scheme's version has its name and a colon before the text, and no offsets.
    ///
    /// ```
    /// let version: verset::Version = "v1.2.3.4-rc".parse()?;
    /// assert_eq!(verset::Version::from_bytes(&version.to_bytes())?.as_str(), "v1.2.3.4-rc");
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        write_text(&mut bytes, &self.stored_text());
        bytes.extend(self.offsets());
        bytes
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    ///
    /// # Errors
    /// If bytes are missing or left over, the text is no version, or the offsets do not fit it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let (text, offsets) = read_text(bytes)?;
        let readings = [Some(Self::read_stored(text)?), Self::read_level(text)];
        let fitting = readings.into_iter().flatten().find(|version| version.offsets() == offsets);
        fitting.ok_or_else(|| bad("the offsets do not fit the text"))
    }

    fn offsets(&self) -> Vec<u8> {
        if self.scheme() != Scheme::SemVer {
            return Vec::new();
        }
        let (text, core) = (self.as_str(), self.0.core());
        let core_end = self.0.prefix().len() + core.len();
        let mut dots = core.match_indices('.').map(|(at, _)| self.0.prefix().len() + at);
        let [major, minor] = [(); 2].map(|()| dots.next().unwrap_or(core_end));
        let mut suffix = text.find('+').unwrap_or(text.len());
        if self.0.has_levels() && self.0.is_suffixed() {
            // Ending at the level tells `beta-2` as a stability level from the one identifier.
            suffix = text[..suffix].rfind('-').unwrap_or(suffix);
        }
        [major, minor, core_end, suffix, text.len()].into_iter().flat_map(|end| (end as u32).to_be_bytes()).collect()
    }
}

fn bad(cause: &'static str) -> Error {
    Error::unplaced(Mistake::BadEncoding(cause))
}

pub(crate) fn write_text(bytes: &mut Vec<u8>, text: &str) {
    bytes.extend(u32::try_from(text.len()).unwrap_or(u32::MAX).to_be_bytes());
    bytes.extend(text.as_bytes());
}

/// The text that `bytes` start with, and the bytes after it.
pub(crate) fn read_text(bytes: &[u8]) -> Result<(&str, &[u8]), Error> {
    let (len, rest) = bytes.split_first_chunk().ok_or_else(|| bad("they end inside the length"))?;
    let split = usize::try_from(u32::from_be_bytes(*len)).ok().and_then(|len| rest.split_at_checked(len));
    let (text, rest) = split.ok_or_else(|| bad("they end inside the text"))?;
    Ok((str::from_utf8(text).map_err(|_| bad("the text is not UTF-8"))?, rest))
}
