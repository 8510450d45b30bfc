//! The `convert` command.

use crate::transcript;

#[test]
fn exact_or_refused() {
    assert_snapshot!(transcript(
        r"
        verset convert -d cargo --to npm 1.2
        verset convert -d npm --to cargo '^1 || ^3'
        verset convert --to npm '^1.2.3'
        verset convert --to npm --releases-only '^1.2.3'
        verset convert --from cargo --to npm --releases-only '~1.2.3'
        verset convert -d helm --from cargo --to npm 1.2
        "
    ));
}
