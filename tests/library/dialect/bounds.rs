//! Sets from Rust's ranges, and their text in a dialect.

use std::ops::{Bound, RangeBounds};

use proptest::prelude::*;
use proptest::sample::select;
use verset::{Dialect, Version};

use crate::strategies::{seeded, version_in};
use crate::{rows, version};

#[test]
fn a_range_is_spelled_in_its_dialect() {
    for [name, low, high, exact, releases] in rows(
        "
        npm      ¦ 1.2.0 ¦ 1.4.2   ¦ refused            ¦ >=1.2 <1.4.2
        cargo    ¦ 1.2.0 ¦ 2.0.0   ¦ refused            ¦ ^1.2.0
        bitnami  ¦ 1.2.0 ¦ 1.4.2-3 ¦ >=1.2, <1.4.2-3    ¦ >=1.2, <1.4.2-3
        maven    ¦ 1.2   ¦ 2.0     ¦ [1.2,2)            ¦ [1.2,2)
        deb      ¦ 1.2-1 ¦ 1:1.0   ¦ >= 1.2-1, << 1:1.0 ¦ >= 1.2-1, << 1:1.0
    ",
    ) {
        let dialect: Dialect = name.parse().unwrap();
        let [low, high] = [low, high].map(|text| dialect.parse_version(text).unwrap());
        let set = dialect.between(low..high);
        let found = [dialect.spell(&set), dialect.spell_releases(&set)];
        assert_eq!(found.map(|it| it.map_or("refused".to_owned(), |it| it.to_string())), [exact, releases]);
    }
}

#[test]
fn a_bound_of_another_scheme_is_read_again() {
    assert!(Dialect::Pypi.between(version("1.0.0")..).contains(&Dialect::Pypi.parse_version("1.post1").unwrap()));
    assert!(Dialect::Pypi.between(version("1.0.0-nightly")..).is_empty());
}

fn bound(dialect: Dialect) -> impl Strategy<Value = Bound<Version>> {
    (version_in(dialect), 0..5).prop_map(|(version, kind)| match kind {
        0 => Bound::Unbounded,
        1 | 2 => Bound::Included(version),
        _ => Bound::Excluded(version),
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_range_holds_what_sorts_within_it(
        (dialect, low, high, probe) in select(Dialect::ALL).prop_filter("no one order", |it| it.scheme().is_some()).prop_flat_map(|it| (Just(it), bound(it), bound(it), version_in(it)))
    ) {
        let keys = (low.as_ref().map(|it| dialect.sort_key(it)), high.as_ref().map(|it| dialect.sort_key(it)));
        prop_assert_eq!(dialect.between((low, high)).contains(&probe), keys.contains(&dialect.sort_key(&probe)));
    }
}
