//! YAML with positions. An alias shares its anchor's node, and is never expanded.

use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle};

use super::{Fault, MAX_DEPTH, MAX_NODES, Style, Value};

const MAX_ALIASES: usize = 10_000;
/// Inside brackets the parser may read ahead without end, and keeps every token that it meets. This
/// many signs, each of which can start one, may lie between two events.
const MAX_SIGNS_AHEAD: usize = 1 << 19;

pub struct Node {
    kind: Kind,
    /// How many nodes it would have, and how many levels, with its aliases expanded.
    size: usize,
    depth: usize,
    /// In how many places it stands.
    pub uses: Cell<usize>,
}

enum Kind {
    Scalar {
        text: String,
        start: usize,
        style: Style,
    },
    Sequence(Vec<Rc<Node>>),
    /// Keys and values in turn.
    Mapping(Vec<Rc<Node>>),
}

/// The first document, unless there is none.
pub fn parse(file: &str) -> Result<Option<Rc<Node>>, Fault> {
    let mut offsets = Offsets { file, chars: 0, bytes: 0 };
    let (mut anchors, mut aliases, mut nodes) = (HashMap::<usize, Rc<Node>>::new(), 0, 0);
    // The collections that are still open: their anchor, and their items so far.
    let mut open: Vec<(usize, Vec<Rc<Node>>)> = Vec::new();
    let (ahead, mut has_brackets) = (Cell::new(0), false);
    let chars = file.chars().take_while(|&c| {
        has_brackets |= c == '[' || c == '{';
        ahead.set(ahead.get() + usize::from(has_brackets && c.is_ascii_punctuation()));
        ahead.get() <= MAX_SIGNS_AHEAD
    });
    for event in Parser::new_from_iter(chars) {
        if ahead.replace(0) > MAX_SIGNS_AHEAD {
            let message = format!("one item is past the limit of {MAX_SIGNS_AHEAD} punctuation marks");
            return Err(Fault::new(offsets.bytes..offsets.bytes, message));
        }
        let (event, span) = event.map_err(|error| invalid(file, offsets.of(error.marker()), error.info()))?;
        let at = offsets.of(&span.start);
        let is_mapping = event == Event::MappingEnd;
        let (anchor, node) = match event {
            Event::SequenceStart(..) | Event::MappingStart(..) if open.len() == MAX_DEPTH => {
                return Err(Fault::too_deep(at));
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                open.push((anchor, Vec::new()));
                continue;
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let (anchor, items) = open.pop().unwrap_or_default();
                let size = 1 + items.iter().map(|item| item.size).sum::<usize>();
                let depth = 1 + items.iter().map(|item| item.depth).max().unwrap_or(0);
                let kind = if is_mapping { Kind::Mapping(items) } else { Kind::Sequence(items) };
                (anchor, Rc::new(Node { kind, size, depth, uses: Cell::new(0) }))
            }
            Event::Scalar(mut text, style, anchor, tag) => {
                let (start, style) = match style {
                    ScalarStyle::DoubleQuoted => (at + 1, Style::Escaped),
                    ScalarStyle::SingleQuoted => (at + 1, Style::Verbatim),
                    ScalarStyle::Plain if tag.is_none() => (at, Style::YamlPlain),
                    ScalarStyle::Plain => (at, Style::YamlTagged),
                    // Neither a block's header line nor the line ends after it are for a fix to touch.
                    ScalarStyle::Literal | ScalarStyle::Folded => {
                        text = text.trim().to_owned().into();
                        let body = file[at..].trim_start_matches(|c| c != '\n' && c != '\r').trim_start();
                        (if text.is_empty() { at } else { file.len() - body.len() }, Style::Verbatim)
                    }
                };
                let kind = Kind::Scalar { text: text.into_owned(), start, style };
                (anchor, Rc::new(Node { kind, size: 1, depth: 0, uses: Cell::new(0) }))
            }
            Event::Alias(anchor) => {
                let node =
                    anchors.get(&anchor).ok_or_else(|| invalid(file, at, "an alias stands inside its own anchor"))?;
                aliases += 1;
                if aliases > MAX_ALIASES || nodes + node.size > MAX_NODES {
                    let message = format!(
                        "it is past the limit of {MAX_ALIASES} aliases, or of {MAX_NODES} items once they are expanded"
                    );
                    return Err(Fault::new(at..at, message));
                }
                nodes += node.size - 1;
                (0, Rc::clone(node))
            }
            _ => continue,
        };
        nodes += 1;
        node.uses.set(node.uses.get() + 1);
        if nodes > MAX_NODES {
            return Err(Fault::too_many_nodes(at));
        } else if node.depth > MAX_DEPTH {
            return Err(Fault::too_deep(at));
        } else if anchor != 0 {
            anchors.insert(anchor, Rc::clone(&node));
        }
        match open.last_mut() {
            Some((_, items)) => items.push(node),
            None => return Ok(Some(node)),
        }
    }
    Ok(None)
}

fn invalid(file: &str, at: usize, cause: &str) -> Fault {
    let start = file[..at].rfind('\n').map_or(0, |end| end + 1);
    let line = file[start..].lines().next().unwrap_or_default();
    let unquoted = line.split_once(": ").is_some_and(|(_, value)| value.trim_start().starts_with(['>', '*', '!', '@']));
    let hint = if unquoted { "; a value that starts with `>`, `*`, `!` or `@` needs quotes" } else { "" };
    Fault::new(at..at, format!("it is not valid YAML: {cause}{hint}"))
}

/// Turns the parser's counts of characters into byte offsets, from one to the next.
struct Offsets<'a> {
    file: &'a str,
    chars: usize,
    bytes: usize,
}

impl Offsets<'_> {
    fn of(&mut self, marker: &Marker) -> usize {
        let (before, after) = self.file.split_at(self.bytes);
        for c in before.chars().rev().take(self.chars.saturating_sub(marker.index())) {
            (self.chars, self.bytes) = (self.chars - 1, self.bytes - c.len_utf8());
        }
        for c in after.chars().take(marker.index().saturating_sub(self.chars)) {
            (self.chars, self.bytes) = (self.chars + 1, self.bytes + c.len_utf8());
        }
        self.bytes
    }
}

impl Node {
    pub fn scalar(&self, file: &str) -> Option<Value> {
        let Kind::Scalar { text, start, style } = &self.kind else { return None };
        Some(Value::new(file, (*start).min(file.len()), text, *style))
    }

    pub fn items(&self) -> &[Rc<Self>] {
        if let Kind::Sequence(items) = &self.kind { items } else { &[] }
    }

    /// The value of the last key that is `name` in any case, or else of a mapping merged in by `<<`.
    pub fn get(&self, name: &str) -> Option<&Rc<Self>> {
        let Kind::Mapping(items) = &self.kind else { return None };
        let find = |name: &str| {
            let is_named =
                |key: &Self| matches!(&key.kind, Kind::Scalar { text, .. } if text.eq_ignore_ascii_case(name));
            items.chunks_exact(2).rfind(|pair| is_named(&pair[0])).map(|pair| &pair[1])
        };
        find(name).or_else(|| {
            let merged = find("<<")?;
            [merged].into_iter().chain(merged.items()).find_map(|mapping| mapping.get(name))
        })
    }
}
