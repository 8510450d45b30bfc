//! A text file, read in whichever encoding it marks and replaced in the same one.

use std::cell::Cell;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::unusable;
use crate::excerpt::{Excerpt, Position, quoted};
use crate::manifest::{Encoding, Fault, Format};
use crate::report::{Message, harmless};

pub struct TextFile {
    path: PathBuf,
    pub name: String,
    /// Without the byte-order mark.
    pub text: String,
    encoding: Encoding,
    /// The last position asked for. Findings ascend, so the next is found from there.
    cursor: Cell<Position>,
}

impl TextFile {
    /// Reads the file, or stdin for `-`.
    pub fn read(path: &Path, format: &Format, max_len: usize) -> Result<Self, Message> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        let source: io::Result<Box<dyn Read>> =
            if name == "-" { Ok(Box::new(io::stdin())) } else { File::open(path).map(|it| Box::new(it) as _) };
        source
            .and_then(|it| it.take((max_len as u64).saturating_add(1)).read_to_end(&mut bytes))
            .map_err(|error| unusable(&name, error))?;
        if bytes.len() > max_len {
            return Err(unusable(&name, format!("it is longer than the limit of {} MiB", max_len >> 20)));
        }
        let (encoding, decoded) = match &bytes[..] {
            [0xff, 0xfe, rest @ ..] => (Encoding::Utf16Little, utf16(rest, u16::from_le_bytes)),
            [0xfe, 0xff, rest @ ..] => (Encoding::Utf16Big, utf16(rest, u16::from_be_bytes)),
            [0xef, 0xbb, 0xbf, rest @ ..] => (Encoding::Utf8Marked, utf8(rest)),
            all if format.encodings.contains(&Encoding::Latin1) && str::from_utf8(all).is_err() => {
                (Encoding::Latin1, Ok(all.iter().copied().map(char::from).collect()))
            }
            all => (Encoding::Utf8, utf8(all)),
        };
        let file = |text| Self { path: path.to_owned(), name, text, encoding, cursor: Cell::new(Position::START) };
        match decoded {
            Ok(text) => Ok(file(text)),
            Err((valid, cause)) => {
                let span = valid.len()..valid.len();
                Err(file(valid).fault(&Fault { span, message: cause.to_owned() }).with_help("save it as UTF-8"))
            }
        }
    }

    pub fn position(&self, offset: usize) -> Position {
        self.cursor.set(self.cursor.get().seek(&self.text, offset));
        self.cursor.get()
    }

    pub fn excerpt(&self, at: Position) -> Box<Excerpt> {
        Box::new(Excerpt::new(&self.text, at, Some(harmless(&self.name))))
    }

    pub fn fault(&self, fault: &Fault) -> Message {
        let at = self.position(fault.span.start);
        let cause: String = fault.message.split("; ").map(quoted).collect::<Vec<_>>().join("; ");
        let message = Message::new(format!("{}:{}:{}: {cause}", self.name, at.line, at.column));
        Message { excerpt: Some(self.excerpt(at)), labels: vec![(fault.span.clone(), "here".to_owned())], ..message }
    }

    /// An error if the format's tool cannot read this encoding, or a warning if it misreads it.
    pub fn encoding_trouble(&self, format: &Format) -> Option<Message> {
        let (name, tool) = (&self.name, format.tool);
        let message = match self.encoding {
            known if format.encodings.contains(&known) => return None,
            Encoding::Utf16Little | Encoding::Utf16Big => {
                unusable(name, format!("it is UTF-16, which {tool} cannot read"))
            }
            Encoding::Utf8Marked => Message {
                severity: Some(miette::Severity::Warning),
                ..unusable(
                    name,
                    format!("it starts with a byte-order mark (BOM), which {tool} takes for part of the first line"),
                )
            },
            _ => return None,
        };
        Some(message.with_help("save it as UTF-8 without a byte-order mark"))
    }

    /// Writes `text` beside the file and renames it into place, so that the file is whole at any moment.
    pub fn replace(&mut self, text: String) -> Result<(), Message> {
        self.write(&text).map_err(|error| unusable(&self.name, format!("not fixed: {error}")))?;
        (self.text, self.cursor) = (text, Cell::new(Position::START));
        Ok(())
    }

    fn write(&self, text: &str) -> io::Result<()> {
        if self.name == "-" {
            return Err(io::Error::other("stdin cannot be rewritten, but `--diff` shows the fixes"));
        }
        // Through a symbolic link, its target is replaced and the link stays.
        let target = fs::canonicalize(&self.path)?;
        let metadata = target.metadata()?;
        if metadata.permissions().readonly() || !metadata.is_file() {
            return Err(io::Error::other("it is read-only"));
        }
        let mut new = tempfile::Builder::new().prefix(".verset-").tempfile_in(target.parent().unwrap_or(&target))?;
        new.write_all(&self.encoded(text))?;
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            // Only root may give a file away, and only root needs to.
            let _ = fchown(new.as_file(), Some(metadata.uid()), Some(metadata.gid()));
        }
        new.as_file().set_permissions(metadata.permissions())?;
        new.as_file().sync_all()?;
        if fs::read(&target)? != self.encoded(&self.text) {
            return Err(io::Error::other("it changed while it was being linted"));
        }
        new.persist(&target)?;
        Ok(())
    }

    /// `text` with the byte-order mark that the file has.
    pub fn marked(&self, text: &str) -> String {
        [if matches!(self.encoding, Encoding::Utf8 | Encoding::Latin1) { "" } else { "\u{feff}" }, text].concat()
    }

    fn encoded(&self, text: &str) -> Vec<u8> {
        match (self.encoding, self.marked(text)) {
            (Encoding::Utf16Little, text) => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            (Encoding::Utf16Big, text) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            (Encoding::Latin1, text) => text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect(),
            (_, text) => text.into_bytes(),
        }
    }
}

/// The text, or its valid start and why it ends there.
type Decoded = Result<String, (String, &'static str)>;

fn utf8(bytes: &[u8]) -> Decoded {
    if bytes.iter().take(4).any(|&byte| byte == 0) {
        return Err((String::new(), "it holds NUL bytes, as UTF-16 without a byte-order mark does"));
    }
    let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()).to_owned();
    if valid.len() == bytes.len() { Ok(valid) } else { Err((valid, "it is not valid UTF-8")) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, odd) = bytes.as_chunks();
    let valid: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
    if odd.is_empty() && valid.encode_utf16().count() == pairs.len() {
        Ok(valid)
    } else {
        Err((valid, "it is not valid UTF-16"))
    }
}
