//! The `lint` command: its flags, and the order of its work.

mod run;

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use verset::Options;

use super::{Language, Outcome, Status};
use crate::manifest::Format;
use crate::project::{Advisories, Configs, Document, Here, Project, Selection, Settings, Target, Walk, rules};
use crate::report::{self, Message, Out, Record, Rule, Screen, plain_text, warn};
use run::Run;

#[derive(Args)]
#[command(group = ArgGroup::new("fixing").args(["fix", "diff"]).multiple(true).conflicts_with("expressions"))]
#[command(after_long_help = long_help())]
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
    #[arg(long, value_enum, default_value = "pretty")]
    format: report::Format,
    /// Run only these rules; `all` is every one
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rules::named)]
    select: Vec<Rules>,
    /// Run these rules too
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rules::named)]
    extend_select: Vec<Rules>,
    /// Leave these rules out
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = rules::named)]
    ignore: Vec<Rules>,
    /// Pass over the paths that fit this pattern, written as in .gitignore
    #[arg(long, value_name = "GLOB")]
    exclude: Vec<String>,
    /// Pass over an excluded path even if it is named
    #[arg(long)]
    force_exclude: bool,
    /// Check ranges against these OSV records: a folder of .json, a .jsonl or a .zip; may be repeated
    #[arg(long, value_name = "PATH")]
    advisories: Vec<PathBuf>,
    /// Exit with 1 for warnings too, and not only for errors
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
    #[arg(long, value_name = "RULE", value_parser = rules::one_named)]
    explain: Option<Rule>,
}

/// What one name stands for.
type Rules = Vec<Rule>;

fn long_help() -> String {
    let line = |rule: &Rule| {
        let summary = rule.summary().replace('`', "");
        format!("  {:22} {summary}{}\n", rule.name, if rule.on_by_default { "" } else { " Off by default." })
    };
    format!(
        "Rules:\n{}\nExit status: 0 if there are only warnings or nothing, 1 for errors, 2 if a file cannot be read.\n\n\
         Example:\n  verset lint -d npm -e '^16.8.0 || ^17.0.0'",
        rules::all().iter().map(line).collect::<String>()
    )
}

impl Lint {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        if let Some(rule) = self.explain {
            let text = format!("{} ({})\n\n{}", rule.name, rule.severity, plain_text(rule.doc));
            out.write_all(Screen::stdout().fit(&text).as_bytes())?;
            return Ok(Status::Yes);
        }
        let here = Here::new().map_err(|error| Message::new(format!("cannot find the current directory: {error}")))?;
        let (configs, flags) = (Configs::new(&here), self.selection());
        let mut run = Run::new(&self, &here, out);

        let has_loose_input = !self.expressions.is_empty() || !self.list.is_empty();
        if has_loose_input {
            match configs.nearest(here.path()) {
                Ok(config) => {
                    let settings = Settings { flags: &flags, config: &config, options: language.options() };
                    self.lint_loose_input(&mut run, &here, language, settings)?;
                }
                Err((_, trouble)) => run.unreadable(&trouble)?,
            }
        }

        let roots = if self.paths.is_empty() && !has_loose_input { &[".".into()] } else { &self.paths[..] };
        let found = Walk::new(&here, &configs, &self.exclude, self.force_exclude)?.manifests(roots);
        let mut project = Project::new(&here, found.iter().flatten());
        project.advisories = self.advisories(found.iter().flatten(), &flags)?;
        if self.fix && !self.diff {
            found.iter().flatten().try_for_each(|target| run.fix_manifest(&project, target, &flags))?;
            // A fix in one file can settle a finding in another.
            project.forget_manifests();
        }
        for target in &found {
            match target {
                Ok(target) => run.manifest(&project, target, &flags)?,
                Err(trouble) => run.unreadable(trouble)?,
            }
        }
        Ok(run.finish()?)
    }

    /// The records for the manifests in which `vulnerable-range` runs.
    fn advisories<'a>(
        &self,
        targets: impl Iterator<Item = &'a Target>,
        flags: &Selection,
    ) -> Result<Advisories, Message> {
        let runs = |config: &&_| Settings { flags, config, options: Options::new() }.runs(rules::VULNERABLE_RANGE);
        let advisories = Advisories::read(&self.advisories, targets.map(|target| &*target.config).filter(runs))?;
        let is_named = self.select.iter().chain(&self.extend_select).any(|it| it[..] == [rules::VULNERABLE_RANGE]);
        if is_named && advisories.are_absent() {
            warn("`vulnerable-range` has nothing to judge by; name OSV records with `--advisories`");
        }
        Ok(advisories)
    }

    /// The constraints that stand in no manifest.
    fn lint_loose_input(
        &self,
        run: &mut Run<'_>,
        here: &Here,
        language: Language,
        settings: Settings<'_>,
    ) -> std::io::Result<()> {
        let linter = settings.linter(language.dialect);
        for text in &self.expressions {
            run.expression(linter.lint(text).iter().map(|finding| Record::of(text, finding)))?;
        }
        let project = Project::new(here, [].into_iter());
        let read = |path: &Path| {
            Document::read(&here.absolute(path), path.display().to_string(), Format::list(language.dialect), usize::MAX)
        };
        self.list.iter().try_for_each(|path| run.list(&project, read(path), settings))
    }

    fn selection(&self) -> Selection {
        let select = (!self.select.is_empty()).then(|| self.select.concat());
        Selection { select, extend: self.extend_select.concat(), ignore: self.ignore.concat() }
    }
}
