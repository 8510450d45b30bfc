//! The next version, and the kind of change between two.

use proptest::prelude::*;
use proptest::sample::select;
use verset::{Dialect, Part};

use crate::rows;
use crate::strategies::{seeded, version_in};

#[track_caller]
fn assert_bumps(table: &str) {
    let mut wrong = Vec::new();
    for [name, step, text, expected] in rows(table) {
        let (dialect, (part, pre)) = (name.parse::<Dialect>().unwrap(), step.split_once(' ').unzip());
        let next =
            dialect.bump(&dialect.parse_version_tolerant(text).unwrap(), part.unwrap_or(step).parse().unwrap(), pre);
        let found =
            next.map_or_else(|error| error.to_string().split_once(": ").unwrap().1.to_owned(), |it| it.to_string());
        if found != expected {
            wrong.push(format!("{name} {step} {text}: `{found}`, not `{expected}`"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn numbers_rise_by_each_habit() {
    assert_bumps(
        "
        native    ¦ minor     ¦ v1.2.3+b        ¦ v1.3.0
        native    ¦ patch     ¦ 1.2.3-4         ¦ 1.2.4
        native    ¦ major     ¦ 1.2.3.4         ¦ 2.0.0
        native    ¦ revision  ¦ 1.2.3           ¦ 1.2.3.0
        npm       ¦ patch     ¦ 1.2.3-4         ¦ 1.2.3
        npm       ¦ minor     ¦ 1.3.0-4         ¦ 1.3.0
        npm       ¦ major     ¦ 1.3.0-4         ¦ 2.0.0
        npm       ¦ minor rc  ¦ 1.3.0-4         ¦ 1.4.0-rc.0
        helm      ¦ patch     ¦ 1.2.3-4         ¦ 1.2.3
        helm      ¦ minor     ¦ 1.3-4           ¦ 1.4.0
        helm      ¦ minor     ¦ 2024.08.3       ¦ 2024.09.0
        kong      ¦ patch     ¦ 1.2.3.1         ¦ 1.2.4.0
        kong      ¦ revision  ¦ 1.2.3.1         ¦ 1.2.3.2
        bitnami   ¦ patch     ¦ 1.2.3-4         ¦ 1.2.4
        bitnami   ¦ revision  ¦ 1.2.3-9         ¦ 1.2.3-10
        bitnami   ¦ revision  ¦ 1.2.3           ¦ 1.2.3-1
        stability ¦ minor     ¦ 1.2-beta-3      ¦ 1.3
        pypi      ¦ minor     ¦ 1!1.2.post1     ¦ 1!1.3
        pypi      ¦ patch     ¦ v1.2+cpu        ¦ v1.2.1
        pypi      ¦ revision  ¦ 1.2.3           ¦ 1.2.3.1
        gem       ¦ minor     ¦ 6.1.4.1         ¦ 6.2.0.0
        maven     ¦ minor     ¦ 31.1-jre        ¦ 31.2-jre
        maven     ¦ patch     ¦ 1.2.3-SNAPSHOT  ¦ 1.2.4
        nuget     ¦ revision  ¦ 1.2.3           ¦ 1.2.3.1
        composer  ¦ patch     ¦ v2.4.3-p1       ¦ v2.4.4
        deb       ¦ minor     ¦ 1:2.3+dfsg-4    ¦ 1:2.4-1
        deb       ¦ revision  ¦ 2.3-4+deb12u1   ¦ 2.3-4+deb12u2
        deb       ¦ revision  ¦ 2.3             ¦ 2.3-1
        rpm       ¦ revision  ¦ 2.3-4.el9       ¦ 2.3-5.el9
        rpm       ¦ patch     ¦ 2.3.1-4.el9     ¦ 2.3.2-1.el9
    ",
    );
}

#[test]
fn prereleases_count_on_and_end() {
    assert_bumps(
        "
        npm       ¦ prerelease       ¦ 1.2.3            ¦ 1.2.4-0
        npm       ¦ prerelease rc    ¦ 1.2.3            ¦ 1.2.4-rc.0
        npm       ¦ prerelease       ¦ 1.2.4-rc.9       ¦ 1.2.4-rc.10
        npm       ¦ prerelease rc    ¦ 1.2.4-rc.9       ¦ 1.2.4-rc.10
        npm       ¦ prerelease rc    ¦ 1.2.4-beta.9     ¦ 1.2.4-rc.0
        npm       ¦ prerelease       ¦ 1.2.4-rc9        ¦ 1.2.4-rc9.0
        npm       ¦ prerelease       ¦ 1.2.4-a.1.b2     ¦ 1.2.4-a.2.b2
        npm       ¦ release          ¦ v1.2.4-rc.9+b    ¦ v1.2.4
        stability ¦ prerelease       ¦ 1.0-beta-9       ¦ 1.0-beta-10
        stability ¦ prerelease rc    ¦ 1.0              ¦ 1.0.1-rc-1
        pypi      ¦ prerelease       ¦ 1.2.3            ¦ 1.2.4a1
        pypi      ¦ prerelease rc    ¦ 2.0b3            ¦ 2.0rc1
        pypi      ¦ prerelease       ¦ 2.0rc9           ¦ 2.0rc10
        pypi      ¦ prerelease alpha ¦ 2.0a1            ¦ 2.0a2
        pypi      ¦ prerelease dev   ¦ 2.0              ¦ 2.0.1.dev1
        pypi      ¦ release          ¦ 2.0rc1           ¦ 2.0
        pypi      ¦ release          ¦ 2.0.post1.dev2   ¦ 2.0.post1
        gem       ¦ prerelease rc    ¦ 7.0.0.beta2      ¦ 7.0.0.rc1
        maven     ¦ prerelease       ¦ 1.2.3            ¦ 1.2.4-SNAPSHOT
        maven     ¦ release          ¦ 1.2.4-SNAPSHOT   ¦ 1.2.4
        composer  ¦ prerelease RC    ¦ 1.2.3-beta2      ¦ 1.2.3-RC1
        deb       ¦ release          ¦ 1.0~rc1-2        ¦ 1.0-1
    ",
    );
}

#[test]
fn what_has_no_next_says_why() {
    assert_bumps(
        "
        npm     ¦ revision          ¦ 1.2.3                     ¦ npm has no revisions
        bitnami ¦ prerelease        ¦ 1.2.3                     ¦ Bitnami has no pre-releases
        npm     ¦ release           ¦ 1.2.3                     ¦ it is no pre-release
        npm     ¦ release rc        ¦ 1.2.3-a                   ¦ it takes no pre-release's name
        npm     ¦ prerelease beta   ¦ 1.2.3-rc.1                ¦ `1.2.3-beta.0` would not be higher
        npm     ¦ major             ¦ 18446744073709551615.0.0  ¦ `18446744073709551616.0.0` is not valid, because the number is too large
        maven   ¦ prerelease        ¦ 1.2-SNAPSHOT              ¦ it has no count to raise
        maven   ¦ prerelease ea     ¦ 1.2                       ¦ `1.2.1-ea1` would be no pre-release
        maven   ¦ major             ¦ Finchley                  ¦ it does not start with a number
    ",
    );
}

#[test]
fn the_kind_of_change() {
    for [name, a, b, expected] in rows(
        "
        npm     ¦ 1.2.3       ¦ 1.2.3+b     ¦
        npm     ¦ 1.2.3       ¦ 2.0.0       ¦ major
        npm     ¦ 1.2.3       ¦ 1.3.0-rc.1  ¦ preminor
        npm     ¦ 1.2.3-a     ¦ 1.2.3-b     ¦ prerelease
        npm     ¦ 1.2.3-a     ¦ 1.2.3       ¦ patch
        npm     ¦ 1.3.0-a     ¦ 1.3.0       ¦ minor
        npm     ¦ 1.3.0-a     ¦ 1.3.1       ¦ patch
        npm     ¦ 2.0.0-a     ¦ 2.0.1       ¦ major
        kong    ¦ 1.2.3.1     ¦ 1.2.3.2     ¦ revision
        bitnami ¦ 1.3.0       ¦ 1.3.0-1     ¦ revision
        pypi    ¦ 1.9         ¦ 1!1.0       ¦ epoch
        pypi    ¦ 1.9         ¦ 1.9.0.post1 ¦ revision
        pypi    ¦ 1.9         ¦ 1.9.1rc1    ¦ prepatch
        deb     ¦ 0:2.3-1     ¦ 2.3-2       ¦ revision
    ",
    ) {
        let dialect: Dialect = name.parse().unwrap();
        let [a, b] = [a, b].map(|text| dialect.parse_version(text).unwrap());
        let found = [dialect.diff(&a, &b), dialect.diff(&b, &a)].map(|it| it.unwrap().map(|it| it.to_string()));
        assert_eq!(found.map(Option::unwrap_or_default), [expected; 2], "{name} {a} {b}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_raised_number_is_the_change(
        (dialect, version) in select(Dialect::ALL).prop_flat_map(|it| (Just(it), version_in(it))),
        part in select(vec![Part::Major, Part::Minor, Part::Patch]),
    ) {
        if let (Ok(next), false) = (dialect.bump(&version, part, None), version.is_prerelease()) {
            prop_assert_eq!(dialect.diff(&version, &next).unwrap().unwrap().to_string(), part.to_string());
        }
    }
}
