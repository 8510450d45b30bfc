//! The languages that manifests are written in. JSON, TOML and YAML all become one tree, with positions.

pub mod json;
pub(super) mod npm;
pub(super) mod python;
pub(super) mod ruby;
pub mod toml;
pub(super) mod xml;
pub mod yaml;

use std::collections::HashSet;
use std::ops::Range;
use std::rc::Rc;

use super::Value;

pub struct Node {
    pub span: Range<usize>,
    pub shape: Shape,
}

pub enum Shape {
    Null,
    Boolean(bool),
    /// As it is written. A YAML scalar is always text, as its readers differ on what is a number.
    Number(Value),
    Text(Value),
    /// A YAML scalar whose first sign was taken for syntax, with the words for what happened.
    Mistaken(String),
    Date,
    List(Vec<Rc<Node>>),
    /// No two keys are equal.
    Map(Vec<Member>),
}

pub struct Member {
    pub key: Value,
    pub node: Rc<Node>,
}

impl Shape {
    /// A map in which, of equal keys, the last wins.
    fn map(mut members: Vec<Member>) -> Self {
        let mut seen = HashSet::with_capacity(members.len());
        let mut is_last: Vec<bool> = members.iter().rev().map(|member| seen.insert(member.key.text())).collect();
        members.retain(|_| is_last.pop() == Some(true));
        Self::Map(members)
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Boolean(_) => "a boolean",
            Self::Number(_) => "a number",
            Self::Text(_) | Self::Mistaken(_) => "a string",
            Self::Date => "a date",
            Self::List(_) => "a list",
            Self::Map(_) => "a map",
        }
    }
}

/// These ways into a tree take any other shape for nothing. Where a constraint belongs, use the reader's.
impl Node {
    pub fn get(&self, key: &str) -> Option<&Self> {
        self.members().iter().find(|member| member.key.text() == key).map(|member| &*member.node)
    }

    pub fn at(&self, keys: &[&str]) -> Option<&Self> {
        keys.iter().try_fold(self, |node, key| node.get(key))
    }

    pub fn members(&self) -> &[Member] {
        if let Shape::Map(members) = &self.shape { members } else { &[] }
    }

    pub fn items(&self) -> &[Rc<Self>] {
        if let Shape::List(items) = &self.shape { items } else { &[] }
    }

    pub fn text(&self) -> Option<&str> {
        if let Shape::Text(value) = &self.shape { Some(value.text()) } else { None }
    }

    /// A string, or a number as it is written.
    pub fn scalar(&self) -> Option<&Value> {
        if let Shape::Text(value) | Shape::Number(value) = &self.shape { Some(value) } else { None }
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.items().iter().filter_map(|item| item.text())
    }

    pub fn is_map(&self) -> bool {
        matches!(self.shape, Shape::Map(_))
    }

    pub fn is_true(&self) -> bool {
        matches!(self.shape, Shape::Boolean(true))
    }
}
