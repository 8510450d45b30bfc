//! All that the command prints, and how it ends.

mod formats;
mod markdown;
mod message;
mod patch;
mod record;
mod screen;
mod source;
mod stream;
mod unreadable;

use std::io::{self, Write};

use miette::Diagnostic;

use crate::excerpt::printable;
pub use formats::{Format, Printer};
pub use markdown::plain_text;
pub use message::Message;
pub use patch::Patch;
pub use record::{Place, Record, Rule, Suggestion};
pub use screen::{Screen, is_dumb};
pub use source::Source;
pub use stream::{Out, note, stdout};
pub use unreadable::{UNREADABLE, Unreadable};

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
    pub fn report(self, out: &mut Out) -> Status {
        match self {
            Self::Usage(help) if !help.use_stderr() => {
                let (screen, text) = (Screen::stdout(), help.render());
                let text = if screen.has_colour { text.ansi().to_string() } else { text.to_string() };
                let written = out.write_all(screen.fit(&text).as_bytes()).and_then(|()| out.flush());
                return written.map_or_else(|error| Self::Output(error).report(out), |()| Status::Yes);
            }
            // clap quotes the arguments, which may hold anything.
            Self::Usage(error) => {
                let short = |line: &str| line.chars().take(300).map(printable).collect::<String>();
                let lines: Vec<_> = error.to_string().lines().take(40).map(short).collect();
                note(Screen::stderr().fit(&lines.join("\n")).trim_end());
            }
            Self::Output(error) => complain(&Message::new(format!("cannot write the output: {error}"))),
            Self::Input(diagnostic) => complain(&*diagnostic),
        }
        Status::Trouble
    }
}

pub fn complain(diagnostic: &dyn Diagnostic) {
    note(Screen::stderr().render(diagnostic).trim_end());
}

pub fn warn(text: impl AsRef<str>) {
    Message::new(text).warn();
}

/// `text` with stand-ins for control characters.
pub fn harmless(text: &str) -> String {
    text.chars().map(printable).collect()
}

/// Writes one line of JSON. JSON itself escapes only some of what a terminal obeys.
pub fn json_line(out: &mut Out, value: &serde_json::Value) -> io::Result<()> {
    // Escaped, what looks like a workflow command passes the guard and reads back the same.
    for c in value.to_string().replace("##", "#\\u0023").chars() {
        if printable(c) == c { write!(out, "{c}") } else { write!(out, "\\u{:04x}", u32::from(c)) }?;
    }
    writeln!(out)
}
