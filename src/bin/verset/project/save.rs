//! Replaces a file so that it is whole at any moment, and differs in nothing but its content.

use std::fs::{self, File};
use std::io::{self, Write};

use super::Document;

/// Writes `bytes` beside the document's file, and renames them into place.
pub fn save(document: &Document, bytes: &[u8]) -> io::Result<()> {
    if document.is_stdin() {
        return Err(io::Error::other("stdin cannot be rewritten, but `--diff` shows the fixes"));
    }
    // Through a symbolic link, its target is replaced and the link stays.
    let target = fs::canonicalize(&document.path)?;
    let metadata = target.metadata()?;
    if metadata.permissions().readonly() || !metadata.is_file() {
        return Err(io::Error::other("it is read-only"));
    }
    // A rename asks only for the folder's permission, so ask for the file's first.
    let old = File::options().write(true).open(&target).map_err(because("you may not write it"))?;
    let folder = target.parent().unwrap_or(&target);
    let new = tempfile::Builder::new().prefix(".verset-").tempfile_in(folder);
    let mut new = new.map_err(because("no new file can be made in its folder"))?;
    new.write_all(bytes)?;
    copy_attributes(&old, new.as_file())?;
    new.as_file().sync_all()?;
    if fs::read(&target)? != document.bytes {
        return Err(io::Error::other("it changed while it was being linted"));
    }
    new.persist(&target)?;
    Ok(())
}

#[cfg(unix)]
fn copy_attributes(old: &File, new: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let owners = |file: &File| file.metadata().map(|it| (it.uid(), it.gid()));
    let (user, group) = owners(old)?;
    if owners(new)? != (user, group) {
        fchown(new, Some(user), Some(group)).map_err(because("its owner and group cannot be kept"))?;
    }
    copy_extended(old, new).map_err(because("its extended attributes cannot be kept"))?;
    new.set_permissions(old.metadata()?.permissions())
}

#[cfg(not(unix))]
fn copy_attributes(old: &File, new: &File) -> io::Result<()> {
    new.set_permissions(old.metadata()?.permissions())
}

/// Access control lists are among these, and the new file may have inherited one.
#[cfg(unix)]
fn copy_extended(old: &File, new: &File) -> io::Result<()> {
    use xattr::FileExt;

    let names = match old.list_xattr() {
        Err(error) if error.kind() == io::ErrorKind::Unsupported => return Ok(()),
        names => names?,
    };
    for name in names.chain(new.list_xattr()?) {
        match (old.get_xattr(&name)?, new.get_xattr(&name)?) {
            (wanted, present) if wanted == present => {}
            (Some(value), _) => new.set_xattr(&name, &value)?,
            (None, _) => new.remove_xattr(&name)?,
        }
    }
    Ok(())
}

fn because(consequence: &str) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::other(format!("{consequence}: {}", error.kind()))
}
