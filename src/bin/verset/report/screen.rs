//! Diagnostics as people see them: in colour on a terminal, and no wider than it is.

use std::io::{self, IsTerminal};

use miette::{Diagnostic, GraphicalReportHandler, GraphicalTheme};
use terminal_size::{Width, terminal_size_of};

/// Below this, breaking lines helps no one.
const MIN_WIDTH: usize = 20;

/// What is known about the place where a stream ends up.
#[derive(Clone, Copy)]
pub struct Screen {
    pub has_colour: bool,
    width: Option<usize>,
}

impl Screen {
    pub fn stdout() -> Self {
        Self::new(io::stdout().is_terminal(), terminal_size_of(io::stdout()).map(|(width, _)| width))
    }

    pub fn stderr() -> Self {
        Self::new(io::stderr().is_terminal(), terminal_size_of(io::stderr()).map(|(width, _)| width))
    }

    fn new(is_terminal: bool, width: Option<Width>) -> Self {
        let wants_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) && !is_dumb();
        let columns = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
        let width = columns.or(width.map(|width| width.0.into())).filter(|&width| width >= MIN_WIDTH);
        Self { has_colour: is_terminal && wants_colour, width }
    }

    /// In columns, if it is known.
    pub fn width(self) -> Option<usize> {
        self.width
    }

    pub fn render(self, diagnostic: &dyn Diagnostic) -> String {
        self.fit(&self.draw(diagnostic))
    }

    /// The diagnostic with lines of any length.
    pub(super) fn draw(self, diagnostic: &dyn Diagnostic) -> String {
        let theme = if self.has_colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme).with_links(false).with_wrap_lines(false);
        let mut text = String::new();
        handler.render_report(&mut text, diagnostic).map_or_else(|_| format!("{diagnostic}\n"), |()| text)
    }

    /// `text` with its long lines broken between words.
    pub fn fit(self, text: &str) -> String {
        let Some(width) = self.width else { return text.to_owned() };
        text.lines().map(|line| broken(line, width) + "\n").collect()
    }
}

pub fn is_dumb() -> bool {
    std::env::var_os("TERM").is_some_and(|term| term == "dumb")
}

fn broken(line: &str, width: usize) -> String {
    let plain = without_colour(line);
    let indent = plain.len() - plain.trim_start_matches(' ').len();
    let mut words = plain.split_whitespace();
    let (first, second) = (words.next().unwrap_or_default(), words.next());
    let margin = match first {
        // A quoted line and the marks under it must stay in step.
        _ if first.parse::<usize>().is_ok() && second == Some("│") => return line.to_owned(),
        "·" if !plain.contains(char::is_alphanumeric) => return line.to_owned(),
        "·" => format!("{:indent$}·   ", ""),
        _ if indent == 0 => String::new(),
        _ => " ".repeat(indent + 2),
    };
    let (mut text, mut column, mut has_word) = (String::new(), 0, false);
    for word in line.split_inclusive(' ') {
        let shown = without_colour(word);
        if has_word && column + shown.trim_end().chars().count() > width {
            text.truncate(text.trim_end().len());
            text.extend(["\n", &margin]);
            (column, has_word) = (margin.chars().count(), false);
        }
        // Spaces at a break are dropped.
        if has_word || word != " " || !text.contains('\n') {
            text += word;
            column += shown.chars().count();
        }
        has_word |= shown.contains(|c: char| c.is_alphanumeric() || c == '╰');
    }
    text
}

fn without_colour(text: &str) -> String {
    let mut pieces = text.split('\x1b');
    let first = pieces.next().unwrap_or_default();
    pieces.fold(first.to_owned(), |plain, piece| plain + piece.split_once('m').map_or(piece, |(_, rest)| rest))
}
