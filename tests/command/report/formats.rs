//! The output formats of `lint`, the choice of rules, and the exit status.

use serde_json::{Value, json};

use crate::Project;

fn project() -> Project {
    Project::new().with("a b/package.json", "{\"dependencies\": {\n  \"é\": \">=1, <2\", \"b\": \"^1 || ^1.5\" }}")
}

#[test]
fn json_and_github() {
    assert_snapshot!(project().transcript(
        "
        verset lint --format json
        verset lint --format json -e '>2 <1' --expression '^1'
        verset lint --format github
        verset lint --format github -e '>2 <1'
        verset lint --format github -e '^1 | ^2'
        "
    ));
}

#[test]
fn sarif() {
    let log: Value = serde_json::from_str(&project().run("verset lint --format sarif").stdout).unwrap();
    let run = &log["runs"][0];
    assert_eq!((&log["version"], &run["columnKind"]), (&json!("2.1.0"), &json!("unicodeCodePoints")));
    assert_eq!(run["tool"]["driver"]["rules"][0]["id"], "syntax");
    assert_eq!(
        run["results"][1],
        json!({
            "ruleId": "redundant",
            "level": "warning",
            "message": { "text": "`^1.5` changes nothing; the same versions match without this; write `^1`" },
            "locations": [{ "physicalLocation": {
                "artifactLocation": { "uri": "a%20b/package.json" },
                "region": { "startLine": 2, "startColumn": 31, "endLine": 2, "endColumn": 35 },
            }}],
        })
    );
}

#[test]
fn a_manifest_cannot_inject_a_workflow_command() {
    let manifest = r#"{"engines": {"node": "1\n::stop-commands::a ##[error]b"}}"#;
    let project = Project::new().with("\n::error %0A,b/package.json", manifest);
    let shown = |format| project.run(&format!("verset lint --format {format}")).stdout;
    assert!(shown("github").starts_with("::error file=%0A%3A%3Aerror %250A%2Cb/package.json,"));
    for format in ["pretty", "json", "github", "sarif"] {
        let stdout = shown(format);
        let commands = stdout.lines().filter(|line| line.trim_start().starts_with("::") || line.contains("##["));
        assert!(stdout.contains("stop-commands") && commands.count() == usize::from(format == "github"), "{stdout}");
    }
}

#[test]
fn rules_are_chosen_and_only_errors_fail() {
    for (arguments, status, findings) in [
        ("", 1, "2 findings"),
        ("--ignore syntax", 0, "1 finding"),
        ("--ignore syntax --deny-warnings", 1, "1 finding"),
        ("--select unbounded --deny-warnings", 0, "0 findings"),
        ("--select all --ignore syntax,redundant", 0, "0 findings"),
    ] {
        let run = project().run(&format!("verset lint {arguments}"));
        let counts = run.stderr.lines().next().unwrap();
        assert_eq!((run.status, counts), (status, &*format!("1 file, 2 constraints, {findings}")), "{arguments}");
    }
}

#[test]
fn an_unreadable_file_is_in_every_format() {
    let project = Project::new().with("package.json", "{\"a\": [1,\n]}");
    assert_eq!(
        project.findings("--select redundant . missing"),
        ["package.json:1:9 unreadable ", "missing:1:1 unreadable "]
    );
    for format in ["json", "github", "sarif"] {
        let run = project.run(&format!("verset lint --format {format}"));
        assert!(
            run.status == 2 && run.stdout.contains("package.json") && run.stdout.contains("trailing comma"),
            "{run:?}"
        );
    }
}

#[test]
fn a_finding_between_two_places_has_both_in_sarif() {
    let manifest = "{\"peerDependencies\": {\"a\": \"^1\"},\n\"devDependencies\": {\"a\": \"^2\"}}";
    let log = Project::new().with("package.json", manifest).run("verset lint --format sarif").stdout;
    let result = &serde_json::from_str::<Value>(&log).unwrap()["runs"][0]["results"][0];
    let line = |key: &str| result[key][0]["physicalLocation"]["region"]["startLine"].clone();
    assert_eq!((line("locations"), line("relatedLocations")), (json!(1), json!(2)));
}

#[test]
fn a_rule_is_explained_in_plain_text() {
    assert_snapshot!(
        Project::new().transcript("verset lint --explain unsatisfiable\nverset lint --explain own-version")
    );
}
