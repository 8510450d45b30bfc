//! A string of a manifest, with the place in the file of each of its characters.

use std::ops::Range;

use super::offset_in;

/// How a string is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Every character stands for itself.
    Verbatim,
    /// With backslash escapes, as JSON, TOML and YAML have between double quotes.
    Escaped,
    /// With percent escapes, inside such a string.
    Url,
    /// A YAML scalar without quotes.
    YamlPlain,
    /// The same after a tag such as `!!str`, so that it is never a number.
    YamlTagged,
}

#[derive(Clone, Debug)]
pub struct Value {
    text: String,
    /// Offsets in the text and in the file, wherever the distance between them changes.
    anchors: Vec<(usize, usize)>,
    style: Style,
}

impl Value {
    /// `part`, a slice of the file, as it stands.
    pub fn bare(file: &str, part: &str) -> Self {
        Self { text: part.to_owned(), anchors: vec![(0, offset_in(file, part))], style: Style::Verbatim }
    }

    /// The string that a parser decoded as `text`, and whose content starts at `start` of the file.
    pub fn new(file: &str, start: usize, text: &str, style: Style) -> Self {
        let mut at = start;
        let places = text.chars().map(|c| {
            // Pass over what the parser dropped: folded line ends, indentation, a doubled quote.
            let (start, len) = loop {
                let rest = file.get(at..).unwrap_or_default();
                let (len, matches) = match rest.chars().next() {
                    None => (0, true),
                    Some('\\') if style == Style::Escaped => escape(rest),
                    Some(raw) => (raw.len_utf8(), raw == c || raw.is_whitespace() && c.is_whitespace() && raw != '\r'),
                };
                at += len;
                if matches {
                    break (at - len, len);
                }
            };
            (c, start..start + len)
        });
        Self::from_places(places, start, style)
    }

    fn from_places(places: impl Iterator<Item = (char, Range<usize>)>, start: usize, style: Style) -> Self {
        let (mut value, mut end) = (Self { text: String::new(), anchors: vec![(0, start)], style }, start);
        for (c, place) in places {
            value.anchor(place.start);
            value.text.push(c);
            end = place.end;
        }
        value.anchor(end);
        value
    }

    /// Notes that what comes next in the text stands at `offset` of the file.
    fn anchor(&mut self, offset: usize) {
        if self.offset(self.text.len()) != offset {
            self.anchors.push((self.text.len(), offset));
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn style(&self) -> Style {
        self.style
    }

    /// Where the text's byte at `index` stands in the file.
    pub fn offset(&self, index: usize) -> usize {
        let (text, file) = self.anchors[self.anchors.partition_point(|&(at, _)| at <= index) - 1];
        file + (index - text)
    }

    pub fn span(&self, span: &Range<usize>) -> Range<usize> {
        self.offset(span.start)..self.offset(span.end)
    }

    fn places(&self) -> impl Iterator<Item = (usize, char, Range<usize>)> {
        self.text.char_indices().map(|(at, c)| (at, c, self.span(&(at..at + c.len_utf8()))))
    }

    /// `part`, a slice of this value's text, as a value.
    pub fn part(&self, part: &str) -> Self {
        let span = offset_in(&self.text, part)..offset_in(&self.text, part) + part.len();
        let places = self.places().filter(|(at, ..)| span.contains(at));
        Self::from_places(places.map(|(_, c, place)| (c, place)), self.offset(span.start), self.style)
    }

    /// The value with each character replaced or dropped.
    pub fn filter_map(&self, change: impl Fn(char) -> Option<char>) -> Self {
        Self::from_places(
            self.places().filter_map(|(_, c, place)| Some((change(c)?, place))),
            self.offset(0),
            self.style,
        )
    }

    /// The value with each `%XX` of an ASCII character decoded.
    pub fn percent_decoded(&self) -> Self {
        let mut places = self.places();
        let decoded = std::iter::from_fn(|| {
            let (at, c, place) = places.next()?;
            let digits = self.text.get(at + 1..at + 3).filter(|it| c == '%' && !it.starts_with('+'));
            Some(match digits.and_then(|it| u8::from_str_radix(it, 16).ok()).filter(u8::is_ascii) {
                Some(byte) => (byte.into(), place.start..places.nth(1)?.2.end),
                None => (c, place),
            })
        });
        Self::from_places(decoded, self.offset(0), Style::Url)
    }

    /// The smallest change to the file that makes this value `new`: a span, and what to write there.
    pub fn edit(&self, new: &str) -> (Range<usize>, String) {
        if matches!(self.style, Style::YamlPlain | Style::YamlTagged) && needs_quotes(new, &self.text) {
            return (self.span(&(0..self.text.len())), format!("\"{}\"", written(new, Style::Escaped)));
        }
        let common = |pairs: &mut dyn Iterator<Item = (char, char)>| {
            pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
        };
        let head: usize = common(&mut self.text.chars().zip(new.chars()));
        let tail: usize = common(&mut self.text[head..].chars().rev().zip(new[head..].chars().rev()));
        (self.span(&(head..self.text.len() - tail)), written(&new[head..new.len() - tail], self.style))
    }
}

/// The length of the escape that `text` starts with, and whether it stands for a character.
fn escape(text: &str) -> (usize, bool) {
    let is_high_surrogate = text.get(2..4).is_some_and(|it| ["d8", "d9", "da", "db"].contains(&&*it.to_lowercase()));
    match text[1..].chars().next() {
        Some('u') if is_high_surrogate => (12, true),
        Some('u') => (6, true),
        Some('U') => (10, true),
        Some('x') => (4, true),
        // A backslash at the end of a line joins it to the next word.
        _ if text[1..].trim_start_matches([' ', '\t']).starts_with(['\r', '\n']) => {
            (text.len() - text[1..].trim_start().len(), false)
        }
        other => (1 + other.map_or(0, char::len_utf8), true),
    }
}

fn written(text: &str, style: Style) -> String {
    let spell = |c: char| match style {
        Style::Url if c == ' ' || c.is_ascii_control() => format!("%{:02X}", u32::from(c)),
        Style::Escaped | Style::Url if c.is_control() || "\"\\".contains(c) => format!("\\u{:04x}", u32::from(c)),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}

/// Whether YAML might read `new`, in place of the plain scalar `old`, as syntax or as a number.
fn needs_quotes(new: &str, old: &str) -> bool {
    let starts_syntax = !new.starts_with(|c: char| c.is_ascii_alphanumeric() || "^~<=".contains(c));
    starts_syntax || new.parse::<f64>().is_ok() || (new.contains(',') && !old.contains(','))
}
