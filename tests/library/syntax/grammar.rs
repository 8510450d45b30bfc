//! Holds the parser to the files in `grammar/`, in both directions.

use std::collections::HashMap;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::select;
use verset::{Constraint, Dialect};

use super::abnf::{self, Rules};
use crate::strategies::{mutated, schemes, seeded};

/// Each dialect, the files that its own uses, and words of the errors that its comments put beyond the grammar.
const FILES: [(Dialect, &[&str], &[&str]); 10] = [
    (Dialect::Native, &[], &[]),
    (Dialect::Pypi, &["common"], &[]),
    (Dialect::Maven, &["common", "brackets"], &["bad_range"]),
    (Dialect::Composer, &["common"], &["flag on a patch"]),
    (Dialect::Gem, &["common"], &[]),
    (Dialect::Nuget, &["common", "brackets"], &["bad_range", "at most 2147483647", "needs a bound"]),
    (Dialect::Deb, &["common"], &["at most 2147483647"]),
    (Dialect::Rpm, &["common"], &[]),
    (Dialect::Terraform, &["common"], &["number_too_large"]),
    (Dialect::Vers, &["common"], &["bad_range"]),
];
const SLIPS: &str = "019.xX*-+ ,|&!()[]<>=^~@#:vVa_/;é\t";

static RULES: LazyLock<HashMap<Dialect, Rules>> = LazyLock::new(|| {
    FILES.map(|(dialect, shared, _)| (dialect, abnf::read(&[shared, &[dialect.name()]].concat()))).into()
});

fn grammar_accepts(dialect: Dialect, text: &str) -> bool {
    abnf::accepts(&RULES[&dialect], "constraint", text)
}

/// Whether each item of a `vers` text has a version of its type, by the grammar of that type's dialect.
fn has_versions_of_its_type(text: &str) -> bool {
    let (kind, items) = text.split_once(':').and_then(|(_, rest)| rest.split_once('/')).unwrap();
    let dialect = kind.to_lowercase().parse().ok().filter(|it| RULES.contains_key(it)).unwrap_or(Dialect::Terraform);
    let versions = items.split('|').map(|item| item.trim().trim_start_matches(['<', '>', '=', '!']).trim());
    let mut versions = versions.filter(|version| !["", "*"].contains(version)).map(crate::support::model::decoded);
    versions.all(|it| abnf::accepts(&RULES[&dialect], "version", &it) && dialect.parse_version(&it).is_ok())
}

fn assert_both_agree(dialect: Dialect, text: &str) {
    let is_sentence = grammar_accepts(dialect, text) && (dialect != Dialect::Vers || has_versions_of_its_type(text));
    match dialect.parse(text) {
        Ok(_) => assert!(is_sentence, "only the parser of {dialect} takes {text:?}"),
        Err(error) => {
            let (words, beyond) = (format!("{} {error}", error.code()), FILES.iter().find(|it| it.0 == dialect));
            let is_beyond = beyond.unwrap().2.iter().any(|it| words.contains(it));
            assert!(!is_sentence || is_beyond, "only the grammar of {dialect} takes {text:?}: {error}");
        }
    }
}

/// A sentence of some grammar, and the same with slips.
fn sentences(dialects: Vec<Dialect>) -> impl Strategy<Value = (Dialect, String, String)> {
    (select(dialects), prop::collection::vec(0..660_usize, 10..150)).prop_flat_map(|(dialect, choices)| {
        let text = abnf::sentence(&RULES[&dialect], "constraint", &choices);
        (Just(dialect), Just(text.clone()), mutated(Just(text), SLIPS))
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn both_agree_on_native_sentences_and_their_slips((dialect, text, slipped) in sentences(vec![Dialect::Native])) {
        prop_assert!(dialect.parse(&text).is_ok());
        assert_both_agree(dialect, &slipped);
    }

    #[test]
    fn both_agree_on_other_sentences_and_their_slips((dialect, text, slipped) in sentences(FILES[1..].iter().map(|it| it.0).collect())) {
        assert_both_agree(dialect, &text);
        assert_both_agree(dialect, &slipped);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_agree_on_likely_constraints_and_their_slips(
        (constraint, slipped) in schemes::constraint().prop_flat_map(|it| (Just(it.clone()), mutated(Just(it.to_string()), SLIPS))),
    ) {
        assert_both_agree(constraint.dialect(), constraint.as_str());
        assert_both_agree(constraint.dialect(), &slipped);
    }
}

#[test]
fn both_agree_on_the_corners() {
    for text in [
        "!==1",
        "! = 1",
        "!1 - 2",
        "!!stable",
        "vx",
        "x.x.x.x",
        "1-0a.-",
        "@a-b/c",
        "( 1 )",
        "1 ,2",
        "1\u{3000}2",
        "@or",
    ] {
        assert!(grammar_accepts(Dialect::Native, text) && text.parse::<Constraint>().is_ok(), "{text}");
    }
    for text in [
        "",
        "!=1 - 2",
        "1 - 2 - 3",
        "(1)(2)",
        "1!2",
        "!(1 || @a)",
        "1.x+b",
        "V1",
        "stables",
        "1-01",
        "x.x.x.x.x",
        "> =1",
    ] {
        assert!(!grammar_accepts(Dialect::Native, text) && text.parse::<Constraint>().is_err(), "{text}");
    }
}
