//! Why a version does not match.

use crate::{parse, rows, version};

#[test]
fn a_refusal_has_a_kind_and_a_clause() {
    for [name, text, candidate, kind, clause, admitting] in rows(
        "
        native    ¦ >=1.2 <2           ¦ 1.1.0        ¦ Below          ¦ >=1.2        ¦
        native    ¦ >=1.2 <2           ¦ 2.0.0        ¦ Above          ¦ <2           ¦
        native    ¦ (>0, (^1 <9))      ¦ 2.0.0        ¦ Above          ¦ ^1           ¦
        native    ¦ ^1 !1.4.x          ¦ 1.4.2        ¦ Excluded       ¦ !1.4.x       ¦
        native    ¦ >0 (1 || 3)        ¦ 2.0.0        ¦ Excluded       ¦ (1 || 3)     ¦
        native    ¦ ^1 stable          ¦ 1.5.0-a      ¦ Prerelease     ¦ stable       ¦
        native    ¦ >=1.5.0            ¦ 1.5.0-a      ¦ Below          ¦ >=1.5.0      ¦ >=1.5.0-0
        native    ¦ @main              ¦ 1.0.0        ¦ Excluded       ¦ @main        ¦
        npm       ¦ ^1.2.3             ¦ 1.5.0-rc.1   ¦ Prerelease     ¦ ^1.2.3       ¦ ^1.5.0-0
        npm       ¦ ^1.2.3             ¦ 2.0.0-rc.1   ¦ Above          ¦ ^1.2.3       ¦
        cargo     ¦ ~1.5               ¦ 1.5.2-a      ¦ Prerelease     ¦ ~1.5         ¦ ~1.5.2-0
        helm      ¦ >=1.25.0           ¦ v1.29.4-eks  ¦ Prerelease     ¦ >=1.25.0     ¦ >=1.25.0-0
        kong      ¦ !1.2.3             ¦ 1.2.3.4      ¦ Excluded       ¦ !1.2.3       ¦
        bitnami   ¦ <=1.2.3            ¦ 1.2.3-1      ¦ Above          ¦ <=1.2.3      ¦
        stability ¦ >=1.0-alpha-2      ¦ 1.0-beta-3   ¦ DifferentLevel ¦ >=1.0-alpha-2 ¦
        stability ¦ >=1.0              ¦ 1.5-beta-3   ¦ DifferentLevel ¦ >=1.0        ¦
        stability ¦ >=1.0-alpha-2      ¦ 1.0-alpha-1  ¦ Below          ¦ >=1.0-alpha-2 ¦
    ",
    ) {
        let constraint = parse(name, text);
        let candidate = constraint.dialect().parse_version(candidate).unwrap();
        let refusals: Vec<_> = constraint.refusals(&candidate).collect();
        let found: Vec<_> = refusals
            .iter()
            .map(|it| (format!("{:?}", it.kind()), &text[it.span()], it.admitted_by().unwrap_or_default()))
            .collect();
        assert_eq!(found, [(kind.to_owned(), clause, admitting)], "{name} `{text}` on {candidate}");
    }
}

#[test]
fn each_alternative_gives_its_own_reason() {
    let reasons: Vec<_> =
        parse("npm", "<1 || ^2.0.0-a || *").refusals(&version("2.0.0-b")).map(|it| it.to_string()).collect();
    assert_eq!(
        reasons,
        [
            "it is too high for `<1`",
            "its suffix makes it a pre-release, and npm ignores `^2.0.0-a` because another alternative is `*`",
            "its suffix makes it a pre-release, which npm keeps out because `*` names no pre-release of 2.0.0",
        ]
    );
}
