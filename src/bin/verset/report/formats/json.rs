//! One object on a line for each finding.

use std::io;

use serde_json::{Value, json};

use super::{Out, Printer, Record};
use crate::report::{Place, json_line};

#[derive(Default)]
pub struct Json;

impl Printer for Json {
    fn finding(&mut self, out: &mut Out, record: &Record) -> io::Result<()> {
        let start = record.place().map(|(source, span)| source.position(span.start));
        let object = json!({
            "path": record.source.as_ref().map(|source| &source.name),
            "line": start.map(|at| at.line),
            "column": start.map(|at| at.column),
            "rule": record.rule,
            "severity": record.severity.to_string(),
            "message": record.full_message(),
            "constraint": record.constraint,
            "span": [record.span.start, record.span.end],
            "fix": record.fix.as_ref().map(|fix| json!({ "constraint": fix.text, "safe": fix.is_safe })),
            "package": record.package,
            "related": record.related.iter().map(related).collect::<Value>(),
        });
        json_line(out, &object)
    }
}

fn related(Place { source, span, label }: &Place) -> Value {
    let at = source.position(span.start);
    json!({ "path": source.name, "line": at.line, "column": at.column, "message": label })
}
