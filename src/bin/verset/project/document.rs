//! A manifest as it is on the disk: its bytes, its text, and what that says.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::manifest::{Edit, Encoding, Fault, Format, Manifest};
use crate::report::{Message, Place, Source, Unreadable};

/// The name that stands for stdin.
const STDIN: &str = "-";

pub struct Document {
    pub path: PathBuf,
    pub format: Format,
    pub bytes: Vec<u8>,
    pub encoding: Encoding,
    pub source: Rc<Source>,
    pub manifest: Manifest,
}

pub fn read_bytes(path: &Path, name: &str, max_len: usize) -> Result<Vec<u8>, Unreadable> {
    let (mut bytes, limit) = (Vec::new(), (max_len as u64).saturating_add(1));
    let outcome = match name {
        STDIN => io::stdin().take(limit).read_to_end(&mut bytes),
        _ => File::open(path).and_then(|file| {
            let len = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
            if len > max_len {
                return Ok(len);
            }
            bytes.try_reserve(len)?;
            file.take(limit).read_to_end(&mut bytes)
        }),
    };
    match outcome {
        Ok(len) if len <= max_len => Ok(bytes),
        Ok(_) => Err(Unreadable::new(name, format!("it is longer than the limit of {} MiB", max_len >> 20))),
        Err(error) => Err(Unreadable::new(name, error)),
    }
}

pub fn decode(bytes: &[u8], name: String, encoding: Encoding) -> Result<Rc<Source>, Unreadable> {
    match encoding.decode(bytes) {
        Ok(text) => Ok(Rc::new(Source::new(name, text))),
        Err((valid, cause)) => {
            let end = valid.len()..valid.len();
            Err(Unreadable::at(&Rc::new(Source::new(name, valid)), end, cause).with_help("save it as UTF-8"))
        }
    }
}

pub fn unreadable(source: &Rc<Source>, fault: &Fault) -> Unreadable {
    Unreadable::at(source, fault.span.clone(), &fault.message)
}

impl Document {
    pub fn read(path: &Path, name: String, format: Format, max_len: usize) -> Result<Self, Unreadable> {
        let bytes = read_bytes(path, &name, max_len)?;
        let encoding = Encoding::of(&bytes, format.encodings);
        Self::new(path, name, format, bytes, encoding)
    }

    fn new(path: &Path, name: String, format: Format, bytes: Vec<u8>, encoding: Encoding) -> Result<Self, Unreadable> {
        let source = decode(&bytes, name, encoding)?;
        let manifest = format.read(&source.text).map_err(|fault| unreadable(&source, &fault))?;
        Ok(Self { path: path.to_owned(), format, bytes, encoding, source, manifest })
    }

    /// The document after edits that ascend, read anew from its new bytes.
    pub(super) fn edited(&self, edits: &[Edit]) -> Result<Self, Fault> {
        let intended = Edit::apply(edits, &self.source.text)?;
        let bytes = self.encoding.edit(&self.bytes, &self.source.text, edits);
        let edited = Self::new(&self.path, self.source.name.clone(), self.format, bytes, self.encoding);
        edited.ok().filter(|it| it.source.text == intended).ok_or_else(|| Fault::unfit(0))
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    pub fn is_stdin(&self) -> bool {
        self.source.name == STDIN
    }

    pub fn place(&self, span: Range<usize>, label: impl Into<String>) -> Place {
        Place { source: Rc::clone(&self.source), span, label: label.into() }
    }

    /// Fails if the format's tool cannot read this encoding, and gives a warning if it misreads it.
    pub fn check_encoding(&self) -> Result<Option<Message>, Unreadable> {
        let (tool, help) = (self.format.tool, "save it as UTF-8 without a byte-order mark");
        let trouble = |cause| Unreadable::new(&self.source.name, cause).with_help(help);
        if self.encoding == Encoding::Utf8 || self.format.encodings.contains(&self.encoding) {
            Ok(None)
        } else if self.encoding.is_utf16() {
            Err(trouble(format!("it is UTF-16, which {tool} cannot read")))
        } else {
            let cause =
                format!("it starts with a byte-order mark (BOM), which {tool} takes for part of the first line");
            Ok(Some(trouble(cause).message()))
        }
    }
}
