//! Moving a constraint to a new version.

use proptest::prelude::*;
use proptest::sample::select;
use verset::Strategy::{Bump, Replace, Widen};
use verset::{Constraint, Dialect, Scheme, Version};

use crate::strategies::{constraint, seeded, version_in};
use crate::support::laws;
use crate::{parse, rows};

#[track_caller]
fn assert_updates(strategy: verset::Strategy, table: &str) {
    let mut wrong = Vec::new();
    for [name, text, version, expected] in rows(table) {
        let constraint = parse(name, text);
        let version = constraint.version_dialect().parse_version_tolerant(version).unwrap();
        let found = constraint.update(&version, strategy).map_or("refused".to_owned(), |it| it.to_string());
        if found != expected {
            wrong.push(format!("{name} `{text}` to {version}: `{found}`, not `{expected}`"));
        }
        laws::an_update_admits_the_version(&constraint, &version);
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn replace_moves_what_refuses() {
    assert_updates(
        Replace,
        "
        npm       ¦ ^1.2.3              ¦ 1.9.0        ¦ ^1.2.3
        npm       ¦ ^1.2.3              ¦ v2.0.1+b     ¦ ^2.0.1
        npm       ¦ ~ v1.2              ¦ 2.1.4        ¦ ~ v2.1
        npm       ¦ 1.2.3               ¦ 2            ¦ 2.0.0
        npm       ¦ ^1.0.0-beta.2       ¦ 2.0.1        ¦ ^2.0.1
        npm       ¦ ^1.2                ¦ 1.5.0-rc.1   ¦ ^1.5.0-rc.1
        npm       ¦ <2                  ¦ 1.5.0-rc.1   ¦ >=1.5.0-rc.1 <2
        npm       ¦ *                   ¦ 1.5.0-rc.1   ¦ 1.5.0-rc.1
        npm       ¦ >=1.2  <1.5.0       ¦ 2.3.1        ¦ >=1.2  <2.4.0
        npm       ¦ >=1 <2.0.0-0        ¦ 2.3.1        ¦ >=1 <3.0.0-0
        npm       ¦ <=1.2.3             ¦ 2.3.1        ¦ <=2.3.1
        npm       ¦ >1.2.3 <2           ¦ 1.0.4        ¦ >=1.0.4 <2
        npm       ¦ 1.2 - 2             ¦ 3.1.0        ¦ 1.2 - 3
        npm       ¦ ^1 || ^3.5          ¦ 3.1.0        ¦ ^1 || ^3.1
        npm       ¦ ^3 || ^1            ¦ 4.1.0        ¦ ^4 || ^1
        helm      ¦ 1.x.x               ¦ 2.3.0        ¦ 2.x.x
        helm      ¦ ~1.25.0-0           ¦ 1.29.4-eks   ¦ ~1.29.4-0
        helm      ¦ 5.0.0+abc           ¦ 5.1.0+def    ¦ 5.1.0+def
        helm      ¦ ^1, !=1.4.0         ¦ 1.4.0        ¦ ^1
        helm      ¦ !=1.4.0             ¦ 1.4.0        ¦ *
        cargo     ¦ 0.4                 ¦ 0.5.2        ¦ 0.5
        native    ¦ (^1 || ^2) stable   ¦ 3.0.0        ¦ (^1 || ^3) stable
        native    ¦ ^1 stable           ¦ 1.5.0-rc.1   ¦ ^1
        native    ¦ @main               ¦ 1.5.0        ¦ 1.5.0
        relaxed   ¦ =1.2                ¦ 1.3.1        ¦ =1.3.1
        bitnami   ¦ <=1.2.3             ¦ 1.2.3-4      ¦ <=1.2.3-4
        kong      ¦ >=3.0.0.0 <3.4.0.0  ¦ 3.5.1.2      ¦ >=3.0.0.0 <3.6.0.0
        kong      ¦ >=1.2.3 <1.2.3.5    ¦ 2.0.0        ¦ >=1.2.3 <2.0.1.0
        kong      ¦ <2.0.0-beta.0       ¦ 3.0.0        ¦ <4.0.0
        stability ¦ ~1.2                ¦ 2.0-beta-1   ¦ ~2.0-beta-1
        terraform ¦ ~> 4.0              ¦ 5.1.2        ¦ ~> 5.1
        pypi      ¦ ~=1.4               ¦ 2.1.0        ¦ ~=2.1
        pypi      ¦ ==1.4.*             ¦ 2.1.0        ¦ ==2.1.*
        pypi      ¦ ==2.6               ¦ 2.7.1        ¦ ==2.7.1
        pypi      ¦ ==2.1.0+cpu         ¦ 2.2.0+cpu    ¦ ==2.2.0+cpu
        pypi      ¦ <2.0.dev0           ¦ 1!2.3        ¦ <1!3.0.dev0
        pypi      ¦ >=1,!=1.4.*         ¦ 1.4.2        ¦ >=1
        gem       ¦ ~> 4.1              ¦ 5.0.2        ¦ ~> 5.0
        gem       ¦ ~> 4.1              ¦ 5.0.0.rc1    ¦ ~> 5.0.0.rc1
        maven     ¦ 1.5.20              ¦ 2.0          ¦ 2.0
        maven     ¦ [3.5.1.Final]       ¦ 4.0.0.Final  ¦ [4.0.0.Final]
        maven     ¦ (1.2,2]             ¦ 1.1          ¦ [1.1,2]
        maven     ¦ [5.0,6.0)           ¦ v6.1         ¦ [v6.1,6.0)
        nuget     ¦ [1.*, 2.0.0)        ¦ 2.3.1        ¦ [1.*, 3.0.0)
        composer  ¦ ^1.0@beta           ¦ 2.3.1        ¦ ^2.3@beta
        composer  ¦ 2.4.*               ¦ 3.1.0        ¦ 3.1.*
        composer  ¦ dev-main            ¦ 3.1.0        ¦ 3.1.0
        composer  ¦ ^1.0                ¦ dev-main     ¦ dev-main
        deb       ¦ >= 1.2, << 2.0~     ¦ 2.3-1        ¦ >= 1.2, << 3.0~
        deb       ¦ = 1.2-1             ¦ 1:2.3-4      ¦ = 1:2.3-4
        rpm       ¦ = 1.2               ¦ 2.3-4.el9    ¦ = 2.3
        vers      ¦ vers:gem/3          ¦              ¦ vers:gem/0
        rpm       ¦ =1.2                ¦ ~3           ¦ = ~3
        rpm       ¦ >=1.2               ¦ ^git1        ¦ = ^git1
        vers      ¦ vers:gem/>=1|<2|4   ¦ 2.3          ¦ vers:gem/>=1|<3|4
        vers      ¦ vers:gem/>=1|!=2    ¦ 2            ¦ vers:gem/>=1
        vers      ¦ vers:pypi/1.0       ¦ 1!2.0        ¦ vers:pypi/1%212.0
    ",
    );
}

#[test]
fn widen_keeps_what_matched() {
    assert_updates(
        Widen,
        "
        npm       ¦ ^1.2.3              ¦ 2.0.1        ¦ ^1.2.3 || ^2.0.1
        npm       ¦ ^1.2.3              ¦ 1.1.0        ¦ ^1.1.0
        npm       ¦ ^2.0||^3.0          ¦ 1.1.0        ¦ ^1.1||^2.0||^3.0
        npm       ¦ ^3 || ^2            ¦ 4.1.0        ¦ ^4 || ^3 || ^2
        npm       ¦ >=1 <2              ¦ 2.3.0        ¦ >=1 <3
        npm       ¦ ^1.2.3              ¦ 1.5.0-rc.1   ¦ ^1.2.3 || ^1.5.0-rc.1
        npm       ¦ *                   ¦ 1.5.0-rc.1   ¦ <=1.5 || 1.5.0-rc.1 || >=1.6
        helm      ¦ >=1.25.0            ¦ 1.29.4-eks   ¦ >=1.25.0-0
        cargo     ¦ 1.2                 ¦ 2.1.4        ¦ >=1.2, <3.0
        cargo     ¦ 0.4                 ¦ 0.5.2        ¦ >=0.4, <0.6
        cargo     ¦ 0.4                 ¦ 0.2.2        ¦ >=0.2, <0.5
        cargo     ¦ ~1.2.3              ¦ 1.4.0        ¦ >=1.2.3, <1.5.0
        cargo     ¦ = 1.2.3             ¦ 1.4.0        ¦ >= 1.2.3, <= 1.4.0
        cargo     ¦ 1.*                 ¦ 2.4.0        ¦ >=1, <3
        cargo     ¦ 1.2                 ¦ 1.5.0-rc.1   ¦ refused
        native    ¦ @main               ¦ 1.5.0        ¦ @main || 1.5.0
        stability ¦ ~1.2                ¦ 2.0          ¦ refused
        terraform ¦ ~> 4.0              ¦ 5.1.2        ¦ >= 4.0, < 6.0
        pypi      ¦ >=1.0,<2            ¦ 2.3          ¦ >=1.0,<3
        pypi      ¦ ~=1.4               ¦ 2.3          ¦ >=1.4, <3.0
        pypi      ¦ ==1.*               ¦ 2.3          ¦ >=1.dev0, <3
        pypi      ¦ ==2.0.1+cpu         ¦ 2.1.0        ¦ >=2.0.1, <=2.1.0
        gem       ¦ ~> 4.1, >= 4.1.3    ¦ 5.0.2        ¦ >= 4.1.3, < 6.0
        gem       ¦ 0.8                 ¦ 1.0          ¦ >= 0.8, <= 1.0
        helm      ¦ <9.9.9-9            ¦ 10.0.0       ¦ <10.0.1-0
        maven     ¦ [1.0,2.0)           ¦ 2.3          ¦ [1.0,3.0)
        maven     ¦ [1.0]               ¦ 2.3.0        ¦ [1.0],[2.3.0]
        nuget     ¦ [1.0]               ¦ 2.3.0        ¦ [1.0,2.3.0]
        composer  ¦ ^7.4|^8.0           ¦ 9.1.0        ¦ ^7.4|^8.0|^9.1
        deb       ¦ = 1.2-1             ¦ 2.3-4        ¦ >= 1.2-1, <= 2.3-4
        vers      ¦ vers:npm/1.0.0      ¦ 2.0.0        ¦ vers:npm/1.0.0|2.0.0
    ",
    );
}

#[test]
fn bump_raises_the_floor() {
    assert_updates(
        Bump,
        "
        npm       ¦ ^1.2.3              ¦ 1.9.0        ¦ ^1.9.0
        npm       ¦ ^1.2                ¦ 1.9.0        ¦ ^1.9
        npm       ¦ ^1.2                ¦ 1.2.5        ¦ ^1.2.5
        npm       ¦ ^0                  ¦ 0.5.2        ¦ ^0
        npm       ¦ 1.x                 ¦ 1.9.3        ¦ 1.x
        npm       ¦ *                   ¦ 1.9.3        ¦ *
        npm       ¦ >1.0 <2             ¦ 1.4.2        ¦ >=1.4.2 <2
        npm       ¦ >=1.0 <2            ¦ 2.3.0        ¦ >=2.3 <3
        npm       ¦ ^1.1 || ^2.1        ¦ 2.3.0        ¦ ^1.1 || ^2.3
        npm       ¦ 1.2 - 2             ¦ 1.4.2        ¦ 1.4.2 - 2
        npm       ¦ ^2.0.0-rc.1         ¦ 2.0.0-rc.3   ¦ ^2.0.0-rc.3
        helm      ¦ >=1.25.0-0          ¦ 1.29.4-eks   ¦ >=1.29.4-0
        cargo     ¦ 1                   ¦ 1.4.2        ¦ 1.4.2
        native    ¦ (^1 || ^2) stable   ¦ 2.1.0        ¦ (^1 || ^2.1) stable
        bitnami   ¦ >=1.2.3             ¦ 1.2.3-4      ¦ >=1.2.3-4
        bitnami   ¦ >=1.2.3-0           ¦ 1.4.0        ¦ >=1.4.0
        pypi      ¦ >=1.0, <2           ¦ 1.4.2        ¦ >=1.4.2, <2
        pypi      ¦ ~=1.4               ¦ 1.9.3        ¦ ~=1.9
        gem       ¦ ~> 4.1, >= 4.1.3    ¦ 4.3.2        ¦ ~> 4.1, >= 4.3.2
        maven     ¦ (1.0,2.0)           ¦ 1.4.2        ¦ [1.4.2,2.0)
        nuget     ¦ 6.0.31              ¦ 7.0.1        ¦ 7.0.1
        nuget     ¦ 1.2.*-*             ¦ 1.4.1        ¦ 1.4.*-*
        deb       ¦ >> 1.2              ¦ 1.4-3        ¦ >= 1.4-3
        vers      ¦ vers:gem/>1|!=2|<4  ¦ 3.1          ¦ vers:gem/!=2|>=3.1|<4
        vers      ¦ vers:pypi/>=1%210   ¦ 1!0          ¦ vers:pypi/>=1%210
        vers      ¦ vers:deb/>=1%3A2.0  ¦ 1:2.5        ¦ vers:deb/>=1:2.5
    ",
    );
}

#[test]
fn a_refusal_says_why() {
    let refusal = |name, text, version: &str, strategy| {
        parse(name, text).update(&version.parse().unwrap(), strategy).unwrap_err().to_string()
    };
    assert_eq!(refusal("npm", "1.2.3-a", "2.0.0.1-a", Replace), "npm has no constraint that names 2.0.0.1-a");
    assert!(refusal("cargo", "1.2", "1.5.0-rc.1", Widen).starts_with("Cargo has no `||`, and no one range"));
}

/// Each shape of constraint that some dialect beyond SemVer has, with `A` and `B` for versions and `N` for numbers.
const SHAPES: &str = "A; =A; ==A; ===A; !=A; >A; >= A; <A; <= A; << A; >> A; ~=A; ~> A; ^A; ~A; ==N.*; !=N.*; N.*; *; \
    N.*-*; >=A,<B; >A, <=B; ~> A, >= B; >=A, !=B; ^A|^B; A || ~B@beta; A - B; [A]; [A,B); (A,B]; [A,); (,A); [A],[B]; \
    (,A],[B,); vers:T/A; vers:T/>=A|<B; vers:T/<=A|>B; vers:T/>A|!=B; vers:T/A|B; vers:T/!=A";

fn numbers() -> impl Strategy<Value = String> {
    prop::collection::vec(select(vec!["0", "0", "1", "2", "10"]), 1..5).prop_map(|numbers| numbers.join("."))
}

fn text_of_version(dialect: Dialect) -> impl Strategy<Value = String> {
    let suffixes = ["rc1", ".rc1", "-rc.1", "-RC2", ".post1", ".dev0", "-dev", "~rc1", "-1", "-0", "+b", ".Final"];
    let epoch = prop_oneof![9 => Just(""), 1 => select(vec!["1!", "1:", "v"])];
    let parts = (epoch, numbers(), prop_oneof![Just(""), select(suffixes.to_vec())]);
    parts
        .prop_map(|(epoch, numbers, suffix)| format!("{epoch}{numbers}{suffix}"))
        .prop_filter("no version", move |it| dialect.parse_version(it).is_ok())
}

fn beyond_semver() -> impl Strategy<Value = (Constraint, Version)> {
    let others = Dialect::ALL.iter().copied().filter(|it| it.scheme().is_some_and(|it| it != Scheme::SemVer));
    select(others.chain([Dialect::Npm]).collect::<Vec<_>>()).prop_flat_map(|dialect| {
        let parts =
            (select(SHAPES.split("; ").collect::<Vec<_>>()), numbers(), [(); 3].map(|()| text_of_version(dialect)));
        parts.prop_filter_map("not in the dialect", move |(shape, numbers, [a, b, version])| {
            let filled =
                shape.split_inclusive(['A', 'B', 'N', 'T']).map(|piece| match piece.split_at(piece.len() - 1) {
                    (before, "A") => [before, &a].concat(),
                    (before, "B") => [before, &b].concat(),
                    (before, "N") => [before, &numbers].concat(),
                    (before, "T") => [before, dialect.name()].concat(),
                    _ => piece.to_owned(),
                });
            let reader = if shape.starts_with("vers:") { Dialect::Vers } else { dialect };
            Some((reader.parse(&filled.collect::<String>()).ok()?, dialect.parse_version(&version).ok()?))
        })
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn an_update_obeys_its_laws_in_every_scheme((constraint, version) in beyond_semver()) {
        laws::an_update_admits_the_version(&constraint, &version);
    }

    #[test]
    fn an_update_obeys_its_laws(
        (constraint, version) in constraint().prop_flat_map(|it| (Just(it.clone()), version_in(it.dialect())))
    ) {
        laws::an_update_admits_the_version(&constraint, &version);
    }
}

#[test]
fn a_long_constraint_changes_in_one_place() {
    let terms = |operator: &str| (0..2000).map(|minor| format!("{operator}1.{minor}.0")).collect::<Vec<_>>();
    let (listed, new) = (parse("npm", &terms("").join(" || ")), "2.0.0".parse().unwrap());
    assert_eq!(listed.update(&new, Widen).unwrap().as_str(), format!("{listed} || 2.0.0"));
    // Too many clauses refuse it to move them one by one.
    assert_eq!(parse("npm", &terms("<").join(" ")).update(&new, Replace).unwrap().as_str(), "2.0.0");
}
