//! The files of a project, how they belong together, and the rules that look at more than one constraint.

mod advisories;
mod check;
mod config;
mod document;
mod finding;
mod fix;
mod floor;
mod globs;
mod ignored;
mod lock;
mod members;
mod paths;
pub mod rules;
mod save;
mod settings;
mod walk;
mod workspace;

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::manifest::{self, Format};
use crate::report::Unreadable;
pub use advisories::Advisories;
pub use config::{Config, Configs};
pub use document::Document;
pub use finding::Finding;
use lock::Lock;
pub use paths::Here;
pub use save::save;
pub use settings::{Selection, Settings};
pub use walk::{Target, Walk};
use workspace::Workspace;

/// What lies around the linted files. Each part is read when a rule first asks for it, and only once.
pub struct Project<'a> {
    here: &'a Here,
    /// The files that this run lints, with the names that the user knows them by.
    linted: HashMap<&'a Path, &'a str>,
    documents: Memo<PathBuf, Result<Rc<Document>, Unreadable>>,
    /// By their folder and their ecosystem.
    workspaces: Memo<(PathBuf, &'static str), Option<Rc<Workspace>>>,
    locks: Memo<PathBuf, Option<Rc<Lock>>>,
    pub advisories: Advisories,
}

impl<'a> Project<'a> {
    pub fn new(here: &'a Here, targets: impl Iterator<Item = &'a Target>) -> Self {
        let linted = targets.map(|target| (target.path.as_path(), target.name.as_str())).collect();
        Self {
            here,
            linted,
            documents: Memo::default(),
            workspaces: Memo::default(),
            locks: Memo::default(),
            advisories: Advisories::default(),
        }
    }

    /// The manifest at an absolute path.
    pub fn open(&self, path: &Path, format: Format) -> Result<Rc<Document>, Unreadable> {
        let read = || Document::read(path, self.name_of(path), format, manifest::MAX_LEN).map(Rc::new);
        // Only a package's own manifest is ever asked for again.
        if format.package_file.is_none() { read() } else { self.documents.get(path.to_owned(), read) }
    }

    /// Makes it read the manifests again, after some were changed.
    pub fn forget_manifests(&mut self) {
        (self.documents, self.workspaces) = Default::default();
    }

    /// A manifest that a linted one refers to. If it cannot be read, linting it says so.
    fn neighbour(&self, path: &Path) -> Option<Rc<Document>> {
        let format = Format::of(path).filter(|_| path.is_file())?;
        self.open(path, format).ok()
    }

    fn name_of(&self, path: &Path) -> String {
        self.linted.get(path).map_or_else(|| self.here.relative(path).display().to_string(), |&name| name.to_owned())
    }

    /// The nearest workspace that has the document as its root or as a member.
    fn workspace_of(&self, document: &Document) -> Option<Rc<Workspace>> {
        let format = Some(&document.format).filter(|format| !format.workspace_files.is_empty())?;
        for folder in document.folder().ancestors() {
            let read = || Workspace::read(self, folder, format).map(Rc::new);
            let workspace = self.workspaces.get((folder.to_owned(), format.ecosystem), read);
            if workspace.as_ref().is_some_and(|workspace| workspace.has(document.folder())) {
                return workspace;
            }
        }
        None
    }

    /// The folder whose lock files record the document.
    fn lock_folder(&self, document: &Document) -> PathBuf {
        self.workspace_of(document).as_ref().map_or(document.folder(), |it| it.root.folder()).to_owned()
    }

    fn lock_of(&self, document: &Document) -> Option<Rc<Lock>> {
        let folder = self.lock_folder(document);
        self.locks.get(folder.clone(), || Lock::read(&folder, |path| self.name_of(path)).map(Rc::new))
    }

    /// The names of the lock files that record the document.
    pub fn lock_files(&self, document: &Document) -> Vec<String> {
        let mut folders = vec![document.folder().to_owned(), self.lock_folder(document)];
        folders.dedup();
        let paths = folders.iter().flat_map(|folder| document.format.lock_files.iter().map(|name| folder.join(name)));
        paths.filter(|path| path.is_file()).map(|path| self.name_of(&path)).collect()
    }
}

/// Values that are made once. Making one may ask for others.
struct Memo<K, V>(RefCell<HashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<K: Eq + Hash, V: Clone> Memo<K, V> {
    fn get(&self, key: K, make: impl FnOnce() -> V) -> V {
        let known = self.0.borrow().get(&key).cloned();
        known.unwrap_or_else(|| {
            let value = make();
            self.0.borrow_mut().insert(key, value.clone());
            value
        })
    }
}
