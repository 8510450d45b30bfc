//! Moving a constraint to a version.
#![no_main]

use verset_fuzz::{laws, text_in_any_dialect};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((text, dialect, options)) = text_in_any_dialect(data)
        && let Some((constraint, version)) = text.split_once('#')
        && let Ok(constraint) = dialect.parse_with(constraint, options)
        && let Ok(version) = constraint.version_dialect().parse_version_tolerant(version)
    {
        laws::an_update_admits_the_version(&constraint, &version);
    }
});
