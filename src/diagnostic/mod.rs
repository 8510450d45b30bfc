//! The crate's error type.

mod excerpt;
mod hash;
mod mistake;
mod nearest;
mod problem;

use std::fmt::{self, Display};
use std::ops::Range;

use miette::{Diagnostic, LabeledSpan, SourceCode};

pub(crate) use excerpt::quoted;
use excerpt::{Excerpt, Position};
pub(crate) use hash::lost_hash;
pub(crate) use mistake::Mistake;
pub(crate) use problem::{Problem, Remedy, Repair, splice, word_end};

/// How many mistakes one error shows.
const MAX_SHOWN: usize = 5;

/// Invalid input: what is wrong, where, and often the repaired text.
///
/// It is a [`miette::Diagnostic`] that carries its own source: a short window on the input, with
/// control characters made visible. The diagnostic's labels point into that window;
/// [`span`](Self::span) and [`mistakes`](Self::mistakes) point into the input itself.
///
/// ```
/// let error = ">=1.2.3 | <2".parse::<verset::Constraint>().unwrap_err();
/// assert_eq!(error.to_string(), "`|` is not an operator");
/// assert_eq!(error.code(), "verset::unknown_operator");
/// assert_eq!(error.span(), 8..9);
/// assert_eq!(error.suggestion(), Some(">=1.2.3 || <2"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Report>);

#[derive(Clone, PartialEq, Eq)]
struct Report {
    first: Problem,
    others: Vec<Problem>,
    excerpt: Option<Excerpt>,
    repair: Option<Repair>,
}

impl Error {
    #[cold]
    pub(crate) fn new(text: &str, first: Problem) -> Self {
        let excerpt = Excerpt::new(text, Position::START.seek(text, first.span.start), None);
        Self(Box::new(Report { first, others: Vec::new(), excerpt: Some(excerpt), repair: None }))
    }

    /// The error of one problem. Its remedy is suggested, if the text `is_valid` after it.
    #[cold]
    pub(crate) fn with_remedy(text: &str, problem: Problem, is_valid: impl Fn(&str) -> bool) -> Self {
        let repair = match &problem.remedy {
            Remedy::Replace(span, new) => {
                Some(Repair { text: splice(text, [(span.clone(), new.as_str())]), certain: problem.certain })
            }
            _ => None,
        };
        Self::new(text, problem).with_repair(repair.filter(|repair| is_valid(&repair.text)))
    }

    /// An error about something other than a place in a text.
    #[cold]
    pub(crate) fn unplaced(mistake: Mistake) -> Self {
        let first = Problem::new(mistake, 0..0);
        Self(Box::new(Report { first, others: Vec::new(), excerpt: None, repair: None }))
    }

    pub(crate) fn unknown_name<'a>(kind: &'static str, name: &str, known: impl Iterator<Item = &'a str>) -> Self {
        Self::unplaced(Mistake::unknown_name(kind, name, &known.collect::<Vec<_>>()))
    }

    /// The value that has this name in a table.
    pub(crate) fn look_up<T: Copy>(kind: &'static str, name: &str, table: &[(T, &str)]) -> Result<T, Self> {
        let found = table.iter().find(|(_, it)| *it == name).map(|(value, _)| *value);
        found.ok_or_else(|| Self::unknown_name(kind, name, table.iter().map(|(_, it)| *it)))
    }

    pub(crate) fn with_others(mut self, others: impl IntoIterator<Item = Problem>) -> Self {
        self.0.others = others.into_iter().take(MAX_SHOWN - 1).collect();
        self
    }

    pub(crate) fn with_repair(mut self, repair: Option<Repair>) -> Self {
        self.0.repair = repair;
        self
    }

    /// The stable name of the first mistake's kind, such as `verset::too_deep`.
    pub fn code(&self) -> String {
        self.0.first.mistake.code().map(|code| code.to_string()).unwrap_or_default()
    }

    /// The bytes of the input at which the first mistake stands.
    pub fn span(&self) -> Range<usize> {
        self.0.first.span.clone()
    }

    /// The span and the message of each mistake, in the order of the input; five at most.
    pub fn mistakes(&self) -> impl Iterator<Item = (Range<usize>, String)> {
        let problems = std::iter::once(&self.0.first).chain(&self.0.others);
        problems.map(|problem| (problem.span.clone(), problem.mistake.to_string()))
    }

    /// The whole input, repaired so that it is valid, where the intent can be told.
    pub fn suggestion(&self) -> Option<&str> {
        self.0.repair.as_ref().map(|repair| repair.text.as_str())
    }

    pub(crate) fn repair(&self) -> Option<&Repair> {
        self.0.repair.as_ref()
    }

    /// Each mistake's span in the input, with the words to stand under it.
    pub(crate) fn annotations(&self) -> impl Iterator<Item = (Range<usize>, String)> {
        let first = (self.span(), self.0.first.mistake.label());
        std::iter::once(first).chain(self.mistakes().skip(1))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.first.mistake.fmt(f)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("mistakes", &self.mistakes().collect::<Vec<_>>())
            .field("suggestion", &self.suggestion())
            .finish()
    }
}

impl std::error::Error for Error {}

impl Diagnostic for Error {
    fn code<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        self.0.first.mistake.code()
    }

    fn help<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        match self.suggestion() {
            Some(text) => Some(Box::new(format!("write `{}`", quoted(text)))),
            None => self.0.first.mistake.help(),
        }
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.0.excerpt.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(self.0.excerpt.as_ref()?.labels(self.annotations()))
    }
}
