//! XML with positions, and the properties that Maven and MSBuild keep in it. No entity is ever expanded.

use std::collections::HashMap;

use roxmltree::{Attribute, Document, Error, Node, ParsingOptions};

use crate::manifest::{Fault, MAX_DEPTH, MAX_LEN, MAX_NODES, Style, Value};

/// The parser compares each attribute of an element with all the others.
const MAX_ATTRIBUTES: usize = 1000;

pub fn parse(file: &str) -> Result<Document<'_>, Fault> {
    if let Some(at) = file.find("<!DOCTYPE").and_then(|start| Some(start + file[start..].find("<!ENTITY")?)) {
        return Err(Fault::new(at..at + "<!ENTITY".len(), "its DTD declares an entity, and verset expands none"));
    }
    check_attributes(file)?;
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MAX_NODES as u32, ..ParsingOptions::default() };
    let document = Document::parse_with_options(file, options).map_err(|error| invalid(file, &error))?;
    let mut elements = document.descendants().filter(Node::is_element);
    match elements.find(|element| element.ancestors().nth(MAX_DEPTH + 1).is_some()) {
        Some(element) => Err(Fault::too_deep(element.range().start)),
        None => Ok(document),
    }
}

/// Counts each `=` between a `<` and the `>` that is outside its quotes.
fn check_attributes(file: &str) -> Result<(), Fault> {
    for (start, _) in file.match_indices('<').filter(|&(at, _)| !file[at + 1..].starts_with(['!', '?'])) {
        let (mut quote, mut count) = (None, 0);
        for byte in file[start + 1..].bytes().take_while(|&byte| byte != b'<') {
            match (quote, byte) {
                (None, b'>') => break,
                (None, b'=') => count += 1,
                (None, b'"' | b'\'') => quote = Some(byte),
                _ if quote == Some(byte) => quote = None,
                _ => {}
            }
        }
        if count > MAX_ATTRIBUTES {
            return Err(Fault::new(
                start..start + 1,
                format!("an element has more than the limit of {MAX_ATTRIBUTES} attributes"),
            ));
        }
    }
    Ok(())
}

fn invalid(file: &str, error: &Error) -> Fault {
    let (row, column) = (error.pos().row as usize, error.pos().col as usize);
    let line: usize = file.split_inclusive('\n').take(row.saturating_sub(1)).map(str::len).sum();
    let at = match error {
        Error::NodesLimitReached => return Fault::too_many_nodes(0),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => file.trim_end().len(),
        _ => line + file[line..].chars().take(column.saturating_sub(1)).map(char::len_utf8).sum::<usize>(),
    };
    let cause = error.to_string().replace(&format!(" at {}", error.pos()), "");
    Fault::new(at..at, format!("it is not valid XML: {cause}"))
}

/// An element's text without the space around it. `None` if it has none, or holds elements.
pub fn text(file: &str, element: Node<'_, '_>) -> Option<Value> {
    let part = |node: Node<'_, '_>| {
        let (start, text) = (node.range().start, node.text().unwrap_or_default().trim());
        let written = file[start..].trim_start();
        let (written, style) = written
            .strip_prefix("<![CDATA[")
            .map_or((written, Style::Xml), |rest| (rest.trim_start(), Style::Verbatim));
        (!text.is_empty()).then(|| Value::new(file, file.len() - written.len(), text, style))
    };
    let parts: Vec<_> = element.children().filter(Node::is_text).filter_map(part).collect();
    let style = parts.first().filter(|_| element.first_element_child().is_none())?.style();
    Some(Value::joined(&parts, "", style))
}

pub fn attribute(file: &str, attribute: &Attribute<'_, '_>) -> Value {
    Value::new(file, attribute.range_value().start, attribute.value(), Style::Xml).trimmed()
}

/// The values that a file's text may refer to.
pub struct Properties {
    /// What stands before a name and after it.
    brackets: (&'static str, char),
    normalize: fn(&str) -> String,
    /// `None` for one whose value the file alone does not settle.
    values: HashMap<String, Option<Value>>,
    /// How often the file refers to each name.
    mentions: HashMap<String, usize>,
    /// How many more bytes all expansions together may take.
    budget: usize,
}

impl Properties {
    pub fn new(file: &str, brackets: (&'static str, char), normalize: fn(&str) -> String) -> Self {
        let mut mentions = HashMap::new();
        for (name, _) in file.split(brackets.0).skip(1).filter_map(|rest| rest.split_once(brackets.1)) {
            *mentions.entry(normalize(name)).or_default() += 1;
        }
        Self { brackets, normalize, values: HashMap::new(), mentions, budget: MAX_LEN }
    }

    /// Gives the earlier definition, if there was one.
    pub fn define(&mut self, name: &str, value: Option<Value>) -> Option<Option<Value>> {
        self.values.insert((self.normalize)(name), value)
    }

    /// What `value` stands for; `None` if that is not known. If one property holds all the text, it is that one's.
    pub fn resolve(&mut self, value: &Value) -> Result<Option<Value>, Fault> {
        let mut text = String::new();
        if !self.expand(value.text(), &mut text, 0).map_err(|cause| Fault::new(value.whole(), cause))? {
            return Ok(None);
        }
        let (mut holder, mut uses) = (value, 1);
        while let Some((next, mentions)) = self.named_by(holder.text()) {
            (holder, uses) = (next, uses + mentions.saturating_sub(1));
        }
        let resolved = if holder.text() == text { holder.clone() } else { Value::derived(holder.whole(), &text) };
        resolved.set_uses(uses);
        Ok(Some(resolved))
    }

    /// The property of which `text` is nothing but the name, and how often the file refers to it.
    fn named_by(&self, text: &str) -> Option<(&Value, usize)> {
        let name = (self.normalize)(text.strip_prefix(self.brackets.0)?.strip_suffix(self.brackets.1)?);
        Some((self.values.get(&name)?.as_ref()?, self.mentions.get(&name).copied().unwrap_or(1)))
    }

    /// Adds `text` to `expanded`, and says whether each property in it was known.
    fn expand(&mut self, mut text: &str, expanded: &mut String, depth: usize) -> Result<bool, String> {
        if depth > MAX_DEPTH {
            return Err(format!(
                "its properties refer to one another in a circle, or past the limit of {MAX_DEPTH} levels"
            ));
        }
        let too_long = || format!("its properties expand past the limit of {} MiB", MAX_LEN >> 20);
        self.budget = self.budget.checked_sub(text.len() + 1).ok_or_else(too_long)?;
        while let Some((before, rest)) = text.split_once(self.brackets.0) {
            let Some((name, after)) = rest.split_once(self.brackets.1) else { break };
            let Some(Some(value)) = self.values.get(&(self.normalize)(name)) else { return Ok(false) };
            *expanded += before;
            if !self.expand(&String::from(value.text()), expanded, depth + 1)? {
                return Ok(false);
            }
            text = after;
        }
        *expanded += text;
        Ok(true)
    }
}
