//! A unified diff that `git apply`, `patch -p1` and `patch -p0` all take.

use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;
use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp, DiffTag, capture_diff_slices_deadline, group_diff_ops};

use super::stream::holds_command;
use super::{Out, harmless};

pub struct Patch(Vec<u8>);

impl Patch {
    /// The change from `old` to `new` of the file at `path`, or why no patch can be printed.
    pub fn new(path: &Path, old: &[u8], new: &[u8]) -> Result<Self, &'static str> {
        let [old, new] = [old, new].map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
        let deadline = Instant::now() + Duration::from_secs(1);
        let changes = capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline));
        let with_context = |lines| {
            let name = header_name(path);
            let mut patch = format!("--- {name}\n+++ {name}\n").into_bytes();
            group_diff_ops(changes.clone(), lines).iter().for_each(|group| hunk(group, &old, &new, &mut patch));
            patch
        };
        // Less context may leave out a line that is dangerous to print.
        let mut candidates = [3, 2, 1].into_iter().map(with_context).filter(|patch| !holds_escape(patch));
        let best = candidates.clone().find(|patch| !holds_command(patch)).or_else(|| candidates.next());
        best.map(Self).ok_or("it would hold a sequence that a terminal or a CI runner obeys")
    }

    pub fn print(&self, out: &mut Out, is_terminal: bool) -> io::Result<()> {
        if !is_terminal {
            return out.verbatim(&self.0);
        }
        let shown = |line: &str| line.split('\t').map(harmless).collect::<Vec<_>>().join("\t");
        String::from_utf8_lossy(&self.0).lines().try_for_each(|line| writeln!(out, "{}", shown(line)))
    }
}

/// Whether it holds what no guard can disarm without changing bytes.
fn holds_escape(patch: &[u8]) -> bool {
    let text = String::from_utf8_lossy(patch);
    text.contains(['\x1b', '\u{90}', '\u{9b}', '\u{9d}']) || text.contains("##vso[")
}

/// The path after `./`, which `-p1` strips and `-p0` does not mind, and quoted as git does.
fn header_name(path: &Path) -> String {
    let bytes = path.as_os_str().as_encoded_bytes();
    let spell = |&byte: &u8| match byte {
        _ if std::path::is_separator(byte.into()) => "/".to_owned(),
        b'"' | b'\\' | b'#' | ..b' ' | 0x7f.. => format!("\\{byte:03o}"),
        _ => char::from(byte).to_string(),
    };
    let name: String = bytes.iter().map(spell).collect();
    match name {
        _ if name == "-" => name,
        _ if name.contains('\\') => format!("\"./{name}\""),
        // Without a tab, `patch` takes a space for the end of the name.
        _ if name.contains(' ') => format!("./{name}\t"),
        _ => format!("./{name}"),
    }
}

fn hunk(changes: &[DiffOp], old: &[&[u8]], new: &[&[u8]], patch: &mut Vec<u8>) {
    let (Some(first), Some(last)) = (changes.first(), changes.last()) else { return };
    let range = |lines: Range<usize>| match lines.len() {
        0 => format!("{},0", lines.start),
        1 => format!("{}", lines.end),
        count => format!("{},{count}", lines.start + 1),
    };
    let before = range(first.old_range().start..last.old_range().end);
    let after = range(first.new_range().start..last.new_range().end);
    patch.extend(format!("@@ -{before} +{after} @@\n").bytes());
    for (tag, before, after) in changes.iter().map(DiffOp::as_tag_tuple) {
        let (sign, added) = if tag == DiffTag::Equal { (b' ', &[][..]) } else { (b'-', &new[after]) };
        for (sign, line) in old[before].iter().map(|line| (sign, line)).chain(added.iter().map(|line| (b'+', line))) {
            patch.push(sign);
            patch.extend(*line);
            if !line.ends_with(b"\n") {
                patch.extend(b"\n\\ No newline at end of file\n");
            }
        }
    }
}
