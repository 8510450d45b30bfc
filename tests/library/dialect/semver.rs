//! Each rule of each dialect: a constraint, versions that match, and versions that do not.

use std::cmp::Ordering;

use verset::{Dialect, IncomparableKind, Member, Options, RelaxedVersion, Version};

use crate::{parse, reading, rows, version};

#[track_caller]
pub(super) fn assert_matches(name: &str, table: &str) {
    for [text, yes, no] in rows(table) {
        let constraint = parse(name, text);
        for (members, expected) in [(yes, true), (no, false)] {
            for member in members.split_whitespace() {
                let matches = match constraint.version_dialect().parse_member(member).unwrap() {
                    Member::Version(version) => constraint.matches(&version),
                    Member::Ref(name) => constraint.set().contains_ref(&name),
                };
                assert_eq!(matches, expected, "{name} `{text}` on {member}");
            }
        }
    }
}

#[track_caller]
pub(super) fn assert_invalid(name: &str, texts: &[&str]) {
    for text in texts {
        assert!(reading(name).0.parse(text).is_err(), "{name} accepts `{text}`");
    }
}

#[test]
fn native() {
    assert_matches(
        "native",
        "
        4.5.6           ¦ 4.5.6 4.5.6.7 4.5.6+b      ¦ 4.5.7 4.5.6-rc 4.5.6.7-rc
        4.5.6.7         ¦ 4.5.6.7                    ¦ 4.5.6 4.5.6.8
        ==4.5           ¦ 4.5.0-0 4.5.9              ¦ 4.4.9 4.6.0-0
        4.5.6.x         ¦ 4.5.6-0 4.5.6.9-a          ¦ 4.5.7-0
        >4.5            ¦ 4.6.0-0                    ¦ 4.5.99
        <4.5            ¦ 4.4.9                      ¦ 4.5.0-0
        <=4.5           ¦ 4.5.9                      ¦ 4.6.0-0
        >=4.5-rc        ¦ 4.5.0-rc 4.5.0.0-a         ¦ 4.5.0-a
        <5.0.0          ¦ 5.0.0-rc.1                 ¦ 5.0.0
        <5.0.0 stable   ¦ 4.9.9                      ¦ 5.0.0-rc.1 4.0.0-a
        ^4.5.6          ¦ 4.5.6 4.9.0-a              ¦ 4.5.6-a 5.0.0-0
        ^0.5.6          ¦ 0.5.9                      ¦ 0.6.0-0
        ^0.0.6          ¦ 0.0.6 0.0.6.1              ¦ 0.0.7-0
        ^0.0            ¦ 0.0.9                      ¦ 0.1.0-0
        ^0.0.0.4        ¦ 0.0.0.5                    ¦ 0.0.1 0.0.0.3
        ~4.5.6          ¦ 4.5.9                      ¦ 4.6.0-0
        ~4              ¦ 4.9.0                      ¦ 5.0.0-0
        4.5 - 6         ¦ 4.5.0-0 6.9.9              ¦ 4.4.0 7.0.0-0
        !4.x && <6      ¦ 3.0.0 5.0.0                ¦ 4.1.0 6.0.0
        !(4 || 6), <8   ¦ 5.0.0                      ¦ 4.0.0 6.0.0 8.0.0
        3 || 4 5        ¦ 3.0.0                      ¦ 4.0.0 5.0.0
        * || @tip       ¦ 0.0.0-0 @tip               ¦ @Tip
        !*              ¦                            ¦ 0.0.0 @tip
        @a @a || @b @c  ¦ @a                         ¦ @b @c 1.0.0
    ",
    );
    assert_matches(
        "native+zero",
        "
        4.5  ¦ 4.5.0       ¦ 4.5.1 4.5.0-a
        >4   ¦ 4.0.1       ¦ 4.0.0
        4.x  ¦ 4.5.1       ¦ 5.0.0
        ~4   ¦ 4.0.0 4.9.0 ¦ 4.0.0-a
    ",
    );
}

#[test]
fn npm() {
    assert_matches(
        "npm",
        "
        ^4.5.6                    ¦ 4.5.6 4.9.9          ¦ 4.6.0-rc.1 5.0.0
        ^4.5.6-rc.2               ¦ 4.5.6-rc.3 4.6.0     ¦ 4.5.6-rc.1 4.5.7-rc.3
        >=4.5.6-a <5.0.0-b        ¦ 4.5.6-c 5.0.0-a      ¦ 4.7.0-a 5.0.0-b
        4.5.6-a || >=4.0.0        ¦ 4.5.6-a              ¦ 4.5.6-b
        >=4.5 <4.5.0-z            ¦                      ¦ 4.5.0-a
        >4.5 <4.6.0-z             ¦                      ¦ 4.6.0-a
        <4.5 >=4.5.0-a            ¦                      ¦ 4.5.0-b
        4.5.x-rc                  ¦ 4.5.0                ¦ 4.5.0-rc
        >=0.0.0 <0.0.0-z          ¦ 0.0.0-a              ¦ 0.0.0
        ~0.0.0 <0.0.0-z           ¦ 0.0.0-a              ¦
        0.x <0.0.0-z              ¦ 0.0.0-a              ¦
        =0.0.0 <0.0.0-z           ¦                      ¦ 0.0.0-a
        >=v0.0.0 <0.0.0-z         ¦                      ¦ 0.0.0-a
        >=0.0.0-b                 ¦ 0.0.0-b              ¦ 0.0.0-a
        >=0.0.0 || ^4.0.0-a       ¦ 4.0.0                ¦ 4.0.0-b
        >=0.0.0-0 || ^4.0.0-a     ¦ 4.0.0-b              ¦
        <1 || >=1 || ^4.0.0-a     ¦ 4.0.0-b              ¦
        ~> v4.5                   ¦ 4.5.9                ¦ 4.6.0
        4.5 - 6.1.0               ¦ 4.5.0 6.1.0          ¦ 6.1.1
        4 ||                      ¦ 9.0.0                ¦ 4.1.0-a
                                  ¦ 9.0.0                ¦ 9.0.0-a
    ",
    );
    assert_matches(
        "npm+pre",
        "
        ^4.5.6          ¦ 4.6.0-rc.1    ¦ 4.5.6-a 5.0.0-0
        >=4.5           ¦ 4.5.0-0       ¦ 4.4.9
        4.5.6 - 5       ¦ 4.5.6-0       ¦ 6.0.0-0
        4.5.6-b - 5     ¦ 4.5.6-b       ¦ 4.5.6-a
        >=0.0.0         ¦ 0.0.0         ¦ 0.0.0-a
        * || ^4.0.0-a   ¦ 4.0.0-b       ¦
    ",
    );
    assert_invalid(
        "npm",
        &[
            ">4, <6", "4 && 5", "!=4", "==4.0.0", "=>4", "4.5-rc", "4.5.6.7", "04.5.6", "4 - 6 <5", "(4)", "stable",
            "@a",
        ],
    );
}

#[test]
fn cargo() {
    assert_matches(
        "cargo",
        "
        4.5                ¦ 4.5.0 4.9.0      ¦ 5.0.0 4.6.0-a
        4.5.*              ¦ 4.5.9            ¦ 4.6.0
        *                  ¦ 9.0.0            ¦ 9.0.0-a
        >=4.5, <4.5.3-z    ¦ 4.5.2            ¦ 4.5.3-a
        ~4.5, <4.5.3-z     ¦ 4.5.2            ¦ 4.5.3-a
        <=4.5, >=4.5.3-a   ¦ 4.5.3            ¦ 4.5.3-b
        <=4.5, >=4.4.3-a   ¦ 4.4.3-b          ¦
        ^4.5, <4.5.3-z     ¦ 4.5.3-a          ¦ 4.5.3
        >4.4, <4.5.0-z     ¦ 4.5.0-a          ¦
        = 4.5.6+b          ¦ 4.5.6            ¦ 4.5.7
    ",
    );
    assert_invalid(
        "cargo",
        &[
            "", "4 || 5", ">4 <6", "v4", "4 - 5", "~>4", "!=4", ">=*", "*, 4", "*.*", "4.5-a", "4.5+b", "4.5.*-a",
            "4,", ">=\t4",
        ],
    );
}

#[test]
fn helm() {
    assert_matches(
        "helm",
        "
        >=4.5.0              ¦ v4.5.0               ¦ 4.6.0-eks
        >=4.5.0-0            ¦ 4.5.0-a 9.0.0-eks    ¦ 4.4.0-a
        >=4.5.0, <9-0        ¦ 4.6.0-a              ¦ 4.5.0-a 9.0.0-a
        >=4 || 1-a           ¦ 1.5.0-a              ¦ 4.5.0-a
        4.5-b                ¦ 4.5.0-b 4.5.9        ¦ 4.5.0-a 4.6.0-0
        4.x-0                ¦ 4.0.0-0              ¦ 5.0.0-0
        >4.5-b               ¦ 4.6.0-0              ¦ 4.5.9
        * <1-a               ¦ 0.0.1-a              ¦ 0.0.0-a
        ~0.0.0               ¦ 9.0.0                ¦
        ~0.0                 ¦ 0.0.9                ¦ 0.1.0
        ~0.0.1               ¦ 0.0.9                ¦ 0.1.0
        ^0.0.0               ¦ 0.0.0                ¦ 0.0.1
        => 04.5, =< v6       ¦ 6.9.0                ¦ 4.4.0
    ",
    );
    assert_matches("helm+pre", ">=4.5 ¦ 4.6.0-eks ¦ 4.5.0-eks");
    assert_invalid("helm", &["", "4 && 5", "==4", "4,", "4 ||", "4.5.6.7", "!4", "4.5.6-01"]);
}

#[test]
fn relaxed() {
    assert_matches(
        "relaxed",
        "
        =4                    ¦ 4.0.0 4             ¦ 4.0.1
        ^0                    ¦ 0.0.0               ¦ 0.0.1
        ^4.5                  ¦ 4.9.0-a             ¦ 4.5.0-a 5.0.0-0
        <4-b                  ¦ 4-a                 ¦ 4-b
        ! (=4 || =5) && !=6   ¦ 4.0.1               ¦ 4 5 6
                              ¦ 1-a                 ¦
    ",
    );
    assert_invalid(
        "relaxed",
        &["4.5.6", ">= 4", ">4 <6", ">4, <6", "~4", "=4.x", "==4", "=v4", "=04", "=4 ||", "=4\t&& =5"],
    );
}

#[test]
fn bitnami() {
    assert_matches(
        "bitnami",
        "
        >4.5.6         ¦ 4.5.6-0 4.5.7     ¦ 4.5.6
        <=4.5.6        ¦ 4.5.6             ¦ 4.5.6-0
        >=4.5.6-2      ¦ 4.5.6-10 4.5.7    ¦ 4.5.6 4.5.6-1
        =4.5-2         ¦ 4.5.0 4.5.9-1     ¦ 4.6.0
        <4.5-2         ¦ 4.5.0 4.5.0-1     ¦ 4.5.0-2
        ^v04.5.6,      ¦ 4.5.6-1           ¦ 5.0.0
        4 ||           ¦ 9.0.0-1           ¦
    ",
    );
    assert_matches(
        "bitnami+zero",
        "
        4.5      ¦ 4.5.0     ¦ 4.5.1 4.5.0-1
        =4.5-2   ¦ 4.5.0-2   ¦ 4.5.0
        4.x      ¦ 4.5.1     ¦ 5.0.0
    ",
    );
    assert_invalid("bitnami", &["~>4", "4 - 5", "4 && 5", "4.5.6.7", ",4", "4,,5", "4\u{a0}5"]);
    assert!(Dialect::Bitnami.parse(">4\t<6").is_ok());
}

#[test]
fn kong() {
    assert_matches(
        "kong",
        "
        =4.5.6.7            ¦ 4.5.6 4.5.6.7                  ¦ 4.5.6.8 4.5.6.0
        =4.5.6              ¦ 4.5.6 4.5.6.7                  ¦ 4.5.7
        >4.5.6.7            ¦ 4.5.6.8                        ¦ 4.5.6
        <4.5.6.7            ¦ 4.5.6.6 4.5.6-a                ¦ 4.5.6
        =4.5.6.7-b          ¦ 4.5.6-b 4.5.6.7-b              ¦ 4.5.6
        !4.5.6              ¦ 4.5.7 4.5.6-a                  ¦ 4.5.6 4.5.6.1
        4.5.x               ¦ 4.5.0 4.6.0-rc.1               ¦ 4.5.0-a 4.6.0
        4.5.6.x             ¦ 4.5.6 4.5.6.1-a 4.5.7.0-a      ¦ 4.5.6.0-a 4.5.7 4.5.7.1-a
        <=4.x || > 6.x      ¦ 5.0.0-a 7.0.0                  ¦ 5.0.0 7.0.0-a
    ",
    );
    assert_invalid(
        "kong",
        &[
            "",
            "4.5",
            "x",
            "4.*",
            "! 4.5.6",
            "4.0.0||5.0.0",
            "4.0.0 ||5.0.0",
            "4.0.0|| 5.0.0",
            "^4.0.0",
            "v4.0.0",
            "4.0.0, 5.0.0",
        ],
    );
}

#[test]
fn stability() {
    assert_matches(
        "stability",
        "
        >=4.5            ¦ 4.5 9.0                      ¦ 4.6-rc-1
        ~4.5.6           ¦ 4.9                          ¦ 5.0 4.5.5
        <= 04.5          ¦ 4.5.0                        ¦ 4.5.1 4.4-rc-1
        >=4.5-rc-2       ¦ 4.5-rc-10                    ¦ 4.5-rc-1 4.5 4.5.1-rc-3 4.5-rc1-3
        ~4.5-pre_x-2     ¦ 4.5-pre_x-3                  ¦ 4.6
        <=4.5-rc-2       ¦ 4.5-rc-0 4.5-rc-02           ¦ 4.5-beta-1 4.4
        !=4.5-rc-2       ¦ 4.5 4.5-beta-2               ¦ 4.5-rc-2
        !=4.5            ¦ 4.5-rc-2                     ¦ 4.5 @tip
    ",
    );
    assert_invalid(
        "stability",
        &["", "4.5", ">4.5", "^4.5", ">=4 <=5", "=4 || =5", "=4.x", "=4.5-rc", "=4.5-rc.1", "=4.5+b", "=v4.5"],
    );
}

#[test]
fn deliberate_differences() {
    for dialect in crate::support::laws::semver_dialects() {
        assert_invalid(dialect.name(), &["=1.x.3", "^=1.2.0", "=1.2.0)", "=18446744073709551616.0.0"]);
        assert_matches(dialect.name(), ">=18446744073709551615.0.0 ¦ 18446744073709551615.0.1 ¦ 9007199254740993.0.0");
    }
    assert_invalid("kong", &["^1.x"]);
    assert!(Dialect::Cargo.parse(&[">=1"; 40].join(", ")).is_ok());
    assert_matches(
        "kong",
        "
        !=1.2.x       ¦ 1.3.0 1.1.0    ¦ 1.2.5
        1.x.x         ¦ 1.5.0          ¦ 2.0.0
        1.1.0-fox     ¦ 1.1.0-fox      ¦ 1.1.0
        >1.2.3-z      ¦ 1.2.3.4-a      ¦ 1.2.3-a
    ",
    );
    assert_matches(
        "helm",
        "
        >*              ¦                ¦ 1.0.0
        ^*              ¦ 9.0.0          ¦
        !=*             ¦                ¦ 0.0.0 1.0.0
        <=*             ¦ 9.0.0          ¦
        !=1.2 >=0-0     ¦ 1.3.0-a        ¦ 1.2.0-a 1.2.5-a
        >1 2 - 3        ¦ 2.5.0          ¦ 4.0.0
    ",
    );
    assert_matches(
        "stability",
        "
        @tip          ¦ @tip           ¦ @main 1.0
        >=1           ¦ 1.0            ¦ 0.9
        =1.0-RC-1     ¦ 1.0-rc-1       ¦ 1.0-rc-2
    ",
    );
}

#[test]
fn each_dialect_has_its_strict_versions() {
    for [name, valid, invalid] in rows(
        "
        native     ¦ 1 v1.2 1.2.3.4-a+b 1-a       ¦ 01.2 V1 =1 1.x 1.2.3.4.5 1.2.3-a_b
        npm        ¦ v1.2.3 1.2.3-a+b             ¦ 1.2 1.2.3.4 01.2.3
        cargo      ¦ 1.2.3-a+01                   ¦ v1.2.3 1.2 1.2.3-01
        helm       ¦ v01.2 1-a 1+b                ¦ 1.2.3.4
        relaxed    ¦ 1-beta 1.2+b                 ¦ -beta v1 1.04 1.2.3.4
        bitnami    ¦ 1.2.3-4                      ¦ 1.2 v1.2.3
        kong       ¦ 1.2.3 1.2.3.4-a              ¦ 1.2 v1.2.3
        stability  ¦ 1.2 01.2.3-Pre_X-04          ¦ 1 1.2-a 1.2-a-b 1.2--1 1.2-a-1-2 1.2+b v1.2
    ",
    ) {
        let dialect = reading(name).0;
        valid.split(' ').for_each(|text| assert_eq!(dialect.parse_version(text).unwrap().as_str(), text));
        invalid.split(' ').for_each(|text| assert!(dialect.parse_version(text).is_err(), "{name} accepts {text}"));
        for text in [" v1 ", "V01.0", "=1.0.00", "= v1"] {
            assert_eq!(dialect.parse_version_tolerant(text), Ok(Version::new(1, 0, 0)), "{name} {text}");
        }
        assert_eq!(dialect.parse_version_tolerant("1+b").is_ok(), name != "stability");
        assert_eq!(dialect.parse_version("").ok(), (name == "relaxed").then(|| Version::new(0, 0, 0)));
    }
}

#[test]
fn each_dialect_sorts_in_its_order() {
    for [name, ascending] in rows(
        "
        npm        ¦ 1.0.0-2 1.0.0-10 1.0.0-A 1.0.0-a 1.0.0-a.1 1.0.0-a.b 1.0.0-a- 1.0.0 1.0.1 1.10.0
        bitnami    ¦ 1.2.3 1.2.3-0 1.2.3-2 1.2.3-10 1.2.4
        kong       ¦ 1.2.3-z 1.2.3 1.2.3.0-a 1.2.3.0 1.2.3.4 1.2.3.5 1.2.4
        stability  ¦ 1.0.0-alpha-1 1.0.0-Alpha-5 1.0.0-alpha-10 1.0.0 1.1
    ",
    ) {
        let dialect = reading(name).0;
        let mut versions: Vec<_> = ascending.rsplit(' ').map(|text| dialect.parse_version(text).unwrap()).collect();
        assert_eq!(dialect.compare(&versions[0], &versions[1]), Ok(Ordering::Greater));
        dialect.sort(&mut versions).unwrap();
        assert_eq!(versions.iter().map(Version::as_str).collect::<Vec<_>>().join(" "), ascending);
    }
}

#[test]
fn in_the_other_dialects_every_pair_compares() {
    for &dialect in Dialect::ALL.iter().filter(|&&dialect| dialect != Dialect::Stability) {
        for [low, high] in [["1.0.0-alpha", "1.0.0-beta"], ["1.0.0-a", "1.1.0-a"], ["1.0.0-a", "2.0.0"]] {
            assert_eq!(dialect.compare(&version(low), &version(high)), Ok(Ordering::Less), "{dialect}");
        }
    }
}

#[test]
fn stability_names_the_rule_that_a_pair_fails() {
    let read =
        |texts: &str| texts.split(' ').map(|text| Dialect::Stability.parse_version(text).unwrap()).collect::<Vec<_>>();
    for (list, pair, kind) in [
        ("1.0-alpha-1 1.0-beta-1", "1.0-alpha-1 1.0-beta-1", IncomparableKind::DifferentLevels),
        ("1.0-a-1 1.5 1.1-a-1", "1.0-a-1 1.1-a-1", IncomparableKind::DifferentReleases),
        ("1.0 1.1 1.2 2.0 1.0-a-1", "2.0 1.0-a-1", IncomparableKind::DifferentMajors),
        ("1.0 1.0-a-1 1.0-a-2 2.0", "1.0-a-1 2.0", IncomparableKind::DifferentMajors),
    ] {
        let error = Dialect::Stability.sort(&mut read(list)).unwrap_err();
        assert_eq!((format!("{} {}", error.pair().0, error.pair().1), error.kind()), (pair.to_owned(), kind));
        assert_eq!(parse("stability", "!=9").highest(read(list)), Err(error));
    }
    assert!(Dialect::Stability.sort(&mut read("3.0 1.0 2.0")).is_ok());
}

#[test]
fn the_highest_and_the_lowest_match_are_in_the_dialects_order() {
    let versions = ["1.2.3+first", "2.0.0", "1.2.3-1", "1.2.3+second"].map(version);
    for (name, lowest, highest) in [("native", "1.2.3-1", "1.2.3+first"), ("bitnami", "1.2.3+first", "1.2.3-1")] {
        let constraint = parse(name, "1.x");
        assert_eq!(constraint.lowest(&versions).unwrap().unwrap().as_str(), lowest);
        assert_eq!(constraint.highest(&versions).unwrap().unwrap().as_str(), highest);
    }
    assert_eq!(parse("native", "3").highest(&versions), Ok(None));
}

#[test]
fn dialects_have_names_and_options() {
    for &dialect in Dialect::ALL {
        assert_eq!(dialect.to_string().parse(), Ok(dialect));
        assert_eq!(dialect.has_custom_versions(), dialect == Dialect::Relaxed);
        let (pre, zero) = (Options::new().with_include_prerelease(true), Options::new().with_zero_padding(true));
        for (options, name, those) in
            [(pre, "include-prerelease", ["npm", "helm"]), (zero, "zero-padding", ["native", "bitnami"])]
        {
            assert_eq!(dialect.supports(options), those.contains(&dialect.name()));
            let error = dialect.parse_with("=1.0.0", options).err().map(|error| error.to_string());
            assert_eq!(
                error,
                (!dialect.supports(options)).then(|| format!("the {dialect} dialect has no option `{name}`"))
            );
        }
    }
    assert_eq!(["arduino", "masterminds"].map(str::parse), [Ok(Dialect::Relaxed), Ok(Dialect::Helm)]);
    assert_eq!("pip".parse::<Dialect>().unwrap_err().code(), "verset::unknown_name");
    let both = Options::new().with_zero_padding(true).with_include_prerelease(true).with_zero_padding(true);
    assert_eq!(
        format!("{:?}", both.with_include_prerelease(false)),
        "Options { include_prerelease: false, zero_padding: true, loose: false }"
    );
}

#[test]
fn custom_text_sorts_below_versions_and_is_compatible_with_itself() {
    let ascending = ["1.04", "Tip", "nightly", "v1", "", "0.1", "1-beta", "1"].map(RelaxedVersion::new);
    assert!(ascending.is_sorted_by(|a, b| a < b && a.sort_key() < b.sort_key()));
    for [a, b, expected] in rows(
        "
        1.2 ¦ 1.9.1 ¦ yes
        1.2 ¦ 1.1   ¦ no
        1.2 ¦ 2-rc  ¦ no
        0.2 ¦ 0.3   ¦ no
        0   ¦ 0.0.1 ¦ no
        tip ¦ tip   ¦ yes
        tip ¦ top   ¦ no
        1   ¦ v1    ¦ no
    ",
    ) {
        assert_eq!(RelaxedVersion::new(a).compatible_with(&RelaxedVersion::new(b)), expected == "yes", "{a} and {b}");
    }
}

#[test]
fn in_helm_a_partial_prerelease_excludes_no_release() {
    assert_matches("helm", "!=4.1-alpha ¦ 4.1.0 4.1.5 4.1.0-beta 4.2.0 ¦ 4.1.0-alpha");
    assert_matches("helm", "!=4.1.*-0 ¦ 4.1.0 4.1.5 4.1.0-beta ¦ 4.1.0-0");
}
