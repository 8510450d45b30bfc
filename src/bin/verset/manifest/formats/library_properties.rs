//! Arduino's `library.properties`.

use verset::Dialect;
use verset::lint::Field;

use super::{Comments, Encoding, Fault, Format, Kind, Reader, Request, Value};
use crate::manifest::reader::is_placeholder;
use crate::manifest::span_in;

pub(super) const FORMAT: Format = Format {
    file_names: &["library.properties"],
    tool: "Arduino",
    ecosystem: "Arduino",
    dialect: Dialect::Relaxed,
    encodings: &[Encoding::Latin1],
    comments: Comments::OwnLine("#"),
    find,
    ..Format::LIST
};

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let text = reader.text;
    Fault::unless_lines_end_well(text)?;
    let property = |name: &str| {
        let pairs = text.lines().filter_map(|line| line.split_once('='));
        pairs.rev().find_map(|(key, value)| (key.trim() == name).then(|| value.trim())).filter(|it| !it.is_empty())
    };
    reader.own_version(property("version").map(|version| Value::bare(text, version)).as_ref());
    for rest in text.lines().filter_map(|line| line.trim_start().strip_prefix("depends")).map(str::trim_start) {
        if rest.starts_with(':') {
            let message = "Arduino wants `=` after a key, and never sees these dependencies";
            reader.flaw(span_in(text, &rest[..1]), message).fix("=".to_owned(), false);
        }
    }
    let Some(depends) = property("depends") else { return Ok(()) };

    // Arduino splits at every comma. One inside parentheses is left to the linter, which can mend it.
    let mut depth = 0_usize;
    let items = depends.split(|c| {
        depth = if c == '(' { depth + 1 } else { depth.saturating_sub(usize::from(c == ')')) };
        c == ',' && depth == 0
    });
    items.for_each(|item| dependency(reader, item.trim()));
    Ok(())
}

/// `Name` or `Name (constraint)`.
fn dependency(reader: &mut Reader<'_>, item: &str) {
    let span = span_in(reader.text, item);
    let is_in_name = |c: char| c.is_alphanumeric() || " _.-".contains(c);
    let (spaced, rest) = item.split_at(item.find('(').or(item.find(|c| !is_in_name(c))).unwrap_or(item.len()));
    let name = spaced.trim_end();
    match rest.strip_prefix('(').map(|inside| inside.strip_suffix(')')) {
        _ if name.is_empty() && !is_placeholder(item) => {
            reader.flaw(span, "Arduino wants a library's name on each side of a comma");
        }
        None if rest.is_empty() || is_placeholder(item) => {}
        None => {
            let flaw =
                reader.flaw(span, "Arduino wants a plain name, or `Name (>=1.0.0)` with the parentheses").of(name);
            let meant = rest.trim_start_matches(['@', ':', '#']).trim();
            let meant = if meant.starts_with(char::is_numeric) { format!("={meant}") } else { meant.to_owned() };
            if meant.contains(char::is_numeric) && meant.starts_with(['<', '>', '=', '^', '!']) {
                flaw.fix(format!("{name} ({meant})"), false);
            }
        }
        Some(None) => {
            reader.flaw(span, "Arduino wants `)` at the end of a constraint").of(name);
        }
        Some(Some(constraint)) => {
            if !name.chars().all(is_in_name) && !is_placeholder(name) {
                reader.flaw(span, "Arduino wants only letters, digits, spaces and `_.-` in a name").of(name);
            } else if spaced == name {
                let flaw = reader.flaw(span, "Arduino wants a space between a library's name and `(`");
                flaw.of(name).fix(format!("{name} {rest}"), true);
            }
            reader.add(
                Value::bare(reader.text, constraint.trim()),
                Request::new(name, Kind::Runtime),
                Field::Dependency,
            );
        }
    }
}
