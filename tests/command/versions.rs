//! `check`, `filter` and `sort`.

use crate::transcript;

#[test]
fn check() {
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
        verset check '^1'
        "
    ));
}

#[test]
fn filter() {
    assert_snapshot!(transcript(
        r"
        verset filter '^1.2 && !1.4.x' 1.5.0 1.4.0 V1.02
        verset filter '^2' 1.5.0
        verset filter --zero-padding 1.2 1.2.0 1.2.1
        verset filter '^1 || @main' @main @tip 1.0.0
        verset filter --max '^1' 1.9.0 1.10.0 1.10.0+b 2.0.0
        verset filter --min '^1' 1.9.0 1.10.0 1.9.0-rc.1
        verset filter --max '^3' 1.9.0
        verset filter --max '@main' @main @main 1.0.0
        verset filter --max '^1 || @main' @main 1.0.0
        verset filter -d bitnami --max '^1' 1.2.3-1 1.2.3
        verset filter -d stability --max '!=2.0' 1.0-alpha-1 1.0-beta-1
        verset filter -d relaxed '>=0' nightly v1.0
        printf '1.0.0\n\n1..2\n1.1.0\n' | verset filter '^1'
        printf '1.0.0\n\n1..2\n1.1.0\n' | verset filter --max '^1'
        printf '1.0.0\n\n1..2\n\377\n1.1.0\n' | verset filter --skip-invalid '^1'
        "
    ));
}

#[test]
fn sort() {
    assert_snapshot!(transcript(
        r"
        verset sort 1.10 1.9.0+b 1.9.0.0 1.9.0+a 1.10.0-rc.1
        verset sort --reverse 1.9.0+b 1.10 1.9.0+a
        verset sort --unique v1 2 1.0.0
        verset sort -d bitnami --keys 1.2.3-10 1.2.4 1.2.3 1.2.3-9
        verset sort -d kong 1.2.3.1 1.2.4 1.2.3
        verset sort -d relaxed --keys 1.0 tip nightly
        verset sort -d relaxed --reverse --unique tip 1.0 nightly tip
        verset sort -d stability 1.0.0 1.0.0-alpha-5 1.0.0-alpha-1
        verset sort -d stability 1.0.0-alpha-1 1.0.0 1.0.0-beta-1
        verset sort -d npm 1.2.3.4
        verset sort @main
        verset sort
        "
    ));
}
