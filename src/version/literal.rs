//! A version as it was written, perhaps with wildcards.

use compact_str::CompactString;

use super::{Cut, Head, Lane, Rules, Scheme, Side};
use crate::diagnostic::Problem;

/// The text of a version or a pattern, with what its scheme found in it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    pub(super) head: Head,
    /// What was written, and after it whatever else the scheme needs to break a tie.
    pub(super) store: CompactString,
    /// How many bytes were written.
    pub(super) len: u16,
    /// Where the store holds the suffix that puts it in the second lane; both 0 if there is none.
    pub(super) suffix: [u16; 2],
    pub(super) shape: Shape,
    pub(super) scheme: Scheme,
}

/// How a literal's numbers were written, in one byte so that a version takes forty.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Shape(u8);

impl Shape {
    const LEVELS: u8 = 1 << 6;

    /// At most seven `parts`, of which the first are `numbers` and the others wildcards.
    #[inline]
    pub fn new(numbers: usize, parts: usize) -> Self {
        Self(numbers as u8 | (parts as u8) << 3)
    }

    #[inline]
    pub fn numbers(self) -> usize {
        usize::from(self.0 & 7)
    }

    #[inline]
    pub fn parts(self) -> usize {
        usize::from(self.0 >> 3 & 7)
    }

    /// The same in a dialect where a suffix is `level-R`.
    pub fn with_levels(self) -> Self {
        Self(self.0 | Self::LEVELS)
    }

    pub fn has_levels(self) -> bool {
        self.0 & Self::LEVELS != 0
    }
}

impl Literal {
    #[inline]
    pub fn text(&self) -> &str {
        &self.store[..self.len()]
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.len.into()
    }

    #[inline]
    pub fn head(&self) -> Head {
        self.head
    }

    #[inline]
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    #[inline]
    pub fn rules(&self) -> &'static dyn Rules {
        self.scheme.rules()
    }

    #[inline]
    pub fn lane(&self) -> Lane {
        if self.suffix[1] == 0 { Lane::Plain } else { Lane::Suffixed }
    }

    #[inline]
    pub fn has_wildcard(&self) -> bool {
        self.shape.parts() > self.shape.numbers()
    }

    /// The same version under another text: that of a pattern which says more, or says it encoded.
    /// Its dialect reads that text again for its meaning.
    pub fn respelled(&self, text: &str) -> Self {
        let len = text.len() as u16;
        let suffix = self.suffix.map(|at| at.min(len));
        let same = self.text() == text;
        if same { self.clone() } else { Self { store: text.into(), len, suffix, ..*self } }
    }

    pub fn with_wildcard(self) -> Self {
        Self { shape: Shape::new(0, 1), ..self }
    }

    /// The cut on one side of it.
    #[inline]
    pub fn cut(&self, side: Side) -> Cut {
        self.rules().cut(self, side)
    }

    pub fn anatomy(&self) -> Anatomy<'_> {
        self.rules().anatomy(self)
    }
}

/// The parts of a literal's text.
#[derive(Clone, Copy)]
pub(crate) struct Anatomy<'a> {
    /// What stands before the numbers, such as `v`.
    pub prefix: &'a str,
    /// The dotted numbers and wildcards.
    pub core: &'a str,
    /// All that follows them, as written.
    pub tail: &'a str,
    /// The part of that which counts in the order, without the sign before it.
    pub suffix: Option<&'a str>,
    /// The part after `+`.
    pub build: Option<&'a str>,
}

impl<'a> Anatomy<'a> {
    /// The digits of each number.
    pub fn numbers(self) -> impl Iterator<Item = &'a str> + Clone {
        self.core.split('.').take_while(|part| part.starts_with(|c: char| c.is_ascii_digit()))
    }
}

/// Why a text does not start with a literal that a dialect takes.
pub(crate) struct Flawed {
    pub problem: Problem,
    /// The literal, if another dialect would take it. A repair can then say the same in other words.
    pub literal: Option<Literal>,
}

impl From<Problem> for Box<Flawed> {
    #[cold]
    fn from(problem: Problem) -> Self {
        Box::new(Flawed { problem, literal: None })
    }
}
