//! Answers recorded from relaxed-semver, in the file that `VERSET_RELAXED_ENCODINGS` names.
//!
//! A row has five columns: text, normal form, sort key, and in hex the bytes of a `Version`, which
//! custom text lacks, and of a `RelaxedVersion`.

use verset::{RelaxedVersion, Version};

fn hex(bytes: Vec<u8>) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn every_column_agrees() {
    let table = std::fs::read_to_string(crate::setting("VERSET_RELAXED_ENCODINGS")).unwrap();
    let rows: Vec<Vec<_>> =
        table.lines().filter(|it| !it.starts_with('#')).map(|it| it.split('\t').collect()).collect();
    assert!(!rows.is_empty());
    for row in rows {
        let relaxed = RelaxedVersion::new(row[0]);
        let version = relaxed.version().map(Version::to_bytes).unwrap_or_default();
        let columns = [relaxed.normalized().to_string(), relaxed.sort_key(), hex(version), hex(relaxed.to_bytes())];
        assert_eq!(columns, row[1..]);
        assert_eq!(RelaxedVersion::from_bytes(&relaxed.to_bytes()).unwrap().as_str(), row[0]);
    }
}
