//! A file that could not be judged.

use std::fmt::Display;
use std::ops::Range;
use std::rc::Rc;

use verset::lint::Severity;

use super::{Message, Place, Record, Rule, Source};
use crate::excerpt::quoted;

pub const UNREADABLE: Rule = Rule {
    name: "unreadable",
    severity: Severity::Error,
    on_by_default: true,
    doc: "\
Reports a file that cannot be read, by verset or by its own tool.

It may be missing, in the wrong encoding, past a limit, or not valid JSON, TOML, YAML or XML. The run
goes on with the other files, and ends with exit status 2.

`--select` and `--ignore all` leave it on. To pass over a file that is broken on purpose, exclude it, or ignore or
allow this rule by its name.
",
};

#[derive(Clone)]
pub struct Unreadable {
    source: Rc<Source>,
    /// Where reading stopped, if it began.
    span: Option<Range<usize>>,
    cause: String,
    help: Option<String>,
}

impl Unreadable {
    pub fn new(name: &str, cause: impl Display) -> Self {
        let source = Rc::new(Source::new(name.to_owned(), String::new()));
        Self { source, span: None, cause: quoted(&cause.to_string()), help: None }
    }

    pub fn at(source: &Rc<Source>, span: Range<usize>, cause: &str) -> Self {
        let cause = cause.split("; ").map(quoted).collect::<Vec<_>>().join("; ");
        Self { source: Rc::clone(source), span: Some(span), cause, help: None }
    }

    #[must_use]
    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn message(&self) -> Message {
        let Self { source, cause, help, .. } = self;
        let Some(span) = self.span.clone() else {
            return Message { help: help.clone(), ..Message::new(format!("{}: {cause}", source.name)) };
        };
        Message {
            help: help.clone(),
            excerpt: Some(source.excerpt(span.start)),
            labels: vec![(span.clone(), "here".to_owned())],
            ..Message::new(format!("{}: {cause}", source.address(span.start)))
        }
    }

    pub fn record(&self) -> Record {
        let span = self.span.clone().unwrap_or_default();
        let place = Place { source: Rc::clone(&self.source), span, label: "here".to_owned() };
        Record { help: self.help.clone(), ..Record::new(UNREADABLE, self.cause.clone(), "", place) }
    }
}
