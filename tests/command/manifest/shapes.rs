//! Something else where a constraint belongs is a finding.

use crate::Project;

#[test]
fn an_unexpected_shape_is_named() {
    for (name, text, words) in [
        ("package.json", r#"{"dependencies": ["a@1"]}"#, "wants a map from names to values here, not a list"),
        ("package.json", r#"{"dependencies": {"a": null}}"#, "wants a string here, not null"),
        ("package.json", r#"{"dependencies": {"a": {"version": "1"}}}"#, "not a map"),
        ("package.json", r#"{"engines": {"node": 18}}"#, "in quotes here, not a number"),
        ("package.json", r#"{"engines": {"node": ["18"]}}"#, "not a list"),
        ("package.json", r#"{"engines": "node >= 18"}"#, "not a string"),
        ("package.json", r#"{"devEngines": {"runtime": ">=18"}}"#, "not a string"),
        ("package.json", r#"{"devEngines": {"runtime": [{"version": 18}]}}"#, "not a number"),
        ("package.json", r#"{"overrides": {"a": ["1"]}}"#, "not a list"),
        ("pnpm-workspace.yaml", "catalog: [a]", "not a list"),
        ("pnpm-workspace.yaml", "catalog:\n  a:", "not null"),
        ("Cargo.toml", "dependencies = ['a']", "not a list"),
        ("Cargo.toml", "[[dependencies.a]]\nversion = '1'", "not a list"),
        ("Cargo.toml", "dependencies.a.vesion = '1'", "wants a `version`, a `path` or a `git`"),
        ("Chart.yaml", "kubeVersion: [1.21 - 1.25]", "not a list"),
        ("Chart.yaml", "kubeVersion: >1\nname: a", "the start of a block"),
        ("Chart.yaml", "dependencies: {a: 1}", "wants a list here"),
        ("Chart.yaml", "dependencies: [a]", "`name` and `version`"),
        ("Chart.yaml", "dependencies: [{name: a}]", "wants a version"),
        ("Chart.yaml", "dependencies:\n- version: != 1.2.3", "takes `!=` for a tag"),
        ("Chart.yaml", "dependencies:\n- version: !1.2.3", "takes `!1.2.3` for a tag"),
        ("library.properties", "depends=A@0.6.8", "write `A (=0.6.8)`"),
        ("library.properties", "depends=A/B (=1)", "only letters"),
        ("library.properties", "depends: A (>=1)", "wants `=` after a key"),
    ] {
        let run = Project::new().with(name, text).run("verset lint --format json");
        assert!(run.status == 1 && run.stdout.lines().count() == 1 && run.stdout.contains(words), "{text}: {run:?}");
    }
}

#[test]
fn a_file_of_another_shape_is_unreadable() {
    for (name, text, words) in [
        ("package.json", "[]", "not a JSON object"),
        ("package.json", "{\n// why\n}", "a comment is not allowed"),
        ("Chart.yaml", "apiVersion:v2", "Helm wants a map"),
        ("Chart.yaml", "dependencies: [{version: !=1.2, name: a}]", "needs quotes"),
        ("Chart.yaml", "a: \"\\", "not valid YAML"),
        ("Chart.yaml", "a: \x07", "control characters"),
        ("library.properties", "name=A\rdepends=B (>= 1)\r", "lone CR"),
    ] {
        let run = Project::new().with(name, text).run("verset lint");
        assert!(run.status == 2 && run.stderr.contains(words) && !run.stderr.contains("panic"), "{text}: {run:?}");
    }
}

#[test]
fn what_is_empty_or_filled_in_later_is_no_finding() {
    for (name, text) in [
        ("package.json", r#"{"dependencies": [], "devDependencies": null, "version": "%VERSION%"}"#),
        ("package.json", r#"{"dependencies": {"a": "^${A}", "b": "<%= b %>", "c": "$C", "d": "@d@", "e": "<e>"}}"#),
        ("Chart.yaml", "version: {{ v }}\nkubeVersion:\ndependencies:\n- version: {{ .Version }}"),
    ] {
        assert_eq!(Project::new().with(name, text).findings(""), [""; 0], "{text}");
    }
}
