//! What ignore files hide, as git sees it.

use std::cell::OnceCell;
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::rc::Rc;

use ignore::gitignore::gitconfig_excludes_path;

use super::globs::Globs;
use super::paths;
use crate::manifest::Format;

/// Cargo and Maven build into this folder, so it counts as ignored everywhere.
const BUILD_FOLDER: &str = "target";

/// The ignore files that hold in a folder. In each list the last wins.
#[derive(Clone, Default)]
pub struct Ignored {
    /// They do not hide what git tracks.
    by_git: Vec<Rc<Globs>>,
    /// Those named `.ignore`, which win over git's.
    by_tools: Vec<Rc<Globs>>,
    repository: Option<Rc<Repository>>,
    /// Whether the folder itself is ignored, and entered only for what git tracks in it.
    is_inside_ignored: bool,
}

struct Repository {
    top: PathBuf,
    /// The manifests that git tracks, and the folders that they lie in.
    tracked: OnceCell<HashSet<PathBuf>>,
}

impl Ignored {
    /// For a folder that was named: the files from the top of its repository down, or without one from `here`.
    /// One that would hide all of the folder does not count.
    pub fn in_named(folder: &Path, here: &Path) -> Self {
        let fallback = if folder.starts_with(here) { here } else { folder };
        let top = folder.ancestors().find(|it| it.join(".git").exists()).unwrap_or(fallback);
        let above: Vec<_> = folder.ancestors().take_while(|it| it.starts_with(top)).collect();
        let mut ignored = Self::default();
        above.into_iter().rev().for_each(|folder| ignored.read(folder, |name| folder.join(name).exists()));
        ignored.by_git.retain(|globs| !globs.cover_all_of(folder));
        ignored.by_tools.retain(|globs| !globs.cover_all_of(folder));
        ignored
    }

    /// For a folder inside the present one, which `has` some names.
    #[must_use]
    pub fn inside(&self, folder: &Path, has: impl Fn(&str) -> bool) -> Self {
        let mut inner = Self { is_inside_ignored: self.is_ignored_by_git(folder, true), ..self.clone() };
        inner.read(folder, has);
        inner
    }

    fn read(&mut self, folder: &Path, has: impl Fn(&str) -> bool) {
        let globs = |file: PathBuf| Globs::of_file(folder, &file).map(Rc::new);
        if has(".git") {
            let repository = Repository { top: folder.to_owned(), tracked: OnceCell::new() };
            *self = Self { repository: Some(Rc::new(repository)), ..Self::default() };
            self.by_git.extend(gitconfig_excludes_path().and_then(globs));
            self.by_git.extend(globs(git_folder(folder).join("info/exclude")));
        }
        self.by_git.extend(has(".gitignore").then(|| folder.join(".gitignore")).and_then(globs));
        self.by_tools.extend(has(".ignore").then(|| folder.join(".ignore")).and_then(globs));
    }

    pub fn hides(&self, path: &Path, is_folder: bool) -> bool {
        let is_tracked = || self.repository.as_ref().is_some_and(|repository| repository.tracks(path));
        verdict(&self.by_tools, path, is_folder)
            .unwrap_or_else(|| self.is_ignored_by_git(path, is_folder) && !is_tracked())
    }

    fn is_ignored_by_git(&self, path: &Path, is_folder: bool) -> bool {
        let by_pattern = verdict(&self.by_tools, path, is_folder).or_else(|| verdict(&self.by_git, path, is_folder));
        self.is_inside_ignored || is_folder && path.ends_with(BUILD_FOLDER) || by_pattern == Some(true)
    }
}

fn verdict(files: &[Rc<Globs>], path: &Path, is_folder: bool) -> Option<bool> {
    files.iter().rev().find_map(|globs| globs.verdict(path, is_folder))
}

impl Repository {
    /// Without a git to ask, nothing is tracked.
    fn tracks(&self, path: &Path) -> bool {
        let list = || {
            // A repository's own settings could make git run a program to watch its files.
            let mut git = Command::new("git");
            git.args(["-c", "core.fsmonitor=false", "ls-files", "-z"]).current_dir(&self.top).stdin(Stdio::null());
            git.env_remove("GIT_DIR").env_remove("GIT_WORK_TREE").env_remove("GIT_INDEX_FILE");
            let names = git.output().map(|output| output.stdout).unwrap_or_default();
            let (names, mut tracked) = (String::from_utf8_lossy(&names), HashSet::new());
            for manifest in names.split('\0').map(Path::new).filter(|file| Format::of(file).is_some()) {
                tracked.extend(manifest.ancestors().map(|it| self.top.join(it)));
            }
            tracked
        };
        self.tracked.get_or_init(list).contains(path)
    }
}

/// In a submodule or a second work tree, `.git` is a file that says where that folder is.
fn git_folder(top: &Path) -> PathBuf {
    let follow = |folder: &Path, file: &str, prefix: &str| {
        let text = folder.join(file).is_file().then(|| fs::read_to_string(folder.join(file)))?.ok()?;
        Some(paths::joined(folder, text.strip_prefix(prefix)?.trim()))
    };
    let own = follow(top, ".git", "gitdir:").unwrap_or_else(|| top.join(".git"));
    follow(&own, "commondir", "").unwrap_or(own)
}
