//! Reading, comparing and editing versions.

use std::hash::{BuildHasher, RandomState};

use verset::{Dialect, Error, Version};

use crate::{rows, version};

#[test]
fn a_version_has_its_parts() {
    let full = version("v1.22.333.4-rc.07a.99999999999999999999+b.007");
    assert_eq!((full.major(), full.minor(), full.patch(), full.revision()), (1, 22, 333, Some(4)));
    assert_eq!((full.suffix(), full.build()), (Some("rc.07a.99999999999999999999"), Some("b.007")));
    assert_eq!(full.build_identifiers().collect::<Vec<_>>(), ["b", "007"]);
    let kinds: Vec<_> = full.suffix_identifiers().map(|it| (it.to_string(), it.is_numeric(), it.to_u64())).collect();
    assert_eq!(kinds, [("rc".into(), false, None), ("07a".into(), false, None), ("9".repeat(20), true, None)]);
    assert_eq!(format!("{full:?} {:>5}", version("1.2")), format!("Version(\"{full}\")   1.2"));

    let bare = version("7");
    assert_eq!((bare.minor(), bare.revision(), bare.suffix(), bare.build()), (0, None, None, None));
    assert_eq!(bare.suffix_identifiers().count() + bare.build_identifiers().count(), 0);

    let large = version("v40000.18446744073709551615.3.32767-1");
    assert_eq!((large.major(), large.minor(), large.patch(), large.revision()), (40000, u64::MAX, 3, Some(32767)));
}

#[test]
fn identifiers_sort_as_semver_says() {
    let version = version("1-2.10.A.a");
    let identifiers: Vec<_> = version.suffix_identifiers().collect();
    assert!(identifiers.is_sorted_by(|a, b| a < b));
    assert_eq!((identifiers[1].to_u64(), identifiers[1].as_str()), (Some(10), "10"));
}

#[test]
fn versions_ascend() {
    let ascending = "0.0.0-0 0.0.0-0.0 0 0.0.0.0 1-9 1-18446744073709551616 1-118446744073709551616 1-- 1-a 1-a.0 1-a0 1 \
        1.0.0.32766 1.0.0.32767 1.0.0.32768 1.0.32767 1.0.32768-a 1.0.32768 1.0.32768.1 1.0.32769 1.1 1.32768.5 1.32769.1 \
        32767.40000 32768 32768.1 65536 18446744073709551615.18446744073709551615";
    assert!(ascending.split(' ').map(version).is_sorted_by(|a, b| a < b && a != b));
}

#[test]
fn spelling_and_build_metadata_do_not_count() {
    let hasher = RandomState::new();
    let hash = |text| hasher.hash_one(Dialect::Native.parse_version_tolerant(text).unwrap());
    assert_eq!(version("v1.2-a+x"), version("1.2.0-a+y"));
    assert_eq!(hash("V01.2-a+x"), hash("1.2.0-a"));
    assert_ne!(hash("1.2.0-a"), hash("1.2.0-b"));
    assert_ne!(hash("1.2.0"), hash("1.2.0.0"));
}

#[test]
fn the_normal_form_has_three_numbers_at_least() {
    for [name, text, normal, suffix] in rows(
        "
        native    ¦ =v01.002-a.b+c ¦ 1.2.0-a.b+c    ¦ a.b
        native    ¦ 1-a            ¦ 1.0.0-a        ¦ a
        native    ¦ v1.2.3.4       ¦ 1.2.3.4        ¦
        relaxed   ¦                ¦ 0.0.0          ¦
        stability ¦ 1.2-Beta-03    ¦ 1.2.0-Beta-03  ¦ beta.3
        stability ¦ 1.2-007-0      ¦ 1.2.0-007-0    ¦ 7.0
    ",
    ) {
        let version = name.parse::<Dialect>().unwrap().parse_version_tolerant(text).unwrap().normalized();
        assert_eq!((version.as_str(), version.suffix().unwrap_or_default()), (normal, suffix));
    }
}

type Edit = fn(&mut Version) -> Result<(), Error>;

#[test]
fn an_edit_changes_one_part() {
    let edits: [(Edit, &str); 12] = [
        (|it| it.set_major(9), "v9.2.0-rc.1+b.2"),
        (|it| it.set_minor(9), "v1.9.0-rc.1+b.2"),
        (|it| it.set_patch(9), "v1.2.9-rc.1+b.2"),
        (|it| it.set_revision(Some(9)), "v1.2.0.9-rc.1+b.2"),
        (|it| it.set_revision(Some(9)).and(it.set_revision(None)), "v1.2.0-rc.1+b.2"),
        (|it| it.set_suffix(Some("a-b.0")), "v1.2.0-a-b.0+b.2"),
        (|it| it.set_suffix(None), "v1.2.0+b.2"),
        (|it| it.set_build(Some("007")), "v1.2.0-rc.1+007"),
        (|it| it.set_build(None), "v1.2.0-rc.1"),
        (|it| it.set_suffix_identifier(0, "beta"), "v1.2.0-beta.1+b.2"),
        (|it| it.set_suffix_identifier(1, "x"), "v1.2.0-rc.x+b.2"),
        (|it| it.set_build_identifier(1, "03"), "v1.2.0-rc.1+b.03"),
    ];
    for (edit, expected) in edits {
        let mut edited = version("v1.2-rc.1+b.2");
        edit(&mut edited).unwrap();
        assert_eq!((edited.as_str(), &edited), (expected, &version(expected)));
    }
}

#[test]
fn an_edit_keeps_a_stability_level() {
    let mut version = Dialect::Stability.parse_version("1.2-Pre_x-3").unwrap();
    version.set_minor(5).unwrap();
    assert_eq!((version.as_str(), version.suffix()), ("1.5.0-Pre_x-3", Some("pre_x.3")));
    version.set_suffix_identifier(1, "4").unwrap();
    assert_eq!((version.as_str(), version.suffix()), ("1.5.0-pre_x-4", Some("pre_x.4")));
    assert_eq!(version.set_suffix_identifier(1, "x").unwrap_err().code(), "verset::bad_level");
}

#[test]
fn a_failed_edit_has_a_span_and_changes_nothing() {
    let edits: [(Edit, &str, _); 10] = [
        (|it| it.set_suffix(Some("")), "empty_identifier", 5..6),
        (|it| it.set_suffix(Some("a..b")), "empty_identifier", 7..8),
        (|it| it.set_suffix(Some("a.01")), "leading_zero", 8..10),
        (|it| it.set_suffix(Some("a+b")), "bad_identifier", 7..8),
        (|it| it.set_build(Some("aé")), "bad_identifier", 10..12),
        (|it| it.set_build(Some(&"a".repeat(1024))), "too_long", 1024..1025),
        (|it| it.set_suffix_identifier(0, "a.b"), "bad_identifier", 1..2),
        (|it| it.set_suffix_identifier(0, ""), "empty_identifier", 5..6),
        (|it| it.set_suffix_identifier(1, "a"), "no_such_identifier", 5..8),
        (|it| it.set_build_identifier(0, "a"), "no_such_identifier", 5..8),
    ];
    for (edit, code, span) in edits {
        let mut edited = version("1.2.3-rc");
        let error = edit(&mut edited).unwrap_err();
        assert_eq!((error.code(), error.span(), edited.as_str()), (format!("verset::{code}"), span, "1.2.3-rc"));
    }
}

#[test]
fn a_step_gives_the_next_release() {
    let steps = [Version::next_major, Version::next_minor, Version::next_patch, Version::next_revision];
    let from = |text| steps.map(|step| step(&version(text)).map(|next| next.to_string()).map_err(|error| error.span()));
    assert_eq!(from("v1.2.3-rc+b").map(Result::unwrap), ["2.0.0", "1.3.0", "1.2.4", "1.2.3.0"]);
    assert_eq!(from("1.2.3.4").map(Result::unwrap), ["2.0.0", "1.3.0", "1.2.4", "1.2.3.5"]);
    let largest = format!("v{0}.{0}.{0}.{0}", u64::MAX);
    assert_eq!(from(&largest).map(Result::unwrap_err), [1..21, 22..42, 43..63, 64..84]);
    assert_eq!(version("v1.2.3.4-rc+b").release().as_str(), "1.2.3.4");
}

#[test]
fn an_invalid_version_says_why() {
    for [name, text, message, at, suggestion] in rows("
        native    ¦ latest                  ¦ expected a version, found `latest`                       ¦ latest               ¦
        native    ¦ xyz                     ¦ expected a version, found `xyz`                          ¦ xyz                  ¦
        native    ¦ 1..2                    ¦ expected a number after `.`                              ¦ .                    ¦ 1.2
        native    ¦ 1.2.3.rc1               ¦ expected a number after `.`                              ¦ .                    ¦ 1.2.3-rc1
        native    ¦ 1.a                     ¦ expected a number after `.`                              ¦ .                    ¦
        native    ¦ 1.2.3rc1                ¦ unexpected `rc1` after the version                       ¦ rc1                  ¦ 1.2.3-rc1
        native    ¦ 1.2.3_4 5               ¦ unexpected `_4` after the version                        ¦ _4                   ¦
        native    ¦ 1.2.3.4.5               ¦ a version has at most four numbers                       ¦ .5                   ¦
        native    ¦ 1.22.18446744073709551616 ¦ the number is too large                                ¦ 18446744073709551616 ¦ 1.22.18446744073709551615
        native    ¦ 1-a.00                  ¦ a number in a suffix cannot start with 0                 ¦ 00                   ¦ 1-a.0
        native    ¦ 1.2+                    ¦ an identifier is empty                                   ¦ +                    ¦ 1.2
        native    ¦ v1.002.0-a              ¦ the native dialect allows no leading zero in a number    ¦ 1.002.0              ¦ v1.2.0-a
        native    ¦ =1                      ¦ expected a version, found `=1`                           ¦ =1                   ¦
        native    ¦ V1                      ¦ the native dialect writes no `V` before a version        ¦ V                    ¦ 1
        native    ¦ 1.x                     ¦ the native dialect has no wildcard here                  ¦ 1.x                  ¦
        cargo     ¦ v1.2.3                  ¦ Cargo writes no `v` before a version                     ¦ v                    ¦ 1.2.3
        cargo     ¦ 1.2-a                   ¦ Cargo needs all three numbers                            ¦ 1.2                  ¦ 1.2.0-a
        npm       ¦ v1.2.3.44               ¦ npm has no fourth number                                 ¦ .44                  ¦
        stability ¦ 1                       ¦ the stability dialect needs two numbers at least         ¦ 1                    ¦ 1.0.0
        stability ¦ 1.2+abc                 ¦ the stability dialect has no build metadata              ¦ +abc                 ¦ 1.2
        stability ¦ 1.2-rc.1                ¦ the suffix is not a stability level and a release number ¦ -rc.1                ¦ 1.2-rc-1
    ") {
        let error = name.parse::<Dialect>().unwrap().parse_version(text).unwrap_err();
        assert_eq!((&*error.to_string(), &text[error.span()], error.suggestion().unwrap_or_default()), (message, at, suggestion));
    }
}

#[test]
fn a_new_suffix_on_a_stability_version_is_one_that_the_dialect_reads() {
    for [text, suffix, edited] in rows(
        "
        1.2         ¦ beta.3 ¦ 1.2.0-beta-3
        1.2-alpha-1 ¦ rc-2   ¦ 1.2.0-rc-2
        1.2-alpha-1 ¦ rc     ¦
        1.2         ¦ rc.1.2 ¦
    ",
    ) {
        let mut version = Dialect::Stability.parse_version(text).unwrap();
        let outcome = version.set_suffix(Some(suffix)).ok().map(|()| version);
        assert_eq!(outcome, Dialect::Stability.parse_version(edited).ok(), "{text} with {suffix}");
    }
}
