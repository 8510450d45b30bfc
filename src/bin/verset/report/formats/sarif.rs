//! One SARIF 2.1.0 log.

use std::ops::Range;
use std::{io, mem};

use serde_json::{Value, json};

use super::{Out, Printer, Record, Rule};
use crate::report::{Source, json_line, plain_text};

#[derive(Default)]
pub struct Sarif {
    results: Vec<Value>,
}

impl Printer for Sarif {
    fn finding(&mut self, _: &mut Out, record: &Record) -> io::Result<()> {
        let here = record.place().map(|(source, span)| json!({ "physicalLocation": location(source, &span) }));
        let mut result = json!({
            "ruleId": record.rule,
            "level": record.severity.to_string(),
            "message": message(&record.full_message()),
            "locations": here.into_iter().collect::<Value>(),
        });
        if !record.related.is_empty() {
            let related = record.related.iter().zip(1..).map(|(it, id)| {
                json!({ "id": id, "physicalLocation": location(&it.source, &it.span), "message": message(&it.label) })
            });
            result["relatedLocations"] = related.collect();
        }
        self.results.push(result);
        Ok(())
    }

    fn finish(&mut self, out: &mut Out, rules: &[Rule]) -> io::Result<()> {
        let rules: Value = rules.iter().map(descriptor).collect();
        let driver = json!({ "name": "verset", "version": env!("CARGO_PKG_VERSION"), "rules": rules });
        let results = mem::take(&mut self.results);
        let log = json!({
            "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
            "version": "2.1.0",
            "runs": [{ "tool": { "driver": driver }, "columnKind": "unicodeCodePoints", "results": results }],
        });
        json_line(out, &log)
    }
}

fn descriptor(rule: &Rule) -> Value {
    let text = plain_text(rule.doc);
    let summary_and_reason: Vec<_> = text.split("\n\n").take(2).flat_map(str::lines).collect();
    json!({
        "id": rule.name,
        "shortDescription": { "text": summary_and_reason.first() },
        "fullDescription": { "text": summary_and_reason.join(" ") },
        "help": { "text": text, "markdown": rule.doc },
        "defaultConfiguration": { "enabled": rule.on_by_default, "level": rule.severity.to_string() },
    })
}

/// Square brackets would make a link, and braces a placeholder.
fn message(text: &str) -> Value {
    json!({ "text": text.replace('[', "\\[").replace(']', "\\]").replace('{', "{{").replace('}', "}}") })
}

fn location(source: &Source, span: &Range<usize>) -> Value {
    let (start, end) = (source.position(span.start), source.position(span.end));
    json!({
        "artifactLocation": { "uri": uri(&source.name) },
        "region": { "startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column },
    })
}

fn uri(path: &str) -> String {
    let spell = |byte: u8| match byte {
        _ if std::path::is_separator(byte.into()) => "/".to_owned(),
        _ if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    let scheme = if path.starts_with('/') { "file://" } else { "" };
    scheme.to_owned() + &path.bytes().map(spell).collect::<String>()
}
