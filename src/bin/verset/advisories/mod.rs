//! Reads OSV records from the disk: a folder, a file with one on each line, or a zip.

mod archive;
mod progress;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;
use verset::advisory::{Advisory, Database, Fault, Package};

use crate::excerpt::quoted;
use crate::report::{Message, warn};
use progress::Progress;

/// The most bytes that one record may have. Debian's largest has 1 MB.
const MAX_RECORD: usize = 16 << 20;
/// Even an empty object takes memory to read.
const MAX_OBJECTS: usize = 1 << 20;
/// So many texts that are no record are named for each path. The rest are counted.
const MAX_NAMED: usize = 20;
/// So many records are named in one message.
const MAX_LISTED: usize = 20;

/// Adds the records at each path to `database`, and counts them. What is no record is a warning on stderr.
pub fn load(paths: &[PathBuf], database: &mut Database) -> Result<usize, Message> {
    let mut total = 0;
    for path in paths {
        let tally = Tally::default();
        let mut loader = Loader { database, buffer: Vec::new(), progress: Progress::new(), tally };
        loader.path(path)?;
        total += loader.finish(path)?;
    }
    Ok(total)
}

/// What to say of a faulty record.
pub fn doubt(advisory: &Advisory<'_>, package: &Package, fault: &Fault) -> String {
    format!("{} may misjudge `{}`: {fault}", quoted(advisory.id()), quoted(package.name()))
}

/// The ids of records, in a message.
pub fn listed(ids: &[&str]) -> String {
    let named: Vec<_> = ids.iter().take(MAX_LISTED).map(|id| quoted(id)).collect();
    match ids.len() - named.len() {
        0 => named.join(", "),
        more => format!("{} and {more} more", named.join(", ")),
    }
}

/// Whether JSON has more objects than `limit`. A brace in a string counts too.
pub fn has_more_objects(json: &[u8], limit: usize) -> bool {
    json.len() > limit && json.iter().filter(|&&byte| byte == b'{').count() > limit
}

struct Loader<'a> {
    database: &'a mut Database,
    /// The text of the record that is being read.
    buffer: Vec<u8>,
    progress: Progress,
    tally: Tally,
}

#[derive(Default)]
struct Tally {
    records: usize,
    refused: usize,
    yaml_files: usize,
}

/// What a file holds, by its name.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Record,
    Lines,
    Archive,
    Yaml,
    Unknown,
}

impl Content {
    fn of(path: &Path) -> Self {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("json") => Self::Record,
            Some("jsonl" | "ndjson") => Self::Lines,
            Some("zip") => Self::Archive,
            Some("yaml" | "yml") => Self::Yaml,
            _ => Self::Unknown,
        }
    }
}

fn unreadable(path: &Path, cause: impl Display) -> Message {
    Message::new(format!("cannot read the advisories in {}: {cause}", path.display()))
}

impl Loader<'_> {
    fn path(&mut self, path: &Path) -> Result<(), Message> {
        let outcome = if path.is_dir() { self.folder(path) } else { self.file(path) };
        outcome.map_err(|error| unreadable(path, error))
    }

    fn folder(&mut self, folder: &Path) -> io::Result<()> {
        let mut walk = WalkBuilder::new(folder);
        walk.standard_filters(false).follow_links(true).sort_by_file_path(Path::cmp);
        for entry in walk.filter_entry(|entry| entry.file_name() != ".git").build() {
            let entry = match entry {
                Ok(entry) if entry.file_type().is_some_and(|kind| kind.is_dir()) => continue,
                Ok(entry) => entry,
                Err(error) => {
                    self.refuse(&format_args!("a part of {}", folder.display()), error);
                    continue;
                }
            };
            let outcome = match Content::of(entry.path()) {
                Content::Unknown => continue,
                // Opening a pipe could block for ever.
                _ if !entry.file_type().is_some_and(|kind| kind.is_file()) => {
                    Err(io::Error::other("it is no plain file"))
                }
                _ => self.file(entry.path()),
            };
            match outcome {
                Err(error) if error.kind() == io::ErrorKind::QuotaExceeded => {
                    return Err(io::Error::other(format!("{}: {error}", entry.path().display())));
                }
                Err(error) => self.refuse(&entry.path().display(), error),
                Ok(()) => {}
            }
        }
        Ok(())
    }

    fn file(&mut self, path: &Path) -> io::Result<()> {
        let (mut file, content) = (File::open(path)?, Content::of(path));
        match content {
            Content::Archive => self.archive(&path.display(), file),
            Content::Unknown => {
                let mut reader = BufReader::new(&mut file);
                match reader.fill_buf()?.starts_with(archive::SIGNATURE) {
                    true => self.archive(&path.display(), file),
                    false => self.lines(&path.display(), reader),
                }
            }
            _ => self.content(&path.display(), content, file),
        }
    }

    /// Reads a file, be it on the disk or in a zip.
    fn content(&mut self, name: &dyn Display, content: Content, reader: impl Read) -> io::Result<()> {
        match content {
            Content::Record => {
                self.buffer.clear();
                reader.take(MAX_RECORD as u64 + 1).read_to_end(&mut self.buffer)?;
                self.record(name);
            }
            Content::Lines => self.lines(name, BufReader::with_capacity(1 << 16, reader))?,
            Content::Archive => self.refuse(name, "it is a zip inside a zip"),
            Content::Yaml => self.tally.yaml_files += 1,
            Content::Unknown => {}
        }
        Ok(())
    }

    fn lines(&mut self, name: &dyn Display, mut reader: impl BufRead) -> io::Result<()> {
        for number in 1_u64.. {
            self.buffer.clear();
            if reader.by_ref().take(MAX_RECORD as u64 + 1).read_until(b'\n', &mut self.buffer)? == 0 {
                break;
            }
            if self.buffer.pop_if(|last| *last == b'\n').is_none() && self.buffer.len() > MAX_RECORD {
                reader.skip_until(b'\n')?;
            }
            if self.buffer.len() > MAX_RECORD || !self.buffer.trim_ascii().is_empty() {
                self.record(&format_args!("{name}:{number}"));
            }
        }
        Ok(())
    }

    /// Takes the record in the buffer.
    fn record(&mut self, name: &dyn Display) {
        let outcome = match str::from_utf8(&self.buffer) {
            _ if self.buffer.len() > MAX_RECORD => {
                Err(format!("it is longer than the limit of {} MiB for a record", MAX_RECORD >> 20))
            }
            _ if has_more_objects(&self.buffer, MAX_OBJECTS) => {
                Err(format!("it has more than the limit of {MAX_OBJECTS} objects for a record"))
            }
            Ok(json) => self.database.add_json(json).map_err(|error| format!("it is no OSV record: {error}")),
            Err(_) => Err("it is not UTF-8".to_owned()),
        };
        match outcome {
            Ok(()) => {
                self.tally.records += 1;
                self.progress.show(self.tally.records);
            }
            Err(cause) => self.refuse(name, cause),
        }
    }

    fn refuse(&mut self, name: &dyn Display, cause: impl Display) {
        self.tally.refused += 1;
        if self.tally.refused <= MAX_NAMED {
            self.progress.clear();
            warn(format!("{name} is passed over, as {cause}"));
        }
    }

    fn finish(mut self, path: &Path) -> Result<usize, Message> {
        self.progress.clear();
        let (Tally { records, refused, yaml_files }, path) = (self.tally, path.display());
        if refused > MAX_NAMED {
            warn(format!("{path}: {} more are passed over", refused - MAX_NAMED));
        }
        if yaml_files > 0 {
            warn(format!("{path}: OSV records are JSON, so its YAML files are passed over ({yaml_files})"));
        }
        if records == 0 {
            let help = "give a folder of `.json` records, a `.jsonl` with one on each line, or a `.zip` of them";
            return Err(Message::new(format!("there is no OSV record in {path}")).with_help(help));
        }
        Ok(records)
    }
}
