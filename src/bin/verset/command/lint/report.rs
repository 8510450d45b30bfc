//! The output formats of `lint`. In each, text from a manifest stays text.

use std::io::{self, Write};
use std::time::Duration;

use clap::ValueEnum;
use serde_json::{Value, json};
use verset::lint::{Rule, Severity};

use super::file::TextFile;
use super::record::Record;
use crate::excerpt::{Excerpt, Position, printable};
use crate::report::{Message, Out, Screen, harmless, json_line};

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Diagnostics for people
    #[default]
    Pretty,
    /// One object on a line for each finding
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// SARIF 2.1.0
    Sarif,
}

pub struct Reporter<'a> {
    format: Format,
    out: &'a mut Out,
    sarif_results: Vec<Value>,
}

impl<'a> Reporter<'a> {
    pub fn new(format: Format, out: &'a mut Out) -> Self {
        Self { format, out, sarif_results: Vec::new() }
    }

    pub fn finding(&mut self, record: &Record<'_>) -> io::Result<()> {
        match self.format {
            Format::Pretty => writeln!(self.out, "{}", Screen::stdout().render(&pretty(record)))?,
            Format::Json => json_line(self.out, &json(record))?,
            Format::Github => self.out.command(&github(record))?,
            Format::Sarif => self.sarif_results.push(sarif_result(record)),
        }
        Ok(())
    }

    /// Prints a unified diff from the file to `new`.
    pub fn patch(&mut self, file: &TextFile, new: &str) -> io::Result<()> {
        let (name, [old, new]) = (harmless(&file.name), [&file.text, new].map(|text| file.marked(text)));
        let diff = similar::TextDiff::configure().timeout(Duration::from_secs(1)).diff_lines(&old, &new);
        for line in diff.unified_diff().header(&name, &name).to_string().split_terminator('\n') {
            let (line, end) = line.strip_suffix('\r').map_or((line, "\n"), |line| (line, "\r\n"));
            let shown: String = line.chars().map(|c| if "\t\u{feff}".contains(c) { c } else { printable(c) }).collect();
            self.out.verbatim(format!("{shown}{end}").as_bytes())?;
        }
        Ok(())
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    pub fn finish(&mut self) -> io::Result<()> {
        if self.format == Format::Sarif { json_line(self.out, &sarif(&self.sarif_results)) } else { Ok(()) }
    }
}

fn pretty(record: &Record<'_>) -> Message {
    let excerpt = match record.place {
        Some((file, at)) => file.excerpt(at),
        None => {
            Box::new(Excerpt::new(record.constraint, Position::START.seek(record.constraint, record.span.start), None))
        }
    };
    let caveat =
        if record.fix.is_some_and(|fix| !fix.is_safe()) && record.place.is_some() { " (unsafe fix)" } else { "" };
    Message {
        code: Some(record.rule.to_string()),
        severity: (record.rule.severity() == Severity::Warning).then_some(miette::Severity::Warning),
        help: record.help.map(|help| format!("{help}{caveat}")),
        excerpt: Some(excerpt),
        labels: record.labels.clone(),
        ..Message::new(record.message)
    }
}

fn json(record: &Record<'_>) -> Value {
    json!({
        "path": record.place.map(|(file, _)| &file.name),
        "line": record.place.map(|(_, at)| at.line),
        "column": record.place.map(|(_, at)| at.column),
        "rule": record.rule.name(),
        "severity": record.rule.severity().to_string(),
        "message": record.full_message(),
        "constraint": record.constraint,
        "span": [record.span.start, record.span.end],
        "fix": record.fix.map(|fix| json!({ "constraint": fix.constraint(), "safe": fix.is_safe() })),
    })
}

fn github(record: &Record<'_>) -> String {
    let data = |text: &str| harmless(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"));
    let mut properties = String::new();
    if let Some(((file, start), end)) = record.place.zip(record.end()) {
        let name = data(&file.name).replace(':', "%3A").replace(',', "%2C");
        properties = format!("file={name},line={},col={},", start.line, start.column);
        if end.line == start.line {
            properties += &format!("endColumn={},", end.column);
        }
    }
    format!("::{} {properties}title=verset {}::{}", record.rule.severity(), record.rule, data(&record.full_message()))
}

fn sarif_result(record: &Record<'_>) -> Value {
    let locations = record.place.zip(record.end()).map(|((file, start), end)| {
        let region = json!({ "startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column });
        json!({ "physicalLocation": { "artifactLocation": { "uri": uri(&file.name) }, "region": region } })
    });
    // Square brackets would make a link in a SARIF message, and braces a placeholder.
    let text = record.full_message().replace('[', "\\[").replace(']', "\\]").replace('{', "{{").replace('}', "}}");
    json!({
        "ruleId": record.rule.name(),
        "level": record.rule.severity().to_string(),
        "message": { "text": text },
        "locations": locations.into_iter().collect::<Value>(),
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

fn sarif(results: &[Value]) -> Value {
    let rules = Rule::ALL.iter().map(|rule| {
        json!({
            "id": rule.name(),
            "shortDescription": { "text": rule.doc().lines().next() },
            "help": { "text": rule.doc(), "markdown": rule.doc() },
            "defaultConfiguration": { "enabled": rule.is_default(), "level": rule.severity().to_string() },
        })
    });
    let driver = json!({ "name": "verset", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Value>() });
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{ "tool": { "driver": driver }, "columnKind": "unicodeCodePoints", "results": results }],
    })
}
