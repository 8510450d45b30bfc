//! `simplify`, `convert`, `relate` and `explain`.

use crate::{Project, transcript};

#[test]
fn simplify_and_convert() {
    assert_snapshot!(transcript(
        r"
        verset simplify '>=1.2.3 <2.0.0-0'
        verset simplify -d npm -- ''
        verset convert -d cargo --to npm 1.2
        verset convert -d npm --to cargo '^1 || ^3'
        verset convert --to npm '^1.2.3'
        verset convert --to npm --releases-only '^1.2.3'
        verset convert -d cargo --to npm --releases-only '~1.2.3'
        "
    ));
}

#[test]
fn relate() {
    assert_snapshot!(transcript(
        r"
        verset relate -d npm '>= 6' '6.* || >= 7.*'
        verset relate '<2' '>=1.5 || @main'
        verset relate -d npm --other-dialect cargo 1.2 1.2
        verset relate -d npm --include-prerelease --other-dialect cargo '^1' 1
        verset relate -d cargo --include-prerelease --other-dialect kong 1 1.x
        verset relate --expect subset '^1' 1.x
        verset relate --expect subset '^1' '~1.2'
        "
    ));
}

#[test]
fn explain() {
    assert_snapshot!(transcript(
        r"
        verset explain -d npm --ascii --width 50 '^1.2.3-rc.1'
        verset explain --format json '!(1 - 2), stable >=0.1 || @main'
        verset explain --format json -d npm ''
        "
    ));
}

#[test]
fn explain_follows_the_terminal() {
    let shown = |environment| Project::new().run(&format!("{environment} verset explain '^1.2 !1.4.x'")).stdout;
    assert_eq!(["LANG=C", "TERM=dumb", "LANG=C.UTF-8"].map(|it| shown(it).is_ascii()), [true, true, false]);
    let width = |environment| shown(environment).lines().map(|line| line.chars().count()).max().unwrap();
    assert!(width("COLUMNS=40") <= 40 && width("") > 40);
}
