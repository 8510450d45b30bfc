//! The schemes beside SemVer.

use miette::Diagnostic;
use verset::{Dialect, Error, IncomparableKind, Member, Version};

use crate::{reading, rows, version_of};

#[test]
fn versions_ascend() {
    for [name, list] in rows(
        "
        pypi     ¦ 0.dev0 1.dev0 1a1.dev0 1a1 1a1.post0 1b0 1rc0 1 1+00a 1+0a 1+a 1+a.0 1+2 1.post0.dev0 1.post0 1.0.1.dev0 1!0
        pypi     ¦ 1.9 1.10 1.61 1.62 1.3843 1.3844 1.18446744073709551616 1.100000000000000000000
        maven    ¦ 1-alpha 1-b2 1-M1 1-rc1 1-SNAPSHOT 1 1-sp 1-jre 1-1 1.0.1
        maven    ¦ v9 0.1 2.6-rc1 2.6 2.6.redhat-6
        composer ¦ 0-dev 1-dev 1-alpha-dev 1-alpha 1-alpha0 1-alpha1-dev 1-alpha1 1-alpha1.0 1-beta 1-RC1 1 1-p1 1.0.0.1
        composer ¦ 1.2-dev 1.2.99 1.2.x-dev 1.3 1.x-dev 2024-01-02 20240101
        gem      ¦ 0.A.A 0.A 0 1.A 1.a.b 1.a.0.b 1.a 1.a.0.1 1.a.1 1.beta2 1-alpha 1.rc1 1.x 1 1.0.1.a 1.0.1
        nuget    ¦ 0-0 1-2 1-10 1-10000000000 1-3000000000 1-a 1-a.0 1-rc10 1-RC2 1 1.0.0.1-0 1.0.0.1 1.0.1
        deb      ¦ 1~~ 1~ 1-~ 1 1-1 1-1A~ 1-1A 1a 1+ 1.0 1.0.0 1.1 1:0
        rpm      ¦ v1.0 0 1~rc1 1 1-~ 1-1 1-1^~ 1-1^ 1^git1 1a 1.0 1.0.0 1:0
    ",
    ) {
        let versions: Vec<_> = list.split(' ').map(|text| version_of(name, text)).collect();
        versions.windows(2).for_each(|pair| assert!(pair[0] < pair[1], "{pair:?}"));
    }
}

#[test]
fn spellings_are_equal_and_have_a_normal_form() {
    for [name, spellings, normal] in rows(
        "
        pypi     ¦ V01!2.0-PREVIEW_1-2_dev03+Abc-04 1!2rc1.r2dev3+abc.4 ¦ 1!2.0rc1.post2.dev3+abc.4
        pypi     ¦ 1.0a. 0!1alpha0                                      ¦ 1.0a0
        maven    ¦ 1.0.0.RC1 1-cr-1 1rc1                                ¦ 1-rc-1
        maven    ¦ 1.0.Final 1-ga 01.0-0 1.release                      ¦ 1
        maven    ¦ 1-ga-2 1--2                                          ¦ 1-0-2
        composer ¦ v1.2-b.3 1.2.0beta3+meta                             ¦ 1.2.0.0-beta3
        composer ¦ 1.*-dev 1.x.x-dev                                    ¦ 1.9999999.9999999.9999999-dev
        composer ¦ master dev-master                                    ¦ dev-master
        composer ¦ 1-STABLE-dev 1.0.0                                    ¦ 1.0.0.0
        composer ¦ 99999 99999.0                                        ¦ 99999.0.0.0
        composer ¦ 20240102-03 20240102:03                              ¦ 20240102.03
        composer ¦ 2024010203040506.123.456 2024010203040506-123-456    ¦ 2024010203040506.123.456
        composer ¦ v202401.0123.0123.0123                               ¦ 202401.0123.0123.0123
        composer ¦ 202401.020 202401-020                                ¦ 202401.20
        gem      ¦ 1.0.0-rc1 1.pre.rc.1 1.0.pre.rc1.0                   ¦ 1.pre.rc.1
        nuget    ¦ 01.0.0.0-RC+b 1-rc                                   ¦ 1.0.0-RC
        nuget    ¦ 2147483647 02147483647.0                             ¦ 2147483647.0.0
        deb      ¦ 2147483647:1 2147483647:01-0                         ¦ 2147483647:1
        deb      ¦ 0:01.0-0 1. 1.0                                      ¦ 1.0
        rpm      ¦ 1a_b_2-c3 1.a.b2-c.3                                 ¦ 1.a.b2-c3
        rpm      ¦ 0:01.0. 1_0 1+0                                      ¦ 1.0
    ",
    ) {
        let versions: Vec<_> = spellings.split(' ').map(|text| version_of(name, text)).collect();
        assert!(versions.iter().all(|it| *it == versions[0]), "{versions:?}");
        assert_eq!(versions[0].normalized().as_str(), normal);
    }
}

#[test]
fn a_version_has_its_parts() {
    for [name, text, numbers, suffix, build, kind] in rows(
        "
        pypi     ¦ 2!1.2rc1+cpu      ¦ 1 2 0 ¦ rc1      ¦ cpu ¦ pre-release
        pypi     ¦ 1.2.3.post1       ¦ 1 2 3 ¦ post1    ¦     ¦
        maven    ¦ 1.2-SNAPSHOT      ¦ 1 2 0 ¦ SNAPSHOT ¦     ¦ pre-release
        maven    ¦ 1.2.3-jre         ¦ 1 2 3 ¦ jre      ¦     ¦
        composer ¦ v1.2.3-p1         ¦ 1 2 3 ¦ p1       ¦     ¦
        composer ¦ 1-stable-dev      ¦ 1 0 0 ¦ stable-dev ¦   ¦
        gem      ¦ 1.2.3.post1       ¦ 1 2 3 ¦ post1    ¦     ¦ pre-release
        nuget    ¦ 1.2.3.4-rc.1+b    ¦ 1 2 3 ¦ rc.1     ¦ b   ¦ pre-release
        deb      ¦ 3:1.2~rc1-4       ¦ 1 2 0 ¦ ~rc1-4   ¦     ¦ pre-release
        deb      ¦ 1.2-4~bpo12+1     ¦ 1 2 0 ¦ 4~bpo12+1 ¦    ¦
        rpm      ¦ 3:1.2.3-4.el9     ¦ 1 2 3 ¦ 4.el9    ¦     ¦
        rpm      ¦ 1.2~rc1-4         ¦ 1 2 0 ¦ ~rc1-4   ¦     ¦ pre-release
        rpm      ¦ 1.2-4~b           ¦ 1 2 0 ¦ 4~b      ¦     ¦
    ",
    ) {
        let it = version_of(name, text);
        assert_eq!(format!("{} {} {}", it.major(), it.minor(), it.patch()), numbers);
        assert_eq!([it.suffix(), it.build()].map(Option::unwrap_or_default), [suffix, build], "{text}");
        assert_eq!(it.is_prerelease(), kind == "pre-release", "{text}");
    }
}

#[test]
fn some_text_is_no_version() {
    for [name, texts] in rows(
        "
        pypi     ¦ 1. 1..2 1.0+ 1.0+a..b 1.0a1a2 1.0.dev1.post1 1! 2010h 1.* １
        maven    ¦ 1,2 1] 1/2 1:2 1* é
        composer ¦ 1.0. 1.2.3.4.5 1.0-foo 1.x main 1.0@beta 1.0-SNAPSHOT dev-
        composer ¦ 1.0+ 1.2.3.4.x-dev dev-a\u{7}b dev-a\u{a0}b 1.0+a\u{a0}b 1.0-1dev
        composer ¦ 2024010203040506.1234567 20241.1.1.1.1 2024-1-2 202401.1.1.1
        gem      ¦ v1 1a 1.0- 1..2 1.0+b 1_0
        nuget    ¦ v1 1.2.3.4.5 2147483648 1-01 1- 1+ 1.*
        deb      ¦ v1 a1 1- 1: 1_0 a:1 1-a:b 2147483648:1
        rpm      ¦ 1..2 1- -1 1: 1-2-3 a:1 1*
    ",
    ) {
        texts.split(' ').for_each(|text| assert!(reading(name).0.parse_version(text).is_err(), "{name} {text}"));
    }
}

#[test]
fn a_refusal_points_at_its_cause() {
    for [name, text, at, cause] in rows(
        "
        deb      ¦ 2147483648:1   ¦ 2147483648 ¦ at most 2147483647
        deb      ¦ 1:             ¦ :          ¦ expected a number after `:`
        pypi     ¦                ¦            ¦ found nothing
        deb      ¦ 1.0_1          ¦ _          ¦ cannot stand here
        nuget    ¦ 1.2147483648.0 ¦ 2147483648 ¦ at most 2147483647
        nuget    ¦ 10.2.3.4.56    ¦ .56        ¦ numbers
        nuget    ¦ 1.0-rc.007.1   ¦ 007        ¦ cannot start with 0
        composer ¦ 1.x            ¦ 1.x        ¦ ends in `-dev`
        composer ¦ 123456789012345678901234 ¦ 123456789012345678901234 ¦ is no date
        rpm      ¦ 1.0..2         ¦ ..         ¦ cannot hold `..`
    ",
    ) {
        let error = reading(name).0.parse_version(text).unwrap_err();
        let labels = error.labels().into_iter().flatten().filter_map(|it| it.label().map(str::to_owned));
        let told: String = labels.chain([error.to_string()]).collect();
        assert!(&text[error.span()] == at && told.contains(cause), "{text}: {:?} {told}", error.span());
    }
}

#[test]
fn the_tolerant_reading_strips_only_what_the_scheme_does_not_own() {
    for dialect in [Dialect::Pypi, Dialect::Composer, Dialect::Gem, Dialect::Nuget, Dialect::Deb] {
        assert_eq!(dialect.parse_version_tolerant(" v1.2\n"), dialect.parse_version("1.2"));
    }
    for dialect in [Dialect::Maven, Dialect::Rpm] {
        assert!(dialect.parse_version_tolerant(" v1.2\n").unwrap() < dialect.parse_version("0.1").unwrap());
    }
}

fn edited(mut version: Version, edit: &str) -> Result<Version, Error> {
    let (edit, argument) = edit.split_once(' ').map_or((edit, None), |(edit, argument)| (edit, Some(argument)));
    match edit {
        "next_major" => version = version.next_major()?,
        "next_patch" => version = version.next_patch()?,
        "release" => version = version.release(),
        "set_minor" => version.set_minor(argument.unwrap().parse().unwrap())?,
        "set_revision" => version.set_revision(argument.map(|it| it.parse().unwrap()))?,
        "set_suffix" => version.set_suffix(argument)?,
        "set_build" => version.set_build(argument)?,
        _ => panic!("{edit}"),
    }
    Ok(version)
}

#[test]
fn an_edit_stays_in_the_scheme_or_is_an_error() {
    for [name, text, edit, result] in rows(
        "
        pypi     ¦ 2!1.2rc1+cpu ¦ next_major           ¦ 2!2.0
        pypi     ¦ 1.2          ¦ next_patch           ¦ 1.2.1
        pypi     ¦ 1.2rc1+cpu   ¦ set_minor 5          ¦ 1.5rc1+cpu
        pypi     ¦ 1.2rc1+cpu   ¦ set_suffix           ¦ 1.2+cpu
        pypi     ¦ 1.2          ¦ set_build cu12.1     ¦ 1.2+cu12.1
        pypi     ¦ 1.2          ¦ set_suffix nightly   ¦ bad_version
        maven    ¦ 1.2.3.Final  ¦ release              ¦ 1.2.3
        maven    ¦ 1.2          ¦ set_suffix SNAPSHOT  ¦ 1.2-SNAPSHOT
        maven    ¦ 1.2          ¦ set_build b          ¦ bad_edit
        maven    ¦ RELEASE      ¦ next_major           ¦ bad_edit
        composer ¦ v1.2-RC1     ¦ next_patch           ¦ 1.2.1
        composer ¦ 1.2.x-dev    ¦ next_patch           ¦ bad_edit
        composer ¦ 999999       ¦ next_major           ¦ bad_version
        composer ¦ dev-main     ¦ set_minor 1          ¦ bad_edit
        gem      ¦ 1.2.3.rc1    ¦ set_revision 4       ¦ 1.2.3.4.rc1
        gem      ¦ 1.2          ¦ set_build b          ¦ bad_version
        nuget    ¦ 1.2.3.4-rc   ¦ set_revision         ¦ 1.2.3-rc
        nuget    ¦ 1            ¦ set_minor 2147483648 ¦ bad_version
        deb      ¦ 1:1.2-3      ¦ next_patch           ¦ 1:1.2.1
        deb      ¦ 1:1.2-3      ¦ set_suffix 4         ¦ 1:1.2-4
        rpm      ¦ 1.2~rc1-3    ¦ release              ¦ 1.2
        rpm      ¦ v1.2         ¦ set_minor 3          ¦ bad_edit
    ",
    ) {
        match edited(version_of(name, text), edit) {
            Ok(version) => assert_eq!((version.as_str(), &version), (result, &version_of(name, result))),
            Err(error) => assert_eq!(error.code(), format!("verset::{result}"), "{text} {edit}"),
        }
    }
}

#[test]
fn a_named_branch_compares_only_with_itself() {
    let [main, one] = ["dev-main", "1.0"].map(|text| version_of("composer", text));
    assert_eq!(Dialect::Composer.compare(&main, &one).unwrap_err().kind(), IncomparableKind::Branch);
    assert!(Dialect::Composer.compare(&main, &main).unwrap().is_eq());
}

#[test]
fn an_at_sign_starts_a_ref_unless_the_scheme_reads_it() {
    let is_ref = |dialect: Dialect| matches!(dialect.parse_member("@revision"), Ok(Member::Ref(_)));
    assert_eq!([Dialect::Maven, Dialect::Pypi, Dialect::Native].map(is_ref), [false, true, true]);
}
