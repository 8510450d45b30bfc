//! Finds the manifests under the paths that were named.

use std::path::{Path, PathBuf};

use ignore::{DirEntry, WalkBuilder};

use super::unusable;
use crate::manifest::{FORMATS, Format};
use crate::report::Message;

const SKIPPED: [&str; 3] = ["node_modules", "target", ".git"];

/// Each manifest with its format, by name within a directory. Links to directories are followed
/// only where they are named, so no loop can trap the walk.
pub fn manifests(roots: Vec<PathBuf>) -> impl Iterator<Item = Result<(PathBuf, Format), Message>> {
    roots.into_iter().flat_map(|root| {
        let walk = root.is_dir().then(|| {
            WalkBuilder::new(&root)
                .hidden(false)
                .require_git(false)
                .git_global(false)
                .filter_entry(|entry| entry.depth() == 0 || !SKIPPED.iter().any(|&name| entry.file_name() == name))
                .sort_by_file_name(Ord::cmp)
                .build()
        });
        let named = walk.is_none().then(|| named(root));
        walk.into_iter().flatten().filter_map(walked).chain(named)
    })
}

fn format_of(path: &Path) -> Option<Format> {
    Format::of(path.file_name()?.to_str()?)
}

fn named(path: PathBuf) -> Result<(PathBuf, Format), Message> {
    let name = path.display().to_string();
    path.metadata().map_err(|error| unusable(&name, error))?;
    let known: Vec<_> = FORMATS.iter().flat_map(|format| format.file_names).copied().collect();
    let help = format!("verset reads {}; `--list` reads a constraint from each line", known.join(", "));
    let format = format_of(&path).ok_or_else(|| unusable(&name, "no manifest has this name").with_help(help))?;
    Ok((path, format))
}

fn walked(entry: Result<DirEntry, ignore::Error>) -> Option<Result<(PathBuf, Format), Message>> {
    match entry {
        Ok(entry) => {
            let (path, format) = (entry.path(), format_of(entry.path())?);
            // A broken link is worth a message, but a directory or a pipe of that name is not.
            (path.is_file() || !path.exists()).then(|| Ok((path.strip_prefix(".").unwrap_or(path).to_owned(), format)))
        }
        Err(error) => error.io_error().is_some().then(|| Err(Message::new(error.to_string()))),
    }
}
