//! JSON with positions. serde_json checks the text, and lends out each value as a slice of it.

use std::fmt;
use std::rc::Rc;

use serde::Deserializer as _;
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::{Member, Node, Shape};
use crate::manifest::{Fault, MAX_DEPTH, MAX_NODES, Style, Value, span_in};

/// The tree of a file that holds one object.
pub fn parse(file: &str) -> Result<Node, Fault> {
    check_size(file)?;
    let root = Raw::parse(file)?.tree();
    if root.is_map() { Ok(root) } else { Err(Fault::new(root.span, "it is not a JSON object")) }
}

/// A valid value that is not yet taken apart. A file too large for a tree is read through these.
#[derive(Clone, Copy)]
pub struct Raw<'a> {
    file: &'a str,
    text: &'a str,
}

impl<'a> Raw<'a> {
    pub fn parse(file: &'a str) -> Result<Self, Fault> {
        let root: &RawValue = serde_json::from_str(file).map_err(|error| invalid(file, &error))?;
        Ok(Self { file, text: root.get() })
    }

    pub fn as_written(self) -> &'a str {
        self.text
    }

    pub fn string(self) -> Option<Value> {
        let content = self.text.strip_prefix('"')?.strip_suffix('"')?;
        let start = span_in(self.file, content).start;
        // Half a surrogate pair is valid JSON, but no text.
        let decoded = content.contains('\\').then(|| serde_json::from_str::<String>(self.text).ok()).flatten();
        Some(match decoded {
            Some(text) => Value::new(self.file, start, &text, Style::Escaped),
            None => Value::bare(self.file, content).with_style(Style::Escaped),
        })
    }

    /// An object's keys and values; nothing for any other value.
    pub fn members(self) -> Vec<(Value, Self)> {
        let children = if self.text.starts_with('{') { self.children() } else { Vec::new() };
        children.chunks_exact(2).filter_map(|pair| Some((pair[0].string()?, pair[1]))).collect()
    }

    pub fn get(self, key: &str) -> Option<Self> {
        self.members().into_iter().rev().find_map(|(name, value)| (name.text() == key).then_some(value))
    }

    fn children(self) -> Vec<Self> {
        let children = serde_json::Deserializer::from_str(self.text).deserialize_any(Children).unwrap_or_default();
        children.into_iter().map(|child| Self { text: child.get(), ..self }).collect()
    }

    fn tree(self) -> Node {
        let member = |(key, value): (Value, Self)| Member { key, node: Rc::new(value.tree()) };
        let shape = match self.text {
            "null" => Shape::Null,
            "true" | "false" => Shape::Boolean(self.text == "true"),
            text if text.starts_with('{') => Shape::map(self.members().into_iter().map(member).collect()),
            text if text.starts_with('[') => {
                Shape::List(self.children().into_iter().map(|item| Rc::new(item.tree())).collect())
            }
            text => self.string().map_or_else(|| Shape::Number(Value::bare(self.file, text)), Shape::Text),
        };
        Node { span: span_in(self.file, self.text), shape }
    }
}

fn invalid(file: &str, error: &serde_json::Error) -> Fault {
    let line: usize = file.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let at = (0..=line + error.column().saturating_sub(1)).rfind(|&at| file.is_char_boundary(at)).unwrap_or(0);
    let (before, after) = (file[..at].trim_end(), &file[at..]);
    if before.ends_with(',') && after.starts_with(['}', ']']) {
        return Fault::new(before.len() - 1..before.len(), "it is not valid JSON: a trailing comma is not allowed");
    }
    let message = error.to_string();
    let cause = match message.split(" at line ").next() {
        _ if file.trim().is_empty() => "the file is empty",
        _ if after.starts_with("//") || after.starts_with("/*") => "a comment is not allowed",
        cause => cause.unwrap_or_default(),
    };
    Fault::new(at..at, format!("it is not valid JSON: {cause}"))
}

fn check_size(file: &str) -> Result<(), Fault> {
    let (mut depth, mut items, mut in_string, mut escaped) = (0_usize, 0, false, false);
    for (at, byte) in file.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = true,
            b'"' => in_string = !in_string,
            _ if in_string => {}
            b'[' | b'{' if depth == MAX_DEPTH => return Err(Fault::too_deep(at)),
            b'[' | b'{' | b',' | b':' if items == MAX_NODES => return Err(Fault::too_many_nodes(at)),
            b'[' | b'{' => (depth, items) = (depth + 1, items + 1),
            b',' | b':' => items += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

/// An array's items, or an object's keys and values in turn.
struct Children;

impl<'a> Visitor<'a> for Children {
    type Value = Vec<&'a RawValue>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect()
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut children = Vec::new();
        while let Some((key, value)) = map.next_entry::<&RawValue, &RawValue>()? {
            children.extend([key, value]);
        }
        Ok(children)
    }
}
