//! YAML with positions, through a port of libyaml, from which Helm's parser descends too.
//! An alias shares its anchor's node, and is never expanded.

use std::collections::HashMap;
use std::io::{BufReader, Read};
use std::ops::{ControlFlow, Range};
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;

use libyaml_safer::{EventData, Parser, ScalarStyle};

use super::{Member, Node, Shape};
use crate::manifest::{Fault, MAX_DEPTH, MAX_NODES, Style, Value};

const MAX_ALIASES: usize = 10_000;

/// The first document, unless there is none.
pub fn parse(file: &str) -> Result<Option<Rc<Node>>, Fault> {
    let mut builder = Builder::default();
    events(file, |event, span| builder.take(file, event, span))?;
    if let Some(root) = builder.root.as_ref().filter(|_| builder.aliases > 0) {
        each_text(root, &|value| value.set_uses(0));
        each_text(root, &|value| value.set_uses(value.uses() + 1));
    }
    Ok(builder.root)
}

/// Shows each scalar value of each document to `visit`, after the keys that lead to it. It builds no tree, so
/// it serves for a file of any size. What is inside a list has an empty key there.
pub fn scan(file: &str, mut visit: impl FnMut(&[String], &dyn Fn() -> Option<Value>)) -> Result<(), Fault> {
    // For each collection that is open: its latest key, and unless it is a list whether a key comes next.
    let (mut keys, mut wants_key) = (Vec::new(), Vec::<Option<bool>>::new());
    events(file, |event, span| {
        match event {
            EventData::MappingStart { .. } | EventData::SequenceStart { .. } => {
                keys.push(String::new());
                wants_key.push(matches!(event, EventData::MappingStart { .. }).then_some(true));
                return Ok(ControlFlow::Continue(()));
            }
            EventData::MappingEnd | EventData::SequenceEnd => drop((keys.pop(), wants_key.pop())),
            EventData::Scalar { value, .. } if wants_key.last() == Some(&Some(true)) => {
                keys.pop();
                keys.push(value);
            }
            EventData::Scalar { value, style, .. } => {
                visit(&keys, &|| match scalar(file, &span, &value, style, None) {
                    Shape::Text(value) => Some(value),
                    _ => None,
                })
            }
            _ => {}
        }
        if let Some(Some(wants_key)) = wants_key.last_mut() {
            *wants_key = !*wants_key;
        }
        Ok(ControlFlow::Continue(()))
    })
}

type Step = Result<ControlFlow<()>, Fault>;

fn events(file: &str, mut take: impl FnMut(EventData, Range<usize>) -> Step) -> Result<(), Fault> {
    let mut parser = Parser::new();
    // The port expects every line to end, and takes a first byte of 0xEF for a byte-order mark.
    parser.set_input(BufReader::new("\u{feff}".as_bytes().chain(file.as_bytes()).chain(&b"\n"[..])));
    let offset = |index: u64| usize::try_from(index).map_or(file.len(), |index| index.min(file.len()));
    let (mut depth, mut reached) = (0, 0);
    let run = || loop {
        let event = parser.parse().map_err(|error| {
            let unprintable = || file.find(|c: char| c.is_control() && !"\t\n\r\u{85}".contains(c)).unwrap_or(0);
            let at = error.problem_mark().map_or_else(unprintable, |mark| offset(mark.index));
            invalid(file, at, &error.context().into_iter().chain([error.problem()]).collect::<Vec<_>>().join(", "))
        })?;
        let span = offset(event.start_mark.index)..offset(event.end_mark.index);
        reached = span.end;
        match event.data {
            EventData::StreamEnd => return Ok(()),
            EventData::MappingStart { .. } | EventData::SequenceStart { .. } if depth == MAX_DEPTH => {
                return Err(Fault::too_deep(span.start));
            }
            EventData::MappingStart { .. } | EventData::SequenceStart { .. } => depth += 1,
            EventData::MappingEnd | EventData::SequenceEnd => depth -= 1,
            _ => {}
        }
        if take(event.data, span)?.is_break() {
            return Ok(());
        }
    };
    // It also panics where a comma follows a tag, as in `{version: !=1.2, name: a}`.
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| ()));
    let outcome = panic::catch_unwind(AssertUnwindSafe(run));
    panic::set_hook(hook);
    outcome.unwrap_or_else(|_| {
        let at = file.get(reached..).and_then(|rest| rest.find('!')).map_or(0, |at| reached + at);
        Err(invalid(file, at, "a tag runs into a comma"))
    })
}

fn invalid(file: &str, at: usize, cause: &str) -> Fault {
    let (before, _) = file.split_at_checked(at).unwrap_or_default();
    let line = file[before.rfind('\n').map_or(0, |end| end + 1)..].lines().next().unwrap_or_default();
    let unquoted = line.split(": ").skip(1).any(|value| value.trim_start().starts_with(['>', '*', '!', '@']));
    let hint = if unquoted { "; a value that starts with `>`, `*`, `!` or `@` needs quotes" } else { "" };
    Fault::new(before.len()..before.len(), format!("it is not valid YAML: {cause}{hint}"))
}

/// A node, with how many nodes and levels it would have if its aliases were expanded.
#[derive(Clone)]
struct Measured {
    node: Rc<Node>,
    size: usize,
    depth: usize,
}

#[derive(Default)]
struct Builder {
    /// The collections that are still open: their start, their anchor, and their items so far.
    open: Vec<(usize, Option<String>, Vec<Measured>)>,
    anchors: HashMap<String, Measured>,
    aliases: usize,
    nodes: usize,
    root: Option<Rc<Node>>,
}

impl Builder {
    fn take(&mut self, file: &str, event: EventData, span: Range<usize>) -> Step {
        let at = span.start;
        let (anchor, item) = match event {
            EventData::SequenceStart { anchor, .. } | EventData::MappingStart { anchor, .. } => {
                self.open.push((at, anchor, Vec::new()));
                return Ok(ControlFlow::Continue(()));
            }
            EventData::SequenceEnd | EventData::MappingEnd => {
                let (start, anchor, items) = self.open.pop().unwrap_or_default();
                let size = 1 + items.iter().map(|item| item.size).sum::<usize>();
                let depth = 1 + items.iter().map(|item| item.depth).max().unwrap_or(0);
                // A block ends with its last item, not where the next thing starts.
                let last = items.last().filter(|_| span.is_empty()).map(|item| item.node.span.end);
                let items: Vec<_> = items.into_iter().map(|item| item.node).collect();
                let shape = if event == EventData::MappingEnd { mapping(&items) } else { Shape::List(items) };
                let node = Rc::new(Node { span: start..last.unwrap_or(span.end).max(start), shape });
                (anchor, Measured { node, size, depth })
            }
            EventData::Scalar { anchor, tag, value, style, .. } => {
                let shape = scalar(file, &span, &value, style, tag.as_deref());
                let node = Rc::new(Node { span: at..at + file[span].trim_end().len(), shape });
                // A long scalar is copied wherever an alias brings it, so it counts for more.
                (anchor, Measured { node, size: 1 + value.len() / 64, depth: 0 })
            }
            EventData::Alias { anchor } => (None, self.alias(file, at, &anchor)?),
            _ => return Ok(ControlFlow::Continue(())),
        };
        self.nodes += 1;
        if self.nodes > MAX_NODES {
            return Err(Fault::too_many_nodes(at));
        } else if item.depth > MAX_DEPTH {
            return Err(Fault::too_deep(at));
        }
        self.anchors.extend(anchor.map(|anchor| (anchor, item.clone())));
        let Some((_, _, items)) = self.open.last_mut() else {
            self.root = Some(item.node);
            return Ok(ControlFlow::Break(()));
        };
        items.push(item);
        Ok(ControlFlow::Continue(()))
    }

    fn alias(&mut self, file: &str, at: usize, anchor: &str) -> Result<Measured, Fault> {
        let item = self.anchors.get(anchor).ok_or_else(|| invalid(file, at, "no anchor ends before this alias"))?;
        self.aliases += 1;
        self.nodes += item.size - 1;
        if self.aliases > MAX_ALIASES || self.nodes >= MAX_NODES {
            let limits = format!("{MAX_ALIASES} aliases, or of {MAX_NODES} items once they are expanded");
            return Err(Fault::new(at..at, format!("it is past the limit of {limits}")));
        }
        Ok(item.clone())
    }
}

/// The map of these keys and values, with the members that it merges in by `<<` and does not have itself.
fn mapping(items: &[Rc<Node>]) -> Shape {
    let (mut merged, mut own) = (Vec::new(), Vec::new());
    for pair in items.chunks_exact(2) {
        match (pair[0].scalar(), &pair[1]) {
            (Some(key), node) if key.text() == "<<" => {
                let members = node.items().iter().rev().chain([node]).flat_map(|map| map.members());
                merged.extend(members.map(|it| Member { key: it.key.clone(), node: Rc::clone(&it.node) }));
            }
            (Some(key), node) => own.push(Member { key: key.clone(), node: Rc::clone(node) }),
            // No manifest has a meaning for a key that is not text.
            (None, _) => {}
        }
    }
    merged.append(&mut own);
    Shape::map(merged)
}

fn scalar(file: &str, span: &Range<usize>, text: &str, style: ScalarStyle, tag: Option<&str>) -> Shape {
    let written = without_properties(&file[span.clone()]);
    let at = span.end - written.len();
    if let Some(tag) = tag.filter(|tag| tag.starts_with('!')) {
        return Shape::Mistaken(format!("`{}` for a tag", tag.chars().take(40).collect::<String>()));
    }
    let (start, text, style) = match style {
        ScalarStyle::DoubleQuoted => (at + 1, text, Style::Escaped),
        ScalarStyle::SingleQuoted => (at + 1, text, Style::Verbatim),
        ScalarStyle::Literal | ScalarStyle::Folded if text.is_empty() && written.contains(char::is_numeric) => {
            return Shape::Mistaken("this for the start of a block of text".to_owned());
        }
        // Neither a block's header line nor the line ends after it are for a fix to touch.
        ScalarStyle::Literal | ScalarStyle::Folded => {
            let body = written.trim_start_matches(|c| c != '\n' && c != '\r').trim_start();
            (if body.is_empty() { at } else { span.end - body.len() }, text.trim(), Style::Verbatim)
        }
        _ if tag.is_some() => (at, text, Style::YamlText),
        _ if ["", "~", "null", "Null", "NULL"].contains(&text) => return Shape::Null,
        _ => (at, text, Style::YamlPlain),
    };
    Shape::Text(Value::new(file, start, text, style))
}

/// A node's text after its anchor and its tag.
fn without_properties(mut written: &str) -> &str {
    loop {
        written = match written.chars().next() {
            Some('&' | '!') => written.trim_start_matches(|c: char| !c.is_ascii_whitespace()),
            Some('#') => written.trim_start_matches(|c| c != '\n' && c != '\r'),
            _ => return written,
        }
        .trim_ascii_start();
    }
}

fn each_text(node: &Node, visit: &impl Fn(&Value)) {
    node.scalar().into_iter().for_each(visit);
    let children = node.items().iter().chain(node.members().iter().map(|member| &member.node));
    children.for_each(|child| each_text(child, visit));
}
