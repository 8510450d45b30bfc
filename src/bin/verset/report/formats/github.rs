//! Annotations for GitHub Actions.

use std::io;

use super::{Out, Printer, Record};
use crate::report::harmless;

#[derive(Default)]
pub struct Github;

impl Printer for Github {
    fn finding(&mut self, out: &mut Out, record: &Record) -> io::Result<()> {
        let mut properties = String::new();
        if let Some((source, span)) = record.place() {
            let (start, end) = (source.position(span.start), source.position(span.end));
            let name = escaped(&source.name).replace(':', "%3A").replace(',', "%2C");
            properties = format!("file={name},line={},col={},", start.line, start.column);
            if end.line == start.line {
                properties += &format!("endColumn={},", end.column);
            }
        }
        let message = escaped(&record.full_message());
        out.command(&format!("::{} {properties}title=verset {}::{message}", record.severity, record.rule))
    }
}

fn escaped(text: &str) -> String {
    harmless(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"))
}
