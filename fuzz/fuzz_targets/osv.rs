//! Any text as an OSV record.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| verset_fuzz::osv_laws::record(text));
