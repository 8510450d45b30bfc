//! The `audit` command: its flags, and the order of its work.

mod distro;
mod judge;
mod print;
mod query;
mod sbom;

use std::collections::HashSet;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use clap::Args;
use verset::advisory::Database;

use super::input::Source;
use super::{Format, Outcome, counted};
use crate::advisories;
use crate::excerpt::quoted;
use crate::report::{Message, Out, Status, note, warn};
use judge::Judge;
use query::{Query, Refusal};

#[derive(Args)]
pub struct Audit {
    /// Package URLs; without any, and without an SBOM, each line of stdin
    #[arg(value_name = "PURL")]
    urls: Vec<String>,
    /// OSV records: a folder of .json, a .jsonl or a .zip; may be repeated
    #[arg(long, value_name = "PATH", required = true)]
    advisories: Vec<PathBuf>,
    /// Take the packages of this CycloneDX or SPDX document in JSON; `-` is stdin
    #[arg(long, value_name = "FILE")]
    sbom: Vec<PathBuf>,
    /// For people, or for programs
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Exit with 1 also if a package could not be judged
    #[arg(long)]
    deny_unjudged: bool,
}

/// A package, as the input names it.
enum Item {
    /// An argument or a line of stdin.
    Typed(String),
    /// A URL in an SBOM.
    Listed(String),
    /// The name of a package to which an SBOM gives no URL.
    WithoutUrl(String),
}

impl Item {
    fn text(&self) -> &str {
        let (Self::Typed(text) | Self::Listed(text) | Self::WithoutUrl(text)) = self;
        text
    }

    fn queries(&self) -> Result<Vec<Query>, Refusal> {
        match self {
            Self::WithoutUrl(_) => Err(Refusal::Unjudged("the SBOM gives it no package URL".to_owned())),
            _ => query::queries(self.text()),
        }
    }
}

impl Audit {
    pub(super) fn run(self, out: &mut Out) -> Outcome {
        let (items, mut seen) = (self.items()?, HashSet::new());
        let distinct = items.iter().filter(|item| seen.insert(item.text()));
        let packages: Vec<_> = distinct.map(|item| (item, item.queries())).collect();
        let queries = || packages.iter().flat_map(|(_, queries)| queries.iter().flatten());

        let mut database = Database::only(queries().map(|query| &query.package));
        let records = advisories::load(&self.advisories, &mut database)?;

        let (mut judge, mut affected, mut unjudged) = (Judge::new(&database, queries()), Vec::new(), Vec::new());
        for (item, queries) in &packages {
            match queries {
                Ok(queries) => {
                    let verdict = judge.verdict(queries);
                    unjudged.extend(verdict.doubt.map(|doubt| (item.text(), doubt)));
                    affected.extend((!verdict.hits.is_empty()).then(|| (item.text(), verdict.hits)));
                }
                Err(Refusal::NoUrl(cause) | Refusal::Unjudged(cause)) => unjudged.push((item.text(), cause.clone())),
            }
        }

        print::print(&affected, self.format, out)?;
        out.flush()?;
        unjudged.iter().for_each(|(text, cause)| warn(format!("`{}` is not judged: {cause}", shown(text))));
        let findings = counted(affected.iter().map(|(_, hits)| hits.len()).sum(), "finding");
        let (asked, records) = (counted(packages.len(), "package"), counted(records, "record"));
        let rest = if unjudged.is_empty() { String::new() } else { format!(", {} not judged", unjudged.len()) };
        note(&format!("{asked} against {records}: {} affected, {findings}{rest}", affected.len()));

        let has_typo = packages.iter().any(|it| matches!(it, (Item::Typed(_), Err(Refusal::NoUrl(_)))));
        Ok(match affected.is_empty() {
            true if has_typo => Status::Trouble,
            is_clean => Status::from(is_clean && (unjudged.is_empty() || !self.deny_unjudged)),
        })
    }

    fn items(&self) -> Result<Vec<Item>, Message> {
        let mut items: Vec<_> = self.urls.iter().map(|url| Item::Typed(url.trim().to_owned())).collect();
        for path in &self.sbom {
            items.extend(sbom::read(path)?);
        }
        if !self.urls.is_empty() || !self.sbom.is_empty() {
            return Ok(items);
        }
        if !io::stdin().is_terminal() {
            items = lines().map_err(|error| Message::new(format!("cannot read stdin: {error}")))?;
        }
        match items.first() {
            // A command that failed before the pipe must not pass for a clean project.
            None => {
                let help = "give package URLs as arguments or on stdin, or an SBOM with `--sbom`";
                Err(Message::new("there are no packages to audit").with_help(help))
            }
            Some(first) if first.text().starts_with('{') => {
                Err(Message::new("stdin holds JSON, and no package URLs").with_help("for an SBOM, add `--sbom -`"))
            }
            Some(_) => Ok(items),
        }
    }
}

fn lines() -> io::Result<Vec<Item>> {
    let (mut source, mut line, mut items) = (Source::open(Vec::new())?, Vec::new(), Vec::new());
    while source.read(&mut line)? {
        let text = String::from_utf8_lossy(line.trim_ascii());
        items.extend((!text.is_empty()).then(|| Item::Typed(text.into_owned())));
    }
    Ok(items)
}

/// A URL in a message. Real ones can be longer than a quotation.
fn shown(text: &str) -> String {
    if text.len() <= 500 { text.to_owned() } else { quoted(text) }
}
