//! The `lint` command.

mod file;
mod record;
mod report;
mod walk;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use verset::Dialect;
use verset::lint::{Linter, Rule, Severity};

use super::{Outcome, Reading, Status, named};
use crate::excerpt::quoted;
use crate::manifest::{self, Format};
use crate::report::{Failure, Message, Out, complain, note};
use file::TextFile;
use record::Record;
use report::Reporter;

#[derive(Args)]
#[command(group = ArgGroup::new("fixing").args(["fix", "diff"]).multiple(true).conflicts_with("expressions"))]
pub struct Lint {
    /// Manifests, or directories to search; by default the current one
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Lint this constraint
    #[arg(short, long = "expression", value_name = "CONSTRAINT", allow_hyphen_values = true)]
    expressions: Vec<String>,
    /// Lint the constraint on each line of this file; `-` is stdin
    #[arg(long, value_name = "FILE")]
    list: Vec<PathBuf>,
    /// How to print findings
    #[arg(long, value_enum, default_value_t)]
    format: report::Format,
    /// Run only these rules; `all` is every one
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rules)]
    select: Vec<Rules>,
    /// Leave these rules out
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rules)]
    ignore: Vec<Rules>,
    /// Exit with 1 for warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Apply the safe fixes
    #[arg(long)]
    fix: bool,
    /// Print the fixes as a patch, and write nothing
    #[arg(long)]
    diff: bool,
    /// Also take fixes that change what gets installed, or guess at intent
    #[arg(long, requires = "fixing")]
    unsafe_fixes: bool,
    /// Print a rule's documentation
    #[arg(long, value_name = "RULE", value_parser = named::<Rule>)]
    explain: Option<Rule>,
}

/// What one name stands for.
type Rules = Vec<Rule>;

fn rules(name: &str) -> Result<Rules, String> {
    if name == "all" { Ok(Rule::ALL.to_vec()) } else { named(name).map(|rule| vec![rule]) }
}

/// One run of the command.
struct Run<'a> {
    flags: &'a Lint,
    reporter: Reporter<'a>,
    status: Status,
    files: usize,
    constraints: usize,
    findings: usize,
    fixed: usize,
}

impl Lint {
    pub(super) fn run(self, reading: Reading, out: &mut Out) -> Outcome {
        if let Some(rule) = self.explain {
            write!(out, "# {rule}\n\n{}", rule.doc())?;
            return Ok(Status::Yes);
        }
        let reporter = Reporter::new(self.format, out);
        let mut run =
            Run { flags: &self, reporter, status: Status::Yes, files: 0, constraints: 0, findings: 0, fixed: 0 };

        let linter = self.linter(reading.dialect).with_options(reading.options());
        for text in &self.expressions {
            run.constraints += 1;
            linter.lint(text).iter().try_for_each(|finding| run.report(Record::of_expression(text, finding)))?;
        }
        for path in &self.list {
            run.file(path, Format::list(reading.dialect), &linter, usize::MAX)?;
        }
        let has_no_input = self.paths.is_empty() && self.expressions.is_empty() && self.list.is_empty();
        for found in walk::manifests(if has_no_input { vec![".".into()] } else { self.paths.clone() }) {
            match found {
                Ok((path, format)) => run.file(&path, format, &self.linter(format.dialect), manifest::MAX_LEN)?,
                Err(message) => run.trouble(&message)?,
            }
        }
        run.finish()
    }

    fn runs(&self, rule: Rule) -> bool {
        let names = |lists: &[Rules]| lists.iter().any(|list| list.contains(&rule));
        (names(&self.select) || self.select.is_empty() && rule.is_default()) && !names(&self.ignore)
    }

    fn linter(&self, dialect: Dialect) -> Linter {
        Linter::new(dialect).with_rules(Rule::ALL.iter().copied().filter(|&rule| self.runs(rule)))
    }
}

impl Run<'_> {
    /// Lints one file. Only a failure to write the output ends the run.
    fn file(&mut self, path: &Path, format: Format, linter: &Linter, max_len: usize) -> io::Result<()> {
        self.files += 1;
        match TextFile::read(path, &format, max_len)
            .map_err(Failure::from)
            .and_then(|file| self.text(file, format, linter))
        {
            Err(Failure::Output(error)) => Err(error),
            Err(Failure::Input(diagnostic)) => self.trouble(&*diagnostic),
            _ => Ok(()),
        }
    }

    fn text(&mut self, mut file: TextFile, format: Format, linter: &Linter) -> Result<(), Failure> {
        match file.encoding_trouble(&format) {
            Some(warning) if warning.severity.is_some() => complain(&warning),
            Some(error) => self.trouble(&error)?,
            None => {}
        }
        let mut found = format.read(&file.text).map_err(|fault| file.fault(&fault))?;
        if self.flags.fix || self.flags.diff {
            match format
                .fix(&file.text, &found.entries, linter, self.flags.unsafe_fixes)
                .map_err(|fault| file.fault(&fault))
            {
                Ok((_, 0)) => {}
                Ok((text, _)) if self.flags.diff => self.reporter.patch(&file, &text)?,
                Ok((text, count)) => match file.replace(text) {
                    Ok(()) => {
                        self.fixed += count;
                        found = format.read(&file.text).map_err(|fault| file.fault(&fault))?;
                    }
                    Err(message) => self.trouble(&message)?,
                },
                Err(message) => self.trouble(&message)?,
            }
        }
        self.constraints += found.entries.len();
        let flags = self.flags;
        let mut flaws = found.flaws.iter().filter(|_| flags.runs(Rule::Syntax)).peekable();
        for entry in &found.entries {
            while let Some(flaw) = flaws.next_if(|flaw| flaw.span.start <= entry.value.offset(0)) {
                self.report(Record::of_flaw(&file, flaw))?;
            }
            for finding in entry.linter(linter).lint(entry.value.text()) {
                self.report(Record::of_entry(&file, entry, &finding))?;
            }
        }
        flaws.try_for_each(|flaw| self.report(Record::of_flaw(&file, flaw)))?;
        Ok(())
    }

    fn report(&mut self, record: Record<'_>) -> io::Result<()> {
        self.findings += 1;
        if record.rule.severity() == Severity::Error || self.flags.deny_warnings {
            self.status = self.status.max(Status::No);
        }
        if self.flags.diff { Ok(()) } else { self.reporter.finding(&record) }
    }

    fn trouble(&mut self, diagnostic: &dyn miette::Diagnostic) -> io::Result<()> {
        self.status = Status::Trouble;
        self.reporter.flush()?;
        complain(diagnostic);
        Ok(())
    }

    fn finish(mut self) -> Outcome {
        if !self.flags.diff {
            self.reporter.finish()?;
        }
        self.reporter.flush()?;
        let count = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let counts =
            [count(self.files, "file"), count(self.constraints, "constraint"), count(self.findings, "finding")];
        let fixed = if self.flags.fix && !self.flags.diff { format!(", {} fixed", self.fixed) } else { String::new() };
        note(&(counts.join(", ") + &fixed));
        Ok(self.status)
    }
}

/// The message for a path that cannot be worked on.
fn unusable(path: &str, cause: impl std::fmt::Display) -> Message {
    Message::new(format!("{path}: {}", quoted(&cause.to_string())))
}
