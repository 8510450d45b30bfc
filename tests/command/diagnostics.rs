//! Diagnostics as they are rendered.

use crate::transcript;

#[test]
fn slips() {
    assert_snapshot!(transcript(
        r"
        verset lint -e '>=1.2.3 | <2'
        verset simplify '≥1.2 and (<2'
        verset simplify '1.x.3'
        verset simplify '^1 ||'
        verset simplify '>='
        verset simplify ''
        verset simplify '^1)'
        verset simplify '<99999999999999999999'
        verset simplify '!@main'
        verset simplify -d cargo '^1 || ^2'
        verset simplify -d npm '>=1, <2'
        verset simplify -d arduino '>= 3.0.0'
        verset simplify -d arduino '3.0.0'
        verset simplify -d cargo --zero-padding 1
        "
    ));
}

#[test]
fn findings() {
    assert_snapshot!(transcript(
        r"
        verset lint -d npm -e '^3 ^4'
        verset lint -d npm -e '^1 || ^1.5 || ^1.7'
        verset lint -d npm -e '>=1 || <2'
        verset lint -d npm -e 3.1.0-3.4.2
        verset lint --select unbounded,prerelease-leak -e '<2.0.0 || >=3'
        "
    ));
}
