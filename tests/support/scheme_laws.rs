//! The laws that other schemes than SemVer and the `vers` notation add, or state in other terms.

use std::hash::{BuildHasher, RandomState};

use verset::sql::{Column, Database};
use verset::{Constraint, Dialect, Member, Scheme, Version, VersionSet};

use super::laws::{assert_sound, holds, judged_probes};
use super::model::Model;
use super::oracle::Oracle;

/// The dialects that bring a scheme, and `vers`.
pub fn dialects() -> Vec<Dialect> {
    Dialect::ALL.iter().copied().filter(|dialect| dialect.scheme() != Some(Scheme::SemVer)).collect()
}

/// For two versions of one scheme. Where they differ, some version lies between them unless one follows the other.
pub fn keys_sort_as_the_model_does(a: &Version, b: &Version) {
    let (dialect, hasher) = (a.scheme().dialect(), RandomState::new());
    let order = (Model::of(a.scheme()).compare)(a.as_str(), b.as_str());
    let keys = [a, b].map(|it| dialect.sort_key(it));
    assert_eq!((a.cmp(b), keys[0].cmp(&keys[1])), (order, order), "{a:?} and {b:?}");
    assert_eq!(dialect.compare(a, b).unwrap_or(order), order, "{a:?} and {b:?}");
    assert!(order.is_ne() || hasher.hash_one(a) == hasher.hash_one(b), "{a:?} and {b:?}");
    assert!(keys[0].bytes().all(|byte| byte.is_ascii_graphic()), "{a:?}");
}

/// A version prints as written. Its normal form, its bytes and the ends of its own set are the same version.
pub fn a_version_keeps_its_text(text: &str, dialect: Dialect) {
    let (strict, tolerant) = (dialect.parse_version(text), dialect.parse_version_tolerant(text));
    strict.as_ref().err().into_iter().for_each(|error| assert_sound(text, error));
    assert!(strict.is_err() || strict == tolerant || dialect == Dialect::Vers, "{text:?}");
    let Ok(version) = tolerant.inspect_err(|error| assert_sound(text.trim(), error)) else { return };
    let (normal, own) = (version.normalized(), version.scheme().dialect());
    assert_eq!((version.as_str(), &normal, normal.normalized().as_str()), (text.trim(), &version, normal.as_str()));
    assert!(normal.as_str().len() > 1024 || own.parse_version(normal.as_str()).is_ok(), "{version:?}: {normal}");
    assert_eq!(normal.is_prerelease(), version.is_prerelease(), "{version:?}");

    let decoded = Version::from_bytes(&version.to_bytes()).unwrap();
    assert_eq!((decoded.as_str(), &decoded), (version.as_str(), &version));
    let only = VersionSet::singleton(&version);
    assert_eq!(only.intervals().map(|it| it.start().clone()).collect::<Vec<_>>(), [version]);
}

/// An edit fails and changes nothing, or gives a version of the same scheme that has the new part.
pub fn an_edit_does_what_it_says(version: &Version) {
    let is_valid = |it: &Version| version.scheme().dialect().parse_version_tolerant(it.as_str()).as_ref() == Ok(it);
    let check = |edit: fn(&mut Version) -> Result<(), verset::Error>, has_part: fn(&Version) -> bool| {
        let mut edited = version.clone();
        let is_right = match edit(&mut edited) {
            Ok(()) => is_valid(&edited) && has_part(&edited),
            Err(_) => edited.as_str() == version.as_str(),
        };
        assert!(is_right, "{version:?} became {edited:?}");
    };
    check(|it| it.set_major(7), |it| it.major() == 7);
    check(|it| it.set_patch(7), |it| it.patch() == 7);
    check(|it| it.set_revision(None), |it| it.revision().is_none());
    check(|it| it.set_suffix(Some("rc1")), |it| it.suffix() == Some("rc1"));
    check(|it| it.set_suffix(None), |it| !it.is_suffixed());
    check(|it| it.set_build(Some("b.1")), |it| it.build() == Some("b.1"));
    for next in [Version::next_major, Version::next_minor, Version::next_patch].map(|step| step(version)) {
        assert!(next.iter().all(|next| next > version && is_valid(next)), "{version:?}: {next:?}");
    }
}

pub fn the_set_agrees_with_the_model(constraint: &Constraint) {
    let oracle = Oracle::new(constraint);
    let mut probes = judged_probes(constraint, &oracle);
    probes.sort();
    let mut members = probes.iter().filter(|it| constraint.matches(it));
    assert_eq!(constraint.set().highest_in_sorted(&probes), members.clone().next_back(), "{constraint:?}");
    if let Some(least) = constraint.set().least() {
        assert!(oracle.matches(&least) && members.all(|it| least <= *it), "{constraint:?}: {least}");
    }
    for interval in constraint.set().intervals().filter(|it| it.is_exact()) {
        let ends = [(Some(interval.start()), interval.includes_start()), (interval.end(), interval.includes_end())];
        let is_right = |&(end, is_in): &(Option<&Version>, bool)| end.is_none_or(|it| constraint.matches(it) == is_in);
        assert!(ends[usize::from(!interval.has_start())..].iter().all(is_right), "{constraint:?}: {interval}");
    }
}

/// Different sets differ on a version, and the model bears that out. So there is one between any two cuts.
pub fn the_model_confirms_each_witness(a: &Constraint, b: &Constraint) {
    let comparison = a.relate(b);
    let regions = [comparison.only_a(), comparison.only_b(), comparison.both()];
    for (witness, expected) in regions.into_iter().zip([[true, false], [false, true], [true, true]]) {
        if let Some(Member::Version(version)) = witness {
            assert_eq!([a, b].map(|it| Oracle::new(it).matches(version)), expected, "{a:?} and {b:?} on {version}");
        }
    }
    let hasher = RandomState::new();
    assert!(a.set() != b.set() || hasher.hash_one(a.set()) == hasher.hash_one(b.set()), "{a:?} and {b:?}");
}

/// The tree prints as text that reads back, and so does the set, unless the dialect has no text for it.
pub fn the_tree_prints_and_reads_back(constraint: &Constraint) {
    let printed = constraint.ast().to_string();
    assert_eq!(constraint.dialect().parse(&printed).unwrap().ast(), constraint.ast(), "{constraint:?}");
    let shown = constraint.set().to_string();
    if let Some(reread) = constraint.scheme().and_then(|scheme| scheme.dialect().parse(&shown).ok()) {
        assert_eq!(reread.set(), constraint.set(), "{constraint:?} as {shown}");
    }
}

/// The choice is the same at each step, as the chosen versions are taken away.
pub fn simplify_keeps_the_pick(constraint: &Constraint) {
    let (simple, mut versions) = (constraint.simplify(), Oracle::new(constraint).probes());
    for _ in 0..4 {
        let picked = constraint.pick(versions.clone());
        assert_eq!(simple.pick(versions.clone()), picked, "{constraint:?} as {simple}");
        let Ok(Some(picked)) = picked else { return };
        assert!(constraint.matches(&picked));
        versions.retain(|it| *it != picked);
    }
}

/// `vers` says the set exactly or its releases, in canonical form, and the way back loses nothing either.
pub fn vers_says_the_set_or_its_releases(constraint: &Constraint) {
    let (mut probes, own) = (Oracle::new(constraint).probes(), constraint.version_dialect());
    // `vers` cannot write a fourth number in SemVer, so those do not count.
    probes.retain(|it| it.scheme() != Scheme::SemVer || it.revision().is_none());
    let releases: Vec<_> = probes.iter().filter(|it| it.as_str() == it.release().as_str() && it.major() > 0).collect();
    let assert_converts = |from: &Constraint, to: Dialect| {
        let reread = |it: Constraint| to.parse_with(it.as_str(), it.options()).unwrap();
        match from.convert(to) {
            Ok(exact) => assert!(probes.iter().all(|it| exact.matches(it) == from.matches(it)), "{from:?} to {to}"),
            Err(error) => {
                let near = error.nearest().is_some_and(|it| holds(it.set(), error.witness()));
                assert_ne!(near, holds(from.set(), error.witness()), "{from:?} to {to}");
            }
        }
        let converted = from.convert_releases(to).ok().map(reread)?;
        let wrong = releases.iter().find(|it| converted.matches(it) != from.matches(it));
        assert_eq!(wrong, None, "{from:?} as {converted}");
        Some(converted)
    };
    let vers = assert_converts(constraint, Dialect::Vers);
    assert!(vers.is_some() || constraint.set().refs().next().is_some(), "{constraint:?} has no vers form");
    if let Some(vers) = vers {
        assert_eq!(vers.simplify(), vers, "{constraint:?}");
        assert_converts(&vers, own);
    }
}

/// Whatever the two schemes are, each method answers, and as the rules for mixing say.
pub fn schemes_mix_without_a_panic(a: &Constraint, b: &Constraint) {
    let (x, y, dialect) = (a.set(), b.set(), a.version_dialect());
    let are_foreign = a.scheme().zip(b.scheme()).is_some_and(|(a, b)| a != b) && !x.is_empty() && !y.is_empty();
    assert_eq!(x.checked_union(y).is_none(), are_foreign, "{a:?} and {b:?}");
    if are_foreign {
        assert!(x.is_disjoint(y) && !x.is_subset(y) && x.intersection(y).is_empty() && x.difference(y) == *x);
        assert!(a.relate(b).both().is_none(), "{a:?} and {b:?}");
        assert!(a.convert(b.version_dialect()).is_err() && a.convert_releases(b.version_dialect()).is_err());
        assert!(
            Column::new(Database::Sqlite, "key", b.version_dialect()).predicate(x).is_err() || x.refs().count() > 0
        );
    }
    assert_eq!([x.union(&VersionSet::empty()), x.difference(&VersionSet::empty())], [x.clone(), x.clone()]);
    assert!(x.complement().is_subset(&VersionSet::full()) && x.complement().is_subset(&x.union(&VersionSet::full())));

    let mut versions: Vec<_> = [a, b].iter().flat_map(|it| Oracle::new(it).probes().into_iter().step_by(17)).collect();
    for version in &versions {
        let is_foreign = dialect.scheme().is_some_and(|own| own != version.scheme());
        if let Some(own) = dialect.parse_version(version.as_str()).ok().filter(|_| is_foreign) {
            assert_eq!(a.matches(version), a.matches(&own), "{a:?} on {version:?}");
            assert_eq!(dialect.compare(version, &own), Ok(std::cmp::Ordering::Equal), "{version:?} in {dialect}");
            assert_ne!(own, *version);
        }
        assert_eq!(a.refusals(version).count() == 0, a.matches(version), "{a:?} on {version:?}");
        let _ = (dialect.sort_key(version), version.compatible_with(&versions[0]), version.cmp_build(&versions[0]));
    }
    let chosen = [a.highest(&versions), a.lowest(&versions), a.pick(&versions), Ok(x.highest_in_sorted(&versions))];
    assert!(chosen.into_iter().flatten().flatten().all(|it| a.matches(it) || x.contains(it)), "{a:?} and {b:?}");
    if dialect.sort(&mut versions).is_ok() {
        assert!(versions.is_sorted_by(|a, b| dialect.compare(a, b).is_ok_and(|order| order.is_le())));
    }
}
