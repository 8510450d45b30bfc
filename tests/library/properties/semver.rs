//! In the dialects whose versions are SemVer.

use proptest::prelude::*;
use proptest::sample::select;
use verset::lint::{Linter, Rule};
use verset::{Dialect, Options, VersionSet};

use crate::strategies::{constraint, constraint_in, constraints, mutated, native, seeded, version_in};
use crate::support::laws;
use crate::support::oracle::Oracle;

const SLIPS: &str = "01.x*-+ ,|&!()<>=^~@v_é≥–\u{a0}\u{200b}\t\x1b";

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_set_agrees_with_the_tree(constraint in constraint()) {
        laws::the_set_agrees_with_the_tree(&constraint);
    }

    #[test]
    fn the_algebra_agrees_with_the_trees(pair in constraints(2..3)) {
        laws::the_algebra_agrees_with_the_trees(&pair[0], &pair[1]);
    }

    #[test]
    fn sets_obey_the_boolean_laws(a in native(), b in native(), c in native()) {
        let (a, b, c) = (a.set(), b.set(), c.set());
        prop_assert_eq!(a.union(b), b.union(a));
        prop_assert_eq!(a.intersection(b), b.intersection(a));
        prop_assert_eq!(a.union(b).union(c), a.union(&b.union(c)));
        prop_assert_eq!(a.intersection(b).intersection(c), a.intersection(&b.intersection(c)));
        prop_assert_eq!(a.intersection(&b.union(c)), a.intersection(b).union(&a.intersection(c)));
        prop_assert_eq!(&a.union(&a.intersection(b)), a);
        prop_assert_eq!(a.union(b).complement(), a.complement().intersection(&b.complement()));
        prop_assert_eq!(a.complement().complement(), a.intersection(&VersionSet::full()));
        prop_assert!(a.is_disjoint(&a.complement()) && VersionSet::full().is_subset(&a.union(&a.complement())));
    }

    /// Two different sets differ on a version, and the trees bear that out.
    #[test]
    fn sets_with_the_same_members_are_equal(a in native(), b in native()) {
        let differences = a.set().difference(b.set()).union(&b.set().difference(a.set()));
        match differences.least() {
            Some(version) => prop_assert_ne!(Oracle::new(&a).matches(&version), Oracle::new(&b).matches(&version)),
            None => prop_assert_eq!(a.set() == b.set(), a.set().refs().eq(b.set().refs())),
        }
    }

    #[test]
    fn the_tree_and_the_set_print_and_read_back(constraint in constraint()) {
        laws::the_tree_and_the_set_print_and_read_back(&constraint);
    }

    #[test]
    fn spans_lie_in_the_text_and_fixes_are_valid(
        text in prop_oneof![constraint().prop_map(|it| it.to_string()), mutated(constraint().prop_map(|it| it.to_string()), SLIPS)],
        (dialect, options) in select(laws::readings()),
    ) {
        laws::spans_lie_in_the_text(&text, dialect, options);
        laws::fixes_are_valid(&text, dialect, options);
    }

    #[test]
    fn witnesses_lie_in_their_regions(pair in constraints(2..3), other in constraint()) {
        laws::witnesses_lie_in_their_regions(&pair[0], &pair[1]);
        laws::witnesses_lie_in_their_regions(&pair[0], &other);
    }

    #[test]
    fn simplify_keeps_the_set_and_is_idempotent(constraint in constraint()) {
        laws::simplify_keeps_the_set_and_is_idempotent(&constraint);
    }

    #[test]
    fn convert_is_exact_or_proves_that_it_is_not(constraint in constraint(), to in select(laws::semver_dialects())) {
        laws::convert_is_exact_or_proves_that_it_is_not(&constraint, to);
    }

    /// The printer is complete: what a dialect has said, it can be made to say again.
    #[test]
    fn a_set_converts_back_to_its_dialect(constraint in constraint().prop_filter("options", |it| it.options() == Options::new())) {
        let has_revisions = constraint.set().intervals().any(|it| it.end().into_iter().chain([it.start()]).any(|it| it.revision().is_some()));
        if let (Ok(native), false) = (constraint.convert(Dialect::Native), has_revisions) {
            prop_assert!(native.convert(constraint.dialect()).is_ok(), "{}", native);
        }
    }

    #[test]
    fn an_explanation_fits_its_width(constraint in constraint(), width in 30..100_usize) {
        laws::an_explanation_fits_its_width(&constraint, width);
    }

    #[test]
    fn a_version_keeps_its_text(text in mutated(version_in(Dialect::Native).prop_map(|it| it.to_string()), SLIPS), dialect in select(laws::semver_dialects())) {
        laws::a_version_keeps_its_text(&text, dialect);
    }

    #[test]
    fn keys_sort_as_versions_do(
        (dialect, versions) in select(laws::semver_dialects()).prop_flat_map(|it| (Just(it), prop::collection::vec(version_in(it), 6))),
    ) {
        versions.iter().for_each(|a| versions.iter().for_each(|b| laws::keys_sort_as_versions_do(a, b, dialect)));
    }

    #[test]
    fn only_canonical_bytes_decode(version in version_in(Dialect::Native), at in any::<prop::sample::Index>(), byte: u8) {
        let mut bytes = version.to_bytes();
        *at.get_mut(&mut bytes) = byte;
        laws::only_canonical_bytes_decode(&bytes);
    }

    #[test]
    fn cargo_answers_as_the_semver_crate_does(
        text in constraint_in((Dialect::Cargo, Options::new())).prop_flat_map(|it| prop_oneof![Just(it.to_string()), mutated(Just(it.to_string()), "01.x*-+ ,<>=^~v")]),
    ) {
        let (ours, theirs) = (Dialect::Cargo.parse(&text), semver::VersionReq::parse(&text));
        prop_assert_eq!(ours.is_ok(), theirs.is_ok());
        if let (Ok(ours), Ok(theirs)) = (ours, theirs) {
            for version in Oracle::new(&ours).probes() {
                prop_assert_eq!(ours.matches(&version), theirs.matches(&version.as_str().parse().unwrap()), "{}", version);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// Long lists are pruned by another method than short ones, with the same promise.
    #[test]
    fn a_long_list_loses_all_its_redundant_alternatives(parts in constraints(30..40)) {
        let (dialect, options) = (parts[0].dialect(), parts[0].options());
        let apart = parts.iter().enumerate().map(|(index, part)| part.as_str().replace('2', &(index + 2).to_string()));
        if let Ok(whole) = dialect.parse_with(&apart.collect::<Vec<_>>().join(" || "), options) {
            let fixed = Linter::new(dialect).with_options(options).with_rules([Rule::Redundant]).fix(whole.as_str(), false);
            let fixed = dialect.parse_with(fixed.as_deref().unwrap_or(whole.as_str()), options).unwrap();
            prop_assert_eq!(fixed.set(), whole.set());
            // The linter leaves slips and idioms in, and `simplify` nothing.
            let tree = whole.simplify().ast();
            let alternatives: Vec<_> = tree.children().iter().map(ToString::to_string).collect();
            for index in (0..alternatives.len()).filter(|_| matches!(tree.kind(), verset::ast::ExprKind::Or(_))) {
                let others = [&alternatives[..index], &alternatives[index + 1..]].concat().join(" || ");
                prop_assert!(dialect.parse_with(&others, options).unwrap().set() != whole.set(), "{}", alternatives[index]);
            }
            laws::simplify_keeps_the_set_and_is_idempotent(&whole);
        }
    }
}
