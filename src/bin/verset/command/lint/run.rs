//! One run of `lint`: what it prints and writes for each file, and what it counts.

use std::collections::{BTreeSet, HashSet};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use verset::Options;
use verset::lint::Severity;

use super::Lint;
use crate::command::counted;
use crate::project::{Document, Here, Project, Selection, Settings, Target, rules, save};
use crate::report::{
    Message, Out, Patch, Printer, Record, Screen, Status, UNREADABLE, Unreadable, complain, harmless, note,
};

pub struct Run<'a> {
    flags: &'a Lint,
    here: &'a Here,
    out: &'a mut Out,
    printer: Box<dyn Printer>,
    status: Status,
    counts: Counts,
    /// The files that have a patch already. Several links may lead to one.
    patched: HashSet<PathBuf>,
    stale_locks: BTreeSet<String>,
}

#[derive(Default)]
struct Counts {
    files: usize,
    constraints: usize,
    findings: usize,
    fixed: usize,
    safe_fixes: usize,
    unsafe_fixes: usize,
}

impl<'a> Run<'a> {
    pub fn new(flags: &'a Lint, here: &'a Here, out: &'a mut Out) -> Self {
        let (printer, counts) = (flags.format.printer(), Counts::default());
        Self {
            flags,
            here,
            out,
            printer,
            status: Status::Yes,
            counts,
            patched: HashSet::new(),
            stale_locks: BTreeSet::new(),
        }
    }

    pub fn expression(&mut self, mut records: impl Iterator<Item = Record>) -> io::Result<()> {
        self.counts.constraints += 1;
        records.try_for_each(|record| self.finding(&record))
    }

    pub fn list(
        &mut self,
        project: &Project<'_>,
        list: Result<Document, Unreadable>,
        settings: Settings<'_>,
    ) -> io::Result<()> {
        self.counts.files += 1;
        match list {
            Ok(list) if self.flags.fix && !self.flags.diff => {
                let fixed = self.fix(project, &list, settings)?;
                self.document(project, fixed.as_ref().unwrap_or(&list), settings)
            }
            Ok(list) => self.document(project, &list, settings),
            Err(trouble) => self.unreadable(&trouble),
        }
    }

    /// One that cannot be read is reported when it is linted.
    pub fn fix_manifest(&mut self, project: &Project<'_>, target: &Target, flags: &Selection) -> io::Result<()> {
        let Ok(document) = project.open(&target.path, target.format) else { return Ok(()) };
        // Through a link, the same file may have been fixed already.
        if self.is_first_visit(&document) {
            self.fix(project, &document, settings(target, flags))?;
        }
        Ok(())
    }

    pub fn manifest(&mut self, project: &Project<'_>, target: &Target, flags: &Selection) -> io::Result<()> {
        let settings = settings(target, flags);
        let is_wanted = settings.runs(UNREADABLE) && !settings.allows(UNREADABLE.name, &target.path, |_| false, None);
        self.counts.files += 1;
        let opened = project.open(&target.path, target.format);
        match opened.as_ref().map_err(Clone::clone).and_then(|document| document.check_encoding()) {
            Ok(Some(warning)) if is_wanted => self.warn(warning)?,
            Err(trouble) if is_wanted => self.unreadable(&trouble)?,
            _ => {}
        }
        opened.map_or(Ok(()), |document| self.document(project, &document, settings))
    }

    fn document(&mut self, project: &Project<'_>, document: &Document, settings: Settings<'_>) -> io::Result<()> {
        let check = project.check(document, settings);
        check.typos().iter().try_for_each(|typo| self.warn(typo.message()))?;
        self.counts.constraints += document.manifest.entries.iter().filter(|entry| !entry.is_repeat).count();
        for finding in check.findings() {
            self.counts.safe_fixes += usize::from(finding.is_mended(false));
            self.counts.unsafe_fixes += usize::from(finding.is_mended(true) && !finding.is_mended(false));
            self.finding(&finding.record)?;
        }
        if self.flags.diff && self.is_first_visit(document) {
            match check.fixed(self.flags.unsafe_fixes) {
                Ok(Some(fixed)) => self.patch(document, &fixed.document)?,
                Ok(None) => {}
                Err(trouble) => self.trouble(&trouble)?,
            }
        }
        Ok(())
    }

    fn is_first_visit(&mut self, document: &Document) -> bool {
        self.patched.insert(real_path(&document.path))
    }

    /// Writes the fixes, and gives the new document if that worked.
    fn fix(
        &mut self,
        project: &Project<'_>,
        document: &Document,
        settings: Settings<'_>,
    ) -> io::Result<Option<Document>> {
        let not_fixed = |error| Unreadable::new(&document.source.name, format!("not fixed: {error}"));
        let saved = project.check(document, settings).fixed(self.flags.unsafe_fixes).and_then(|fixed| {
            fixed.map(|fixed| save(document, &fixed.document.bytes).map(|()| fixed).map_err(not_fixed)).transpose()
        });
        match saved {
            Ok(Some(fixed)) => {
                self.counts.fixed += fixed.count;
                if fixed.outdates_locks {
                    self.stale_locks.extend(project.lock_files(document));
                }
                Ok(Some(fixed.document))
            }
            Ok(None) => Ok(None),
            Err(trouble) => self.trouble(&trouble).map(|()| None),
        }
    }

    fn patch(&mut self, old: &Document, new: &Document) -> io::Result<()> {
        // No tool patches through a symbolic link.
        let path = if old.is_stdin() { "-".into() } else { self.here.relative(&real_path(&old.path)) };
        let refusal = |cause| Unreadable::new(&old.source.name, format!("there is no patch, as {cause}"));
        let patch = if old.encoding.is_utf16() {
            Err("none applies to UTF-16")
        } else {
            Patch::new(&path, &old.bytes, &new.bytes)
        };
        match patch {
            Ok(patch) => patch.print(self.out, io::stdout().is_terminal())?,
            Err(cause) => return self.trouble(&refusal(cause).with_help("`--fix` can mend it")),
        }
        if path.starts_with("..") {
            let warning =
                Unreadable::new(&old.source.name, "its patch will not apply, as it is outside the current directory");
            self.warn(warning.with_help("run verset in a directory that holds it").message())?;
        }
        Ok(())
    }

    fn finding(&mut self, record: &Record) -> io::Result<()> {
        self.counts.findings += 1;
        if record.severity == Severity::Error || self.flags.deny_warnings {
            self.status = self.status.max(Status::No);
        }
        if self.flags.diff { Ok(()) } else { self.printer.finding(self.out, record) }
    }

    pub fn unreadable(&mut self, file: &Unreadable) -> io::Result<()> {
        self.trouble(file)?;
        if self.flags.diff { Ok(()) } else { self.printer.unreadable(self.out, file) }
    }

    fn trouble(&mut self, file: &Unreadable) -> io::Result<()> {
        self.status = Status::Trouble;
        self.out.flush().map(|()| complain(&file.message()))
    }

    fn warn(&mut self, message: Message) -> io::Result<()> {
        self.out.flush().map(|()| message.warn())
    }

    pub fn finish(mut self) -> io::Result<Status> {
        if !self.flags.diff {
            self.printer.finish(self.out, &rules::all())?;
        }
        self.out.flush()?;
        let stale = self.stale_locks.iter().map(|lock| {
            format!("{} needs refreshing: a frozen install may fail until it has the fixed ranges", harmless(lock))
        });
        let lines: Vec<_> = stale.chain([self.summary()]).chain(self.offer()).collect();
        note(Screen::stderr().fit(&lines.join("\n")).trim_end());
        Ok(self.status)
    }

    fn summary(&self) -> String {
        let Counts { files, constraints, findings, fixed, .. } = self.counts;
        let counts =
            [counted(files, "file"), counted(constraints, "constraint"), counted(findings, "finding")].join(", ");
        if self.flags.fix && !self.flags.diff { format!("{counts}, {fixed} fixed") } else { counts }
    }

    /// What the flags that were not given would mend.
    fn offer(&self) -> Option<String> {
        let safe = if self.flags.fix || self.flags.diff { 0 } else { self.counts.safe_fixes };
        match (safe, if self.flags.unsafe_fixes { 0 } else { self.counts.unsafe_fixes }) {
            (0, 0) => None,
            (safe, 0) => Some(format!("{safe} can be fixed with `--fix`")),
            (0, more) => Some(format!("{more} can be fixed with `--fix --unsafe-fixes`")),
            (safe, more) => Some(format!("{safe} can be fixed with `--fix`, and {more} more with `--unsafe-fixes`")),
        }
    }
}

fn settings<'a>(target: &'a Target, flags: &'a Selection) -> Settings<'a> {
    Settings { flags, config: &target.config, options: Options::new() }
}

fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}
