//! What never allocates.

use std::hint::black_box;

use allocation_counter::measure;
use verset::{Constraint, Version};

use crate::{parse, version};

#[test]
fn an_ordinary_version_allocates_nothing() {
    let allocations = |text: &str| measure(|| drop(black_box(text.parse::<Version>().unwrap().clone()))).count_total;
    for text in ["1.2.3", "v1.29.4-eks-036c24b", "20240131.0.0", "10.20.30.40-rc.1+abc"] {
        assert_eq!(allocations(text), 0, "{text}");
    }
    assert_ne!(allocations("1.2.3-a.suffix.that.is.too.long.to.be.inline"), 0);
}

#[test]
fn matching_allocates_nothing() {
    let constraints: [Constraint; 3] =
        ["^1.2.3", ">1.2.3-rc.1 !=1.5.0 || @tip", ">=20240131.1.0-a <20240131.2"].map(|text| parse("native", text));
    let versions = ["1.2.3", "1.2.3-rc.2", "20240131.1.0-b", "20240131.1.5.7"].map(version);
    let mut matches = 0;
    let counts =
        measure(|| matches = constraints.iter().flat_map(|it| versions.iter().filter(|v| it.matches(v))).count());
    assert_eq!((matches, counts.count_total), (7, 0));
}
