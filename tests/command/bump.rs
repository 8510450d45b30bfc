//! The `bump` command.

use crate::transcript;

#[test]
fn next_versions() {
    assert_snapshot!(transcript(
        r"
        verset bump minor v1.2.3
        verset bump -d npm --loose prerelease 1.2.3beta.1
        verset bump -d pypi minor --pre rc 1.2.3
        verset bump -d npm revision 1.2.3
        verset bump minr 1.2.3
        verset bump minor latest
        "
    ));
}
