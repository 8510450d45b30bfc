//! Patterns of paths, as a `.gitignore` has them.

use std::path::{Path, PathBuf};

use ignore::Match;
use ignore::gitignore::{Gitignore, GitignoreBuilder};

#[derive(Clone)]
pub struct Globs {
    /// The folder that they count from.
    folder: PathBuf,
    patterns: Gitignore,
}

impl Globs {
    /// Fails with the index of a pattern that is invalid, and why.
    pub fn new<'a>(folder: &Path, patterns: impl IntoIterator<Item = &'a str>) -> Result<Self, (usize, String)> {
        let mut builder = GitignoreBuilder::new(".");
        for (index, pattern) in patterns.into_iter().enumerate() {
            let pattern = pattern.strip_prefix('.').filter(|rest| rest.starts_with('/')).unwrap_or(pattern);
            builder.add_line(None, pattern).map_err(|error| (index, error.to_string()))?;
        }
        let patterns = builder.build().map_err(|error| (0, error.to_string()))?;
        Ok(Self { folder: folder.to_owned(), patterns })
    }

    /// Those of an ignore file, if there is one. As git does, it passes over a line that is invalid.
    pub fn of_file(folder: &Path, file: &Path) -> Option<Self> {
        let bytes = file.is_file().then(|| std::fs::read(file))?.ok()?;
        let mut builder = GitignoreBuilder::new(".");
        for line in String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').lines() {
            // To git, braces are ordinary characters.
            let _ = builder.add_line(None, &line.replace('{', "\\{").replace('}', "\\}"));
        }
        Some(Self { folder: folder.to_owned(), patterns: builder.build().ok()? })
    }

    #[must_use]
    pub fn counted_from(&self, folder: &Path) -> Self {
        Self { folder: folder.to_owned(), ..self.clone() }
    }

    /// Whether the last pattern that fits the path itself takes it in or, with `!`, out again.
    pub fn verdict(&self, path: &Path, is_folder: bool) -> Option<bool> {
        match self.patterns.matched(path.strip_prefix(&self.folder).ok()?, is_folder) {
            Match::None => None,
            verdict => Some(verdict.is_ignore()),
        }
    }

    /// Whether they take in a file, or a folder that it lies in.
    pub fn cover(&self, file: &Path) -> bool {
        let inside = file.strip_prefix(&self.folder);
        inside.is_ok_and(|path| self.patterns.matched_path_or_any_parents(path, false).is_ignore())
    }

    /// Whether they take in whatever a folder may hold.
    pub fn cover_all_of(&self, folder: &Path) -> bool {
        // Only a wildcard fits this name.
        self.cover(&folder.join("\u{1}")) && (folder != self.folder || self.patterns.num_whitelists() == 0)
    }
}
