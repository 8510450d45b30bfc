//! The command line: its flags, and which file serves each command.

mod audit;
mod bump;
mod check;
mod convert;
mod explain;
mod filter;
mod input;
mod lint;
mod relate;
mod simplify;
mod sort;
mod update;

use std::io::Write;
use std::str::FromStr;

use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};
use miette::Diagnostic;
use verset::{Constraint, Dialect, Options, Version};

use crate::excerpt::quoted;
use crate::report::{Failure, Message, Out, Status};

/// Version constraints as exact sets: match, compare, rewrite and lint them.
#[derive(Parser)]
#[command(
    name = "verset",
    version,
    after_help = "\
Exit status: 0 for yes, or no finding worse than a warning; 1 for no, or an error found by lint;
2 for bad usage or unreadable input.

Example:
  verset filter '^1.2 && !1.4.x' 1.4.0 1.5.0"
)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    language: Language,
}

#[derive(Subcommand)]
enum Command {
    /// Say of each version whether it matches and, if not, why
    #[command(after_help = "Example:\n  verset check -d helm '>=1.25.0-0' v1.29.4-eks-036c24b")]
    Check(check::Check),
    /// Print the versions that match
    #[command(after_help = "Example:\n  verset filter --max '^1.2 && !1.4.x' 1.3.0 1.4.0")]
    Filter(filter::Filter),
    /// Print versions in ascending order
    #[command(after_help = "Example:\n  verset sort 1.10.0 1.9.0 1.10.0-rc.1")]
    Sort(sort::Sort),
    /// Print the next version, by the dialect's habit
    #[command(after_help = "Example:\n  verset bump -d npm prerelease --pre rc v1.2.3")]
    Bump(bump::Bump),
    /// Rewrite a constraint in its author's style, so that it admits a version
    #[command(after_help = "Example:\n  verset update -d npm --strategy widen '^1.2.3' 2.0.1")]
    Update(update::Update),
    /// Print the same set in the same dialect, short and idiomatic
    #[command(after_help = "Example:\n  verset simplify '>=1.2.3 <2.0.0-0'")]
    Simplify(simplify::Simplify),
    /// Print exactly the same set in another dialect
    #[command(after_help = "Example:\n  verset convert --from npm --to cargo '^1 || ^2'")]
    Convert(convert::Convert),
    /// Say how constraint A stands to B, with a version for each region
    #[command(after_help = "Example:\n  verset relate -d npm --expect subset '~1.2' '^1'")]
    Relate(relate::Relate),
    /// Show a constraint's tree, its set in words, and a number line
    #[command(after_help = "Example:\n  verset explain -d npm '^1.2.3 || >=2.1.0-rc.1 <3'")]
    Explain(explain::Explain),
    /// Find broken and misleading constraints in manifests, and fix them
    #[command(after_help = "Example:\n  verset lint -d npm -e '^16.8.0 || ^17.0.0'")]
    Lint(lint::Lint),
    /// Print the security advisories that affect packages, or those of an SBOM
    #[command(after_help = "\
Exit status: 1 if it printed any; else 0, or 2 for unreadable input. Stderr names what it could not judge.

Example:
  verset audit --advisories osv pkg:npm/lodash@4.17.21")]
    Audit(audit::Audit),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  verset completions bash")]
    Completions { shell: clap_complete::Shell },
}

/// How constraints and versions are read.
#[derive(Args, Clone, Copy, Default, PartialEq, Eq)]
#[command(next_help_heading = "Dialect")]
struct Language {
    #[arg(short, long, global = true, value_name = "NAME", default_value_t, help = dialect_help())]
    #[arg(value_parser = named::<Dialect>)]
    dialect: Dialect,
    /// Let pre-releases match by order alone (npm, helm)
    #[arg(long, global = true)]
    include_prerelease: bool,
    /// Read a missing number as 0, not as a wildcard (native, bitnami)
    #[arg(long, global = true)]
    zero_padding: bool,
    /// Read as npm reads a dependency, dropping what it cannot parse (npm)
    #[arg(long, global = true)]
    loose: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum Format {
    #[default]
    Pretty,
    Json,
}

/// `1 line`, `2 lines`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn dialect_help() -> String {
    format!("One of {}", Dialect::ALL.iter().map(|dialect| dialect.name()).collect::<Vec<_>>().join(", "))
}

/// Reads a name or a pattern. The error holds the help, such as the names that there are.
fn named<T: FromStr<Err = verset::Error>>(name: &str) -> Result<T, String> {
    name.parse().map_err(|error: verset::Error| match error.help() {
        Some(help) => format!("{error}; {help}"),
        None => error.to_string(),
    })
}

impl Language {
    fn options(self) -> Options {
        Options::new()
            .with_include_prerelease(self.include_prerelease)
            .with_zero_padding(self.zero_padding)
            .with_loose(self.loose)
    }

    fn parse(self, text: &str) -> Result<Constraint, Failure> {
        Ok(self.dialect.parse_with(text, self.options())?)
    }

    /// How the versions beside a constraint are read. A `vers` constraint names their scheme.
    fn of_versions(self, constraint: &Constraint) -> Self {
        Self { dialect: constraint.version_dialect(), ..self }
    }

    fn parse_version(self, text: &str) -> Result<Version, verset::Error> {
        self.dialect.parse_version_with(text, self.options())
    }

    /// Fails if what should be a constraint and a version are a version and a constraint.
    fn check_order(self, constraint: &str, version: &str) -> Result<(), Message> {
        let is_version = |text| self.dialect.parse_member(text).is_ok() || self.parse_version(text).is_ok();
        if is_version(version) || version.is_empty() || !is_version(constraint) || self.parse(version).is_err() {
            return Ok(());
        }
        let (version, constraint) = (quoted(constraint), quoted(version));
        let message = Message::new(format!("`{constraint}` is a constraint, where a version belongs"));
        Err(message.with_help(format!("the constraint comes first, so swap them: `'{constraint}' {version}`")))
    }

    /// Fails if the dialect lacks an option, for the commands that may parse no constraint.
    fn check(self) -> Result<Self, Failure> {
        // The options are judged before the text.
        if self.dialect.supports(self.options()) { Ok(self) } else { self.parse("").map(|_| self) }
    }
}

type Outcome = Result<Status, Failure>;

impl Cli {
    pub fn run(self, out: &mut Out) -> Outcome {
        match self.command {
            Command::Check(command) => command.run(self.language, out),
            Command::Filter(command) => command.run(self.language, out),
            Command::Sort(command) => command.run(self.language.check()?, out),
            Command::Bump(command) => command.run(self.language.check()?, out),
            Command::Update(command) => command.run(self.language, out),
            Command::Simplify(command) => command.run(self.language, out),
            Command::Convert(command) => command.run(self.language, out),
            Command::Relate(command) => command.run(self.language, out),
            Command::Explain(command) => command.run(self.language, out),
            Command::Lint(command) => command.run(self.language.check()?, out),
            Command::Audit(_) if self.language != Language::default() => {
                let message = Message::new("`audit` takes no dialect, and none of its options");
                Err(message.with_help("the type of each package URL says how its version is read").into())
            }
            Command::Audit(command) => command.run(out),
            Command::Completions { shell } => {
                self.language.check()?;
                // The generator panics if a write fails, as one to a closed pipe does.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Self::command(), "verset", &mut script);
                out.write_all(&script)?;
                Ok(Status::Yes)
            }
        }
    }
}
