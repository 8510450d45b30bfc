//! Finds the manifests under the paths that were named.

use std::collections::HashSet;
use std::fs::{self, DirEntry};
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::globs::Globs;
use super::ignored::Ignored;
use super::{Config, Configs, Here, config};
use crate::manifest::{FORMATS, Format};
use crate::report::{Message, Unreadable};

const SKIPPED: [&str; 2] = ["node_modules", ".git"];

/// A file to lint.
pub struct Target {
    pub path: PathBuf,
    pub name: String,
    pub format: Format,
    pub config: Rc<Config>,
}

pub struct Walk<'a> {
    here: &'a Here,
    configs: &'a Configs<'a>,
    /// From the command line.
    excluded: Globs,
    /// Whether exclusions hold for a path that is named, too.
    is_forced: bool,
    seen: HashSet<PathBuf>,
    found: Vec<Result<Target, Unreadable>>,
}

/// What holds in a folder.
#[derive(Clone)]
struct Scope {
    config: Rc<Config>,
    ignored: Ignored,
    excluded: Vec<Rc<Globs>>,
}

impl<'a> Walk<'a> {
    pub fn new(
        here: &'a Here,
        configs: &'a Configs<'a>,
        excluded: &[String],
        is_forced: bool,
    ) -> Result<Self, Message> {
        let excluded = Globs::new(here.path(), excluded.iter().map(String::as_str))
            .map_err(|(_, cause)| Message::new(format!("`--exclude`: {cause}")))?;
        Ok(Self { here, configs, excluded, is_forced, seen: HashSet::new(), found: Vec::new() })
    }

    /// Each manifest once, by name within a folder. Links to folders are followed only where they are named, so no
    /// loop can trap the walk.
    pub fn manifests(mut self, roots: &[PathBuf]) -> Vec<Result<Target, Unreadable>> {
        for root in roots {
            if let Err(trouble) = self.named(root) {
                self.found.push(Err(trouble));
            }
        }
        self.found
    }

    fn named(&mut self, typed: &Path) -> Result<(), Unreadable> {
        let (path, name) = (self.here.absolute(typed), typed.display().to_string());
        let is_folder = typed.metadata().map_err(|error| Unreadable::new(&name, error))?.is_dir();
        let folder = if is_folder { &path } else { path.parent().unwrap_or(&path) };
        let Some(config) = self.config(folder) else { return Ok(()) };
        let flagged =
            self.excluded.counted_from(if path.starts_with(self.here.path()) { self.here.path() } else { folder });
        let mut excluded: Vec<_> = config.excluded.iter().cloned().chain([Rc::new(flagged)]).collect();
        let covers = |globs: &Rc<Globs>| if is_folder { globs.cover_all_of(&path) } else { globs.cover(&path) };
        if self.is_forced && excluded.iter().any(covers) {
            return Ok(());
        } else if !is_folder {
            let format = Format::of(&path).ok_or_else(|| unknown_name(&name))?;
            self.add(Target { path, name, format, config });
            return Ok(());
        }
        // What would hide all of a folder that was named does not count.
        excluded.retain(|globs| !covers(globs));
        let ignored = Ignored::in_named(&path, self.here.path());
        self.walk(&path, typed.strip_prefix(".").unwrap_or(typed), &Scope { config, ignored, excluded });
        Ok(())
    }

    /// `None` if it is broken. That is reported once, and nothing that it governs is linted.
    fn config(&mut self, folder: &Path) -> Option<Rc<Config>> {
        let config = self.configs.nearest(folder);
        config.map_err(|(path, trouble)| self.found.extend(self.seen.insert(path).then_some(Err(trouble)))).ok()
    }

    fn walk(&mut self, folder: &Path, shown: &Path, scope: &Scope) {
        match entries(folder) {
            Ok(entries) => self.visit(&entries, shown, scope),
            Err(error) => self.found.push(Err(Unreadable::new(&shown.display().to_string(), error))),
        }
    }

    /// Walks a folder inside a named one.
    fn descend(&mut self, folder: &Path, shown: &Path, outer: &Scope) {
        let Ok(entries) = entries(folder) else { return self.walk(folder, shown, outer) };
        let has = |name: &str| entries.iter().any(|entry| entry.file_name() == name);
        let mut scope = Scope { ignored: outer.ignored.inside(folder, has), ..outer.clone() };
        if has(config::FILE_NAME) && !outer.excluded.iter().any(|globs| globs.cover_all_of(folder)) {
            let Some(config) = self.config(folder) else { return };
            scope.excluded.extend(config.excluded.clone());
            scope.config = config;
        }
        self.visit(&entries, shown, &scope);
    }

    fn visit(&mut self, entries: &[DirEntry], shown: &Path, scope: &Scope) {
        for entry in entries {
            let (path, name, kind) = (entry.path(), entry.file_name(), entry.file_type().ok());
            if kind.is_some_and(|kind| kind.is_dir()) {
                if !SKIPPED.iter().any(|&skipped| name == skipped) && !scope.hides(&path, true) {
                    self.descend(&path, &shown.join(name), scope);
                }
            } else if let Some(format) = Format::of(&path).filter(|_| !scope.hides(&path, false)) {
                // A broken link is worth a message, but a pipe of that name is not.
                if kind.is_some_and(|kind| kind.is_file()) || path.is_file() || !path.exists() {
                    let name = shown.join(name).display().to_string();
                    self.add(Target { path, name, format, config: Rc::clone(&scope.config) });
                }
            }
        }
    }

    fn add(&mut self, target: Target) {
        if self.seen.insert(target.path.clone()) {
            self.found.push(Ok(target));
        }
    }
}

impl Scope {
    fn hides(&self, path: &Path, is_folder: bool) -> bool {
        self.excluded.iter().any(|globs| globs.verdict(path, is_folder) == Some(true))
            || self.ignored.hides(path, is_folder)
    }
}

fn entries(folder: &Path) -> io::Result<Vec<DirEntry>> {
    let mut entries = fs::read_dir(folder)?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_cached_key(DirEntry::file_name);
    Ok(entries)
}

fn unknown_name(name: &str) -> Unreadable {
    let known: Vec<_> = FORMATS.iter().flat_map(|format| format.file_names).copied().collect();
    let help = format!("verset reads {}; `--list` reads a constraint from each line", known.join(", "));
    Unreadable::new(name, "no manifest has this name").with_help(help)
}
