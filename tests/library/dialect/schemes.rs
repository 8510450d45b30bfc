//! The dialects of the other ecosystems.

use super::semver::assert_matches;
use crate::parse;

fn assert_invalid(name: &str, texts: &str) {
    super::semver::assert_invalid(name, &texts.split('¦').map(str::trim).collect::<Vec<_>>());
}

#[test]
fn pypi() {
    assert_matches(
        "pep440",
        "
                    ¦ 0.dev0 1!0                  ¦
        >=1.0,      ¦ 1 1+a 2rc1                  ¦ 1rc1
        <=1.0       ¦ 1+a                         ¦ 1.post0.dev0
        <1          ¦ 0.9.post1                   ¦ 1.dev0 1rc1
        <1rc2       ¦ 1rc1 1rc2.dev0              ¦ 1rc2
        <1.post1    ¦ 1rc1 1.post0                ¦ 1.post1.dev0
        >1.2        ¦ 1.2.0.1.dev0                ¦ 1.2+a 1.2.post9
        >1.2a3      ¦ 1.2a4.dev0 1.2.post1 1.2+a  ¦ 1.2a3.post1
        >1.2.post1  ¦ 1.2.post2.dev0              ¦ 1.2.post1+a
        ==1.0       ¦ 1 1.0.0+a                   ¦ 1.post0
        ==1.0+a     ¦ 1+A                         ¦ 1 1+a.0
        ===1.0      ¦ 1.0 1.0.0                   ¦ 1.0+a
        ==1.0.*     ¦ 1.dev0 1 1.0.9              ¦ 1.1.dev0 1!1.0
        !=1.*       ¦ 0.9 2.dev0                  ¦ 1a1 1.9
        ~=1.2.3rc1  ¦ 1.2.3rc1 1.2.9              ¦ 1.2.3b1 1.3.dev0
        ~=1!1.2     ¦ 1!1.9                       ¦ 1.9 1!2a1
    ",
    );
    assert_invalid("pypi", "1.0 ¦ ,>=1 ¦ >=1,,<2 ¦ >=1.* ¦ ==1a1.* ¦ >=1+a ¦ ~=1 ¦ ===any ¦ >=1 <2 ¦ <1 || >2");
    assert_eq!(parse("pypi", ">=1\u{a0},\u{2003}<2").set(), parse("pypi", ">=1,<2").set());
}

#[test]
fn maven() {
    assert_matches(
        "maven",
        "
        1.0           ¦ 1 1.0.Final           ¦ 1.1 1-sp
        [1,2)         ¦ 1 1.5-SNAPSHOT 2-rc1  ¦ 1-rc1 2
        (1,2]         ¦ 1-sp 2.0              ¦ 1 2-jre
        [,1]          ¦ alpha 1               ¦ 1-1
        (,)           ¦ alpha 9               ¦
        [1,2],[2,3],  ¦ 2 3                   ¦ 3.1
        (,1) ( 1 , )  ¦ 0.9 1.1               ¦ 1
        ^1.2          ¦ ^1.2                  ¦ 1.2
    ",
    );
    assert_invalid("maven", " ¦ (1) ¦ [1) ¦ [] ¦ [1,2 ¦ 1.0] ¦ [1,2,3] ¦ [2,1] ¦ [1,1.0) ¦ [3,4],[1,2] ¦ [1],2 ¦ 1.*");
}

#[test]
fn composer() {
    assert_matches(
        "composer",
        "
        1.2              ¦ 1.2.0.0                  ¦ 1.2.1 1.2-p1
        >=1.2 <2         ¦ 1.2-dev 1.9-RC1          ¦ 2-dev dev-main
        >=1.2-beta1      ¦ 1.2-beta1                ¦ 1.2-beta1-dev
        >=1.2-RC1        ¦ 1.2-RC1-dev              ¦ 1.2-RC
        >=1.0@beta       ¦ 1.0-beta                 ¦ 1.0-alpha9
        >1.2,<=2         ¦ 1.2-p1 1.2.1 2           ¦ 1.2 2-p1
        1.2.* | 3.x      ¦ 1.2-dev 1.2.x-dev 3.9    ¦ 1.3-dev
        ~1.2             ¦ 1.2-alpha 1.9            ¦ 2-dev
        ~1.2.3-beta      ¦ 1.2.3-beta 1.2.9         ¦ 1.2.3-alpha 1.3-dev
        ^0.3             ¦ 0.3.9                    ¦ 0.4-dev
        ^0.0.3.1         ¦ 0.0.3.9                  ¦ 0.0.4
        1 - 2.1          ¦ 1-dev 2.1.9              ¦ 2.2-dev
        1 - 2.1.0        ¦ 2.1                      ¦ 2.1.0.1
        *                ¦ 0-dev dev-main           ¦
        *.*              ¦ 0-dev                    ¦ dev-main
        @dev             ¦ 1 dev-main               ¦
        <>1              ¦ 2 dev-main               ¦ 1
        dev-main#1f as 1 ¦ dev-main                 ¦ dev-Main 1
        !=main-dev       ¦ 1 dev-tip                ¦ dev-main
        >=dev-main       ¦                          ¦ 1 dev-main
        ^20240101        ¦ 20240101.01              ¦ 20240102
    ",
    );
    assert_invalid(
        "composer",
        " ¦ ^5.2.* ¦ ~>1.2 ¦ =>1 ¦ ^ 1.2 ¦ 1 && 2 ¦ 1.0-2.0 ¦ main ¦ 1@beta2 ¦ 1 || ¦ (1) ¦ 1,,2",
    );
}

#[test]
fn gem() {
    assert_matches(
        "gem",
        "
        1.0            ¦ 1 1.0.0     ¦ 1.0.1 1.a
        ~> 1           ¦ 1.9         ¦ 2.A 1.a
        ~> 1.4.0       ¦ 1.4.9       ¦ 1.5.a
        ~> 1.4.beta    ¦ 1.4.rc 1.5  ¦ 1.4.alpha 2.a
        >= 1, < 2      ¦ 2.0.0.rc1   ¦ 2
        >= 0           ¦ 0           ¦ 0.pre
        < 5.1.x        ¦ 5.1.rc      ¦ 5.1.0
        >1,!=2,<=3     ¦ 1.0.0.1 3   ¦ 1 2
    ",
    );
    assert_invalid("gem", " ¦ == 1 ¦ 1.* ¦ >= 1, ¦ >= 1 < 2 ¦ 1 || 2 ¦ v1");
}

#[test]
fn nuget() {
    assert_matches(
        "nuget",
        "
        1.0          ¦ 1 9          ¦ 1-rc
        [1.2.3]      ¦ 1.2.3.0+b    ¦ 1.2.3.1
        [1.0,2.0)    ¦ 2.0.0-rc.1   ¦ 2
        (1-a,1-B]    ¦ 1-a.0 1-b    ¦ 1-A
        (1.0,1.0)    ¦              ¦ 1
        (, )         ¦ 0-0          ¦
        1.*          ¦ 1 2.0.0      ¦ 1-rc
        1.2.3-rc.*   ¦ 1.2.3-rc.0   ¦ 1.2.3-rc
        [1.*-*,2)    ¦ 1-0          ¦ 2
    ",
    );
    assert_invalid(
        "nuget",
        " ¦ (,) ¦ [ ] ¦ (1) ¦ [2,1] ¦ [1,1) ¦ [1],[2] ¦ [1.*] ¦ [1,2.*) ¦ 1.*.* ¦ 1.*-rc ¦ 1* ¦ 1-a-b.*",
    );
}

#[test]
fn deb() {
    assert_matches(
        "deb",
        "
        = 1.2          ¦ 0:1.2-0    ¦ 1.2-1 1.2.0
        >> 1, << 2     ¦ 1-1 2~rc1  ¦ 1 2
        > 1, < 2       ¦ 1 2        ¦ 1~ 2-1
        >=1:0          ¦ 1:0        ¦ 9
    ",
    );
    assert_invalid("deb", " ¦ != 1 ¦ == 1 ¦ 1.* ¦ >= v1");
}

#[test]
fn rpm() {
    assert_matches(
        "rpm",
        "
        = 1.2          ¦ 1.2 1.2-9        ¦ 1.2.0 1.2^1
        = 1.2-1        ¦ 1_2-01           ¦ 1.2 1.2-1.el9
        > 1.2, =< 2    ¦ 1.2^1 2-9        ¦ 1.2-9 2^1
        < 1.2-1        ¦ 1.2 1.2~rc1-5    ¦ 1.2-1
        > 9            ¦ 1:0.1-1          ¦ v10
    ",
    );
    assert_invalid("rpm", " ¦ 1 ¦ != 1 ¦ << 1 ¦ = 1.*");
}

#[test]
fn terraform() {
    assert_matches(
        "terraform",
        "
        v1.02                  ¦ 1.2.0                  ¦ 1.2.1
        > 1                    ¦ 1.0.1                  ¦ 2.0.0-rc
        != 1.2.0               ¦ 1.2.0-rc               ¦ 1.2.0
        ~> 1.2.3               ¦ 1.2.9                  ¦ 1.3.0 1.2.4-rc
        ~> 1.2                 ¦ 1.9.0                  ¦ 2.0.0
        ~> 1                   ¦ 9.0.0                  ¦ 0.9.0
        ~> 1.2.0-b             ¦ 1.2.0-rc               ¦ 1.2.0-a 1.2.0
        >= 1.2.0-b             ¦ 1.2.0-rc 1.3.0         ¦ 1.3.0-rc
        >= 1.2.0-b, < 2.0.0    ¦ 1.2.0                  ¦ 1.2.0-rc
    ",
    );
    assert_invalid("terraform", " ¦ ^1 ¦ == 1 ¦ 1.x ¦ 1 || 2 ¦ >= 1 < 2 ¦ 1.2.3.4 ¦ 1.0.0beta ¦ 1.0.0-01");
}

#[test]
fn vers() {
    assert_matches(
        "vers",
        "
        vers:npm/1.2.3|>=2.0.0|!=2.1.0|<5.0.0 ¦ 1.2.3 2.0.0 5.0.0-rc.1 ¦ 1.2.4 2.1.0 5.0.0
        vers:pypi/>1.0                        ¦ 1.0+a 1.0.post1        ¦ 1.0
        vers:pypi/>=1%212.0                   ¦ 1!2                    ¦ 3
        vers:rpm/<=1.2|>=2                    ¦ 1.2 2-1                ¦ 1.2-1
        vers:gem/!=1|!=2                      ¦ 0.a 1.5                ¦ 1 2
        vers:golang/>=v1.2.0                  ¦ v1.2.0                 ¦ 1.1.0
        VERS:Maven/ | <2 | =3 | >=1 |         ¦ 1 3                    ¦ 0.9 2
        vers:deb/*                            ¦ 0~                     ¦
        vers:all/*                            ¦ 1.0.0 1.0rc1           ¦
        vers:none/*                           ¦                        ¦ 1.0.0
    ",
    );
    assert_invalid(
        "vers",
        ">=1 ¦ vers:npm/ ¦ vers:apk/1 ¦ vers:all/1 ¦ vers:pypi/>=1.0|<=1.0.0 ¦ vers:gem/>1|>2 ¦ vers:gem/1|<2",
    );
}
