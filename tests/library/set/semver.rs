//! Sets as users see them.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use verset::{Lane, VersionSet};

use crate::{parse, rows, set, version};

#[test]
fn a_constraint_becomes_cuts_in_two_lanes() {
    for [name, text, expected] in rows(
        "
        native    ¦ ^1.2.3                   ¦ {[1.2.3, 2.0.0), [1.2.4-0, 2.0.0-0)}
        npm       ¦ ^1.2.3                   ¦ {[1.2.3, 2.0.0)}
        npm       ¦ ^1.2.3-rc.1              ¦ {[1.2.3, 2.0.0), [1.2.3-rc.1, 1.2.4-0)}
        native    ¦ >1.2.3 <1.2.4            ¦ {[1.2.4-0, 1.2.5-0)}
        bitnami   ¦ >1.2.3                   ¦ {[1.2.4, ∞), [1.2.3-0, ∞)}
        kong      ¦ =1.2.3.4                 ¦ {[1.2.3, 1.2.3.0), [1.2.3.4, 1.2.3.5)}
        stability ¦ =1.0-Rc-2                ¦ {[1.0.0-rc.2, 1.0.0-rc.2.0)}
        native    ¦ 1-a+b || @z || @a        ¦ {[1.0.0-a, 1.0.0-a.0), @a, @z}
        npm       ¦ ~1.32767                 ¦ {[1.32767.0, 1.32768.0)}
        npm       ¦ ~1.18446744073709551615  ¦ {[1.18446744073709551615.0, 2.0.0)}
        npm       ¦ ^18446744073709551615    ¦ {[18446744073709551615.0.0, ∞)}
    ",
    ) {
        assert_eq!(format!("{:?}", parse(name, text).set()), expected);
    }
    let lanes: Vec<_> = set("1").intervals().map(|interval| interval.lane()).collect();
    assert_eq!(lanes, [Lane::Plain, Lane::Suffixed]);
}

#[test]
fn spellings_of_one_set_are_equal_and_hash_alike() {
    for [a, b] in rows(
        "
        >1.2.3                       ¦ >=1.2.4-0
        >1-a                         ¦ >=1-a.0
        <=1.2.3.4                    ¦ <1.2.3.5-0
        1 || 2                       ¦ 1 - 2
        >1.32767                     ¦ >=1.32768
        >1.0.0.32766                 ¦ >=1.0.0.32767-0
        >1.0.18446744073709551615    ¦ >=1.1
        <1 || >=1                    ¦ *
        >=1 >=2 !3 !4 !=5 (@a || *)  ¦ 2 || >=6
        (@a || @b || 1 || 3) (@b || @c || 3 || 5) ¦ 3 || @b
    ",
    ) {
        assert_eq!(HashSet::from([set(a), set(b)]).len(), 1, "`{a}` and `{b}`");
    }
    let hasher = RandomState::new();
    assert_ne!(hasher.hash_one(set("1-a")), hasher.hash_one(set("1-b")));
}

#[test]
fn refs_take_part_in_the_algebra_but_not_in_the_complement() {
    let (a, b) = (set("1 || @x || @y"), set("@y || @z"));
    assert_eq!(
        [a.union(&b), a.intersection(&b), a.difference(&b), b.complement()],
        ["1 || @x || @y || @z", "@y", "1 || @x", "*"].map(set)
    );
    assert!(set("@y").is_subset(&a) && !b.is_subset(&a) && !a.is_disjoint(&b) && set("@z").is_disjoint(&a));
    assert!(!b.is_empty() && b.least().is_none() && VersionSet::default().is_empty());
}

#[test]
fn the_least_member_may_lie_in_either_lane() {
    for [text, least] in rows(">=1.2.3 ¦ 1.2.3 \n >1.2.3 ¦ 1.2.4-0 \n >1-a ¦ 1.0.0-a.0 \n stable ¦ 0.0.0") {
        assert_eq!(set(text).least().unwrap().as_str(), least);
    }
}

#[test]
fn a_singleton_has_no_second_member() {
    assert_eq!(VersionSet::singleton(&version("1.2.3")), set("1.2.3 <1.2.3.0"));
    assert_eq!(VersionSet::singleton(&version("1.2.3-a")), set("1.2.3-a"));
}

#[test]
fn the_highest_in_a_sorted_list_skips_the_other_lane() {
    let versions =
        ["0.9.0", "1.0.0", "1.5.0", "1.6.0-a", "1.6.0-b", "2.0.0-a", "2.0.0", "40000.1.0", "40000.2.0"].map(version);
    for [name, text, highest] in rows(
        "
        npm    ¦ ^1                ¦ 1.5.0
        native ¦ ^1                ¦ 1.6.0-b
        native ¦ 1.6.0-a || 0.9    ¦ 1.6.0-a
        npm    ¦ <1 || 1.1 || 3    ¦ 0.9.0
        npm    ¦ 40000.1           ¦ 40000.1.0
        npm    ¦ <0.9 || 5         ¦
    ",
    ) {
        assert_eq!(
            parse(name, text).set().highest_in_sorted(&versions).map_or("", |it| it.as_str()),
            highest,
            "{text}"
        );
    }
}

#[test]
fn a_set_prints_in_the_native_language() {
    for [name, text, printed] in rows(
        "
        npm       ¦ ^1.2.3            ¦ ^1.2.3 stable
        npm       ¦ ^1 || ^3          ¦ (^1.0.0 || ^3.0.0) stable
        npm       ¦ *                 ¦ stable
        native    ¦ >2 <1             ¦ !*
        native    ¦ @b || <1 || >=1   ¦ * || @b
        relaxed   ¦ >=1 && !=1.5      ¦ >=1.0.0 !=1.5.0
        stability ¦ =1.0-pre_x-3      ¦ 1.0.0-pre_x.3
    ",
    ) {
        assert_eq!(parse(name, text).set().to_string(), printed);
    }
}
