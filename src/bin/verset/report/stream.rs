//! Stdout and stderr. All output goes through [`Guard`], so no text that it quotes can command a CI runner.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, StdoutLock, Write};

/// What breaks a command apart.
const WEDGE: &str = "\u{fffd}";

/// Stdout. Once its reader has gone, what is written is dropped, so that a command still ends with its answer.
pub struct Out(BufWriter<Guard<Pipe>>);

pub fn stdout() -> Out {
    let pipe = Pipe { stdout: io::stdout().lock(), is_closed: false };
    Out(BufWriter::with_capacity(1 << 16, Guard::new(pipe)))
}

/// Writes a line to stderr. If that fails there is nowhere left to say so.
pub fn note(line: &str) {
    let _ = Guard::new(io::stderr()).write_all(format!("{line}\n").as_bytes());
}

impl Out {
    /// Whether the reader has gone. A command whose input may be endless asks this.
    pub fn is_closed(&self) -> bool {
        self.0.get_ref().inner.is_closed
    }

    /// Writes a workflow command of verset's own. Only its first byte is out of the guard's sight.
    pub fn command(&mut self, line: &str) -> io::Result<()> {
        let (first, rest) = line.as_bytes().split_at(line.len().min(1));
        self.unguarded(first)?;
        self.write_all(rest)?;
        self.write_all(b"\n")
    }

    /// Writes whole lines of which no byte may change. A runner is told to obey none of them.
    pub fn verbatim(&mut self, lines: &[u8]) -> io::Result<()> {
        if !holds_command(lines) {
            return self.write_all(lines);
        }
        let token = format!("verset-{:016x}", RandomState::new().hash_one(lines));
        self.command(&format!("::stop-commands::{token}"))?;
        self.unguarded(lines)?;
        self.command(&format!("::{token}::"))
    }

    fn unguarded(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.flush()?;
        self.0.get_mut().inner.write_all(bytes)
    }
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// Whether a runner might obey one of these lines.
pub fn holds_command(lines: &[u8]) -> bool {
    let mut guard = Guard::new(Vec::new());
    guard.write_all(lines).is_err() || guard.inner != lines
}

struct Pipe {
    stdout: StdoutLock<'static>,
    is_closed: bool,
}

impl Pipe {
    fn unless_closed(&mut self, act: impl FnOnce(&mut StdoutLock<'static>) -> io::Result<()>) -> io::Result<()> {
        if !self.is_closed {
            match act(&mut self.stdout) {
                Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.is_closed = true,
                outcome => return outcome,
            }
        }
        Ok(())
    }
}

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|stdout| stdout.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(Write::flush)
    }
}

/// Drives a wedge into `::` at the start of a line, and into `##[` and `##vso[` anywhere.
struct Guard<W> {
    inner: W,
    line: Line,
    /// The last bytes, the latest lowest.
    recent: u64,
}

/// What a line holds so far.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    /// Nothing but what a runner might trim.
    Blank,
    Colon,
    Text,
}

impl<W> Guard<W> {
    fn new(inner: W) -> Self {
        Self { inner, line: Line::Blank, recent: 0 }
    }

    /// Takes the next byte, and says whether it completes the start of a command.
    fn completes_command(&mut self, byte: u8) -> bool {
        let completes = match byte {
            b':' => self.line == Line::Colon,
            b'[' => [&b"##"[..], b"##vso"].iter().any(|start| self.recent.to_be_bytes().ends_with(start)),
            _ => false,
        };
        self.line = match (self.line, byte) {
            (_, b'\n' | b'\r') => Line::Blank,
            (Line::Blank, b':') => Line::Colon,
            (Line::Blank, _) if !byte.is_ascii_graphic() => Line::Blank,
            _ => Line::Text,
        };
        self.recent = self.recent << 8 | u64::from(byte);
        completes
    }
}

impl<W: Write> Write for Guard<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // In a list of plain versions only the last line matters, for what follows it.
        let is_plain = !bytes.contains(&b':') && !bytes.contains(&b'[');
        let first = if is_plain { bytes.iter().rposition(|&byte| byte == b'\n').unwrap_or(0) } else { 0 };
        let mut done = 0;
        for (at, &byte) in bytes.iter().enumerate().skip(first) {
            if self.completes_command(byte) {
                self.inner.write_all(&bytes[done..at])?;
                self.inner.write_all(WEDGE.as_bytes())?;
                done = at;
            }
        }
        self.inner.write_all(&bytes[done..])?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
