//! The `filter` command.

use crate::transcript;

#[test]
fn matches() {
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
fn ties_by_build() {
    assert_snapshot!(transcript(
        r"
        verset filter --by-build --max '*' v1.24.10+rke2r2 v1.24.10+rke2r10 v1.24.9+rke2r11 v1.24.10
        verset filter --by-build --min '*' 1.0.0+2 1.0.0+1 1.0.0+01
        "
    ));
}
