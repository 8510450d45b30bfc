//! Sets and their algebra against the naive evaluator.
#![no_main]

use verset_fuzz::{constraints, laws};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((a, b)) = constraints(data) {
        laws::the_set_agrees_with_the_tree(&a);
        laws::the_algebra_agrees_with_the_trees(&a, &b);
        laws::witnesses_lie_in_their_regions(&a, &b);
    }
});
