//! The lock file of a project. One that cannot be understood switches its rules off, with a warning.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::document::{decode, read_bytes, unreadable};
use crate::manifest::Encoding;
use crate::manifest::lock::{Installed, Locked, READERS, location};
use crate::report::{Message, Source, Unreadable};

const MAX_LEN: usize = 256 << 20;

pub struct Lock {
    pub source: Rc<Source>,
    folder: PathBuf,
    installed: Installed,
}

impl Lock {
    pub fn read(folder: &Path, name_of: impl Fn(&Path) -> String) -> Option<Self> {
        let (path, read) =
            READERS.iter().map(|(name, read)| (folder.join(name), read)).find(|(path, _)| path.is_file())?;
        let open = || -> Result<Self, Unreadable> {
            let bytes = read_bytes(&path, &name_of(&path), MAX_LEN)?;
            let source = decode(&bytes, name_of(&path), Encoding::of(&bytes, &[Encoding::StrayBytes]))?;
            let installed = read(&source.text).map_err(|fault| unreadable(&source, &fault))?;
            Ok(Self { source, folder: folder.to_owned(), installed })
        };
        let warn = |trouble: Unreadable| {
            Message::new(trouble.message().text).with_help("the rules that need this lock file are off").warn();
        };
        open().map_err(warn).ok()
    }

    /// What the package in `folder` gets for a name: its own copy, or else the nearest above.
    pub fn find(&self, folder: &Path, name: &str) -> Option<&Locked> {
        let inside = folder.strip_prefix(&self.folder).ok()?;
        let slashed = |folder: &Path| folder.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        inside.ancestors().find_map(|folder| self.installed.get(&location(&slashed(folder), name))).map(Rc::as_ref)
    }
}
