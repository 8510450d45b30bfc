//! JSON with positions. serde_json checks the text, and lends out each value as a slice of it.

use std::collections::HashSet;
use std::fmt;
use std::ops::Range;

use serde::Deserializer as _;
use serde::de::{MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{Fault, MAX_DEPTH, Style, Value, offset_in};

#[derive(Clone, Copy)]
pub struct Node<'a> {
    file: &'a str,
    raw: &'a str,
}

pub fn parse(file: &str) -> Result<Node<'_>, Fault> {
    check_depth(file)?;
    let root: &RawValue = serde_json::from_str(file).map_err(|error| {
        let line: usize = file.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let at = (0..=line + error.column().saturating_sub(1)).rfind(|&at| file.is_char_boundary(at)).unwrap_or(0);
        let message = error.to_string();
        Fault::new(at..at, format!("it is not valid JSON: {}", message.split(" at line ").next().unwrap_or_default()))
    })?;
    Ok(Node { file, raw: root.get() })
}

fn check_depth(file: &str) -> Result<(), Fault> {
    let (mut depth, mut in_string, mut escaped) = (0_usize, false, false);
    for (at, byte) in file.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = true,
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string && depth == MAX_DEPTH => return Err(Fault::too_deep(at)),
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

impl<'a> Node<'a> {
    pub fn span(self) -> Range<usize> {
        offset_in(self.file, self.raw)..offset_in(self.file, self.raw) + self.raw.len()
    }

    pub fn is_object(self) -> bool {
        self.raw.starts_with('{')
    }

    pub fn string(self) -> Option<Value> {
        let text: String = serde_json::from_str(self.raw).ok()?;
        Some(Value::new(self.file, self.span().start + 1, &text, Style::Escaped))
    }

    /// An array's items, or anything else alone.
    pub fn items(self) -> Vec<Self> {
        let items = serde_json::from_str::<Vec<&RawValue>>(self.raw);
        items.map_or(vec![self], |items| items.into_iter().map(|raw| Self { raw: raw.get(), ..self }).collect())
    }

    /// An object's keys and values. Of equal keys the last wins.
    pub fn members(self) -> impl Iterator<Item = (Value, Self)> {
        let pairs = serde_json::Deserializer::from_str(self.raw).deserialize_map(Pairs).unwrap_or_default();
        let node = move |raw: &'a RawValue| Self { raw: raw.get(), ..self };
        let mut seen = HashSet::new();
        let members = pairs.into_iter().rev().filter_map(move |(key, value)| Some((node(key).string()?, node(value))));
        members.filter(move |(key, _)| seen.insert(key.text().to_owned()))
    }

    pub fn get(self, name: &str) -> Option<Self> {
        self.members().find_map(|(key, value)| (key.text() == name).then_some(value))
    }
}

struct Pairs;

impl<'a> Visitor<'a> for Pairs {
    type Value = Vec<(&'a RawValue, &'a RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
