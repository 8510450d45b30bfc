//! Sets in the schemes beside SemVer, of which five are dense.

use crate::{parse, rows};

#[test]
fn a_set_has_intervals_and_may_have_a_least_member() {
    for [name, text, intervals, least] in rows(
        "
        pypi     ¦ ==1.2               ¦ [1.2, 1.2.post0.dev0)          ¦ 1.2
        pypi     ¦ <2                  ¦ [0.dev0, 2.dev0)               ¦ 0.dev0
        pypi     ¦ >1.2                ¦ (1.2 and its post-releases, ∞) ¦
        maven    ¦ (,1],(2,)           ¦ (-∞, 1] (2, ∞)                 ¦
        gem      ¦ ~> 1.2              ¦ [1.2, 2 and its pre-releases)  ¦ 1.2
        gem      ¦ > 1                 ¦ (1, ∞)                         ¦
        composer ¦ >1                  ¦ [1.0.0-patch-dev, ∞)           ¦ 1.0.0-patch-dev
        nuget    ¦ (1,2]               ¦ [1.0.0.1-0, 2.0.0.1-0)         ¦ 1.0.0.1-0
        nuget    ¦ (1.2.3.2147483647,) ¦ [1.2.4-0, ∞)                   ¦ 1.2.4-0
        deb      ¦ >= 1, << 2          ¦ [1, 2)                         ¦ 1
        maven    ¦ [1.sp.0,1.0.1--x]   ¦ [1.sp.0, 1.0.1-0-x]            ¦ 1.sp.0
        maven    ¦ [1.0.rc.1,1.ga.1]   ¦ [1.0.rc.1, 1.ga.1]             ¦ 1.0.rc.1
        rpm      ¦ >= 1.a.b2-c         ¦ [1.a.b2-c, ∞)                  ¦ 1.a.b2-c
        rpm      ¦ = 1.2               ¦ [1.2, 1.2 and its builds]      ¦ 1.2
    ",
    ) {
        let set = parse(name, text).set().clone();
        assert_eq!(set.intervals().map(|it| it.to_string()).collect::<Vec<_>>().join(" "), intervals);
        assert_eq!(set.least().map(|it| it.to_string()).unwrap_or_default(), least, "{text}");
    }
}

#[test]
fn an_interval_tells_whether_its_ends_are_included() {
    let ends = |name, text| {
        let it = parse(name, text).set().intervals().next().unwrap();
        [it.has_start(), it.includes_start(), it.includes_end(), it.is_exact()]
    };
    assert_eq!(ends("maven", "(1,2]"), [true, false, true, true]);
    assert_eq!(ends("maven", "(,2)"), [false, false, false, true]);
    assert_eq!(ends("gem", "~> 1.2"), [true, true, false, false]);
    assert_eq!(ends("npm", "^1"), [true, true, false, true]);
}

#[test]
fn spellings_of_one_set_are_equal() {
    for [name, a, b] in rows(
        "
        pypi     ¦ ~=1.4            ¦ >=1.4,==1.*
        pypi     ¦ <=1.0            ¦ <1.0.post0.dev0
        pypi     ¦ >1a1             ¦ >=1a2.dev0
        pypi     ¦ >=2.4rc0,<2.4    ¦ <0
        maven    ¦ [1,2),[2,3)      ¦ [1.0,3-ga)
        composer ¦ >1 <1-patch-dev  ¦ <0
        composer ¦ >=2 <3 || >=3 <1 ¦ 2.*
        nuget    ¦ (1.0,1.0.0.1-0)  ¦ (,0-0)
        nuget    ¦ (1-a,)           ¦ 1-a.*
        deb      ¦ >= 1, <= 1.      ¦ >= 0:1-0, <= 1.0
    ",
    ) {
        assert_eq!(parse(name, a).set(), parse(name, b).set(), "{a} and {b}");
    }
}

#[test]
fn a_set_prints_in_its_schemes_dialect() {
    for [name, text, printed, complement] in rows(
        "
        pypi     ¦ >=1.2,==1.*  ¦ ~=1.2         ¦ <=1.2, !=1.2 || >=2.dev0
        maven    ¦ [1.0,2.0)    ¦ [1,2)         ¦ (,1),[2,)
        gem      ¦ > 1, <= 2    ¦ > 1, <= 2     ¦ <= 1 || > 2
        deb      ¦ < 1          ¦ <= 1          ¦ >> 1
        vers     ¦ vers:gem/!=1 ¦ != 1          ¦ = 1
    ",
    ) {
        let set = parse(name, text).set().clone();
        assert_eq!([set.to_string(), set.complement().to_string()], [printed, complement]);
    }
}

#[test]
fn a_bound_prints_by_the_plainest_version_beside_it() {
    for [name, text, printed] in rows(
        "
        pypi     ¦ >=1a20.dev0          ¦ >1a19
        pypi     ¦ >=1.post10.dev0      ¦ >1.post9
        pypi     ¦ >=1.post0.dev0       ¦ >=1, !=1
        pypi     ¦ >=1,<1.post1.dev0    ¦ >=1, <1.post1
        pypi     ¦ >=0.5,<1.dev10       ¦ >=0.5, <=1.dev9
        pypi     ¦ <2.dev0              ¦ <2
        composer ¦ >=1-patch-dev        ¦ >1.0.0
        composer ¦ >=1-beta1.0-dev      ¦ >1.0.0-beta1
        composer ¦ >=1-beta1-dev        ¦ >=1.0.0-beta1-dev
        composer ¦ >1.2.x-dev           ¦ >1.2.x-dev
        composer ¦ <=1-beta1            ¦ <=1.0.0-beta1
        composer ¦ <=1-beta1-dev        ¦ <=1.0.0-beta1-dev
        composer ¦ >20240102.03         ¦ >20240102.3.0
        nuget    ¦ [1.0.0-rc.0,)        ¦ (1.0.0-rc,)
        nuget    ¦ [1.2.3.1-0,)         ¦ (1.2.3,)
    ",
    ) {
        assert_eq!(parse(name, text).set().to_string(), printed);
    }
}
