//! The `check` command.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};
use verset::lint::{Linter, Rule};
use verset::{Constraint, Refusal, RefusalKind};

use super::input::{Item, Versions};
use super::{Format, Language, Outcome};
use crate::excerpt::quoted;
use crate::report::{Message, Out, harmless, json_line, note};

/// For how many alternatives a person gets the reason.
const MAX_REASONS: usize = 8;
/// How many more versions are judged once no one reads the output. The input may be endless.
const MAX_UNREAD: usize = 250_000;

const REF_REFUSED: &str = "the constraint does not admit this ref";
const CUSTOM_REFUSED: &str = "it is custom text, which matches no constraint";

#[derive(Args)]
pub struct Check {
    /// The constraint to check against
    constraint: String,
    #[command(flatten)]
    versions: Versions,
    /// Print nothing, and answer by the exit status alone
    #[arg(short, long, conflicts_with = "format")]
    quiet: bool,
    /// For people, or for programs
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Check {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let constraint = self.versions.constraint(&self.constraint, language)?;
        let (mut all_match, mut unread) = (None, 0);
        for item in self.versions.items(language.of_versions(&constraint), true)? {
            let item = item?;
            let matches = match &item {
                Item::Version(entry) => constraint.matches(&entry.version),
                Item::Ref(name) => constraint.set().contains_ref(name),
                Item::Custom(_) => false,
            };
            match self.format {
                _ if self.quiet => {}
                Format::Pretty => write_sentence(out, &constraint, &item, matches)?,
                Format::Json => json_line(out, &record(&constraint, &item, matches))?,
            }
            *all_match.get_or_insert(true) &= matches;
            unread += usize::from(out.is_closed());
            if unread > 0 && all_match == Some(false) {
                break;
            } else if unread > MAX_UNREAD {
                return Err(Message::new("the output was closed long before the last version").into());
            }
        }
        if all_match == Some(false) && !self.quiet {
            out.flush()?;
            note_literal_wildcard(&constraint);
        }
        let nothing = || Message::new("there is no version to check").with_help("give some as arguments, or on stdin");
        Ok(all_match.ok_or_else(nothing)?.into())
    }
}

/// To Maven `^1.2` is a version, and "too high for `^1.2`" would only puzzle.
fn note_literal_wildcard(constraint: &Constraint) {
    for finding in Linter::new(constraint.dialect()).with_rules([Rule::LiteralWildcard]).lint(constraint.as_str()) {
        note(&format!("note: {}", finding.message()));
    }
}

fn write_sentence(out: &mut Out, constraint: &Constraint, item: &Item, matches: bool) -> io::Result<()> {
    let name = match item {
        Item::Version(entry) if entry.line.is_none() => entry.version.to_string(),
        Item::Version(entry) => harmless(entry.as_typed()),
        Item::Ref(name) => format!("@{name}"),
        Item::Custom(text) => quoted(text.as_str()),
    };
    if matches {
        return writeln!(out, "{name} matches");
    }
    let mut reasons: Vec<_> = match item {
        Item::Version(entry) => {
            constraint.refusals(&entry.version).take(MAX_REASONS + 1).map(|it| it.to_string()).collect()
        }
        Item::Ref(_) => vec![REF_REFUSED.to_owned()],
        Item::Custom(_) => vec![CUSTOM_REFUSED.to_owned()],
    };
    if let Some(last) = reasons.get_mut(MAX_REASONS) {
        *last = "and so on for the other alternatives".to_owned();
    }
    match &reasons[..] {
        [reason] => writeln!(out, "{name} does not match: {reason}"),
        _ => writeln!(out, "{name} does not match any alternative:\n  {}", reasons.join("\n  ")),
    }
}

fn record(constraint: &Constraint, item: &Item, matches: bool) -> Value {
    let whole = |message| {
        let span = [0, constraint.as_str().len()];
        vec![json!({ "kind": "excluded", "span": span, "message": message, "admitted_by": null })]
    };
    let (input, version, refusals) = match item {
        Item::Version(entry) => {
            let refusals = constraint.refusals(&entry.version).map(|it| refusal(&it)).collect();
            (entry.as_typed().to_owned(), Some(entry.version.as_str()), refusals)
        }
        Item::Ref(name) => (format!("@{name}"), None, if matches { Vec::new() } else { whole(REF_REFUSED) }),
        Item::Custom(text) => (text.as_str().to_owned(), None, whole(CUSTOM_REFUSED)),
    };
    json!({ "input": input, "version": version, "matches": matches, "refusals": refusals })
}

fn refusal(refusal: &Refusal) -> Value {
    let kind = match refusal.kind() {
        RefusalKind::Below => "below",
        RefusalKind::Above => "above",
        RefusalKind::Prerelease => "prerelease",
        RefusalKind::DifferentLevel => "different-level",
        _ => "excluded",
    };
    let span = [refusal.span().start, refusal.span().end];
    json!({ "kind": kind, "span": span, "message": refusal.to_string(), "admitted_by": refusal.admitted_by() })
}
