//! Finds what manifests and lock files say, and writes fixes back. It works on bytes and text, never on files.

mod edit;
mod encoding;
mod formats;
pub mod lock;
mod model;
mod reader;
pub mod syntax;
mod value;

use std::ops::Range;

pub use edit::Edit;
pub use encoding::Encoding;
pub use formats::{Comments, FORMATS, Format};
pub use model::{Entry, Flaw, Kind, Link, Manifest, Members, Origin, Request};
pub use value::{Style, Value};

pub const MAX_LEN: usize = 16 << 20;
/// With these two limits, no manifest can exhaust the stack or the memory.
const MAX_DEPTH: usize = 64;
const MAX_NODES: usize = 1 << 20;

/// Why a file cannot be read.
#[derive(Debug)]
pub struct Fault {
    pub span: Range<usize>,
    pub message: String,
}

impl Fault {
    pub fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }

    fn too_deep(at: usize) -> Self {
        Self::new(at..at, format!("it is nested deeper than the limit of {MAX_DEPTH} levels"))
    }

    fn too_many_nodes(at: usize) -> Self {
        Self::new(at..at, format!("it has more than the limit of {MAX_NODES} items"))
    }

    fn unless_few_lines(text: &str) -> Result<(), Self> {
        let mut ends = text.match_indices(['\n', '\r']).filter(|&(at, _)| !text[at..].starts_with("\r\n"));
        ends.nth(MAX_NODES).map_or(Ok(()), |(at, _)| Err(Self::too_many_nodes(at)))
    }

    /// Fails at a CR without an LF, for the formats in which that ends no line.
    fn unless_lines_end_well(text: &str) -> Result<(), Self> {
        let is_lone = |&at: &usize| !matches!(text.as_bytes().get(at + 1), None | Some(b'\n' | b'\r'));
        match text.match_indices('\r').map(|(at, _)| at).find(is_lone) {
            Some(at) => Err(Self::new(at..at + 1, "a line ends with a lone CR, not with LF or CRLF")),
            None => Ok(()),
        }
    }
}

/// Where `part`, a slice of `text`, lies in it.
pub fn span_in(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}
