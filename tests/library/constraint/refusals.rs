//! Why a version does not match.

use proptest::prelude::*;

use crate::strategies::{constraint, seeded};
use crate::support::oracle::Oracle;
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
        native    ¦ ^1 stable          ¦ 1.5.0-a      ¦ Prerelease     ¦ stable       ¦ ^1 stable || 1.5.0-a
        native    ¦ >=1.5.0            ¦ 1.5.0-a      ¦ Below          ¦ >=1.5.0      ¦ >=1.5.0-0
        native    ¦ @main              ¦ 1.0.0        ¦ Excluded       ¦ @main        ¦
        npm       ¦ ^1.2.3             ¦ 1.5.0-rc.1   ¦ Prerelease     ¦ ^1.2.3       ¦ ^1.2.3 || 1.5.0-rc.1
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
            "it is a pre-release, and too high for `<1`",
            "its suffix makes it a pre-release, and npm ignores `^2.0.0-a` because another alternative is `*`",
            "its suffix makes it a pre-release, which npm keeps out because `*` names no pre-release of 2.0.0",
        ]
    );
}

#[test]
fn advice_shows_the_whole_constraint_and_what_it_loses() {
    for [name, text, candidate, advice] in rows(
        "
        npm   ¦ >=1.0.0 <2.0.0 ¦ 2.0.0-rc.1 ¦ `>=1.0.0 <2.0.0 || 2.0.0-rc.1` admits it
        npm   ¦ ^1 || ^3.1.0   ¦ 3.1.0-rc.1 ¦ `^1 || ^3.1.0-0` admits it
        cargo ¦ ~1.5           ¦ 1.5.2-a    ¦ `~1.5.2-0` admits it, but no longer 1.5.0
    ",
    ) {
        let sentence = parse(name, text).refusals(&version(candidate)).last().unwrap().to_string();
        assert_eq!(sentence.split_once("; ").unwrap().1, advice);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn advice_is_a_superset_or_names_what_it_loses(constraint in constraint()) {
        let read = |text: &str| constraint.dialect().parse_with(text, constraint.options()).unwrap();
        let tree = constraint.ast();
        let is_or = matches!(tree.kind(), verset::ast::ExprKind::Or(_));
        let alternatives = if is_or { tree.children() } else { std::slice::from_ref(&tree) };
        for version in Oracle::new(&constraint).probes().iter().filter(|it| it.is_suffixed()).step_by(11) {
            for (refusal, alternative) in constraint.refusals(version).zip(alternatives) {
                let Some(advice) = refusal.admitted_by() else { continue };
                let mut text = constraint.to_string();
                text.replace_range(alternative.span(), advice);
                let advised = read(&text);
                prop_assert!(advised.matches(version), "{text} on {version}");
                match refusal.to_string().split_once("but no longer ") {
                    None => prop_assert!(constraint.set().is_subset(advised.set()), "{text} on {version}"),
                    Some((_, lost)) => {
                        let lost = lost.parse().unwrap();
                        prop_assert!(constraint.matches(&lost) && !read(advice).matches(&lost), "{text} loses {lost}");
                    }
                }
            }
        }
    }
}
