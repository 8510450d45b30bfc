//! What each tool chooses among the versions that match.

use crate::{parse, rows};

#[test]
fn a_tool_picks_by_its_own_rule() {
    for [name, text, candidates, expected] in rows(
        "
        pypi     ¦ >=1.0            ¦ 1.0 1.1.post1 2.0rc1          ¦ 1.1.post1
        pypi     ¦ >=1.5            ¦ 1.1 2.0b1 2.0rc1              ¦ 2.0rc1
        pypi     ¦ >=1.0a1          ¦ 1.1 2.0.dev1                  ¦ 2.0.dev1
        pypi     ¦ !=1.0a1          ¦ 1.1 2.0rc1                    ¦ 1.1
        gem      ¦ >= 1             ¦ 1.1 2.0.rc1                   ¦ 1.1
        gem      ¦ >= 1.a           ¦ 1.1 2.0.rc1                   ¦ 2.0.rc1
        gem      ¦ > 1.1            ¦ 1.1 2.0.rc1                   ¦ 2.0.rc1
        composer ¦ ^1.0             ¦ 1.0 1.0-p1 1.1-beta1          ¦ 1.0-p1
        composer ¦ ^1.1             ¦ 1.0 1.1-beta1                 ¦
        composer ¦ ^1.0@beta        ¦ 1.0 1.1-RC1 1.2-alpha1        ¦ 1.1-RC1
        composer ¦ ^1.0-alpha       ¦ 1.0 1.2-alpha1 1.x-dev        ¦ 1.2-alpha1
        composer ¦ ^1.0-RC1@stable  ¦ 1.0 1.1-RC1                   ¦ 1.0
        composer ¦ *@dev            ¦ dev-a dev-b 1.x-dev           ¦ 1.x-dev
        composer ¦ dev-main         ¦ 1.0 dev-main                  ¦ dev-main
        nuget    ¦ [1.3,2)          ¦ 1.9.0 1.3.1-rc 1.4.0          ¦ 1.4.0
        nuget    ¦ [1.3,2-0)        ¦ 1.9.0 1.3.1-rc 1.4.0          ¦ 1.3.1-rc
        nuget    ¦ [1.3,2)          ¦ 1.3.1-rc                      ¦
        nuget    ¦ 1.*              ¦ 1.4.0 1.9.0 1.10.0-rc 2.0.0   ¦ 1.9.0
        nuget    ¦ 1.*              ¦ 3.0.0 2.0.0                   ¦ 2.0.0
        nuget    ¦ 1.*-rc*          ¦ 1.4.0 1.5.0-RC2 1.6.0-beta    ¦ 1.5.0-RC2
        nuget    ¦ 1.2.3-*          ¦ 1.2.3-rc 1.2.3 1.2.4          ¦ 1.2.3
        helm     ¦ 1.2              ¦ 1.2 1.2.5                     ¦ 1.2
        helm     ¦ ~1.2             ¦ 1.2 1.2.5                     ¦ 1.2.5
        maven    ¦ [1,2)            ¦ 1.9 2-rc1                     ¦ 2-rc1
        npm      ¦ ^1.0.0-a         ¦ 1.0.0-b 1.0.0 2.0.0           ¦ 1.0.0
        vers     ¦ vers:pypi/>=1    ¦ 1.1 2.0rc1                    ¦ 2.0rc1
    ",
    ) {
        let constraint = parse(name, text);
        let versions = candidates.split(' ').map(|it| constraint.version_dialect().parse_version(it).unwrap());
        let picked = constraint.pick(versions).unwrap();
        assert_eq!(picked.as_ref().map_or("", |it| it.as_str()), expected, "{name} `{text}`");
    }
}
