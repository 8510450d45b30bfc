//! How `check`, `filter` and `sort` read their versions.

use crate::{Project, transcript};

#[test]
fn patterns() {
    assert_snapshot!(transcript(
        r"
        verset filter --pattern 'kit-{}' --max '*' kit-1.9.0 kit-1.53.1 kit-util-2.0.0 0.1.5
        verset sort --pattern 'kit-{}' --pattern '{}' kit-1.9.0 kit-util-2.0.0 0.1.5
        verset sort -d npm --pattern 'kit-{}' kit-1.9.0 kit-1.9.0.1
        verset sort -d stability --pattern 'kit-{}' kit-1.0-alpha-1 kit-1.0-beta-1
        verset filter --pattern 'v{}' '*' kit-1.0.0 kit-2.0.0
        verset sort --pattern kit- kit-1.0.0
        "
    ));
}

#[test]
fn coercion() {
    assert_snapshot!(transcript(
        r"
        echo 'git version 2.47.3' | verset check --coerce '>=2.30'
        verset sort --coerce --keys setup-v1.66.18 setup-v1.66.18-preview.6 go1.9
        verset sort --coerce go1.9 tip
        "
    ));
}

#[test]
fn what_is_not_read_is_named() {
    assert_snapshot!(transcript(
        r"
        verset sort @scope/kit@1.0.0
        echo 'git version 2.47.3' | verset sort
        printf 'a-1.0.0\na-2.0.0\n\n0.1.5\n' | verset filter --skip-invalid --max '*'
        "
    ));
}

#[test]
fn spellings_of_one_tool() {
    assert_snapshot!(transcript(
        r"
        verset sort -d helm --by-build 109.0.1_up1.0.10 109.0.0 109.0.1+up1.0.2
        verset filter -d npm --loose '~2.2.0rc' 2.2.1 2.2.0rc.1 2.3.0
        verset filter -d helm --loose 1 1.0.0
        "
    ));
}

#[test]
fn json_arrays() {
    assert_snapshot!(transcript(
        r#"
        printf '[\n  "1.10.0",\n  "1.9.0"\n]\n' | verset sort
        printf '["2.0.0"] [] ["\\u0031.0.0"]' | verset sort
        echo '[]' | verset filter '*'
        echo '[INFO] 1.2.3' | verset sort --coerce
        echo '["1.0.0", "junk"]' | verset sort
        echo '["1.0.0", 2.0]' | verset sort
        echo '[1.0, 2.0]' | verset sort
        echo '["1.0.0",]' | verset sort
        echo '["1.0.0"' | verset sort
        echo '["1.0.0"] 2.0.0' | verset sort
        "#
    ));
}

#[test]
fn an_endless_array_streams() {
    let run = Project::new().run(r#"(echo '['; yes '"kit-1.0.0",') | verset filter --pattern 'kit-{}' 1 | head -n 1"#);
    assert_eq!((&*run.stdout, &*run.stderr), ("kit-1.0.0\n", ""));
}
