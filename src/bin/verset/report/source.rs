//! A text that findings point into.

use std::cell::{Cell, OnceCell};
use std::ops::Range;

use super::harmless;
use crate::excerpt::{Excerpt, Position};

pub struct Source {
    /// The path as the user would write it.
    pub name: String,
    pub text: String,
    line_starts: OnceCell<Vec<usize>>,
    /// The last position asked for. On a very long line, the next is counted from there.
    cursor: Cell<Position>,
}

impl Source {
    pub fn new(name: String, text: String) -> Self {
        Self { name, text, line_starts: OnceCell::new(), cursor: Cell::new(Position::START) }
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let ends = self.text.match_indices(['\n', '\r']).filter(|&(at, _)| !self.text[at..].starts_with("\r\n"));
            [0].into_iter().chain(ends.map(|(at, _)| at + 1)).collect()
        })
    }

    /// The number of the line that holds `offset`, from 1.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset)
    }

    /// The lines without their ends, each after its number.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        let ends = self.line_starts().iter().skip(1).copied().chain([self.text.len()]);
        let lines = self.line_starts().iter().zip(ends).map(|(&start, end)| &self.text[start..end]);
        (1..).zip(lines.map(|line| line.trim_end_matches(['\r', '\n'])))
    }

    pub fn position(&self, offset: usize) -> Position {
        let width = |span: Range<usize>| self.text.get(span).map_or(0, |text| text.chars().count());
        let (line, last) = (self.line_of(offset), self.cursor.get());
        let column = match last.offset {
            _ if line != last.line => 1 + width(self.line_starts()[line - 1]..offset),
            from if from <= offset => last.column + width(from..offset),
            from => last.column.saturating_sub(width(offset..from)),
        };
        self.cursor.set(Position { offset, line, column });
        self.cursor.get()
    }

    /// `name:line:column`.
    pub fn address(&self, offset: usize) -> String {
        let Position { line, column, .. } = self.position(offset);
        format!("{}:{line}:{column}", self.name)
    }

    pub(super) fn excerpt(&self, offset: usize) -> Box<Excerpt> {
        Box::new(Excerpt::new(&self.text, self.position(offset), Some(harmless(&self.name))))
    }
}
