//! Any bytes as an encoded version.
#![no_main]

use verset_fuzz::laws;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    laws::only_canonical_bytes_decode(data);
});
