//! What `audit` found: as lines with tabs, as JSON, or as a table for a terminal.

use std::io::{self, IsTerminal, Write};

use serde_json::json;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};
use verset::Version;

use super::judge::Hit;
use crate::command::Format;
use crate::excerpt::quoted;
use crate::report::{Out, Screen, harmless, json_line};

/// With less room beside the other columns, a summary gets a line of its own.
const MIN_SUMMARY: usize = 24;
const INDENT: &str = "  ";

/// A package's URL, and the records that affect it.
pub type Group<'a> = (&'a str, Vec<Hit<'a>>);

pub fn print(groups: &[Group<'_>], format: Format, out: &mut Out) -> io::Result<()> {
    if format == Format::Pretty && io::stdout().is_terminal() {
        let screen = Screen::stdout();
        return groups.iter().try_for_each(|group| table(group, screen, out));
    }
    for (url, hits) in groups {
        let shown = harmless(url);
        for hit in hits {
            let fix = hit.fix.as_ref().map(Version::as_str);
            match format {
                Format::Pretty => writeln!(out, "{shown}\t{}\t{}", harmless(hit.id), harmless(fix.unwrap_or("-")))?,
                Format::Json => json_line(out, &object(url, hit, fix))?,
            }
        }
    }
    Ok(())
}

fn object(url: &str, hit: &Hit<'_>, fix: Option<&str>) -> serde_json::Value {
    json!({
        "purl": url,
        "id": hit.id,
        "fixed": fix,
        "aliases": hit.aliases,
        "summary": hit.summary,
        "ecosystem": hit.query.package.ecosystem(),
        "package": hit.query.package.name(),
        "version": hit.query.version,
    })
}

fn table((url, hits): &Group<'_>, screen: Screen, out: &mut Out) -> io::Result<()> {
    let paint = |style: &str, text: &str| match screen.has_colour {
        true => format!("\x1b[{style}m{text}\x1b[0m"),
        false => text.to_owned(),
    };
    let fix = |hit: &Hit<'_>| {
        hit.fix.as_ref().map_or("no fix".to_owned(), |fix| format!("fixed in {}", quoted(fix.as_str())))
    };
    let cells: Vec<_> = hits.iter().map(|hit| [quoted(hit.id), fix(hit)]).collect();
    let widths = [0, 1].map(|column| cells.iter().map(|row| row[column].width()).max().unwrap_or(0) + INDENT.len());
    let width = screen.width().unwrap_or(usize::MAX);
    let room = width.saturating_sub(INDENT.len() + widths[0] + widths[1]);

    writeln!(out, "{}", paint("1", &harmless(url)))?;
    for (hit, [id, fix]) in hits.iter().zip(&cells) {
        let fix_style = if hit.fix.is_some() { "32" } else { "33" };
        let gap = |column: usize, cell: &str| " ".repeat(widths[column] - cell.width());
        write!(out, "{INDENT}{}{}{}", paint("31", id), gap(0, id), paint(fix_style, fix))?;
        match hit.summary.trim() {
            "" => writeln!(out)?,
            summary if room >= MIN_SUMMARY => writeln!(out, "{}{}", gap(1, fix), shortened(summary, room))?,
            summary => writeln!(out, "\n{INDENT}{INDENT}{}", shortened(summary, width - 2 * INDENT.len()))?,
        }
    }
    writeln!(out)
}

/// `text` on one line of at most `width` columns.
fn shortened(text: &str, width: usize) -> String {
    let line = harmless(&text.split_whitespace().collect::<Vec<_>>().join(" "));
    if line.width() <= width {
        return line;
    }
    let mut used = 0;
    let fits = |c: &char| {
        used += c.width().unwrap_or(0);
        used < width
    };
    line.chars().take_while(fits).chain(['…']).collect()
}
