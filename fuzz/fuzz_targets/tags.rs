//! Any text as a pattern and a tag, with `#` between them.
#![no_main]

use verset_fuzz::{laws, text_in_any_dialect};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((text, dialect, _)) = text_in_any_dialect(data) {
        let (pattern, tag) = text.split_once('#').unwrap_or(("*{}*", text));
        laws::what_is_found_stands_in_the_tag(pattern, tag, dialect);
    }
});
