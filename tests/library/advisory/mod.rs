//! OSV records as sets.

mod laws;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use verset::advisory::{Advisory, Affected, Database, Event, Fault, Package, RecordError};
use verset::{Dialect, Version, VersionSet};

use crate::rows;

/// A range from words: `[1` is introduced, `2)` fixed, `2]` last affected, and `<2` a limit.
fn range(kind: &str, words: &str) -> Value {
    let event = |word: &str| match word.split_at(1) {
        ("[", version) => json!({ "introduced": version }),
        ("<", version) => json!({ "limit": version }),
        _ if word.ends_with(')') => json!({ "fixed": word.trim_end_matches(')') }),
        _ => json!({ "last_affected": word.trim_end_matches(']') }),
    };
    json!({ "type": kind, "events": words.split_whitespace().map(event).collect::<Vec<_>>() })
}

fn record(ecosystem: &str, name: &str, mut entry: Value) -> String {
    entry["package"] = json!({ "ecosystem": ecosystem, "name": name });
    json!({ "id": "X-1", "affected": [entry] }).to_string()
}

fn affected(ecosystem: &str, entry: Value) -> Affected {
    let mut database = Database::new();
    database.add_json(&record(ecosystem, "a", entry)).unwrap();
    database.advisories(&Package::new(ecosystem, "a").unwrap())[0].affected().clone()
}

fn ranged(ecosystem: &str, words: &str) -> Affected {
    affected(ecosystem, json!({ "ranges": [range("ECOSYSTEM", words)] }))
}

#[test]
fn only_order_counts() {
    let table = "
        npm       ¦ [0 2.0.0)               ¦ 0.0.0-0 2.0.0-rc.1 v1.5    ¦ 2.0.0 2.0.0+b         ¦ latest
        npm       ¦ 2.0.0) [1.0.0           ¦ 1.0.0 1.5.0-a              ¦ 1.0.0-a 2.0.0         ¦
        npm       ¦ [1.5 2020.04.23]        ¦ 1.5.0 2020.4.23            ¦ 2020.4.24-0           ¦
        npm       ¦ [1 1)                   ¦                            ¦ 1.0.0 2.0.0           ¦
        npm       ¦ [1 1]                   ¦ 1.0.0                      ¦ 1.0.1                 ¦
        npm       ¦ [1 2) [2 3)             ¦ 2.0.0                      ¦ 3.0.0                 ¦
        npm       ¦ [1 [2 3) 4)             ¦ 1.0.0 2.5.0                ¦ 3.5.0                 ¦
        npm       ¦ [1 <2 <3                ¦ 2.5.0                      ¦ 3.0.0                 ¦
        npm       ¦ [1 <2 <*                ¦ 9.0.0                      ¦                       ¦
        npm       ¦ [1 2) [3 soon)          ¦ 1.5.0                      ¦                       ¦ 2.5.0 3.5.0
        Go        ¦ [0 0.0.0-20210101-abc)  ¦ v0.0.0-20200101-fff        ¦ v0.0.1 v2.0.0+incompatible ¦
        Bitnami   ¦ [1.24.0-0 1.24.2)       ¦ 1.24.0 1.24.2-1            ¦ 1.24.2                ¦
        Pub       ¦ [0 1.0.0+2)             ¦ 0.9.0+7                    ¦ 1.0.0+2 1.0.1         ¦ 1.0.0+1
        PyPI      ¦ [0 1.0]                 ¦ 0.dev0 1.0rc1 1.0.0        ¦ 1.0.post1 1.0+local   ¦
        PyPI      ¦ [0 2019-09-12)          ¦                            ¦                       ¦ 1.0
        Maven     ¦ [1 2.0)                 ¦ 2.0-SNAPSHOT 1-sp          ¦ 2.0.0.Final 1-rc1     ¦ ${a.version} LATEST
        Packagist ¦ [1.0                    ¦ v1.0.0 1.0.0-p1            ¦ 1.0.0-RC1             ¦ dev-main
        RubyGems  ¦ [0 1.0)                 ¦ 1.0.a                      ¦ 1.0.0.1               ¦
        NuGet     ¦ [1.0 1.0.0.2)           ¦ 1.0.0.1 1.0.0.2-A          ¦ 1.0.1                 ¦
        Debian    ¦ [0 1:1.0-2)             ¦ 9.0 1:1.0-2~bpo            ¦ 1:1.0-2+b1            ¦
        Red Hat   ¦ [0 1.2]                 ¦ 1.2 1.2~rc1-1              ¦ 1.2-1                 ¦
    ";
    for [ecosystem, words, yes, no, unknown] in rows(table) {
        let affected = ranged(ecosystem, words);
        assert_eq!(affected.is_complete(), !words.contains("soon") && !words.contains("2019-"), "{words}");
        for (versions, expected) in [(yes, Some(true)), (no, Some(false)), (unknown, None)] {
            for version in versions.split_whitespace() {
                assert_eq!(affected.contains(version), expected, "{ecosystem} {words}: {version}");
            }
        }
    }
}

#[test]
fn a_listed_version_matches_by_order_or_else_by_text() {
    let listed = affected("PyPI", json!({ "versions": ["1.0", "nightly"] }));
    assert_eq!(["1.0.0", "nightly", "1.1"].map(|it| listed.contains(it)), [Some(true), Some(true), Some(false)]);
    let pinned = Dialect::Npm.parse("1.2.3").unwrap();
    assert_eq!(affected("npm", json!({ "versions": ["1.2.3"] })).set(), *pinned.set());
}

#[test]
fn a_semver_range_has_that_order_in_any_ecosystem() {
    let verdict = |kind| affected("PyPI", json!({ "ranges": [range(kind, "[0 1.0.0)")] })).contains("1.0.0-1");
    assert_eq!(["SEMVER", "ECOSYSTEM"].map(verdict), [Some(true), Some(false)]);
}

#[test]
fn a_fix_is_the_lowest_that_the_record_does_not_affect() {
    let overlapping =
        affected("npm", json!({ "ranges": [range("SEMVER", "[1 1.5) [3 4]"), range("SEMVER", "[1.4 2.0)")] }));
    let fix = |text: &str| overlapping.fix_above(&text.parse().unwrap()).map(Version::as_str);
    assert_eq!(["1.0.0", "3.0.0"].map(fix), [Some("2.0"), None]);

    let chain = ["[1 2)", "[2 3)", "[3 4)", "[5 6)"].map(|words| range("ECOSYSTEM", words));
    let (mut chained, first) = (affected("npm", json!({ "ranges": chain })), Version::new(1, 0, 0));
    assert_eq!(chained.fix_above(&first).map(Version::as_str), Some("4"));
    chained = chained.with_versions(["4.0.0"]);
    assert_eq!(chained.fix_above(&first).map(Version::as_str), Some("6"));
}

#[test]
fn faults_are_named() {
    let faults = |affected: Affected| affected.faults().iter().map(Fault::to_string).collect::<Vec<_>>().join("; ");
    let table = "
        [2 1)         ¦ a range ends at 1, below its start 2
        1) [2         ¦ a range ends at 1, below its start 2
        [1 2) [4 3]   ¦ a range ends at 3, below its start 4
        [1 3) [2 4)   ¦ the intervals of a range overlap, and sorting its events leaves some of their versions out
        [0 soon)      ¦ its bound `soon` is no npm version
        2)            ¦ a range has no `introduced`
        [3 4) [1 2)   ¦
        4) 2) [1 [3   ¦
        [1 1)         ¦
    ";
    for [words, expected] in rows(table) {
        assert_eq!(faults(ranged("npm", words)), expected, "{words}");
    }
    let git = range("GIT", "[abc");
    for (entry, expected) in [
        (json!({ "ranges": [git] }), "it names only commits (`GIT` ranges)"),
        (json!({ "ranges": [git], "versions": ["1.0.0"] }), ""),
        (json!({}), "it names no version"),
        (json!({ "ranges": [range("semver", "[0")] }), "a range has the unknown type `semver`"),
        (
            json!({ "versions": [1.10] }),
            "its `versions` cannot be read: invalid type: floating point `1.1`, expected a string",
        ),
    ] {
        assert_eq!(faults(affected("npm", entry)), expected);
    }
}

#[test]
fn a_broken_range_costs_no_other() {
    let affected = affected(
        "npm",
        json!({ "ranges": [{ "type": "SEMVER", "events": [{ "fix": "1" }] }, range("SEMVER", "[2 3)")] }),
    );
    assert_eq!(["2.0.0", "1.0.0"].map(|it| affected.contains(it)), [Some(true), None]);
}

#[test]
fn records_are_found_by_normal_name_and_release() {
    let table = "
        PyPI       ¦ Some_.Lib   ¦ PyPI          ¦ some-lib ¦ 1
        NuGet      ¦ Some.Lib    ¦ NuGet         ¦ some.lib ¦ 1
        Go         ¦ a.org/B     ¦ Go            ¦ a.org/b  ¦ 1
        npm        ¦ JSONStream  ¦ npm           ¦ jsonstream ¦ 0
        npm        ¦ a           ¦ PyPI          ¦ a        ¦ 0
        Debian:12  ¦ a           ¦ Debian        ¦ a        ¦ 1
        Debian     ¦ a           ¦ Debian:12     ¦ a        ¦ 1
        Debian:12  ¦ a           ¦ Debian:12.5   ¦ a        ¦ 1
        Debian:12  ¦ a           ¦ Debian:1      ¦ a        ¦ 0
        Ubuntu:Pro:22.04:LTS ¦ a ¦ Ubuntu:22.04  ¦ a        ¦ 1
        Ubuntu:22.04:LTS     ¦ a ¦ Ubuntu:22.10  ¦ a        ¦ 0
        Red Hat:enterprise_linux:9::baseos ¦ a ¦ Red Hat:9.3 ¦ a ¦ 1
        SUSE:Linux Enterprise Server 15 SP5 ¦ a ¦ SUSE:15.5  ¦ a ¦ 1
        SUSE:Linux Enterprise Server 15 SP5 ¦ a ¦ SUSE:15.4  ¦ a ¦ 0
        openSUSE:Tumbleweed  ¦ a ¦ openSUSE:15.5 ¦ a        ¦ 0
    ";
    for [ecosystem, name, asked_ecosystem, asked_name, count] in rows(table) {
        let asked = Package::new(asked_ecosystem, asked_name).unwrap();
        for mut database in [Database::new(), Database::only([&asked])] {
            database.add_json(&record(ecosystem, name, json!({ "versions": ["1"] }))).unwrap();
            assert_eq!(database.advisories(&asked).len().to_string(), count, "{ecosystem} {name}");
        }
    }
}

#[test]
fn one_id_is_one_record_and_a_withdrawn_one_is_none() {
    let (mut database, package) = (Database::new(), Package::new("npm", "a").unwrap());
    let listing = |version| record("npm", "a", json!({ "versions": [version] }));
    database.add_json(&listing("3.0.0").replacen('{', r#"{"withdrawn":"2024-01-01T00:00:00Z","#, 1)).unwrap();
    assert!(!database.covers(&package));
    ["1.0.0", "2.0.0"].into_iter().for_each(|version| database.add_json(&listing(version)).unwrap());
    let [advisory] = &database.advisories(&package)[..] else { panic!("one record") };
    assert_eq!(advisory.affected().set(), *Dialect::Npm.parse("1.0.0 || 2.0.0").unwrap().set());
}

#[test]
fn an_entry_about_a_repository_costs_no_other() {
    let (mut database, json) = (Database::new(), record("npm", "a", json!({ "versions": ["1.0.0"] })));
    database.add_json(&json.replacen('[', r#"[{"package": {}}, {}, "#, 1)).unwrap();
    assert_eq!(database.advisories(&Package::new("npm", "a").unwrap()).len(), 1);
}

#[test]
fn what_is_no_record_is_an_error() {
    let table = r#"
        ["X-1"]                      ¦ it is no JSON object
        {"id": "X-1", "affected": [{"package": {"name": "a"}}]} ¦ in X-1: a package needs both
        {"name": "a"}                ¦ missing field `id`
        {"id": "X-1"}                ¦ it has neither `affected` nor `modified`
        {"id": "X-1", "affected": 1} ¦ in X-1: invalid type: integer `1`, expected a sequence
        {"id": "X-1", "affected": [  ¦ EOF while parsing a list
    "#;
    for [json, start] in rows(table) {
        let error = Database::new().add_json(json).unwrap_err().to_string();
        assert!(error.starts_with(start), "{json}: {error}");
    }
}

/// A change that breaks this breaks users.
#[test]
fn the_public_items() {
    fn owned<T: Clone + std::fmt::Debug + Send + Sync + 'static>() {}
    fn error<T: std::error::Error + Eq>() {}
    fn key<T: Eq + std::hash::Hash>() {}
    let _ = (owned::<Affected>, owned::<Database>, owned::<Advisory<'static>>, owned::<Package>, owned::<Fault>);
    let _ = (error::<Fault>, error::<RecordError>, key::<Package>, key::<Event<'_>>, Database::default);

    let package: Package = Package::new("Debian:12", "a").unwrap();
    let parts: (&str, &str, Dialect, Option<Version>) =
        (package.ecosystem(), package.name(), package.dialect(), package.version(""));
    assert_eq!(parts, ("Debian:12", "a", Dialect::Deb, None));
    let events = [Event::Introduced("1"), Event::Fixed("2"), Event::LastAffected("3"), Event::Limit("*")];
    let built: VersionSet = Affected::new(&package).with_range(&events).with_versions(["5"]).set();
    assert_eq!(built.intervals().map(|it| it.to_string()).collect::<Vec<_>>(), ["[1, 2)", "[5, 5]"]);

    let mut database = Database::new();
    let heading = r##"{"aliases":["Y-1"],"details":"# Impact\n\nBad.\nVery.","##;
    database.add_json(&record("Debian", "a", json!({})).replacen('{', heading, 1)).unwrap();
    let advisory = database.advisories(&package).remove(0);
    let parts: (&str, &[String], &str) = (advisory.id(), advisory.aliases(), advisory.summary());
    assert_eq!(parts, ("X-1", &["Y-1".to_owned()][..], "Bad."));
}

fn any_record() -> impl Strategy<Value = String> {
    let ecosystem = select(&["npm", "Go", "PyPI", "Maven", "Packagist", "RubyGems", "NuGet", "Debian", "SUSE"]);
    let version =
        || select(&["0", "1", "1.0.0", "1.0.0-rc1", "1.0.0-1", "1.0.1", "1.1", "2.0.0-a", "2.0.0", "2.0.0+b"]);
    let word =
        (select(&["[_", "[_", "_)", "_)", "_]", "<_"]), version()).prop_map(|(shape, it)| shape.replace('_', it));
    let one_range = prop::collection::vec(word, 1..7).prop_map(|words| range("ECOSYSTEM", &words.join(" ")));
    let lists = (prop::collection::vec(one_range, 1..3), prop::collection::vec(version(), 0..2));
    (ecosystem, lists)
        .prop_map(|(it, (ranges, versions))| record(it, "a", json!({ "ranges": ranges, "versions": versions })))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn sets_agree_with_the_schemas_algorithm(json in any_record()) {
        laws::record(&json);
    }
}
