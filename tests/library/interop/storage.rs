//! Golden values of the stored forms. They are kept for good: add rows, and never change one.

use verset::sql::{Column, Database};
use verset::{Dialect, RelaxedVersion, Version, VersionSet};

use crate::{reading, rows, set, version, version_of};

fn bytes(hex: &str) -> Vec<u8> {
    let hex = hex.replace(' ', "");
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

#[test]
fn binary_versions() {
    for [name, text, hex] in rows(
        "
        relaxed   ¦             ¦ 00000000                        00000000 00000000 00000000 00000000 00000000
        relaxed   ¦ 7           ¦ 00000001 37                     00000001 00000001 00000001 00000001 00000001
        relaxed   ¦ 7.10+b      ¦ 00000006 372e31302b62           00000001 00000004 00000004 00000004 00000006
        relaxed   ¦ 7.8.9-a.1+b ¦ 0000000b 372e382e392d612e312b62 00000001 00000003 00000005 00000009 0000000b
        relaxed   ¦ 7.8-a-1     ¦ 00000007 372e382d612d31         00000001 00000003 00000003 00000007 00000007
        stability ¦ 7.8-a-1     ¦ 00000007 372e382d612d31         00000001 00000003 00000003 00000005 00000007
        native    ¦ v7.8.9.1-a  ¦ 0000000a 76372e382e392e312d61   00000002 00000004 00000008 0000000a 0000000a
    ",
    ) {
        let (version, golden) = (reading(name).0.parse_version(text).unwrap(), bytes(hex));
        let decoded = Version::from_bytes(&golden).unwrap();
        assert_eq!((&version.to_bytes(), decoded.as_str(), &decoded), (&golden, text, &version));
        if name == "relaxed" {
            assert_eq!(RelaxedVersion::new(text).to_bytes(), [&[1], &golden[..]].concat());
        }
        assert!((0..golden.len()).all(|len| Version::from_bytes(&golden[..len]).is_err()));
    }
    assert_eq!(RelaxedVersion::new("tip").to_bytes(), bytes("00 00000003 746970"));
    assert_eq!(RelaxedVersion::from_bytes(&bytes("00 00000003 746970")).unwrap().as_str(), "tip");
}

#[test]
fn another_scheme_has_its_name_and_no_offsets() {
    let (version, golden) = (version_of("gem", "1.a"), bytes("00000007 67656d3a312e61"));
    assert_eq!((version.to_bytes(), Version::from_bytes(&golden)), (golden.clone(), Ok(version)));
    assert!(Version::from_bytes(&[&golden[..], &[0]].concat()).is_err());
}

#[test]
fn inconsistent_bytes_are_an_error() {
    for [hex, cause] in rows(
        "
                                                                             ¦ there are none
        02                                                                   ¦ the tag is neither
        00 0000                                                              ¦ inside the length
        00 ffffffff 61                                                       ¦ inside the text
        00 00000001 ff                                                       ¦ not UTF-8
        00 00000001 61 61                                                    ¦ does not fit the text
        00 00000001 37                                                       ¦ does not fit the text
        01 00000001 61 00000001 00000001 00000001 00000001 00000001          ¦ expected a version
        01 00000001 37 00000001 00000001 00000001 00000001 ffffffff          ¦ offsets do not fit
        01 00000001 37 00000001 00000001 00000001 00000001 00000001 00       ¦ offsets do not fit
    ",
    ) {
        let error = RelaxedVersion::from_bytes(&bytes(hex)).unwrap_err();
        assert!(error.to_string().contains(cause), "{hex}: {error}");
    }
}

#[test]
fn sort_keys() {
    for [name, text, key] in rows(
        "
        relaxed   ¦ 7                ¦ ;7.0.0;
        relaxed   ¦ 7.80.900+b       ¦ ;7.:80.::900;
        relaxed   ¦ 7.8.9-a-b.5.60   ¦ ;7.8.9-;a-b,:5,::60
        kong      ¦ 7.8.9.10         ¦ ;7.8.9;:10;
        kong      ¦ 7.8.9.1-a        ¦ ;7.8.9;1-;a
        bitnami   ¦ 7.8.9            ¦ ;7.8.9;
        bitnami   ¦ 7.8.9-12         ¦ ;7.8.9;-::12
        stability ¦ 7.8-Beta-12      ¦ ;7.8.0-;beta,::12
        pypi      ¦ 1.20.0rc3        ¦ p01K(3+
        pypi      ¦ 2!62.3844.dev1   ¦ p2{10|043844$1+
        pypi      ¦ 1a2.post3+Ab.4   ¦ p01%2/3,ab!-4+
        pypi      ¦ 1.post0.dev0     ¦ p01).+
        pypi      ¦ 1.0              ¦ p01)+
        maven     ¦ 1.0.2-RC1        ¦ m102(%.1*
        maven     ¦ 1.ga.sp.2-jre    ¦ m1+,2.-jre!*
        composer  ¦ 1.2-beta3.4-dev  ¦ c1200&,3,4$
        composer  ¦ 1-p1             ¦ c1000-,1+
        composer  ¦ dev-ab           ¦ x~gbgc!
        gem       ¦ 1.20.0.rc3       ¦ g1K%rc!3+
        gem       ¦ 35.36.61.3843    ¦ gZaz{zz+
        gem       ¦ 1.a.0.b          ¦ g1%a!&%b!+
        nuget     ¦ 1.2-RC.3+b       ¦ n1200&rc!%3$
        nuget     ¦ 1.2.3.4          ¦ n1234+
        deb       ¦ 1:2.3~rc-4+b1    ¦ d1+2}+3$rc+0++4{b+1+
        rpm       ¦ 1:2~rc^3-4.el9   ¦ r12$-rc!,3+-4-el!9+
        rpm       ¦ 2                ¦ r02+$
    ",
    ) {
        let dialect = reading(name).0;
        assert_eq!(dialect.sort_key(&dialect.parse_version(text).unwrap()), key);
    }
    assert_eq!(Dialect::Bitnami.sort_key(&version("7.8.9.1-2")), ";7.8.9;1;-:2");
    assert_eq!(["v7", "7"].map(|text| RelaxedVersion::new(text).sort_key()), [":v7", ";7.0.0;"]);
}

#[test]
fn a_predicate_binds_every_value_and_quotes_every_name() {
    let column =
        Column::new(Database::Sqlite, "a`b", Dialect::Native).with_table("u").with_table("t").with_first_parameter(3);
    let predicate = column.predicate(&set(">=1 !stable")).unwrap();
    assert_eq!(predicate.sql(), "(`t`.`a``b` >= ?4 AND `t`.`a``b` < ?5 AND `t`.`a``b` NOT LIKE ?3)");
    assert_eq!(predicate.parameters(), ["%;", ";1.0.0-:0", "<"]);

    let column = Column::new(Database::Postgres, "a\"b", Dialect::Native);
    assert!(column.predicate(&set("1")).unwrap().sql().starts_with("((\"a\"\"b\" >= $2"));
    assert_eq!(column.predicate(&set("@tip")).unwrap().sql(), "(1 = 0)");
}

#[test]
fn a_predicate_has_limits() {
    let column = |name| Column::new(Database::Postgres, name, Dialect::Native);
    let many = set(&(0..10_001).map(|index| format!("{index}.0.0")).collect::<Vec<_>>().join("||"));
    assert!(column("key").predicate(&many).unwrap_err().to_string().contains("10001 intervals"));
    for column in [column(""), column("a\0"), column("key").with_first_parameter(0)] {
        assert_eq!(column.predicate(&VersionSet::full()).unwrap_err().code(), "verset::bad_query");
    }
}
