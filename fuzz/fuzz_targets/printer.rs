//! `simplify` and `convert` are exact.
#![no_main]

use verset::Dialect;
use verset_fuzz::{constraint, laws};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some(constraint) = constraint(data) {
        laws::simplify_keeps_the_set_and_is_idempotent(&constraint);
        laws::convert_is_exact_or_proves_that_it_is_not(&constraint, Dialect::Native);
        let targets = laws::semver_dialects();
        laws::convert_is_exact_or_proves_that_it_is_not(&constraint, targets[data.len() % targets.len()]);
    }
});
