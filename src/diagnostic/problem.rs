//! A mistake with its place, and what would mend it.

use std::ops::Range;

use super::{Mistake, quoted};

/// A mistake at a place in the text, with what would mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub mistake: Mistake,
    pub span: Range<usize>,
    pub remedy: Remedy,
    /// Whether the remedy is the only thing that the author can have meant.
    pub certain: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remedy {
    Unknown,
    Replace(Range<usize>, String),
    /// The tree holds the meaning, but the dialect must say it in other words.
    Respell,
}

impl Problem {
    #[cold]
    pub fn new(mistake: Mistake, span: Range<usize>) -> Self {
        Self { mistake, span, remedy: Remedy::Unknown, certain: true }
    }

    /// The problem of `text` that should start with a version.
    #[cold]
    pub fn expected_version(text: &str) -> Self {
        let end = word_end(text, 0);
        let found = match &text[..end] {
            "" => "nothing".to_owned(),
            word => format!("`{}`", quoted(word)),
        };
        Self::new(Mistake::ExpectedVersion(found), 0..end)
    }

    pub fn replace(self, text: &str) -> Self {
        let span = self.span.clone();
        self.edit(span, text)
    }

    pub fn edit(self, span: Range<usize>, text: &str) -> Self {
        Self { remedy: Remedy::Replace(span, text.to_owned()), ..self }
    }

    pub fn respell(self) -> Self {
        Self { remedy: Remedy::Respell, ..self }
    }

    pub fn guessed(self) -> Self {
        Self { certain: false, ..self }
    }

    /// The same problem, with each offset passed through `moved`.
    pub fn relocated(mut self, moved: impl Fn(usize) -> usize) -> Self {
        self.span = moved(self.span.start)..moved(self.span.end);
        if let Remedy::Replace(span, _) = &mut self.remedy {
            *span = moved(span.start)..moved(span.end);
        }
        self
    }
}

/// `text` with each span replaced. The spans ascend; one that overlaps an earlier one is skipped.
pub(crate) fn splice<'a>(text: &str, edits: impl IntoIterator<Item = (Range<usize>, &'a str)>) -> String {
    let (mut result, mut done) = (String::new(), 0);
    for (span, new) in edits {
        if let Some(kept) = text.get(done..span.start) {
            result.extend([kept, new]);
            done = span.end;
        }
    }
    result + &text[done..]
}

/// The whole text, mended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Repair {
    pub text: String,
    pub certain: bool,
}

/// Where the word at `at` ends: it is one character, and all up to the next space or separator.
pub(crate) fn word_end(text: &str, at: usize) -> usize {
    let mut later = text[at..].char_indices().skip(1);
    later.find(|&(_, c)| c.is_whitespace() || "|&,()".contains(c)).map_or(text.len(), |(len, _)| at + len)
}
