//! The `check` command.

use crate::transcript;

#[test]
fn reasons() {
    assert_snapshot!(transcript(
        r"
        verset check '^1.2 && !1.4.x' 1.3.0 v1.5
        verset check '^1.2 && !1.4.x' 1.1.0 1.3.0 1.4.2 2.0.0
        verset check -d helm '>=1.25.0' v1.29.4-eks-036c24b
        verset check -d masterminds --include-prerelease '>=1.25.0' v1.29.4-eks-036c24b
        verset check -d npm '^1 || ^3' 2.0.0 3.1.0-rc.1
        verset check '1||2||3||4||5||6||7||8||9||10' 11.0.0
        verset check -d stability '@main' @main @tip 1.0
        verset check -d stability '>=1.0-alpha-2' 1.0-ALPHA-3 1.0-beta-3
        verset check -d arduino '>=1' nightly
        verset check -d maven '^1.2' 1.3
        verset check '^1'
        "
    ));
}

#[test]
fn quiet_and_json() {
    assert_snapshot!(transcript(
        r"
        verset check -q '^1' 1.2.0
        verset check -q '^1' 1.2.0 2.0.0
        verset check -q '^1' junk
        verset check --format json -d npm --pattern 'kit-{}' '^1.2 || ^3' kit-1.5.0 kit-1.5.0-rc.1
        verset check --format json '@main' @main @tip
        "
    ));
}

#[test]
fn swapped_arguments() {
    assert_snapshot!(transcript(
        r"
        verset check 1.2.3 '^1'
        verset check -d relaxed 1.2.3 '>=1'
        verset filter -d cargo v1.2.3 1.2.4 '>=1, <2'
        verset check 1.2.3 junk
        "
    ));
}
