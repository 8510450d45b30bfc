//! A short, printable window on one line of input. The library and the command both compile it.

use std::ops::Range;

use miette::{LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

/// Characters shown before the place of interest, and from it on.
const BEFORE: usize = 60;
const AFTER: usize = 100;

/// A visible stand-in for a character that a terminal would obey or hide.
pub(crate) fn printable(c: char) -> char {
    match c {
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(c)).unwrap_or('\u{fffd}'),
        '\x7f'..='\u{9f}' | '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' => '\u{fffd}',
        '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' => '\u{fffd}',
        _ => c,
    }
}

/// `text`, printable and short enough to quote in a message.
pub(crate) fn quoted(text: &str) -> String {
    let mut chars = text.chars().map(printable);
    let mut shown: String = chars.by_ref().take(AFTER).collect();
    shown.extend(chars.next().map(|_| '…'));
    shown
}

/// The line and column of a byte offset, both from 1 and the column in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub const START: Self = Self { offset: 0, line: 1, column: 1 };

    /// The position of `offset`, counted on from this one where that lies before it.
    pub fn seek(self, text: &str, offset: usize) -> Self {
        let mut at = if self.offset <= offset { self } else { Self::START };
        for c in text.get(at.offset..offset).unwrap_or_default().chars() {
            (at.line, at.column) = if c == '\n' { (at.line + 1, 1) } else { (at.line, at.column + 1) };
        }
        Self { offset, ..at }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Excerpt {
    name: Option<String>,
    focus: Position,
    shown: String,
    /// For each character of the input that is shown, and for the end: its offset there and here.
    offsets: Vec<(usize, usize)>,
}

impl Excerpt {
    pub fn new(text: &str, focus: Position, name: Option<String>) -> Self {
        let (before, after) = text.split_at_checked(focus.offset).unwrap_or(("", text));
        let lead = before.char_indices().rev().take_while(|&(_, c)| c != '\n').take(BEFORE);
        let start = lead.last().map_or(before.len(), |(at, _)| at);
        let ends_line = |at: usize| ["\n", "\r\n"].iter().any(|end| after[at..].starts_with(end));
        let mut stops = after.char_indices().enumerate();
        let stop = stops.find(|&(count, (at, _))| count == AFTER || ends_line(at));
        let end = before.len() + stop.map_or(after.len(), |(_, (at, _))| at);

        let mut shown = String::new();
        let mut offsets = Vec::new();
        if start > 0 && !text[..start].ends_with('\n') {
            shown.push('…');
        }
        for (at, c) in text[start..end].char_indices() {
            offsets.push((start + at, shown.len()));
            shown.push(if c == '\t' { ' ' } else { printable(c) });
        }
        offsets.push((end, shown.len()));
        if stop.is_some_and(|(_, (at, _))| !ends_line(at)) {
            shown.push('…');
        }
        Self { name, focus, shown, offsets }
    }

    /// Labels for those spans of the input that start inside the window.
    pub fn labels<'a>(
        &'a self,
        spans: impl Iterator<Item = (Range<usize>, String)> + 'a,
    ) -> Box<dyn Iterator<Item = LabeledSpan> + 'a> {
        Box::new(spans.filter_map(|(span, words)| Some(LabeledSpan::new_with_span(Some(words), self.locate(&span)?))))
    }

    fn locate(&self, span: &Range<usize>) -> Option<SourceSpan> {
        let &(_, start) = self.offsets.iter().find(|&&(at, _)| at == span.start)?;
        let &(_, end) = self.offsets.iter().rfind(|&&(at, _)| at <= span.end)?;
        // A mark past the end of the line is not drawn, so it goes under the last character.
        let last = self.shown.char_indices().next_back().map_or(0, |(at, _)| at);
        Some((start.min(last)..end).into())
    }
}

impl SourceCode for Excerpt {
    fn read_span<'a>(
        &'a self,
        _: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        // A space keeps an empty line drawable.
        let data = if self.shown.is_empty() { " " } else { &self.shown }.as_bytes();
        let span = (0..data.len()).into();
        let (line, column) = (self.focus.line - 1, self.focus.column - 1);
        Ok(Box::new(match self.name.clone() {
            Some(name) => MietteSpanContents::new_named(name, data, span, line, column, 1),
            None => MietteSpanContents::new(data, span, line, column, 1),
        }))
    }
}
