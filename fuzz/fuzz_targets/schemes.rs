//! Any two lines in a dialect that brings a scheme, or in `vers`: as versions, and as constraints.
#![no_main]

use verset::Options;
use verset_fuzz::{laws, lines, scheme_laws};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((texts, dialect)) = lines(data) else { return };
    for text in texts {
        scheme_laws::a_version_keeps_its_text(text, dialect);
        laws::spans_lie_in_the_text(text, dialect, Options::new());
        laws::fixes_are_valid(text, dialect, Options::new());
    }
    if let ([Ok(a), Ok(b)], Some(_)) = (texts.map(|text| dialect.parse_version(text)), dialect.scheme()) {
        scheme_laws::keys_sort_as_the_model_does(&a, &b);
        scheme_laws::an_edit_does_what_it_says(&a);
    }
    if let [Ok(a), Ok(b)] = texts.map(|text| dialect.parse(text)) {
        scheme_laws::the_set_agrees_with_the_model(&a);
        scheme_laws::the_tree_prints_and_reads_back(&a);
        scheme_laws::simplify_keeps_the_pick(&a);
        scheme_laws::vers_says_the_set_or_its_releases(&a);
        scheme_laws::schemes_mix_without_a_panic(&a, &b);
        laws::simplify_keeps_the_set_and_is_idempotent(&a);
        laws::an_explanation_fits_its_width(&a, 30 + data.len() % 70);
        laws::witnesses_lie_in_their_regions(&a, &b);
    }
});
