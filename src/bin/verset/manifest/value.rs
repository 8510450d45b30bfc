//! A string of a manifest, with the place in the file of each of its characters.

use std::cell::Cell;
use std::ops::Range;

use super::{Edit, span_in};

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
    /// The same where it is never taken for a number, as after the tag `!!str`.
    YamlText,
    /// With XML's character references.
    Xml,
    /// Several Ruby strings between these quotes, which read as one with a comma for each gap.
    Literals(char, char),
    /// Put together from several places. Every part of it points at the whole, and nothing can fix it.
    Derived,
}

#[derive(Clone, Debug)]
pub struct Value {
    text: String,
    start: usize,
    /// Offsets in the text and in the file, wherever the distance between them changes.
    anchors: Vec<(usize, usize)>,
    style: Style,
    /// In how many places it stands, once aliases or properties are expanded.
    uses: Cell<usize>,
}

impl Value {
    /// `part`, a slice of the file, as it stands.
    pub fn bare(file: &str, part: &str) -> Self {
        Self::at(span_in(file, part).start, part, Style::Verbatim)
    }

    fn at(start: usize, text: &str, style: Style) -> Self {
        Self { text: text.to_owned(), start, anchors: Vec::new(), style, uses: Cell::new(1) }
    }

    /// What the file's `span` stands for, once what it refers to is filled in.
    pub fn derived(span: Range<usize>, text: &str) -> Self {
        Self { anchors: vec![(text.len(), span.end)], ..Self::at(span.start, text, Style::Derived) }
    }

    /// `parts`, which ascend in the file, as one value with `glue` in each gap.
    pub fn joined(parts: &[Self], glue: &str, style: Style) -> Self {
        let mut value = Self::at(parts.first().map_or(0, |first| first.start), "", style);
        for (index, part) in parts.iter().enumerate() {
            value.text += if index == 0 { "" } else { glue };
            let base = value.text.len();
            value.anchors.push((base, part.start));
            value.anchors.extend(part.anchors.iter().map(|&(text, file)| (base + text, file)));
            value.text += &part.text;
        }
        value
    }

    /// The string that a parser decoded as `text`, and whose content starts at `start` of the file.
    pub fn new(file: &str, start: usize, text: &str, style: Style) -> Self {
        let is_plain = !text.contains(['\\', '&']) && file.get(start..).is_some_and(|rest| rest.starts_with(text));
        if is_plain {
            return Self::at(start, text, style);
        }
        let mut at = start;
        let places = text.chars().map(|c| {
            // Pass over what the parser dropped: folded line ends, indentation, a doubled quote.
            let (start, len) = loop {
                let rest = file.get(at..).unwrap_or_default();
                let (len, matches) = match rest.chars().next() {
                    None => (0, true),
                    Some('\\') if style == Style::Escaped => escape(rest),
                    Some('&') if style == Style::Xml => (rest.find(';').map_or(1, |end| end + 1), true),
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
        let (mut value, mut end) = (Self::at(start, "", style), start);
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

    #[must_use]
    pub fn with_style(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub fn uses(&self) -> usize {
        self.uses.get()
    }

    pub fn set_uses(&self, uses: usize) {
        self.uses.set(uses);
    }

    /// Where the text's byte at `index` stands in the file.
    pub fn offset(&self, index: usize) -> usize {
        let passed = &self.anchors[..self.anchors.partition_point(|&(at, _)| at <= index)];
        let (text, file) = passed.last().copied().unwrap_or((0, self.start));
        file + (index - text)
    }

    /// Where a span of the text lies in the file.
    pub fn span(&self, span: &Range<usize>) -> Range<usize> {
        if self.style == Style::Derived { self.whole() } else { self.offset(span.start)..self.offset(span.end) }
    }

    pub fn whole(&self) -> Range<usize> {
        self.start..self.offset(self.text.len())
    }

    fn places(&self) -> impl Iterator<Item = (usize, char, Range<usize>)> {
        self.text.char_indices().map(|(at, c)| (at, c, self.span(&(at..at + c.len_utf8()))))
    }

    /// `part`, a slice of this value's text, as a value.
    pub fn part(&self, part: &str) -> Self {
        let span = span_in(&self.text, part);
        if self.style == Style::Derived {
            return Self::derived(self.whole(), part);
        }
        let inside = self.anchors.iter().filter(|&&(at, _)| span.start < at && at <= span.end);
        let anchors = inside.map(|&(text, file)| (text - span.start, file)).collect();
        // Quotes can only go round the whole of a YAML scalar.
        let is_cut_scalar = matches!(self.style, Style::YamlPlain | Style::YamlText) && part.len() < self.text.len();
        let style = if is_cut_scalar { Style::Verbatim } else { self.style };
        Self { anchors, uses: self.uses.clone(), ..Self::at(self.offset(span.start), part, style) }
    }

    pub fn trimmed(&self) -> Self {
        self.part(self.text.trim())
    }

    /// The value with each character replaced or dropped.
    pub fn filter_map(&self, change: impl Fn(char) -> Option<char>) -> Self {
        let places = self.places().filter_map(|(_, c, place)| Some((change(c)?, place)));
        Self { uses: self.uses.clone(), ..Self::from_places(places, self.start, self.style) }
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
        Self { uses: self.uses.clone(), ..Self::from_places(decoded, self.start, Style::Url) }
    }

    /// The smallest change to the file that makes this value `new`.
    pub fn edit(&self, new: &str) -> Edit {
        if matches!(self.style, Style::YamlPlain | Style::YamlText) && needs_quotes(new, &self.text) {
            return Edit { span: self.whole(), text: format!("\"{}\"", written(new, Style::Escaped)) };
        }
        let (old, new) = (self.text.as_str(), &self.read_back(new));
        let common = |pairs: &mut dyn Iterator<Item = (char, char)>| {
            pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
        };
        let head: usize = common(&mut old.chars().zip(new.chars()));
        let mut tail: usize = common(&mut old[head..].chars().rev().zip(new[head..].chars().rev()));
        // The gap between two literals is kept or replaced whole.
        let splits_gap = |text: &str| text[..text.len() - tail].ends_with(',');
        if matches!(self.style, Style::Literals(..)) && tail > 0 && (splits_gap(old) || splits_gap(new)) {
            tail -= 1;
        }
        Edit { span: self.span(&(head..old.len() - tail)), text: written(&new[head..new.len() - tail], self.style) }
    }

    /// The text that this value has once it was made `new`.
    pub fn read_back(&self, new: &str) -> String {
        match self.style {
            Style::Literals(..) => new.split(',').map(str::trim).collect::<Vec<_>>().join(", "),
            _ => new.to_owned(),
        }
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
        Style::Xml if c == '<' => "&lt;".to_owned(),
        Style::Xml if c == '&' => "&amp;".to_owned(),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    };
    let text: String = text.chars().map(spell).collect();
    if let Style::Literals(open, close) = style { text.replace(", ", &format!("{close}, {open}")) } else { text }
}

/// Whether YAML might read `new`, in place of the plain scalar `old`, as syntax or as a number.
fn needs_quotes(new: &str, old: &str) -> bool {
    let starts_syntax = !new.starts_with(|c: char| c.is_ascii_alphanumeric() || "^~<=".contains(c));
    starts_syntax || new.parse::<f64>().is_ok() || (new.contains(',') && !old.contains(','))
}
