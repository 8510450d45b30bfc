//! What a lock file says is installed. One that cannot be understood switches its rules off, with a warning.

mod package_lock_json;
mod pnpm_lock_yaml;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::document::{decode, read_bytes, unreadable};
use crate::manifest::{Encoding, Fault, Value};
use crate::report::{Message, Source, Unreadable, complain};

const MAX_LEN: usize = 256 << 20;

/// The first that exists counts.
const READERS: [(&str, Reader); 3] = [
    ("pnpm-lock.yaml", pnpm_lock_yaml::read),
    ("npm-shrinkwrap.json", package_lock_json::read),
    ("package-lock.json", package_lock_json::read),
];

type Reader = fn(&str) -> Result<Installed, Fault>;

/// The packages by where npm would put them, such as `packages/a/node_modules/b`.
type Installed = HashMap<String, Rc<Locked>>;

pub struct Lock {
    pub source: Rc<Source>,
    folder: PathBuf,
    installed: Installed,
}

pub enum Locked {
    Package {
        version: String,
        /// Its `engines.node`.
        node: Option<Value>,
    },
    /// A folder of the project.
    Link,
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
            let warning = Message::new(trouble.message().text).with_help("the rules that need this lock file are off");
            complain(&Message { severity: Some(miette::Severity::Warning), ..warning });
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

fn location(folder: &str, name: &str) -> String {
    if matches!(folder, "" | ".") { format!("node_modules/{name}") } else { format!("{folder}/node_modules/{name}") }
}

fn unknown_version(known: &str) -> Fault {
    Fault::new(0..0, format!("verset reads only `lockfileVersion` {known}"))
}
