//! npm's loose mode, and the versions that only a tool's habits make such.

use proptest::prelude::*;
use verset::ast::ExprKind;
use verset::{Dialect, Options};

use crate::strategies::{constraint_in, mutated, seeded};
use crate::support::laws;
use crate::{parse, rows};

const LOOSE: Options = Options::new().with_loose(true);

#[test]
fn a_loose_text_means_a_strict_one() {
    for [loose, strict] in rows(
        "
        ~2.2.0rc              ¦ ~2.2.0-rc
        >= v=01.2.3-rc.01     ¦ >=1.2.3-rc.1
        ==1.2.3               ¦ 1.2.3
        >=1.2.3, <2           ¦ <2
        ^1 | ^2               ¦ ^1 ^2
        ^1.0.1 || workspace:* ¦ ^1.0.1
        latest ||             ¦ *
        01.2 - =3+b           ¦ 1.2 - 3
        1 - 2 - 3             ¦ 1 2 3
        ^1.x.3 1.x.3          ¦ ^1.x
        1.2-beta 1.2.3-       ¦ 1.2.3--
        ^4.7.12.1             ¦ ^4.7.1-2.1
        ^00.1.2               ¦ >=0.1.2 <1.0.0-0
        ^0.00.2               ¦ >=0.0.2 <0.1.0-0
        >=1.2.3*              ¦ >=1.2.3
    ",
    ) {
        assert_eq!(parse("npm+loose", loose).set(), parse("npm", strict).set(), "{loose}");
    }
    for nothing_left in ["latest", "1.2.3.4", "1.2beta", "V1.2.3", "=>1", ">=1.2.3,<2", "1 099999999999999999999"] {
        assert!(Dialect::Npm.parse_with(nothing_left, LOOSE).is_err(), "{nothing_left}");
    }
    assert_eq!(Dialect::Helm.parse_with("1", LOOSE).unwrap_err().code(), "verset::unsupported_option");
}

#[test]
fn spans_count_in_the_text_as_written() {
    let text = "nonsense, >= v01.2.3rc || 1 - 02";
    let tree = parse("npm+loose", text).ast();
    let [first, second] = tree.children() else { panic!("{tree:?}") };
    let ExprKind::Comparator(comparator) = first.kind() else { panic!("{tree:?}") };
    let spans = [first.span(), comparator.pattern().span(), second.span()];
    assert_eq!(spans.map(|span| &text[span]), [">= v01.2.3rc", "01.2.3rc", "1 - 02"]);
    assert_eq!(tree.to_string(), ">=1.2.3-rc || 1 - 2");
}

#[test]
fn a_version_may_be_loose_or_an_oci_tag() {
    let read =
        |dialect: Dialect, text, options| dialect.parse_version_with(text, options).ok().map(|it| it.to_string());
    assert_eq!(read(Dialect::Npm, "==01.2.3beta.01+b", LOOSE).unwrap(), "1.2.3-beta.1+b");
    assert_eq!(read(Dialect::Npm, "1.2.3beta", Options::new()), None);
    assert_eq!(read(Dialect::Helm, "109.0.1-rc.1_up1.0.2", Options::new()).unwrap(), "109.0.1-rc.1+up1.0.2");
    assert_eq!(read(Dialect::Npm, "109.0.1_up1.0.2", Options::new()), None);
    assert!(Dialect::Helm.parse_version("109.0.1_up1.0.2").is_err());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_loose_tree_obeys_the_laws(
        text in mutated(constraint_in((Dialect::Npm, Options::new())).prop_map(|it| it.to_string()), "0v=,a+*. é")
    ) {
        laws::spans_lie_in_the_text(&text, Dialect::Npm, LOOSE);
        if let Ok(constraint) = Dialect::Npm.parse_with(&text, LOOSE) {
            prop_assert_eq!(constraint.set(), &parse("npm", &constraint.ast().to_string()).into());
            laws::simplify_keeps_the_set_and_is_idempotent(&constraint);
            laws::an_update_admits_the_version(&constraint, &"1.1.1".parse().unwrap());
        }
    }
}

#[cfg(feature = "serde")]
#[test]
fn the_option_is_stored() {
    let (constraint, json) = (parse("npm+loose", "==1.2"), r#"{"constraint":"==1.2","dialect":"npm","loose":true}"#);
    assert_eq!(serde_json::to_string(&constraint).unwrap(), json);
    assert_eq!(serde_json::from_str::<verset::Constraint>(json).unwrap(), constraint);
}
