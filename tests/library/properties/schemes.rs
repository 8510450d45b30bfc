//! In the dialects that bring a scheme, and in `vers`.

use proptest::prelude::*;
use proptest::sample::select;
use verset::{Options, VersionSet};

use crate::strategies::schemes::{any_constraint, constraint, constraints, versions};
use crate::strategies::{mutated, seeded};
use crate::support::{laws, scheme_laws};

const SLIPS: &str = "01.x*-+ ,|&!()[]<>=^~@#%:v_aé≥–\u{a0}\u{200b}\t\x1b";

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn keys_sort_as_the_model_does(versions in versions(8)) {
        versions.iter().for_each(|a| versions.iter().for_each(|b| scheme_laws::keys_sort_as_the_model_does(a, b)));
    }

    #[test]
    fn a_version_keeps_its_text(versions in versions(4), slipped in mutated(versions(1).prop_map(|it| it[0].to_string()), SLIPS)) {
        versions.iter().for_each(|it| scheme_laws::a_version_keeps_its_text(it.as_str(), it.scheme().dialect()));
        scheme_laws::dialects().into_iter().for_each(|dialect| scheme_laws::a_version_keeps_its_text(&slipped, dialect));
    }

    #[test]
    fn an_edit_does_what_it_says(versions in versions(4)) {
        versions.iter().for_each(scheme_laws::an_edit_does_what_it_says);
    }

    #[test]
    fn the_set_agrees_with_the_model(constraint in constraint()) {
        scheme_laws::the_set_agrees_with_the_model(&constraint);
    }

    #[test]
    fn sets_obey_the_boolean_laws(three in constraints(3)) {
        let [a, b, c] = [0, 1, 2].map(|index| three[index].set());
        prop_assert_eq!(a.union(b), b.union(a));
        prop_assert_eq!(a.union(b).union(c), a.union(&b.union(c)));
        prop_assert_eq!(a.intersection(&b.union(c)), a.intersection(b).union(&a.intersection(c)));
        prop_assert_eq!(&a.union(&a.intersection(b)), a);
        prop_assert_eq!(a.union(b).complement(), a.complement().intersection(&b.complement()));
        prop_assert_eq!(&a.complement().complement(), a);
        prop_assert!(a.is_disjoint(&a.complement()) && a.union(&a.complement()) == VersionSet::full());
    }

    #[test]
    fn witnesses_lie_in_their_regions(pair in constraints(2)) {
        laws::witnesses_lie_in_their_regions(&pair[0], &pair[1]);
        scheme_laws::the_model_confirms_each_witness(&pair[0], &pair[1]);
    }

    #[test]
    fn the_tree_prints_and_reads_back(constraint in constraint()) {
        scheme_laws::the_tree_prints_and_reads_back(&constraint);
    }

    #[test]
    fn spans_lie_in_the_text_and_fixes_are_valid(
        (dialect, text) in constraint().prop_flat_map(|it| (Just(it.dialect()), prop_oneof![1 => Just(it.to_string()), 3 => mutated(Just(it.to_string()), SLIPS)])),
        other in select(verset::Dialect::ALL),
    ) {
        for dialect in [dialect, other] {
            laws::spans_lie_in_the_text(&text, dialect, Options::new());
            laws::fixes_are_valid(&text, dialect, Options::new());
        }
    }

    #[test]
    fn simplify_keeps_the_set_and_the_pick(constraint in constraint()) {
        laws::simplify_keeps_the_set_and_is_idempotent(&constraint);
        scheme_laws::simplify_keeps_the_pick(&constraint);
    }

    #[test]
    fn an_explanation_fits_its_width(constraint in constraint(), width in 30..100_usize) {
        laws::an_explanation_fits_its_width(&constraint, width);
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn the_algebra_agrees_with_the_model(pair in constraints(2)) {
        laws::the_algebra_agrees_with_the_trees(&pair[0], &pair[1]);
    }

    #[test]
    fn vers_says_the_set_or_its_releases(constraint in any_constraint()) {
        scheme_laws::vers_says_the_set_or_its_releases(&constraint);
    }

    #[test]
    fn schemes_mix_without_a_panic(a in any_constraint(), b in any_constraint()) {
        scheme_laws::schemes_mix_without_a_panic(&a, &b);
    }
}
