//! Writing to the terminal: diagnostics, JSON, and what ends a command.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::ops::Range;

use miette::{Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, Severity, SourceCode};

use crate::excerpt::{Excerpt, printable};

/// CI runners obey a command that starts so, anywhere in a line.
const WORKFLOW_COMMAND: &str = "##[";

pub type Out = BufWriter<StdoutLock<'static>>;

pub fn stdout() -> Out {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

/// How a command ends. The number is the exit status.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Yes = 0,
    No = 1,
    Trouble = 2,
}

impl From<bool> for Status {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// What ends a command early.
pub enum Failure {
    Usage(clap::Error),
    Output(io::Error),
    Input(Box<dyn Diagnostic>),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

macro_rules! bad_input {
    ($($type:ty),*) => {$(
        impl From<$type> for Failure {
            fn from(error: $type) -> Self {
                Self::Input(Box::new(error))
            }
        }
    )*};
}

bad_input!(verset::Error, verset::Incomparable, Message);

impl Failure {
    pub fn report(self) -> Status {
        match self {
            Self::Usage(help) if !help.use_stderr() => {
                let _ = help.print();
                return Status::Yes;
            }
            // clap quotes the arguments, which may hold anything.
            Self::Usage(error) => {
                let short = |line: &str| line.chars().take(300).map(printable).collect::<String>();
                error.to_string().lines().take(40).for_each(|line| note(&short(line)));
            }
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => return Status::Yes,
            Self::Output(error) => complain(&Message::new(format!("cannot write the output: {error}"))),
            Self::Input(diagnostic) => complain(&*diagnostic),
        }
        Status::Trouble
    }
}

/// Writes a line to stderr. If that fails there is nowhere left to say so.
pub fn note(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn complain(diagnostic: &dyn Diagnostic) {
    note(render(diagnostic, io::stderr().is_terminal()).trim_end());
}

pub fn render(diagnostic: &dyn Diagnostic, is_terminal: bool) -> String {
    let colour = is_terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) && !is_dumb();
    let theme = if colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let mut text = String::new();
    let handler = GraphicalReportHandler::new_themed(theme).with_links(false).with_wrap_lines(false);
    match handler.render_report(&mut text, diagnostic) {
        Ok(()) => text,
        Err(fmt::Error) => format!("{diagnostic}\n"),
    }
    .replace(WORKFLOW_COMMAND, "#\u{fffd}[")
}

pub fn is_dumb() -> bool {
    std::env::var_os("TERM").is_some_and(|term| term == "dumb")
}

/// `text` with stand-ins for control characters.
pub fn harmless(text: &str) -> String {
    text.chars().map(printable).collect()
}

/// Writes one line of JSON. JSON itself escapes only some of what a terminal obeys.
pub fn json_line(out: &mut Out, value: &serde_json::Value) -> io::Result<()> {
    for c in value.to_string().replace(WORKFLOW_COMMAND, "#\\u0023[").chars() {
        if printable(c) == c { write!(out, "{c}") } else { write!(out, "\\u{:04x}", u32::from(c)) }?;
    }
    writeln!(out)
}

/// A diagnostic of the command's own.
#[derive(Debug, Default)]
pub struct Message {
    pub text: String,
    pub code: Option<String>,
    pub severity: Option<Severity>,
    pub help: Option<String>,
    pub excerpt: Option<Box<Excerpt>>,
    /// Their spans count in the text that the excerpt is of.
    pub labels: Vec<(Range<usize>, String)>,
}

impl Message {
    pub fn new(text: impl AsRef<str>) -> Self {
        Self { text: harmless(text.as_ref()), ..Self::default() }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Message {}

impl Diagnostic for Message {
    fn code<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        Some(Box::new(self.code.as_ref()?))
    }

    fn severity(&self) -> Option<Severity> {
        self.severity
    }

    fn help<'a>(&'a self) -> Option<Box<dyn Display + 'a>> {
        Some(Box::new(self.help.as_ref()?))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.excerpt.as_deref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(self.excerpt.as_ref()?.labels(self.labels.iter().cloned()))
    }
}
