//! Any text as two versions: no panic, the text is kept, and keys sort as versions do.
#![no_main]

use verset_fuzz::{laws, text};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((text, dialect, _)) = text(data) {
        let (a, b) = text.split_once('#').unwrap_or((text, "1.0.0"));
        laws::a_version_keeps_its_text(a, dialect);
        if let (Ok(a), Ok(b)) = (dialect.parse_version_tolerant(a), dialect.parse_version_tolerant(b)) {
            laws::keys_sort_as_versions_do(&a, &b, dialect);
        }
    }
});
