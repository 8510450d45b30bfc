//! The folders that a workspace's globs name.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use globset::{GlobBuilder, GlobMatcher};

use super::paths;

/// A workspace's list of members. The last pattern that fits a folder decides.
#[derive(Default)]
pub struct Patterns {
    /// Those without a wildcard, of which there may be thousands.
    names: HashMap<PathBuf, Verdict>,
    /// The others, by their first steps, which have no wildcard.
    globs: HashMap<PathBuf, Vec<Glob>>,
}

/// A pattern's place in the list, and whether it takes a folder in.
type Verdict = (usize, bool);

struct Glob {
    verdict: Verdict,
    rest: GlobMatcher,
    /// How many steps the rest may take.
    depth: usize,
}

impl Patterns {
    pub fn new(root: &Path, texts: &[String]) -> Self {
        let mut patterns = Self::default();
        for (index, text) in texts.iter().enumerate() {
            let verdict = (index, !text.starts_with('!'));
            let steps: Vec<_> = text.trim_start_matches('!').split('/').filter(|step| !step.is_empty()).collect();
            let (base, rest) = steps.split_at(steps.iter().take_while(|it| !it.contains(['*', '?', '[', '{'])).count());
            // It is the manifest in a folder that must fit, so `a/**` takes `a` too.
            let glob =
                (!rest.is_empty()).then(|| GlobBuilder::new(&(rest.join("/") + "/_")).literal_separator(true).build());
            if let Some(Ok(glob)) = glob {
                let depth = if rest.contains(&"**") { usize::MAX } else { rest.len() };
                let glob = Glob { verdict, rest: glob.compile_matcher(), depth };
                patterns.globs.entry(paths::joined(root, base.join("/"))).or_default().push(glob);
            } else {
                patterns.names.insert(paths::joined(root, steps.join("/")), verdict);
            }
        }
        patterns
    }

    /// Whether a folder is taken in or out, if a pattern fits it.
    pub fn verdict(&self, folder: &Path) -> Option<bool> {
        let from_base = |base: &Path| {
            let (globs, inside) = (self.globs.get(base)?, folder.strip_prefix(base).ok()?.join("_"));
            globs.iter().rfind(|glob| glob.rest.is_match(&inside)).map(|glob| glob.verdict)
        };
        let by_glob = folder.ancestors().filter_map(from_base).max();
        by_glob.max(self.names.get(folder).copied()).map(|(_, takes_in)| takes_in)
    }

    /// The folders that are taken in, in order.
    pub fn folders(&self) -> Vec<PathBuf> {
        let mut found: BTreeSet<_> = self.names.keys().cloned().collect();
        let deepest =
            |globs: &[Glob]| globs.iter().filter(|it| matches!(it.verdict, (_, true))).map(|it| it.depth).max();
        let mut pending: Vec<_> =
            self.globs.iter().filter_map(|(base, globs)| Some((base.clone(), deepest(globs)?))).collect();
        while let Some((folder, depth)) = pending.pop() {
            if depth > 0 {
                pending.extend(subfolders(&folder).map(|(path, is_link)| (path, if is_link { 0 } else { depth - 1 })));
            }
            found.insert(folder);
        }
        found.into_iter().filter(|folder| self.verdict(folder) == Some(true)).collect()
    }
}

/// Those that a wildcard may stand for, and whether each is a link.
fn subfolders(folder: &Path) -> impl Iterator<Item = (PathBuf, bool)> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().filter_map(|entry| {
        let (name, kind) = (entry.file_name(), entry.file_type().ok()?);
        let is_hidden = name == "node_modules" || name.as_encoded_bytes().starts_with(b".");
        (!is_hidden && !kind.is_file()).then(|| (entry.path(), kind.is_symlink()))
    })
}
