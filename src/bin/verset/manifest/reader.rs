//! Gathers what a format finds. Its ways into a tree turn each unexpected shape into a flaw.

use std::ops::Range;
use std::rc::Rc;

use verset::lint::{Field, Rule, Severity};

use super::syntax::{Member, Node, Shape};
use super::{Entry, Flaw, Manifest, Request, Value};

pub struct Reader<'a> {
    pub text: &'a str,
    pub tool: &'static str,
    pub manifest: Manifest,
}

impl Reader<'_> {
    /// Adds a constraint, unless it is a placeholder that a build step fills in.
    pub fn add(&mut self, value: Value, request: Request, field: Field) -> Option<&mut Entry> {
        if is_placeholder(value.text()) {
            return None;
        }
        self.manifest.entries.push(Entry::new(value, request, field));
        self.manifest.entries.last_mut()
    }

    /// Notes the package's own version, unless it is a placeholder.
    pub fn own_version(&mut self, version: Option<&Value>) {
        self.manifest.version = version.filter(|it| !is_placeholder(it.text())).cloned();
    }

    pub fn flaw(&mut self, span: Range<usize>, message: impl Into<String>) -> &mut Flaw {
        let (flaws, message) = (&mut self.manifest.flaws, message.into());
        flaws.push(Flaw { rule: Rule::Syntax, severity: Severity::Error, span, message, package: None, fix: None });
        let last = flaws.len() - 1;
        &mut flaws[last]
    }

    /// The members of a map. Null and `[]` are common ways to write an empty one.
    pub fn map<'n>(&mut self, node: Option<&'n Node>) -> &'n [Member] {
        match node.map(|node| (node, &node.shape)) {
            Some((_, Shape::Map(members))) => return members,
            Some((_, Shape::List(items))) if items.is_empty() => {}
            None | Some((_, Shape::Null)) => {}
            Some((node, _)) => self.misshapen(node, "a map from names to values", None),
        }
        &[]
    }

    pub fn list<'n>(&mut self, node: Option<&'n Node>) -> &'n [Rc<Node>] {
        match node.map(|node| (node, &node.shape)) {
            Some((_, Shape::List(items))) => return items,
            None | Some((_, Shape::Null)) => {}
            Some((node, _)) => self.misshapen(node, "a list", None),
        }
        &[]
    }

    /// The string that says which versions of `package` are wanted.
    pub fn string<'n>(&mut self, node: &'n Node, package: &str) -> Option<&'n Value> {
        let written = &self.text[node.span.clone()];
        let quoted = || serde_json::Value::from(written).to_string();
        match &node.shape {
            Shape::Text(value) => return Some(value),
            Shape::Mistaken(sign) => {
                let message = format!("YAML takes {sign}, so {} never sees it", self.tool);
                let flaw = self.flaw(node.span.clone(), message).of(package);
                if !written.contains(['\n', '\r', '"', '\'', '#']) {
                    flaw.fix(quoted(), false);
                }
            }
            Shape::Number(_) => {
                let message = format!("{} wants a string in quotes here, not a number", self.tool);
                self.flaw(node.span.clone(), message).of(package).fix(quoted(), false);
            }
            _ => self.misshapen(node, "a string", Some(package)),
        }
        None
    }

    pub fn misshapen(&mut self, node: &Node, wanted: &str, package: Option<&str>) {
        // To YAML, the placeholder `{{ x }}` is a map.
        if !self.text[node.span.clone()].starts_with("{{") {
            let message = format!("{} wants {wanted} here, not {}", self.tool, node.shape.name());
            self.flaw(node.span.clone(), message).package = package.map(str::to_owned);
        }
    }

    /// The manifest, in the order of its text.
    pub fn finish(mut self) -> Manifest {
        let Manifest { entries, flaws, .. } = &mut self.manifest;
        flaws.sort_by_key(|flaw| flaw.span.start);
        flaws.dedup_by(|a, b| a.span == b.span && a.message == b.message);
        entries.sort_by_key(|entry| entry.value.offset(0));
        for same in entries.chunk_by_mut(|a, b| a.value.offset(0) == b.value.offset(0)) {
            let serves_nothing_else =
                same[0].value.uses() <= same.len() && same.iter().all(|entry| entry.field == same[0].field);
            for (index, entry) in same.iter_mut().enumerate() {
                entry.is_repeat = index > 0;
                entry.is_fixable &= serves_nothing_else;
            }
        }
        self.manifest
    }
}

/// `{{ x }}`, `${X}`, `$X`, `%X%`, `<%= x %>`, `@x@`, `<x>` or `THE_VERSION`. A stray sign alone is a typo.
pub fn is_placeholder(text: &str) -> bool {
    let starts_name = |rest: &str| rest.starts_with(|c: char| c.is_ascii_alphabetic() || "_({=".contains(c));
    let has_variable = text.split(['$', '%']).skip(1).any(starts_name) || text.contains("<%") || text.contains("@(");
    let between = |open, close| Some(text.split_once(open)?.1.split_once(close)?.0);
    let is_name = |name: &str| starts_name(name) && !name.starts_with('=') && !name.contains([' ', '|', ',']);
    let is_constant = text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_');
    has_variable
        || between('{', '}').is_some()
        || between('@', '@').is_some_and(is_name)
        || between('<', '>').is_some_and(is_name)
        || is_constant
}
