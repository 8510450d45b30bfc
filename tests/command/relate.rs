//! The `relate` command.

use crate::transcript;

#[test]
fn relations() {
    assert_snapshot!(transcript(
        r"
        verset relate -d npm '>= 6' '6.* || >= 7.*'
        verset relate '<2' '>=1.5 || @main'
        verset relate -d npm --other-dialect cargo 1.2 1.2
        verset relate -d npm --include-prerelease --other-dialect cargo '^1' 1
        verset relate -d cargo --include-prerelease --other-dialect kong 1 1.x
        verset relate --format json --expect equal '~1.2' '^1'
        verset relate --expect subset '^1' 1.x
        verset relate --expect subset '^1' '~1.2'
        "
    ));
}
