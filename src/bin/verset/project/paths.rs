//! Inside a project every path is absolute and has no `..`, so that equal paths are equal.

use std::io;
use std::path::{Component, Path, PathBuf};

/// The current directory.
pub struct Here(PathBuf);

impl Here {
    pub fn new() -> io::Result<Self> {
        std::env::current_dir().map(Self)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn absolute(&self, path: &Path) -> PathBuf {
        joined(&self.0, path)
    }

    /// The way from here to an absolute path.
    pub fn relative(&self, path: &Path) -> PathBuf {
        let common = self.0.components().zip(path.components()).take_while(|(a, b)| a == b).count();
        let up = self.0.components().skip(common).map(|_| Component::ParentDir);
        up.chain(path.components().skip(common)).collect()
    }
}

/// Where `path` leads from `folder`.
pub fn joined(folder: &Path, path: impl AsRef<Path>) -> PathBuf {
    let mut joined = PathBuf::new();
    for component in folder.join(path).components() {
        if component != Component::ParentDir {
            joined.push(component);
            continue;
        }
        // Above a link lies the parent of its target.
        if joined.is_symlink() {
            joined = joined.canonicalize().unwrap_or(joined);
        }
        joined.pop();
    }
    joined
}
