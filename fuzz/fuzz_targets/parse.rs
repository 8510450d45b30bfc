//! Any text as a constraint: no panic, valid spans, valid repairs.
#![no_main]

use verset_fuzz::{laws, text};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((text, dialect, options)) = text(data) {
        laws::spans_lie_in_the_text(text, dialect, options);
        laws::fixes_are_valid(text, dialect, options);
    }
});
