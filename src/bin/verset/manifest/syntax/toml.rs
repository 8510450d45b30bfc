//! TOML with positions.

use std::ops::Range;
use std::rc::Rc;

use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;

use super::{Member, Node, Shape};
use crate::manifest::{Fault, MAX_DEPTH, MAX_NODES, Style, Value};

pub fn parse(file: &str) -> Result<Node, Fault> {
    check_size(file)?;
    let root = DeTable::parse(file).map_err(|error| {
        Fault::new(error.span().unwrap_or_default(), format!("it is not valid TOML: {}", error.message()))
    })?;
    Ok(Node { span: 0..file.len(), shape: table(file, root.get_ref()) })
}

fn table(file: &str, table: &DeTable<'_>) -> Shape {
    let members = table.iter().map(|(key, value)| Member {
        key: string(file, key.span().start, key.get_ref()),
        node: node(file, value.span(), value.get_ref()),
    });
    Shape::Map(members.collect())
}

fn node(file: &str, span: Range<usize>, value: &DeValue<'_>) -> Rc<Node> {
    let shape = match value {
        DeValue::String(text) => Shape::Text(string(file, span.start, text)),
        DeValue::Integer(_) | DeValue::Float(_) => Shape::Number(Value::bare(file, &file[span.clone()])),
        DeValue::Boolean(value) => Shape::Boolean(*value),
        DeValue::Datetime(_) => Shape::Date,
        DeValue::Array(items) => {
            Shape::List(items.iter().map(|item| node(file, item.span(), item.get_ref())).collect())
        }
        DeValue::Table(members) => table(file, members),
    };
    Rc::new(Node { span, shape })
}

/// The string or the key that is written at `start`, and reads as `text`.
fn string(file: &str, start: usize, text: &str) -> Value {
    let rest = &file[start..];
    let content = match rest.strip_prefix("\"\"\"").or_else(|| rest.strip_prefix("'''")) {
        Some(content) => content.strip_prefix('\n').or_else(|| content.strip_prefix("\r\n")).unwrap_or(content),
        None => rest.strip_prefix(['"', '\'']).unwrap_or(rest),
    };
    let style = if rest.starts_with('"') { Style::Escaped } else { Style::Verbatim };
    Value::new(file, file.len() - content.len(), text, style)
}

/// The parser keeps every token in memory, so count them first.
fn check_size(file: &str) -> Result<(), Fault> {
    let mut depth = 0_usize;
    for (count, token) in toml_parser::Source::new(file).lex().enumerate() {
        match token.kind() {
            _ if count == 2 * MAX_NODES => return Err(Fault::too_many_nodes(token.span().start())),
            TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket if depth == MAX_DEPTH => {
                return Err(Fault::too_deep(token.span().start()));
            }
            TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket => depth += 1,
            TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}
