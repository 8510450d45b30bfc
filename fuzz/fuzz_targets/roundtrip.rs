//! A tree and a set print as text that reads back as the same.
#![no_main]

use verset_fuzz::{constraint, laws};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some(constraint) = constraint(data) {
        laws::the_tree_and_the_set_print_and_read_back(&constraint);
        laws::an_explanation_fits_its_width(&constraint, 30 + data.len() % 70);
    }
});
