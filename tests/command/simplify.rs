//! The `simplify` command.

use crate::transcript;

#[test]
fn shortest_forms() {
    assert_snapshot!(transcript(
        r"
        verset simplify '>=1.2.3 <2.0.0-0'
        verset simplify -d npm -- ''
        "
    ));
}
