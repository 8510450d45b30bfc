//! A line on the terminal that counts records while they load.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::report::is_dumb;

const PERIOD: Duration = Duration::from_millis(100);
/// Goes to the start of the line, and empties it.
const ERASE: &str = "\r\x1b[K";

pub struct Progress {
    /// When to draw next; never, unless stderr is a terminal. A small database is done before the first time.
    due: Option<Instant>,
    is_shown: bool,
}

impl Progress {
    pub fn new() -> Self {
        let is_wanted = io::stderr().is_terminal() && !is_dumb();
        Self { due: is_wanted.then(|| Instant::now() + PERIOD), is_shown: false }
    }

    pub fn show(&mut self, records: usize) {
        if self.due.is_some_and(|due| Instant::now() >= due) {
            draw(&format!("{ERASE}reading advisories: {records} records"));
            (self.due, self.is_shown) = (Some(Instant::now() + PERIOD), true);
        }
    }

    /// Makes room for other output.
    pub fn clear(&mut self) {
        if std::mem::take(&mut self.is_shown) {
            draw(ERASE);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}

/// If this fails, only the progress is lost.
fn draw(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
