//! Why a line holds no version, and which flag would read it.

use miette::Diagnostic;
use verset::{Dialect, TagPattern};

use crate::excerpt::{Excerpt, Position, quoted};
use crate::report::Message;

pub enum Fault {
    Invalid(verset::Error),
    TooLong,
    NotUtf8,
    Nul,
    LineBreak,
    Ref,
    NothingFound,
}

impl Fault {
    /// The error for `text`, which is the `number`th `unit` of the input.
    #[cold]
    pub fn message(&self, text: &str, unit: &str, number: usize, dialect: Dialect) -> Message {
        let cause = match self {
            Self::Invalid(error) => error.to_string(),
            Self::TooLong => "it is too long: the limit is 1 KiB for a version, and 1 MiB for a line".to_owned(),
            Self::NotUtf8 => "it is not UTF-8".to_owned(),
            Self::Nul => "it holds NUL bytes, as UTF-16 without a byte-order mark does".to_owned(),
            Self::LineBreak if unit == "line" => "it holds a lone CR, and lines end with LF or CRLF".to_owned(),
            Self::LineBreak => "it holds a line break".to_owned(),
            Self::Ref => format!("`{}` is a ref, and refs have no order", quoted(text)),
            Self::NothingFound => format!("there is no version in `{}`", quoted(text)),
        };
        // An argument is the nth version, not the nth argument of the command.
        let unit = if unit == "argument" { "version" } else { unit };
        let mut message = Message::new(format!("{unit} {number}: {cause}"));
        let mut advice = None;
        if let Self::Invalid(error) = self {
            let focus = Position { line: number, ..Position::START.seek(text, error.span().start) };
            message.excerpt = Some(Box::new(Excerpt::new(text, focus, None)));
            message.labels.push((error.span(), format!("not a version of the {dialect} dialect")));
            message.code = Some(error.code());
            advice = way_to_read(text, dialect).or_else(|| error.help().map(|help| help.to_string()));
        }
        let skip = "`--skip-invalid` passes over it";
        message.with_help(advice.map_or(skip.to_owned(), |advice| format!("{advice}; {skip}")))
    }
}

/// What would read a line that is no bare version.
pub fn way_to_read(text: &str, dialect: Dialect) -> Option<String> {
    if text == "[" || text.starts_with('[') && text.ends_with(']') || text.starts_with('{') {
        return Some("JSON must be an array of strings on stdin".to_owned());
    }
    if let Some(pattern) = TagPattern::guess(text, dialect).filter(|_| !text.contains('\'')) {
        return Some(format!("`--pattern '{}'` reads it", quoted(&pattern.to_string())));
    }
    let found = dialect.find_version(text).filter(|_| text.contains(' ') && text.contains(char::is_alphabetic))?;
    Some(format!("`--coerce` reads it as {}", quoted(found.as_str())))
}
