//! Moving a constraint to a version.
#![no_main]

use verset_fuzz::{laws, text};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((text, dialect, options)) = text(data)
        && let Some((constraint, version)) = text.split_once('#')
        && let Ok(constraint) = dialect.parse_with(constraint, options)
        // The second half of a seed is a constraint, which names a version.
        && let Some(version) = constraint.version_dialect().find_version(version)
    {
        laws::an_update_admits_the_version(&constraint, &version);
    }
});
