//! Records in a zip. They are unpacked one by one in memory, and their names never become paths.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;

use zip::ZipArchive;

use super::{Content, Loader};

pub const SIGNATURE: &[u8] = b"PK\x03\x04";

/// A zip may unpack to so many times its own size, and always to [`ALWAYS_ALLOWED`] bytes.
const MAX_RATIO: u64 = 100;
const ALWAYS_ALLOWED: u64 = 256 << 20;

impl Loader<'_> {
    /// A zip that passes its limit fails with [`io::ErrorKind::QuotaExceeded`].
    pub(super) fn archive(&mut self, name: &dyn Display, file: File) -> io::Result<()> {
        let limit = file.metadata()?.len().saturating_mul(MAX_RATIO).max(ALWAYS_ALLOWED);
        let mut archive = ZipArchive::new(BufReader::new(file)).map_err(io::Error::other)?;
        // What comes out is counted, as the sizes that a zip declares may be false.
        let mut left = limit + 1;
        for index in 0..archive.len() {
            let Some(Ok(inner)) = archive.name_for_index(index).map(|inner| inner.map(String::from)) else {
                self.refuse(&format_args!("file {} in {name}", index + 1), "its name cannot be read");
                continue;
            };
            let content = Content::of(Path::new(&inner));
            // macOS adds a file of attributes for each file.
            if content == Content::Unknown || inner.ends_with('/') || inner.starts_with("__MACOSX/") {
                continue;
            }
            let name = format!("{inner} in {name}");
            let outcome = archive.by_index(index).map_err(io::Error::other).and_then(|entry| {
                let mut entry = entry.take(left);
                let outcome = self.content(&name, content, &mut entry);
                left = entry.limit();
                outcome
            });
            if left == 0 {
                let cause = format!("it unpacks to more than its limit of {} MiB", limit >> 20);
                return Err(io::Error::new(io::ErrorKind::QuotaExceeded, cause));
            }
            if let Err(error) = outcome {
                self.refuse(&name, format_args!("it cannot be unpacked: {error}"));
            }
        }
        Ok(())
    }
}
