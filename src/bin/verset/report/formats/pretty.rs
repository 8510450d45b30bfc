//! Diagnostics for people.

use std::io::{self, Write};

use verset::lint::Severity;

use super::{Out, Printer, Record, Unreadable};
use crate::excerpt::{Excerpt, Position};
use crate::report::{Message, Place, Screen, harmless};

pub struct Pretty(Screen);

impl Default for Pretty {
    fn default() -> Self {
        Self(Screen::stdout())
    }
}

impl Printer for Pretty {
    fn finding(&mut self, out: &mut Out, record: &Record) -> io::Result<()> {
        let excerpt = match record.place() {
            Some((source, span)) => source.excerpt(span.start),
            None => {
                let focus = Position::START.seek(&record.constraint, record.span.start);
                Box::new(Excerpt::new(&record.constraint, focus, None))
            }
        };
        let first = Message {
            code: Some(format!("{}[{}]", record.severity, record.rule)),
            severity: (record.severity == Severity::Warning).then_some(miette::Severity::Warning),
            excerpt: Some(excerpt),
            labels: record.labels.iter().map(|(span, label)| (span.clone(), harmless(label))).collect(),
            ..Message::new(&record.message)
        };
        let mut text = self.0.draw(&first);
        // miette draws one source for a diagnostic, so each further part is one without its headline.
        for part in record.related.iter().map(snippet).chain(help(record)) {
            text += self.0.draw(&part).split_once('\n').unwrap_or_default().1;
        }
        writeln!(out, "{}", self.0.fit(&text))
    }

    fn unreadable(&mut self, _: &mut Out, _: &Unreadable) -> io::Result<()> {
        Ok(())
    }
}

fn snippet(Place { source, span, label }: &Place) -> Message {
    let labels = vec![(span.clone(), harmless(label))];
    Message { excerpt: Some(source.excerpt(span.start)), labels, ..Message::default() }
}

fn help(record: &Record) -> Option<Message> {
    let is_unsafe = record.fix.as_ref().is_some_and(|fix| !fix.is_safe) && record.source.is_some();
    let caveat = if is_unsafe { " (unsafe fix)" } else { "" };
    record.help.as_ref().map(|help| Message::default().with_help(harmless(help) + caveat))
}
