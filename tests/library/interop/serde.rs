//! The serde forms, with golden values. They are kept for good: add rows, and never change one.

use std::collections::BTreeMap;

use proptest::prelude::*;
use verset::{Constraint, Dialect, RelaxedVersion, Version, VersionSet};

use crate::strategies::{constraint, schemes, seeded};
use crate::{parse, reading, rows, set, version, version_of};

#[test]
fn versions_are_strings_as_written() {
    for [name, text] in rows(
        "
        native    ¦ v1.2.3.4-rc.1+b
        helm      ¦ 01.2
        relaxed   ¦
        stability ¦ 1.2-pre_X-3
    ",
    ) {
        let (version, json) = (reading(name).0.parse_version(text).unwrap(), format!("\"{text}\""));
        let loaded: Version = serde_json::from_str(&json).unwrap();
        assert_eq!((serde_json::to_string(&version).unwrap(), loaded.as_str(), &loaded), (json, text, &version));

        let bytes = postcard::to_allocvec(&version).unwrap();
        assert_eq!(bytes, [&[text.len() as u8], text.as_bytes()].concat());
        assert_eq!(postcard::from_bytes::<Version>(&bytes).unwrap().as_str(), text);
    }
}

#[test]
fn a_stability_level_is_read_again_by_its_dialect() {
    let original = Dialect::Stability.parse_version("1.2-Beta-3").unwrap();
    let loaded: Version = serde_json::from_str(&serde_json::to_string(&original).unwrap()).unwrap();
    assert_eq!(loaded.suffix(), Some("Beta-3"));
    assert_eq!(Dialect::Stability.parse_version(loaded.as_str()), Ok(original));
}

#[test]
fn a_stored_stability_version_matches_as_before() {
    let (wanted, loaded) = (parse("stability", ">=1.0-alpha-2"), |json| serde_json::from_str::<Version>(json).unwrap());
    assert!(wanted.matches(&loaded(r#""1.0-alpha-3""#)) && !wanted.matches(&loaded(r#""1.0-alpha-1""#)));
    let versions = [r#""1.0-alpha-10""#, r#""1.0-ALPHA-9""#].map(loaded);
    assert_eq!(wanted.highest(&versions), Ok(Some(&versions[0])));
}

#[test]
fn a_loaded_stability_version_compares_as_its_key_does() {
    let [a, b] = [r#""9.3.0-RC-2""#, r#""9.3-rc.1""#].map(|json| serde_json::from_str::<Version>(json).unwrap());
    let [a_key, b_key] = [&a, &b].map(|version| Dialect::Stability.sort_key(version));
    assert!(!Dialect::Stability.compare(&a, &b).is_ok_and(|order| order != a_key.cmp(&b_key)));
}

#[test]
fn another_scheme_stands_before_a_version() {
    for [name, text] in rows(
        "
        pypi     ¦ V1!2.0RC1+cpu
        maven    ¦ 1.0.Final
        composer ¦ dev-feature/x
        gem      ¦ 1.0.0.rc1
        nuget    ¦ 1.0.0.1-RC+b
        deb      ¦ 1:1.0~rc1-2
        rpm      ¦ 1:1.0^git-2.el9
    ",
    ) {
        let (version, stored) = (version_of(name, text), format!("{name}:{text}"));
        let loaded: Version = serde_json::from_value(stored.clone().into()).unwrap();
        assert_eq!((loaded.as_str(), &loaded), (text, &version));
        assert_eq!(serde_json::to_value(&version).unwrap(), stored);
    }
}

#[test]
fn a_set_of_another_scheme_is_its_intervals() {
    for [name, text, stored] in rows(
        "
        pypi     ¦ >1.2, !=1.4.*  ¦ pypi:(1.2 and its post-releases, 1.4.dev0) || [1.5.dev0, ∞)
        pypi     ¦ <0             ¦ pypi:
        maven    ¦ (,1.0],(2,)    ¦ maven:(-∞, 1] || (2, ∞)
        composer ¦ ^1.2 | dev-a   ¦ composer:[1.2.0-dev, 2.0.0-dev) || [dev-a, dev-a]
        composer ¦ *              ¦ composer:[0.0.0-dev, ∞) || (-∞, ∞)
        gem      ¦ ~> 1.2         ¦ gem:[1.2, 2 and its pre-releases)
        gem      ¦ < 1            ¦ gem:[0 and its pre-releases, 1)
        nuget    ¦ [1.0]          ¦ nuget:[1.0.0, 1.0.0.1-0)
        deb      ¦ >> 1:1-1       ¦ deb:(1:1-1, ∞)
        rpm      ¦ = 1.2          ¦ rpm:[1.2, 1.2 and its builds]
    ",
    ) {
        let (original, loaded) = (parse(name, text), serde_json::from_value::<VersionSet>(stored.into()).unwrap());
        assert_eq!(serde_json::to_value(original.set()).unwrap(), stored);
        assert_eq!((&loaded, loaded.scheme()), (original.set(), original.scheme()));
    }
    for stored in ["pypi:>=1", "pypi:[2, 1)", "gem:[1, 2 and its builds)", "composer:[1, dev-a)", "deb:[a, ∞)"] {
        assert!(serde_json::from_value::<VersionSet>(stored.into()).is_err(), "{stored}");
    }
}

#[test]
fn what_grew_past_1_kib_loads() {
    let longest = |name, start: &str, end: &str| {
        version_of(name, &format!("{start}{}", end.repeat((1024 - start.len()) / end.len())))
    };
    for version in [
        longest("native", "1-", "a"),
        longest("gem", "1", "-"),
        longest("maven", "1", "a1"),
        longest("nuget", "1-", "a"),
    ] {
        let grown = (version.normalized(), VersionSet::singleton(&version));
        assert!(grown.0.as_str().len() > 1024);
        assert_eq!(
            serde_json::from_value::<(Version, VersionSet)>(serde_json::to_value(&grown).unwrap()).unwrap(),
            grown
        );
        assert_eq!(Version::from_bytes(&grown.0.to_bytes()), Ok(version));
    }
}

#[test]
fn a_relaxed_version_is_any_string() {
    let json = r#"["","1.2","nightly"]"#;
    let loaded: Vec<RelaxedVersion> = serde_json::from_str(json).unwrap();
    assert_eq!(loaded.iter().map(|it| it.version().is_some()).collect::<Vec<_>>(), [true, true, false]);
    assert_eq!(serde_json::to_string(&loaded).unwrap(), json);
}

#[test]
fn a_number_keeps_its_text_or_is_refused() {
    let loaded: BTreeMap<String, Version> = serde_saphyr::from_str("a: 1.10\nb: 1.0\nc: '2.20'").unwrap();
    assert_eq!(loaded.values().map(Version::as_str).collect::<Vec<_>>(), ["1.10", "1.0", "2.20"]);
    assert_eq!(serde_saphyr::from_str::<RelaxedVersion>("1.10").unwrap().as_str(), "1.10");
    assert_eq!(serde_saphyr::from_str::<VersionSet>("1.10").unwrap(), set("1.10"));
    assert!(serde_saphyr::from_str::<Constraint>("1.10").is_err());
    assert!(serde_json::from_str::<Version>("1.10").is_err());
    assert_eq!(serde_saphyr::from_str::<String>(&serde_saphyr::to_string(&version("1.10")).unwrap()).unwrap(), "1.10");
}

#[test]
fn constraints_and_sets_in_json() {
    for [name, text, json] in rows(
        r#"
        native      ¦ ^1 ||  2 ¦ "^1 ||  2"
        native+zero ¦ 1        ¦ {"constraint":"1","dialect":"native","zero_padding":true}
        cargo       ¦ 1.2      ¦ {"constraint":"1.2","dialect":"cargo"}
        pep440      ¦ ~=1.2    ¦ {"constraint":"~=1.2","dialect":"pypi"}
        vers        ¦ vers:gem/1 ¦ {"constraint":"vers:gem/1","dialect":"vers"}
        npm+pre     ¦ ^1       ¦ {"constraint":"^1","dialect":"npm","include_prerelease":true}
    "#,
    ) {
        assert_eq!(serde_json::to_string(&parse(name, text)).unwrap(), json);
        assert_eq!(serde_json::from_str::<Constraint>(json).unwrap(), parse(name, text));
    }
    assert_eq!(serde_json::to_string(parse("npm", "^1.2.3").set()).unwrap(), r#""^1.2.3 stable""#);
    assert_eq!(serde_json::from_str::<VersionSet>(r#""^1.2.3 stable""#).unwrap(), *parse("npm", "^1.2.3").set());
}

#[test]
fn a_constraint_in_a_binary_format() {
    let golden = b"\x03\x0aconstraint\x02^1\x07dialect\x03npm\x12include_prerelease\x01";
    assert_eq!(postcard::to_allocvec(&parse("npm+pre", "^1")).unwrap(), golden);
    assert_eq!(postcard::from_bytes::<Constraint>(golden).unwrap(), parse("npm+pre", "^1"));
}

#[test]
fn an_error_names_the_cause() {
    for [json, cause] in rows(
        r#"
        "1 | 2"                                                   ¦ `1 | 2` is not a constraint
        {"dialect":"npm"}                                         ¦ missing field `constraint`
        {"constraint":"1","dialect":"pip"}                        ¦ no dialect named `pip`
        {"constraint":"1","lenient":true}                           ¦ unknown field `lenient`
        {"constraint":"1","dialect":"cargo","zero_padding":true}  ¦ has no option
    "#,
    ) {
        let error = serde_json::from_str::<Constraint>(json).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert!(serde_json::from_str::<Version>(r#""1..2""#).unwrap_err().to_string().contains("`1..2` is not a version"));
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn a_constraint_and_its_set_come_back(constraint in prop_oneof![constraint(), schemes::constraint()]) {
        let original = (constraint.clone(), constraint.set().clone());
        let loaded: [(Constraint, VersionSet); 3] = [
            serde_json::from_str(&serde_json::to_string(&original).unwrap()).unwrap(),
            serde_saphyr::from_str(&serde_saphyr::to_string(&original).unwrap()).unwrap(),
            postcard::from_bytes(&postcard::to_allocvec(&original).unwrap()).unwrap(),
        ];
        for pair in loaded {
            prop_assert_eq!((&pair, pair.0.set()), (&original, constraint.set()));
        }
    }
}
