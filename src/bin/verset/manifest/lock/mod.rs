//! What a lock file says is installed.

mod package_lock_json;
mod pnpm_lock_yaml;

use std::collections::HashMap;
use std::rc::Rc;

use super::{Fault, Value};

/// Each file's name and its reader. The first that exists counts.
pub const READERS: [(&str, Reader); 3] = [
    ("pnpm-lock.yaml", pnpm_lock_yaml::read),
    ("npm-shrinkwrap.json", package_lock_json::read),
    ("package-lock.json", package_lock_json::read),
];

type Reader = fn(&str) -> Result<Installed, Fault>;

/// The packages by their [`location`].
pub type Installed = HashMap<String, Rc<Locked>>;

pub enum Locked {
    Package {
        version: String,
        /// Its `engines.node`.
        node: Option<Value>,
    },
    /// A folder of the project.
    Link,
}

/// Where npm would put a dependency of the package in `folder`, such as `packages/a/node_modules/b`.
pub fn location(folder: &str, name: &str) -> String {
    if matches!(folder, "" | ".") { format!("node_modules/{name}") } else { format!("{folder}/node_modules/{name}") }
}

fn unknown_version(known: &str) -> Fault {
    Fault::new(0..0, format!("verset reads only `lockfileVersion` {known}"))
}
