//! Versions inside tags and other text.

use proptest::prelude::*;
use verset::{Dialect, TagPattern};

use crate::strategies::seeded;
use crate::support::laws;
use crate::{rows, version};

#[test]
fn a_pattern_finds_the_version() {
    for [pattern, tag, expected] in rows(
        "
        kit-{}      ¦ kit-1.53.1-rc.1       ¦ 1.53.1-rc.1
        kit-{}      ¦ kit-v2                ¦ v2
        kit-{}      ¦ kit-util-2.0.0        ¦
        kit-{}      ¦ my-kit-2.0.0          ¦
        kit-{}      ¦ kit-1..2              ¦ error
        v{}         ¦ 1.0.0                 ¦
        *@{}        ¦ @scope/kit@1.10.0     ¦ 1.10.0
        *-{}        ¦ log4j-2-2.17.1-rc.1   ¦ 2.17.1-rc.1
        *{}         ¦ go1.21.5              ¦ 1.21.5
        a*b*/{}     ¦ a/b/c/1.0             ¦ 1.0
        a*b*/{}     ¦ a/c/1.0               ¦
        {}-alpine   ¦ 1.25-rc1-alpine       ¦ 1.25-rc1
        {}-alpine   ¦ 1.25-alpine-perl      ¦
        {}-alpine*  ¦ 1.25-alpine3.18       ¦ 1.25
        {}_*_*.zip  ¦ 1.2.3_linux_arm.zip   ¦ 1.2.3
        1{}1        ¦ 1                     ¦
        é{}*        ¦ é1.2é                 ¦ 1.2
    ",
    ) {
        let found = pattern.parse::<TagPattern>().unwrap().version_in(tag, Dialect::Native);
        let found = found.map_or("error".to_owned(), |it| it.map(|it| it.to_string()).unwrap_or_default());
        assert_eq!(found, expected, "{pattern} on {tag}");
    }
}

#[test]
fn a_pattern_has_one_place_for_the_version() {
    let refused = |text: &str| text.parse::<TagPattern>().map_err(|error| (error.code(), error.span())).unwrap_err();
    assert_eq!(["kit-*", "{}-{}"].map(refused), [0..5, 3..5].map(|span| ("verset::bad_pattern".to_owned(), span)));
}

#[test]
fn a_pattern_is_guessed_for_a_tag_alone() {
    for [tag, expected] in rows(
        "
        tokio-util-0.7.1     ¦ tokio-util-{}
        @scope/k3s@1.0.0     ¦ @scope/k3s@{}
        release/v1.2         ¦ release/v{}
        1.2.3_linux          ¦ {}_linux
        1..2                 ¦
        kit-1.2.3.4.5        ¦
        v1.2.3.4.5           ¦
        git version 2.47.3   ¦
        latest               ¦
    ",
    ) {
        assert_eq!(TagPattern::guess(tag, Dialect::Native).map(|it| it.to_string()).unwrap_or_default(), expected);
    }
}

#[test]
fn the_first_version_in_a_text() {
    for [text, expected] in rows(
        "
        git version 2.47.3.windows.1           ¦ 2.47.3
        go version go1.21.5 linux/amd64        ¦ 1.21.5
        go1.22rc1                              ¦ 1.22-rc1
        OpenSSL 1.1.1w  11 Sep 2023            ¦ 1.1.1
        python3-3.11.2                         ¦ 3.11.2
        x86_64 build of 1.2.3-rc.1+abc.        ¦ 1.2.3-rc.1+abc
        kit-1.2.3.tar.gz                       ¦ 1.2.3
        v18 (2024.10.01)                       ¦ 18
        k3s 17                                 ¦ 17
        1.2.3.4                                ¦ 1.2.3
        99999999999999999999.1 or 1.0          ¦ 1.0
        latest                                 ¦
    ",
    ) {
        assert_eq!(Dialect::Npm.find_version(text).map(|it| it.to_string()).unwrap_or_default(), expected, "{text}");
    }
}

#[test]
fn builds_sort_with_digits_as_numbers() {
    let builds = ["", "+2", "+10", "+99999999999999999999", "+rke2r1", "+rke2r2", "+rke2r2.1", "+rke2r10", "+up1"];
    let versions = builds.map(|build| version(&format!("1.0.0{build}")));
    assert!(versions.is_sorted_by(|a, b| a.cmp_build(b).is_lt() && b.cmp_build(a).is_gt()));
    assert!(version("1.0.0+r01").cmp_build(&version("2.0.0+r1")).is_eq());
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_found_stands_in_the_text(text in "[av0-2é.*+_ -]{0,12}", pattern in "[aé*-]{0,2}\\{\\}[aé*-]{0,2}") {
        Dialect::ALL.iter().for_each(|&dialect| laws::what_is_found_stands_in_the_tag(&pattern, &text, dialect));
    }
}

#[test]
fn no_suggestion_drops_the_zero_of_a_commit_hash() {
    for dialect in [Dialect::Helm, Dialect::Nuget] {
        let suggestions =
            ["0.2.0-0471922", "0.2.0-047"].map(|text| dialect.parse(text).unwrap_err().suggestion().map(str::to_owned));
        assert_eq!(suggestions, [None, Some("0.2.0-47".to_owned())]);
    }
}
