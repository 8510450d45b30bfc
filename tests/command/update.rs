//! The `update` command.

use crate::transcript;

#[test]
fn strategies_and_refusals() {
    assert_snapshot!(transcript(
        r"
        verset update -d npm '^1.2.3' 2.0.1
        verset update -d npm --strategy widen '^1.2.3' 2.0.1
        verset update -d vers --strategy bump 'vers:pypi/>=1.0|<2' 1.4.post1
        verset update -d cargo --strategy widen 1.2 1.5.0-rc.1
        verset update -d npm 2.0.1 '^1.2.3'
        verset update --strategy wide '^1' 2.0.0
        "
    ));
}
