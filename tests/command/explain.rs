//! The `explain` command.

use crate::{Project, transcript};

#[test]
fn pictures_and_json() {
    assert_snapshot!(transcript(
        r"
        verset explain -d npm --ascii --width 50 '^1.2.3-rc.1'
        verset explain --format json '!(1 - 2), stable >=0.1 || @main'
        verset explain --format json -d npm ''
        "
    ));
}

#[test]
fn it_follows_the_terminal() {
    let shown = |environment| Project::new().run(&format!("{environment} verset explain '^1.2 !1.4.x'")).stdout;
    assert_eq!(["LANG=C", "TERM=dumb", "LANG=C.UTF-8"].map(|it| shown(it).is_ascii()), [true, true, false]);
    let width = |environment| shown(environment).lines().map(|line| line.chars().count()).max().unwrap();
    assert!(width("COLUMNS=40") <= 40 && width("") > 40);
}
