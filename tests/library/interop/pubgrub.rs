//! The adapter for the pubgrub resolver.

use ::pubgrub::{DefaultStringReporter, OfflineDependencyProvider, PubGrubError, Reporter, VersionSet as _, resolve};
use proptest::prelude::*;
use verset::{Constraint, Dialect, ResolverSet, Version, VersionSet};

use crate::strategies::{constraint, schemes, seeded, version_in};
use crate::support::oracle::Oracle;
use crate::{parse, version, version_of};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn it_keeps_the_laws_that_pubgrub_relies_on(a in constraint(), b in constraint(), version in version_in(Dialect::Native)) {
        assert_keeps_the_laws(a, b, version);
    }

    #[test]
    fn it_keeps_them_in_every_scheme(pair in schemes::constraints(2), index: prop::sample::Index) {
        let version = index.get(&Oracle::new(&pair[0]).probes()).clone();
        assert_keeps_the_laws(pair[0].clone(), pair[1].clone(), version);
    }
}

fn assert_keeps_the_laws(a: Constraint, b: Constraint, version: Version) {
    let (matches, a, b) = (a.matches(&version), ResolverSet::from(a), ResolverSet::from(b));
    assert_eq!((a.contains(&version), a.complement().contains(&version)), (matches, !matches));
    assert_eq!(&a.complement().complement(), &a);
    assert_eq!(a.intersection(&a.complement()), ResolverSet::empty());
    assert_eq!(a.union(&a.complement()), ResolverSet::full());
    assert_eq!(a.union(&b), a.complement().intersection(&b.complement()).complement());
    assert_eq!(a.subset_of(&b), a.intersection(&b) == a);
    assert_eq!(a.is_disjoint(&b), a.intersection(&b) == ResolverSet::empty());
    assert_eq!(ResolverSet::singleton(version).subset_of(&a), matches);
}

#[test]
fn refs_are_left_out() {
    let set: VersionSet = "@tip".parse().unwrap();
    assert!(ResolverSet::from(set).as_ref().is_empty());
}

/// `app` wants `lib` in `range`, and also in `^1.0.0-0` by way of `plugin`.
fn resolved(name: &str, range: &str) -> Result<String, String> {
    let mut provider = OfflineDependencyProvider::<&str, ResolverSet>::new();
    let wanted = |range| ResolverSet::from(parse(name, range));
    provider.add_dependencies("app", version("1.0.0"), [("lib", wanted(range)), ("plugin", wanted("*"))]);
    provider.add_dependencies("plugin", version("1.0.0"), [("lib", wanted("^1.0.0-0"))]);
    for text in ["1.0.0-rc.1", "1.0.0", "1.1.0", "1.2.0-rc.1", "2.0.0"] {
        provider.add_dependencies("lib", version(text), []);
    }
    match resolve(&provider, "app", Version::new(1, 0, 0)) {
        Ok(chosen) => Ok(chosen.get(&"lib").unwrap().to_string()),
        Err(PubGrubError::NoSolution(tree)) => Err(DefaultStringReporter::report(&tree)),
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn a_resolution_follows_the_dialects_rule_for_prereleases() {
    assert_eq!(resolved("npm", ">=1.0.0").as_deref(), Ok("1.1.0"));
    assert_eq!(resolved("cargo", "<1.0.0-rc.2").as_deref(), Ok("1.0.0-rc.1"));
    assert_eq!(resolved("native", ">=1.0.0").as_deref(), Ok("1.2.0-rc.1"));
}

#[test]
fn a_conflict_is_reported_in_the_dialect_of_its_ranges() {
    insta::assert_snapshot!(resolved("npm", "^2.0.0").unwrap_err());
}

#[test]
fn a_derived_set_prints_in_the_dialect_that_it_stems_from() {
    let without = |name, range, yanked| {
        let yanked = ResolverSet::singleton(version_of(name, yanked));
        format!("{:#}", ResolverSet::from(parse(name, range)).intersection(&yanked.complement()))
    };
    assert_eq!(without("npm", "^1.2.3", "1.4.0"), ">=1.2.3 <1.4 || ^1.4.1");
    assert_eq!(without("gem", "~> 1.2", "1.4.0"), "~> 1.2, != 1.4.0");
    assert_eq!(without("pypi", ">=3.0", "3.1.0"), ">=3.0 except 3.1.0");
    assert_eq!(without("maven", "[1,2)", "1.4"), "[1,1.4),(1.4,2)");
}

#[test]
fn single_versions_print_as_themselves() {
    let [a, b] = ["1.0", "1.1.post1"].map(|text| ResolverSet::singleton(version_of("pypi", text)));
    assert_eq!([a.to_string(), a.union(&b).to_string()], ["1.0", "1.0 || 1.1.post1"]);
}

#[test]
fn a_version_of_another_scheme_is_in_no_range() {
    let mut provider = OfflineDependencyProvider::<&str, ResolverSet>::new();
    provider.add_dependencies("app", version("1"), [("lib", parse("pypi", ">=1").into())]);
    provider.add_dependencies("lib", version("1.5"), [("gone", parse("pypi", ">=1").into())]);
    assert!(matches!(resolve(&provider, "app", version("1")), Err(PubGrubError::NoSolution(_))));
}

#[test]
fn a_resolution_takes_the_highest_in_the_schemes_order() {
    let mut provider = OfflineDependencyProvider::<&str, ResolverSet>::new();
    provider.add_dependencies("app", version_of("pypi", "1"), [("lib", parse("pypi", "~=1.0").into())]);
    for text in ["1.0", "1.0.post1", "1.0rc1", "2.0a1"] {
        provider.add_dependencies("lib", version_of("pypi", text), []);
    }
    assert_eq!(resolve(&provider, "app", version_of("pypi", "1")).unwrap().get(&"lib").unwrap().as_str(), "1.0.post1");
}
