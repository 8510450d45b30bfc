//! The answers in the schemes beside SemVer. They show bounds as they were written.

use std::fmt::Write;

use miette::Diagnostic;
use verset::Member;

use crate::{parse, reading, rows};

#[test]
fn refusals() {
    let mut text = String::new();
    for [name, constraint, versions] in rows(
        "
        pypi     ¦ >1.2, !=1.4.*, <2         ¦ 1.2 1.2.post1 1.4rc1 2rc1 3
        maven    ¦ (,1.0],[1.2,2)            ¦ 1.1
        composer ¦ ^1.2                      ¦ dev-main 2.0-beta1
        gem      ¦ ~> 1.2                    ¦ 1.2.rc1 2.0.rc1
        nuget    ¦ (1.0,2.0]                 ¦ 1.0.0 2.0.0.1
        rpm      ¦ > 1.2                     ¦ 1.2-9
        vers     ¦ vers:deb/>=1|!=1.5|<2|>=3 ¦ 1~ 1.5 2.5
    ",
    ) {
        let constraint = parse(name, constraint);
        for version in versions.split(' ').map(|it| constraint.version_dialect().parse_version(it).unwrap()) {
            constraint.refusals(&version).for_each(|it| writeln!(text, "{name} {version}: {it}").unwrap());
        }
    }
    insta::assert_snapshot!(text);
}

#[test]
fn witnesses_are_short() {
    let mut text = String::new();
    for [name, a, b] in rows(
        "
        pypi     ¦ >=1.0        ¦ >1.0
        pypi     ¦ ==1.0        ¦ ===1.0
        pypi     ¦ ==1.4.*      ¦ ~=1.4.0
        maven    ¦ (1.0,1.0-sp) ¦ [1.0-ga-1,2.0]
        maven    ¦ (,1.0)       ¦ [0,1.0-alpha)
        composer ¦ >1.0         ¦ >=1.0.1
        composer ¦ *            ¦ *.*
        gem      ¦ ~> 1.0       ¦ >= 1.0, < 2
        gem      ¦ > 1, < 1.0.1 ¦ < 0
        nuget    ¦ (1.0,2.0]    ¦ 1.*
        deb      ¦ >> 1-1, << 1-1A~~ ¦ >= 1-1
        rpm      ¦ = 1.2        ¦ >= 1.2-1
    ",
    ) {
        let comparison = parse(name, a).relate(&parse(name, b));
        let witnesses = [comparison.only_a(), comparison.only_b(), comparison.both()];
        let [only_a, only_b, both] = witnesses.map(|it| it.map_or("-".to_owned(), Member::to_string));
        writeln!(text, "{name} `{a}` `{b}`: {}; A {only_a}, B {only_b}, both {both}", comparison.relation()).unwrap();
    }
    insta::assert_snapshot!(text);
}

#[test]
fn simplify_keeps_what_the_set_cannot_hold() {
    for [name, text, simple] in rows(
        "
        pypi      ¦ >=1.0,>=1.4,==1.*             ¦ ~=1.4
        pypi      ¦ >=1.0rc1,>=1.1                ¦ >=1.0rc1, >=1.1
        maven     ¦ 1.0                           ¦ 1.0
        maven     ¦ [1.0,1.0]                     ¦ [1.0]
        maven     ¦ [1.0,2.0),[2.0,3.0]           ¦ [1.0,3.0]
        composer  ¦ >=1.2 <2.0                    ¦ ^1.2
        composer  ¦ ^1.0@beta || ^1.2             ¦ ^1.0@beta
        composer  ¦ * || dev-main#1f              ¦ * || dev-main#1f
        gem       ¦ ~> 1.2, >= 1.0, < 3           ¦ ~> 1.2
        nuget     ¦ 1.*                           ¦ 1.*
        nuget     ¦ [1.0, 1.0]                    ¦ [1.0]
        deb       ¦ >= 1.0-1, >> 0.9              ¦ >= 1.0-1
        rpm       ¦ >= 1.2, <= 1.2                ¦ = 1.2
        terraform ¦ >= 1.2.0, < 2.0.0             ¦ ~> 1.2
        vers      ¦ VERS:pypi/<2.0 | =3 | >=1.0   ¦ vers:pypi/>=1.0|<2.0|3
    ",
    ) {
        assert_eq!(parse(name, text).simplify().as_str(), simple);
    }
}

#[test]
fn conversions() {
    let mut text = String::new();
    for [name, constraint, to] in rows(
        "
        maven     ¦ [1.0,2.0),[3.0]          ¦ vers
        pypi      ¦ ~=1!1.2                  ¦ vers
        pypi      ¦ >1.2                     ¦ vers
        gem       ¦ ~> 1.2.0                 ¦ vers
        nuget     ¦ (1.0,2.0]                ¦ vers
        composer  ¦ 1.0 || dev-main          ¦ vers
        rpm       ¦ = 1.2                    ¦ vers
        npm       ¦ ^1.2.3                   ¦ vers
        terraform ¦ ~> 1.2                   ¦ npm
        cargo     ¦ ~1.2                     ¦ terraform
        vers      ¦ vers:maven/<1.0|1.5|>2.0 ¦ maven
        vers      ¦ vers:pypi/>=1.0|<2.0     ¦ pypi
        vers      ¦ vers:deb/>1.0-1|<2.0     ¦ deb
        vers      ¦ vers:nuget/1.0|2.0       ¦ nuget
        vers      ¦ vers:gem/*               ¦ gem
        vers      ¦ vers:npm/>=1.0.0|<2.0.0  ¦ npm
        pypi      ¦ >=1                      ¦ npm
    ",
    ) {
        let (from, to) = (parse(name, constraint), reading(to).0);
        let answer = match from.convert(to) {
            Ok(exact) => exact.to_string(),
            Err(error) => {
                let releases = from.convert_releases(to).map_or("none".to_owned(), |it| it.to_string());
                format!("{error}\n    {}\n    for releases alone: {releases}", error.help().unwrap())
            }
        };
        writeln!(text, "{name} `{constraint}`: {answer}").unwrap();
    }
    insta::assert_snapshot!(text);
}

#[test]
fn explanations() {
    let constraints = [
        ("pypi", ">1.2, !=1.4.*"),
        ("maven", "(,1.0],[1.2]"),
        ("composer", "^1.2 || dev-main"),
        ("nuget", "[1.0,2.0)"),
    ];
    let texts = constraints.map(|(name, text)| parse(name, text).explain().to_string());
    insta::assert_snapshot!(texts.join("\n\n"));
    assert!(parse("composer", "dev-é").explain().with_ascii(true).to_string().is_ascii());
}
