//! The laws on real input: the lines of `DIALECT.versions` and `DIALECT.constraints` in the folder
//! that `VERSET_CORPUS` names. With `VERSET_CORPUS_STEP=N`, on each Nth line.

use std::path::Path;

use verset::{Dialect, Options};

use crate::support::{laws, scheme_laws};

/// Each dialect that brings a scheme and has such a file, with the lines to try.
fn samples(extension: &str) -> Vec<(Dialect, Vec<String>)> {
    let step = std::env::var("VERSET_CORPUS_STEP").map_or(1, |step| step.parse().unwrap());
    let sample = |dialect: Dialect| {
        let path = Path::new(&crate::setting("VERSET_CORPUS")).join(format!("{dialect}.{extension}"));
        let text = path.exists().then(|| std::fs::read_to_string(path).unwrap())?;
        Some((dialect, text.lines().step_by(step).map(str::to_owned).collect()))
    };
    let samples: Vec<_> = scheme_laws::dialects().into_iter().filter_map(sample).collect();
    assert!(!samples.is_empty());
    samples
}

#[test]
fn real_versions_keep_the_laws() {
    for (dialect, lines) in samples("versions") {
        lines.iter().for_each(|line| scheme_laws::a_version_keeps_its_text(line, dialect));
        let mut versions: Vec<_> = lines.iter().filter_map(|line| dialect.parse_version(line).ok()).collect();
        versions.sort();
        versions.windows(2).for_each(|pair| scheme_laws::keys_sort_as_the_model_does(&pair[0], &pair[1]));
        versions.iter().for_each(scheme_laws::an_edit_does_what_it_says);
    }
}

#[test]
fn real_constraints_keep_the_laws() {
    for (dialect, lines) in samples("constraints") {
        for line in &lines {
            laws::spans_lie_in_the_text(line, dialect, Options::new());
            laws::fixes_are_valid(line, dialect, Options::new());
        }
        let constraints: Vec<_> = lines.iter().filter_map(|line| dialect.parse(line).ok()).collect();
        for (constraint, next) in constraints.iter().zip(constraints.iter().cycle().skip(1)) {
            scheme_laws::the_set_agrees_with_the_model(constraint);
            scheme_laws::the_tree_prints_and_reads_back(constraint);
            scheme_laws::simplify_keeps_the_pick(constraint);
            scheme_laws::vers_says_the_set_or_its_releases(constraint);
            laws::simplify_keeps_the_set_and_is_idempotent(constraint);
            laws::an_explanation_fits_its_width(constraint, 60);
            laws::witnesses_lie_in_their_regions(constraint, next);
        }
    }
}
