//! Arduino's `library.properties`.

use verset::lint::Field;
use verset::{Dialect, Options};

use super::{Encoding, Fault, Format, Found, Value, offset_in};

pub(super) const FORMAT: Format = Format {
    file_names: &["library.properties"],
    tool: "Arduino",
    dialect: Dialect::Relaxed,
    encodings: &[Encoding::Latin1],
    find,
};

fn find(text: &str, found: &mut Found) -> Result<(), Fault> {
    let pairs = text.lines().filter_map(|line| line.split_once('='));
    let depends = pairs.rev().find_map(|(key, value)| (key.trim() == "depends").then(|| value.trim()));
    let Some(depends) = depends.filter(|it| !it.is_empty()) else { return Ok(()) };

    // Arduino splits at every comma. One inside parentheses is left to the linter, which can mend it.
    let mut depth = 0_usize;
    let items = depends.split(|c| {
        depth = if c == '(' { depth + 1 } else { depth.saturating_sub(usize::from(c == ')')) };
        c == ',' && depth == 0
    });
    for item in items.map(str::trim) {
        let start = offset_in(text, item);
        let mut flaw = |message| found.flaws.push(Fault::new(start..start + item.len(), message));
        match item.split_once('(').map(|(name, rest)| (name, rest.strip_suffix(')'))) {
            None if item.is_empty() => flaw("Arduino wants a library's name on each side of a comma"),
            None if item.contains(['<', '>', '=', '^']) && !super::is_placeholder(item) => {
                flaw("Arduino wants a constraint in parentheses, as in `Name (>=1.0.0)`");
            }
            None => {}
            Some((_, None)) => flaw("Arduino wants `)` at the end of a constraint"),
            Some((name, Some(constraint))) => {
                if !name.ends_with(' ') {
                    flaw("Arduino wants a space between a library's name and `(`");
                }
                found.add(Value::bare(text, constraint.trim()), Field::Dependency, Options::new());
            }
        }
    }
    Ok(())
}
