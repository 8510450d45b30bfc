//! The versions that a command works on, from its arguments or from stdin.

use std::io::{self, BufRead, BufReader, Read};

use clap::Args;
use encoding_rs_io::DecodeReaderBytesBuilder;
use miette::Diagnostic;
use verset::{Dialect, Member, RelaxedVersion, Version};

use crate::excerpt::{Excerpt, Position, quoted};
use crate::report::{Failure, Message};

/// Far more than a version with stray spaces needs. The limit keeps memory constant.
const MAX_LINE: usize = 1 << 20;

#[derive(Args)]
pub struct Versions {
    /// Versions, or refs as @name; without any, one on each line of stdin
    #[arg(value_name = "VERSION")]
    versions: Vec<String>,
    /// Pass over what is not a version, instead of stopping there
    #[arg(long)]
    skip_invalid: bool,
}

pub enum Item {
    Version(Version),
    Ref(String),
    /// Text that is no version, in a dialect that allows for that.
    Custom(RelaxedVersion),
}

/// The items, up to the first failure.
pub struct Items {
    dialect: Dialect,
    skip_invalid: bool,
    refs_allowed: bool,
    /// The arguments that are left, or `None` to read stdin.
    arguments: Option<std::vec::IntoIter<String>>,
    stdin: BufReader<Box<dyn Read>>,
    line: Vec<u8>,
    number: usize,
}

impl Versions {
    pub fn items(self, dialect: Dialect, refs_allowed: bool) -> Items {
        // A byte-order mark chooses UTF-8 or UTF-16, and is dropped.
        let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(io::stdin());
        Items {
            dialect,
            skip_invalid: self.skip_invalid,
            refs_allowed,
            arguments: (!self.versions.is_empty()).then(|| self.versions.into_iter()),
            stdin: BufReader::with_capacity(1 << 16, Box::new(decoded)),
            line: Vec::new(),
            number: 0,
        }
    }
}

impl Iterator for Items {
    type Item = Result<Item, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.number += 1;
            match self.next_line() {
                Ok(true) => {}
                Ok(false) => return None,
                Err(error) => return Some(Err(Message::new(format!("cannot read stdin: {error}")).into())),
            }
            match self.item() {
                Ok(Some(item)) => return Some(Ok(item)),
                Err(message) if !self.skip_invalid => return Some(Err((*message).into())),
                _ => {}
            }
        }
    }
}

impl Items {
    fn next_line(&mut self) -> io::Result<bool> {
        self.line.clear();
        if let Some(arguments) = &mut self.arguments {
            return Ok(arguments.next().map(|argument| self.line.extend(argument.as_bytes())).is_some());
        }
        let len = self.stdin.by_ref().take(MAX_LINE as u64 + 1).read_until(b'\n', &mut self.line)?;
        if len > MAX_LINE && self.skip_invalid && !self.line.ends_with(b"\n") {
            self.stdin.skip_until(b'\n')?;
        }
        Ok(len > 0)
    }

    /// What the current line holds; `None` if it is blank.
    #[inline]
    fn item(&self) -> Result<Option<Item>, Box<Message>> {
        if self.line.len() > MAX_LINE {
            return Err(self.bad("it is too long: the limit is 1 KiB for a version, and 1 MiB for a line"));
        }
        let text = str::from_utf8(&self.line).map_err(|_| self.bad("it is not UTF-8"))?.trim();
        if text.is_empty() && self.arguments.is_none() {
            return Ok(None);
        }
        Ok(Some(match self.dialect.parse_member(text) {
            Ok(Member::Version(version)) => Item::Version(version),
            _ if text.contains('\0') => {
                return Err(self.bad("it holds NUL bytes, as UTF-16 without a byte-order mark does"));
            }
            _ if text.contains('\r') => return Err(self.bad("it holds a lone CR, and lines end with LF or CRLF")),
            _ if self.dialect.has_custom_versions() => Item::Custom(RelaxedVersion::new(text)),
            Ok(Member::Ref(name)) if self.refs_allowed => Item::Ref(name),
            Ok(Member::Ref(_)) => return Err(self.bad(&format!("`{}` is a ref, and refs have no order", quoted(text)))),
            Err(error) => return Err(self.invalid(text, &error)),
        }))
    }

    #[cold]
    fn bad(&self, cause: &str) -> Box<Message> {
        let place = if self.arguments.is_some() { "version" } else { "line" };
        Box::new(Message::new(format!("{place} {}: {cause}", self.number)).with_help("`--skip-invalid` passes over it"))
    }

    #[cold]
    fn invalid(&self, text: &str, error: &verset::Error) -> Box<Message> {
        let mut message = self.bad(&error.to_string());
        let focus = Position { line: self.number, ..Position::START.seek(text, error.span().start) };
        message.excerpt = Some(Box::new(Excerpt::new(text, focus, None)));
        message.labels.push((error.span(), format!("not a version of the {} dialect", self.dialect)));
        message.code = Some(error.code());
        message.help = error.help().map(|help| format!("{help}; `--skip-invalid` passes over it")).or(message.help);
        message
    }
}
