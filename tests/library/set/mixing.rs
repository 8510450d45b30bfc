//! Versions and sets of different schemes, side by side.

use verset::sql::{Column, Database};
use verset::{Dialect, IncomparableKind, Relation, Scheme, VersionSet};

use crate::{parse, version, version_of};

#[test]
fn all_know_their_scheme() {
    let (python, wanted) = (version_of("pypi", "1.0.0"), parse("vers", "vers:pypi/>=1"));
    assert_eq!([Dialect::Pypi.scheme(), Some(python.scheme()), wanted.scheme()], [Some(Scheme::Pypi); 3]);
    assert_eq!([Dialect::Vers.scheme(), VersionSet::full().scheme(), parse("vers", "vers:all/*").scheme()], [None; 3]);
    assert_eq!((Dialect::Terraform.scheme(), wanted.version_dialect()), (Some(Scheme::SemVer), Dialect::Pypi));
    assert_ne!(python, version("1.0.0"));
}

#[test]
fn a_version_of_another_scheme_is_read_again() {
    // In SemVer this is a pre-release, and in PEP 440 a post-release.
    let (foreign, unreadable) = (version("1.0.0-1"), version("1.0.0-nightly"));
    assert!(parse("pypi", ">=1.0").matches(&foreign) && !parse("pypi", "").matches(&unreadable));
    assert!(Dialect::Pypi.compare(&foreign, &version("1.0.0")).unwrap().is_gt());
    assert_eq!(Dialect::Pypi.compare(&foreign, &unreadable).unwrap_err().kind(), IncomparableKind::OtherScheme);
    assert_eq!(Dialect::Pypi.sort_key(&foreign), Dialect::Pypi.sort_key(&version_of("pypi", "1.post1")));
}

#[test]
fn vers_compares_within_one_scheme() {
    let [candidate, release] = ["1.0rc1", "1.0"].map(|text| version_of("pypi", text));
    assert!(Dialect::Vers.compare(&candidate, &release).unwrap().is_lt());
    assert_eq!(Dialect::Vers.sort_key(&release), Dialect::Pypi.sort_key(&release));
    let mut mixed = [candidate, version("1.0.0")];
    assert!(Dialect::Vers.compare(&mixed[0], &mixed[1]).is_err() && Dialect::Vers.sort(&mut mixed).is_err());
    assert!(parse("vers", "vers:all/*").highest(&mixed).is_err());
}

#[test]
fn sets_of_different_schemes_share_no_member() {
    let (python, ruby) = (parse("pypi", ">=1"), parse("gem", ">= 1"));
    assert_eq!(python.relate(&ruby).relation(), Relation::Disjoint);
    assert_eq!(python.set().checked_union(ruby.set()), None);
    assert_eq!(python.set().checked_union(&VersionSet::empty()).as_ref(), Some(python.set()));
    assert_eq!(&python.set().intersection(&VersionSet::full()), python.set());
    assert_eq!(VersionSet::empty().union(python.set()).scheme(), Some(Scheme::Pypi));
    assert!(python.convert(Dialect::Gem).unwrap_err().to_string().contains("another scheme"));
    assert!(Column::new(Database::Sqlite, "key", Dialect::Gem).predicate(python.set()).is_err());
}

#[test]
fn only_no_version_and_every_version_are_equal_across_schemes() {
    let [python, ruby] = ["pypi", "gem"].map(|name| parse(name, ">=1").set().clone());
    let [no_python, no_ruby] = [&python, &ruby].map(|set| set.difference(set));
    let [all_python, all_ruby] = [&no_python, &no_ruby].map(VersionSet::complement);
    assert_eq!([&no_python, &all_python], [&no_ruby, &all_ruby]);
    for other in [&ruby, &all_ruby] {
        assert_ne!(&no_python, other);
    }
    for other in [&ruby, &no_ruby] {
        assert_ne!(&all_python, other);
    }
}

#[test]
fn a_sorted_list_of_another_scheme_is_searched_too() {
    let list = ["1.0.0", "1.5.0", "2.0.0", "3.0.0"].map(version);
    assert_eq!(parse("pypi", "<2").set().highest_in_sorted(&list), Some(&list[1]));
    let list = ["1.0.0", "1.5.0", "2.0.0", "3.0.0"].map(|text| version_of("pypi", text));
    assert_eq!(parse("npm", "<2").set().highest_in_sorted(&list), Some(&list[1]));
}

#[test]
#[should_panic(expected = "one scheme")]
fn their_union_has_no_answer() {
    let _ = parse("pypi", ">=1").set().union(parse("gem", ">= 1").set());
}
