//! Where the text of each version comes from: the arguments, the lines of stdin, or a JSON array there.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use serde::Deserialize;

/// Far more than a version with stray spaces needs. The limit keeps memory constant.
pub const MAX_LINE: usize = 1 << 20;

type Stdin = BufReader<Box<dyn Read>>;

pub enum Source {
    Arguments(std::vec::IntoIter<String>),
    /// With `is_cut`, the last line was too long, and its rest is still to come.
    Lines {
        stdin: Stdin,
        is_cut: bool,
    },
    /// One array, or several in a row, as a tool prints them that fetches pages.
    Json {
        stdin: Stdin,
        is_inside: bool,
    },
}

impl Source {
    pub fn open(arguments: Vec<String>) -> io::Result<Self> {
        if !arguments.is_empty() {
            return Ok(Self::Arguments(arguments.into_iter()));
        }
        // A byte-order mark chooses UTF-8 or UTF-16, and is dropped.
        let decoded = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(io::stdin());
        let mut rest = BufReader::new(decoded);
        let mut seen = Vec::new();
        // A line of a log may start with `[` too, but not with `["`.
        let is_json = next_mark(&mut rest, &mut seen)? == Some(b'[')
            && matches!(next_mark(&mut rest, &mut seen)?, Some(b'"' | b']'));
        let stdin: Stdin = BufReader::with_capacity(1 << 16, Box::new(Cursor::new(seen).chain(rest)));
        Ok(if is_json { Self::Json { stdin, is_inside: false } } else { Self::Lines { stdin, is_cut: false } })
    }

    /// What one text is called in a message.
    pub fn unit(&self) -> &'static str {
        match self {
            Self::Arguments(_) => "argument",
            Self::Lines { .. } => "line",
            Self::Json { .. } => "item",
        }
    }

    /// Puts the next text into `text`, and says whether there was one.
    #[inline]
    pub fn read(&mut self, text: &mut Vec<u8>) -> io::Result<bool> {
        text.clear();
        let string = match self {
            Self::Lines { stdin, is_cut } => {
                if *is_cut {
                    stdin.skip_until(b'\n')?;
                }
                // Most lines are short and buffered already. Not setting up `read_until` saves a tenth of `filter`.
                if let Some(end) = stdin.buffer().iter().position(|&byte| byte == b'\n') {
                    text.extend_from_slice(&stdin.buffer()[..end]);
                    stdin.consume(end + 1);
                    *is_cut = false;
                    return Ok(true);
                }
                let len = stdin.take(MAX_LINE as u64 + 1).read_until(b'\n', text)?;
                *is_cut = len > MAX_LINE && !text.ends_with(b"\n");
                return Ok(len > 0);
            }
            Self::Arguments(arguments) => arguments.next(),
            Self::Json { stdin, is_inside } => next_string(stdin, is_inside)?,
        };
        Ok(string.map(|string| text.extend(string.as_bytes())).is_some())
    }
}

/// Reads up to the next byte that is no white space, and keeps all that it reads in `seen`.
fn next_mark(reader: &mut impl BufRead, seen: &mut Vec<u8>) -> io::Result<Option<u8>> {
    for byte in reader.bytes().take(MAX_LINE) {
        let byte = byte?;
        seen.push(byte);
        if !byte.is_ascii_whitespace() {
            return Ok(Some(byte));
        }
    }
    Ok(None)
}

/// The next byte that is no white space, left unread.
fn peek(stdin: &mut Stdin) -> io::Result<Option<u8>> {
    loop {
        match stdin.fill_buf()?.first() {
            Some(byte) if byte.is_ascii_whitespace() => stdin.consume(1),
            other => return Ok(other.copied()),
        }
    }
}

/// The next string of an array. serde reads only that, so a list of any length streams.
fn next_string(stdin: &mut Stdin, is_inside: &mut bool) -> io::Result<Option<String>> {
    let invalid = |cause: &str| io::Error::new(io::ErrorKind::InvalidData, cause);
    loop {
        let sign = peek(stdin)?;
        stdin.consume(usize::from(sign.is_some()));
        match (*is_inside, sign) {
            (false, None) => return Ok(None),
            (false, Some(b'[')) if peek(stdin)? == Some(b']') => stdin.consume(1),
            (false, Some(b'[')) | (true, Some(b',')) => break,
            (false, Some(_)) => return Err(invalid("text follows the JSON array")),
            (true, Some(b']')) => *is_inside = false,
            (true, Some(_)) => return Err(invalid("a `,` is missing in the JSON array")),
            (true, None) => return Err(invalid("the JSON array is never closed")),
        }
    }
    *is_inside = true;
    match peek(stdin)? {
        Some(b'"') => {}
        Some(b']') => return Err(invalid("the JSON array has a trailing comma")),
        Some(_) => return Err(invalid("the JSON array holds something other than a string")),
        None => return Err(invalid("the JSON array is never closed")),
    }
    let mut string = serde_json::Deserializer::from_reader(stdin.take(MAX_LINE as u64));
    match String::deserialize(&mut string) {
        Ok(string) => Ok(Some(string)),
        Err(error) if error.is_io() => Err(error.into()),
        Err(_) => Err(invalid("a string of the JSON array is not valid, or longer than 1 MiB")),
    }
}
