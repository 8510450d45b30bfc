//! `Cargo.toml`.

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;
use verset::lint::Field;
use verset::{Dialect, Options};

use super::{Encoding, Fault, Format, Found, MAX_DEPTH, MAX_NODES, Style, Value};

pub(super) const FORMAT: Format = Format {
    file_names: &["Cargo.toml"],
    tool: "Cargo",
    dialect: Dialect::Cargo,
    encodings: &[Encoding::Utf8Marked],
    find,
};

const KINDS: [&str; 5] =
    ["dependencies", "dev-dependencies", "build-dependencies", "dev_dependencies", "build_dependencies"];

type Node<'a> = Spanned<DeValue<'a>>;

fn find(text: &str, found: &mut Found) -> Result<(), Fault> {
    check_size(text)?;
    let root = DeTable::parse(text).map_err(|error| {
        Fault::new(error.span().unwrap_or_default(), format!("it is not valid TOML: {}", error.message()))
    })?;
    let root = root.get_ref();
    let own = KINDS.iter().filter_map(|&kind| root.get(kind));
    let targets =
        values(root.get("target")).flat_map(|target| KINDS.iter().filter_map(|&kind| target.get_ref().get(kind)));
    let workspace = root.get("workspace").and_then(|workspace| workspace.get_ref().get("dependencies"));
    let tables = own.chain(targets).chain(workspace).chain(values(root.get("patch")));
    for dependency in tables.flat_map(|table| values(Some(table))) {
        let version = match dependency.get_ref().as_table() {
            Some(table) if table.get("workspace").is_some_and(|it| it.get_ref().as_bool() == Some(true)) => None,
            Some(table) => table.get("version"),
            None => Some(dependency),
        };
        match version.map(|node| (node.span(), node.get_ref().as_str())) {
            Some((span, Some(string))) => found.add(value(text, span.start, string), Field::Dependency, Options::new()),
            Some((span, None)) => found.flaws.push(Fault::new(span, "Cargo wants a string in quotes here")),
            None => {}
        }
    }
    Ok(())
}

fn values<'a, 'i>(table: Option<&'a Node<'i>>) -> impl Iterator<Item = &'a Node<'i>> {
    table.and_then(|table| table.get_ref().as_table()).into_iter().flat_map(|table| table.values())
}

fn value(text: &str, start: usize, string: &str) -> Value {
    let rest = &text[start..];
    let content = match rest.strip_prefix("\"\"\"").or_else(|| rest.strip_prefix("'''")) {
        Some(content) => content.strip_prefix('\n').or_else(|| content.strip_prefix("\r\n")).unwrap_or(content),
        None => &rest[1..],
    };
    Value::new(
        text,
        text.len() - content.len(),
        string,
        if rest.starts_with('"') { Style::Escaped } else { Style::Verbatim },
    )
}

/// The parser keeps every token in memory, so count them first.
fn check_size(text: &str) -> Result<(), Fault> {
    let mut depth = 0_usize;
    for (count, token) in toml_parser::Source::new(text).lex().enumerate() {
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
