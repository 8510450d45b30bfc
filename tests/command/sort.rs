//! The `sort` command.

use crate::transcript;

#[test]
fn order() {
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

#[test]
fn ties_by_build() {
    assert_snapshot!(transcript(
        r"
        verset sort --by-build 1.0.0+r10 1.0.0+r2 0.9.0+z 1.0.0
        verset sort -ru --by-build 1.0.0+r2 1.0.0+r10 v1.0.0+r2
        verset sort -ru --pattern '*@{}' a@1.0.0 b@2.0.0 c@1.0
        "
    ));
}
