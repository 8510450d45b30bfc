//! pip's requirements files.

use verset::Dialect;
use verset::lint::Severity;

use super::{Comments, Encoding, Fault, Format, Kind, Reader, Value};
use crate::manifest::Style;
use crate::manifest::syntax::python;

pub(super) const FORMAT: Format = Format {
    file_names: &[
        "requirements*.txt",
        "*-requirements.txt",
        "*_requirements.txt",
        "requirements/*.txt",
        "requirements*.in",
    ],
    tool: "pip",
    ecosystem: "PyPI",
    dialect: Dialect::Pypi,
    encodings: Encoding::ANY,
    comments: Comments::Trailing("#"),
    conflict: Some(Severity::Error),
    normalize: python::normal_name,
    find,
    ..Format::LIST
};

/// conda starts a file so that has the same name and another language.
const CONDA_HEADER: &str = "# This file may be used to create an environment using:";

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let text = reader.text;
    if text.starts_with(CONDA_HEADER) {
        return Ok(());
    }
    Fault::unless_few_lines(text)?;
    let mut parts = Vec::new();
    for line in text.lines().flat_map(|line| line.split('\r')) {
        let is_comment = line.trim_start().starts_with('#');
        if !is_comment {
            parts.push(Value::bare(text, line.trim_end_matches('\\')));
        }
        if is_comment || !line.ends_with('\\') {
            logical_line(reader, &std::mem::take(&mut parts));
        }
    }
    logical_line(reader, &parts);
    Ok(())
}

fn logical_line(reader: &mut Reader<'_>, parts: &[Value]) {
    let line = Value::joined(parts, "", Style::Verbatim);
    let text = line.text();
    // A comment or an option ends the requirement. A lone `-` is neither.
    let starts_word = |at: usize| at == 0 || text[..at].ends_with(char::is_whitespace);
    let is_end = |&(at, sign): &(usize, &str)| starts_word(at) && (sign == "#" || !text[at + 1..].starts_with(' '));
    let end = text.match_indices(['#', '-']).find(is_end).map_or(text.len(), |(at, _)| at);
    if !text[..end].trim().is_empty() {
        python::requirement(reader, &line.part(&text[..end]), Kind::Runtime, None);
    }
}
