//! The adapter for the pubgrub resolver.

use ::pubgrub::{DefaultStringReporter, OfflineDependencyProvider, PubGrubError, Reporter, VersionSet as _, resolve};
use proptest::prelude::*;
use verset::{Dialect, ResolverSet, Version, VersionSet};

use crate::strategies::{constraint, seeded, version_in};
use crate::{parse, version};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn it_keeps_the_laws_that_pubgrub_relies_on(a in constraint(), b in constraint(), version in version_in(Dialect::Native)) {
        let (matches, a, b) = (a.matches(&version), ResolverSet::from(a), ResolverSet::from(b));
        prop_assert_eq!((a.contains(&version), a.complement().contains(&version)), (matches, !matches));
        prop_assert_eq!(&a.complement().complement(), &a);
        prop_assert_eq!(a.intersection(&a.complement()), ResolverSet::empty());
        prop_assert_eq!(a.union(&a.complement()), ResolverSet::full());
        prop_assert_eq!(a.union(&b), a.complement().intersection(&b.complement()).complement());
        prop_assert_eq!(a.subset_of(&b), a.intersection(&b) == a);
        prop_assert_eq!(a.is_disjoint(&b), a.intersection(&b) == ResolverSet::empty());
        prop_assert_eq!(ResolverSet::singleton(version).subset_of(&a), matches);
    }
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
