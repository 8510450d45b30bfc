//! `relate`, `simplify`, `convert` and `explain`.

use miette::Diagnostic;
use verset::{Dialect, Member, Relation};

use crate::{parse, reading, rows};

#[test]
fn relate_gives_the_relation_and_ordinary_witnesses() {
    for [name, a, b, relation, witnesses] in rows(
        "
        npm       ¦ >= 6             ¦ 6.* || >= 7.*       ¦ equal    ¦ - - 6.0.0
        npm       ¦ >=17.2.0         ¦ ^17.2.0 || >17      ¦ equal    ¦ - - 17.2.0
        npm       ¦ 1.5.x            ¦ <1.5.0 || >=1.6.0   ¦ disjoint ¦ 1.5.0 0.0.0 -
        npm       ¦ ^10.2.0-beta.2   ¦ ^10.2.0-beta.1      ¦ subset   ¦ - 10.2.0-beta.1 10.2.0
        npm       ¦ >1.0.0 <2.0.0    ¦ ^2.0.0-0            ¦ disjoint ¦ 1.0.1 2.0.0 -
        npm       ¦ >1.0.0-rc.1      ¦ >=1.0.0             ¦ superset ¦ 1.0.0-rc.2 - 1.0.0
        native    ¦ <2.0.0           ¦ <2                  ¦ superset ¦ 2.0.0-rc.1 - 0.0.0
        native    ¦ >1.2.3.4 || @a   ¦ <=1.2.3 || @b       ¦ overlap  ¦ 1.2.4 0.0.0 1.2.3.5
        native    ¦ @a               ¦ !*                  ¦ superset ¦ @a - -
        bitnami   ¦ >=1.2.3 <1.2.4   ¦ 1.2.3               ¦ superset ¦ 1.2.3-1 - 1.2.3
        stability ¦ >=1.0-rc-2       ¦ <=1.0-rc-2          ¦ overlap  ¦ 1.0.0-rc-3 1.0.0-rc-0 1.0.0-rc-2
    ",
    ) {
        let comparison = parse(name, a).relate(&parse(name, b));
        let found = [comparison.only_a(), comparison.only_b(), comparison.both()]
            .map(|it| it.map_or("-".to_owned(), Member::to_string));
        assert_eq!(
            (comparison.relation(), &*found.join(" ")),
            (relation.parse().unwrap(), witnesses),
            "`{a}` and `{b}`"
        );
    }
}

#[test]
fn several_relations_can_hold() {
    let all = [Relation::Equal, Relation::Subset, Relation::Superset, Relation::Disjoint, Relation::Overlap];
    let holding = |a, b| all.map(|relation| parse("native", a).relate(&parse("native", b)).holds(relation));
    assert_eq!(holding("1", "1.x"), [true, true, true, false, false]);
    assert_eq!(holding("!*", "1"), [false, true, false, true, false]);
    assert_eq!(holding("<2", ">0"), [false, false, false, false, true]);
}

#[test]
fn simplify_is_short_and_idiomatic() {
    for [name, text, simple] in rows(
        "
        native      ¦ >=1.2.3 <2.0.0-0             ¦ ^1.2.3
        native      ¦ ^1.2 || ^1.5 || 2.x          ¦ >=1.2 <3
        native      ¦ ^1.2&&!1.4.x , >=1           ¦ ^1.2 && !1.4.x
        native      ¦ <1.5.0 || >1.5.0             ¦ !=1.5.0
        native      ¦ >2 <1                        ¦ !*
        native+zero ¦ >=1.0.0 <=1.0.0              ¦ 1.0.0
        npm         ¦ >=1.2.3 <1.3.0               ¦ ~1.2.3
        npm         ¦ <= 1.2.3                     ¦ <=1.2.3
        npm         ¦ >=1 || <2                    ¦ *
        npm         ¦                              ¦ *
        npm         ¦ >=6 || ^6.0.0-rc.1           ¦ >=6.0.0-rc.1
        npm         ¦ ^1.0.0 ^2.0.0                ¦ <0.0.0
        npm+pre     ¦ >=1.0.0-0 <2.0.0-0           ¦ ^1
        cargo       ¦ >=0.2.3, <0.3.0              ¦ ^0.2.3
        cargo       ¦ >=1.0.0, <=1.0.0             ¦ =1.0.0
        helm        ¦ >=1.20.0, >=1.21.0-0         ¦ >=1.21.0-0
        relaxed     ¦ >=1.0.0 || <2.0.0            ¦ >=0.0.0-0
        relaxed     ¦ >2.0.0 && <1.0.0             ¦ <0.0.0-0
        bitnami     ¦ >=1.2.0, <1.3.0              ¦ ~1.2.0
        kong        ¦ >=1.2.0 <1.3.0               ¦ 1.2.x
        stability   ¦ >= 1.0.0                     ¦ >=1
    ",
    ) {
        assert_eq!(parse(name, text).simplify().as_str(), simple, "{name} `{text}`");
    }
}

#[test]
fn convert_is_exact() {
    for [from, text, to, converted] in rows(
        "
        cargo     ¦ 1.2                       ¦ npm       ¦ ^1.2.0
        npm       ¦ ^1 || ^2                  ¦ cargo     ¦ >=1, <3
        npm       ¦ 1.0.0-a - 2.0.0-b         ¦ cargo     ¦ >=1.0.0-a, <=2.0.0-b
        npm       ¦ ~1.2                      ¦ helm      ¦ ~1.2.0
        npm       ¦ 1.2.3 - 1.2.5             ¦ relaxed   ¦ =1.2.3 || =1.2.4 || =1.2.5
        npm       ¦ ^1.2                      ¦ stability ¦ ~1.2.0
        native    ¦ >=1.0.0 <2.0.0            ¦ helm      ¦ >=1 <2 >=0.0.0-0
        native    ¦ ^1.2 !=1.5.0              ¦ relaxed   ¦ ^1.2.0-0 && !=1.5.0
        native    ¦ !=1.5.0                   ¦ stability ¦ !=1.5.0
        native    ¦ 1.2.3.4 || 1.2.3 <1.2.3.0 ¦ kong      ¦ 1.2.3.4
        native    ¦ >2.0.2 <2.0.5-0           ¦ npm       ¦ >=2.0.3-0 <2.0.5 || >=2.0.4-0 <2.0.5
        helm      ¦ ^1 !=1.5.0                ¦ npm       ¦ >=1 <1.5 || ^1.5.1
        bitnami   ¦ >=1.2.3 <1.2.4            ¦ npm       ¦ >=1.2.3-0 <1.2.4
        stability ¦ >=1.0-rc-2                ¦ cargo     ¦ >=1.0.0-rc.2, <1.0.0-rc.-
        stability ¦ @tip                      ¦ native    ¦ @tip
    ",
    ) {
        let result =
            parse(from, text).convert(reading(to).0).map(|it| it.to_string()).map_err(|error| error.to_string());
        assert_eq!(result.as_deref(), Ok(converted), "{from} `{text}`");
    }
}

#[test]
fn a_version_that_a_dialect_cannot_write_is_no_obstacle() {
    for [text, to, converted] in rows(
        "
        ^1.2.3 stable !=1.4.0.0 !(>=1.4.0 <1.4.0.0) ¦ npm   ¦ >=1.2.3 <1.4 || ^1.4.1
        >1.2.3.4 stable                             ¦ cargo ¦ >=1.2.4
        >=0.2 <2.2.0.1 stable                       ¦ helm  ¦ >=0.2 <2.2.1
    ",
    ) {
        assert_eq!(parse("native", text).convert(reading(to).0).unwrap().as_str(), converted);
    }
}

#[test]
fn convert_says_why_it_cannot_be_exact() {
    for [from, text, to, reason, proof] in rows(
        "
        npm       ¦ ^1 || ^3      ¦ cargo     ¦ the set has a gap       ¦ `>=1, <4`, which wrongly admits 2.0.0
        native    ¦ ^1.2.3        ¦ npm       ¦ suffixed versions       ¦ `^1.2.3`, which wrongly refuses 1.2.4-rc.1
        native    ¦ 1.0.0 || @a   ¦ npm       ¦ refs                    ¦ `1.0.0`, which wrongly refuses @a
        kong      ¦ >1.2.3.4      ¦ npm       ¦ suffixed versions       ¦ `>=1.2.4`, which wrongly refuses 1.2.4-rc.1
        maven     ¦ [1,2),[3,4)   ¦ nuget     ¦ another scheme          ¦
        vers      ¦ vers:gem/<1|>2 ¦ gem      ¦ the set has a gap       ¦ `>= 0`, which wrongly admits 1
        native    ¦ >2.0.2        ¦ npm       ¦ suffixed versions       ¦ `>=2.0.3`, which wrongly refuses 2.0.3-rc.1
        npm       ¦ ~1.2          ¦ stability ¦ no comparator           ¦ `>=1.2`, which wrongly admits 1.3.0
        stability ¦ =1.0-pre_x-1  ¦ native    ¦ suffixed versions       ¦ `!*`, which wrongly refuses 1.0.0-pre_x-1
    ",
    ) {
        let error = parse(from, text).convert(reading(to).0).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
        let help = error.help().unwrap().to_string();
        assert_eq!(help.strip_prefix("the nearest is ").unwrap_or_default(), proof);
    }
}

#[test]
fn releases_alone_convert_more_often() {
    assert_eq!(parse("native", "^1.2.3").convert_releases(Dialect::Npm).unwrap().as_str(), "^1.2.3");
    assert_eq!(parse("npm", "^1.2.3").convert_releases(Dialect::Kong).unwrap().as_str(), ">=1.2.3 <2.0.0");
    assert_eq!(parse("cargo", "1.2.3-rc.1").convert_releases(Dialect::Npm).unwrap().as_str(), "^1.2.3-rc.1");
    assert!(parse("npm", "^1 || ^3").convert_releases(Dialect::Cargo).is_err());
}

#[test]
fn explanations() {
    let many = (0..50).map(|index| format!("~{}.{}.1", index / 5, index % 5 * 2)).collect::<Vec<_>>().join(" || ");
    let constraints = rows(
        "
        native    ¦ ^1.2 && !1.4.x || (>=3, <3.2 stable) || @main
        native    ¦ >2 <1
        native    ¦ <1.5.1
        npm       ¦ 1.2.3 || >1.3.0-rc.1 <=1.3.0-rc.5 || >=2
        helm      ¦ >=1.25.0-0 !=1.26.1
        bitnami   ¦ >1.2.3 <=1.4.0-2
        kong      ¦ =1.2.3.4
        stability ¦ >=1.0-beta-2
    ",
    );
    let mut texts: Vec<_> = constraints.map(|[name, text]| parse(name, text).explain().to_string()).collect();
    texts.push(parse("npm", &many).explain().with_width(72).with_ascii(true).to_string());
    insta::assert_snapshot!(texts.join("\n\n========\n\n"));
}

#[test]
fn a_range_less_a_yanked_version_converts_back() {
    let rest = parse("npm", "^1.2.3").set().difference(&verset::VersionSet::singleton(&crate::version("1.4.0")));
    assert_eq!(parse("native", &rest.to_string()).convert(Dialect::Npm).unwrap().as_str(), ">=1.2.3 <1.4 || ^1.4.1");
}
