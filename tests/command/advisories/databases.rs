//! Folders, lines and zips of records, and their limits.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::record;
use crate::Project;

fn affecting(id: &str) -> String {
    record(id, "npm", "a", "introduced 0")
}

fn zipped(files: &[(&str, &str)]) -> ZipWriter<Cursor<Vec<u8>>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive
}

fn bytes(archive: ZipWriter<Cursor<Vec<u8>>>) -> Vec<u8> {
    archive.finish().unwrap().into_inner()
}

#[test]
fn what_is_no_record_is_a_message_and_the_rest_go_on() {
    let archive = bytes(zipped(&[("../x/Z-1.json", &affecting("Z-1")), ("bad.json", "{"), ("README", "text")]));
    let project = Project::of(&[
        ("db/deep/a.JSON", &format!("\u{feff}{}", affecting("F-1"))),
        ("db/index.json", "[]"),
        ("db/README.md", "text"),
        ("db/lines.jsonl", &format!("{}\r\n{{}}\n{}", affecting("L-1"), affecting("L-2").trim_end())),
        ("yaml/a.yaml", "id: Y-1"),
        ("broken.zip", "text"),
    ]);
    assert_snapshot!(
        project.with("db/all.zip", &archive).with("archive", &archive).with("db/latin.json", b"\xff").transcript(
            r"
        mkfifo db/pipe.json; verset audit --advisories db pkg:npm/a@1.0.0
        verset audit --advisories archive --advisories db/deep/a.JSON pkg:npm/a@1.0.0
        head -n 1 db/lines.jsonl | verset audit --advisories /dev/stdin pkg:npm/a@1.0.0
        verset audit --advisories yaml pkg:npm/a@1.0.0
        verset audit --advisories broken.zip pkg:npm/a@1.0.0
        verset audit --advisories missing pkg:npm/a@1.0.0
        seq 100 > numbers.jsonl; verset audit --advisories numbers.jsonl pkg:npm/a@1.0.0 2>&1 | tail -n 4
        "
        )
    );
}

#[test]
fn a_record_may_have_16_mib() {
    let padded = |id, len: usize| {
        let json = affecting(id).trim_end().to_owned();
        " ".repeat(len - json.len()) + &json
    };
    let lines = [padded("X-1", 16 << 20), padded("X-2", (16 << 20) + 1), affecting("X-3")].join("\n");
    let run =
        Project::new().with("db.jsonl", lines).run("verset audit --advisories db.jsonl pkg:npm/a@1.0.0 | cut -f 2");
    assert_eq!(run.stdout, "X-1\nX-3\n");
    assert!(run.stderr.contains("db.jsonl:2 is passed over, as it is longer than the limit of 16 MiB"), "{run:?}");
}

#[test]
fn a_small_zip_may_unpack_to_256_mib() {
    let mut archive = zipped(&[("a.json", &affecting("X-1")), ("0.json", &"x".repeat(8 << 20))]);
    (1..33).for_each(|copy| archive.deep_copy_file("0.json", &format!("{copy}.json")).unwrap());
    let run = Project::new().with("db/all.zip", bytes(archive)).run("verset audit --advisories db pkg:npm/a@1.0.0");
    assert_eq!((&*run.stdout, run.status), ("", 2));
    assert!(run.stderr.contains("all.zip: it unpacks to more than its limit of 256 MiB"), "{run:?}");
}
